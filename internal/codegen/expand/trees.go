package expand

import (
	"github.com/qdc/qdc/internal/base/xorshift"
	"github.com/qdc/qdc/ir"
)

// trees keeps each sorted queue as a treap (Aragon and Seidel, 1989): a search tree by key that is
// also a heap by a random priority, so its expected depth is logarithmic whatever the keys. An entry
// goes to the right of its equals.
type trees struct {
	*pool
	// links holds slots plus one, and 0 for none. A slot's children are at twice its number and the
	// place after, and the queues' roots follow those of the last slot.
	links      *ir.Var
	priorities *ir.Var // by slot
	first      *ir.Var // by queue: the slot of its head
	generator  *ir.Var
}

// priorityBits is enough for ties to be rare in the largest memory.
const priorityBits = 24

func newTrees(p *pool) *trees {
	t := &trees{pool: p}
	t.links = p.variable("links", "The children of each slot, and then the root of each queue, plus one.", 2*p.depth+p.queue.Len, upTo(p.depth))
	t.priorities = p.scratch("priority", "Each slot's place in the heap that balances its tree.", p.depth, ir.Unsigned(priorityBits))
	t.first = p.scratch("first", "The slot of each queue's head.", p.queue.Len, p.slots())
	t.generator = p.variable("generator", "The state of the xorshift generator of priorities.", 0, ir.Unsigned(32))
	t.generator.Init = int64(xorshift.Start(1))
	return t
}

func (t *trees) head(index *ir.Expr) *ir.Expr { return ir.ReadVar(t.first, index) }

func (t *trees) read(e *ir.Expr) *ir.Expr {
	if e.Op == ir.OpHead {
		return ir.ReadVar(t.entries[e.Field], t.head(e.Index()))
	}
	return t.readTotal(e)
}

func (t *trees) edit(index *ir.Expr, field int, value *ir.Expr) {
	t.editField(index, ir.ReadVar(t.entries[field], t.hold(t.name("slot"), t.head(index))), field, value)
}

// cursor is a place in links, and the node that it leads to.
type cursor struct{ place, target, slot *ir.Expr }

func (c cursor) exists() *ir.Expr { return ir.Not(is(c.target, 0)) }

func (t *trees) link(place *ir.Expr) *ir.Expr { return ir.ReadVar(t.links, place) }

func child(slot, right *ir.Expr) *ir.Expr { return add(shl(slot, 1), bit(right)) }

func (t *trees) place(name string, first *ir.Expr) *ir.Expr {
	return t.local(t.name(name), upTo(t.links.Len-1), first)
}

func (t *trees) cursorAt(place *ir.Expr) cursor {
	c := cursor{place: t.place("place", place)}
	c.target = t.hold(t.name("node"), t.link(c.place))
	c.slot = t.local(t.name("node_slot"), t.slots(), t.slotOf(c.target))
	return c
}

func (t *trees) slotOf(target *ir.Expr) *ir.Expr {
	return ir.Apply(ir.OpMax, sub(target, number(1)), number(0))
}

func (t *trees) root(index *ir.Expr) cursor { return t.cursorAt(add(number(2*t.depth), index)) }

// descend moves a cursor to one of its node's children.
func (t *trees) descend(c cursor, right *ir.Expr) {
	t.set(c.place, child(c.slot, right))
	t.set(c.target, t.link(c.place))
	t.set(c.slot, t.slotOf(c.target))
}

func (t *trees) drawPriority() *ir.Expr {
	state := get(t.generator)
	for _, by := range xorshift.Shifts {
		shifted := shr(state, max(-by, 0))
		if by > 0 {
			shifted = ir.Wrap(shl(state, by), state.Range, false)
		}
		t.set(state, ir.Apply(ir.OpBitXor, state, shifted))
	}
	return shr(state, 32-priorityBits)
}

// push goes down to the first node of a lower priority, and splits that subtree into the new node's children.
func (t *trees) push(index *ir.Expr, fields []*ir.Expr) {
	keys, key := t.entries[t.queue.Key], fields[t.queue.Key]
	isFirst := t.hold(t.name("is_first"), ir.Apply(ir.OpOr, is(t.count(index), 0), less(key, ir.ReadVar(keys, t.head(index)))))
	slot, priority := t.allocate(fields), t.drawPriority()
	t.set(ir.ReadVar(t.priorities, slot), priority)
	t.when(isFirst, func() { t.set(t.head(index), slot) })

	at := t.root(index)
	goesRight := ir.Not(less(key, ir.ReadVar(keys, at.slot)))
	t.while(ir.Apply(ir.OpAnd, at.exists(), less(priority, ir.ReadVar(t.priorities, at.slot))), t.depth, func() { t.descend(at, goesRight) })
	t.set(t.link(at.place), add(slot, number(1)))

	lower, higher := t.place("lower", child(slot, ir.False)), t.place("higher", child(slot, ir.True))
	t.while(at.exists(), t.depth, func() {
		right := t.hold(t.name("goes_right"), goesRight)
		t.set(t.link(mux(right, lower, higher)), at.target)
		t.descend(at, right)
		t.either(right, func() { t.set(lower, at.place) }, func() { t.set(higher, at.place) })
	})
	t.set(t.link(lower), number(0))
	t.set(t.link(higher), number(0))
	t.account(ir.OpAdd, index, fields)
}

// removeEnd unlinks the leftmost or the rightmost node. It calls passed with each slot on the way
// there, and returns the removed entry and the place in links that led to it.
func (t *trees) removeEnd(index, right *ir.Expr, passed func(slot *ir.Expr)) (taken []*ir.Expr, place *ir.Expr) {
	at := t.root(index)
	place, slot := t.hold(t.name("end_place"), at.place), t.hold(t.name("slot"), at.slot)
	t.descend(at, right)
	t.while(at.exists(), t.depth, func() {
		passed(slot)
		t.set(place, at.place)
		t.set(slot, at.slot)
		t.descend(at, right)
	})
	t.set(t.link(place), t.link(child(slot, ir.Not(right))))
	taken = t.holdEntry(row(t.entries, slot))
	t.account(ir.OpSub, index, taken)
	t.release(slot)
	return taken, place
}

// pop makes the leftmost node under the removed one the head, or else its parent.
func (t *trees) pop(index *ir.Expr) {
	head := t.local(t.name("next_head"), t.slots(), number(0))
	_, place := t.removeEnd(index, ir.False, func(slot *ir.Expr) { t.set(head, slot) })
	at := t.cursorAt(place)
	t.while(at.exists(), t.depth, func() {
		t.set(head, at.slot)
		t.descend(at, ir.False)
	})
	t.set(t.head(index), head)
}

func (t *trees) take(index, _ *ir.Expr) []*ir.Expr {
	taken, _ := t.removeEnd(index, ir.True, func(*ir.Expr) {})
	return taken
}
