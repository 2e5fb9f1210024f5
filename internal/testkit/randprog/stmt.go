package randprog

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/ir"
)

// statements makes up to n, whose names stay in scope. Depth limits their nesting.
func (g *generator) statements(n, depth int) stmt {
	var list []stmt
	for range 1 + g.IntN(n) {
		list = append(list, g.statement(depth))
	}
	return sequence(list...)
}

// scoped makes a block.
func (g *generator) scoped(build func() stmt) stmt {
	defer g.restore(g.scope)
	return build()
}

func (g *generator) block(depth int) stmt {
	return g.scoped(func() stmt { return g.statements(2, depth) })
}

func (g *generator) statement(depth int) stmt {
	if depth > 0 && g.IntN(5) < 2 {
		return g.scoped(func() stmt { return g.compound(depth - 1) })
	}
	switch g.IntN(9) {
	case 0:
		return g.let(oneOf(g, count, size, clock, truth))
	case 1:
		return g.localVar()
	case 2, 3:
		return g.tally()
	case 4, 5:
		if len(g.places) > 0 {
			return g.assign(oneOf(g, g.places...))
		}
	}
	for {
		if a := oneOf(g, g.globals...); a.variable {
			return g.assign(g.element(a))
		}
	}
}

func (g *generator) compound(depth int) stmt {
	m, kind := oneOf(g, g.memories...), g.IntN(11)
	switch {
	case g.uses(StatedBounds, 4):
		return g.countedLoop(depth)
	case g.inTimer:
		kind %= 4
	case m.guarded && !slices.Contains(g.draining, m) && g.oneIn(3):
		return g.offer(m, g.newStruct(m.typ))
	}
	switch kind {
	case 0:
		return either(g.value(truth, 2), g.block(depth), g.block(depth))
	case 1, 2:
		return g.forLoop(depth)
	case 3:
		return g.pickIndex(depth)
	case 4:
		return g.drain(m, depth)
	case 5, 6:
		q := g.anyQueue(m)
		return when(g.guard(q), g.dispose(q, depth))
	case 7:
		if i := g.IntN(len(m.typ.fields)); m.typ.fields[i].writable && i != m.key {
			q := g.anyQueue(m)
			g.readOnly = true
			return when(not(q.empty()), g.assign(q.head(i)))
		}
	case 8:
		if len(m.queues) > 1 && !slices.Contains(g.draining, m) {
			return g.transfer(m)
		}
	case 9:
		if g.exit != "" {
			return when(binary(g.value(truth, 1), "&&", g.value(truth, 2)), g.leave())
		}
	}
	return when(g.value(truth, 2), g.block(depth))
}

func (g *generator) let(u unit) stmt {
	e, cell := g.value(u, 2), new(int64)
	name := g.name("x")
	g.know(u, expr{text: name, span: e.span, dynamic: e.dynamic, named: true, eval: func() int64 { return *cell }})
	return simple("let "+name+" = "+e.text, func() { *cell = e.eval() })
}

func (g *generator) localVar() stmt {
	t, cell := g.anyType(), new(int64)
	e, p := g.storable(t, 1), place{text: g.name("x"), typ: t, cell: func() *int64 { return cell }}
	g.own(p)
	return simple(fmt.Sprintf("var %s: %s = %s", p.text, t.text, e.text), func() { *cell = t.store(e.eval()) })
}

// assign evaluates the index, then the old value, then the new one.
func (g *generator) assign(p place) stmt {
	symbol, e := "=", g.storable(p.typ, 1+g.IntN(3))
	if u := p.typ.unit; u != truth && g.oneIn(2) {
		if u == clock {
			u = size
		}
		symbol, e = oneOf(g, "+=", "+=", "-="), g.bounded(u, 1, ir.Signed(62))
	}
	return simple(p.text+" "+symbol+" "+e.text, func() {
		cell := p.cell()
		old := *cell
		v := e.eval()
		if symbol != "=" {
			v = operators[symbol[:1]].apply(old, v)
		}
		*cell = p.typ.store(v)
	})
}

// tally shows a value to the comparison, even if no decision depends on it.
func (g *generator) tally() stmt { return g.tallyOf(g.value(oneOf(g, count, size), 2)) }

func (g *generator) tallyOf(e expr) stmt {
	p := g.element(oneOf(g, g.counters...))
	return simple(p.text+" += "+e.text, func() {
		cell := p.cell()
		v := e.eval()
		*cell = (*cell + v) & (1<<ir.CounterBits - 1)
	})
}

