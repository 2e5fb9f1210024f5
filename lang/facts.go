package lang

import (
	"math/big"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// Analyze is Compile for qdc's own tools, such as the language server. The facts that it also
// returns, even with an error, are of an internal type, which can change in any version.
func Analyze(src Source, imports Importer, settings []Setting) (*Discipline, *syntax.Facts, error) {
	facts := syntax.NewFacts()
	t, err := parseTree(src, imports)
	if err != nil {
		return nil, facts, err
	}
	d, err := t.compile(settings, facts)
	return d, facts, err
}

func (v value) isScalar() bool { return v.ok() && v.kind <= rateKind }

func (v value) point() int {
	if v.fixed == nil {
		return 0
	}
	return v.fixed.bits
}

func withUnit(num *big.Rat, k kind) string {
	if k == boolKind {
		return ir.Truth(num.Sign() != 0).String()
	}
	return decimal(num) + map[kind]string{spanKind: "B", rateKind: "bit/s"}[k]
}

// noteValue records the value of the name or number at pos.
func (c *compiler) noteValue(pos ir.Pos, v value) {
	if c.facts == nil || !v.isScalar() {
		return
	}
	fact := syntax.Fact{Unit: v.kind.unit(), Point: v.point()}
	if v.expr != nil {
		fact.Range = new(v.expr.Range)
	} else if v.num != nil {
		fact.Value = withUnit(v.num, v.kind)
		if n, whole := wholeOf(v.num); whole && v.kind != rateKind {
			fact.Range = &ir.Range{Lo: n, Hi: n}
		}
	}
	c.facts.Note(pos, fact)
}

// noteType records the declared type of the name at pos, with the values that the host has for it.
func (c *compiler) noteType(pos ir.Pos, t typ, values []*big.Rat) {
	if c.facts == nil || t.kind == invalidKind || t.kind > rateKind {
		return
	}
	const mostShown = 8
	var texts []string
	for _, num := range values[:min(len(values), mostShown)] {
		texts = append(texts, withUnit(num, t.kind))
	}
	if len(values) > mostShown {
		texts = append(texts, "…")
	}
	fact := syntax.Fact{Unit: t.kind.unit(), Value: strings.Join(texts, ", ")}
	if t.isProbability() {
		fact.Point = t.point()
	}
	if !t.hostOnly() && t.name != "" {
		fact.Range = new(t.span)
	}
	c.facts.At[pos] = fact
}

// notePath records the value of a path at its last name, and how it is written.
func (c *compiler) notePath(n parser.IPathContext, v value) {
	if c.facts == nil {
		return
	}
	last := n.Name()
	for _, suffix := range n.AllSuffix() {
		if suffix.Name() != nil {
			last = suffix.Name()
		}
	}
	c.noteValue(posOf(last), v)
	c.noteSpelling(n, v)
}

// noteSpelling records how the source writes a value of a handler. A local name that stands for a
// constant, as the variable of a pick does, is written as that constant.
func (c *compiler) noteSpelling(n node, v value) {
	if c.facts == nil || v.expr == nil || v.expr.Op == ir.OpConst || !v.isScalar() {
		return
	}
	const longest = 60
	var text strings.Builder
	end := n.GetStart().GetStart()
	var write func(tree antlr.Tree, startsPath bool)
	write = func(tree antlr.Tree, startsPath bool) {
		if word, ok := tree.(antlr.TerminalNode); ok {
			token, written := word.GetSymbol(), word.GetText()
			if token.GetStart() > end {
				text.WriteByte(' ')
			}
			if b := c.scope.lookup(written); startsPath && b != nil && b.value.num != nil {
				written = withUnit(b.value.num, b.value.kind)
			}
			text.WriteString(written)
			end = token.GetStop() + 1
			return
		}
		_, isPath := tree.(parser.IPathContext)
		for i := 0; i < tree.GetChildCount() && text.Len() <= longest; i++ {
			write(tree.GetChild(i), i == 0 && (isPath || startsPath))
		}
	}
	if n.GetStop().GetStop()-end > 4*longest {
		return
	}
	if write(n, false); text.Len() <= longest {
		c.facts.Spell(v.expr, syntax.Spelling{Pos: posOf(n), Text: text.String(), Unit: v.kind.unit(), Point: v.point()})
	}
}
