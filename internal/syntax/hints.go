package syntax

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax/parser"
)

// habits are what other languages write, and what this one does.
var habits = map[string]string{
	"and": "write &&", "or": "write ||", "not": "write !", "elif": "write else if",
	"/*": "a comment starts with //", "#": "a comment starts with //",
	"++": "write += 1", "--": "write -= 1", "*=": "only += and -= are short forms",
	"->": "a function's result has no declared type",
}

// forms are the shapes of declarations and statements, by their first word.
var forms = map[string]string{
	"import":    "import NAME",
	"param":     "param NAME: TYPE = VALUE, or param NAME: [N]TYPE = [A, B]",
	"require":   `require CONDITION, "message"`,
	"table":     "table NAME[i in 0..N]: TYPE = VALUE",
	"queue":     "queue NAME: ENTRY, or queue NAME[N]: ENTRY by FIELD depth N",
	"var":       "var NAME: TYPE = VALUE, or var NAME[N]: TYPE",
	"fn":        "fn NAME(ARG: TYPE) = VALUE, or fn NAME(ARG: TYPE) { … }",
	"ensure":    `ensure sent(p): CONDITION, "message"`,
	"invariant": `invariant CONDITION, "message", or invariant for e in QUEUE: CONDITION`,
	"let":       "let NAME = VALUE",
	"for":       "for i in A..B { … }",
	"drop":      "drop PACKET, REASON",
	"wait":      "wait until TIME",
	"while":     "while CONDITION { … }, or while CONDITION at most N { … }",
	"packet":    "packet { NAME: TYPE, NAME: TYPE from payload[A..B], NAME: TYPE from sideband }",
	"on":        "on arrive(p) { … }, on serve { … }, or on every PERIOD { … }",
}

var likeAUnit = regexp.MustCompile(`^(?i)(([kmgt]i?)?(b|bit|bps)|[mun]?s)$`)

func isKeyword(t antlr.Token) bool {
	kind := t.GetTokenType()
	return kind != antlr.TokenEOF && kind < parser.QDLexerNUMBER && unicode.IsLetter(rune(t.GetText()[0]))
}

// structNameLike respells a name so that a struct can have it.
func structNameLike(name string) string {
	var like string
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == '_' }) {
		like += strings.ToUpper(word[:1]) + strings.ToLower(word[1:])
	}
	if len(like) < 2 || !unicode.IsLetter(rune(like[0])) || !unicode.IsLower(rune(like[1])) {
		return "Entry"
	}
	return like
}

// strayHint is the advice for a token where a declaration should start. On the line of a queue's
// declaration, it was likely meant as a part of that.
func strayHint(p antlr.Parser, got antlr.Token) string {
	if got.GetText() == "every" {
		return "; a timer is written on every PERIOD { … }"
	}
	for i := got.GetTokenIndex() - 1; i >= 0 && p.GetTokenStream().Get(i).GetLine() == got.GetLine(); i-- {
		if p.GetTokenStream().Get(i).GetText() == "queue" {
			return "; the form is " + forms["queue"]
		}
	}
	return ""
}

// hint returns advice to end the message of a syntax error at a token, or "".
func hint(p antlr.Parser, got antlr.Token) string {
	text, previous := got.GetText(), got
	if i := got.GetTokenIndex(); i > 0 {
		previous = p.GetTokenStream().Get(i - 1)
	}
	for _, written := range []string{got.GetInputStream().GetText(got.GetStart(), got.GetStart()+1), text, previous.GetText()} {
		if advice, ok := habits[written]; ok {
			return "; " + advice
		}
	}
	if likeAUnit.MatchString(text) && previous.GetTokenType() == parser.QDLexerNUMBER {
		return "; a unit follows its number with no space"
	}
	if previous.GetText() == "struct" && got.GetTokenType() == parser.QDLexerNAME {
		return "; a struct's name is a capital, a lower-case letter, and then letters and digits, as in " + structNameLike(text)
	}
	if isKeyword(got) && describeExpected(p) == "a name" {
		return "; " + text + " is reserved, so choose another"
	}
	if describeExpected(p) == "a declaration" {
		return strayHint(p, got)
	}
	for n := p.GetParserRuleContext(); n != nil; n, _ = n.GetParent().(Node) {
		switch rule := n.GetRuleIndex(); {
		case rule == parser.QDParserRULE_conditional && text == "=":
			return "; == compares"
		case nests(n) && n.GetStart() != got:
			return ""
		case rule == parser.QDParserRULE_decl || rule == parser.QDParserRULE_stmt:
			if form, ok := forms[n.GetStart().GetText()]; ok {
				return "; the form is " + form
			}
			return ""
		}
	}
	return ""
}
