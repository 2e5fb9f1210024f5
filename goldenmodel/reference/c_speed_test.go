//go:build linux

package reference_test

import (
	"math/rand/v2"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel/reference"
	"github.com/qdc/qdc/internal/target/crun"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
)

// BenchmarkC puts the emitted C beside the reference, on packets of 256 flows. Each is timed
// as it goes through events in memory and stores its decisions.
func BenchmarkC(b *testing.B) {
	testenv.Need(b, "c", "cc")
	for _, name := range []string{"fifo", "dsf", "codel", "fq_codel"} {
		b.Run(name, func(b *testing.B) {
			d := must(disciplines.Load(name, nil))
			events, random := workload(d, workloadPackets/2, workloadFlows), rand.New(rand.NewPCG(1, 1))
			for i := range events {
				events[i].Fields[ir.Flow] = random.Int64N(256)
			}
			var c, plain timing
			for b.Loop() {
				machine := must(crun.Target{}.Start(b.Context(), d.Program)).(*crun.Machine)
				var piped timing
				piped.run(b, machine, events)
				c.note(float64(machine.Busy), piped.sent)
				must(0, machine.Close())
				plain.run(b, must(reference.Start(name, nil, d.Program.Depth, d.Program.Outcomes)), events)
			}
			if c.sent != plain.sent {
				b.Errorf("the C sends %d packets, and the reference %d", c.sent, plain.sent)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(c.nanos/float64(len(events)), "c-ns/packet")
			b.ReportMetric(plain.nanos/float64(len(events)), "reference-ns/packet")
			b.ReportMetric(c.nanos/plain.nanos, "c/reference")
		})
	}
}
