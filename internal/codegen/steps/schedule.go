package steps

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/qdc/qdc/ir"
)

// maxWork is the most statements on one path of a step. Steps that start at different places can
// hold copies of the same statements, and this bounds the copying.
const maxWork = 96

// maxPartings is how often in a step merged paths may part again, which copies statements too.
const maxPartings = 4

// scheduler builds steps by running handlers symbolically.
type scheduler struct {
	plan   *Plan
	x      *Exprs
	timer  *timer
	opts   Options
	period float64

	flags        map[Signal]*ir.Var
	order        map[*effect]int
	steps        map[place]*Step
	pending      []place
	current      *ir.Handler
	step         *Step // in hand
	blocks       int64
	lookaheads   []lookahead
	partings     int // in the step in hand
	exitingEarly bool
}

func newScheduler(p *Plan, opts Options) *scheduler {
	return &scheduler{
		plan: p, x: p.Exprs, opts: opts, period: cmp.Or(opts.Period, defaultPeriod),
		timer: &timer{plan: p, times: map[*ir.Expr]arrival{}, never: &ir.Var{}},
		flags: map[Signal]*ir.Var{}, order: map[*effect]int{}, steps: map[place]*Step{},
	}
}

func (s *scheduler) handler(h *ir.Handler, body []ir.Stmt) {
	if ir.FallsThrough(body) {
		body = append(body, &ir.Return{})
	}
	s.current = h
	first := len(s.plan.Steps)
	entry := s.stepAt(s.plan.link(body, nil).start())
	if entry.Entry, entry.Pos = h != s.plan.Program.Timers, h.Pos; !entry.Entry {
		s.plan.FirstTimerStep = entry
	}
	for len(s.pending) > 0 {
		start := s.pending[0]
		s.pending = s.pending[1:]
		s.build(start)
	}
	for i, step := range s.plan.Steps[first:] {
		step.Name = fmt.Sprintf("%s_%d", h.Name, i+1)
	}
}

func (s *scheduler) stepAt(start place) *Step {
	if s.steps[start] == nil {
		s.steps[start] = &Step{Handler: s.current, Pos: start.node.stmt.Position()}
		s.plan.Steps, s.pending = append(s.plan.Steps, s.steps[start]), append(s.pending, start)
	}
	return s.steps[start]
}

// cut ends the step for a group, which goes on at start in the next cycle.
func (s *scheduler) cut(a *pathGroup, start place) {
	s.lookAhead(a)
	a.add(&Goto{Step: s.stepAt(start)})
}

// build fills the step that begins at start.
func (s *scheduler) build(start place) {
	s.step, s.partings = s.steps[start], 0
	root := &pathGroup{block: &block{list: &s.steps[start].Body}, values: map[*ir.Var]*ir.Expr{}}
	s.finish(root, start, start.node.parent)
}

// finish runs a group from start until every path is cut or ends. At the end of a nested list of
// statements it goes on after outer, the If or Loop that holds the list, and so on outwards.
func (s *scheduler) finish(a *pathGroup, start place, outer *node) {
	base := *a
	a, broken := s.run(a, start)
	for ; outer != nil; outer = outer.parent {
		if isLoop(outer.stmt) {
			a, broken = s.leaveLoop(&base, outer, a, broken), nil
		}
		var more []*pathGroup
		a, more = s.run(a, place{node: outer.next})
		broken = append(broken, more...)
	}
}

// run takes a group from start to the end of its list of statements. It returns the group
// that gets there, if one does, and those that break out of the loop around them.
func (s *scheduler) run(a *pathGroup, start place) (through *pathGroup, broken []*pathGroup) {
	for n, part := start.node, start.part; n != nil && a != nil; n, part = n.next, 0 {
		stmt := s.prepare(a, place{n, part})
		var more []*pathGroup
		switch stmt := stmt.(type) {
		case nil:
			a = nil
		case *ir.Break:
			a, more = nil, []*pathGroup{a}
		case *ir.Loop:
			base := *a
			again, out := s.run(a, place{node: n.first})
			a = s.leaveLoop(&base, n, again, out)
		case *ir.If:
			a, more = s.branch(a, n, stmt)
		case *ir.Assign, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*ir.Assert, *Goto, *Rewrite:
			if ir.Leaves(stmt) {
				s.lookAhead(a)
			}
			if s.perform(a, stmt); ir.Leaves(stmt) {
				a = nil
			}
		default:
			panic(ir.Unhandled(stmt))
		}
		broken = append(broken, more...)
	}
	return a, broken
}

func (s *scheduler) branch(a *pathGroup, n *node, stmt *ir.If) (through *pathGroup, broken []*pathGroup) {
	switch stmt.Cond {
	case ir.True:
		return s.run(a, place{node: n.first})
	case ir.False:
		return s.run(a, place{node: n.other})
	}
	if !n.ghost {
		a.work++
	}
	s.x.note(stmt.Cond, Origin{Pos: stmt.Pos})
	stmt.Then, stmt.Else = nil, nil
	a.add(stmt)
	then, broken := s.run(a.branch(stmt.Cond, &stmt.Then), place{node: n.first})
	otherwise, more := s.run(a.branch(s.x.Not(stmt.Cond), &stmt.Else), place{node: n.other})
	return s.merge(a, then, otherwise), append(broken, more...)
}

