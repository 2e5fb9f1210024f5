package induction

import (
	"fmt"
	"iter"

	"github.com/qdc/qdc/ir"
)

// How many turns of a loop are written out: of a `for`, and in a search for a trace of any other.
const (
	unrolledFor   = 32
	unrolledTurns = 3
)

// isFor reports whether a loop ends as a `for` does, with the compiler's own test of its counter.
func isFor(loop *ir.Loop) bool {
	if len(loop.Body) == 0 {
		return false
	}
	last, ok := loop.Body[len(loop.Body)-1].(*ir.If)
	return ok && last.Pos.Line == 0
}

func (m *machine) loop(loop *ir.Loop) {
	v := m.state
	outerBreaks, outerTurns := m.breaks, v.scalars[turns]
	m.breaks = nil
	unrolled := 0
	if isFor(loop) && loop.Bound <= unrolledFor {
		unrolled = loop.Bound
	} else if m.exact {
		unrolled = unrolledTurns
	}
	for range unrolled {
		m.block(loop.Body)
	}
	// A search for a trace leaves out the runs that turn more often.
	if !m.exact && !v.guard.Is(0) {
		m.pause(loop)
	}
	v.guard = m.Bool(false)
	v.path, m.breaks = join(v.path, m.breaks...), outerBreaks
	v.scalars[turns] = outerTurns
}

// running is a machine and the statements that it is to run.
type running struct {
	*machine
	body []ir.Stmt
	loop *ir.Loop // if that is its body
}

// together runs each machine's statements. The first loops that they reach turn together, and so on.
func (f *formula) together(all []running) {
	var resume []func() (*ir.Loop, bool)
	for _, r := range all {
		next, stop := iter.Pull(func(yield func(*ir.Loop) bool) {
			outer := r.pause
			r.pause = yield
			r.block(r.body)
			r.pause = outer
		})
		defer stop()
		resume = append(resume, next)
	}
	for {
		var loops []running
		for i, next := range resume {
			if loop, ok := next(); ok {
				loops = append(loops, running{all[i].machine, loop.Body, loop})
			}
		}
		if len(loops) == 0 {
			return
		}
		f.summarize(loops)
	}
}

// summarize stands for any number of turns with two. The first starts from any state in which the
// loop's claims hold, and must keep them. The second is a run's last. It starts where the first ended,
// or where the loop was entered, and the properties are checked in it. So they can rely on what one
// turn has just done, which saves guessing at it.
func (f *formula) summarize(loops []running) {
	var name string
	entries := make([]*view, len(loops))
	for i, r := range loops {
		r.state.scalars[turns] = f.Int(0)
		name, entries[i] = name+fmt.Sprintf("%p ", r.loop), r.state.clone()
	}
	claims := f.claimsAt(name, f.loopClaims(loops, entries))
	entered := f.inStep(loops)
	f.check(claims, entered)

	turned := f.NewBool()
	again := entered.And(turned)
	var changed []*ir.Queue
	exits := make([][]path, len(loops))
	breaks := make([][]path, len(loops))
	for i, r := range loops {
		r.state.guard, exits[i], breaks[i] = again, r.exits, r.breaks
		r.exits, r.breaks = nil, nil
		changed = append(changed, r.forget(r.loop.Body)...)
	}
	f.assume(claims, changed, again)
	muted := f.muted
	f.muted = true
	f.together(loops)
	back := f.inStep(loops)
	for _, r := range loops {
		r.state.scalars[turns] = r.state.scalars[turns].Add(1)
	}
	f.check(claims, back)
	f.muted = muted

	for i, r := range loops {
		r.state.guard, r.exits, r.breaks = back, exits[i], breaks[i]
		r.state.path = join(entries[i].fork(turned.Not()), r.state.path)
		r.restoreUnless(again, entries[i])
	}
	f.together(loops)
	f.inStep(loops)
}

// inStep requires that all the machines are at the top of their loops, or none is. It returns that they are.
func (f *formula) inStep(loops []running) term {
	all := f.Bool(true)
	for _, r := range loops {
		all = all.And(r.state.guard)
		f.require(f.same, r.loop.Pos, r.state.guard.Eq(loops[0].state.guard).Not())
	}
	return all
}

// written lists the variables and the memories that some statements can change, on a path that stays in them.
func written(body []ir.Stmt) (vars []*ir.Var, queues []*ir.Queue) {
	seen := map[any]bool{}
	ir.Walk(body, func(s ir.Stmt) {
		if store, ok := s.(*ir.Assign); ok && !seen[store.Var] {
			seen[store.Var], vars = true, append(vars, store.Var)
		} else if q, _ := ir.QueueOf(s); q != nil && !seen[q] {
			seen[q], queues = true, append(queues, q)
		}
	})
	return append(vars, turns, decided, fate), queues
}

// forget gives an unknown value to all that a loop's body can change, and returns the memories among it.
func (m *machine) forget(body []ir.Stmt) []*ir.Queue {
	vars, queues := written(body)
	m.state.unknown(vars, queues)
	return queues
}

func (v *view) unknown(vars []*ir.Var, queues []*ir.Queue) {
	for _, x := range vars {
		if f := unknownIn(v.Terms, x.Unit, x.Range); x.Len == 0 {
			v.scalars[x] = f()
		} else {
			v.arrays[x] = func(i term) term { return f(i) }
		}
	}
	for _, q := range queues {
		v.memories[q] = unknownMemory(v.Terms, q, v.prog.DepthOf(q))
	}
}

// restoreUnless takes the arrays and memories back to an earlier state, except on a condition.
func (r running) restoreUnless(cond term, earlier *view) {
	v := r.state
	vars, queues := written(r.body)
	arrays, memories := earlier.clone().arrays, earlier.clone().memories
	for _, x := range vars {
		if x.Len > 0 {
			arrays[x] = chooseArray(cond, v.arrays[x], arrays[x])
		}
	}
	for _, q := range queues {
		memories[q] = chooseMemory(cond, v.memories[q], memories[q])
	}
	v.arrays, v.memories = arrays, memories
}
