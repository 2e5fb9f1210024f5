package bmv2ctl

import (
	"context"
	"fmt"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
)

// Flow control: a command holds so many events, and so many commands are in the switch.
const (
	eventsPerCommand = 192
	window           = 4
)

// Replay feeds events with their own ticks to a link that has no port. With a Close it
// is an event.Machine.
type Replay struct {
	control *Controller
	link    int
	words   []int64
	queued  map[uint32]event.Event // the undecided arrivals, by tag
	out     []event.Decision
	beats   int // since the switch last made progress
}

// NewReplay prepares the last link of a switch that has just been given prog.
func NewReplay(ctx context.Context, sw Switch, prog *bmv2.Program) (*Replay, error) {
	r := &Replay{control: NewController(sw, prog), link: prog.Options.Links - 1, words: prog.IR.Words, queued: map[uint32]event.Event{}}
	r.control.OnRecord = r.record
	if _, err := sw.Apply(ctx, plumbing(prog)); err != nil {
		return nil, err
	}
	_, err := r.control.initialize(ctx, r.link, r.words)
	return r, err
}

// Run implements event.Machine.
func (r *Replay) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	r.out = out
	for len(events) > 0 {
		n, err := r.send(ctx, events)
		if err == nil {
			err = r.control.await(ctx, window-1)
		}
		if err != nil {
			return r.out, err
		}
		events = events[n:]
	}
	err := r.control.await(ctx, 0)
	return r.out, err
}

// send makes one command of the first events, and returns how many it took.
func (r *Replay) send(ctx context.Context, events []event.Event) (int, error) {
	if e := events[0]; e.Kind == event.Set {
		_, err := r.control.change(ctx, r.link, false, r.words, e.Words, command{tick: e.Tick, hold: e.Hold})
		r.words = e.Words
		return 1, err
	}
	var batch []command
	for _, e := range events[:min(len(events), eventsPerCommand)] {
		if e.Kind == event.Set {
			break
		}
		c := command{kind: bmv2.Advance, tick: e.Tick, hold: e.Hold}
		if e.Kind == event.Arrive {
			c.kind, c.class, c.length, c.tag = bmv2.Arrive, uint8(e.Class), uint32(e.Length), uint32(e.ID)
			c.fields, r.queued[c.tag] = e.Fields, e
		}
		batch = append(batch, c)
	}
	return len(batch), r.control.post(ctx, r.link, false, batch)
}

func (r *Replay) record(record Record) error {
	prog := r.control.prog.IR
	if record.Kind == bmv2.Beat {
		if r.beats++; r.beats > mostPasses(prog)/bmv2.BeatPasses {
			return &event.Misbehaviour{Message: fmt.Sprintf("a handler never ends, at tick %d", record.Value)}
		}
		return nil
	}
	if r.beats = 0; record.Kind != bmv2.Decision {
		return nil
	}
	arrival, ok := r.queued[record.Tag]
	if !ok || record.Code >= len(prog.Outcomes) || record.Value < 0 || record.Value > ir.MaxTick {
		return &event.Misbehaviour{Message: fmt.Sprintf(
			"at tick %d it gave outcome %d to packet %d, which it doesn't hold or can't decide so", record.Value, record.Code, record.Tag)}
	}
	if prog.Classes > 0 && record.Length != arrival.Class {
		return &event.Misbehaviour{Message: fmt.Sprintf("it counted packet %d, of class %d, in class %d", arrival.ID, arrival.Class, record.Length)}
	}
	delete(r.queued, record.Tag)
	r.out = append(r.out, event.Decision{ID: arrival.ID, Tick: record.Value, Outcome: record.Code, Marks: record.Marks})
	return nil
}

// mostPasses is how long a correct program can work without a report. The model bounds a serve that
// only waits. A loop that could turn for days counts as far as anyone would wait for it.
func mostPasses(prog *ir.Program) int {
	const longestLoop = 1 << 26
	passes := goldenmodel.MaxIdleServes
	prog.Walk(func(s ir.Stmt) {
		if loop, ok := s.(*ir.Loop); ok {
			passes += 4 * min(loop.Bound, longestLoop)
		} else if take, ok := s.(*ir.Take); ok {
			passes += prog.DepthOf(take.Queue)
		}
	})
	return passes
}

// Counters implements event.Machine.
func (r *Replay) Counters(ctx context.Context) ([]int64, error) {
	_, counters, err := r.control.readTotals(ctx, r.link, false)
	return counters, err
}
