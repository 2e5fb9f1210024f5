package lang

import (
	"maps"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// likeUnchosen makes a probability of v, the result of a choice or a call, if a side that was
// folded away would have given one. Otherwise the 1 of `C ? p : 1` would be certainty only
// while C is unknown. Such a side may not compile, so its type is read from its text.
func (c *compiler) likeUnchosen(v value, tree antlr.Tree, pos ir.Pos) value {
	if c.onHost() || v.kind != numberKind || !c.hasProbabilities {
		return v
	}
	g := typeGuess{c, map[*symbol]bool{}, map[string]*fixedPoint{}, c.scope}
	f := g.of(tree)
	if f == nil {
		return v
	}
	words, joined := c.alike([]value{v, {kind: numberKind, expr: ir.Int(0), fixed: f}}, pos)
	if words == nil {
		return value{}
	}
	return joined.holding(v.kind, words[0])
}

func mentionsProbabilities(sources map[string][]string) bool {
	for _, lines := range sources {
		for _, line := range lines {
			if strings.Contains(line, "probability") || strings.Contains(line, "fraction") {
				return true
			}
		}
	}
	return false
}

// typeGuess finds the probabilities that an expression's value is made from, without lowering it.
type typeGuess struct {
	*compiler
	entered map[*symbol]bool
	locals  map[string]*fixedPoint // the names that the text itself declares
	outer   *scope
}

// of returns a description of the probability that tree gives, or nil if it gives none.
func (g typeGuess) of(tree antlr.Tree) *fixedPoint {
	g.steps++
	switch n := tree.(type) {
	case *parser.ChoiceExprContext:
		return joinPoints(g.of(n.Expr(1)), g.of(n.Expr(2)))
	case *parser.BinaryExprContext:
		switch n.GetOp().GetText() {
		case "+", "-":
			return joinPoints(g.of(n.Expr(0)), g.of(n.Expr(1)))
		case "*":
			a, b := g.of(n.Expr(0)), g.of(n.Expr(1))
			f := joinPoints(a, b)
			if a != nil && b != nil {
				f.bits, f.product = min(a.bits+b.bits, maxPointBits), a.bits+b.bits == 2*chanceBits
			}
			return f
		case "/", ">>":
			// A product that is shifted may have become a count, so only a name is followed.
			if _, isName := n.Expr(0).(*parser.PathExprContext); isName && !g.shiftsOut(n) {
				return g.of(n.Expr(0))
			}
		}
		return nil
	case *parser.PathContext:
		return g.ofPath(n)
	case *parser.FnDeclContext:
		g.locals, g.outer = map[string]*fixedPoint{}, nil
		for _, p := range parametersOf(n) {
			g.locals[p.Name().GetText()] = g.ofType(p.TypeName())
		}
		if n.Block() != nil {
			return g.of(n.Block())
		}
		return g.of(n.Expr())
	case *parser.LetStmtContext:
		g.locals[n.Name().GetText()] = g.of(n.Expr())
		return nil
	case *parser.VarStmtContext:
		g.locals[n.Name().GetText()] = g.ofType(n.TypeName())
		return nil
	case *parser.BlockContext:
		g.locals = maps.Clone(g.locals)
	case *parser.ConditionalContext:
		return joinPoints(g.of(n.GetThen()), joinPoints(g.of(n.GetOtherwise()), g.of(n.Conditional())))
	case *parser.ParenExprContext, *parser.UnaryExprContext, *parser.PathExprContext, *parser.ArgumentsContext,
		*parser.IfStmtContext, *parser.ReturnStmtContext:
	default:
		return nil
	}
	var f *fixedPoint
	for _, child := range tree.GetChildren() {
		f = joinPoints(f, g.of(child))
	}
	return f
}

// shiftsOut reports whether a division or shift could remove all 16 bits of a probability.
func (g typeGuess) shiftsOut(n *parser.BinaryExprContext) bool {
	by, err := strconv.Atoi(n.Expr(1).GetText())
	return err != nil || by >= certain || n.GetOp().GetText() == ">>" && by >= chanceBits
}

func (g typeGuess) ofType(n parser.ITypeNameContext) *fixedPoint {
	if n.GetBase().GetText() != "probability" {
		return nil
	}
	return g.resolveType(n).valueOf(nil).fixed
}

func (g typeGuess) ofPath(n parser.IPathContext) *fixedPoint {
	name, rest := n.Name().GetText(), suffixes(n.AllSuffix())
	sym := g.globals[name]
	var entry *recordType
	switch local, declared := g.locals[name]; {
	case rest.startsCall() && (name == "min" || name == "max"):
		return g.of(rest[0].Arguments())
	case rest.startsCall() && name == "fraction" && sym == nil:
		return &fixedPoint{bits: chanceBits, reach: 1, strict: true}
	case rest.startsCall():
		if sym == nil || sym.what != fnSymbol || g.entered[sym] {
			return nil
		}
		g.entered[sym] = true
		return g.of(sym.decl)
	case declared:
		return local
	case g.outer.lookup(name) != nil:
		v := g.outer.lookup(name).value
		if v.record == nil {
			return v.fixed
		}
		entry = v.record.typ
	case sym == nil:
		return nil
	case sym.what != queueSymbol:
		return sym.typ.valueOf(nil).fixed
	default:
		entry = sym.record
	}
	if entry != nil && len(rest) > 0 && rest[len(rest)-1].Name() != nil {
		if i := entry.index(rest[len(rest)-1].Name().GetText()); i >= 0 {
			return entry.fields[i].typ.valueOf(nil).fixed
		}
	}
	return nil
}
