package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/base/histogram"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "dsf-classes", run: fourClasses, robust: []string{"each class's longest wait"}})
	register(experiment{name: "dsf-interference", run: slowClass, robust: []string{"`dsf`: TI² with a 1% class"}})
	register(experiment{name: "dsf-scenarios", run: scenarios, robust: []string{"Voice: the longest wait", "Ten Pareto classes: targets met"}})
}

// dsfRate is the link of the DSF paper's section VI, and the library's default.
const dsfRate = 100e6

// perClass returns a source for each of some classes.
func perClass(source string, classes int) (sources []string) {
	for class := range classes {
		sources = append(sources, fmt.Sprintf("%s,class=%d", source, class))
	}
	return sources
}

// windows measures TI² over a second, at steps of 10 ms.
type windows struct{ arrived, sent [][4]float64 }

const windowStep, windowSteps = 10_000_000, 100

func (w *windows) see(p trace.Record) {
	w.arrived[p.Arrival/windowStep][p.Class]++
	if step := int(p.Time / windowStep); p.Verdict == trace.Sent && step < len(w.sent) {
		w.sent[step][p.Class]++
	}
}

func (w *windows) sorted() (values []float64) {
	for start := range len(w.sent) - windowSteps {
		var parts [4]float64
		for class := range parts {
			var in, out float64
			for step := start; step < start+windowSteps; step++ {
				in, out = in+w.arrived[step][class], out+w.sent[step][class]
			}
			parts[class] = out / in
		}
		values = append(values, analytic.Interference(parts[:]...))
	}
	slices.Sort(values)
	return values
}

// fourClasses is section VI-A of the DSF paper, and its Figure 6.
func fourClasses(r *report) {
	scale := r.scale()
	type run struct {
		*trace.Summary
		windows []float64
		delays  [4]histogram.Histogram
	}
	seconds, names := 600*scale, []string{"dsf", "fifo", "priority"}
	packets := generate(1, dsfRate, seconds, perClass("pareto,load=0.25,count=32", 4)...)
	runs := parallel(names, func(name string) (out run) {
		steps := int(math.Ceil(seconds * 1e9 / windowStep))
		w := windows{make([][4]float64, steps), make([][4]float64, steps)}
		out.Summary = simulate(load("%s", name), packets, func(p trace.Record) {
			if w.see(p); p.Verdict == trace.Sent {
				out.delays[p.Class].Add(p.Time - p.Arrival)
			}
		})
		out.windows = w.sorted()
		return out
	})
	dsf, fifo, priority := runs[0], runs[1], runs[2]
	longest, targets := column(dsf.Classes(), maxDelay), []float64{10, 50, 100, 200}
	r.add(holds(below(longest, targets)), "`dsf`: each class's longest wait, in ms", "Within "+list("%g", targets), "%s", list("%.5f", longest))
	r.add(holds(interference(dsf.Summary)-interference(fifo.Summary) < 0.001), "TI² of the whole run", "DSF's is close to FIFO's",
		"`dsf` %.2g, `fifo` %.2g", interference(dsf.Summary), interference(fifo.Summary))
	worst := column(runs, func(x run) float64 { return slices.Max(x.windows) })
	// Two flows whose shares lie this far apart would have the same TI².
	swings := column(worst, func(ti2 float64) float64 { return 200 * math.Sqrt(ti2/(1-ti2)) })
	for i, paper := range []float64{4, 2, 36} {
		r.add(holds(near(swings[i:i+1], []float64{paper}, 1.5)), "`"+names[i]+"`: the worst second's swing in throughput", fmt.Sprintf("%g%%", paper),
			"%.0f%%, a TI² of %.2g", swings[i], worst[i])
	}
	last := maxDelay(priority.Classes()[3])
	r.add(holds(near([]float64{last}, []float64{500}, 1.5)), "`priority`: the last class's longest wait", "About 500 ms", "%.0f ms", last)

	var spread, delays []chart.Series
	for i, name := range names {
		curve := chart.Series{Name: name, Colour: i}
		for percent := 1.0; percent <= 100; percent++ {
			curve.Add(max(stat.Quantile(percent/100, stat.Empirical, runs[i].windows, nil), 1e-6), percent)
		}
		spread = append(spread, curve)
	}
	for class, target := range targets {
		curve := chart.Series{Name: fmt.Sprintf("dsf, target %g ms", target), Colour: 3 + class}
		for percent := 1.0; percent <= 100; percent++ {
			curve.Add(float64(dsf.delays[class].Quantile(percent/100))/1e6, percent)
		}
		delays = append(delays, curve)
	}
	r.plot("", chart.Axis{Label: "TI² over a second", Log: true}, chart.Axis{Label: "Seconds within it (%)"}, spread...)
	r.plot("", chart.Axis{Label: "Delay (ms)"}, chart.Axis{Label: "Sent within the delay (%)"}, delays...)
}

func maxDelay(c trace.ClassTotals) float64 { return float64(c.MaxDelay) / 1e6 }

