// Package replay runs a trace through one machine, or through several beside the golden
// model. It turns packets into events and decisions into log records, in batches, so its
// memory depends on the backlog and not on the trace. It links no target but the model:
// package verify has the others.
package replay

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Job is a discipline and what to run it on.
type Job struct {
	Discipline *lang.Discipline
	// Trace gives packets whose Fields are laid out as the program's are. A trace.File may
	// have been opened with more inputs than those.
	Trace trace.Reader
	// Changes set parameters during the trace.
	Changes []Change
	// Control, if not nil, runs at trace time.
	Control Controller
	// Log, if not nil, is given each packet's record, as its fate is decided.
	Log func(trace.Record) error
	// Coverage, if not nil, collects what the model reaches.
	Coverage *goldenmodel.Coverage
}

// Change is a set event, at a time of the trace in nanoseconds.
type Change struct {
	Time     int64
	Settings []lang.Setting
}

// Controller is a slow control loop.
type Controller interface {
	// Period is the time between steps, in nanoseconds. Steps fall on its
	// multiples, and one is left out if no packet has arrived since the last.
	Period() int64
	// Step is given the time and the counters' totals, by name, and returns the
	// parameters to change.
	Step(now int64, counters map[string][]int64) ([]lang.Setting, error)
}

// Result is what a run found. After a mismatch it covers the trace only up to there.
type Result struct {
	Summary  *trace.Summary     `json:"summary"`
	Counters map[string][]int64 `json:"counters,omitempty"`
	// Decisions counts the packets sent or dropped, on which all the targets agreed.
	Decisions int64     `json:"decisions"`
	Mismatch  *Mismatch `json:"mismatch,omitempty"`
	Broken    []Broken  `json:"broken_promises,omitempty"`
	Warnings  []string  `json:"warnings,omitempty"`
}

// Failed reports whether a check failed.
func (r *Result) Failed() bool { return r.Mismatch != nil || len(r.Broken) > 0 }

// Broken is a promise of the source that the run broke.
type Broken struct {
	Place   string `json:"place"`
	Promise string `json:"promise"`
	Count   int64  `json:"count"`
	Time    int64  `json:"first_time_ns"`
	ID      int64  `json:"first_id"` // -1 if it is about no one packet, or the target doesn't say
}

func (b Broken) String() string {
	first := fmt.Sprintf("at %d ns", b.Time)
	if b.ID >= 0 {
		first = fmt.Sprintf("for packet %d %s", b.ID, first)
	}
	if b.Count == 1 {
		return fmt.Sprintf("%s: broken promise: %s\n  once, %s", b.Place, b.Promise, first)
	}
	return fmt.Sprintf("%s: broken promise: %s\n  %d times, first %s", b.Place, b.Promise, b.Count, first)
}

// Run runs a job on one target.
func Run(ctx context.Context, job Job, target event.Target) (*Result, error) {
	return run(ctx, job, []event.Target{target})
}

// Compare runs a job on the model and the targets together, up to the first
// difference. A difference is not an error: it is in the result.
func Compare(ctx context.Context, job Job, targets ...event.Target) (*Result, error) {
	return run(ctx, job, append([]event.Target{goldenmodel.Target{}}, targets...))
}

func run(ctx context.Context, job Job, targets []event.Target) (result *Result, err error) {
	s, err := newSession(job)
	if err != nil {
		return nil, err
	}
	for _, target := range targets {
		var machine event.Machine
		if _, isModel := target.(goldenmodel.Target); isModel && len(s.lanes) == 0 {
			machine = goldenmodel.NewCovered(job.Discipline.Program, job.Coverage)
		} else if machine, err = target.Start(ctx, job.Discipline.Program); err != nil {
			return nil, err
		}
		defer func() {
			if closeErr := machine.Close(); err == nil && result.Mismatch == nil {
				err = closeErr
			}
		}()
		s.lanes = append(s.lanes, &lane{name: target.Name(), machine: machine})
		if s.lanes[0].auditsItself() {
			return nil, fmt.Errorf("the target %s keeps its own time, so it can be verified but gives no result for a trace", target.Name())
		}
	}
	if err := s.play(ctx); err != nil && !errors.As(err, &s.result.Mismatch) {
		return nil, err
	}
	s.conclude()
	return s.result, nil
}

// play feeds the whole trace, and lets the discipline come to rest.
func (s *session) play(ctx context.Context) error {
	for {
		p, err := s.Trace.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err == nil {
			err = s.arrive(ctx, p)
		}
		if err != nil {
			return err
		}
	}
	for len(s.Changes) > 0 {
		if err := s.nextChange(ctx); err != nil {
			return err
		}
	}
	s.batch = append(s.batch, event.Drain)
	var err error
	if s.result.Counters, err = s.counters(ctx); err != nil {
		return err
	}
	if err := s.comparePromises(); err != nil {
		return err
	}
	return s.ledger.hold()
}

// conclude adds what the first lane has noticed to the result.
func (s *session) conclude() {
	r, lead := s.result, s.lanes[0].machine
	if checker, ok := lead.(event.Checker); ok {
		for _, v := range checker.Broken() {
			r.Broken = append(r.Broken, Broken{v.Promise.Pos.String(), v.Promise.Text, v.Count, s.nanos(v.Tick), v.ID})
		}
	}
	for _, l := range s.lanes {
		if auditor, ok := l.machine.(event.Auditor); ok {
			r.Decisions = min(r.Decisions, auditor.Audited())
		}
	}
	var cooked int64
	if file, ok := s.Trace.(interface{ CookedExcess() int }); ok {
		for _, n := range s.ledger.barely[:min(file.CookedExcess()+1, len(s.ledger.barely))] {
			cooked += n
		}
	}
	if cooked > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf(
			"%d of the frames were dropped as oversize only because the header of `tcpdump -i any` is longer than Ethernet's; --wire-lengths takes the difference off", cooked))
	}
	if n := r.Summary.Total().Reasons[s.prog.Outcomes[ir.OutcomeOversize]] - cooked; n > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf(
			"%d of the frames were longer than the mtu and dropped as oversize; the usual cause is segmentation offload where the trace was captured", n))
	}
	if model, ok := lead.(*goldenmodel.Model); ok {
		for _, pos := range model.Wrapped() {
			r.Warnings = append(r.Warnings, pos.String()+": a stored value overflowed its type and wrapped; widen the type, or declare it saturating or wrapping")
		}
	}
}

// CountersByName splits a list of counter readings by the counters' names.
func CountersByName(prog *ir.Program, readings []int64) map[string][]int64 {
	byName := map[string][]int64{}
	for _, c := range prog.Counters {
		byName[c.Name] = slices.Clone(readings[c.Base:][:ir.Slots(c.Len)])
	}
	return byName
}
