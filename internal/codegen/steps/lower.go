package steps

import "github.com/qdc/qdc/ir"

// changeRate is how often a value can change.
type changeRate uint8

const (
	fixed    changeRate = iota
	perSet              // with the parameters
	perEvent            // with the arriving packet
	anyTime
)

// lowerer prepares handlers for scheduling. It moves what depends only on the parameters,
// or on them and the arriving packet, into registers that are ready before a handler starts.
type lowerer struct {
	*scheduler
	now         *ir.Expr
	arrive      bool
	stores      map[*ir.Var]int
	aliases     map[*ir.Var]*ir.Expr
	changeRates map[*ir.Expr]changeRate
	hoisted     map[*ir.Expr]*ir.Expr
	accepted    []*ir.Var       // the Accepted signals
	depths      map[*ir.Var]int // of Derived signals, in cycles

	// Of the statement in hand.
	pos     ir.Pos
	isGhost bool
	lowered map[*ir.Expr]*ir.Expr
}

func newLowerer(s *scheduler) *lowerer {
	return &lowerer{
		scheduler: s, stores: map[*ir.Var]int{}, aliases: map[*ir.Var]*ir.Expr{},
		changeRates: map[*ir.Expr]changeRate{}, hoisted: map[*ir.Expr]*ir.Expr{}, depths: map[*ir.Var]int{},
	}
}

func (l *lowerer) handler(h *ir.Handler, body []ir.Stmt) []ir.Stmt {
	role := ServeNow
	if l.arrive = h == l.plan.Program.Arrive; l.arrive {
		role = ArriveNow
	} else if h == l.plan.Program.Timers {
		role = TimersNow
	}
	l.now = l.signal("now", ir.Input(ir.OpNow, ir.NowRange), Signal{Role: role})
	ir.Walk(body, func(s ir.Stmt) {
		if assign, ok := s.(*ir.Assign); ok {
			l.stores[assign.Var]++
		}
	})
	return l.body(body)
}

// signal returns a read of a new signal that can hold any value of like.
func (l *lowerer) signal(name string, like *ir.Expr, s Signal) *ir.Expr {
	v := varLike(name, l.pos, like)
	l.plan.Signals[v] = s
	return l.x.Read(v, nil)
}

func varLike(name string, pos ir.Pos, like *ir.Expr) *ir.Var {
	v := &ir.Var{Decl: ir.Decl{Name: name, Pos: pos}, Range: like.Range}
	if like.Bool {
		v.Unit = ir.Bool
	}
	return v
}

func (l *lowerer) body(body []ir.Stmt) []ir.Stmt {
	var out []ir.Stmt
	for _, s := range body {
		l.pos, l.isGhost, l.lowered = s.Position(), l.plan.IsGhost(s), map[*ir.Expr]*ir.Expr{}
		s = ir.MapOperands(l.guardedStore(s), l.expr)
		if l.becomesAlias(s) {
			continue
		}
		optimize := !l.opts.Unoptimized && !l.isGhost
		s = ir.MapOperands(s, func(e *ir.Expr) *ir.Expr { return l.hoist(e, optimize, map[*ir.Expr]*ir.Expr{}) })
		out = append(out, s)
		switch s := s.(type) {
		case *ir.If:
			s.Then, s.Else = l.body(s.Then), l.body(s.Else)
		case *ir.Loop:
			s.Body = l.body(s.Body)
		case *ir.Assign, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*ir.Assert, *Goto, *Rewrite:
		default:
			panic(ir.Unhandled(s))
		}
	}
	return out
}

// guardedStore turns x = max(x, y) into a store of y if it is greater, and likewise for min.
// The comparison then drives a register's enable, and not a wide multiplexer.
func (l *lowerer) guardedStore(s ir.Stmt) ir.Stmt {
	assign, ok := s.(*ir.Assign)
	if !ok || l.opts.Unoptimized || assign.Var.Local || !l.plan.isReal(s) || assign.Value.Op != ir.OpMax && assign.Value.Op != ir.OpMin {
		return s
	}
	old := l.x.Read(assign.Var, assign.Index)
	for i, own := range assign.Value.Args {
		if other := assign.Value.Args[1-i]; l.x.Share(own) == old && own.Range.Covers(other.Range) {
			low, high := own, other
			if assign.Value.Op == ir.OpMin {
				low, high = high, low
			}
			store := &ir.Assign{At: assign.At, Var: assign.Var, Index: assign.Index, Value: other}
			return &ir.If{At: assign.At, Cond: ir.Apply(ir.OpLt, low, high), Then: []ir.Stmt{store}}
		}
	}
	return s
}

// becomesAlias reports whether s is a local's only store, of a value that can't change during the handler.
// Reads of that local are then replaced by the value, and the store is dropped.
func (l *lowerer) becomesAlias(s ir.Stmt) bool {
	assign, ok := s.(*ir.Assign)
	if !ok || l.opts.Unoptimized || !assign.Var.Local || l.stores[assign.Var] > 1 || l.changeRateOf(assign.Value) == anyTime {
		return false
	}
	l.x.note(assign.Value, Origin{l.pos, assign.Var.Name})
	l.aliases[assign.Var] = assign.Value
	return true
}

