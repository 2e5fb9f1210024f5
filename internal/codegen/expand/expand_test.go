package expand_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/codegen/expand"
	"github.com/qdc/qdc/internal/testkit/everything"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/passes"
)

func lower(t *testing.T, prog *ir.Program, bitsPerTurn int) *ir.Program {
	t.Helper()
	plain, err := expand.Lower(prog, passes.Options{}, expand.Options{BitsPerTurn: bitsPerTurn, InArrays: func(*ir.Queue) bool { return true }})
	if err != nil {
		t.Fatal(err)
	}
	plain.Program.Walk(func(s ir.Stmt) {
		ir.VisitAll(ir.Operands(s), func(e *ir.Expr) {
			if e.Queue != nil || e.Op == ir.OpDiv || e.Op == ir.OpMod {
				t.Fatalf("%s is left in the program", e)
			}
		})
	})
	return plain.Program
}

func TestThePlainerProgramDecidesAlike(t *testing.T) {
	for bitsPerTurn, depth := range map[int]string{0: "depth=300", 1: "depth=1", 3: "depth=7"} {
		d := everything.Compile(t, depth)
		everything.Compare(t, d, goldenmodel.New(lower(t, d.Program, bitsPerTurn)), everything.Events(t, d, 5000))
	}
}

func TestDivisionIsExactAtEveryWidth(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		divisor := fmt.Sprint(1 + random.Int64N(1<<random.IntN(61)))
		if random.IntN(2) == 0 {
			divisor = "max(p.d, " + fmt.Sprint(1+random.IntN(2)*random.IntN(100)) + ")"
		}
		text := fmt.Sprintf(`discipline t packet { x: %s count<%d> from sideband, d: count<%d> from sideband } counter low counter high
			on arrive(p) { low += p.x / %[4]s  low += p.x %% %[4]s  high += p.x / %[4]s >> 40  high += p.x %% %[4]s >> 40  drop p, done } on serve {}`,
			[]string{"", "signed"}[random.IntN(2)], 1+random.IntN(62), 1+random.IntN(62), divisor)
		d, err := lang.Compile(lang.Source{Name: "t.qd", Text: []byte(text)}, nil, nil)
		if err != nil {
			t.Fatal(err)
		}
		events := make([]event.Event, 50)
		for i := range events {
			events[i].Length = 1
			for _, in := range d.Program.Fields {
				r := in.Range
				events[i].Fields[in.Slot] = []int64{r.Lo, r.Hi, r.Lo + random.Int64N(r.Hi-r.Lo+1), r.Hi >> random.IntN(62)}[random.IntN(4)]
			}
		}
		if everything.Compare(t, d, goldenmodel.New(lower(t, d.Program, random.IntN(3))), events); t.Failed() {
			t.Fatal(text)
		}
	}
}
