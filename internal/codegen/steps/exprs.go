package steps

import (
	"cmp"
	"math/bits"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/ir"
)

// Exprs builds expressions so that equal ones are one value, and so one piece of logic.
type Exprs struct {
	analysis.Sharer
	expanded map[*ir.Expr]*ir.Expr
	origins  map[*ir.Expr]Origin
}

// Origin is where in the source an expression was first needed.
type Origin struct {
	Pos  ir.Pos
	Name string // of the local that takes its value, if one does
}

func newExprs() *Exprs {
	return &Exprs{expanded: map[*ir.Expr]*ir.Expr{}, origins: map[*ir.Expr]Origin{}}
}

// Int is a shared constant.
func (x *Exprs) Int(v int64) *ir.Expr { return x.Share(ir.Int(v)) }

// Read is a shared read of a variable.
func (x *Exprs) Read(v *ir.Var, index *ir.Expr) *ir.Expr { return x.Share(ir.ReadVar(v, index)) }

// Apply is ir.Apply, shared.
func (x *Exprs) Apply(op ir.Op, args ...*ir.Expr) *ir.Expr { return x.simplify(ir.Apply(op, args...)) }

// Not is the negation of e.
func (x *Exprs) Not(e *ir.Expr) *ir.Expr { return x.Apply(ir.OpNot, e) }

// Mux is a if cond holds, and otherwise b.
func (x *Exprs) Mux(cond, a, b *ir.Expr) *ir.Expr { return x.Apply(ir.OpMux, cond, a, b) }

// All is the conjunction of the terms, as a balanced tree.
func (x *Exprs) All(terms ...*ir.Expr) *ir.Expr { return x.reduce(ir.OpAnd, ir.True, terms) }

// Any is the disjunction of the terms, as a balanced tree.
func (x *Exprs) Any(terms ...*ir.Expr) *ir.Expr { return x.reduce(ir.OpOr, ir.False, terms) }

func (x *Exprs) reduce(op ir.Op, none *ir.Expr, terms []*ir.Expr) *ir.Expr {
	switch len(terms) {
	case 0:
		return none
	case 1:
		return terms[0]
	}
	half := (len(terms) + 1) / 2
	return x.Apply(op, x.reduce(op, none, terms[:half]), x.reduce(op, none, terms[half:]))
}

// rebuild is e on f of each of its operands.
func (x *Exprs) rebuild(e *ir.Expr, f func(*ir.Expr) *ir.Expr) *ir.Expr {
	if len(e.Args) == 0 {
		return x.Share(e)
	}
	args := make([]*ir.Expr, len(e.Args))
	for i, a := range e.Args {
		args[i] = f(a)
	}
	return x.simplify(e.WithArgs(args))
}

// simplify shares e, and applies the rules that only sharing makes visible.
func (x *Exprs) simplify(e *ir.Expr) *ir.Expr {
	switch e = x.Share(e); e.Op {
	case ir.OpAnd, ir.OpOr:
		a, b := e.Args[0], e.Args[1]
		if a.Op == ir.OpNot && a.Args[0] == b || b.Op == ir.OpNot && b.Args[0] == a {
			return ir.Truth(e.Op == ir.OpOr)
		}
	case ir.OpEq, ir.OpNe:
		// A pick's test for "none" is the condition of its last choice.
		if choice, k := e.Args[0], e.Args[1]; choice.Op == ir.OpMux && k.Op == ir.OpConst {
			a, b := ir.Apply(e.Op, choice.Args[1], k), ir.Apply(e.Op, choice.Args[2], k)
			if a.Op == ir.OpConst && b.Op == ir.OpConst {
				return x.Mux(choice.Args[0], a, b)
			}
		}
	}
	return e
}

