package lang

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// node is any part of a parse tree.
type node = syntax.Node

func tokenPos(t antlr.Token) ir.Pos { return syntax.TokenPos(t) }

func posOf(n node) ir.Pos { return tokenPos(n.GetStart()) }

// textOf returns n as it is written, on one line.
func textOf(n node) string {
	text := n.GetStart().GetInputStream().GetText(n.GetStart().GetStart(), n.GetStop().GetStop())
	return strings.Join(strings.Fields(text), " ")
}

// stringOf returns the text between a string token's quotes.
func stringOf(t antlr.TerminalNode) string {
	text := t.GetText()
	return strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(text[1 : len(text)-1])
}

// parse reads a file, and ends the compilation at a syntax error.
func (r *reporter) parse(src Source) parser.IFileContext {
	file, err := syntax.Parse(src.Name, src.Text)
	if r.sources[src.Name] = file.Lines; err != nil {
		r.fatalf(err.Pos, "%s", err.Message)
	}
	return file.Tree
}

// docOf returns the comment that stands directly above pos.
func (r *reporter) docOf(pos ir.Pos) string { return syntax.DocAbove(r.sources[pos.File], pos.Line) }
