package goldenmodel

import (
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
)

// stmt runs a statement and all that follow it, up to the end of the handler or of
// an iteration.
type stmt func() exit

type exit uint8

const (
	returned exit = iota
	repeated
	broke
)

func done() exit { return returned }

// compileBody returns code that runs body and then next.
func (m *Model) compileBody(body []ir.Stmt, next stmt) stmt {
	for len(body) > 0 {
		last := len(body) - 1
		if pop, ok := body[last].(*ir.Pop); ok {
			next, body = m.pop(body[:last], pop, next)
		} else {
			next, body = m.compileStmt(body[last], next), body[:last]
		}
	}
	return next
}

func (m *Model) compileStmt(s ir.Stmt, next stmt) stmt {
	c := coder{m, s.Position()}
	switch s := s.(type) {
	case *ir.Assign:
		return c.assign(s, next)
	case *ir.If:
		then, otherwise := m.compileBody(s.Then, next), m.compileBody(s.Else, next)
		if m.coverage != nil && s.Pos.Line > 0 {
			then, otherwise = counted(m.coverage.branch(s.Pos, true), then), counted(m.coverage.branch(s.Pos, false), otherwise)
		}
		return c.branch(s.Cond, then, otherwise)
	case *ir.Loop:
		body := m.compileBody(s.Body, func() exit { return repeated })
		return func() exit {
			for {
				switch body() {
				case returned:
					return returned
				case broke:
					return next()
				}
			}
		}
	case *ir.Break:
		return func() exit { return broke }
	case *ir.Decide:
		if m.coverage != nil {
			return counted(m.coverage.outcome(s.Outcome), c.decide(s, next))
		}
		return c.decide(s, next)
	case *ir.Wait:
		until := c.expr(s.Until)
		return func() exit {
			m.due = min(max(until.get(), m.now+1), ir.MaxTick)
			return returned
		}
	case *ir.Return:
		return done
	case *ir.Tally:
		totals := m.counters[s.Counter.Base:][:ir.Slots(s.Counter.Len)]
		index, amount := c.index(s.Index, s.Counter.Name, len(totals)), c.expr(s.Amount)
		return func() exit {
			total := &totals[index.get()]
			*total = (*total + amount.get()) & (1<<ir.CounterBits - 1)
			return next()
		}
	case *ir.Assert:
		return c.assert(s, next)
	}
	return c.queueStmt(s, next)
}

func counted(count *int64, s stmt) stmt {
	return func() exit {
		*count++
		return s()
	}
}

func (c coder) assign(s *ir.Assign, next stmt) stmt {
	cells := c.vars[s.Var]
	if s.Index == nil {
		if fused := c.fusedAssign(&cells[0], s.Value, next); fused != nil {
			return fused
		}
	}
	value := c.expr(s.Value)
	if s.Index != nil {
		index := c.index(s.Index, s.Var.Name, len(cells))
		return func() exit {
			cells[index.get()] = value.get()
			return next()
		}
	}
	cell := &cells[0]
	return func() exit {
		*cell = value.get()
		return next()
	}
}

// branch jumps on a condition. Connectives become jumps too, and compute nothing.
func (c coder) branch(cond *ir.Expr, then, otherwise stmt) stmt {
	switch cond.Op {
	case ir.OpNot:
		return c.branch(cond.Args[0], otherwise, then)
	case ir.OpAnd:
		return c.branch(cond.Args[0], c.branch(cond.Args[1], then, otherwise), otherwise)
	case ir.OpOr:
		return c.branch(cond.Args[0], then, c.branch(cond.Args[1], then, otherwise))
	case ir.OpLt, ir.OpLe:
		left, right := cond.Args[0], cond.Args[1]
		if cond.Op == ir.OpLe {
			left, right, then, otherwise = right, left, otherwise, then
		}
		if fused := c.fusedLess(left, right, then, otherwise); fused != nil {
			return fused
		}
		a, b := c.compared(cond)
		if cond.Op == ir.OpLe {
			a, b = b, a
		}
		return func() exit {
			if a.get() < b.get() {
				return then()
			}
			return otherwise()
		}
	}
	if fused := c.fusedTest(cond, then, otherwise); fused != nil {
		return fused
	}
	test := c.expr(cond)
	return func() exit {
		if test.get() != 0 {
			return then()
		}
		return otherwise()
	}
}

func (c coder) decide(s *ir.Decide, next stmt) stmt {
	m, tag, outcome := c.Model, c.expr(s.Tag), s.Outcome
	if outcome != ir.OutcomeSent {
		return func() exit {
			m.out = append(m.out, event.Decision{ID: tag.get(), Tick: m.now, Outcome: outcome})
			return next()
		}
	}
	length := c.expr(s.Length)
	return func() exit {
		m.out = append(m.out, event.Decision{ID: tag.get(), Tick: m.now})
		m.due, m.sending = m.now+length.get(), true
		return returned
	}
}

func (c coder) assert(s *ir.Assert, next stmt) stmt {
	m, tag := c.Model, constant(-1)
	if s.Tag != nil {
		tag = c.expr(s.Tag)
	}
	// A promise's comparisons are not the discipline's edges.
	coverage := m.coverage
	m.coverage = nil
	defer func() { m.coverage = coverage }()
	return c.branch(s.Cond, next, func() exit {
		m.breakPromise(s.Promise, tag.get())
		return next()
	})
}

func (c coder) queueStmt(s ir.Stmt, next stmt) stmt {
	decl, index := ir.QueueOf(s)
	mem := c.memories[decl]
	at := c.queueAt(decl, index)
	switch s := s.(type) {
	case *ir.Push:
		fields := c.exprs(s.Fields)
		return func() exit {
			q := at.get()
			entry := q.grow()
			for i, f := range fields {
				entry[i] = f.get()
			}
			q.commit(entry)
			mem.used++
			return next()
		}
	case *ir.Take:
		nth := operand{eval: func() int64 { return at.get().count - 1 }}
		if s.Nth != nil {
			nth = c.expr(s.Nth)
		}
		return func() exit {
			q, n := at.filled(), nth.get()
			if n < 0 || n >= q.count {
				c.stop(c.pos, "%s has %d entries, and none at position %d", at.name(), q.count, n)
			}
			q.remove(n, mem.taken)
			mem.used--
			return next()
		}
	}
	edit := s.(*ir.Edit)
	value := c.expr(edit.Value)
	return func() exit {
		q, v := at.filled(), value.get()
		if edit.Field == q.size {
			q.bytes += v - q.cells[q.first+edit.Field]
		}
		q.cells[q.first+edit.Field] = v
		return next()
	}
}
