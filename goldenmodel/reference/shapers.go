package reference

import (
	"fmt"
	"math/big"
)

// classQueues is a drop-tail queue for each class.
type classQueues struct {
	queues []queue
	limit  int
}

func newClassQueues(s *settings, classes int) classQueues {
	return classQueues{make([]queue, classes), int(s.count("limit", 1000))}
}

func (c *classQueues) arrive(l *link, p packet) {
	if q := &c.queues[p.class]; q.n < c.limit {
		q.push(p)
	} else {
		l.drop(p, overflow)
	}
}

// tokens is a bucket that counts in ticks, as Linux's HTB does, and can go into debt.
type tokens struct {
	pace
	depth, level, checked int64
}

func newTokens(share *big.Rat, burst int64) tokens {
	s := paceOf(share)
	return tokens{pace: s, depth: s.time(burst), level: s.time(burst)}
}

// debt is the time until the level is 0, and is negative if it is above that.
func (t *tokens) debt(now int64) int64 { return -(t.level + now - t.checked) }

func (t *tokens) charge(now, length int64) {
	t.level, t.checked = min(-t.debt(now), t.depth)-t.time(length), now
}

// htb is a parent and its leaves.
type htb struct {
	classQueues
	parent      tokens
	leaves      []htbLeaf
	virtualTime int64
}

type htbLeaf struct {
	rate, ceil tokens
	finish     int64 // the virtual time at which what it has borrowed ends
	used       bool  // it has sent at its own rate
}

func newHTB(s *settings) discipline {
	total, burst := s.share("total_rate", big.NewRat(1, 1)), s.ticks("burst", "1600B")
	tenths := func(n int64) *big.Rat { return times(total, big.NewRat(n, 10)) }
	rates, ceilings := s.shares("rates", tenths(5), tenths(3), tenths(2)), s.shares("ceilings", total, total, tenths(5))
	d := &htb{classQueues: newClassQueues(s, len(rates)), parent: newTokens(total, burst)}
	for c := range min(len(rates), len(ceilings)) {
		d.leaves = append(d.leaves, htbLeaf{rate: newTokens(rates[c], burst), ceil: newTokens(ceilings[c], burst)})
	}
	return d
}

func (d *htb) serve(l *link) {
	// Of the leaves that can send, the one longest out of debt; of those that may borrow, the least start.
	sender, borrower := choice{class: -1}, choice{class: -1}
	for c := range d.leaves {
		leaf := &d.leaves[c]
		if d.queues[c].n == 0 {
			continue
		}
		own, lent, ceiling := leaf.rate.debt(l.now), d.parent.debt(l.now), leaf.ceil.debt(l.now)
		switch wait := max(ceiling, min(own, lent)); {
		case wait > 0:
			l.due = min(l.due, l.now+wait)
		case !leaf.used:
			sender.consider(c, -never)
		case own <= 0:
			sender.consider(c, own)
		default:
			borrower.consider(c, max(leaf.finish, d.virtualTime))
		}
	}
	c := sender.class
	if c < 0 {
		if c = borrower.class; c < 0 {
			return
		}
	}
	leaf, p := &d.leaves[c], d.queues[c].pop()
	if c == sender.class {
		leaf.used = true
		leaf.rate.charge(l.now, p.length)
	} else {
		d.virtualTime, leaf.finish = borrower.key, borrower.key+leaf.rate.time(p.length)
	}
	leaf.ceil.charge(l.now, p.length)
	d.parent.charge(l.now, p.length)
	l.send(p)
}

// choice is the first class with the least key, or -1.
type choice struct {
	class int
	key   int64
}

func (c *choice) consider(class int, key int64) {
	if c.class < 0 || key < c.key {
		*c = choice{class, key}
	}
}

// cbs is 8.6.8.2 of IEEE 802.1Q. Credit counts the ticks that it takes to gather at the idle slope.
type cbs struct {
	classQueues
	slopes  []pace
	credits []int64
	checked int64 // when the credits were brought up to date
	sender  int   // the class of the last frame
}

func newCBS(s *settings) discipline {
	d := &cbs{sender: -1}
	for _, share := range s.shares("idle_slopes", big.NewRat(1, 2), big.NewRat(1, 4), big.NewRat(1, 1)) {
		d.slopes, d.credits = append(d.slopes, paceOf(share)), append(d.credits, 0)
	}
	d.classQueues = newClassQueues(s, len(d.slopes))
	return d
}

func (d *cbs) gather(l *link) {
	for c := range d.credits {
		d.credits[c] += l.now - d.checked
		if transmitting := c == d.sender && l.now <= l.free; d.queues[c].n == 0 && !transmitting {
			d.credits[c] = min(d.credits[c], 0)
		}
	}
	d.checked = l.now
}

func (d *cbs) arrive(l *link, p packet) {
	d.gather(l)
	d.classQueues.arrive(l, p)
}

func (d *cbs) serve(l *link) {
	d.gather(l)
	for c := range d.queues {
		if d.queues[c].n == 0 {
			continue
		}
		if d.credits[c] >= 0 {
			p := d.queues[c].pop()
			d.credits[c], d.sender = d.credits[c]-d.slopes[c].time(p.length), c
			l.send(p)
			return
		}
		l.due = min(l.due, l.now-d.credits[c])
	}
}

// tas is 8.6.8.4 of IEEE 802.1Q, for one window of each class in a cycle.
type tas struct {
	classQueues
	cycle          int64
	opens, windows []int64
}

func newTAS(s *settings) discipline {
	cycle := s.ticks("cycle", "10ms")
	d := &tas{
		cycle: cycle, opens: s.list("opens", fmt.Sprintf("0,%d,%d", cycle/5, cycle/2)),
		windows: s.list("windows", fmt.Sprintf("%d,%d,%d", cycle/5, cycle*3/10, cycle/2)),
	}
	d.classQueues = newClassQueues(s, len(d.opens))
	return d
}

func (d *tas) arrive(l *link, p packet) {
	if window := d.windows[p.class]; window < d.cycle && p.length > window {
		l.drop(p, tooLong)
	} else {
		d.classQueues.arrive(l, p)
	}
}

func (d *tas) serve(l *link) {
	for c := range d.queues {
		if d.queues[c].n == 0 {
			continue
		}
		opened := l.now - (l.now+d.cycle-d.opens[c])%d.cycle
		if d.windows[c] == d.cycle || l.now+d.queues[c].at(0).length <= opened+d.windows[c] {
			d.queues[c].sendHead(l)
			return
		}
		l.due = min(l.due, opened+d.cycle)
	}
}
