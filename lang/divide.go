package lang

import (
	"maps"
	"math/bits"
	"slices"

	"github.com/qdc/qdc/ir"
)

// divisor is the right side of a division whose range alone doesn't show it to be above zero.
type divisor struct {
	value *ir.Expr
	pos   ir.Pos
}

const divisorAdvice = "test it first with `if`, or bound it with max"

// divide is a handler's / or %. Both round down.
func (c *compiler) divide(remainder bool, x, y *ir.Expr, pos ir.Pos) *ir.Expr {
	shift := bits.TrailingZeros64(uint64(y.Value))
	switch {
	case y.Range.Hi <= 0:
		c.errorf(pos, "got a divisor of %s, want one above zero", describeRange(y.Range))
		return nil
	case y.Op != ir.OpConst || y.Value != 1<<shift:
	case !remainder:
		return ir.Apply(ir.OpShr, x, ir.Int(int64(shift)))
	case shift == 0:
		return ir.Int(0)
	default:
		return ir.Wrap(x, ir.Unsigned(shift), false)
	}
	if !ir.Signed(maxWidth + 1).Covers(x.Range) {
		c.errorf(pos, "the dividend could pass %d bits; bound it with min, or narrow its type", maxWidth)
		return nil
	}
	if y.Range.Lo <= 0 {
		// checkDivisors shows that this max changes nothing. It gives the operand its range.
		bounded := &ir.Expr{Op: ir.OpMax, Args: []*ir.Expr{y, ir.Int(1)}, Range: ir.Range{Lo: 1, Hi: y.Range.Hi}}
		c.divisors[bounded], y = divisor{y, pos}, bounded
	}
	if remainder {
		return ir.Apply(ir.OpMod, x, y)
	}
	return ir.Apply(ir.OpDiv, x, y)
}

// floors are the least values that some expressions are known to have, by their text.
type floors map[string]floorOf

type floorOf struct {
	expr  *ir.Expr
	least int64
}

// checkDivisors shows that each divisor in body is above zero. It goes by the conditions around
// the division, by what was last assigned, and by the present values of the parameters. Those can
// be trusted, because a change of a parameter compiles the program again.
func (c *compiler) checkDivisors(body []ir.Stmt) {
	if len(c.divisors) > 0 {
		c.divisorsIn(body, floors{})
	}
}

// divisorsIn checks some statements, and returns what is known after them.
func (c *compiler) divisorsIn(body []ir.Stmt, known floors) floors {
	for _, s := range body {
		for _, e := range ir.Operands(s) {
			c.divisorsOf(e, known)
		}
		if branch, ok := s.(*ir.If); ok {
			then := c.divisorsIn(branch.Then, c.assuming(known, branch.Cond, true))
			otherwise := c.divisorsIn(branch.Else, c.assuming(known, branch.Cond, false))
			known = then.meet(ir.FallsThrough(branch.Then), otherwise, ir.FallsThrough(branch.Else))
			continue
		}
		before := known
		known = maps.Clone(known)
		ir.Walk([]ir.Stmt{s}, known.forget)
		if loop, ok := s.(*ir.Loop); ok {
			c.divisorsIn(loop.Body, known)
		} else if store, ok := s.(*ir.Assign); ok && store.Index == nil && !store.Value.Bool {
			known.learn(ir.ReadVar(store.Var, nil), c.rangeOf(store.Value, before).Lo)
		}
	}
	return known
}

func (c *compiler) divisorsOf(e *ir.Expr, known floors) {
	if d, ok := c.divisors[e]; ok {
		if least := c.rangeOf(d.value, known).Lo; least <= 0 {
			c.errorf(d.pos, "the divisor could be %d%s; %s", least, c.valuesOf(c.paramsOf(d.value)), divisorAdvice)
		}
	}
	for i, a := range e.Args {
		switch {
		case i > 0 && (e.Op == ir.OpAnd || e.Op == ir.OpOr):
			c.divisorsOf(a, c.assuming(known, e.Args[0], e.Op == ir.OpAnd))
		case i > 0 && e.Op == ir.OpMux:
			c.divisorsOf(a, c.assuming(known, e.Args[0], i == 1))
		case i%2 == 1 && e.Op == ir.OpLeast:
			c.divisorsOf(a, c.assuming(known, e.Args[i-1], true))
		default:
			c.divisorsOf(a, known)
		}
	}
}

