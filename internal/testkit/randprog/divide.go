package randprog

import "github.com/qdc/qdc/ir"

// division divides by a value that the compiler can show to be above zero, in one of the ways that it knows.
func (g *generator) division(u unit, depth int) expr {
	symbol, divisorUnit := "/", count
	if g.oneIn(2) {
		symbol, divisorUnit = "%", u
	}
	// The dividend comes between a divisor's test and its use, so it must change nothing.
	a := g.pure(u, depth)
	if a = g.bound(u, a, ir.Signed(oneOf(g, 9, 20, 33, 62))); !a.dynamic {
		// A quotient of known values would stay a fraction.
		a = binary(a, "max", convert(u, remainder(count, convert(count, g.now()), 3)))
	}
	switch v := oneOf(g, g.globals...); g.IntN(4) {
	case 0:
		return divide(a, symbol, literal(divisorUnit, oneOf[int64](g, 3, 5, 7, 10, 1000, 1514, 1<<32+1)))
	case 1:
		q := oneOf(g, g.memories...).member(0)
		return choice(q.empty(), literal(u, 0), divide(a, symbol, convert(divisorUnit, g.countOf(q))))
	case 2:
		if v.typ.unit == divisorUnit && v.length == 0 && v.typ.span.Hi > 0 {
			divisor := g.element(v).read()
			return choice(binary(divisor, ">", literal(divisorUnit, 0)), divide(a, symbol, divisor), literal(u, 1))
		}
	}
	divisor := g.bounded(divisorUnit, depth, ir.Unsigned(oneOf(g, 2, 8, 17, 40, 61)))
	return divide(a, symbol, binary(divisor, "max", literal(divisorUnit, 1)))
}

// divide is / or %, which round down.
func divide(a expr, symbol string, b expr) expr {
	e := expr{
		text: a.within(1) + " " + symbol + " " + b.within(0), level: 1, dynamic: true,
		span: ir.Range{Lo: min(a.span.Lo, 0), Hi: max(a.span.Hi, 0)},
	}
	if symbol == "%" {
		e.span = ir.Range{Hi: b.span.Hi - 1}
	}
	e.eval = func() int64 {
		x, y := a.eval(), b.eval()
		quotient, rest := x/y, x%y
		if rest < 0 {
			quotient, rest = quotient-1, rest+y
		}
		if symbol == "%" {
			return rest
		}
		return quotient
	}
	return e
}
