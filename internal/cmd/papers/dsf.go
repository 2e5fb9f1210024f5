package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/base/histogram"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "dsf-classes", run: fourClasses, robust: []string{"each class's longest wait"}})
	register(experiment{name: "dsf-interference", run: slowClass, robust: []string{"`dsf`: TI² with a 1% class"}})
	register(experiment{name: "dsf-voice", run: voice, robust: []string{"Voice: the longest wait"}})
	register(experiment{name: "dsf-ten", run: tenClasses, robust: []string{"Pareto: targets met"}})
}

// dsfRate is the link of the DSF paper's section VI, and the library's default.
const dsfRate = 100e6

var windowWidths = []time.Duration{time.Second, 2 * time.Second, 4 * time.Second}

// classRun is what one scheduler did with four classes.
type classRun struct {
	*trace.Summary
	ti2      [][]float64 // for each of windowWidths, that of every window, in rising order
	delays   [4]histogram.Histogram
	episodes []float64 // the packets that each service dropped as late, if any
}

func runClasses(name string, packets arrivals, seconds float64) *classRun {
	run, w, lastLate := new(classRun), newWindows(seconds), int64(-1)
	run.Summary = simulate(load("%s", name), packets, func(p trace.Record) {
		switch w.see(p); {
		case p.Verdict == trace.Sent:
			run.delays[p.Class].Add(p.Time - p.Arrival)
		case p.Reason == "late" && p.Time == lastLate:
			run.episodes[len(run.episodes)-1]++
		case p.Reason == "late":
			run.episodes, lastLate = append(run.episodes, 1), p.Time
		}
	})
	for _, width := range windowWidths {
		run.ti2 = append(run.ti2, slices.Sorted(slices.Values(w.slide(width, 4, analytic.Interference))))
	}
	return run
}

// swing is how far apart two flows' shares would lie, in percent, to have the worst second's TI².
func (c *classRun) swing() float64 {
	worst := slices.Max(c.ti2[0])
	return 200 * math.Sqrt(worst/(1-worst))
}

// longestWait is that of a class in any run, in milliseconds.
func longestWait(runs []*trace.Summary, class int) float64 {
	return slices.Max(column(runs, func(s *trace.Summary) float64 { return float64(s.Class(class).MaxDelay) / 1e6 }))
}

// distribution draws the part of some values that is within each.
func distribution(name string, colour int, quantile func(float64) float64) chart.Series {
	series := chart.Series{Name: name, Colour: colour}
	for share := 2.0; share <= 100; share += 2 {
		series.Add(quantile(share/100), share)
	}
	return series
}

