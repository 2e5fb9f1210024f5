package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// IsLate reports whether a pop of a ring is decided so late that it is made in the next cycle.
func (p *Plan) IsLate(pop *ir.Pop) bool { return p.latePops[pop] }

// guardedPop is a pop with the conditions under which its step makes it.
type guardedPop struct {
	*ir.Pop
	path []*ir.Expr
}

func (s *scheduler) popsOf(q *ir.Queue, body []ir.Stmt, path []*ir.Expr) (pops []guardedPop) {
	for _, stmt := range body {
		if branch, ok := stmt.(*ir.If); ok {
			pops = slices.Concat(pops,
				s.popsOf(q, branch.Then, append(slices.Clip(path), branch.Cond)), s.popsOf(q, branch.Else, append(slices.Clip(path), s.x.Not(branch.Cond))))
		} else if pop, ok := stmt.(*ir.Pop); ok && pop.Queue == q {
			pops = append(pops, guardedPop{pop, path})
		}
	}
	return pops
}

// markLatePops notes a step's pops of q whose conditions or index miss a deadline, and reports whether there are any.
func (s *scheduler) markLatePops(q *ir.Queue, step *Step, deadline float64) (found bool) {
	isLate := func(e *ir.Expr) bool { return s.timer.time(e) > deadline }
	pops := s.popsOf(q, step.Body, nil)
	// A late test often only decides what becomes of a head that is popped either way.
	var whens []*ir.Expr
	for _, pop := range pops {
		whens = append(whens, s.x.All(pop.path...))
	}
	oneIndex := !slices.ContainsFunc(pops, func(pop guardedPop) bool { return pop.Index != pops[0].Index || isLate(pop.Index) })
	if oneIndex && !dependsOn(s.x.Any(whens...), isLate) {
		return false
	}
	for _, pop := range pops {
		if isLate(pop.Index) || slices.ContainsFunc(pop.path, isLate) {
			s.plan.latePops[pop.Pop], found = true, true
		}
	}
	return found
}

// maxTerms is the most terms for which a condition's whole truth table is worked out.
const maxTerms = 12

// dependsOn reports whether a condition may depend on the chosen ones of the terms that it joins.
func dependsOn(cond *ir.Expr, chosen func(term *ir.Expr) bool) bool {
	var terms []*ir.Expr
	var holds func(e *ir.Expr, values int) bool
	holds = func(e *ir.Expr, values int) bool {
		if e.Op.Family() == ir.Logic {
			a := holds(e.Args[0], values)
			if e.Op == ir.OpNot {
				return !a
			}
			b := holds(e.Args[1], values)
			return a && b || e.Op == ir.OpOr && (a || b)
		}
		if !slices.Contains(terms, e) {
			terms = append(terms, e)
		}
		return e == ir.True || e != ir.False && values>>slices.Index(terms, e)&1 == 1
	}
	if holds(cond, 0); len(terms) > maxTerms {
		return true
	}
	others := 0
	for i, term := range terms {
		if !chosen(term) {
			others |= 1 << i
		}
	}
	for values := range 1 << len(terms) {
		if holds(cond, values) != holds(cond, values&others) {
			return true
		}
	}
	return false
}