// Expand gives the form in which e is built. It has no OpMin or OpMax, a comparison with a
// power of two looks only at high bits, and a sum of parts that don't overlap has no adder.
func (x *Exprs) Expand(e *ir.Expr) *ir.Expr {
	if done := x.expanded[e]; done != nil {
		return done
	}
	// The range is copied. Worked out again from the multiplexer that replaces a min or max, it would be wider.
	twin := *e
	twin.Args = make([]*ir.Expr, len(e.Args))
	for i, a := range e.Args {
		twin.Args[i] = x.Expand(a)
	}
	done := &twin
	switch e.Op {
	case ir.OpMin:
		if e.IsBound() {
			twin.Op, twin.Args = ir.OpWrap, twin.Args[:1]
			break
		}
		twin.Op, twin.Args = ir.OpMux, []*ir.Expr{x.less(twin.Args[1], twin.Args[0]), twin.Args[1], twin.Args[0]}
	case ir.OpMax:
		twin.Op, twin.Args = ir.OpMux, []*ir.Expr{x.less(twin.Args[0], twin.Args[1]), twin.Args[1], twin.Args[0]}
	case ir.OpAdd:
		for i, low := range twin.Args {
			if high, by := x.shifted(twin.Args[1-i]); ir.Unsigned(by).Covers(low.Range) && by > 0 && !high.Range.IsSigned() {
				twin.Op, twin.Args = ir.OpBitOr, []*ir.Expr{x.Apply(ir.OpShl, high, x.Int(int64(by))), low}
				break
			}
		}
	case ir.OpLt:
		done = x.less(twin.Args[0], twin.Args[1])
	case ir.OpLe:
		done = x.Not(x.less(twin.Args[1], twin.Args[0]))
	}
	done = x.Share(done)
	x.expanded[e], x.expanded[done] = done, done
	return done
}

// shifted returns e as a number shifted left, by 0 if it is not seen to be one.
func (x *Exprs) shifted(e *ir.Expr) (number *ir.Expr, by int) {
	switch {
	case e.Op == ir.OpShl && e.Args[1].Op == ir.OpConst:
		return e.Args[0], int(e.Args[1].Value)
	case e.Op == ir.OpMux && e.Args[1].Op == ir.OpConst && e.Args[2].Op == ir.OpConst && e.Args[1].Value|e.Args[2].Value > 0:
		a, b := e.Args[1].Value, e.Args[2].Value
		by = bits.TrailingZeros64(uint64(a | b))
		return x.Mux(e.Args[0], x.Int(a>>by), x.Int(b>>by)), by
	}
	return e, 0
}

func isPowerOfTwo(v int64) bool { return v > 0 && v&(v-1) == 0 }

func (x *Exprs) less(a, b *ir.Expr) *ir.Expr {
	if a.Range.Join(b.Range).Bits() <= narrowBits/2 {
		return x.Apply(ir.OpLt, a, b)
	}
	if a.Op == ir.OpConst && (a.Value == -1 || isPowerOfTwo(a.Value+1)) {
		return x.Not(x.less(b, x.Int(a.Value+1)))
	}
	high := func(bound int64) *ir.Expr {
		return x.Apply(ir.OpShr, a, x.Int(int64(bits.TrailingZeros64(uint64(bound)))))
	}
	switch {
	case b.Op != ir.OpConst:
	case isPowerOfTwo(b.Value):
		return x.Any(x.Apply(ir.OpLt, a, x.Int(0)), x.Apply(ir.OpEq, high(b.Value), x.Int(0)))
	case isPowerOfTwo(-b.Value):
		return x.All(x.Apply(ir.OpLt, a, x.Int(0)), x.Apply(ir.OpNe, high(b.Value), x.Int(-1)))
	}
	return x.Apply(ir.OpLt, a, b)
}

// Origin returns where e comes from, which is the zero Origin for logic that no line asked for.
func (x *Exprs) Origin(e *ir.Expr) Origin { return x.origins[e] }

// note gives an origin to e and its operands, where they have none.
func (x *Exprs) note(e *ir.Expr, origin Origin) {
	x.noteOne(e, origin)
	x.noteOne(x.Expand(e), origin)
}

func (x *Exprs) noteOne(e *ir.Expr, origin Origin) {
	if old, known := x.origins[e]; known {
		old.Name = cmp.Or(old.Name, origin.Name)
		x.origins[e] = old
		return
	}
	x.origins[e] = origin
	for _, a := range e.Args {
		x.noteOne(a, Origin{Pos: origin.Pos})
	}
}
