package bmv2

import (
	"fmt"

	"github.com/qdc/qdc/ir"
)

// shapes gives equal expressions one pointer, so that a statement reads or works out
// each value once.
type shapes struct {
	known map[*ir.Expr]*ir.Expr
	byKey map[string]*ir.Expr
}

func (s *shapes) of(e *ir.Expr) *ir.Expr {
	if e == nil || s.known[e] != nil {
		return s.known[e]
	}
	if s.known == nil {
		s.known, s.byKey = map[*ir.Expr]*ir.Expr{}, map[string]*ir.Expr{}
	}
	shape := *e
	shape.Args = nil
	key := fmt.Appendf(nil, "%d %t %v %d %d %p %p %p", e.Op, e.Bool, e.Range, e.Value, e.Field, e.Param, e.Var, e.Queue)
	for _, a := range e.Args {
		shape.Args = append(shape.Args, s.of(a))
		key = fmt.Appendf(key, " %p", s.of(a))
	}
	if s.byKey[string(key)] == nil {
		s.byKey[string(key)], s.known[&shape] = &shape, &shape
	}
	s.known[e] = s.byKey[string(key)]
	return s.known[e]
}

// countUses counts each root, and each use of an expression as an operand under them.
func countUses(roots []*ir.Expr) map[*ir.Expr]int {
	uses := map[*ir.Expr]int{}
	for _, e := range roots {
		uses[e]++
	}
	ir.VisitAll(roots, func(e *ir.Expr) {
		for _, a := range e.Args {
			uses[a]++
		}
	})
	return uses
}
