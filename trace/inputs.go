package trace

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/ir"
)

// MergeInputs returns a table of inputs that serves several programs, each of which has one
// of the tables. An input that they declare alike is there once. [Project] then gives each
// program its own view of a packet.
func MergeInputs(tables ...[]ir.PacketInput) ([]ir.PacketInput, error) {
	var merged []ir.PacketInput
	free := ir.FirstOwn
	for _, in := range slices.Concat(tables...) {
		if i := find(merged, in); i >= 0 {
			merged[i].Assigned = merged[i].Assigned || in.Assigned
			continue
		}
		if in.Source != ir.FromHeaders {
			if int(free) == len(ir.Fields{}) {
				return nil, fmt.Errorf("the disciplines together have more than %d different fields from the payload and the sideband", ir.MaxOwnInputs)
			}
			in.Slot, free = free, free+1
		}
		merged = append(merged, in)
	}
	slices.SortFunc(merged, func(a, b ir.PacketInput) int { return int(a.Slot - b.Slot) })
	return merged, nil
}

// find returns the place in a table of the input that is declared as in is, or -1.
func find(table []ir.PacketInput, in ir.PacketInput) int {
	return slices.IndexFunc(table, func(other ir.PacketInput) bool {
		return other.Name == in.Name && other.Source == in.Source && other.From == in.From && other.To == in.To && other.Range == in.Range
	})
}

// Project returns a function that moves fields from the slots of one table of inputs to those
// of another. The flow, ECN and DSCP stay as they are. It is an error if from lacks an input of to.
func Project(from, to []ir.PacketInput) (func(ir.Fields) ir.Fields, error) {
	var moves [][2]ir.Slot
	for _, in := range to {
		i := find(from, in)
		if i < 0 {
			return nil, fmt.Errorf("the trace was opened without the input %s; list it in trace.Options.Inputs", in.Name)
		}
		moves = append(moves, [2]ir.Slot{in.Slot, from[i].Slot})
	}
	return func(fields ir.Fields) (moved ir.Fields) {
		copy(moved[:ir.FirstOwn], fields[:])
		for _, move := range moves {
			moved[move[0]] = fields[move[1]]
		}
		return moved
	}, nil
}

// InputsOf returns the table by which a reader lays out its packets' fields. A [File] has
// the one that it was opened with. Other readers are taken to use the given one.
func InputsOf(r Reader, otherwise []ir.PacketInput) []ir.PacketInput {
	if file, ok := r.(interface{ Inputs() []ir.PacketInput }); ok {
		return file.Inputs()
	}
	return otherwise
}

// HasFlow reports whether a table of inputs has the built-in flow.
func HasFlow(table []ir.PacketInput) bool { return find(table, headerInputs[ir.Flow]) >= 0 }

// assigned returns the inputs of a table that a program assigns, in the order of their slots.
func assigned(table []ir.PacketInput) []ir.PacketInput {
	return slices.DeleteFunc(ir.HeaderInputs(), func(in ir.PacketInput) bool {
		i := find(table, in)
		return i < 0 || !table[i].Assigned
	})
}

// headings returns a comma and the name of each input.
func headings(inputs []ir.PacketInput) (text string) {
	for _, in := range inputs {
		text += "," + in.Name
	}
	return text
}
