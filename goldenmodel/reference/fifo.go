package reference

// The drop-tail disciplines measure their real backlog, where the library's use the
// virtual queue.

type fifo struct {
	buffer  int64
	waiting queue
}

func newFIFO(s *settings) discipline { return &fifo{buffer: s.ticks("buffer", "100ms")} }

func (f *fifo) arrive(l *link, p packet) {
	if l.inService()+f.waiting.bytes < f.buffer {
		f.waiting.push(p)
	} else {
		l.drop(p, overflow)
	}
}

func (f *fifo) serve(l *link) { f.waiting.sendHead(l) }

// threshold is the ABE thesis's section 3.1.
type threshold struct {
	fifo
	greenDelay int64
}

func newThreshold(s *settings) discipline {
	buffer := s.ticks("buffer", "100ms")
	return &threshold{fifo{buffer: buffer}, s.size("green_delay", buffer*3/10)}
}

func (t *threshold) arrive(l *link, p packet) {
	if p.class == green && l.inService()+t.waiting.bytes >= t.greenDelay {
		l.drop(p, greenTest)
	} else {
		t.fifo.arrive(l, p)
	}
}

type priority struct {
	buffer, bytes int64
	waiting       []queue
}

func newPriority(s *settings) discipline {
	return &priority{buffer: s.ticks("buffer", "100ms"), waiting: make([]queue, s.count("classes", 4))}
}

func (d *priority) arrive(l *link, p packet) {
	if l.inService()+d.bytes < d.buffer {
		d.bytes += p.length
		d.waiting[p.class].push(p)
	} else {
		l.drop(p, overflow)
	}
}

func (d *priority) serve(l *link) {
	for i := range d.waiting {
		if d.waiting[i].n > 0 {
			p := d.waiting[i].pop()
			d.bytes -= p.length
			l.send(p)
			return
		}
	}
}
