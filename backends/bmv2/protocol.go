package bmv2

import "github.com/qdc/qdc/ir"

// The switch's set-up that the program counts on.
const (
	CPUPort        = 255
	LoopPort       = 510 // has no interface; the carrier laps through it
	CarrierSession = 1   // a clone session to LoopPort
	FloodGroup     = 1
)

// Kind is the kind of an event in a command, or of a record in a report.
type Kind uint8

// The kinds. An event from Arrive to Sync is recorded under its own kind, but for
// an arrival that the controller itself sent.
const (
	Arrive   Kind = iota + 1
	Set           // ends a change of parameters, and wakes serve
	Read          // reports the total whose number is the tag
	Sync          // flushes the log
	Advance       // only time passes
	Load          // copies a parameter's word from its table: the tag is the parameter, the length the index
	Decision      // a record whose code is the outcome
	Beat          // a record that a job makes every BeatPasses passes
	Field         // a record of one input of the arrival that follows: the code is its slot
	Wake          // makes the timers run before the next event, as they must before a change of parameters
)

// EventBytes is the size of an event in a command. Each of the program's Fields adds a word to it.
func EventBytes(prog *ir.Program) int { return 20 + 8*len(prog.Fields) }

// markShifts places each mark in a traffic class.
var markShifts = [len(ir.Marks{})]int{ir.ECN: 0, ir.DSCP: 2}

// MarksOf reads the traffic class that the record of a decision has in the high byte of its length.
func MarksOf(class uint8) ir.Marks { return ir.Marks{ir.ECN: class & 3, ir.DSCP: class >> 2} }

// BeatPasses is the number of passes between two Beat records of one job.
const BeatPasses = 4096

// The totals that come before the discipline's counters. Lateness is in ticks, from
// the start that the discipline gave a frame to the carrier's taking it.
const (
	GaugeParked = iota // frames in the store, of all links
	GaugeTransmitted
	GaugeLateSum
	GaugeLateMax
	Gauges
)

// The ways in which the program loses a frame that the discipline didn't drop.
const (
	LostTooLong  = iota // longer than Options.MaxFrame
	LostNoSlot          // the frame store was full
	LostStranded        // no carrier had room for it in time
	Losses
)

// Parameter is a parameter that the program reads. Its position in Program.Parameters
// is its number in a Load event.
type Parameter struct {
	*ir.Param
	Table string // holds its words, by link and index
}
