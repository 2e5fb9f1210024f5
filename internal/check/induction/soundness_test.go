package induction_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/induction"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/testkit/mutate"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

// breaks runs a trace in the model, and reports which properties it breaks.
func breaks(t *testing.T, d *lang.Discipline, packets trace.Reader) func(*induction.Property) bool {
	result, err := replay.Run(t.Context(), replay.Job{Discipline: d, Trace: packets}, goldenmodel.Target{})
	fault, faulted := errors.AsType[*goldenmodel.Fault](err)
	return func(p *induction.Property) bool {
		switch {
		case faulted && strings.Contains(fault.Message, "in a row"):
			return p.Name == "rests"
		case faulted && strings.Contains(fault.Message, "no longer holds"):
			return p.Place == fault.Pos.String() && strings.HasSuffix(fault.Message, p.Claim)
		case err != nil:
			return faulted && p.Name == "defined"
		}
		for _, broken := range result.Broken {
			if broken.Place == p.Place {
				return true
			}
		}
		return false
	}
}

// soundness counts properties by whether they were proved, and whether simulation broke them.
type soundness struct{ programs, proved, broken, neither, replayed int }

// judge has the induction work alone, so that no trace can keep it from a false proof.
func (s *soundness) judge(t *testing.T, d *lang.Discipline) {
	var runs []func(*induction.Property) bool
	for n := range 8 {
		runs = append(runs, breaks(t, d, trace.FromSlice(stress.Steady(t.Context(), d, d.Program.Fields, 1000+n))))
	}
	var broken []string
	for _, p := range prove(t, d, induction.Options{Time: 20 * time.Second, NoTraffic: true, NoSearch: true}).Properties {
		fails := false
		for _, run := range runs {
			fails = fails || run(p)
		}
		switch proved := p.Status == induction.Proved; {
		case proved && fails:
			t.Errorf("%s is called proved, and simulation breaks it", p.Name)
		case proved:
			s.proved++
		case fails:
			s.broken, broken = s.broken+1, append(broken, p.Name)
		default:
			s.neither++
		}
	}
	if s.programs++; broken != nil {
		s.replay(t, d, prove(t, d, induction.Options{Time: 20 * time.Second, Only: broken}))
	}
}

// replay runs each counterexample from a file.
func (s *soundness) replay(t *testing.T, d *lang.Discipline, r *induction.Result) {
	for _, p := range r.Properties {
		if p.Status != induction.Broken {
			continue
		}
		var csv bytes.Buffer
		path := filepath.Join(t.TempDir(), "trace.csv")
		p4test.Must(t, trace.Copy(trace.NewCSVWriterFor(&csv, r.Inputs), trace.FromSlice(p.Trace)))
		p4test.Must(t, os.WriteFile(path, csv.Bytes(), 0o644))
		file, err := trace.Open(path, trace.Options{Classes: d.Program.Classes, Inputs: d.Program.Fields})
		p4test.Must(t, err)
		if s.replayed++; !breaks(t, d, file)(p) {
			t.Errorf("the trace of %s doesn't break it:\n%s", p.Name, &csv)
		}
		p4test.Must(t, file.Close())
	}
}

func (s *soundness) conclude(t *testing.T) {
	if t.Logf("%+v", *s); s.proved == 0 || s.broken == 0 || s.replayed == 0 {
		t.Error("want some properties proved, and some broken")
	}
}

// tight are settings at which generated traffic soon meets each limit exactly.
var tight = [][2]string{
	{"fifo", "buffer=60B"}, {"threshold", "buffer=60B green_delay=20B depth=40"}, {"step_ecn", "buffer=60B threshold=20B depth=40"},
	{"priority", "buffer=60B"}, {"pifo", "limit=5"}, {"stfq", "limit=5 flows=3"}, {"sp_pifo", "limit=3 queues=3"},
	{"qlbp", "limit=6 cutoff=3"}, {"codel", "target=10B interval=60B max_packet=5B limit=20"}, {"drr", "flows=3 limit=9 quantum=200B"},
	{"dsf", "targets=20B,60B depth=40"}, {"token_bucket", "burst=40B buffer=90B depth=40"}, {"red", "limit=9 min_threshold=2 weight=0.3"},
}

func TestNoMutantIsWronglyProved(t *testing.T) {
	type mutant struct {
		name string
		load func() (*lang.Discipline, error)
	}
	var all []mutant
	for _, c := range tight[:testenv.Size(3, len(tight))] {
		src, imports, err := disciplines.Source(c[0])
		p4test.Must(t, err)
		for _, m := range mutate.Source(string(src.Text)) {
			all = append(all, mutant{fmt.Sprint(c[0], ": ", m.Change, " in ", m.Line), func() (*lang.Discipline, error) {
				return lang.Compile(lang.Source{Name: src.Name, Text: []byte(m.Apply(string(src.Text)))}, imports, p4test.Settings(t, c[1]))
			}})
		}
	}
	testenv.Need(t, "z3", "z3")
	var s soundness
	for _, i := range rand.New(rand.NewPCG(1, 1)).Perm(len(all)) {
		// A run with a -timeout reports as many as it has had time for.
		if end, limited := t.Deadline(); s.programs == testenv.Size(6, 520) || limited && time.Until(end) < time.Minute {
			break
		}
		if d, err := all[i].load(); err == nil {
			t.Run(all[i].name, func(t *testing.T) { s.judge(t, d) })
		}
	}
	s.conclude(t)
}

// Random programs use every operation, and most of their promises are false.
func TestNoRandomProgramIsWronglyProved(t *testing.T) {
	if !testenv.Soak() {
		t.Skip("their formulas are large, so this runs in a soak")
	}
	testenv.Need(t, "z3", "z3")
	var s soundness
	for seed := range uint64(40) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			job, err := randprog.NewWith(seed, randprog.AllFeatures).Job(1)
			p4test.Must(t, err)
			s.judge(t, job.Discipline)
		})
	}
	s.conclude(t)
}
