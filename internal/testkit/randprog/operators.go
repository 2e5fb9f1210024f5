package randprog

import (
	"fmt"

	"github.com/qdc/qdc/ir"
)

// expr is an expression's text and its meaning.
type expr struct {
	text  string
	level int      // how loosely it binds; 0 needs no brackets
	span  ir.Range // covers the range that the compiler works out
	// The compiler never knows a dynamic value. It may know a named one, which comes
	// from a local name. Both round down when they are divided.
	dynamic, named bool
	eval           func() int64
}

// loosest is the level of `?:`, and of `all`, `any` and `sum`.
const loosest = 10

type operator struct {
	level int
	op    ir.Op // that gives the range of an integer result
	apply func(a, b int64) int64
}

var operators = map[string]operator{
	"min": {0, ir.OpMin, func(a, b int64) int64 { return min(a, b) }},
	"max": {0, ir.OpMax, func(a, b int64) int64 { return max(a, b) }},
	"*":   {1, ir.OpMul, func(a, b int64) int64 { return a * b }},
	"+":   {2, ir.OpAdd, func(a, b int64) int64 { return a + b }},
	"-":   {2, ir.OpSub, func(a, b int64) int64 { return a - b }},
	"<<":  {3, ir.OpShl, func(a, b int64) int64 { return a << b }},
	">>":  {3, ir.OpShr, func(a, b int64) int64 { return a >> b }},
	"&":   {4, ir.OpBitAnd, func(a, b int64) int64 { return a & b }},
	"^":   {5, ir.OpBitXor, func(a, b int64) int64 { return a ^ b }},
	"|":   {6, ir.OpBitOr, func(a, b int64) int64 { return a | b }},
	"==":  {level: 7, apply: func(a, b int64) int64 { return bit(a == b) }},
	"!=":  {level: 7, apply: func(a, b int64) int64 { return bit(a != b) }},
	"<":   {level: 7, apply: func(a, b int64) int64 { return bit(a < b) }},
	"<=":  {level: 7, apply: func(a, b int64) int64 { return bit(a <= b) }},
	">":   {level: 7, apply: func(a, b int64) int64 { return bit(a > b) }},
	">=":  {level: 7, apply: func(a, b int64) int64 { return bit(a >= b) }},
	"&&":  {level: 8},
	"||":  {level: 9},
}

// within writes e as an operand that may bind no more loosely than level.
func (e expr) within(level int) string {
	if e.level > level {
		return "(" + e.text + ")"
	}
	return e.text
}

func (e expr) holds() bool { return e.eval() != 0 }

// fits reports whether the compiler takes e's range. A constant has one bit less.
func (e expr) fits() bool {
	return !e.span.Overflows() && (e.dynamic || -1<<62 < e.span.Lo && e.span.Hi < 1<<62)
}

func binary(a expr, symbol string, b expr) expr {
	o := operators[symbol]
	e := expr{level: o.level, span: ir.BoolRange, dynamic: a.dynamic || b.dynamic, named: a.named || b.named}
	if e.text = a.within(o.level) + " " + symbol + " " + b.within(o.level-1); o.level == 0 {
		e.text = fmt.Sprintf("%s(%s, %s)", symbol, a.text, b.text)
	}
	if o.op != ir.OpConst {
		e.span = ir.Apply(o.op, ir.Input(ir.OpNow, a.span), ir.Input(ir.OpNow, b.span)).Range
	}
	switch symbol {
	case "&&":
		e.dynamic, e.eval = false, func() int64 { return bit(a.holds() && b.holds()) }
	case "||":
		e.dynamic, e.eval = false, func() int64 { return bit(a.holds() || b.holds()) }
	default:
		e.eval = func() int64 { return o.apply(a.eval(), b.eval()) }
	}
	return e
}

func not(a expr) expr {
	return expr{text: "!" + a.within(0), span: ir.BoolRange, eval: func() int64 { return bit(!a.holds()) }}
}

func negate(a expr) expr {
	e := binary(literal(count, 0), "-", a)
	e.text, e.level = "-"+a.within(0), 0
	return e
}

func choice(cond, a, b expr) expr {
	return expr{
		text:  fmt.Sprintf("%s ? %s : %s", cond.within(loosest-1), a.within(loosest-1), b.text),
		level: loosest, span: a.span.Join(b.span), dynamic: a.dynamic && b.dynamic, named: a.named || b.named,
		eval: func() int64 {
			if cond.holds() {
				return a.eval()
			}
			return b.eval()
		},
	}
}

func convert(u unit, a expr) expr {
	a.text, a.level = fmt.Sprintf("%s(%s)", u, a.text), 0
	return a
}

// quotient divides by a power of two, and rounds down.
func quotient(a expr, bits int) expr {
	e := binary(a, ">>", literal(count, int64(bits)))
	if a.dynamic || a.named {
		e.text, e.level = fmt.Sprintf("%s / %d", a.within(1), 1<<bits), 1
	}
	return e
}

// remainder keeps the low bits, and is never negative.
func remainder(u unit, a expr, bits int) expr {
	e := a
	e.text, e.level, e.span = a.within(1)+" % "+literal(u, 1<<bits).text, 1, ir.Unsigned(bits)
	e.eval = func() int64 { return a.eval() & (1<<bits - 1) }
	return e
}

// bound brings an integer within a range that holds 0 and 1.
func (g *generator) bound(u unit, e expr, r ir.Range) expr {
	if !r.Covers(e.span) && g.oneIn(2) {
		return remainder(u, e, min(ir.Range{Hi: r.Hi + 1}.Bits()-1, 61))
	}
	return clamp(u, e, r)
}

func clamp(u unit, e expr, r ir.Range) expr {
	if e.span.Lo < r.Lo {
		e = binary(e, "max", literal(u, r.Lo))
	}
	if e.span.Hi > r.Hi {
		e = binary(e, "min", literal(u, r.Hi))
	}
	return e
}
