package reference

// pifo is a list in the order of rank.
type pifo struct {
	limit   int64
	waiting queue
}

func newPIFO(s *settings) discipline { return &pifo{limit: s.count("limit", 1000)} }

func (d *pifo) arrive(l *link, p packet) {
	p.stamp = p.rank
	if d.waiting.insertByStamp(p); l.queued > d.limit {
		l.drop(d.waiting.remove(d.waiting.n-1), overflow)
	}
}

func (d *pifo) serve(l *link) { d.waiting.sendHead(l) }

// spPIFO is Algorithm 1 of its paper.
type spPIFO struct {
	limit  int64
	queues []queue
	bounds []int64
}

func newSPPIFO(s *settings) discipline {
	n := s.count("queues", 8)
	return &spPIFO{limit: s.count("limit", 125), queues: make([]queue, n), bounds: make([]int64, n)}
}

func (d *spPIFO) arrive(l *link, p packet) {
	i := len(d.queues) - 1
	for i > 0 && p.rank < d.bounds[i] {
		i--
	}
	if cost := d.bounds[i] - p.rank; cost > 0 {
		for j := 1; j < len(d.bounds); j++ {
			d.bounds[j] -= cost
		}
	}
	if d.bounds[i] = p.rank; int64(d.queues[i].n) < d.limit {
		d.queues[i].push(p)
	} else {
		l.drop(p, overflow)
	}
}

func (d *spPIFO) serve(l *link) {
	for i := range d.queues {
		if d.queues[i].n > 0 {
			d.queues[i].sendHead(l)
			return
		}
	}
}
