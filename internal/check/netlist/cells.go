package netlist

// operands are the inputs of one cell in one cycle.
type operands struct {
	*Cycle
	*cell
}

func (o operands) in(port string) *Word { return o.word(o.Connections[port]) }

func (o operands) isSigned(port string) bool { return o.Parameter(port+"_SIGNED") != 0 }

func (o operands) width() int { return len(o.Connections["Y"]) }

// pair is both operands at one width. They have a sign only if both do.
func (o operands) pair(bits int) (a, b *Word, signed bool) {
	signed = o.isSigned("A") && o.isSigned("B")
	return o.in("A").resized(bits, signed), o.in("B").resized(bits, signed), signed
}

func (o operands) truth(holds term) *Word { return Repeat(o.terms, holds, 1).resized(o.width(), false) }

// operations gives the meaning of each of Yosys's cells that a Circuit can hold, besides registers.
var operations map[string]func(operands) *Word

func init() {
	less := func(a, b *Word, signed bool) term { return a.Value(signed).Lt(b.Value(signed)) }
	operations = map[string]func(operands) *Word{
		"$pos": func(o operands) *Word { return o.in("A").resized(o.width(), o.isSigned("A")) },
		"$not": func(o operands) *Word { return o.in("A").resized(o.width(), o.isSigned("A")).inverted() },
		"$neg": func(o operands) *Word {
			a := o.in("A").resized(o.width(), o.isSigned("A"))
			return difference(a.zeros(a.Bits), a)
		},
		"$add": arithmetic(sum), "$sub": arithmetic(difference), "$mul": arithmetic(product),

		"$and": bitwise(func(a, b term) term { return a.And(b) }),
		"$or":  bitwise(func(a, b term) term { return a.Or(b) }),
		"$xor": bitwise(func(a, b term) term { return a.Choose(b.Not(), b) }),

		"$eq": comparison(func(a, b *Word, _ bool) term { return a.Equals(b) }),
		"$ne": comparison(func(a, b *Word, _ bool) term { return a.Equals(b).Not() }),
		"$lt": comparison(less),
		"$le": comparison(func(a, b *Word, signed bool) term { return less(b, a, signed).Not() }),
		"$gt": comparison(func(a, b *Word, signed bool) term { return less(b, a, signed) }),
		"$ge": comparison(func(a, b *Word, signed bool) term { return less(a, b, signed).Not() }),

		"$reduce_and": func(o operands) *Word { return o.truth(o.in("A").inverted().isZero()) },
		"$logic_not":  func(o operands) *Word { return o.truth(o.in("A").isZero()) },
		"$logic_and":  func(o operands) *Word { return o.truth(o.in("A").isZero().Or(o.in("B").isZero()).Not()) },
		"$logic_or":   func(o operands) *Word { return o.truth(o.in("A").isZero().And(o.in("B").isZero()).Not()) },
		"$reduce_or":  anyBit, "$reduce_bool": anyBit,

		"$mux":  func(o operands) *Word { return Choose(o.in("S").Bit(0), o.in("B"), o.in("A")) },
		"$pmux": parallelChoice,

		"$shl": shiftLeft, "$sshl": shiftLeft, "$shr": shiftRight, "$sshr": shiftRight, "$shiftx": selectBits,
	}
}

func anyBit(o operands) *Word { return o.truth(o.in("A").isZero().Not()) }

func arithmetic(operation func(a, b *Word) *Word) func(operands) *Word {
	return func(o operands) *Word {
		a, b, _ := o.pair(o.width())
		return operation(a, b)
	}
}

func sum(a, b *Word) *Word {
	return unsigned(a.terms, a.Bits, func() term {
		exact, span := a.Value(false).Plus(b.Value(false)), power(a.terms, a.Bits)
		return span.Le(exact).Choose(exact.Minus(span), exact)
	})
}

func difference(a, b *Word) *Word {
	return unsigned(a.terms, a.Bits, func() term {
		exact := a.Value(false).Minus(b.Value(false))
		return exact.Lt(a.terms.Int(0)).Choose(exact.Plus(power(a.terms, a.Bits)), exact)
	})
}

func product(a, b *Word) *Word {
	return unsigned(a.terms, a.Bits, func() term { return a.Value(false).Times(b.Value(false)).Mod(power(a.terms, a.Bits)) })
}

func bitwise(operation func(a, b term) term) func(operands) *Word {
	return func(o operands) *Word {
		a, b, _ := o.pair(o.width())
		return FromBits(o.terms, o.width(), func(i int) term { return operation(a.Bit(i), b.Bit(i)) })
	}
}

func comparison(holds func(a, b *Word, signed bool) term) func(operands) *Word {
	return func(o operands) *Word {
		return o.truth(holds(o.pair(max(len(o.Connections["A"]), len(o.Connections["B"])))))
	}
}

// parallelChoice is undefined if two of its conditions hold.
func parallelChoice(o operands) *Word {
	chosen, choices, conditions := o.in("A"), o.in("B"), o.in("S")
	some, several := o.terms.Bool(false), o.terms.Bool(false)
	for i := range conditions.Bits {
		holds := conditions.Bit(i)
		chosen, some, several = Choose(holds, choices.Slice(i*o.width(), o.width()), chosen), some.Or(holds), several.Or(some.And(holds))
	}
	return Choose(several, Unknown(o.terms, o.width()), chosen)
}

// byAmount chooses among a result for each amount below a limit, and one for all others.
func (o operands) byAmount(limit int, signed bool, otherwise *Word, shifted func(n int) *Word) *Word {
	amount := o.in("B").Value(signed)
	for n := range limit {
		otherwise = Choose(amount.Eq(o.terms.Int(int64(n))), shifted(n), otherwise)
	}
	return otherwise
}

func shiftLeft(o operands) *Word {
	a := o.in("A").resized(o.width(), o.isSigned("A"))
	return o.byAmount(a.Bits, false, a.zeros(a.Bits), func(n int) *Word { return Concat(a.zeros(n), a).Slice(0, a.Bits) })
}

func shiftRight(o operands) *Word {
	a := o.in("A").resized(max(o.width(), len(o.Connections["A"])), o.isSigned("A"))
	padded := a.resized(2*a.Bits, o.Type == "$sshr" && o.isSigned("A"))
	return o.byAmount(a.Bits, false, padded.Slice(a.Bits, o.width()), func(n int) *Word { return padded.Slice(n, o.width()) })
}

// selectBits is a select with a variable index. Bits outside the vector are undefined.
func selectBits(o operands) *Word {
	a, undefined := o.in("A"), Unknown(o.terms, o.width())
	return o.byAmount(a.Bits, o.isSigned("B"), undefined, func(n int) *Word { return Concat(a, undefined).Slice(n, o.width()) })
}
