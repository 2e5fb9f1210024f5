package c

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/ir"
)

// value is an expression of C.
type value struct {
	text string
	wide bool // it has 64 bits, and not an int's
	form form
}

// form says where an expression needs parentheses. They are used wherever two kinds of
// operator meet and a reader, or a compiler's warning, could doubt the order.
type form uint8

const (
	primary form = iota
	product
	sum
	bitwise
	comparison
	conjunction
	disjunction
	conditional
)

// within returns the text as an operand that may be of the listed forms without parentheses.
func (v value) within(bare ...form) string {
	if v.form == primary || slices.Contains(bare, v.form) {
		return v.text
	}
	return "(" + v.text + ")"
}

func (v value) widened() value {
	if v.wide {
		return v
	}
	return value{text: "(int64_t)" + v.within(), wide: true}
}

// storedAs returns the text for a store in a type that is known to hold the value.
func (v value) storedAs(typ string) string {
	if typ == wideType || typ == "bool" || typ == "int32_t" && !v.wide || strings.Trim(v.text, "0123456789") == "" {
		return v.text
	}
	return "(" + typ + ")" + v.within()
}

func constant(isBool bool, n int64) value {
	if isBool {
		return value{text: fmt.Sprint(n != 0)}
	}
	return value{text: literal(n), wide: !intRange.Has(n)}
}

func read(text string, m *member) value { return value{text: text, wide: m.Type == wideType} }

// call calls a helper whose result is wide.
func (w *writer) call(helper string, args ...string) value {
	w.Uses[helper] = true
	return value{text: helper + "(" + strings.Join(args, ", ") + ")", wide: true}
}

// index returns an index, which is checked unless its range shows that it lies inside the array.
func (w *writer) index(e *ir.Expr, name string, length int) string {
	text := w.expr(e).text
	if (ir.Range{Hi: int64(length) - 1}).Covers(e.Range) {
		return text
	}
	return w.call("index_in", "q", text, fmt.Sprint(length), Quote("an index is outside "+name)).text
}

// element names a value of a parameter, a variable or a counter.
func (w *writer) element(prefix string, m *member, index *ir.Expr) string {
	if index == nil {
		return prefix + m.Name
	}
	return prefix + m.Name + "[" + w.index(index, m.Name, m.Len) + "]"
}

func (w *writer) variable(v *ir.Var, index *ir.Expr) string {
	if v.Local {
		return w.members[v].Name
	}
	return w.element("q->vars.", w.members[v], index)
}

// queueCall calls one of a queue's functions.
func (w *writer) queueCall(verb string, decl *ir.Queue, index *ir.Expr, args ...string) string {
	q, first := w.queues[decl], []string{"q"}
	if q.Len > 1 {
		first = append(first, w.index(index, q.Name, q.Len))
	}
	return verb + "_" + q.Name + "(" + strings.Join(append(first, args...), ", ") + ")"
}

// total reads a queue's count or bytes.
func (w *writer) total(e *ir.Expr, name string) string {
	q := w.queues[e.Queue]
	if q.Len > 1 {
		return fmt.Sprintf("q->queues.%s.queue[%s].%s", q.Name, w.index(e.Index(), q.Name, q.Len), name)
	}
	return fmt.Sprintf("q->queues.%s.queue.%s", q.Name, name)
}

// room compares the entries that a memory has in use with its depth.
func (w *writer) room(decl *ir.Queue, symbol string) value {
	q := w.queues[decl]
	return value{text: fmt.Sprintf("q->queues.%s.used %s %d", q.Name, symbol, q.Depth), form: comparison}
}

func (w *writer) expr(e *ir.Expr) value {
	//exhaustive:enforce
	switch e.Op {
	case ir.OpConst:
		return constant(e.Bool, e.Value)
	case ir.OpNow:
		return value{text: "now", wide: true}
	case ir.OpInLength:
		return value{text: "p->length", wide: true}
	case ir.OpInClass:
		return value{text: "p->class_index", wide: true}
	case ir.OpInTag:
		return value{text: "p->tag", wide: true}
	case ir.OpInField:
		i := slices.IndexFunc(w.Inputs, func(in input) bool { return int(in.Slot) == e.Field })
		return truthOf(e, value{text: "p->" + w.Inputs[i].Member().Name, wide: true})
	case ir.OpParam:
		return truthOf(e, read(w.element("q->params.", w.members[e.Param], e.Index()), w.members[e.Param]))
	case ir.OpVar:
		w.isRead[e.Var] = true
		return read(w.variable(e.Var, e.Index()), w.members[e.Var])
	case ir.OpEmpty:
		return value{text: w.total(e, "count") + " == 0", form: comparison}
	case ir.OpCount:
		return value{text: w.total(e, "count")}
	case ir.OpBytes:
		return value{text: w.total(e, "bytes"), wide: true}
	case ir.OpHead:
		q := w.queues[e.Queue]
		q.Heads = true
		return read(w.queueCall("head", e.Queue, e.Index())+"->"+q.Fields[e.Field].Name, q.Fields[e.Field])
	case ir.OpTaken:
		q := w.queues[e.Queue]
		return read("q->queues."+q.Name+".taken."+q.Fields[e.Field].Name, q.Fields[e.Field])
	case ir.OpFull:
		return w.room(e.Queue, "==")
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpDiv, ir.OpMod, ir.OpShl, ir.OpShr, ir.OpMin, ir.OpMax, ir.OpBitAnd, ir.OpBitOr, ir.OpBitXor:
		return w.arithmetic(e)
	case ir.OpWrap:
		if e.Range.IsSigned() {
			return w.call("wrap_signed", w.expr(e.Args[0]).text, fmt.Sprint(e.Range.Bits()))
		}
		v, mask := w.expr(e.Args[0]), constant(false, e.Range.Hi)
		if !mask.wide {
			mask.text = fmt.Sprintf("%#x", e.Range.Hi)
		}
		return value{v.within() + " & " + mask.text, v.wide || mask.wide, bitwise}
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe:
		return w.compare(e.Op, e.Args[0], e.Args[1])
	case ir.OpNot:
		return w.negated(e.Args[0])
	case ir.OpAnd, ir.OpOr:
		own := map[ir.Op]form{ir.OpAnd: conjunction, ir.OpOr: disjunction}[e.Op]
		return value{text: w.expr(e.Args[0]).within(comparison, own) + " " + e.Op.String() + " " + w.expr(e.Args[1]).within(comparison, own), form: own}
	case ir.OpMux:
		return choose(w.expr(e.Args[0]), w.expr(e.Args[1]), w.expr(e.Args[2]))
	case ir.OpFirst:
		v := constant(false, int64(len(e.Args)))
		for i, cond := range slices.Backward(e.Args) {
			v = choose(w.expr(cond), constant(false, int64(i)), v)
		}
		return v
	case ir.OpLeast:
		return w.least(e.Args)
	}
	panic(ir.Unhandled(e.Op))
}

