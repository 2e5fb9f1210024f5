package ir

import (
	"fmt"
	"math"
	"math/bits"
)

// Range is the closed interval of the values that something can take.
type Range struct{ Lo, Hi int64 }

// Ranges with a fixed meaning.
var (
	BoolRange = Range{0, 1}
	NowRange  = Range{0, MaxTick}
	// TagRange holds a packet's handle. A back end may narrow it.
	TagRange = Unsigned(32)
)

// Unsigned is the range of an unsigned integer of n bits.
func Unsigned(n int) Range { return Range{0, 1<<n - 1} }

// Signed is the range of a two's complement integer of n bits.
func Signed(n int) Range { return Range{-1 << (n - 1), 1<<(n-1) - 1} }

// IsSigned reports whether r has negative values.
func (r Range) IsSigned() bool { return r.Lo < 0 }

// Bits is the fewest bits that hold r, in two's complement if it is signed.
func (r Range) Bits() int {
	if !r.IsSigned() {
		return max(1, bits.Len64(uint64(r.Hi)))
	}
	return 1 + max(bits.Len64(uint64(^r.Lo)), bits.Len64(uint64(max(r.Hi, 0))))
}

// Has reports whether v lies in r.
func (r Range) Has(v int64) bool { return r.Lo <= v && v <= r.Hi }

// Covers reports whether all of s lies in r.
func (r Range) Covers(s Range) bool { return r.Lo <= s.Lo && s.Hi <= r.Hi }

// Join is the least range that covers both.
func (r Range) Join(s Range) Range { return Range{min(r.Lo, s.Lo), max(r.Hi, s.Hi)} }

// Overflows reports whether r has reached the limits of int64, where range
// arithmetic saturates. No valid expression has such a range.
func (r Range) Overflows() bool { return r.Lo == math.MinInt64 || r.Hi == math.MaxInt64 }

// Wrap reduces v into r, which is an Unsigned or a Signed range.
func (r Range) Wrap(v int64) int64 { return (v-r.Lo)&(r.Hi-r.Lo) + r.Lo }

func (r Range) String() string {
	switch n := r.Bits(); r {
	case Unsigned(n):
		return fmt.Sprintf("u%d", n)
	case Signed(n):
		return fmt.Sprintf("s%d", n)
	}
	return fmt.Sprintf("%d..=%d", r.Lo, r.Hi)
}

func satAdd(a, b int64) int64 {
	switch sum := a + b; {
	case a > 0 && b > 0 && sum < 0:
		return math.MaxInt64
	case a < 0 && b < 0 && sum >= 0:
		return math.MinInt64
	default:
		return sum
	}
}

func satNeg(a int64) int64 { return -max(a, -math.MaxInt64) }

func satMul(a, b int64) int64 {
	negative := (a < 0) != (b < 0)
	hi, lo := bits.Mul64(uint64(max(a, satNeg(a))), uint64(max(b, satNeg(b))))
	switch {
	case hi == 0 && lo < math.MaxInt64:
		return a * b
	case negative:
		return math.MinInt64
	}
	return math.MaxInt64
}

// corners is the range of a function that is monotonic in each argument.
func corners(a, b Range, f func(x, y int64) int64) Range {
	w, x, y, z := f(a.Lo, b.Lo), f(a.Lo, b.Hi), f(a.Hi, b.Lo), f(a.Hi, b.Hi)
	return Range{min(w, x, y, z), max(w, x, y, z)}
}

// arithmeticRange is the range of a binary integer operation.
func arithmeticRange(op Op, a, b Range) Range {
	switch op {
	case OpAdd:
		return corners(a, b, satAdd)
	case OpSub:
		return corners(a, b, func(x, y int64) int64 { return satAdd(x, satNeg(y)) })
	case OpMul:
		return corners(a, b, satMul)
	case OpDiv:
		return corners(a, b, func(x, y int64) int64 { return Eval(OpDiv, x, max(y, 1)) })
	case OpMod:
		if a.IsSigned() {
			return Range{0, max(b.Hi, 1) - 1}
		}
		return Range{0, min(a.Hi, max(b.Hi, 1)-1)}
	case OpShl:
		return corners(a, b, func(x, y int64) int64 { return satMul(x, 1<<min(max(y, 0), MaxShift)) })
	case OpShr:
		return corners(a, b, func(x, y int64) int64 { return x >> max(y, 0) })
	case OpMin:
		return Range{min(a.Lo, b.Lo), min(a.Hi, b.Hi)}
	case OpMax:
		return Range{max(a.Lo, b.Lo), max(a.Hi, b.Hi)}
	case OpBitAnd:
		return Range{0, min(a.Hi, b.Hi)}
	case OpBitOr, OpBitXor:
		return Unsigned(max(a.Bits(), b.Bits()))
	}
	panic(Unhandled(op))
}
