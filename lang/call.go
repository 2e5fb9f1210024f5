package lang

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/base/xorshift"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

const twoOrMore = -1

var builtinArity = map[string]int{
	"min": twoOrMore, "max": twoOrMore, "floor": 1, "ceil": 1, "round": 1, "sqrt": 1,
	"count": 1, "bytes": 1, "duration": 1, "random": 1, "chance": 1,
}

// inlining is a call whose body is being lowered.
type inlining struct {
	name    string
	timer   bool // it is the body of a timer, which ends as a function does
	results []result
}

// result is one way out of a function. Its store is completed once all are known.
type result struct {
	value value
	store *ir.Assign
}

func (c *compiler) evalCall(n parser.INameContext, list parser.IArgumentsContext) value {
	name, pos := n.GetText(), posOf(n)
	sym := c.globals[name]
	if _, onHost := hostArity[name]; onHost && (sym == nil || sym.what != fnSymbol) {
		return c.hostCall(name, list, pos)
	}
	args, places := c.arguments(list)
	switch arity := builtinArity[name]; {
	case arity == twoOrMore && len(args) < 2:
		return c.errorf(pos, "%s got %d arguments, want 2 or more", name, len(args))
	case arity == twoOrMore:
		v := args[0]
		for _, arg := range args[1:] {
			v = c.binary(name, v, arg, pos)
		}
		return v
	case arity == 1 && len(args) != 1:
		return c.errorf(pos, "%s got %d arguments, want 1", name, len(args))
	case arity == 1:
		return c.builtin(name, args[0], pos)
	case name == "fraction" && (sym == nil || sym.what != fnSymbol):
		return c.fraction(args, pos)
	case sym == nil:
		return c.undefined(name, pos)
	case sym.what != fnSymbol:
		return c.errorf(pos, "%s is the %s declared at %s, not a function", name, sym.what, sym.pos)
	}
	return c.likeUnchosen(c.inline(sym, args, places, pos), sym.decl, pos)
}

func (c *compiler) builtin(name string, v value, pos ir.Pos) value {
	switch {
	case !v.ok():
		return v
	case v.kind == boolKind || v.kind > rateKind:
		return c.errorf(pos, "%s can't take %s", name, v.kind)
	}
	switch name {
	case "count", "bytes", "duration":
		if v.kind = scalarTypes[name]; v.fixed != nil {
			return c.asCount(v, pos)
		}
		return v
	case "random":
		if v.num == nil || !v.num.IsInt() || v.num.Sign() <= 0 || v.num.Cmp(rat(32)) > 0 {
			return c.errorf(pos, "random takes a constant number of bits, from 1 to 32")
		}
		return c.random(v.num.Num().Int64(), pos)
	case "chance":
		return c.chance(v, pos)
	}
	switch {
	case v.fixed != nil && name != "sqrt":
		return c.rounded(name, v, pos)
	case v.num == nil:
		return c.errorf(pos, "only the host can call %s; do it in a const or a table", name)
	case name == "sqrt" && (v.num.Sign() < 0 || !v.kind.plain()):
		return c.errorf(pos, "sqrt takes a plain number that is not negative%s", c.valuesOf(c.uses))
	}
	v.num = map[string]func(*big.Rat) *big.Rat{"floor": floor, "ceil": ceil, "round": round, "sqrt": sqrt}[name](v.num)
	if name != "sqrt" && c.onHost() {
		v.origin = plainOrigin
	}
	return v
}

// random steps the xorshift generator and returns its top bits.
func (c *compiler) random(bits int64, pos ir.Pos) value {
	if !c.canAct("draw random bits", pos) {
		return value{}
	}
	word := ir.Unsigned(32)
	if c.generator == nil {
		first := xorshift.Start(c.builtinParam("seed").Num().Uint64())
		decl := ir.Decl{Name: c.generatorName, Doc: "The state of the xorshift generator."}
		c.generator = &ir.Var{Decl: decl, Range: word, Init: int64(first)}
	}
	x := ir.ReadVar(c.generator, nil)
	mixed := x
	for _, by := range xorshift.Shifts {
		if mixed != x {
			mixed = c.pin(len(c.out.body), "random_mix", ir.Number, mixed, pos)
		}
		op := ir.OpShl
		if by < 0 {
			op, by = ir.OpShr, -by
		}
		mixed = ir.Apply(ir.OpBitXor, mixed, ir.Wrap(ir.Apply(op, mixed, ir.Int(int64(by))), word, false))
	}
	c.emit(assign(c.generator, mixed, pos))
	draw := c.keep("random_bits", value{kind: numberKind, expr: ir.Apply(ir.OpShr, x, ir.Int(32-bits)), origin: scaledOrigin}, pos)
	if c.facts != nil {
		c.facts.Spell(draw.expr, syntax.Spelling{Pos: pos, Text: fmt.Sprintf("random(%d)", bits)})
	}
	return draw
}

