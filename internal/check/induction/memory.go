package induction

import (
	"slices"

	"github.com/qdc/qdc/internal/check/smt"
	"github.com/qdc/qdc/ir"
)

type term = *smt.Term

// array gives the value at an index. A write wraps it in another function, so the formula has no arrays.
type array func(index term) term

func remembered[K comparable, V any](f func(K) V) func(K) V {
	known := map[K]V{}
	return func(key K) V {
		v, ok := known[key]
		if !ok {
			v = f(key)
			known[key] = v
		}
		return v
	}
}

// with is the array after a write that happens if the guard holds.
func (a array) with(guard, at, value term) array {
	return remembered(func(i term) term { return guard.And(i.Eq(at)).Choose(value, a(i)) })
}

func chooseArray(cond term, a, b array) array {
	return remembered(func(i term) term { return cond.Choose(a(i), b(i)) })
}

// place is a position in one of a memory's queues. The head is at 0.
type place struct{ queue, position term }

// entry is what a place holds. Past the end of the queue it means nothing.
type entry struct {
	fields []term
	ahead  term // the bytes of the entries before it
}

func chooseEntry(cond term, a, b entry) entry {
	fields := make([]term, len(a.fields))
	for i := range fields {
		fields[i] = cond.Choose(a.fields[i], b.fields[i])
	}
	return entry{fields, cond.Choose(a.ahead, b.ahead)}
}

// memory is the queues of one declaration. Its methods return a changed copy.
type memory struct {
	*smt.Terms
	decl         *ir.Queue
	count, bytes array
	at           func(place) entry
	// These are of all its queues together: the entries, their bytes, and the queues that have any.
	entries, total, busy term
}

func constant(ts *smt.Terms, unit ir.Unit, value int64) term {
	if unit == ir.Bool {
		return ts.Bool(value != 0)
	}
	return ts.Int(value)
}

// unknownIn returns an unknown function whose values are within a range.
func unknownIn(ts *smt.Terms, unit ir.Unit, r ir.Range) smt.Function {
	f := ts.NewFunction(unit == ir.Bool)
	if unit == ir.Bool {
		return f
	}
	return func(args ...term) term { return f(args...).Given(f(args...).Within(r.Lo, r.Hi)) }
}

func emptyMemory(ts *smt.Terms, q *ir.Queue) memory {
	zero := ts.Int(0)
	nothing, none := entry{ahead: zero}, func(term) term { return zero }
	for _, f := range q.Fields {
		nothing.fields = append(nothing.fields, constant(ts, f.Unit, f.Range.Lo))
	}
	return memory{ts, q, none, none, func(place) entry { return nothing }, zero, zero, zero}
}

// unknownMemory is a memory with any contents. Its counts and sums agree only by way of laws.
func unknownMemory(ts *smt.Terms, q *ir.Queue, depth int) memory {
	counts, sums := ir.Range{Hi: int64(depth)}, ir.Range{}
	if q.Size >= 0 {
		sums.Hi = int64(depth) * q.Fields[q.Size].Range.Hi
	}
	count, bytes, ahead := unknownIn(ts, ir.Number, counts), unknownIn(ts, ir.Span, sums), unknownIn(ts, ir.Span, sums)
	var columns []smt.Function
	for _, f := range q.Fields {
		columns = append(columns, unknownIn(ts, f.Unit, f.Range))
	}
	m := memory{
		Terms: ts, decl: q, count: func(i term) term { return count(i) }, bytes: func(i term) term { return bytes(i) },
		at: remembered(func(p place) entry {
			e := entry{ahead: ahead(p.queue, p.position)}
			for _, column := range columns {
				e.fields = append(e.fields, column(p.queue, p.position))
			}
			return e
		}),
		entries: unknownIn(ts, ir.Number, counts)(), total: unknownIn(ts, ir.Span, sums)(),
		busy: unknownIn(ts, ir.Number, ir.Range{Hi: int64(q.Len)})(),
	}
	if q.Len == 1 {
		m.entries, m.total = m.count(ts.Int(0)), m.bytes(ts.Int(0))
	}
	return m
}

func chooseMemory(cond term, a, b memory) memory {
	return memory{
		a.Terms, a.decl, chooseArray(cond, a.count, b.count), chooseArray(cond, a.bytes, b.bytes),
		remembered(func(p place) entry { return chooseEntry(cond, a.at(p), b.at(p)) }),
		cond.Choose(a.entries, b.entries), cond.Choose(a.total, b.total), cond.Choose(a.busy, b.busy),
	}
}

func (m memory) empty(queue term) term { return m.count(queue).Le(m.Int(0)) }

func (m memory) head(queue term) entry { return m.at(place{queue, m.Int(0)}) }

// holds says that a place has an entry.
func (m memory) holds(p place) term {
	return p.queue.Within(0, int64(m.decl.Len)-1).And(m.Int(0).Le(p.position), p.position.Lt(m.count(p.queue)))
}

func (m memory) lengthOf(e entry) term {
	if m.decl.Size < 0 {
		return m.Int(0)
	}
	return e.fields[m.decl.Size]
}

// grown adds to the counts and sums of a queue, if the guard holds.
func (m memory) grown(guard, queue term, entries int64, bytes term) memory {
	before := m.count(queue)
	after := before.Add(entries)
	m.count, m.bytes = m.count.with(guard, queue, after), m.bytes.with(guard, queue, m.bytes(queue).Plus(bytes))
	m.entries, m.total = guard.Choose(m.entries.Add(entries), m.entries), guard.Choose(m.total.Plus(bytes), m.total)
	if entries != 0 {
		m.busy = guard.And(before.Min(after).Le(m.Int(0))).Choose(m.busy.Add(entries), m.busy)
	}
	return m
}

