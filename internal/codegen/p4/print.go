package p4

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/qdc/qdc/internal/codegen/sourcemap"
)

const (
	indentation = "    "
	lineWidth   = 110
)

// Print writes nodes as source text.
func Print(nodes ...Node) string { return PrintAt(0, nodes...) }

// PrintAt is Print for nodes that are nested depth levels deep.
func PrintAt(depth int, nodes ...Node) string {
	return PrintMapped(new(sourcemap.Map), depth, nodes...)
}

// PrintMapped is PrintAt, and adds the text to a map with its citations.
func PrintMapped(m *sourcemap.Map, depth int, nodes ...Node) string {
	p := printer{depth: depth}
	p.nodes(nodes)
	m.Add(p.text.String(), p.marks)
	return p.text.String()
}

type printer struct {
	text  strings.Builder
	depth int
	marks []sourcemap.Mark
}

func (p *printer) line(format string, args ...any) {
	p.text.WriteString(strings.Repeat(indentation, p.depth))
	fmt.Fprintf(&p.text, format+"\n", args...)
}

func (p *printer) nested(body func()) {
	p.depth++
	body()
	p.depth--
}

func (p *printer) block(head string, body func()) {
	p.line("%s {", head)
	p.nested(body)
	p.line("}")
}

func (p *printer) nodes(list []Node) {
	for _, n := range list {
		p.node(n)
	}
}

func (p *printer) node(n Node) {
	switch n := n.(type) {
	case Comment:
		for line := range strings.SplitSeq(string(n), "\n") {
			p.line("%s", commentLine(line))
		}
	case Citation:
		p.marks = append(p.marks, sourcemap.Mark{Offset: p.text.Len(), Pos: n.Pos})
		p.node(n.Comment)
	case Blank:
		p.text.WriteByte('\n')
	case Include:
		p.line("#include <%s>", n)
	case Annotation:
		p.line("%s", annotations([]Annotation{n}))
	case Const:
		p.line("const %s %s = %s;", n.Type, n.Name, Format(n.Value))
	case Typedef:
		p.line("typedef %s %s;", n.Type, n.Name)
	case Struct:
		p.block(map[bool]string{false: "struct ", true: "header "}[n.Header]+n.Name, func() {
			for _, f := range n.Fields {
				p.line("%s;", f)
			}
		})
	case Var:
		if n.Value == nil {
			p.line("%s %s;", n.Type, n.Name)
		} else {
			p.line("%s %s = %s;", n.Type, n.Name, Format(n.Value))
		}
	case Instance:
		p.instance(n)
	case Action:
		p.block(p.signature("action", n.Name, n.Params), func() { p.nodes(n.Body) })
	case Table:
		p.block("table "+n.Name, func() { p.table(n) })
	case Control:
		p.block(p.signature("control", n.Name, n.Params), func() {
			p.nodes(n.Locals)
			p.block("apply", func() { p.nodes(n.Body) })
		})
	case Parser:
		p.block(p.signature("parser", n.Name, n.Params), func() {
			for _, s := range n.States {
				p.block("state "+s.Name, func() { p.state(s) })
			}
		})
	case Assign:
		p.line("%s = %s;", Format(n.Target), Format(n.Value))
	case Exit:
		p.line("exit;")
	case Call:
		p.line("%s;", Format(n))
	case If:
		p.conditional("if", n)
	}
}

