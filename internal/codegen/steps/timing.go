package steps

import (
	"math"
	"math/bits"

	"github.com/qdc/qdc/ir"
)

// The delay model, in nanoseconds with routing, fitted to a Lattice ECP5 of speed grade 8.
const (
	defaultPeriod = 10.0

	registerDelay   = 0.5
	ramDelay        = 5.0
	gateDelay       = 0.3  // of a two-input gate, several of which share a LUT
	muxDelay        = 0.6  // of a choice between two words
	fanoutDelay     = 0.7  // of a select that reaches a whole word
	carryDelay      = 1.3  // into and out of a carry chain
	rippleDelay     = 0.03 // for each bit of it
	ringsApartDelay = 0.8  // of a wide head, from beside its own RAM to where the rings' heads are chosen among
	productDelay    = 5.5

	// How long before the clock's edge each kind of operand must be ready.
	valueMargin   = 1.5
	guardMargin   = 3.0
	addressMargin = 3.5 // of a RAM
	popMargin     = 4.3 // of a ring that is popped in the same cycle
	timeMargin    = 5.5 // of the end of a wait, or of a length that is added to all 60 bits of the time
	intakeMargin  = 5.5 // of the end of arrive, where RAMs are read in the intake
	lengthMargin  = 4.0 // of a sent length: the sequencer compares it with the next event

	// earlyTime is the latest that a signal can come and still decide whether a step stalls.
	earlyTime = 3.2
	// acceptTime is the most logic that stands between the inputs and the event's registers.
	acceptTime = 5.6

	// multiplierBits is the widest unsigned operand of one multiplier.
	multiplierBits = 18
	// narrowBits is the widest word that counts as a few gates.
	narrowBits = 4
	// wideBits is the widest word that fits in one block RAM's width.
	wideBits = 36
)

// arrival is when a value's lowest and highest bits are ready. Adders in series overlap,
// because each starts on the low bits.
type arrival struct{ low, high float64 }

func at(t float64) arrival { return arrival{t, t} }

func (a arrival) after(delay float64) arrival { return arrival{a.low + delay, a.high + delay} }

func (a arrival) join(b arrival) arrival { return arrival{max(a.low, b.low), max(a.high, b.high)} }

func (a arrival) carried(width int) arrival {
	return arrival{a.low, max(a.high, a.low+rippleDelay*float64(width))}.after(carryDelay)
}

// timer estimates when in a cycle each expression is ready.
type timer struct {
	plan  *Plan
	times map[*ir.Expr]arrival
	// never stands for what can't be read in this step.
	never *ir.Var
}

func (t *timer) time(e *ir.Expr) float64 { return t.arrival(e).high }

func (t *timer) isBlocked(e *ir.Expr) bool { return math.IsInf(t.time(e), 1) }

func (t *timer) arrival(e *ir.Expr) arrival {
	a, known := t.times[e]
	if !known {
		a = t.estimate(t.plan.Exprs.Expand(e))
		t.times[e] = a
	}
	return a
}

func levels(n int) float64 { return float64(bits.Len(uint(n - 1))) }

func (t *timer) estimate(e *ir.Expr) arrival {
	var in arrival
	for _, a := range e.Args {
		in = in.join(t.arrival(a))
	}
	switch e.Op {
	case ir.OpConst:
		return arrival{}
	case ir.OpAdd, ir.OpSub:
		return in.carried(e.Range.Bits())
	case ir.OpLt, ir.OpEq, ir.OpNe:
		return t.comparison(e, in)
	case ir.OpMux:
		return t.choice(e, e.Args[0], in, 2)
	}
	switch {
	case isWiring(e):
		if e.Op == ir.OpShr {
			return at(in.high)
		}
		return in
	case e.Op == ir.OpMul:
		return at(in.high + productDelay)
	case e.Op == ir.OpShl || e.Op == ir.OpShr:
		return t.choice(e, e.Args[1], at(in.high), int(e.Args[1].Range.Hi)+1)
	case e.Op.Computes():
		return in.after(gateDelay)
	}
	return t.read(e, in)
}

// isWiring reports whether e's own operation takes no logic.
func isWiring(e *ir.Expr) bool {
	switch e.Op {
	case ir.OpWrap, ir.OpNot:
		return true
	case ir.OpShl, ir.OpShr, ir.OpBitAnd:
		return e.Args[1].Op == ir.OpConst
	}
	return false
}

func (t *timer) comparison(e *ir.Expr, in arrival) arrival {
	a, b := e.Args[0], e.Args[1]
	width := a.Range.Join(b.Range).Bits()
	switch {
	case e.Op == ir.OpLt && b.IsConst(0):
		return at(in.high)
	case e.Op == ir.OpLt && width > narrowBits/2:
		return at(in.carried(width).high)
	}
	return at(in.high + gateDelay*max(1, levels(width)))
}

// choice is the arrival of one of n words.
func (t *timer) choice(e, selector *ir.Expr, words arrival, n int) arrival {
	if e.Range.Bits() <= narrowBits {
		return words.after(gateDelay * levels(n))
	}
	return words.join(at(t.time(selector) + fanoutDelay)).after(muxDelay * levels(n))
}

func (t *timer) read(e *ir.Expr, index arrival) arrival {
	ready := at(registerDelay)
	switch {
	case e.Var == t.never:
		return at(math.Inf(1))
	case t.plan.Signals[e.Var].Address != nil, t.plan.Signals[e.Var].Role == Second && !t.plan.readsGhost(e):
		// What was written a cycle ago goes round the RAM, through a multiplexer.
		ready = at(ramDelay + muxDelay)
	}
	if e.Index() == nil || e.Index().Op == ir.OpConst {
		return ready
	}
	if t.plan.Memories[e.Queue].Ring && e.Range.Bits() > wideBits {
		ready = ready.after(ringsApartDelay + fanoutDelay)
	}
	return t.choice(e, e.Index(), ready.join(index), e.ArrayLen())
}
