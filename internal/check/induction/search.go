package induction

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/check/smt"
	"github.com/qdc/qdc/ir"
)

// step is a formula that a solver has been given.
type step struct {
	*formula
	name   string
	solver *smt.Solver
	// shown are the parts of the first state that explain a failure.
	shown []shown
	// settled is how many claims had been dropped when this step last broke none, or -1.
	settled int
}

type shown struct {
	name  string
	value term
}

// search finds the invariant, and then tries the properties under it.
type search struct {
	*task
	ctx   context.Context
	limit time.Duration // of one question to a solver
	steps []*step
}

// induce proves what it can of the open properties, until ctx ends.
func (t *task) induce(ctx context.Context, guessing bool, limit time.Duration) (err error) {
	t.guessing, t.dropped, t.inferred = guessing, map[claimKey]bool{}, nil
	for _, p := range t.properties {
		p.Advice = ""
	}
	if guessing {
		t.dropFalseGuesses(ctx)
	}
	s := &search{task: t, ctx: ctx, limit: limit}
	defer func() {
		for _, st := range s.steps {
			err = errors.Join(err, st.solver.Close())
		}
	}()
	start := t.newFormula(ctx, false)
	start.check(start.claimsAt(betweenEvents, nil), start.Bool(true))
	s.weaken(s.add(start, "the start", nil))
	for _, kind := range t.eventKinds() {
		s.weaken(s.fromAnywhere(kind.name, func(f *formula) {
			kind.run(f)
			f.compareFates()
			f.check(f.claimsAt(betweenEvents, nil), f.alive())
		}))
	}
	if t.rests != nil && t.rests.Status == Open && canWait(t.disciplines[0].Program) {
		s.fromAnywhere("serve", (*formula).waitOnAndOn)
	}
	for before := -1; before != len(t.dropped); {
		before = len(t.dropped)
		for _, st := range s.steps {
			s.weaken(st)
		}
	}
	for _, st := range s.steps {
		if st.abandoned() {
			s.giveUp(st)
			return nil
		}
	}
	for _, p := range t.properties {
		if p.Status == Open && p.Advice == "" && !slices.ContainsFunc(s.steps, func(st *step) bool { return !s.keeps(st, p) }) {
			p.Status = Proved
		}
	}
	for _, c := range start.claims {
		if c.stated == nil && !t.dropped[claimKey{betweenEvents, c.text}] && !slices.Contains(t.inferred, c.text) {
			t.inferred = append(t.inferred, c.text)
		}
	}
	return nil
}

func canWait(prog *ir.Program) (waits bool) {
	ir.Walk(prog.Serve.Body, func(s ir.Stmt) {
		_, isWait := s.(*ir.Wait)
		waits = waits || isWait
	})
	return waits
}

const outOfTime = "the solver ran out of time; give it more with --time"

// giveUp says why there is no invariant. Until the search has settled, no claim is known to hold.
func (s *search) giveUp(st *step) {
	for _, p := range s.properties {
		if p.Advice = outOfTime; s.ctx.Err() == nil {
			p.Advice = "the formula for " + st.name + " is too large; try fewer classes, or shorter `for` loops"
		}
	}
}

func (s *search) fromAnywhere(name string, events func(*formula)) *step {
	f := s.newFormula(s.ctx, false)
	f.startAnywhere()
	before := f.machines[0].state.clone()
	events(f)
	return s.add(f, name, describe(before))
}

func (s *search) add(f *formula, name string, shown []shown) *step {
	st := &step{formula: f, name: name, solver: smt.Start(s.ctx, smt.Linear), shown: shown, settled: -1}
	s.steps = append(s.steps, st)
	// What a later assumption reads, it reads from the earlier states too.
	facts := f.Bool(true)
	for _, a := range slices.Backward(f.assumptions) {
		if !f.abandoned() {
			facts = facts.And(a.instances(f.Terms))
		}
	}
	if f.abandoned() {
		return st
	}
	var watched []term
	for _, g := range f.claimGoals {
		watched = append(watched, g.fails)
	}
	for _, g := range f.goals {
		watched = append(watched, g.fails)
	}
	for _, part := range shown {
		watched = append(watched, part.value)
	}
	for _, key := range f.placed {
		watched = append(watched, f.beliefs[key])
	}
	st.solver.Assert(facts)
	st.solver.Watch(watched...)
	return st
}

// possible asks whether any of some watched conditions can hold while the remaining claims do.
func (st *step) possible(limit time.Duration, conditions ...term) smt.Answer {
	if len(conditions) == 0 {
		return smt.Impossible
	}
	assumed := []term{st.solver.AnyOf(conditions...)}
	for _, key := range st.placed {
		if believed := st.beliefs[key]; !st.dropped[key] {
			assumed = append(assumed, believed)
		}
	}
	return st.solver.Check(limit, assumed...)
}