// commentLine is text as one comment. The preprocessor would join the next line to one
// that ends in a backslash, and some control characters end a line.
func commentLine(text string) string {
	text = strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
	text = strings.TrimRight("// "+text, " ")
	if strings.HasSuffix(text, `\`) || strings.HasSuffix(text, "??/") {
		text += " ."
	}
	return text
}

func (p *printer) signature(kind, name string, params []Field) string {
	head := kind + " " + name + "("
	if line := head + join(params, ", ", Field.String) + ")"; len(line)+p.depth*len(indentation) <= lineWidth {
		return line
	}
	return head + join(params, ",\n"+strings.Repeat(" ", p.depth*len(indentation)+len(head)), Field.String) + ")"
}

func (p *printer) instance(n Instance) {
	head := fmt.Sprintf("%s(%s) %s", n.Type, join(n.Args, ", ", Format), n.Name)
	if n.Apply == nil {
		p.line("%s;", head)
		return
	}
	p.line("%s = {", head)
	p.nested(func() { p.block(p.signature("void", n.Apply.Name, n.Apply.Params), func() { p.nodes(n.Apply.Body) }) })
	p.line("};")
}

func (p *printer) table(t Table) {
	if len(t.Keys) > 0 {
		p.block("key =", func() {
			for _, k := range t.Keys {
				p.line("%s;", strings.TrimSpace(fmt.Sprintf("%s: %s %s", Format(k.X), k.Kind, annotations(k.Annotations))))
			}
		})
	}
	p.line("actions = { %s; }", strings.Join(t.Actions, "; "))
	p.line("%sdefault_action = %s;", map[bool]string{true: "const "}[t.Fixed], Format(t.Default))
	if t.Size != nil {
		p.line("size = %s;", Format(t.Size))
	}
}

func (p *printer) state(s State) {
	p.nodes(s.Body)
	if s.Select == nil {
		p.line("transition %s;", s.Cases[0].Next)
		return
	}
	p.block("transition select("+Format(s.Select)+")", func() {
		for _, c := range s.Cases {
			if c.Value == nil {
				c.Value = Ident("default")
			}
			p.line("%s: %s;", Format(c.Value), c.Next)
		}
	})
}

func (p *printer) conditional(keyword string, n If) {
	p.line("%s (%s) {", keyword, Format(n.Cond))
	p.nested(func() { p.nodes(n.Then) })
	if len(n.Else) == 1 {
		if next, ok := n.Else[0].(If); ok {
			p.conditional("} else if", next)
			return
		}
	}
	if len(n.Else) > 0 {
		p.line("} else {")
		p.nested(func() { p.nodes(n.Else) })
	}
	p.line("}")
}

func (t Type) String() string {
	switch {
	case t.Width > 0:
		return fmt.Sprintf("%s<%d>", t.Name, t.Width)
	case len(t.Args) > 0:
		return t.Name + "<" + join(t.Args, ", ", Type.String) + ">"
	}
	return t.Name
}

func (f Field) String() string {
	return strings.Join(strings.Fields(fmt.Sprint(annotations(f.Annotations), " ", f.Direction, " ", f.Type, " ", f.Name)), " ")
}

func annotations(list []Annotation) string {
	return join(list, " ", func(a Annotation) string {
		if len(a.Args) == 0 {
			return "@" + a.Name
		}
		return "@" + a.Name + "(" + join(a.Args, ", ", Format) + ")"
	})
}

// Format writes an expression.
func Format(e Expr) string {
	switch e := e.(type) {
	case Ident:
		return string(e)
	case Text:
		return `"` + string(e) + `"`
	case Int:
		text := fmt.Sprintf(map[bool]string{false: "%d", true: "%#x"}[e.Hex], e.Value)
		if e.Width > 0 {
			return fmt.Sprintf("%dw%s", e.Width, text)
		}
		return text
	case Member:
		return primary(e.X) + "." + e.Name
	case Slice:
		return fmt.Sprintf("%s[%d:%d]", primary(e.X), e.Hi, e.Lo)
	case Unary:
		return e.Op + primary(e.X)
	case Cast:
		if _, again := e.X.(Cast); again {
			return fmt.Sprintf("(%s) %s", e.Type, Format(e.X))
		}
		return fmt.Sprintf("(%s) %s", e.Type, primary(e.X))
	case Binary:
		return operand(e.X, e.Op, true) + " " + e.Op + " " + operand(e.Y, e.Op, false)
	case Call:
		return Type{Name: primary(e.Fun), Args: e.Types}.String() + "(" + join(e.Args, ", ", Format) + ")"
	case List:
		return "{" + join(e, ", ", Format) + "}"
	}
	panic(fmt.Sprintf("p4: %T is no expression", e))
}

func primary(e Expr) string {
	switch e.(type) {
	case Unary, Binary, Cast:
		return "(" + Format(e) + ")"
	}
	return Format(e)
}

// operand writes e as an operand of op. It has brackets wherever a reader might doubt
// the precedence, not only where P4 needs them.
func operand(e Expr, op string, left bool) string {
	inner, ok := e.(Binary)
	if !ok {
		return Format(e)
	}
	outer, own := precedence[op], precedence[inner.Op]
	arithmetic := inner.Op == "+" || inner.Op == "-" || inner.Op == "*"
	switch {
	case left && inner.Op == op && outer != precedence["=="],
		left && arithmetic && (op == "+" || op == "-"),
		arithmetic && own > outer && (outer <= precedence["<"] || op == "+" || op == "-"),
		outer <= precedence["&&"] && own > precedence["&&"]:
		return Format(e)
	}
	return "(" + Format(e) + ")"
}

func join[T any](list []T, separator string, show func(T) string) string {
	parts := make([]string, len(list))
	for i, item := range list {
		parts[i] = show(item)
	}
	return strings.Join(parts, separator)
}
