package trace

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"math/bits"
	"slices"
)

const (
	// maxBlock bounds a record of a capture, so that a damaged length is noticed.
	maxBlock = 128 << 20
	// maxKept is how much of a record is looked at.
	maxKept = 1 << 17
)

// record is one frame of a capture. Its data is good until the next is read.
type record struct {
	seconds, nanos int64
	length         int64
	data           []byte
	link           int
}

// records returns the records of a capture one by one. It ends with io.EOF, or with
// io.ErrUnexpectedEOF within a record.
type records interface{ next() (record, error) }

// chunks reads a binary file piece by piece.
type chunks struct {
	in     *bufio.Reader
	order  binary.ByteOrder
	buffer []byte
}

// start returns the n bytes that start a record, or io.EOF if the file ends before it.
func (c *chunks) start(n int) ([]byte, error) {
	if _, err := c.in.Peek(1); err != nil {
		return nil, err
	}
	return c.read(int64(n))
}

// read passes n bytes, and returns up to maxKept of them, which are good until the next call.
func (c *chunks) read(n int64) ([]byte, error) {
	kept := int(min(n, maxKept))
	c.buffer = slices.Grow(c.buffer[:0], kept)[:kept]
	_, err := io.ReadFull(c.in, c.buffer)
	if err == nil && n > maxKept {
		_, err = c.in.Discard(int(n - maxKept))
	}
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return c.buffer, err
}

func (c *chunks) word(data []byte) int64 { return int64(c.order.Uint32(data)) }

// pcapForm is what a pcap file's magic number says.
type pcapForm struct {
	unit       int64 // of the fraction of a second, in nanoseconds
	recordSize int
}

var pcapForms = map[uint32]pcapForm{0xa1b2c3d4: {1000, 16}, 0xa1b23c4d: {1, 16}, 0xa1b2cd34: {1000, 24}}

const sectionBlock = 0x0a0d0d0a

// openRecords reads the header of a capture. It returns nil if the file is none.
func openRecords(in *bufio.Reader) (records, error) {
	magic, _ := in.Peek(4) // a failure comes again with the next read
	if len(magic) < 4 {
		return nil, nil
	}
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		c := chunks{in: in, order: order}
		if order.Uint32(magic) == sectionBlock {
			r := &pcapng{chunks: c}
			_, _, err := r.block()
			return r, err
		}
		if form, ok := pcapForms[order.Uint32(magic)]; ok {
			header, err := c.read(24)
			if err != nil {
				return nil, err
			}
			if major := order.Uint16(header[4:]); major != 2 {
				return nil, fmt.Errorf("got version %d of pcap, want 2", major)
			}
			// The upper half of the link type tells of frame check sequences.
			return &pcap{c, form, int(c.word(header[20:]) & 0xffff)}, nil
		}
	}
	return nil, nil
}

type pcap struct {
	chunks
	pcapForm
	link int
}

func (p *pcap) next() (r record, err error) {
	header, err := p.start(p.recordSize)
	if err != nil {
		return r, err
	}
	r = record{seconds: p.word(header), nanos: p.word(header[4:]) * p.unit, length: p.word(header[12:]), link: p.link}
	captured := p.word(header[8:])
	if captured > maxBlock {
		return r, fmt.Errorf("a record claims %d bytes", captured)
	}
	r.data, err = p.read(captured)
	return r, err
}

// The other kinds of pcapng block that matter.
const (
	interfaceBlock = 1
	oldPacketBlock = 2
	simpleBlock    = 3
	packetBlock    = 6
)

const maxInterfaces = 1 << 16

type pcapng struct {
	chunks
	interfaces []port // of the current section
}

// port is an interface on which frames were captured.
type port struct {
	link      int
	perSecond uint64 // units of time
	offset    int64  // seconds to add
}

// block reads a block, and returns its body. A section's header takes effect here.
func (p *pcapng) block() (kind int64, body []byte, err error) {
	header, err := p.start(8)
	if err != nil {
		return 0, nil, err
	}
	if kind = p.word(header); kind == sectionBlock {
		p.order, p.interfaces = binary.LittleEndian, nil
		if magic, _ := p.in.Peek(1); len(magic) == 1 && magic[0] == 0x1a {
			p.order = binary.BigEndian
		}
	}
	size := (p.word(header[4:]) + 3) &^ 3
	if size < 12 || size > maxBlock {
		return 0, nil, fmt.Errorf("a block claims %d bytes", size)
	}
	if body, err = p.read(size - 8); err != nil {
		return 0, nil, err
	}
	if size-8 <= maxKept {
		if body = body[:size-12]; (p.word(body[size-12:size-8])+3)&^3 != size {
			return 0, nil, errors.New("a block's two lengths differ")
		}
	}
	if kind == sectionBlock && (len(body) < 16 || p.word(body) != 0x1a2b3c4d || p.order.Uint16(body[4:]) != 1) {
		return 0, nil, errors.New("a section's header isn't that of pcapng, version 1")
	}
	return kind, body, nil
}

func (p *pcapng) next() (record, error) {
	for {
		kind, body, err := p.block()
		switch {
		case err != nil:
		case kind == interfaceBlock:
			err = p.addInterface(body)
		case kind == packetBlock, kind == oldPacketBlock:
			return p.packet(kind, body)
		case kind == simpleBlock:
			err = errors.New("it is a simple packet block, which has no time")
		}
		if err != nil {
			return record{}, err
		}
	}
}

func (p *pcapng) addInterface(body []byte) error {
	const resolutionOption, offsetOption = 9, 14
	if len(body) < 8 || len(p.interfaces) == maxInterfaces {
		return fmt.Errorf("an interface's block is too short, or there are over %d", maxInterfaces)
	}
	added := port{link: int(p.order.Uint16(body)), perSecond: 1e6}
	for options := body[8:]; len(options) >= 4; {
		code, size := p.order.Uint16(options), int(p.order.Uint16(options[2:]))
		value := options[4:min(4+size, len(options))]
		options = options[min(4+(size+3)&^3, len(options)):]
		switch {
		case code == offsetOption && len(value) == 8:
			added.offset = int64(p.order.Uint64(value))
		case code == resolutionOption && len(value) == 1:
			base, exponent := uint64(10), value[0]&0x7f
			if value[0] != exponent {
				base = 2
			}
			added.perSecond = 1
			for range exponent {
				if added.perSecond > math.MaxUint64/base {
					return fmt.Errorf("an interface counts time in units of %d^-%d s, which 64 bits can't hold a second of", base, exponent)
				}
				added.perSecond *= base
			}
		}
	}
	p.interfaces = append(p.interfaces, added)
	return nil
}

func (p *pcapng) packet(kind int64, body []byte) (record, error) {
	if len(body) < 20 || len(body) < maxKept-4 && p.word(body[12:]) > int64(len(body)-20) {
		return record{}, errors.New("its block is shorter than its data")
	}
	index := p.word(body)
	if kind == oldPacketBlock {
		index = int64(p.order.Uint16(body))
	}
	if index >= int64(len(p.interfaces)) {
		return record{}, fmt.Errorf("it names interface %d, which the file doesn't describe", index)
	}
	from, units := p.interfaces[index], uint64(p.word(body[4:]))<<32|uint64(p.word(body[8:]))
	hi, lo := bits.Mul64(units%from.perSecond, 1e9)
	nanos, _ := bits.Div64(hi, lo, from.perSecond)
	return record{
		seconds: int64(units/from.perSecond) + from.offset, nanos: int64(nanos), link: from.link,
		length: p.word(body[16:]), data: body[20:min(20+p.word(body[12:]), int64(len(body)))],
	}, nil
}
