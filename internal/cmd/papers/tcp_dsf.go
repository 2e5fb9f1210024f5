package main

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/internal/network/sim"
)

func init() {
	register(experiment{name: "dsf-tcp-mix", run: trafficMix, slow: true, robust: []string{"longest wait"}})
	register(experiment{name: "dsf-tcp-shared", run: sharedQueue, slow: true})
}

// data is the goodput of all TCP in the traffic mix.
func (runs tcpRuns) data() estimate {
	return runs.goodput("near").paired(runs.goodput("far"), func(a, b float64) float64 { return a + b })
}

// unfairness is the goodput of the short round trips over that of the long.
func (runs tcpRuns) unfairness() estimate { return runs.goodput("near").over(runs.goodput("far")) }

// trafficMix is section VI-C of the DSF paper.
func trafficMix(r *report) {
	const regular, impatient = "Regular DSF", "Impatient DSF"
	small, large := []string{"FIFO 5 ms", "FIFO 20 ms"}, []string{"FIFO 100 ms", "FIFO 200 ms"}
	queues := slices.Concat(small, large, []string{regular, impatient})
	rates, paper := []string{"100", "200", "400"}, span{20, 60}
	s := r.underTCP(tcpPlan{file: "dsf-mix", ours: span{3, 12}, paper: paper, warmup: 4}, gridOf(rates[:1], slices.Concat(queues, modernRivals)))
	// The faster links take longest, so the usual run has only one small and one large FIFO there.
	fewer := slices.Concat(small[1:], large[1:], queues[4:])
	if r.effort == full {
		fewer = queues
	}
	maps.Copy(s, r.underTCP(tcpPlan{file: "dsf-mix", ours: span{3, 8}, paper: paper, warmup: 4}, gridOf(rates[1:], fewer)))
	ran := func(rate string, queues []string) []string {
		return slices.DeleteFunc(slices.Clone(queues), func(queue string) bool { return s[pointOf(rate, queue)] == nil })
	}

	// compare judges a figure of one queue, over that of each of some others.
	compare := func(what, claim, rate, queue string, others []string, figure func(tcpRuns) estimate, judge func(estimate) verdict) *row {
		ratios := each(ran(rate, others), func(other string) estimate { return figure(s.at(rate, queue)).over(figure(s.at(rate, other))) })
		return r.add(everyOne(ratios, judge), rate+" Mbit/s: "+what, claim, "%s", list("%.2f", ratios))
	}
	within := func(factor float64) func(estimate) verdict {
		return func(e estimate) verdict { return e.about(1, factor) }
	}
	belowOne := func(e estimate) verdict { return estimate{1}.above(e) }
	for _, rate := range rates {
		leads := each(ran(rate, queues), func(queue string) estimate { return s.at(rate, queue).unfairness() })
		least := slices.MinFunc(leads, func(a, b estimate) int { return int(1e3 * (a.mean() - b.mean())) })
		r.add(everyOne(leads, aboveOne), rate+" Mbit/s: unfairness, the least of any queue", "Above 1", "%.1f", least)
		compare("regular DSF's goodput over the large FIFOs'", "About 1", rate, regular, large, tcpRuns.data, within(1.1))
		compare("its unfairness over theirs", "About 1", rate, regular, large, tcpRuns.unfairness, within(1.5))
		busy := s.at(rate, small[1]).throughput().times(100 / numbersOf("%g", []string{rate})[0])
		compare("its goodput over the small FIFOs'", "Above 1", rate, regular, small, tcpRuns.data, aboveOne).explained(busy.atLeast(97),
			"Under our senders the 20 ms FIFO already keeps the link over 97%% busy, so a longer queue has nothing to gain. Why it does worse is unknown.")
		compare("its unfairness over the small FIFOs'", "Below 1", rate, regular, small, tcpRuns.unfairness, belowOne)
		switch rate {
		case "100":
			compare("impatient DSF's unfairness over regular DSF's", "Below 1", rate, impatient, []string{regular}, tcpRuns.unfairness, belowOne)
			compare("impatient DSF's goodput over regular DSF's", "Below 1", rate, impatient, []string{regular}, tcpRuns.data, belowOne)
		case "200":
			compare("impatient DSF's unfairness over the 200 ms FIFO's and regular DSF's", "The best of all", rate, impatient, []string{large[1], regular}, tcpRuns.unfairness, belowOne)
		default:
			compare("impatient DSF's unfairness over regular DSF's", "Slightly above 1", rate, impatient, []string{regular}, tcpRuns.unfairness, aboveOne)
			compare("impatient DSF's unfairness over the small FIFOs'", "Below 1", rate, impatient, small, tcpRuns.unfairness, belowOne)
		}
	}
	longest := slices.Max(column(gridOf(rates, queues[4:]), func(point string) float64 { return s.at(point).longestWait(0) }))
	r.add(holds(longest < 5), "Voice's longest wait under DSF, ms", "Below 5", "%.3f", longest)

	lines := [][]string{{"At 100 Mbit/s", "TCP, Mbit/s", "Unfairness", "5 ms class: 99th percentile of wait, ms", "Its loss, %"}}
	for _, queue := range slices.Concat(queues, modernRivals) {
		x := s.at("100", queue)
		lines = append(lines, cellsOf("%s|%.1f|%.1f|%.1f|%.2f", queue, x.data(), x.unfairness(), x.highWait(0), x.loss(0)))
	}
	r.table(lines...)
	for _, part := range []string{"near", "far"} {
		var bars []chart.Series
		for i, queue := range fewer {
			bars = append(bars, chart.Series{Name: queue, Style: chart.Bars, Colour: i,
				Y: column(rates, func(rate string) float64 { return s.at(rate, queue).goodput(part).mean() })})
		}
		r.plot("Figure 10b, round trips of "+map[string]string{"near": "20 ms", "far": "200 ms"}[part], chart.Axis{Label: "Link (Mbit/s)", Names: rates}, chart.Axis{Label: "TCP's goodput (Mbit/s)"}, bars...)
	}
}

