package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// stallFinder works out when a step must wait for a memory, which takes a cycle to bring up a
// queue's head and totals after an operation.
//
// Stalling too often is safe, and only slow. A branch's condition or a queue's index is used to
// stall less only if it is ready early in the cycle and sure to be defined. The analysis is "exact"
// while it has used every condition on the way to a statement. Once it has skipped one, the
// statement may not run at all, so the locals and heads that it reads may hold no value.
type stallFinder struct {
	*scheduler
	step      *Step
	memo      map[context]waits
	undefined map[*ir.Expr]bool
	ghosts    map[*ir.Expr]bool
}

type context struct {
	e     *ir.Expr
	exact bool
}

// waits is the flags to wait for, each with the condition under which it matters.
type waits []wait

type wait struct{ flag, when *ir.Expr }

func (w waits) when(flag *ir.Expr) *ir.Expr {
	if i := slices.IndexFunc(w, func(one wait) bool { return one.flag == flag }); i >= 0 {
		return w[i].when
	}
	return ir.False
}

// combine joins the conditions of each flag.
func combine(a, b waits, join func(a, b *ir.Expr) *ir.Expr) waits {
	var both waits
	for _, one := range slices.Concat(a, b) {
		if both.when(one.flag) == ir.False {
			both = append(both, wait{one.flag, join(a.when(one.flag), b.when(one.flag))})
		}
	}
	return both
}

func (s *stallFinder) union(a, b waits) waits {
	if len(a) == 0 {
		return b
	}
	return combine(a, b, func(a, b *ir.Expr) *ir.Expr { return s.x.Any(a, b) })
}

// stall makes a step wait for what it reads.
func (s *scheduler) stall(step *Step) {
	st := &stallFinder{s, step, map[context]waits{}, map[*ir.Expr]bool{}, map[*ir.Expr]bool{}}
	step.Stall = st.condition(st.leadingStalls(step.Body, nil))
	s.x.note(step.Stall, Origin{Pos: step.Pos})
}

func (s *stallFinder) condition(all waits) *ir.Expr {
	var terms []*ir.Expr
	for _, one := range all {
		if one.flag.Index() == nil || all.when(s.x.Read(one.flag.Var, nil)) != ir.True {
			terms = append(terms, s.x.All(one.when, one.flag))
		}
	}
	return s.x.Any(terms...)
}

// leadingStalls computes the stalls of a step's first branches. Nothing is written yet, so a branch whose
// condition comes too late to stall the step can retry it, with a Goto to the same step.
// Settled holds the flags that an enclosing branch already waits for.
func (s *stallFinder) leadingStalls(body []ir.Stmt, settled waits) waits {
	branch, ok := body[0].(*ir.If)
	if !ok || len(body) > 1 {
		return s.body(body, true)
	}
	if s.canDecideStall(branch.Cond, true) {
		return s.either(branch.Cond, true, func(bool) (a, b waits) {
			return s.leadingStalls(branch.Then, settled), s.leadingStalls(branch.Else, settled)
		})
	}
	own := s.expr(branch.Cond, true)
	settled = s.union(settled, own)
	for _, side := range []*[]ir.Stmt{&branch.Then, &branch.Else} {
		more := slices.DeleteFunc(slices.Clone(s.leadingStalls(*side, settled)), func(one wait) bool { return s.covers(settled, one) })
		if stall := s.condition(more); stall != ir.False {
			s.x.note(stall, Origin{Pos: branch.Pos})
			*side = []ir.Stmt{&ir.If{Cond: stall, Then: append(s.keepAddresses(), &Goto{Step: s.step, Retries: true}), Else: *side}}
		}
	}
	return own
}

// covers reports whether waiting for all makes it needless to wait for one.
func (s *stallFinder) covers(all waits, one wait) bool {
	if when := all.when(one.flag); when == ir.True || when == one.when {
		return true
	} else if one.flag.Index() != nil {
		return all.when(s.x.Read(one.flag.Var, nil)) == ir.True
	}
	for i := range one.flag.Var.Len {
		if all.when(s.x.Read(one.flag.Var, s.x.Int(int64(i)))) != ir.True {
			return false
		}
	}
	return true
}

// testsOnlyEmpty reports whether a condition is about nothing but which queues are empty.
func testsOnlyEmpty(cond *ir.Expr) bool {
	if family := cond.Op.Family(); family != ir.Logic && family != ir.Choices {
		return cond.Op == ir.OpEmpty
	}
	return !slices.ContainsFunc(cond.Args, func(e *ir.Expr) bool { return !testsOnlyEmpty(e) })
}

// anyWithin reports whether test holds for e or anything under it, with a memo.
func anyWithin(e *ir.Expr, memo map[*ir.Expr]bool, test func(*ir.Expr) bool) bool {
	holds, known := memo[e]
	if !known {
		holds = test(e)
		for _, a := range e.Args {
			holds = holds || anyWithin(a, memo, test)
		}
		memo[e] = holds
	}
	return holds
}

// canDecideStall reports whether e can decide a stall: it is ready early, needs no stall itself, is
// synthesised, and has a defined value.
func (s *stallFinder) canDecideStall(e *ir.Expr, exact bool) bool {
	return s.timer.time(e) <= earlyTime && len(s.expr(e, false)) == 0 &&
		!anyWithin(e, s.ghosts, s.plan.readsGhost) && (exact || !anyWithin(e, s.undefined, s.plan.mayBeUndefined))
}

// mayBeUndefined reports whether e itself reads what has a value only on some paths.
func (p *Plan) mayBeUndefined(e *ir.Expr) bool {
	role := p.Signals[e.Var].Role
	return e.Op == ir.OpTaken || e.Op == ir.OpHead || e.Var != nil && e.Var.Local || role == Single || role == Second || role == PromiseHead || role == RAMPort || !indexIsSafe(e)
}

