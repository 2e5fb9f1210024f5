package reference

import "math/big"

// The disciplines of the thesis on Queue Length Based Pacing.

// pace is the ticks that 65,536 bytes take at some rate, rounded up.
type pace int64

// paceOf takes a rate as a fraction of the link's.
func paceOf(share *big.Rat) pace {
	if share.Sign() == 0 {
		return 0
	}
	return pace(ceil(new(big.Rat).Quo(big.NewRat(1<<16, 1), share)))
}

func (p pace) time(length int64) int64 { return (length*int64(p) + 1<<16 - 1) >> 16 }

// qlbp is section 3.2.4.
type qlbp struct {
	limit                 int64
	paces                 []pace // by queue length, up to the cutoff
	waiting               queue
	lastStart, lastLength int64
}

func newQLBP(s *settings) discipline {
	low, high := s.share("min_rate", big.NewRat(2, 15)), s.share("max_rate", big.NewRat(2, 3))
	d := &qlbp{limit: s.count("limit", 1000)}
	cutoff := max(s.count("cutoff", 10), 1)
	for q := range cutoff + 1 {
		mu := times(new(big.Rat).Sub(high, low), big.NewRat(q, cutoff))
		d.paces = append(d.paces, paceOf(mu.Add(mu, low)))
	}
	return d
}

func (d *qlbp) arrive(l *link, p packet) {
	if l.queued > d.limit {
		l.drop(p, overflow)
	} else {
		d.waiting.push(p)
	}
}

func (d *qlbp) serve(l *link) {
	q := d.waiting.n
	if q == 0 {
		return
	}
	if q < len(d.paces) {
		if next := d.lastStart + d.paces[q].time(d.lastLength); l.now < next {
			l.due = next
			return
		}
	}
	p := d.waiting.pop()
	d.lastStart, d.lastLength = l.now, p.length
	l.send(p)
}

// bucket is section 1.2.1.1. It counts tokens in the ticks that they take to come.
type bucket struct {
	pace                pace
	burst               int64
	depth, tokens, last int64
}

func newBucket(s *settings) bucket {
	b := bucket{pace: paceOf(s.share("token_rate", big.NewRat(1, 2))), burst: s.ticks("burst", "64kB")}
	b.depth = b.pace.time(b.burst)
	b.tokens = b.depth
	return b
}

func (b *bucket) refill(now int64) { b.tokens, b.last = min(b.tokens+now-b.last, b.depth), now }

type tokenBucket struct {
	bucket
	police  bool
	buffer  int64
	waiting queue
}

func newTokenBucket(s *settings) discipline {
	return &tokenBucket{bucket: newBucket(s), police: s.flag("police", false), buffer: s.ticks("buffer", "100ms")}
}

func (t *tokenBucket) arrive(l *link, p packet) {
	t.refill(l.now)
	switch cost := t.pace.time(p.length); {
	case p.length > t.burst, t.police && cost > t.tokens:
		l.drop(p, noTokens)
	case t.waiting.bytes >= t.buffer:
		l.drop(p, overflow)
	case t.police:
		t.tokens -= cost
		fallthrough
	default:
		t.waiting.push(p)
	}
}

func (t *tokenBucket) serve(l *link) {
	if t.waiting.n > 0 && !t.police {
		t.refill(l.now)
		cost := t.pace.time(t.waiting.at(0).length)
		if cost > t.tokens {
			l.due = l.now + cost - t.tokens
			return
		}
		t.tokens -= cost
	}
	t.waiting.sendHead(l)
}

// policer is a token bucket that may go into debt by one packet.
type policer struct {
	bucket
	waiting queue
}

func newPolicer(s *settings) discipline { return &policer{bucket: newBucket(s)} }

func (d *policer) arrive(l *link, p packet) {
	if d.refill(l.now); d.tokens > 0 {
		d.tokens -= d.pace.time(p.length)
		d.waiting.push(p)
	} else {
		l.drop(p, noTokens)
	}
}

func (d *policer) serve(l *link) { d.waiting.sendHead(l) }

// leakyBucket is section 1.2.1.2.
type leakyBucket struct {
	pace         pace
	buffer, next int64
	waiting      queue
}

func newLeakyBucket(s *settings) discipline {
	return &leakyBucket{pace: paceOf(s.share("leak_rate", big.NewRat(1, 2))), buffer: s.ticks("buffer", "100ms")}
}

func (b *leakyBucket) arrive(l *link, p packet) {
	if b.waiting.bytes >= b.buffer {
		l.drop(p, overflow)
	} else {
		b.waiting.push(p)
	}
}

func (b *leakyBucket) serve(l *link) {
	switch {
	case b.waiting.n == 0:
	case l.now < b.next:
		l.due = b.next
	default:
		p := b.waiting.pop()
		b.next = l.now + b.pace.time(p.length)
		l.send(p)
	}
}