// push adds an entry at the end of a queue, or in its sorted place.
func (m memory) push(guard, queue term, fields []term) memory {
	added, to := entry{fields, m.bytes(queue)}, place{queue, m.count(queue)}
	length := m.lengthOf(added)
	if m.decl.Sorted {
		to.position = m.sortedPosition(guard, queue, fields[m.decl.Key])
		added.ahead = m.holds(to).Choose(m.at(to).ahead, added.ahead)
	}
	next := m.grown(guard, queue, 1, length)
	next.at = remembered(func(p place) entry {
		here := guard.And(p.queue.Eq(queue))
		moved := here.And(m.Bool(m.decl.Sorted), to.position.Lt(p.position))
		old := m.at(place{p.queue, moved.Choose(p.position.Add(-1), p.position)})
		old.ahead = moved.Choose(old.ahead.Plus(length), old.ahead)
		return chooseEntry(here.And(p.position.Eq(to.position)), added, old)
	})
	return next
}

// sortedPosition is the position after the last entry whose key is at most the given one.
func (m memory) sortedPosition(guard, queue, key term) term {
	n := m.NewInt()
	before, after := place{queue, n.Add(-1)}, place{queue, n}
	return n.Given(guard.Implies(m.Int(0).Le(n).And(n.Le(m.count(queue)),
		m.holds(before).Implies(m.at(before).fields[m.decl.Key].Le(key)),
		m.holds(after).Implies(key.Lt(m.at(after).fields[m.decl.Key])))))
}

// remove takes out the entry at a place, and those behind it move up.
func (m memory) remove(guard term, from place) memory {
	length := m.lengthOf(m.at(from))
	next := m.grown(guard, from.queue, -1, m.Int(0).Minus(length))
	next.at = remembered(func(p place) entry {
		moved := guard.And(p.queue.Eq(from.queue), from.position.Le(p.position))
		e := m.at(place{p.queue, moved.Choose(p.position.Add(1), p.position)})
		e.ahead = moved.Choose(e.ahead.Minus(length), e.ahead)
		return e
	})
	return next
}

// edit changes a field of a queue's head.
func (m memory) edit(guard, queue term, field int, value term) memory {
	growth := m.Int(0)
	if field == m.decl.Size {
		growth = value.Minus(m.lengthOf(m.head(queue)))
	}
	next := m.grown(guard, queue, 0, growth)
	next.at = remembered(func(p place) entry {
		e, here, first := m.at(p), guard.And(p.queue.Eq(queue)), p.position.Eq(m.Int(0))
		e.fields = slices.Clone(e.fields)
		e.fields[field] = here.And(first).Choose(value, e.fields[field])
		e.ahead = here.And(first.Not()).Choose(e.ahead.Plus(growth), e.ahead)
		return e
	})
	return next
}

// fewQueues is the most queues of a memory whose totals are written out as sums.
const fewQueues = 8

// laws are the claims that hold of any memory, whatever the program does. They are assumed, and not proved.
func laws(of *machine, q *ir.Queue) []*claim {
	zero, one, longest := of.Int(0), of.Int(1), int64(0)
	if q.Size >= 0 {
		longest = q.Fields[q.Size].Range.Hi
	}
	// totalsAgree is about a set of n queues.
	totalsAgree := func(n int, entries, bytes, busy term) term {
		return busy.Within(0, int64(n)).And(busy.Le(entries), busy.Le(zero).Implies(entries.Le(zero)), zero.Le(bytes), bytes.Le(entries.Scale(longest)))
	}
	list := []*claim{
		of.whole("", func(v *view) term {
			m := v.memories[q]
			if q.Len > fewQueues {
				return totalsAgree(q.Len, m.entries, m.total, m.busy)
			}
			entries, total, busy := zero, zero, zero
			for i := range int64(q.Len) {
				queue := of.Int(i)
				entries, total, busy = entries.Plus(m.count(queue)), total.Plus(m.bytes(queue)), busy.Plus(m.empty(queue).Not().Number())
			}
			return m.entries.Eq(entries).And(m.total.Eq(total), m.busy.Eq(busy))
		}),
		of.eachIndex(q.Len, "", func(v *view, i term) term {
			m := v.memories[q]
			busy := m.empty(i).Not().Number()
			return totalsAgree(1, m.count(i), m.bytes(i), busy).And(
				totalsAgree(q.Len-1, m.entries.Minus(m.count(i)), m.total.Minus(m.bytes(i)), m.busy.Minus(busy)))
		}),
		of.eachEntry(q, "", func(v *view, p place, e entry) term {
			m := v.memories[q]
			behind := m.bytes(p.queue).Minus(e.ahead.Plus(m.lengthOf(e)))
			return e.ahead.Le(p.position.Scale(longest)).And(zero.Le(behind), behind.Le(m.count(p.queue).Minus(p.position).Minus(one).Scale(longest)))
		}),
	}
	if q.Size >= 0 {
		list = append(list, of.eachPair(q, "", func(a, b entry, apart term) term {
			return apart.Eq(one).Implies(b.ahead.Eq(a.ahead.Plus(a.fields[q.Size])))
		}))
	}
	if q.Sorted {
		list = append(list, of.eachPair(q, "", func(a, b entry, _ term) term { return a.fields[q.Key].Le(b.fields[q.Key]) }))
	}
	return list
}
