package induction

import (
	"cmp"
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

func ghost(name string, unit ir.Unit, r ir.Range) *ir.Var {
	return &ir.Var{Decl: ir.Decl{Name: name}, Unit: unit, Range: r}
}

// These are the state that a proof keeps beside the program's own.
var (
	// linkFree is when the frame on the link ends, or now if there is none.
	linkFree = ghost("link_free", ir.Time, ir.Range{Hi: ir.MaxTick + 1<<32})
	// nextServe is when serve runs if nothing arrives first. From MaxTick on, that is never.
	nextServe = ghost("next_serve", ir.Time, linkFree.Range)
	// turns counts the finished turns of the innermost loop.
	turns = ghost("turns", ir.Number, ir.Range{Hi: ir.MaxTick})
	// decided says that the handler has sent or dropped a packet.
	decided = ghost("decided", ir.Bool, ir.BoolRange)
	// fate is the outcome and marks that the handler has given the watched packet, or 0.
	fate = ghost("fate", ir.Number, ir.Unsigned(32))
)

// path is the runs that are at one point of a handler, and their scalars. The guard says that this run is one.
type path struct {
	guard   term
	scalars map[*ir.Var]term
}

// view is a discipline's state. Arrays and memories are shared by all paths, so each write to them has its guard.
type view struct {
	*machine
	path
	now      term
	arrays   map[*ir.Var]array
	memories map[*ir.Queue]memory
}

func (v *view) clone() *view {
	return &view{v.machine, v.fork(v.Bool(true)), v.now, maps.Clone(v.arrays), maps.Clone(v.memories)}
}

func (p path) fork(cond term) path { return path{p.guard.And(cond), maps.Clone(p.scalars)} }

// scalar reads a variable. Only a path that no run takes can read one that has no value yet.
func (v *view) scalar(of *ir.Var) term {
	if value := v.scalars[of]; value != nil {
		return value
	}
	return constant(v.Terms, of.Unit, of.Range.Lo)
}

// byName gives variables a fixed order, so that a program always gives the same formula.
func byName[T any](vars map[*ir.Var]T) []*ir.Var {
	return slices.SortedFunc(maps.Keys(vars), func(a, b *ir.Var) int { return cmp.Compare(a.Name, b.Name) })
}

// join merges paths, of which no run takes more than one.
func join(first path, others ...path) path {
	all := path{first.guard, maps.Clone(first.scalars)}
	for _, p := range others {
		if all.guard.Is(0) {
			all = path{p.guard, maps.Clone(p.scalars)}
		} else if !p.guard.Is(0) {
			for _, v := range byName(p.scalars) {
				all.scalars[v] = p.guard.Choose(p.scalars[v], cmp.Or(all.scalars[v], p.scalars[v]))
			}
			all.guard = all.guard.Or(p.guard)
		}
	}
	return all
}

// machine runs one discipline's handlers on unknowns.
type machine struct {
	*formula
	discipline *lang.Discipline
	prog       *ir.Program
	state      *view

	taken entry // by the last Take
	// breaks and exits are the paths that have left the innermost loop, and the handler.
	breaks, exits []path
	handler       *ir.Handler
	// pause hands a loop to the formula, which may run it together with another machine's.
	pause func(*ir.Loop) bool
}

func (m *machine) wordsOf(p *ir.Param) []int64 {
	if words, ok := m.discipline.Proof().Words[p]; ok {
		return words
	}
	return m.prog.Words[p.Base:][:ir.Slots(p.Len)]
}

func (m *machine) block(body []ir.Stmt) {
	for _, s := range body {
		if m.state.guard.Is(0) || m.abandoned() {
			return
		}
		m.statement(s)
	}
}

// stopIf ends the runs in which a property fails in a way that stops the model.
func (m *machine) stopIf(fails term, p *Property, pos ir.Pos) {
	m.require(p, pos, m.state.guard.And(fails))
	m.state.guard = m.state.guard.And(fails.Not())
}

// leave moves the runs in hand to a list of paths.
func (m *machine) leave(to *[]path) {
	*to = append(*to, m.state.fork(m.Bool(true)))
	m.state.guard = m.Bool(false)
}

func (m *machine) statement(s ir.Stmt) {
	v := m.state
	x, fault := v.evaluator(), m.Bool(false)
	for _, e := range ir.Operands(s) {
		fault = fault.Or(x.eval(e).fault)
	}
	value := func(e *ir.Expr) term { return x.eval(e).value }
	m.stopIf(fault.Or(m.faultOf(s, value)), m.defined, s.Position())
	switch s := s.(type) {
	case *ir.Assign:
		if s.Index == nil {
			v.scalars[s.Var] = value(s.Value)
		} else {
			v.arrays[s.Var] = v.arrays[s.Var].with(v.guard, value(s.Index), value(s.Value))
		}
	case *ir.If:
		m.branch(value(s.Cond), func() { m.block(s.Then) }, func() { m.block(s.Else) })
	case *ir.Loop:
		m.loop(s)
	case *ir.Break:
		m.leave(&m.breaks)
	case *ir.Push, *ir.Pop, *ir.Take, *ir.Edit:
		m.changeQueue(s, value)
	case *ir.Decide:
		m.decide(s, value)
	case *ir.Wait:
		if m.handler == m.prog.Serve {
			v.scalars[nextServe] = value(s.Until).Max(v.now.Add(1)).Min(m.Int(ir.MaxTick))
		}
		m.leave(&m.exits)
	case *ir.Return:
		if m.handler == m.prog.Serve {
			v.scalars[nextServe] = m.Int(ir.MaxTick)
		}
		m.leave(&m.exits)
	case *ir.Assert:
		if p, fails := m.promises[s.Promise], value(s.Cond).Not(); s.Promise.Fatal {
			m.stopIf(fails, p, s.Pos)
		} else {
			m.require(p, s.Pos, v.guard.And(fails))
		}
	case *ir.Tally:
	default:
		panic(ir.Unhandled(s))
	}
}

func (m *machine) branch(cond term, then, otherwise func()) {
	v := m.state
	other := v.fork(cond.Not())
	v.guard = v.guard.And(cond)
	then()
	taken := v.path
	v.path = other
	otherwise()
	v.path = join(v.path, taken)
}

// faultOf says that a statement is undefined, though its operands are not.
func (m *machine) faultOf(s ir.Stmt, value func(*ir.Expr) term) term {
	if store, ok := s.(*ir.Assign); ok && store.Index != nil {
		return m.state.outside(store.Index, value(store.Index), store.Var.Len)
	} else if tally, ok := s.(*ir.Tally); ok && tally.Index != nil {
		return m.state.outside(tally.Index, value(tally.Index), tally.Counter.Len)
	}
	q, index := ir.QueueOf(s)
	if _, pushes := s.(*ir.Push); pushes {
		return m.state.outside(index, value(index), q.Len)
	} else if q != nil {
		return m.state.memories[q].holds(m.placeOf(s, value)).Not()
	}
	return m.Bool(false)
}

// placeOf is the entry that a statement takes or edits.
func (m *machine) placeOf(s ir.Stmt, value func(*ir.Expr) term) place {
	q, index := ir.QueueOf(s)
	p := place{value(index), m.Int(0)}
	if take, ok := s.(*ir.Take); ok && take.Nth != nil {
		p.position = value(take.Nth)
	} else if ok {
		p.position = m.state.memories[q].count(p.queue).Add(-1)
	}
	return p
}

func (m *machine) changeQueue(s ir.Stmt, value func(*ir.Expr) term) {
	v := m.state
	q, _ := ir.QueueOf(s)
	old, p := v.memories[q], m.placeOf(s, value)
	if push, ok := s.(*ir.Push); ok {
		var fields []term
		for _, e := range push.Fields {
			fields = append(fields, value(e))
		}
		v.memories[q] = old.push(v.guard, p.queue, fields)
	} else if edit, ok := s.(*ir.Edit); ok {
		v.memories[q] = old.edit(v.guard, p.queue, edit.Field, value(edit.Value))
	} else {
		m.taken, v.memories[q] = old.at(p), old.remove(v.guard, p)
	}
}

func (m *machine) decide(s *ir.Decide, value func(*ir.Expr) term) {
	v := m.state
	v.scalars[decided] = m.Bool(true)
	if len(m.machines) > 1 {
		verdict := m.Int(m.outcomeNumber(m.prog.Outcomes[s.Outcome]) << 16)
		for slot, mark := range s.Marks {
			if mark != nil && s.Outcome == ir.OutcomeSent {
				verdict = verdict.Plus(value(mark).Add(1).Scale(1 << (8 * slot)))
			}
		}
		v.scalars[fate] = value(s.Tag).Eq(m.watched).Choose(verdict, v.scalars[fate])
	}
	if s.Outcome == ir.OutcomeSent {
		end := v.now.Plus(value(s.Length))
		v.scalars[linkFree], v.scalars[nextServe] = end, end
		m.leave(&m.exits)
	}
}
