package trace

import (
	"encoding/binary"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
)

// What dscpOf returns for a frame that has no code point.
const (
	notIP       = -1
	unknownLink = -2
)

// dscpOf returns the code point of a frame's outermost IP header. It reads no further
// than that byte: gopacket's own decoders refuse the headers that a short snap length
// or segmentation offload leaves.
func dscpOf(link layers.LinkType, data []byte) int {
	switch link {
	case layers.LinkTypeEthernet:
		return afterEtherType(data, 12, 14)
	case layers.LinkTypeLinuxSLL:
		return afterEtherType(data, 14, 16)
	case layers.LinkTypeLinuxSLL2:
		return afterEtherType(data, 0, 20)
	case layers.LinkTypeC_HDLC:
		return afterEtherType(data, 2, 4)
	case layers.LinkTypeRaw, layers.LinkTypeIPv4, layers.LinkTypeIPv6, 12, 14: // the last two are raw IP on the BSDs
		return inIP(data)
	case layers.LinkTypeNull, layers.LinkTypeLoop:
		return inIP(skip(data, 4))
	case layers.LinkTypePPP, layers.LinkTypePPP_HDLC:
		return inPPP(data)
	case layers.LinkTypeIEEE802_11, layers.LinkTypeIEEE80211Radio:
		if ip := gopacket.NewPacket(data, link, gopacket.NoCopy).NetworkLayer(); ip != nil {
			return inIP(ip.LayerContents())
		}
		return notIP
	}
	return unknownLink
}

func skip(data []byte, n int) []byte { return data[min(n, len(data)):] }

// afterEtherType follows tags and labels from the type at one offset and the payload at another.
func afterEtherType(data []byte, at, payload int) int {
	for len(data) >= payload {
		kind := layers.EthernetType(binary.BigEndian.Uint16(data[at:]))
		data = data[payload:]
		switch kind {
		case layers.EthernetTypeIPv4, layers.EthernetTypeIPv6:
			return inIP(data)
		case layers.EthernetTypeDot1Q, layers.EthernetTypeQinQ, 0x9100:
			at, payload = 2, 4
		case layers.EthernetTypePPPoESession:
			return inPPP(skip(data, 6))
		case layers.EthernetTypeMPLSUnicast, layers.EthernetTypeMPLSMulticast:
			for len(data) >= 4 && data[2]&1 == 0 { // not yet the bottom of the stack
				data = data[4:]
			}
			return inIP(skip(data, 4))
		default:
			return notIP
		}
	}
	return notIP
}

func inPPP(data []byte) int {
	if len(data) >= 2 && data[0] == 0xff && data[1] == 0x03 {
		data = data[2:]
	}
	if len(data) > 0 && data[0] == 0 { // the protocol's first byte may be left out
		data = data[1:]
	}
	if len(data) > 0 && (layers.PPPType(data[0]) == layers.PPPTypeIPv4 || layers.PPPType(data[0]) == layers.PPPTypeIPv6) {
		return inIP(data[1:])
	}
	return notIP
}

func inIP(data []byte) int {
	if len(data) >= 2 {
		switch data[0] >> 4 {
		case 4:
			return int(data[1] >> 2)
		case 6:
			return int(binary.BigEndian.Uint16(data) >> 6 & maxDSCP)
		}
	}
	return notIP
}
