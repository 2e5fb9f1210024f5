package randprog

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// timer is an `on every`. Traffic has gaps of 2^48 ticks, so each timer settles soon after an
// arrival has stirred it.
type timer struct {
	level        place // the state that settles, which any code can read
	period, stir expr
	body         stmt
	settled      func() bool
}

// planTimers declares the state of the timers, before the handlers that read it.
func (g *generator) planTimers() {
	if !g.has(Timers) {
		return
	}
	for range oneOf(g, 1, 1, 2, 3) {
		a := &array{name: g.name("level"), typ: typ{unit: count, text: "count<8>", span: ir.Unsigned(8)}, cells: []int64{0}}
		g.declare("var %s: %s", a.name, a.typ.text)
		g.globals, g.timers = append(g.globals, a), append(g.timers, &timer{level: g.element(a)})
	}
}

func (g *generator) declareTimers() {
	order := g.Perm(len(g.timers))
	for i, t := range g.timers {
		g.scope = scope{inTimer: true}
		t.period = g.period()
		level := t.level.read()
		if g.oneIn(3) {
			// The level closes in on a queue's count, or on the level of a timer that doesn't follow this one.
			goal := g.countOf(oneOf(g, g.memories...).member(0))
			if other := g.IntN(len(order)); order[other] < order[i] {
				goal = g.timers[other].level.read()
			}
			next := quotient(binary(level, "+", goal), 1)
			t.body, t.settled = t.level.set(next), func() bool { return next.eval() == level.eval() }
			t.stir = literal(count, g.Int64N(256))
		} else {
			// The level counts down the runs that do something.
			stirred := binary(level, ">", literal(count, 0))
			t.body = when(stirred, sequence(t.level.set(binary(level, "-", literal(count, 1))), g.statements(3, 1)))
			t.settled, t.stir = func() bool { return !stirred.holds() }, literal(count, 1+g.Int64N(4))
		}
		g.declare("\non every %s %s", t.period.text, braces(t.body))
	}
}

// period often divides the times of aligned traffic, or else follows a parameter.
func (g *generator) period() expr {
	if p := oneOf(g, g.params...); p.typ.unit != truth && g.oneIn(2) {
		source := expr{text: p.name, span: p.typ.span, eval: func() int64 { return p.cells[0] }}
		if p.length > 0 {
			source.text += "[0]"
		}
		steps := binary(remainder(count, convert(count, source), 3), "+", literal(count, 1))
		return binary(steps, "*", literal(size, oneOf[int64](g, 1, 250, 333)))
	}
	return literal(size, oneOf[int64](g, 1, 7, 250, 500, 500, 1000, 1024, 1500, 9001, 1<<32+1))
}

// stirTimers is the part of arrive that gives the timers work.
func (g *generator) stirTimers() stmt {
	var list []stmt
	for _, t := range g.timers {
		list = append(list, when(binary(g.value(truth, 1), "||", g.value(truth, 1)), t.level.set(t.stir)))
	}
	return sequence(list...)
}

// runTimers runs each timer at every multiple of its period up to a tick, and then moves the clock there.
func (m *machine) runTimers(until int64) {
	for slices.ContainsFunc(m.timers, func(t *timer) bool { return !t.settled() }) {
		m.tick = until + 1
		for _, t := range m.timers {
			// The runs of a settled timer do nothing, and a gap can hold billions of them.
			if period := t.period.eval(); !t.settled() {
				m.tick = min(m.tick, (m.timedUntil/period+1)*period)
			}
		}
		if m.tick > until {
			break
		}
		for _, t := range m.timers {
			if m.tick%t.period.eval() == 0 {
				t.body.run()
			}
		}
		m.timedUntil = m.tick
	}
	m.tick, m.timedUntil = until, max(m.timedUntil, until)
}
