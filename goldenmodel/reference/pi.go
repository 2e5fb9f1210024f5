package reference

import "math/big"

// certain is a probability of 1 in a controller.
const certain = 1 << 32

// controller is the proportional-integral law, in the library's fixed point.
type controller struct {
	target, tUpdate int64
	alpha, beta     int64 // for each tick, in 2^44ths
	oldDelay        int64
}

func newController(s *settings, alpha, beta string) controller {
	tick := new(big.Rat).Quo(big.NewRat(8, 1), s.rate)
	return controller{
		target: s.ticks("target", "15ms"), tUpdate: s.ticks("update", "15ms"),
		alpha: scaled(times(s.real("alpha", alpha), tick), 44), beta: scaled(times(s.real("beta", beta), tick), 44),
	}
}

func (c *controller) period() int64 { return c.tUpdate }

// sample returns the change of probability that a delay calls for.
func (c *controller) sample(delay int64) int64 {
	delay = min(delay, 1<<30-1)
	change := c.alpha*(delay-c.target) + c.beta*(delay-c.oldDelay)
	c.oldDelay = delay
	return change >> 12
}

// pie is Appendix A of RFC 8033, with its sections 5.1 and 5.5.
type pie struct {
	controller
	marking
	maxBurst, meanPacket, limit int64
	waiting                     queue
	dropProb, burstAllowance    int64
}

func newPIE(s *settings) discipline {
	return &pie{
		controller: newController(s, "0.125", "1.25"), marking: marking(s.flag("ecn", true)),
		maxBurst: s.ticks("max_burst", "150ms"), meanPacket: s.ticks("mean_packet", "1000B"), limit: s.count("limit", 1000),
	}
}

func (d *pie) probability() float64 { return float64(d.dropProb) / certain }

func (d *pie) update(int64) bool {
	idle, wasActive := d.waiting.bytes == 0 && d.oldDelay == 0, d.dropProb > 0 || d.burstAllowance > 0
	p := d.sample(d.waiting.bytes)
	for i, bound := range [...]float64{0.000001, 0.00001, 0.0001, 0.001, 0.01, 0.1} {
		if d.probability() < bound {
			p >>= 11 - 2*i
			break
		}
	}
	if d.probability() >= 0.1 {
		p = min(p, certain/50)
	}
	if d.dropProb = min(max(d.dropProb+p, 0), certain); idle {
		d.dropProb = d.dropProb * 63 / 64
	}
	d.burstAllowance = max(d.burstAllowance-d.tUpdate, 0)
	return !idle || wasActive
}

func (d *pie) dropEarly(l *link) bool {
	if 2*d.oldDelay < d.target && d.probability() < 0.2 || d.waiting.bytes <= 2*d.meanPacket {
		return false
	}
	return l.draw(32) < d.dropProb
}

func (d *pie) arrive(l *link, p packet) {
	if d.dropProb == 0 && 2*max(d.waiting.bytes, d.oldDelay) < d.target {
		d.burstAllowance = d.maxBurst
	}
	switch {
	case l.queued > d.limit:
		l.drop(p, overflow)
	case d.burstAllowance == 0 && d.dropEarly(l) && (d.probability() >= 0.1 || !d.mark(&p)):
		l.drop(p, early)
	default:
		d.waiting.push(p)
	}
}

func (d *pie) serve(l *link) { d.waiting.sendHead(l) }

// likely is a likelihood of 1 in dualPI2.
const likely = 1 << 24

// dualPI2 is Appendix A of RFC 9332, with the dequeue that handles overload.
type dualPI2 struct {
	controller
	marking
	k, minTh, rampRange, weight, limit int64

	lq, cq          recurQueue
	pPrime, pCL, pC int64
	run             int64 // of L4S packets, while a classic one waited
}

type recurQueue struct {
	queue
	count int64
}

func (q *recurQueue) recur(likelihood int64) bool {
	if q.count += likelihood; q.count > likely {
		q.count -= likely
		return true
	}
	return false
}

func (q *recurQueue) time(now int64) int64 {
	if q.n == 0 {
		return 0
	}
	return now - q.at(0).arrival
}

func newDualPI2(s *settings) discipline {
	return &dualPI2{
		controller: newController(s, "0.15", "3"), marking: true, k: s.count("coupling", 2),
		minTh: s.ticks("ramp_start", "800us"), rampRange: s.ticks("ramp_range", "400us"),
		weight: s.count("l4s_weight", 15), limit: s.ticks("buffer", "250ms"),
	}
}

func (d *dualPI2) update(now int64) bool {
	active := d.lq.n+d.cq.n > 0 || d.pPrime > 0 || d.oldDelay > 0
	d.pPrime = min(max(d.pPrime+d.sample(max(d.cq.time(now), d.lq.time(now))), 0), certain)
	p := d.pPrime / (certain / likely)
	d.pCL, d.pC = min(d.k*p, likely), p*p/likely
	return active
}

func (d *dualPI2) arrive(l *link, p packet) {
	switch {
	case d.lq.bytes+d.cq.bytes >= d.limit:
		l.drop(p, overflow)
	case p.ecn == ect1 || p.ecn == congestionExperienced:
		d.lq.push(p)
	default:
		d.cq.push(p)
	}
}

func (d *dualPI2) laqm(delay int64) int64 {
	switch {
	case delay >= d.minTh+d.rampRange:
		return likely
	case delay > d.minTh:
		return (delay - d.minTh) * (likely << 12 / d.rampRange) >> 12
	}
	return 0
}

// scheduler is a weighted round robin of packets.
func (d *dualPI2) scheduler() *recurQueue {
	if d.lq.n > 0 && d.cq.n > 0 && d.run < d.weight {
		d.run++
		return &d.lq
	}
	if d.run = 0; d.cq.n == 0 {
		return &d.lq
	}
	return &d.cq
}

func (d *dualPI2) serve(l *link) {
	for d.lq.n+d.cq.n > 0 {
		q := d.scheduler()
		p := q.pop()
		switch {
		case q == &d.lq && d.pCL < likely:
			var native int64
			if q.n > 1 {
				native = d.laqm(l.now - p.arrival)
			}
			if q.recur(max(native, d.pCL)) {
				d.mark(&p)
			}
		case q == &d.lq:
			if q.recur(d.pC) {
				l.drop(p, overload)
				continue
			}
			if q.recur(d.pCL) {
				d.mark(&p)
			}
		case q.recur(d.pC):
			if d.pCL >= likely || !d.mark(&p) {
				l.drop(p, early)
				continue
			}
		}
		l.send(p)
		return
	}
}
