package verilog

import (
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// memory is the queues of one declaration: an instance of rtl's ring, queues or heap, and the heads
// that it loads. In an entry, the fields that only promises read come highest.
type memory struct {
	*emitter
	steps.Memory
	queue             *ir.Queue
	offsets           []int // by field
	realBits, allBits int

	width, entry, loaded, load, loadIndex hdl.Ident
	taking, found, took, takeIndex        *ir.Expr
	flags                                 map[string]*signal
	outputs                               map[memoryOutput]*signal
	decls                                 []hdl.Node
	changed                               *ir.Expr
	changing                              hdl.Ident
}

// memoryOutput is a kind of read: of a head's or a taken entry's field, or of a total.
type memoryOutput struct {
	op    ir.Op
	field int
}

// flagNames lists the instance's outputs of one bit for each queue.
func (m *memory) flagNames() []string {
	if m.queue.Sorted {
		return []string{"single", "stale", "crowded", "empty", "full"}
	}
	return []string{"single", "stale", "empty", "full"}
}

func (e *emitter) newMemory(q *ir.Queue) *memory {
	m := &memory{
		emitter: e, Memory: e.plan.Memories[q], queue: q, offsets: make([]int, len(q.Fields)),
		flags: map[string]*signal{}, outputs: map[memoryOutput]*signal{},
	}
	for _, ghost := range []bool{false, true} {
		m.realBits = m.allBits
		for i, f := range q.Fields {
			if e.plan.IsGhostField(q, i) == ghost {
				m.offsets[i], m.allBits = m.allBits, m.allBits+f.Range.Bits()
			}
		}
	}
	m.width, m.entry, m.loaded = e.names.New(strings.ToUpper(q.Name)+"_BITS"), m.name("entry"), m.name("loaded")
	m.decls = []hdl.Node{hdl.Decl{Kind: "wire", Name: m.entry, Width: m.width}, hdl.Decl{Kind: "wire", Name: m.loaded, Width: m.width}}
	if m.load = m.vars[m.wireOut("load", 1).Var].name; !m.Ring && !q.Sorted {
		m.loadIndex = m.vars[m.wireOut("load_index", bitsFor(q.Len)).Var].name
	}
	for _, flag := range m.flagNames() {
		s := e.track(m.name(flag), ir.BoolRange, 0)
		if m.flags[flag] = s; flag != "full" && q.Len > 1 {
			s.length, s.flags = q.Len, true
		}
		m.decls = append(m.decls, hdl.Decl{Kind: "wire", Name: s.name, Bits: s.length})
	}
	if m.Takes() && q.Sorted {
		m.taking = m.wireOut("taking", 1)
		m.took, m.takeIndex = m.taking, e.x.Int(0)
	} else if m.Takes() {
		m.taking, m.found, m.took, m.takeIndex = m.wireOut("taking", 1), m.wireOut("found", 1), m.wireOut("took", 1), m.wireOut("taken_from", bitsFor(q.Len))
	}
	return m
}

func (m *memory) name(suffix string) hdl.Ident { return m.names.New(m.queue.Name + "_" + suffix) }

// wireOut declares a wire that the instance drives.
func (m *memory) wireOut(suffix string, bits int) *ir.Expr {
	s := m.track(m.name(suffix), ir.Unsigned(bits), 0)
	m.decls = append(m.decls, hdl.Decl{Kind: "wire", Name: s.name, Bits: bits})
	m.driven[s.name] = s
	return m.alias(s, ir.Unsigned(bits), !strings.Contains(suffix, "_"))
}

// whole reads all of a wire that the instance drives.
func (m *memory) whole(name hdl.Ident) hdl.Expr {
	return m.slice(m.driven[name], 0, m.driven[name].bits)
}

func (m *memory) flag(role steps.Role) *signal {
	switch role {
	case steps.Busy:
		return m.busy()
	case steps.Loading:
		return m.driven[m.load]
	}
	return m.flags[map[steps.Role]string{steps.Single: "single", steps.Stale: "stale", steps.Crowded: "crowded"}[role]]
}

func (m *memory) reading(op ir.Op, index *ir.Expr, field int) *ir.Expr {
	return m.x.Share(ir.ReadQueue(op, m.queue, index, field, m.program.Depth))
}

func (m *memory) sink(kind sinkKind) *sink { return m.sinks[target{kind: kind, queue: m.queue}] }

// output returns the signal for a read of the queues. It is declared by the first.
func (m *memory) output(op ir.Op, field int) *signal {
	if op == ir.OpEmpty || op == ir.OpFull {
		return m.flags[op.String()]
	}
	key := memoryOutput{op, field}
	if m.outputs[key] != nil {
		return m.outputs[key]
	}
	name, length, like := m.queue.Name+"_"+op.String(), m.queue.Len, m.reading(op, m.x.Int(0), field)
	if op == ir.OpHead || op == ir.OpTaken {
		name += "_" + m.queue.Fields[field].Name
	}
	if op == ir.OpTaken {
		length = 0
	}
	if op == ir.OpCount && m.Ring {
		// The ring has a count of its own.
		m.outputs[key] = m.real.track(m.names.New(name), like.Range, 0)
		m.decls = append(m.decls, hdl.Decl{Kind: "wire", Name: m.outputs[key].name, Bits: m.outputs[key].bits})
		return m.outputs[key]
	}
	list := &m.decls
	if m.in == m.ghost {
		list = &m.ghost.state
	}
	m.outputs[key] = m.register(list, name, like.Range, length, ir.Decl{})
	m.origins[string(m.outputs[key].name)] = m.queue.Pos
	m.chooseStorage(m.outputs[key], like, 0)
	return m.outputs[key]
}

func (m *memory) declarations() []hdl.Node {
	width := func(bits int) []hdl.Node {
		return []hdl.Node{hdl.Decl{Kind: "localparam", Name: m.width, Value: hdl.Number(bits)}}
	}
	doc := describe(m.queue.Decl)
	if len(m.queue.Members) > 1 {
		doc += "\nIn order: " + strings.Join(m.queue.Members, ", ") + "."
	}
	nodes := append([]hdl.Node{hdl.Blank{}, hdl.Comment(doc)}, width(m.realBits)...)
	if m.allBits > m.realBits {
		nodes[2] = hdl.IfDef{Macro: "SYNTHESIS", Then: width(m.realBits), Else: width(m.allBits)}
	}
	return append(nodes, m.decls...)
}

func (m *memory) field(bus hdl.Ident, i int) hdl.Expr {
	return hdl.Select{X: bus, High: m.offsets[i] + m.queue.Fields[i].Range.Bits() - 1, Low: m.offsets[i]}
}

// pack drives the current region's fields of the entry that is pushed.
func (m *memory) pack() (nodes []hdl.Node) {
	for i, f := range m.queue.Fields {
		if m.plan.IsGhostField(m.queue, i) == (m.in == m.ghost) {
			field := hdl.Assign{To: m.field(m.entry, i), From: hdl.Const{Bits: f.Range.Bits()}, Note: f.Name}
			if push := m.sink(pushKind); push != nil {
				field.From = m.value(push.operands[1+i], f.Range.Bits())
			}
			nodes = append(nodes, field)
		}
	}
	return nodes
}

// heads is the block that stores the fields that the current region was the first to read.
func (m *memory) heads() []hdl.Node {
	var taken, found, loads, edits []hdl.Node
	own := func(op ir.Op, i int) *signal {
		if s := m.outputs[memoryOutput{op, i}]; s != nil && s.region == m.in {
			return s
		}
		return nil
	}
	take := m.sink(takeKind)
	for i := range m.queue.Fields {
		if s := own(ir.OpTaken, i); s != nil {
			if !m.queue.Sorted {
				taken = append(taken, store(s.name, m.value(m.reading(ir.OpHead, take.operands[0], i), s.bits)))
			}
			found = append(found, store(s.name, m.field(m.loaded, i)))
		}
		s := own(ir.OpHead, i)
		switch {
		case s != nil && m.Edited[i] && m.sink(editKind) != nil:
			edits = append(edits, m.loadOrEdit(s, i))
		case s != nil && s.length > 0:
			loads = append(loads, store(hdl.Index{X: s.name, At: m.whole(m.loadIndex)}, m.field(m.loaded, i)))
		case s != nil:
			loads = append(loads, store(s.name, m.field(m.loaded, i)))
		case m.plan.IsGhostField(m.queue, i) == (m.in == m.ghost):
			m.in.unread = append(m.in.unread, m.field(m.loaded, i))
		}
	}
	var body []hdl.Node
	if len(loads) > 0 {
		body = when(m.whole(m.load), loads...)
	}
	if len(edits) > 0 {
		body = append(body, when(join("||", m.whole(m.load), m.sink(editKind).strobe), edits...)...)
	}
	if len(taken) > 0 {
		body = slices.Concat(body, when(take.strobe, taken...), when(m.value(m.found, 1), found...))
	} else if len(found) > 0 {
		// A heap shows its last entry whenever that can be taken.
		body = append(body, when(take.strobe, found...)...)
	}
	return clocked(m.name(m.in.prefix+"heads"), body...)
}

// loadOrEdit stores a field that is edited. An edit waits while any head is being loaded.
func (m *memory) loadOrEdit(s *signal, field int) hdl.Node {
	edit, load := m.sink(editKind), m.whole(m.load)
	value := m.operand(edit, m.editOperand(field), m.queue.Name+"_edited_"+m.queue.Fields[field].Name, s.bits)
	var to hdl.Expr = s.name
	if s.length > 0 {
		to = hdl.Index{X: s.name, At: hdl.Choice{Cond: load, Then: m.whole(m.loadIndex), Else: m.index(s, edit.operands[0])}}
	}
	return store(to, hdl.Choice{Cond: load, Then: m.field(m.loaded, field), Else: value})
}

// editOperand is the place of a field among an edit's operands, which start with the index.
func (m *memory) editOperand(field int) (place int) {
	for _, edited := range m.Edited[:field+1] {
		if edited {
			place++
		}
	}
	return place
}

func (m *memory) instance() hdl.Node {
	q, indexBits := m.queue, bitsFor(m.queue.Len)
	push, pop := target{kind: pushKind, queue: q}, target{kind: popKind, queue: q}
	instance := hdl.Instance{
		Name:   m.names.New("u_" + q.Name),
		Params: []hdl.Binding{number("DEPTH", m.program.DepthOf(q)), {Name: "WIDTH", Value: m.width}},
		Ports:  same(clock, reset),
	}
	if q.Packets {
		m.packetMemories = append(m.packetMemories, string(instance.Name))
		m.packetCounts = append(m.packetCounts, string(instance.Name)+".held")
	}
	connect := func(more ...hdl.Binding) { instance.Ports = append(instance.Ports, more...) }
	out := func(port string, wire *ir.Expr) hdl.Binding {
		return hdl.Binding{Name: port, Value: m.vars[wire.Var].name}
	}
	part, features := "queues", []string(nil)
	switch {
	case q.Sorted:
		part = "heap"
		for _, inner := range []string{"heap_level", "heap_order", "heap_bank"} {
			m.part(m.parts, inner, inner)
		}
		key := q.Fields[q.Key].Range
		instance.Params = append(instance.Params,
			number("KEY_LOW", m.offsets[q.Key]), number("KEY_BITS", key.Bits()), number("KEY_SIGNED", int(ir.Truth(key.IsSigned()).Value)))
		connect(slices.Concat(m.bind(push, "push_i"), m.bind(pop, "pop_i"))...)
	case m.Ring:
		part = "ring"
		m.ram(m.parts)
		connect(slices.Concat(m.bind(push, "push_i"), m.bind(pop, "pop_i"))...)
	default:
		m.ram(m.parts)
		m.part(m.parts, "free_list", "free_list")
		instance.Params = append(instance.Params, number("QUEUES", q.Len))
		connect(m.bind(push, "push_i", operandPort{"push_index_i", indexBits})...)
		connect(m.bind(pop, "pop_i", operandPort{"pop_index_i", indexBits})...)
		connect(hdl.Binding{Name: "load_index_o", Value: m.loadIndex})
	}
	if m.Ring && m.Counts {
		features = append(features, "COUNT")
		connect(hdl.Binding{Name: "counts_o", Value: m.output(ir.OpCount, 0).name})
	}
	if m.Takes() && q.Sorted {
		features = append(features, "TAKE")
		connect(append(m.bind(target{kind: takeKind, queue: q}, "take_i"), out("taking_o", m.taking))...)
	} else if m.Takes() {
		features = append(features, "TAKE")
		m.part(m.parts, "walker", "walker")
		connect(m.bind(target{kind: takeKind, queue: q}, "take_i",
			operandPort{"take_index_i", indexBits}, operandPort{"take_last_i", 1}, operandPort{"take_nth_i", bitsFor(m.program.DepthOf(q) + 1)})...)
		connect(out("taking_o", m.taking), out("found_o", m.found), out("took_o", m.took), out("take_index_o", m.takeIndex))
	}
	connect(hdl.Binding{Name: "push_entry_i", Value: m.entry}, hdl.Binding{Name: "load_o", Value: m.load}, hdl.Binding{Name: "loaded_o", Value: m.loaded})
	for _, flag := range m.flagNames() {
		connect(hdl.Binding{Name: flag + "_o", Value: m.flags[flag].name})
	}
	instance.Module = m.part(m.parts, part, q.Name+"_"+part, features...)
	return instance
}
