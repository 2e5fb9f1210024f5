package induction

import (
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
)

// truth evaluates a condition after some statements that write only locals. One that faults is false.
func (v *view) truth(bound map[*ir.Var]term, body []ir.Stmt, cond *ir.Expr) term {
	// A machine of its own keeps this apart from the handler in hand, and from its goals.
	f := *v.formula
	f.muted = true
	m := &machine{formula: &f, discipline: v.discipline, prog: v.prog, state: v.clone()}
	m.state.machine, m.state.guard = m, v.Bool(true)
	for name, value := range bound {
		m.state.scalars[name] = value
	}
	m.block(body)
	r := m.state.evaluator().eval(cond)
	return m.state.guard.And(r.fault.Not(), r.value)
}

// statedClaim is an `invariant` of the source. It is a claim like any other, and so is never taken on trust.
func (m *machine) statedClaim(inv *syntax.Invariant) *claim {
	holds := func(v *view, bound map[*ir.Var]term) term {
		bound[inv.LinkFree], bound[inv.NextServe], bound[inv.Turns] = v.scalars[linkFree], v.scalars[nextServe], v.scalars[turns]
		return v.truth(bound, inv.Body, inv.Cond)
	}
	text := inv.Pos.String()
	c := m.whole(text, func(v *view) term { return holds(v, map[*ir.Var]term{}) })
	if inv.Queue != nil {
		c = m.eachEntry(inv.Queue, text, func(v *view, p place, e entry) term {
			bound := map[*ir.Var]term{inv.Index: p.queue, inv.Position: p.position, inv.Ahead: e.ahead}
			for i, field := range inv.Entry {
				bound[field] = e.fields[i]
			}
			return p.queue.Within(inv.Index.Range.Lo, inv.Index.Range.Hi).Implies(holds(v, bound))
		})
	} else if inv.Index != nil {
		c = m.eachIndex(int(inv.Index.Range.Hi)+1, text, func(v *view, i term) term {
			return m.Int(inv.Index.Range.Lo).Le(i).Implies(holds(v, map[*ir.Var]term{inv.Index: i}))
		})
	}
	c.stated = m.invariants[inv]
	return c
}
