// Package tofinorun runs what backends/tofino emits: in p4sim with an ideal traffic
// manager, through p4c-barefoot, and onto a switch's tables over P4Runtime.
package tofinorun

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"math/big"
	"slices"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/p4sim"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// The simulated switch's ports.
const inPort, outPort = 8, 16

// SimTarget runs the emitted Tofino program in p4sim. Its traffic manager is ideal: it has
// strict priority, endless room, no latency, and gives a packet that egress drops no time.
type SimTarget struct {
	Chip tofino.Chip // Tofino 1 if it is zero
	// Rate, in bits a second, sets the clock's speed. At the default of 8 Gbit/s a tick is a nanosecond.
	Rate int64
	// Edit, if not nil, changes the P4 text and the set-up before they are used.
	Edit func(text string, setup *tofino.Setup) string
}

// Name returns "p4sim-tofino".
func (SimTarget) Name() string { return "p4sim-tofino" }

// Start implements event.Target. The error is a *tofino.RefusalError if the program doesn't fit.
func (t SimTarget) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	if t.Chip == (tofino.Chip{}) {
		t.Chip = tofino.Tofino1
	}
	if t.Rate == 0 {
		t.Rate = 8e9
	}
	emitted, err := tofino.Emit(prog, t.Rate, t.Chip)
	if err != nil {
		return nil, err
	}
	wiring := tofino.Wiring{Ports: []int{outPort}, Routes: map[string]int{fmt.Sprint(inPort): outPort}}
	m := &machine{
		prog: prog, clock: emitted.Clock, due: ir.MaxTick, queues: make([][]queued, len(emitted.Queues)),
		refreshed: new(big.Int), mapped: map[int64]int{},
	}
	if m.setup, err = emitted.Setup(wiring); err != nil {
		return nil, err
	}
	if t.Edit != nil {
		emitted.Text = t.Edit(emitted.Text, m.setup)
	}
	if m.sw, err = p4sim.NewTNASwitch(emitted.Text); err == nil {
		_, err = Apply(ctx, m.sw, m.setup)
	}
	if err != nil {
		return nil, &tool.Error{Tool: t.Name(), Problem: "can't load the program: " + err.Error()}
	}
	m.sw.Counted = func(_ string, index uint64) { m.counted = int(index) }
	m.order = slices.SortedFunc(slices.Values(m.setup.Manager.Queues), func(a, b tofino.Queue) int { return b.Priority - a.Priority })
	for _, p := range prog.Params {
		if p.Name == "overhead" {
			m.overhead = prog.Words[p.Base]
		}
	}
	return m, nil
}

type queued struct {
	event.Event
	p4sim.Verdict
	received []byte
}

type machine struct {
	prog      *ir.Program
	sw        *p4sim.TNASwitch
	setup     *tofino.Setup
	clock     tofino.Clock
	overhead  int64
	order     []tofino.Queue
	queues    [][]queued
	due, free int64
	refreshed *big.Int      // the time of the last round of refreshes
	counted   int           // the cell that the last pass counted in, or -1
	mapped    map[int64]int // the class, plus one, that each code point has been given
	out       []event.Decision
}

func (m *machine) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	m.out = out
	for _, e := range events {
		err := ctx.Err()
		if e.Hold {
			m.due = max(m.due, e.Tick)
		}
		for err == nil && m.due < e.Tick {
			err = m.serve()
		}
		switch {
		case err != nil:
		case e.Kind == event.Arrive:
			err = m.arrive(ctx, e)
		case e.Kind == event.Set && !slices.Equal(e.Words, m.prog.Words):
			err = fmt.Errorf("at tick %d a parameter changes, and on Tofino that takes a new build", e.Tick)
		}
		if err != nil {
			return m.out, err
		}
	}
	return m.out, nil
}

func misbehaved(format string, args ...any) error {
	return &event.Misbehaviour{Message: fmt.Sprintf(format, args...)}
}

var clockPeriod = new(big.Int).Lsh(big.NewInt(1), tofino.TimestampBits)

func wrapped(nanos *big.Int) uint64 { return new(big.Int).Mod(nanos, clockPeriod).Uint64() }

func (m *machine) nanos(tick int64) (*big.Int, error) {
	nanos, exact := m.clock.Nanos(tick)
	if !exact {
		return nil, fmt.Errorf("the switch's clock of nanoseconds skips tick %d; simulate a rate of 8Gbit/s or less", tick)
	}
	return nanos, nil
}