// prepare performs a node's parts, and returns its statement in terms of the step's starting
// state. If the step has no room for that, it cuts the group and returns nil.
func (s *scheduler) prepare(a *pathGroup, at place) ir.Stmt {
	for n := at.node; ; {
		source := n.stmt
		if at.part < len(n.parts) {
			source = n.parts[at.part]
		}
		stmt := ir.MapOperands(source, s.newForwarder(a).read)
		if !s.fits(a, n, stmt) && !s.opts.Unoptimized {
			stmt = s.speculate(stmt)
		}
		switch fits := s.fits(a, n, stmt); {
		case !fits && at.part == len(n.parts) && s.split(a, n):
			continue
		case !fits && s.goOnApart(a, at, source):
			return nil
		case !fits && s.hasBegun(a):
			s.cut(a, at)
			return nil
		case at.part == len(n.parts):
			return stmt
		}
		s.perform(a, stmt)
		at.part++
	}
}

// goOnApart handles a branch that is too slow only because paths with different answers have merged. It
// runs each of those on its own from there, and reports whether it did.
func (s *scheduler) goOnApart(a *pathGroup, at place, source ir.Stmt) bool {
	if _, branches := source.(*ir.If); !branches || s.opts.Unoptimized || s.partings >= maxPartings {
		return false
	}
	var gains func(a *pathGroup) bool
	gains = func(a *pathGroup) bool {
		return slices.ContainsFunc(a.parts, func(part *pathGroup) bool {
			return s.fits(part, at.node, ir.MapOperands(source, s.newForwarder(part).read)) || gains(part)
		})
	}
	if !gains(a) {
		return false
	}
	s.partings++
	for _, part := range a.parts {
		s.finish(part, at, at.node.parent)
	}
	return true
}

// hasBegun reports whether the group has done any work in this step. Before that a cut would only
// start the same step again, so a slow statement must be taken as it is.
func (s *scheduler) hasBegun(a *pathGroup) bool { return a.work > 0 }

// perform adds a statement that has no others inside it.
func (s *scheduler) perform(a *pathGroup, stmt ir.Stmt) {
	origin := Origin{Pos: stmt.Position()}
	for _, e := range ir.Operands(stmt) {
		s.x.note(e, origin)
	}
	if s.plan.isReal(stmt) {
		a.work++
	}
	switch own := stmt.(type) {
	case *ir.Assign:
		if own.Var.Local {
			origin.Name = own.Var.Name
		}
		s.x.note(own.Value, origin)
		if own.Index == nil {
			a.values[own.Var] = own.Value
			a.add(stmt)
			return
		}
	case *ir.Edit:
		if rewrite := a.openRewrite(own); rewrite != nil {
			rewrite.Fields[own.Field] = own.Value
			return
		}
		stmt = s.rewrite(own)
	case *ir.Decide:
		s.plan.SendsLate = s.plan.SendsLate || own.Length != nil && s.timer.time(own.Length) > s.period-timeMargin
	case *ir.If, *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert, *Goto,
		*Rewrite:
	default:
		panic(ir.Unhandled(own))
	}
	e := &effect{stmt, a.path}
	s.order[e] = len(s.order)
	a.effects = append(a.effects, e)
	a.add(stmt)
}

// openRewrite returns the Rewrite that an edit can join: one of the same head, on the same paths.
func (a *pathGroup) openRewrite(edit *ir.Edit) *Rewrite {
	for _, e := range a.effects {
		if r, ok := e.stmt.(*Rewrite); ok && r.Queue == edit.Queue && r.Index == edit.Index && slices.Equal(e.path, a.path) {
			return r
		}
	}
	return nil
}

func (s *scheduler) rewrite(edit *ir.Edit) *Rewrite {
	r := &Rewrite{Edit: *edit, Fields: make([]*ir.Expr, len(edit.Queue.Fields))}
	for i, edited := range s.plan.Memories[edit.Queue].Edited {
		if edited {
			r.Fields[i] = s.head(edit.Queue, edit.Index, i)
		}
	}
	r.Fields[edit.Field] = edit.Value
	return r
}

func (s *scheduler) head(q *ir.Queue, index *ir.Expr, field int) *ir.Expr {
	return s.x.Share(ir.ReadQueue(ir.OpHead, q, index, field, s.plan.Program.Depth))
}

// temp returns a new local that can hold any value of like.
func (s *scheduler) temp(name string, pos ir.Pos, like *ir.Expr) *ir.Var {
	v := varLike(name, pos, like)
	v.Local, s.plan.temps[v] = true, true
	return v
}
