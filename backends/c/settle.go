package c

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// prepare leaves the promises to the model, but keeps the limits, because they guard memory. It also
// settles the conditions that can go only one way, of which C compilers would warn.
func prepare(prog *ir.Program) *ir.Program {
	settled := ir.Substitute(settle)
	return prog.MapHandlers(func(h *ir.Handler) {
		h.Body = ir.Rewrite(h.Body, func(s ir.Stmt) []ir.Stmt {
			if check, ok := s.(*ir.Assert); ok && !check.Promise.Fatal {
				return nil
			}
			return []ir.Stmt{ir.MapOperands(s, settled)}
		})
	})
}

func settle(e *ir.Expr) *ir.Expr {
	switch {
	case e.Op == ir.OpEmpty:
		// C has this as a comparison, which can overlap with others.
		return ir.Apply(ir.OpEq, &ir.Expr{Op: ir.OpCount, Queue: e.Queue, Args: e.Args, Range: ir.Unsigned(30)}, ir.Int(0))
	case e.Op.Family() == ir.Comparisons && same(e.Args[0], e.Args[1]):
		return ir.Truth(e.Op == ir.OpEq || e.Op == ir.OpLe)
	case (e.Op == ir.OpEq || e.Op == ir.OpNe) && (neverEqual(e.Args[0], e.Args[1]) || neverEqual(e.Args[1], e.Args[0])):
		return ir.Truth(e.Op == ir.OpNe)
	case e.Op == ir.OpAnd || e.Op == ir.OpOr:
		// C has a chain with no brackets, so any two of its terms can end up side by side.
		for _, a := range termsOf(e.Args[0], e.Op) {
			for _, b := range termsOf(e.Args[1], e.Op) {
				if opposes(a, b) || opposes(b, a) || settleBounds(e.WithArgs([]*ir.Expr{a, b})).IsConst(ir.Truth(e.Op == ir.OpOr).Value) {
					return ir.Truth(e.Op == ir.OpOr)
				}
			}
		}
		return settleBounds(e)
	}
	return e
}

func termsOf(e *ir.Expr, op ir.Op) []*ir.Expr {
	if e.Op != op {
		return []*ir.Expr{e}
	}
	return append(termsOf(e.Args[0], op), termsOf(e.Args[1], op)...)
}

func opposes(a, b *ir.Expr) bool { return a.Op == ir.OpNot && same(a.Args[0], b) }

func same(a, b *ir.Expr) bool {
	if a == b {
		return true
	}
	if a.Op != b.Op || a.Value != b.Value || a.Op == ir.OpWrap && a.Range != b.Range || a.Param != b.Param || a.Var != b.Var || a.Queue != b.Queue || a.Field != b.Field {
		return false
	}
	commutes := slices.Contains([]ir.Op{ir.OpAdd, ir.OpMul, ir.OpBitAnd, ir.OpBitOr, ir.OpBitXor}, a.Op)
	return slices.EqualFunc(a.Args, b.Args, same) || commutes && same(a.Args[0], b.Args[1]) && same(a.Args[1], b.Args[0])
}

// neverEqual reports whether e is a mask that rules out the constant's bits.
func neverEqual(e, constant *ir.Expr) bool {
	return constant.Op == ir.OpConst && slices.ContainsFunc(e.Args, func(mask *ir.Expr) bool {
		return mask.Op == ir.OpConst && (e.Op == ir.OpBitAnd && constant.Value&^mask.Value != 0 || e.Op == ir.OpBitOr && mask.Value&^constant.Value != 0)
	})
}

// settleBounds settles two comparisons of one value with constants, such as x < 3 && x > 5,
// by trying the values around each constant.
func settleBounds(e *ir.Expr) *ir.Expr {
	var subjects []*ir.Expr
	var trials []int64
	for _, test := range e.Args {
		if test.Op == ir.OpNot {
			test = test.Args[0]
		}
		if test.Op.Family() != ir.Comparisons {
			return e
		}
		for _, side := range test.Args {
			if side.Op == ir.OpConst {
				trials = append(trials, side.Value-1, side.Value, side.Value+1)
			} else {
				subjects = append(subjects, side)
			}
		}
	}
	if len(subjects) != 2 || !same(subjects[0], subjects[1]) {
		return e
	}
	outcomes := map[bool]bool{}
	for _, trial := range trials {
		outcomes[ir.Substitute(func(part *ir.Expr) *ir.Expr {
			if same(part, subjects[0]) {
				return ir.Int(trial)
			}
			return part
		})(e).IsConst(1)] = true
	}
	if len(outcomes) == 1 {
		return ir.Truth(outcomes[true])
	}
	return e
}
