package reference

// The disciplines of the Rolling Priority paper. Each bounds its queue in packets, and
// the link's count of them has the arrival in it.

// rollingPriority is section 4.1.
type rollingPriority struct {
	limit, epoch int64
	phases       []int64
	waiting      []queue
}

func newRollingPriority(s *settings) discipline {
	phases := s.list("phases", "0ms,25ms,50ms,75ms")
	return &rollingPriority{s.count("limit", 5), s.ticks("epoch", "100ms"), phases, make([]queue, len(phases))}
}

// extremes returns the backlogged connections of highest and lowest priority.
func (r *rollingPriority) extremes(now int64) (highest, lowest *queue) {
	oldest, youngest := int64(-1), r.epoch
	for c := range r.waiting {
		if r.waiting[c].n == 0 {
			continue
		}
		age := (now - r.phases[c]) % r.epoch
		if age < 0 {
			age += r.epoch
		}
		if age > oldest {
			oldest, highest = age, &r.waiting[c]
		}
		if age <= youngest {
			youngest, lowest = age, &r.waiting[c]
		}
	}
	return highest, lowest
}

func (r *rollingPriority) arrive(l *link, p packet) {
	r.waiting[p.class].push(p)
	if l.queued > r.limit {
		_, q := r.extremes(l.now)
		l.drop(q.remove(q.n-1), lowestPriority)
	}
}

func (r *rollingPriority) serve(l *link) {
	if q, _ := r.extremes(l.now); q != nil {
		l.send(q.pop())
	}
}

// rollingByFlow is section 4.2, with one queue in the order of arrival. A packet's stamp is
// when the last init packet of its connection came.
type rollingByFlow struct {
	limit, epoch, flows int64
	initialised         map[int64]int64
	waiting             queue
}

const initClass = 0

func newRollingByFlow(s *settings) discipline {
	return &rollingByFlow{limit: s.count("limit", 5), epoch: s.ticks("epoch", "100ms"), flows: s.count("flows", 1024), initialised: map[int64]int64{}}
}

// extremes returns the positions of the packets of highest and lowest priority.
func (r *rollingByFlow) extremes(now int64) (highest, lowest int) {
	priority := func(i int) int64 {
		if p := r.waiting.at(i); p.class != initClass {
			return (now - p.stamp) % r.epoch
		}
		return r.epoch
	}
	for i := range r.waiting.n {
		if priority(i) > priority(highest) {
			highest = i
		}
		if priority(i) <= priority(lowest) {
			lowest = i
		}
	}
	return highest, lowest
}

func (r *rollingByFlow) arrive(l *link, p packet) {
	if p.class == initClass {
		r.initialised[p.flow%r.flows] = l.now
	}
	p.stamp = r.initialised[p.flow%r.flows]
	if r.waiting.push(p); l.queued <= r.limit {
		return
	}
	_, lowest := r.extremes(l.now)
	if victim := r.waiting.remove(lowest); victim.class == initClass {
		l.drop(victim, overflow)
	} else {
		l.drop(victim, lowestPriority)
	}
}

func (r *rollingByFlow) serve(l *link) {
	if highest, _ := r.extremes(l.now); r.waiting.n > 0 {
		l.send(r.waiting.remove(highest))
	}
}

// randomDrop is FCFS/RD.
type randomDrop struct {
	limit   int64
	waiting queue
}

func newRandomDrop(s *settings) discipline { return &randomDrop{limit: s.count("limit", 5)} }

func (r *randomDrop) arrive(l *link, p packet) {
	r.waiting.push(p)
	if l.queued > r.limit {
		l.drop(r.waiting.remove(int(l.draw(24)*l.queued>>24)), drawn)
	}
}

func (r *randomDrop) serve(l *link) { r.waiting.sendHead(l) }

// fairQueue is BCFQ (section 8.2), with self-clocked finish tags as stamps.
type fairQueue struct {
	limit, virtualTime int64
	waiting            []queue
}

func newFairQueue(s *settings) discipline {
	return &fairQueue{limit: s.count("limit", 5), waiting: make([]queue, s.count("classes", 4))}
}

func (f *fairQueue) arrive(l *link, p packet) {
	if l.queued > f.limit {
		l.drop(p, overflow)
		return
	}
	q, start := &f.waiting[p.class], f.virtualTime
	if q.n > 0 {
		start = q.at(q.n - 1).stamp
	}
	p.stamp = start + p.length
	q.push(p)
}

func (f *fairQueue) serve(l *link) {
	if q := leastStamp(f.waiting); q != nil {
		f.virtualTime = q.at(0).stamp
		l.send(q.pop())
	}
}
