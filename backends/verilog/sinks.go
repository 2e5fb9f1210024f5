package verilog

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// A step's statements only raise strobes. The operands that go with a strobe are worked out
// apart from it, and chosen by just the conditions that tell its uses apart. So the late
// decision whether to act drives an enable, and not a wide multiplexer.

type sinkKind uint8

const (
	storeKind sinkKind = iota
	pushKind
	popKind
	latePopKind
	takeKind
	editKind
	totalsKind // the index of any operation on a memory with totals, and whether it is a push or a pop
	tallyKind
	decideKind
	sendKind
	waitKind
	timersWaitKind
	restKind
	arrivedKind
)

// target is something that a step can act on: a register, a queue's port, a counter or the sequencer.
type target struct {
	kind     sinkKind
	variable *ir.Var
	queue    *ir.Queue
	counter  *ir.Counter
}

// sink is the logic that drives one target: a strobe, and operands chosen among all its uses.
type sink struct {
	target
	strobe   hdl.Ident // none for a local that can be stored whenever its steps are current, or run
	operands []*ir.Expr
	steps    []*steps.Step
	pos      ir.Pos
	wires    map[int]hdl.Ident // of the operands that have one
}

// use is what some statements do to one target.
type use struct {
	target
	when     *ir.Expr
	operands []*ir.Expr
	pos      ir.Pos
}

// usesOf gives the uses of a statement that has no others inside it.
func (e *emitter) usesOf(step *steps.Step, s ir.Stmt) []use {
	one := func(t target, operands ...*ir.Expr) []use { return []use{{t, ir.True, operands, s.Position()}} }
	index := func(x *ir.Expr) *ir.Expr {
		if x == nil {
			return e.x.Int(0)
		}
		return x
	}
	shared := func(q *ir.Queue, index *ir.Expr, kind sinkKind) []use {
		if m := e.plan.Memories[q]; m.Ring || !m.Counts && !m.Bytes {
			return nil
		}
		return one(target{kind: totalsKind, queue: q}, index, ir.Truth(kind == pushKind), ir.Truth(kind == popKind))
	}
	switch s := s.(type) {
	case *ir.Assign:
		return one(target{variable: s.Var}, index(s.Index), s.Value)
	case *ir.Push:
		return append(one(target{kind: pushKind, queue: s.Queue}, ir.Operands(s)...), shared(s.Queue, s.Index, pushKind)...)
	case *ir.Pop:
		if e.plan.IsLate(s) {
			return one(target{kind: latePopKind, queue: s.Queue}, s.Index)
		}
		return append(one(target{kind: popKind, queue: s.Queue}, s.Index), shared(s.Queue, s.Index, popKind)...)
	case *ir.Take:
		return one(target{kind: takeKind, queue: s.Queue}, s.Index, ir.Truth(s.Nth == nil), index(s.Nth))
	case *steps.Rewrite:
		return append(one(target{kind: editKind, queue: s.Queue}, steps.Operands(s)...), shared(s.Queue, s.Index, editKind)...)
	case *ir.Tally:
		return one(target{kind: tallyKind, counter: s.Counter}, index(s.Index), s.Amount)
	case *ir.Decide:
		decide := one(target{kind: decideKind}, e.outcome(s.Outcome), s.Tag)
		for _, in := range e.program.Marked() {
			decide[0].operands = append(decide[0].operands, s.Marks[in.Slot])
		}
		if s.Length == nil {
			return decide
		}
		return append(decide, one(target{kind: sendKind}, s.Length)...)
	case *ir.Wait:
		if step.Handler == e.plan.Program.Timers {
			return one(target{kind: timersWaitKind}, s.Until)
		}
		return one(target{kind: waitKind}, s.Until)
	case *ir.Return:
		if step.Handler == e.plan.Program.Arrive {
			return one(target{kind: arrivedKind})
		}
		return one(target{kind: restKind})
	case *ir.If, *ir.Loop, *ir.Break, *ir.Edit, *ir.Assert, *steps.Goto:
	default:
		panic(ir.Unhandled(s))
	}
	return nil
}

// mergeUses joins two lists. Where both use a target, b's operands count if choose says so.
func (e *emitter) mergeUses(a, b []use, choose func(b use) *ir.Expr) []use {
	merged := slices.Clone(a)
	for _, later := range b {
		i := slices.IndexFunc(merged, func(u use) bool { return u.target == later.target })
		if i < 0 {
			merged = append(merged, later)
			continue
		}
		merged[i].operands = e.choose(choose(later), later.operands, merged[i].operands)
		merged[i].when = e.x.Any(merged[i].when, later.when)
	}
	return merged
}

func (e *emitter) choose(cond *ir.Expr, a, b []*ir.Expr) []*ir.Expr {
	chosen := make([]*ir.Expr, len(a))
	for i := range a {
		chosen[i] = e.x.Mux(cond, a[i], b[i])
	}
	return chosen
}

func (e *emitter) bodyUses(step *steps.Step, body []ir.Stmt) (all []use) {
	guarded := func(cond *ir.Expr, body []ir.Stmt) []use {
		uses := e.bodyUses(step, body)
		for i := range uses {
			uses[i].when = e.x.All(cond, uses[i].when)
		}
		return uses
	}
	for _, s := range body {
		if e.plan.IsGhost(s) {
			continue
		}
		uses := e.usesOf(step, s)
		if s, ok := s.(*ir.If); ok {
			otherwise := e.x.Not(s.Cond)
			uses = e.mergeUses(guarded(s.Cond, s.Then), guarded(otherwise, s.Else), func(use) *ir.Expr { return otherwise })
		}
		all = e.mergeUses(all, uses, func(later use) *ir.Expr { return later.when })
	}
	return all
}

