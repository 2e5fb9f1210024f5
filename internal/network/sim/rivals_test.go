package sim_test

import (
	"slices"
	"testing"

	"github.com/qdc/qdc/internal/network/sim"
	"github.com/qdc/qdc/internal/testkit/p4test"
)

// rivals sets each of ns-3's queue discs like our discipline's defaults.
var rivals = []struct{ ours, theirs string }{
	{"fifo", "{name: ns3::FifoQueueDisc, set: {MaxSize: 250000B}}"},
	{"codel", "ns3::CoDelQueueDisc"},
	{"fq_codel", "ns3::FqCoDelQueueDisc"},
}

// duel runs both under two cubic and two reno flows, and returns the ratios of ours to theirs. Each is of sums
// over the seeds, but for the processor time, which is the median of the seeds' own ratios.
func duel(t testing.TB, ours, theirs string) (goodput, delay, seconds float64) {
	// One run of 10 seconds can differ by 15% in its delay.
	const duration, seeds = "20s", 5
	s, runs := simulator(t), read(t, `
duration: %s
rtt: 20ms
seeds: 1-%d
links: {rate: 20Mbit/s, discipline: $d}
flows: [{count: 2}, {count: 2, congestion: reno}]
sweep: {d: [%s, %s]}`, duration, seeds, ours, theirs)
	var goodputs, delays [2]float64
	var times []float64
	for seed := range seeds {
		var pair [2]*sim.Result
		for side := range pair {
			var err error
			pair[side], err = s.Run(t.Context(), runs[side*seeds+seed], func() {})
			p4test.Must(t, err)
			goodputs[side] += pair[side].Goodput
			delays[side] += pair[side].Links[0].MeanDelay
		}
		times = append(times, pair[0].Seconds/pair[1].Seconds)
	}
	slices.Sort(times)
	return goodputs[0] / goodputs[1], delays[0] / delays[1], times[seeds/2]
}

func TestOursAgreeWithTheirs(t *testing.T) {
	for _, r := range rivals {
		goodput, delay, _ := duel(t, r.ours, r.theirs)
		near(t, r.ours+"'s goodput over its rival's", goodput, 1, 0.03)
		near(t, r.ours+"'s delay over its rival's", delay, 1, 0.1)
	}
}

func BenchmarkRivals(b *testing.B) {
	for _, r := range rivals {
		b.Run(r.ours, func(b *testing.B) {
			for b.Loop() {
				goodput, delay, seconds := duel(b, r.ours, r.theirs)
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(goodput, "goodput/rival's")
				b.ReportMetric(delay, "delay/rival's")
				b.ReportMetric(seconds, "time/rival's")
			}
		})
	}
}
