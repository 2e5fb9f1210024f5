package syntax

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// Error is the reason that a file can't be parsed.
type Error struct {
	Pos     ir.Pos
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("%s: %s", e.Pos, e.Message) }

// Parse decodes and parses a file. It stops at the first syntax error, because those that
// follow are mostly its echoes. The file then has its Lines, but no Tree.
func Parse(name string, data []byte) (*File, *Error) { return parse(name, data, &watcher{}) }

// Recover parses what it can of half-typed source. Any part of the Tree can be nil, and so is
// the whole of it if the file is past a limit.
func Recover(name string, data []byte) *File {
	f, _ := parse(name, data, &watcher{recovers: true})
	return f
}

// namedStream gives a file's tokens its name.
type namedStream struct {
	*antlr.InputStream
	name string
}

func (s namedStream) GetSourceName() string { return s.name }

func parse(name string, data []byte, w *watcher) (f *File, failure *Error) {
	f = &File{Name: name}
	start := ir.Pos{File: name, Line: 1, Col: 1}
	if len(data) > MaxBytes {
		return f, &Error{start, fmt.Sprintf("the file is larger than the limit of %d KiB", MaxBytes>>10)}
	}
	if err := f.decode(data); err != nil {
		return f, &Error{start, err.Error()}
	}
	defer func() {
		if p := recover(); p != nil {
			if failure, _ = p.(*Error); failure == nil {
				panic(p)
			}
		}
	}()
	tokens := antlr.NewCommonTokenStream(parser.NewQDLexer(namedStream{antlr.NewInputStream(string(f.text)), name}), antlr.TokenDefaultChannel)
	tokens.Fill()
	f.Tokens = tokens.GetAllTokens()
	p := parser.NewQDParser(tokens)
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	p.RemoveErrorListeners()
	p.AddErrorListener(w)
	p.AddParseListener(w)
	f.Tree = p.File()
	return f, nil
}

// watcher words the parser's errors, and limits how deep it goes.
type watcher struct {
	antlr.DefaultErrorListener
	antlr.BaseParseTreeListener
	recovers bool // it lets the parser go on after an error
	depth    int
}

func nests(n Node) bool {
	rule := n.GetRuleIndex()
	return rule == parser.QDParserRULE_expr || rule == parser.QDParserRULE_conditional || rule == parser.QDParserRULE_block
}

func (w *watcher) EnterEveryRule(n Node) {
	if !nests(n) {
		return
	}
	// An if and its block are two rules, so a level of nesting can count twice.
	if w.depth++; w.depth > 2*MaxNesting+2 {
		const message = "nested deeper than the limit of %d levels of if, or %d of other blocks, brackets and operators"
		panic(&Error{TokenPos(n.GetStart()), fmt.Sprintf(message, MaxNesting, 2*MaxNesting)})
	}
}

func (w *watcher) ExitEveryRule(n Node) {
	if nests(n) {
		w.depth--
	}
}

func (w *watcher) SyntaxError(rec antlr.Recognizer, offending any, _, _ int, _ string, _ antlr.RecognitionException) {
	if p, got := rec.(antlr.Parser), offending.(antlr.Token); !w.recovers {
		panic(&Error{TokenPos(got), fmt.Sprintf("got %s, want %s%s", describeToken(got), describeExpected(p), hint(p, got))})
	}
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
