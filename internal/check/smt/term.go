// Package smt builds formulas over integers, truth values and unknown functions, and asks Z3
// about them. It knows nothing of disciplines.
package smt

import (
	"fmt"
	"math"
	"slices"
)

// Term is a part of a formula. Terms that are built alike are the same pointer, and what
// constants alone decide is folded.
type Term struct {
	terms  *Terms
	id     int
	op     string // an operator of SMT-LIB, the name of an unknown, or "" for a constant
	args   []*Term
	value  int64
	isBool bool
	// unknown says that op must be declared.
	unknown bool
	// facts go to a solver whenever the term does.
	facts []*Term
}

// Terms makes terms. Those of two Terms don't mix.
type Terms struct {
	built map[shape]*Term
	fresh int
}

type shape struct {
	op     string
	args   [3]*Term
	value  int64
	isBool bool
}

// NewTerms returns an empty set of terms.
func NewTerms() *Terms { return &Terms{built: map[shape]*Term{}} }

// Len is the number of terms so far.
func (ts *Terms) Len() int { return len(ts.built) }

func (ts *Terms) build(op string, isBool bool, value int64, args ...*Term) *Term {
	key := shape{op: op, value: value, isBool: isBool}
	copy(key.args[:], args)
	if ts.built[key] == nil {
		ts.built[key] = &Term{terms: ts, id: len(ts.built), op: op, args: slices.Clone(args), value: value, isBool: isBool}
	}
	return ts.built[key]
}

// Int is an integer constant.
func (ts *Terms) Int(v int64) *Term { return ts.build("", false, v) }

// Bool is a constant truth value.
func (ts *Terms) Bool(b bool) *Term {
	if b {
		return ts.build("", true, 1)
	}
	return ts.build("", true, 0)
}

// Function is an unknown function of up to three integers.
type Function func(args ...*Term) *Term

// NewFunction returns a function that has nothing to do with any other.
func (ts *Terms) NewFunction(isBool bool) Function {
	ts.fresh++
	name := fmt.Sprint("u", ts.fresh)
	return func(args ...*Term) *Term {
		t := ts.build(name, isBool, 0, args...)
		t.unknown = true
		return t
	}
}

// NewInt returns an unknown integer.
func (ts *Terms) NewInt() *Term { return ts.NewFunction(false)() }

// NewBool returns an unknown truth value.
func (ts *Terms) NewBool() *Term { return ts.NewFunction(true)() }

// Given attaches to an unknown a fact that holds in any formula that mentions it. It returns t.
func (t *Term) Given(fact *Term) *Term {
	if !fact.Is(1) && !slices.Contains(t.facts, fact) {
		t.facts = append(t.facts, fact)
	}
	return t
}

// Const returns the value of a constant. A truth value is 0 or 1.
func (t *Term) Const() (int64, bool) { return t.value, t.op == "" }

// Is reports whether t is the constant v.
func (t *Term) Is(v int64) bool { return t.op == "" && t.value == v }

// IsBool reports whether t is a truth value.
func (t *Term) IsBool() bool { return t.isBool }

// Not is the negation of t.
func (t *Term) Not() *Term {
	switch t.op {
	case "":
		return t.terms.Bool(t.value == 0)
	case "not":
		return t.args[0]
	}
	return t.terms.build("not", true, 0, t)
}

func opposite(a, b *Term) bool {
	return a.op == "not" && a.args[0] == b || b.op == "not" && b.args[0] == a
}

// And holds if t and all the others do.
func (t *Term) And(others ...*Term) *Term {
	for _, u := range others {
		switch {
		case t.Is(0) || u.Is(1) || t == u:
		case u.Is(0) || t.Is(1):
			t = u
		case opposite(t, u):
			t = t.terms.Bool(false)
		default:
			t = t.terms.build("and", true, 0, t, u)
		}
	}
	return t
}

// Or holds if t or any of the others does.
func (t *Term) Or(others ...*Term) *Term {
	for _, u := range others {
		if t.op == "and" && u.op == "and" && t.args[0] == u.args[0] && opposite(t.args[1], u.args[1]) {
			// The two sides of a branch meet again.
			t = t.args[0]
		} else {
			t = t.Not().And(u.Not()).Not()
		}
	}
	return t
}

// Implies holds unless t does and u doesn't.
func (t *Term) Implies(u *Term) *Term { return t.And(u.Not()).Not() }

// Choose is a if t holds, and otherwise b.
func (t *Term) Choose(a, b *Term) *Term {
	switch {
	case t.Is(1) || a == b:
		return a
	case t.Is(0):
		return b
	case a.isBool && (a.op == "" || b.op == ""):
		return t.And(a).Or(t.Not().And(b))
	}
	return t.terms.build("ite", a.isBool, 0, t, a, b)
}

