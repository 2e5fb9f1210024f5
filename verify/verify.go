// Package verify runs traces through targets, and compares every decision with the
// golden model's. It joins package replay, which does the running, to every target
// that qdc has. A program that needs only the model can import replay alone.
package verify

import (
	"context"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

type (
	// Job is a discipline and what to run it on.
	Job = replay.Job
	// Change is a set event, at a time of the trace in nanoseconds.
	Change = replay.Change
	// Controller is a slow control loop.
	Controller = replay.Controller
	// Result is what a run found.
	Result = replay.Result
	// Broken is a promise of the source that the run broke.
	Broken = replay.Broken
	// Mismatch is the first difference between a target and the model.
	Mismatch = replay.Mismatch //nolint:errname // it is a finding, which a result holds
)

// Run runs a job on one target.
func Run(ctx context.Context, job Job, target event.Target) (*Result, error) {
	return replay.Run(ctx, job, target)
}

// Compare runs a job on the model and the targets together, up to the first
// difference. A difference is not an error: it is in the result.
func Compare(ctx context.Context, job Job, targets ...event.Target) (*Result, error) {
	return replay.Compare(ctx, job, targets...)
}

// ParseChanges reads changes of the form TIME:NAME=VALUE, such as 20ms:buffer=64kB.
func ParseChanges(texts ...string) ([]Change, error) { return replay.ParseChanges(texts...) }

// Arrival returns a packet's event, if d can run the packet after an arrival at the previous time.
func Arrival(d *lang.Discipline, id int64, p trace.Packet, previous int64) (event.Event, error) {
	return replay.Arrival(d, id, p, previous)
}

// CountersByName splits a list of counter readings by the counters' names.
func CountersByName(prog *ir.Program, readings []int64) map[string][]int64 {
	return replay.CountersByName(prog, readings)
}
