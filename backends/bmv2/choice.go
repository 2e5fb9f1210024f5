package bmv2

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// The operations that become ifs. p4c would turn ?: into ifs too, with a new field of
// metadata for each.

// branch returns the statements that build emits. What they compute can't be reused after the branch.
func (e *evaluator) branch(build func()) []p4.Node {
	defer e.temps.mark()()
	outer := e.ready
	e.ready = maps.Clone(outer)
	defer func() { e.ready = outer }()
	return e.capture(build)
}

// hoist is called before the roots are computed inside a branch. It computes the parts of them that
// are used outside the branch too.
func (e *evaluator) hoist(roots ...*ir.Expr) {
	inside := analysis.CountUses(roots)
	ir.VisitAll(roots, func(x *ir.Expr) {
		if inside[x] < e.uses[x] {
			e.value(x)
		}
	})
}

// reusable returns x as a literal or a variable, so that using it twice doesn't compute it twice.
func (e *evaluator) reusable(x *ir.Expr) p4.Expr {
	v := e.word(x)
	if isSimple(v) {
		return v
	}
	operand := e.temps.take("operand", wordType)
	e.emit(p4.Set(operand, v))
	return operand
}

func (e *evaluator) minOrMax(x *ir.Expr, result p4.Expr) p4.Expr {
	a, b := x.Args[0], x.Args[1]
	if a.Op == ir.OpConst {
		a, b = b, a
	}
	other := e.reusable(b)
	e.into(result, a)
	low, high := other, result
	if x.Op == ir.OpMax {
		low, high = high, low
	}
	e.emit(p4.If{Cond: compare(low, "<", high, a.Range.Join(b.Range)), Then: []p4.Node{p4.Set(result, other)}})
	return result
}

func (e *evaluator) choose(x *ir.Expr, result p4.Expr) p4.Expr {
	e.hoist(x.Args[1])
	e.hoist(x.Args[2])
	e.emit(p4.If{
		Cond: e.value(x.Args[0]),
		Then: e.branch(func() { e.into(result, x.Args[1]) }),
		Else: e.branch(func() { e.into(result, x.Args[2]) }),
	})
	return result
}

// when runs body if cond holds.
func (e *evaluator) when(cond *ir.Expr, body func()) {
	switch {
	case cond.IsConst(1):
		body()
	case !cond.IsConst(0):
		e.emit(p4.If{Cond: e.value(cond), Then: e.branch(body)})
	}
}

func (e *evaluator) first(x *ir.Expr, result p4.Expr) p4.Expr {
	for _, cond := range x.Args {
		e.hoist(cond)
	}
	none := p4.Num(len(x.Args))
	e.emit(p4.Set(result, none))
	for i, cond := range x.Args {
		try := e.branch(func() { e.when(cond, func() { e.emit(p4.Set(result, p4.Num(i))) }) })
		if i > 0 && len(try) > 0 {
			try = []p4.Node{p4.If{Cond: p4.Op(result, "==", none), Then: try}}
		}
		e.emit(try...)
	}
	return result
}

func (e *evaluator) least(x *ir.Expr, result p4.Expr) p4.Expr {
	keys := x.Args[1].Range
	for pair := range slices.Chunk(x.Args, 2) {
		e.hoist(pair...)
		keys = keys.Join(pair[1].Range)
	}
	best := e.temps.take("least_key", wordType)
	count := len(x.Args) / 2
	e.emit(p4.Set(result, p4.Num(count)))
	for i := range count {
		e.emit(e.branch(func() {
			e.when(x.Args[2*i], func() {
				key := e.reusable(x.Args[2*i+1])
				take := []p4.Node{p4.Set(result, p4.Num(i))}
				if i < count-1 {
					take = append(take, p4.Set(best, key))
				}
				if i > 0 {
					take = []p4.Node{p4.If{Cond: p4.Op(p4.Op(result, "==", p4.Num(count)), "||", compare(key, "<", best, keys)), Then: take}}
				}
				e.emit(take...)
			})
		})...)
	}
	return result
}
