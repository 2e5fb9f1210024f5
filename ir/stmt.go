package ir

// Stmt is a statement of a handler.
//
// Taking from an empty queue, reading the head of one, and indexing out of range
// are faults: the golden model stops with the source line, and other targets need
// not define them. A Push always has room.
//
// The statements of this file are all that there are. The linter holds each switch over them
// to a case for every one, so a new statement can't be skipped in silence.
//
//sumtype:decl
type Stmt interface {
	Position() Pos
	sealed()
}

func (*Assign) sealed() {}
func (*If) sealed()     {}
func (*Loop) sealed()   {}
func (*Break) sealed()  {}
func (*Push) sealed()   {}
func (*Pop) sealed()    {}
func (*Take) sealed()   {}
func (*Edit) sealed()   {}
func (*Decide) sealed() {}
func (*Wait) sealed()   {}
func (*Return) sealed() {}
func (*Tally) sealed()  {}
func (*Assert) sealed() {}

// At gives a statement its place in the source.
type At struct{ Pos Pos }

// Position returns the statement's place in the source.
func (a At) Position() Pos { return a.Pos }

// Assign stores Value, whose range lies within the variable's.
type Assign struct {
	At
	Var   *Var
	Index *Expr // nil for a scalar
	Value *Expr
}

// If runs one of two branches.
type If struct {
	At
	Cond       *Expr
	Then, Else []Stmt
}

// Loop repeats Body until a Break or the end of the handler.
type Loop struct {
	At
	Body  []Stmt
	Bound int // the most iterations that it can make
}

// Break leaves the innermost Loop.
type Break struct{ At }

// Push adds an entry, given field by field, at the end of a queue or in its sorted place.
type Push struct {
	At
	Queue  *Queue
	Index  *Expr
	Fields []*Expr
}

// Pop discards a queue's head, which OpHead reads beforehand.
type Pop struct {
	At
	Queue *Queue
	Index *Expr
}

// Take removes the entry at position Nth, from 0, or the last one if Nth is nil.
// OpTaken reads it in the assignments that follow directly.
type Take struct {
	At
	Queue *Queue
	Index *Expr
	Nth   *Expr
}

// Edit changes one field of a queue's head. OpBytes follows the change.
type Edit struct {
	At
	Queue *Queue
	Index *Expr
	Field int
	Value *Expr
}

// Decide settles a packet's fate. With OutcomeSent it also ends serve, and the
// link is busy for Length ticks. Length is nil in a drop.
type Decide struct {
	At
	Outcome            int
	Tag, Class, Length *Expr
	// Marks has, by slot, the value of each input that the program assigns. The others are nil.
	Marks [len(Marks{})]*Expr
}

// Wait ends serve and asks to run it again at Until, or at the next tick if that
// is later. A wish for MaxTick or later is never granted. It also ends Timers.
type Wait struct {
	At
	Until *Expr
}

// Return ends the handler. In serve, it rests.
type Return struct{ At }

// Tally adds Amount to a counter, modulo 2^CounterBits.
type Tally struct {
	At
	Counter *Counter
	Index   *Expr // nil for a scalar
	Amount  *Expr
}

// Assert checks a promise. It changes no decision. Tag is the packet that the
// promise is about, or nil.
type Assert struct {
	At
	Promise   *Promise
	Cond, Tag *Expr
}
