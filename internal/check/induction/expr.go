package induction

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/ir"
)

// The sizes up to which a proof has a table's entries, and an operand's bits, one by one.
const (
	fewEntries = 32
	fewBits    = 8
)

// result is the value of an expression, and the condition on which evaluating it is a fault.
type result struct{ value, fault term }

// evaluator evaluates expressions in one state.
type evaluator struct {
	*view
	known map[*ir.Expr]result
}

func (v *view) evaluator() evaluator { return evaluator{v, map[*ir.Expr]result{}} }

func (x evaluator) eval(e *ir.Expr) result {
	if r, ok := x.known[e]; ok {
		return r
	}
	r, args, faults := result{fault: x.Bool(false)}, make([]term, len(e.Args)), make([]term, len(e.Args))
	for i, a := range e.Args {
		operand := x.eval(a)
		args[i], faults[i] = operand.value, operand.fault
	}
	for i, fault := range faults {
		if !fault.Is(0) {
			r.fault = r.fault.Or(x.reaches(e.Op, args, i).And(fault))
		}
	}
	if e.Index() != nil {
		r.fault = r.fault.Or(x.outside(e.Index(), args[0], e.ArrayLen()))
	}
	if e.Op == ir.OpHead {
		r.fault = r.fault.Or(x.memories[e.Queue].empty(args[0]))
	}
	r.value = x.apply(e, args)
	x.known[e] = r
	return r
}

// outside says that the value of an index is not within an array.
func (v *view) outside(index *ir.Expr, value term, length int) term {
	if (ir.Range{Hi: int64(length) - 1}).Covers(index.Range) {
		return v.Bool(false)
	}
	return value.Within(0, int64(length)-1).Not()
}

// reaches says that an operation evaluates its i-th operand.
func (x evaluator) reaches(op ir.Op, args []term, i int) term {
	switch {
	case i == 1 && (op == ir.OpAnd || op == ir.OpMux), op == ir.OpLeast && i%2 == 1:
		return args[i-1]
	case i > 0 && (op == ir.OpOr || op == ir.OpMux):
		return args[0].Not()
	case op == ir.OpFirst:
		return x.Bool(false).Or(args[:i]...).Not()
	}
	return x.Bool(true)
}

func (x evaluator) apply(e *ir.Expr, args []term) term {
	//exhaustive:enforce
	switch e.Op {
	case ir.OpConst:
		return x.constantOf(e, e.Value)
	case ir.OpNow:
		return x.now
	case ir.OpInLength, ir.OpInClass, ir.OpInTag, ir.OpInField:
		return x.input(e)
	case ir.OpParam:
		return x.word(e, args)
	case ir.OpVar:
		if e.Var.Len > 0 {
			return x.arrays[e.Var](args[0])
		}
		return x.scalar(e.Var)
	case ir.OpEmpty:
		return x.memories[e.Queue].empty(args[0])
	case ir.OpCount:
		return x.memories[e.Queue].count(args[0])
	case ir.OpBytes:
		return x.memories[e.Queue].bytes(args[0])
	case ir.OpHead:
		return x.memories[e.Queue].head(args[0]).fields[e.Field]
	case ir.OpTaken:
		return x.taken.fields[e.Field]
	case ir.OpFull:
		return x.Int(int64(x.prog.DepthOf(e.Queue))).Le(x.memories[e.Queue].entries)
	case ir.OpAdd:
		return args[0].Plus(args[1])
	case ir.OpSub:
		return args[0].Minus(args[1])
	case ir.OpMul:
		return x.product(e, args[0], args[1])
	case ir.OpDiv, ir.OpMod:
		return x.division(e, args[0], args[1])
	case ir.OpShl, ir.OpShr:
		return x.shift(e, args[0], args[1])
	case ir.OpMin:
		return args[0].Min(args[1])
	case ir.OpMax:
		return args[0].Max(args[1])
	case ir.OpBitAnd, ir.OpBitOr, ir.OpBitXor:
		return x.bitwise(e, args[0], args[1])
	case ir.OpWrap:
		return x.wrap(e, args[0])
	case ir.OpEq:
		return args[0].Eq(args[1])
	case ir.OpNe:
		return args[0].Eq(args[1]).Not()
	case ir.OpLt:
		return args[0].Lt(args[1])
	case ir.OpLe:
		return args[0].Le(args[1])
	case ir.OpNot:
		return args[0].Not()
	case ir.OpAnd:
		return args[0].And(args[1])
	case ir.OpOr:
		return args[0].Or(args[1])
	case ir.OpMux:
		return args[0].Choose(args[1], args[2])
	case ir.OpFirst:
		first := x.Int(int64(len(args)))
		for i, holds := range slices.Backward(args) {
			first = holds.Choose(x.Int(int64(i)), first)
		}
		return first
	case ir.OpLeast:
		return x.least(args)
	}
	panic(ir.Unhandled(e.Op))
}

