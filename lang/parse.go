package lang

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
	"golang.org/x/text/encoding/charmap"

	"github.com/qdc/qdc/internal/base/textfile"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang/internal/parser"
)

// node is any part of a parse tree.
type node = antlr.ParserRuleContext

// namedStream gives a file's tokens its name.
type namedStream struct {
	*antlr.InputStream
	name string
}

func (s namedStream) GetSourceName() string { return s.name }

func tokenPos(t antlr.Token) ir.Pos {
	return ir.Pos{File: t.GetInputStream().GetSourceName(), Line: t.GetLine(), Col: t.GetColumn() + 1}
}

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

// repair reads bytes that aren't UTF-8 as Windows-1252, and drops DOS's end-of-file mark.
// Another code page spoils only comments and messages.
func repair(text []byte) string {
	var b strings.Builder
	for text = bytes.TrimSuffix(text, []byte{0x1a}); len(text) > 0; {
		r, size := utf8.DecodeRune(text)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(text[0])
		}
		b.WriteRune(r)
		text = text[size:]
	}
	return b.String()
}

// parse decodes and parses a file. It stops at the first syntax error, because
// those that follow are mostly its echoes.
func (r *reporter) parse(src Source) parser.IFileContext {
	start := ir.Pos{File: src.Name, Line: 1, Col: 1}
	if len(src.Text) > MaxSourceBytes {
		r.fatalf(start, "the file is larger than the limit of %d KiB", MaxSourceBytes>>10)
	}
	decoded, err := io.ReadAll(textfile.NewReader(bytes.NewReader(src.Text)))
	if err != nil {
		r.fatalf(start, "%v", err)
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(repair(decoded))
	r.sources[src.Name] = strings.Split(text, "\n")

	watcher := &syntaxWatcher{reporter: r}
	lexer := parser.NewQDLexer(namedStream{antlr.NewInputStream(text), src.Name})
	p := parser.NewQDParser(antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel))
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	p.RemoveErrorListeners()
	p.AddErrorListener(watcher)
	p.AddParseListener(watcher)
	return p.File()
}

// syntaxWatcher words the parser's errors, and limits how deep it goes.
type syntaxWatcher struct {
	antlr.DefaultErrorListener
	antlr.BaseParseTreeListener
	*reporter
	depth int
}

func nests(n node) bool {
	rule := n.GetRuleIndex()
	return rule == parser.QDParserRULE_expr || rule == parser.QDParserRULE_conditional || rule == parser.QDParserRULE_block
}

func (w *syntaxWatcher) EnterEveryRule(n node) {
	if !nests(n) {
		return
	}
	// An if and its block are two rules, so a level of nesting can count twice.
	if w.depth++; w.depth > 2*MaxNesting+2 {
		w.fatalf(posOf(n), "nested deeper than the limit of %d levels of if, or %d of other blocks, brackets and operators", MaxNesting, 2*MaxNesting)
	}
}

func (w *syntaxWatcher) ExitEveryRule(n node) {
	if nests(n) {
		w.depth--
	}
}

func (w *syntaxWatcher) SyntaxError(rec antlr.Recognizer, offending any, _, _ int, _ string, _ antlr.RecognitionException) {
	p, got := rec.(antlr.Parser), offending.(antlr.Token)
	w.fatalf(tokenPos(got), "got %s, want %s%s", describeToken(got), describeExpected(p), syntaxHint(p, got))
}

func describeToken(t antlr.Token) string {
	text := t.GetText()
	switch kind := t.GetTokenType(); {
	case kind == antlr.TokenEOF:
		return "the end of the file"
	case text == `"`:
		return "a string with no closing quote"
	case kind == parser.QDLexerSTRAY:
		return "the character " + strconv.Quote(text)
	case kind == parser.QDLexerSTRUCT_NAME:
		return fmt.Sprintf("%.40s, which is written like a struct's name", text)
	case isKeyword(t):
		return "the keyword " + text
	}
	return fmt.Sprintf("'%.40s'", text)
}

func describeExpected(p antlr.Parser) string {
	var want []string
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for kind := interval.Start; kind < interval.Stop; kind++ {
			switch {
			case kind == antlr.TokenEOF:
			case kind < parser.QDLexerNUMBER:
				want = append(want, p.GetLiteralNames()[kind])
			default:
				want = append(want, "a "+strings.ToLower(strings.ReplaceAll(p.GetSymbolicNames()[kind], "_", " ")))
			}
		}
	}
	for _, group := range [][2]string{
		{"'param'", "a declaration"}, {"'while'", "a statement or '}'"}, {"'true'", "an expression"},
		{"'signed'", "a type"}, {"a name", "a name"},
	} {
		if slices.Contains(want, group[0]) {
			return group[1]
		}
	}
	if len(want) > 6 {
		return "an operator or the end of the expression"
	}
	return strings.Join(want, " or ")
}

// docOf returns the comment that stands directly above pos.
func (r *reporter) docOf(pos ir.Pos) string {
	var doc []string
	for _, line := range slices.Backward(r.sources[pos.File][:pos.Line-1]) {
		text, ok := strings.CutPrefix(strings.TrimSpace(line), "//")
		if !ok {
			break
		}
		doc = append(doc, strings.TrimSpace(text))
	}
	slices.Reverse(doc)
	return strings.Join(doc, "\n")
}
