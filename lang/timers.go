package lang

import (
	"math"
	"slices"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

const timersName = "timers"

// timer is one `on every`. Nothing runs at its ticks. Instead the Timers handler catches up with them
// before anything can see the difference, so a timer neither wakes serve nor keeps a run going.
type timer struct {
	decl   *parser.TimerDeclContext
	period *ir.Expr
	// next is its first tick that has not run. It is a multiple of the period in phased, and is worked
	// out again when that is not the present one.
	next, phased *ir.Var
	// after is the tick that next must then follow. Quiet says that its last run changed nothing and
	// didn't read the time, and that no timer has changed anything since.
	after, quiet *ir.Var
}

func read(v *ir.Var) *ir.Expr { return ir.ReadVar(v, nil) }

// set is an assignment that the compiler adds.
func set(v *ir.Var, e *ir.Expr) ir.Stmt { return assign(v, e, ir.Pos{}) }

func when(cond *ir.Expr, then ...ir.Stmt) ir.Stmt { return &ir.If{Cond: cond, Then: then} }

// addState declares a variable of the compiler's own.
func (c *compiler) addState(name, doc string, unit ir.Unit, r ir.Range) *ir.Var {
	for _, h := range c.prog.Handlers() {
		for _, v := range h.Locals {
			c.taken[v.Name] = true
		}
	}
	v := &ir.Var{Decl: ir.Decl{Name: uniqueName(c.taken, name), Doc: doc}, Unit: unit, Range: r}
	c.added, c.out.taken[v.Name] = append(c.added, v), true
	return v
}

// lowerTimers builds the handler that runs, in order, every tick of a timer up to now. Timers of
// one tick run in the order of the source.
func (c *compiler) lowerTimers() *ir.Handler {
	c.beginHandler(timersName, posOf(c.timers[0]))
	now := ir.Input(ir.OpNow, ir.NowRange)
	covered := c.addState("timers_covered", "The timers have run up to this tick.", ir.Time, ir.NowRange)
	var timers []*timer
	for _, d := range c.timers {
		if t := c.newTimer(d); t != nil {
			timers = append(timers, t)
		}
	}
	if len(timers) < len(c.timers) {
		return nil
	}
	var body, turn []ir.Stmt
	earliest := read(timers[0].next)
	for _, t := range timers {
		body = append(body, set(t.after, read(covered)), set(t.quiet, ir.False))
		turn = append(turn, t.rephase())
		earliest = ir.Apply(ir.OpMin, earliest, read(t.next))
	}
	tick := c.newLocal("tick", ir.Time, ir.NowRange, ir.Pos{})
	turn = append(turn,
		when(ir.Apply(ir.OpLt, now, earliest), &ir.Break{}),
		set(tick, ir.AtMost(earliest, ir.Int(ir.MaxTick))))
	runs := make([][]ir.Stmt, len(timers))
	for i, t := range timers {
		runs[i] = c.runTimer(t, timers, tick)
	}
	choice := runs[len(runs)-1]
	for i := len(runs) - 2; i >= 0; i-- {
		choice = []ir.Stmt{&ir.If{Cond: ir.Apply(ir.OpEq, read(timers[i].next), read(tick)), Then: runs[i], Else: choice}}
	}
	h := c.out.handler
	body = append(body,
		set(covered, ir.Apply(ir.OpMax, read(covered), now)),
		&ir.Loop{Body: append(turn, choice...), Bound: math.MaxInt32},
		&ir.Wait{Until: earliest})
	h.Body = body
	dropUnread(h)
	return h
}

// newTimer checks a timer's period and declares its state. It returns nil after an error.
func (c *compiler) newTimer(d *parser.TimerDeclContext) *timer {
	pos := posOf(d.Expr())
	c.restriction = "a period"
	var period *ir.Expr
	acts := c.collect(func() { period = c.dynamic(c.as(c.eval(d.Expr()), spanKind, pos), pos) })
	if c.restriction = ""; period == nil {
		return nil
	}
	steady := len(acts) == 0
	period.Visit(func(e *ir.Expr) { steady = steady && (e.Op.Computes() || e.Op == ir.OpConst || e.Op == ir.OpParam) })
	if !steady {
		c.errorf(pos, "a period can depend only on parameters and constants")
		return nil
	}
	c.divisorsOf(period, floors{})
	present := c.rangeOf(period, floors{})
	if present.Lo < 1 {
		c.errorf(pos, "the period is %d ticks%s, want at least 1", present.Lo, c.valuesOf(c.paramsOf(period)))
		return nil
	}
	c.periods = append(c.periods, min(present.Lo, ir.MaxTick))
	period = ir.Clamp(period, ir.Range{Lo: 1, Hi: ir.MaxTick})
	return &timer{
		decl: d, period: period,
		next:   c.addState("timer_next", "A timer's next tick.", ir.Time, ir.Unsigned(61)),
		phased: c.addState("timer_period", "The period that a timer's next tick is a multiple of.", ir.Span, ir.Range{Hi: period.Range.Hi}),
		after:  c.newLocal("timer_after", ir.Time, ir.NowRange, ir.Pos{}),
		quiet:  c.newLocal("timer_quiet", ir.Bool, ir.BoolRange, ir.Pos{}),
	}
}

// rephase sets the timer's next tick to the first multiple of its period past after, if it must.
func (t *timer) rephase() ir.Stmt {
	multiple := ir.Apply(ir.OpSub, read(t.after), ir.Apply(ir.OpMod, read(t.after), t.period))
	return when(ir.Apply(ir.OpNe, read(t.phased), t.period),
		set(t.next, ir.Wrap(ir.Apply(ir.OpAdd, multiple, t.period), t.next.Range, false)),
		set(t.phased, t.period))
}

// runTimer is one run of a timer at tick, and then the choice of its next. After a quiet run, those
// that follow would be quiet too, so they are skipped up to now or to a timer that isn't quiet.
func (c *compiler) runTimer(t *timer, all []*timer, tick *ir.Var) []ir.Stmt {
	c.out.dead = false
	run := c.collect(func() {
		c.call = &inlining{name: "the timer", timer: true}
		c.block(t.decl.Block(), true)
		c.call = nil
	})
	promises := c.collect(func() { c.checkPromises("always", nil) })
	c.checkDivisors(slices.Concat(run, promises))
	run = append(c.watchForChange(run, t.quiet), promises...)
	atTick := ir.Substitute(func(e *ir.Expr) *ir.Expr {
		if e.Op == ir.OpNow {
			return read(tick)
		}
		return e
	})
	run = ir.Rewrite(run, func(s ir.Stmt) []ir.Stmt { return []ir.Stmt{ir.MapOperands(s, atTick)} })

	horizon := ir.Input(ir.OpNow, ir.NowRange)
	var wakeOthers []ir.Stmt
	for _, other := range all {
		if other != t {
			before := ir.Apply(ir.OpMin, horizon, ir.Apply(ir.OpSub, read(other.next), ir.Int(1)))
			horizon = ir.Apply(ir.OpMux, read(other.quiet), horizon, ir.Apply(ir.OpMax, before, ir.Int(0)))
			wakeOthers = append(wakeOthers, set(other.quiet, ir.False))
		}
	}
	skip := when(ir.Apply(ir.OpLe, read(t.next), horizon), set(t.after, horizon), set(t.phased, ir.Int(0)))
	return append(run,
		set(t.next, ir.Apply(ir.OpAdd, read(tick), t.period)),
		&ir.If{Cond: read(t.quiet), Then: []ir.Stmt{skip}, Else: wakeOthers})
}

// watchForChange makes body set quiet to whether it left all state as it was, and didn't read the time.
func (c *compiler) watchForChange(body []ir.Stmt, quiet *ir.Var) []ir.Stmt {
	start, end := []ir.Stmt{set(quiet, ir.True)}, []ir.Stmt(nil)
	spoil := func(cond *ir.Expr) ir.Stmt { return set(quiet, ir.Apply(ir.OpAnd, read(quiet), ir.Not(cond))) }
	saved := map[*ir.Var]bool{}
	body = ir.Rewrite(body, func(s ir.Stmt) []ir.Stmt {
		active := ir.False
		if _, checks := s.(*ir.Assert); !checks {
			for _, e := range ir.Operands(s) {
				active = ir.Apply(ir.OpOr, active, readsNow(e))
			}
		}
		if tally, ok := s.(*ir.Tally); ok {
			active = ir.Apply(ir.OpOr, active, differs(tally.Amount, ir.Int(0)))
		} else if store, ok := s.(*ir.Assign); ok && store.Index != nil {
			active = ir.Apply(ir.OpOr, active, differs(store.Value, ir.ReadVar(store.Var, store.Index)))
		} else if ok && !store.Var.Local && !saved[store.Var] {
			v := store.Var
			before := c.newLocal(v.Name+"_before", v.Unit, v.Range, ir.Pos{})
			saved[v], start, end = true, append(start, set(before, read(v))), append(end, spoil(differs(read(v), read(before))))
		}
		if active.IsConst(0) {
			return []ir.Stmt{s}
		}
		return []ir.Stmt{spoil(active), s}
	})
	return slices.Concat(start, body, end)
}

func differs(a, b *ir.Expr) *ir.Expr {
	if a.Bool {
		return ir.Apply(ir.OpMux, a, ir.Not(b), b)
	}
	return ir.Apply(ir.OpNe, a, b)
}

// readsNow is the condition under which evaluating e reads the time.
func readsNow(e *ir.Expr) *ir.Expr {
	reads := ir.Truth(e.Op == ir.OpNow)
	for i, a := range e.Args {
		reached := ir.True
		if i > 0 && (e.Op == ir.OpAnd || e.Op == ir.OpMux && i == 1) {
			reached = e.Args[0]
		} else if i > 0 && (e.Op == ir.OpOr || e.Op == ir.OpMux) {
			reached = ir.Not(e.Args[0])
		}
		inner := readsNow(a)
		if inner.Op != ir.OpConst && (e.Op == ir.OpFirst || e.Op == ir.OpLeast) {
			// The condition could read a head that the pick itself never gets to.
			inner = ir.True
		}
		reads = ir.Apply(ir.OpOr, reads, ir.Apply(ir.OpAnd, reached, inner))
	}
	return reads
}
