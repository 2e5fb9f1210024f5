package reference

// The colours of Hurley's thesis on Alternative Best Effort.
const (
	green = 0
	blue  = 1
)

// duplicates is what all kinds of DSD do first with an arrival. Stamps are deadlines.
type duplicates struct {
	virtual     virtualQueue
	d           int64
	virtualTest bool
	red         *red // on the virtual queue, if not nil
}

func newDuplicates(s *settings, withRED bool) duplicates {
	buffer := s.ticks("buffer", "200ms")
	d := duplicates{virtual: virtualQueue{buffer: buffer}, d: s.size("green_delay", buffer/2), virtualTest: true}
	if withRED {
		d.red, _ = newRED(s, buffer)
	} else {
		d.virtualTest = s.flag("virtual_test", true)
	}
	return d
}

// duplicate gives p its deadline, or drops it and returns false.
func (d *duplicates) duplicate(l *link, p *packet) bool {
	if d.red != nil {
		d.red.sample(l.now, d.virtual.finish)
		if d.virtual.fits(l.now) && d.red.drops(l, d.red.peak) {
			l.drop(*p, early)
			return false
		}
	}
	if !d.virtual.offer(*p) && (p.class == blue || d.virtualTest) {
		l.drop(*p, overflow)
		return false
	}
	if p.stamp = d.virtual.finish; p.class == green {
		p.stamp = l.now + d.d
	}
	return true
}

// dueQueue is a queue that can total the packets at its front whose stamps are within
// a horizon. The horizon never falls, so the search goes on from where it stopped.
type dueQueue struct {
	queue
	due      int
	dueBytes int64
}

func (q *dueQueue) bytesDue(horizon int64) int64 {
	for ; q.due < q.n && q.at(q.due).stamp <= horizon; q.due++ {
		q.dueBytes += q.at(q.due).length
	}
	return q.dueBytes
}

func (q *dueQueue) pop() packet {
	p := q.queue.pop()
	if q.due > 0 {
		q.due--
		q.dueBytes -= p.length
	}
	return p
}

// dsd is Table 3.1 of the thesis, which has no holding queue.
type dsd struct {
	duplicates
	g      int64
	greens queue
	blues  dueQueue
}

func newDSD(s *settings, withRED bool) discipline {
	return &dsd{duplicates: newDuplicates(s, withRED), g: outOf65536(s.real("bias", "1"))}
}

func (d *dsd) arrive(l *link, p packet) {
	switch {
	case !d.duplicate(l, &p):
	case p.class == blue:
		d.blues.push(p)
	case l.inService()+d.greens.bytes+d.blues.bytesDue(l.now+d.d)+p.length > d.d:
		l.drop(p, greenTest)
	default:
		d.greens.push(p)
	}
}

func (d *dsd) serve(l *link) {
	for d.greens.n > 0 && d.greens.at(0).stamp-d.greens.at(0).length < l.now {
		l.drop(d.greens.pop(), stale)
	}
	switch {
	case d.blues.n == 0:
		d.greens.sendHead(l)
	case d.greens.n == 0 || !canWait(d.blues.at(0), d.greens.at(0), l.now):
		l.send(d.blues.pop())
	case !canWait(d.greens.at(0), d.blues.at(0), l.now) || l.draw(16) < d.g:
		l.send(d.greens.pop())
	default:
		l.send(d.blues.pop())
	}
}

// canWait is Definition 3.3.2, for a packet p that would otherwise begin at start.
func canWait(p, given *packet, start int64) bool { return p.stamp-p.length >= start+given.length }
