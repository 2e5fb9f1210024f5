package replay

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

const batchSize = 8192

// session is one run of a job. The first lane's decisions are the ones logged.
type session struct {
	Job
	prog   *ir.Program
	lanes  []*lane
	ledger *ledger
	result *Result
	// project, if not nil, moves a packet's fields from the trace's slots to the program's.
	project func(ir.Fields) ir.Fields

	batch    []event.Event
	history  history
	arrivals int64
	time     int64 // of the last event, in nanoseconds
	nextStep int64 // of the controller
}

// lane is one machine, and its answer to the batch in hand.
type lane struct {
	name      string
	machine   event.Machine
	decisions []event.Decision
	err       error
}

func (l *lane) auditsItself() bool {
	_, audits := l.machine.(event.Auditor)
	return audits
}

func newSession(job Job) (*session, error) {
	job.Changes = slices.Clone(job.Changes)
	slices.SortStableFunc(job.Changes, func(a, b Change) int { return cmp.Compare(a.Time, b.Time) })
	s := &session{Job: job, prog: job.Discipline.Program, result: &Result{Summary: new(trace.Summary)}, nextStep: math.MaxInt64}
	s.ledger = &ledger{
		rate: job.Discipline.Rate, outcomes: s.prog.Outcomes, open: map[int64]trace.Record{},
		summary: s.result.Summary, log: job.Log, marked: s.prog.Marked(),
	}
	if mtu, ok := job.Discipline.Param("mtu"); ok {
		s.ledger.mtu = int(mtu.Numbers[0])
	}
	var err error
	if inputs := trace.InputsOf(job.Trace, s.prog.Fields); !slices.Equal(inputs, s.prog.Fields) {
		s.project, err = trace.Project(inputs, s.prog.Fields)
	}
	return s, err
}

// nanos is for messages, where a time past 292 years may as well be the greatest.
func (s *session) nanos(tick int64) int64 {
	ns, err := trace.Nanos(tick, s.Discipline.Rate)
	if err != nil {
		return math.MaxInt64
	}
	return ns
}

func (s *session) arrive(ctx context.Context, p trace.Packet) error {
	if s.project != nil {
		p.Fields = s.project(p.Fields)
	}
	e, err := Arrival(s.Discipline, s.arrivals, p, s.time)
	if err != nil {
		where := fmt.Sprintf("packet %d", s.arrivals)
		if file, ok := s.Trace.(interface{ Where() string }); ok {
			where = file.Where()
		}
		return fmt.Errorf("%s: %w", where, err)
	}
	if err := s.setsUpTo(ctx, e.Tick); err != nil {
		return err
	}
	if s.Control != nil && s.nextStep == math.MaxInt64 {
		period := max(s.Control.Period(), 1)
		if steps := max(p.Time, s.time)/period + 1; steps < math.MaxInt64/period {
			s.nextStep = steps * period
		}
	}
	if err := s.ledger.admit(s.arrivals, p, e.Tick); err != nil {
		return err
	}
	s.batch = append(s.batch, e)
	s.arrivals, s.time = s.arrivals+1, p.Time
	if len(s.batch) < batchSize {
		return nil
	}
	return s.flush(ctx)
}

// Arrival returns a packet's event, if d can run the packet after an arrival at the
// previous time.
func Arrival(d *lang.Discipline, id int64, p trace.Packet, previous int64) (e event.Event, err error) {
	switch prog := d.Program; {
	case p.Length < 1:
		err = fmt.Errorf("got the length %d, want 1 or more", p.Length)
	case p.Class < 0 || prog.Classes > 0 && p.Class >= prog.Classes:
		err = fmt.Errorf("%s has no class %d", prog.Name, p.Class)
	case p.Time < previous:
		err = fmt.Errorf("the time %d ns is before %d ns", p.Time, previous)
	default:
		e = event.Event{Kind: event.Arrive, ID: id, Length: min(p.Length, prog.MaxLength), Class: min(p.Class, ir.MaxClasses-1), Fields: p.Fields}
		for i := range prog.Fields {
			if in := &prog.Fields[i]; !in.Range.Has(p.Fields[in.Slot]) {
				return e, fmt.Errorf("%s: got %d, want %d to %d", in.Name, p.Fields[in.Slot], in.Range.Lo, in.Range.Hi)
			}
		}
		e.Tick, err = trace.Ticks(p.Time, d.Rate)
	}
	return e, err
}

