package verilog

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/qdc/qdc/ir"
)

// maxLabel is the longest name that is made up from an expression's operands.
const maxLabel = 44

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

// label names an expression: after the local that takes its value, or else by what it computes. If
// that is too long, it is named by what it is for, or else by what it is about. No name has a line's number.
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
	case isTelling(origin.Name):
		return origin.Name
	case x.Op == ir.OpWrap:
		return e.label(x.Args[0]) + "_low"
	case x.Op == ir.OpNot && x.Args[0].Op == ir.OpLt && strings.Contains(e.label(x.Args[0]), "_below_"):
		return strings.Replace(e.label(x.Args[0]), "_below_", "_reaches_", 1)
	case x.Op == ir.OpNot:
		name := "not_" + e.label(x.Args[0])
		e.isVague[x] = e.isVague[x.Args[0]]
		return name
	}
	a, b, word := x.Args[len(x.Args)-2], x.Args[len(x.Args)-1], words[x.Op]
	if x.Op == ir.OpMux && x.Args[0].Op == ir.OpLt && x.Args[0].Args[0] == b && x.Args[0].Args[1] == a {
		a, b, word = b, a, words[ir.OpMax]
	}
	if x.Op == ir.OpMux && x.Range != a.Range.Join(b.Range) && (a.Op == ir.OpConst) != (b.Op == ir.OpConst) {
		return e.subject(x) + "_clamped"
	}
	for _, shorten := range []func(string) string{func(s string) string { return s }, withoutQueue} {
		label := shorten(e.operandLabel(a)) + "_" + word[0] + "_" + shorten(e.operandLabel(b))
		if len(label) <= maxLabel && a.Op != ir.OpConst && !e.isVague[a] && !e.isVague[b] {
			return label
		}
	}
	switch e.isVague[x] = true; {
	case e.purposes[x] != "":
		return e.purposes[x]
	case x.Op.Family() == ir.Comparisons:
		return e.subject(a) + "_" + word[0] + "_" + strings.TrimPrefix(e.subject(b), "constant_")
	case x.Op.Family() == ir.Logic:
		return e.subject(b) + "_" + word[1]
	}
	return e.subject(x) + "_" + word[1]
}

// numbered matches the number that makes a name unique.
var numbered = regexp.MustCompile(`_\d+$`)

// isTelling reports whether a local's name says enough away from its line, which a single letter doesn't.
func isTelling(name string) bool { return len(numbered.ReplaceAllString(name, "")) > 1 }

// subject names the first thing that x reads, other than to choose between values.
func (e *emitter) subject(x *ir.Expr) string {
	if !x.Op.Computes() || isTelling(e.x.Origin(x).Name) {
		name, _, _ := strings.Cut(e.label(x), "_of_")
		return strings.TrimSuffix(name[:min(len(name), maxLabel)], "_chosen")
	}
	values := x.Args
	if x.Op == ir.OpMux {
		values = values[1:]
	}
	if i := slices.IndexFunc(values, func(a *ir.Expr) bool { return a.Op != ir.OpConst }); i >= 0 {
		return e.subject(values[i])
	}
	return e.subject(x.Args[0])
}

// findPurposes notes what each test leads to, and what takes each operand.
func (e *emitter) findPurposes() {
	note := func(x *ir.Expr, purpose string) {
		if x = e.x.Expand(x); e.purposes[x] == "" {
			e.purposes[x] = purpose
		}
	}
	for _, step := range e.plan.Steps {
		ir.Walk(step.Body, func(s ir.Stmt) {
			if branch, ok := s.(*ir.If); ok && e.firstAction(branch.Then) != "" {
				note(branch.Cond, "should_"+e.firstAction(branch.Then))
			}
			if q, index := queueOperation(s); q != "" {
				note(index, q+"_choice")
			}
		})
	}
}

// queueOperation names a push or a pop, and gives its index.
func queueOperation(s ir.Stmt) (name string, index *ir.Expr) {
	if push, ok := s.(*ir.Push); ok {
		return "push_" + push.Queue.Name, push.Index
	} else if pop, ok := s.(*ir.Pop); ok {
		return "pop_" + pop.Queue.Name, pop.Index
	}
	return "", nil
}

// firstAction names the first thing that body is sure to do to a packet or a queue, or else to the state.
func (e *emitter) firstAction(body []ir.Stmt) (stores string) {
	for _, s := range body {
		if name, _ := queueOperation(s); name != "" {
			return name
		}
		if decide, ok := s.(*ir.Decide); ok && decide.Length != nil {
			return "send"
		} else if ok {
			return "drop_" + e.program.Outcomes[decide.Outcome]
		} else if store, ok := s.(*ir.Assign); ok && !store.Var.Local && !e.plan.IsGhost(s) {
			stores = cmp.Or(stores, "set_"+store.Var.Name)
		}
	}
	return stores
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
	case index.Op != ir.OpConst:
		if at := "_of_" + strings.TrimPrefix(e.label(index), "event_"); !index.Op.Computes() && len(at) < maxLabel/2 {
			return name + part + at
		}
		return name + part + "_chosen"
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
