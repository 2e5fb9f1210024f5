package ir

// Stmt is a statement of a handler.
//
// Taking from an empty queue, reading the head of one, and indexing out of range
// are faults: the golden model stops with the source line, and other targets need
// not define them. A Push always has room.
type Stmt interface{ Position() Pos }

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

// Push appends an entry, given field by field, to a queue.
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
}

// Wait ends serve and asks to run it again at Until, or at the next tick if that
// is later. A wish for MaxTick or later is never granted.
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

// Leaves reports whether control never passes from s to the statement after it.
func Leaves(s Stmt) bool {
	switch s := s.(type) {
	case *Break, *Wait, *Return:
		return true
	case *Decide:
		return s.Outcome == OutcomeSent
	case *If:
		return !FallsThrough(s.Then) && !FallsThrough(s.Else)
	case *Loop:
		return !breaks(s.Body)
	}
	return false
}

// FallsThrough reports whether control can reach the end of body.
func FallsThrough(body []Stmt) bool { return len(body) == 0 || !Leaves(body[len(body)-1]) }

// breaks reports whether body has a Break of the loop around it.
func breaks(body []Stmt) bool {
	for _, s := range body {
		switch s := s.(type) {
		case *Break:
			return true
		case *If:
			if breaks(s.Then) || breaks(s.Else) {
				return true
			}
		}
	}
	return false
}

// Walk calls visit for each statement of body, nested ones too, in source order.
func Walk(body []Stmt, visit func(Stmt)) {
	for _, s := range body {
		visit(s)
		switch s := s.(type) {
		case *If:
			Walk(s.Then, visit)
			Walk(s.Else, visit)
		case *Loop:
			Walk(s.Body, visit)
		}
	}
}

// Rewrite returns body with each statement replaced by what f makes of it. Nested
// statements are rewritten first, and what can no longer be reached is left out.
func Rewrite(body []Stmt, f func(Stmt) []Stmt) []Stmt {
	var out []Stmt
	for _, s := range body {
		switch old := s.(type) {
		case *If:
			s = &If{old.At, old.Cond, Rewrite(old.Then, f), Rewrite(old.Else, f)}
		case *Loop:
			s = &Loop{old.At, Rewrite(old.Body, f), old.Bound}
		}
		if out = append(out, f(s)...); !FallsThrough(out) {
			break
		}
	}
	return out
}

// Operands returns the expressions that s itself evaluates.
func Operands(s Stmt) []*Expr {
	var list []*Expr
	MapOperands(s, func(e *Expr) *Expr {
		list = append(list, e)
		return e
	})
	return list
}

// MapOperands returns a shallow copy of s with f applied to each of its own expressions.
func MapOperands(s Stmt, f func(*Expr) *Expr) Stmt {
	m := func(e *Expr) *Expr {
		if e == nil {
			return nil
		}
		return f(e)
	}
	switch s := s.(type) {
	case *Assign:
		return &Assign{s.At, s.Var, m(s.Index), m(s.Value)}
	case *If:
		return &If{s.At, m(s.Cond), s.Then, s.Else}
	case *Loop:
		return &Loop{s.At, s.Body, s.Bound}
	case *Push:
		push := &Push{s.At, s.Queue, m(s.Index), nil}
		for _, e := range s.Fields {
			push.Fields = append(push.Fields, m(e))
		}
		return push
	case *Pop:
		return &Pop{s.At, s.Queue, m(s.Index)}
	case *Take:
		return &Take{s.At, s.Queue, m(s.Index), m(s.Nth)}
	case *Edit:
		return &Edit{s.At, s.Queue, m(s.Index), s.Field, m(s.Value)}
	case *Decide:
		return &Decide{s.At, s.Outcome, m(s.Tag), m(s.Class), m(s.Length)}
	case *Wait:
		return &Wait{s.At, m(s.Until)}
	case *Tally:
		return &Tally{s.At, s.Counter, m(s.Index), m(s.Amount)}
	case *Assert:
		return &Assert{s.At, s.Promise, m(s.Cond), m(s.Tag)}
	}
	return s
}

// QueueOf returns the queue that s changes and the index into it, or nils.
func QueueOf(s Stmt) (*Queue, *Expr) {
	switch s := s.(type) {
	case *Push:
		return s.Queue, s.Index
	case *Pop:
		return s.Queue, s.Index
	case *Take:
		return s.Queue, s.Index
	case *Edit:
		return s.Queue, s.Index
	}
	return nil, nil
}
