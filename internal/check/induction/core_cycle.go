package induction

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/check/netlist"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// The state that a proof of the core keeps beside the program's own.
var (
	// sending says that the next serve is at the end of a frame, so that no arrival brings it forward.
	sending = ghost("sending", ir.Bool, ir.BoolRange)
	// decisions counts those since the cycle began.
	decisions = ghost("decisions", ir.Number, ir.Unsigned(32))
	// lastDecision has the parts of the last one, each named like the port that gives it.
	lastDecision = []*ir.Var{
		ghost("decision_outcome_o", ir.Number, ir.Unsigned(32)), ghost("decision_tag_o", ir.Number, ir.TagRange),
		ghost("decision_tick_o", ir.Time, ir.NowRange),
	}
	lastMarks = [len(ir.Marks{})]*ir.Var{ghost("mark0", ir.Number, ir.Unsigned(8)), ghost("mark1", ir.Number, ir.Unsigned(8))}
)

// stop is a point to which the source can run on while the core runs for a cycle.
type stop struct {
	*view
	// step is nil between handlers.
	step *steps.Step
	// works says that some of a handler has run, and handled that all of the event has.
	works, handled bool
}

// sourceRun runs the source from the start of a step, and notes each stop.
type sourceRun struct {
	*coreProof
	// waiting is the runs that join in at the statement from.
	waiting path
	from    ir.Stmt
	stops   []stop
}

// proveCycle proves a cycle that begins at a step, or between handlers.
func (p *coreProof) proveCycle(property *Property, step *steps.Step) error {
	now := p.anyState(step)
	offered, packet := p.offerEvent(now.cycle)
	e, ready := now.event(), now.cycle.Bit("event_ready_o")
	given := now.at(step)
	for _, o := range now.invariant() {
		given = given.And(o.holds)
	}

	next := coreState{coreProof: p, cycle: now.cycle.Next(), packet: choosePacket(ready, packet, now.packet)}
	next.cycle.Drive("rst_i", p.bit(p.Bool(false)))
	var obligations []obligation
	mayStall := e.valid.Not().Or(now.isBlocked(), now.sequencerFlag("too_soon"))
	for i, m := range p.memories {
		after, rules := m.operate(now.cycle, now.contents[i])
		next.contents, obligations, mayStall = append(next.contents, after), append(obligations, rules...), mayStall.Or(m.isWaitedFor(now.cycle))
	}
	state := describe(p.state)[3:]
	state = append(state, shown{"the event's tick", e.tick}, shown{"arrives", e.arrives}, shown{"its length", now.packet.length},
		shown{"its class", now.packet.class}, shown{"the next serve", now.due()})

	stops, faults := p.runSource(now, step)
	// The stop that counts is the first that is alike in the simple things. The rest is then proved of it, a part at a time.
	unmatched := p.Bool(true)
	var details []obligation
	for _, s := range stops {
		alike, rest := now.compare(next, s)
		alike = s.guard.And(alike, e.valid.And(ready).Eq(p.Bool(s.handled)), p.Bool(s.works).Or(mayStall))
		for _, o := range rest {
			details = append(details, obligation{o.text, unmatched.And(alike).Implies(o.holds)})
		}
		unmatched = unmatched.And(alike.Not())
	}
	obligations = slices.Concat(obligations, []obligation{
		{"an event stays in hand until the next is taken", ready.Choose(next.event().same(offered), next.event().same(e))},
		{"the core takes the branches that the source takes", unmatched.Not()},
	}, details, next.invariant())
	return p.settle(property, given.And(faults.Not()), obligations, state)
}

// anyState is any cycle of the core. It puts the machine in the state that the core then stands for.
func (p *coreProof) anyState(step *steps.Step) coreState {
	s := coreState{coreProof: p, cycle: p.circuit.StartWith(p.Terms, p.constants), packet: p.anyPacket()}
	v := p.state
	v.path = path{p.Bool(true), map[*ir.Var]term{}}
	v.unknown(slices.Concat(p.prog.AllVars(), lastDecision, lastMarks[:], []*ir.Var{linkFree, decided}), p.prog.Queues)
	v.scalars[nextServe], v.scalars[sending], v.scalars[decisions] = s.due(), s.sequencerFlag("sending"), p.Int(0)
	for _, m := range p.memories {
		v.unknown(append([]*ir.Var{m.pushIndex, m.popIndex}, m.pushed...), nil)
		v.memories[m.source], v.scalars[m.pushes], v.scalars[m.pops] = m.anything(), p.Int(0), p.Int(0)
		now := contents{v.memories[m.source], p.Bool(m.isLinked()).And(p.NewBool()), unknownIn(p.Terms, ir.Number, ir.Range{Hi: int64(m.source.Len) - 1})()}
		s.contents = append(s.contents, now)
		m.show(s.cycle, now)
	}
	for _, k := range p.keptAt(step) {
		values := make([]term, ir.Slots(k.own.Len))
		for i := range values {
			values[i] = s.register(k.own, i)
		}
		if k.source.Len == 0 {
			v.scalars[k.source] = values[0]
			continue
		}
		v.arrays[k.source] = func(index term) term {
			chosen := values[0]
			for i := 1; i < len(values); i++ {
				chosen = index.Eq(p.Int(int64(i))).Choose(values[i], chosen)
			}
			return chosen
		}
	}
	return s
}

