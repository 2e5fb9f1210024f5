package trace

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"sync/atomic"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// maxObstacles is how many kinds of obstacle get a warning of their own.
const maxObstacles = 8

// capture turns a capture's records into packets.
type capture struct {
	name    string
	opts    Options
	records records
	classes classifier
	count   int64
	time    timebase
	cooked  *atomic.Int64 // the most bytes by which a cooked header has made a frame longer

	obstacles []hindrance
	deep      tally // packets whose IP header no target finds
	snapped   tally // packets with a field beyond what was captured
}

// hindrance counts the packets behind one obstacle.
type hindrance struct {
	obstacle
	tally
}

func newCapture(records records, name string, opts Options, cooked *atomic.Int64) (c *capture, err error) {
	c = &capture{name: name, opts: opts, records: records, cooked: cooked}
	if c.classes, err = newClassifier(opts); err != nil {
		return nil, err
	}
	for _, in := range opts.Inputs {
		if in.Source == ir.FromSideband {
			opts.warnf("%s: a capture has no sideband, so %s is 0 in every packet", name, in.Name)
		}
	}
	return c, nil
}

// where numbers packets from 1, as Wireshark does.
func (c *capture) where() string { return fmt.Sprintf("%s: packet %d", c.name, c.count) }

func (c *capture) Next() (Packet, error) {
	c.count++
	r, err := c.records.next()
	if err != nil {
		return Packet{}, c.end(err)
	}
	if r.length < 1 || r.length > MaxLength {
		return Packet{}, fmt.Errorf("%s: the capture is damaged: the frame's length is %d", c.where(), r.length)
	}
	p := Packet{Length: int(r.length), Class: c.classes.last}
	if p.Time, err = c.time.next(r.seconds, r.nanos); err != nil {
		return Packet{}, fmt.Errorf("%s: the capture is damaged: %w", c.where(), err)
	}
	e := decapsulate(r.link, r.data[:min(len(r.data), p.Length)], p.Length)
	if excess := e.header - ethernetSize; c.opts.WireLengths {
		p.Length = min(max(p.Length-excess, 1), MaxLength)
	} else if (r.link == linkCooked || r.link == linkCooked2) && int64(excess) > c.cooked.Load() {
		c.cooked.Store(int64(excess))
	}
	if e.isIP {
		p.Class = c.classes.byPoint[e.dscp()]
		c.readFields(&e, &p.Fields)
	} else if e.obstacle != (obstacle{}) {
		c.hinder(e.obstacle)
	}
	return p, nil
}

func (c *capture) readFields(e *encapsulation, fields *ir.Fields) {
	if len(c.opts.Inputs) == 0 {
		return
	}
	if !e.onTargets() {
		c.deep.add(c.count)
		return
	}
	packet, allSure := frame.FromIP(e.rest, e.length), true
	for _, in := range c.opts.Inputs {
		value, sure := packet.Read(in)
		fields[in.Slot], allSure = value, allSure && sure
	}
	if !allSure {
		c.snapped.add(c.count)
	}
}

func (c *capture) hinder(o obstacle) {
	place := func() int { return slices.IndexFunc(c.obstacles, func(h hindrance) bool { return h.obstacle == o }) }
	if place() < 0 && len(c.obstacles) >= maxObstacles {
		o = obstacle{name: "other headers"}
	}
	if place() < 0 {
		c.obstacles = append(c.obstacles, hindrance{obstacle: o})
	}
	c.obstacles[place()].add(c.count)
}

// end gives the warnings that are due once the whole capture has been read.
func (c *capture) end(err error) error {
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		c.opts.warnf("%s: the capture is cut short here; the %d before it were read", c.where(), c.count-1)
	case !errors.Is(err, io.EOF):
		return fmt.Errorf("%s: the capture can't be read: %w", c.where(), err)
	}
	c.time.warn(c.opts, c.name, "`reordercap IN OUT` sorts a capture")
	for _, h := range c.obstacles {
		c.opts.warnf("%s: no IP header is looked for past %v, which puts %v in the last class", c.name, h.obstacle, h.tally)
	}
	if c.deep.count > 0 {
		c.opts.warnf("%s: every field is 0 in %v, because a target reads IP only behind at most %d VLAN tags", c.name, c.deep, frame.MaxTags)
	}
	if c.snapped.count > 0 {
		c.opts.warnf("%s: the snap length cuts off fields of %v, and the missing bytes are taken as 0; capture with a larger -s", c.name, c.snapped)
	}
	return io.EOF
}
