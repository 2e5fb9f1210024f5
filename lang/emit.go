package lang

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// emitter is the handler being built.
type emitter struct {
	handler *ir.Handler
	body    []ir.Stmt // of the block in hand
	taken   map[string]bool
	mutable map[*ir.Var]bool // the locals that are assigned more than once

	flow
	owned []*record // the packets in scope
}

func (c *compiler) emit(s ir.Stmt) {
	c.operations++
	for _, e := range ir.Operands(s) {
		c.operations += c.size(e)
	}
	if c.operations > maxOperations {
		c.tooLarge(s.Position())
	}
	if !c.out.dead {
		c.out.body = append(c.out.body, s)
	}
}

func (c *compiler) tooLarge(pos ir.Pos) {
	c.fatalf(pos, "the program passes the limit of %d operations once its functions and ranges are expanded", maxOperations)
}

// size counts the operations of e, with shared operands as often as they are used.
func (c *compiler) size(e *ir.Expr) int {
	if len(e.Args) == 0 {
		return 1
	}
	n, seen := c.sizes[e]
	if !seen {
		n = 1
		for _, a := range e.Args {
			n = min(n+c.size(a), maxOperations+1)
		}
		c.sizes[e] = n
	}
	return n
}

// collect returns the statements that f emits, instead of adding them to the block.
func (c *compiler) collect(f func()) []ir.Stmt {
	outer := c.out.body
	c.out.body = nil
	f()
	body := c.out.body
	c.out.body = outer
	return body
}

func (c *compiler) newLocal(name string, unit ir.Unit, r ir.Range, pos ir.Pos) *ir.Var {
	v := &ir.Var{Decl: ir.Decl{Name: uniqueName(c.out.taken, name), Pos: pos}, Unit: unit, Range: r, Local: true}
	c.out.handler.Locals = append(c.out.handler.Locals, v)
	return v
}

func assign(v *ir.Var, e *ir.Expr, pos ir.Pos) *ir.Assign {
	return &ir.Assign{At: ir.At{Pos: pos}, Var: v, Value: e}
}

// stable reports whether e is a plain name for a value that no statement changes.
func (c *compiler) stable(e *ir.Expr) bool {
	return e.Op == ir.OpConst || e.Op.Family() == ir.Inputs || e.Op == ir.OpVar && e.Var.Local && !c.out.mutable[e.Var]
}

// pin keeps the value that e has after the first n statements of the block.
func (c *compiler) pin(n int, name string, unit ir.Unit, e *ir.Expr, pos ir.Pos) *ir.Expr {
	if e == nil || c.stable(e) {
		return e
	}
	if c.operations += c.size(e); c.operations > maxOperations {
		c.tooLarge(pos)
	}
	v := c.newLocal(name, unit, e.Range, pos)
	if !c.out.dead {
		c.out.body = slices.Insert(c.out.body, n, ir.Stmt(assign(v, e, pos)))
	}
	return ir.ReadVar(v, nil)
}

// keep pins a value where the block now ends.
func (c *compiler) keep(name string, v value, pos ir.Pos) value {
	if v.expr != nil {
		v.expr = c.pin(len(c.out.body), name, v.kind.unit(), v.expr, pos)
	}
	return v
}

// inOrder evaluates operands from left to right. If one emits statements, those
// before it are pinned, so they don't see its effects.
func (c *compiler) inOrder(pos ir.Pos, operands ...func() value) []value {
	values := make([]value, len(operands))
	for i, operand := range operands {
		if c.onHost() {
			values[i] = operand()
			continue
		}
		before := len(c.out.body)
		values[i] = operand()
		if len(c.out.body) == before {
			continue
		}
		for j, v := range values[:i] {
			values[j].expr = c.pin(before, "operand", v.kind.unit(), v.expr, pos)
			if r := v.record; r != nil && !r.named {
				for f, e := range r.fields {
					r.fields[f] = c.pin(before, r.typ.fields[f].name, r.typ.fields[f].typ.kind.unit(), e, pos)
				}
			}
		}
	}
	return values
}

// branch emits an if, and joins what its two sides do to packets.
func (c *compiler) branch(cond *ir.Expr, pos ir.Pos, then, otherwise func()) *ir.If {
	s := &ir.If{At: ir.At{Pos: pos}, Cond: cond}
	before := c.out.clone()
	s.Then = c.collect(then)
	after := c.out.flow
	c.out.flow = before.clone()
	s.Else = c.collect(otherwise)
	joined := c.join(pos, after, c.out.flow)
	c.out.flow = before
	c.emit(s)
	c.out.flow = joined
	return s
}

// choose is `cond ? a : b`. Only the chosen side's effects happen.
func (c *compiler) choose(cond value, pos ir.Pos, a, b func() value) value {
	test := c.dynamic(cond, pos)
	switch {
	case test == nil:
		return value{}
	case test.IsConst(1):
		return a()
	case test.IsConst(0):
		return b()
	}
	var x, y value
	side := func(v *value, f func() value) func() { return func() { c.owning(pos, func() { *v = f() }) } }
	s := c.branch(test, pos, side(&x, a), side(&y, b))
	k := common(x, y)
	if x.kind == recordKind && y.kind == recordKind {
		return c.errorf(pos, "?: can't choose between packets or structs; use if")
	}
	if x.kind == voidKind && y.kind == voidKind {
		return c.errorf(pos, "?: chooses a value, and neither side gives one; use if")
	}
	if x.ok() && y.ok() && k == invalidKind {
		return c.errorf(pos, "one side is %s and the other is %s", x.kind, y.kind)
	}
	sides, chosen := c.alike([]value{x, y}, pos)
	if sides == nil || c.out.dead {
		return value{}
	}
	ex, ey := sides[0], sides[1]
	if len(s.Then)+len(s.Else) == 0 {
		c.out.body = c.out.body[:len(c.out.body)-1]
		c.operations -= 1 + c.size(test)
		return chosen.holding(k, ir.Apply(ir.OpMux, test, ex, ey))
	}
	v := c.newLocal("chosen", k.unit(), ex.Range.Join(ey.Range), pos)
	c.operations += c.size(ex) + c.size(ey)
	s.Then, s.Else = appendLive(s.Then, assign(v, ex, pos)), appendLive(s.Else, assign(v, ey, pos))
	return chosen.holding(k, ir.ReadVar(v, nil))
}

// appendLive appends s unless the body has ended.
func appendLive(body []ir.Stmt, s ir.Stmt) []ir.Stmt {
	if !ir.FallsThrough(body) {
		return body
	}
	return append(body, s)
}

// dropUnread removes the locals that nothing reads, such as the unused fields of a popped entry.
func dropUnread(h *ir.Handler) {
	read := map[*ir.Var]bool{}
	ir.Walk(h.Body, func(s ir.Stmt) {
		ir.VisitAll(ir.Operands(s), func(e *ir.Expr) { read[e.Var] = true })
	})
	h.Locals = slices.DeleteFunc(h.Locals, func(v *ir.Var) bool { return !read[v] })
	h.Body = ir.Rewrite(h.Body, func(s ir.Stmt) []ir.Stmt {
		if a, ok := s.(*ir.Assign); ok && a.Var.Local && !read[a.Var] {
			return nil
		}
		return []ir.Stmt{s}
	})
}