func indexIsSafe(e *ir.Expr) bool {
	return e.Index() == nil || ir.Range{Hi: int64(e.ArrayLen() - 1)}.Covers(e.Index().Range)
}

// either combines the waits of two alternatives: the first applies if cond holds, and the second if not.
func (s *stallFinder) either(cond *ir.Expr, exact bool, alternatives func(exact bool) (a, b waits)) waits {
	if !s.canDecideStall(cond, exact) {
		return s.union(s.expr(cond, exact), s.union(alternatives(false)))
	}
	a, b := alternatives(exact)
	narrowed := combine(a, b, func(a, b *ir.Expr) *ir.Expr { return s.x.Mux(cond, a, b) })
	for i, one := range narrowed {
		// An empty queue is seldom stale.
		if signal := s.plan.Signals[one.flag.Var]; signal.Role == Stale && one.flag.Index() != nil &&
			one.when == s.x.Not(s.x.Share(ir.ReadQueue(ir.OpEmpty, signal.Queue, one.flag.Index(), 0, 0))) {
			narrowed[i].when = ir.True
		}
	}
	return narrowed
}

func (s *stallFinder) body(body []ir.Stmt, exact bool) (all waits) {
	for _, stmt := range body {
		exact := exact
		switch stmt := stmt.(type) {
		case *ir.If:
			all = s.union(all, s.either(stmt.Cond, exact, func(exact bool) (a, b waits) {
				return s.body(stmt.Then, exact), s.body(stmt.Else, exact)
			}))
			continue
		case *ir.Assign:
			// A piece of a slow expression is computed even when the statement that it came from won't need it.
			exact = exact && !s.plan.temps[stmt.Var]
		case *ir.Pop, *ir.Take:
			q, index := queueOf(stmt)
			if pop, ok := stmt.(*ir.Pop); ok && s.plan.IsLate(pop) {
				all = s.union(all, s.flagAt(Stale, q, index, exact))
			} else {
				all = s.union(all, s.readyToPop(q, index, exact))
			}
		case *ir.Push:
			if m := s.plan.Memories[stmt.Queue]; stmt.Queue.Sorted {
				all = s.union(all, s.flagAt(Crowded, stmt.Queue, stmt.Index, exact))
			} else if m.Bytes && m.LatePops && !m.PushWhileStale {
				all = s.union(all, s.flagAt(Stale, stmt.Queue, stmt.Index, exact))
			}
		case *Rewrite:
			if m := s.plan.Memories[stmt.Queue]; !m.Ring {
				all = s.union(all, s.flagAt(Loading, stmt.Queue, nil, exact))
			} else if m.LatePops {
				all = s.union(all, s.flagAt(Stale, stmt.Queue, stmt.Index, exact))
			}
		case *ir.Loop, *ir.Break, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert, *Goto:
		default:
			panic(ir.Unhandled(stmt))
		}
		for _, e := range Operands(stmt) {
			all = s.union(all, s.expr(e, exact))
		}
	}
	return all
}

func (s *stallFinder) expr(e *ir.Expr, exact bool) waits {
	all, known := s.memo[context{e, exact}]
	if known {
		return all
	}
	switch e.Op {
	case ir.OpAnd, ir.OpOr, ir.OpMux:
		// An empty queue is seldom stale, so a test for emptiness would save few stalls for its logic.
		if e.Op != ir.OpMux && testsOnlyEmpty(e.Args[0]) {
			if all = s.expr(e.Args[1], false); !slices.ContainsFunc(all, func(one wait) bool { return one.flag.Index() == nil }) && len(s.expr(e.Args[0], false)) == 0 {
				break
			}
		}
		all = s.either(e.Args[0], exact, func(exact bool) (a, b waits) {
			switch a = s.expr(e.Args[1], exact); e.Op {
			case ir.OpAnd:
				return a, nil
			case ir.OpOr:
				return nil, a
			}
			return a, s.expr(e.Args[2], exact)
		})
	default:
		for _, a := range e.Args {
			all = s.union(all, s.expr(a, exact))
		}
	}
	switch m, signal := s.plan.Memories[e.Queue], s.plan.Signals[e.Var]; {
	case signal.Role == Second && !signal.Queue.Sorted:
		all = s.union(all, s.readyToPop(signal.Queue, e.Index(), exact))
	case m.Ring && (!m.LatePops || e.Op != ir.OpHead && e.Op != ir.OpBytes):
	case m.Ring, e.Op == ir.OpHead:
		all = s.union(all, s.flagAt(Stale, e.Queue, e.Index(), exact))
	case !m.SameCycleTotals && (e.Op == ir.OpBytes || e.Op == ir.OpCount):
		all = s.union(all, s.flagAt(Busy, e.Queue, e.Index(), exact))
	}
	s.memo[context{e, exact}] = all
	return all
}

func (s *stallFinder) readyToPop(q *ir.Queue, index *ir.Expr, exact bool) waits {
	return s.union(s.flagAt(Stale, q, index, exact), s.flagAt(Refilling, q, index, exact))
}

// flagAt waits for the flag of one queue if its index is known in time, and otherwise for that of every queue.
func (s *stallFinder) flagAt(role Role, q *ir.Queue, index *ir.Expr, exact bool) waits {
	if !s.plan.Memories[q].Raises(role, q) {
		return nil
	}
	if index != nil && s.canDecideStall(index, exact) {
		if flag := s.flag(role, q, index); exact || indexIsSafe(flag) {
			return waits{{flag, ir.True}}
		}
	}
	return waits{{s.flag(role, q, nil), ir.True}}
}
