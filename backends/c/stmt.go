package c

import (
	"fmt"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/qdc/qdc/internal/codegen/sourcemap"
	"github.com/qdc/qdc/ir"
)

// writer writes one handler.
type writer struct {
	*unit
	handler *ir.Handler
	names   scope
	isRead  map[*ir.Var]bool
	picks   []string // the locals in which a least is found

	text   strings.Builder
	marks  []sourcemap.Mark
	indent string
	quoted ir.Pos // the line of the source that was quoted last
}

func (u *unit) writeHandlers() {
	for _, h := range u.IR.Handlers() {
		signature := "on_timers(%s_state *q, int64_t now)"
		switch h {
		case u.IR.Arrive:
			signature = "on_arrive(%s_state *q, int64_t now, const %[1]s_packet *p)"
		case u.IR.Serve:
			signature = "on_serve(%s_state *q, int64_t now)"
		}
		u.Handlers += fmt.Sprintf("\nstatic void "+signature+"\n{\n", u.Name) + u.newWriter(h).function() + "}\n"
	}
}

func (u *unit) newWriter(h *ir.Handler) *writer {
	w := &writer{unit: u, handler: h, names: newScope(helperNames...), isRead: map[*ir.Var]bool{}, indent: "    "}
	for _, q := range u.Queues {
		for _, verb := range []string{"head_", "push_", "pop_", "take_"} {
			w.names[verb+q.Name] = true
		}
		for _, f := range q.Fields {
			w.names["set_"+f.Name+"_"+q.Name] = true
		}
	}
	for _, v := range h.Locals {
		m := &member{Name: w.names.name(v.Name), Type: wideType, Init: "0"}
		if v.Unit == ir.Bool {
			m.Type, m.Init = "bool", "false"
		}
		u.members[v] = m
	}
	return w
}

var commentLine = regexp.MustCompile(`(?m)^ *//.*$|".*"`)

// function returns the handler's declarations and statements.
func (w *writer) function() string {
	body := w.handler.Body
	if len(body) > 0 {
		if _, needless := body[len(body)-1].(*ir.Return); needless {
			body = body[:len(body)-1]
		}
	}
	w.body(body)
	statements := w.text.String()
	w.origins.Add(statements, w.marks)
	w.text.Reset()
	declared := map[string][]string{"pick": w.picks}
	var unused []string
	for _, v := range w.handler.Locals {
		m := w.members[v]
		if declared[m.Type] = append(declared[m.Type], m.Name+" = "+m.Init); !w.isRead[v] {
			unused = append(unused, m.Name)
		}
	}
	for _, typ := range []string{wideType, "bool", "pick"} {
		if len(declared[typ]) > 0 {
			w.line("%s %s;", typ, strings.Join(declared[typ], ", "))
		}
	}
	code := commentLine.ReplaceAllString(statements, "")
	for _, name := range []string{"q", "now"} {
		if !regexp.MustCompile(`[^.>\w]` + name + `\b`).MatchString(code) {
			unused = append(unused, name)
		}
	}
	for _, name := range unused {
		w.line("(void)%s;", name)
	}
	if w.text.Len() > 0 && statements != "" {
		w.text.WriteString("\n")
	}
	return w.text.String() + statements
}

func (w *writer) line(format string, args ...any) {
	w.text.WriteString(wrap(w.indent, fmt.Sprintf(format, args...)))
}

func (w *writer) block(body []ir.Stmt) {
	w.indent += "    "
	w.body(body)
	w.indent = w.indent[4:]
}

func (w *writer) body(body []ir.Stmt) {
	for _, s := range body {
		w.quote(s.Position())
		w.statement(s)
	}
}

func place(pos ir.Pos) string {
	return fmt.Sprintf("%s:%d", path.Base(filepath.ToSlash(pos.File)), pos.Line)
}

// quote puts a line of the source above the first statement that comes from it.
func (w *writer) quote(pos ir.Pos) {
	pos.Col = 0
	if source := strings.Trim(w.IR.Line(pos), " \t\r{}"); source != "" && pos != w.quoted {
		w.marks = append(w.marks, sourcemap.Mark{Offset: w.text.Len(), Pos: pos})
		w.text.WriteString(comment(w.indent, place(pos)+": "+source))
		w.quoted = pos
	}
}

