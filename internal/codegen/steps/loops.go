package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// leaveLoop sends the group that has reached the end of a loop's body round again, and
// returns the one that goes on after the loop.
func (s *scheduler) leaveLoop(base *pathGroup, loop *node, again *pathGroup, broken []*pathGroup) *pathGroup {
	if again != nil {
		s.goRound(again, loop, s.firstTest(loop))
	}
	return s.merge(base, broken...)
}

// loopTest is a loop's first test. The loop ends unless stays holds.
type loopTest struct {
	node  *node
	stays *ir.Expr
	// endsHandler says that nothing follows, so that a copy of the way out costs next to nothing.
	endsHandler bool
}

// goRound ends the step for a group at the end of a loop's body. It first makes the loop's test, if
// that fits, which saves the cycle that would only find the loop over.
func (s *scheduler) goRound(a *pathGroup, loop *node, test loopTest) {
	if test.endsHandler && len(a.parts) > 0 {
		// The test is simpler, and so sooner ready, on each path alone.
		for _, part := range a.parts {
			s.goRound(part, loop, test)
		}
		return
	}
	if test.stays != nil {
		early := &ir.If{At: ir.At{Pos: test.node.stmt.Position()}, Cond: s.newForwarder(a).read(test.stays)}
		if early.Cond.Op != ir.OpConst && s.fits(a, test.node, early) {
			s.x.note(early.Cond, Origin{Pos: early.Pos})
			a.add(early)
			s.exitingEarly = true
			s.finish(a.branch(s.x.Not(early.Cond), &early.Else), place{node: loop.first}, loop)
			s.exitingEarly = false
			a = a.branch(early.Cond, &early.Then)
		}
	}
	s.cut(a, loop.start())
}

// firstTest returns the test that is worth making early, or the zero loopTest.
func (s *scheduler) firstTest(loop *node) loopTest {
	var before []ir.Stmt
	first := loop.first
	for ; first != nil && (first.ghost || s.countsTurns(first.stmt)); first = first.next {
		before = append(before, first.stmt)
	}
	if first == nil || s.exitingEarly || s.opts.Unoptimized || len(first.parts) > 0 {
		return loopTest{}
	}
	test := s.asLoopTest(first)
	if test.stays == nil || slices.ContainsFunc(before, func(stmt ir.Stmt) bool { return changes(stmt, test.stays) }) {
		return loopTest{}
	}
	return test
}

// countsTurns reports whether a statement is of a kind that keeps a loop within its stated bound.
func (s *scheduler) countsTurns(stmt ir.Stmt) bool {
	if test, ok := stmt.(*ir.If); ok {
		_, breaks := s.onlyStatement(test.Then).(*ir.Break)
		return breaks && len(test.Else) == 0
	}
	store, ok := stmt.(*ir.Assign)
	return ok && store.Var.Local && !s.plan.temps[store.Var]
}

// asLoopTest recognises a statement that can end a loop. What
// follows a while is copied into the step, so of its condition only a first term that reads no queue is used.
func (s *scheduler) asLoopTest(first *node) loopTest {
	test, ok := first.stmt.(*ir.If)
	if !ok {
		return loopTest{}
	}
	if _, returns := s.onlyStatement(test.Then).(*ir.Return); returns {
		return loopTest{first, s.x.Not(test.Cond), true}
	}
	cond, readsQueue := test.Cond, false
	for cond.Op == ir.OpAnd {
		cond = cond.Args[0]
	}
	cond.Visit(func(e *ir.Expr) { readsQueue = readsQueue || e.Queue != nil })
	if _, breaks := s.onlyStatement(test.Else).(*ir.Break); !breaks || readsQueue {
		return loopTest{}
	}
	return loopTest{node: first, stays: cond}
}

// onlyStatement returns the one real statement of body, if that is all that it has.
func (s *scheduler) onlyStatement(body []ir.Stmt) ir.Stmt {
	if kept := slices.DeleteFunc(slices.Clone(body), s.plan.IsGhost); len(kept) == 1 {
		return kept[0]
	}
	return nil
}
