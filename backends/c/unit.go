package c

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/codegen/sourcemap"
	"github.com/qdc/qdc/ir"
)

// unit is all that the templates know of a program.
type unit struct {
	IR          *ir.Program
	Name, Macro string
	Rate        int64

	Params, Vars, Counters []*member
	Inputs                 []input
	Queues                 []*queue
	Outcomes               []string // their names in the enumeration
	Handlers               string
	origins                sourcemap.Map // of Handlers
	// Uses names the helpers that the handlers call. The others are left out, because compilers warn of them.
	Uses map[string]bool

	members map[any]*member // by declaration
	queues  map[*ir.Queue]*queue
}

// member is a member of a struct, or a local.
type member struct {
	Name, Type, Doc string
	Len             int
	Range           ir.Range
	Base            int    // among the words or the counters
	Init            string // its first value
}

// Declaration is the member with its type and its length.
func (m *member) Declaration() string {
	if m.Len > 0 {
		return fmt.Sprintf("%s %s[%d]", m.Type, m.Name, m.Len)
	}
	return m.Type + " " + m.Name
}

// Loop and Element together reach each of the member's values.
func (m *member) Loop() string {
	if m.Len > 0 {
		return fmt.Sprintf("for (int32_t i = 0; i < %d; i++) ", m.Len)
	}
	return ""
}

func (m *member) Element() string {
	if m.Len > 0 {
		return m.Name + "[i]"
	}
	return m.Name
}

// Word is the place of Element in a flat list.
func (m *member) Word() string {
	if m.Len > 0 {
		return fmt.Sprintf("%d + i", m.Base)
	}
	return fmt.Sprint(m.Base)
}

// input is a member of the arriving packet, besides its tag, length and class.
type input struct {
	*member
	ir.PacketInput
}

// Member is the input's name in the struct.
func (in input) Member() *member { return in.member }

// SourceName says where the input comes from, in the words of qdc-binding.h.
func (in input) SourceName() string {
	if in.Source == ir.FromHeaders {
		return "QDC_" + strings.ToUpper(in.PacketInput.Name)
	}
	return map[ir.Source]string{ir.FromPayload: "QDC_PAYLOAD", ir.FromSideband: "QDC_SIDEBAND"}[in.Source]
}

// UsesQueues reports whether any queue has a function that can meet a fault.
func (u *unit) UsesQueues() bool {
	return slices.ContainsFunc(u.Queues, func(q *queue) bool { return q.Heads || q.Pushes || q.Pops || q.Takes() || q.Edits() })
}

// queue is the queues of one declaration, and their memory.
type queue struct {
	analysis.QueueUse
	Name, Doc, Unit string
	Len, Depth      int
	// Kind is the structure: a ring for one plain queue, linked lists for several, and trees for sorted ones.
	Kind      string
	Fields    []*member
	Size, Key *member // nil if no total is kept, or if it isn't sorted
	Heads     bool    // a handler reads a head
}

// helperNames are those that the source defines for itself.
var helperNames = strings.Fields(`q p now decide stop index_in min64 max64 shift_down divide modulo wrap_signed pick consider
	on_arrive on_serve on_timers run_timers catch_up clamp default_params`)

