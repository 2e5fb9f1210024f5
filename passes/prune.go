package passes

import "github.com/qdc/qdc/ir"

// Usage is the variables and fields that a program's results depend on.
type Usage struct {
	vars   map[*ir.Var]bool
	fields map[*ir.Field]bool
	queues map[*ir.Queue]bool

	assertions bool
	seen       map[*ir.Expr]bool
}

// Used works out what the decisions and counters depend on, and, if assertions is
// set, the promises too.
func Used(prog *ir.Program, assertions bool) *Usage {
	u := &Usage{
		vars: map[*ir.Var]bool{}, fields: map[*ir.Field]bool{}, queues: map[*ir.Queue]bool{},
		assertions: assertions, seen: map[*ir.Expr]bool{},
	}
	for before := -1; before < len(u.seen); {
		before = len(u.seen)
		for _, h := range prog.Handlers() {
			u.body(h.Body)
		}
	}
	return u
}

// Var reports whether a variable is used.
func (u *Usage) Var(v *ir.Var) bool { return u.vars[v] }

// Field reports whether a field of a queue is used.
func (u *Usage) Field(q *ir.Queue, i int) bool { return u.fields[&q.Fields[i]] }

// body marks what the statements that matter read, and reports whether any does.
func (u *Usage) body(body []ir.Stmt) (matters bool) {
	for i := len(body) - 1; i >= 0; i-- {
		matters = u.stmt(body[i]) || matters
	}
	return matters
}

func (u *Usage) stmt(s ir.Stmt) (matters bool) {
	operands := ir.Operands(s)
	if q, _ := ir.QueueOf(s); q != nil {
		u.queue(q)
	}
	switch s := s.(type) {
	case *ir.Assign:
		matters = u.vars[s.Var]
	case *ir.If:
		then := u.body(s.Then)
		matters = u.body(s.Else) || then
	case *ir.Loop:
		u.body(s.Body)
		matters = true
	case *ir.Edit:
		matters = u.Field(s.Queue, s.Field)
	case *ir.Assert:
		matters = u.assertions
	case *ir.Push:
		matters, operands = true, []*ir.Expr{s.Index}
		for i, e := range s.Fields {
			// Every queue keeps a field, and a packet its tag.
			if i == 0 {
				u.fields[&s.Queue.Fields[0]] = true
			}
			if u.Field(s.Queue, i) {
				operands = append(operands, e)
			}
		}
	case *ir.Break, *ir.Pop, *ir.Take, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally:
		matters = true
	default:
		panic(ir.Unhandled(s))
	}
	if matters {
		for _, e := range operands {
			u.read(e)
		}
	}
	return matters
}

// queue marks a queue, and the key that sorts it.
func (u *Usage) queue(q *ir.Queue) {
	if u.queues[q] = true; q.Sorted {
		u.fields[&q.Fields[q.Key]] = true
	}
}

func (u *Usage) read(e *ir.Expr) {
	if u.seen[e] {
		return
	}
	u.seen[e] = true
	switch e.Op {
	case ir.OpVar:
		u.vars[e.Var] = true
	case ir.OpHead, ir.OpTaken:
		u.fields[&e.Queue.Fields[e.Field]] = true
	case ir.OpBytes:
		u.fields[&e.Queue.Fields[e.Queue.Size]] = true
	}
	if e.Queue != nil {
		u.queue(e.Queue)
	}
	for _, a := range e.Args {
		u.read(a)
	}
}

// prune removes the variables, fields and queues that are not used.
func prune(prog *ir.Program, _ Options) *ir.Program {
	u, c := Used(prog, true), newCopier(prog)
	for v := range c.vars {
		if !u.Var(v) {
			c.vars[v] = nil
		}
	}
	for q, twin := range c.queues {
		twin.Fields, twin.Size = nil, -1
		for i, f := range q.Fields {
			if c.fields[q][i] = -1; i > 0 && !u.Field(q, i) {
				continue
			}
			if c.fields[q][i] = len(twin.Fields); i == q.Size {
				twin.Size = len(twin.Fields)
			}
			if q.Sorted && i == q.Key {
				twin.Key = len(twin.Fields)
			}
			twin.Fields = append(twin.Fields, f)
		}
		if !u.queues[q] {
			c.queues[q] = nil
		}
	}
	return c.program(func(s ir.Stmt) ir.Stmt { return s })
}
