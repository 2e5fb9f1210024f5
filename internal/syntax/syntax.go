// Package syntax reads .qd text into tokens and a parse tree, and words its syntax errors. The
// front end and the editor tools share it. What a program means is left to package lang.
package syntax

import (
	_ "embed"
	"slices"
	"strings"
	"unicode"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// The limits on a file.
const (
	MaxBytes   = 256 << 10
	MaxNesting = 64
)

// Prelude declares the parameters that every discipline has.
//
//go:embed builtin.qd
var Prelude []byte

// PreludeName is the File of a position in the Prelude.
const PreludeName = "<builtin>"

// Node is any part of a parse tree.
type Node = antlr.ParserRuleContext

// File is a source file, as far as it could be read.
type File struct {
	Name   string
	Lines  []string
	Tokens []antlr.Token // without comments, and with the end of the file
	Tree   parser.IFileContext
	// CRLF says that the file's first line ends as on Windows.
	CRLF bool

	text   []rune
	strays map[int]byte // the bytes that weren't UTF-8, by their place in text
}

// TokenPos is the place of a token's first character.
func TokenPos(t antlr.Token) ir.Pos {
	return ir.Pos{File: t.GetInputStream().GetSourceName(), Line: t.GetLine(), Col: t.GetColumn() + 1}
}

// Keywords lists the words of the grammar, reserved or not.
func Keywords() (words []string) {
	for _, quoted := range parser.NewQDLexer(antlr.NewInputStream("")).LiteralNames {
		if word := strings.Trim(quoted, "'"); word != "" && unicode.IsLetter(rune(word[0])) {
			words = append(words, word)
		}
	}
	return words
}

// DocAbove returns the comment that stands directly above a line, which counts from 1.
func DocAbove(lines []string, line int) string {
	var doc []string
	for _, above := range slices.Backward(lines[:line-1]) {
		text, ok := strings.CutPrefix(strings.TrimSpace(above), "//")
		if !ok {
			break
		}
		doc = append(doc, strings.TrimSpace(text))
	}
	slices.Reverse(doc)
	return strings.Join(doc, "\n")
}
