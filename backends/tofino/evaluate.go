package tofino

import (
	"math/bits"
	"slices"

	"github.com/qdc/qdc/ir"
)

// maxChoices is the most values that are tried one by one, each on a path of its own.
const maxChoices = 16

type valueContinuation func(form, path) *node

func (e *explorer) evaluateAll(list []*ir.Expr, p path, next func([]form, path) *node) *node {
	if len(list) == 0 {
		return next(nil, p)
	}
	return e.evaluate(list[0], p, func(first form, p path) *node {
		return e.evaluateAll(list[1:], p, func(rest []form, p path) *node {
			return next(slices.Concat([]form{first}, rest), p)
		})
	})
}

// decide follows a condition.
func (e *explorer) decide(cond *ir.Expr, p path, yes, no continuation) *node {
	operand := func(i int, yes, no continuation) continuation {
		return func(p path) *node { return e.decide(cond.Args[i], p, yes, no) }
	}
	switch cond.Op {
	case ir.OpNot:
		return operand(0, no, yes)(p)
	case ir.OpAnd:
		return operand(0, operand(1, yes, no), no)(p)
	case ir.OpOr:
		return operand(0, yes, operand(1, yes, no))(p)
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe:
		return e.evaluateAll(cond.Args, p, func(v []form, p path) *node { return e.compare(cond.Op, v[1].minus(v[0]), p, yes, no) })
	}
	return e.evaluate(cond, p, func(truth form, p path) *node { return e.split(truth.offset(-1), p, yes, no) })
}

// compare follows a comparison, given its right side less its left.
func (e *explorer) compare(op ir.Op, excess form, p path, yes, no continuation) *node {
	switch {
	case op == ir.OpLt:
		return e.split(excess.offset(-1), p, yes, no)
	case op == ir.OpLe:
		return e.split(excess, p, yes, no)
	case op == ir.OpNe:
		return e.compare(ir.OpEq, excess, p, no, yes)
	case len(excess.terms) == 0:
		return e.split(excess.mapped(func(_ int, k int64) int64 { return -abs(k) }), p, yes, no)
	}
	return e.split(excess, p, func(p path) *node { return e.split(excess.scaled(-1), p, yes, no) }, no)
}

func (e *explorer) evaluate(x *ir.Expr, p path, next valueContinuation) *node {
	e.countStep(p)
	give := func(value form) continuation { return func(p path) *node { return next(value, p) } }
	operand := func(i int) continuation { return func(p path) *node { return e.evaluate(x.Args[i], p, next) } }
	//exhaustive:enforce
	switch x.Op {
	case ir.OpConst:
		return next(e.zero.number(x.Value), p)
	case ir.OpNow:
		return next(e.zero.ofAtom(e.now), p)
	case ir.OpInLength:
		return next(e.zero.ofAtom(e.length), p)
	case ir.OpInClass:
		return next(e.class(), p)
	case ir.OpInTag, ir.OpFull: // the traffic manager has its own accounting
		return next(e.zero, p)
	case ir.OpParam:
		return e.parameter(x, p, next)
	case ir.OpVar:
		return e.variable(x, p, next)
	case ir.OpEmpty, ir.OpCount, ir.OpBytes, ir.OpHead, ir.OpTaken:
		return e.readQueue(x, p, next)
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpNot, ir.OpAnd, ir.OpOr:
		return e.decide(x, p, give(e.zero.number(1)), give(e.zero))
	case ir.OpMux:
		return e.decide(x.Args[0], p, operand(1), operand(2))
	case ir.OpFirst:
		first := give(e.zero.number(int64(len(x.Args))))
		for i, cond := range slices.Backward(x.Args) {
			later := first
			first = func(p path) *node { return e.decide(cond, p, give(e.zero.number(int64(i))), later) }
		}
		return first(p)
	case ir.OpLeast:
		refuse(p.pos, "the handler picks by a key, and the traffic manager picks only by a queue's priority")
	case ir.OpInField:
		input, _ := e.prog.InputOf(x)
		return next(e.input(p.pos, input), p)
	case ir.OpWrap:
		return e.evaluate(x.Args[0], p, func(v form, p path) *node { return e.wrap(v, x.Range, p, next) })
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpDiv, ir.OpMod, ir.OpShl, ir.OpShr, ir.OpMin, ir.OpMax,
		ir.OpBitAnd, ir.OpBitOr, ir.OpBitXor:
		return e.evaluateAll(x.Args, p, func(v []form, p path) *node { return e.arithmetic(x.Op, v[0], v[1], p, next) })
	}
	panic(ir.Unhandled(x.Op))
}

