package expand

import (
	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/ir"
)

// lists keeps each queue's head beside its totals, so that one index reaches them all. The other
// entries are in slots, linked from the second to the last.
type lists struct {
	*pool
	heads          []*ir.Var // by field, and then by queue
	second, last   *ir.Var   // by queue
	next, previous *ir.Var   // by slot; previous is nil unless the last entry is ever taken
}

func newLists(p *pool) *lists {
	l := &lists{pool: p, heads: p.fieldArrays("head", "A field of each queue's head.", p.queue.Len)}
	l.second = p.scratch("second", "The slot of each queue's second entry.", p.queue.Len, p.slots())
	l.last = p.scratch("last", "The slot of each queue's last entry, unless that is the head.", p.queue.Len, p.slots())
	l.next = p.scratch("next", "The slot behind each.", p.depth, p.slots())
	if analysis.UseOf(p.source, p.queue).TakesLast {
		l.previous = p.scratch("previous", "The slot ahead of each.", p.depth, p.slots())
	}
	return l
}

func (l *lists) read(e *ir.Expr) *ir.Expr {
	if e.Op == ir.OpHead {
		return ir.ReadVar(l.heads[e.Field], e.Index())
	}
	return l.readTotal(e)
}

func (l *lists) edit(index *ir.Expr, field int, value *ir.Expr) {
	l.editField(index, ir.ReadVar(l.heads[field], index), field, value)
}

func (l *lists) push(index *ir.Expr, fields []*ir.Expr) {
	last := ir.ReadVar(l.last, index)
	l.either(l.empty(index), func() { l.setAll(row(l.heads, index), fields) }, func() {
		slot := l.allocate(fields)
		l.either(is(l.count(index), 1), func() { l.set(ir.ReadVar(l.second, index), slot) }, func() {
			l.link(l.hold(l.name("ahead"), last), slot)
		})
		l.set(last, slot)
	})
	l.account(ir.OpAdd, index, fields)
}

// link puts one slot directly behind another.
func (l *lists) link(ahead, behind *ir.Expr) {
	l.set(ir.ReadVar(l.next, ahead), behind)
	if l.previous != nil {
		l.set(ir.ReadVar(l.previous, behind), ahead)
	}
}

func (l *lists) pop(index *ir.Expr) {
	slot := l.hold(l.name("slot"), ir.ReadVar(l.second, index))
	single := l.hold(l.name("single"), is(l.count(index), 1))
	l.account(ir.OpSub, index, row(l.heads, index))
	l.when(ir.Not(single), func() {
		l.setAll(row(l.heads, index), row(l.entries, slot))
		l.set(ir.ReadVar(l.second, index), ir.ReadVar(l.next, slot))
		l.release(slot)
	})
}

func (l *lists) take(index, nth *ir.Expr) []*ir.Expr {
	isHead := is(l.count(index), 1)
	if nth != nil {
		nth = l.hold(l.name("position"), within(nth, l.slots()))
		isHead = is(nth, 0)
	}
	taken := l.holdEntry(row(l.heads, index))
	l.either(isHead, func() { l.pop(index) }, func() {
		slot := l.unlink(index, nth)
		l.setAll(taken, row(l.entries, slot))
		l.account(ir.OpSub, index, taken)
		l.release(slot)
	})
	return taken
}

// unlink takes an entry that isn't the head out of its list, and returns its slot.
func (l *lists) unlink(index, nth *ir.Expr) *ir.Expr {
	second, last := ir.ReadVar(l.second, index), ir.ReadVar(l.last, index)
	if nth == nil {
		slot := l.hold(l.name("slot"), last)
		l.set(last, ir.ReadVar(l.previous, slot))
		return slot
	}
	slot := l.hold(l.name("slot"), second)
	l.either(is(nth, 1), func() { l.set(second, ir.ReadVar(l.next, slot)) }, func() {
		ahead := l.hold(l.name("ahead"), slot)
		l.while(less(number(1), nth), l.depth, func() {
			l.set(ahead, slot)
			l.set(slot, ir.ReadVar(l.next, slot))
			l.set(nth, sub(nth, number(1)))
		})
		l.either(ir.Apply(ir.OpEq, slot, last), func() { l.set(last, ahead) }, func() {
			l.link(ahead, l.hold(l.name("behind"), ir.ReadVar(l.next, slot)))
		})
	})
	return slot
}
