package tofino

import (
	"math/bits"
	"slices"

	"github.com/qdc/qdc/ir"
)

// unbounded stands for a bound that isn't known. A sum of two stays within int64.
const unbounded = 1 << 61

var emptyRange = ir.Range{Lo: unbounded, Hi: -unbounded}

// facts are what is known on one path: the classes that can take it, and forms that
// are at least zero.
type facts struct {
	classes []int
	known   []form
}

// assume adds that a form is at least zero.
func (f facts) assume(x form) facts {
	if len(x.terms) == 0 {
		f.classes = slices.DeleteFunc(slices.Clone(f.classes), func(c int) bool { return x.constant[c] < 0 })
	} else {
		f.known = append(slices.Clip(f.known), x)
	}
	return f
}

// settle says whether x is at least zero, if the facts decide it.
func (f facts) settle(x form) (holds, settled bool) {
	r := f.bounds(x)
	return r.Lo >= 0, r.Lo >= 0 || r.Hi < 0
}

// bounds is the range of x, measured from now if it is a time.
func (f facts) bounds(x form) ir.Range {
	all, negated := emptyRange, x.scaled(-1)
	for _, c := range f.classes {
		r := sum(x, c, f.spans(c), nil)
		for _, fact := range f.known {
			if slices.Equal(fact.terms, x.terms) {
				r.Lo = max(r.Lo, x.constant[c]-fact.constant[c])
			} else if slices.Equal(fact.terms, negated.terms) {
				r.Hi = min(r.Hi, x.constant[c]+fact.constant[c])
			}
		}
		if r.Lo <= r.Hi {
			all = all.Join(r)
		}
	}
	return all
}

// spans narrows the atoms' ranges by each fact in turn.
func (f facts) spans(class int) map[*atom]ir.Range {
	spans := map[*atom]ir.Range{}
	for _, fact := range f.known {
		for _, t := range fact.terms {
			r, rest := spanOf(t.atom, spans), sum(fact, class, spans, t.atom).Hi
			switch {
			case t.atom.kind == clock || rest == unbounded:
			case t.coefficient == 1:
				r.Lo = max(r.Lo, -rest)
			case t.coefficient == -1:
				r.Hi = min(r.Hi, rest)
			}
			spans[t.atom] = r
		}
	}
	return spans
}

func spanOf(a *atom, spans map[*atom]ir.Range) ir.Range {
	if r, ok := spans[a]; ok {
		return r
	}
	return a.span
}

// sum is the range of x for one class, leaving out one atom's term.
func sum(x form, class int, spans map[*atom]ir.Range, except *atom) ir.Range {
	total := ir.Range{Lo: product(x.constant[class], 1), Hi: product(x.constant[class], 1)}
	for _, t := range x.terms {
		if t.atom == except {
			continue
		}
		r := spanOf(t.atom, spans)
		if t.coefficient < 0 {
			r.Lo, r.Hi = r.Hi, r.Lo
		}
		total.Lo = -addUpperBounds(-total.Lo, product(r.Lo, -t.coefficient))
		total.Hi = addUpperBounds(total.Hi, product(r.Hi, t.coefficient))
	}
	return total
}

// addUpperBounds adds two upper bounds.
func addUpperBounds(a, b int64) int64 {
	if max(a, b) == unbounded {
		return unbounded
	}
	return product(a+b, 1)
}

// product multiplies, and stops at endless.
func product(a, b int64) int64 {
	switch hi, lo := bits.Mul64(uint64(abs(a)), uint64(abs(b))); {
	case hi == 0 && lo < unbounded:
		return a * b
	case (a < 0) != (b < 0):
		return -unbounded
	}
	return unbounded
}
