package lang

import (
	"fmt"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// queueRef is one queue of a declaration.
type queueRef struct {
	*symbol
	index *ir.Expr
}

var (
	queueReads = map[string]ir.Op{"empty": ir.OpEmpty, "count": ir.OpCount, "bytes": ir.OpBytes}
	queueCalls = map[string]int{"push": 1, "pop": 0, "pop_back": 0, "remove": 1} // with their arities
)

func (c *compiler) queueAt(sym *symbol, pos ir.Pos, rest *suffixes) (queueRef, bool) {
	if sym.queue == nil {
		return queueRef{}, false
	}
	length := 0
	if sym.isList {
		length = sym.queue.Len
	}
	index, ok := c.subscript(sym, length, pos, rest)
	if index == nil {
		index = ir.Int(int64(max(sym.member, 0)))
	}
	return queueRef{sym, index}, ok
}

func (c *compiler) read(op ir.Op, q queueRef, field int) *ir.Expr {
	if op == ir.OpTaken || op == ir.OpFull {
		q.index = nil
	}
	return ir.ReadQueue(op, q.queue, q.index, field, c.prog.Depth)
}

func (c *compiler) evalQueue(sym *symbol, pos ir.Pos, rest *suffixes) value {
	q, ok := c.queueAt(sym, pos, rest)
	if !ok {
		return value{}
	}
	member := rest.member()
	if member == nil {
		return c.errorf(pos, "%[1]s is a queue; ask it for something, as in %[1]s.count or %[1]s.pop()", sym.name)
	}
	name := member.GetText()
	arity, isCall := queueCalls[name]
	switch op, isRead := queueReads[name]; {
	case op == ir.OpBytes && q.queue.Size < 0:
		return c.errorf(posOf(member), "the entries of %s have no `length` field of at most 32 unsigned bits to sum", sym.name)
	case isRead:
		k := map[ir.Op]kind{ir.OpEmpty: boolKind, ir.OpCount: numberKind, ir.OpBytes: spanKind}[op]
		return value{kind: k, expr: c.read(op, q, 0)}
	case name == "head":
		if i := c.headField(q, member, rest); i >= 0 {
			return q.record.fields[i].typ.valueOf(c.read(ir.OpHead, q, i))
		}
		return value{}
	case !isCall:
		names := []string{"empty", "count", "bytes", "head", "push", "pop", "pop_back", "remove"}
		return c.errorf(posOf(member), "a queue has no %s%s", name, spell.Hint(name, names))
	case !rest.startsCall():
		return c.errorf(posOf(member), "%[1]s must be called, as in %[1]s(…)", name)
	}
	list := rest.next().Arguments()
	if got := countArguments(list); got != arity {
		return c.errorf(posOf(member), "%s got %d arguments, want %d", name, got, arity)
	}
	if !c.canMove("change a queue", posOf(member)) {
		return value{}
	}
	if name == "remove" && q.queue.Sorted {
		return c.errorf(posOf(member), "%s is sorted, so only its ends can be taken, with pop and pop_back", sym.name)
	}
	if arity == 0 {
		return c.take(q, name, nil, pos)
	}
	arg := list.Expr(0)
	values := c.inOrder(pos, func() value { return value{kind: numberKind, expr: q.index} }, c.later(arg))
	q.index = values[0].expr
	if name == "push" {
		return c.push(q, values[1], pos, posOf(arg))
	}
	if nth := c.dynamic(c.as(values[1], numberKind, posOf(arg)), posOf(arg)); nth != nil {
		return c.take(q, name, nth, pos)
	}
	return value{}
}

func countArguments(list parser.IArgumentsContext) int {
	if list == nil {
		return 0
	}
	return len(list.AllExpr())
}

// headField takes the field after `.head`, or returns -1 after an error.
func (c *compiler) headField(q queueRef, head parser.INameContext, rest *suffixes) int {
	name := rest.member()
	if name == nil {
		c.errorf(posOf(head), "the head stays in its queue; name a field, as in head.%s", q.record.fields[len(q.record.fields)-1].name)
		return -1
	}
	return c.fieldIndex(q.record, name)
}

// trustsDepth reports whether q is a queue of structs whose depth the source states. No packet is
// dropped to keep such a queue within its depth: a push that doesn't fit is a fault.
func trustsDepth(q *ir.Queue) bool { return q.Depth > 0 && !q.Packets }

func (c *compiler) push(q queueRef, entry value, pos, entryPos ir.Pos) value {
	if entry.record != nil {
		c.settle(entry.record, pos)
	}
	if entry = c.convert(entry, typ{kind: recordKind, record: q.record}, entryPos); entry.ok() {
		if trustsDepth(q.queue) {
			c.emit(c.limit(pos, ir.Not(c.read(ir.OpFull, q, 0)), fmt.Sprintf("%s has room for an entry, within its depth of %d", q.name, q.queue.Depth)))
		}
		c.emit(&ir.Push{At: ir.At{Pos: pos}, Queue: q.queue, Index: q.index, Fields: append([]*ir.Expr(nil), entry.record.fields...)})
	}
	return value{kind: voidKind}
}

// take lowers pop, pop_back and remove. The entry's fields go into locals.
func (c *compiler) take(q queueRef, how string, nth *ir.Expr, pos ir.Pos) value {
	at, source := ir.At{Pos: pos}, ir.OpHead
	if how != "pop" {
		source = ir.OpTaken
		c.emit(&ir.Take{At: at, Queue: q.queue, Index: q.index, Nth: nth})
	}
	r := &record{typ: q.record, name: "the packet from " + q.name, pos: pos, taken: true}
	for i, f := range q.queue.Fields {
		r.fields = append(r.fields, c.pin(len(c.out.body), q.name+"_"+f.Name, f.Unit, c.read(source, q, i), pos))
	}
	if how == "pop" {
		c.emit(&ir.Pop{At: at, Queue: q.queue, Index: q.index})
	}
	if r.typ.isPacket {
		c.out.owned = append(c.out.owned, r)
	}
	return value{kind: recordKind, record: r}
}

// nameRecord gives a record a name, and each assignable field a local of its own.
func (c *compiler) nameRecord(r *record, name string, pos ir.Pos) *record {
	if r.named && r.typ.isPacket {
		return r
	}
	if r.named {
		r = &record{typ: r.typ, fields: append([]*ir.Expr(nil), r.fields...)}
	}
	r.name, r.pos, r.named = name, pos, true
	for i, f := range r.typ.fields {
		e := r.fields[i]
		switch {
		case r.taken && e.Op == ir.OpVar:
			delete(c.out.taken, e.Var.Name)
			e.Var.Name = uniqueName(c.out.taken, name+"_"+f.name)
			c.out.mutable[e.Var] = !f.readOnly
		case !f.readOnly:
			v := c.newLocal(name+"_"+f.name, f.typ.kind.unit(), f.typ.span, pos)
			c.emit(assign(v, e, pos))
			c.out.mutable[v], r.fields[i] = true, ir.ReadVar(v, nil)
		}
	}
	return r
}
