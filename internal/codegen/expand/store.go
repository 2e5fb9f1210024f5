package expand

import "github.com/qdc/qdc/ir"

// store is the queues of one declaration, kept in arrays. Each method emits the statements of one operation.
type store interface {
	read(e *ir.Expr) *ir.Expr
	push(index *ir.Expr, fields []*ir.Expr)
	pop(index *ir.Expr)
	// take removes the n-th entry, or with nil the last, and returns its fields.
	take(index, nth *ir.Expr) []*ir.Expr
	edit(index *ir.Expr, field int, value *ir.Expr)
}

// pool is what both kinds of store have: each queue's totals, and the slots that hold entries.
type pool struct {
	*builder
	queue *ir.Queue
	depth int

	counts, bytes *ir.Var // by queue; bytes is nil if the entries have no length
	filled        *ir.Var // by queue: its count is not 0, which is quicker to test than the count
	used          *ir.Var
	entries       []*ir.Var // by field, and then by slot

	// The slots from fresh up have never been used. The others that are free form a stack, which is
	// linked through under and holds freed slots.
	fresh, freed, top, under *ir.Var
}

func (b *builder) newStore(q *ir.Queue) store {
	p := &pool{builder: b, queue: q, depth: b.source.DepthOf(q)}
	p.counts = p.variable("count", "How many entries each queue has.", q.Len, upTo(p.depth))
	if q.Size >= 0 {
		total := ir.ReadQueue(ir.OpBytes, q, number(0), 0, p.depth).Range
		p.bytes = p.variable("bytes", "The bytes in each queue.", q.Len, total)
	}
	p.filled = p.variable("filled", "Whether each queue has entries.", q.Len, ir.BoolRange)
	p.filled.Unit = ir.Bool
	p.used = p.variable("used", "The entries of all the queues.", 0, upTo(p.depth))
	if q.Packets {
		b.packetCounts = append(b.packetCounts, p.used.Name)
	}
	p.entries = p.fieldArrays("entry", "A field of the entry in each slot.", p.depth)
	p.fresh = p.variable("fresh", "The first slot that has never been used.", 0, upTo(p.depth))
	p.freed = p.variable("freed", "How many slots are on the stack of free ones.", 0, upTo(p.depth))
	p.top = p.variable("free_top", "The top of the stack of free slots.", 0, p.slots())
	p.under = p.scratch("free_under", "The free slot under each in the stack.", p.depth, p.slots())
	if q.Sorted {
		return newTrees(p)
	}
	return newLists(p)
}

func (p *pool) slots() ir.Range { return upTo(p.depth - 1) }

func (p *pool) name(suffix string) string { return p.queue.Name + "_" + suffix }

func (p *pool) variable(suffix, doc string, length int, r ir.Range) *ir.Var {
	return p.declare(ir.Var{Decl: ir.Decl{Name: p.name(suffix), Doc: doc, Pos: p.queue.Pos}, Len: length, Range: r})
}

// scratch declares an array that needs no first values.
func (p *pool) scratch(suffix, doc string, length int, r ir.Range) *ir.Var {
	v := p.variable(suffix, doc, length, r)
	v.Scratch = true
	return v
}

func (p *pool) fieldArrays(prefix, doc string, length int) (arrays []*ir.Var) {
	for _, f := range p.queue.Fields {
		v := p.scratch(prefix+"_"+f.Name, doc, length, f.Range)
		v.Unit, arrays = f.Unit, append(arrays, v)
	}
	return arrays
}

// row reads the same place in several arrays.
func row(arrays []*ir.Var, index *ir.Expr) (places []*ir.Expr) {
	for _, v := range arrays {
		places = append(places, ir.ReadVar(v, index))
	}
	return places
}

func (p *pool) setAll(places, values []*ir.Expr) {
	for i, place := range places {
		p.set(place, values[i])
	}
}

// holdEntry copies an entry's fields to new locals.
func (p *pool) holdEntry(fields []*ir.Expr) (held []*ir.Expr) {
	for i, e := range fields {
		held = append(held, p.hold(p.name("taken_"+p.queue.Fields[i].Name), e))
	}
	return held
}

func (p *pool) count(index *ir.Expr) *ir.Expr { return ir.ReadVar(p.counts, index) }

func (p *pool) empty(index *ir.Expr) *ir.Expr { return ir.Not(ir.ReadVar(p.filled, index)) }

// readTotal is any read of a queue but those of an entry's fields.
func (p *pool) readTotal(e *ir.Expr) *ir.Expr {
	switch e.Op {
	case ir.OpEmpty:
		return p.empty(e.Index())
	case ir.OpCount:
		return p.count(e.Index())
	case ir.OpBytes:
		return ir.ReadVar(p.bytes, e.Index())
	case ir.OpFull:
		return is(get(p.used), p.depth)
	}
	panic(ir.Unhandled(e.Op))
}

// account counts an entry into its queue's totals with OpAdd, or out of them with OpSub.
func (p *pool) account(op ir.Op, index *ir.Expr, fields []*ir.Expr) {
	filled := ir.True
	if op == ir.OpSub {
		filled = ir.Not(is(p.count(index), 1))
	}
	p.set(ir.ReadVar(p.filled, index), filled)
	p.set(p.count(index), ir.Apply(op, p.count(index), number(1)))
	p.set(get(p.used), ir.Apply(op, get(p.used), number(1)))
	if p.bytes != nil {
		p.set(ir.ReadVar(p.bytes, index), ir.Apply(op, ir.ReadVar(p.bytes, index), fields[p.queue.Size]))
	}
}

// editField stores to a field of an entry of a queue.
func (p *pool) editField(index, place *ir.Expr, field int, value *ir.Expr) {
	if field == p.queue.Size {
		p.set(ir.ReadVar(p.bytes, index), add(ir.ReadVar(p.bytes, index), sub(value, place)))
	}
	p.set(place, value)
}

// allocate puts an entry in a free slot, and returns the slot.
func (p *pool) allocate(fields []*ir.Expr) *ir.Expr {
	none := is(get(p.freed), 0)
	slot := p.local(p.name("slot"), p.slots(), mux(none, get(p.fresh), get(p.top)))
	p.either(none, func() { p.set(get(p.fresh), add(get(p.fresh), number(1))) }, func() {
		p.set(get(p.top), ir.ReadVar(p.under, get(p.top)))
		p.set(get(p.freed), sub(get(p.freed), number(1)))
	})
	p.setAll(row(p.entries, slot), fields)
	return slot
}

func (p *pool) release(slot *ir.Expr) {
	p.set(ir.ReadVar(p.under, slot), get(p.top))
	p.set(get(p.top), slot)
	p.set(get(p.freed), add(get(p.freed), number(1)))
}
