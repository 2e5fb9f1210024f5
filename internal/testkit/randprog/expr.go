package randprog

import (
	"fmt"

	"github.com/qdc/qdc/ir"
)

// value makes an expression with at most depth levels of operators.
func (g *generator) value(u unit, depth int) expr {
	if depth <= 0 || u != truth && g.oneIn(5) {
		return g.leaf(u)
	}
	switch n := g.IntN(14); {
	case n == 0:
		return choice(g.value(truth, depth-1), g.value(u, depth-1), g.value(u, depth-1))
	case n == 1 && !g.inFunction:
		return g.call(u)
	case n == 2 && u != clock:
		return g.reduction(u, depth-1)
	case u == truth:
		return g.condition(depth)
	case u == clock:
		return g.instant(depth)
	}
	for {
		if e := g.arithmetic(u, depth-1); e.fits() {
			return e
		}
	}
}

// pure makes an expression that changes nothing, and so can be written twice.
func (g *generator) pure(u unit, depth int) expr {
	defer g.restore(g.scope)
	g.readOnly = true
	return g.value(u, depth)
}

func (g *generator) bounded(u unit, depth int, r ir.Range) expr {
	return g.bound(u, g.value(u, depth), r)
}

// storable makes a value for a type. Only a constant must fit it.
func (g *generator) storable(t typ, depth int) expr {
	e := g.value(t.unit, depth)
	if e.dynamic || t.overflow != "" || t.unit == clock {
		return e
	}
	return clamp(t.unit, e, t.span)
}

func (g *generator) arithmetic(u unit, depth int) expr {
	if g.uses(Division, 5) {
		return g.division(u, depth)
	}
	a := g.value(u, depth)
	switch g.IntN(12) {
	case 0:
		return binary(a, "*", g.bounded(count, depth, ir.Signed(oneOf(g, 3, 8, 17))))
	case 1:
		return binary(a, oneOf(g, "<<", ">>"), g.bounded(count, 0, ir.Range{Hi: oneOf[int64](g, 1, 3, 7, 20, ir.MaxShift)}))
	case 2:
		natural := ir.Unsigned(oneOf(g, 8, 32, 61))
		return binary(g.bound(u, a, natural), oneOf(g, "&", "|", "^"), g.bounded(u, depth, natural))
	case 3:
		return quotient(a, g.IntN(10))
	case 4:
		return remainder(u, a, oneOf(g, 0, 1, 2, 5, 10, 33))
	case 5:
		return oneOf(g, negate(a), convert(u, g.value(oneOf(g, count, size), depth)))
	case 6, 7:
		if elapsed := g.elapsed(depth); u == size && elapsed.fits() {
			return oneOf(g, elapsed, binary(elapsed, "min", a), binary(elapsed, "max", literal(size, 0)))
		}
	}
	return binary(a, oneOf(g, "+", "+", "-", "-", "min", "max"), g.value(u, depth))
}

func (g *generator) elapsed(depth int) expr {
	from, to := g.value(clock, depth), oneOf(g, g.now(), g.now(), g.leaf(clock))
	if g.oneIn(3) {
		from, to = to, from
	}
	return binary(to, "-", from)
}

// instant stays within a few powers of two of the clock's range.
func (g *generator) instant(depth int) expr {
	if g.oneIn(3) {
		return binary(g.value(clock, depth-1), oneOf(g, "min", "max", "max"), g.value(clock, depth-1))
	}
	return binary(g.value(clock, depth-1), oneOf(g, "+", "+", "-"), g.bounded(size, depth-1, ir.Signed(oneOf(g, 12, 16, 34, 50))))
}

func (g *generator) condition(depth int) expr {
	switch g.IntN(9) {
	case 0:
		return not(g.value(truth, depth-1))
	case 1, 2:
		return binary(g.value(truth, max(depth-1, g.IntN(2))), oneOf(g, "&&", "||", "&&", "||", "==", "!="), g.value(truth, depth-1))
	case 3:
		return g.leaf(truth)
	case 4:
		// Low bits make a condition that goes both ways, and that sees small errors.
		return binary(remainder(count, convert(count, g.value(oneOf(g, count, size, clock), depth-1)), 2), oneOf(g, "==", "!=", "<"), literal(count, 1+g.Int64N(3)))
	}
	u := oneOf(g, count, size, size, clock)
	return binary(g.value(u, depth-1), oneOf(g, "<", "<=", ">", ">=", "<", ">", "==", "!="), g.value(u, depth-1))
}

