package p4

import (
	"fmt"
	"strings"
)

// Parse reads a program in the subset that Print writes. It drops comments.
func Parse(source string) (nodes []Node, err error) {
	tokens, err := scan(source)
	if err != nil {
		return nil, err
	}
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case syntaxError:
			nodes, err = nil, failure
		default:
			panic(failure)
		}
	}()
	p := &parser{tokens: tokens, types: map[string]bool{"bit": true, "int": true, "bool": true}}
	for p.peek(0) != "" {
		nodes = append(nodes, p.node())
	}
	return nodes, nil
}

type syntaxError struct{ error }

type parser struct {
	tokens []token
	at     int
	types  map[string]bool // the names that can start a cast or a type argument
}

func (p *parser) peek(ahead int) string { return p.tokens[min(p.at+ahead, len(p.tokens)-1)].text }

func (p *parser) fail(want string) {
	t := p.tokens[p.at]
	panic(syntaxError{fmt.Errorf("line %d: got %q, want %s", t.line, t.text, want)})
}

func (p *parser) accept(text string) bool {
	if p.peek(0) != text {
		return false
	}
	p.at++
	return true
}

func (p *parser) expect(texts ...string) {
	for _, text := range texts {
		if !p.accept(text) {
			p.fail(fmt.Sprintf("%q", text))
		}
	}
}

func isName(text string) bool { return text != "" && isWordByte(text[0]) && text[0] > '9' }

func (p *parser) name() string {
	if !isName(p.peek(0)) {
		p.fail("a name")
	}
	p.at++
	return p.peek(-1)
}

// list reads items up to and including end, with the separator between or after them.
func list[T any](p *parser, separator, end string, item func() T) []T {
	var items []T
	for !p.accept(end) {
		items = append(items, item())
		if separator != "" && p.peek(0) != end {
			p.expect(separator)
		}
	}
	return items
}

func (p *parser) block() []Node {
	p.expect("{")
	return list(p, "", "}", p.node)
}

func (p *parser) node() Node {
	if file, ok := strings.CutPrefix(p.peek(0), "#include"); ok {
		p.at++
		return Include(strings.Trim(file, " <>"))
	}
	switch {
	case p.accept("@"):
		return p.annotation()
	case p.accept("struct"), p.accept("header"):
		s := Struct{Header: p.peek(-1) == "header", Name: p.name()}
		p.types[s.Name] = true
		p.expect("{")
		s.Fields = list(p, ";", "}", p.field)
		return s
	case p.accept("action"):
		return p.action()
	case p.accept("table"):
		return p.table()
	case p.accept("control"):
		c := Control{Name: p.name(), Params: p.params()}
		p.expect("{")
		c.Locals = list(p, "", "apply", p.node)
		c.Body = p.block()
		p.expect("}")
		return c
	case p.accept("parser"):
		decl := Parser{Name: p.name(), Params: p.params()}
		p.expect("{")
		decl.States = list(p, "", "}", p.state)
		return decl
	case p.accept("if"):
		return p.conditional()
	}
	n := p.simple()
	p.expect(";")
	return n
}

// simple reads a node that ends with a semicolon.
func (p *parser) simple() Node {
	switch {
	case p.accept("const"):
		c := Const{Type: p.typ(), Name: p.name()}
		p.expect("=")
		c.Value = p.expr()
		return c
	case p.accept("exit"):
		return Exit{}
	case p.accept("typedef"):
		t := Typedef{Type: p.typ(), Name: p.name()}
		p.types[t.Name] = true
		return t
	case p.startsDeclaration():
		return p.declaration()
	}
	target := p.expr()
	if call, ok := target.(Call); ok {
		return call
	}
	p.expect("=")
	return Assign{target, p.expr()}
}

