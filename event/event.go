// Package event is what every target has in common: events go in, in the order of
// their ticks, and decisions come out. It knows no target and no file format.
package event

import (
	"context"

	"github.com/qdc/qdc/ir"
)

// Kind tells events apart.
type Kind uint8

// The kinds of event. A serve is not among them: a target runs each one that is
// due strictly before an event's tick, and then the event.
const (
	Arrive  Kind = iota // a packet arrives
	Set                 // the parameters change, all at once
	Advance             // only time passes
)

// Event is one input of a target. Ticks never decrease.
type Event struct {
	Kind Kind
	// Hold says that the link was blocked up to Tick, so a serve that was due
	// earlier becomes due at Tick. Only the FPGA port's back-pressure sets it.
	Hold bool
	Tick int64

	ID     int64 // of an arrival; IDs count up from 0
	Length int   // from 1 to Program.MaxLength, without overhead
	Class  int   // within Program.ClassRange
	// Fields are each within the range of its input. Those that the program doesn't use are ignored.
	Fields ir.Fields

	Words []int64 // of a Set: every word, laid out like Program.Words
}

// Drain is the last event of a run. It lets serve run until it rests.
var Drain = Event{Kind: Advance, Tick: ir.MaxTick}

// Decision is the fate of one packet.
type Decision struct {
	ID      int64
	Tick    int64 // the start of transmission, or the drop
	Outcome int   // an index into Program.Outcomes
	Marks   ir.Marks
}

// Machine is a running instance of a program on some target.
type Machine interface {
	// Run handles the events to the end, and appends to out the decisions that they
	// lead to, in the order in which they were made. With an error it still returns
	// the decisions that came before it.
	Run(ctx context.Context, events []Event, out []Decision) ([]Decision, error)
	// Counters reads the program's counters, laid out by Counter.Base.
	Counters(ctx context.Context) ([]int64, error)
	// Close stops the machine and frees what it holds.
	Close() error
}

// Violation is a promise that a run broke.
type Violation struct {
	Promise *ir.Promise
	Count   int64
	Tick    int64 // of the first time
	ID      int64 // the packet concerned that time, or -1
}

// Checker is a Machine that checks the program's promises as it runs.
type Checker interface {
	// Broken returns the promises broken so far, the earliest first.
	Broken() []Violation
}

// Auditor is a Machine that keeps its own time, like a device, so events only shape what it is offered.
// It returns no decisions. It replays what it really saw in the model, and a difference is a *Misbehaviour.
type Auditor interface {
	// Audited returns how many of its decisions have matched the model's.
	Audited() int64
}

// Target is something that can run programs.
type Target interface {
	// Name is the target's name on the command line.
	Name() string
	// Start returns a machine in its initial state, with the program's Words loaded.
	Start(ctx context.Context, prog *ir.Program) (Machine, error)
}

// Misbehaviour is the error of a target that ran, but did what no correct build
// does: it failed an assertion, decided a packet twice, or never finished a handler.
// It is a failed check, where any other error of a target is a failed tool.
type Misbehaviour struct{ Message string } //nolint:errname // it is a finding, named like Violation

func (m *Misbehaviour) Error() string { return m.Message }