// fourClasses is section VI-A of the DSF paper, and its Figures 6 and 11.
func fourClasses(r *report) {
	runs, seconds := r.plan("s", span{4, 60}, span{1, 600})
	seconds = max(seconds, 5) // for the widest window
	names, bursts := []string{"dsf", "fifo", "priority"}, []float64{1, 10, 100}
	results := each(names, func(name string) [][]*classRun {
		return sweep(bursts, runs, func(ms float64, seed uint64) *classRun {
			source := fmt.Sprintf("pareto,load=0.25,count=32,on=%gms,off=%[1]gms", ms)
			return runClasses(name, generate(seed, dsfRate, seconds, perClass(source, 4)...), seconds)
		})
	})
	usual := each(results, func(byBurst [][]*classRun) []*classRun { return byBurst[len(bursts)-1] })
	dsf, fifo, priority := usual[0], usual[1], usual[2]

	summaries, targets := each(dsf, func(c *classRun) *trace.Summary { return c.Summary }), []float64{10, 50, 100, 200}
	longest := column([]int{0, 1, 2, 3}, func(class int) float64 { return longestWait(summaries, class) })
	r.add(holds(below(longest, targets)), "`dsf`: each class's longest wait, in ms", "Within "+list("%g", targets), "%s", list("%.5f", longest))
	whole := func(c *classRun) float64 { return interference(c.Summary) }
	r.add(measure(dsf, whole).minus(measure(fifo, whole)).atMost(0.001), "TI² of the whole run", "DSF's is close to FIFO's",
		"`dsf` %.2g, `fifo` %.2g", measure(dsf, whole), measure(fifo, whole))
	var swings []chart.Series
	lines := [][]string{{"Swing in %, with bursts of", "1 ms", "10 ms", "100 ms"}}
	for i, paper := range []float64{4, 2, 36} {
		swing := across(results[i], (*classRun).swing)
		r.add(swing[2].about(paper, 1.5), "`"+names[i]+"`: the worst second's swing, in %", fmt.Sprint(paper), "%.1f", swing[2]).
			explained(swing[2].above(swing[0]), "The swings follow the length of the bursts, which the paper doesn't give. The table sweeps it, and no one length gives all three figures.")
		swings = append(swings, curve(names[i], i, bursts, swing))
		lines = append(lines, append([]string{"`" + names[i] + "`"}, strings.Split(list("%.1f", swing), ", ")...))
	}
	r.table(lines...)
	last := measure(priority, func(c *classRun) float64 { return float64(c.Class(3).MaxDelay) / 1e6 })
	r.add(last.about(500, 1.5), "`priority`: the last class's longest wait in a run, in ms", "Up to 500", "%.0f", last)
	for i, name := range names {
		means := transpose(each(usual[i], func(c *classRun) []float64 {
			return column(c.ti2, func(ti2 []float64) float64 { return 1e6 * stat.Mean(ti2, nil) })
		}))
		falls := all(means[1].over(means[0]).atMost(1), means[2].over(means[1]).atMost(1))
		r.add(falls, "`"+name+"`: mean TI² over 1, 2 and 4 s, in millionths", "Falls", "%s", list("%.0f", means))
	}
	mean := measure(dsf, func(c *classRun) float64 { return stat.Mean(c.episodes, nil) })
	deviation := measure(dsf, func(c *classRun) float64 { return stat.StdDev(c.episodes, nil) })
	r.add(mean.about(1.3, 1.5), "Packets that one service drops as late: mean", "1.3", "%.2f", mean)
	r.add(deviation.about(1.18, 1.5), "Their standard deviation", "1.18", "%.2f", deviation)

	for width, title := range []string{0: "Figure 6a", 2: "Figure 11"} {
		var spread []chart.Series
		for i, name := range names {
			spread = append(spread, distribution(name, i, func(q float64) float64 {
				return max(stat.Quantile(q, stat.Empirical, usual[i][0].ti2[width], nil), 1e-7)
			}))
		}
		if title != "" {
			r.plot(title, chart.Axis{Label: fmt.Sprint("TI² over ", windowWidths[width]), Log: true}, chart.Axis{Label: "Windows within it (%)"}, spread...)
		}
	}
	var delays []chart.Series
	for class, target := range targets {
		delays = append(delays, distribution(fmt.Sprintf("dsf, target %g ms", target), 3+class, func(q float64) float64 { return float64(dsf[0].delays[class].Quantile(q)) / 1e6 }))
	}
	r.plot("Figure 6d", chart.Axis{Label: "Delay (ms)"}, chart.Axis{Label: "Sent within the delay (%)"}, delays...)
	r.plot("The bursts' length", chart.Axis{Label: "Mean burst (ms)", Log: true}, chart.Axis{Label: "The worst second's swing (%)"}, swings...)
}

// slowClass is Figures 4 and 7 of the DSF paper.
func slowClass(r *report) {
	const target, buffer = 10, 1000
	runs, seconds := r.plan("s", span{4, 25}, span{1, 600})
	// It gives the TI², and the packet times that the patient class waits.
	run := func(name string, urgent, patient float64, seed uint64) []float64 {
		packets := generate(seed, dsfRate, seconds, fmt.Sprint("poisson,load=", urgent), fmt.Sprint("poisson,class=1,load=", patient))
		s := simulate(load("%s targets=%dB,%dB", name, target*length, buffer*length), packets, nil)
		return []float64{interference(s), s.Class(1).MeanDelay / (8e9 * length / dsfRate)}
	}
	shares := []float64{0.1, 0.3, 1, 3, 10, 30}
	var curves []chart.Series
	var results [2][][]estimate
	for i, name := range []string{"dsf", "delay_discard"} {
		results[i] = figures(shares, runs, func(share float64, seed uint64) []float64 { return run(name, share/100, 1-share/100, seed) })
		formula := []func(analytic.Slotted) float64{analytic.Slotted.DSFInterference, analytic.Slotted.DelayDiscardInterference}[i]
		curves = append(curves, curve(name, i, shares, nth(results[i], 0)), model("its model", i, shares, func(share float64) float64 {
			return formula(analytic.Slotted{R1: share / 100, R2: 1 - share/100, Target: target, Buffer: buffer})
		}))
	}
	dsf, discard, predicted := nth(results[0], 0), nth(results[1], 0), curves[3].Y[2]
	r.add(dsf[2].atMost(0.02), "`dsf`: TI² with a 1% class", fmt.Sprintf("Under 0.02; its model gives %.2g", curves[1].Y[2]), "%.2g", dsf[2])
	r.add(everyOne(dsf, func(e estimate) verdict { return e.atMost(0.02) }), "`dsf`: the worst TI² of any share", "Under 0.02", "%.2g", greatest(dsf))
	r.add(greatest(discard).about(0.5, 1.5), "`delay_discard`: the worst TI² of any share", "Up to 0.5", "%.2f", greatest(discard))
	long := figures([]float64{1}, runs, func(patient float64, seed uint64) []float64 { return run("delay_discard", 0.01, patient, seed) })[0]
	r.add(discard[2].about(predicted, 1.5), "`delay_discard`: TI² with a 1% class", fmt.Sprintf("Not published; its model gives %.2f", predicted), "%.2f", discard[2]).
		explained(long[0].above(discard[2]), "An expired slot takes no link time, so the queue averages %.0f packets, where the model has %d. If the patient class alone fills "+
			"the link, the queue is %.0f and the TI² is %.2f.", results[1][2][1], buffer/2, long[1], long[0])
	r.plot("Figures 4 and 7", chart.Axis{Label: "The urgent class's share (%)", Log: true}, chart.Axis{Label: "TI²", Log: true}, curves...)
}

