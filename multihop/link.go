package multihop

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

const (
	batchSize = 64
	// maxTrailing is how many cross packets may follow the last of the path's own. A
	// discipline can hold one of those for ever.
	maxTrailing = 1 << 20
)

// link is a running Hop, and the source of the next.
type link struct {
	Hop
	number   int
	inputs   []ir.PacketInput          // of the whole path
	project  func(ir.Fields) ir.Fields // from those to this hop's
	marked   []ir.PacketInput
	overhead int64
	model    *goldenmodel.Model
	result   *HopResult
	finish   func(trace.Record) error // for a packet that goes no further

	upstream source
	heads    [2]head // the next packet from upstream, and of the cross traffic
	time     int64   // of the last arrival
	arrivals int64
	trailing int
	waiting  map[int64]traveller
	own      int // of those waiting, the ones from upstream
	sent     []traveller
	ended    bool

	events    []event.Event
	decisions []event.Decision
}

type head struct {
	traveller
	ready, ended bool
}

func newLink(hop Hop, number int, inputs []ir.PacketInput, upstream source, finish func(trace.Record) error) (*link, error) {
	overhead, _ := hop.Discipline.Param("overhead")
	l := &link{
		Hop: hop, number: number, overhead: int64(overhead.Numbers[0]), model: goldenmodel.New(hop.Discipline.Program),
		result: &HopResult{Discipline: hop.Discipline.Program.Name}, finish: finish,
		upstream: upstream, waiting: map[int64]traveller{}, inputs: inputs, marked: hop.Discipline.Program.Marked(),
	}
	var err error
	if l.heads[1].ended = hop.Cross == nil; hop.Cross != nil {
		if l.Cross, err = laidOut(hop.Cross, inputs); err != nil {
			return nil, err
		}
	}
	l.project, err = trace.Project(inputs, hop.Discipline.Program.Fields)
	return l, err
}

func (l *link) next(ctx context.Context) (traveller, error) {
	for len(l.sent) == 0 {
		if l.ended {
			return traveller{}, io.EOF
		}
		if err := ctx.Err(); err != nil {
			return traveller{}, err
		}
		if err := l.fill(ctx); err != nil {
			return traveller{}, err
		}
		if err := l.run(ctx); err != nil {
			return traveller{}, l.at(err)
		}
	}
	p := l.sent[0]
	l.sent = l.sent[1:]
	return p, nil
}

func (l *link) at(err error) error { return fmt.Errorf("hop %d: %w", l.number, err) }

// fill makes the next batch of events.
func (l *link) fill(ctx context.Context) error {
	own, cross := &l.heads[0], &l.heads[1]
	for l.events = l.events[:0]; len(l.events) < batchSize; {
		if err := own.load(func() (traveller, error) { return l.upstream.next(ctx) }); err != nil {
			return err
		}
		if err := cross.load(l.nextCross); err != nil {
			return l.at(err)
		}
		first := own
		if own.ended || cross.ready && cross.Time < own.Time {
			first = cross
		}
		if own.ended {
			if l.trailing++; cross.ended || l.own == 0 || l.trailing > maxTrailing {
				l.events, l.ended = append(l.events, event.Drain), true
				break
			}
		}
		first.ready = false
		if err := l.arrive(first.traveller); err != nil {
			return l.at(err)
		}
	}
	return nil
}

func (h *head) load(next func() (traveller, error)) (err error) {
	if h.ready || h.ended {
		return nil
	}
	h.traveller, err = next()
	if h.ready, h.ended = err == nil, errors.Is(err, io.EOF); h.ended {
		return nil
	}
	return err
}

func (l *link) nextCross() (traveller, error) {
	p, err := l.Cross.Next()
	return traveller{Packet: p, cross: true}, err
}

func (l *link) arrive(p traveller) error {
	seen := p.Packet
	seen.Fields = l.project(p.Fields)
	e, err := replay.Arrival(l.Discipline, l.arrivals, seen, l.time)
	if err != nil {
		return err
	}
	l.time, l.arrivals = p.Time, l.arrivals+1
	if p.Time, err = trace.Nanos(e.Tick, l.Discipline.Rate); err != nil {
		return err
	}
	if !p.cross {
		l.own++
		if l.number == 1 {
			p.origin.Arrival = p.Time
		}
	}
	l.waiting[e.ID], l.events = p, append(l.events, e)
	return nil
}

// run runs the batch, and passes on or finishes the packets that it decides.
func (l *link) run(ctx context.Context) (err error) {
	if l.decisions, err = l.model.Run(ctx, l.events, l.decisions[:0]); err != nil {
		return err
	}
	for _, d := range l.decisions {
		if err := l.decide(d); err != nil {
			return err
		}
	}
	if !l.ended {
		return nil
	}
	for _, v := range l.model.Broken() {
		l.result.Broken = append(l.result.Broken, fmt.Sprintf("%s: broken promise: %s", v.Promise.Pos, v.Promise.Text))
	}
	for _, id := range slices.Sorted(maps.Keys(l.waiting)) {
		if p := l.settle(event.Decision{ID: id}, trace.Held, 0, ""); !p.cross {
			if err := l.finish(p.origin); err != nil {
				return err
			}
		}
	}
	return nil
}

func (l *link) decide(d event.Decision) error {
	when, err := trace.Nanos(d.Tick, l.Discipline.Rate)
	if err != nil {
		return err
	}
	if d.Outcome != ir.OutcomeSent {
		if p := l.settle(d, trace.Dropped, when, l.Discipline.Program.Outcomes[d.Outcome]); !p.cross {
			return l.finish(p.origin)
		}
		return nil
	}
	p := l.settle(d, trace.Sent, when, "")
	if p.cross {
		return nil
	}
	end, err := trace.Nanos(d.Tick+int64(p.Length)+l.overhead, l.Discipline.Rate)
	if err == nil && end > math.MaxInt64-int64(l.Delay) {
		err = errors.New("a packet would reach the next hop after 292 years")
	}
	p.Time = end + int64(l.Delay)
	l.sent = append(l.sent, p)
	return err
}

// settle records a packet's fate at this hop, and returns the packet.
func (l *link) settle(d event.Decision, verdict trace.Verdict, when int64, reason string) traveller {
	p := l.waiting[d.ID]
	delete(l.waiting, d.ID)
	here := trace.Record{Class: p.Class, Length: p.Length, Arrival: p.Time, Verdict: verdict, Time: when, Reason: reason}
	p.origin.Marks, p.origin.Marked = ir.Marks{}, false
	if verdict != trace.Held {
		here.Marked = d.Marks != marksOf(&p.Fields, l.marked)
		for i := range l.marked {
			slot := l.marked[i].Slot
			p.Fields[slot] = int64(d.Marks[slot])
		}
		p.origin.Marks = marksOf(&p.Fields, l.inputs)
		p.origin.Marked = p.origin.Marks != p.first
	}
	if p.cross {
		l.result.Cross.Add(here)
	} else {
		l.result.Through.Add(here)
		l.own--
	}
	p.origin.Verdict, p.origin.Time, p.origin.Reason = verdict, when, reason
	return p
}
