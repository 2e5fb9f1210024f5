package frame

import (
	"encoding/binary"

	"github.com/qdc/qdc/ir"
)

// Mark changes an Ethernet frame in place to what a target sends. Each of the inputs that
// is Assigned takes its value from marks. If that changes an IPv4 header, its checksum is
// computed afresh. Any other frame stays as it is, byte for byte.
func Mark(data []byte, inputs []ir.PacketInput, marks ir.Marks) {
	p := fromEthernet(data)
	if p.version == 0 {
		return
	}
	class := p.trafficClass()
	for _, in := range inputs {
		switch {
		case !in.Assigned:
		case in.Slot == ir.ECN:
			class = class&^3 | marks[ir.ECN]&3
		case in.Slot == ir.DSCP:
			class = class&3 | marks[ir.DSCP]<<2
		}
	}
	switch {
	case class == p.trafficClass():
	case p.version == 4:
		p.data[1] = class
		mendChecksum(p.data[:p.ipv4Size()])
	default:
		p.data[0], p.data[1] = p.data[0]&0xf0|class>>4, p.data[1]&0x0f|class<<4
	}
}

// mendChecksum gives an IPv4 header its checksum.
func mendChecksum(header []byte) {
	header[10], header[11] = 0, 0
	sum := 0
	for i := 0; i < len(header); i += 2 {
		sum += int(binary.BigEndian.Uint16(header[i:]))
	}
	for sum > 0xffff {
		sum = sum&0xffff + sum>>16
	}
	binary.BigEndian.PutUint16(header[10:], ^uint16(sum))
}
