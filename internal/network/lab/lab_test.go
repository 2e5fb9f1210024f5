package lab_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/verify"
)

var must = p4test.Must

func needLab(t testing.TB) {
	t.Helper()
	if err := lab.Check(); err != nil {
		testenv.Missing(t, "lab", err.Error())
	}
}

func needSoak(t *testing.T) {
	if needLab(t); !testenv.Soak() {
		t.Skip("only in a soak")
	}
}

// run insists on a clean audit. How fast the switch ran is for the benchmarks.
func run(t testing.TB, settings string, options lab.Options) *lab.Result {
	t.Helper()
	needLab(t)
	options.Settings = p4test.Settings(t, settings)
	result, err := lab.Run(t.Context(), options)
	must(t, err)
	var text strings.Builder
	must(t, result.Write(&text))
	if t.Log("\n" + text.String()); result.Failed() || result.AuditedDecisions == 0 && !options.Plain {
		t.Error("the audit failed, or had nothing to compare")
	}
	return result
}

// The waits are the discipline's own, in its ticks, so a busy machine doesn't change them.
func TestUrgentClassPassesABacklog(t *testing.T) {
	changes, err := verify.ParseChanges("1s:overhead=24B")
	must(t, err)
	result := run(t, "rate=2Mbit/s", lab.Options{
		Discipline: "dsf", Duration: 3 * time.Second, Changes: changes, Flows: []string{"echo,class=0", "udp,rate=3Mbit/s,length=700"},
	})
	urgent, bulk := result.Classes[0], result.Classes[1]
	if urgent.Frames == 0 || urgent.MaxDelay >= 10 || bulk.MaxDelay < 100 || bulk.Loss == 0 || result.Goodput == 0 || result.Goodput > 2.2 {
		t.Errorf("got %+v", result)
	}
}

func TestEveryBuiltInPassesALiveAudit(t *testing.T) {
	needSoak(t)
	for _, name := range disciplines.Names() {
		t.Run(name, func(t *testing.T) {
			options := lab.Options{Discipline: name, Duration: 5 * time.Second, Flows: []string{"tcp", "udp,class=0,rate=4Mbit/s,length=600"}}
			options.Control, _ = control.For(p4test.Load(t, name, "rate=10Mbit/s"), nil) // most have no loop
			if result := run(t, "rate=10Mbit/s", options); result.AuditedEvents < 1000 {
				t.Errorf("only %d events were audited", result.AuditedEvents)
			}
		})
	}
}

func TestDelayLineAddsTheRoundTrip(t *testing.T) {
	needSoak(t)
	result := run(t, "rate=10Mbit/s", lab.Options{Discipline: "fifo", Duration: time.Second, RoundTrip: 300 * time.Millisecond, Flows: []string{"echo"}})
	if rtt := result.Classes[0].MedianRoundTrip; rtt < 300 {
		t.Errorf("the round trip is %v ms", rtt)
	}
}

func TestTenMinutesLeakNoFrame(t *testing.T) {
	needSoak(t)
	result := run(t, "rate=10Mbit/s", lab.Options{Discipline: "dsf", Duration: 10 * time.Minute, Flows: []string{
		"tcp", "udp,class=0,rate=200kbit/s,length=60", "udp,class=1,rate=2Mbit/s,length=577", "udp,class=2,rate=3Mbit/s,length=1023",
	}})
	if result.Leaked != 0 || result.Lost["store_full"]+result.Lost["stranded"] > 0 || result.AuditedEvents < 500_000 {
		t.Errorf("got %+v", result)
	}
}

// started returns the processes whose command lines name something in dir, by id.
func started(dir string) map[int]string {
	found := map[int]string{}
	files, _ := filepath.Glob("/proc/[0-9]*/cmdline")
	for _, file := range files {
		if line, _ := os.ReadFile(file); strings.Contains(string(line), dir+"/") {
			id, _ := strconv.Atoi(filepath.Base(filepath.Dir(file)))
			found[id] = string(line)
		}
	}
	return found
}