// paramsOf lists the parameters behind the words that e reads.
func (c *compiler) paramsOf(e *ir.Expr) paramSet {
	params := paramSet{}
	e.Visit(func(part *ir.Expr) {
		if part.Op == ir.OpParam {
			maps.Copy(params, c.globals[part.Param.Name].uses)
		}
	})
	return params
}

// rangeOf is the range of e, given what is known and the present values of the parameters.
func (c *compiler) rangeOf(e *ir.Expr, known floors) ir.Range {
	r := e.Range
	switch {
	case e.Op == ir.OpParam:
		words := c.globals[e.Param.Name].words
		if word := e.Index(); word != nil && word.Op == ir.OpConst {
			words = words[word.Value:][:1]
		}
		r = ir.Range{Lo: slices.Min(words), Hi: slices.Max(words)}
	case e.Op == ir.OpMux:
		r = c.rangeOf(e.Args[1], c.assuming(known, e.Args[0], true)).Join(c.rangeOf(e.Args[2], c.assuming(known, e.Args[0], false)))
	case e.Op.Family() == ir.Arithmetic || e.Op == ir.OpWrap:
		var operands []*ir.Expr
		for _, a := range e.Args {
			operands = append(operands, ir.Input(ir.OpNow, c.rangeOf(a, known)))
		}
		r = e.WithArgs(operands).Range
	}
	if floor, ok := known[e.String()]; ok {
		// A condition can rule out a parameter's present value. The code under it then doesn't run.
		r.Lo = min(max(r.Lo, floor.least), e.Range.Hi)
		r.Hi = max(r.Hi, r.Lo)
	}
	return r
}

// assuming adds what follows from a condition's having some truth.
func (c *compiler) assuming(known floors, cond *ir.Expr, holds bool) floors {
	switch {
	case cond.Op == ir.OpNot:
		return c.assuming(known, cond.Args[0], !holds)
	case cond.Op == ir.OpAnd && holds, cond.Op == ir.OpOr && !holds:
		return c.assuming(c.assuming(known, cond.Args[0], holds), cond.Args[1], holds)
	case cond.Op == ir.OpEmpty && !holds:
		known = maps.Clone(known)
		known.learn(ir.ReadQueue(ir.OpCount, cond.Queue, cond.Index(), 0, c.prog.Depth), 1)
		return known
	case cond.Op.Family() != ir.Comparisons:
		return known
	}
	known = maps.Clone(known)
	below := func(low, high *ir.Expr, gap int64) {
		known.learn(high, c.rangeOf(low, known).Lo+gap)
		known.learn(ir.Apply(ir.OpSub, high, low), gap)
	}
	a, b := cond.Args[0], cond.Args[1]
	switch strict := ir.Truth(cond.Op == ir.OpLt).Value; {
	case (cond.Op == ir.OpLt || cond.Op == ir.OpLe) && holds:
		below(a, b, strict)
	case cond.Op == ir.OpLt || cond.Op == ir.OpLe:
		below(b, a, 1-strict)
	case (cond.Op == ir.OpEq) == holds:
		below(a, b, 0)
		below(b, a, 0)
	case b.IsConst(c.rangeOf(a, known).Lo):
		below(b, a, 1)
	case a.IsConst(c.rangeOf(b, known).Lo):
		below(a, b, 1)
	}
	return known
}

func (f floors) learn(e *ir.Expr, least int64) {
	if old, ok := f[e.String()]; least > e.Range.Lo && (!ok || least > old.least) {
		f[e.String()] = floorOf{e, least}
	}
}

// forget drops what a statement could make untrue.
func (f floors) forget(s ir.Stmt) {
	q, _ := ir.QueueOf(s)
	store, stores := s.(*ir.Assign)
	maps.DeleteFunc(f, func(_ string, known floorOf) (stale bool) {
		known.expr.Visit(func(e *ir.Expr) { stale = stale || q != nil && e.Queue == q || stores && e.Var == store.Var })
		return stale
	})
}

// meet is what is known where two paths join. One that isn't live doesn't get there.
func (f floors) meet(live bool, other floors, otherLive bool) floors {
	switch {
	case !live:
		return other
	case !otherLive:
		return f
	}
	both := floors{}
	for text, a := range f {
		if b, ok := other[text]; ok {
			both[text] = floorOf{a.expr, min(a.least, b.least)}
		}
	}
	return both
}