func newUnit(prog *ir.Program, rate int64) *unit {
	name := prog.Name
	if name[0] == '_' {
		name = "qdc" + name
	}
	u := &unit{
		IR: prog, Name: name, Macro: strings.ToUpper(name), Rate: rate,
		Uses: map[string]bool{}, members: map[any]*member{}, queues: map[*ir.Queue]*queue{},
	}
	names := newScope()
	add := func(list *[]*member, key any, m member) {
		m.Name = names.name(m.Name)
		*list, u.members[key] = append(*list, &m), &m
	}
	for _, p := range prog.Params {
		add(&u.Params, p, paramMember(prog, p))
	}
	for _, v := range prog.Vars {
		add(&u.Vars, v, member{Name: v.Name, Type: typeOf(v.Unit, v.Range), Doc: v.Doc, Len: v.Len, Init: constant(v.Unit == ir.Bool, v.Init).text})
	}
	for _, c := range prog.Counters {
		add(&u.Counters, c, member{Name: c.Name, Type: wideType, Doc: c.Doc, Len: c.Len, Base: c.Base})
	}
	for _, q := range prog.Queues {
		u.addQueue(q, names.name(q.Name))
	}
	names = newScope("tag", "length", "class_index")
	for _, in := range prog.Fields {
		u.Inputs = append(u.Inputs, input{&member{Name: names.name(in.Name), Type: wideType}, in})
	}
	names = scope{}
	for _, suffix := range strings.Fields("RATE CLASSES CAPACITY OUTCOMES") {
		names[u.Macro+"_"+suffix] = true
	}
	for _, outcome := range prog.Outcomes {
		name := u.Macro + "_" + strings.ToUpper(outcome)
		for names[name] || strings.HasPrefix(name, "QDC_") && !strings.HasSuffix(name, "_") {
			name += "_"
		}
		names[name], u.Outcomes = true, append(u.Outcomes, name)
	}
	return u
}

func paramMember(prog *ir.Program, p *ir.Param) member {
	m := member{Name: p.Name, Type: wideType, Doc: p.Doc, Len: p.Len, Range: p.Range, Base: p.Base}
	var values []string
	for _, word := range prog.Words[p.Base:][:ir.Slots(p.Len)] {
		values = append(values, literal(word))
	}
	if m.Init = strings.Join(values, ", "); p.Len > 0 {
		m.Init = "{" + m.Init + "}"
	}
	m.Init = wrap("    ", m.Init+",")
	switch {
	case p.Derived:
		m.Doc += "\nqdc computes this from other parameters."
	case p.Fixed:
		m.Doc += "\nThe build depends on this, so it can't change."
		if p.Len == 0 {
			m.Range = ir.Int(prog.Words[p.Base]).Range
		}
	}
	return m
}

func (u *unit) addQueue(decl *ir.Queue, name string) {
	q := &queue{QueueUse: analysis.UseOf(u.IR, decl), Name: name, Doc: decl.Doc, Unit: u.Name, Len: decl.Len, Depth: u.IR.DepthOf(decl), Kind: "lists"}
	names := newScope("next", "previous", "left", "right", "priority", "q", "m", "i", "entry", "end", "place", "link", "below", "stop")
	for i, f := range decl.Fields {
		m := &member{Name: names.name(f.Name), Type: typeOf(f.Unit, f.Range), Init: constant(f.Unit == ir.Bool, f.Range.Lo).text}
		// A tag is only ever copied, so it can be wide enough for a pointer.
		if decl.Packets && i == 0 {
			m.Type = wideType
		}
		q.Fields = append(q.Fields, m)
	}
	if q.Bytes {
		q.Size = q.Fields[decl.Size]
	}
	if decl.Sorted {
		q.Kind, q.Key = "trees", q.Fields[decl.Key]
	} else if decl.Len == 1 {
		q.Kind = "ring"
	}
	u.Queues, u.queues[decl] = append(u.Queues, q), q
}

// Layout lists the fields with the widest first, which leaves the least padding.
func (q *queue) Layout() []*member {
	order := []string{wideType, "int32_t", "uint16_t", "uint8_t", "bool"}
	return slices.SortedStableFunc(slices.Values(q.Fields), func(a, b *member) int {
		return slices.Index(order, a.Type) - slices.Index(order, b.Type)
	})
}

// EditedFields lists the fields that a handler assigns in a head.
func (q *queue) EditedFields() (fields []*member) {
	for i, edited := range q.Edited {
		if edited {
			fields = append(fields, q.Fields[i])
		}
	}
	return fields
}

// Parameters begins the parameter list of each of the queue's functions.
func (q *queue) Parameters() string {
	if q.Len > 1 {
		return q.Unit + "_state *q, int64_t i"
	}
	return q.Unit + "_state *q"
}

// Own is the totals and ends of the queue that one of its functions is given.
func (q *queue) Own() string {
	if q.Len > 1 {
		return "m->queue[i]"
	}
	return "m->queue"
}

// Type is the prefix of the queue's types.
func (q *queue) Type() string { return q.Unit + "_" + q.Name }
