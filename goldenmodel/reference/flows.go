package reference

// drr is Figure 4 of Shreedhar and Varghese, one packet at a time.
type drr struct {
	quantum, limit int64
	buckets        []drrBucket
	active         ring[*drrBucket]
}

type drrBucket struct {
	queue
	deficit int64
}

func newDRR(s *settings) discipline {
	return &drr{quantum: s.ticks("quantum", "1514B"), limit: s.count("limit", 1000), buckets: make([]drrBucket, s.count("flows", 1024))}
}

func (d *drr) arrive(l *link, p packet) {
	if l.queued > d.limit {
		l.drop(p, overflow)
		return
	}
	b := &d.buckets[p.flow%int64(len(d.buckets))]
	if b.n == 0 {
		b.deficit = d.quantum
		d.active.push(b)
	}
	b.push(p)
}

func (d *drr) serve(l *link) {
	for d.active.n > 0 {
		b := *d.active.at(0)
		if length := b.at(0).length; length <= b.deficit {
			b.deficit -= length
			if l.send(b.pop()); b.n == 0 {
				d.active.pop()
			}
			return
		}
		b.deficit += d.quantum
		d.active.push(d.active.pop())
	}
}

// stfq is start-time fair queueing. A packet's stamp is its start tag.
type stfq struct {
	limit, virtualTime int64
	weights, finish    []int64
	waiting            queue
}

func newSTFQ(s *settings) discipline {
	return &stfq{limit: s.count("limit", 1000), weights: s.list("weights", "1"), finish: make([]int64, s.count("flows", 1024))}
}

func (d *stfq) arrive(l *link, p packet) {
	if l.queued > d.limit {
		l.drop(p, overflow)
		return
	}
	finish := &d.finish[p.flow%int64(len(d.finish))]
	p.stamp = max(d.virtualTime, *finish)
	*finish = p.stamp + 256*p.length/d.weights[p.class]
	d.waiting.insertByStamp(p)
}

func (d *stfq) serve(l *link) {
	if d.waiting.n > 0 {
		d.virtualTime = d.waiting.at(0).stamp
		d.waiting.sendHead(l)
	}
}

// fqCoDel is section 4 of RFC 8290, with the library's running choice of the fattest queue.
type fqCoDel struct {
	*codelParams
	quantum, limit     int64
	flows              []flowQueue
	newFlows, oldFlows ring[*flowQueue]
	fattest            *flowQueue
}

type flowQueue struct {
	codelQueue
	credits int64
	active  bool
}

func newFQCoDel(s *settings) discipline {
	d := &fqCoDel{
		codelParams: newCoDelParams(s, true), quantum: s.ticks("quantum", "1514B"),
		limit: s.count("limit", 10240), flows: make([]flowQueue, s.count("flows", 1024)),
	}
	for i := range d.flows {
		d.flows[i].codelParams = d.codelParams
	}
	d.fattest = &d.flows[0]
	return d
}

func (d *fqCoDel) arrive(l *link, p packet) {
	f := &d.flows[p.flow%int64(len(d.flows))]
	if f.waiting.push(p); !f.active {
		f.active, f.credits = true, d.quantum
		d.newFlows.push(f)
	}
	if f.waiting.bytes > d.fattest.waiting.bytes {
		d.fattest = f
	}
	if l.queued > d.limit {
		for range min((d.fattest.waiting.n+1)/2, 64) {
			l.drop(d.fattest.waiting.pop(), overflow)
		}
	}
}

func (d *fqCoDel) serve(l *link) {
	for d.newFlows.n+d.oldFlows.n > 0 {
		list := &d.newFlows
		if list.n == 0 {
			list = &d.oldFlows
		}
		f := *list.at(0)
		if f.credits <= 0 {
			f.credits += d.quantum
			d.oldFlows.push(list.pop())
			continue
		}
		if p, found := f.dequeue(l); found {
			f.credits -= p.length
			l.send(p)
			return
		}
		if list.pop(); list == &d.newFlows {
			d.oldFlows.push(f)
		} else {
			f.active = false
		}
	}
}