func (x evaluator) constantOf(e *ir.Expr, value int64) term {
	if e.Bool {
		return x.Bool(value != 0)
	}
	return x.Int(value)
}

func (x evaluator) least(pairs []term) term {
	position, key, found := x.Int(int64(len(pairs)/2)), pairs[1], x.Bool(false)
	for i := range len(pairs) / 2 {
		better := pairs[2*i].And(found.Implies(pairs[2*i+1].Lt(key)))
		position, key, found = better.Choose(x.Int(int64(i)), position), better.Choose(pairs[2*i+1], key), found.Or(pairs[2*i])
	}
	return position
}

// opaque stands for an operation that the solver is told nothing of, but that equal operands give
// equal results, and that those are within a range.
func (x evaluator) opaque(name string, r ir.Range, args ...term) term {
	if name += r.String(); x.functions[name] == nil {
		x.functions[name] = unknownIn(x.Terms, ir.Number, r)
	}
	return x.functions[name](args...)
}

// inRange says that two values can be the operands of e. Facts about an opaque operation are only
// for those, because a claim is also worked out for places that hold no entry.
func inRange(e *ir.Expr, a, b term) term {
	ra, rb := e.Args[0].Range, e.Args[1].Range
	return a.Within(ra.Lo, ra.Hi).And(b.Within(rb.Lo, rb.Hi))
}

// word reads a parameter. Its value is the present one.
func (x evaluator) word(e *ir.Expr, index []term) term {
	words := x.wordsOf(e.Param)
	if len(index) == 0 {
		return x.constantOf(e, words[0])
	}
	if _, fixed := index[0].Const(); len(words) > fewEntries && !fixed && !x.exact && !e.Bool {
		return x.opaque(fmt.Sprint(words), ir.Range{Lo: slices.Min(words), Hi: slices.Max(words)}, index[0])
	}
	var search func(from, end int) term
	search = func(from, end int) term {
		if end-from == 1 {
			return x.constantOf(e, words[from])
		}
		middle := (from + end) / 2
		return index[0].Lt(x.Int(int64(middle))).Choose(search(from, middle), search(middle, end))
	}
	return search(0, len(words))
}

func (x evaluator) product(e *ir.Expr, a, b term) term {
	if p := b.ByCases(a.Scale); p != nil {
		return p
	} else if p := a.ByCases(b.Scale); p != nil {
		return p
	} else if x.exact {
		return a.Times(b)
	}
	// These are McCormick's bounds: no product of an operand's distance from its limits is negative.
	p, ra, rb := x.opaque("*", e.Range, a, b), e.Args[0].Range, e.Args[1].Range
	corner := func(ca, cb int64) term { return b.Scale(ca).Plus(a.Scale(cb)).Minus(x.Int(ca).Scale(cb)) }
	return p.Given(inRange(e, a, b).Implies(
		corner(ra.Lo, rb.Lo).Le(p).And(corner(ra.Hi, rb.Hi).Le(p), p.Le(corner(ra.Lo, rb.Hi)), p.Le(corner(ra.Hi, rb.Lo)))))
}

