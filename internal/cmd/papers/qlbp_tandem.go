package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/multihop"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "qlbp-tandem", run: tandemQueues, robust: []string{"The slope", "Three `fifo`s"}})
}

// tandem is the network of the QLBP thesis's section 2.5.
var tandem = analytic.Tandem{1, 0.81, 0.75}

// drawBursts draws so many bursts. Their slopes are by the mean gap, as if it were a scale parameter.
func drawBursts(n int, size, gap distuv.Rander, meanGap float64) []analytic.Burst {
	bursts := make([]analytic.Burst, n)
	for i := range bursts {
		x, y := size.Rand(), gap.Rand()
		bursts[i] = analytic.Burst{Size: x, Gap: y, SizeSlope: x / meanGap, GapSlope: y / meanGap}
	}
	return bursts
}

func exponentialBursts(n int, theta float64, source rand.Source) []analytic.Burst {
	return drawBursts(n, distuv.Exponential{Rate: 1.5 / theta, Src: source}, distuv.Exponential{Rate: 1 / theta, Src: source}, theta)
}

func meanLengths(bursts []analytic.Burst) []float64 {
	return column(tandem.Perturb(bursts), func(q analytic.Occupancy) float64 { return q.Mean })
}

// lengthsAndDeferred gives each queue's mean length, and then what is left of it if half of each burst
// comes in the middle of the next gap.
func lengthsAndDeferred(bursts []analytic.Burst) []float64 {
	halves := make([]analytic.Burst, 0, 2*len(bursts))
	for _, b := range bursts {
		half := analytic.Burst{Size: b.Size / 2, Gap: b.Gap / 2}
		halves = append(halves, half, half)
	}
	whole := meanLengths(bursts)
	return append(whole, estimate(meanLengths(halves)).over(whole)...)
}

// inPackets sends the bursts through real FIFOs, and gives each one's mean length over the fluid model's.
func inPackets(bursts []analytic.Burst) []float64 {
	const perUnit = 10 // packets
	var packets []trace.Packet
	var now float64
	for i := range bursts {
		count := int(bursts[i].Size*perUnit + 0.5)
		packets = append(packets, slices.Repeat([]trace.Packet{{Time: int64(now * perUnit * length), Length: length}}, count)...)
		// The last gap lets all the queues drain, as the real ones do.
		if bursts[i].Size = float64(count) / perUnit; i == len(bursts)-1 {
			bursts[i].Gap = 1e6
		}
		now += bursts[i].Gap
	}
	hops := each(tandem, func(rate float64) multihop.Hop {
		return multihop.Hop{Discipline: load("fifo rate=%.0fbit/s buffer=50MB depth=50001", rate*8e9)}
	})
	lengths := column(must(multihop.Run(context.Background(), trace.FromSlice(packets), hops, nil)).Hops, func(h *multihop.HopResult) float64 {
		// By Little's law.
		return h.Through.Total().MeanDelay * float64(len(packets)) / (now * perUnit * length) / perUnit
	})
	return estimate(lengths).over(meanLengths(bursts))
}

