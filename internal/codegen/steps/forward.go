package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// forwarder restates expressions in terms of the state at the start of the step, by
// forwarding what a group has stored since.
type forwarder struct {
	*scheduler
	group *pathGroup
	done  map[*ir.Expr]*ir.Expr
}

func (s *scheduler) newForwarder(a *pathGroup) *forwarder {
	return &forwarder{s, a, map[*ir.Expr]*ir.Expr{}}
}

// blocked stands for a value that no logic can have before the next step.
func (s *scheduler) blocked(like *ir.Expr) *ir.Expr {
	// Each gets its own number, so that two of them are never simplified as if they were equal.
	s.blocks++
	return s.x.Share(&ir.Expr{Op: ir.OpVar, Var: s.timer.never, Value: s.blocks, Range: like.Range, Bool: like.Bool})
}

// statement restates a statement's operands. A fetch stays a plain read, as it never follows a store to its RAM.
func (r *forwarder) statement(s ir.Stmt) ir.Stmt {
	if r.plan.IsFetch(s) {
		return ir.MapOperands(s, func(e *ir.Expr) *ir.Expr { return r.x.rebuild(e, r.read) })
	}
	return ir.MapOperands(s, r.read)
}

func (r *forwarder) read(e *ir.Expr) *ir.Expr {
	if r.done[e] != nil {
		return r.done[e]
	}
	value := r.x.rebuild(e, r.read)
	switch {
	case e.Op == ir.OpVar && e.Var.Len > 0:
		value = r.element(value)
	case e.Op == ir.OpVar && r.group.values[e.Var] != nil:
		value = r.group.values[e.Var]
	case e.Queue != nil:
		value = r.queue(value)
	}
	r.done[e] = r.assume(value)
	return r.done[e]
}

// assume simplifies the top of e by what the group's conditions say.
func (r *forwarder) assume(e *ir.Expr) *ir.Expr {
	switch {
	case e.Bool && slices.Contains(r.group.path, e):
		return ir.True
	case e.Bool && slices.Contains(r.group.path, r.x.Not(e)):
		return ir.False
	case e.Op == ir.OpMux:
		if cond := r.assume(e.Args[0]); cond.Op == ir.OpConst {
			return r.assume(e.Args[2-cond.Value])
		}
	}
	return e
}

// hits is the condition that an earlier store or queue operation has run, at the index that is read.
func (r *forwarder) hits(e *effect, index *ir.Expr, read *ir.Expr) *ir.Expr {
	terms := slices.Clone(r.group.unsharedConditions(e.path))
	for i := range terms {
		terms[i] = r.assume(terms[i])
	}
	if read.Index() != nil {
		terms = append(terms, r.x.Apply(ir.OpEq, index, read.Index()))
	}
	return r.x.All(terms...)
}

func (r *forwarder) element(read *ir.Expr) *ir.Expr {
	value := read
	for _, e := range r.group.effects {
		if store, ok := e.stmt.(*ir.Assign); ok && store.Var == read.Var {
			value = r.x.Mux(r.hits(e, store.Index, read), store.Value, value)
		}
	}
	return value
}

func (r *forwarder) queue(read *ir.Expr) *ir.Expr {
	value := read
	for _, e := range r.group.effects {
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
		case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*ir.Assert, *Goto:
		default:
			panic(ir.Unhandled(stmt))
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
	if _, ok := s.(*Goto); ok {
		return nil, nil
	}
	return ir.QueueOf(s)
}