func (x evaluator) division(e *ir.Expr, a, b term) term {
	divide := a.Div
	if e.Op == ir.OpMod {
		divide = a.Mod
	}
	if q := b.ByCases(func(n int64) term { return divide(x.Int(max(n, 1))) }); q != nil {
		return q
	} else if x.exact {
		return divide(b)
	}
	q := x.opaque(e.Op.String(), e.Range, a, b)
	if e.Op == ir.OpMod {
		q.Given(inRange(e, a, b).Implies(q.Lt(b)))
	}
	return q.Given(inRange(e, a, b).And(x.Int(0).Le(a)).Implies(q.Le(a)))
}

func (x evaluator) shift(e *ir.Expr, a, by term) term {
	shifted := func(n int64) term {
		if n = min(max(n, 0), ir.MaxShift); e.Op == ir.OpShl {
			return a.Scale(1 << n)
		}
		return a.Div(x.Int(1 << n))
	}
	if t := by.ByCases(shifted); t != nil {
		return t
	}
	amounts := e.Args[1].Range
	t := shifted(amounts.Hi)
	for n := min(amounts.Hi, ir.MaxShift+1) - 1; n >= max(amounts.Lo, 0); n-- {
		t = by.Le(x.Int(n)).Choose(shifted(n), t)
	}
	return t
}

func (x evaluator) bitwise(e *ir.Expr, a, b term) term {
	left, leftKnown := a.Const()
	right, rightKnown := b.Const()
	if leftKnown && rightKnown {
		return x.Int(ir.Eval(e.Op, left, right))
	} else if leftKnown {
		a, b, right, rightKnown = b, a, left, true
	}
	var both term // the bits that both have
	switch bits := min(e.Args[0].Range.Bits(), e.Args[1].Range.Bits()); {
	case rightKnown && right&(right+1) == 0 && right < 1<<ir.MaxShift:
		both = a.Mod(x.Int(right + 1))
	case bits <= fewBits || x.exact:
		both = x.Int(0)
		for i := range bits {
			bit := func(t term) term { return t.Div(x.Int(1 << i)).Mod(x.Int(2)).Eq(x.Int(1)) }
			both = both.Plus(bit(a).And(bit(b)).Choose(x.Int(1<<i), x.Int(0)))
		}
	case e.Op != ir.OpBitAnd:
		return x.opaque(e.Op.String(), e.Range, a, b)
	default:
		both = x.opaque(e.Op.String(), e.Range, a, b)
		both.Given(inRange(e, a, b).Implies(both.Le(a.Min(b))))
	}
	switch e.Op {
	case ir.OpBitOr:
		return a.Plus(b).Minus(both)
	case ir.OpBitXor:
		return a.Plus(b).Minus(both.Scale(2))
	}
	return both
}

// wrap avoids a remainder where it can, because those are slow to solve.
func (x evaluator) wrap(e *ir.Expr, a term) term {
	to, from := e.Range, e.Args[0].Range
	if n, ok := a.Const(); ok {
		return x.Int(to.Wrap(n))
	}
	span := x.Int(to.Hi).Minus(x.Int(to.Lo)).Add(1)
	if width := float64(to.Hi) - float64(to.Lo); float64(from.Lo) > float64(to.Lo)-0.99*width && float64(from.Hi) < float64(to.Hi)+0.99*width {
		return x.Int(to.Hi).Lt(a).Choose(a.Minus(span), a.Lt(x.Int(to.Lo)).Choose(a.Plus(span), a))
	}
	wrapped := a.Minus(x.Int(to.Lo)).Mod(span).Add(to.Lo)
	if e.Value == 0 {
		return wrapped
	} else if !x.exact {
		// The source doesn't mean this store to wrap, so no proof should depend on how it does.
		wrapped = x.opaque("wrap", to, a)
	}
	return a.Within(to.Lo, to.Hi).Choose(a, wrapped)
}
