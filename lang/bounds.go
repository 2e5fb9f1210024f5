package lang

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// pathCost is the most that any path through some statements adds to a total, for
// each way that it can leave them.
type pathCost struct {
	through, broken int // by their end, and by a break
	peak            int // at any point
}

// unreachable is the cost of a way out that no path takes.
const unreachable = -1 << 30

// costOf follows every path through body from a total of start. A loop's
// iterations go to repeat, which returns the total to assume at the loop's top.
func costOf(body []ir.Stmt, start int, cost func(s ir.Stmt, total int) int, repeat func(l *ir.Loop, gain int) int) pathCost {
	c := pathCost{through: start, broken: unreachable, peak: start}
	for _, s := range body {
		switch s := s.(type) {
		case *ir.If:
			a, b := costOf(s.Then, c.through, cost, repeat), costOf(s.Else, c.through, cost, repeat)
			c = pathCost{max(a.through, b.through), max(c.broken, a.broken, b.broken), max(c.peak, a.peak, b.peak)}
		case *ir.Loop:
			once := costOf(s.Body, c.through, cost, repeat)
			extra := repeat(s, once.through-c.through)
			c.through, c.peak = once.broken+extra, max(c.peak, once.peak+extra)
		case *ir.Break:
			c.broken = max(c.broken, c.through)
		case *ir.Assign, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*ir.Assert:
			c.through = cost(s, c.through)
			c.peak = max(c.peak, c.through)
		default:
			panic(ir.Unhandled(s))
		}
		if ir.Leaves(s) {
			c.through = unreachable
			break
		}
	}
	return c
}

// checkBounds gives each while and loop its bound. Every way back to the top must
// take from a queue that no such way refills.
func (c *compiler) checkBounds(body []ir.Stmt) {
	c.checkTurns(body)
	ir.Walk(body, func(s ir.Stmt) {
		loop, ok := s.(*ir.Loop)
		if !ok || loop.Bound > 0 {
			return
		}
		// A statement is on a way back if charging for it alone gives that way a cost.
		worst := func(cost func(ir.Stmt) int) int {
			add := func(s ir.Stmt, total int) int { return total + cost(s) }
			return costOf(loop.Body, 0, add, func(_ *ir.Loop, gain int) int { return max(gain, 0) }).through
		}
		drained := map[*ir.Queue]bool{}
		progress := func(take ir.Stmt) int {
			q, index := ir.QueueOf(take)
			if growthOf(take, q) >= 0 || worst(func(s ir.Stmt) int { return refills(s, q, index) }) > 0 {
				return 0
			}
			drained[q] = true
			return -1
		}
		if worst(progress) >= 0 {
			c.errorf(loop.Pos, "this loop has no bound: each time round, it must take from a queue that it doesn't refill; or state one with `at most N`, or use `for` with a fixed range")
		}
		loop.Bound = 1
		for q := range drained {
			loop.Bound += c.prog.DepthOf(q)
		}
	})
}

// refills is 1 if s could push to the given queue.
func refills(s ir.Stmt, q *ir.Queue, index *ir.Expr) int {
	push, ok := s.(*ir.Push)
	if !ok || push.Queue != q || push.Index.Range.Hi < index.Range.Lo || index.Range.Hi < push.Index.Range.Lo {
		return 0
	}
	return 1
}

// growthOf is the number of entries that s adds to q's memory.
func growthOf(s ir.Stmt, q *ir.Queue) int {
	if changed, _ := ir.QueueOf(s); changed != q {
		return 0
	}
	switch s.(type) {
	case *ir.Push:
		return 1
	case *ir.Pop, *ir.Take:
		return -1
	case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	return 0
}

// checkGrowth checks that a handler never holds more than allowed new entries in a
// memory, and returns the memories that it can grow.
func (c *compiler) checkGrowth(h *ir.Handler, allowed int) []*ir.Queue {
	var growing []*ir.Queue
	for _, sym := range c.symbols {
		q := sym.queue
		if q == nil || trustsDepth(q) || slices.Contains(growing, q) {
			continue
		}
		rule := "serve can't add an entry to the memory of %s, which could be full; take one from it first, or declare the queues together"
		if allowed > 0 {
			rule = "arrive can add only one entry to the memory of %s, and this could be another"
		}
		cost := func(s ir.Stmt, total int) int {
			if total += growthOf(s, q); total > allowed && growthOf(s, q) > 0 {
				c.errorf(s.Position(), rule, sym.name)
			}
			return total
		}
		repeat := func(l *ir.Loop, gain int) int {
			if gain > 0 {
				c.errorf(l.Pos, "each time round, this loop could add an entry to the memory of %s, which could be full", sym.name)
			}
			return 0
		}
		if costOf(h.Body, 0, cost, repeat).peak > 0 {
			growing = append(growing, q)
		}
	}
	return growing
}