// slowClass is Figures 4 and 7 of the DSF paper.
func slowClass(r *report) {
	scale := r.scale()
	const target, buffer = 10, 1000
	shares, names := []float64{0.001, 0.003, 0.01, 0.03, 0.1, 0.3}, [2]string{"dsf", "delay_discard"}
	runs := parallel(shares, func(share float64) (out [2]float64) {
		packets := generate(1, dsfRate, 400*scale, fmt.Sprint("poisson,load=", share), fmt.Sprint("poisson,class=1,load=", 1-share))
		for i, name := range names {
			out[i] = interference(simulate(load("%s targets=%dB,%dB", name, target*length, buffer*length), packets, nil))
		}
		return out
	})
	var curves []chart.Series
	percents := column(shares, func(share float64) float64 { return 100 * share })
	for i, formula := range []func(analytic.Slotted) float64{analytic.Slotted.DSFInterference, analytic.Slotted.DelayDiscardInterference} {
		model := column(shares, func(share float64) float64 {
			return formula(analytic.Slotted{R1: share, R2: 1 - share, Target: target, Buffer: buffer})
		})
		curves = append(curves,
			chart.Series{Name: names[i], Style: chart.Joined, Colour: i, X: percents, Y: column(runs, func(x [2]float64) float64 { return x[i] })},
			chart.Series{Name: "its model", Style: chart.Dashed, Colour: i, X: percents, Y: model})
	}
	dsf, discard := curves[0].Y, curves[2].Y
	r.add(holds(dsf[2] < 0.02), "`dsf`: TI² with a 1% class", fmt.Sprintf("Under 0.02; its model gives %.2g", curves[1].Y[2]), "%.2g", dsf[2])
	r.add(holds(slices.Max(dsf) < 0.02), "`dsf`: the worst TI² of any share", "Under 0.02", "%.2g", slices.Max(dsf))
	r.add(holds(near(discard[2:3], curves[3].Y[2:3], 1.5)), "`delay_discard`: TI² with a 1% class", fmt.Sprintf("Its model gives %.2f", curves[3].Y[2]), "%.2f", discard[2])
	r.add(holds(near([]float64{slices.Max(discard)}, []float64{0.5}, 1.5)), "`delay_discard`: the worst TI² of any share", "Up to 0.5", "%.2f", slices.Max(discard))
	r.plot("", chart.Axis{Label: "The urgent class's share (%)", Log: true}, chart.Axis{Label: "TI²", Log: true}, curves...)
}

// besideFIFO repeats a minute of traffic under dsf and fifo, and totals each.
func besideFIFO(scale float64, targets string, sources ...string) (dsf, fifo *trace.Summary) {
	summaries := parallel([]string{"dsf targets=" + targets, "fifo"}, func(settings string) *trace.Summary {
		all := new(trace.Summary)
		for _, seed := range seeds(5) {
			simulate(load("%s", settings), generate(seed, dsfRate, 60*scale, sources...), all.Add)
		}
		return all
	})
	return summaries[0], summaries[1]
}

// scenarios is section VI-B of the DSF paper.
func scenarios(r *report) {
	scale := r.scale()
	percent := func(c trace.ClassTotals) float64 { return 100 * passed(c.Totals) }
	// A flow with no jitter could keep step with the bursts.
	dsf, fifo := besideFIFO(scale, "1ms,100ms", "constant,load=0.00064,length=160,jitter=0.1", "pareto,class=1,load=1,count=50")
	longest := maxDelay(dsf.Classes()[0])
	r.add(holds(longest < 1), "Voice: the longest wait", "Within 1 ms", "`dsf` %.5f ms, `fifo` %.0f ms", longest, maxDelay(fifo.Classes()[0]))
	for class, name := range []string{"Voice", "Background"} {
		ours, flat := percent(dsf.Classes()[class]), percent(fifo.Classes()[class])
		r.add(holds(flat-ours < 2), name+": bytes sent", "About as in FIFO", "`dsf` %.1f%%, `fifo` %.1f%%", ours, flat)
	}

	targets := []float64{10, 20, 30, 40, 50, 60, 70, 80, 90, 100}
	var curves []chart.Series
	for i, c := range [][2]string{{"Poisson", "count=8"}, {"Pareto", "count=32"}} {
		dsf, fifo := besideFIFO(scale, strings.ReplaceAll(list("%gms", targets), " ", ""), perClass(c[0]+",load=0.101,"+c[1], len(targets))...)
		var met int
		for _, class := range dsf.Classes() {
			if maxDelay(class) < targets[class.Class] {
				met++
			}
		}
		ours, flat := column(dsf.Classes(), percent), column(fifo.Classes(), percent)
		r.add(holds(met == len(targets)), "Ten "+c[0]+" classes: targets met", "All", "%d", met)
		r.add(holds(near(ours, flat, 1.02)), "Ten "+c[0]+" classes: bytes sent", "Almost as in FIFO", "`dsf` %.1f%% to %.1f%%, `fifo` %.1f%% to %.1f%%",
			slices.Min(ours), slices.Max(ours), slices.Min(flat), slices.Max(flat))
		lost := func(sent float64) float64 { return 100 - sent }
		curves = append(curves, chart.Series{Name: "dsf, " + c[0], Style: chart.Joined, Colour: i, X: targets, Y: column(ours, lost)},
			chart.Series{Name: "fifo, " + c[0], Style: chart.Dashed, Colour: i, X: targets, Y: column(flat, lost)})
	}
	r.plot("", chart.Axis{Label: "The class's target (ms)"}, chart.Axis{Label: "Bytes lost (%)"}, curves...)
}
