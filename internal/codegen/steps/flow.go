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

// place is where a step can start: at one of a node's parts, or at its own statement after them.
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
		case *ir.Assign, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*ir.Assert, *Goto, *Rewrite:
		default:
			panic(ir.Unhandled(s))
		}
		next = n
	}
	return next
}

// start is the place at which a node starts, which for a loop is that of its body.
func (n *node) start() place {
	for isLoop(n.stmt) {
		n = n.first
	}
	return place{node: n}
}

// pathGroup is a set of paths through the step being built that have reached the same statement.
type pathGroup struct {
	path    []*ir.Expr // the conditions under which it is reached
	block   *block
	values  map[*ir.Var]*ir.Expr // of the scalars stored so far
	effects []*effect            // what else may have happened so far, in order
	work    int                  // the most real statements on one of its paths
	parts   []*pathGroup         // the groups that merged into it, until it gains a statement
}

// block is the list of statements that a group adds to. When some paths of an If have ended and
// the others merge, the merged group has no list yet. A Goto or a Return is then copied to the end
// of each path. Any other statement opens a new If, on the condition that the group is reached.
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
		case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait,
			*ir.Tally, *ir.Assert, *Rewrite:
		default:
			panic(ir.Unhandled(s))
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
func (a *pathGroup) branch(cond *ir.Expr, list *[]ir.Stmt) *pathGroup {
	return &pathGroup{append(slices.Clip(a.path), cond), &block{list: list}, maps.Clone(a.values), slices.Clip(a.effects), a.work, nil}
}

func (a *pathGroup) add(s ir.Stmt) {
	a.block.add(s)
	a.parts = nil
}

// unsharedConditions returns the conditions of path that the group doesn't share, and so can't assume.
func (a *pathGroup) unsharedConditions(path []*ir.Expr) []*ir.Expr {
	for i, cond := range path {
		if i >= len(a.path) || a.path[i] != cond {
			return path[i:]
		}
	}
	return nil
}

// merge joins groups that have come from base to the same statement. It returns nil if there are none.
func (s *scheduler) merge(base *pathGroup, groups ...*pathGroup) *pathGroup {
	switch groups = slices.DeleteFunc(groups, func(a *pathGroup) bool { return a == nil }); len(groups) {
	case 0:
		return nil
	case 1:
		return groups[0]
	}
	merged, conds := &pathGroup{path: base.path, block: base.block, parts: groups}, make([]*ir.Expr, len(groups))
	for i, a := range groups {
		conds[i], merged.work = s.x.All(base.unsharedConditions(a.path)...), max(merged.work, a.work)
		for _, e := range a.effects {
			if !slices.Contains(merged.effects, e) {
				merged.effects = append(merged.effects, e)
			}
		}
	}
	slices.SortFunc(merged.effects, func(a, b *effect) int { return s.order[a] - s.order[b] })
	merged.values = groups[len(groups)-1].values
	for i := len(groups) - 2; i >= 0; i-- {
		// The two sides of one If need only that If's condition to tell them apart.
		choice := conds[i]
		if own, other := base.unsharedConditions(groups[i].path), base.unsharedConditions(groups[i+1].path); len(groups) == 2 && len(own) > 0 && len(other) > 0 && s.x.Not(own[0]) == other[0] {
			choice = own[0]
		}
		merged.values = s.choose(choice, groups[i].values, merged.values)
	}
	if reached := s.x.Any(conds...); reached != ir.True {
		merged.path, merged.block = append(slices.Clip(base.path), reached), &block{parent: base.block, reached: reached}
		for _, a := range groups {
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
