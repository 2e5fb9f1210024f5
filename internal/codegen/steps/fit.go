package steps

import (
	"math"
	"reflect"
	"slices"

	"github.com/qdc/qdc/ir"
)

// fits reports whether the step has the time and the ports for stmt, which is n's
// statement or one of its parts as the group reads it.
func (s *scheduler) fits(a *pathGroup, n *node, stmt ir.Stmt) bool {
	switch stmt.(type) {
	case *ir.Break, *ir.Loop:
		return true
	case *ir.Return:
		return !s.endsTooLate(a)
	case *ir.Assign, *ir.If, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Tally, *ir.Assert, *Goto,
		*Rewrite:
	default:
		panic(ir.Unhandled(stmt))
	}
	if n.ghost {
		return n.parent != nil && n.parent.ghost || !s.ghostIsBlocked(a, n.stmt)
	}
	if a.work >= maxWork || s.opts.Unoptimized && a.work > 0 || s.portIsTaken(a, stmt) {
		return false
	}
	return s.inTime(stmt) && s.isKnownBy(a, s.period-valueMargin)
}

// isKnownBy reports whether it is known, by a time in the cycle, that the group is reached.
func (s *scheduler) isKnownBy(a *pathGroup, deadline float64) bool {
	return !slices.ContainsFunc(a.path, func(cond *ir.Expr) bool { return s.timer.time(cond) > deadline })
}

// endsTooLate reports whether arrive finds out too late that it is over. Its end moves the intake on, and
// with it the addresses of the RAMs that are read there. Every packet takes the first step, so that one
// is worth a slower clock.
func (s *scheduler) endsTooLate(a *pathGroup) bool {
	return s.current == s.plan.Program.Arrive && !s.step.Entry && s.plan.readsInIntake() && !s.isKnownBy(a, s.period-intakeMargin)
}

// ghostIsBlocked reports whether a ghost statement reads what only the next step can. A step
// can't end inside one, so an index that the statement itself computes counts as any index.
func (s *scheduler) ghostIsBlocked(a *pathGroup, ghost ir.Stmt) (blocked bool) {
	r := s.newForwarder(a)
	ir.Walk([]ir.Stmt{ghost}, func(inner ir.Stmt) {
		ir.VisitAll(ir.Operands(inner), func(e *ir.Expr) {
			if inner != ghost && e.Queue != nil && e.Index() != nil && e.Index().Op != ir.OpConst {
				e = e.WithArgs([]*ir.Expr{ir.Input(ir.OpInTag, ir.TagRange)})
			}
			blocked = blocked || s.timer.isBlocked(r.read(e))
		})
	})
	return blocked
}

// portIsTaken reports whether stmt needs what an earlier statement may be using. A step has
// one operation on each memory, one store to each array and counter, and one decision.
func (s *scheduler) portIsTaken(a *pathGroup, stmt ir.Stmt) bool {
	if edit, ok := stmt.(*ir.Edit); ok && a.openRewrite(edit) != nil {
		return false
	}
	port, index := portOf(stmt)
	return port != nil && slices.ContainsFunc(a.effects, func(e *effect) bool {
		other, otherIndex := portOf(e.stmt)
		return other == port && (index == nil || index != otherIndex) && !s.canFollow(e.stmt, stmt)
	})
}

// canFollow reports whether a memory can make two operations in a cycle. Rings can make an edit and
// then a push and a pop, unless they add up their bytes.
func (s *scheduler) canFollow(first, second ir.Stmt) bool {
	q, _ := queueOf(first)
	if m := s.plan.Memories[q]; !m.Ring || m.Bytes {
		return false
	}
	_, edits := second.(*ir.Edit)
	return !edits && reflect.TypeOf(first) != reflect.TypeOf(second)
}

// decisionPort is the port of every Decide.
type decisionPort struct{}

// portOf returns the port that stmt uses, if any. Two stores to an array can share one at the same index.
func portOf(stmt ir.Stmt) (port any, index *ir.Expr) {
	switch stmt := stmt.(type) {
	case *ir.Assign:
		if stmt.Index != nil {
			return stmt.Var, stmt.Index
		}
	case *ir.Tally:
		return stmt.Counter, nil
	case *ir.Decide:
		return decisionPort{}, nil
	case *ir.If, *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Wait, *ir.Return, *ir.Assert, *Goto,
		*Rewrite:
	default:
		panic(ir.Unhandled(stmt))
	}
	if q, _ := queueOf(stmt); q != nil {
		return q, nil
	}
	return nil, nil
}

