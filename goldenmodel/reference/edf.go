package reference

// edf is Table 7.1 of the ABE thesis. Stamps are deadlines.
type edf struct {
	buffer, d, offset, greenPeak int64
	red                          *red
	greens                       queue
	blues                        dueQueue

	// The virtual system decides nothing, but it takes its turn at the random numbers.
	virtual    virtualQueue
	virtualRED red
}

func newEDF(s *settings) discipline {
	buffer := s.ticks("buffer", "96ms")
	r, peak := newRED(s, buffer)
	return &edf{
		buffer: buffer, d: s.size("green_delay", buffer*11/60), offset: s.ticks("offset", "100ms"),
		greenPeak: outOf65536(times(peak, s.real("drop_bias", "4"))),
		red:       r, virtual: virtualQueue{buffer: buffer}, virtualRED: *r,
	}
}

func (e *edf) arrive(l *link, p packet) {
	e.virtualRED.sample(l.now, e.virtual.finish)
	if e.virtual.fits(l.now) && !e.virtualRED.drops(l, e.virtualRED.peak) {
		e.virtual.offer(p)
	}

	backlog := l.inService() + e.greens.bytes + e.blues.bytes
	idleAt := l.free
	if backlog > 0 {
		idleAt = l.now + backlog
	}
	e.red.sample(l.now, idleAt)
	switch {
	case backlog >= e.buffer:
		l.drop(p, overflow)
	case p.class == blue && e.red.drops(l, e.red.peak), p.class == green && e.red.drops(l, e.greenPeak):
		l.drop(p, early)
	case p.class == blue:
		p.stamp = l.now + e.offset
		e.blues.push(p)
	case e.greens.bytes+e.blues.bytesDue(l.now)+p.length > e.d:
		l.drop(p, greenTest)
	default:
		p.stamp = l.now
		e.greens.push(p)
	}
}

func (e *edf) serve(l *link) {
	if e.blues.n > 0 && (e.greens.n == 0 || e.blues.at(0).stamp < e.greens.at(0).stamp) {
		l.send(e.blues.pop())
	} else {
		e.greens.sendHead(l)
	}
}
