package tofino

import "github.com/qdc/qdc/ir"

// The pipeline's words wrap. A difference is right, and so is its sign, while its true
// value fits in a signed word. This file proves that it does.
const (
	wordBits = 32
	// refreshTicks is the longest time between two refreshes of a stored time.
	refreshTicks = 1 << 28
	// MaxWait is the longest, in ticks, that a packet can wait if egress tests its times.
	MaxWait = 1 << 30
)

// wrap is a narrowing store that the tree assumes to leave its value unchanged.
type wrap struct {
	pos   ir.Pos
	value form
	into  ir.Range
	facts
}

// checkWraps proves that no narrowing store changes its value. The ranges were found by assuming
// so, which is sound by induction over the packets.
func (a *analysis) checkWraps() {
	for _, w := range a.wraps {
		if w.value.timeCoefficient() != 0 || !w.into.Covers(w.bounds(w.value)) {
			refuse(w.pos, "a value can wrap at %d bits; test it against a limit first", w.into.Bits())
		}
	}
	a.wraps = nil
}

// narrow finds each register's range: the values that arrive can store, given the tests
// on the way there. Every round starts from true ranges, so it can stop anywhere.
func (a *analysis) narrow() {
	for range len(a.registers) + 1 {
		for _, x := range a.registers {
			reach := ir.Range{Lo: x.variable.Init, Hi: x.variable.Init}
			a.arrive.walk(a.entryFacts(), func(n *node, f facts) {
				if s, ok := n.stores[x]; ok && !s.value.same(a.zero.ofAtom(x), f.classes) {
					reach = reach.Join(f.bounds(s.value))
				}
			})
			if x.span.Hi = min(x.span.Hi, reach.Hi); !x.time {
				x.span.Lo = max(x.span.Lo, reach.Lo)
			}
		}
	}
	a.checkWraps()
	for _, x := range a.registers {
		if x.time && x.variable.Init > 0 {
			refuse(x.pos, "%s starts at a fixed tick, and the pipeline's clock wraps", x.name)
		}
		if x.span.Hi == unbounded {
			refuse(x.pos, "no test keeps %s from running ahead of the clock without limit, and a register has %d bits", x.name, wordBits)
		}
	}
	a.arrive.walk(a.entryFacts(), a.findHorizons)
}

// findHorizons works out how old a stored time must be before no test can tell it from an
// older one. A refresh may then move it up to that age, which keeps it within a word of now.
func (a *analysis) findHorizons(n *node, f facts) {
	for _, t := range n.test.terms {
		if x := t.atom; x.kind == stored && x.time {
			rest := f.bounds(n.test.without(x))
			if t.coefficient < 0 {
				rest.Hi = -rest.Lo
			}
			if rest.Hi == unbounded {
				refuse(n.pos, "%s is compared with another stored time, and either can be older than a register of %d bits can tell", x.name, wordBits)
			}
			x.horizon = max(x.horizon, rest.Hi+1)
		}
	}
	for _, x := range a.registers {
		if s, ok := n.stores[x]; ok && !s.value.same(a.zero.ofAtom(x), f.classes) {
			a.checkKept(s.pos, s.value, x.time, f)
		}
	}
	for i := 1; n.queue != nil && i < len(n.values); i++ {
		a.checkKept(n.pos, n.values[i], n.queue.Fields[i].Unit == ir.Time, f)
	}
}

// checkKept refuses a stored or queued value that a refresh could have changed.
func (a *analysis) checkKept(pos ir.Pos, value form, time bool, f facts) {
	if value.timeCoefficient() != ir.Truth(time).Value {
		refuse(pos, "a fixed tick is kept, and the pipeline's clock wraps")
	}
	for _, t := range value.terms {
		if x := t.atom; x.kind == stored && x.time {
			oldest := f.bounds(a.zero.ofAtom(x)).Lo
			if oldest == -unbounded {
				refuse(pos, "%s is used however old it is, and a register of %d bits forgets; take max(%[1]s, now) first", x.name, wordBits)
			}
			x.horizon = max(x.horizon, 1-oldest)
		}
	}
	if r := f.bounds(value); r.Lo < -refreshTicks && time {
		refuse(pos, "a time is kept that can be more than %d ticks ago", refreshTicks)
	}
}

// checkTests refuses a test whose difference may not fit a signed word, as its sign could be wrong.
func (a *analysis) checkTests(tree *node) {
	for _, x := range a.registers {
		if x.time {
			x.span.Lo = -x.horizon - 2*refreshTicks
		}
	}
	// A stage works its differences out whatever the path, so no fact counts here.
	tree.walk(a.entryFacts(), func(n *node, _ facts) {
		if len(n.test.terms) > 0 && !ir.Signed(wordBits).Covers(a.entryFacts().bounds(n.test)) {
			refuse(n.pos, "the difference %s needs more than %d bits; a smaller buffer or a narrower type would fit", n.test, wordBits)
		}
	})
}
