// Package goldenmodel runs a program's IR, bit for bit, and checks its promises.
// Every other target is compared with it. It takes the IR as package lang makes it,
// so that it shares no optimisation with them.
//
// The handlers are compiled to instructions on plain integers. Queues grow as they
// fill, so depth costs no memory until it is used.
package goldenmodel

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
)

// MaxIdleServes is how often in a row serve may wait without deciding a packet.
const MaxIdleServes = 1 << 20

// Fault is a step that the language leaves undefined, such as popping an empty queue.
type Fault struct { //nolint:errname // the word of docs/language.md
	Pos     ir.Pos
	Tick    int64
	Message string
}

func (f *Fault) Error() string { return fmt.Sprintf("%s: at tick %d, %s", f.Pos, f.Tick, f.Message) }

// Target is the model as an event.Target.
type Target struct{}

// Name returns "model".
func (Target) Name() string { return "model" }

// Start returns a new *Model.
func (Target) Start(_ context.Context, prog *ir.Program) (event.Machine, error) {
	return New(prog), nil
}

// Model is one run of a program. It is an event.Machine.
type Model struct {
	prog                  *ir.Program
	arrive, serve, timers []instruction

	now, length, class, tag int64
	fields                  ir.Fields
	words, counters         []int64
	vars                    map[*ir.Var]array
	memories                map[*ir.Queue]*memory

	due       int64 // of the next serve
	sending   bool  // due is when the link falls free, so an arrival doesn't bring it forward
	timersDue int64
	marks     ir.Marks // of the next decision
	out       []event.Decision

	work        int64        // counts serves and turns of loops
	interrupted func() error // reports the end of the context of the Run in hand

	fault   error
	broken  []event.Violation
	wrapped []ir.Pos

	observe Observer
	probes  map[*ir.Expr]*probe
}

// New returns a model in its initial state.
func New(prog *ir.Program) *Model { return NewCovered(prog, nil) }

// NewCovered returns a model that adds what it reaches to coverage, which may be nil.
func NewCovered(prog *ir.Program, coverage *Coverage) *Model { return newModel(prog, coverage, nil) }

func newModel(prog *ir.Program, coverage *Coverage, observe Observer) *Model {
	m := &Model{
		observe:   observe,
		prog:      prog,
		words:     slices.Clone(prog.Words),
		counters:  make([]int64, prog.CounterWords()),
		vars:      layOut(prog.AllVars()),
		memories:  map[*ir.Queue]*memory{},
		due:       ir.MaxTick,
		timersDue: math.MaxInt64,
	}
	for _, q := range prog.Queues {
		m.memories[q] = newMemory(q)
	}
	m.arrive, m.serve = m.compile(prog.Arrive, nil, coverage), m.compile(prog.Serve, &m.due, coverage)
	if prog.Timers != nil {
		m.timers, m.timersDue = m.compile(prog.Timers, &m.timersDue, coverage), 0
	}
	return m
}

// Run implements event.Machine. Its error is a *Fault or the context's. After a fault, or
// after the context has ended in the middle of the events, the model stays stopped.
func (m *Model) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	if err := ctx.Err(); err != nil {
		return out, err
	}
	m.out, m.interrupted = out, ctx.Err
	if m.fault == nil {
		m.run(events)
	}
	return m.out, m.fault
}

func (m *Model) run(events []event.Event) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case *instruction:
			m.fault = &Fault{p.pos, m.now, p.fault()}
		case *Fault:
			m.fault = p
		case interruption:
			m.fault = p.cause
		default:
			panic(p)
		}
	}()
	for i := range events {
		e := &events[i]
		if m.due < e.Tick {
			if e.Hold {
				m.due = e.Tick
			}
			m.serveBefore(e.Tick)
		}
		switch e.Kind {
		case event.Advance:
			if e.Tick < ir.MaxTick {
				m.runTimers(e.Tick - 1)
			}
			continue
		case event.Set:
			m.set(e)
		case event.Arrive:
			m.runTimers(e.Tick)
			m.now, m.length, m.class, m.tag = e.Tick, int64(e.Length), int64(e.Class), e.ID
			for i := range m.prog.Fields {
				slot := m.prog.Fields[i].Slot
				m.fields[slot] = e.Fields[slot]
			}
			m.execute(m.arrive)
		}
		if !m.sending {
			m.due = e.Tick
		}
	}
}

// set changes the parameters. Timers that fell due earlier still see the old ones.
func (m *Model) set(e *event.Event) {
	if m.timers != nil {
		m.timersDue = 0
		m.runTimers(e.Tick - 1)
		m.timersDue = 0
	}
	copy(m.words, e.Words)
}

// runTimers runs the timers that have fallen due by a tick.
func (m *Model) runTimers(tick int64) {
	if m.timersDue <= tick {
		m.now = tick
		m.execute(m.timers)
	}
}

// interruption is the panic that ends a run whose context has ended.
type interruption struct{ cause error }

// countWork looks at the context now and then, because one event can take any time.
func (m *Model) countWork() {
	if m.work++; m.work&(1<<14-1) == 0 {
		m.checkContext()
	}
}

func (m *Model) checkContext() {
	if err := m.interrupted(); err != nil {
		panic(interruption{err})
	}
}

func (m *Model) serveBefore(tick int64) {
	for idle := 0; m.due < tick; idle++ {
		m.countWork()
		m.runTimers(m.due)
		m.now, m.due, m.sending = m.due, ir.MaxTick, false
		decided := len(m.out)
		if m.execute(m.serve); len(m.out) > decided {
			idle = 0
		} else if idle > MaxIdleServes {
			const message = "serve has waited %d times in a row with no packet sent or dropped, which is the limit; " +
				"wait until the tick at which it can act, or rest if no packet is queued"
			panic(&Fault{m.prog.Serve.Pos, m.now, fmt.Sprintf(message, MaxIdleServes)})
		}
	}
}

// Counters implements event.Machine.
func (m *Model) Counters(context.Context) ([]int64, error) { return slices.Clone(m.counters), nil }

// Close implements event.Machine.
func (m *Model) Close() error { return nil }

// Broken implements event.Checker.
func (m *Model) Broken() []event.Violation { return slices.Clone(m.broken) }

// Wrapped returns the stores that have overflowed a type not declared wrapping.
func (m *Model) Wrapped() []ir.Pos { return slices.Clone(m.wrapped) }

// Due returns the tick of the next serve, if one is wanted.
func (m *Model) Due() (tick int64, wanted bool) { return m.due, m.due < ir.MaxTick }

// Work counts the serves, the runs of timers and the turns of loops so far.
func (m *Model) Work() int64 { return m.work }

func (m *Model) noteWrap(pos ir.Pos) {
	if !slices.Contains(m.wrapped, pos) {
		m.wrapped = append(m.wrapped, pos)
	}
}

func (m *Model) breakPromise(p *ir.Promise, id int64) {
	if p.Fatal {
		panic(&Fault{p.Pos, m.now, "this no longer holds: " + p.Text})
	}
	i := slices.IndexFunc(m.broken, func(v event.Violation) bool { return v.Promise == p })
	if i < 0 {
		i, m.broken = len(m.broken), append(m.broken, event.Violation{Promise: p, Tick: m.now, ID: id})
	}
	m.broken[i].Count++
}
