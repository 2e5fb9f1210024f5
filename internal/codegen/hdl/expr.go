package hdl

import (
	"fmt"
	"math/bits"
	"strings"
)

// How tightly an expression binds. All infix operators count as one level, so that each
// nesting shows in parentheses.
const (
	choiceLevel = iota
	infixLevel
	prefixLevel
	atomLevel
)

func (Ident) precedence() int  { return atomLevel }
func (Number) precedence() int { return atomLevel }
func (Text) precedence() int   { return atomLevel }
func (Unary) precedence() int  { return prefixLevel }
func (Binary) precedence() int { return infixLevel }
func (Choice) precedence() int { return choiceLevel }
func (Concat) precedence() int { return atomLevel }
func (Repeat) precedence() int { return atomLevel }
func (Select) precedence() int { return atomLevel }
func (Window) precedence() int { return atomLevel }
func (Index) precedence() int  { return atomLevel }
func (Call) precedence() int   { return atomLevel }

func (c Const) precedence() int {
	if c.Value < 0 {
		return prefixLevel
	}
	return atomLevel
}

func (c Const) String() string {
	value, sign := uint64(c.Value), ""
	if c.Value < 0 {
		value, sign = -value, "-"
	}
	if c.Bits < 64 {
		value &= 1<<c.Bits - 1
	}
	switch {
	case c.Bits == 1:
		return fmt.Sprintf("1'b%d", value)
	case value > 255 && (bits.OnesCount64(value) == 1 || bits.OnesCount64(value+1) == 1):
		return fmt.Sprintf("%s%d'h%x", sign, c.Bits, value)
	}
	return fmt.Sprintf("%s%d'd%d", sign, c.Bits, value)
}

func (t Text) String() string {
	var b strings.Builder
	for _, c := range []byte(t) {
		switch {
		case c == '%':
			b.WriteString("%%")
		case c < ' ' || c > '~' || c == '"' || c == '\\' || c == '`':
			fmt.Fprintf(&b, "\\%03o", c)
		default:
			b.WriteByte(c)
		}
	}
	return `"` + b.String() + `"`
}

// Format writes an expression on one line.
func Format(e Expr) string { return format(e, " ") }

// format puts gap before each operator of the outermost chain, which is where a long line breaks.
func format(e Expr, gap string) string {
	switch e := e.(type) {
	case Unary:
		return e.Op + operand(e.X, atomLevel)
	case Binary:
		side := func(x Expr, chains bool) string {
			if inner, ok := x.(Binary); ok && chains && inner.Op == e.Op {
				return format(x, gap)
			}
			return operand(x, prefixLevel)
		}
		associative := e.Op == "&&" || e.Op == "||" || e.Op == "+" || e.Op == "|"
		return side(e.X, associative) + gap + e.Op + " " + side(e.Y, associative)
	case Choice:
		return operand(e.Cond, prefixLevel) + " ? " + operand(e.Then, infixLevel) + gap + ": " + formatElse(e.Else, gap)
	case Concat:
		return "{" + list(e, ","+gap) + "}"
	case Repeat:
		return fmt.Sprintf("{%d{%s}}", e.N, Format(e.X))
	case Select:
		if e.High == e.Low {
			return fmt.Sprintf("%s[%d]", Format(e.X), e.Low)
		}
		return fmt.Sprintf("%s[%d:%d]", Format(e.X), e.High, e.Low)
	case Window:
		return fmt.Sprintf("%s[%s +: %d]", Format(e.X), Format(e.Low), e.Bits)
	case Index:
		return Format(e.X) + "[" + Format(e.At) + "]"
	case Call:
		return e.Name + "(" + list(e.Args, ", ") + ")"
	}
	return fmt.Sprint(e)
}

func formatElse(e Expr, gap string) string {
	if _, chains := e.(Choice); chains {
		return format(e, gap)
	}
	return Format(e)
}

func operand(e Expr, level int) string {
	if e.precedence() < level {
		return "(" + Format(e) + ")"
	}
	return Format(e)
}

func list(exprs []Expr, separator string) string {
	texts := make([]string, len(exprs))
	for i, e := range exprs {
		texts[i] = Format(e)
	}
	return strings.Join(texts, separator)
}
