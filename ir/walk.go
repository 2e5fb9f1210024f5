package ir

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
	case *Assign, *Push, *Pop, *Take, *Edit, *Tally, *Assert:
	default:
		panic(Unhandled(s))
	}
	return false
}

// FallsThrough reports whether control can reach the end of body.
func FallsThrough(body []Stmt) bool { return len(body) == 0 || !Leaves(body[len(body)-1]) }

// breaks reports whether body has a Break of the loop around it.
func breaks(body []Stmt) bool {
	for _, s := range body {
		if _, ok := s.(*Break); ok {
			return true
		}
		if s, ok := s.(*If); ok && (breaks(s.Then) || breaks(s.Else)) {
			return true
		}
	}
	return false
}

// Walk calls visit for each statement of body, nested ones too, in source order.
func Walk(body []Stmt, visit func(Stmt)) {
	for _, s := range body {
		visit(s)
		if branch, ok := s.(*If); ok {
			Walk(branch.Then, visit)
			Walk(branch.Else, visit)
		} else if loop, ok := s.(*Loop); ok {
			Walk(loop.Body, visit)
		}
	}
}

// Walk calls visit for each statement of each handler.
func (p *Program) Walk(visit func(Stmt)) {
	for _, h := range p.Handlers() {
		Walk(h.Body, visit)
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
		case *Assign, *Break, *Push, *Pop, *Take, *Edit, *Decide, *Wait, *Return, *Tally, *Assert:
		default:
			panic(Unhandled(old))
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
		decide := &Decide{At: s.At, Outcome: s.Outcome, Tag: m(s.Tag), Class: m(s.Class), Length: m(s.Length)}
		for slot, e := range s.Marks {
			decide.Marks[slot] = m(e)
		}
		return decide
	case *Wait:
		return &Wait{s.At, m(s.Until)}
	case *Tally:
		return &Tally{s.At, s.Counter, m(s.Index), m(s.Amount)}
	case *Assert:
		return &Assert{s.At, s.Promise, m(s.Cond), m(s.Tag)}
	case *Break, *Return:
		return s
	default:
		panic(Unhandled(s))
	}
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
	case *Assign, *If, *Loop, *Break, *Decide, *Wait, *Return, *Tally, *Assert:
	default:
		panic(Unhandled(s))
	}
	return nil, nil
}
