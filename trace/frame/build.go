package frame

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math"
	"slices"

	"github.com/qdc/qdc/ir"
)

// HeadersSize is the length of the Ethernet, IPv4 and UDP headers of a built frame.
const HeadersSize = ethernetSize + ipv4Size + udpSize

// template is the headers of a built frame, between addresses that are kept for documentation.
var template = [HeadersSize]byte{
	2, 0, 0, 0, 0, 2, 2, 0, 0, 0, 0, 1, etherIPv4 >> 8, 0,
	0x45, 0, 0, 0, 0, 0, 0, 0, 64, udp, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2,
}

// Build returns a UDP frame of some length in which [Parse] finds the fields of the listed
// inputs. Inputs from the sideband are passed over. It is an error if the frame is too short
// for a value, or if two inputs want different values in one byte.
func Build(length int, fields ir.Fields, inputs []ir.PacketInput) ([]byte, error) {
	data := make([]byte, max(length, Reach(inputs)))
	copy(data, Head(nil, length, fields, inputs))
	data = data[:max(length, 0)]
	got := Parse(data, inputs)
	for _, in := range inputs {
		if carried := in.Source == ir.FromHeaders || in.Source == ir.FromPayload; carried && got[in.Slot] != fields[in.Slot] {
			return nil, fmt.Errorf("a frame of %d bytes can't carry %s = %d: it is too short, or another field has the same bytes", length, in.Name, fields[in.Slot])
		}
	}
	return data, nil
}

// Reach is the length of the shortest built frame that has room for all of the inputs.
func Reach(inputs []ir.PacketInput) int {
	reach := HeadersSize
	for _, in := range inputs {
		if in.Source == ir.FromPayload {
			reach = max(reach, HeadersSize+in.To)
		}
	}
	return reach
}

// Head appends the start of the frame that [Build] makes, up to [Reach] or the frame's end.
// The rest of the frame is zeros. It writes the flow, ECN and DSCP whether or not they are
// listed, and doesn't check that the values fit.
func Head(dst []byte, length int, fields ir.Fields, inputs []ir.PacketInput) []byte {
	start, reach := len(dst), Reach(inputs)
	dst = slices.Grow(dst, reach)
	head := dst[start : start+reach]
	clear(head[copy(head, template[:]):])
	ip, transport := head[ethernetSize:][:ipv4Size], head[ethernetSize+ipv4Size:]
	size := min(max(length, HeadersSize)-ethernetSize, math.MaxUint16)
	ip[1] = byte(fields[ir.DSCP]<<2 | fields[ir.ECN]&3)
	binary.BigEndian.PutUint16(ip[2:], uint16(size))
	mendChecksum(ip)
	binary.LittleEndian.PutUint32(transport, portsFor(uint32(fields[ir.Flow])))
	binary.BigEndian.PutUint16(transport[portsSize:], uint16(size-ipv4Size))
	for _, in := range inputs {
		for i := in.From; i < in.To && in.Source == ir.FromPayload; i++ {
			head[HeadersSize+i] |= byte(fields[in.Slot] >> (8 * (in.To - 1 - i)))
		}
	}
	return dst[:start+min(max(length, 0), reach)]
}

// beforePorts is the CRC's register after the template's addresses and protocol.
var beforePorts = ^crc32.ChecksumIEEE(append(slices.Clone(template[ethernetSize+12:][:8]), udp))

// portsFor returns the four bytes, the first in the low bits, that give a built frame a
// flow. They are the last that the CRC takes in, so it can be run backwards to find them.
func portsFor(flow uint32) uint32 {
	crc := ^flow
	for range 32 {
		if crc>>31 == 1 {
			crc = (crc^crc32.IEEE)<<1 | 1
		} else {
			crc <<= 1
		}
	}
	return crc ^ beforePorts
}

// FlowOfPorts returns the flow of a built frame that has these ports.
func FlowOfPorts(source, destination uint16) int64 {
	ports := binary.BigEndian.AppendUint32(nil, uint32(source)<<16|uint32(destination))
	return int64(crc32.Update(^beforePorts, crc32.IEEETable, ports))
}
