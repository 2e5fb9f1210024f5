package lang

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/qdc/qdc/ir"
)

const (
	// factorBits is the precision of a constant factor, such as the 0.98 of `p * 0.98`.
	factorBits = 28
	// productBits is the room for a product of fixed-point values.
	productBits = 61
)

// fixedBinary applies an operator of which at least one operand is fixed-point. The result has the unit k.
func (c *compiler) fixedBinary(op string, k kind, a, b value, pos ir.Pos) value {
	switch op {
	case "*":
		if a.fixed == nil {
			a, b = b, a
		}
		return c.multiply(k, a, b, pos)
	case "/":
		return c.divideFixed(k, a, b, pos)
	case "<<", ">>":
		if b.fixed == nil {
			return c.shift(op, a, b, pos)
		}
	case "%", "&", "|", "^":
	default:
		words, joined := c.alike([]value{a, b}, pos)
		if words == nil {
			return value{}
		}
		e := c.exactly(op, words[0], words[1], pos)
		if k == boolKind && e != nil {
			return value{kind: k, expr: e}
		}
		if joined.fixed.product = false; op == "+" || op == "-" {
			joined.fixed.reach = c.beside(a, joined.fixed, pos).fixed.reach + c.beside(b, joined.fixed, pos).fixed.reach
			joined.fixed.product = a.fixed != nil && b.fixed != nil && a.fixed.product && b.fixed.product
		}
		return fixedValue(k, e, *joined.fixed)
	}
	return c.binary(op, c.passForCount(a, pos), c.passForCount(b, pos), pos)
}

// multiply multiplies the fixed-point value a by anything.
func (c *compiler) multiply(k kind, a, b value, pos ir.Pos) value {
	f, constants := *a.fixed, b.constants()
	switch {
	case firstFraction(constants) != nil:
		if b = c.atFaceValue(b, factorBits, pos); !b.ok() {
			return b
		}
	case b.fixed == nil:
		if constants != nil && b.kind.plain() {
			f.reach *= magnitude(constants...)
		} else {
			f.weighted = true
		}
		return fixedValue(k, c.exactly("*", a.expr, c.dynamic(b, pos), pos), f)
	}
	g := b.fixed
	f.reach, f.weighted, f.strict = f.reach*g.reach, f.weighted || g.weighted, f.strict || g.strict
	f.product = f.bits == chanceBits && g.bits == chanceBits
	// If the product wouldn't fit, the finer operand gives up its lowest bits.
	_, wholeBits := math.Frexp(max(f.reach, 1))
	aBits, bBits := f.bits, g.bits
	for aBits+bBits+wholeBits > productBits && max(aBits, bBits) > chanceBits {
		if aBits > bBits {
			aBits--
		} else {
			bBits--
		}
	}
	e := c.exactly("*", c.rescale(a.expr, f.bits, aBits, pos), c.rescale(b.expr, g.bits, bBits, pos), pos)
	f.bits = min(aBits+bBits, maxPointBits)
	return fixedValue(k, c.rescale(e, aBits+bBits, f.bits, pos), f)
}

// divideFixed rounds a quotient down, to the step of its dividend.
func (c *compiler) divideFixed(k kind, a, b value, pos ir.Pos) value {
	switch {
	case b.fixed != nil:
		f := fixedPoint{bits: chanceBits, reach: 1, weighted: true, strict: true}
		dividend, point := a.expr, 0
		if a.fixed != nil {
			point, f.bits = a.fixed.bits, min(a.fixed.bits, productBits-1-b.fixed.bits)
		} else if firstFraction(a.constants()) != nil {
			dividend, point = c.constantAt(a, factorBits, pos), factorBits
		} else {
			dividend = c.dynamic(a, pos)
		}
		return fixedValue(k, c.exactly("/", c.rescale(dividend, point, f.bits+b.fixed.bits, pos), b.expr, pos), f)
	case b.num == nil:
		return fixedValue(k, c.exactly("/", a.expr, c.dynamic(b, pos), pos), *a.fixed)
	case b.num.Sign() == 0:
		return c.errorf(pos, "division by zero")
	case isPowerOfTwo(b.num):
		a.kind = k
		return c.shift(">>", a, known(numberKind, int64(bits.TrailingZeros64(b.num.Num().Uint64()))), pos)
	case b.num.IsInt():
		f := *a.fixed
		f.reach /= magnitude(b.num)
		return fixedValue(k, c.exactly("/", a.expr, c.dynamic(b, pos), pos), f)
	}
	return c.multiply(k, a, value{kind: numberKind, num: new(big.Rat).Inv(b.num)}, pos)
}

