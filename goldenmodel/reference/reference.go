// Package reference holds plain Go versions of the built-in disciplines, written from
// their papers. They share nothing with the compiler, not even the reading of units or
// the defaults, so they catch the front-end bugs that the golden model can't.
//
// They favour the papers' own data structures over the language's, take no Set events
// and keep no counters.
package reference

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
)

// never is the tick of a serve that isn't due.
const never = math.MaxInt64

// packet is what the disciplines queue. Its length has the overhead in it.
type packet struct {
	id, length, arrival int64
	class               int
	stamp               int64 // a deadline or a tag, if the discipline has one
	flow, rank          int64
	ecn                 uint8
}

// discipline is a queue in front of a link.
type discipline interface {
	arrive(l *link, p packet)
	// serve calls l.send or sets l.due, or else rests.
	serve(l *link)
}

// slotted is a discipline with a second memory, which can fill before that of packets.
type slotted interface{ slotCount() int64 }

// timed is a discipline with a timer.
type timed interface {
	period() int64
	// update runs at a multiple of the period. It reports whether the next run could differ,
	// if no packet comes or goes before it.
	update(now int64) (active bool)
}

// marker is a discipline that may assign ECN, in which case each decision carries it.
type marker interface{ marks() bool }

var constructors = map[string]func(*settings) discipline{
	"fifo":                     newFIFO,
	"threshold":                newThreshold,
	"priority":                 newPriority,
	"codel":                    newCoDel,
	"dsf":                      func(s *settings) discipline { return newDSF(s, true) },
	"delay_discard":            func(s *settings) discipline { return newDSF(s, false) },
	"ddf":                      newDDF,
	"dsd":                      func(s *settings) discipline { return newDSD(s, false) },
	"dsd_red":                  func(s *settings) discipline { return newDSD(s, true) },
	"dsd_serial":               func(s *settings) discipline { return newSerial(s, greenFirst) },
	"dsd_green_at_back":        func(s *settings) discipline { return newSerial(s, greenAtBack) },
	"dsd_blue_pushed_up":       func(s *settings) discipline { return newSerial(s, bluePushedUp) },
	"abe_edf":                  newEDF,
	"rolling_priority":         newRollingPriority,
	"rolling_priority_by_flow": newRollingByFlow,
	"random_drop":              newRandomDrop,
	"fair_queue":               newFairQueue,
	"qlbp":                     newQLBP,
	"token_bucket":             newTokenBucket,
	"policer":                  newPolicer,
	"leaky_bucket":             newLeakyBucket,
	"pifo":                     newPIFO,
	"sp_pifo":                  newSPPIFO,
	"drr":                      newDRR,
	"stfq":                     newSTFQ,
	"fq_codel":                 newFQCoDel,
	"step_ecn":                 newStepECN,
	"pie":                      newPIE,
	"red":                      newClassicRED,
	"dualpi2":                  newDualPI2,
	"htb":                      newHTB,
	"cbs":                      newCBS,
	"tas":                      newTAS,
}

// Names lists the disciplines that have a reference.
func Names() []string { return slices.Sorted(maps.Keys(constructors)) }

// Start returns the reference of a discipline. The parameters are written as for --set.
// Decisions are numbered by the list of outcomes, which starts with "sent". Memories
// hold depth entries, unless the parameters give another depth.
func Start(name string, params map[string]string, depth int, outcomes []string) (event.Machine, error) {
	construct, ok := constructors[name]
	if !ok {
		return nil, fmt.Errorf("there is no reference for %s", name)
	}
	s := newSettings(params)
	l := &link{
		mtu: s.ticks("mtu", "9216B"), overhead: s.ticks("overhead", "0B"),
		depth: s.count("depth", int64(depth)), random: uint32(s.count("seed", 1) * 2654435761), due: never,
	}
	if l.random == 0 {
		l.random = 1
	}
	for r, name := range reasonNames {
		l.outcomes[r] = slices.Index(outcomes, name)
	}
	l.discipline = construct(s)
	l.slots, _ = l.discipline.(slotted)
	if l.timer, _ = l.discipline.(timed); l.timer != nil {
		l.nextUpdate = l.timer.period()
	}
	if m, ok := l.discipline.(marker); ok {
		l.marks = m.marks()
	}
	if err := s.finish(); err != nil {
		return nil, fmt.Errorf("reference %s: %w", name, err)
	}
	return l, nil
}

