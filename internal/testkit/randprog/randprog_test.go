package randprog_test

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// plans says how many programs each target runs, and on how many packets.
var plans = []struct {
	target      string
	tools       []string
	quick, soak int
	packets     int
	features    randprog.Features
}{
	{"meaning", nil, 200, 20_000, 1000, randprog.AllFeatures},
	{"optimized", nil, 120, 20_000, 1000, randprog.AllFeatures},
	{"p4sim", nil, 20, 1000, 1000, randprog.AllFeatures},
	{"verilator", []string{"verilator"}, 4, 1000, 3000, randprog.AllFeatures},
	{"bmv2", []string{"p4c-bm2-ss", "simple_switch_grpc"}, 1, 100, 500, randprog.AllFeatures},
}

// TestRandomProgramsAgree compares each target with the model. A subtest is TARGET/SEED.
//
//	QDC_SEEDS=100-199     the seeds, in place of the plan's
//	QDC_TARGETS=p4sim,…   only these targets
//	QDC_FEATURES=255      a mask of randprog.Features, in place of the plan's
//	QDC_KEEP=DIR          write each failing program and its trace there
func TestRandomProgramsAgree(t *testing.T) {
	for _, plan := range plans {
		if only := os.Getenv("QDC_TARGETS"); only != "" && !slices.Contains(strings.Split(only, ","), plan.target) {
			continue
		}
		t.Run(plan.target, func(t *testing.T) {
			if testenv.Need(t, plan.target, plan.tools...); plan.target == "bmv2" {
				testenv.Slow(t, plan.target)
			}
			first, last := seeds(t, testenv.Size(plan.quick, plan.soak))
			for seed := first; seed <= last; seed++ {
				t.Run(fmt.Sprint(seed), func(t *testing.T) {
					t.Parallel()
					agree(t, randprog.NewWith(seed, features(t, seed, plan.features)), plan.target, plan.packets)
				})
			}
		})
	}
}

func seeds(t *testing.T, n int) (first, last uint64) {
	text := cmp.Or(os.Getenv("QDC_SEEDS"), fmt.Sprint("1-", n))
	if !strings.Contains(text, "-") {
		text += "-" + text
	}
	if _, err := fmt.Sscanf(text, "%d-%d", &first, &last); err != nil || last < first {
		t.Fatalf("got QDC_SEEDS=%s, want a seed or FIRST-LAST", text)
	}
	return first, last
}

// features leaves every fourth program without any.
func features(t *testing.T, seed uint64, planned randprog.Features) randprog.Features {
	if text := os.Getenv("QDC_FEATURES"); text != "" {
		if _, err := fmt.Sscan(text, &planned); err != nil || planned > randprog.AllFeatures {
			t.Fatalf("got QDC_FEATURES=%s, want 0 to %d", text, randprog.AllFeatures)
		}
	} else if seed%4 == 0 {
		return 0
	}
	return planned
}

func agree(t *testing.T, p randprog.Program, name string, packets int) {
	var target event.Target
	job, err := p.Job(packets)
	switch {
	case err != nil:
	case name == "meaning":
		target = p.Meaning()
	case name == "optimized":
		target = optimized{}
	case name == "verilator":
		// The schedule is part of what is tested, so it varies.
		options := verilog.Options{Unoptimized: p.Seed%7 == 3, ClockMHz: []float64{100, 100, 50, 200}[p.Seed%4]}
		target = verilator.Target{Options: options, Seed: p.Seed, Quick: true}
	default:
		target, err = verify.NewTarget(name, verify.TargetOptions{})
	}
	var result *verify.Result
	if err == nil {
		result, err = verify.Compare(t.Context(), job, target)
	}
	if err == nil && result.Mismatch != nil {
		err = result.Mismatch
	}
	if err != nil {
		t.Errorf("%v\n%s", err, keep(t, p, name, packets))
	}
}