// shift multiplies or divides a fixed-point value by a power of two.
func (c *compiler) shift(op string, a, by value, pos ir.Pos) value {
	f, amount := *a.fixed, c.dynamic(by, pos)
	if op == "<<" && by.num != nil && amount != nil {
		// Moving the point of a very fine value leaves more room than moving its bits.
		moved := min(max(amount.Value, 0), int64(max(f.bits-maxChanceBits, 0)))
		f.bits, amount = f.bits-int(moved), ir.Int(amount.Value-moved)
	}
	e := c.exactly(op, a.expr, amount, pos)
	if e == nil {
		return value{}
	}
	// Code that sees probabilities as counts shifts 16 bits out of a product. Taken at its
	// word, such a shift would leave next to nothing.
	rescales := op == ">>" && by.num != nil && !f.strict && magnitude(by.num) >= chanceBits
	switch {
	case rescales && f.bits == chanceBits:
		return value{kind: a.kind, expr: e}
	case rescales && f.product:
		f.bits, f.product = chanceBits, false
	case op == "<<" && by.constants() == nil:
		f.weighted = true
	case op == "<<":
		f.reach *= math.Exp2(magnitude(by.constants()...))
	case by.num != nil:
		f.reach /= math.Exp2(magnitude(by.num))
	}
	return fixedValue(a.kind, e, f)
}

// alike gives expressions for values that are added, compared or chosen between, with their
// points in one place. The second result describes any one of them, but has no unit and no
// expression. The first is nil after an error.
func (c *compiler) alike(values []value, pos ir.Pos) ([]*ir.Expr, value) {
	var joined value
	var options []*big.Rat
	allConstant := true
	for _, v := range values {
		joined.fixed, joined.origin = joinPoints(joined.fixed, v.fixed), max(joined.origin, v.origin)
		options, allConstant = append(options, v.constants()...), allConstant && v.constants() != nil
	}
	fractional := allConstant && firstFraction(options) != nil && len(options) <= maxOptions
	given := joined.fixed
	words, points := make([]*ir.Expr, len(values)), make([]int, len(values))
	for i, v := range values {
		switch {
		case given != nil:
			if v = c.beside(v, given, pos); v.ok() {
				words[i], points[i], joined.fixed = v.expr, v.fixed.bits, joinPoints(joined.fixed, v.fixed)
			}
		case fractional:
			words[i] = c.constantAt(v, maxPointBits, pos)
		default:
			words[i] = c.dynamic(v, pos)
		}
	}
	for i := range words {
		if given != nil {
			words[i] = c.rescale(words[i], points[i], joined.fixed.bits, pos)
		}
		if words[i] == nil {
			return nil, value{}
		}
	}
	switch {
	case given != nil:
		joined.origin = plainOrigin
	case allConstant:
		joined = joined.withOptions(options)
	case magnitude(options...) == 1:
		// A 1 that is chosen in place of a count could be certainty, or 1 in 65,536.
		joined.origin = unclearOrigin
	}
	return words, joined
}

// joinPoints describes a value that could be like f or like g. Either can be nil.
func joinPoints(f, g *fixedPoint) *fixedPoint {
	switch {
	case g == nil:
		return f
	case f == nil:
		f = g
	}
	return &fixedPoint{
		bits: max(f.bits, g.bits), reach: max(f.reach, g.reach),
		weighted: f.weighted || g.weighted, strict: f.strict || g.strict, product: f.product && g.product,
	}
}

// holding completes the description that alike returns.
func (v value) holding(k kind, e *ir.Expr) value {
	v.kind, v.expr = k, e
	return v
}
