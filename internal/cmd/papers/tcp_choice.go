package main

import (
	"slices"

	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/network/sim"
)

func init() {
	register(experiment{name: "abe-tcp-choice", run: colourChoice, slow: true, robust: []string{"mean wait"}})
}

// timely is the goodput of the source's packets that arrive within a deadline, in kbit/s.
func (runs tcpRuns) timely(deadline float64) estimate {
	return measure(runs, func(run *sim.Result) float64 {
		source := sendersOf(run, "source")[0]
		within, _ := slices.BinarySearch(run.Timeline.Flows[source].Delays, deadline)
		return 10 * run.Flows[source].Goodput * float64(max(within-1, 0))
	})
}

// colourChoice is Figures 2.2 and 2.3 of the ABE thesis.
func colourChoice(r *report) {
	counts, choices := []string{"3", "10", "30"}, slices.Concat([]string{"Green", "Blue"}, modernRivals)
	plan := tcpPlan{file: "abe-choice", ours: span{5, 75}, warmup: 15}
	s := r.underTCP(plan, gridOf(counts, choices[:2]), gridOf([]string{"10"}, choices))
	rates := func(choice string) []estimate {
		return each(counts, func(n string) estimate { return s.at(n, choice).goodput("source").times(1e3) })
	}
	asGreen, asBlue := rates("Green"), rates("Blue")
	for i, n := range counts {
		r.add(asBlue[i].above(asGreen[i]), "2.2, "+n+" rivals: the source's kbit/s as green and as blue", "Blue gets more", "%.0f, %.0f", asGreen[i], asBlue[i])
	}
	green, blue := s.at("10", "Green"), s.at("10", "Blue")
	r.add(blue.meanWait(blueClass).above(green.meanWait(greenClass)), "2.2, 10 rivals: the mean wait as green and as blue, ms", "Green waits less", "%.0f, %.0f",
		green.meanWait(greenClass), blue.meanWait(blueClass))
	const tight, loose = 100, 200
	r.add(green.timely(tight).above(blue.timely(tight)), "2.3: kbit/s that arrive within 100 ms, as green and as blue", "Green wins", "%.0f, %.0f", green.timely(tight), blue.timely(tight))
	r.add(blue.timely(loose).above(green.timely(loose)), "2.3: the same within 200 ms", "Blue wins", "%.0f, %.0f", green.timely(loose), blue.timely(loose))
	r.plot("Figure 2.2", chart.Axis{Label: "Blue rivals"}, chart.Axis{Label: "The source's goodput (kbit/s)", Log: true},
		curve("Green", greenInk, numbersOf("%g", counts), asGreen), curve("Blue", blueInk, numbersOf("%g", counts), asBlue))
	deadlines := []float64{50, 55, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 175}
	var series []chart.Series
	for i, choice := range choices {
		series = append(series, curve(choice, []int{greenInk, blueInk, 6, 1}[i], deadlines, each(deadlines, s.at("10", choice).timely)))
	}
	r.plot("Figure 2.3", chart.Axis{Label: "Deadline (ms)", Tight: true}, chart.Axis{Label: "Goodput in time (kbit/s)"}, series...)
}
