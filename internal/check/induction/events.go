package induction

import (
	"context"
	"slices"

	"github.com/qdc/qdc/internal/check/smt"
	"github.com/qdc/qdc/ir"
)

// mostTerms is the size at which a formula is given up.
const mostTerms = 3_000_000

// formula describes some events, and lists the goals that they must meet.
type formula struct {
	*smt.Terms
	*task
	ctx      context.Context
	machines []*machine
	// exact is set in a search for a trace, where every solution should be a real run.
	exact     bool
	functions map[string]smt.Function // for the operations that aren't exact
	arrival   arrival                 // of the event in hand

	goals []goal
	// muted is set where the goals of properties are met by another copy of the same code.
	muted   bool
	watched term // the tag of any packet

	claims       []*claim
	claimGoals   []claimGoal
	assumptions  []*assumption
	beliefs      map[claimKey]term
	placed       []claimKey // the keys of beliefs, in order
	anyIndex     term
	anyPositions [2]term
}

// goal is a way in which a property could fail at a place of the source.
type goal struct {
	property *Property
	pos      ir.Pos
	fails    term
}

type claimGoal struct {
	placed
	fails term
}

// arrival is what a packet brings. Its fields are those of the task's inputs.
type arrival struct {
	length, class, tag term
	fields             []term
}

// newFormula starts with each machine in its initial state.
func (t *task) newFormula(ctx context.Context, exact bool) *formula {
	f := &formula{Terms: smt.NewTerms(), task: t, ctx: ctx, exact: exact, functions: map[string]smt.Function{}, beliefs: map[claimKey]term{}}
	f.watched, f.anyIndex, f.anyPositions = f.NewInt(), f.NewInt(), [2]term{f.NewInt(), f.NewInt()}
	zero := f.Int(0)
	for _, d := range t.disciplines {
		m := &machine{formula: f, discipline: d, prog: d.Program}
		scalars := map[*ir.Var]term{linkFree: zero, nextServe: f.Int(ir.MaxTick), turns: zero, decided: f.Bool(false), fate: zero}
		m.state = &view{m, path{f.Bool(true), scalars}, zero, map[*ir.Var]array{}, map[*ir.Queue]memory{}}
		for _, v := range m.prog.Vars {
			if first := constant(f.Terms, v.Unit, v.Init); v.Len == 0 {
				scalars[v] = first
			} else {
				m.state.arrays[v] = func(term) term { return first }
			}
		}
		for _, q := range m.prog.Queues {
			m.state.memories[q] = emptyMemory(f.Terms, q)
		}
		f.machines = append(f.machines, m)
	}
	if !exact {
		f.claims = f.allClaims()
	}
	return f
}

func (f *formula) abandoned() bool { return f.Len() > mostTerms || f.ctx.Err() != nil }

// require adds a goal, unless the property is nil because it wasn't asked for.
func (f *formula) require(p *Property, pos ir.Pos, fails term) {
	if p != nil && !f.muted && !fails.Is(0) {
		f.goals = append(f.goals, goal{p, pos, fails})
	}
}

// betweenEvents names the point at which the invariant holds.
const betweenEvents = ""

// startAnywhere moves to any state in which the claims hold.
func (f *formula) startAnywhere() {
	now := unknownIn(f.Terms, ir.Time, ir.NowRange)()
	var queues []*ir.Queue
	for _, m := range f.machines {
		v := m.state
		v.now, queues = now, append(queues, m.prog.Queues...)
		v.unknown(append(slices.Clone(m.prog.Vars), linkFree, nextServe), m.prog.Queues)
		// While a frame is on the link, the next serve is at its end.
		free, next := v.scalars[linkFree], v.scalars[nextServe]
		f.restrict(now.Le(free).And(free.Le(next), free.Eq(now).Or(free.Eq(next))))
	}
	f.assume(f.claimsAt(betweenEvents, nil), queues, f.Bool(true))
}

// alive says that the events so far can happen, and have stopped no machine.
func (f *formula) alive() term {
	all := f.Bool(true)
	for _, m := range f.machines {
		all = all.And(m.state.guard)
	}
	return all
}

func (f *formula) restrict(cond term) {
	all := f.alive().And(cond)
	for _, m := range f.machines {
		m.state.guard = all
	}
}

// firstServe is the tick of the next serve of any machine.
func (f *formula) firstServe() term {
	first := f.machines[0].state.scalars[nextServe]
	for _, m := range f.machines[1:] {
		first = first.Min(m.state.scalars[nextServe])
	}
	return first
}

// passTime moves the clock to any tick up to that of the next serve, and returns the tick.
func (f *formula) passTime() term {
	tick := unknownIn(f.Terms, ir.Time, ir.NowRange)()
	f.restrict(f.machines[0].state.now.Le(tick).And(tick.Le(f.firstServe())))
	f.setClock(tick)
	return tick
}

// awaitServe moves the clock to the next serve, in the runs that have one.
func (f *formula) awaitServe() {
	tick := f.firstServe()
	f.restrict(tick.Lt(f.Int(ir.MaxTick)))
	f.setClock(tick)
}

