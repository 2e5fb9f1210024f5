package lang

import (
	"cmp"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// maxRecursion bounds the evaluator's depth, which long chains and calls add to.
const maxRecursion = 1000

// descend counts one step of the evaluator. The caller defers what it returns.
func (c *compiler) descend(n node) (ascend func()) {
	if c.operations > maxOperations {
		c.tooLarge(posOf(n))
	}
	if c.steps++; c.steps > maxHostSteps {
		c.fatalf(posOf(n), "expanding the program's functions, tables and ranges takes more than the limit of %d steps", maxHostSteps)
	}
	if c.recursion++; c.recursion > maxRecursion {
		c.fatalf(posOf(n), "chained or nested deeper than the limit of %d operations and calls", maxRecursion)
	}
	return func() { c.recursion-- }
}

func (c *compiler) eval(n parser.IExprContext) value {
	defer c.descend(n)()
	switch n := n.(type) {
	case *parser.ParenExprContext:
		return c.eval(n.Expr())
	case *parser.LiteralExprContext:
		return c.literal(n)
	case *parser.PathExprContext:
		return c.evalPath(n.Path())
	case *parser.UnaryExprContext:
		if n.GetOp().GetText() == "!" {
			return c.binary("==", c.condition(n.Expr()), truth(false), posOf(n))
		}
		return c.binary("-", known(numberKind, 0), c.eval(n.Expr()), posOf(n))
	case *parser.BinaryExprContext:
		return c.evalBinary(n)
	case *parser.ChoiceExprContext:
		v := c.choose(c.condition(n.Expr(0)), posOf(n), c.later(n.Expr(1)), c.later(n.Expr(2)))
		return c.likeUnchosen(v, n, posOf(n))
	case *parser.ReduceExprContext:
		return c.reduce(n)
	case *parser.StructExprContext:
		return c.structLiteral(n)
	}
	panic("lang: unknown expression")
}

func (c *compiler) later(n parser.IExprContext) func() value {
	return func() value { return c.eval(n) }
}

func (c *compiler) condition(n parser.IExprContext) value { return c.as(c.eval(n), boolKind, posOf(n)) }

// arguments evaluates a list, which may be nil.
func (c *compiler) arguments(list parser.IArgumentsContext) (values []value, places []ir.Pos) {
	if list == nil {
		return nil, nil
	}
	var operands []func() value
	for _, n := range list.AllExpr() {
		operands, places = append(operands, c.later(n)), append(places, posOf(n))
	}
	return c.inOrder(posOf(list), operands...), places
}

func (c *compiler) literal(n *parser.LiteralExprContext) value {
	if n.NUMBER() == nil {
		return truth(n.GetText() == "true")
	}
	q, read := c.literals[n]
	if !read {
		var err error
		if q, err = parseQuantity(n.GetText()); err != nil {
			return c.errorf(posOf(n), "%v", err)
		}
		c.literals[n] = q
	}
	if q.seconds && c.globals["rate"].resolving && !c.globals["rate"].resolved {
		return c.errorf(posOf(n), "rate can't depend on a duration, whose ticks depend on rate")
	}
	v := value{kind: q.kind, num: c.amountOf(q)}
	c.noteValue(posOf(n), v)
	return v
}

func (c *compiler) evalBinary(n *parser.BinaryExprContext) value {
	op, pos := n.GetOp().GetText(), tokenPos(n.GetOp())
	if op == "&&" || op == "||" {
		return c.connect(op == "&&", c.condition(n.Expr(0)), pos, func() value { return c.condition(n.Expr(1)) })
	}
	operands := c.inOrder(pos, c.later(n.Expr(0)), c.later(n.Expr(1)))
	a, b := operands[0], operands[1]
	v := c.binary(op, a, b, pos)
	if v.kind == boolKind {
		c.noteSpelling(n.Expr(0), a)
		c.noteSpelling(n.Expr(1), b)
	}
	if op == "/" && v.num != nil && !v.num.IsInt() && a.num.IsInt() && isPowerOfTwo(b.num) && !c.onHost() && c.varies(n) {
		// A handler's division rounds down, even where inlining has made its operands known.
		a.expr, a.num = c.dynamic(a, pos), nil
		if a.expr == nil {
			return value{}
		}
		return c.binary(op, a, b, pos)
	}
	if v.num != nil && !v.num.IsInt() && !c.onHost() && c.varies(n) {
		x, y := cmp.Or(a.roundedDown, a.num), cmp.Or(b.roundedDown, b.num)
		if x.IsInt() && y.IsInt() && (op != "/" && op != "%" || y.Sign() > 0) {
			v.roundedDown = floor(c.hostBinary(op, v.kind, x, y, pos).num)
		}
	}
	return v
}

// varies reports whether an expression names anything but constants that never change.
func (c *compiler) varies(tree antlr.Tree) bool {
	path, ok := tree.(parser.IPathContext)
	if ok {
		name := path.Name().GetText()
		sym := c.globals[name]
		if name == "now" || c.scope.lookup(name) != nil || sym != nil && (sym.values == nil || len(sym.uses) > 0 && !sym.builtInto()) {
			return true
		}
	}
	_, binds := tree.(parser.IBinderContext)
	return binds || slices.ContainsFunc(tree.GetChildren(), c.varies)
}

// connect is `a && b` or `a || b`.
func (c *compiler) connect(and bool, a value, pos ir.Pos, b func() value) value {
	decided := func() value { return truth(!and) }
	switch {
	case !a.ok():
		if !c.onHost() {
			b()
		}
		return a
	case and:
		return c.choose(a, pos, b, decided)
	}
	return c.choose(a, pos, decided, b)
}

func (c *compiler) reduce(n *parser.ReduceExprContext) value {
	eval, limit := c.fixed, int64(ir.MaxClasses)
	if c.onHost() {
		eval, limit = c.eval, MaxTable
	}
	from, end, ok := c.rangeBy(n.Binder(), eval)
	if !ok {
		return value{}
	}
	if end-from > limit {
		return c.errorf(posOf(n.Binder()), "the range has %d values, more than the limit of %d", end-from, limit)
	}
	op, pos := n.GetOp().GetText(), posOf(n)
	// A balanced tree keeps hardware shallow, and still evaluates from left to right.
	var over func(from, end int64) value
	over = func(from, end int64) value {
		middle := from + (end-from)/2
		left, right := func() value { return over(from, middle) }, func() value { return over(middle, end) }
		switch {
		case end <= from && op == "sum":
			return known(numberKind, 0)
		case end <= from:
			return truth(op == "all")
		case end == from+1 && op == "sum":
			return c.binary("+", known(numberKind, 0), c.evalWith(n.Binder(), from, n.Expr()), pos)
		case end == from+1:
			return c.as(c.evalWith(n.Binder(), from, n.Expr()), boolKind, posOf(n.Expr()))
		case op == "sum":
			halves := c.inOrder(pos, left, right)
			return c.binary("+", halves[0], halves[1], pos)
		}
		return c.connect(op == "all", left(), pos, right)
	}
	return over(from, end)
}

func (c *compiler) structLiteral(n *parser.StructExprContext) value {
	name, pos := n.STRUCT_NAME().GetText(), posOf(n)
	sym := c.globals[name]
	if sym == nil {
		return c.undefined(name, pos)
	}
	if c.onHost() {
		return c.errorf(pos, "only a handler can build a struct")
	}
	t := c.resolve(sym, pos).record
	values, places := c.arguments(n.Arguments())
	if len(values) != len(t.fields) {
		return c.errorf(pos, "got %d values, want %d, for the fields of %s at %s", len(values), len(t.fields), name, sym.pos)
	}
	r := &record{typ: t, name: name, pos: pos}
	for i, v := range values {
		if e := c.stored(v, t.fields[i].typ, places[i]); e != nil {
			r.fields = append(r.fields, e)
		}
	}
	if len(r.fields) != len(t.fields) {
		return value{}
	}
	return value{kind: recordKind, record: r}
}