// inTime reports whether each operand of stmt is ready by its deadline.
func (s *scheduler) inTime(stmt ir.Stmt) bool {
	for i, margin := range s.margins(stmt) {
		if e := ir.Operands(stmt)[i]; s.timer.isBlocked(e) || s.timer.time(e) > s.period-margin {
			return false
		}
	}
	return true
}

// margins gives, for each operand of stmt, how long before the clock's edge it is needed.
func (s *scheduler) margins(stmt ir.Stmt) []float64 {
	margins := slices.Repeat([]float64{valueMargin}, len(ir.Operands(stmt)))
	switch stmt := stmt.(type) {
	case *ir.If:
		margins[0] = guardMargin
	case *ir.Edit:
		// Rings add an edited length to their bytes in the same cycle.
		if m := s.plan.Memories[stmt.Queue]; m.Ring && m.Bytes && stmt.Field == stmt.Queue.Size {
			margins[1] = addressMargin
		}
		margins[0] = guardMargin
	case *ir.Pop:
		// With takes, the walker shares the RAM's address and the read of the first slot: two more multiplexers.
		if margins[0] = addressMargin; s.plan.Memories[stmt.Queue].Takes() {
			margins[0] += 2 * muxDelay
		}
	case *ir.Wait:
		margins[0] = timeMargin
	case *ir.Assign:
		if s.plan.addresses[stmt.Var] {
			margins[0] = addressMargin
		}
		if stmt.Index != nil {
			margins[0] = guardMargin
		}
		if stmt.Index != nil && InRAM(stmt.Var.Len) {
			margins[1] = valueMargin + muxDelay
		}
	case *ir.Push:
		m := s.plan.Memories[stmt.Queue]
		margins[0] = valueMargin + muxDelay
		for i := range stmt.Fields {
			switch {
			case s.plan.IsGhostField(stmt.Queue, i):
				margins[1+i] = math.Inf(-1)
			case m.Ring && m.Bytes && i == stmt.Queue.Size:
				margins[1+i] = addressMargin + muxDelay
			case m.Ring:
				margins[0], margins[1+i] = guardMargin, valueMargin+muxDelay
			}
		}
	case *ir.Decide:
		if stmt.Length != nil {
			margins[slices.Index(ir.Operands(stmt)[1:], stmt.Length)+1] = lengthMargin
		}
	case *ir.Loop, *ir.Break, *ir.Take, *ir.Return, *ir.Tally, *ir.Assert, *Goto, *Rewrite:
	default:
		panic(ir.Unhandled(stmt))
	}
	return margins
}

// isPlain reports whether e is there at the start of a cycle, with no logic.
func (s *scheduler) isPlain(e *ir.Expr) bool {
	if isWiring(e) {
		return s.isPlain(e.Args[0])
	}
	return !e.Op.Computes() && (e.Index() == nil || e.Index().Op == ir.OpConst)
}

// split handles a statement that is too slow even for a step of its own. It moves the largest pieces
// of the operands that fit this step into new locals, stored by n.parts. It reports whether it moved any.
func (s *scheduler) split(a *pathGroup, n *node) bool {
	if n.ghost || s.inTime(n.stmt) {
		return false
	}
	r, before, pos := s.newForwarder(a), len(n.parts), n.stmt.Position()
	done := map[*ir.Expr]*ir.Expr{}
	var piece func(e *ir.Expr) *ir.Expr
	piece = func(e *ir.Expr) *ir.Expr {
		if done[e] != nil {
			return done[e]
		}
		// A single operation can't be split further. At the start of a step it becomes a piece, however slow.
		indivisible := !s.hasBegun(a) && !slices.ContainsFunc(e.Args, func(arg *ir.Expr) bool { return !s.isPlain(arg) })
		switch {
		case s.isPlain(e):
			done[e] = e
		case isWiring(e), !indivisible && s.timer.time(r.read(e)) > s.period-valueMargin:
			done[e] = s.x.rebuild(e, piece)
		default:
			v := s.temp("", pos, e)
			s.plan.Pieces[v] = e
			n.parts = append(n.parts, &ir.Assign{At: ir.At{Pos: pos}, Var: v, Value: e})
			done[e] = s.x.Read(v, nil)
		}
		return done[e]
	}
	margins, i := s.margins(n.stmt), -1
	n.stmt = ir.MapOperands(n.stmt, func(e *ir.Expr) *ir.Expr {
		if i++; s.timer.time(e) <= s.period-margins[i] {
			return e
		}
		return piece(e)
	})
	return len(n.parts) > before
}
