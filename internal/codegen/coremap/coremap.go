// Package coremap says where an emitted core keeps each part of its program's state. A proof takes this
// as a guess, so a wrong map can only make the proof fail.
package coremap

import (
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// Map names registers of the synthesised part of a core, by the parts of its steps.Plan.
type Map struct {
	Vars map[*ir.Var]string
	// Steps has the register of each step but the first ones.
	Steps    map[*steps.Step]string
	Memories map[*ir.Queue]Memory
}

// Memory is the queues of one declaration.
type Memory struct {
	Instance string
	// Offsets has the lowest bit of each field that the instance's entries hold.
	Offsets map[int]int
	// The core keeps these itself, beside linked queues. Each is missing if nothing reads it.
	Heads        map[int]string
	Count, Bytes string
	// Busy is the register which says that the count and the bytes are a cycle behind.
	Busy string
}
