package hdl

import (
	"fmt"
	"slices"
	"strings"
)

// lineWidth is the width past which an expression takes a line for each of its terms.
const lineWidth = 110

type printer struct {
	b     strings.Builder
	depth int
	spans []span
}

// Line says what a line of the file is about.
type Line struct {
	Signal Ident // that it declares or assigns
	Source any   // of its Assign or If
}

// span is the bytes of the file that are about one thing.
type span struct {
	Line
	from, to int
}

// Print returns the module's file.
func (m *Module) Print() []byte { return []byte(m.printed().b.String()) }

// Lines describes each line of the file, from the first.
func (m *Module) Lines() []Line {
	p := m.printed()
	text := p.b.String()
	lines := make([]Line, strings.Count(text, "\n"))
	line, done := 0, 0
	for _, s := range p.spans {
		line += strings.Count(text[done:s.from], "\n")
		for range strings.Count(text[s.from:s.to], "\n") {
			lines[line] = s.Line
			line++
		}
		done = s.to
	}
	return lines
}

// about notes that what has been printed since an offset declares or assigns a signal, or a part of one.
func (p *printer) about(target Expr, source any, from int) {
	switch target := target.(type) {
	case Ident:
		p.spans = append(p.spans, span{Line{target, source}, from, p.b.Len()})
	case Index:
		p.about(target.X, source, from)
	case Select:
		p.about(target.X, source, from)
	case Window:
		p.about(target.X, source, from)
	}
}

func (m *Module) printed() *printer {
	p := &printer{}
	Comment(m.Header).print(p)
	opening := "\n`timescale 1ns / 1ps\n`default_nettype none\n\nmodule " + m.Name
	if len(m.Params) > 0 {
		p.line(opening+" #(", "")
		p.declarations(m.Params)
		opening = ")"
	}
	p.line(opening+" (", "")
	p.declarations(m.Ports)
	p.line(");", "")
	p.nested(m.Items)
	p.line("endmodule\n\n`default_nettype wire", "")
	return p
}

func (p *printer) declarations(list []Decl) {
	p.depth++
	for i, d := range list {
		if d.Doc != "" && i > 0 {
			p.b.WriteByte('\n')
		}
		d.printWith(p, separator(i, len(list)))
	}
	p.depth--
}

func separator(i, n int) string {
	if i < n-1 {
		return ","
	}
	return ""
}

func (p *printer) indent() string { return strings.Repeat("  ", p.depth) }

// line writes code and a comment after it. A comment that doesn't fit there goes above.
func (p *printer) line(text, note string) {
	text = p.indent() + text
	if comment := "  // " + CommentText(note); note != "" && len(text+comment) <= MaxLine {
		p.b.WriteString(text + comment + "\n")
		return
	}
	Comment(note).print(p)
	for line := range strings.SplitSeq(text, "\n") {
		p.b.WriteString(foldCode(line) + "\n")
	}
}

// lineWith writes an expression between two texts, on several lines if it is long.
func (p *printer) lineWith(before string, e Expr, after, note string) {
	text := Format(e)
	if len(p.indent())+len(before)+len(text) > lineWidth {
		text = format(e, "\n    "+p.indent())
	}
	p.line(before+text+after, note)
}

func (p *printer) nested(nodes []Node) {
	p.depth++
	p.all(nodes)
	p.depth--
}

func (p *printer) all(nodes []Node) {
	for _, n := range nodes {
		n.print(p)
	}
}

func (c Comment) print(p *printer) {
	for line := range strings.Lines(string(c)) {
		p.b.WriteString(CommentLines(p.indent(), line))
	}
}

func (s Section) print(p *printer) {
	Blank{}.print(p)
	Comment("---- " + s + " ----").print(p)
	Blank{}.print(p)
}

func (g Group) print(p *printer) { p.all(g) }

func (Blank) print(p *printer) {
	if !strings.HasSuffix(p.b.String(), "\n\n") {
		p.b.WriteByte('\n')
	}
}

func (d Decl) head() string {
	text := d.Kind + " "
	if d.Attribute != "" {
		text = "(* " + d.Attribute + " *) " + text
	}
	if d.Width != nil {
		text += "[" + Format(d.Width) + "-1:0] "
	} else if d.Bits > 1 || d.Vector {
		text += fmt.Sprintf("[%d:0] ", d.Bits-1)
	}
	if text += string(d.Name); d.Len > 0 {
		text += fmt.Sprintf(" [0:%d]", d.Len-1)
	}
	return text
}

