package lang

import (
	"maps"

	"github.com/qdc/qdc/ir"
)

// flow is what is known about packets on the path in hand.
type flow struct {
	settled map[*record]ir.Pos // where each was pushed, sent or dropped
	dead    bool               // the path has ended
}

// loopFlow is the paths that leave a loop.
type loopFlow struct {
	owned  int // how many packets were in scope at its top
	breaks []flow
}

func (f flow) clone() flow { return flow{maps.Clone(f.settled), f.dead} }

// join merges paths, which must agree on each packet that is still in scope.
func (c *compiler) join(pos ir.Pos, paths ...flow) flow {
	joined := flow{settled: map[*record]ir.Pos{}, dead: true}
	for _, path := range paths {
		if path.dead {
			continue
		}
		if joined.dead {
			joined = path.clone()
			continue
		}
		for _, p := range c.out.owned {
			at, here := path.settled[p]
			if there, before := joined.settled[p]; here != before {
				if before {
					at = there
				}
				c.leakf(pos, "%s is pushed, sent or dropped on one path (at %s) but not on another", p.name, at)
				joined.settled[p] = at
			}
		}
	}
	return joined
}

// settle notes that a packet is pushed, sent or dropped. A struct needs no note.
func (c *compiler) settle(p *record, pos ir.Pos) {
	if !p.typ.isPacket {
		return
	}
	if at, done := c.out.settled[p]; done && !c.out.dead {
		c.errorf(pos, "%s was already pushed, sent or dropped at %s", p.name, at)
	}
	c.out.settled[p] = pos
}

// checkSettled reports the packets, from the n-th in scope on, that would be lost at pos.
func (c *compiler) checkSettled(n int, pos ir.Pos) {
	for _, p := range c.out.owned[n:] {
		if _, done := c.out.settled[p]; !done && !c.out.dead {
			c.leakf(p.pos, "%s is never pushed, sent or dropped on the path that ends at line %d", p.name, pos.Line)
		}
	}
}

// owning runs f, and checks that it settles the packets that it takes, by end.
func (c *compiler) owning(end ir.Pos, f func()) {
	n := len(c.out.owned)
	f()
	c.checkSettled(n, end)
	for _, p := range c.out.owned[n:] {
		delete(c.out.settled, p)
	}
	c.out.owned = c.out.owned[:n]
}

// checkRepeat reports the packets from outside a loop that an iteration settles.
func (c *compiler) checkRepeat(top flow) {
	for _, p := range c.out.owned {
		_, before := top.settled[p]
		if at, done := c.out.settled[p]; done && !before && !c.out.dead {
			c.errorf(at, "the loop could push, send or drop %s again", p.name)
		}
	}
}