// voice is Figure 8 of the DSF paper.
func voice(r *report) {
	runs, seconds := r.plan("s", span{10, 10}, span{20, 60})
	results := sweep([]string{"fifo", "dsf targets=1ms,100ms", "dsf targets=1ms,100ms whole_slots=true"}, runs, func(settings string, seed uint64) *trace.Summary {
		// A flow with no jitter could keep step with the bursts.
		packets := generate(seed, dsfRate, seconds, "constant,load=0.00064,length=160,jitter=0.1", "pareto,class=1,load=1,count=50")
		return simulate(load("%s", settings), packets, nil)
	})
	longest := max(longestWait(results[1], 0), longestWait(results[2], 0))
	r.add(holds(longest < 1), "Voice: the longest wait, in ms", "Within 1", "`dsf` %.5f, `fifo` %.0f", longest, longestWait(results[0], 0))
	for class, name := range []string{"Voice", "Background"} {
		sent := across(results, func(s *trace.Summary) float64 { return percent(s.Class(class)) })
		asFIFO := func(i int) verdict { return sent[i].minus(sent[0]).atLeast(-2) }
		r.add(asFIFO(1), name+": bytes sent, in %", "No less than in FIFO", "`dsf` %.1f, `fifo` %.1f", sent[1], sent[0]).
			explained(asFIFO(2), "The paper leaves open when a segment is full. By our default, the background keeps the first segment full, and voice earns "+
				"no slot in it. Under the other reading, in the next row, a short packet still finds room.")
		r.add(asFIFO(2), name+": the same with `whole_slots=true`", "No less than in FIFO", "%.1f", sent[2])
	}
}

// tenClasses is Figure 9 of the DSF paper.
func tenClasses(r *report) {
	runs, seconds := r.plan("s", span{6, 10}, span{20, 60})
	targets, loads := []float64{10, 20, 30, 40, 50, 60, 70, 80, 90, 100}, []float64{0.99, 1.01, 1.05}
	settings := "targets=" + strings.ReplaceAll(list("%gms", targets), " ", "")
	var curves []chart.Series
	for i, pattern := range [][2]string{{"Poisson", "poisson,count=8"}, {"Pareto", "pareto,count=32"}} {
		// Each run gives every class's loss under dsf and under fifo, the worst difference, and the targets missed.
		results := figures(loads, runs, func(total float64, seed uint64) []float64 {
			packets := generate(seed, dsfRate, seconds, perClass(fmt.Sprint(pattern[1], ",load=", total/10), len(targets))...)
			dsf, fifo := simulate(load("dsf %s", settings), packets, nil), simulate(load("fifo"), packets, nil)
			var ours, flat []float64
			var worst, missed float64
			for class, target := range targets {
				ours, flat = append(ours, 100-percent(dsf.Class(class))), append(flat, 100-percent(fifo.Class(class)))
				if worst = max(worst, ours[class]-flat[class]); float64(dsf.Class(class).MaxDelay) >= target*1e6 {
					missed++
				}
			}
			return slices.Concat(ours, flat, []float64{worst, missed})
		})
		worst, missed := nth(results, 20), slices.Max(slices.Concat(nth(results, 21)...))
		r.add(holds(missed == 0), pattern[0]+": targets met, in the worst run", "All 10", "%.0f", 10-missed)
		r.add(everyOne(worst, func(e estimate) verdict { return e.atMost(2) }), pattern[0]+": the most that a class loses beyond FIFO, in % of its bytes",
			"Almost nothing, at loads of "+list("%g", loads), "%s", list("%.2f", worst))
		flat := curve("fifo, "+pattern[0], i, targets, results[1][10:20])
		flat.Style, flat.Margin = chart.Dashed, nil
		curves = append(curves, curve("dsf, "+pattern[0], i, targets, results[1][:10]), flat)
	}
	r.plot("Figure 9", chart.Axis{Label: "The class's target (ms)"}, chart.Axis{Label: "Bytes lost at load 1.01 (%)"}, curves...)
}