func (d Decl) print(p *printer) { d.printWith(p, ";") }

func (d Decl) printWith(p *printer, end string) {
	Comment(d.Doc).print(p)
	defer p.about(d.Name, nil, p.b.Len())
	if d.Value == nil {
		p.line(d.head()+end, d.Note)
	} else {
		p.lineWith(d.head()+" = ", d.Value, end, d.Note)
	}
}

func (a Assign) print(p *printer) { a.printAfter(p, "") }

func (a Assign) printAfter(p *printer, label string) {
	defer p.about(a.To, a.Source, p.b.Len())
	form := [...]string{Continuous: "assign %s = ", Blocking: "%s = ", NonBlocking: "%s <= "}[a.Kind]
	p.lineWith(label+fmt.Sprintf(form, Format(a.To)), a.From, ";", a.Note)
}

func (c Case) print(p *printer) {
	p.line("case ("+Format(c.On)+")", "")
	p.depth++
	for _, arm := range c.Arms {
		arm.Do.printAfter(p, Format(arm.Label)+": ")
	}
	c.Default.printAfter(p, "default: ")
	p.depth--
	p.line("endcase", "")
}

func (p *printer) block(opening string, body []Node) {
	p.line(opening, "")
	p.nested(body)
	p.line("end", "")
}

func (a Always) print(p *printer) {
	trigger := "*"
	if a.Clock != "" {
		trigger = "(posedge " + string(a.Clock) + ")"
	}
	p.block(fmt.Sprintf("always @%s begin : %s", trigger, a.Name), append(loopVariables(a.Body, map[Ident]bool{}), a.Body...))
}

// loopVariables declares the variable of each loop in body, once.
func loopVariables(body []Node, seen map[Ident]bool) (decls []Node) {
	for _, n := range body {
		switch n := n.(type) {
		case If:
			decls = slices.Concat(decls, loopVariables(n.Then, seen), loopVariables(n.Else, seen))
		case For:
			if !seen[n.Var] {
				seen[n.Var], decls = true, append(decls, Decl{Kind: "integer", Name: n.Var})
			}
		}
	}
	return decls
}

func (i Initial) print(p *printer) { p.block("initial begin : "+string(i.Name), i.Body) }

func (s If) print(p *printer) {
	for opening := "if ("; ; opening = "end else if (" {
		from := p.b.Len()
		p.lineWith(opening, s.Cond, ") begin", s.Note)
		p.about(Ident(""), s.Source, from)
		p.nested(s.Then)
		if len(s.Else) != 1 {
			break
		}
		next, chains := s.Else[0].(If)
		if !chains {
			break
		}
		s = next
	}
	if len(s.Else) > 0 {
		p.line("end else begin", "")
		p.nested(s.Else)
	}
	p.line("end", "")
}

func (f For) print(p *printer) {
	opening := fmt.Sprintf("for (%[1]s = 0; %[1]s < %[2]d; %[1]s = %[1]s + 1) begin", f.Var, f.Limit)
	if f.Name == "" {
		p.block(opening, f.Body)
		return
	}
	p.line("generate", "")
	p.depth++
	p.block(opening+" : "+string(f.Name), f.Body)
	p.depth--
	p.line("endgenerate", "")
}

func (t Task) print(p *printer) { p.line(Format(Call(t))+";", "") }

func (i Instance) print(p *printer) {
	bindings := func(list []Binding) {
		p.depth++
		for n, b := range list {
			p.lineWith("."+b.Name+"(", b.Value, ")"+separator(n, len(list)), "")
		}
		p.depth--
	}
	opening := i.Module
	if len(i.Params) > 0 {
		p.line(i.Module+" #(", "")
		bindings(i.Params)
		opening = ")"
	}
	p.line(opening+" "+string(i.Name)+" (", "")
	bindings(i.Ports)
	p.line(");", "")
}

func (d IfDef) print(p *printer) {
	if len(d.Then) == 0 {
		p.b.WriteString("`ifndef " + d.Macro + "\n")
	} else {
		p.b.WriteString("`ifdef " + d.Macro + "\n")
		if p.all(d.Then); len(d.Else) > 0 {
			p.b.WriteString("`else\n")
		}
	}
	p.all(d.Else)
	p.b.WriteString("`endif\n")
}
