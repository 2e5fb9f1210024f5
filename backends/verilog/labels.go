package verilog

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/qdc/qdc/ir"
)

// maxLabel is the longest name that is made up from an expression's operands.
const maxLabel = 44

// byLine matches a label that is made from a line's number.
var byLine = regexp.MustCompile(`(^|_)line\d`)

// headOf matches the part of a label that names a queue's head.
var headOf = regexp.MustCompile(`(^|_)[[:alnum:]]+_head_`)

// words gives each operation's word between its operands, and the noun for its result.
var words = map[ir.Op][2]string{
	ir.OpAdd: {"plus", "sum"}, ir.OpSub: {"minus", "difference"}, ir.OpMul: {"times", "product"},
	ir.OpShl: {"shl", "shifted"}, ir.OpShr: {"shr", "shifted"}, ir.OpMin: {"at_most", "least"}, ir.OpMax: {"at_least", "greatest"},
	ir.OpBitAnd: {"and", "bits"}, ir.OpBitOr: {"or", "bits"}, ir.OpBitXor: {"xor", "bits"},
	ir.OpEq: {"is", "equal"}, ir.OpNe: {"is_not", "unequal"}, ir.OpLt: {"below", "below"}, ir.OpLe: {"within", "within"},
	ir.OpAnd: {"and", "test"}, ir.OpOr: {"or", "test"}, ir.OpMux: {"or", "choice"},
}

// label names an expression: after the variable that takes its value, or else by what it
// computes, or else by its line.
func (e *emitter) label(x *ir.Expr) string {
	if e.labels[x] == "" {
		e.labels[x] = e.newLabel(x)
	}
	return e.labels[x]
}

func (e *emitter) newLabel(x *ir.Expr) string {
	origin := e.x.Origin(x)
	switch {
	case x.Op == ir.OpConst:
		return fmt.Sprintf("constant_%d", uint64(x.Value))
	case !x.Op.Computes():
		return e.readLabel(x)
	case origin.Name != "":
		return origin.Name
	case x.Op == ir.OpWrap:
		return e.label(x.Args[0]) + "_low"
	case x.Op == ir.OpNot && x.Args[0].Op == ir.OpLt && strings.Contains(e.label(x.Args[0]), "_below_"):
		return strings.Replace(e.label(x.Args[0]), "_below_", "_reaches_", 1)
	case x.Op == ir.OpNot:
		return "not_" + e.label(x.Args[0])
	}
	a, b, word := x.Args[len(x.Args)-2], x.Args[len(x.Args)-1], words[x.Op]
	if x.Op == ir.OpMux && x.Args[0].Op == ir.OpLt && x.Args[0].Args[0] == b && x.Args[0].Args[1] == a {
		a, b, word = b, a, words[ir.OpMax]
	}
	for _, shorten := range []func(string) string{func(s string) string { return s }, withoutQueue} {
		label := shorten(e.operandLabel(a)) + "_" + word[0] + "_" + shorten(e.operandLabel(b))
		if len(label) <= maxLabel && a.Op != ir.OpConst && !byLine.MatchString(label) {
			return label
		}
	}
	if origin.Pos.Line == 0 {
		return word[1]
	}
	return fmt.Sprintf("line%d_%s", origin.Pos.Line, word[1])
}

func withoutQueue(label string) string {
	return headOf.ReplaceAllString(label, "$1")
}

func (e *emitter) operandLabel(x *ir.Expr) string {
	if x.Op == ir.OpConst {
		return strings.Replace(fmt.Sprint(x.Value), "-", "minus_", 1)
	}
	return e.label(x)
}

func (e *emitter) readLabel(x *ir.Expr) string {
	var name, part string
	switch {
	case x.Op == ir.OpParam:
		name = x.Param.Name
	case x.Op == ir.OpVar:
		name = e.varLabel(x.Var)
	case x.Op == ir.OpInField:
		in, _ := e.program.InputOf(x)
		return strings.TrimSuffix(e.InputPort(in), "_i")
	case x.Queue == nil:
		return strings.ReplaceAll(x.Op.String(), "in.", "event_")
	case x.Op == ir.OpHead || x.Op == ir.OpTaken:
		name, part = x.Queue.Name, "_"+x.Op.String()+"_"+x.Queue.Fields[x.Field].Name
	default:
		name, part = x.Queue.Name, "_"+x.Op.String()
	}
	switch index := x.Index(); {
	case index == nil || x.ArrayLen() == 1:
		return name + part
	case index.Op != ir.OpConst && part == "":
		if at := "_of_" + strings.TrimPrefix(e.label(index), "event_"); !index.Op.Computes() && len(at) < maxLabel/2 {
			return name + at
		}
		return name + "_chosen"
	case index.Op != ir.OpConst:
		return name + part
	case x.Queue != nil && len(x.Queue.Members) > int(index.Value) && index.Value >= 0:
		return x.Queue.Members[index.Value] + part
	}
	return name + e.operandLabel(x.Index()) + part
}

func (e *emitter) varLabel(v *ir.Var) string {
	switch value := e.plan.Signals[v].Value; {
	case v.Name != "":
		return v.Name
	case value != nil:
		return e.label(e.x.Expand(value))
	}
	return e.label(e.x.Expand(e.plan.Pieces[v]))
}
