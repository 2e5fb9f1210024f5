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
)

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
