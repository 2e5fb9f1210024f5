package passes

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// copier rebuilds a program on copies of its variables and queues, which a pass
// may change first. Ranges are worked out again, and constants folded.
type copier struct {
	source *ir.Program
	vars   map[*ir.Var]*ir.Var // nil for one that is removed
	queues map[*ir.Queue]*ir.Queue
	fields map[*ir.Queue][]int // the new place of each field, or -1
	tags   ir.Range
	built  map[*ir.Expr]*ir.Expr
}

func newCopier(prog *ir.Program) *copier {
	c := &copier{source: prog, vars: map[*ir.Var]*ir.Var{}, queues: map[*ir.Queue]*ir.Queue{}, fields: map[*ir.Queue][]int{}}
	for _, v := range prog.AllVars() {
		twin := *v
		c.vars[v] = &twin
	}
	for _, q := range prog.Queues {
		twin := *q
		twin.Fields = slices.Clone(q.Fields)
		c.queues[q] = &twin
		for i := range q.Fields {
			c.fields[q] = append(c.fields[q], i)
		}
	}
	return c
}

// program returns the copy. Edit is given each new statement, and returns it or nil to leave it out.
func (c *copier) program(edit func(ir.Stmt) ir.Stmt) *ir.Program {
	c.built = map[*ir.Expr]*ir.Expr{}
	p := c.source.MapHandlers(func(h *ir.Handler) {
		h.Locals = c.varList(h.Locals)
		h.Body = ir.Rewrite(h.Body, func(s ir.Stmt) []ir.Stmt { return c.stmt(s, edit) })
	})
	p.Vars, p.Queues = c.varList(p.Vars), nil
	for _, q := range c.source.Queues {
		if c.queues[q] != nil {
			p.Queues = append(p.Queues, c.queues[q])
		}
	}
	return p
}

func (c *copier) varList(vars []*ir.Var) []*ir.Var {
	var list []*ir.Var
	for _, v := range vars {
		if c.vars[v] != nil {
			list = append(list, c.vars[v])
		}
	}
	return list
}

// trim leaves out of s what it stores in removed things. It returns nil if that is all.
func (c *copier) trim(s ir.Stmt) ir.Stmt {
	switch s := s.(type) {
	case *ir.Assign:
		if c.vars[s.Var] == nil {
			return nil
		}
	case *ir.If:
		if len(s.Then)+len(s.Else) == 0 {
			return nil
		}
	case *ir.Edit:
		if c.fields[s.Queue][s.Field] < 0 {
			return nil
		}
	case *ir.Push:
		push := &ir.Push{At: s.At, Queue: s.Queue, Index: s.Index}
		for i, e := range s.Fields {
			if c.fields[s.Queue][i] >= 0 {
				push.Fields = append(push.Fields, e)
			}
		}
		return push
	case *ir.Loop, *ir.Break, *ir.Pop, *ir.Take, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	return s
}

func (c *copier) stmt(s ir.Stmt, edit func(ir.Stmt) ir.Stmt) []ir.Stmt {
	if s = c.trim(s); s == nil {
		return nil
	}
	s = ir.MapOperands(s, c.expr)
	switch s := s.(type) {
	case *ir.Assign:
		s.Var = c.vars[s.Var]
	case *ir.If:
		if s.Cond.IsConst(1) {
			return s.Then
		} else if s.Cond.IsConst(0) {
			return s.Else
		}
	case *ir.Push:
		s.Queue = c.queues[s.Queue]
	case *ir.Pop:
		s.Queue = c.queues[s.Queue]
	case *ir.Take:
		s.Queue = c.queues[s.Queue]
	case *ir.Edit:
		s.Queue, s.Field = c.queues[s.Queue], c.fields[s.Queue][s.Field]
	case *ir.Loop, *ir.Break, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	if s = edit(s); s == nil {
		return nil
	}
	return []ir.Stmt{s}
}

func (c *copier) expr(e *ir.Expr) *ir.Expr {
	if twin := c.built[e]; twin != nil {
		return twin
	}
	args := make([]*ir.Expr, len(e.Args))
	for i, a := range e.Args {
		args[i] = c.expr(a)
	}
	twin := e.WithArgs(args)
	switch {
	case e.Op == ir.OpInTag && c.tags != ir.Range{}:
		twin = ir.Input(ir.OpInTag, c.tags)
	case e.Op == ir.OpParam && e.Param.Fixed && e.Param.Len == 0 && e.Bool:
		twin = ir.Truth(c.source.Words[e.Param.Base] != 0)
	case e.Op == ir.OpParam && e.Param.Fixed && e.Param.Len == 0:
		twin = ir.Int(c.source.Words[e.Param.Base])
	case e.Op == ir.OpVar:
		twin = ir.ReadVar(c.vars[e.Var], twin.Index())
	case e.Queue != nil:
		twin = ir.ReadQueue(e.Op, c.queues[e.Queue], twin.Index(), c.fields[e.Queue][e.Field], c.source.Depth)
	}
	if r := twin.Range; r.Lo == r.Hi && twin.Bool {
		twin = ir.Truth(r.Lo != 0)
	} else if r.Lo == r.Hi {
		twin = ir.Int(r.Lo)
	}
	c.built[e] = twin
	return twin
}