func interfaces(t *testing.T) string {
	out, err := exec.CommandContext(t.Context(), "ip", "-brief", "link").Output()
	must(t, err)
	return string(out)
}

func TestNothingIsLeftBehind(t *testing.T) {
	needLab(t)
	for _, crash := range []bool{false, true} {
		dir, before := t.TempDir(), interfaces(t)
		t.Setenv("TMPDIR", dir)
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		_, err := lab.Run(ctx, lab.Options{Discipline: "dsf", Settings: p4test.Settings(t, "rate=2Mbit/s"), Duration: time.Minute, Progress: func(text string) {
			if !strings.HasPrefix(text, "running") {
				return
			}
			for id, line := range started(dir) {
				if crash && strings.HasPrefix(line, "simple_switch_grpc") {
					must(t, syscall.Kill(id, syscall.SIGKILL))
					return
				}
			}
			cancel()
		}})
		if crash != errors.As(err, new(*tool.Error)) || crash == errors.Is(err, context.Canceled) {
			t.Errorf("with a crash %v, got the error %v", crash, err)
		}
		// The kernel ends a namespace's processes just after its first one.
		for deadline := time.Now().Add(10 * time.Second); len(started(dir)) > 0 && time.Now().Before(deadline); {
			time.Sleep(20 * time.Millisecond)
		}
		if files, _ := os.ReadDir(dir); len(files)+len(started(dir)) > 0 || interfaces(t) != before {
			t.Errorf("left behind: %v, %v\n%s", files, started(dir), interfaces(t))
		}
	}
}

func TestBadOptionsAndMissingToolsStopItFirst(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for want, spoil := range map[string]func(*lab.Options){
		"want 1s to":           func(o *lab.Options) { o.Duration = 0 },
		"round trip of 1h":     func(o *lab.Options) { o.RoundTrip = time.Hour },
		"given together":       func(o *lab.Options) { o.Prompt, o.Flows = true, []string{"tcp"} },
		"want tcp, udp or":     func(o *lab.Options) { o.Flows = []string{"quic"} },
		"class=4, want 0 to 3": func(o *lab.Options) { o.Flows = []string{"tcp,class=4"} },
		"no name of a":         func(o *lab.Options) { o.Flows = []string{"tcp,congestion=--help"} },
		`got the key "rate"`:   func(o *lab.Options) { o.Flows = []string{"echo,rate=1Mbit/s"} },
		"rising order":         func(o *lab.Options) { o.Changes, _ = verify.ParseChanges("1s:targets=4ms,3ms,2ms,1ms") },
		map[bool]string{true: "iperf3", false: "needs root"}[os.Geteuid() == 0]: func(*lab.Options) {},
	} {
		options := lab.Options{Discipline: "dsf", Duration: time.Second}
		spoil(&options)
		if _, err := lab.Run(t.Context(), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

// BenchmarkHighestRate raises dsf's rate until TCP no longer gets 95% of it, and then
// runs the same switch with no discipline. Rates are of whole frames.
func BenchmarkHighestRate(b *testing.B) {
	const framesPerGoodput = 1514.0 / 1448
	var held, plain float64
	for b.Loop() {
		options := lab.Options{Discipline: "dsf", Duration: 8 * time.Second}
		for _, rate := range []float64{10, 20, 30, 40, 50, 60, 70, 80, 100, 125, 150, 200, 300} {
			// Shorter targets at higher rates keep the backlog in the frame store, and share one build.
			result := run(b, fmt.Sprintf("rate=%gMbit/s depth=8192 targets=12kB,60kB,125kB,250kB", rate), options)
			if result.Goodput*framesPerGoodput < 0.95*rate {
				break
			}
			held = rate
		}
		options.Plain = true
		plain = run(b, "depth=8192", options).Goodput * framesPerGoodput
	}
	b.ReportMetric(held, "dsf-Mbit/s")
	b.ReportMetric(plain, "plain-Mbit/s")
	b.ReportMetric(held/plain, "dsf/plain")
}