// gatherSinks finds every target, and chooses its operands by the current step.
func (e *emitter) gatherSinks() {
	byStep := map[target][][]*ir.Expr{}
	for _, step := range e.plan.Steps {
		for _, u := range e.bodyUses(step, step.Body) {
			if e.sinks[u.target] == nil {
				e.sinks[u.target] = &sink{target: u.target, pos: u.pos, wires: map[int]hdl.Ident{}}
				e.order = append(e.order, e.sinks[u.target])
			}
			e.sinks[u.target].steps = append(e.sinks[u.target].steps, step)
			byStep[u.target] = append(byStep[u.target], u.operands)
		}
	}
	uses := analysis.CountUses(e.plan.Operands())
	for _, s := range e.order {
		for i := range byStep[s.target][0] {
			var values []*ir.Expr
			for _, operands := range byStep[s.target] {
				values = append(values, operands[i])
			}
			s.operands = append(s.operands, e.byStep(s.steps, e.sharingAdder(s.steps, values, uses)))
		}
		if s.strobe = e.strobeName(s); e.plan.IsLookahead(s.variable) {
			s.operands[1] = e.secondsLast(s.operands[1])
		}
	}
}

// byStep is a multiplexer over the values that some steps give, selected by the current step. The entry
// steps have no state bit, so they are its default, and serve_first chooses between the two.
func (e *emitter) byStep(list []*steps.Step, values []*ir.Expr) *ir.Expr {
	chosen := values[0]
	for i, step := range list {
		if step.Entry && list[0].Entry {
			chosen = e.x.Mux(e.serveFirst, values[i], chosen)
		} else if step.Entry {
			chosen = values[i]
		}
	}
	done := map[*ir.Expr]bool{chosen: true}
	for _, value := range values {
		var current []*ir.Expr
		for i, step := range list {
			if values[i] == value && !done[value] && !step.Entry {
				current = append(current, e.at[step])
			}
		}
		chosen, done[value] = e.x.Mux(e.x.Any(current...), value, chosen), true
	}
	return chosen
}

// sharingAdder returns the values that some steps give a target, with those that are sums replaced by one
// sum of chosen operands. A sum that is needed elsewhere keeps its own adder.
func (e *emitter) sharingAdder(list []*steps.Step, values []*ir.Expr, uses map[*ir.Expr]int) []*ir.Expr {
	var at []int
	var adding []*steps.Step
	var lefts, rights []*ir.Expr
	var stored ir.Range
	for i, value := range values {
		sum := value
		if value.Op == ir.OpWrap && uses[value.Args[0]] == 1 {
			sum = value.Args[0]
		}
		if sum.Op != ir.OpAdd || uses[value] != 1 || list[i].Entry || sum.Args[1].Op == ir.OpConst || len(at) > 0 && value.Range != stored {
			continue
		}
		at, adding, lefts, rights, stored = append(at, i), append(adding, list[i]), append(lefts, sum.Args[0]), append(rights, sum.Args[1]), value.Range
	}
	sum := func() *ir.Expr { return e.x.Apply(ir.OpAdd, e.byStep(adding, lefts), e.byStep(adding, rights)) }
	if len(at) < 2 || sum().Range.Overflows() {
		return values
	}
	values = slices.Clone(values)
	for _, i := range at {
		values[i] = e.x.Share(ir.Wrap(sum(), stored, false))
	}
	return values
}

func (e *emitter) strobeName(s *sink) hdl.Ident {
	switch s.kind {
	case storeKind:
		if e.plan.IsLookahead(s.variable) || s.variable.Local && !slices.ContainsFunc(s.steps, func(step *steps.Step) bool { return step.Needs(s.variable) }) {
			return ""
		}
		return e.names.New(e.varLabel(s.variable) + "_store")
	case timersWaitKind:
		return e.names.New("timers_wait")
	case totalsKind:
		return ""
	case tallyKind:
		return e.names.New(s.counter.Name + "_add")
	case pushKind, popKind, latePopKind, takeKind, editKind:
		return e.names.New(s.queue.Name + [...]string{pushKind: "_push", popKind: "_pop", latePopKind: "_late_pop", takeKind: "_take", editKind: "_edit"}[s.kind])
	}
	return [...]hdl.Ident{decideKind: "decides", sendKind: "sends", waitKind: "waits", restKind: "rests", arrivedKind: "arrived"}[s.kind]
}

// operandPort is the port of an instance that takes one of a sink's operands.
type operandPort struct {
	name string
	bits int
}

// bind connects a target's strobe and first operands, or ties them off if nothing uses it.
func (e *emitter) bind(t target, strobe string, ports ...operandPort) []hdl.Binding {
	s := e.sinks[t]
	list := []hdl.Binding{{Name: strobe, Value: bit(false)}}
	if s != nil {
		list[0].Value = s.strobe
	}
	for i, port := range ports {
		var value hdl.Expr = hdl.Const{Bits: port.bits}
		if s != nil {
			value = e.operand(s, i, string(s.strobe)+port.name[len(strobe)-2:len(port.name)-2], port.bits)
		}
		list = append(list, hdl.Binding{Name: port.name, Value: value})
	}
	return list
}

// operand writes one of a sink's operands. One that is more than a signal gets a wire.
func (e *emitter) operand(s *sink, i int, name string, bits int) hdl.Expr {
	if known := s.wires[i]; known != "" {
		return known
	}
	value := e.value(s.operands[i], bits)
	switch value.(type) {
	case hdl.Ident, hdl.Const, hdl.Select, hdl.Index:
		return value
	}
	wire := e.names.New(name)
	s.wires[i], e.origins[string(wire)] = wire, s.pos
	e.addWire(s.pos, hdl.Decl{Kind: "wire", Name: wire, Bits: bits, Value: value})
	return wire
}