// weaken drops claims until the step breaks none.
func (s *search) weaken(st *step) {
	for st.settled != len(s.dropped) && !st.abandoned() {
		st.claimGoals = slices.DeleteFunc(st.claimGoals, func(g claimGoal) bool { return s.dropped[g.key] })
		st.settled = len(s.dropped)
		s.refute(st, st.claimGoals, s.limit)
	}
}

// refute drops some of the claims, unless the step keeps them all. If the solver can't tell, it is
// asked about fewer. A claim that it can't decide alone is dropped too.
func (s *search) refute(st *step, goals []claimGoal, limit time.Duration) {
	failures := make([]term, len(goals))
	for i, g := range goals {
		failures[i] = g.fails
	}
	switch answer := st.possible(limit, failures...); {
	case answer == smt.Possible:
		before := len(s.dropped)
		for i, failed := range st.solver.Values(failures...) {
			if failed != 0 {
				s.drop(goals[i], func() string { return st.explain("it") })
			}
		}
		if len(s.dropped) == before {
			s.dropAll(goals)
		}
	case answer == smt.Impossible:
	case len(goals) == 1 || st.abandoned():
		s.dropAll(goals)
	default:
		before := len(s.dropped)
		for part := range slices.Chunk(goals, (len(goals)+3)/4) {
			if len(s.dropped) == before {
				s.refute(st, part, max(limit/2, s.limit/4))
			}
		}
	}
}

func (s *search) dropAll(goals []claimGoal) {
	for _, g := range goals {
		s.drop(g, func() string { return outOfTime })
	}
}

func (s *search) drop(g claimGoal, why func() string) {
	if g.stated != nil && g.key.point == betweenEvents && !s.dropped[g.key] {
		g.stated.Advice = why()
	}
	s.dropped[g.key] = true
}

// keeps reports whether a step can't break a property. If it can, the property gets advice.
func (s *search) keeps(st *step, p *Property) bool {
	goals := slices.DeleteFunc(slices.Clone(st.goals), func(g goal) bool { return g.property != p })
	failures := make([]term, len(goals))
	for i, g := range goals {
		failures[i] = g.fails
	}
	switch st.possible(4*s.limit, failures...) {
	case smt.Impossible:
		return true
	case smt.Possible:
		what := "it"
		if i := slices.Index(st.solver.Values(failures...), 1); i >= 0 && goals[i].pos.Line > 0 && goals[i].pos.String() != p.Place {
			what = "it at " + goals[i].pos.String()
		}
		p.Advice = st.explain(what)
	case smt.Unknown:
		p.Advice = outOfTime
	}
	return false
}

// describe lists the scalars of a state, and the sizes and heads of its first few queues.
func describe(v *view) []shown {
	list := []shown{{"now", v.now}, {linkFree.Name, v.scalars[linkFree]}, {nextServe.Name, v.scalars[nextServe]}}
	const most = 4
	for _, x := range v.prog.Vars {
		if x.Len == 0 && x.Pos.Line > 0 {
			list = append(list, shown{x.Name, v.scalars[x]})
		}
		for i := 0; x.Len <= most && i < x.Len; i++ {
			list = append(list, shown{fmt.Sprintf("%s[%d]", x.Name, i), v.arrays[x](v.Int(int64(i)))})
		}
	}
	for _, q := range v.prog.Queues {
		list = append(list, shown{"the entries of " + q.Name, v.memories[q].entries})
		if q.Size >= 0 {
			list = append(list, shown{"their bytes", v.memories[q].total})
		}
	}
	return list
}

// explain words the solver's last solution, in which the step breaks something.
func (st *step) explain(what string) string {
	if st.shown == nil {
		return "it is false in the initial state"
	}
	return fmt.Sprintf("%s may break %s from a state with %s; if no run reaches such a state, say why in an `invariant`",
		st.name, what, strings.Join(valuesOf(st.solver, st.shown), ", "))
}

// valuesOf words the parts of a state in a solver's last solution.
func valuesOf(solver *smt.Solver, state []shown) []string {
	values, words := make([]term, len(state)), make([]string, len(state))
	for i, part := range state {
		values[i] = part.value
	}
	for i, value := range solver.Values(values...) {
		if words[i] = fmt.Sprint(state[i].name, " = ", value); values[i].IsBool() {
			words[i] = fmt.Sprint(state[i].name, " = ", value != 0)
		}
	}
	return words
}
