package expand

import "github.com/qdc/qdc/ir"

// divide emits what computes an OpDiv or an OpMod, and returns its value.
func (b *builder) divide(e *ir.Expr, loopless bool) *ir.Expr {
	b.divides = true
	x, divisor := b.keep("dividend", e.Args[0]), b.keep("divisor", e.Args[1])
	// For a negative x, x / d is -1 - (-1 - x) / d.
	negative := less(x, number(0))
	magnitude := within(mux(negative, sub(number(-1), x), x), ir.Range{Hi: max(x.Range.Hi, -1-x.Range.Lo)})
	quotient, remainder := b.byReciprocal(magnitude, divisor)
	if quotient == nil {
		quotient, remainder = b.longDivision(magnitude, divisor, loopless)
	}
	if e.Op == ir.OpDiv {
		return b.hold("quotient", within(mux(negative, sub(number(-1), quotient), quotient), e.Range))
	}
	return b.hold("remainder", within(mux(negative, sub(sub(divisor, number(1)), remainder), remainder), e.Range))
}

// byReciprocal divides by a constant with a multiplication, or returns nils if that would be too wide.
// Rounding the reciprocal up at this precision is exact for every x (Granlund and Montgomery, 1994).
func (b *builder) byReciprocal(x, divisor *ir.Expr) (quotient, remainder *ir.Expr) {
	shift := x.Range.Bits() + divisor.Range.Bits()
	if divisor.Op != ir.OpConst || shift > ir.MaxShift || 2*x.Range.Bits()+2 > ir.MaxShift {
		return nil, nil
	}
	reciprocal := (1<<shift + divisor.Value - 1) / divisor.Value
	quotient = b.hold("quotient", shr(ir.Apply(ir.OpMul, x, ir.Int(reciprocal)), shift))
	return quotient, within(sub(x, ir.Apply(ir.OpMul, quotient, divisor)), ir.Range{Hi: divisor.Value - 1})
}

// longDivision finds a bit of the quotient at a time. The dividend shifts out of a word, into the
// remainder, as the quotient shifts in.
func (b *builder) longDivision(x, divisor *ir.Expr, loopless bool) (quotient, remainder *ir.Expr) {
	bits := ir.Range{Hi: x.Range.Hi / divisor.Range.Lo}.Bits()
	remainder = b.local("partial_remainder", ir.Range{Hi: min(x.Range.Hi, divisor.Range.Hi-1)}, shr(x, bits))
	quotient = b.local("partial_quotient", ir.Unsigned(bits), ir.Wrap(x, ir.Unsigned(bits), false))
	perTurn := b.opts.BitsPerTurn
	loopless = loopless || perTurn == 0 || bits < 2*perTurn
	// Without a loop, each local is stored once, so that a back end can treat it as a name for its value.
	update := func(name string, place, value *ir.Expr) *ir.Expr {
		if loopless {
			return b.local(name, place.Range, value)
		}
		b.set(place, value)
		return place
	}
	step := func() {
		trial := b.hold("trial", add(shl(ir.AtMost(remainder, ir.Int(x.Range.Hi/2)), 1), shr(quotient, bits-1)))
		excess := b.hold("excess", sub(trial, divisor))
		short := less(excess, number(0))
		remainder = update("partial_remainder", remainder, mux(short, trial, within(excess, ir.Range{Hi: max(excess.Range.Hi, 0)})))
		kept := number(0)
		if bits > 1 {
			kept = ir.Wrap(quotient, ir.Unsigned(bits-1), false)
		}
		quotient = update("partial_quotient", quotient, add(shl(kept, 1), bit(ir.Not(short))))
	}
	steps := func(n int) {
		for range n {
			step()
		}
	}
	if loopless {
		steps(bits)
		return quotient, remainder
	}
	steps(bits % perTurn)
	turns := bits / perTurn
	left := b.local("turns_left", upTo(turns-1), number(turns-1))
	b.emit(&ir.Loop{At: b.at, Bound: turns, Body: b.collect(func() {
		steps(perTurn)
		b.either(is(left, 0), b.leave, func() { b.set(left, sub(left, number(1))) })
	})})
	return quotient, remainder
}

// findArrivalLocals notes the locals of arrive that are stored once, with a function of the packet and the parameters.
func (b *builder) findArrivalLocals(h *ir.Handler) {
	if b.ofArrival = nil; h.Name != b.source.Arrive.Name {
		return
	}
	stores := map[*ir.Var]int{}
	var all []*ir.Assign
	ir.Walk(h.Body, func(s ir.Stmt) {
		if store, ok := s.(*ir.Assign); ok && store.Var.Local {
			stores[store.Var]++
			all = append(all, store)
		}
	})
	b.ofArrival = map[*ir.Var]bool{}
	for _, store := range all {
		b.ofArrival[store.Var] = stores[store.Var] == 1 && b.isOfArrival(store.Value)
	}
}

func (b *builder) isOfArrival(e *ir.Expr) bool {
	is := b.ofArrival != nil
	e.Visit(func(part *ir.Expr) {
		is = is && (part.Op.Family() != ir.Reads || b.ofArrival[part.Var] || part.Op == ir.OpParam && part.Param.Len <= ir.MaxClasses)
	})
	return is
}
