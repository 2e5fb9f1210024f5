//go:build linux

package reference_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/goldenmodel/reference"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
	"github.com/qdc/qdc/verify"
)

const (
	workloadPackets = 1_000_000
	byteTime        = 80 // nanoseconds, at the default rate
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// workload is Poisson traffic of mixed lengths at load 1.1, shared equally by d's classes.
func workload(d *lang.Discipline, packets int64) []event.Event {
	classes := max(d.Program.Classes, 1)
	sources := traffic.Split(traffic.Source{Pattern: traffic.Poisson, Rate: 1.1 * float64(d.Rate), Lengths: traffic.IMIX()}, classes)
	for class := range sources {
		sources[class].Class = class
	}
	events := make([]event.Event, 0, packets+1)
	must(0, trace.Each(must(traffic.New(traffic.Config{Seed: 1, Packets: packets, Sources: sources})), func(p trace.Packet) error {
		events = append(events, must(verify.Arrival(d, int64(len(events)), p, 0)))
		return nil
	}))
	return append(events, event.Drain)
}

// timing is the least processor time of several runs, which other load disturbs little.
type timing struct {
	nanos float64
	sent  int
}

func (t *timing) note(nanos float64, sent int) {
	if t.sent = sent; t.nanos == 0 || nanos < t.nanos {
		t.nanos = nanos
	}
}

func threadNanos() float64 {
	var now unix.Timespec
	must(0, unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &now))
	return float64(now.Nano())
}

func (t *timing) run(b *testing.B, m event.Machine, events []event.Event) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var decisions []event.Decision
	sent, start := 0, threadNanos()
	for batch := range slices.Chunk(events, 8192) {
		decisions = must(m.Run(b.Context(), batch, decisions[:0]))
		for _, d := range decisions {
			if d.Outcome == ir.OutcomeSent {
				sent++
			}
		}
	}
	t.note(threadNanos()-start, sent)
}

// BenchmarkModel times the golden model and the reference of each discipline, at its defaults.
func BenchmarkModel(b *testing.B) {
	for _, name := range reference.Names() {
		b.Run(name, func(b *testing.B) {
			d := must(disciplines.Load(name, nil))
			events := workload(d, workloadPackets/5)
			var model, plain timing
			for b.Loop() {
				model.run(b, goldenmodel.New(d.Program), events)
				plain.run(b, must(reference.Start(name, nil, d.Program.Depth, d.Program.Outcomes)), events)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(model.nanos/float64(len(events)), "model-ns/packet")
			b.ReportMetric(model.nanos/plain.nanos, "model/reference")
		})
	}
}

// BenchmarkSpeed puts the model beside the reference and ns-3, and beside itself on ten
// times the packets.
func BenchmarkSpeed(b *testing.B) {
	testenv.Need(b, "ns3", "g++")
	ns3 := filepath.Join(b.TempDir(), "ns3_queue")
	build := exec.CommandContext(b.Context(), "g++", "-O2", "-std=c++17", "-o", ns3, "testdata/ns3_queue.cc", "-lns3-traffic-control", "-lns3-network", "-lns3-core")
	if out, err := build.CombinedOutput(); err != nil {
		testenv.Missing(b, "ns3", "ns-3 is Debian's libns3-dev: "+string(out))
	}
	for _, c := range [][2]string{{"fifo", "1250000B"}, {"codel", "1000p"}} {
		b.Run(c[0], func(b *testing.B) {
			d := must(disciplines.Load(c[0], nil))
			long := workload(d, 10*workloadPackets)
			events := append(long[:workloadPackets:workloadPackets], event.Drain)
			var input []byte
			for _, e := range events[:workloadPackets] {
				input = binary.NativeEndian.AppendUint64(binary.NativeEndian.AppendUint64(input, uint64(e.Tick*byteTime)), uint64(e.Length))
			}
			var model, plain, rival, tenfold timing
			for b.Loop() {
				model.run(b, goldenmodel.New(d.Program), events)
				plain.run(b, must(reference.Start(c[0], nil, d.Program.Depth, d.Program.Outcomes)), events)
				tenfold.run(b, goldenmodel.New(d.Program), long)
				cmd := exec.CommandContext(b.Context(), ns3, c[0], fmt.Sprint(byteTime), c[1])
				cmd.Stdin = bytes.NewReader(input)
				var once timing
				must(fmt.Sscan(string(must(cmd.Output())), &once.sent, &once.nanos))
				rival.note(once.nanos, once.sent)
			}
			// ns-3's FIFO counts the arriving packet, which lets more short ones in.
			if model.sent != plain.sent || math.Abs(float64(rival.sent)/float64(model.sent)-1) > 0.08 {
				b.Errorf("the model sends %d packets, the reference %d and ns-3 %d", model.sent, plain.sent, rival.sent)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(model.nanos/workloadPackets, "model-ns/packet")
			b.ReportMetric(plain.nanos/workloadPackets, "reference-ns/packet")
			b.ReportMetric(rival.nanos/workloadPackets, "ns3-ns/packet")
			b.ReportMetric(model.nanos/plain.nanos, "model/reference")
			b.ReportMetric(rival.nanos/model.nanos, "ns3/model")
			b.ReportMetric(tenfold.nanos/model.nanos, "tenfold/model")
			b.ReportMetric(float64(rival.sent)/float64(model.sent), "ns3-sent/model-sent")
		})
	}
}
