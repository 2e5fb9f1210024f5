package p4

import (
	"strconv"
	"strings"
)

// maxWidth is p4c's limit on a field.
const maxWidth = 2048

func (p *parser) expr() Expr { return p.binary(1) }

// binary reads an expression whose operators bind at least as tightly as least.
func (p *parser) binary(least int) Expr {
	x := p.unary()
	for {
		op, tokens := p.peek(0), 1
		if op == ">" && p.peek(1) == ">" && p.tokens[p.at].joined {
			op, tokens = ">>", 2
		}
		if precedence[op] < least {
			return x
		}
		p.at += tokens
		x = Binary{x, op, p.binary(precedence[op] + 1)}
	}
}

func (p *parser) unary() Expr {
	switch {
	case p.accept("!"), p.accept("-"), p.accept("~"):
		return Unary{p.peek(-1), p.unary()}
	case p.peek(0) == "(" && p.types[p.peek(1)]:
		p.at++
		t := p.typ()
		p.expect(")")
		return Cast{t, p.unary()}
	}
	x := p.atom()
	for {
		switch {
		case p.accept("."):
			x = Member{x, p.name()}
		case p.accept("["):
			slice := Slice{X: x, Hi: p.small()}
			p.expect(":")
			slice.Lo = p.small()
			p.expect("]")
			x = slice
		case p.accept("("):
			x = Call{Fun: x, Args: list(p, ",", ")", p.expr)}
		case p.peek(0) == "<" && p.types[p.peek(1)]:
			p.at++
			types := list(p, ",", ">", p.typ)
			p.expect("(")
			x = Call{x, types, list(p, ",", ")", p.expr)}
		default:
			return x
		}
	}
}

func (p *parser) atom() Expr {
	switch text := p.peek(0); {
	case p.accept("("):
		x := p.expr()
		p.expect(")")
		return x
	case p.accept("{"):
		return List(list(p, ",", "}", p.expr))
	case strings.HasPrefix(text, `"`):
		p.at++
		return Text(strings.Trim(text, `"`))
	case isName(text):
		return Ident(p.name())
	}
	return p.number()
}

func (p *parser) number() Int {
	var n Int
	var err error
	text := p.peek(0)
	if width, rest, ok := strings.Cut(text, "w"); ok {
		if n.Width, err = strconv.Atoi(width); err != nil || n.Width > maxWidth {
			p.fail("a width")
		}
		text = rest
	}
	if n.Value, err = strconv.ParseUint(text, 0, 64); err != nil {
		p.fail("an expression")
	}
	n.Hex = strings.HasPrefix(text, "0x")
	p.at++
	return n
}

// small reads a width or the position of a bit.
func (p *parser) small() int {
	n := p.number()
	if n.Value > maxWidth {
		p.at--
		p.fail("a number up to 2048")
	}
	return int(n.Value)
}
