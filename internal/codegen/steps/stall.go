package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// staller works out when a step must wait for a memory, which takes a cycle to bring up a
// queue's head and totals after an operation.
//
// Waiting more often than needed is safe. So a condition or an index narrows the wait only
// if it is early enough to hold back the whole step, and sure to be defined. Past a
// condition that was left out, the context is no longer exact, and a local or a head may
// hold no value at all.
type staller struct {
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

func (s *staller) union(a, b waits) waits {
	if len(a) == 0 {
		return b
	}
	return combine(a, b, func(a, b *ir.Expr) *ir.Expr { return s.x.Any(a, b) })
}

// stall makes a step wait for what it reads.
func (s *scheduler) stall(step *Step) {
	st := &staller{s, step, map[context]waits{}, map[*ir.Expr]bool{}, map[*ir.Expr]bool{}}
	step.Stall = st.condition(st.opening(step.Body, nil))
	s.x.note(step.Stall, Origin{Pos: step.Pos})
}

func (s *staller) condition(all waits) *ir.Expr {
	var terms []*ir.Expr
	for _, one := range all {
		if one.flag.Index() == nil || all.when(s.x.Read(one.flag.Var, nil)) != ir.True {
			terms = append(terms, s.x.All(one.when, one.flag))
		}
	}
	return s.x.Any(terms...)
}

// opening is body for the statements before which the step has done nothing. There, a branch
// under a late condition can wait for itself, by coming back to the step. Settled is what has
// been waited for already.
func (s *staller) opening(body []ir.Stmt, settled waits) waits {
	branch, ok := body[0].(*ir.If)
	if !ok || len(body) > 1 {
		return s.body(body, true)
	}
	if s.usable(branch.Cond, true) {
		return s.either(branch.Cond, true, func(bool) (a, b waits) {
			return s.opening(branch.Then, settled), s.opening(branch.Else, settled)
		})
	}
	own := s.expr(branch.Cond, true)
	settled = s.union(settled, own)
	for _, side := range []*[]ir.Stmt{&branch.Then, &branch.Else} {
		more := slices.DeleteFunc(slices.Clone(s.opening(*side, settled)), func(one wait) bool { return s.covers(settled, one) })
		if stall := s.condition(more); stall != ir.False {
			s.x.note(stall, Origin{Pos: branch.Pos})
			*side = []ir.Stmt{&ir.If{Cond: stall, Then: []ir.Stmt{&Goto{Step: s.step}}, Else: *side}}
		}
	}
	return own
}

// covers reports whether some waits leave nothing of another.
func (s *staller) covers(all waits, one wait) bool {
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
	return cond.Op == ir.OpEmpty || cond.Op >= ir.OpNot && !slices.ContainsFunc(cond.Args, func(e *ir.Expr) bool { return !testsOnlyEmpty(e) })
}

// holdsBelow reports whether test holds for e or anything under it, with a memo.
func holdsBelow(e *ir.Expr, memo map[*ir.Expr]bool, test func(*ir.Expr) bool) bool {
	holds, known := memo[e]
	if !known {
		holds = test(e)
		for _, a := range e.Args {
			holds = holds || holdsBelow(a, memo, test)
		}
		memo[e] = holds
	}
	return holds
}

func (s *staller) usable(e *ir.Expr, exact bool) bool {
	isGhost := func(e *ir.Expr) bool {
		return e.Var != nil && s.plan.IsGhostVar(e.Var) || e.Op == ir.OpTaken && s.plan.IsGhostField(e.Queue, e.Field)
	}
	mayBeUndefined := func(e *ir.Expr) bool {
		return e.Op == ir.OpTaken || e.Var != nil && (e.Var.Local || s.plan.Signals[e.Var].Role == Single) || !indexIsSafe(e)
	}
	return s.timer.time(e) <= earlyTime && len(s.expr(e, false)) == 0 &&
		!holdsBelow(e, s.ghosts, isGhost) && (exact || !holdsBelow(e, s.undefined, mayBeUndefined))
}

func indexIsSafe(e *ir.Expr) bool {
	return e.Index() == nil || ir.Range{Hi: int64(ArrayLen(e) - 1)}.Covers(e.Index().Range)
}

// either is the waits of cond, of the first alternative where it holds, and of the second where it doesn't.
func (s *staller) either(cond *ir.Expr, exact bool, alternatives func(exact bool) (a, b waits)) waits {
	if !s.usable(cond, exact) {
		return s.union(s.expr(cond, exact), s.union(alternatives(false)))
	}
	a, b := alternatives(exact)
	narrowed := combine(a, b, func(a, b *ir.Expr) *ir.Expr { return s.x.Mux(cond, a, b) })
	for i, one := range narrowed {
		// An empty queue is never stale.
		if signal := s.plan.Signals[one.flag.Var]; signal.Role == Stale && one.flag.Index() != nil &&
			one.when == s.x.Not(s.x.Share(ir.ReadQueue(ir.OpEmpty, signal.Queue, one.flag.Index(), 0, 0))) {
			narrowed[i].when = ir.True
		}
	}
	return narrowed
}

func (s *staller) body(body []ir.Stmt, exact bool) (all waits) {
	for _, stmt := range body {
		exact := exact
		switch stmt := stmt.(type) {
		case *ir.If:
			all = s.union(all, s.either(stmt.Cond, exact, func(exact bool) (a, b waits) {
				return s.body(stmt.Then, exact), s.body(stmt.Else, exact)
			}))
			continue
		case *ir.Assign:
			// A piece is computed whether or not its statement will look at it.
			exact = exact && !s.plan.temps[stmt.Var]
		case *ir.Pop, *ir.Take:
			q, index := queueOf(stmt)
			all = s.union(all, s.flagAt(Stale, q, index, exact))
		case *Rewrite:
			all = s.union(all, s.flagAt(Loading, stmt.Queue, nil, exact))
		}
		for _, e := range Operands(stmt) {
			all = s.union(all, s.expr(e, exact))
		}
	}
	return all
}

func (s *staller) expr(e *ir.Expr, exact bool) waits {
	all, known := s.memo[context{e, exact}]
	if known {
		return all
	}
	switch e.Op {
	case ir.OpAnd, ir.OpOr, ir.OpMux:
		// An empty queue is never stale, so such a test would narrow little.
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
	if e.Op == ir.OpHead {
		all = s.union(all, s.flagAt(Stale, e.Queue, e.Index(), exact))
	} else if m := s.plan.Memories[e.Queue]; !m.Prompt && (e.Op == ir.OpBytes || e.Op == ir.OpCount && !m.Ring) {
		all = s.union(all, s.flagAt(Busy, e.Queue, e.Index(), exact))
	}
	s.memo[context{e, exact}] = all
	return all
}

// flagAt waits for one queue's flag if the index will do, and otherwise for any queue's.
func (s *staller) flagAt(role Role, q *ir.Queue, index *ir.Expr, exact bool) waits {
	if index != nil && s.usable(index, exact) {
		if flag := s.flag(role, q, index); exact || indexIsSafe(flag) {
			return waits{{flag, ir.True}}
		}
	}
	return waits{{s.flag(role, q, nil), ir.True}}
}
