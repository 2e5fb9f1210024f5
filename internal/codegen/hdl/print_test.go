package hdl

import (
	"slices"
	"strings"
	"testing"
)

func TestBracketsKeepTheTree(t *testing.T) {
	a, b, c := Ident("a"), Ident("b"), Ident("c")
	for want, e := range map[string]Expr{
		"a + b + c":   Binary{Binary{a, "+", b}, "+", c},
		"(a - b) - c": Binary{Binary{a, "-", b}, "-", c},
		"a - (b - c)": Binary{a, "-", Binary{b, "-", c}},
		"(a + b) * c": Binary{Binary{a, "+", b}, "*", c},
		"!(a == b)":   Unary{"!", Binary{a, "==", b}},
		"{a, b[3:1]}": Concat{a, Select{b, 3, 1}},
	} {
		if got := Format(e); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestACommentStaysAComment(t *testing.T) {
	for text, want := range map[string]string{
		"a\rb": "a b", "a */ b": "a * / b", "synthesis translate_off": "'synthesis translate_off'", `ends in \`: `'ends in \'`,
	} {
		if got := CommentText(text); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNamesAreNeitherKeywordsNorTaken(t *testing.T) {
	names := NewNames()
	got := []Ident{names.New("wire"), names.New("sum"), names.New("sum")}
	if want := []Ident{"wire_2", "sum", "sum_2"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEachLineKnowsItsSignal(t *testing.T) {
	long := Ident(strings.Repeat("x", lineWidth))
	m := &Module{Name: "m", Items: []Node{
		Comment("wire fake;"),
		Decl{Doc: "doc = 1;", Kind: "wire", Name: "wide", Value: Binary{long, "&&", long}},
		Always{Clock: "clk", Name: "block", Body: []Node{
			If{Cond: Ident("go"), Then: []Node{Assign{Kind: NonBlocking, To: Index{Ident("cells"), Ident("i")}, From: Number(0)}}},
		}},
	}}
	lines := m.Lines()
	for i, line := range strings.Split(strings.TrimSuffix(string(m.Print()), "\n"), "\n") {
		var want Ident
		if strings.Contains(line, "wide") || strings.Contains(line, "xxx") {
			want = "wide"
		} else if strings.Contains(line, "cells") {
			want = "cells"
		}
		if lines[i].Signal != want {
			t.Errorf("%.40q belongs to %q, want %q", line, lines[i].Signal, want)
		}
	}
}