func (e *explorer) variable(x *ir.Expr, p path, next valueContinuation) *node {
	if x.Var.Local {
		return next(p.locals[x.Var], p)
	}
	return e.register(x.Var, x.Index(), p, func(a *atom, p path) *node {
		if last, assigned := p.stores[a]; assigned {
			return next(last.value, p)
		}
		return next(e.zero.ofAtom(a), p)
	})
}

func (e *explorer) parameter(x *ir.Expr, p path, next valueContinuation) *node {
	words := e.prog.Words[x.Param.Base:][:ir.Slots(x.Param.Len)]
	word := func(i int64) int64 { return words[min(max(i, 0), int64(len(words)-1))] }
	if x.Index() == nil {
		return next(e.zero.number(words[0]), p)
	}
	return e.evaluate(x.Index(), p, func(index form, p path) *node {
		if len(index.terms) > 0 && index.hasOnly(frameLength, tabulated) {
			return e.tabulate(index, e.zero, func(i, _ int64) int64 { return word(i) }, p, next)
		}
		return e.constant(index, p, func(index form, p path) *node {
			return next(index.mapped(func(_ int, i int64) int64 { return word(i) }), p)
		})
	})
}

func (e *explorer) readQueue(x *ir.Expr, p path, next valueContinuation) *node {
	switch {
	case e.serving == nil:
		refuse(p.pos, readsQueue)
	case x.Op != ir.OpEmpty && x.Op != ir.OpHead:
		refuse(p.pos, "serve reads a queue's size, and egress sees only the packet that leaves")
	}
	return e.number(x.Index(), p, func(index int64, p path) *node {
		if x.Op == ir.OpEmpty {
			return next(e.zero.number(ir.Truth(e.serving.isEmpty(p, x.Queue, index)).Value), p)
		}
		e.serving.head(p, x.Queue, index)
		return next(e.carried(x.Queue, x.Field), p)
	})
}

func (e *explorer) arithmetic(op ir.Op, a, b form, p path, next valueContinuation) *node {
	give := func(value form) continuation { return func(p path) *node { return next(value, p) } }
	divides := op == ir.OpDiv || op == ir.OpMod
	apply := func(a, b int64) int64 {
		if divides { // a table has rows for lengths and classes that never get here
			b = max(b, 1)
		}
		return ir.Eval(op, a, b)
	}
	if len(a.terms) == 0 && op != ir.OpSub && op != ir.OpShl && op != ir.OpShr && !divides {
		a, b = b, a
	}
	switch {
	case len(a.terms)+len(b.terms) == 0:
		return next(a.mapped(func(c int, k int64) int64 { return apply(k, b.constant[c]) }), p)
	case op == ir.OpAdd:
		return next(a.plus(b), p)
	case op == ir.OpSub:
		return next(a.minus(b), p)
	case op == ir.OpMin:
		return e.split(a.minus(b), p, give(b), give(a))
	case op == ir.OpMax:
		return e.split(a.minus(b), p, give(a), give(b))
	case a.hasOnly(frameLength, tabulated) && b.hasOnly(frameLength, tabulated):
		return e.tabulate(a, b, apply, p, next)
	}
	return e.eachValue(b, p, func(k int64, p path) *node {
		switch {
		case op == ir.OpMul:
			return next(a.scaled(k), p)
		case op == ir.OpShl:
			return next(a.scaled(1<<k), p)
		case op == ir.OpShr:
			return e.choose(a, int(k), p, next)
		case op != ir.OpBitAnd || k&(k+1) != 0:
			refuse(p.pos, "a value that changes goes through %s, and this back end keeps such values to sums and low bits", op)
		}
		return e.wrap(a, ir.Unsigned(bits.Len64(uint64(k))), p, next)
	})
}

