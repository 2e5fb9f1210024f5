package steps

import (
	"cmp"
	"slices"

	"github.com/qdc/qdc/ir"
)

// A statement is often too slow only because a late condition chooses an operand of its arithmetic.
// It can still fit the step if the arithmetic is done for both outcomes, and the condition chooses a result.

// maxSpeculatedBits is the most bits of adders and comparators that one operand may gain in that way.
const maxSpeculatedBits = 140

// speculate returns stmt with each late operand replaced by an equal one that is in time, if there is one.
func (s *scheduler) speculate(stmt ir.Stmt) ir.Stmt {
	margins, i := s.margins(stmt), -1
	return ir.MapOperands(stmt, func(e *ir.Expr) *ir.Expr {
		i++
		deadline := s.period - margins[i]
		if s.timer.time(e) <= deadline || s.timer.isBlocked(e) {
			return e
		}
		helps := func(other *ir.Expr, mostBits int) bool {
			return s.timer.time(other) <= deadline && s.arithmeticBits(other)-s.arithmeticBits(e) <= mostBits
		}
		for _, cond := range s.lateConditions(e) {
			if both := s.x.Mux(cond, s.replacing(e, cond, ir.True), s.replacing(e, cond, ir.False)); helps(both, maxSpeculatedBits) {
				return both
			}
		}
		// A test of a wide head can be made for each ring. That also saves the choice among the heads.
		if head := s.chosenHead(e); head != nil && e.Bool && indexIsSafe(head) {
			if each := s.forEachIndex(e, head.Index(), 0, head.ArrayLen()); helps(each, (head.ArrayLen()-1)*maxSpeculatedBits) {
				return each
			}
		}
		return e
	})
}

// lateConditions lists the conditions that choose between words within e, the latest first.
func (s *scheduler) lateConditions(e *ir.Expr) (conds []*ir.Expr) {
	e.Visit(func(part *ir.Expr) {
		if part.Op == ir.OpMux && !part.Bool && s.timer.time(part.Args[0]) > earlyTime && !slices.Contains(conds, part.Args[0]) {
			conds = append(conds, part.Args[0])
		}
	})
	slices.SortStableFunc(conds, func(a, b *ir.Expr) int { return cmp.Compare(s.timer.time(b), s.timer.time(a)) })
	return conds
}

// chosenHead returns a wide field that e reads of a ring whose index varies, or nil.
func (s *scheduler) chosenHead(e *ir.Expr) (head *ir.Expr) {
	e.Visit(func(part *ir.Expr) {
		if part.Op == ir.OpHead && s.plan.Memories[part.Queue].Ring && part.Index().Op != ir.OpConst && part.Range.Bits() > wideBits {
			head = part
		}
	})
	return head
}

// forEachIndex chooses among what e comes to for each value of an index, from one value up to another.
func (s *scheduler) forEachIndex(e, index *ir.Expr, from, to int) *ir.Expr {
	if to-from == 1 {
		return s.replacing(e, index, s.x.Int(int64(from)))
	}
	middle := (from + to) / 2
	return s.x.Mux(s.x.Apply(ir.OpLt, index, s.x.Int(int64(middle))), s.forEachIndex(e, index, from, middle), s.forEachIndex(e, index, middle, to))
}

// replacing returns what e comes to with one of its parts replaced.
func (s *scheduler) replacing(e, part, with *ir.Expr) *ir.Expr {
	done := map[*ir.Expr]*ir.Expr{part: with}
	var rebuild func(*ir.Expr) *ir.Expr
	rebuild = func(e *ir.Expr) *ir.Expr {
		if done[e] == nil {
			done[e] = s.x.rebuild(e, rebuild)
		}
		return done[e]
	}
	return rebuild(e)
}

// arithmeticBits is the width of all the adders and comparators in e. A multiplier counts as many.
func (s *scheduler) arithmeticBits(e *ir.Expr) (total int) {
	s.x.Expand(e).Visit(func(part *ir.Expr) {
		switch part.Op {
		case ir.OpAdd, ir.OpSub, ir.OpLt:
			total += max(part.Args[0].Range.Bits(), part.Args[1].Range.Bits())
		case ir.OpMul:
			total += maxSpeculatedBits + 1
		}
	})
	return total
}