// offset splits t into a term, which is nil for a constant, and a constant that is added to it.
func (t *Term) offset() (*Term, int64) {
	switch {
	case t.op == "":
		return nil, t.value
	case t.op == "+" && t.args[1].op == "":
		return t.args[0], t.args[1].value
	}
	return t, 0
}

// Eq holds if two integers, or two truth values, are equal.
func (t *Term) Eq(u *Term) *Term {
	a, x := t.offset()
	if b, y := u.offset(); a == b {
		return t.terms.Bool(x == y)
	}
	if t.id > u.id {
		t, u = u, t
	}
	return t.terms.build("=", true, 0, t, u)
}

// Le holds if t is at most u.
func (t *Term) Le(u *Term) *Term {
	a, x := t.offset()
	if b, y := u.offset(); a == b {
		return t.terms.Bool(x <= y)
	}
	return t.terms.build("<=", true, 0, t, u)
}

// Lt holds if t is below u.
func (t *Term) Lt(u *Term) *Term { return u.Le(t).Not() }

// Within holds if t is from lo to hi.
func (t *Term) Within(lo, hi int64) *Term { return t.terms.Int(lo).Le(t).And(t.Le(t.terms.Int(hi))) }

// Add is t + n.
func (t *Term) Add(n int64) *Term {
	base, old := t.offset()
	sum := old + n
	switch {
	case sum > old != (n > 0):
		// The constants overflow here, but the solver's integers don't.
		return t.terms.build("+", false, 0, t, t.terms.Int(n))
	case base == nil:
		return t.terms.Int(sum)
	case sum == 0:
		return base
	}
	return t.terms.build("+", false, 0, base, t.terms.Int(sum))
}

// Plus is t + u.
func (t *Term) Plus(u *Term) *Term {
	switch {
	case u.op == "":
		return t.Add(u.value)
	case t.op == "":
		return u.Add(t.value)
	}
	return t.terms.build("+", false, 0, t, u)
}

// Minus is t - u.
func (t *Term) Minus(u *Term) *Term {
	switch {
	case t == u:
		return t.terms.Int(0)
	case u.op == "" && u.value != math.MinInt64:
		return t.Add(-u.value)
	}
	return t.terms.build("-", false, 0, t, u)
}

// Scale is t × n.
func (t *Term) Scale(n int64) *Term { return t.Times(t.terms.Int(n)) }

// Times is t × u. Unless one is a constant, the solver may not be able to decide it.
func (t *Term) Times(u *Term) *Term {
	switch {
	case t.Is(0) || u.Is(1):
		return t
	case u.Is(0) || t.Is(1):
		return u
	case t.op == "" && u.op == "" && math.Abs(float64(t.value)*float64(u.value)) < 1<<62:
		return t.terms.Int(t.value * u.value)
	}
	return t.terms.build("*", false, 0, t, u)
}

// Div is t over a positive u, rounded down.
func (t *Term) Div(u *Term) *Term {
	switch {
	case u.Is(1):
		return t
	case t.op == "" && u.op == "" && u.value > 0:
		return t.terms.Int((t.value - t.Mod(u).value) / u.value)
	}
	return t.terms.build("div", false, 0, t, u)
}

// Mod is what Div leaves.
func (t *Term) Mod(u *Term) *Term {
	if t.op != "" || u.op != "" || u.value <= 0 {
		return t.terms.build("mod", false, 0, t, u)
	}
	rest := t.value % u.value
	if rest < 0 {
		rest += u.value
	}
	return t.terms.Int(rest)
}

// Min is the lesser of t and u.
func (t *Term) Min(u *Term) *Term { return t.Le(u).Choose(t, u) }

// Max is the greater of t and u.
func (t *Term) Max(u *Term) *Term { return t.Le(u).Choose(u, t) }

// Number is 1 if t holds, and otherwise 0.
func (t *Term) Number() *Term { return t.Choose(t.terms.Int(1), t.terms.Int(0)) }

// ByCases applies f to each value of t, if t is a choice among a few constants. Otherwise it returns nil.
func (t *Term) ByCases(f func(int64) *Term) *Term {
	budget := 80
	var visit func(*Term) *Term
	visit = func(t *Term) *Term {
		if budget--; t.op == "" {
			return f(t.value)
		} else if t.op != "ite" || budget < 0 {
			return nil
		}
		a, b := visit(t.args[1]), visit(t.args[2])
		if a == nil || b == nil {
			return nil
		}
		return t.args[0].Choose(a, b)
	}
	return visit(t)
}
