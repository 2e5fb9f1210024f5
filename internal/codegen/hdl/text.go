package hdl

import (
	"regexp"
	"strings"
	"unicode"
)

// MaxLine is the width that no line passes, unless one word does.
const MaxLine = 120

// directive matches the start of a comment that some tool would obey.
var directive = regexp.MustCompile(`(?i)^\s*(verilator|synopsys|synthesis|pragma|cadence|ambit|exemplar|altera|xilinx|coverage|lint|spyglass|psl)`)

// CommentText makes any text safe as one line of a comment: it can't end the comment,
// run on into the next line, or be read as a directive.
func CommentText(text string) string {
	text = strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, text)
	for _, pair := range []string{"/*", "*/"} {
		text = strings.ReplaceAll(text, pair, pair[:1]+" "+pair[1:])
	}
	if text = strings.TrimRight(text, " "); directive.MatchString(text) || strings.HasSuffix(text, `\`) {
		return "'" + text + "'"
	}
	return text
}

// CommentLines makes any line of text a comment, at an indent and over as many lines as it needs.
func CommentLines(indent, text string) string {
	var b strings.Builder
	// Each line must be safe by itself, and making it so can add two quotes.
	for _, piece := range fold(CommentText(text), MaxLine-len(indent+"// ''"), func(int) bool { return true }) {
		b.WriteString(strings.TrimRight(indent+"// "+CommentText(piece), " ") + "\n")
	}
	return b.String()
}

// foldCode breaks a line of code that is too long, but not within a string.
func foldCode(line string) string {
	if len(line) <= MaxLine {
		return line
	}
	code := strings.TrimLeft(line, " ")
	indent := line[:len(line)-len(code)]
	const deeper = "    "
	pieces := fold(code, MaxLine-len(indent+deeper), func(at int) bool { return strings.Count(code[:at], `"`)%2 == 0 })
	return indent + strings.Join(pieces, "\n"+indent+deeper)
}

// fold cuts text into pieces of at most a width, at those spaces that may break.
func fold(text string, width int, mayBreak func(at int) bool) (pieces []string) {
	start, lastSpace := 0, -1
	for at := range len(text) {
		if text[at] == ' ' && mayBreak(at) {
			lastSpace = at
		}
		if at-start >= width && lastSpace > start {
			pieces, start = append(pieces, text[start:lastSpace]), lastSpace+1
		}
	}
	return append(pieces, text[start:])
}
