package mutate

import (
	"regexp"
	"strconv"
	"strings"
)

// TextMutant is a fault in a program's text.
type TextMutant struct {
	Mutant
	from, to    int
	replacement string
}

// Apply returns the text that the mutant was found in, with the fault.
func (m TextMutant) Apply(text string) string { return text[:m.from] + m.replacement + text[m.to:] }

// textLine is a line at an offset of a text, and the list to which its mutants go.
type textLine struct {
	text    string
	offset  int
	mutants *[]TextMutant
}

func (l textLine) add(kind Kind, from, to int, replacement string) {
	change := l.text[from:to] + " to " + replacement
	if kind == Write {
		change = "removed"
	}
	*l.mutants = append(*l.mutants, TextMutant{Mutant{kind, change, strings.TrimSpace(l.text)}, l.offset + from, l.offset + to, replacement})
}

// flip changes a comparison.
func (l textLine) flip(from, to int) {
	for _, op := range flips[l.text[from:to]] {
		l.add(Comparison, from, to, op)
	}
}

// raise adds one to each number that a pattern's first group finds in code, which starts the line.
func (l textLine) raise(pattern *regexp.Regexp, code string) {
	for _, at := range pattern.FindAllStringSubmatchIndex(code, -1) {
		if value, err := strconv.ParseUint(code[at[2]:at[3]], 0, 64); err == nil {
			l.add(Constant, at[2], at[3], strconv.FormatUint(value+1, 10))
		}
	}
}
