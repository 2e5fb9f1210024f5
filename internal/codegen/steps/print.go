package steps

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/qdc/qdc/internal/codegen/sourcemap"
	"github.com/qdc/qdc/ir"
)

// printer writes each expression that is used more than once as a line of its own.
type printer struct {
	plan  *Plan
	b     strings.Builder
	uses  map[*ir.Expr]int
	names map[*ir.Expr]string
	vars  map[*ir.Var]string
	lets  []string
	pos   ir.Pos // of what is being written
	marks []sourcemap.Mark
}

// String prints the steps, without their ghost statements.
func (p *Plan) String() string { return p.PrintMapped(new(sourcemap.Map)) }

// PrintMapped is String, and adds the text to a map.
func (p *Plan) PrintMapped(m *sourcemap.Map) string {
	w := &printer{plan: p, vars: map[*ir.Var]string{}}
	w.b.WriteString(p.Program.Declarations())
	for _, step := range p.Steps {
		w.uses, w.names = map[*ir.Expr]int{}, map[*ir.Expr]string{}
		ir.VisitAll(append(operands(step), step.Stall), func(e *ir.Expr) {
			for _, a := range e.Args {
				w.uses[a]++
			}
		})
		w.b.WriteString("\n")
		w.pos = step.Pos
		w.line("", fmt.Sprintf("step %s { // %s:%d", step.Name, filepath.Base(step.Pos.File), step.Pos.Line))
		if step.Stall != ir.False {
			w.line("    ", "stall while "+w.show(step.Stall))
		}
		if step == p.EntryOf(p.Program.Serve) && p.Resting != ir.False {
			w.line("    ", "share the cycle with an arrival if "+w.show(p.Resting))
		}
		w.body(step.Body, "    ")
		w.b.WriteString("}\n")
	}
	m.Add(w.b.String(), w.marks)
	return w.b.String()
}

func (w *printer) line(indent, text string) {
	w.marks = append(w.marks, sourcemap.Mark{Offset: w.b.Len(), Pos: w.pos})
	for _, line := range append(w.lets, text) {
		w.b.WriteString(indent + line + "\n")
	}
	w.lets = nil
}

func (w *printer) name(v *ir.Var) string {
	if v.Name != "" {
		return v.Name
	}
	if w.vars[v] == "" {
		w.vars[v] = fmt.Sprintf("piece%d", len(w.vars)+1)
	}
	return w.vars[v]
}

func (w *printer) show(e *ir.Expr) string {
	switch signal := w.plan.Signals[e.Var]; {
	case w.names[e] != "":
		return w.names[e]
	case signal.Role == Staged && len(signal.Value.Args) > 0:
		return fmt.Sprintf("stage%d", signal.Stage)
	case signal.Role == RAMPort:
		return w.show(signal.Value)
	case signal.Value != nil && e.Var.Name == "" && len(signal.Value.Args) == 0:
		return w.show(signal.Value)
	case signal.Value != nil && e.Var.Name == "":
		return "{" + w.show(signal.Value) + "}"
	case e.Var != nil && e.Var.Name == "":
		return w.name(e.Var)
	}
	text := e.Format(w.show)
	if w.uses[e] > 1 && e.Op.Computes() && e.Op != ir.OpNot {
		w.names[e] = fmt.Sprintf("$%d", len(w.names)+1)
		w.lets = append(w.lets, w.names[e]+" := "+text)
		return w.names[e]
	}
	return text
}

func (w *printer) body(body []ir.Stmt, indent string) {
	for _, s := range body {
		if w.plan.IsGhost(s) {
			continue
		}
		w.pos = s.Position()
		w.line(indent, w.describe(s))
		if branch, ok := s.(*ir.If); ok {
			if w.body(branch.Then, indent+"    "); len(branch.Else) > 0 {
				w.pos = s.Position()
				w.line(indent, "} else {")
				w.body(branch.Else, indent+"    ")
			}
			w.pos = s.Position()
			w.line(indent, "}")
		}
	}
}

func (w *printer) describe(s ir.Stmt) string {
	switch s := s.(type) {
	case *Goto:
		return "goto " + s.Step.Name
	case *ir.If:
		return "if " + w.show(s.Cond) + " {"
	case *ir.Assign:
		if s.Index == nil {
			return w.name(s.Var) + " = " + w.show(s.Value)
		}
	case *Rewrite:
		var edits []string
		for i, e := range s.Fields {
			if e != nil {
				edits = append(edits, w.describe(&ir.Edit{Queue: s.Queue, Index: s.Index, Field: i, Value: e}))
			}
		}
		return strings.Join(edits, "; ")
	case *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
		*ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	return w.plan.Program.Describe(s, w.show)
}
