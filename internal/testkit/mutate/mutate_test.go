package mutate_test

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/backends/c"
	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/target/crun"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/mutate"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
)

// family returns a discipline's mutants, and the target that runs the i-th or, for -1, none.
type family func(t *testing.T, d *lang.Discipline) ([]mutate.Mutant, func(i int) event.Target)

// inSimulator builds one simulator, of files into which plant has put all the mutants.
func inSimulator(t *testing.T, d *lang.Discipline, plant func(*verilog.Core, map[string][]byte) []mutate.Mutant) (mutants []mutate.Mutant, _ func(int) event.Target) {
	testenv.Need(t, "verilator", "verilator")
	core, err := verilog.EmitCore(d.Program, verilog.Options{})
	p4test.Must(t, err)
	simulator, err := verilator.Target{Edit: func(files map[string][]byte) { mutants = plant(core, files) }}.Build(t.Context(), d.Program)
	p4test.Must(t, err)
	// A mutant that hangs is given up sooner. The core as it was must still pass.
	simulator.Patience = 100_000 + 8*int64(d.Program.Depth)
	return mutants, func(i int) event.Target {
		simulator.Plusargs = []string{mutate.Plusarg(i)}
		return simulator
	}
}

func inVerilog(t *testing.T, d *lang.Discipline) ([]mutate.Mutant, func(int) event.Target) {
	return inSimulator(t, d, func(core *verilog.Core, files map[string][]byte) []mutate.Mutant {
		module, mutants := mutate.Verilog(core.Module())
		files[core.Name+".v"] = module.Print()
		return mutants
	})
}

func inRTL(t *testing.T, d *lang.Discipline) ([]mutate.Mutant, func(int) event.Target) {
	return inSimulator(t, d, func(core *verilog.Core, files map[string][]byte) (mutants []mutate.Mutant) {
		for _, name := range slices.Sorted(maps.Keys(files)) {
			if name != core.Name+".v" {
				var text string
				text, mutants = mutate.RTL(string(files[name]), mutants)
				files[name] = []byte(text)
			}
		}
		return mutants
	})
}

// inText is for a target that is built anew for each mutant.
func inText(mutants []mutate.TextMutant, target func(edit func(string) string) event.Target) (list []mutate.Mutant, _ func(int) event.Target) {
	for _, m := range mutants {
		list = append(list, m.Mutant)
	}
	return list, func(i int) event.Target {
		if i < 0 {
			return target(func(text string) string { return text })
		}
		return target(mutants[i].Apply)
	}
}

func inP4(part func(*bmv2.Program) []mutate.TextMutant) family {
	return func(t *testing.T, d *lang.Discipline) ([]mutate.Mutant, func(int) event.Target) {
		program, err := bmv2.Emit(d.Program, bmv2.Options{})
		p4test.Must(t, err)
		return inText(part(program), func(edit func(string) string) event.Target { return bmv2run.SimTarget{Edit: edit} })
	}
}

func inC(t *testing.T, d *lang.Discipline) ([]mutate.Mutant, func(int) event.Target) {
	testenv.Need(t, "c", "cc")
	emitted, err := c.Emit(d.Program, 0)
	p4test.Must(t, err)
	name := emitted.Name + ".c"
	return inText(mutate.C(string(emitted.BoundFiles("binding.c")[name])), func(edit func(string) string) event.Target {
		return crun.Target{Compiler: []string{"cc", "-O0"}, Edit: func(files map[string][]byte) { files[name] = []byte(edit(string(files[name]))) }}
	})
}

var families = map[string]family{"Verilog": inVerilog, "rtl": inRTL, "P4": inP4(mutate.P4), "p4src": inP4(mutate.P4Source), "C": inC}

type score struct{ killed, all int }

func (s score) String() string {
	return fmt.Sprintf("%d of %d, %.1f%%", s.killed, s.all, 100*float64(s.killed)/float64(s.all))
}

