package lang

import (
	"math"
	"slices"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// block lowers a block in a scope of its own. A tail block is the last thing that
// its function does, so it may return.
func (c *compiler) block(n parser.IBlockContext, tail bool) {
	c.scoped(n.AllStmt(), tail, tokenPos(n.GetStop()))
}

func (c *compiler) scoped(list []parser.IStmtContext, tail bool, end ir.Pos) {
	c.openScope()
	c.owning(end, func() { c.statements(list, tail, end) })
	c.closeScope()
}

func (c *compiler) statements(list []parser.IStmtContext, tail bool, end ir.Pos) {
	for i, s := range list {
		if i > 0 && leaves(list[i-1]) {
			c.errorf(posOf(s), "this can never run")
			return
		}
		if c.out.dead {
			return
		}
		last := i == len(list)-1
		switch s := s.(type) {
		case *parser.ReturnStmtContext:
			c.returnStmt(s, tail)
			if last {
				return
			}
		case *parser.IfStmtContext:
			n := s.Conditional()
			if tail && (last || endsInReturn(n)) {
				// What follows a guard clause is its else.
				c.conditional(n, true, func() { c.scoped(list[i+1:], true, end) })
				return
			}
			c.conditional(n, false, func() {})
		default:
			c.statement(s)
		}
	}
	if tail {
		c.giveBack(value{kind: voidKind}, end)
	}
}

func leaves(s parser.IStmtContext) bool {
	switch s.(type) {
	case *parser.BreakStmtContext, *parser.SendStmtContext, *parser.WaitStmtContext, *parser.RestStmtContext, *parser.ReturnStmtContext:
		return true
	}
	return false
}

// endsInReturn reports whether n has no final else, and each of its blocks ends in a return.
func endsInReturn(n parser.IConditionalContext) bool {
	list := n.GetThen().AllStmt()
	if len(list) == 0 || n.GetOtherwise() != nil {
		return false
	}
	_, returns := list[len(list)-1].(*parser.ReturnStmtContext)
	return returns && (n.Conditional() == nil || endsInReturn(n.Conditional()))
}

func (c *compiler) statement(s parser.IStmtContext) {
	defer c.descend(s)()
	pos := posOf(s)
	switch s := s.(type) {
	case *parser.LetStmtContext:
		c.let(s.Name(), c.eval(s.Expr()))
	case *parser.VarStmtContext:
		t := c.storageType(s.TypeName())
		e := c.stored(c.eval(s.Expr()), t, posOf(s.Expr()))
		v := c.mutableLocal(s.Name(), t)
		if e != nil {
			c.emit(assign(v, e, pos))
		}
	case *parser.PathStmtContext:
		if s.GetOp() != nil {
			c.assignment(s)
		} else if c.evalPath(s.Path()).ok() && !slices.ContainsFunc(s.Path().AllSuffix(), isCall) {
			c.errorf(pos, "%.60s is read but not used", textOf(s))
		}
	case *parser.LoopStmtContext:
		c.loopStmt(s)
	case *parser.ForStmtContext:
		c.forStmt(s)
	case *parser.BreakStmtContext:
		c.breakLoop(pos)
	case *parser.DropStmtContext:
		c.decide(s.Path(), c.outcome(s.Reason().GetText(), posOf(s.Reason())), pos)
	case *parser.SendStmtContext:
		c.inServe("send", pos)
		c.decide(s.Path(), ir.OutcomeSent, pos)
	case *parser.WaitStmtContext:
		c.inServe("wait", pos)
		until := c.keep("wake", c.as(c.eval(s.Expr()), timeKind, posOf(s.Expr())), pos)
		if e := c.dynamic(until, pos); e != nil {
			c.finish(&ir.Wait{At: ir.At{Pos: pos}, Until: e})
		}
		c.out.dead = true
	case *parser.RestStmtContext:
		c.inServe("rest", pos)
		c.finish(&ir.Return{At: ir.At{Pos: pos}})
	}
}

func isCall(s parser.ISuffixContext) bool { return s.GetCall() != nil }

func (c *compiler) let(name parser.INameContext, v value) {
	switch pos := posOf(name); {
	case v.kind == voidKind:
		v = c.errorf(pos, "the call gives no value to name")
	case v.record != nil:
		v.record = c.nameRecord(v.record, name.GetText(), pos)
	default:
		v = c.keep(name.GetText(), v, pos)
	}
	c.bind(name, v)
}

func (c *compiler) mutableLocal(name parser.INameContext, t typ) *ir.Var {
	v := c.newLocal(name.GetText(), t.kind.unit(), t.span, posOf(name))
	c.out.mutable[v] = true
	c.bind(name, t.valueOf(ir.ReadVar(v, nil))).typ = &t
	return v
}

// conditional lowers an if. Otherwise stands for a missing else.
func (c *compiler) conditional(n parser.IConditionalContext, tail bool, otherwise func()) {
	defer c.descend(n)()
	var cond, choice *ir.Expr
	if n.Pick() != nil {
		cond, choice = c.pick(n.Pick())
	} else {
		cond = c.dynamic(c.condition(n.Expr()), posOf(n))
	}
	then := func() {
		c.openScope()
		if n.Pick() != nil && choice == nil {
			c.bind(n.Pick().Name(), value{})
		} else if n.Pick() != nil {
			c.let(n.Pick().Name(), value{kind: numberKind, expr: choice})
		}
		c.block(n.GetThen(), tail)
		c.closeScope()
	}
	if missing := otherwise; n.Conditional() != nil {
		otherwise = func() {
			c.owning(tokenPos(n.GetStop()), func() { c.conditional(n.Conditional(), tail, missing) })
		}
	} else if n.GetOtherwise() != nil {
		otherwise = func() { c.block(n.GetOtherwise(), tail) }
	}
	c.either(cond, posOf(n), then, otherwise)
}

// either lowers two branches, or just the one that a constant condition takes.
// The condition is nil after an error.
func (c *compiler) either(cond *ir.Expr, pos ir.Pos, then, otherwise func()) {
	switch {
	case cond == nil:
		c.branch(ir.True, pos, then, otherwise)
	case cond.IsConst(1):
		then()
	case cond.IsConst(0):
		otherwise()
	default:
		c.branch(cond, pos, then, otherwise)
	}
}

func (c *compiler) returnStmt(s *parser.ReturnStmtContext, tail bool) {
	pos := posOf(s)
	switch {
	case c.call == nil && s.Expr() != nil:
		c.errorf(posOf(s.Expr()), "a handler returns no value")
		c.out.dead = true
	case c.call == nil:
		c.finish(&ir.Return{At: ir.At{Pos: pos}})
	case c.call.timer && s.Expr() != nil:
		c.errorf(posOf(s.Expr()), "a timer returns no value")
	case !tail:
		c.errorf(pos, "return must end %s: its body, a branch of its last if, or an if with no else", c.call.name)
	case s.Expr() == nil:
		c.giveBack(value{kind: voidKind}, pos)
	default:
		c.giveBack(c.eval(s.Expr()), pos)
	}
}

// repeat emits a loop around what iteration emits.
func (c *compiler) repeat(pos ir.Pos, bound int, iteration func()) {
	outer, top := c.loop, c.out.clone()
	c.loop = &loopFlow{owned: len(c.out.owned)}
	s := &ir.Loop{At: ir.At{Pos: pos}, Bound: bound}
	s.Body = c.collect(func() { c.owning(pos, iteration) })
	c.checkRepeat(top)
	c.out.flow = top
	c.emit(s)
	c.out.flow, c.loop = c.join(pos, c.loop.breaks...), outer
}

func (c *compiler) breakLoop(pos ir.Pos) {
	if c.loop == nil {
		c.errorf(pos, "break is not in a loop")
		return
	}
	c.checkSettled(c.loop.owned, pos)
	c.loop.breaks = append(c.loop.breaks, c.out.clone())
	c.emit(&ir.Break{At: ir.At{Pos: pos}})
	c.out.dead = true
}

// loopStmt lowers while and loop. Those that state no bound get theirs from checkBounds, later.
func (c *compiler) loopStmt(s *parser.LoopStmtContext) {
	pos := posOf(s)
	bound, body := 0, func() { c.block(s.Block(), false) }
	if s.GetLimit() != nil {
		bound, body = c.countTurns(s.GetLimit(), pos, body)
	}
	c.repeat(pos, bound, func() {
		cond := ir.True
		if s.GetCond() != nil {
			cond = c.dynamic(c.condition(s.GetCond()), pos)
		}
		c.either(cond, pos, body, func() { c.breakLoop(pos) })
	})
}

// countTurns lowers `at most N`. It returns the loop's bound, and its body with the count added.
// The model stops where the count runs out, and other targets leave the loop.
func (c *compiler) countTurns(n parser.IExprContext, pos ir.Pos, body func()) (bound int, counted func()) {
	most := c.dynamic(c.as(c.eval(n), numberKind, posOf(n)), posOf(n))
	if most == nil {
		return 1, body
	}
	if most.Range.Lo < 0 || most.Range.Hi < 1 || most.Range.Hi > math.MaxUint32 {
		c.errorf(posOf(n), "got a bound of %s, want one within 1 to %d", describeRange(most.Range), uint32(math.MaxUint32))
		return 1, body
	}
	counter := c.newLocal("turns_left", ir.Number, ir.Range{Hi: most.Range.Hi}, pos)
	c.out.mutable[counter] = true
	c.emit(assign(counter, most, pos))
	left := ir.ReadVar(counter, nil)
	return int(most.Range.Hi) + 1, func() {
		spent := ir.Apply(ir.OpEq, left, ir.Int(0))
		c.emit(c.limit(pos, ir.Not(spent), "the loop runs at most "+textOf(n)+" times"))
		c.either(spent, ir.Pos{}, func() { c.breakLoop(pos) }, func() {})
		c.emit(assign(counter, ir.Clamp(ir.Apply(ir.OpSub, left, ir.Int(1)), counter.Range), pos))
		body()
	}
}

func (c *compiler) forStmt(s *parser.ForStmtContext) {
	const maxIterations = 1 << 16
	pos := posOf(s)
	from, end, ok := c.fixedRange(s.Binder())
	if !ok || end <= from {
		return
	}
	if end-from > maxIterations {
		c.errorf(posOf(s.Binder()), "the range has %d values, more than the limit of %d", end-from, maxIterations)
		return
	}
	span := ir.Range{Lo: from, Hi: end - 1}
	counter := c.newLocal(s.Binder().Name().GetText(), ir.Number, span, pos)
	i := ir.ReadVar(counter, nil)
	c.out.mutable[counter] = true
	c.emit(assign(counter, ir.Int(from), pos))
	c.forLoops[pos] = true
	c.repeat(pos, int(end-from), func() {
		c.openScope()
		c.bind(s.Binder().Name(), value{kind: numberKind, expr: i})
		c.block(s.Block(), false)
		c.closeScope()
		if !c.out.dead {
			c.either(ir.Apply(ir.OpEq, i, ir.Int(span.Hi)), ir.Pos{}, func() { c.breakLoop(pos) }, func() {
				c.emit(assign(counter, ir.AtMost(ir.Apply(ir.OpAdd, i, ir.Int(1)), ir.Int(span.Hi)), pos))
			})
		}
	})
}
