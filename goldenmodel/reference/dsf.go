package reference

import "math"

// dsf is Algorithms 1 and 2 of Karsten, Berger and Schmitt, "Traffic-Driven Implicit
// Buffer Management". With one segment it is their Delay Discard.
type dsf struct {
	segments []segment
	classes  []dsfClass
	serving  *dsfClass // whose loop of lines 6-10 is under way
	slots    int64
	whole    bool // a segment takes only a slot that fits whole
}

type segment struct {
	ring[dsfSlot]
	bytes, capacity int64
}

type dsfSlot struct {
	class int
	size  int64
}

type dsfClass struct {
	pqueue                  queue
	target, buffer, service int64
}

func newDSF(s *settings, segmented bool) discipline {
	d := &dsf{}
	var below int64
	for _, target := range s.list("targets", "10ms,50ms,100ms,200ms") {
		d.classes = append(d.classes, dsfClass{target: target})
		d.segments = append(d.segments, segment{capacity: target - below})
		below = target
	}
	if !segmented {
		d.segments = []segment{{capacity: below}}
	} else {
		d.whole = s.flag("whole_slots", false)
	}
	return d
}

func (d *dsf) slotCount() int64 { return d.slots }

func (d *dsf) arrive(l *link, p packet) {
	c := &d.classes[p.class]
	for i := range min(p.class+1, len(d.segments)) {
		if s := &d.segments[i]; s.bytes < s.capacity && (!d.whole || s.bytes+p.length <= s.capacity) {
			s.push(dsfSlot{p.class, p.length})
			s.bytes += p.length
			c.buffer += p.length
			d.slots++
			break
		}
	}
	if p.length > c.buffer {
		l.drop(p, noSlot)
		return
	}
	for c.pqueue.bytes+p.length > c.buffer {
		l.drop(c.pqueue.pop(), displaced)
	}
	p.stamp = l.now + c.target
	c.pqueue.push(p)
}

func (d *dsf) serve(l *link) {
	for {
		for c := d.serving; c != nil && c.service >= 0 && c.pqueue.n > 0; {
			p := c.pqueue.pop()
			if l.now < p.stamp {
				c.service -= p.length
				l.send(p)
				return
			}
			l.drop(p, late)
		}
		if d.serving = d.nextSlot(); d.serving == nil {
			return
		}
	}
}

// nextSlot is lines 1-5. It returns the class that it credited, or nil.
func (d *dsf) nextSlot() *dsfClass {
	for i := range d.segments {
		if s := &d.segments[i]; s.n > 0 {
			slot := s.pop()
			s.bytes -= slot.size
			d.slots--
			c := &d.classes[slot.class]
			c.buffer -= slot.size
			c.service = min(c.service+slot.size, math.MaxInt32)
			return c
		}
	}
	return nil
}
