package tofinorun

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// codePoint is the DSCP of every frame, unless the program uses that field. There can be more classes
// than code points, so before each arrival the simulation maps its code point to its class.
const codePoint = 0b101101

// headers returns the start of a frame whose IP length gives the arrival's length. By its ID, it is
// IPv4 with some options or IPv6, under as many VLAN tags as the program reads.
func headers(prog *ir.Program, e event.Event) []byte {
	data, length := bytes.Repeat([]byte{2}, 12), e.Length-14
	for tags := e.ID % 3 % int64(2+min(len(prog.Fields), 1)); tags > 0 && length >= 4; tags-- {
		data, length = append(data, 0x81, 0, 0, 7), length-4
	}
	if e.ID%2 == 1 && length >= 40 {
		data = binary.BigEndian.AppendUint16(append(data, 0x86, 0xdd, 0x6f, 0xf0, 0, 0), uint16(length-40))
	} else {
		data = binary.BigEndian.AppendUint16(append(data, 0x08, 0, 0x45+byte(e.ID/2%11), 0xff), uint16(length))
	}
	data = append(data, bytes.Repeat(binary.BigEndian.AppendUint64(nil, uint64(e.ID)), 7)...)

	inputs, marks := ir.HeaderInputs()[:len(ir.Marks{})], ir.Marks{ir.ECN: uint8(e.Fields[ir.ECN]), ir.DSCP: codePoint}
	if slices.ContainsFunc(prog.Fields, func(in ir.PacketInput) bool { return in.Slot == ir.DSCP }) {
		marks[ir.DSCP] = uint8(e.Fields[ir.DSCP])
	}
	inputs[ir.ECN].Assigned, inputs[ir.DSCP].Assigned = true, true
	// Marking twice gives IPv4 its checksum, whatever the marks are.
	frame.Mark(data, inputs, ir.Marks{})
	frame.Mark(data, inputs, marks)
	return data
}
