package randprog

import (
	"context"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
)

// Meaning returns a target that runs the program as its generator meant it, on the
// events of its Job. Of the compiled program it reads only how things are numbered.
func (p Program) Meaning() event.Target { return meaning{p} }

type meaning struct{ program Program }

func (meaning) Name() string { return "meaning" }

func (m meaning) Start(_ context.Context, prog *ir.Program) (event.Machine, error) {
	g := generate(m.program.Seed, m.program.Features)
	g.prog, g.due = prog, ir.MaxTick
	return g, nil
}

// machine is the state of a run, apart from the program's variables.
type machine struct {
	prog          *ir.Program
	arrive, serve stmt
	arriving      *record
	memories      []*memory
	promises      []*promise
	inputs        []input
	timers        []*timer

	depth         int
	mtu, overhead int64
	random        uint32

	tick, due  int64
	timedUntil int64 // the timers have run up to this tick
	sending    bool
	out        []event.Decision
}

func (g *generator) Run(_ context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	g.out = out
	for _, e := range events {
		for g.due < e.Tick {
			g.runTimers(g.due)
			g.due, g.sending = ir.MaxTick, false
			g.handle(g.serve)
		}
		switch e.Kind {
		case event.Advance:
			if e.Tick < ir.MaxTick {
				g.runTimers(e.Tick - 1)
			}
			continue
		case event.Set:
			g.runTimers(e.Tick - 1)
			g.changes[0].apply()
			g.changes = g.changes[1:]
		case event.Arrive:
			g.runTimers(e.Tick)
			g.admit(e)
		}
		if !g.sending {
			g.due = e.Tick
		}
	}
	return g.out, nil
}

func (g *generator) admit(e event.Event) {
	p := make([]int64, len(g.packet.fields))
	p[idField], p[lengthField], p[classField], p[arrivalField] = e.ID, int64(e.Length)+g.overhead, int64(e.Class), e.Tick
	for _, in := range g.inputs {
		p[in.field] = e.Fields[in.slot]
	}
	full := func(m *memory) bool { return !m.guarded && len(slices.Concat(m.queues...)) == m.depth }
	switch {
	case int64(e.Length) > g.mtu:
		g.decide(p, "", "oversize")
	case slices.ContainsFunc(g.memories, full):
		g.decide(p, "", "full")
	default:
		g.arriving.entry = p
		g.handle(g.arrive)
	}
}

func (m *machine) handle(body stmt) {
	if body.run() != ended {
		m.finish()
	}
}

func (m *machine) finish() flow {
	m.check("always", nil)
	return ended
}

func (m *machine) decide(packet []int64, when, outcome string) {
	m.check(when, packet)
	m.out = append(m.out, event.Decision{ID: packet[idField], Tick: m.tick, Outcome: slices.Index(m.prog.Outcomes, outcome), Marks: m.marksOf(packet)})
}

func (m *machine) check(when string, packet []int64) {
	for _, p := range m.promises {
		if p.when != when {
			continue
		}
		if packet != nil {
			p.subject.entry = packet
		}
		p.broken += bit(!p.cond.holds())
	}
}

func (m *machine) randomBits(n int) int64 {
	m.random ^= m.random << 13
	m.random ^= m.random >> 17
	m.random ^= m.random << 5
	return int64(m.random >> (32 - n))
}

func (g *generator) Counters(context.Context) ([]int64, error) {
	var readings []int64
	for _, c := range g.counters {
		readings = append(readings, c.cells...)
	}
	return readings, nil
}

func (m *machine) Broken() []event.Violation {
	var broken []event.Violation
	for i, p := range m.promises {
		broken = append(broken, event.Violation{Promise: m.prog.Promises[i], Count: p.broken})
	}
	return broken
}

func (m *machine) Close() error { return nil }