// binder names an index over a range, in the scope that is open.
func (g *generator) binder(from, last int64) (name string, cell *int64) {
	name, cell = g.name("i"), new(int64)
	g.know(count, expr{text: name, span: ir.Range{Lo: from, Hi: last}, named: true, eval: func() int64 { return *cell }})
	return name, cell
}

func (g *generator) rangeText(from, last int64) string {
	return oneOf(g, fmt.Sprintf("%d..%d", from, last+1), fmt.Sprintf("%d..=%d", from, last))
}

// reduction is a sum, or for a bool `all` or `any`.
func (g *generator) reduction(u unit, depth int) expr {
	defer g.restore(g.scope)
	from := g.Int64N(2)
	last := from + g.Int64N(3)
	name, cell := g.binder(from, last)
	word, symbol, body := "sum", "+", g.value(u, depth)
	if u == truth {
		word = oneOf(g, "all", "any")
		symbol = map[string]string{"all": "&&", "any": "||"}[word]
	} else {
		body = g.bound(u, body, ir.Signed(59))
	}
	term := func(i int64) expr {
		e := body
		e.eval = func() int64 {
			*cell = i
			return body.eval()
		}
		return e
	}
	e := term(from)
	for i := from + 1; i <= last; i++ {
		e = binary(e, symbol, term(i))
	}
	e.text, e.level = fmt.Sprintf("%s %s in %s: %s", word, name, g.rangeText(from, last), body.text), loosest
	return e
}

func (g *generator) now() expr {
	return expr{text: "now", span: ir.NowRange, dynamic: true, eval: func() int64 { return g.tick }}
}

func (g *generator) leaf(u unit) expr {
	for {
		var e expr
		switch g.IntN(12) {
		case 0, 1, 2, 3:
			e = g.local(u)
		case 4, 5, 6, 7:
			if a := oneOf(g, g.globals...); a.typ.unit == u && (a.length == 0 || g.indexing < 2) {
				e = g.element(a).read()
			}
		case 8, 9:
			e = g.queueRead(u)
		case 10:
			e = g.draw(u)
		case 11:
			e = g.constant(u)
		}
		if e.eval != nil {
			return e
		}
	}
}

func (g *generator) local(u unit) expr {
	var fitting []expr
	for _, l := range g.locals {
		if l.unit == u {
			fitting = append(fitting, l.expr)
		}
	}
	if len(fitting) == 0 {
		return expr{}
	}
	return oneOf(g, fitting...)
}

func (g *generator) constant(u unit) expr {
	switch {
	case u == clock && g.oneIn(8):
		e := literal(clock, -1<<60)
		e.text = "long_ago"
		return e
	case u == clock:
		return g.now()
	case u == truth && !g.oneIn(5):
		return expr{}
	case u == truth:
		return literal(u, g.Int64N(2))
	case u == size && g.oneIn(2):
		return literal(u, 100*g.Int64N(40))
	}
	return literal(u, g.valueIn(ir.Signed(oneOf(g, 4, 4, 12, 33))))
}

// draw takes random bits.
func (g *generator) draw(u unit) expr {
	if g.readOnly || !g.draws {
		return expr{}
	}
	switch u {
	case count:
		bits := oneOf(g, 1, 2, 3, 8, 16, 32)
		return expr{text: fmt.Sprintf("random(%d)", bits), span: ir.Unsigned(bits), dynamic: true, eval: func() int64 { return g.randomBits(bits) }}
	case truth:
		odds := oneOf(g, g.odds, expr{text: "0.25", eval: func() int64 { return 1 << 14 }})
		return expr{text: "chance(" + odds.text + ")", span: ir.BoolRange, eval: func() int64 { return bit(g.randomBits(16) < odds.eval()) }}
	}
	return expr{}
}

// index makes a position in an array.
func (g *generator) index(length int) expr {
	defer g.restore(g.scope)
	g.indexing++
	r := ir.Range{Hi: int64(length - 1)}
	for range 3 {
		if e := g.local(count); e.eval != nil && r.Covers(e.span) {
			return e
		}
	}
	if length > ir.MaxClasses && (g.indexing > 1 || g.oneIn(4)) {
		// Few places, so that what is stored is read again.
		return literal(count, oneOf(g, 0, 1, r.Hi))
	}
	if length == 1 || g.indexing > 1 || g.oneIn(3) {
		return literal(count, g.Int64N(r.Hi+1))
	}
	return g.bounded(count, g.IntN(2), r)
}