func (e *explorer) wrap(x form, r ir.Range, p path, next valueContinuation) *node {
	switch {
	case len(x.terms) == 0:
		return next(x.mapped(func(_ int, k int64) int64 { return r.Wrap(k) }), p)
	case x.timeCoefficient() == 1 && r.Covers(ir.NowRange), x.timeCoefficient() == 0 && r.Covers(p.bounds(x)):
		return next(x, p)
	case x.hasOnly(frameLength, tabulated):
		return e.tabulate(x, e.zero, func(k, _ int64) int64 { return r.Wrap(k) }, p, next)
	case r.IsSigned() || r.Bits() >= wordBits || !x.hasOnly(frameLength, tabulated, inHeader, clock, masked):
		// Assume for now that the value doesn't wrap. checkWraps proves it once the registers' ranges are known.
		e.wraps = append(e.wraps, wrap{p.pos, x, r, p.facts})
		return next(x, p)
	}
	return next(e.zero.ofAtom(e.lowBits(p.pos, x, r)), p)
}

// tabulate works a function of the length out for every length that can get here.
func (e *explorer) tabulate(a, b form, f func(a, b int64) int64, p path, next valueContinuation) *node {
	base := func(x form) form { return form{constant: x.constant} }
	return e.eachValue(base(a), p, func(first int64, p path) *node {
		return e.eachValue(base(b), p, func(second int64, p path) *node {
			values := make([]int64, min(max(p.bounds(e.zero.ofAtom(e.length)).Hi, 0), int64(e.prog.MaxLength))+1)
			for length := range values {
				values[length] = f(first+a.at(length), second+b.at(length))
			}
			return next(e.zero.ofAtom(e.table(p.pos, values)), p)
		})
	})
}

// at is the sum of the terms of a function of the length.
func (f form) at(length int) (n int64) {
	for _, t := range f.terms {
		if t.atom.kind == frameLength {
			n += t.coefficient * int64(length)
		} else if length < len(t.atom.values) {
			n += t.coefficient * t.atom.values[length]
		}
	}
	return n
}

// choose tries each value of x >> shift.
func (e *explorer) choose(x form, shift int, p path, next valueContinuation) *node {
	r := p.bounds(x)
	least, most := r.Lo>>shift, r.Hi>>shift
	if x.timeCoefficient() != 0 || most-least >= maxChoices {
		refuse(p.pos, "a factor, a quotient or an index takes more than %d values, and the pipeline can't multiply or divide", maxChoices)
	}
	var from func(int64) continuation
	from = func(n int64) continuation {
		return func(p path) *node {
			this := func(p path) *node { return next(x.number(n), p) }
			if n >= most {
				return this(p)
			}
			return e.split(x.offset(-((n + 1) << shift)), p, from(n+1), this)
		}
	}
	return from(least)(p)
}

// constant splits the path until x depends on the class alone.
func (e *explorer) constant(x form, p path, next valueContinuation) *node {
	if len(x.terms) == 0 {
		return next(x, p)
	}
	return e.choose(x, 0, p, next)
}

// eachValue splits the path until x is one number.
func (e *explorer) eachValue(x form, p path, next func(int64, path) *node) *node {
	return e.constant(x, p, func(x form, p path) *node {
		k := x.constant[p.classes[0]]
		return e.compare(ir.OpEq, x.offset(-k), p,
			func(p path) *node { return next(k, p) },
			func(p path) *node { return e.eachValue(x, p, next) })
	})
}

func (e *explorer) number(x *ir.Expr, p path, next func(int64, path) *node) *node {
	return e.evaluate(x, p, func(value form, p path) *node { return e.eachValue(value, p, next) })
}
