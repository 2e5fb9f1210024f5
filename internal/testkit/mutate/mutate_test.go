package mutate_test

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/mutate"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
)

// family returns a discipline's mutants, and the target that runs the i-th or, for -1, none.
type family func(t *testing.T, d *lang.Discipline) ([]mutate.Mutant, func(i int) event.Target)

func inVerilog(t *testing.T, d *lang.Discipline) ([]mutate.Mutant, func(int) event.Target) {
	testenv.Need(t, "verilator", "verilator")
	core, err := verilog.EmitCore(d.Program, verilog.Options{})
	p4test.Must(t, err)
	module, mutants := mutate.Verilog(core.Module())
	simulator, err := verilator.Target{Edit: func(files map[string][]byte) { files[core.Name+".v"] = module.Print() }}.Build(t.Context(), d.Program)
	p4test.Must(t, err)
	// A mutant that hangs is given up sooner. The core as it was must still pass.
	simulator.Patience = 100_000 + 8*int64(d.Program.Depth)
	return mutants, func(i int) event.Target {
		simulator.Plusargs = []string{mutate.Plusarg(i)}
		return simulator
	}
}

func inP4(t *testing.T, d *lang.Discipline) (list []mutate.Mutant, target func(int) event.Target) {
	program, err := bmv2.Emit(d.Program, bmv2.Options{})
	p4test.Must(t, err)
	mutants := mutate.P4(program)
	for _, m := range mutants {
		list = append(list, m.Mutant)
	}
	return list, func(i int) event.Target {
		if i < 0 {
			return bmv2run.SimTarget{}
		}
		return bmv2run.SimTarget{Edit: mutants[i].Apply}
	}
}

type score struct{ killed, all int }

func (s score) String() string {
	return fmt.Sprintf("%d of %d, %.1f%%", s.killed, s.all, 100*float64(s.killed)/float64(s.all))
}

// measure gives each mutant the traffic of `qdc verify` with no flags.
func measure(t *testing.T, name string, of family, count func(m mutate.Mutant, killed bool)) {
	d := p4test.Load(t, name, "")
	cases, err := stress.Search(t.Context(), d, 1, stress.DefaultPackets, new(goldenmodel.Coverage))
	p4test.Must(t, err)
	mutants, target := of(t, d)
	fails := func(i int) bool {
		check, err := (&signoff.Session{Discipline: d, Targets: []event.Target{target(i)}}).Cases(t.Context(), cases)
		if err != nil {
			t.Fatalf("mutant %d: %v", i, err)
		}
		return check.Failed()
	}
	if fails(-1) {
		t.Fatal("the code fails as it is")
	}
	for i, m := range mutants {
		killed := fails(i)
		if count(m, killed); !killed {
			t.Logf("survivor in %s: %s %s in: %.150s", t.Name()[strings.Index(t.Name(), "/")+1:], m.Kind, m.Change, m.Line)
		}
	}
}

// TestVerifyKillsMutants logs each survivor and the scores. QDC_DISCIPLINES chooses others.
func TestVerifyKillsMutants(t *testing.T) {
	names, least := "fifo", 0.85
	if testenv.Soak() {
		names, least = "dsf,ddf,dsd,rolling_priority,qlbp", 0.95
	}
	scores := map[string]score{}
	var scoring sync.Mutex
	t.Cleanup(func() { judge(t, scores, least) })
	for name := range strings.SplitSeq(cmp.Or(os.Getenv("QDC_DISCIPLINES"), names), ",") {
		for language, of := range map[string]family{"Verilog": inVerilog, "P4": inP4} {
			t.Run(name+"/"+language, func(t *testing.T) {
				t.Parallel()
				measure(t, name, of, func(m mutate.Mutant, killed bool) {
					scoring.Lock()
					defer scoring.Unlock()
					for _, key := range []string{"all", language, language + " " + name, language + " " + string(m.Kind)} {
						s := scores[key]
						if s.all++; killed {
							s.killed++
						}
						scores[key] = s
					}
				})
			})
		}
	}
}

func judge(t *testing.T, scores map[string]score, least float64) {
	for _, key := range slices.Sorted(maps.Keys(scores)) {
		t.Logf("%s: %v", key, scores[key])
	}
	if all := scores["all"]; all.all < testenv.Size(30, 500) || float64(all.killed) < least*float64(all.all) {
		t.Errorf("killed %v, want %.0f%%", all, 100*least)
	}
}

func TestP4MutantsKeepToTheDiscipline(t *testing.T) {
	const generated = "register<bit<8>>(4) r;\n" +
		"control B() {\n    apply {\n        // x < 2\n        if ((int<64>) x_2 < 0x0f) {\n            r.write(i, y);\n        }\n    }\n}\n"
	const text = "control A() {\n    apply {\n        a = 1;\n    }\n}\n" + generated
	var got []string
	for _, m := range mutate.P4(&bmv2.Program{Text: text, Generated: generated}) {
		got = append(got, strings.Join(strings.Fields(strings.SplitAfter(m.Apply(text), "x < 2")[1]), " "))
	}
	want := []string{
		"if ((int<64>) x_2 <= 0x0f) { r.write(i, y); } } }", "if ((int<64>) x_2 >= 0x0f) { r.write(i, y); } } }",
		"if ((int<64>) x_2 < 16) { r.write(i, y); } } }", "if ((int<64>) x_2 < 0x0f) { } } }",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
