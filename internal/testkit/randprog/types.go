package randprog

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/ir"
)

// unit is the name of a type without its width.
type unit string

const (
	count unit = "count"
	size  unit = "bytes"
	clock unit = "time"
	truth unit = "bool"
)

// typ is the type of something that is stored.
type typ struct {
	unit     unit
	text     string
	span     ir.Range
	overflow string // "saturating", "wrapping" or ""
}

var (
	timeType = typ{unit: clock, text: "time", span: ir.Signed(62)}
	boolType = typ{unit: truth, text: "bool", span: ir.BoolRange}
)

func (g *generator) anyType() typ {
	switch u := oneOf(g, count, count, count, size, size, size, clock, truth); u {
	case clock:
		return timeType
	case truth:
		return boolType
	default:
		return g.integerType(u, oneOf(g, 1, 2, 3, 4, 7, 8, 9, 11, 12, 16, 17, 24, 31, 32, 33, 48, 61, 62), g.oneIn(3))
	}
}

func (g *generator) integerType(u unit, bits int, signed bool) typ {
	t := typ{unit: u, span: ir.Unsigned(bits), overflow: oneOf(g, "saturating", "wrapping", "")}
	t.text = fmt.Sprintf("%s %s<%d>", t.overflow, u, bits)
	if t.text = strings.TrimSuffix(strings.TrimSpace(t.text), "<32>"); signed {
		t.text, t.span = "signed "+t.text, ir.Signed(bits)
	}
	return t
}

// store is what a variable of the type holds after v is stored in it.
func (t typ) store(v int64) int64 {
	if t.overflow == "saturating" {
		return min(max(v, t.span.Lo), t.span.Hi)
	}
	values := uint64(t.span.Hi-t.span.Lo) + 1
	return int64(uint64(v-t.span.Lo)%values) + t.span.Lo
}

// valueIn favours a range's ends, and the sizes of packets.
func (g *generator) valueIn(r ir.Range) int64 {
	v := oneOf(g, r.Lo, r.Hi, r.Hi-1, 0, 1, g.Int64N(9), g.Int64N(9)-4, g.Int64N(200), g.Int64N(2000), g.Int64N(9000), g.Int64N(r.Hi+1))
	if !r.Has(v) {
		v = r.Lo + g.Int64N(r.Hi-r.Lo+1)
	}
	return v
}

// literal writes a value.
func literal(u unit, v int64) expr {
	e := expr{text: fmt.Sprint(v), span: ir.Range{Lo: v, Hi: v}, eval: func() int64 { return v }}
	switch {
	case u == truth:
		e.text = fmt.Sprint(v != 0)
	case u == size && v > 0 && v%1000 == 0:
		e.text = fmt.Sprint(v/1000, "us")
	case u == size:
		e.text += "B"
	case v > 9000:
		e.text = fmt.Sprintf("%#x", v)
	}
	return e
}

func bit(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
