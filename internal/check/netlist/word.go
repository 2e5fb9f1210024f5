package netlist

import "github.com/qdc/qdc/internal/check/smt"

type term = *smt.Term

// Word is a vector of bits. Its parts are worked out only when they are read, and each from the same parts
// of its sources where that can be done. So a field that only passes through costs no arithmetic.
type Word struct {
	terms *smt.Terms
	Bits  int
	// compute gives some bits: one as a truth value, and more as an unsigned number.
	compute func(low, bits int) term
	known   map[[2]int]term
}

// narrow is the width up to which a word is handled bit by bit.
const narrow = 4

func newWord(ts *smt.Terms, bits int, compute func(low, bits int) term) *Word {
	return &Word{ts, bits, compute, map[[2]int]term{}}
}

func (w *Word) part(low, bits int) term {
	key := [2]int{low, bits}
	if w.known[key] == nil {
		w.known[key] = w.compute(low, bits)
	}
	return w.known[key]
}

func number(t term) term {
	if t.IsBool() {
		return t.Number()
	}
	return t
}

// power is 2 to the n.
func power(ts *smt.Terms, n int) term {
	const mostAtOnce = 62
	if n > mostAtOnce {
		return power(ts, n-mostAtOnce).Times(ts.Int(1 << mostAtOnce))
	}
	return ts.Int(1 << n)
}

// Bit is one of the bits.
func (w *Word) Bit(i int) *smt.Term { return w.part(i, 1) }

// Value is the word as a number.
func (w *Word) Value(signed bool) *smt.Term {
	value := number(w.part(0, w.Bits))
	if signed {
		return w.Bit(w.Bits-1).Choose(value.Minus(power(w.terms, w.Bits)), value)
	}
	return value
}

// Slice is some of the bits.
func (w *Word) Slice(low, bits int) *Word {
	if bits == w.Bits {
		return w
	}
	return newWord(w.terms, bits, func(from, n int) term { return w.part(low+from, n) })
}

// Equals holds if two words of one width are the same.
func (w *Word) Equals(other *Word) *smt.Term {
	if w.Bits > narrow {
		return w.Value(false).Eq(other.Value(false))
	}
	same := w.terms.Bool(true)
	for i := range w.Bits {
		same = same.And(w.Bit(i).Choose(other.Bit(i), other.Bit(i).Not()))
	}
	return same
}

// Repeat is a truth value, so many times.
func Repeat(ts *smt.Terms, bit *smt.Term, times int) *Word {
	return newWord(ts, times, func(_, n int) term {
		if n == 1 {
			return bit
		}
		return bit.Choose(power(ts, n).Add(-1), ts.Int(0))
	})
}

// Concat joins words, the lowest first.
func Concat(words ...*Word) *Word {
	if len(words) == 1 {
		return words[0]
	}
	ts, total := words[0].terms, 0
	for _, w := range words {
		total += w.Bits
	}
	return newWord(ts, total, func(low, bits int) term {
		sum, start := ts.Int(0), 0
		for _, w := range words {
			from, end := max(low, start), min(low+bits, start+w.Bits)
			if end-from == bits {
				return w.part(from-start, bits)
			} else if end > from {
				sum = sum.Plus(number(w.part(from-start, end-from)).Times(power(ts, from-low)))
			}
			start += w.Bits
		}
		return sum
	})
}

// FromBits is a word of so many bits, each from a function.
func FromBits(ts *smt.Terms, bits int, bit func(i int) *smt.Term) *Word {
	words := make([]*Word, bits)
	for i := range words {
		words[i] = newWord(ts, 1, func(int, int) term { return bit(i) })
	}
	if bits == 1 || bits > narrow {
		return Concat(words...)
	}
	// A narrow word is mostly an index, and a choice among constants needs no arithmetic.
	var choose func(low, bits int, above int64) term
	choose = func(low, bits int, above int64) term {
		if bits == 0 {
			return ts.Int(above)
		}
		return words[low+bits-1].Bit(0).Choose(choose(low, bits-1, 2*above+1), choose(low, bits-1, 2*above))
	}
	return newWord(ts, bits, func(low, n int) term {
		if n == 1 {
			return words[low].Bit(0)
		}
		return choose(low, n, 0)
	})
}

// FromNumber is a number that fits the width, with or without a sign, or a truth value.
func FromNumber(ts *smt.Terms, value *smt.Term, bits int, signed bool) *Word {
	if value = number(value); signed {
		value = value.Lt(ts.Int(0)).Choose(value.Plus(power(ts, bits)), value)
	}
	return unsigned(ts, bits, func() term { return value })
}

// unsigned is a number from 0 that fits the width. Remainders are slow to solve, so a top bit is a comparison.
func unsigned(ts *smt.Terms, width int, whole func() term) *Word {
	var w *Word
	w = newWord(ts, width, func(low, bits int) term {
		var below term // the bits up to the highest that is wanted
		switch end := low + bits; {
		case low > 0:
			below = w.part(0, end)
		case end == width:
			below = whole()
		case end == width-1:
			below = w.Bit(end).Choose(w.part(0, width).Minus(power(ts, end)), w.part(0, width))
		default:
			below = w.part(0, width).Mod(power(ts, end))
		}
		if bits == 1 {
			return power(ts, low).Le(below)
		}
		return below.Div(power(ts, low))
	})
	return w
}

// Unknown is a word that can have any value.
func Unknown(ts *smt.Terms, bits int) *Word {
	if bits <= narrow {
		return FromBits(ts, bits, func(int) term { return ts.NewBool() })
	}
	return unsigned(ts, bits, func() term {
		value := ts.NewInt()
		return value.Given(ts.Int(0).Le(value).And(value.Lt(power(ts, bits))))
	})
}

// Choose is a if the condition holds, and otherwise b.
func Choose(cond *smt.Term, a, b *Word) *Word {
	if cond.Is(1) {
		return a
	} else if cond.Is(0) {
		return b
	}
	return newWord(a.terms, a.Bits, func(low, bits int) term { return cond.Choose(a.part(low, bits), b.part(low, bits)) })
}

func (w *Word) zeros(bits int) *Word { return Repeat(w.terms, w.terms.Bool(false), bits) }

// resized cuts or extends a word.
func (w *Word) resized(bits int, signed bool) *Word {
	switch {
	case bits <= w.Bits:
		return w.Slice(0, bits)
	case signed:
		return Concat(w, Repeat(w.terms, w.Bit(w.Bits-1), bits-w.Bits))
	}
	return Concat(w, w.zeros(bits-w.Bits))
}

func (w *Word) isZero() term { return w.Equals(w.zeros(w.Bits)) }

func (w *Word) inverted() *Word {
	return newWord(w.terms, w.Bits, func(low, bits int) term {
		if bits == 1 {
			return w.Bit(low).Not()
		}
		return power(w.terms, bits).Add(-1).Minus(w.part(low, bits))
	})
}
