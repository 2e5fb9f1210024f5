//go:build linux

package reference_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/traffic"
)

// counterparts gives ns-3's queue disc for each discipline, and the attributes that give it the
// discipline's defaults. An attribute without a type is the queue disc's own.
var counterparts = map[string]string{
	"fifo":     "FifoQueueDisc MaxSize=1250000B",
	"codel":    "CoDelQueueDisc MaxSize=1000p MinBytes=1514",
	"fq_codel": "FqCoDelQueueDisc MaxSize=10240p UseEcn=true CoDelQueueDisc::MinBytes=1514",
	"pie":      "PieQueueDisc MaxSize=1000p UseEcn=true MaxBurstAllowance=150ms",
	"red":      "RedQueueDisc MaxSize=1000p UseEcn=true Gentle=false Wait=false MeanPktSize=1000 LinkBandwidth=100Mbps",
}

// tally describes the packets that a run sent.
type tally struct{ sent, bytes, delay, marked float64 }

// ns3 is the path of testdata/ns3_queue.cc, built.
type ns3 string

func buildNS3(t testing.TB) ns3 {
	testenv.Need(t, "ns3", "g++")
	path := filepath.Join(t.TempDir(), "ns3_queue")
	build := exec.CommandContext(t.Context(), "g++", "-O2", "-std=c++17", "-o", path, "testdata/ns3_queue.cc",
		"-lns3-traffic-control", "-lns3-network", "-lns3-core")
	if out, err := build.CombinedOutput(); err != nil {
		testenv.Missing(t, "ns3", "ns-3 is Debian's libns3-dev: "+string(out))
	}
	return ns3(path)
}

// run gives the arrivals among the events to a discipline's counterpart. It also returns the processor time.
func (path ns3) run(t testing.TB, name string, events []event.Event) (got tally, nanos float64) {
	words := strings.Fields(counterparts[name])
	args := []string{words[0], fmt.Sprint(byteTime)}
	for _, attribute := range words[1:] {
		if !strings.Contains(attribute, "::") {
			attribute = words[0] + "::" + attribute
		}
		args = append(args, attribute)
	}
	var input []byte
	for _, e := range events[:len(events)-1] {
		for _, v := range []int64{e.Tick * byteTime, int64(e.Length), e.Fields[ir.Flow], e.Fields[ir.ECN]} {
			input = binary.NativeEndian.AppendUint64(input, uint64(v))
		}
	}
	cmd := exec.CommandContext(t.Context(), string(path), args...)
	cmd.Stdin = bytes.NewReader(input)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	must(fmt.Sscan(string(out), &nanos, &got.sent, &got.bytes, &got.delay, &got.marked))
	return got, nanos
}

func modelTally(t *testing.T, prog *ir.Program, events []event.Event) (got tally) {
	for _, d := range must(goldenmodel.New(prog).Run(t.Context(), events, nil)) {
		if e := events[d.ID]; d.Outcome == ir.OutcomeSent {
			got.sent, got.bytes, got.delay = got.sent+1, got.bytes+float64(e.Length), got.delay+float64((d.Tick-e.Tick)*byteTime)
			if int64(d.Marks[ir.ECN]) != e.Fields[ir.ECN] {
				got.marked++
			}
		}
	}
	return got
}

func TestAQMsAgreeWithNS3(t *testing.T) {
	if !testenv.Soak() {
		t.Skip("building against ns-3 is slow, so this runs in a soak")
	}
	const packets = 300_000
	rival := buildNS3(t)
	source := func(pattern traffic.Pattern, load float64, lengths traffic.Lengths, flows int) traffic.Source {
		return traffic.Source{Pattern: pattern, Rate: load * 100e6, Lengths: lengths, Flows: flows, On: 300 * time.Millisecond, Off: 300 * time.Millisecond}
	}
	full, mixed := traffic.Fixed(1500), traffic.IMIX()
	for _, c := range []struct {
		name    string
		ecn     bool // every second packet is ECN-capable
		sources []traffic.Source
	}{
		{"load 1.05", false, []traffic.Source{source(traffic.Poisson, 1.05, full, 8)}},
		{"load 1.2 of IMIX", false, []traffic.Source{source(traffic.Poisson, 1.2, mixed, 50)}},
		{"load 2", false, []traffic.Source{source(traffic.Poisson, 2, full, 4)}},
		{"bursts", false, []traffic.Source{source(traffic.OnOff, 0.4, full, 2), source(traffic.Poisson, 0.5, mixed, 200)}},
		{"ECN", true, []traffic.Source{source(traffic.Poisson, 1.02, full, 8)}},
	} {
		for _, name := range []string{"fq_codel", "pie", "red"} {
			d := must(disciplines.Load(name, nil))
			events := eventsOf(d, traffic.Config{Seed: 1, Packets: packets, Sources: c.sources})
			for i := 0; c.ecn && i < packets; i += 2 {
				events[i].Fields[ir.ECN] = 2
			}
			got := modelTally(t, d.Program, events)
			want, _ := rival.run(t, name, events)
			report := name + ", " + c.name
			check := func(what string, got, want, tolerance float64) {
				report += fmt.Sprintf("; %s %.0f, %+.2f%%", what, got, 100*(got/want-1))
				if !(math.Abs(got/want-1) <= tolerance) {
					t.Errorf("%s, %s: got the %s %.0f, and ns-3 has %.0f", name, c.name, what, got, want)
				}
			}
			check("bytes", got.bytes, want.bytes, 0.02)
			check("mean delay", got.delay/got.sent, want.delay/want.sent, 0.1)
			check("drops", packets-got.sent, packets-want.sent, 0.1)
			if c.ecn {
				check("marks", got.marked, want.marked, 0.1)
			}
			t.Log(report)
		}
	}
}
