package syntax

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// Facts tie a program's text to what the front end made of it, for tools that speak to a user
// about their source. A compilation that fails leaves those that it had found.
type Facts struct {
	// At describes the name or the number that starts at a position.
	At map[ir.Pos]Fact

	spellings map[any][]Spelling // by local variable, or else by expression
}

// Fact is what is known of a value. One in a function covers all its calls.
type Fact struct {
	Unit ir.Unit
	// Range holds every value that a handler can see, in steps of 2^-Point. It is nil for
	// what only the host has.
	Range *ir.Range
	Point int
	// Value is set if the host knows it.
	Value string
}

// Spelling is how the source writes an expression of the IR at some place.
type Spelling struct {
	Pos   ir.Pos
	Text  string
	Unit  ir.Unit
	Point int
}

// NewFacts returns an empty set.
func NewFacts() *Facts { return &Facts{At: map[ir.Pos]Fact{}, spellings: map[any][]Spelling{}} }

// Note adds to what is known at a position.
func (f *Facts) Note(pos ir.Pos, fact Fact) {
	if old, seen := f.At[pos]; seen {
		if old.Value != fact.Value {
			fact.Value = ""
		}
		if old.Range != nil && fact.Range != nil && old.Point == fact.Point {
			fact.Range = new(old.Range.Join(*fact.Range))
		} else if fact.Range == nil {
			fact.Range, fact.Point = old.Range, old.Point
		}
	}
	f.At[pos] = fact
}

func identity(e *ir.Expr) any {
	if e.Op == ir.OpVar && e.Index() == nil {
		return e.Var
	}
	return e
}

// Spell notes one way in which the source writes an expression.
func (f *Facts) Spell(e *ir.Expr, s Spelling) {
	const most = 256 // A function that is inlined many times repeats its spellings.
	if list := f.spellings[identity(e)]; len(list) < most && !slices.Contains(list, s) {
		f.spellings[identity(e)] = append(list, s)
	}
}

// SpellingOf returns how the line of pos writes an expression, or else how the source first does.
func (f *Facts) SpellingOf(e *ir.Expr, pos ir.Pos) (Spelling, bool) {
	list := f.spellings[identity(e)]
	if len(list) == 0 {
		return Spelling{}, false
	}
	return list[max(0, slices.IndexFunc(list, func(s Spelling) bool { return s.Pos.File == pos.File && s.Pos.Line == pos.Line }))], true
}