// refresh sends, up to a time, the packet generator's packets that keep stored times from wrapping.
func (m *machine) refresh(until *big.Int) error {
	generator := m.setup.Refresh
	if generator.Packets == 0 {
		return nil
	}
	period, packet := big.NewInt(generator.Nanos), make([]byte, 64)
	// While the switch is idle, its state repeats each time that its clock wraps. So only the
	// last whole period of the clock has to be simulated.
	turns := new(big.Int).Sub(until, m.refreshed)
	if turns.Quo(turns, clockPeriod); turns.Sign() > 0 {
		m.refreshed.Add(m.refreshed, turns.Mul(turns.Sub(turns, big.NewInt(1)), clockPeriod))
	}
	for next := new(big.Int); next.Add(m.refreshed, period).Cmp(until) <= 0; m.refreshed.Set(next) {
		// Only the first link has traffic.
		for number := 0; number < generator.Packets; number += tofino.MaxLinks {
			binary.BigEndian.PutUint16(packet[4:], uint16(number))
			if v, err := m.sw.Ingress(generator.Port, wrapped(next), packet); err != nil || !v.Dropped {
				return misbehaved("a refresh wasn't dropped (%v)", err)
			}
		}
	}
	return nil
}

func (m *machine) arrive(ctx context.Context, e event.Event) error {
	if e.Length < 14 {
		return fmt.Errorf("packet %d has %d bytes, less than an Ethernet header", e.ID, e.Length)
	}
	nanos, err := m.nanos(e.Tick)
	if err == nil {
		err = m.refresh(nanos)
	}
	p := queued{Event: e, received: headers(m.prog, e)}
	if point := frame.Parse(p.received, nil)[ir.DSCP]; err == nil && m.mapped[point] != e.Class+1 {
		m.mapped[point] = e.Class + 1
		_, err = m.sw.Apply(ctx, entries(tofino.Table{
			Name: "classes", Action: "set_class", Key: "dscp", Params: []string{"class_id"}, Rows: [][]int64{{point, int64(e.Class)}},
		}))
	}
	if err != nil {
		return err
	}
	m.counted, m.due = -1, max(e.Tick, m.free)
	if p.Verdict, err = m.sw.Ingress(inPort, wrapped(nanos), p.received); err != nil {
		return misbehaved("%v", err)
	}
	if p.Dropped {
		return m.decide(p, e.Tick)
	}
	if p.Port != outPort || p.Queue >= len(m.queues) || m.counted != e.Class*tofino.MaxLinks {
		return misbehaved("packet %d went to queue %d of port %d, and was counted in cell %d", e.ID, p.Queue, p.Port, m.counted)
	}
	m.queues[p.Queue] = append(m.queues[p.Queue], p)
	return nil
}

// serve dequeues one packet, or rests.
func (m *machine) serve() error {
	now := m.due
	first := slices.IndexFunc(m.order, func(q tofino.Queue) bool { return len(m.queues[q.ID]) > 0 })
	if first < 0 {
		m.due = ir.MaxTick
		return nil
	}
	queue := &m.queues[m.order[first].ID]
	p := (*queue)[0]
	if *queue, m.counted = (*queue)[1:], p.Class*tofino.MaxLinks; !p.BypassEgress {
		nanos, err := m.nanos(now)
		if err != nil {
			return err
		}
		m.counted = -1
		if p.Verdict, err = m.sw.Egress(outPort, wrapped(nanos), p.Frame); err != nil {
			return misbehaved("%v", err)
		}
	}
	if !p.Dropped {
		m.free = now + int64(p.Length) + m.overhead
		m.due = m.free
	}
	return m.decide(p, now)
}

// decide takes a drop's reason from the cell in which the program counted it.
func (m *machine) decide(p queued, tick int64) error {
	outcome := m.counted / m.setup.Cells
	if m.counted%m.setup.Cells != p.Class*tofino.MaxLinks || p.Dropped == (outcome == ir.OutcomeSent) {
		return misbehaved("packet %d was counted in cell %d, which is not that of its class and its fate", p.ID, m.counted)
	}
	d, left := event.Decision{ID: p.ID, Tick: tick, Outcome: outcome}, frame.Parse(p.Frame, nil)
	for _, in := range m.prog.Marked() {
		d.Marks[in.Slot] = uint8(left[in.Slot])
	}
	want := bytes.Clone(p.received)
	if frame.Mark(want, m.prog.Fields, d.Marks); !p.Dropped && !bytes.Equal(p.Frame, want) {
		return misbehaved("packet %d came in as %x and left as %x", p.ID, p.received, p.Frame)
	}
	m.out = append(m.out, d)
	return nil
}

// Counters are all zero, since a program that can raise one is refused.
func (m *machine) Counters(context.Context) ([]int64, error) {
	return make([]int64, m.prog.CounterWords()), nil
}

func (*machine) Close() error { return nil }