// measure gives at most so many mutants, drawn at random, the traffic of `qdc verify` with no flags.
func measure(t *testing.T, d *lang.Discipline, of family, most int) (s score) {
	cases, err := stress.Search(t.Context(), d, 1, stress.DefaultPackets, new(goldenmodel.Coverage))
	p4test.Must(t, err)
	mutants, target := of(t, d)
	run := func(i int, limit time.Duration) (failed bool, err error) {
		ctx, cancel := context.WithTimeout(t.Context(), limit)
		defer cancel()
		check, err := (&signoff.Session{Discipline: d, Targets: []event.Target{target(i)}}).Cases(ctx, cases)
		return err != nil || check.Failed(), err
	}
	start := time.Now()
	if failed, err := run(-1, time.Hour); failed {
		t.Fatal("the code fails as it is", err)
	}
	// A mutant that crashes or never ends doesn't pass either.
	limit := 30*time.Second + 10*time.Since(start)
	for _, i := range rand.New(rand.NewPCG(1, 1)).Perm(len(mutants))[:min(most, len(mutants))] {
		m := mutants[i]
		switch failed, err := run(i, limit); {
		case err != nil && doesNotCompile.MatchString(err.Error()):
			continue
		case failed:
			s.killed++
		default:
			t.Logf("survivor: %s %s in: %.150s", m.Kind, m.Change, m.Line)
		}
		s.all++
	}
	t.Logf("%v, out of %d mutants", s, len(mutants))
	return s
}

var doesNotCompile = regexp.MustCompile(`^cc: failed|can't compile`)

// measureAll scores each family on some disciplines.
func measureAll(t *testing.T, all []*lang.Discipline, names string, most int) (total score) {
	for _, d := range all {
		for name := range strings.SplitSeq(names, ",") {
			t.Run(d.Program.Name+"/"+name, func(t *testing.T) {
				s := measure(t, d, families[name], most)
				total.killed, total.all = total.killed+s.killed, total.all+s.all
			})
		}
	}
	t.Logf("in all: %v", total)
	return total
}

func loadAll(t *testing.T, names string) (all []*lang.Discipline) {
	for name := range strings.SplitSeq(cmp.Or(os.Getenv("QDC_DISCIPLINES"), names), ",") {
		all = append(all, p4test.Load(t, name, ""))
	}
	return all
}

func (s score) want(t *testing.T, least float64) {
	if float64(s.killed) < least*float64(s.all) {
		t.Errorf("killed %v, want %.0f%%", s, 100*least)
	}
}

// TestVerifyKillsMutants is of the generated code of the disciplines that the traffic was developed on.
// It logs each survivor and the scores. QDC_DISCIPLINES chooses others.
func TestVerifyKillsMutants(t *testing.T) {
	names, least := "fifo", 0.85
	if testenv.Soak() {
		names, least = "dsf,ddf,dsd,rolling_priority,qlbp", 0.95
	}
	total := measureAll(t, loadAll(t, names), "Verilog,P4", math.MaxInt)
	if total.want(t, least); total.all < testenv.Size(30, 500) {
		t.Errorf("there were only %d mutants", total.all)
	}
}

// TestMutantsOfUnseenDisciplines is of all the code, for disciplines whose survivors nobody has tuned the
// traffic for. QDC_FAMILIES chooses among the families, and QDC_MUTANTS is the size of each one's sample.
func TestMutantsOfUnseenDisciplines(t *testing.T) {
	if !testenv.Soak() {
		t.Skip("each survivor takes a whole run of verify, so this runs in a soak")
	}
	all := loadAll(t, "sp_pifo,token_bucket,fair_queue")
	most, err := strconv.Atoi(cmp.Or(os.Getenv("QDC_MUTANTS"), "100"))
	p4test.Must(t, err)
	measureAll(t, all, cmp.Or(os.Getenv("QDC_FAMILIES"), "Verilog,rtl,P4,p4src,C"), most).want(t, 0.5)
}

func TestRTLAndCMutantsKeepToTheirStatements(t *testing.T) {
	const module = "module m (\n  input wire a\n);\n  wire b = a && c[N - 1];\n  if (a == 1) q <= b;\n`ifndef SYNTHESIS\n  wire d = a && b;\n`endif\n"
	var got []string
	_, mutants := mutate.RTL(module, nil)
	for _, m := range mutate.C("int n = 1;\nvoid f()\n{\n    q->n++;\n    if (x == 2) stop(\"a < 3\");\n}\n") {
		mutants = append(mutants, m.Mutant)
	}
	for _, m := range mutants {
		got = append(got, m.Change)
	}
	if want := []string{"to a || c[N - 1]", "to a != 1", "removed", "removed", "== to !=", "2 to 3"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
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
