//go:build linux

package reference_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/goldenmodel/reference"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
	"github.com/qdc/qdc/verify"
)

const (
	workloadPackets = 1_000_000
	workloadFlows   = 100
	byteTime        = 80 // nanoseconds, at the default rate
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// workload is Poisson traffic of mixed lengths at load 1.1, shared equally by d's classes and by
// so many flows. If d reads a rank, it is uniform.
func workload(d *lang.Discipline, packets int64, flows int) []event.Event {
	classes := max(d.Program.Classes, 1)
	sources := traffic.Split(traffic.Source{Pattern: traffic.Poisson, Rate: 1.1 * float64(d.Rate), Lengths: traffic.IMIX()}, classes)
	for class := range sources {
		sources[class].Class = class
	}
	events, random := eventsOf(d, traffic.Config{Seed: 1, Packets: packets, Sources: sources}), rand.New(rand.NewPCG(1, 1))
	for i := range packets {
		events[i].Fields[ir.Flow], events[i].Fields[ir.FirstOwn] = int64(random.IntN(flows)), int64(random.Uint32())
	}
	return events
}

func eventsOf(d *lang.Discipline, config traffic.Config) []event.Event {
	events := make([]event.Event, 0, config.Packets+1)
	must(0, trace.Each(must(traffic.New(config)), func(p trace.Packet) error {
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
			events := workload(d, workloadPackets/5, workloadFlows)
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
	simulator := buildNS3(b)
	for _, name := range []string{"fifo", "codel", "fq_codel"} {
		b.Run(name, func(b *testing.B) {
			d := must(disciplines.Load(name, nil))
			long := workload(d, 10*workloadPackets, workloadFlows)
			events := append(long[:workloadPackets:workloadPackets], event.Drain)
			var model, plain, rival, tenfold timing
			for b.Loop() {
				model.run(b, goldenmodel.New(d.Program), events)
				plain.run(b, must(reference.Start(name, nil, d.Program.Depth, d.Program.Outcomes)), events)
				tenfold.run(b, goldenmodel.New(d.Program), long)
				got, nanos := simulator.run(b, name, events)
				rival.note(nanos, int(got.sent))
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

// BenchmarkFlows times the model with 64 and with 65,536 buckets, and a busy flow in each.
func BenchmarkFlows(b *testing.B) {
	for _, name := range []string{"fq_codel", "drr", "stfq"} {
		b.Run(name, func(b *testing.B) {
			var times [2]timing
			for b.Loop() {
				for i, flows := range []int{64, 65536} {
					d := must(disciplines.Load(name, []lang.Setting{{Name: "flows", Value: fmt.Sprint(flows)}}))
					times[i].run(b, goldenmodel.New(d.Program), workload(d, workloadPackets, flows))
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[0].nanos/workloadPackets, "few-ns/packet")
			b.ReportMetric(times[1].nanos/workloadPackets, "many-ns/packet")
			b.ReportMetric(times[1].nanos/times[0].nanos, "many/few")
		})
	}
}
