package lang

import (
	"fmt"
	"math/big"

	"github.com/qdc/qdc/ir"
)

// kind is the unit of a value, or what else it is.
type kind uint8

const (
	invalidKind kind = iota // an error has been reported already
	numberKind
	boolKind
	classKind
	spanKind
	timeKind
	rateKind
	recordKind
	voidKind // the result of a call that returns nothing
)

func (k kind) String() string {
	return [...]string{"an error", "a count", "a bool", "a class", "bytes", "a time", "a rate", "a struct or packet", "no value"}[k]
}

func (k kind) unit() ir.Unit {
	return map[kind]ir.Unit{boolKind: ir.Bool, classKind: ir.Class, spanKind: ir.Span, timeKind: ir.Time}[k]
}

// plain reports whether k has no physical unit. Counts and classes mix.
func (k kind) plain() bool { return k == numberKind || k == classKind }

// value is the result of an expression. A scalar has num if the host knows it, and
// otherwise expr.
type value struct {
	kind   kind
	num    *big.Rat
	expr   *ir.Expr
	record *record
	// roundedDown goes with a num that a handler has divided. It is the value if every division
	// rounds down, and stands in where num is a fraction that a handler can't use.
	roundedDown *big.Rat

	// What probability.go needs to know of a number.
	fixed  *fixedPoint
	origin origin
	// options lists the values of a choice between constants. If one of them isn't whole,
	// expr is in steps of 2^-maxPointBits.
	options []*big.Rat
}

func (v value) ok() bool { return v.kind != invalidKind }

func (v value) isZero() bool { return v.kind == numberKind && v.num != nil && v.num.Sign() == 0 }

func known(k kind, n int64) value { return value{kind: k, num: rat(n)} }

func truth(b bool) value { return known(boolKind, ir.Truth(b).Value) }

// record is a struct or a packet held by a handler, field by field.
type record struct {
	typ    *recordType
	fields []*ir.Expr
	name   string // how messages call it
	pos    ir.Pos
	named  bool // its assignable fields are locals of their own
	taken  bool // it came from a queue or the wire, so no one else has its locals
}

// dynamic returns a scalar as an IR expression, or nil after an error.
func (c *compiler) dynamic(v value, pos ir.Pos) *ir.Expr {
	switch {
	case !v.ok():
	case v.kind == rateKind:
		c.errorf(pos, "a handler can't use a rate; divide it by another in a const or a table")
	case v.kind > rateKind:
		c.errorf(pos, "got %s, want a number or a bool", v.kind)
	case v.fixed != nil:
		return c.passForCount(v, pos).expr
	case firstFraction(v.options) != nil:
		return c.dynamic(value{kind: v.kind, num: firstFraction(v.options)}, pos)
	case v.expr != nil:
		return v.expr
	case v.kind == boolKind:
		return ir.Truth(v.num.Sign() != 0)
	case !v.num.IsInt() && v.roundedDown != nil:
		return c.dynamic(value{kind: v.kind, num: v.roundedDown}, pos)
	case !v.num.IsInt() && c.onHost():
		c.errorf(pos, "got the fraction %s, want a whole number; use floor, ceil or round", decimal(v.num))
	case !v.num.IsInt():
		c.errorf(pos, "a handler can't use the fraction %s; use floor, ceil or round", decimal(v.num))
	default:
		if n, ok := wholeOf(v.num); ok {
			return ir.Int(n)
		}
		c.errorf(pos, "%.40s needs more than %d bits", decimal(v.num), maxWidth)
	}
	return nil
}

// as checks that v has the wanted unit. Zero has any.
func (c *compiler) as(v value, want kind, pos ir.Pos) value {
	switch {
	case !v.ok() || want == invalidKind:
		return value{}
	case v.kind == want, v.kind.plain() && want.plain(), v.isZero() && (want == spanKind || want == timeKind || want == rateKind):
		v.kind = want
		return v
	case v.kind == numberKind && want == spanKind && v.num != nil:
		return c.errorf(pos, "got a count, want bytes or a duration%s", unitHint(v))
	case v.kind == spanKind && want == timeKind:
		return c.errorf(pos, "got bytes or a duration, want a time; add it to one, such as now")
	}
	return c.errorf(pos, "got %s, want %s", v.kind, want)
}

func unitHint(v value) string {
	return fmt.Sprintf("; give it a unit, as in %[1]sB or %[1]sms", decimal(v.num))
}

// common is the unit that both values can be taken in, or invalidKind.
func common(a, b value) kind {
	switch {
	case a.kind > rateKind || b.kind > rateKind:
	case a.kind == b.kind:
		return a.kind
	case a.kind.plain() && b.kind.plain():
		return classKind
	case a.isZero() && b.kind != boolKind:
		return b.kind
	case b.isZero() && a.kind != boolKind:
		return a.kind
	}
	return invalidKind
}
