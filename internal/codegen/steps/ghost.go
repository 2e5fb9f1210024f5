package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// realUsage finds the state that is synthesised. Edits, totals and long tables go through memory ports,
// which can't be left out of synthesis. So if only promises need one of those, nothing is ghost logic.
func realUsage(prog *ir.Program) *passes.Usage {
	usage, separable := passes.Used(prog, false), true
	isReal := (&Plan{real: usage}).isReal
	prog.Walk(func(s ir.Stmt) {
		if edit, ok := s.(*ir.Edit); ok && !usage.Field(edit.Queue, edit.Field) {
			separable = false
		}
		ir.VisitAll(ir.Operands(s), func(e *ir.Expr) {
			if e.Op == ir.OpBytes && !usage.Field(e.Queue, e.Queue.Size) || e.Op == ir.OpParam && ReadsRAM(e) && !isReal(s) {
				separable = false
			}
		})
	})
	if separable {
		return usage
	}
	return passes.Used(prog, true)
}

// IsGhostVar reports whether only promises need v.
func (p *Plan) IsGhostVar(v *ir.Var) bool {
	_, signal := p.Signals[v]
	return !signal && !p.temps[v] && !p.real.Var(v)
}

// IsGhostField reports whether only promises need a field of q. The first is always real.
func (p *Plan) IsGhostField(q *ir.Queue, field int) bool { return field > 0 && !p.real.Field(q, field) }

// readsGhost reports whether e itself reads what is not synthesised.
func (p *Plan) readsGhost(e *ir.Expr) bool {
	if signal := p.Signals[e.Var]; signal.Role == Second || signal.Role == PromiseHead {
		return signal.Queue.Sorted || p.IsGhostField(signal.Queue, signal.Field)
	}
	return e.Var != nil && p.IsGhostVar(e.Var) || (e.Op == ir.OpTaken || e.Op == ir.OpHead) && p.IsGhostField(e.Queue, e.Field)
}

// IsGhost reports whether only promises need all that a statement does.
func (p *Plan) IsGhost(s ir.Stmt) bool { return !p.isReal(s) }

func (p *Plan) isReal(s ir.Stmt) bool {
	switch s := s.(type) {
	case *ir.Assert:
		return false
	case *ir.Assign:
		return !p.IsGhostVar(s.Var)
	case *ir.If:
		return slices.ContainsFunc(s.Then, p.isReal) || slices.ContainsFunc(s.Else, p.isReal)
	case *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
		*Goto, *Rewrite:
	default:
		panic(ir.Unhandled(s))
	}
	return true
}
