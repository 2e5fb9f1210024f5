package lang

import (
	"slices"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// pick lowers the head of `if let`. It returns whether a candidate was found, and which.
func (c *compiler) pick(n parser.IPickContext) (found, choice *ir.Expr) {
	mode, pos, b := n.GetOrder().GetText(), posOf(n), n.Binder()
	if mode == "first" && (n.GetFilter() == nil || n.GetKey() != nil) {
		c.errorf(tokenPos(n.GetOrder()), "first takes `where CONDITION` and no `by`")
		return nil, nil
	}
	if mode != "first" && n.GetKey() == nil {
		c.errorf(tokenPos(n.GetOrder()), "%s needs `by KEY`", mode)
		return nil, nil
	}
	outer := c.restriction
	c.restriction = pickRestriction
	defer func() { c.restriction = outer }()

	bound := func(n parser.IExprContext) *ir.Expr {
		return c.dynamic(c.as(c.eval(n), numberKind, posOf(n)), posOf(n))
	}
	c.inPickRange = true
	from, to := bound(b.GetFrom()), bound(b.GetTo())
	c.inPickRange = false
	if from == nil || to == nil {
		return nil, nil
	}
	within, last := ir.OpLe, to.Range.Hi
	if b.GetDots().GetText() == ".." {
		within, last = ir.OpLt, last-1
	}
	first := from.Range.Lo
	if last < first {
		return ir.False, nil
	}
	if uint64(last-first) >= ir.MaxClasses {
		c.errorf(posOf(b), "the range could run from %d to %d, past the limit of %d candidates; bound it with min", first, last, ir.MaxClasses)
		return nil, nil
	}
	var args []*ir.Expr
	var points []int // of each key, if it is fixed-point
	for i := first; i <= last; i++ {
		inRange := ir.Apply(ir.OpAnd, ir.Apply(ir.OpLe, from, ir.Int(i)), ir.Apply(within, ir.Int(i), to))
		candidate, point := c.candidate(n, i, value{kind: boolKind, expr: inRange})
		if candidate == nil {
			return nil, nil
		}
		args, points = append(args, candidate...), append(points, point)
	}
	for i, point := range points {
		if finest := slices.Max(points); point < finest {
			if args[2*i+1] = c.rescale(args[2*i+1], point, finest, pos); args[2*i+1] == nil {
				return nil, nil
			}
		}
	}
	op := ir.OpLeast
	if mode == "first" {
		op = ir.OpFirst
	}
	position := c.pin(len(c.out.body), n.Name().GetText()+"_position", ir.Number, ir.Apply(op, args...), pos)
	found = ir.Apply(ir.OpNe, position, ir.Int(last-first+1))
	return found, ir.Apply(ir.OpAdd, ir.AtMost(position, ir.Int(last-first)), ir.Int(first))
}

const pickRestriction = "the range, condition or key of a pick"

// candidate returns the condition for i, and then its key if there is one.
func (c *compiler) candidate(n parser.IPickContext, i int64, eligible value) (args []*ir.Expr, point int) {
	pos := posOf(n)
	if filter := n.GetFilter(); filter != nil {
		eligible = c.connect(true, eligible, pos, func() value {
			return c.as(c.evalWith(n.Binder(), i, filter), boolKind, posOf(filter))
		})
	}
	cond := c.dynamic(eligible, pos)
	switch {
	case cond == nil:
		return nil, 0
	case n.GetKey() == nil:
		return []*ir.Expr{cond}, 0
	}
	// The key may read a head that only the condition shows to be there.
	key := c.choose(eligible, pos, func() value { return c.evalWith(n.Binder(), i, n.GetKey()) }, func() value { return known(numberKind, 0) })
	if key.kind == boolKind {
		c.errorf(posOf(n.GetKey()), "got a bool, want a number to order by")
		return nil, 0
	}
	if key.fixed != nil {
		key, point = value{kind: key.kind, expr: key.expr}, key.fixed.bits
	}
	e := c.dynamic(key, posOf(n.GetKey()))
	if e == nil {
		return nil, 0
	}
	// OpLeast itself evaluates a key only where its condition holds.
	if e.Op == ir.OpMux && e.Args[0] == cond {
		e = e.Args[1]
	} else if e.Op == ir.OpMux && cond.Op == ir.OpNot && e.Args[0] == cond.Args[0] {
		e = e.Args[2]
	}
	if n.GetOrder().GetText() == "greatest" {
		e = ir.Apply(ir.OpSub, ir.Int(0), e)
	}
	return []*ir.Expr{cond, e}, point
}
