package steps

import "github.com/qdc/qdc/ir"

// At light load, each packet's last serve finds nothing to send. That serve needs no cycle of its
// own: it can run beside the first step of the next arrival, if they have no variable in common.

// restingTime is the latest that a term of Plan.Resting can come, since it chooses between the handlers.
const restingTime = 2.6

type restFinder struct {
	*scheduler
	touched  varSet // by arrive's first step
	unusable map[*ir.Expr]bool
}

// resting works out Plan.Resting.
func (s *scheduler) resting() *ir.Expr {
	if s.opts.Unoptimized {
		return ir.False
	}
	r, arrive := &restFinder{s, varSet{}, map[*ir.Expr]bool{}}, s.plan.EntryOf(s.plan.Program.Arrive)
	ir.VisitAll(operands(arrive), func(e *ir.Expr) {
		if r.touched[e.Var] = true; s.plan.portRead(e) != nil {
			s.plan.portRead(e).Visit(func(part *ir.Expr) { r.touched[part.Var] = true })
		}
	})
	for _, l := range s.lookaheads {
		l.index.Visit(func(part *ir.Expr) { r.touched[part.Var] = true })
	}
	ir.Walk(arrive.Body, func(stmt ir.Stmt) {
		if store, ok := stmt.(*ir.Assign); ok {
			r.touched[store.Var] = true
		}
	})
	serve := s.plan.EntryOf(s.plan.Program.Serve)
	rests := r.onlyRests(serve.Body)
	s.x.note(rests, Origin{Pos: serve.Pos, Name: "serve_only_rests"})
	return rests
}

// onlyRests returns a condition under which body does nothing that arrive's first step would notice.
func (r *restFinder) onlyRests(body []ir.Stmt) *ir.Expr {
	var terms []*ir.Expr
	for _, stmt := range body {
		switch stmt := stmt.(type) {
		case *ir.If:
			terms = append(terms, r.either(stmt.Cond, r.onlyRests(stmt.Then), r.onlyRests(stmt.Else)))
		case *ir.Assign:
			terms = append(terms, ir.Truth(stmt.Var.Local || !r.touched[stmt.Var]))
		case *ir.Return, *ir.Assert:
		case *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Tally, *Goto, *Rewrite:
			return ir.False
		default:
			panic(ir.Unhandled(stmt))
		}
	}
	return r.x.All(terms...)
}

// either holds only if a holds where cond does, and b where it doesn't. Of cond it uses the
// parts that are early and always defined.
func (r *restFinder) either(cond, a, b *ir.Expr) *ir.Expr {
	unusable := func(e *ir.Expr) bool { return r.plan.readsGhost(e) || r.plan.mayBeUndefined(e) }
	switch {
	case a == b:
		return a
	case r.timer.time(cond) <= restingTime && !anyWithin(cond, r.unusable, unusable):
		return r.x.Mux(cond, a, b)
	case cond.Op == ir.OpNot:
		return r.either(cond.Args[0], b, a)
	case cond.Op == ir.OpAnd:
		return r.either(cond.Args[0], r.either(cond.Args[1], a, b), b)
	case cond.Op == ir.OpOr:
		return r.either(cond.Args[0], a, r.either(cond.Args[1], a, b))
	}
	return r.x.All(a, b)
}
