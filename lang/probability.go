package lang

// This file and arithmetic.go hold the rules for probabilities in handlers.
//
// A probability is a fixed-point number: an integer expression, and the place of its point.
// The IR sees only the integers. The hard part is a whole number that meets a probability,
// which has two readings. In `1 - p` it stands for itself, and in `random(16) < p` it is a
// count out of 65,536. The reading follows from where the number comes from, never from what
// the compiler has folded, and a number that could be meant either way is refused.

import (
	"math"
	"math/big"
	"slices"

	"github.com/qdc/qdc/ir"
)

const (
	// chanceBits is the precision of the type probability, and of a probability seen as a count.
	chanceBits = 16
	certain    = 1 << chanceBits
	// maxChanceBits is the greatest precision of a declared type, and of a draw.
	maxChanceBits = 32
	// maxPointBits is the greatest precision of an intermediate result.
	maxPointBits = 48
	// A whole constant from leastCountConstant up is a count out of 65,536, unless the
	// probability that it meets has been scaled that high.
	leastCountConstant = 256
	// A probability that has been scaled to leastWeight is taken for a share of something.
	leastWeight = 10
	maxOptions  = 64
)

// fixedPoint describes a probability, or a result of arithmetic on one. It depends on types
// and constants alone, so folding changes no rounding.
type fixedPoint struct {
	bits     int     // the value is its expression over 2^bits
	reach    float64 // the greatest magnitude, leaving out any count that it is multiplied by
	weighted bool    // it is multiplied by a count or by bytes
	strict   bool    // it comes from probability<N> or fraction(), and never passes for a count
	product  bool    // it is the product of two values of chanceBits
}

// isShare reports whether f is likelier to be a share of a quantity than a chance.
func (f *fixedPoint) isShare() bool { return f.weighted || f.reach >= leastWeight }

// origin says where a number that isn't fixed-point comes from. Of two operands, the greater
// origin is the result's.
type origin uint8

const (
	// plainOrigin is a constant if the value has num or options, and otherwise a count.
	plainOrigin origin = iota
	// countOrigin is a count even where the compiler knows its value, as with a table's entry.
	countOrigin
	// scaledOrigin is plainly out of 65,536: it comes from random, count(P) or a shift by 16.
	scaledOrigin
	// unclearOrigin has no safe reading, as with an untyped const that is computed from a probability.
	unclearOrigin
)

func (t typ) isProbability() bool { return t.name == "probability" }

func probabilityType(bits int) typ {
	return typ{name: "probability", kind: numberKind, span: ir.Range{Hi: 1 << bits}, saturating: true}
}

// point is the precision of a probability type.
func (t typ) point() int { return t.span.Bits() - 1 }

// valueOf is the value of a variable, field or parameter of type t that e reads.
func (t typ) valueOf(e *ir.Expr) value {
	v := value{kind: t.kind, expr: e}
	if t.isProbability() {
		v.fixed = &fixedPoint{bits: t.point(), reach: 1, strict: t.point() != chanceBits}
	}
	return v
}

// constants returns the values that v can have if it is a constant or a choice of constants.
func (v value) constants() []*big.Rat {
	switch {
	case v.fixed != nil:
		return nil
	case v.num != nil && (v.origin == plainOrigin || !v.num.IsInt() || v.num.Sign() == 0):
		return []*big.Rat{v.num}
	}
	return v.options
}

// firstFraction returns a number of the list that isn't whole, or nil.
func firstFraction(list []*big.Rat) *big.Rat {
	if i := slices.IndexFunc(list, func(r *big.Rat) bool { return !r.IsInt() }); i >= 0 {
		return list[i]
	}
	return nil
}

func magnitude(list ...*big.Rat) (greatest float64) {
	for _, r := range list {
		f, _ := r.Float64()
		greatest = max(greatest, math.Abs(f))
	}
	return greatest
}

// inSteps is r in steps of 2^-bits, rounded to the nearest.
func inSteps(r *big.Rat, bits int) *big.Rat { return round(new(big.Rat).Mul(r, rat(1<<bits))) }

