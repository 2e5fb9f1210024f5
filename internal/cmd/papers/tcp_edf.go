package main

import (
	"slices"

	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/network/sim"
)

func init() {
	register(experiment{name: "abe-tcp-edf", run: twoBottlenecks, slow: true, robust: []string{"green's longest wait"}})
}

// twoBottlenecks is section 7.6 of the ABE thesis.
func twoBottlenecks(r *report) {
	queues := slices.Concat([]string{"Flat", "ABE/EDF"}, modernRivals)
	plan := tcpPlan{file: "abe-edf", ours: span{4, 80}, paper: span{4, 300}, warmup: 30}
	s := r.underTCP(plan, gridOf([]string{"equal"}, queues), gridOf([]string{"text", "caption"}, queues[:2]))
	gain := func(mix, part string) estimate { return s.at(mix, "ABE/EDF").gainOver(s.at(mix, "Flat"), part) }
	flatRuns, edf := s.at("equal", "Flat"), s.at("equal", "ABE/EDF")
	long := gain("equal", "long blue")
	short := gain("equal", "first blue").paired(gain("equal", "second blue"), func(a, b float64) float64 { return (a + b) / 2 })
	r.add(all(long.atLeast(1), short.atLeast(1)), "7.9: long and short blue's goodput over the flat network's", "At least 1", "%.2f, %.2f", long, short)
	r.add(long.above(short), "7.9: the long flows' gain, less the short flows'", "Above 0", "%.2f", long.minus(short))
	r.add(gain("equal", "green").atLeast(0.8), "7.9: green's goodput over the flat network's", "Not significantly below 1", "%.2f", gain("equal", "green"))
	r.add(holds(edf.longestWait(greenClass) <= 17.6), "7.10: green's longest wait at a link, ms", "At most 17.6", "%.1f", edf.longestWait(greenClass))
	for _, c := range []struct{ mix, lone, others string }{{"text", "second blue", "first blue"}, {"caption", "first blue", "second blue"}} {
		lone, others := gain(c.mix, c.lone), gain(c.mix, c.others)
		r.add(lone.above(others), "7.11, by its "+c.mix+": the gains of the lone blue and of the four", "The lone one's is greater", "%.2f, %.2f", lone, others)
	}
	r.colourTable("5 flows of each kind", s, "equal", queues)
	r.plot("Figure 7.9", overSeconds, eachGoodput,
		edf.overTime("short blue", blueInk, "first blue"), edf.overTime("short green", greenInk, "first green"), flatRuns.overTime("short, flat", 6, "first"),
		edf.overTime("long blue", 5, "long blue"), edf.overTime("long green", 7, "long green"), flatRuns.overTime("long, flat", -1, "long"))
	delays := func(name string, colour int, runs tcpRuns, part string) chart.Series {
		return percentileCurve(name, colour, runs.timelines(part, func(f sim.FlowTimeline) []float64 { return f.Delays[:min(len(f.Delays), 91)] }))
	}
	r.plot("Figure 7.10", chart.Axis{Label: "Green's delay, end to end (ms)", Tight: true}, partWithin,
		delays("short", greenInk, edf, "first green"), delays("short, flat", 6, flatRuns, "first green"),
		delays("long", 7, edf, "long green"), delays("long, flat", -1, flatRuns, "long green"))
}
