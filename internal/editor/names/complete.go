package names

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
)

// Complete lists the symbols that could be written at a cursor, and says whether a keyword
// could be too. It goes by the tokens before the cursor, because the tree there is seldom whole.
func (x *Index) Complete(pos ir.Pos) (symbols []*Symbol, keywords bool) {
	file := x.Files[pos.File]
	before := file.Tokens[:countBefore(file.Tokens, pos)]
	if inText(file, before, pos) {
		return nil, false
	}
	// Leave out the word that is being typed.
	if n := len(before) - 1; n >= 0 && identifier.MatchString(before[n].GetText()) && reaches(before[n], pos) {
		before = before[:n]
	}
	var scope []*Symbol
	for _, local := range x.locals {
		if ComparePlaces(local.from, pos) < 0 && ComparePlaces(pos, local.until) <= 0 {
			scope = append(scope, local)
		}
	}
	line := before[countBefore(before, ir.Pos{File: pos.File, Line: pos.Line}):]
	switch last := textAt(before, len(before)-1); {
	case last == ".":
		symbols = x.membersAfter(before[:len(before)-1], scope)
	case last == "default":
		symbols = x.globalsOf(Parameter)
	case last == "," && textAt(line, 0) == "drop" && opening(line, len(line)) < 0:
		symbols = x.reasons
	case slices.Contains([]string{"signed", "saturating", "wrapping"}, last), last == ":" && wantsType(line):
		symbols, keywords = slices.Concat(builtInTypes, x.globalsOf(Struct)), true
	default:
		slices.Reverse(scope)
		symbols, keywords = slices.Concat(scope, x.Globals, builtInValues, builtInFunctions), true
	}
	hidden := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(symbols), func(s *Symbol) bool {
		seen := hidden[s.Name]
		hidden[s.Name] = true
		return seen
	}), keywords
}

func (x *Index) globalsOf(kind Kind) []*Symbol {
	return slices.DeleteFunc(slices.Clone(x.Globals), func(s *Symbol) bool { return s.Kind != kind })
}

// countBefore counts the tokens that start before a place.
func countBefore(tokens []antlr.Token, pos ir.Pos) int {
	n, _ := slices.BinarySearchFunc(tokens, pos, func(t antlr.Token, pos ir.Pos) int { return ComparePlaces(syntax.TokenPos(t), pos) })
	return n
}

func reaches(t antlr.Token, pos ir.Pos) bool {
	return t.GetLine() == pos.Line && t.GetColumn()+t.GetStop()-t.GetStart()+2 >= pos.Col
}

func textAt(tokens []antlr.Token, i int) string {
	if i < 0 || i >= len(tokens) {
		return ""
	}
	return tokens[i].GetText()
}

// inText reports whether the cursor is in a comment, a string or a number.
func inText(file *syntax.File, before []antlr.Token, pos ir.Pos) bool {
	if pos.Line > len(file.Lines) {
		return false
	}
	line, from := []rune(file.Lines[pos.Line-1]), 0
	if n := len(before) - 1; n >= 0 && before[n].GetLine() == pos.Line {
		if first := before[n].GetText()[0]; reaches(before[n], pos) && (first == '"' || first >= '0' && first <= '9') {
			return true
		}
		from = before[n].GetColumn() + before[n].GetStop() - before[n].GetStart() + 1
	}
	// Only white space and comments lie between tokens.
	return slices.Contains(line[min(from, len(line)):min(max(pos.Col-1, from), len(line))], '/')
}

// wantsType reports whether a type follows the colon that ends a line, and not a value.
func wantsType(line []antlr.Token) bool {
	return !slices.ContainsFunc(line, func(t antlr.Token) bool {
		return slices.Contains([]string{"=", "?", "ensure", "all", "any", "sum"}, t.GetText())
	})
}

// opening returns the bracket that is still open just before a token, or -1.
func opening(tokens []antlr.Token, before int) int {
	depth := 0
	for i := before - 1; i >= 0; i-- {
		switch tokens[i].GetText() {
		case ")", "]":
			depth++
		case "(", "[":
			if depth--; depth < 0 {
				return i
			}
		}
	}
	return -1
}

// membersAfter returns the members of the path with which some tokens end.
func (x *Index) membersAfter(tokens []antlr.Token, scope []*Symbol) []*Symbol {
	end, isCall := len(tokens)-1, false
	for textAt(tokens, end) == ")" || textAt(tokens, end) == "]" {
		isCall, end = textAt(tokens, end) == ")", opening(tokens, end)-1
	}
	name := textAt(tokens, end)
	sym := lookUp(name, isCall, scope, find(x.Globals, name))
	if textAt(tokens, end-1) == "." {
		sym = find(x.membersAfter(tokens[:end-1], scope), name)
	}
	if sym == nil {
		return nil
	}
	return sym.members
}
