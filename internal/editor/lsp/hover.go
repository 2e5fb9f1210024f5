package lsp

import (
	"context"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"go.lsp.dev/protocol"

	"github.com/qdc/qdc/internal/editor/names"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// patience is how long a request waits for the compiler.
const patience = 2 * time.Second

// inTime returns what work gives, or the zero value if it is slow or fails.
func inTime[T any](s *server, work func() T) (result T) {
	done := make(chan T, 1)
	go func() {
		var late T
		_ = s.catch(func() { late = work() }) // catch has logged it
		done <- late
	}()
	select {
	case result = <-done:
	case <-time.After(patience):
	}
	return result
}

func (s *server) Hover(_ context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	p, pos := s.workspace.Load().cursor(params.TextDocumentPositionParams)
	use, named := p.At(pos)
	start, length := p.tokenAt(pos)
	var paragraphs []string
	if named {
		start, length = use.Pos, len(use.Name)
		paragraphs = append(paragraphs, codeBlock(use.Signature))
		if use.Doc != "" {
			paragraphs = append(paragraphs, plainMarkdown(use.Doc))
		}
	}
	paragraphs = append(paragraphs, inTime(s, func() []string { return p.compiled().describe(start, use.Symbol) })...)
	if len(paragraphs) == 0 {
		return nil, nil
	}
	return &protocol.Hover{Contents: markdown(strings.Join(paragraphs, "\n\n")), Range: new(p.span(start, length))}, nil
}

func markdown(text string) *protocol.MarkupContent {
	return &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: text}
}

// codeBlock takes one line of source. It starts with a word, so it can't close the fence.
func codeBlock(line string) string { return "```qd\n" + line + "\n```" }

// markup matches what could start a link, an image, HTML, emphasis, code or a heading.
var markup = regexp.MustCompile("[\\\\`*<>\\[\\]#&|~]|\\b_|_\\b")

// plainMarkdown keeps a user's comment from being read as markup.
func plainMarkdown(text string) string { return markup.ReplaceAllString(text, `\$0`) }

// describe words what the compiler knows of the token at pos, which names sym unless that is nil.
func (c compilation) describe(pos ir.Pos, sym *names.Symbol) (paragraphs []string) {
	fact, known := c.facts.At[pos]
	if sym == nil {
		if known && fact.Unit == ir.Span {
			return []string{fact.Value + " at the default rate. One tick sends one byte."}
		}
		return nil
	}
	// A declaration has the declared range, which a use can only repeat or fold away.
	if declared, ok := c.facts.At[sym.Pos]; ok && (declared.Range != nil || !known) {
		fact, known = declared, true
	}
	if known {
		paragraphs = append(paragraphs, describeFact(fact))
	}
	if c.discipline == nil {
		return paragraphs
	}
	if param, ok := c.discipline.Param(sym.Name); ok && sym.Kind == names.Parameter && param.Fixed {
		paragraphs = append(paragraphs, "The build depends on it, so it can't change at run time.")
	}
	if sym.Kind == names.Variable && known && fact.Range != nil {
		paragraphs = append(paragraphs, describeStorage(c.discipline.Program, sym.Name, fact)...)
	}
	return paragraphs
}

func describeFact(f syntax.Fact) string {
	unit := map[ir.Unit]string{ir.Number: "a count", ir.Bool: "a bool", ir.Class: "a class", ir.Span: "bytes, or ticks", ir.Time: "a time, in ticks"}[f.Unit]
	switch {
	case f.Point > 0:
		unit = fmt.Sprintf("a fraction, in steps of 2^-%d", f.Point)
	case f.Range == nil && f.Unit == ir.Number:
		unit = "an exact number, on the host"
	}
	lines := []string{"- Unit: " + unit}
	if f.Range != nil {
		lines = append(lines, "- Range: "+describeRange(*f.Range, f.Point), "- Width: "+describeWidth(*f.Range))
	}
	if f.Value != "" {
		lines = append(lines, "- Value: "+f.Value)
	}
	return strings.Join(lines, "\n")
}

func describeRange(r ir.Range, point int) string {
	end := func(n int64) string {
		if point == 0 {
			return strconv.FormatInt(n, 10)
		}
		return fmt.Sprintf("%.6g", float64(n)/float64(int64(1)<<point))
	}
	return end(r.Lo) + " to " + end(r.Hi)
}

func describeWidth(r ir.Range) string {
	switch {
	case r.Lo < 0:
		return fmt.Sprintf("%d bits, signed", r.Bits())
	case r.Bits() == 1:
		return "1 bit"
	}
	return fmt.Sprintf("%d bits", r.Bits())
}

// describeStorage says what the passes leave of a variable, if that is less than it declares.
func describeStorage(prog *ir.Program, name string, declared syntax.Fact) []string {
	optimized, err := passes.Optimize(prog, passes.Options{StripAssertions: true})
	if err != nil {
		return nil
	}
	for _, v := range optimized.Vars {
		if v.Name == name && v.Range == *declared.Range {
			return nil
		} else if v.Name == name {
			return []string{fmt.Sprintf("The program stores only %s in it, so hardware keeps %s.", describeRange(v.Range, declared.Point), describeWidth(v.Range))}
		}
	}
	return []string{"It costs no hardware: it never changes, or no decision depends on it."}
}
