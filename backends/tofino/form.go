package tofino

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/ir"
)

// kind says where an atom's value comes from. A later kind is known at a later stage.
type kind uint8

const (
	frameLength kind = iota
	tabulated        // a function of the length, from a table
	inHeader         // the ECN or the DSCP
	bridged          // carried from ingress to egress
	clock
	masked // the low bits of a form
	stored // a register's value before this packet
)

// atom is a value that the pipeline can add and subtract.
type atom struct {
	kind kind
	id   int
	name string
	pos  ir.Pos
	// time marks a tick of the clock. Its span is measured from now.
	time bool
	span ir.Range

	values []int64 // of a tabulated atom, by length
	of     form    // of a masked atom

	variable *ir.Var // of a stored atom
	byClass  bool    // each class has a cell
	// horizon is how far back a stored time can matter: all that are older act alike.
	horizon int64
}

type term struct {
	atom        *atom
	coefficient int64
}

// form is a linear form: a sum of multiples of atoms, and a constant that can differ by class.
// As a test, it holds if it is at least zero.
type form struct {
	terms    []term // in the order in which their atoms become known
	constant []int64
}

func (f form) plus(g form) form {
	sum := form{constant: slices.Clone(f.constant)}
	for c, k := range g.constant {
		sum.constant[c] += k
	}
	all := slices.SortedFunc(slices.Values(slices.Concat(f.terms, g.terms)), func(a, b term) int {
		return cmp.Or(cmp.Compare(a.atom.kind, b.atom.kind), cmp.Compare(a.atom.id, b.atom.id))
	})
	for _, t := range all {
		if n := len(sum.terms) - 1; n >= 0 && sum.terms[n].atom == t.atom {
			t.coefficient, sum.terms = t.coefficient+sum.terms[n].coefficient, sum.terms[:n]
		}
		if t.coefficient != 0 {
			sum.terms = append(sum.terms, t)
		}
	}
	return sum
}

func (f form) scaled(by int64) form {
	product := f.mapped(func(_ int, k int64) int64 { return k * by })
	product.terms = nil
	for _, t := range f.terms {
		if by != 0 {
			product.terms = append(product.terms, term{t.atom, t.coefficient * by})
		}
	}
	return product
}

// mapped is f with another constant for each class.
func (f form) mapped(change func(class int, k int64) int64) form {
	f.constant = slices.Clone(f.constant)
	for c, k := range f.constant {
		f.constant[c] = change(c, k)
	}
	return f
}

func (f form) minus(g form) form { return f.plus(g.scaled(-1)) }

func (f form) offset(by int64) form { return f.mapped(func(_ int, k int64) int64 { return k + by }) }

// number is a constant, for as many classes as f has.
func (f form) number(n int64) form { return f.scaled(0).offset(n) }

// ofAtom is an atom alone, for as many classes as f has.
func (f form) ofAtom(a *atom) form { return form{[]term{{a, 1}}, f.number(0).constant} }

// negatedTest is the test that holds exactly where the test f fails.
func (f form) negatedTest() form { return f.scaled(-1).offset(-1) }

func (f form) coefficient(a *atom) int64 {
	for _, t := range f.terms {
		if t.atom == a {
			return t.coefficient
		}
	}
	return 0
}

func (f form) without(a *atom) form { return f.minus(f.ofAtom(a).scaled(f.coefficient(a))) }

// timeCoefficient sums the coefficients of the times in f. It is 1 for a time, and 0 for a
// duration or a number.
func (f form) timeCoefficient() (n int64) {
	for _, t := range f.terms {
		if t.atom.time {
			n += t.coefficient
		}
	}
	return n
}

// hasOnly reports whether every atom of f is of one of the kinds.
func (f form) hasOnly(kinds ...kind) bool {
	return !slices.ContainsFunc(f.terms, func(t term) bool { return !slices.Contains(kinds, t.atom.kind) })
}

// uniform reports whether the classes agree on the constant.
func (f form) uniform(classes []int) bool {
	return !slices.ContainsFunc(classes, func(c int) bool { return f.constant[c] != f.constant[classes[0]] })
}

// restrictedTo is f with one constant for all classes, if those given agree on it.
func (f form) restrictedTo(classes []int) form {
	if !f.uniform(classes) {
		return f
	}
	return f.mapped(func(int, int64) int64 { return f.constant[classes[0]] })
}

func (f form) same(g form, classes []int) bool {
	return slices.Equal(f.terms, g.terms) && !slices.ContainsFunc(classes, func(c int) bool { return f.constant[c] != g.constant[c] })
}

func (f form) String() string {
	var text strings.Builder
	add := func(n int64, what string) {
		switch {
		case n < 0:
			text.WriteString(" - " + what)
		case n > 0:
			text.WriteString(" + " + what)
		}
	}
	for _, t := range slices.Backward(f.terms) {
		add(t.coefficient, strings.TrimPrefix(fmt.Sprintf("%d * %s", abs(t.coefficient), t.atom.name), "1 * "))
	}
	if k := f.constant[0]; slices.Min(f.constant) == slices.Max(f.constant) {
		add(k, fmt.Sprint(abs(k)))
	} else {
		add(1, "the class's constant")
	}
	return strings.TrimSpace(strings.TrimPrefix(text.String(), " + "))
}

func abs(n int64) int64 { return max(n, -n) }
