package passes

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
)

// live is the locals whose values may yet be read.
type live map[*ir.Var]bool

func (l live) read(s ir.Stmt) {
	ir.VisitAll(ir.Operands(s), func(e *ir.Expr) {
		if e.Op == ir.OpVar {
			l[e.Var] = true
		}
	})
}

// dropDeadStores removes each store to a local that is overwritten, or left, before it is read.
func dropDeadStores(prog *ir.Program, _ Options) *ir.Program {
	return prog.MapHandlers(func(h *ir.Handler) { h.Body, _ = liveStores(h.Body, live{}, nil) })
}

// liveStores works back from what is live after a body, and after a break out of it. It
// returns the statements to keep, and what is live before them.
func liveStores(body []ir.Stmt, after, broken live) ([]ir.Stmt, live) {
	var kept []ir.Stmt
	now := maps.Clone(after)
	for _, stmt := range slices.Backward(body) {
		switch s := stmt.(type) {
		case *ir.Assign:
			if s.Var.Local && !now[s.Var] {
				continue
			}
			delete(now, s.Var)
		case *ir.If:
			then, ifThen := liveStores(s.Then, now, broken)
			otherwise, ifElse := liveStores(s.Else, now, broken)
			maps.Copy(ifThen, ifElse)
			stmt, now = &ir.If{At: s.At, Cond: s.Cond, Then: then, Else: otherwise}, ifThen
		case *ir.Loop:
			// The next turn may read anything that the loop does, or break out.
			twin, next := *s, maps.Clone(now)
			ir.Walk(s.Body, next.read)
			twin.Body, now = liveStores(s.Body, next, now)
			stmt = &twin
		case *ir.Break:
			now = maps.Clone(broken)
		case *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
			if ir.Leaves(s) {
				clear(now)
			}
		default:
			panic(ir.Unhandled(s))
		}
		now.read(stmt)
		kept = append(kept, stmt)
	}
	slices.Reverse(kept)
	return kept, now
}
