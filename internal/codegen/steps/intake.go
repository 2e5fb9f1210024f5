package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// A slow function of the arriving packet, such as a division, doesn't depend on any handler. So it is
// worked out in a pipeline that events pass through on their way in, where it costs no cycles.

// stagedExpr is a value in terms of the registers of one stage. Stage 0 is the inputs themselves.
type stagedExpr struct {
	*ir.Expr
	stage int
}

type stager struct {
	*lowerer
	built   map[*ir.Expr]stagedExpr
	delayed map[*ir.Expr]*ir.Expr // the register that follows each value
}

// stageEvents makes the intake as long as the slowest Accepted signal needs, and restates them all by its last stage.
func (l *lowerer) stageEvents() {
	s := &stager{l, map[*ir.Expr]stagedExpr{}, map[*ir.Expr]*ir.Expr{}}
	// An index that is read ahead must be in a register of the last stage.
	indices := varSet{}
	for _, port := range l.plan.Ports {
		if signal := l.plan.Signals[port]; signal.Address == nil {
			signal.Value.Index().Visit(func(e *ir.Expr) { indices[e.Var] = true })
		}
	}
	isSlow := func(v *ir.Var) bool { return indices[v] || l.timer.time(l.plan.Signals[v].Value) > acceptTime }
	for _, v := range l.accepted {
		if isSlow(v) {
			l.plan.Stages = max(l.plan.Stages, 1, s.build(l.plan.Signals[v].Value).stage+int(ir.Truth(indices[v]).Value))
		}
	}
	if l.plan.Stages == 0 {
		return
	}
	lastInputs := ir.Substitute(func(e *ir.Expr) *ir.Expr {
		if e.Op.Family() == ir.Inputs {
			return s.delay(stagedExpr{e, 0}, l.plan.Stages)
		}
		return e
	})
	for _, v := range l.accepted {
		signal := l.plan.Signals[v]
		if isSlow(v) {
			signal.Value = s.delay(s.build(signal.Value), l.plan.Stages)
		} else {
			signal.Value = l.x.Share(lastInputs(signal.Value))
		}
		l.x.note(signal.Value, Origin{Pos: v.Pos})
		l.plan.Signals[v] = signal
	}
}

// build puts each operation of e in the first stage that has time for it.
func (s *stager) build(e *ir.Expr) stagedExpr {
	if done, known := s.built[e]; known {
		return done
	}
	done := stagedExpr{Expr: e}
	if s.changeRateOf(e) < perEvent {
		done.Expr = s.derive(e)
	}
	if s.changeRateOf(e) == perEvent && len(e.Args) > 0 {
		for _, a := range e.Args {
			done.stage = max(done.stage, s.build(a).stage)
		}
		budget := s.period - valueMargin
		if done.stage == 0 {
			budget = min(budget, acceptTime)
		}
		done.Expr = s.inStage(e, done.stage)
		if s.timer.time(done.Expr) > budget && !isWiring(e) && (done.stage == 0 || slices.ContainsFunc(done.Args, func(a *ir.Expr) bool { return !s.isPlain(a) })) {
			done = stagedExpr{s.inStage(e, done.stage+1), done.stage + 1}
		}
		s.x.note(done.Expr, s.x.Origin(e))
	}
	s.built[e] = done
	return done
}

// inStage is e's own operation, on its operands as they are in a stage.
func (s *stager) inStage(e *ir.Expr, stage int) *ir.Expr {
	return s.x.rebuild(e, func(a *ir.Expr) *ir.Expr {
		if s.changeRateOf(a) < perEvent {
			return s.build(a).Expr
		}
		return s.delay(s.build(a), stage)
	})
}

// delay carries a value through registers to a later stage.
func (s *stager) delay(value stagedExpr, to int) *ir.Expr {
	e := s.x.Share(value.Expr)
	for stage := value.stage + 1; stage <= to && e.Op != ir.OpConst; stage++ {
		if s.delayed[e] == nil {
			s.pos = s.x.Origin(e).Pos
			s.delayed[e] = s.signal("", e, Signal{Role: Staged, Value: e, Stage: stage})
		}
		e = s.delayed[e]
	}
	return e
}