// keep saves a program and its trace, and returns the command that runs them.
func keep(t *testing.T, p randprog.Program, target string, packets int) string {
	dir := os.Getenv("QDC_KEEP")
	if dir == "" {
		return "QDC_KEEP=DIR saves the program and its trace"
	}
	base := filepath.Join(dir, p.Name())
	must(t, os.MkdirAll(dir, 0o755))
	must(t, os.WriteFile(base+".qd", []byte(p.Source), 0o644))
	job, err := p.Job(packets)
	if err != nil {
		return "qdc check " + base + ".qd"
	}
	var csv strings.Builder
	must(t, trace.Copy(trace.NewCSVWriterFor(&csv, job.Discipline.Program.Fields), job.Trace))
	must(t, os.WriteFile(base+".csv", []byte(csv.String()), 0o644))
	command := fmt.Sprintf("qdc verify %[1]s.qd %[1]s.csv --target %s", base, target)
	for _, change := range job.Changes {
		for _, text := range change.Texts() {
			command += " --set-at " + strings.ReplaceAll(text, " ", "")
		}
	}
	return command
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// optimized is the model on the IR that the back ends are given.
type optimized struct{}

func (optimized) Name() string { return "optimized" }

func (optimized) Start(_ context.Context, prog *ir.Program) (event.Machine, error) {
	prog, err := passes.Optimize(prog, passes.Options{})
	if err != nil {
		return nil, err
	}
	return goldenmodel.New(prog), nil
}

func TestASeedGivesOneProgram(t *testing.T) {
	first, again, other := randprog.New(7), randprog.New(7), randprog.New(8)
	if first != again || strings.Count(first.Source, "\n") < 20 || first.Source[30:] == other.Source[30:] {
		t.Errorf("seed 7 gave\n%s\nand then\n%s\nand seed 8\n%s", first.Source, again.Source, other.Source)
	}
}

func TestProgramsUseTheWholeLanguage(t *testing.T) {
	var sources strings.Builder
	for seed := range uint64(100) {
		sources.WriteString(randprog.NewWith(seed, randprog.AllFeatures).Source)
	}
	const constructs = `signed saturating wrapping <62> probability \[classes\] const table struct packet\s\{ counter
		queue\sq\d+, fn.*= return\s\w first least greatest where all any sum for while loop break else\sif
		\.push \.pop\(\)\. \.pop_back \.remove \.bytes \.count head\.\w+\s\+?= random\( chance\( long_ago now\s-
		wait\suntil rest ensure\ssent ensure\sdropped ensure\salways \s\*\s \s/\s \s%\s << >> \s&\s \s\|\s \^ \?
		\.flow \.ecn\s= \.dscp\s= from\spayload from\ssideband queue\sq\d+:\spacket\sby \]:\spacket\sby Entry\d+\sby
		var\s\w+\[65536\] counter\s\w+\[300\] queue\s\w+\[65536\] \[\d{3,}\]:\s\w+\sby packet\sdepth Entry\d+\sdepth
		on\severy /\smax\( %\smax\( while.*at\smost loop\sat\smost`
	for _, pattern := range strings.Fields(constructs) {
		if !regexp.MustCompile(pattern).MatchString(sources.String()) {
			t.Errorf("no program has %s", pattern)
		}
	}
}

// Programs that dropped everything, or never left one path, would agree for no good reason.
func TestProgramsAreLively(t *testing.T) {
	const programs, packets = 100, 1000
	var lively, branches, reached int
	for seed := range uint64(programs) {
		job, err := randprog.NewWith(seed, randprog.AllFeatures).Job(packets)
		must(t, err)
		job.Coverage = new(goldenmodel.Coverage)
		result, err := verify.Run(t.Context(), job, goldenmodel.Target{})
		must(t, err)
		if total := result.Summary.Total(); total.Sent > packets/10 && total.Dropped > packets/50 {
			lively++
		}
		for _, b := range job.Coverage.Branches() {
			if branches++; job.Coverage.BranchCount(b) > 0 {
				reached++
			}
		}
	}
	t.Logf("%d of %d programs both send and drop, and they reach %d of %d branches", lively, programs, reached, branches)
	if lively < programs*2/3 || reached < branches/2 {
		t.Error("want two thirds of the programs and half of the branches")
	}
}
