package tofino

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
)

// The limits on exploring a handler. A pipeline has room for far less.
const (
	maxSteps = 20_000
	maxTests = 256
)

// explorer runs a handler on symbols, down every path, and makes a decision tree of it.
// Each of its methods takes what to do next, since any value can split the path.
type explorer struct {
	*analysis
	// serving is nil in arrive.
	serving      *serving
	steps, tests int
}

// path is the state of one path through a handler. A copy is independent of it.
type path struct {
	facts
	pos    ir.Pos
	locals map[*ir.Var]form
	stores map[*atom]store
	fate   *node        // the leaf, once the packet is queued, sent or dropped
	leave  continuation // what a break does
}

type continuation func(path) *node

func (e *explorer) explore(h *ir.Handler) *node {
	start := path{facts: e.entryFacts(), pos: h.Pos, locals: map[*ir.Var]form{}, stores: map[*atom]store{}}
	return e.run(h.Body, start, e.finish)
}

func (e *explorer) finish(p path) *node {
	if e.serving != nil {
		return e.serving.finish(p)
	}
	leaf := *p.fate
	leaf.stores = p.stores
	return &leaf
}

func (e *explorer) countStep(p path) {
	if e.steps++; e.steps > maxSteps || e.tests > maxTests {
		refuse(p.pos, "the handler has too many steps or branches for one pass of a pipeline")
	}
}

func (e *explorer) run(body []ir.Stmt, p path, done continuation) *node {
	if len(body) == 0 {
		return done(p)
	}
	next := func(p path) *node { return e.run(body[1:], p, done) }
	if pos := body[0].Position(); pos.Line > 0 {
		p.pos = pos
	}
	e.countStep(p)
	switch s := body[0].(type) {
	case *ir.Assign:
		return e.assign(s, p, next)
	case *ir.If:
		return e.decide(s.Cond, p,
			func(p path) *node { return e.run(s.Then, p, next) },
			func(p path) *node { return e.run(s.Else, p, next) })
	case *ir.Loop:
		return e.loop(s, p, next)
	case *ir.Break:
		return p.leave(p)
	case *ir.Return:
		return e.finish(p)
	case *ir.Push:
		return e.push(s, p, next)
	case *ir.Pop:
		if e.serving == nil {
			refuse(p.pos, "arrive takes from a queue, and ingress can't reach a packet that the traffic manager holds")
		}
		return e.number(s.Index, p, func(index int64, p path) *node {
			e.serving.head(p, s.Queue, index)
			return next(p)
		})
	case *ir.Decide:
		if p.fate != nil {
			refuse(p.pos, "the handler decides a second packet, and a pass of the pipeline sees one")
		}
		return e.evaluateAll(marksOf(s), p, func(marks []form, p path) *node {
			if p.fate = (&node{pos: p.pos, outcome: s.Outcome, values: marks}); s.Outcome == ir.OutcomeSent {
				return e.finish(p)
			}
			return next(p)
		})
	case *ir.Wait:
		refuse(p.pos, "serve waits, and the data plane can't hold a queue back or change its shaper's rate")
	case *ir.Tally:
		refuse(p.pos, "the handler raises a counter, and the pipeline counts only each class's outcomes")
	case *ir.Take, *ir.Edit, *ir.Assert:
		refuse(p.pos, "the handler reaches inside a queue, and the traffic manager only appends and takes the head")
	default:
		panic(ir.Unhandled(s))
	}
	return nil
}

// loop unrolls a loop. In serve, going round after a drop is the next dequeue.
func (e *explorer) loop(s *ir.Loop, p path, next continuation) *node {
	outer := p.leave
	p.leave = func(p path) *node {
		p.leave = outer
		return next(p)
	}
	var again continuation
	again = func(p path) *node {
		if p.fate != nil && e.serving != nil && restarts(e.prog.Serve, s) {
			return p.fate
		}
		e.countStep(p)
		return e.run(s.Body, p, again)
	}
	return e.run(s.Body, p, again)
}

// restarts reports whether going round the loop is the same as starting the handler again.
func restarts(h *ir.Handler, loop *ir.Loop) bool {
	changed := map[*ir.Var]bool{}
	ir.Walk(loop.Body, func(s ir.Stmt) {
		if assign, ok := s.(*ir.Assign); ok {
			changed[assign.Var] = true
		}
	})
	at := slices.Index(h.Body, ir.Stmt(loop))
	return at >= 0 && !slices.ContainsFunc(h.Body[:at], func(s ir.Stmt) bool {
		assign, ok := s.(*ir.Assign)
		if !ok {
			return true
		}
		assign.Value.Visit(func(x *ir.Expr) { ok = ok && x.Queue == nil })
		return !ok || changed[assign.Var]
	})
}

func (e *explorer) assign(s *ir.Assign, p path, next continuation) *node {
	return e.evaluate(s.Value, p, func(value form, p path) *node {
		if s.Var.Local {
			p.locals = maps.Clone(p.locals)
			p.locals[s.Var] = value
			return next(p)
		}
		return e.register(s.Var, s.Index, p, func(a *atom, p path) *node {
			p.stores = maps.Clone(p.stores)
			p.stores[a] = store{value, p.pos}
			return next(p)
		})
	})
}

// register finds the atom of a variable, or of one cell of an array.
func (e *explorer) register(v *ir.Var, index *ir.Expr, p path, next func(*atom, path) *node) *node {
	if e.serving != nil {
		refuse(p.pos, "serve uses the variable %s, and egress shares no state with ingress and keeps none here", v.Name)
	}
	if e.prog.Line(v.Pos) == "" {
		refuse(p.pos, "the handler draws random bits, and a stateful ALU can't step the model's generator")
	}
	if index == nil {
		return next(e.cell(p.pos, v, 0, false), p)
	}
	return e.evaluate(index, p, func(at form, p path) *node {
		all := e.entryFacts().classes
		switch {
		case len(at.terms) == 0 && at.uniform(all):
			return next(e.cell(p.pos, v, at.constant[0], false), p)
		case !at.same(e.class(), all):
			refuse(p.pos, "%s has an index that is neither a constant nor the packet's class", v.Name)
		}
		return next(e.cell(p.pos, v, 0, true), p)
	})
}

func (e *explorer) push(s *ir.Push, p path, next continuation) *node {
	switch {
	case !s.Queue.Packets:
		refuse(p.pos, "a queue holds records, and the traffic manager queues only packets")
	case e.serving != nil || p.fate != nil:
		refuse(p.pos, "a packet moves between queues, and the traffic manager keeps it in the one that ingress chose")
	}
	// The first field is the tag, which a packet that is really there doesn't need.
	return e.evaluateAll(slices.Concat([]*ir.Expr{s.Index}, s.Fields[1:]), p, func(values []form, p path) *node {
		return e.constant(values[0], p, func(index form, p path) *node {
			p.fate = &node{pos: p.pos, queue: s.Queue, values: slices.Concat([]form{index}, values[1:])}
			return next(p)
		})
	})
}

// split follows both sides of a test that the facts don't settle.
func (e *explorer) split(test form, p path, yes, no continuation) *node {
	if test.timeCoefficient() != 0 {
		refuse(p.pos, "a time is compared with a fixed tick, and the pipeline's clock wraps")
	}
	if holds, settled := p.settle(test); settled && holds {
		return yes(p)
	} else if settled {
		return no(p)
	}
	e.tests++
	e.countStep(p)
	above, below := p, p
	above.facts, below.facts = p.assume(test), p.assume(test.negatedTest())
	return branch(p.pos, test, yes(above), no(below))
}