func (l *lowerer) expr(e *ir.Expr) *ir.Expr {
	if done := l.lowered[e]; done != nil {
		return done
	}
	var done *ir.Expr
	switch {
	case l.aliases[e.Var] != nil:
		done = l.aliases[e.Var]
	case e.Op == ir.OpNow && !l.arrive:
		done = l.now
	case e.Op == ir.OpFirst || e.Op == ir.OpLeast:
		args := make([]*ir.Expr, len(e.Args))
		for i, a := range e.Args {
			args[i] = l.expr(a)
		}
		done = l.x.pick(e.Op, args)
	case e.Op == ir.OpHead && e.Queue.Sorted && (l.isGhost || l.plan.IsGhostField(e.Queue, e.Field)):
		done = l.promiseHead(e.Queue, e.Field)
	case e.Op == ir.OpMul:
		done = l.x.product(l.expr(e.Args[0]), l.expr(e.Args[1]))
	default:
		done = l.againstDeadline(l.x.rebuild(e, l.expr))
	}
	l.lowered[e] = done
	return done
}

// againstDeadline turns a test such as t - now < d into t < now + d, if that sum can be made as
// the packet is accepted. The handler is then left with one carry chain, and not two in series.
func (l *lowerer) againstDeadline(e *ir.Expr) *ir.Expr {
	if l.opts.Unoptimized || e.Op != ir.OpLt && e.Op != ir.OpLe {
		return e
	}
	for i, side := range e.Args {
		span := e.Args[1-i]
		if side.Op != ir.OpSub || side.Args[1].Op != ir.OpNow || l.changeRateOf(side) != anyTime || l.changeRateOf(span) > perEvent {
			continue
		}
		args := make([]*ir.Expr, 2)
		if args[i], args[1-i] = side.Args[0], l.x.Apply(ir.OpAdd, side.Args[1], span); !args[1-i].Range.Overflows() && l.timer.time(args[1-i]) <= acceptTime {
			return l.x.Apply(e.Op, args...)
		}
	}
	return e
}

func (l *lowerer) changeRateOf(e *ir.Expr) changeRate {
	p, known := l.changeRates[e]
	if known {
		return p
	}
	switch {
	case e.Op == ir.OpParam && !ReadsRAM(e):
		p = perSet
	case e.Op.Family() == ir.Inputs:
		p = perEvent
	case e.Op.Family() == ir.Reads:
		p = anyTime
	}
	for _, a := range e.Args {
		p = max(p, l.changeRateOf(a))
	}
	l.changeRates[e] = p
	return p
}

// hoist replaces each input in e with a register that is loaded as the event is accepted. To optimize,
// it moves as much of e as fits in front of that register.
func (l *lowerer) hoist(e *ir.Expr, optimize bool, seen map[*ir.Expr]*ir.Expr) *ir.Expr {
	if done := l.hoisted[e]; done != nil {
		return done
	}
	if seen[e] != nil {
		return seen[e]
	}
	changeRate, worthIt := l.changeRateOf(e), optimize && !l.isPlain(e)
	switch {
	case e.Op == ir.OpNow:
		return l.now
	case changeRate == perSet && worthIt:
		return l.derive(e)
	case changeRate == perEvent && (len(e.Args) == 0 || worthIt && l.isWorthStaging(e)):
		l.x.note(e, Origin{Pos: l.pos})
		l.hoisted[e] = l.signal(l.x.Origin(e).Name, e, Signal{Role: Accepted, Value: e})
		l.accepted = append(l.accepted, l.hoisted[e].Var)
		return l.hoisted[e]
	}
	seen[e] = l.x.rebuild(e, func(a *ir.Expr) *ir.Expr { return l.hoist(a, optimize, seen) })
	return seen[e]
}

// isWorthStaging reports whether a function of the event is quick enough to need no intake, or so
// slow that it would need a step of its own.
func (l *lowerer) isWorthStaging(e *ir.Expr) bool {
	return l.timer.time(e) <= acceptTime || l.timer.time(e) > min(2*acceptTime, l.period-valueMargin)
}

// derive registers a function of the parameters, in as many stages as it needs.
func (l *lowerer) derive(e *ir.Expr) *ir.Expr {
	if l.isPlain(e) {
		return e
	}
	if l.hoisted[e] != nil {
		return l.hoisted[e]
	}
	value, depth := e, 1
	if l.timer.time(e) > l.period-valueMargin {
		value = l.x.rebuild(e, l.derive)
	}
	value.Visit(func(part *ir.Expr) { depth = max(depth, l.depths[part.Var]+1) })
	l.x.note(value, Origin{Pos: l.pos})
	read := l.signal(l.x.Origin(e).Name, e, Signal{Role: Derived, Value: value})
	l.hoisted[e], l.depths[read.Var], l.plan.Settle = read, depth, max(l.plan.Settle, depth)
	return read
}