func (s coreState) isBlocked() term {
	return s.cycle.Bit("decision_valid_o").And(s.cycle.Bit("decision_ready_i").Not())
}

// compare says that a cycle ends at a stop's step, and makes as many operations and decisions as the source
// on the way there. It also returns all else that must then be the same.
func (s coreState) compare(next coreState, at stop) (alike term, rest []obligation) {
	valid, blocked := next.cycle.Bit("decision_valid_o"), s.isBlocked()
	alike = next.at(at.step).And(isCount(at.scalars[decisions], valid.And(blocked.Not())))
	alike = alike.And(next.due().Eq(at.scalars[nextServe].Min(s.Int(ir.MaxTick))), next.sequencerFlag("sending").Eq(at.scalars[sending]))
	for _, m := range s.memories {
		count, operands := m.agrees(s.cycle, at)
		alike, rest = alike.And(count), append(rest, obligation{"the operations on " + m.source.Name + " are the source's", operands})
	}
	for _, k := range s.keptAt(at.step) {
		same := s.Bool(true)
		if k.source.Len == 0 {
			same = next.register(k.own, 0).Eq(at.scalar(k.source))
		}
		for i := range k.source.Len {
			same = same.And(next.register(k.own, i).Eq(at.arrays[k.source](s.Int(int64(i)))))
		}
		rest = append(rest, obligation{k.source.Name + " is as in the source", same})
	}
	ports := map[*ir.Var]string{}
	for _, part := range lastDecision {
		ports[part] = part.Name
	}
	for _, in := range s.prog.Marked() {
		ports[lastMarks[in.Slot]] = verilog.MarkPort(in)
	}
	keeps, offers := valid, s.Bool(true)
	for _, part := range byName(ports) {
		value := func(c *netlist.Cycle) term { return c.Word(ports[part]).Value(false) }
		keeps, offers = keeps.And(value(next.cycle).Eq(value(s.cycle))), offers.And(value(next.cycle).Eq(at.scalars[part]))
	}
	return alike, append(rest, obligation{"the decision on offer is the source's", blocked.Choose(keeps, valid.Implies(offers))})
}

// runSource lists the stops up to the end of the event in hand, or of a serve that another follows. It also
// returns the condition on which the source faults on the way, after which a core may do anything.
func (p *coreProof) runSource(now coreState, step *steps.Step) (stops []stop, faults term) {
	p.goals, p.arrival, p.defined = nil, now.packet, new(Property)
	for _, promise := range p.prog.Promises {
		if promise.Fatal {
			p.promises[promise] = p.defined
		}
	}
	r, v, e := &sourceRun{coreProof: p}, p.state, now.event()
	r.note(stop{step: step})
	if step == nil || p.handlerOf(step) == p.prog.Serve {
		r.handle(p.prog.Serve, step, e.servesFirst(v.scalars[nextServe]), v.scalars[nextServe], false)
		step = nil
	}
	if step == nil {
		// To wake the link again changes nothing, so the core may do it before the arrival's handler starts.
		due := v.scalars[nextServe]
		v.guard = v.guard.And(e.valid, e.servesFirst(due).Not())
		v.scalars[nextServe] = due.Lt(e.tick).Or(e.arrives.And(v.scalars[sending].Not())).Choose(e.tick, due)
		woken := v.guard
		v.guard = woken.And(e.arrives.Not())
		r.note(stop{works: true, handled: true})
		v.guard = woken
		r.note(stop{})
	}
	r.handle(p.prog.Arrive, step, e.arrives, e.tick, true)
	faults = p.Bool(false)
	for _, g := range p.goals {
		faults = faults.Or(g.fails)
	}
	return r.stops, faults
}

func (r *sourceRun) note(s stop) {
	if !r.state.guard.Is(0) {
		s.view = r.state.clone()
		r.stops = append(r.stops, s)
	}
}