func parametersOf(d *parser.FnDeclContext) []parser.IFieldContext {
	if d.Fields() == nil {
		return nil
	}
	return d.Fields().AllField()
}

func (c *compiler) inline(sym *symbol, args []value, places []ir.Pos, pos ir.Pos) value {
	d := sym.decl.(*parser.FnDeclContext)
	params := parametersOf(d)
	switch {
	case len(args) != len(params):
		return c.errorf(pos, "%s got %d arguments, want %d, as declared at %s", sym.name, len(args), len(params), sym.pos)
	case sym.inlining:
		return c.errorf(pos, "%s calls itself, and hardware has no stack; use a loop", sym.name)
	case c.onHost() && d.Block() != nil:
		return c.errorf(pos, "the host can call only functions of the form `fn %s(…) = EXPRESSION`", sym.name)
	}
	outer := c.frame
	sym.inlining, sym.called = true, true
	defer func() { c.frame, sym.inlining = outer, false }()
	c.scope, c.loop, c.call = nil, nil, &inlining{name: sym.name}
	c.openScope()
	acts := !c.onHost() && (d.Block() != nil || c.mayAct(d.Expr(), map[*symbol]bool{}))
	for i, p := range params {
		v := c.convert(args[i], c.resolveType(p.TypeName()), places[i])
		if v.record != nil {
			v.record = c.nameRecord(v.record, p.Name().GetText(), places[i])
		} else if acts {
			v = c.keep(p.Name().GetText(), v, places[i])
		}
		c.bind(p.Name(), v)
	}
	if d.Block() == nil {
		return c.eval(d.Expr())
	}
	return c.inlineBody(d.Block())
}

// mayAct reports whether evaluating an expression could change state.
func (c *compiler) mayAct(tree antlr.Tree, seen map[*symbol]bool) bool {
	if n, ok := tree.(parser.INameContext); ok {
		name := n.GetText()
		if sym := c.globals[name]; sym != nil && sym.what == fnSymbol && !seen[sym] {
			seen[sym] = true
			d := sym.decl.(*parser.FnDeclContext)
			return d.Block() != nil || c.mayAct(d.Expr(), seen)
		}
		_, changesQueue := queueCalls[name]
		return changesQueue || name == "random" || name == "chance"
	}
	return slices.ContainsFunc(tree.GetChildren(), func(child antlr.Tree) bool { return c.mayAct(child, seen) })
}

func (c *compiler) inlineBody(body parser.IBlockContext) value {
	end := tokenPos(body.GetStop())
	c.openScope()
	// Packets that the body takes belong to the caller's block, so it can return one.
	c.statements(body.AllStmt(), true, end)
	results := c.call.results
	if len(results) == 0 {
		if c.out.dead {
			return value{}
		}
		return value{kind: voidKind}
	}
	v := results[0].value
	for _, r := range results[1:] {
		if !v.ok() || !r.value.ok() {
			return value{}
		}
		if v.kind == recordKind || r.value.kind == recordKind {
			return c.errorf(r.store.Pos, "%s returns in several places, so it can't return a struct or a packet", c.call.name)
		}
		k := common(v, r.value)
		if k == invalidKind && (v.kind != voidKind || r.value.kind != voidKind) {
			return c.errorf(r.store.Pos, "%s returns %s here, and %s at line %d", c.call.name, r.value.kind, v.kind, results[0].store.Pos.Line)
		}
		if k != invalidKind && !r.value.isZero() {
			v = value{kind: k}
		}
	}
	if v.kind == invalidKind || v.kind > rateKind {
		return v
	}
	local := c.newLocal(c.call.name+"_result", v.kind.unit(), ir.Range{}, end)
	values := make([]value, len(results))
	for i, r := range results {
		values[i] = r.value
	}
	words, returned := c.alike(values, results[0].store.Pos)
	if words == nil {
		return value{}
	}
	for i, r := range results {
		e := words[i]
		if c.operations += c.size(e); i == 0 {
			local.Range = e.Range
		}
		local.Range, r.store.Var, r.store.Value = local.Range.Join(e.Range), local, e
	}
	return returned.holding(v.kind, ir.ReadVar(local, nil))
}

// giveBack ends one path through the function being inlined.
func (c *compiler) giveBack(v value, pos ir.Pos) {
	if c.out.dead {
		return
	}
	// Unless inlineBody completes it, this stores to a local that is dropped as unread.
	store := assign(&ir.Var{Local: true}, ir.Int(0), pos)
	c.emit(store)
	c.call.results = append(c.call.results, result{v, store})
}