func (f *formula) setClock(tick term) {
	for _, m := range f.machines {
		v := m.state
		v.now, v.scalars[linkFree] = tick, v.scalars[linkFree].Max(tick)
		v.scalars[decided], v.scalars[fate] = f.Bool(false), f.Int(0)
	}
}

// handle runs a handler of each machine that has one, in the runs in which its condition holds.
func (f *formula) handle(of func(*machine) (*ir.Handler, term)) {
	var all []running
	var skipped []path
	for _, m := range f.machines {
		h, cond := of(m)
		if h == nil {
			continue
		}
		m.handler, m.exits, skipped = h, nil, append(skipped, m.state.fork(cond.Not()))
		m.state.guard = m.state.guard.And(cond)
		all = append(all, running{machine: m, body: append(slices.Clone(h.Body), &ir.Return{})})
	}
	f.together(all)
	for i, r := range all {
		r.state.path = join(skipped[i], r.exits...)
		for _, local := range r.handler.Locals {
			delete(r.state.scalars, local)
		}
	}
	f.restrict(f.Bool(true))
}

// wake is what an arrival and a change of parameters both do: serve runs as soon as the link is free.
func (f *formula) wake(cond term) {
	for _, m := range f.machines {
		m.state.scalars[nextServe] = cond.Choose(m.state.scalars[linkFree], m.state.scalars[nextServe])
	}
}

func (f *formula) arrive(cond, tag term) {
	a := arrival{tag: tag, length: unknownIn(f.Terms, ir.Span, ir.Range{Lo: 1, Hi: f.longest})(), class: unknownIn(f.Terms, ir.Class, f.classes)()}
	for _, in := range f.inputs {
		a.fields = append(a.fields, unknownIn(f.Terms, in.Unit, in.Range)())
	}
	f.arrival = a
	f.wake(cond)
	f.handle(func(m *machine) (*ir.Handler, term) { return m.prog.Arrive, cond })
}

func (m *machine) input(e *ir.Expr) term {
	switch e.Op {
	case ir.OpInLength:
		return m.arrival.length.Min(m.Int(int64(m.prog.MaxLength)))
	case ir.OpInClass:
		return m.arrival.class
	case ir.OpInTag:
		return m.arrival.tag
	}
	own, _ := m.prog.InputOf(e)
	return m.arrival.fields[slices.IndexFunc(m.inputs, func(in ir.PacketInput) bool { return sameInput(in, own) })]
}

func sameInput(a, b ir.PacketInput) bool {
	return a.Name == b.Name && a.Source == b.Source && a.From == b.From && a.To == b.To && a.Range == b.Range
}

// serve runs the machines whose serve is due now.
func (f *formula) serve(cond term) {
	f.handle(func(m *machine) (*ir.Handler, term) {
		return m.prog.Serve, cond.And(m.state.scalars[nextServe].Eq(m.state.now))
	})
}

func (f *formula) runTimers() {
	f.handle(func(m *machine) (*ir.Handler, term) { return m.prog.Timers, f.Bool(true) })
}

// compareFates requires that the event gave any packet the same fate in both machines.
func (f *formula) compareFates() {
	first, last := f.machines[0].state, f.machines[len(f.machines)-1].state
	f.require(f.same, ir.Pos{}, f.alive().And(first.scalars[fate].Eq(last.scalars[fate]).Not()))
}

// eventKind is one case of the induction.
type eventKind struct {
	name string
	run  func(*formula)
}

// eventKinds covers every step of a run. Timers run on their own here, at any tick. That includes the
// ticks at which they really do, which are those of other events.
func (t *task) eventKinds() []eventKind {
	kinds := []eventKind{
		{"arrive", func(f *formula) {
			f.passTime()
			f.arrive(f.Bool(true), unknownIn(f.Terms, ir.Number, ir.TagRange)())
		}},
		{"serve", func(f *formula) {
			f.awaitServe()
			f.serve(f.Bool(true))
		}},
		{"a set that changes nothing", func(f *formula) {
			f.passTime()
			f.wake(f.Bool(true))
		}},
	}
	if t.disciplines[0].Program.Timers != nil || t.disciplines[len(t.disciplines)-1].Program.Timers != nil {
		kinds = append(kinds, eventKind{"a timer", func(f *formula) {
			f.passTime()
			f.runTimers()
		}})
	}
	return kinds
}

// mostWaits is how often in a row serve may wait, in a proof that it comes to rest.
const mostWaits = 2

// waitOnAndOn requires that, while nothing arrives, serve soon rests or decides a packet. There are
// only so many packets, so in the end it rests.
func (f *formula) waitOnAndOn() {
	f.muted = true
	m := f.machines[0]
	for range mostWaits + 1 {
		f.awaitServe()
		f.runTimers()
		f.serve(f.Bool(true))
		f.restrict(m.state.scalars[decided].Not().And(m.state.scalars[nextServe].Lt(f.Int(ir.MaxTick))))
	}
	f.muted = false
	f.require(f.rests, m.prog.Serve.Pos, f.alive())
}
