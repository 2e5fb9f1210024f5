package steps

import (
	"cmp"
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

func (r *forwarder) read(e *ir.Expr) *ir.Expr {
	if r.done[e] != nil {
		return r.done[e]
	}
	value := r.x.rebuild(e, r.read)
	switch {
	case r.plan.Signals[e.Var].Role == PromiseHead:
		value = r.queue(value, r.group.effects)
	case e.Op == ir.OpVar && e.Var.Len > 0:
		value = r.element(value, value)
	case r.plan.portRead(e) != nil:
		value = r.port(e)
	case e.Op == ir.OpVar && r.group.values[e.Var] != nil:
		value = r.group.values[e.Var]
	case e.Queue != nil:
		value = r.queue(value, r.group.effects)
	}
	r.done[e] = r.assume(r.withoutClamp(r.againstCutoff(value)))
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

// port restates a read of a RAM's port, which shows a new index only in the next step.
func (r *forwarder) port(port *ir.Expr) *ir.Expr {
	read, unchanged := r.plan.portRead(port), r.newForwarder(&pathGroup{path: r.group.path})
	if r.read(read.Index()) != unchanged.read(read.Index()) {
		return r.blocked(port)
	}
	return r.element(read, port)
}

// element restates a read of an array, which had some value as the step began.
func (r *forwarder) element(read, value *ir.Expr) *ir.Expr {
	for _, e := range r.group.effects {
		if store, ok := e.stmt.(*ir.Assign); ok && store.Var == read.Var {
			value = r.x.Mux(r.hits(e, store.Index, read), store.Value, value)
		}
	}
	return value
}

// queue restates a read of a queue, or of one of its signals, after some effects.
func (r *forwarder) queue(read *ir.Expr, effects []*effect) *ir.Expr {
	value := read
	for i, e := range effects {
		q, index := queueOf(e.stmt)
		if q == nil || q != cmp.Or(read.Queue, r.plan.Signals[read.Var].Queue) {
			continue
		}
		// Only an operation that can share a cycle with this one can have come before it.
		earlier := slices.DeleteFunc(slices.Clone(effects[:i]), func(other *effect) bool {
			return !r.canFollow(other.stmt, e.stmt) || slices.ContainsFunc(other.path, func(cond *ir.Expr) bool { return slices.Contains(e.path, r.x.Not(cond)) })
		})
		before := queueState{r, q, read.Index(), earlier}
		var after *ir.Expr
		switch stmt := e.stmt.(type) {
		case *ir.Take:
			return r.blocked(read)
		case *ir.Push:
			after = before.pushed(read, stmt.Fields)
		case *ir.Pop:
			after = before.popped(read)
		case *Rewrite:
			after = before.edited(read, stmt.Fields)
		case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*ir.Assert, *Goto:
		default:
			panic(ir.Unhandled(stmt))
		}
		if after != nil && read.Op != ir.OpTaken {
			value = r.x.Mux(r.hits(e, index, read), after, value)
		}
	}
	return value
}

// queueState is one queue just before an operation. Its methods give a read's value after
// the operation, or nil if that changes nothing.
type queueState struct {
	*forwarder
	of      *ir.Queue
	index   *ir.Expr
	effects []*effect
}

func (q queueState) value(read *ir.Expr) *ir.Expr { return q.queue(read, q.effects) }

func (q queueState) pushed(read *ir.Expr, fields []*ir.Expr) *ir.Expr {
	empty := func() *ir.Expr { return q.value(q.x.Share(ir.ReadQueue(ir.OpEmpty, q.of, q.index, 0, 0))) }
	switch signal := q.plan.Signals[read.Var]; {
	case read.Op == ir.OpEmpty:
		return ir.False
	case read.Op == ir.OpCount:
		return q.total(read, ir.OpAdd, q.x.Int(1))
	case read.Op == ir.OpBytes:
		return q.total(read, ir.OpAdd, fields[q.of.Size])
	case read.Op == ir.OpHead && !q.of.Sorted:
		return q.x.Mux(empty(), fields[read.Field], q.value(read))
	case signal.Role == PromiseHead:
		first := q.x.Any(empty(), q.x.Apply(ir.OpLt, fields[q.of.Key], q.promiseHead(q.of, q.of.Key)))
		return q.x.Mux(first, fields[signal.Field], read)
	case signal.Role == Single:
		return empty()
	case signal.Role == Second:
		return q.x.Mux(q.value(q.flag(Single, q.of, q.index)), fields[signal.Field], q.value(read))
	}
	return q.blocked(read)
}

func (q queueState) popped(read *ir.Expr) *ir.Expr {
	switch {
	case read.Op == ir.OpFull:
		return ir.False
	case read.Op == ir.OpEmpty:
		return q.value(q.flag(Single, q.of, q.index))
	case read.Op == ir.OpCount:
		return q.total(read, ir.OpSub, q.x.Int(1))
	case read.Op == ir.OpBytes:
		return q.total(read, ir.OpSub, q.value(q.head(q.of, q.index, q.of.Size)))
	case read.Op == ir.OpHead && q.plan.Memories[q.of].Ring:
		return q.value(q.second(q.of, q.index, read.Field))
	case q.plan.Signals[read.Var].Role == PromiseHead:
		return q.second(q.of, q.index, q.plan.Signals[read.Var].Field)
	}
	return q.blocked(read)
}

func (q queueState) edited(read *ir.Expr, fields []*ir.Expr) *ir.Expr {
	switch {
	case read.Op == ir.OpHead:
		return fields[read.Field]
	case read.Op == ir.OpBytes && fields[q.of.Size] != nil:
		return q.blocked(read)
	}
	return nil
}

// total adds to a total or takes from it. The result is sure to stay in the total's range.
func (q queueState) total(read *ir.Expr, op ir.Op, amount *ir.Expr) *ir.Expr {
	if read.Range.IsSigned() {
		return q.blocked(read)
	}
	sum := q.x.Share(ir.Wrap(q.x.Apply(op, q.value(read), amount), ir.Unsigned(read.Range.Bits()), false))
	return q.x.Share(ir.AtMost(sum, q.x.Int(read.Range.Hi)))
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