// download is the mean over the finished downloads of each one's own goodput, in Mbit/s.
func (runs tcpRuns) download() estimate {
	return measure(runs, func(run *sim.Result) float64 {
		return measure(completionsOf(run), func(c sim.Completion) float64 { return 8e-3 * float64(c.Bytes) / c.Time }).mean()
	})
}

// sharedQueue is Appendix B of the DSF paper.
func sharedQueue(r *report) {
	fifos := []string{"FIFO 1 ms", "FIFO 20 ms", "FIFO 50 ms", "FIFO 70 ms", "FIFO 100 ms", "FIFO 200 ms", "FIFO 750 ms"}
	codels, others := []string{"CoDel 1 µs", "CoDel 10 ms", "CoDel 100 ms", "CoDel 500 ms"}, append([]string{"DSF"}, modernRivals...)
	queues := slices.Concat(fifos, codels, others)
	plan := tcpPlan{file: "dsf-shared", ours: span{3, 12}, paper: span{20, 60}, warmup: 2}
	s := r.underTCP(plan, queues)
	plan.edit = func(s *scenario.Scenario) { s.Flows[0].Stack.SACK = false }
	plain := r.underTCP(plan, []string{"FIFO 20 ms", "FIFO 70 ms", "FIFO 200 ms"})
	callDelay := func(queue string) estimate {
		return s.at(queue).average("call", func(f sim.Flow) float64 { return f.HighDelay })
	}
	bestOf := func(queues []string) string {
		return slices.MaxFunc(queues, func(a, b string) int { return int(1e6 * (s.at(a).download().mean() - s.at(b).download().mean())) })
	}
	best := bestOf(fifos)
	cost := func(queue string) estimate {
		return estimate{1}.minus(s.at(queue).download().over(s.at(best).download())).times(100)
	}
	r.add(s.at(best).download().about(3, 1.5), "12a: the best FIFO's goodput for each download, Mbit/s", "About 3", "%.2f", s.at(best).download())
	r.add(holds(s.at(best).longestWait(0)+30 > 200), "12a: the call's longest delay there, ms", "Above 200", "%.0f, with %s", s.at(best).longestWait(0)+30, strings.TrimPrefix(best, "FIFO ")+" of buffer")
	r.add(cost("FIFO 70 ms").about(12, 1.5), "12a: the cost of a delay of 100 ms, %", "12", "%.0f", cost("FIFO 70 ms"))
	r.add(cost("FIFO 20 ms").about(32, 1.5), "12a: the cost of a delay of 50 ms, %", "Over 32", "%.0f", cost("FIFO 20 ms"))
	r.add(all(cost("FIFO 100 ms").about(12, 1.5), cost("FIFO 50 ms").about(32, 1.5)), "12a: both, if the delay is the wait alone", "12, 32", "%.0f, %.0f", cost("FIFO 100 ms"), cost("FIFO 50 ms"))
	plainCost := func(queue string) estimate {
		return estimate{1}.minus(plain.at(queue).download().over(plain.at("FIFO 200 ms").download())).times(100)
	}
	r.add(plain.at("FIFO 200 ms").download().about(3, 1.5), "12a, without SACK: the 200 ms FIFO's goodput for each download", "About 3", "%.2f", plain.at("FIFO 200 ms").download())
	r.add(all(plainCost("FIFO 70 ms").about(12, 1.5), plainCost("FIFO 20 ms").about(32, 1.5)), "12a, without SACK: the costs of 100 and 50 ms against that, %", "12, 32",
		"%.0f, %.0f", plainCost("FIFO 70 ms"), plainCost("FIFO 20 ms"))
	bounded := func(what string, paper float64, delay func(string) float64) {
		meeting := slices.DeleteFunc(slices.Clone(codels), func(queue string) bool { return delay(queue) > 50 })
		if len(meeting) == 0 {
			r.add(unclear, what, list("About %g", []float64{paper}), "None of ours meets it")
			return
		}
		r.add(cost(bestOf(meeting)).about(paper, 1.5), what, list("About %g", []float64{paper}), "%.0f, with %s", cost(bestOf(meeting)), bestOf(meeting))
	}
	bounded("12b: CoDel's cost of a 99th percentile of 50 ms, %", 20, func(queue string) float64 { return callDelay(queue).mean() })
	bounded("12b: CoDel's cost of a longest delay of 50 ms, %", 36, func(queue string) float64 { return s.at(queue).longestWait(0) + 30 })

	lines := [][]string{{"Queue", "Each download, Mbit/s", "All, Mbit/s", "The call's 99th percentile, ms", "Its loss, %"}}
	for _, queue := range slices.Concat([]string{"FIFO 20 ms", "FIFO 200 ms", "CoDel 100 ms"}, others) {
		x := s.at(queue)
		lines = append(lines, cellsOf("%s|%.2f|%.1f|%.0f|%.1f", queue, x.download(), x.goodput("downloads"), callDelay(queue), x.loss(0)))
	}
	r.table(lines...)
	tradeOff := func(name string, colour int, queues ...string) chart.Series {
		return curve(name, colour, column(queues, func(queue string) float64 { return math.Round(callDelay(queue).mean()) }),
			each(queues, func(queue string) estimate { return s.at(queue).download() }))
	}
	series := []chart.Series{tradeOff("FIFO, by buffer", 0, fifos...), tradeOff("CoDel, by interval", 1, codels...)}
	for _, queue := range others {
		series = append(series, tradeOff(queue, len(series), queue))
	}
	r.plot("Figure 12", chart.Axis{Label: "The call's 99th percentile of delay (ms)"}, chart.Axis{Label: "Each download (Mbit/s)"}, series...)
}
