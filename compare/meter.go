package compare

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/qdc/qdc/internal/base/histogram"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// maxClasses bounds the memory that a trace of many classes can take.
const maxClasses = 1024

// offered measures the trace itself.
type offered struct {
	origin  int64
	all     flow
	classes map[int]*flow
}

func newOffered(interval time.Duration) *offered {
	return &offered{all: flow{interval: interval}, classes: map[int]*flow{}}
}

func (o *offered) add(p trace.Packet) error {
	if o.all.packets == 0 {
		o.origin = p.Time
	}
	if p.Time-o.origin < o.all.end || p.Class < 0 {
		return fmt.Errorf("packet %d: its time steps back, or its class is negative", o.all.packets)
	}
	class := o.classes[p.Class]
	if class == nil {
		if len(o.classes) == maxClasses {
			return fmt.Errorf("the trace has more than the %d classes that a comparison can report on", maxClasses)
		}
		class = &flow{interval: o.all.interval}
		o.classes[p.Class] = class
	}
	class.pass(p.Time-o.origin, p.Length)
	o.all.pass(p.Time-o.origin, p.Length)
	return nil
}

func (o *offered) classList() []int { return slices.Sorted(maps.Keys(o.classes)) }

// gauge measures one class, or all, under one discipline.
type gauge struct {
	target     int64 // in nanoseconds; 0 if there is none
	overTarget int64
	delays     histogram.Histogram
	sent       flow
	backlog    level
}

// meter measures one discipline's run. Decisions reach it a batch after their arrivals,
// so it holds arrivals back to see both in the order of time.
type meter struct {
	d        *lang.Discipline
	last     int
	interval time.Duration

	origin, end int64
	arrivals    int64
	pending     []trace.Packet
	relabelled  map[int64]struct{} // the undecided packets that run in another class than they are reported under
	summary     trace.Summary
	flows       *trace.Flows // nil unless the report is by flow
	all         *gauge
	classes     []*gauge
}

func newMeter(d *lang.Discipline, last int, interval time.Duration) *meter {
	m := &meter{d: d, last: last, interval: interval, relabelled: map[int64]struct{}{}}
	m.all = m.newGauge(0)
	return m
}

func (m *meter) newGauge(target int64) *gauge {
	return &gauge{target: target, sent: flow{interval: m.interval}, backlog: level{timeline: timeline{peaks: true}}}
}

func (m *meter) class(class int) *gauge {
	for class >= len(m.classes) {
		m.classes = append(m.classes, nil)
	}
	if m.classes[class] == nil {
		m.classes[class] = m.newGauge(delayTarget(m.d, ownClass(m.d, class, m.last)))
	}
	return m.classes[class]
}

// delayTarget returns a class's target in nanoseconds, or 0. It goes by the names that
// the library gives such parameters.
func delayTarget(d *lang.Discipline, class int) int64 {
	var ticks float64
	if p, ok := d.Param("targets"); ok && class < len(p.Numbers) {
		ticks = p.Numbers[class]
	} else if p, ok := d.Param("green_delay"); ok && class == 0 {
		ticks = p.Numbers[0]
	} else if p, ok := d.Param("target"); ok {
		ticks = p.Numbers[0]
	}
	ns, _ := trace.Nanos(int64(ticks), d.Rate) // one beyond any time is no target
	return ns
}

func (m *meter) arrive(p trace.Packet) error {
	tick, err := trace.Ticks(p.Time, m.d.Rate)
	if err == nil {
		p.Time, err = trace.Nanos(tick, m.d.Rate)
	}
	if m.arrivals == 0 {
		m.origin = p.Time
	}
	if ownClass(m.d, p.Class, m.last) != p.Class {
		m.relabelled[m.arrivals] = struct{}{}
	}
	m.pending, m.arrivals = append(m.pending, p), m.arrivals+1
	return err
}

// admit adds the arrivals up to a time to the backlog.
func (m *meter) admit(ns int64) {
	for ; len(m.pending) > 0 && m.pending[0].Time <= ns; m.pending = m.pending[1:] {
		p := m.pending[0]
		m.all.backlog.change(p.Time-m.origin, p.Length)
		m.class(p.Class).backlog.change(p.Time-m.origin, p.Length)
		m.end = max(m.end, p.Time-m.origin)
	}
}

func (m *meter) decide(r trace.Record) error {
	if _, ok := m.relabelled[r.ID]; ok {
		delete(m.relabelled, r.ID)
		r.Class = m.last
	}
	if m.flows != nil {
		m.flows.Add(r)
	}
	if m.summary.Add(r); r.Verdict == trace.Held {
		return nil
	}
	m.admit(r.Time)
	now, delay := r.Time-m.origin, r.Time-r.Arrival
	m.end = max(m.end, now)
	class := m.class(r.Class)
	for _, g := range [...]*gauge{class, m.all} {
		if g.backlog.change(now, -r.Length); r.Verdict != trace.Sent {
			continue
		}
		g.delays.Add(delay)
		g.sent.pass(now, r.Length)
		// Both times are rounded up, so their difference can be a nanosecond long.
		if class.target > 0 && delay > class.target+1 {
			g.overTarget++
		}
	}
	if r.Verdict == trace.Sent {
		m.end = max(m.end, now+min(int64(float64(r.Length)*8e9/float64(m.d.Rate)), 1<<63-1-now))
	}
	return nil
}
