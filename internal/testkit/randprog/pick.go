package randprog

import (
	"fmt"

	"github.com/qdc/qdc/ir"
)

// pick is the heading of an `if let`, as a condition that also sets the name it returns.
// Candidates gives the condition for an index, which may be absent, and its key.
func (g *generator) pick(from, last expr, candidate func(i expr) (filter, key expr)) (cond, chosen expr) {
	outer := g.scope
	g.readOnly = true
	span := ir.Range{Lo: from.span.Lo, Hi: last.span.Hi}
	name, cell := g.binder(span.Lo, span.Hi)
	filter, key := candidate(g.locals[len(g.locals)-1].expr)
	g.restore(outer)

	order := oneOf(g, "first", "least", "greatest")
	if filter.eval == nil && order == "first" {
		order = "least"
	}
	result, found := g.binder(span.Lo, span.Hi)
	cond.text = fmt.Sprintf("let %s = %s %s in %s..=%s", result, order, name, from.within(0), last.within(0))
	if filter.eval != nil {
		cond.text += " where " + filter.text
	} else {
		filter = literal(truth, 1)
	}
	if order != "first" {
		cond.text += " by " + key.text
	} else {
		key = literal(count, 0)
	}
	cond.eval = func() (some int64) {
		var best int64
		for i, end := from.eval(), last.eval(); i <= end; i++ {
			if *cell = i; !filter.holds() {
				continue
			}
			if k := key.eval(); some == 0 || order == "least" && k < best || order == "greatest" && k > best {
				*found, best, some = i, k, 1
			}
		}
		return some
	}
	return cond, g.locals[len(g.locals)-1].expr
}

// pickIndex picks from a range whose ends may vary.
func (g *generator) pickIndex(depth int) stmt {
	otherwise := sequence()
	if g.oneIn(2) {
		otherwise = g.block(depth)
	}
	from, last := literal(count, g.Int64N(3)-1), literal(count, 1+g.Int64N(4))
	switch varying := g.bound(count, g.pure(count, 1), ir.Unsigned(2)); g.IntN(4) {
	case 0:
		from, last = varying, literal(count, 3)
	case 1:
		from, last = literal(count, 0), varying
	}
	cond, chosen := g.pick(from, last, func(expr) (filter, key expr) {
		if !g.oneIn(4) {
			filter = g.value(truth, 1)
		}
		return filter, g.value(oneOf(g, count, size, clock), 1)
	})
	return either(cond, sequence(g.tallyOf(chosen), g.block(depth)), otherwise)
}

// pickQueue runs then on a queue of the memory that has an entry, if there is one.
func (g *generator) pickQueue(m *memory, then func(queue) stmt, otherwise stmt) stmt {
	if m.length == 0 || m.stride > 0 {
		for _, i := range g.Perm(len(m.queues)) {
			q := m.member(i)
			otherwise = either(not(q.empty()), g.scoped(func() stmt { return then(q) }), otherwise)
		}
		return otherwise
	}
	defer g.restore(g.scope)
	cond, chosen := g.pick(literal(count, 0), literal(count, int64(m.length-1)), func(i expr) (filter, key expr) {
		q, f := m.at(i), g.IntN(len(m.typ.fields))
		if u := m.typ.fields[f].typ.unit; u == "" || u == truth {
			return not(q.empty()), oneOf(g, g.countOf(q), g.value(size, 1))
		}
		return not(q.empty()), q.head(f).read()
	})
	return either(cond, then(m.at(chosen)), otherwise)
}
