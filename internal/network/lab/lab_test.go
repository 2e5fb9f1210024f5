package lab_test

import (
	"bytes"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/gopacket/gopacket/pcapgo"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
	"github.com/qdc/qdc/verify"
)

var must = p4test.Must

func needLab(t testing.TB, name string) {
	t.Helper()
	switch name {
	case lab.BMv2:
		p4test.NeedBMv2(t)
	case lab.Verilator:
		testenv.Need(t, "verilator", "verilator")
	}
	if err := lab.Check(name); err != nil {
		testenv.Missing(t, "lab", err.Error())
	}
}

func needSoak(t *testing.T) {
	if !testenv.Soak() {
		t.Skip("only in a soak")
	}
}

// onEach runs a test on each switch, all at once, so it also shows that labs don't harm one another.
func onEach(t *testing.T, test func(t *testing.T, name string)) {
	for _, name := range []string{lab.BMv2, lab.Verilator, lab.Model} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, name)
		})
	}
}

// run insists on a clean audit. How fast the switch ran is for the benchmarks.
func run(t testing.TB, settings string, options lab.Options) *lab.Result {
	t.Helper()
	needLab(t, options.Switch)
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
	onEach(t, func(t *testing.T, name string) {
		result := run(t, "rate=2Mbit/s", lab.Options{
			Discipline: "dsf", Switch: name, Duration: 2 * time.Second, Changes: changes, Flows: []string{"echo,class=0", "udp,rate=3Mbit/s,length=700"},
		})
		urgent, bulk := result.Classes[0], result.Classes[1]
		if urgent.Frames == 0 || urgent.MaxDelay >= 10 || bulk.MaxDelay < 100 || bulk.Loss == 0 || result.Goodput == 0 || result.Goodput > 2.4 {
			t.Errorf("got %+v", result)
		}
	})
}

// A sender that ignored the marks would fill the buffer, and lose frames.
func TestTCPSlowsOnMarksWithNoDrops(t *testing.T) {
	onEach(t, func(t *testing.T, name string) {
		if name != lab.Model {
			needSoak(t)
		}
		var capture, page bytes.Buffer
		var samples []lab.Sample
		result := run(t, "rate=5Mbit/s buffer=300ms threshold=10ms", lab.Options{
			Discipline: "step_ecn", Switch: name, Duration: time.Duration(testenv.Size(2, 10)) * time.Second, Capture: &capture,
			Flows: []string{"echo,rtt=150ms", "tcp,ecn=on,congestion=reno,rtt=10ms"}, Live: func(s lab.Sample) { samples = append(samples, s) },
		})
		c := result.Classes[0]
		if c.Marked == 0 || c.Loss > 0 || c.MeanDelay > 100 || c.MedianRoundTrip < 150 || len(samples) == 0 || result.MedianProbe == 0 {
			t.Errorf("got %+v", result)
		}
		file, err := pcapgo.NewReader(&capture)
		must(t, err)
		var marked int64
		for data, _, err := file.ReadPacketData(); err == nil; data, _, err = file.ReadPacketData() {
			if frame.Parse(data, nil)[ir.ECN] == 3 {
				marked++
			}
		}
		if marked == 0 || marked > c.Marked {
			t.Errorf("the capture has %d marks, of %d", marked, c.Marked)
		}
		if must(t, result.WriteHTML(&page)); strings.Count(page.String(), "<svg") != 4 || !strings.Contains(page.String(), "0 mismatches") {
			t.Errorf("got the page %.2000s", &page)
		}
	})
}

func TestFlowQueuesAreFairToUnlikeFlows(t *testing.T) {
	needSoak(t)
	onEach(t, func(t *testing.T, name string) {
		options := lab.Options{Discipline: "fq_codel", Switch: name, Duration: 20 * time.Second, Flows: []string{
			"tcp,congestion=cubic,rtt=5ms", "tcp,congestion=reno,rtt=40ms", "tcp,congestion=bbr,rtt=20ms", "tcp,ecn=on,rtt=60ms",
		}}
		if result := run(t, "rate=8Mbit/s", options); result.Jain <= 0.95 {
			t.Errorf("Jain's index is %.3f", result.Jain)
		}
	})
}

func TestEveryBuiltInPassesALiveAudit(t *testing.T) {
	needSoak(t)
	for _, name := range disciplines.Names() {
		t.Run(name, func(t *testing.T) {
			onEach(t, func(t *testing.T, switchName string) {
				options := lab.Options{
					Discipline: name, Switch: switchName, Duration: 5 * time.Second, Flows: []string{"tcp,ecn=on", "udp,class=0,rate=4Mbit/s,length=600"},
				}
				options.Control, _ = control.For(p4test.Load(t, name, "rate=10Mbit/s"), nil) // most have no loop
				if result := run(t, "rate=10Mbit/s", options); result.AuditedEvents < 1000 {
					t.Errorf("only %d events were audited", result.AuditedEvents)
				}
			})
		})
	}
}

func TestTenMinutesLeakNoFrame(t *testing.T) {
	needSoak(t)
	result := run(t, "rate=10Mbit/s", lab.Options{Discipline: "dsf", Switch: lab.BMv2, Duration: 10 * time.Minute, Flows: []string{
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
	needLab(t, lab.Model)
	for _, victim := range []string{"", "dumbbell.py", "simple_switch_grpc"} {
		name, crash := lab.Model, victim != ""
		if victim == "simple_switch_grpc" {
			if name = lab.BMv2; lab.Check(name) != nil {
				continue
			}
		}
		dir, before := t.TempDir(), interfaces(t)
		t.Setenv("TMPDIR", dir)
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		_, err := lab.Run(ctx, lab.Options{Discipline: "dsf", Switch: name, Settings: p4test.Settings(t, "rate=2Mbit/s"), Duration: time.Minute, Progress: func(text string) {
			if !strings.HasPrefix(text, "running") {
				return
			}
			for id, line := range started(dir) {
				if crash && strings.Contains(line, victim) && !strings.HasPrefix(line, "unshare") {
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
		"want on or off":       func(o *lab.Options) { o.Flows = []string{"tcp,ecn=maybe"} },
		"rtt=3s, want 0 to":    func(o *lab.Options) { o.Flows = []string{"udp,rtt=3s"} },
		`the switch "ovs"`:     func(o *lab.Options) { o.Switch = "ovs" },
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