// tandemQueues is chapter 2 of the QLBP thesis.
func tandemQueues(r *report) {
	// A busy period of the first queue has three bursts on average.
	runs, bursts := r.plan("bursts", span{20, 100_000}, span{30, 300_000})
	steps, n := column(seeds(10), func(i uint64) float64 { return float64(i) }), int(bursts)
	thetas, gaps := estimate(steps).times(1.5), column(steps, func(i float64) float64 { return (1.5 + 8.3 + 0.3*i) / 3 })
	exponential := figures(thetas, runs, func(theta float64, seed uint64) []float64 {
		return lengthsAndDeferred(exponentialBursts(n, theta, rand.NewPCG(seed, uint64(theta))))
	})
	// These share their random numbers, so that a slight bend shows.
	triangular := figures(steps, runs, func(i float64, seed uint64) []float64 {
		source := rand.NewPCG(seed, 0)
		return lengthsAndDeferred(drawBursts(n, distuv.NewTriangle(0, 2.2+0.2*i, 1, source), distuv.NewTriangle(0, 8.3+0.3*i, 1.5, source), 1))
	})
	last, exact := exponential[9], tandem.Exponential(10, 15)
	r.add(last[2].about(33.609, 1.1), "Exponential: the third queue at θ = 15", "33.609 ± 0.606", "%.2f; exactly, %.2f", last[2], exact[2])
	perTheta := []estimate{exponential[0][2].times(1 / thetas[0]), exponential[4][2].times(1 / thetas[4]), last[2].times(1 / thetas[9])}
	r.add(everyOne(perTheta, func(e estimate) verdict { return e.about(exact[2]/15, 1.1) }), "Its length over θ, at 1.5, 7.5 and 15", "Constant", "%s", list("%.2f", perTheta))
	slopes := transpose(parallel(runs, func(seed uint64) []float64 {
		at := func(theta float64) []analytic.Burst { return exponentialBursts(n, theta, rand.NewPCG(seed, 0)) }
		estimated := column(tandem.Perturb(at(15)), func(q analytic.Occupancy) float64 { return q.Slope })
		return estimate(estimated).over(estimate(meanLengths(at(15.01))).minus(meanLengths(at(15))).times(100))
	}))
	one := func(factor float64) func(estimate) verdict {
		return func(e estimate) verdict { return e.about(1, factor) }
	}
	r.add(everyOne(slopes, one(1.001)), "The slope by perturbation analysis, over that between two runs", "1", "%s", list("%.4f", slopes))
	queued := transpose(parallel(runs, func(seed uint64) []float64 { return inPackets(exponentialBursts(1000, 15, rand.NewPCG(seed, 0))) }))
	r.add(everyOne(queued, one(1.05)), "Three `fifo`s in series: their lengths over the fluid model's", "1", "%s", list("%.3f", queued))
	r.add(triangular[8][0].about(0.508, 1.02), "Triangular: the first queue at θ = 4.17", "0.508 ± 0.001", "%.3f", triangular[8][0])
	early, late := triangular[4][0].minus(triangular[0][0]), triangular[9][0].minus(triangular[5][0])
	r.add(late.above(early), "Its rise over the first four steps, and over the last four", "Not straight", "%.4f, %.4f", early, late)
	halved := []estimate{exponential[4][0].over(last[0]), exponential[4][1].over(last[1]), exponential[4][2].over(last[2])}
	scaled := r.add(everywhere(halved, []float64{0.5, 0.5, 0.5}, by(1.5)), "Exponential: each queue at θ = 7.5 over that at 15", "0.5", "%s", list("%.3f", halved))
	for i, results := range [][][]estimate{exponential, triangular} {
		name, x := []string{"Exponential", "Triangular"}[i], [][]float64{thetas, gaps}[i]
		r.add(everywhere(results[9][3:], []float64{0.5, 0.5, 0.5}, by(1.5)), name+": what deferring leaves of each queue, at the last θ", "About 0.5", "%s", list("%.3f", results[9][3:])).
			explained(scaled.verdict, "The two halves of a burst are alike, and so are the two gaps, so the work varies as much as before over any longer time. "+
				"Bursts of half the size and twice the rate that are drawn independently do halve the queues, as their row shows.")
		var curves []chart.Series
		for m := range tandem {
			paced := chart.Series{Name: "deferred", Style: chart.Dashed, Colour: m, X: x, Y: column(results, func(p []estimate) float64 { return p[m].mean() * p[3+m].mean() })}
			curves = append(curves, curve(fmt.Sprint("queue ", m+1), m, x, nth(results, m)), paced)
		}
		r.plot(fmt.Sprintf("Figures 2.%d and 2.%d", 5+i, 7+i), chart.Axis{Label: "Mean gap θ", Tight: true}, chart.Axis{Label: "Mean length"}, curves...)
	}
}
