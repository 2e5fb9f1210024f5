package trace

import (
	"errors"
	"fmt"
	"io"
	"math"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
)

// frame is one record of a capture. Its data is good until the next is read.
type frame struct {
	gopacket.CaptureInfo
	data []byte
	link layers.LinkType
}

// frames returns the records of a capture one by one. It ends with io.EOF, or with
// io.ErrUnexpectedEOF within a record.
type frames func() (frame, error)

func openPcap(in io.Reader) (frames, error) {
	r, err := pcapgo.NewReader(in)
	if err != nil {
		return nil, err
	}
	return func() (f frame, err error) {
		f.data, f.CaptureInfo, err = r.ZeroCopyReadPacketData()
		if errors.Is(err, io.EOF) && f.CaptureLength > 0 {
			err = io.ErrUnexpectedEOF // the file ends just after a record's header
		}
		f.link = r.LinkType()
		return f, err
	}, nil
}

func openPcapng(in io.Reader) (frames, error) {
	r, err := pcapgo.NewNgReader(in, pcapgo.NgReaderOptions{WantMixedLinkType: true})
	if err != nil {
		return nil, err
	}
	return func() (f frame, err error) {
		defer func() { // gopacket indexes and divides by some fields without checking them
			if problem := recover(); problem != nil {
				err = fmt.Errorf("a block is malformed (%v)", problem)
			}
		}()
		if f.data, f.CaptureInfo, err = r.ZeroCopyReadPacketData(); err != nil {
			return f, err
		}
		port, err := r.Interface(f.InterfaceIndex)
		if err != nil {
			return f, err
		}
		f.link = port.LinkType
		if port.TimestampResolution.Binary() {
			f.Timestamp, err = fromBinary(f.Timestamp, port.TimestampResolution.Exponent())
		}
		return f, err
	}, nil
}

// fromBinary corrects a time whose unit is 2^-exponent seconds, which gopacket takes to
// be a whole number of nanoseconds.
func fromBinary(t time.Time, exponent uint8) (time.Time, error) {
	unit := int64(time.Second) >> exponent
	if unit == 0 {
		return t, fmt.Errorf("times in units of 2^-%d s aren't supported; convert the file with `editcap -F nsecpcap`", exponent)
	}
	return time.Unix(t.Unix(), int64(t.Nanosecond())/unit*int64(time.Second)>>exponent), nil
}

// capture turns frames into packets.
type capture struct {
	name    string
	opts    Options
	read    frames
	classes [maxDSCP + 1]int
	last    int // the class of a frame with no DSCP

	count    int64
	start    time.Time
	previous int64
	backward tally // packets whose time stepped back
	opaque   tally // packets of a link type that isn't decoded
	link     layers.LinkType
}

// tally counts the packets that have some flaw.
type tally struct{ count, first int64 }

func (t *tally) add(number int64) {
	if t.count++; t.count == 1 {
		t.first = number
	}
}

func (t tally) String() string {
	if t.count == 1 {
		return fmt.Sprintf("1 packet (number %d)", t.first)
	}
	return fmt.Sprintf("%d packets (the first is number %d)", t.count, t.first)
}

func newCapture(in io.Reader, name string, opts Options, open func(io.Reader) (frames, error)) (*capture, error) {
	c := &capture{name: name, opts: opts}
	var err error
	if c.classes, c.last, err = opts.DSCP.Table(opts.Classes); err != nil {
		return nil, err
	}
	if opts.Last != 0 {
		c.last = opts.Last
		for point := range c.classes {
			if _, named := opts.DSCP.orDefault()[point]; !named {
				c.classes[point] = c.last
			}
		}
	}
	if c.read, err = open(in); err != nil {
		return nil, readError(name+"'s header", err)
	}
	return c, nil
}

// where numbers packets from 1, as Wireshark does.
func (c *capture) where() string { return fmt.Sprintf("%s: packet %d", c.name, c.count) }

func (c *capture) Next() (Packet, error) {
	c.count++
	f, err := c.read()
	if err != nil {
		return Packet{}, c.end(err)
	}
	if f.Length < 1 || f.Length > MaxLength {
		return Packet{}, fmt.Errorf("%s: the capture is damaged: the frame's length is %d", c.where(), f.Length)
	}
	if f.Timestamp.IsZero() {
		return Packet{}, fmt.Errorf("%s: it is a simple packet block, which has no time", c.where())
	}
	if c.count == 1 {
		c.start = f.Timestamp
	}
	switch since := int64(f.Timestamp.Sub(c.start)); {
	case since == math.MaxInt64:
		return Packet{}, fmt.Errorf("%s: the capture is damaged: the time is centuries after the first packet's", c.where())
	case since < c.previous:
		c.backward.add(c.count)
	default:
		c.previous = since
	}
	p := Packet{Time: c.previous, Length: f.Length, Class: c.last}
	switch point := dscpOf(f.link, f.data); point {
	case unknownLink:
		c.opaque.add(c.count)
		c.link = f.link
	case notIP:
	default:
		p.Class = c.classes[point]
	}
	return p, nil
}

// end gives the warnings that are due once the whole capture has been read.
func (c *capture) end(err error) error {
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		c.opts.warnf("%s: the capture is cut short here; the %d before it were read", c.where(), c.count-1)
	case !errors.Is(err, io.EOF):
		return fmt.Errorf("%s: the capture can't be read: %w", c.where(), err)
	}
	if c.backward.count > 0 {
		c.opts.warnf("%s: the time steps back at %v; each takes the time of the packet before", c.name, c.backward)
	}
	if c.opaque.count > 0 {
		c.opts.warnf("%s: link type %d isn't decoded, which puts %v in the last class", c.name, int(c.link), c.opaque)
	}
	return io.EOF
}
