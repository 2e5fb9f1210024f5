package reference

import "math/big"

// codel is section 5 of RFC 8289.
type codel struct {
	target, interval, maxPacket, limit int64
	spacing                            [256]int64 // interval / sqrt(count), rounded down
	waiting                            queue

	firstAboveTime, dropNext int64
	count, lastCount         int64
	dropping                 bool
}

const maxCoDelCount = 1<<20 - 1

func newCoDel(s *settings) discipline {
	c := &codel{
		target: s.ticks("target", "5ms"), interval: s.ticks("interval", "100ms"),
		maxPacket: s.ticks("max_packet", "1514B"), limit: s.count("limit", 1000),
	}
	for n := int64(1); n < int64(len(c.spacing)); n++ {
		x := big.NewInt(c.interval)
		c.spacing[n] = x.Sqrt(x.Div(x.Mul(x, x), big.NewInt(n))).Int64()
	}
	return c
}

// controlLaw keeps the top seven or eight bits of a large count, as the library does.
func (c *codel) controlLaw(t int64) int64 {
	count, halvings := c.count, 0
	for ; count >= int64(len(c.spacing)); count /= 4 {
		halvings++
	}
	return t + c.spacing[count]>>halvings
}

func (c *codel) arrive(l *link, p packet) {
	if l.queued > c.limit {
		l.drop(p, overflow)
	} else {
		c.waiting.push(p)
	}
}

func (c *codel) dodequeue(now int64) (p packet, okToDrop bool) {
	p = c.waiting.pop()
	switch {
	case now-p.arrival < c.target || c.waiting.bytes <= c.maxPacket:
		c.firstAboveTime = 0
	case c.firstAboveTime == 0:
		c.firstAboveTime = now + c.interval
	default:
		okToDrop = now >= c.firstAboveTime
	}
	return p, okToDrop
}

func (c *codel) serve(l *link) {
	if c.waiting.n == 0 {
		c.firstAboveTime, c.dropping = 0, false
		return
	}
	p, okToDrop := c.dodequeue(l.now)
	if c.dropping {
		for c.dropping = okToDrop; c.dropping && l.now >= c.dropNext; {
			l.drop(p, standingQueue)
			c.count = min(c.count+1, maxCoDelCount)
			if p, c.dropping = c.dodequeue(l.now); c.dropping {
				c.dropNext = c.controlLaw(c.dropNext)
			}
		}
	} else if okToDrop {
		l.drop(p, standingQueue)
		p, _ = c.dodequeue(l.now)
		c.dropping = true
		delta := c.count - c.lastCount
		if c.count = 1; delta > 1 && l.now-c.dropNext < 16*c.interval {
			c.count = delta
		}
		c.dropNext, c.lastCount = c.controlLaw(l.now), c.count
	}
	l.send(p)
}
