package sourcemap

import (
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/ir"
)

func TestAMarkReachesToTheEndOfItsBlock(t *testing.T) {
	const text = "f {\n  if {\n    a\n    more\n  } else {\n    b\n  }\n  c\n\n  d\n}\n"
	at := func(code string, line int) Mark { return Mark{strings.Index(text, code), ir.Pos{Line: line}} }
	var m Map
	m.Add(text, []Mark{at("  if", 1), at("    a", 2), at("  c", 3)})
	var got []int
	for _, pos := range m.Lines("heading\n" + text) {
		got = append(got, pos.Line)
	}
	if want := []int{0, 0, 1, 2, 2, 1, 1, 1, 3, 0, 0, 0, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