// reason is why a packet was dropped.
type reason int

const (
	oversize reason = iota
	full
	overflow
	noSlot
	displaced
	late
	greenTest
	stale
	early
	lowestPriority
	drawn
	noTokens
	standingQueue
	forced
	overload
	tooLong
)

var reasonNames = [...]string{
	"oversize", "full", "overflow", "no_slot", "displaced", "late", "green_test", "stale", "early",
	"lowest_priority", "drawn", "no_tokens", "standing_queue", "forced", "overload", "too_long",
}

// link drives a discipline: it keeps the clock and records the decisions.
type link struct {
	discipline           discipline
	slots                slotted
	timer                timed
	marks                bool
	mtu, overhead, depth int64
	outcomes             [len(reasonNames)]int

	now, free, due int64 // free is when the packet in service ends; due is the next serve
	nextUpdate     int64
	queued         int64
	random         uint32
	out            []event.Decision
	err            error
}

func (l *link) Run(_ context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	l.out = out
	for i := range events {
		e := &events[i]
		if e.Kind == event.Set {
			return l.out, errors.New("a reference's parameters can't change")
		}
		if e.Hold && l.due < e.Tick {
			l.due = e.Tick
		}
		for l.due < e.Tick {
			l.now, l.due = l.due, never
			l.runTimer()
			l.discipline.serve(l)
		}
		if e.Kind == event.Arrive {
			l.now, l.due = e.Tick, max(e.Tick, l.free)
			l.runTimer()
			l.arrive(packet{
				id: e.ID, length: int64(e.Length) + l.overhead, arrival: e.Tick, class: e.Class,
				flow: e.Fields[ir.Flow], rank: e.Fields[ir.FirstOwn], ecn: uint8(e.Fields[ir.ECN]),
			})
		}
	}
	return l.out, l.err
}

// runTimer makes the updates that are due by now.
func (l *link) runTimer() {
	for l.timer != nil && l.nextUpdate <= l.now {
		period := l.timer.period()
		if !l.timer.update(l.nextUpdate) {
			l.nextUpdate = l.now - l.now%period
		}
		l.nextUpdate += period
	}
}

func (l *link) arrive(p packet) {
	l.queued++
	switch {
	case p.length-l.overhead > l.mtu:
		l.drop(p, oversize)
	case l.queued > l.depth || l.slots != nil && l.slots.slotCount() >= l.depth:
		l.drop(p, full)
	default:
		l.discipline.arrive(l, p)
	}
}

func (l *link) send(p packet) {
	l.queued--
	l.free = l.now + p.length
	l.due = l.free
	l.decide(p, ir.OutcomeSent)
}

func (l *link) drop(p packet, why reason) {
	l.queued--
	if l.outcomes[why] < 0 && l.err == nil {
		l.err = fmt.Errorf("the reference drops packet %d as %s, which is not among the outcomes", p.id, reasonNames[why])
	}
	l.decide(p, l.outcomes[why])
}

func (l *link) decide(p packet, outcome int) {
	d := event.Decision{ID: p.id, Tick: l.now, Outcome: outcome}
	if l.marks {
		d.Marks[ir.ECN] = p.ecn
	}
	l.out = append(l.out, d)
}

// inService is the rest of the packet on the link.
func (l *link) inService() int64 { return max(l.free-l.now, 0) }

// draw returns so many random bits.
func (l *link) draw(bits int) int64 {
	l.random ^= l.random << 13
	l.random ^= l.random >> 17
	l.random ^= l.random << 5
	return int64(l.random >> (32 - bits))
}

func (l *link) Counters(context.Context) ([]int64, error) { return nil, nil }

func (l *link) Close() error { return nil }
