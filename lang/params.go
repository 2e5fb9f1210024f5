package lang

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// initialiser is the part of a declaration that gives a parameter its default.
type initialiser interface {
	node
	List() parser.IListContext
	Expr() parser.IExprContext
}

func (c *compiler) defaultOf(sym *symbol) initialiser {
	if d := c.defaults[sym.name]; d != nil {
		return d
	}
	return sym.decl.(*parser.ParamDeclContext)
}

func defaultExprs(d initialiser) []parser.IExprContext {
	if d.List() != nil {
		return d.List().AllExpr()
	}
	return []parser.IExprContext{d.Expr()}
}

// checkParams resolves the parameters and applies the rules. What follows depends
// on them, so it ends the compilation if any is bad.
func (c *compiler) checkParams() {
	for _, name := range slices.Sorted(maps.Keys(c.defaults)) {
		if sym := c.globals[name]; sym == nil || sym.what != paramSymbol {
			c.errorf(posOf(c.defaults[name].Name()), "there is no parameter %s%s", name, spell.Hint(name, c.namesOf(paramSymbol)))
		}
	}
	before := len(c.errors)
	resolve := func(derivedDefaults bool) {
		for _, sym := range c.symbols {
			if sym.what == paramSymbol && (c.defaults[sym.name] != nil) == derivedDefaults {
				c.resolve(sym, sym.pos)
			}
		}
		if len(c.errors) > before {
			panic(bailout{})
		}
	}
	resolve(false)
	// A broken rule explains more than the division by zero that it would cause in a default.
	for _, rule := range c.rules {
		var v value
		uses := c.onTheHost(nil, func() { v = c.as(c.eval(rule.Expr()), boolKind, posOf(rule.Expr())) })
		if v.ok() && v.num.Sign() == 0 {
			c.errorf(posOf(rule), "%s%s", stringOf(rule.STRING()), c.valuesOf(uses))
		}
	}
	resolve(true)
	for _, name := range []string{"depth", "seed", "classes"} {
		if sym := c.globals[name]; sym != nil {
			sym.fixed = true
		}
	}
}

// valuesOf words the values of some parameters, for the end of a message.
func (c *compiler) valuesOf(params paramSet) string {
	var list []string
	for _, sym := range c.symbols {
		if params[sym] && sym.values != nil {
			list = append(list, fmt.Sprintf("%s=%.200s", sym.name, c.textOfParam(sym)))
		}
	}
	if len(list) == 0 {
		return ""
	}
	return " (with " + strings.Join(list, ", ") + ")"
}

func (c *compiler) builtinParam(name string) *big.Rat {
	sym := c.globals[name]
	if c.resolve(sym, sym.pos).values == nil {
		panic(bailout{})
	}
	return sym.values[0]
}

func (c *compiler) resolveParam(sym *symbol, d *parser.ParamDeclContext) {
	sym.typ, sym.isList = c.scalarType(d.TypeName()), d.Dimension() != nil
	want := ir.Slots(c.dimension(d.Dimension(), ir.MaxClasses))
	def := c.defaultOf(sym)
	var values []*big.Rat
	text, isSet := c.settings[sym.name]
	if isSet {
		values = c.parseSetting(sym, text)
	} else {
		for _, e := range defaultExprs(def) {
			values = append(values, c.hostValue(c.eval(e), sym.typ, posOf(e)))
		}
		if def.List() == nil {
			values = slices.Repeat(values, want)
		}
	}
	switch {
	case values == nil || slices.Contains(values, nil):
	case len(values) != want && isSet:
		c.errorf(ir.Pos{}, "%s=%.200s: got %d values, want %d", sym.name, text, len(values), want)
	case len(values) != want:
		c.errorf(posOf(def.List()), "the default of %s has %d values, but %d are needed; set it too", sym.name, len(values), want)
	case sym.name == "rate" && (!values[0].IsInt() || values[0].Sign() <= 0 || values[0].Cmp(rat(maxRate)) > 0):
		c.errorf(ir.Pos{}, "rate is %.40sbit/s; want a whole number of bits a second, from 1bit/s to 10Tbit/s", decimal(values[0]))
	default:
		sym.values = values
	}
}

// classCount is the number of classes, or 0 if the discipline ignores them.
func (c *compiler) classCount() int {
	if c.classes >= 0 {
		return c.classes
	}
	// Zero for now, which is what a circular definition then sees.
	c.classes = 0
	n, from, declared := c.declaredClasses()
	if declared && (n < 1 || n > ir.MaxClasses) {
		c.fatalf(from, "got %d classes, want 1 to %d", n, ir.MaxClasses)
	}
	c.classes = int(n)
	return c.classes
}

