// Package sourcemap remembers which line of a discipline each line of emitted code comes from.
package sourcemap

import (
	"strings"

	"github.com/qdc/qdc/ir"
)

// Mark says that the code from an offset on, which starts a line, comes from a place. It holds
// until a blank line, or the end of its block, or another mark in that block.
type Mark struct {
	Offset int
	Pos    ir.Pos
}

// Map holds the generated pieces of a file, which a template then puts together. The zero value is ready.
type Map struct{ pieces []piece }

type piece struct {
	text  string
	marks []Mark
}

// Add notes a piece of whole lines, with its marks in order.
func (m *Map) Add(text string, marks []Mark) { m.pieces = append(m.pieces, piece{text, marks}) }

// Lines gives the origin of each line of a file that holds the pieces. It is zero for the other lines.
func (m *Map) Lines(file string) []ir.Pos {
	origins := make([]ir.Pos, strings.Count(file, "\n")+1)
	for _, p := range m.pieces {
		if start := strings.Index(file, p.text); start >= 0 {
			p.fill(origins[strings.Count(file[:start], "\n"):])
		}
	}
	return origins
}

func (p piece) fill(origins []ir.Pos) {
	type reach struct {
		indent int
		pos    ir.Pos
	}
	var open []reach // the innermost last
	number, offset := 0, 0
	for line := range strings.Lines(p.text) {
		indent := len(line) - len(strings.TrimLeft(line, " "))
		for len(open) > 0 && (indent < open[len(open)-1].indent || line == "\n") {
			open = open[:len(open)-1]
		}
		for ; len(p.marks) > 0 && p.marks[0].Offset <= offset; p.marks = p.marks[1:] {
			open = append(open, reach{indent, p.marks[0].Pos})
		}
		if len(open) > 0 {
			origins[number] = open[len(open)-1].pos
		}
		number, offset = number+1, offset+len(line)
	}
}
