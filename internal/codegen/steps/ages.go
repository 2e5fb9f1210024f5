package steps

import "github.com/qdc/qdc/ir"

// A test of an age, now - t < limit, is two carry chains in series. Serve's tick and the parameters
// stand still while it runs, so after its first step a register can hold now - limit, and one chain is left.

// againstCutoff returns a test of an age as a comparison with such a register, and anything else as it is.
func (s *scheduler) againstCutoff(e *ir.Expr) *ir.Expr {
	if e.Op != ir.OpLt && e.Op != ir.OpLe || s.current != s.plan.Program.Serve || s.step == nil || s.step.Entry || s.opts.Unoptimized {
		return e
	}
	for i, age := range e.Args {
		limit := e.Args[1-i]
		if age.Op != ir.OpSub || s.plan.Signals[age.Args[0].Var].Role != ServeNow || !s.isSetting(limit) {
			continue
		}
		if cutoff := s.x.Apply(ir.OpSub, age.Args[0], limit); cutoff.Op == ir.OpSub && !cutoff.Range.Overflows() {
			args := make([]*ir.Expr, 2)
			args[i], args[1-i] = s.lagging(cutoff), age.Args[1]
			return s.x.Apply(e.Op, args...)
		}
	}
	return e
}

// isSetting reports whether e is wiring from a register that changes only with the parameters.
func (s *scheduler) isSetting(e *ir.Expr) bool {
	for isWiring(e) {
		e = e.Args[0]
	}
	return e.Op == ir.OpParam && s.isPlain(e) && !ReadsRAM(e) || s.plan.Signals[e.Var].Role == Derived
}

// lagging reads the register that follows a value.
func (s *scheduler) lagging(value *ir.Expr) *ir.Expr {
	signal := Signal{Role: Lagging, Value: value}
	if s.flags[signal] == nil {
		s.flags[signal] = varLike("", s.step.Pos, value)
		s.plan.Signals[s.flags[signal]] = signal
		s.x.note(value, Origin{Pos: s.step.Pos})
	}
	return s.x.Read(s.flags[signal], nil)
}
