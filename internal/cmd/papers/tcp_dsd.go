package main

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/internal/base/chart"
)

func init() {
	register(experiment{name: "abe-tcp-equal", run: equalRoundTrips, slow: true, robust: []string{"green's longest wait"}})
	register(experiment{name: "abe-tcp-mixed", run: mixedRoundTrips, slow: true, robust: []string{"green's longest wait"}})
}

// The classes of Alternative Best Effort, and the colours of the palette that draw them.
const (
	greenClass, blueClass = 0, 1
	greenInk, blueInk     = 2, 0
)

// aboveOne judges a ratio that should exceed 1.
func aboveOne(ratio estimate) verdict { return ratio.above(estimate{1}) }

// gainOver is the goodput of some senders, over what they get in other runs.
func (runs tcpRuns) gainOver(other tcpRuns, part string) estimate {
	return runs.goodput(part).over(other.goodput(part))
}

// colourTable sets throughput against delay for each queue, under one mix of senders.
func (r *report) colourTable(heading string, s tcpSweep, mix string, queues []string) {
	lines := [][]string{{heading, "Green, Mbit/s", "Blue, Mbit/s", "Green's mean wait, ms", "Its 99th percentile", "Blue's mean wait", "Green's loss, %"}}
	for _, queue := range queues {
		x := s.at(mix, queue)
		lines = append(lines, cellsOf("%s|%.2f|%.2f|%.1f|%.0f|%.1f|%.1f", queue, x.goodput("green"), x.goodput("blue"),
			x.meanWait(greenClass), x.highWait(greenClass), x.meanWait(blueClass), x.loss(greenClass)))
	}
	r.table(lines...)
}

// equalRoundTrips is section 6.1 of the ABE thesis.
func equalRoundTrips(r *report) {
	const fixed, untested, atBack, pushedUp = "DSD, g = 1", "DSD, no virtual test", "Green at back", "Blue pushed up"
	counts := []string{"10", "30", "60"}
	queues := slices.Concat([]string{"FIFO", "Threshold", fixed, "DSD", untested, atBack, pushedUp}, modernRivals, []string{"DualPI2, green is L4S"})
	plan := tcpPlan{file: "abe-equal", ours: span{4, 55}, paper: span{5, 300}, warmup: 10}
	s := r.underTCP(plan, gridOf([]string{"30"}, queues), gridOf(counts, []string{"FIFO", "DSD"}))
	// So few flows take minutes to share the link.
	plan.ours.length = 300
	maps.Copy(s, r.underTCP(plan, gridOf([]string{"3"}, []string{"FIFO", fixed})))
	busy := func(queue string) tcpRuns { return s.at("30", queue) }
	greenOverBlue := func(queue string) estimate { return busy(queue).goodput("green").over(busy(queue).goodput("blue")) }

	r.add(greenOverBlue("FIFO").about(1, 1.2), "6.2, FIFO: green's goodput over blue's", "About 1", "%.2f", greenOverBlue("FIFO"))
	r.add(greenOverBlue("Threshold").atMost(0.05), "6.2, threshold queue: the same", "Near 0", "%.3f", greenOverBlue("Threshold"))
	light := s.at("3", fixed)
	gain := light.gainOver(s.at("3", "FIFO"), "blue")
	r.add(aboveOne(gain), "6.3, 3 + 3 flows, g = 1: blue's goodput over FIFO's", "Above 1", "%.2f", gain)
	r.add(light.loss(blueClass).about(0.13, 1.5), "6.3: blue's loss, %", "0.13", "%.2f", light.loss(blueClass))
	r.add(light.loss(greenClass).about(0.28, 1.5), "6.3: green's loss, %", "0.28", "%.2f", light.loss(greenClass))
	r.add(holds(light.longestWait(greenClass) <= 100), "6.4: green's longest wait, ms", "At most 100", "%.1f", light.longestWait(greenClass))
	r.add(aboveOne(greenOverBlue(fixed)), "6.5, g = 1: green's goodput over blue's", "Above 1", "%.2f", greenOverBlue(fixed))
	lead := estimate{1}.over(greenOverBlue("DSD"))
	r.add(aboveOne(lead), "6.6, with the loop: blue's goodput over green's", "Above 1; the aim is 1.1", "%.2f", lead)
	gain = busy("DSD").gainOver(busy(untested), "blue")
	r.add(aboveOne(gain), "6.7: blue's goodput with the virtual test, over without", "Above 1", "%.2f", gain)
	gain = busy(atBack).gainOver(busy("DSD"), "blue")
	r.add(gain.about(1, 1.1), "6.9: blue's goodput with green at back, over DSD's", "Only slightly above 1", "%.2f", gain)
	waits := each([]string{"DSD", atBack, pushedUp}, func(queue string) estimate { return busy(queue).meanWait(greenClass) })
	r.add(increasing(waits), "6.10: green's mean wait in DSD, at back, and with blue pushed up, ms", "Rising towards 100", "%s", list("%.0f", waits))
	for _, count := range counts {
		gain = s.at(count, "DSD").gainOver(s.at(count, "FIFO"), "blue")
		r.add(gain.atLeast(1), "6.11, "+count+" + "+count+" flows: blue's goodput over FIFO's", "At least 1", "%.2f", gain)
	}
	r.colourTable("30 + 30 flows", s, "30", queues)

	r.plot("Figures 6.2, 6.5 and 6.6", overSeconds, eachGoodput,
		busy("Threshold").overTime("threshold, blue", 6, "blue"), busy("Threshold").overTime("threshold, green", 7, "green"),
		busy(fixed).overTime("g = 1, blue", 5, "blue"), busy(fixed).overTime("g = 1, green", 4, "green"),
		busy("DSD").overTime("loop, blue", blueInk, "blue"), busy("DSD").overTime("loop, green", greenInk, "green"))
	var spreads []chart.Series
	for i, queue := range []string{"FIFO", fixed, "DSD", untested, atBack, pushedUp, "FQ-CoDel"} {
		spreads = append(spreads, busy(queue).waits(queue, i, greenClass))
	}
	r.plot("Figures 6.8 and 6.10", chart.Axis{Label: "Green's wait (ms)"}, partWithin, spreads...)
	byCount := func(name string, colour int, queue, part string) chart.Series {
		return curve(name, colour, numbersOf("%g", counts), each(counts, func(n string) estimate { return s.at(n, queue).average(part, goodputOf).times(1e3) }))
	}
	r.plot("Figure 6.11", chart.Axis{Label: "Flows of each colour"}, chart.Axis{Label: eachGoodput.Label, Log: true},
		byCount("FIFO", 6, "FIFO", "blue"), byCount("DSD, blue", blueInk, "DSD", "blue"), byCount("DSD, green", greenInk, "DSD", "green"))
}

