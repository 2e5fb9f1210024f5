// Package frame is the reference for how every target reads a packet's inputs from a
// frame, and writes its marks back. It also builds frames that carry given inputs.
// docs/traces.md states the rules in words.
package frame

import (
	"encoding/binary"
	"hash/crc32"

	"github.com/qdc/qdc/ir"
)

// How deep every target reads.
const (
	MaxTags       = 2 // VLAN tags
	MaxExtensions = 2 // IPv6 extension headers
)

// The sizes of headers without options.
const (
	ethernetSize  = 14
	tagSize       = 4
	ipv4Size      = 20
	ipv6Size      = 40
	extensionSize = 8
	portsSize     = 4
	udpSize       = 8
	tcpSize       = 20
)

// The numbers that name the next header.
const (
	etherIPv4 = 0x0800
	etherIPv6 = 0x86dd

	hopByHop    = 0
	tcp         = 6
	udp         = 17
	routing     = 43
	fragment    = 44
	destination = 60
)

// Parse returns the inputs that an Ethernet frame carries: its flow, ECN and DSCP, and
// those of the listed inputs that come from the payload.
func Parse(data []byte, inputs []ir.PacketInput) ir.Fields {
	fields := ir.Fields{}
	p := fromEthernet(data)
	for _, in := range headerInputs {
		fields[in.Slot], _ = p.Read(in)
	}
	for _, in := range inputs {
		if in.Source == ir.FromPayload {
			fields[in.Slot], _ = p.Read(in)
		}
	}
	return fields
}

var headerInputs = ir.HeaderInputs()

// Packet is an IP packet whose headers have been found. The zero Packet isn't IP.
type Packet struct {
	data     []byte // from the IP header on
	length   int    // which is more than len(data) if a capture left the end out
	version  int    // 4, 6, or 0 if it isn't IP
	protocol byte
	ports    int // where they are; 0 if there are none
	payload  int // likewise
	// How many bytes were needed to find the flow, and to find the payload.
	flowEnd, payloadEnd int
}

// IsTag reports whether an EtherType starts a VLAN tag.
func IsTag(etherType uint16) bool {
	return etherType == 0x8100 || etherType == 0x88a8 || etherType == 0x9100
}

func fromEthernet(data []byte) Packet {
	for start := ethernetSize; start <= min(len(data), ethernetSize+MaxTags*tagSize); start += tagSize {
		kind := binary.BigEndian.Uint16(data[start-2:])
		if IsTag(kind) {
			continue
		}
		if p := FromIP(data[start:], len(data)-start); kind == etherIPv4 && p.version == 4 || kind == etherIPv6 && p.version == 6 {
			return p
		}
		break
	}
	return Packet{}
}

// FromIP finds the headers of an IP packet of some length. If data is shorter, as in a
// capture with a snap length, the rest is taken to be zeros.
func FromIP(data []byte, length int) Packet {
	p := Packet{data: data[:max(0, min(len(data), length))], length: length}
	var next int
	var whole bool // it isn't a fragment
	switch first := p.at(0); {
	case first>>4 == 4 && p.ipv4Size() >= ipv4Size && p.ipv4Size() <= length:
		p.version, p.protocol, p.flowEnd = 4, p.at(9), ipv4Size
		next, whole = p.ipv4Size(), p.at(6)&0x3f == 0 && p.at(7) == 0
	case first>>4 == 6 && ipv6Size <= length:
		p.version, p.protocol, p.flowEnd = 6, p.at(6), ipv6Size
		next, whole = p.skipExtensions()
	default:
		return Packet{}
	}
	p.payloadEnd = p.flowEnd
	if !whole || p.protocol != tcp && p.protocol != udp || next+portsSize > length {
		return p
	}
	p.ports, p.flowEnd, p.payloadEnd = next, next+portsSize, next+portsSize
	if p.protocol == udp {
		p.payload = next + udpSize
		return p
	}
	p.payloadEnd = next + 13
	if size := int(p.at(next+12)>>4) * 4; size >= tcpSize {
		p.payload = next + size
	}
	return p
}

func (p *Packet) at(i int) byte {
	if i < len(p.data) {
		return p.data[i]
	}
	return 0
}

func (p *Packet) ipv4Size() int { return int(p.at(0)&0xf) * 4 }

// skipExtensions follows IPv6's extension headers, and returns where the next header starts.
func (p *Packet) skipExtensions() (next int, whole bool) {
	next = ipv6Size
	for range MaxExtensions {
		kind := p.protocol
		if kind != hopByHop && kind != routing && kind != destination && kind != fragment || next+extensionSize > p.length {
			break
		}
		p.protocol, p.flowEnd = p.at(next), next+2
		if kind == fragment {
			return next, false
		}
		next += (int(p.at(next+1)) + 1) * extensionSize
	}
	return next, true
}

// Read returns the value of an input, which is 0 for one that frames don't carry. It also
// reports whether the value is sure, or depends on bytes that a capture left out.
func (p *Packet) Read(in ir.PacketInput) (value int64, sure bool) {
	needed := 0
	switch {
	case p.version == 0:
	case in.Source == ir.FromPayload:
		if needed = p.payloadEnd; p.payload > 0 {
			for i := in.From; i < in.To; i++ {
				value = value<<8 | int64(p.at(p.payload+i))
			}
			if p.payload+in.From < p.length {
				needed = p.payload + in.To
			}
		}
	case in.Source != ir.FromHeaders:
	case in.Slot == ir.Flow:
		value, needed = int64(p.flow()), p.flowEnd
	case in.Slot == ir.ECN:
		value, needed = int64(p.trafficClass()&3), 2
	default:
		value, needed = int64(p.trafficClass()>>2), 2
	}
	return value, min(needed, p.length) <= len(p.data)
}

// trafficClass is the DSCP and then the ECN.
func (p *Packet) trafficClass() byte {
	if p.version == 4 {
		return p.at(1)
	}
	return p.at(0)<<4 | p.at(1)>>4
}

func (p *Packet) flow() uint32 {
	crc := ^uint32(0)
	add := func(b byte) { crc = crc32.IEEETable[byte(crc)^b] ^ crc>>8 }
	from, to := 12, ipv4Size
	if p.version == 6 {
		from, to = 8, ipv6Size
	}
	for i := from; i < to; i++ {
		add(p.at(i))
	}
	add(p.protocol)
	for i := range portsSize {
		if p.ports == 0 {
			add(0)
		} else {
			add(p.at(p.ports + i))
		}
	}
	return ^crc
}
