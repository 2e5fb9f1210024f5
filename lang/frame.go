package lang

import (
	"maps"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// frame is the context of an evaluation.
type frame struct {
	scope *scope
	// uses collects the parameters that a host value depends on. It is nil in a handler.
	uses paramSet
	// call is the function being inlined, and loop the innermost loop within it.
	call *inlining
	loop *loopFlow
	// restriction names the construct, if any, in which decisions can't be affected.
	restriction string
	// inPickRange is set in the bounds of a pick, where a parameter that is fixed reads as a constant.
	inPickRange bool
}

// scope is the local names of one block.
type scope struct {
	parent *scope
	names  map[string]*binding
}

// binding is a local name. Only a local variable has a type.
type binding struct {
	pos   ir.Pos
	value value
	typ   *typ
}

func (s *scope) lookup(name string) *binding {
	for ; s != nil; s = s.parent {
		if b := s.names[name]; b != nil {
			return b
		}
	}
	return nil
}

func (c *compiler) openScope() { c.scope = &scope{parent: c.scope, names: map[string]*binding{}} }

func (c *compiler) closeScope() { c.scope = c.scope.parent }

func (c *compiler) bind(n parser.INameContext, v value) *binding {
	name := c.identifier(n)
	if old := c.scope.names[name]; old != nil {
		c.errorf(posOf(n), "%s is already declared at %s", name, old.pos)
	}
	if name == "now" || name == "classes" {
		c.errorf(posOf(n), "%s is built in", name)
	}
	b := &binding{pos: posOf(n), value: v}
	c.scope.names[name] = b
	c.noteValue(b.pos, v)
	return b
}

func (c *compiler) onHost() bool { return c.uses != nil }

// onTheHost runs f in a host frame, and returns the parameters that it used.
func (c *compiler) onTheHost(s *scope, f func()) paramSet {
	outer, uses := c.frame, paramSet{}
	c.frame = frame{scope: s, uses: uses}
	f()
	c.frame = outer
	return uses
}

// dependOn notes that the value in hand comes from these parameters. In a handler
// that bakes them into the build.
func (c *compiler) dependOn(params paramSet) {
	if c.onHost() {
		maps.Copy(c.uses, params)
		return
	}
	for sym := range params {
		sym.fixed = true
	}
}

// fixed evaluates something that the build depends on.
func (c *compiler) fixed(n parser.IExprContext) value {
	var v value
	uses := c.onTheHost(c.scope, func() { v = c.eval(n) })
	for sym := range uses {
		sym.fixed = true
	}
	c.dependOn(uses)
	return v
}

func (c *compiler) fixedInt(n parser.IExprContext) (int64, bool) {
	return c.whole(c.fixed(n), posOf(n))
}

// whole returns a host value that must be a plain integer.
func (c *compiler) whole(v value, pos ir.Pos) (int64, bool) {
	if e := c.dynamic(c.as(v, numberKind, pos), pos); e != nil {
		return e.Value, true
	}
	return 0, false
}

// fixedRange returns the first value of a range and the one after its last.
func (c *compiler) fixedRange(b parser.IBinderContext) (from, end int64, ok bool) {
	return c.rangeBy(b, c.fixed)
}

func (c *compiler) rangeBy(b parser.IBinderContext, eval func(parser.IExprContext) value) (from, end int64, ok bool) {
	from, fromOK := c.whole(eval(b.GetFrom()), posOf(b.GetFrom()))
	end, endOK := c.whole(eval(b.GetTo()), posOf(b.GetTo()))
	if b.GetDots().GetText() == "..=" {
		end++
	}
	return from, end, fromOK && endOK
}

// evalWith evaluates n with a range's variable at i.
func (c *compiler) evalWith(b parser.IBinderContext, i int64, n parser.IExprContext) value {
	c.openScope()
	defer c.closeScope()
	c.bind(b.Name(), known(numberKind, i))
	return c.eval(n)
}

// canAct reports whether the code at pos may change queues or decide packets.
func (c *compiler) canAct(what string, pos ir.Pos) bool {
	switch {
	case c.onHost():
		c.errorf(pos, "only a handler can %s", what)
	case c.restriction != "":
		c.errorf(pos, "%s can't %s", c.restriction, what)
	default:
		return true
	}
	return false
}

// canMove is canAct for what a timer can't do either: to change a queue or a packet's fate.
func (c *compiler) canMove(what string, pos ir.Pos) bool {
	if !c.onHost() && c.out.handler.Name == timersName {
		c.errorf(pos, "a timer can't %s; it reads queues and assigns state", what)
		return false
	}
	return c.canAct(what, pos)
}