// mixedRoundTrips is section 6.2 of the ABE thesis.
func mixedRoundTrips(r *report) {
	queues := slices.Concat([]string{"FIFO", "DSD", "DSD, gain 1"}, modernRivals)
	plan := tcpPlan{file: "abe-mixed", ours: span{4, 75}, paper: span{1, 300}, warmup: 15}
	s := r.underTCP(plan, gridOf([]string{"equal"}, queues), gridOf([]string{"unequal", "constant", "all"}, queues[:2]))
	gain := func(mix, part string) estimate { return s.at(mix, "DSD").gainOver(s.at(mix, "FIFO"), part) }
	blueGains := func(mix, figure, paper string, judge func(estimate) verdict) {
		nearer, farther := gain(mix, "near blue"), gain(mix, "far blue")
		r.add(all(judge(nearer), judge(farther)), figure+": near and far blue's goodput over FIFO's", paper, "%.2f, %.2f", nearer, farther)
	}
	fifo, dsd := s.at("equal", "FIFO"), s.at("equal", "DSD")
	blueGains("equal", "6.13", "Above 1", aboveOne)
	losses := func(what string, class int, before, after float64) {
		r.add(all(fifo.loss(class).about(before, 1.5), dsd.loss(class).about(after, 1.5)), what+" loss in FIFO and in DSD, %",
			list("%g", []float64{before, after}), "%.1f, %.1f", fifo.loss(class), dsd.loss(class))
	}
	losses("6.13: green's", greenClass, 3.3, 4.97)
	losses("6.13: blue's", blueClass, 3.2, 2.5)
	r.add(holds(dsd.longestWait(greenClass) <= 48), "6.14: green's longest wait, ms", "At most 48", "%.1f", dsd.longestWait(greenClass))
	blueGains("unequal", "6.15, unequal numbers", "At least 1", func(e estimate) verdict { return e.atLeast(1) })
	r.add(aboveOne(gain("constant", "blue")), "6.16, green is 1 Mbit/s: blue's goodput over FIFO's", "Slightly above 1", "%.3f", gain("constant", "blue"))
	r.add(estimate{1}.above(gain("constant", "constant")), "6.16: green's goodput over FIFO's", "Below 1", "%.3f", gain("constant", "constant"))
	r.add(noClaim, "6.17, all together: blue's, TFRC's and the constant rate's goodput over FIFO's", "–", "%.2f, %.2f, %.2f",
		gain("all", "blue"), gain("all", "green"), gain("all", "constant"))
	r.colourTable("5 flows of each kind", s, "equal", queues)
	r.plot("Figure 6.13", overSeconds, eachGoodput, dsd.overTime("DSD, near blue", blueInk, "near blue"), fifo.overTime("FIFO, near blue", 5, "near blue"),
		dsd.overTime("DSD, near green", greenInk, "near green"), fifo.overTime("FIFO, near green", 7, "near green"))
	r.plot("Figure 6.14", chart.Axis{Label: "Green's wait (ms)"}, partWithin, fifo.waits("FIFO", 0, greenClass), dsd.waits("DSD", 2, greenClass),
		s.at("equal", "FQ-CoDel").waits("FQ-CoDel", 6, greenClass), s.at("equal", "DualPI2").waits("DualPI2", 1, greenClass))
}
