package bmv2

import (
	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// evaluator turns the operands of one statement into P4 expressions, and emits the
// register reads and the branches that have to come first.
//
// Integers are 64-bit words, which hold every range of the IR. bmv2 computes on big
// numbers, so narrower types would cost it more, in casts, and not less.
type evaluator struct {
	*generator
	uses  map[*ir.Expr]int
	ready map[*ir.Expr]p4.Expr
	done  func() // gives back the temporaries
}

func (g *generator) evaluate(operands ...*ir.Expr) *evaluator {
	roots := make([]*ir.Expr, len(operands))
	for i, x := range operands {
		roots[i] = g.shared.Share(x)
	}
	return &evaluator{g, analysis.CountUses(roots), map[*ir.Expr]p4.Expr{}, g.temps.mark()}
}

// literal is a constant word.
func literal(v int64) p4.Expr {
	return p4.Int{Value: uint64(v), Hex: v < 0 || v > 1<<16 && (v&(v-1) == 0 || v&(v+1) == 0)}
}

// value returns x as a word, or as a bool if it is a truth value.
func (e *evaluator) value(x *ir.Expr) p4.Expr {
	x = e.shared.Share(x)
	if e.ready[x] != nil {
		return e.ready[x]
	}
	v := e.compute(x, nil)
	if e.uses[x] > 1 && x.Op.Computes() && !isSimple(v) {
		shared := e.temps.take("shared", typeOf(x.Bool))
		e.emit(p4.Set(shared, v))
		v = shared
	}
	e.ready[x] = v
	return v
}

func isSimple(v p4.Expr) bool {
	switch v.(type) {
	case p4.Member, p4.Int, p4.Ident:
		return true
	}
	return false
}

// into leaves x in target, which x doesn't read.
func (e *evaluator) into(target p4.Expr, x *ir.Expr) {
	x = e.shared.Share(x)
	v := e.ready[x]
	if v == nil {
		v = e.compute(x, target)
	}
	if p4.Format(v) != p4.Format(target) {
		e.emit(p4.Set(target, v))
	}
}

// word returns x as a 64-bit word, in which a truth value is 0 or 1.
func (e *evaluator) word(x *ir.Expr) p4.Expr {
	switch {
	case x.Op == ir.OpConst:
		return literal(x.Value)
	case x.Bool:
		return p4.Cast{Type: wordType, X: p4.Cast{Type: p4.Bit(1), X: e.value(x)}}
	}
	return e.value(x)
}

func (e *evaluator) index(x *ir.Expr) p4.Expr {
	if x.Op == ir.OpConst {
		return p4.Num(max(x.Value, 0))
	}
	return p4.Cast{Type: indexType, X: e.word(x)}
}

// at is the cell of this link's element x, in the register of an array.
func (e *evaluator) at(x *ir.Expr, length int) p4.Expr {
	mask := int64(cells(length) - 1)
	switch {
	case x == nil || mask == 0 || x.Op == ir.OpConst && x.Value&mask == 0:
		return link
	case x.Op == ir.OpConst:
		return p4.Op(link, "+", p4.Op(p4.Num(x.Value&mask), "*", links))
	}
	return p4.Op(link, "+", p4.Op(p4.Op(e.index(x), "&", p4.Num(mask)), "*", links))
}

// compute emits x's own operation. If that needs a variable it uses target, if any.
func (e *evaluator) compute(x *ir.Expr, target p4.Expr) p4.Expr {
	result := func(purpose string) p4.Expr {
		if target != nil {
			return target
		}
		return e.temps.take(purpose, typeOf(x.Bool))
	}
	//exhaustive:enforce
	switch x.Op {
	case ir.OpConst:
		if x.Bool {
			return p4.Ident(x.String())
		}
		return literal(x.Value)
	case ir.OpNow:
		return p4.Path("ev.now")
	case ir.OpInLength, ir.OpInClass, ir.OpInTag, ir.OpInField:
		input, _ := e.prog.InputOf(x)
		if x.Bool {
			return p4.Op(p4.Path("ev."+inputName(input)), "!=", p4.Num(0))
		}
		return p4.Path("ev." + inputName(input))
	case ir.OpParam, ir.OpVar, ir.OpEmpty, ir.OpCount, ir.OpBytes, ir.OpHead, ir.OpTaken, ir.OpFull:
		return e.read(x, target)
	case ir.OpMin, ir.OpMax:
		if x.IsBound() {
			return e.word(x.Args[0])
		}
		return e.minOrMax(x, result(map[ir.Op]string{ir.OpMin: "lesser", ir.OpMax: "greater"}[x.Op]))
	case ir.OpMux:
		return e.choose(x, result("chosen"))
	case ir.OpFirst:
		return e.first(x, result("first"))
	case ir.OpLeast:
		return e.least(x, result("least"))
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpShl, ir.OpShr, ir.OpBitAnd, ir.OpBitOr, ir.OpBitXor, ir.OpWrap,
		ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpNot, ir.OpAnd, ir.OpOr:
		return e.operate(x)
	case ir.OpDiv, ir.OpMod: // package expand has rewritten them
	}
	panic(ir.Unhandled(x.Op))
}

// read emits a read of the program's state.
func (e *evaluator) read(x *ir.Expr, target p4.Expr) p4.Expr {
	fetch := func(register, purpose string, at p4.Expr) p4.Expr {
		into := target
		if into == nil || x.Bool {
			into = e.temps.take(purpose, wordType)
		}
		e.emit(p4.Invoke(register+".read", into, at))
		return into
	}
	var stored p4.Expr
	var first int64
	switch m := e.queues[x.Queue]; x.Op {
	case ir.OpVar:
		if x.Var.Local {
			return e.localVar(x.Var)
		}
		stored, first = fetch(e.variable(x.Var), x.Var.Name, e.at(x.Index(), x.Var.Len)), x.Var.Init
	case ir.OpParam:
		stored = fetch(e.parameter(x.Param), x.Param.Name, e.at(x.Index(), x.Param.Len))
	case ir.OpEmpty:
		return p4.Op(fetch(m.register("count"), m.Name+"_count", e.at(x.Index(), m.Len)), "==", p4.Num(0))
	case ir.OpCount, ir.OpBytes:
		stored = fetch(m.register(x.Op.String()), m.Name+"_"+x.Op.String(), e.at(x.Index(), m.Len))
	case ir.OpHead:
		e.emit(m.read("head", cell, e.at(x.Index(), m.Len)))
		stored = fetch(m.field(x.Field), m.Name+"_"+m.Fields[x.Field].Name, cell)
	case ir.OpTaken:
		stored = fetch(m.field(x.Field), m.Name+"_"+m.Fields[x.Field].Name, e.taken())
	case ir.OpFull:
		used := e.temps.take(m.Name+"_used", indexType)
		e.emit(m.read("used", used, link))
		return p4.Op(used, "==", p4.Op(p4.Num(e.prog.DepthOf(m.Queue)), "*", links))
	default:
		panic(ir.Unhandled(x.Op))
	}
	switch {
	case x.Bool:
		return p4.Op(stored, "!=", literal(first))
	case first != 0:
		return p4.Op(stored, "^", literal(first))
	}
	return stored
}

// operate returns an operation that P4 has.
func (e *evaluator) operate(x *ir.Expr) p4.Expr {
	a := x.Args[0]
	switch x.Op {
	case ir.OpNot:
		return p4.Not(e.value(a))
	case ir.OpAnd, ir.OpOr:
		return p4.Op(e.value(a), x.Op.String(), e.value(x.Args[1]))
	case ir.OpWrap:
		mask := literal(x.Range.Hi - x.Range.Lo)
		if half := literal(-x.Range.Lo); x.Range.IsSigned() {
			return p4.Op(p4.Op(p4.Op(e.sizedWord(a), "+", half), "&", mask), "-", half)
		}
		return p4.Op(e.sizedWord(a), "&", mask)
	}
	b := x.Args[1]
	switch {
	case x.Op == ir.OpLt || x.Op == ir.OpLe:
		return compare(e.word(a), x.Op.String(), e.word(b), a.Range.Join(b.Range))
	case x.Op == ir.OpShl || x.Op == ir.OpShr:
		value, amount := e.sizedWord(a), e.word(b)
		if b.Op != ir.OpConst {
			amount = p4.Cast{Type: p4.Bit(8), X: amount}
		}
		if x.Op == ir.OpShr && a.Range.IsSigned() {
			return p4.Cast{Type: wordType, X: p4.Op(p4.Cast{Type: p4.Signed(64), X: value}, ">>", amount)}
		}
		return p4.Op(value, x.Op.String(), amount)
	case x.Op == ir.OpAdd && b.Op == ir.OpConst && b.Value < 0:
		return p4.Op(e.sizedWord(a), "-", literal(-b.Value))
	case b.Op == ir.OpConst:
		return p4.Op(e.sizedWord(a), x.Op.String(), e.word(b))
	}
	return p4.Op(e.word(a), x.Op.String(), e.word(b))
}

// sizedWord returns x as a word, and gives a literal its width where P4 couldn't infer one.
func (e *evaluator) sizedWord(x *ir.Expr) p4.Expr {
	v := e.word(x)
	if n, ok := v.(p4.Int); ok {
		n.Width = 64
		return n
	}
	return v
}

// compare orders two words whose values lie in r.
func compare(a p4.Expr, op string, b p4.Expr, r ir.Range) p4.Expr {
	if _, ok := a.(p4.Int); ok {
		a, op, b = b, map[string]string{"<": ">", "<=": ">="}[op], a
	}
	if r.IsSigned() {
		a, b = signed(a), signed(b)
	}
	return p4.Op(a, op, b)
}

func signed(v p4.Expr) p4.Expr {
	if n, ok := v.(p4.Int); ok {
		return p4.Num(int64(n.Value))
	}
	return p4.Cast{Type: p4.Signed(64), X: v}
}
