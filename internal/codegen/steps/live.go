package steps

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
)

type varSet = map[*ir.Var]bool

// dropDeadStores removes each store to a local that no later step reads. Most locals are
// only forwarded, and so need no register.
func (p *Plan) dropDeadStores() {
	for _, step := range p.Steps {
		step.needs = varSet{}
	}
	for grown := true; grown; {
		grown = false
		for _, step := range slices.Backward(p.Steps) {
			_, needs := p.liveBody(step.Body)
			grown = grown || len(needs) > len(step.needs)
			step.needs = needs
		}
	}
	for _, step := range p.Steps {
		step.Body, _ = p.liveBody(step.Body)
	}
}

// liveBody returns a step's body without its dead stores, and the locals that it needs.
func (p *Plan) liveBody(body []ir.Stmt) (kept []ir.Stmt, needs varSet) {
	var read []*ir.Expr
	needs = varSet{}
	kept = p.keepLiveStores(body, needs, &read)
	ir.VisitAll(read, func(e *ir.Expr) {
		if address := p.Signals[e.Var].Address; address != nil {
			needs[address] = true
		}
		if e.Op == ir.OpVar && e.Var.Local {
			needs[e.Var] = true
		}
	})
	return kept, needs
}

// keepLiveStores goes backwards through body. Wanted holds the locals that later steps may need, and
// that no statement after this one is sure to store.
func (p *Plan) keepLiveStores(body []ir.Stmt, wanted varSet, read *[]*ir.Expr) []ir.Stmt {
	var kept []ir.Stmt
	for _, s := range slices.Backward(body) {
		switch own := s.(type) {
		case *Goto:
			maps.Copy(wanted, own.Step.needs)
		case *ir.Assign:
			if own.Var.Local && !wanted[own.Var] {
				continue
			}
			delete(wanted, own.Var)
		case *ir.If:
			other := maps.Clone(wanted)
			branch := &ir.If{At: own.At, Cond: own.Cond, Then: p.keepLiveStores(own.Then, wanted, read), Else: p.keepLiveStores(own.Else, other, read)}
			if maps.Copy(wanted, other); len(branch.Then)+len(branch.Else) == 0 {
				continue
			}
			s = branch
		case *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*ir.Assert, *Rewrite:
			if EndsHandler(s) {
				maps.Copy(wanted, p.lookaheads)
			}
		default:
			panic(ir.Unhandled(own))
		}
		kept, *read = append(kept, s), append(*read, Operands(s)...)
	}
	slices.Reverse(kept)
	return kept
}
