package prove

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// withFaultChecks returns prog with one more promise: that it does nothing that the language
// leaves undefined. Promises take no hardware, so the steps stay the same.
func withFaultChecks(prog *ir.Program) *ir.Program {
	promise := &ir.Promise{Pos: prog.Pos, Text: "no fault"}
	checked := prog.MapHandlers(func(h *ir.Handler) {
		h.Body = ir.Rewrite(h.Body, func(s ir.Stmt) []ir.Stmt {
			if safe := (safety{prog.Depth, map[*ir.Expr]*ir.Expr{}}).stmt(s); !safe.IsConst(1) {
				return []ir.Stmt{&ir.Assert{At: ir.At{Pos: s.Position()}, Promise: promise, Cond: safe}, s}
			}
			return []ir.Stmt{s}
		})
	})
	checked.Promises = append(slices.Clone(prog.Promises), promise)
	return checked
}

// safety builds the conditions under which code doesn't fault.
type safety struct {
	depth int
	known map[*ir.Expr]*ir.Expr
}

func and(a, b *ir.Expr) *ir.Expr { return ir.Apply(ir.OpAnd, a, b) }

func implies(cond, then *ir.Expr) *ir.Expr { return ir.Apply(ir.OpOr, ir.Not(cond), then) }

func below(index, limit *ir.Expr) *ir.Expr {
	if index == nil {
		return ir.True
	}
	return and(ir.Apply(ir.OpLe, ir.Int(0), index), ir.Apply(ir.OpLt, index, limit))
}

func (c safety) filled(q *ir.Queue, index *ir.Expr) *ir.Expr {
	return ir.Not(ir.ReadQueue(ir.OpEmpty, q, index, 0, c.depth))
}

func (c safety) stmt(s ir.Stmt) *ir.Expr {
	safe := ir.True
	for _, e := range ir.Operands(s) {
		safe = and(safe, c.expr(e))
	}
	q, index := ir.QueueOf(s)
	if q != nil {
		safe = and(safe, below(index, ir.Int(int64(q.Len))))
	}
	switch s := s.(type) {
	case *ir.Assign:
		return and(safe, below(s.Index, ir.Int(int64(s.Var.Len))))
	case *ir.Tally:
		return and(safe, below(s.Index, ir.Int(int64(s.Counter.Len))))
	case *ir.Take:
		return and(and(safe, c.filled(q, index)), below(s.Nth, ir.ReadQueue(ir.OpCount, q, index, 0, c.depth)))
	case *ir.Pop, *ir.Edit:
		return and(safe, c.filled(q, index))
	case *ir.If, *ir.Loop, *ir.Break, *ir.Push, *ir.Decide, *ir.Wait, *ir.Return, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	return safe
}

func (c safety) expr(e *ir.Expr) *ir.Expr {
	if c.known[e] != nil {
		return c.known[e]
	}
	safe := ir.True
	for i, a := range slices.Backward(e.Args) {
		// What follows an operand may be evaluated only if that operand asks for it.
		switch {
		case i == 0 && e.Op == ir.OpAnd:
			safe = implies(a, safe)
		case i == 0 && e.Op == ir.OpOr, e.Op == ir.OpFirst:
			safe = implies(ir.Not(a), safe)
		case i == 0 && e.Op == ir.OpMux:
			safe = ir.Apply(ir.OpMux, a, c.expr(e.Args[1]), c.expr(e.Args[2]))
		case i%2 == 1 && e.Op == ir.OpLeast:
			safe = and(implies(e.Args[i-1], c.expr(a)), safe)
			continue
		}
		safe = and(c.expr(a), safe)
	}
	if e.Index() != nil {
		safe = and(safe, below(e.Index(), ir.Int(int64(e.ArrayLen()))))
	}
	if e.Op == ir.OpHead {
		safe = and(safe, c.filled(e.Queue, e.Index()))
	}
	c.known[e] = safe
	return safe
}
