package main

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/network/sim"
)

func init() {
	register(experiment{name: "qlbp-tcp-utilisation", run: pacedUtilisation, slow: true})
	register(experiment{name: "qlbp-tcp-one-flow", run: onePacedFlow, slow: true, robust: []string{"constant rates"}})
}

var coreBuffer = chart.Axis{Label: "The core's buffer (packets)"}

// fullWindowRate is that of 32 packets in each of a flow's round trips, in Mbit/s.
func fullWindowRate(f sim.Flow) float64 { return 32 * 8 / f.RoundTrip }

// coreLoss is that of the last link, in percent.
func (runs tcpRuns) coreLoss() estimate {
	return measure(runs, func(run *sim.Result) float64 { return 100 * run.Links[len(run.Links)-1].Loss })
}

// pacedUtilisation is sections 3.5.5 and 3.5.6 of the QLBP thesis.
func pacedUtilisation(r *report) {
	buffers, pacings := []string{"5kB", "20kB", "40kB", "100kB"}, []string{"None", "Paced TCP", "Qmax 10", "Qmax 40", "Qmax 80", "Qmax 160"}
	plan := tcpPlan{file: "qlbp-utilisation", ours: span{3, 10}, paper: span{1, 1000}, warmup: 4}
	s := r.underTCP(plan, gridOf(buffers, pacings))
	// The links run at 100 Mbit/s, so a throughput is a percentage.
	used := func(buffer, pacing string) estimate { return s.at(buffer, pacing).throughput() }
	gain := used("5kB", "Qmax 10").over(used("5kB", "None"))
	r.add(gain.about(2, 1.25), "3.21, buffer 5: utilisation with Qmax 10, over none", "Nearly 2", "%.2f", gain)
	lead := func(pacing string, buffers []string, paper string) {
		leads := each(buffers, func(buffer string) estimate { return used(buffer, pacing).minus(used(buffer, "Paced TCP")) })
		r.add(everyOne(leads, func(e estimate) verdict { return e.above(estimate{0}) }),
			fmt.Sprintf("3.21, buffers %s: %s less paced TCP, points", list("%g", numbersOf("%gkB", buffers)), pacing), paper, "%s", list("%+.1f", leads)).
			because("The pacers' own delay lengthens the round trip, and the windows are capped. At a buffer of 100, %s loses %.3f%% of its packets and "+
				"uses %.1f%% of the link, where 40 full windows in its round trips would use %.1f%%. At 40 it loses %.3f%%.", pacing, s.at("100kB", pacing).coreLoss().mean(),
				used("100kB", pacing).mean(), s.at("100kB", pacing).average("", fullWindowRate).times(40).mean(), s.at("40kB", pacing).coreLoss().mean())
	}
	lead("Qmax 80", buffers[2:], "Above 0")
	lead("Qmax 160", buffers, "Above 0")

	// Table 3.3 names no buffer, so this takes the one whose unpaced utilisation is nearest to the table's.
	const unpaced = 47.57
	buffer := slices.MinFunc(buffers, func(a, b string) int {
		return int(1e3 * (math.Abs(used(a, "None").mean()-unpaced) - math.Abs(used(b, "None").mean()-unpaced)))
	})
	r.add(noClaim, "Table 3.3: the buffer that we took, packets", "Not given", "%g", numbersOf("%gkB", []string{buffer})[0])
	var tails []estimate
	var spreads []chart.Series
	for i, row := range []struct {
		pacing      string
		used, delay float64
	}{{"None", unpaced, 56.9}, {"Qmax 40", 76.33, 51.9}, {"Qmax 160", 98.48, 60.8}} {
		runs := s.at(buffer, row.pacing)
		delay := runs.average("", func(f sim.Flow) float64 { return f.MeanDelay })
		r.add(all(runs.throughput().about(row.used, 1.25), delay.about(row.delay, 1.25)), "Table 3.3, "+row.pacing+": utilisation, %, and mean delay, ms",
			fmt.Sprint(row.used, ", ", row.delay), "%.1f, %.1f", runs.throughput(), delay)
		tails = append(tails, runs.average("", func(f sim.Flow) float64 { return f.MaxDelay }))
		spreads = append(spreads, percentileCurve(row.pacing, []int{0, 3, 5}[i], runs.timelines("", func(f sim.FlowTimeline) []float64 { return f.Delays })))
	}
	r.add(decreasing(tails), "3.22: a flow's longest delay with none, Qmax 40 and 160, ms", "Falling", "%s", list("%.0f", tails))
	var series []chart.Series
	for i, pacing := range pacings {
		series = append(series, curve(pacing, i, numbersOf("%gkB", buffers), each(buffers, func(buffer string) estimate { return used(buffer, pacing) })))
	}
	r.plot("Figure 3.21", coreBuffer, chart.Axis{Label: "Utilisation (%)"}, series...)
	r.plot("Figure 3.22", chart.Axis{Label: "Delay, with repeats (ms)", Tight: true}, partWithin, spreads...)
}

