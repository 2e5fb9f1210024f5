package reference

import "math"

// ddf is Delay Differentiated FIFO, as sections 4 and 6 of its paper describe it.
type ddf struct {
	virtual               virtualQueue
	conserving, exception bool
	classes               []ddfClass
	waiting               []queue // stamped with their service times
}

type ddfClass struct {
	target, x int64
	unused    ring[ddfSlot]
	bytes     int64 // of the unused slots
}

type ddfSlot struct{ time, size int64 }

func newDDF(s *settings) discipline {
	d := &ddf{
		virtual:    virtualQueue{buffer: s.ticks("buffer", "100ms")},
		conserving: s.flag("conserving", false), exception: s.flag("exception", true),
	}
	for _, target := range s.list("targets", "10ms,100ms") {
		d.classes = append(d.classes, ddfClass{target: target, x: math.MinInt64})
	}
	d.waiting = make([]queue, len(d.classes))
	return d
}

func (d *ddf) slotCount() (n int64) {
	for i := range d.classes {
		n += int64(d.classes[i].unused.n)
	}
	return n
}

func (c *ddfClass) expire(now int64) {
	for c.unused.n > 0 && c.unused.at(0).time < now {
		c.bytes -= c.unused.pop().size
	}
}

func (c *ddfClass) take(length int64) {
	c.bytes -= length
	for length > 0 {
		slot := c.unused.at(0)
		taken := min(length, slot.size)
		slot.time, slot.size, length = slot.time+taken, slot.size-taken, length-taken
		if slot.size == 0 {
			c.unused.pop()
		}
	}
}

func (d *ddf) arrive(l *link, p packet) {
	c, waiting := &d.classes[p.class], &d.waiting[p.class]
	fitted := d.virtual.offer(p)
	if fitted {
		c.unused.push(ddfSlot{d.virtual.finish - p.length, p.length})
		c.bytes += p.length
	}
	c.expire(l.now)
	if c.bytes >= p.length && c.unused.at(0).time <= l.now+c.target {
		p.stamp = c.unused.at(0).time
		waiting.push(p)
		c.take(p.length)
		return
	}
	c.x = max(c.x, l.now-d.virtual.buffer)
	switch {
	case d.exception && fitted && waiting.n == 0 && l.now > c.x:
		c.unused.n-- // take back the slot
		c.bytes -= p.length
		c.x += c.target
		p.stamp = l.now
		waiting.push(p)
	case fitted:
		l.drop(p, noSlot)
	default:
		l.drop(p, overflow)
	}
}

func (d *ddf) serve(l *link) {
	for i := range d.classes {
		d.classes[i].expire(l.now)
	}
	switch q := leastStamp(d.waiting); {
	case q == nil:
	case d.conserving || q.at(0).stamp <= l.now:
		l.send(q.pop())
	default:
		l.due = q.at(0).stamp
	}
}
