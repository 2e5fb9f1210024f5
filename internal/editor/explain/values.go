package explain

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

// units turns ticks into what a user reads.
type units struct{ rate int64 }

func (u units) nanos(ticks int64) int64 {
	ns, err := trace.Nanos(ticks, u.rate)
	if err != nil {
		return math.MaxInt64
	}
	return ns
}

func duration(ns int64) string { return strings.Replace(time.Duration(ns).String(), "µ", "u", 1) }

func (u units) time(ticks int64) string {
	switch {
	case ticks == -ir.MaxTick-1:
		return "long_ago"
	case ticks < 0:
		return "-" + u.time(-ticks)
	case u.nanos(ticks) == math.MaxInt64:
		return "centuries"
	}
	return duration(u.nanos(ticks))
}

// format writes a value in its unit. A size and a duration have the same one, so it gives both,
// unless the name is plainly that of a size.
func (u units) format(name syntax.Spelling, value int64) string {
	switch isSize := strings.HasSuffix(name.Text, "length") || strings.HasSuffix(name.Text, "bytes"); {
	case name.Point > 0:
		return fmt.Sprintf("%.6g", math.Ldexp(float64(value), -name.Point))
	case name.Unit == ir.Bool:
		return strconv.FormatBool(value != 0)
	case name.Unit == ir.Time:
		return u.time(value)
	case name.Unit == ir.Span && (isSize || value == 0):
		return fmt.Sprintf("%dB", value)
	case name.Unit == ir.Span:
		return fmt.Sprintf("%dB (%s)", value, u.time(value))
	}
	return strconv.FormatInt(value, 10)
}

// nameOf says how to write an expression at a place. A read of state has its index worked out.
// What the source never writes has no name, except in the tests that every discipline makes.
func (w *witness) nameOf(e *ir.Expr, pos ir.Pos) (syntax.Spelling, bool) {
	name, written := w.facts.SpellingOf(e, pos)
	state := func(text string, unit ir.Unit) {
		if name.Text, name.Unit = text, unit; e.Index() != nil && e.Queue == nil {
			name.Text += fmt.Sprintf("[%d]", w.value(e.Index()))
		}
	}
	switch {
	case e.Param != nil:
		state(e.Param.Name, e.Param.Unit)
		return name, true
	case e.Var != nil && !e.Var.Local && (written || e.Index() != nil):
		state(e.Var.Name, e.Var.Unit)
		return name, true
	case e.Op == ir.OpInLength && pos.Line == 0:
		return syntax.Spelling{Text: "length", Unit: ir.Span}, true
	case e.Op == ir.OpFull && pos.Line == 0:
		return syntax.Spelling{Text: "depth of " + strings.Join(queueNames(e.Queue), ", ") + " reached", Unit: ir.Bool}, true
	case e.Op == ir.OpHead && written:
		state(queueName(e.Queue, w.value(e.Index()))+".head."+e.Queue.Fields[e.Field].Name, e.Queue.Fields[e.Field].Unit)
	case e.Queue != nil && e.Index() != nil && written:
		state(queueName(e.Queue, w.value(e.Index()))+"."+e.Op.String(), name.Unit)
	}
	return name, written
}

// reads adds to a list the named parts of an expression that its evaluation reaches.
func (w *witness) reads(list []Value, e *ir.Expr, pos ir.Pos) []Value {
	seen := map[*ir.Expr]bool{}
	var visit func(e *ir.Expr) bool
	visit = func(e *ir.Expr) (isTrue bool) {
		value, defined := w.model.Value(e)
		if seen[e] || e.Op == ir.OpConst {
			return value != 0
		}
		seen[e] = true
		visitReached(e, visit)
		if name, known := w.nameOf(e, pos); known && defined {
			if v := (Value{name.Text, w.format(name, value)}); !slices.Contains(list, v) {
				list = append(list, v)
			}
		}
		return value != 0
	}
	if e != nil {
		visit(e)
	}
	return list
}

// visitReached visits the operands that an operation needs, given the truth of those before.
func visitReached(e *ir.Expr, visit func(*ir.Expr) bool) {
	switch e.Op {
	case ir.OpAnd:
		_ = visit(e.Args[0]) && visit(e.Args[1])
	case ir.OpOr, ir.OpFirst:
		_ = slices.ContainsFunc(e.Args, visit)
	case ir.OpMux:
		if visit(e.Args[0]) {
			visit(e.Args[1])
		} else {
			visit(e.Args[2])
		}
	case ir.OpLeast:
		for pair := range slices.Chunk(e.Args, 2) {
			_ = visit(pair[0]) && visit(pair[1])
		}
	default:
		for _, arg := range e.Args {
			visit(arg)
		}
	}
}
