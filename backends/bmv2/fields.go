package bmv2

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// fields tells the templates what a program needs of a frame, besides its length and its class.
type fields struct {
	Inputs []input
	// Parsed says that some input comes from the frame, and Ports that one needs more than the IP header.
	Parsed, Ports, Flow bool
	Payload             []payloadByte
	Marks               uint8 // the bits of IP's traffic class that the program assigns
}

// input is one of ir.Program.Fields.
type input struct {
	Name  string // in event_t and event_h
	Slot  ir.Slot
	Found string // the expression that gives it in Inspect, or "" if frames don't carry it
}

// payloadByte is a byte of the payload that some input has.
type payloadByte struct {
	Name string
	// Skip is the number of bytes between it and the one before, and End is one more.
	Skip, End int
	Next      string // the parser's next state
}

func inputName(in ir.PacketInput) string {
	if in.Source == ir.FromLink {
		return in.Name
	}
	return "p_" + in.Name
}

func byteName(offset int) string { return fmt.Sprint("byte_", offset) }

func fieldsOf(prog *ir.Program) fields {
	var f fields
	var offsets []int
	for _, in := range prog.Fields {
		var found string
		switch {
		case in.Source == ir.FromPayload:
			var parts []string
			for offset := in.From; offset < in.To; offset++ {
				offsets, parts = append(offsets, offset), append(parts, "found."+byteName(offset))
			}
			found, f.Ports = "("+strings.Join(parts, " ++ ")+")", true
		case in.Source != ir.FromHeaders:
		case in.Slot == ir.Flow:
			found, f.Flow, f.Ports = "flow", true, true
		case in.Slot == ir.ECN:
			found = "found.class[1:0]"
		default:
			found = "found.class[7:2]"
		}
		f.Inputs, f.Parsed = append(f.Inputs, input{inputName(in), in.Slot, found}), f.Parsed || found != ""
		if in.Assigned {
			f.Marks |= uint8(in.Range.Hi) << markShifts[in.Slot]
		}
	}
	slices.Sort(offsets)
	passed := 0
	for i, offset := range slices.Compact(offsets) {
		if i > 0 {
			f.Payload[i-1].Next = "want_" + byteName(offset)
		}
		f.Payload = append(f.Payload, payloadByte{byteName(offset), offset - passed, offset - passed + 1, "rest"})
		passed = offset + 1
	}
	return f
}

// marks is a decision's marks as a traffic class, or nil if the program assigns none.
func (e *evaluator) marks(s *ir.Decide) p4.Expr {
	var class p4.Expr
	for slot, x := range s.Marks {
		if x == nil {
			continue
		}
		part := e.sizedWord(x)
		if shift := markShifts[slot]; shift > 0 {
			part = p4.Op(part, "<<", p4.Num(shift))
		}
		if class != nil {
			part = p4.Op(part, "|", class)
		}
		class = part
	}
	return class
}