// startsDeclaration looks for a name after a type and any constructor arguments.
func (p *parser) startsDeclaration() bool {
	i := 1
	for _, pair := range []string{"<>", "()"} {
		for depth := 0; p.peek(i) != "" && (depth > 0 || p.peek(i) == pair[:1]); i++ {
			switch p.peek(i) {
			case pair[:1]:
				depth++
			case pair[1:]:
				depth--
			}
			if depth == 0 {
				i++
				break
			}
		}
	}
	return isName(p.peek(i))
}

func (p *parser) declaration() Node {
	t := p.typ()
	if !p.accept("(") {
		v := Var{Type: t, Name: p.name()}
		if p.accept("=") {
			v.Value = p.expr()
		}
		return v
	}
	instance := Instance{Type: t, Args: list(p, ",", ")", p.expr), Name: p.name()}
	if p.accept("=") {
		p.expect("{", "void")
		apply := p.action()
		instance.Apply = &apply
		p.expect("}")
	}
	return instance
}

func (p *parser) action() Action { return Action{Name: p.name(), Params: p.params(), Body: p.block()} }

func (p *parser) params() []Field {
	p.expect("(")
	return list(p, ",", ")", p.field)
}

func (p *parser) field() Field {
	f := Field{Annotations: p.annotations()}
	if p.accept("in") || p.accept("out") || p.accept("inout") {
		f.Direction = p.peek(-1)
	}
	f.Type, f.Name = p.typ(), p.name()
	return f
}

func (p *parser) annotations() []Annotation {
	var all []Annotation
	for p.accept("@") {
		all = append(all, p.annotation())
	}
	return all
}

func (p *parser) annotation() Annotation {
	a := Annotation{Name: p.name()}
	if p.accept("(") {
		a.Args = list(p, ",", ")", p.expr)
	}
	return a
}

func (p *parser) typ() Type {
	t := Type{Name: p.name()}
	switch {
	case !p.accept("<"):
	case t.Name == "bit" || t.Name == "int":
		t.Width = p.small()
		p.expect(">")
	default:
		t.Args = list(p, ",", ">", p.typ)
	}
	return t
}

func (p *parser) conditional() Node {
	p.expect("(")
	n := If{Cond: p.expr()}
	p.expect(")")
	n.Then = p.block()
	switch {
	case !p.accept("else"):
	case p.accept("if"):
		n.Else = []Node{p.conditional()}
	default:
		n.Else = p.block()
	}
	return n
}

func (p *parser) table() Node {
	t := Table{Name: p.name()}
	p.expect("{")
	for !p.accept("}") {
		fixed := p.accept("const")
		switch {
		case p.accept("key"):
			p.expect("=", "{")
			t.Keys = list(p, ";", "}", func() Key {
				x := p.expr()
				p.expect(":")
				return Key{x, p.name(), p.annotations()}
			})
		case p.accept("actions"):
			p.expect("=", "{")
			t.Actions = list(p, ";", "}", p.name)
		case p.accept("default_action"):
			p.expect("=")
			t.Default.Fun, t.Fixed = Ident(p.name()), fixed
			p.expect("(")
			t.Default.Args = list(p, ",", ")", p.expr)
			p.expect(";")
		case p.accept("size"):
			p.expect("=")
			t.Size = p.expr()
			p.expect(";")
		default:
			p.fail("a table's key, actions, default_action or size")
		}
	}
	return t
}

func (p *parser) state() State {
	p.expect("state")
	s := State{Name: p.name()}
	p.expect("{")
	s.Body = list(p, "", "transition", p.node)
	if !p.accept("select") {
		s.Cases = []Case{{Next: p.name()}}
		p.expect(";", "}")
		return s
	}
	p.expect("(")
	s.Select = p.expr()
	p.expect(")", "{")
	s.Cases = list(p, ";", "}", func() (c Case) {
		if !p.accept("default") {
			c.Value = p.expr()
		}
		p.expect(":")
		c.Next = p.name()
		return c
	})
	p.expect("}")
	return s
}
