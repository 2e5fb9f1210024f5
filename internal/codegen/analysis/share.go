// Package analysis holds what more than one back end needs to know of a program: which
// expressions are equal, and which operations each queue is used for.
package analysis

import "github.com/qdc/qdc/ir"

// Sharer gives equal expressions one pointer, so that a back end computes each value once.
// The zero value is ready.
type Sharer struct {
	shared map[*ir.Expr]*ir.Expr
	byKey  map[exprKey]*ir.Expr
	lists  map[operandList]*operandList
}

// operandList is a list of shared operands. Equal lists are one pointer.
type operandList struct {
	before *operandList
	last   *ir.Expr
}

// exprKey is all that decides an expression's value.
type exprKey struct {
	op       ir.Op
	isBool   bool
	operands *operandList
	span     ir.Range
	value    int64
	param    *ir.Param
	variable *ir.Var
	queue    *ir.Queue
	field    int
}

// Share returns the one expression that equals e. It returns nil for nil.
func (s *Sharer) Share(e *ir.Expr) *ir.Expr {
	if e == nil || s.shared[e] != nil {
		return s.shared[e]
	}
	if s.shared == nil {
		s.shared = map[*ir.Expr]*ir.Expr{ir.False: ir.False, ir.True: ir.True}
		s.byKey = map[exprKey]*ir.Expr{keyOf(ir.False): ir.False, keyOf(ir.True): ir.True}
		s.lists = map[operandList]*operandList{}
	}
	key, args := keyOf(e), make([]*ir.Expr, len(e.Args))
	for i, a := range e.Args {
		args[i] = s.Share(a)
		list := operandList{key.operands, args[i]}
		if s.lists[list] == nil {
			s.lists[list] = &list
		}
		key.operands = s.lists[list]
	}
	if s.byKey[key] == nil {
		first := e
		if len(args) > 0 {
			twin := *e
			twin.Args, first = args, &twin
		}
		s.byKey[key], s.shared[first] = first, first
	}
	s.shared[e] = s.byKey[key]
	return s.shared[e]
}

// keyOf leaves the operands to its caller.
func keyOf(e *ir.Expr) exprKey {
	key := exprKey{e.Op, e.Bool, nil, e.Range, e.Value, e.Param, e.Var, e.Queue, e.Field}
	if e.Op == ir.OpWrap {
		key.value = 0 // Only the model cares whether a wrap is checked.
	}
	return key
}

// CountUses counts each root, and each use of an expression as an operand under them.
func CountUses(roots []*ir.Expr) map[*ir.Expr]int {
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