// truthOf reads a word that holds a truth value.
func truthOf(e *ir.Expr, word value) value {
	if e.Bool {
		return value{text: word.text + " != 0", form: comparison}
	}
	return word
}

func choose(cond, a, b value) value {
	return value{cond.within(comparison) + " ? " + a.within(product, sum) + " : " + b.within(product, sum, conditional), a.wide || b.wide, conditional}
}

func (w *writer) negated(e *ir.Expr) value {
	switch e.Op {
	case ir.OpEmpty:
		return value{text: w.total(e, "count") + " != 0", form: comparison}
	case ir.OpFull:
		return w.room(e.Queue, "<")
	case ir.OpNot:
		return w.expr(e.Args[0])
	case ir.OpEq:
		return w.compare(ir.OpNe, e.Args[0], e.Args[1])
	case ir.OpNe:
		return w.compare(ir.OpEq, e.Args[0], e.Args[1])
	case ir.OpLt:
		return w.compare(ir.OpLe, e.Args[1], e.Args[0])
	case ir.OpLe:
		return w.compare(ir.OpLt, e.Args[1], e.Args[0])
	}
	return value{text: "!" + w.expr(e).within()}
}

func (w *writer) compare(op ir.Op, left, right *ir.Expr) value {
	symbol := op.String()
	if left.Op == ir.OpConst {
		left, right, symbol = right, left, strings.ReplaceAll(symbol, "<", ">")
	}
	return value{text: w.expr(left).within(product, sum) + " " + symbol + " " + w.expr(right).within(product, sum), form: comparison}
}

func (w *writer) arithmetic(e *ir.Expr) value {
	a := w.expr(e.Args[0])
	if e.IsBound() {
		return a
	}
	b, symbol, signed := w.expr(e.Args[1]), " "+e.Op.String()+" ", e.Args[0].Range.IsSigned()
	shifts := e.Op == ir.OpShl || e.Op == ir.OpShr
	switch {
	case e.Op == ir.OpMin || e.Op == ir.OpMax:
		return w.call(e.Op.String()+"64", a.text, b.text)
	case signed && (e.Op == ir.OpShr || e.Op == ir.OpDiv || e.Op == ir.OpMod):
		return w.call(map[ir.Op]string{ir.OpShr: "shift_down", ir.OpDiv: "divide", ir.OpMod: "modulo"}[e.Op], a.text, b.text)
	case signed && e.Op == ir.OpShl:
		return value{a.within(product) + " * (INT64_C(1) << " + b.within() + ")", true, product}
	case !intRange.Covers(e.Range) && (shifts || !b.wide), shifts && e.Args[1].Range.Hi > 30:
		a = a.widened()
	}
	wide := a.wide || b.wide && !shifts
	switch e.Op {
	case ir.OpAdd, ir.OpSub:
		return value{a.within(product, sum) + symbol + b.within(product), wide, sum}
	case ir.OpMul, ir.OpDiv, ir.OpMod:
		return value{a.within(product) + symbol + b.within(), wide, product}
	}
	return value{a.within() + symbol + b.within(), wide, bitwise}
}

// least goes through the candidates in a comma expression, because it can stand anywhere in a condition.
func (w *writer) least(pairs []*ir.Expr) value {
	name := w.names.name("least")
	w.picks = append(w.picks, name)
	steps := []string{name + ".key = INT64_MAX", fmt.Sprintf("%s.position = %d", name, len(pairs)/2)}
	for i := range len(pairs) / 2 {
		key := w.expr(pairs[2*i+1])
		if !pairs[2*i].IsConst(1) {
			key = choose(w.expr(pairs[2*i]), key, value{text: "INT64_MAX"})
		}
		steps = append(steps, w.call("consider", "&"+name, fmt.Sprint(i), key.text).text)
	}
	return value{text: "(" + strings.Join(steps, ", ") + ", " + name + ".position)", wide: true}
}
