package format

import (
	"strings"
	"unicode/utf8"
)

const (
	lineWidth = 120
	indentBy  = 4
)

// piece is a part of a layout, in the manner of Wadler's "A prettier printer". A group that
// fits on the rest of its line goes there whole. In one that doesn't, each gap ends a line.
type piece struct {
	kind     pieceKind
	text     string // of a word or a comment, or what a gap is in a group that fits
	children []piece
	// breaks says that the piece is, or holds, something that ends a line.
	breaks bool
}

type pieceKind uint8

const (
	word pieceKind = iota
	space
	gap
	newLine
	blankLine
	ownLineComment
	trailingComment
	lastComma // is written only in a group that doesn't fit
	grouped
	indented
)

// task is a piece that is still to be written.
type task struct {
	*piece
	indent int
	flat   bool // its group fits
}

// writer puts white space off until the next word, so a trailing comment can still join its line.
type writer struct {
	out       strings.Builder
	column    int
	space     bool
	newLines  int  // that are owed
	indent    int  // of the line that is owed
	commented bool // the line ends in a comment
}

func render(root piece) string {
	var w writer
	for tasks := []task{{piece: &root}}; len(tasks) > 0; {
		t := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		switch t.kind {
		case grouped:
			t.flat = t.flat || !t.breaks && fits(t, tasks, lineWidth-w.nextColumn())
			tasks = t.pushChildren(tasks)
		case indented:
			t.indent += indentBy
			tasks = t.pushChildren(tasks)
		default:
			w.write(t)
		}
	}
	if w.out.Len() > 0 {
		w.out.WriteByte('\n')
	}
	return w.out.String()
}

func (t task) pushChildren(tasks []task) []task {
	for i := len(t.children) - 1; i >= 0; i-- {
		tasks = append(tasks, task{&t.children[i], t.indent, t.flat})
	}
	return tasks
}

// fits reports whether a group, and what follows it up to the next chance of a break, take at most room columns.
func fits(group task, rest []task, room int) bool {
	var measure func(p *piece, flat bool) (ends bool)
	measure = func(p *piece, flat bool) bool {
		switch {
		case p.kind == word, p.kind == space, p.kind == gap && flat, p.kind == lastComma && !flat:
			room -= utf8.RuneCountInString(p.text)
		case p.kind == grouped, p.kind == indented:
			for i := range p.children {
				if measure(&p.children[i], flat) {
					return true
				}
			}
		case p.kind != lastComma:
			return true
		}
		return room < 0
	}
	ended := measure(group.piece, true)
	for i := len(rest) - 1; i >= 0 && !ended; i-- {
		ended = measure(rest[i].piece, rest[i].flat)
	}
	return room >= 0
}

func (w *writer) nextColumn() int {
	switch {
	case w.newLines > 0:
		return w.indent
	case w.space:
		return w.column + 1
	}
	return w.column
}

func (w *writer) write(t task) {
	switch {
	case t.kind == word, t.kind == lastComma && !t.flat:
		w.text(t.text)
	case t.kind == space, t.kind == gap && t.flat:
		w.space = w.space || t.text != ""
	case t.kind == gap, t.kind == newLine:
		w.newLines, w.indent = max(w.newLines, 1), t.indent
	case t.kind == blankLine:
		w.newLines, w.indent = 2, t.indent
	case t.kind == trailingComment && !w.commented:
		w.out.WriteString(" " + t.text)
		w.endLine(t)
		w.commented = true
	case t.kind == trailingComment, t.kind == ownLineComment:
		w.endLine(t)
		w.text(t.text)
		w.newLines, w.commented = 1, true
	}
}

// endLine ends a line for a comment's sake. Where the layout has no break of its own, the rest is indented.
func (w *writer) endLine(t task) {
	if w.newLines == 0 {
		w.newLines, w.indent = 1, t.indent+indentBy
	}
}

func (w *writer) text(text string) {
	switch {
	case w.out.Len() == 0:
	case w.newLines > 0:
		w.out.WriteString(strings.Repeat("\n", w.newLines) + strings.Repeat(" ", w.indent))
	case w.space:
		w.out.WriteByte(' ')
	}
	w.column = w.nextColumn() + utf8.RuneCountInString(text)
	w.space, w.newLines, w.commented = false, 0, false
	w.out.WriteString(text)
}
