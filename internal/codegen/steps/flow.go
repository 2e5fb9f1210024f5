package steps

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
)

// node is a statement, linked so that a step can start at it.
type node struct {
	stmt ir.Stmt
	// parts compute pieces of the statement's operands ahead of it, where it is too slow for one step.
	parts        []ir.Stmt
	next, parent *node
	first, other *node // an If's two branches, or a Loop's body
	ghost        bool
}

// place is where a step can start: at a part of a node, or after them all.
type place struct {
	node *node
	part int
}

// link returns the first node of body.
func (p *Plan) link(body []ir.Stmt, parent *node) *node {
	var next *node
	for _, s := range slices.Backward(body) {
		n := &node{stmt: s, next: next, parent: parent, ghost: p.IsGhost(s)}
		switch s := s.(type) {
		case *ir.If:
			n.first, n.other = p.link(s.Then, n), p.link(s.Else, n)
		case *ir.Loop:
			n.first = p.link(s.Body, n)
		}
		next = n
	}
	return next
}

func (n *node) isLoop() bool {
	_, ok := n.stmt.(*ir.Loop)
	return ok
}

// start is the place at which a node starts, which for a loop is that of its body.
func (n *node) start() place {
	for n.isLoop() {
		n = n.first
	}
	return place{node: n}
}

// arm is a set of paths through the step being built that have reached the same statement.
type arm struct {
	path    []*ir.Expr // the conditions under which it is reached
	block   *block
	values  map[*ir.Var]*ir.Expr // of the scalars stored so far
	effects []*effect            // what else may have happened so far, in order
	work    int                  // the most real statements on one of its paths
}

// block is where an arm's statements go. Where some of the paths of an If go on and others
// have ended, what follows needs an If of its own. That is made only for a statement
// that can't simply be repeated at each of the ends.
type block struct {
	list    *[]ir.Stmt
	parent  *block
	reached *ir.Expr
	ends    []*block
}

func (b *block) add(s ir.Stmt) {
	if b.list == nil {
		switch s.(type) {
		case *Goto, *ir.Return:
			for _, end := range b.ends {
				end.add(s)
			}
			return
		}
		rest := &ir.If{Cond: b.reached}
		b.parent.add(rest)
		b.list = &rest.Then
	}
	*b.list = append(*b.list, s)
}

// effect is a statement that takes a port, with the conditions under which it runs.
type effect struct {
	stmt ir.Stmt
	path []*ir.Expr
}

// branch returns the part of a where cond holds.
func (a *arm) branch(cond *ir.Expr, list *[]ir.Stmt) *arm {
	return &arm{append(slices.Clip(a.path), cond), &block{list: list}, maps.Clone(a.values), slices.Clip(a.effects), a.work}
}

func (a *arm) add(s ir.Stmt) { a.block.add(s) }

// beyond returns the conditions of path that don't hold for all of a.
func (a *arm) beyond(path []*ir.Expr) []*ir.Expr {
	for i, cond := range path {
		if i >= len(a.path) || a.path[i] != cond {
			return path[i:]
		}
	}
	return nil
}

// merge joins arms that have come from base to the same statement. It returns nil if there are none.
func (s *scheduler) merge(base *arm, arms ...*arm) *arm {
	switch arms = slices.DeleteFunc(arms, func(a *arm) bool { return a == nil }); len(arms) {
	case 0:
		return nil
	case 1:
		return arms[0]
	}
	merged, conds := &arm{path: base.path, block: base.block}, make([]*ir.Expr, len(arms))
	for i, a := range arms {
		conds[i], merged.work = s.x.All(base.beyond(a.path)...), max(merged.work, a.work)
		for _, e := range a.effects {
			if !slices.Contains(merged.effects, e) {
				merged.effects = append(merged.effects, e)
			}
		}
	}
	slices.SortFunc(merged.effects, func(a, b *effect) int { return s.order[a] - s.order[b] })
	merged.values = arms[len(arms)-1].values
	for i := len(arms) - 2; i >= 0; i-- {
		// Between the two sides of one If, its own condition is enough to choose.
		choice := conds[i]
		if own, other := base.beyond(arms[i].path), base.beyond(arms[i+1].path); len(arms) == 2 && len(own) > 0 && len(other) > 0 && s.x.Not(own[0]) == other[0] {
			choice = own[0]
		}
		merged.values = s.choose(choice, arms[i].values, merged.values)
	}
	if reached := s.x.Any(conds...); reached != ir.True {
		merged.path, merged.block = append(slices.Clip(base.path), reached), &block{parent: base.block, reached: reached}
		for _, a := range arms {
			merged.block.ends = append(merged.block.ends, a.block)
		}
	}
	return merged
}

func (s *scheduler) choose(cond *ir.Expr, a, b map[*ir.Var]*ir.Expr) map[*ir.Var]*ir.Expr {
	chosen := map[*ir.Var]*ir.Expr{}
	value := func(values map[*ir.Var]*ir.Expr, v *ir.Var) *ir.Expr {
		if e := values[v]; e != nil {
			return e
		}
		return s.x.Read(v, nil)
	}
	for _, values := range []map[*ir.Var]*ir.Expr{a, b} {
		for v := range values {
			chosen[v] = s.x.Mux(cond, value(a, v), value(b, v))
		}
	}
	return chosen
}
