package trace

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/trace/frame"
)

// The link types of captures, as tcpdump.org numbers them.
const (
	linkNull      = 0
	linkEthernet  = 1
	linkRawBSD    = 12
	linkRawOpen   = 14 // OpenBSD's
	linkPPP       = 9
	linkPPPHDLC   = 50
	linkPPPoE     = 51
	linkRaw       = 101
	linkCiscoHDLC = 104
	linkWiFi      = 105
	linkLoop      = 108
	linkCooked    = 113
	linkRadiotap  = 127
	linkIPv4      = 228
	linkIPv6      = 229
	linkCooked2   = 276
)

const (
	ethernetSize = 14
	// maxShims is how many tags, labels and other headers may lie between a link's header and IP.
	maxShims = 32
)

// withoutIP lists the EtherTypes that are known to carry no IP: ARP, wake-on-LAN, RARP,
// AppleTalk and its ARP, IPX, flow control, link aggregation, PPPoE discovery, 802.1X,
// PROFINET, EtherCAT, GOOSE, sampled values, LLDP, HomePlug, PTP, CFM, IEEE 1905, loopback, and
// Cisco's discovery and SLARP.
var withoutIP = []uint16{
	0x0806, 0x0842, 0x8035, 0x809b, 0x80f3, 0x8137, 0x8808, 0x8809, 0x8863, 0x888e,
	0x8892, 0x88a4, 0x88b8, 0x88ba, 0x88cc, 0x88e1, 0x88f7, 0x8902, 0x893a, 0x9000, 0x2000,
}

// obstacle is a header that may have IP behind it, but isn't followed. The zero obstacle is none.
type obstacle struct {
	name   string // a format, if there is a number
	number int
}

func (o obstacle) String() string {
	if strings.Contains(o.name, "%") {
		return fmt.Sprintf(o.name, o.number)
	}
	return o.name
}

// cutOff is the obstacle of a frame whose captured bytes end before its code point.
var cutOff = obstacle{name: "the end of the captured bytes"}

// encapsulation is what lies before a frame's outermost IP header. It is found by hand, as far as
// the code point, because general decoders refuse what a short snap length or offload leaves.
type encapsulation struct {
	rest     []byte // what hasn't been passed yet
	length   int    // of the rest on the wire
	isIP     bool   // the rest starts with an IP header
	obstacle obstacle
	// header is the size of the link's own header, which stands in the place of Ethernet's.
	header int
	shims  int
	tags   int
	// misnamed says that the EtherType gives another version than the IP header does.
	misnamed bool
}

// decapsulate passes the headers of a frame, of which data was captured, up to IP.
func decapsulate(link int, data []byte, length int) encapsulation {
	e := encapsulation{rest: data, length: length, header: ethernetSize}
	switch link {
	case linkEthernet:
		e.typed(12, ethernetSize)
	case linkCooked:
		e.typed(14, 16)
	case linkCooked2:
		e.typed(0, 20)
	case linkCiscoHDLC:
		e.typed(2, 4)
	case linkRaw, linkIPv4, linkIPv6, linkRawBSD, linkRawOpen:
		e.header = 0
		e.ip(obstacle{name: "a raw packet that isn't IP"})
	case linkNull, linkLoop:
		if e.header = 4; e.take(4) != nil {
			e.ip(obstacle{name: "a loopback packet that isn't IP"})
		}
	case linkPPP, linkPPPHDLC:
		if len(data) > 0 && data[0]&0x7f == 0x0f { // Cisco's addresses
			e.typed(2, 4)
		} else {
			e.ppp(true)
		}
	case linkPPPoE:
		if e.take(6) != nil {
			e.ppp(true)
		}
	case linkRadiotap:
		if start := e.take(4); start != nil && e.take(max(int(binary.LittleEndian.Uint16(start[2:]))-4, 0)) != nil {
			e.header += length - e.length
			e.wifi(length)
		}
	case linkWiFi:
		e.wifi(length)
	default:
		e.obstacle = obstacle{"link type %d", link}
	}
	return e
}

// onTargets reports whether a target, given the frame on Ethernet, finds its IP header.
func (e *encapsulation) onTargets() bool {
	return e.shims == e.tags && e.tags <= frame.MaxTags && !e.misnamed
}

// has reports whether n more bytes were captured. A frame that was itself too short holds no IP.
func (e *encapsulation) has(n int) bool {
	if n > len(e.rest) && n <= e.length {
		e.obstacle = cutOff
	}
	return n <= len(e.rest)
}

// take passes n bytes and returns them, or returns nil if they aren't there.
func (e *encapsulation) take(n int) []byte {
	if !e.has(n) {
		return nil
	}
	taken := e.rest[:n]
	e.rest, e.length = e.rest[n:], e.length-n
	return taken
}

// shim is take for a header that isn't the link's own.
func (e *encapsulation) shim(n int) []byte {
	if e.shims++; e.shims > maxShims {
		e.obstacle = obstacle{"more than %d tags and labels", maxShims}
		return nil
	}
	return e.take(n)
}

// typed passes a link's header that has an EtherType at some offset.
func (e *encapsulation) typed(at, size int) {
	if e.header = size; e.has(size) {
		e.etherType(binary.BigEndian.Uint16(e.take(size)[at:]))
	}
}