// burstiness is the coefficient of variation of the one flow's goodput, over the steps after the warm-up.
func (runs tcpRuns) burstiness() estimate {
	return measure(runs, func(run *sim.Result) float64 {
		first, _ := slices.BinarySearch(run.Timeline.Times, run.Warmup)
		mean, deviation := stat.MeanStdDev(run.Timeline.Flows[0].Goodput[first+1:], nil)
		return deviation / mean
	})
}

// onePacedFlow is sections 3.5.1 and 3.5.2 of the QLBP thesis.
func onePacedFlow(r *report) {
	const wide, narrow = "10Mbit/s", "1Mbit/s"
	pacers, windows, constants := []string{"0", "1", "2", "3"}, []string{"Window 16", "Window 32", "Window 48"}, []string{"0.2 Mbit/s", "3 Mbit/s"}
	s := r.underTCP(tcpPlan{file: "qlbp-one-flow", ours: span{3, 2}},
		gridOf([]string{wide}, windows, pacers), gridOf([]string{narrow}, windows[:1], pacers), gridOf([]string{wide}, constants, pacers[:2]))
	lines := [][]string{{"Variation of the goodput in 10 ms", "No pacer", "1", "2", "3"}}
	var smoother, even []verdict
	var least []estimate
	for _, point := range append(gridOf([]string{wide}, windows), pointOf(narrow, windows[0])) {
		variation := each(pacers, func(n string) estimate { return s.at(point, n).burstiness() })
		lines = append(lines, append([]string{point}, each(variation, func(e estimate) string { return fmt.Sprintf("%.2f", e) })...))
		if len(least) < len(windows) {
			smoother, even = append(smoother, variation[0].above(variation[1])), append(even, variation[3].within(0, 0.3))
			least = append(least, variation[3])
		}
	}
	r.add(all(smoother...), "3.9 and 3.10, at 10 Mbit/s: one pacer spreads a window's burst", "Yes", "See below")
	r.add(all(even...), "3.14: the variation after three pacers, for the three windows", "Nearly a constant rate", "%s", list("%.2f", least)).
		explained(all(decreasing(least), even[2]), "It depends on the window, which the thesis doesn't give. A pacer sends a lone packet at 3.2 Mbit/s, so it can spread only "+
			"40 packets or more over the whole round trip, and the window of 48 comes out nearly even.")
	kept := each(constants, func(rate string) estimate { return s.at(wide, rate, "1").gainOver(s.at(wide, rate, "0"), "") })
	r.add(all(kept[0].about(1, 1.05), kept[1].about(1, 1.05)), "3.11 and 3.12: constant rates of 0.2 and 3 Mbit/s, paced over unpaced", "1", "%s", list("%.3f", kept))
	r.table(lines...)
	var series []chart.Series
	for i, n := range pacers {
		line, timeline, bytes := chart.Series{Name: n + " pacers", Colour: i}, s.at(wide, "Window 32", n)[0].Timeline, 0.0
		for step := len(timeline.Times) * 4 / 5; step < len(timeline.Times); step++ {
			bytes += timeline.Flows[0].Goodput[step] * timeline.Times[0] * 1e6 / 8
			line.Add(timeline.Times[step], bytes/1e3)
		}
		series = append(series, line)
	}
	r.plot("Figure 3.14, with a window of 32", chart.Axis{Label: overSeconds.Label, Tight: true}, chart.Axis{Label: "Received (kB)"}, series...)
}
