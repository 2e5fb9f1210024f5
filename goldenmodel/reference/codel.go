package reference

import "math/big"

// codelParams are what all of a discipline's CoDel queues share.
type codelParams struct {
	marking
	target, interval, maxPacket int64
	spacing                     [256]int64 // interval / sqrt(count), rounded down
}

func newCoDelParams(s *settings, ecn bool) *codelParams {
	c := &codelParams{
		marking: marking(s.flag("ecn", ecn)),
		target:  s.ticks("target", "5ms"), interval: s.ticks("interval", "100ms"), maxPacket: s.ticks("max_packet", "1514B"),
	}
	for n := int64(1); n < int64(len(c.spacing)); n++ {
		x := big.NewInt(c.interval)
		c.spacing[n] = x.Sqrt(x.Div(x.Mul(x, x), big.NewInt(n))).Int64()
	}
	return c
}

// codelQueue is section 5 of RFC 8289.
type codelQueue struct {
	*codelParams
	waiting queue

	firstAboveTime, dropNext int64
	count, lastCount         int64
	dropping                 bool
}

const maxCoDelCount = 1<<20 - 1

// controlLaw keeps the top seven or eight bits of a large count, as the library does.
func (c *codelQueue) controlLaw(t int64) int64 {
	count, halvings := c.count, 0
	for ; count >= int64(len(c.spacing)); count /= 4 {
		halvings++
	}
	return t + c.spacing[count]>>halvings
}

func (c *codelQueue) dodequeue(now int64) (p packet, okToDrop bool) {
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

// dequeue returns the packet to send, unless the queue is empty.
func (c *codelQueue) dequeue(l *link) (p packet, found bool) {
	if c.waiting.n == 0 {
		c.firstAboveTime, c.dropping = 0, false
		return p, false
	}
	p, okToDrop := c.dodequeue(l.now)
	if c.dropping {
		for c.dropping = okToDrop; c.dropping && l.now >= c.dropNext; {
			c.count = min(c.count+1, maxCoDelCount)
			if c.mark(&p) {
				c.dropNext = c.controlLaw(c.dropNext)
				break
			}
			l.drop(p, standingQueue)
			if p, c.dropping = c.dodequeue(l.now); c.dropping {
				c.dropNext = c.controlLaw(c.dropNext)
			}
		}
	} else if okToDrop {
		if !c.mark(&p) {
			l.drop(p, standingQueue)
			p, _ = c.dodequeue(l.now)
		}
		c.dropping = true
		delta := c.count - c.lastCount
		if c.count = 1; delta > 1 && l.now-c.dropNext < 16*c.interval {
			c.count = delta
		}
		c.dropNext, c.lastCount = c.controlLaw(l.now), c.count
	}
	return p, true
}

// codel is one such queue, with a limit.
type codel struct {
	codelQueue
	limit int64
}

func newCoDel(s *settings) discipline {
	return &codel{codelQueue{codelParams: newCoDelParams(s, false)}, s.count("limit", 1000)}
}

func (c *codel) arrive(l *link, p packet) {
	if l.queued > c.limit {
		l.drop(p, overflow)
	} else {
		c.waiting.push(p)
	}
}

func (c *codel) serve(l *link) {
	if p, found := c.dequeue(l); found {
		l.send(p)
	}
}