// setsUpTo adds the changes and control steps that are due at tick or before.
func (s *session) setsUpTo(ctx context.Context, tick int64) error {
	for {
		due, next := s.nextStep, s.step
		if len(s.Changes) > 0 && s.Changes[0].Time <= due {
			due, next = s.Changes[0].Time, s.nextChange
		}
		if due == math.MaxInt64 {
			return nil
		}
		if at, err := trace.Ticks(due, s.Discipline.Rate); err != nil || at > tick {
			return err
		}
		if err := next(ctx); err != nil {
			return err
		}
	}
}

func (s *session) nextChange(context.Context) error {
	change := s.Changes[0]
	// Changes at one time are one event, so a rule sees them together.
	for s.Changes = s.Changes[1:]; len(s.Changes) > 0 && s.Changes[0].Time == change.Time; s.Changes = s.Changes[1:] {
		change.Settings = slices.Concat(change.Settings, s.Changes[0].Settings)
	}
	return s.set(change.Time, change.Settings)
}

// step runs the controller on the counters as they are just before its tick.
func (s *session) step(ctx context.Context) error {
	now := s.nextStep
	s.nextStep = math.MaxInt64
	tick, err := trace.Ticks(now, s.Discipline.Rate)
	if err != nil {
		return err
	}
	s.batch = append(s.batch, event.Event{Kind: event.Advance, Tick: tick})
	counters, err := s.counters(ctx)
	if err != nil {
		return err
	}
	settings, err := s.Control.Step(now, counters)
	if err != nil || len(settings) == 0 {
		return err
	}
	return s.set(now, settings)
}

func (s *session) set(now int64, settings []lang.Setting) error {
	next, err := s.Discipline.With(settings)
	if err == nil && next.Rate != s.Discipline.Rate {
		err = errors.New("rate can't change during a trace, because it defines the tick")
	}
	var tick int64
	if err == nil {
		tick, err = trace.Ticks(now, next.Rate)
	}
	if err != nil {
		return fmt.Errorf("the change at %d ns: %w", now, err)
	}
	s.Discipline = next
	s.batch = append(s.batch, event.Event{Kind: event.Set, Tick: tick, Words: next.Program.Words})
	return nil
}

// flush runs the batch on every lane, and logs the decisions on which they agree.
func (s *session) flush(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	run := func(l *lane) { l.decisions, l.err = l.machine.Run(ctx, s.batch, l.decisions[:0]) }
	// Other targets are undefined past a fault, so the model goes first.
	lead := s.lanes[0]
	if run(lead); lead.err != nil {
		return lead.err
	}
	var followers sync.WaitGroup
	for _, l := range s.lanes[1:] {
		followers.Go(func() { run(l) })
	}
	followers.Wait()
	agreed, err := s.compareDecisions()
	for _, d := range lead.decisions[:agreed] {
		if err := s.ledger.decide(d); err != nil {
			return err
		}
	}
	s.result.Decisions += int64(agreed)
	s.history.add(s.batch, lead.decisions)
	s.batch = s.batch[:0]
	return err
}

// counters flushes the batch, and reads the counters, on which the lanes must agree.
func (s *session) counters(ctx context.Context) (map[string][]int64, error) {
	if err := s.flush(ctx); err != nil || len(s.prog.Counters) == 0 {
		return nil, err
	}
	var want map[string][]int64
	for _, l := range s.lanes {
		if l.auditsItself() {
			continue
		}
		readings, err := l.machine.Counters(ctx)
		if err != nil {
			return nil, err
		}
		got := CountersByName(s.prog, readings)
		if want == nil {
			want = got
		}
		for _, c := range s.prog.Counters {
			if !slices.Equal(got[c.Name], want[c.Name]) {
				return nil, l.mismatch(counterDifference(c.Name, got[c.Name], want[c.Name]))
			}
		}
	}
	return want, nil
}