func (g *generator) forLoop(depth int) stmt {
	from := g.Int64N(3) - 1
	last := from + g.Int64N(4)
	name, cell := g.binder(from, last)
	return repeat("for "+name+" in "+g.rangeText(from, last), func(i int64) bool {
		*cell = from + i
		return *cell <= last
	}, sequence(g.statements(2, depth), g.maybeBreak()))
}

// countedLoop states its bound, and often runs right up to it.
func (g *generator) countedLoop(depth int) stmt {
	first, turns := g.let(count), new(int64)
	most := g.bound(count, g.locals[len(g.locals)-1].expr, ir.Unsigned(2))
	turn := place{text: g.name("x"), typ: typ{unit: count, span: ir.Unsigned(3)}, cell: func() *int64 { return turns }}
	g.know(count, turn.read())
	start := simple("var "+turn.text+": count<3> = 0", func() { *turns = 0 })
	cond := binary(turn.read(), "<", most)
	if g.oneIn(3) {
		cond = binary(cond, "&&", g.pure(truth, 1))
	}
	body := sequence(turn.set(binary(turn.read(), "+", literal(count, 1))), g.statements(2, depth), g.maybeBreak())
	if g.oneIn(3) {
		heading := "loop at most " + binary(most, "+", literal(count, 1)).text
		return sequence(first, start, repeat(heading, func(int64) bool { return true }, sequence(when(not(cond), breakStmt), body)))
	}
	bound := oneOf(g, binary(most, "max", literal(count, 1)), literal(count, oneOf[int64](g, 3, 3, 1<<32-1)))
	return sequence(first, start, repeat("while "+cond.text+" at most "+bound.text, func(int64) bool { return cond.holds() }, body))
}

func (g *generator) maybeBreak() stmt {
	if g.oneIn(3) {
		return when(g.value(truth, 1), breakStmt)
	}
	return sequence()
}

// guard holds only if the queue has an entry.
func (g *generator) guard(q queue) expr {
	filled := oneOf(g, not(q.empty()), not(q.empty()), binary(g.countOf(q), ">", literal(count, g.Int64N(4))))
	if q.typ == g.packet || g.oneIn(2) {
		return binary(filled, "&&", g.pure(truth, 1))
	}
	return filled
}

// drain is a loop that takes an entry each time round.
func (g *generator) drain(m *memory, depth int) stmt {
	q := g.anyQueue(m)
	cond := g.guard(q)
	g.draining = append(slices.Clip(g.draining), m)
	body := sequence(g.dispose(q, depth), g.maybeBreak())
	if g.oneIn(3) {
		return forever(sequence(when(not(cond), breakStmt), body))
	}
	return repeat("while "+cond.text, func(int64) bool { return cond.holds() }, body)
}

// transfer is a loop that moves entries between two queues of one memory.
func (g *generator) transfer(m *memory) stmt {
	order := g.Perm(len(m.queues))
	from, to := m.member(order[0]), m.member(order[1])
	cond := g.guard(from)
	return repeat("while "+cond.text, func(int64) bool { return cond.holds() }, to.push(g.anyTake(from)))
}

// hold names an entry. No way out of the block may leave a packet behind.
func (g *generator) hold(t *recordType, e entry) (*record, stmt) {
	r := g.newRecord(t)
	if t == g.packet {
		g.exit = ""
	}
	return r, simple("let "+r.name+" = "+e.text, func() { r.entry = e.eval() })
}

// dispose takes an entry from a queue that has one, and discards it or puts it back.
func (g *generator) dispose(q queue, depth int) stmt {
	e := g.anyTake(q)
	settle := func(e entry) stmt {
		switch {
		case !slices.Contains(g.draining, q.memory) && g.oneIn(2):
			return g.offer(q.memory, e)
		case q.typ == g.packet:
			return g.drop(e)
		}
		return g.tally()
	}
	if q.typ == g.packet && g.oneIn(2) {
		return settle(e)
	}
	r, let := g.hold(q.typ, e)
	return sequence(let, g.statements(2, depth), settle(r.value()))
}

func (g *generator) drop(e entry) stmt {
	reason := oneOf(g, "late", "early", "excess", "unlucky")
	return simple("drop "+e.text+", "+reason, func() { g.decide(e.eval(), "dropped", reason) })
}

func (g *generator) leave() stmt { return stmt{g.exit, g.finish} }
