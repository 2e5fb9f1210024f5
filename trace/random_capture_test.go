package trace_test

import (
	"encoding/binary"
	"math/rand/v2"
	"slices"
)

// framer makes random frames. Each method wraps what it is given, from the inside out.
type framer struct {
	*rand.Rand
	followed bool // the frame has no header that the manual says isn't followed
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func be16(n int) []byte { return binary.BigEndian.AppendUint16(nil, uint16(n)) }

func (f *framer) bytes(n int) []byte {
	data := make([]byte, n)
	for i := range data {
		data[i] = byte(f.Uint32())
	}
	return data
}

var macBytes = []byte{2, 0, 0, 0, 0, 2, 2, 0, 0, 0, 0, 1}

// ip returns an IP packet and its EtherType. It may be a tunnel, whose inner packet has another DSCP.
func (f *framer) ip(depth int) (kind int, data []byte) {
	body := f.bytes(f.IntN(40))
	ports := slices.Concat(be16(61000+f.IntN(100)), be16(9))
	protocol, payload := 17, slices.Concat(ports, be16(8+len(body)), be16(0), body)
	switch choice := f.IntN(8); {
	case choice < 3:
		options := f.IntN(3)
		protocol, payload = 6, slices.Concat(ports, f.bytes(4), make([]byte, 4), []byte{byte(5+options) << 4, 2, 1, 0, 0, 0, 0, 0}, slices.Repeat([]byte{1}, 4*options), body)
	case choice == 3 && depth < 2:
		inner, packet := f.ip(depth + 1)
		if protocol, payload = map[int]int{0x0800: 4, 0x86dd: 41}[inner], packet; f.IntN(2) == 0 {
			protocol, payload = 47, slices.Concat(be16(0), be16(inner), packet)
		}
	}
	class := f.IntN(256)
	if f.IntN(2) == 0 {
		options := pick(f.Rand, 0, 0, 1, 10)
		return 0x0800, slices.Concat([]byte{0x45 + byte(options), byte(class)}, be16(20+4*options+len(payload)), f.bytes(2), be16(pick(f.Rand, 0, 0, 0x4000, 0x4000, 0x2000, 100)),
			[]byte{64, byte(protocol), 0, 0, 10}, f.bytes(3), []byte{10}, f.bytes(3), slices.Repeat([]byte{1}, 4*options), payload)
	}
	for range f.IntN(3) {
		size := f.IntN(2)
		protocol, payload = 60, slices.Concat([]byte{byte(protocol), byte(size), 1, byte(4 + 8*size)}, make([]byte, 4+8*size), payload)
	}
	return 0x86dd, slices.Concat(be16(0x6000|class<<4), f.bytes(2), be16(len(payload)), []byte{byte(protocol), 64, 0xfd}, f.bytes(15), []byte{0xfd}, f.bytes(15), payload)
}

func (f *framer) labels(data []byte) []byte {
	return slices.Concat(slices.Repeat([]byte{0, 0x10, 0, 64}, f.IntN(3)), []byte{0, 0x20, 1, 64}, data)
}

// ppp returns PPP's protocol and what follows it.
func (f *framer) ppp() []byte {
	kind, data := f.ip(0)
	switch protocol := map[int]int{0x0800: 0x21, 0x86dd: 0x57}[kind]; f.IntN(4) {
	case 0:
		return slices.Concat(be16(0x281), f.labels(data))
	case 1:
		return slices.Concat([]byte{byte(protocol)}, data)
	default:
		return slices.Concat(be16(protocol), data)
	}
}

func (f *framer) pppoe() []byte {
	data := f.ppp()
	return slices.Concat([]byte{0x11, 0, 0, 1}, be16(len(data)), data)
}

var snap = []byte{0xaa, 0xaa, 3, 0, 0, 0}

// typed returns an EtherType and what follows it.
func (f *framer) typed(mayBeLLC bool) []byte {
	kind, data := f.ip(0)
	switch choice := f.IntN(20); {
	case choice < 2:
		kind, data = 0x8847, f.labels(data)
	case choice < 4:
		kind, data = 0x8864, f.pppoe()
	case choice == 4:
		kind, data = 0x0806, slices.Concat([]byte{0, 1, 8, 0, 6, 4, 0, 1}, f.bytes(20))
	case choice == 5 && mayBeLLC:
		kind, data = len(data)+8, slices.Concat(snap, be16(kind), data)
	case choice == 6:
		f.followed = false
		switch inner := slices.Concat(be16(kind), data); f.IntN(4) {
		case 0: // MACsec, for integrity only
			kind, data = 0x88e5, slices.Concat([]byte{0, 0, 0, 0, 0, 1}, inner, f.bytes(16))
		case 1: // NSH
			kind, data = 0x894f, slices.Concat([]byte{0x0f, 0xc2, 2, 3, 0, 0, 1, 255}, macBytes, inner)
		case 2: // a pseudowire
			kind, data = 0x8847, f.labels(slices.Concat(make([]byte, 4), macBytes, inner))
		default: // provider backbone bridging
			kind, data = 0x88e7, slices.Concat([]byte{0, 0, 0, 1}, macBytes, inner)
		}
	}
	tags := pick(f.Rand, 0, 0, 0, 1, 2, 3)
	for i := range tags {
		if kind, data = 0x8100, slices.Concat(be16(1+f.IntN(4000)), be16(kind), data); i > 0 {
			kind = pick(f.Rand, 0x8100, 0x88a8, 0x9100)
		}
	}
	return slices.Concat(be16(kind), data)
}

func (f *framer) wifi(pad bool) []byte {
	header := slices.Concat([]byte{0x08, pick[byte](f.Rand, 0, 1, 2, 3), 0, 0}, macBytes, macBytes[:6], []byte{0x10, 0})
	if header[1] == 3 {
		header = append(header, macBytes[6:]...)
	}
	if f.IntN(2) == 0 { // QoS, and perhaps HT control
		if header = append(header, 0, 0); f.IntN(3) == 0 {
			header[1] |= 0x80
			header = append(header, 0, 0, 0, 0)
		}
		header[0] = 0x88
	}
	for pad && len(header)%4 != 0 {
		header = append(header, 0)
	}
	if f.IntN(10) == 0 {
		header[1], f.followed = header[1]|0x40, false
		return append(header, f.bytes(60)...)
	}
	return slices.Concat(header, snap, f.typed(false))
}

var linkTypes = []int{0, 1, 1, 1, 9, 50, 51, 101, 104, 105, 108, 113, 127, 276, 107}

func (f *framer) frame(link int) []byte {
	f.followed = true
	kind, data := f.ip(0)
	switch family := map[int]byte{0x0800: 2, 0x86dd: 24}[kind]; link {
	case 0:
		return slices.Concat([]byte{family, 0, 0, 0}, data)
	case 108:
		return slices.Concat([]byte{0, 0, 0, family}, data)
	case 1:
		return slices.Concat(macBytes, f.typed(true))
	case 9, 50:
		return slices.Concat([]byte{0xff, 3}, f.ppp())
	case 51:
		return f.pppoe()
	case 104:
		return slices.Concat([]byte{0x0f, 0}, be16(kind), data)
	case 105:
		return f.wifi(false)
	case 127:
		flags := pick[byte](f.Rand, 0, 0x20)
		return slices.Concat([]byte{0, 0, 10, 0, 2, 0, 0, 0, flags, 0}, f.wifi(flags != 0))
	case 113:
		return slices.Concat([]byte{0, 0, 0, 1, 0, 6}, macBytes[:8], f.typed(false))
	case 276:
		typed := f.typed(false)
		return slices.Concat(typed[:2], []byte{0, 0, 0, 0, 0, 1, 0, 1, 0, 6}, macBytes[:8], typed[2:])
	case 107: // Frame Relay
		f.followed = false
		return slices.Concat([]byte{0x04, 0x01}, be16(kind), data)
	}
	return data
}

// captureFile builds a pcap or pcapng file in either byte order.
type captureFile struct {
	data  []byte
	order binary.AppendByteOrder
}

func (c *captureFile) halves(values ...int) (data []byte) {
	for _, v := range values {
		data = c.order.AppendUint16(data, uint16(v))
	}
	return data
}

func (c *captureFile) words(values ...uint64) (data []byte) {
	for _, v := range values {
		data = c.order.AppendUint32(data, uint32(v))
	}
	return data
}

func (c *captureFile) block(kind uint64, parts ...[]byte) {
	body := slices.Concat(parts...)
	body = append(body, make([]byte, -len(body)&3)...)
	size := uint64(len(body) + 12)
	c.data = append(c.data, slices.Concat(c.words(kind, size), body, c.words(size))...)
}

// written is what the test knows of a frame without reading it.
type written struct {
	link     int
	data     []byte // as captured
	length   int
	followed bool
}

func (f *framer) captured(link int) written {
	data := f.frame(link)
	return written{link, data[:min(len(data), pick(f.Rand, 1+f.IntN(100), 68, 96, 65535, 65535))], len(data), f.followed}
}

// randomCapture returns a file of so many frames, whose times rise.
func randomCapture(random *rand.Rand, packets int, isPcapng bool) (file []byte, frames []written) {
	f := &framer{Rand: random}
	c := &captureFile{order: pick[binary.AppendByteOrder](random, binary.LittleEndian, binary.BigEndian)}
	if !isPcapng {
		link, form := pick(random, linkTypes...), pick(random, [2]uint64{0xa1b2c3d4, 1e6}, [2]uint64{0xa1b23c4d, 1e9})
		c.data = slices.Concat(c.words(form[0]), c.halves(2, 4), c.words(0, 0, 65535, uint64(link)))
		for i := range uint64(packets) {
			w := f.captured(link)
			c.data = append(append(c.data, c.words(17e8+i, random.Uint64N(form[1]), uint64(len(w.data)), uint64(w.length))...), w.data...)
			frames = append(frames, w)
		}
		return c.data, frames
	}
	type port struct {
		link      int
		perSecond uint64
	}
	var ports []port
	c.block(0x0a0d0d0a, c.words(0x1a2b3c4d), c.halves(1, pick(random, 0, 2)), c.words(1<<32-1, 1<<32-1))
	for i := range uint64(packets) {
		if i == 0 || random.IntN(10) == 0 {
			unit := pick(random, [2]uint64{0, 1}, [2]uint64{3, 1e3}, [2]uint64{6, 1e6}, [2]uint64{9, 1e9}, [2]uint64{10, 1e10}, [2]uint64{0x8a, 1 << 10}, [2]uint64{0xa0, 1 << 32})
			p := port{link: pick(random, linkTypes...), perSecond: unit[1]}
			var options []byte
			if unit[0] != 6 {
				options = slices.Concat(c.halves(9, 1), []byte{byte(unit[0]), 0, 0, 0}, c.halves(0, 0))
			}
			c.block(1, c.halves(p.link, 0), c.words(0), options)
			c.block(4, c.halves(0, 0)) // names, which a reader must skip
			ports = append(ports, p)
		}
		index := random.IntN(len(ports))
		p := ports[index]
		w, units := f.captured(p.link), (17e8+i)*p.perSecond+random.Uint64N(p.perSecond)
		rest := slices.Concat(c.words(units>>32, units, uint64(len(w.data)), uint64(w.length)), w.data)
		if random.IntN(10) == 0 {
			c.block(2, c.halves(index, 0), rest)
		} else {
			c.block(6, c.words(uint64(index)), rest)
		}
		frames = append(frames, w)
	}
	return c.data, frames
}
