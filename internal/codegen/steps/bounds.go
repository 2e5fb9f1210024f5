package steps

import "github.com/qdc/qdc/ir"

// withoutClamp drops a saturation that the group's conditions rule out, as in a store of credit - length
// where the credit has been found not to be negative.
func (r *forwarder) withoutClamp(e *ir.Expr) *ir.Expr {
	if e.Op != ir.OpMin && e.Op != ir.OpMax || e.IsBound() || e.Args[1].Op != ir.OpConst {
		return e
	}
	if known := r.rangeOf(e.Args[0]); e.Range.Covers(known) && known.Lo <= known.Hi {
		return r.x.Share(ir.Wrap(e.Args[0], e.Range, false))
	}
	return e
}

// rangeOf returns the range of a sum or a difference, given the group's comparisons of its operands.
func (r *forwarder) rangeOf(e *ir.Expr) ir.Range {
	known := e.Range
	if e.Op == ir.OpAdd || e.Op == ir.OpSub {
		known = ir.Apply(e.Op, &ir.Expr{Op: ir.OpVar, Range: r.rangeOf(e.Args[0])}, &ir.Expr{Op: ir.OpVar, Range: r.rangeOf(e.Args[1])}).Range
	}
	for _, cond := range r.group.path {
		known = narrowed(known, e, cond, true)
	}
	return known
}

// narrowed cuts the range of e down by a condition that is known to hold, or not to.
func narrowed(known ir.Range, e, cond *ir.Expr, holds bool) ir.Range {
	switch {
	case cond.Op == ir.OpNot:
		return narrowed(known, e, cond.Args[0], !holds)
	case cond.Op == ir.OpAnd && holds, cond.Op == ir.OpOr && !holds:
		return narrowed(narrowed(known, e, cond.Args[0], holds), e, cond.Args[1], holds)
	case cond.Op != ir.OpLt && cond.Op != ir.OpLe:
		return known
	}
	low, high, gap := cond.Args[0], cond.Args[1], ir.Truth(holds == (cond.Op == ir.OpLt)).Value
	if !holds {
		low, high = high, low
	}
	switch e {
	case high:
		known.Lo = max(known.Lo, low.Range.Lo+gap)
	case low:
		known.Hi = min(known.Hi, high.Range.Hi-gap)
	}
	return known
}