// withOptions notes that v is one of some constants.
func (v value) withOptions(options []*big.Rat) value {
	slices.SortFunc(options, (*big.Rat).Cmp)
	v.options = slices.CompactFunc(options, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
	if len(v.options) > maxOptions {
		v.options, v.origin = nil, unclearOrigin
	}
	return v
}

// withOrigin gives v, the result of an operator on whole numbers, its origin and its options.
func (c *compiler) withOrigin(v value, op string, a, b value) value {
	if !v.ok() || v.kind == boolKind {
		return v
	}
	v.origin = max(a.origin, b.origin)
	if v.expr == nil {
		return v
	}
	xs, ys := a.constants(), b.constants()
	if xs == nil || ys == nil {
		if op == "<<" && magnitude(ys...) >= chanceBits || op == "*" && max(magnitude(xs...), magnitude(ys...)) >= certain {
			v.origin = max(v.origin, scaledOrigin)
		}
		if op == "/" && a.origin != scaledOrigin && (b.num == nil || !isPowerOfTwo(b.num)) {
			// Whoever takes such a quotient for a probability wants its fraction, which is lost.
			v.origin = unclearOrigin
		}
		return v
	}
	var options []*big.Rat
	for _, x := range xs {
		for _, y := range ys {
			if (op == "/" || op == "%") && y.Sign() <= 0 {
				continue
			}
			e := c.dynamicBinary(op, ir.Int(x.Num().Int64()), ir.Int(y.Num().Int64()), ir.Pos{})
			if e == nil {
				return v
			}
			options = append(options, rat(e.Value))
		}
	}
	return v.withOptions(options)
}

// rescale moves the point of a fixed-point expression. It rounds down.
func (c *compiler) rescale(e *ir.Expr, from, to int, pos ir.Pos) *ir.Expr {
	if e == nil {
		return nil
	}
	if to <= from {
		return ir.Apply(ir.OpShr, e, ir.Int(int64(from-to)))
	}
	return c.exactly("<<", e, ir.Int(int64(to-from)), pos)
}

// exactly applies an operator to integers, or returns nil after an error.
func (c *compiler) exactly(op string, x, y *ir.Expr, pos ir.Pos) *ir.Expr {
	if x == nil || y == nil {
		return nil
	}
	return c.binary(op, value{kind: numberKind, expr: x}, value{kind: numberKind, expr: y}, pos).expr
}

// constantAt rounds a constant, or a choice of constants, to the nearest step of 2^-bits.
func (c *compiler) constantAt(v value, bits int, pos ir.Pos) *ir.Expr {
	switch {
	case v.num != nil:
		return c.dynamic(value{kind: numberKind, num: inSteps(v.num, bits)}, pos)
	case firstFraction(v.options) == nil:
		return c.rescale(v.expr, 0, bits, pos)
	}
	half := ir.Int(1 << (maxPointBits - bits) >> 1)
	return c.rescale(c.exactly("+", v.expr, half, pos), maxPointBits, bits, pos)
}

// atFaceValue makes a fixed-point value of a constant. It refuses one that would round to zero.
func (c *compiler) atFaceValue(v value, bits int, pos ir.Pos) value {
	for _, r := range v.constants() {
		if r.Sign() != 0 && inSteps(r, bits).Sign() == 0 {
			return c.errorf(pos, "%s rounds to 0 in steps of 2^-%d; the finest type is probability<%d>", decimal(r), bits, maxChanceBits)
		}
	}
	return fixedValue(v.kind, c.constantAt(v, bits, pos), fixedPoint{bits: bits, reach: magnitude(v.constants()...)})
}

func fixedValue(k kind, e *ir.Expr, f fixedPoint) value {
	if e == nil {
		return value{}
	}
	return value{kind: k, expr: e, fixed: &f}
}

// beside reads v as a fixed-point value that can be added to, or compared with, one like other.
func (c *compiler) beside(v value, other *fixedPoint, pos ir.Pos) value {
	if v.fixed != nil || !v.ok() {
		return v
	}
	constants := v.constants()
	var itself, counts int
	for _, r := range constants {
		switch size := magnitude(r); {
		case size == 0:
			itself, counts = itself+1, counts+1
		case !r.IsInt() || other.strict || size <= max(other.reach, 1) || other.weighted && size < certain:
			itself++
		case size >= leastCountConstant && !other.weighted:
			counts++
		}
	}
	switch {
	case constants != nil && itself == len(constants):
		return c.atFaceValue(v, other.bits, pos)
	case constants != nil && counts < len(constants):
		return c.errorf(pos, "beside a probability, %[1]s could be itself or a count out of %[2]d; "+
			"write fraction(%[1]s) for the first, or fraction(%[1]s, %[3]d) for the second", decimal(rat(int64(magnitude(constants...)))), certain, chanceBits)
	case v.origin == unclearOrigin:
		return c.errorf(pos, "this number could be a probability or a count out of %d; "+
			"give it the type probability, or write fraction(A) / B for a ratio, or fraction(N, %d) for a count", certain, chanceBits)
	case other.strict || other.isShare() && constants == nil && v.origin != scaledOrigin:
		return c.mixedWithCount(pos)
	}
	return fixedValue(v.kind, c.dynamic(v, pos), fixedPoint{bits: chanceBits, reach: 1})
}

func (c *compiler) mixedWithCount(pos ir.Pos) value {
	return c.errorf(pos, "a fraction meets a whole number here; write floor(X) or round(X) for the fraction's value, "+
		"count(X) for it out of %d, or fraction(N) to keep the whole number exact", certain)
}

// asCount is a fixed-point value as a count out of 65,536, rounded down.
func (c *compiler) asCount(v value, pos ir.Pos) value {
	e := c.rescale(v.expr, v.fixed.bits, chanceBits, pos)
	if e == nil {
		return value{}
	}
	return value{kind: v.kind, expr: e, origin: scaledOrigin}
}

// passForCount is asCount where the source doesn't ask for it. Other values are unchanged.
func (c *compiler) passForCount(v value, pos ir.Pos) value {
	switch {
	case v.fixed == nil:
		return v
	case v.fixed.strict || v.fixed.isShare():
		return c.mixedWithCount(pos)
	}
	return c.asCount(v, pos)
}

// asProbability reads v where a probability of type t is wanted. It keeps v's own precision.
func (c *compiler) asProbability(v value, t typ, pos ir.Pos) value {
	switch constants := v.constants(); {
	case v.fixed != nil || !v.ok():
		return v
	case v.expr != nil && v.expr.Op == ir.OpParam && c.globals[v.expr.Param.Name].typ.name == "":
		return c.errorf(pos, "a handler would read %s as a count out of %d; give it the type probability", v.expr.Param.Name, certain)
	case constants != nil && (v.num != nil || magnitude(constants...) <= 1):
		for _, r := range constants {
			if _, problem := t.word(r); problem != "" {
				return c.errorf(pos, "%s", problem)
			}
		}
		return fixedValue(v.kind, c.constantAt(v, t.point(), pos), *t.valueOf(nil).fixed)
	}
	return c.beside(v, t.valueOf(nil).fixed, pos)
}

// chance draws as many random bits as the probability has, from 16 to 32.
func (c *compiler) chance(v value, pos ir.Pos) value {
	t := probabilityType(chanceBits)
	if slices.ContainsFunc(v.constants(), func(r *big.Rat) bool { return r.Sign() > 0 && inSteps(r, chanceBits).Sign() == 0 }) {
		t = probabilityType(maxChanceBits)
	}
	p := c.convert(v, t, pos)
	bits := chanceBits
	if p.fixed != nil {
		bits = min(max(p.fixed.bits, chanceBits), maxChanceBits)
		if p = (value{kind: numberKind, expr: c.rescale(p.expr, p.fixed.bits, bits, pos)}); p.expr == nil {
			return value{}
		}
	}
	values := c.inOrder(pos, func() value { return p }, func() value { return c.random(int64(bits), pos) })
	return c.binary("<", values[1], values[0], pos)
}

// fraction is the built-in fraction(N) or fraction(N, BITS): exactly N over 2^BITS.
func (c *compiler) fraction(args []value, pos ir.Pos) value {
	if len(args) != 1 && len(args) != 2 {
		return c.errorf(pos, "fraction got %d arguments, want 1 or 2", len(args))
	}
	v, bits := args[0], 0
	if len(args) == 2 && args[1].ok() {
		n := args[1].num
		if n == nil || !n.IsInt() || n.Sign() < 0 || n.Cmp(rat(maxPointBits)) > 0 {
			return c.errorf(pos, "fraction takes a constant number of bits, from 0 to %d", maxPointBits)
		}
		bits = int(n.Num().Int64())
	}
	switch {
	case !v.ok():
		return v
	case !v.kind.plain() && v.kind != spanKind || v.fixed != nil:
		return c.errorf(pos, "fraction takes a whole count, or bytes")
	case c.onHost():
		return value{kind: v.kind, num: new(big.Rat).Quo(v.num, rat(1<<bits))}
	}
	f := fixedPoint{bits: max(bits, chanceBits), reach: 1, strict: true}
	return fixedValue(v.kind, c.rescale(c.dynamic(v, pos), bits, f.bits, pos), f)
}

// rounded is floor, ceil or round of a fixed-point value.
func (c *compiler) rounded(name string, v value, pos ir.Pos) value {
	one := int64(1) << v.fixed.bits
	bias := map[string]int64{"floor": 0, "round": one / 2, "ceil": one - 1}[name]
	e := c.rescale(c.exactly("+", v.expr, ir.Int(bias), pos), v.fixed.bits, 0, pos)
	if e == nil {
		return value{}
	}
	// The result counts whole things, so it must not be taken for a count out of 65,536.
	return value{kind: v.kind, expr: e, origin: unclearOrigin}
}
