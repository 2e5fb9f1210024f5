package lang

import (
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// place is something that can be assigned.
type place struct {
	typ   typ
	index *ir.Expr // nil for a scalar
	// read is nil for a counter, which can only be added to.
	read  func(index *ir.Expr) *ir.Expr
	write func(index, value *ir.Expr) ir.Stmt
}

func (c *compiler) assignment(s *parser.PathStmtContext) {
	pos, op := posOf(s), s.GetOp().GetText()
	rest := suffixes(s.Path().AllSuffix())
	p := c.place(s.Path().Name(), &rest, ir.At{Pos: pos})
	if p != nil && len(rest) > 0 {
		c.errorf(posOf(rest[0]), "can't assign to this")
		p = nil
	}
	if p == nil {
		c.eval(s.Expr())
		return
	}
	current := value{kind: p.typ.kind}
	if p.read != nil && op != "=" {
		current = p.typ.valueOf(p.read(p.index))
	}
	if p.read != nil && c.facts != nil {
		c.notePath(s.Path(), p.typ.valueOf(p.read(p.index)))
	}
	values := c.inOrder(pos,
		func() value { return value{kind: numberKind, expr: p.index} },
		func() value { return current },
		c.later(s.Expr()))
	v, valuePos := values[2], posOf(s.Expr())
	var e *ir.Expr
	switch {
	case p.read == nil && op != "+=":
		c.errorf(tokenPos(s.GetOp()), "a counter takes only +=")
	case p.read == nil && (v.kind == boolKind || v.kind == timeKind):
		c.errorf(valuePos, "got %s, want a count, bytes or a duration", v.kind)
	case p.read == nil:
		e = c.dynamic(v, valuePos)
	case op == "=":
		e = c.stored(v, p.typ, valuePos)
	default:
		e = c.stored(c.binary(op[:1], values[1], v, tokenPos(s.GetOp())), p.typ, valuePos)
	}
	if e != nil {
		c.emit(p.write(values[0].expr, e))
	}
}

func variablePlace(v *ir.Var, t typ, index *ir.Expr, at ir.At) *place {
	return &place{
		typ: t, index: index,
		read:  func(index *ir.Expr) *ir.Expr { return ir.ReadVar(v, index) },
		write: func(index, e *ir.Expr) ir.Stmt { return &ir.Assign{At: at, Var: v, Index: index, Value: e} },
	}
}

// place resolves the left side of an assignment, or returns nil after an error.
func (c *compiler) place(n parser.INameContext, rest *suffixes, at ir.At) *place {
	name, pos := n.GetText(), at.Pos
	if b := c.scope.lookup(name); b != nil {
		return c.localPlace(name, b, rest, at)
	}
	sym := c.globals[name]
	switch {
	case name == "now" || name == "long_ago" || name == "classes":
		c.errorf(pos, "can't assign to %s", name)
		return nil
	case sym == nil:
		c.undefined(name, pos)
		return nil
	case c.restriction == pickRestriction && !c.canAct("change state", pos):
		return nil
	}
	switch c.resolve(sym, pos).what {
	case varSymbol:
		if index, ok := c.subscript(sym, sym.variable.Len, pos, rest); ok {
			return variablePlace(sym.variable, sym.typ, index, at)
		}
	case counterSymbol:
		if index, ok := c.subscript(sym, sym.counter.Len, pos, rest); ok && c.canAct("add to a counter", pos) {
			return &place{index: index, write: func(index, e *ir.Expr) ir.Stmt {
				return &ir.Tally{At: at, Counter: sym.counter, Index: index, Amount: e}
			}}
		}
	case queueSymbol:
		return c.headPlace(sym, rest, at)
	default:
		c.errorf(pos, "can't assign to the %s %s", sym.what, name)
	}
	return nil
}

func (c *compiler) localPlace(name string, b *binding, rest *suffixes, at ir.At) *place {
	r := b.value.record
	switch {
	case !b.value.ok():
		return nil
	case b.typ != nil:
		return variablePlace(b.value.expr.Var, *b.typ, nil, at)
	}
	member := rest.member()
	if r == nil || member == nil {
		c.errorf(at.Pos, "can't assign to %s, which is named at %s; only a var can change", name, b.pos)
		return nil
	}
	i := c.writableField(r.typ, member)
	if i < 0 || r.typ.isPacket && !c.canAct("change a packet", at.Pos) {
		return nil
	}
	if settled, done := c.out.settled[r]; done {
		c.errorf(at.Pos, "%s was already pushed, sent or dropped at %s", name, settled)
	}
	return variablePlace(r.fields[i].Var, r.typ.fields[i].typ, nil, at)
}

func (c *compiler) writableField(t *recordType, name parser.INameContext) int {
	i := c.fieldIndex(t, name)
	if i >= 0 && t.fields[i].readOnly {
		c.errorf(posOf(name), "can't assign to a packet's %s", name.GetText())
		return -1
	}
	if i >= 0 {
		c.noteUse(t.fields[i], true)
	}
	return i
}

func (c *compiler) headPlace(sym *symbol, rest *suffixes, at ir.At) *place {
	q, ok := c.queueAt(sym, at.Pos, rest)
	if !ok || !c.canMove("change a queue", at.Pos) {
		return nil
	}
	head := rest.member()
	name := rest.member()
	if name == nil || head.GetText() != "head" {
		c.errorf(at.Pos, "of a queue, only a field of the head can be assigned")
		return nil
	}
	i := c.writableField(q.record, name)
	if i < 0 {
		return nil
	}
	if q.queue.Sorted && i == q.queue.Key {
		c.errorf(posOf(name), "can't assign to %s, which sorts %s; pop the entry, change it and push it again", name.GetText(), sym.name)
		return nil
	}
	return &place{
		typ: q.record.fields[i].typ, index: q.index,
		read: func(index *ir.Expr) *ir.Expr { return c.read(ir.OpHead, queueRef{sym, index}, i) },
		write: func(index, e *ir.Expr) ir.Stmt {
			return &ir.Edit{At: at, Queue: q.queue, Index: index, Field: i, Value: e}
		},
	}
}
