package prove_test

import (
	"bytes"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/prove"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

func try(t *testing.T, name string, opts prove.Options) (*lang.Discipline, []*prove.Property) {
	testenv.Need(t, "yosys", "yosys")
	d, err := prove.Small(func(settings []lang.Setting) (*lang.Discipline, error) { return disciplines.Load(name, settings) }, nil)
	p4test.Must(t, err)
	properties, err := prove.Prove(t.Context(), d, opts)
	p4test.Must(t, err)
	return d, properties
}

func TestLibraryHolds(t *testing.T) {
	names, opts := []string{"fifo"}, prove.Options{Only: []string{"doubled", "underflow"}}
	if testenv.Soak() {
		names, opts = []string{"fifo", "dsf", "qlbp"}, prove.Options{}
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			_, properties := try(t, name, opts)
			for _, p := range properties {
				if t.Logf("%s: %s", p.Name, p.Verdict()); p.Status != prove.Proved && p.Status != prove.Bounded {
					t.Fail()
				}
			}
		})
	}
}

// Each claim must be able to fail.
func TestPlantedBugsAreFound(t *testing.T) {
	for _, c := range []struct{ property, old, planted string }{
		{"doubled", "waiting_pop = 1'b1;", "waiting_pop = 1'b0;"},
		{"lost", "waiting_push = 1'b1;", "waiting_push = 1'b0;"},
		{"underflow", "if (!waiting_empty)", "if (1'b1)"},
		{"time", ".send_length_i(", ".send_length_i(1'b0 & "},
		{"ready", "wire blocked = ", "wire blocked = waiting_full || "},
	} {
		if c.property == "ready" && !testenv.Soak() {
			continue
		}
		t.Run(c.property, func(t *testing.T) {
			_, properties := try(t, "fifo", prove.Options{Only: []string{c.property}, Cycles: 600, Time: 2 * time.Minute, Edit: func(files map[string][]byte) {
				if !bytes.Contains(files["fifo_core.v"], []byte(c.old)) {
					t.Fatalf("the core has no %s", c.old)
				}
				files["fifo_core.v"] = bytes.ReplaceAll(files["fifo_core.v"], []byte(c.old), []byte(c.planted))
			}})
			if p := properties[0]; p.Status != prove.Failed || len(p.Trace) == 0 || !bytes.Contains(p.Waveform, []byte("$var")) {
				t.Errorf("got %s, with %d packets", p.Verdict(), len(p.Trace))
			}
		})
	}
}

// A hang takes hundreds of cycles to break the claim, so a short search must not pass it.
func TestAShortSearchPassesNoHang(t *testing.T) {
	_, properties := try(t, "fifo", prove.Options{Only: []string{"ready"}, Time: 4 * time.Second, Edit: func(files map[string][]byte) {
		files["fifo_core.v"] = bytes.ReplaceAll(files["fifo_core.v"], []byte("wire blocked = "), []byte("wire blocked = !waiting_empty || "))
	}})
	if p := properties[0]; p.Status == prove.Proved || p.Status == prove.Bounded {
		t.Error(p.Verdict())
	}
}

func TestCounterexampleBreaksThePromiseInTheModel(t *testing.T) {
	var d *lang.Discipline
	var properties []*prove.Property
	// How far a search gets depends on the machine, so one that falls short is given longer.
	for _, limit := range []time.Duration{20 * time.Second, time.Minute, 5 * time.Minute} {
		if d, properties = try(t, "testdata/newest_first.qd", prove.Options{Only: []string{"promise1"}, Time: limit}); properties[0].Status == prove.Failed {
			break
		}
	}
	if properties[0].Status != prove.Failed {
		t.Fatal(properties[0].Verdict())
	}
	result, err := verify.Run(t.Context(), verify.Job{Discipline: d, Trace: trace.FromSlice(properties[0].Trace)}, goldenmodel.Target{})
	p4test.Must(t, err)
	if len(result.Broken) != 1 || !strings.Contains(result.Broken[0].Promise, "in order") {
		t.Errorf("got %v from %v", result.Broken, properties[0].Trace)
	}
}