// handle runs a handler at a tick, from its start or from a step, in the runs in which a condition holds.
func (r *sourceRun) handle(h *ir.Handler, step *steps.Step, cond, tick term, endsEvent bool) {
	v := r.state
	skipped := v.fork(cond.Not())
	r.handler, r.exits, v.now = h, nil, tick
	r.waiting, r.from = v.fork(cond), r.starts[step]
	if step == nil {
		r.from = r.starts[r.plan.EntryOf(r.plan.Program.Handlers()[slices.Index(r.prog.Handlers(), h)])]
	} else {
		r.recallFixedLocals(h)
	}
	v.guard = r.Bool(false)
	r.statements(append(slices.Clone(h.Body), &ir.Return{}))
	v.path = join(v.path, r.exits...)
	r.note(stop{works: true, handled: endsEvent})
	v.path = join(skipped, v.path)
}

// recallFixedLocals works out again the locals that are assigned once, from the event and the parameters alone.
func (r *sourceRun) recallFixedLocals(h *ir.Handler) {
	stores, fixed := map[*ir.Var]int{}, map[*ir.Var]term{}
	var assignments []*ir.Assign
	ir.Walk(h.Body, func(s ir.Stmt) {
		if a, ok := s.(*ir.Assign); ok && a.Var.Local {
			stores[a.Var]++
			assignments = append(assignments, a)
		}
	})
	known := &view{machine: r.machine, path: path{r.Bool(true), fixed}, now: r.state.now}
	for _, a := range assignments {
		isFixed := stores[a.Var] == 1
		a.Value.Visit(func(e *ir.Expr) { isFixed = isFixed && e.Queue == nil && (e.Var == nil || fixed[e.Var] != nil) })
		if isFixed {
			fixed[a.Var] = known.evaluator().eval(a.Value).value
		}
	}
	maps.Copy(r.waiting.scalars, fixed)
}

// turnsInACycle is how many turns of a loop a step can touch: one, and the test at the top of the next.
const turnsInACycle = 2

// statements is machine.block, but it also walks the statements that no run has reached yet.
func (r *sourceRun) statements(body []ir.Stmt) {
	v := r.state
	for _, s := range body {
		r.reach(s)
		if branch, ok := s.(*ir.If); ok {
			cond := v.evaluator().eval(branch.Cond)
			r.stopIf(cond.fault, r.defined, s.Position())
			r.branch(cond.value, func() { r.statements(branch.Then) }, func() { r.statements(branch.Else) })
		} else if loop, ok := s.(*ir.Loop); ok {
			r.turn(loop)
		} else if !v.guard.Is(0) {
			r.watch(s)
			r.statement(s)
		}
	}
}

// reach notes a stop if a step starts at the statement, and lets the waiting runs join in if theirs does.
func (r *sourceRun) reach(s ir.Stmt) {
	for _, step := range r.plan.Steps {
		if r.starts[step] == s && !step.Entry {
			r.note(stop{step: step, works: true})
		} else if r.starts[step] == s && r.handler == r.prog.Serve {
			// Back at the top of serve, it is as if serve had yet to start.
			r.note(stop{works: true})
		}
	}
	if s == r.from {
		r.state.path, r.from = join(r.state.path, r.waiting), nil
	}
}

func (r *sourceRun) turn(loop *ir.Loop) {
	v, outer, times := r.state, r.breaks, turnsInACycle
	if r.breaks = nil; isFor(loop) && loop.Bound <= unrolledFor {
		times = max(times, loop.Bound)
	}
	for range times {
		r.statements(loop.Body)
	}
	v.guard = r.Bool(false)
	v.path, r.breaks = join(v.path, r.breaks...), outer
}

// watch keeps the proof's own state up with a statement that is about to run.
func (r *sourceRun) watch(s ir.Stmt) {
	v := r.state
	if push, ok := s.(*ir.Push); ok {
		r.stopIf(r.Int(int64(r.prog.DepthOf(push.Queue))).Le(v.memories[push.Queue].entries), r.defined, s.Position())
	}
	for _, m := range r.memories {
		m.watch(s)
	}
	d, decides := s.(*ir.Decide)
	if _, breaks := s.(*ir.Break); r.handler == r.prog.Serve && ir.Leaves(s) && !breaks {
		v.scalars[sending] = r.Bool(decides)
	}
	if !decides {
		return
	}
	v.scalars[decisions] = v.scalars[decisions].Add(1)
	for i, value := range []term{r.Int(int64(d.Outcome)), v.evaluator().eval(d.Tag).value, v.now} {
		v.scalars[lastDecision[i]] = value
	}
	for slot, mark := range d.Marks {
		if mark != nil {
			v.scalars[lastMarks[slot]] = v.evaluator().eval(mark).value
		}
	}
}