func (w *writer) statement(s ir.Stmt) {
	switch s := s.(type) {
	case *ir.Assign:
		if to, from := w.variable(s.Var, s.Index), w.expr(s.Value); to != from.text {
			w.line("%s = %s;", to, from.storedAs(w.members[s.Var].Type))
		} else {
			w.line("(void)%s;", to)
		}
	case *ir.If:
		w.conditional(s)
	case *ir.Loop:
		w.loop(s.Body)
	case *ir.Break:
		w.line("break;")
	case *ir.Return:
		w.line("return;")
	case *ir.Push:
		var fields []string
		for i, e := range s.Fields {
			fields = append(fields, w.expr(e).storedAs(w.queues[s.Queue].Fields[i].Type))
		}
		w.line("%s;", w.queueCall("push", s.Queue, s.Index, fields...))
	case *ir.Pop:
		w.line("%s;", w.queueCall("pop", s.Queue, s.Index))
	case *ir.Take:
		position := "-1"
		if s.Nth != nil {
			position = w.expr(ir.Apply(ir.OpMax, s.Nth, ir.Int(0))).text
		}
		w.line("%s;", w.queueCall("take", s.Queue, s.Index, position))
	case *ir.Edit:
		f := w.queues[s.Queue].Fields[s.Field]
		w.line("%s;", w.queueCall("set_"+f.Name, s.Queue, s.Index, w.expr(s.Value).storedAs(f.Type)))
	case *ir.Decide:
		w.decide(s)
	case *ir.Wait:
		due := map[bool]string{false: "q->timers_due", true: "q->due"}[w.handler == w.IR.Serve]
		w.line("%s = %s;", due, w.call("min64", w.call("max64", w.expr(s.Until).text, "now + 1").text, "QDC_NEVER").text)
		w.line("return;")
	case *ir.Tally:
		total := w.element("q->counters.", w.members[s.Counter], s.Index)
		w.line("%s = (%[1]s + (%s & QDC_COUNTER_MASK)) & QDC_COUNTER_MASK;", total, w.expr(s.Amount).within())
	case *ir.Assert:
		w.line("if (%s) {", w.negated(s.Cond).text)
		w.text.WriteString(w.indent + "    stop(q, " + Quote(place(s.Promise.Pos)+": "+s.Promise.Text) + ");\n")
		w.line("    return;")
		w.line("}")
		w.Uses["stop"] = true
	default:
		panic(ir.Unhandled(s))
	}
}

// loop writes a loop, and puts a test that begins it in the while.
func (w *writer) loop(body []ir.Stmt) {
	cond := "!q->fault"
	if len(body) == 1 {
		if test, ok := body[0].(*ir.If); ok && len(test.Else) == 1 {
			if _, leaves := test.Else[0].(*ir.Break); leaves {
				cond, body = cond+" && "+w.expr(test.Cond).within(comparison, conjunction), test.Then
			}
		}
	}
	w.line("while (%s) {", cond)
	w.block(body)
	w.line("}")
}

// conditional writes an if, and turns an else that holds only another if into an else-if.
func (w *writer) conditional(s *ir.If) {
	for opening := "if"; ; opening = "} else if" {
		if len(s.Then) == 0 {
			s = &ir.If{At: s.At, Cond: ir.Not(s.Cond), Then: s.Else}
		}
		w.line("%s (%s) {", opening, w.expr(s.Cond).text)
		w.block(s.Then)
		if len(s.Else) == 1 {
			if next, chained := s.Else[0].(*ir.If); chained {
				s = next
				continue
			}
		}
		if len(s.Else) > 0 {
			w.line("} else {")
			w.block(s.Else)
		}
		w.line("}")
		return
	}
}

func (w *writer) decide(s *ir.Decide) {
	args := []string{"q", "now", w.expr(s.Tag).text, w.Outcomes[s.Outcome]}
	for _, in := range w.IR.Marked() {
		args = append(args, w.expr(s.Marks[in.Slot]).text)
	}
	if s.Outcome != ir.OutcomeSent {
		w.line("decide(%s);", strings.Join(args, ", "))
		return
	}
	w.line("q->due = now + %s;", w.expr(s.Length).within(product))
	w.line("q->sending = true;")
	w.line("decide(%s);", strings.Join(args, ", "))
	w.line("return;")
}
