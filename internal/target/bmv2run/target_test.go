package bmv2run_test

import (
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/testkit/everything"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

const (
	medley   = "testdata/medley.qd"
	smallDSF = "targets=3000B,9000B,12000B,24000B depth=400"
)

var must = p4test.Must

// onBoth runs a test on p4sim, and on bmv2 if there is time to compile for it.
func onBoth(t *testing.T, edit func(string) string, test func(*testing.T, event.Target)) {
	t.Run("p4sim", func(t *testing.T) { test(t, bmv2run.SimTarget{Edit: edit}) })
	t.Run("bmv2", func(t *testing.T) {
		testenv.Slow(t, "bmv2")
		p4test.NeedBMv2(t)
		test(t, bmv2run.Target{Edit: edit})
	})
}

func agree(t *testing.T, job verify.Job, target event.Target) *verify.Result {
	t.Helper()
	result, err := verify.Compare(t.Context(), job, target)
	must(t, err)
	if result.Mismatch != nil {
		t.Fatal(result.Mismatch)
	}
	if result.Decisions == 0 {
		t.Fatal("nothing was decided")
	}
	return result
}

func onFile(t *testing.T, d *lang.Discipline, name string, target event.Target) {
	t.Helper()
	file, err := trace.Open(testenv.Path(t, "testvectors/"+name), trace.Options{Classes: d.Program.Classes})
	must(t, err)
	defer file.Close()
	agree(t, verify.Job{Discipline: d, Trace: file}, target)
}

func TestVectors(t *testing.T) {
	text, err := os.ReadFile(testenv.Path(t, "testvectors/arguments.txt"))
	must(t, err)
	for line := range strings.Lines(string(text)) {
		fields := strings.SplitN(line, " ", 3)
		t.Run(fields[0], func(t *testing.T) {
			onBoth(t, nil, func(t *testing.T, target event.Target) {
				if target.Name() == "bmv2" && !testenv.Soak() && fields[1] != "dsf" && fields[1] != "fifo" {
					t.Skip("only in a soak, to save compiling")
				}
				onFile(t, p4test.Load(t, fields[1], fields[2]), fields[0]+".trace.csv", target)
			})
		})
	}
}

func TestCaptureAndGeneratedTraffic(t *testing.T) {
	for name, settings := range map[string]string{"fifo": "buffer=12000B", "dsf": smallDSF, medley: ""} {
		t.Run(name, func(t *testing.T) {
			onBoth(t, nil, func(t *testing.T, target event.Target) {
				d := p4test.Load(t, name, "rate=9Mbit/s "+settings)
				onFile(t, d, "demo.pcap", target)
				packets := p4test.Traffic(t, d, testenv.Size(8000, 100_000), time.Second, 100*time.Hour)
				reasons := agree(t, verify.Job{Discipline: d, Trace: packets}, target).Summary.Total().Reasons
				for _, reason := range d.Program.Outcomes[3:] {
					if reasons[reason] == 0 {
						t.Errorf("no packet was dropped as %s", reason)
					}
				}
			})
		})
	}
}

func TestEveryBuiltInOnP4sim(t *testing.T) {
	for _, name := range disciplines.Names() {
		t.Run(name, func(t *testing.T) {
			d := p4test.Load(t, name, "rate=2Mbit/s")
			agree(t, verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 3000, time.Minute)}, bmv2run.SimTarget{})
		})
	}
}

func TestEveryFeatureMatchesTheModel(t *testing.T) {
	onBoth(t, nil, func(t *testing.T, target event.Target) {
		if target.Name() == "bmv2" && !testenv.Soak() {
			t.Skip("only in a soak, to save compiling")
		}
		d := everything.Compile(t)
		machine, err := target.Start(t.Context(), d.Program)
		must(t, err)
		defer machine.Close()
		everything.Compare(t, d, machine, everything.Events(t, d, testenv.Size(3000, 20_000)))
	})
}

func TestParametersChangeInMidTrace(t *testing.T) {
	onBoth(t, nil, func(t *testing.T, target event.Target) {
		d := p4test.Load(t, medley, "rate=9Mbit/s")
		changes, err := verify.ParseChanges("200ms:limit=5", "200ms:weights=9,0,1", "500ms:apply=-2000", "900ms:select=false", "901ms:overhead=24B")
		must(t, err)
		changed := agree(t, verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 3000), Changes: changes}, target)
		plain := agree(t, verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 3000)}, bmv2run.SimTarget{})
		if changed.Summary.Total().Sent == plain.Summary.Total().Sent {
			t.Error("the changes made no difference")
		}
	})
}

func replace(t *testing.T, old, with string) func(string) string {
	return func(text string) string {
		if !strings.Contains(text, old) {
			t.Errorf("the program has no %q", old)
		}
		return strings.Replace(text, old, with, 1)
	}
}

func TestBrokenP4FailsTheCheck(t *testing.T) {
	onBoth(t, replace(t, "(int<64>) t.credit >= 0", "(int<64>) t.credit > 0"), func(t *testing.T, target event.Target) {
		d := p4test.Load(t, "dsf", smallDSF)
		result, err := verify.Compare(t.Context(), verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 8000)}, target)
		must(t, err)
		if result.Mismatch == nil || !result.Failed() {
			t.Error("the check passed")
		}
	})
}

func TestMisbehaviourIsNoToolFailure(t *testing.T) {
	for want, edit := range map[string][2]string{
		"never ends":   {"q.due = NEVER;", ""},
		"doesn't hold": {"Pop_waiting.apply(q, ev.link, ev.link);", ""},
		"used cell":    {"queue_waiting_tail.write(q.at, q.cell);", "queue_waiting_tail.write(q.at + LINKS, q.cell);"},
	} {
		d := p4test.Load(t, "fifo", "buffer=12000B")
		_, err := verify.Run(t.Context(), verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 50)}, bmv2run.SimTarget{Edit: replace(t, edit[0], edit[1])})
		if !errors.As(err, new(*event.Misbehaviour)) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a misbehaviour that says %q", err, want)
		}
	}
}

func TestCompilerPrintsNoWarning(t *testing.T) {
	p4test.NeedBMv2(t)
	programs := map[string]string{"fifo": "buffer=12000B"}
	if testenv.Soak() {
		for _, name := range append(disciplines.Names(), medley) {
			programs[name] = ""
		}
	}
	for name, settings := range programs {
		emitted, err := bmv2.Emit(p4test.Load(t, name, settings).Program, bmv2.Options{})
		must(t, err)
		build, err := bmv2run.Compile(t.Context(), emitted.Text)
		must(t, err)
		if build.Log != "" {
			t.Errorf("%s:\n%s", name, build.Log)
		}
	}
}
