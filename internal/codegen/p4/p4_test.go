package p4_test

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func parse(t *testing.T, text string) []p4.Node {
	t.Helper()
	nodes, err := p4.Parse(text)
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return nodes
}

func TestProgramsSurvivePrinting(t *testing.T) {
	for _, name := range []string{"backends/bmv2/testdata/dsf.p4", "backends/tofino/testdata/dsf_ff.p4"} {
		text, err := os.ReadFile(testenv.Path(t, name))
		p4test.Must(t, err)
		nodes := parse(t, string(text))
		if diff := cmp.Diff(nodes, parse(t, p4.Print(nodes...))); diff != "" || len(nodes) < 20 {
			t.Errorf("%s has %d declarations: %s", name, len(nodes), diff)
		}
	}
}

func expression(random *rand.Rand, depth int) p4.Expr {
	operators := strings.Fields("|| && == != < <= > >= | ^ & << >> + - ++ *")
	switch choice := random.IntN(8); {
	case depth == 0 && choice < 4:
		return p4.Path("a.b")
	case depth == 0:
		return p4.Int{Value: random.Uint64(), Width: 64 * random.IntN(2), Hex: choice == 7}
	case choice == 0:
		return p4.Unary{Op: []string{"!", "-", "~"}[random.IntN(3)], X: expression(random, depth-1)}
	case choice == 1:
		return p4.Cast{Type: p4.Signed(9), X: expression(random, depth-1)}
	case choice == 2:
		return p4.Slice{X: expression(random, depth-1), Hi: 3}
	}
	return p4.Op(expression(random, depth-1), operators[random.IntN(len(operators))], expression(random, random.IntN(depth)))
}

func TestBracketsKeepEveryTree(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		want := []p4.Node{p4.Set(p4.Ident("x"), expression(random, 4))}
		if text := p4.Print(want...); !cmp.Equal(want, parse(t, text)) {
			t.Fatalf("%s reads as %s", text, p4.Print(parse(t, text)...))
		}
	}
}

func TestCommentsStayComments(t *testing.T) {
	text := p4.Print(p4.Comment("a\\\nb\rx = 1;\u2028y ??/"))
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, "// ") || strings.ContainsAny(line, "\r\u2028") || !strings.HasSuffix(line, " .\n") {
			t.Errorf("got the line %q", line)
		}
	}
}

func TestFreshNames(t *testing.T) {
	var names p4.Names
	var got []string
	for _, want := range strings.Fields("x x x_2 table word_t LINKS _y") {
		got = append(got, names.Fresh(want))
	}
	if diff := cmp.Diff(strings.Fields("x x_2 x_2_2 table_ word_t_ xLINKS x_y"), got); diff != "" {
		t.Error(diff)
	}
}

func TestSyntaxErrorsHaveALine(t *testing.T) {
	for text, want := range map[string]string{"\nx = ;": "line 2: got \";\"", `@name("a`: "no end", "control C() {": "line 1", "bit<9999> x;": "up to 2048"} {
		if _, err := p4.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got the error %v, want %q", text, err, want)
		}
	}
}
