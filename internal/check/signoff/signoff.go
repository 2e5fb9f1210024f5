// Package signoff is all of `qdc verify` above one comparison: it runs traces and searches,
// reports coverage, and cuts a failure down to a small case that can be run again.
package signoff

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/junit"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// maxRecorded is the most packets of a trace that are kept for shrinking.
const maxRecorded = 2_000_000

// Session checks one discipline on some targets.
type Session struct {
	Discipline *lang.Discipline
	Targets    []event.Target
	// Control, if not nil, returns a new control loop for each run.
	Control func() (verify.Controller, error)

	coverage    goldenmodel.Coverage
	marked      int64 // the packets sent with a new mark, in the runs that coverage has seen
	done, total atomic.Int64
}

// Check is the result of one trace, or of one seed's search.
type Check struct {
	Name string `json:"name"`
	// Traces is how many runs it made, each from the initial state.
	Traces  int     `json:"traces"`
	Seconds float64 `json:"-"`
	*verify.Result
	// Fault is where the model met something that the language leaves undefined.
	Fault  string  `json:"fault,omitempty"`
	Shrunk *Shrunk `json:"shrunk,omitempty"`
	// Explain is left for the caller: the command that explains the failure.
	Explain string `json:"explain,omitempty"`

	// failing is the run that failed, if it is known.
	failing *stress.Case
}

// Failed reports whether the check failed.
func (c *Check) Failed() bool { return c.Fault != "" || c.Result.Failed() }

// Failure says what failed.
func (c *Check) Failure() string {
	switch {
	case c.Fault != "":
		return c.Fault
	case c.Mismatch != nil:
		return c.Mismatch.Error()
	case len(c.Broken) > 0:
		return c.Broken[0].String()
	}
	return ""
}

// Case is the check as a test case.
func (c *Check) Case() junit.Case {
	one := junit.Case{Name: c.Name, Seconds: c.Seconds, Failure: c.Failure(), Output: fmt.Sprintf("%d decisions match", c.Decisions)}
	if c.Shrunk != nil {
		one.Failure += "\n\n" + c.Shrunk.Command
	}
	return one
}

// TargetNames names the session's targets.
func (s *Session) TargetNames() (names []string) {
	for _, t := range s.Targets {
		names = append(names, t.Name())
	}
	return names
}

// Progress is how many of the packets that the search in hand has kept have been run.
func (s *Session) Progress() (done, total int64) { return s.done.Load(), s.total.Load() }

// build compiles, once, the targets that need it, so that each run starts quickly.
func (s *Session) build(ctx context.Context) error {
	s.Targets = slices.Clone(s.Targets)
	for i, t := range s.Targets {
		built, err := prebuilt(ctx, t, s.Discipline.Program)
		if err != nil {
			return err
		}
		s.Targets[i] = built
	}
	return nil
}

// compare is verify.Compare, with a fault as a failed check.
func (s *Session) compare(ctx context.Context, job verify.Job, targets []event.Target) (c *Check, err error) {
	if s.Control != nil {
		if job.Control, err = s.Control(); err != nil {
			return nil, err
		}
	}
	result, err := verify.Compare(ctx, job, targets...)
	if fault := new(*goldenmodel.Fault); errors.As(err, fault) {
		return &Check{Traces: 1, Result: &verify.Result{Summary: new(trace.Summary)}, Fault: (*fault).Error()}, nil
	}
	if err == nil && job.Coverage != nil {
		s.marked += result.Summary.Total().Marked
	}
	return &Check{Traces: 1, Result: result}, err
}

// recording keeps the packets that pass through it.
type recording struct {
	*trace.File
	packets []trace.Packet
}

func (r *recording) Next() (trace.Packet, error) {
	p, err := r.File.Next()
	if err == nil && len(r.packets) <= maxRecorded {
		r.packets = append(r.packets, p)
	}
	return p, err
}

// Trace checks a user's trace.
func (s *Session) Trace(ctx context.Context, file *trace.File, changes []verify.Change) (*Check, error) {
	if err := s.build(ctx); err != nil {
		return nil, err
	}
	start, packets := time.Now(), &recording{File: file}
	c, err := s.compare(ctx, verify.Job{Discipline: s.Discipline, Trace: packets, Changes: changes, Coverage: &s.coverage}, s.Targets)
	if err != nil {
		return nil, err
	}
	if c.Name, c.Seconds = file.Name(), time.Since(start).Seconds(); c.Failed() {
		c.failing = &stress.Case{Changes: changes, Packets: packets.packets}
	}
	return c, nil
}

// Search generates at most so many packets from a seed, and checks them, up to the first failure.
func (s *Session) Search(ctx context.Context, seed uint64, packets int) (*Check, error) {
	start := time.Now()
	// Each seed has its own coverage, so its cases don't depend on which other seeds run.
	cases, err := stress.Search(ctx, s.Discipline, seed, packets, new(goldenmodel.Coverage))
	if err != nil {
		return nil, err
	}
	c, err := s.Cases(ctx, cases)
	if err != nil {
		return nil, err
	}
	c.Name, c.Seconds = fmt.Sprintf("seed %d", seed), time.Since(start).Seconds()
	return c, nil
}

// Cases checks each case from the initial state, up to the first failure.
func (s *Session) Cases(ctx context.Context, cases []stress.Case) (*Check, error) {
	if err := s.build(ctx); err != nil {
		return nil, err
	}
	s.done.Store(0)
	s.total.Store(0)
	for _, one := range cases {
		s.total.Add(int64(len(one.Packets)))
	}
	all := &Check{Result: &verify.Result{Summary: new(trace.Summary)}}
	for _, one := range cases {
		job := one.Job(s.Discipline)
		job.Coverage, job.Log = &s.coverage, func(r trace.Record) error {
			all.Summary.Add(r)
			s.done.Add(1)
			return nil
		}
		c, err := s.compare(ctx, job, s.Targets)
		if err != nil {
			return nil, err
		}
		all.Traces, all.Decisions = all.Traces+1, all.Decisions+c.Decisions
		// Generated traffic has oversize frames on purpose, so keep only warnings about the source.
		for _, warning := range c.Warnings {
			if s.namesSource(warning) && !slices.Contains(all.Warnings, warning) {
				all.Warnings = append(all.Warnings, warning)
			}
		}
		if c.Failed() {
			all.Fault, all.Mismatch, all.Broken, all.failing = c.Fault, c.Mismatch, c.Broken, &one
			break
		}
	}
	return all, nil
}

func (s *Session) namesSource(warning string) bool {
	for file := range s.Discipline.Program.Sources {
		if strings.HasPrefix(warning, file+":") {
			return true
		}
	}
	return false
}
