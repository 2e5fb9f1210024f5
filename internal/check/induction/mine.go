package induction

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// These stand, in a mined expression, for the index and the entry that a claim is about.
var (
	anyQueue   = ghost("i", ir.Number, ir.Range{Hi: ir.MaxEntries - 1})
	entryStart = ghost("start", ir.Time, ir.Unsigned(61))
)

// fromCode guesses at the handlers' own expressions: their comparisons, the index of each push, and the promises.
func (g *guesser) fromCode() {
	for _, h := range []*ir.Handler{g.prog.Arrive, g.prog.Serve} {
		inline := inliner(h)
		ir.Walk(h.Body, func(s ir.Stmt) {
			if branch, ok := s.(*ir.If); ok {
				inline(branch.Cond).Visit(g.fromComparison)
			} else if push, ok := s.(*ir.Push); ok && push.Queue.Len > 1 {
				g.fromPush(push, inline)
			} else if check, ok := s.(*ir.Assert); ok && !check.Promise.Fatal {
				for _, part := range conjuncts(inline(check.Cond)) {
					g.fromCondition(part)
					g.fromPromise(part)
				}
			}
		})
	}
}

// inliner returns a function that replaces each local that is assigned once with its value.
func inliner(h *ir.Handler) func(*ir.Expr) *ir.Expr {
	values := map[*ir.Var][]*ir.Expr{}
	ir.Walk(h.Body, func(s ir.Stmt) {
		if store, ok := s.(*ir.Assign); ok && store.Var.Local {
			values[store.Var] = append(values[store.Var], store.Value)
		}
	})
	sizes := map[*ir.Expr]int{}
	var inline func(*ir.Expr) *ir.Expr
	inline = ir.Substitute(func(e *ir.Expr) *ir.Expr {
		if e.Op == ir.OpVar && len(values[e.Var]) == 1 {
			if value := inline(values[e.Var][0]); treeSize(value, sizes) <= mostMined {
				return value
			}
		}
		return e
	})
	return inline
}

// mostMined is the size of the largest expression that is worth a guess.
const mostMined = 60

func treeSize(e *ir.Expr, known map[*ir.Expr]int) int {
	if known[e] == 0 {
		n := 1
		for _, a := range e.Args {
			n = min(n+treeSize(a, known), 1<<20)
		}
		known[e] = n
	}
	return known[e]
}

func conjuncts(e *ir.Expr) []*ir.Expr {
	if e.Op == ir.OpAnd {
		return append(conjuncts(e.Args[0]), conjuncts(e.Args[1])...)
	}
	return []*ir.Expr{e}
}

// lasting reports whether e means something between events.
func lasting(e *ir.Expr) bool {
	ok := treeSize(e, map[*ir.Expr]int{}) <= 4*mostMined
	e.Visit(func(part *ir.Expr) {
		passing := part.Op.Family() == ir.Inputs && part.Op != ir.OpNow || part.Op == ir.OpTaken || part.Op == ir.OpVar && part.Var.Local
		ok = ok && !passing && !part.Range.Overflows()
	})
	return ok
}

func (g *guesser) fromComparison(e *ir.Expr) {
	if e.Op == ir.OpLt || e.Op == ir.OpLe {
		// A test that something is below a limit often comes before a step of one.
		a, b := e.Args[0], e.Args[1]
		g.fromCondition(ir.Apply(ir.OpLe, a, b))
		g.fromCondition(ir.Apply(ir.OpLe, b, a))
	}
}

// fromCondition guesses that a condition always holds, at any index where it has one that varies.
func (g *guesser) fromCondition(e *ir.Expr) {
	length := 1
	e = ir.Substitute(func(part *ir.Expr) *ir.Expr {
		if index := part.Index(); index != nil && !lasting(index) {
			length = part.ArrayLen()
			return part.WithArgs([]*ir.Expr{ir.ReadVar(anyQueue, nil)})
		}
		return part
	})(e)
	if e.Op != ir.OpConst && lasting(e) {
		g.add(g.eachIndex(length, e.String(), func(v *view, i term) term { return v.truth(map[*ir.Var]term{anyQueue: i}, nil, e) }))
	}
}

// fieldVars returns a variable to stand for each field of an entry.
func fieldVars(q *ir.Queue) (vars []*ir.Var) {
	for _, f := range q.Fields {
		vars = append(vars, ghost("e."+f.Name, f.Unit, f.Range))
	}
	return vars
}

// aboutEntries guesses that a condition on some fieldVars holds for each entry.
func (g *guesser) aboutEntries(q *ir.Queue, fields []*ir.Var, cond *ir.Expr) {
	if cond.Op == ir.OpConst || !lasting(cond) {
		return
	}
	g.add(g.eachEntry(q, cond.String(), func(v *view, p place, e entry) term {
		bound := map[*ir.Var]term{anyQueue: p.queue, entryStart: v.scalars[linkFree].Plus(e.ahead)}
		for i, field := range fields {
			bound[field] = e.fields[i]
		}
		return v.truth(bound, nil, cond)
	}))
}

// fromPush guesses that an entry's fields say which queue it is in.
func (g *guesser) fromPush(s *ir.Push, inline func(*ir.Expr) *ir.Expr) {
	fields := fieldVars(s.Queue)
	index := ir.Substitute(func(part *ir.Expr) *ir.Expr {
		for i, pushed := range s.Fields {
			if pushed = inline(pushed); part.Op != ir.OpConst && sameExpr(part, pushed) {
				return ir.ReadVar(fields[i], nil)
			}
		}
		return part
	})(inline(s.Index))
	if index.Op != ir.OpConst {
		g.aboutEntries(s.Queue, fields, ir.Apply(ir.OpEq, ir.ReadVar(anyQueue, nil), index))
	}
}

func sameExpr(a, b *ir.Expr) bool {
	return a == b || a.Op == b.Op && a.Value == b.Value && a.Field == b.Field && a.Var == b.Var && a.Param == b.Param && a.Queue == b.Queue &&
		slices.EqualFunc(a.Args, b.Args, sameExpr)
}

// fromPromise guesses that what is promised of a head holds for every entry, at the tick at which
// it would start if the link sent just the entries before it.
func (g *guesser) fromPromise(promise *ir.Expr) {
	for _, q := range g.prog.Queues {
		fields, mentioned := fieldVars(q), false
		cond := ir.Substitute(func(part *ir.Expr) *ir.Expr {
			if part.Op == ir.OpHead && part.Queue == q {
				mentioned = true
				return ir.ReadVar(fields[part.Field], nil)
			} else if part.Op == ir.OpNow {
				return ir.ReadVar(entryStart, nil)
			}
			return part
		})(promise)
		if mentioned {
			g.aboutEntries(q, fields, cond)
		}
	}
}
