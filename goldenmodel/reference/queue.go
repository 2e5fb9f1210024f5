package reference

// ring is a queue that grows as needed.
type ring[T any] struct {
	items    []T // its length is a power of two
	first, n int
}

// at returns the i-th oldest item.
func (r *ring[T]) at(i int) *T { return &r.items[(r.first+i)&(len(r.items)-1)] }

func (r *ring[T]) push(item T) {
	if r.n == len(r.items) {
		grown := make([]T, max(2*r.n, 16))
		copy(grown[copy(grown, r.items[r.first:]):], r.items[:r.first])
		r.items, r.first = grown, 0
	}
	r.n++
	*r.at(r.n - 1) = item
}

func (r *ring[T]) pop() T {
	item := *r.at(0)
	r.first = (r.first + 1) & (len(r.items) - 1)
	r.n--
	return item
}

// queue holds packets and knows their bytes.
type queue struct {
	ring[packet]
	bytes int64
}

func (q *queue) push(p packet) {
	q.ring.push(p)
	q.bytes += p.length
}

func (q *queue) pop() packet {
	p := q.ring.pop()
	q.bytes -= p.length
	return p
}

// insert makes p the i-th oldest.
func (q *queue) insert(i int, p packet) {
	q.push(p)
	for j := q.n - 1; j > i; j-- {
		*q.at(j) = *q.at(j - 1)
	}
	*q.at(i) = p
}

// insertByStamp puts p behind every packet whose stamp is no greater.
func (q *queue) insertByStamp(p packet) {
	i := q.n
	for i > 0 && q.at(i-1).stamp > p.stamp {
		i--
	}
	q.insert(i, p)
}

// remove takes the i-th oldest.
func (q *queue) remove(i int) packet {
	p := *q.at(i)
	for q.n--; i < q.n; i++ {
		*q.at(i) = *q.at(i + 1)
	}
	q.bytes -= p.length
	return p
}

// sendHead sends the oldest packet, if there is one.
func (q *queue) sendHead(l *link) {
	if q.n > 0 {
		l.send(q.pop())
	}
}

// leastStamp returns the first of the queues whose heads have the least stamp, or nil.
func leastStamp(queues []queue) *queue {
	var best *queue
	for i := range queues {
		if q := &queues[i]; q.n > 0 && (best == nil || q.at(0).stamp < best.at(0).stamp) {
			best = q
		}
	}
	return best
}

// virtualQueue is what a drop-tail FIFO would do with the same arrivals.
type virtualQueue struct{ buffer, finish int64 }

func (v *virtualQueue) backlog(now int64) int64 { return max(v.finish-now, 0) }

func (v *virtualQueue) fits(now int64) bool { return v.backlog(now) < v.buffer }

// offer queues an arrival's duplicate, if it fits.
func (v *virtualQueue) offer(p packet) bool {
	if !v.fits(p.arrival) {
		return false
	}
	v.finish = max(v.finish, p.arrival) + p.length
	return true
}
