package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// reader restates expressions in terms of the state at the start of the step, by
// forwarding what an arm has stored since.
type reader struct {
	*scheduler
	arm  *arm
	done map[*ir.Expr]*ir.Expr
}

func (s *scheduler) reader(a *arm) *reader { return &reader{s, a, map[*ir.Expr]*ir.Expr{}} }

// blocked stands for a value that no logic can have before the next step.
func (s *scheduler) blocked(like *ir.Expr) *ir.Expr {
	// Each is different, so that none folds with another.
	s.blocks++
	return s.x.Share(&ir.Expr{Op: ir.OpVar, Var: s.timer.never, Value: s.blocks, Range: like.Range, Bool: like.Bool})
}

func (r *reader) read(e *ir.Expr) *ir.Expr {
	if r.done[e] != nil {
		return r.done[e]
	}
	value := r.x.rebuild(e, r.read)
	switch {
	case e.Op == ir.OpVar && e.Var.Len > 0:
		value = r.element(value)
	case e.Op == ir.OpVar && r.arm.values[e.Var] != nil:
		value = r.arm.values[e.Var]
	case e.Queue != nil:
		value = r.queue(value)
	}
	r.done[e] = r.assume(value)
	return r.done[e]
}

// assume simplifies the top of e by what the arm's conditions say.
func (r *reader) assume(e *ir.Expr) *ir.Expr {
	switch {
	case e.Bool && slices.Contains(r.arm.path, e):
		return ir.True
	case e.Bool && slices.Contains(r.arm.path, r.x.Not(e)):
		return ir.False
	case e.Op == ir.OpMux:
		if cond := r.assume(e.Args[0]); cond.Op == ir.OpConst {
			return r.assume(e.Args[2-cond.Value])
		}
	}
	return e
}

// hits is the condition that an effect has happened, and at the index that read has.
func (r *reader) hits(e *effect, index *ir.Expr, read *ir.Expr) *ir.Expr {
	terms := slices.Clone(r.arm.beyond(e.path))
	for i := range terms {
		terms[i] = r.assume(terms[i])
	}
	if read.Index() != nil {
		terms = append(terms, r.x.Apply(ir.OpEq, index, read.Index()))
	}
	return r.x.All(terms...)
}

func (r *reader) element(read *ir.Expr) *ir.Expr {
	value := read
	for _, e := range r.arm.effects {
		if store, ok := e.stmt.(*ir.Assign); ok && store.Var == read.Var {
			value = r.x.Mux(r.hits(e, store.Index, read), store.Value, value)
		}
	}
	return value
}

func (r *reader) queue(read *ir.Expr) *ir.Expr {
	value := read
	for _, e := range r.arm.effects {
		q, index := queueOf(e.stmt)
		if q != read.Queue {
			continue
		}
		after := r.blocked(read)
		switch stmt := e.stmt.(type) {
		case *ir.Take:
			return after
		case *ir.Push:
			if read.Op == ir.OpEmpty {
				after = ir.False
			}
		case *ir.Pop:
			if read.Op == ir.OpEmpty {
				after = r.flag(Single, q, read.Index())
			}
		case *Rewrite:
			if read.Op == ir.OpHead && stmt.Fields[read.Field] != nil {
				after = stmt.Fields[read.Field]
			} else if read.Op != ir.OpBytes {
				continue
			}
		}
		if read.Op != ir.OpTaken {
			value = r.x.Mux(r.hits(e, index, read), after, value)
		}
	}
	return value
}

// queueOf is ir.QueueOf for the statements of a step.
func queueOf(s ir.Stmt) (*ir.Queue, *ir.Expr) {
	if r, ok := s.(*Rewrite); ok {
		return r.Queue, r.Index
	}
	return ir.QueueOf(s)
}