func (e *encapsulation) etherType(kind uint16) {
	switch {
	case kind == 0x0800, kind == 0x86dd:
		e.ip(obstacle{name: "an IP header of unknown version"})
		e.misnamed = e.isIP && (e.rest[0]>>4 == 4) != (kind == 0x0800)
	case frame.IsTag(kind):
		if tag := e.shim(4); tag != nil {
			e.tags++
			e.etherType(binary.BigEndian.Uint16(tag[2:]))
		}
	case kind == 0x8847, kind == 0x8848:
		e.mpls()
	case kind == 0x8864:
		if e.shim(6) != nil {
			e.ppp(false)
		}
	case kind <= 1500: // an 802.3 length, or a cooked header's number for LLC
		e.llc()
	case kind == 0x88e5:
		e.obstacle = obstacle{name: "MACsec"}
	case kind == 0x894f:
		e.obstacle = obstacle{name: "NSH"}
	case !slices.Contains(withoutIP, kind):
		e.obstacle = obstacle{"EtherType %#04x", int(kind)}
	}
}

// ip ends at an IP header, or else at the obstacle.
func (e *encapsulation) ip(otherwise obstacle) {
	if !e.has(2) {
		return
	}
	if version := e.rest[0] >> 4; version == 4 || version == 6 {
		e.isIP = true
	} else {
		e.obstacle = otherwise
	}
}

func (e *encapsulation) dscp() int {
	if e.rest[0]>>4 == 4 {
		return int(e.rest[1] >> 2)
	}
	return int(binary.BigEndian.Uint16(e.rest) >> 6 & maxDSCP)
}

func (e *encapsulation) mpls() {
	for label := e.shim(4); label != nil; label = e.shim(4) {
		if bottom := label[2]&1 == 1; bottom {
			e.ip(obstacle{name: "an MPLS pseudowire"})
			return
		}
	}
}

// ppp passes PPP's header, which may be the link's own.
func (e *encapsulation) ppp(own bool) {
	size := 0
	if bytes.HasPrefix(e.rest, []byte{0xff, 0x03}) {
		size = 2
	}
	protocol := 0
	for ; protocol&1 == 0; size++ { // its last byte is odd, and a first byte of 0 may be left out
		if !e.has(size + 1) {
			return
		}
		if protocol = protocol<<8 | int(e.rest[size]); size > 3 {
			break
		}
	}
	if e.take(size); own {
		e.header = size
	}
	switch {
	case protocol == 0x21, protocol == 0x57:
		e.ip(obstacle{name: "an IP header of unknown version"})
	case protocol == 0x281, protocol == 0x283:
		e.mpls()
	case protocol < 0x8000: // the others control the link
		e.obstacle = obstacle{"PPP protocol %#04x", protocol}
	}
}

// isSNAP reports whether data starts with an LLC and SNAP header that ends in an EtherType.
func isSNAP(data []byte) bool {
	return len(data) >= 8 && string(data[:5]) == "\xaa\xaa\x03\x00\x00" && (data[5] == 0 || data[5] == 0xf8)
}

func (e *encapsulation) llc() {
	const spanningTree, ipx, netBIOS, isis, snap = 0x42, 0xe0, 0xf0, 0xfe, 0xaa
	switch {
	case !e.has(1), slices.Contains([]byte{spanningTree, ipx, netBIOS, isis}, e.rest[0]):
	case e.rest[0] != snap:
		e.obstacle = obstacle{"LLC service %#02x", int(e.rest[0])}
	case !e.has(8), string(e.rest[3:6]) == "\x00\x00\x0c": // Cisco's control protocols
	case !isSNAP(e.rest):
		e.obstacle = obstacle{name: "a vendor's SNAP protocol"}
	default:
		if header := e.shim(8); header != nil {
			e.etherType(binary.BigEndian.Uint16(header[6:]))
		}
	}
}

// wifi passes the 802.11 and SNAP headers of a frame of some length.
func (e *encapsulation) wifi(length int) {
	if !e.has(2) {
		return
	}
	kind, flags := e.rest[0], e.rest[1]
	if isData, isEmpty := kind&0x0f == 0x08, kind&0x40 != 0; !isData || isEmpty {
		return
	}
	if protected := flags&0x40 != 0; protected {
		e.obstacle = obstacle{name: "802.11 encryption"}
		return
	}
	size := 24
	if fourAddresses := flags&3 == 3; fourAddresses {
		size += 6
	}
	if hasQoS := kind&0x80 != 0; hasQoS {
		if size += 2; flags&0x80 != 0 { // an HT control field follows
			size += 4
		}
	}
	// Some drivers pad the header to a multiple of four bytes.
	for _, size := range [...]int{size, (size + 3) &^ 3} {
		if !e.has(size + 8) {
			return
		}
		if isSNAP(e.rest[size:]) {
			header := e.take(size + 8)
			e.header = length - e.length
			e.etherType(binary.BigEndian.Uint16(header[size+6:]))
			return
		}
	}
	e.obstacle = obstacle{name: "802.11 aggregation, fragments or mesh"}
}