func (c *compiler) declaredClasses() (n int64, from ir.Pos, declared bool) {
	if sym := c.globals["classes"]; sym != nil {
		if c.classesDecl != nil {
			c.errorf(posOf(c.classesDecl), "classes is already declared at %s", sym.pos)
		}
		if c.resolve(sym, sym.pos).values == nil || sym.typ.name != "count" || sym.isList {
			if sym.values != nil {
				c.errorf(sym.pos, "the parameter classes must be a count")
			}
			panic(bailout{})
		}
		n, _ = wholeOf(sym.values[0])
		return n, ir.Pos{}, true
	}
	if c.classesDecl != nil {
		c.onTheHost(nil, func() { n, declared = c.fixedInt(c.classesDecl.Expr()) })
		if !declared {
			panic(bailout{})
		}
		return n, posOf(c.classesDecl.Expr()), true
	}
	for _, sym := range c.symbols {
		d, ok := sym.decl.(*parser.ParamDeclContext)
		if !ok || d.Dimension() == nil || d.Dimension().Expr().GetText() != "classes" {
			continue
		}
		if text, isSet := c.settings[sym.name]; isSet {
			return int64(len(splitList(text))), ir.Pos{}, true
		}
		if list := c.defaultOf(sym).List(); list != nil && !declared {
			n, from, declared = int64(len(list.AllExpr())), posOf(list), true
		}
	}
	return n, from, declared
}

// textOfParam is a parameter's value as the user or the source wrote it, where
// that is a plain number.
func (c *compiler) textOfParam(sym *symbol) string {
	if text, isSet := c.settings[sym.name]; isSet {
		return strings.Join(splitList(text), ",")
	}
	exprs := defaultExprs(c.defaultOf(sym))
	texts := make([]string, len(sym.values))
	for i, num := range sym.values {
		e := exprs[min(i, len(exprs)-1)]
		if _, literal := e.(*parser.LiteralExprContext); literal {
			texts[i] = e.GetText()
		} else if sym.typ.kind == boolKind {
			texts[i] = fmt.Sprint(num.Sign() != 0)
		} else if ms := c.milliseconds(num); ms != nil && sym.typ.name == "duration" {
			texts[i] = decimal(ms) + "ms"
		} else {
			texts[i] = decimal(num) + map[kind]string{spanKind: "B", rateKind: "bit/s"}[sym.typ.kind]
		}
	}
	return strings.Join(texts, ",")
}

// milliseconds returns some ticks in milliseconds, if they are whole microseconds, or else nil.
func (c *compiler) milliseconds(ticks *big.Rat) *big.Rat {
	rate := c.globals["rate"].values
	if rate == nil {
		return nil
	}
	micros := new(big.Rat).Mul(ticks, rat(8e6))
	if !micros.Quo(micros, rate[0]).IsInt() {
		return nil
	}
	return micros.Quo(micros, rat(1000))
}

func (c *compiler) describeParams() []Param {
	var own, builtin []Param
	for _, sym := range c.symbols {
		if sym.what != paramSymbol {
			continue
		}
		p := Param{
			Name: sym.name, Type: sym.typ.name, Value: c.textOfParam(sym), Doc: c.declOf(sym).Doc,
			Fixed: sym.fixed, Feeds: sym.feeds, Builtin: sym.pos.File == builtinFile, exact: fmt.Sprint(sym.values),
		}
		if sym.isList {
			p.Type = "list of " + p.Type
		}
		for _, num := range sym.values {
			f, _ := num.Float64()
			p.Numbers = append(p.Numbers, f)
		}
		if p.Builtin {
			builtin = append(builtin, p)
		} else {
			own = append(own, p)
		}
	}
	return append(own, builtin...)
}

// wordsOf gives a handler its run-time view of a parameter, constant or table.
func (c *compiler) wordsOf(sym *symbol, use ir.Pos) *ir.Param {
	if sym.param != nil {
		return sym.param
	}
	p := &ir.Param{Decl: c.declOf(sym), Unit: sym.typ.kind.unit(), Range: sym.typ.span, Derived: sym.what != paramSymbol}
	if sym.isList {
		p.Len = len(sym.values)
	}
	if sym.name == "mtu" {
		p.Range.Hi = c.maxLength() - maxOverhead
	}
	var words []int64
	for _, num := range sym.values {
		word, problem := sym.typ.word(num)
		if problem != "" {
			c.errorf(use, "a handler can't read %s: %s%s; round it, or give it a type", sym.name, problem, c.valuesOf(sym.uses))
			return nil
		}
		words = append(words, word)
	}
	sym.param, sym.words = p, words
	return p
}
