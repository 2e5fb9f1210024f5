package main

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/multihop"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "qlbp-delay", run: pacingDelay, robust: []string{"Delay at", "The greatest delay"}})
	register(experiment{name: "qlbp-variation", run: pacingVariation})
	register(experiment{name: "qlbp-response", run: pacingResponse, robust: []string{"After a step", "Gain at"}})
	register(experiment{name: "qlbp-scales", run: pacingScales})
	register(experiment{name: "qlbp-tofino", run: fixedRatePacing})
}

// pacingDelay is Table 3.2 of the QLBP thesis.
func pacingDelay(r *report) {
	const packets = 4000
	d := load("qlbp rate=15Mbit/s min_rate=2Mbit/s max_rate=10Mbit/s cutoff=10")
	model := analytic.Pacer{MinRate: 2e6, MaxRate: 10e6, Cutoff: 10 * 8 * length}
	rates, paper := []float64{1, 2, 4, 6, 8, 10, 12, 15}, []float64{0, 0, 4, 5.33, 7, 7.2, 6.67, 5.3}
	ours := parallel(rates, func(mbps float64) (delay float64) {
		steady := make([]trace.Packet, packets)
		for i := range steady {
			steady[i] = trace.Packet{Time: int64(math.Ceil(float64(i) * 8e3 * length / mbps)), Length: length}
		}
		// The middle half is the steady state.
		simulate(d, listed(steady), func(p trace.Record) {
			if p.ID >= packets/4 && p.ID < packets*3/4 {
				delay += float64(p.Time-p.Arrival) / 1e6 / (packets / 2)
			}
		})
		return delay
	})
	r.add(holds(floats.Distance(ours, paper, math.Inf(1)) < 0.05), "Delay at "+list("%g", rates)+" Mbit/s, in ms", list("%g", paper), "%s", list("%.3g", ours))
	bound := model.DelayBound() * 1e3
	r.add(holds(slices.Max(ours) <= bound), "The greatest delay", fmt.Sprintf("At most %g ms (Theorem 3.3.1)", bound), "%.3g ms", slices.Max(ours))
	fluid := chart.Series{Name: "fluid model", Style: chart.Dashed, Colour: -1}
	for mbps := 0.1; mbps <= 15; mbps += 0.1 {
		fluid.Add(mbps, model.Delay(mbps*1e6)*1e3)
	}
	r.plot("Table 3.2", chart.Axis{Label: "Input rate (Mbit/s)"}, chart.Axis{Label: "Pacing delay (ms)"}, fluid,
		chart.Series{Name: "Table 3.2", Colour: 1, X: rates, Y: paper}, chart.Series{Name: "qlbp", Style: chart.Marks, X: rates, Y: ours})
}

// pacedRates returns the rate in each interval of some seconds, after some pacers in series or before
// any, and the mean wait in milliseconds.
func pacedRates(packets arrivals, seconds, interval float64, pacers ...*lang.Discipline) (rates []float64, wait float64) {
	rates = make([]float64, int(seconds/interval))
	count := func(ns int64) {
		if i := int(float64(ns) / 1e9 / interval); i < len(rates) {
			rates[i] += 8 * length / interval
		}
	}
	if len(pacers) == 0 {
		must(0, trace.Each(packets(), func(p trace.Packet) error {
			count(p.Time)
			return nil
		}))
		return rates, 0
	}
	hops := each(pacers, func(d *lang.Discipline) multihop.Hop { return multihop.Hop{Discipline: d} })
	result := must(multihop.Run(context.Background(), packets(), hops, func(p trace.Record) error {
		if count(p.Time); p.Verdict != trace.Sent {
			return fmt.Errorf("a pacer lost packet %d", p.ID)
		}
		return nil
	}))
	return rates, result.EndToEnd.Total().MeanDelay / 1e6
}

// variation is the coefficient of variation.
func variation(rates []float64) float64 { return stat.StdDev(rates, nil) / stat.Mean(rates, nil) }

// The source of section 3.5.4.1, and the seconds over which the thesis measures its rate.
var onOff = analytic.OnOff{Peak: 2e6, On: 0.1, Off: 0.2}

const onOffInterval = 0.05

func onOffTraffic(seed uint64, seconds float64) arrivals {
	return generate(seed, onOff.Mean(), seconds, "onoff,load=1,on=100ms,off=200ms")
}

func onOffPacer(cutoff float64) *lang.Discipline {
	return load("qlbp rate=10Mbit/s min_rate=10kbit/s max_rate=10Mbit/s cutoff=%g", cutoff)
}

// pacingVariation is Figure 3.17 of the QLBP thesis, and its equation 3.8.
func pacingVariation(r *report) {
	runs, seconds := r.plan("s", span{10, 400}, span{10, 1900})
	cutoffs := []float64{10, 20, 40, 80, 160}
	ratesOf := func(seed uint64, pacers ...*lang.Discipline) []float64 {
		rates, _ := pacedRates(onOffTraffic(seed, seconds), seconds, onOffInterval, pacers...)
		return rates[len(rates)/19:]
	}
	results := figures(cutoffs, runs, func(cutoff float64, seed uint64) []float64 {
		d, unpaced := onOffPacer(cutoff), variation(ratesOf(seed))
		return estimate{variation(ratesOf(seed, d)), variation(ratesOf(seed, d, d)), variation(ratesOf(seed, d, d, d))}.times(1 / unpaced)
	})
	paced := func(cutoff float64) func(float64) float64 {
		pacer := analytic.Pacer{MinRate: 10e3, MaxRate: 10e6, Cutoff: cutoff * 8 * length}
		return func(lag float64) float64 { return pacer.Autocovariance(onOff, lag) }
	}
	formula := model("equation 3.8", 0, cutoffs, func(cutoff float64) float64 {
		return math.Sqrt(analytic.Averaged(paced(cutoff), onOffInterval, 0) / analytic.Averaged(onOff.Autocovariance, onOffInterval, 0))
	})
	var curves []chart.Series
	for i, name := range []string{"1 pacer", "2 pacers", "3 pacers"} {
		ratios := nth(results, i)
		paper, agrees := "Falls with Qmax; by equation 3.8, "+list("%.2f", formula.Y), everywhere(ratios, formula.Y, by(1.1))
		if i > 0 {
			paper, agrees = "Falls with Qmax, and with each pacer", everywhere(nth(results, i-1), ratios, estimate.above)
		}
		r.add(all(agrees, decreasing(ratios)), "Variation after "+name, paper, "%s", list("%.3f", ratios))
		curves = append(curves, curve(name, i, cutoffs, ratios))
	}
	r.plot("Figure 3.17", chart.Axis{Label: "Qmax (packets)"}, chart.Axis{Label: "Rate CV, paced over unpaced"}, append(curves, formula)...)

	curves = nil
	lags := []float64{0, 50, 100, 150, 200, 300, 400, 500}
	for pacers, autocovariance := range []func(float64) float64{onOff.Autocovariance, paced(160)} {
		ours := transpose(parallel(runs, func(seed uint64) []float64 {
			rates := ratesOf(seed, slices.Repeat([]*lang.Discipline{onOffPacer(160)}, pacers)...)
			return column(lags, func(ms float64) float64 {
				lag := int(math.Round(ms / 1e3 / onOffInterval))
				return stat.Covariance(rates[lag:], rates[:len(rates)-lag], nil) / 1e12
			})
		}))
		curves = append(curves, curve([]string{"source", "paced, Qmax 160"}[pacers], 3+pacers, lags, ours),
			model(fmt.Sprint("equation 3.", 7+pacers), 3+pacers, lags, func(ms float64) float64 { return analytic.Averaged(autocovariance, onOffInterval, ms/1e3) / 1e12 }))
	}
	r.plot("Equations 3.7 and 3.8", chart.Axis{Label: "Lag (ms)"}, chart.Axis{Label: "Autocovariance ((Mbit/s)²)"}, curves...)
}

// following returns packets whose rate in Mbit/s follows a function of time.
func following(seconds float64, mbps func(float64) float64) arrivals {
	var packets []trace.Packet
	for t := 0.0; t < seconds; t += 8e-6 * length / mbps(t) {
		packets = append(packets, trace.Packet{Time: int64(t * 1e9), Length: length})
	}
	return listed(packets)
}

// pacingResponse is Figures 3.6 and 3.7 of the QLBP thesis.
func pacingResponse(r *report) {
	const interval, seconds, mean = 0.02, 30, 50
	pacer := analytic.Pacer{MinRate: 1e6, MaxRate: 101e6, Cutoff: 2500 * 8 * length}
	d := load("qlbp rate=1Gbit/s min_rate=1Mbit/s max_rate=101Mbit/s cutoff=2500 limit=2500")
	response := func(seconds float64, input func(float64) float64) (times, mbps []float64) {
		rates, _ := pacedRates(following(seconds, input), seconds, interval, d)
		return column(seeds(len(rates)), func(i uint64) float64 { return (float64(i) - 0.5) * interval }), estimate(rates).times(1e-6)
	}
	times, rates := response(1, func(float64) float64 { return mean })
	formula := model("fluid model", 1, times, func(t float64) float64 { return pacer.StepResponse(mean*1e6, t) / 1e6 })
	worst := floats.Distance(rates, formula.Y, math.Inf(1))
	r.add(holds(worst < mean/50), "After a step, the greatest distance from the formula, in Mbit/s", "None", "%.2f", worst)
	second, megabits := chart.Axis{Label: "Time (s)"}, chart.Axis{Label: "Rate (Mbit/s)"}
	r.plot("Figure 3.6", second, megabits, chart.Series{Name: "qlbp", X: times, Y: rates}, formula)

	frequencies, amplitudes := []float64{0.2512, 10}, []float64{30, 5}
	input := func(t float64) float64 {
		return mean + amplitudes[0]*math.Sin(frequencies[0]*t) + amplitudes[1]*math.Sin(frequencies[1]*t)
	}
	times, rates = response(seconds, input)
	// The two waves are fitted by least squares, once the start has died away.
	times, rates = times[len(times)/10:], rates[len(rates)/10:]
	waves := mat.NewDense(len(times), 5, nil)
	for i, t := range times {
		waves.SetRow(i, []float64{math.Sin(frequencies[0] * t), math.Cos(frequencies[0] * t), math.Sin(frequencies[1] * t), math.Cos(frequencies[1] * t), 1})
	}
	var fit mat.VecDense
	must(0, fit.SolveVec(waves, mat.NewVecDense(len(rates), rates)))
	for i, frequency := range frequencies {
		gain := estimate{math.Hypot(fit.AtVec(2*i), fit.AtVec(2*i+1)) / amplitudes[i]}
		r.add(gain.about(pacer.Gain(frequency), 1.02), fmt.Sprintf("Gain at %g rad/s", frequency), fmt.Sprintf("%.3f", pacer.Gain(frequency)), "%.3f", gain)
	}
	shown := len(times) / 4
	r.plot("Figure 3.7", second, megabits, chart.Series{Name: "input", Colour: 4, X: times[:shown], Y: column(times[:shown], input)}, chart.Series{Name: "qlbp", X: times[:shown], Y: rates[:shown]})
}

// pacingScales is Figure 3.19 of the QLBP thesis, on a stand-in for its trace.
func pacingScales(r *report) {
	const finest, octaves = 0.005, 10
	runs, seconds := r.plan("s", span{5, 60}, span{1, 3600})
	cutoffs := []float64{0, 5, 10, 160, 320} // 0 for no pacer
	caseOctaves := []int{0, 0, octaves - 1, octaves - 1}
	seconds = max(seconds, 6) // for two of the longest scale
	scales := column(seeds(octaves), func(i uint64) float64 { return 1e3 * finest * math.Exp2(float64(i-1)) })
	// It gives the variation at each scale for each cutoff, and what is left of it in the thesis's four cases.
	run := func(source string) (results [][]estimate, kept []estimate) {
		results = figures(cutoffs, runs, func(cutoff float64, seed uint64) []float64 {
			var pacers []*lang.Discipline
			if cutoff > 0 {
				pacers = append(pacers, load("qlbp rate=1Gbit/s min_rate=1Mbit/s max_rate=35Mbit/s cutoff=%g limit=100000", cutoff))
			}
			rates, _ := pacedRates(generate(seed, 16e6, seconds, source), seconds, finest, pacers...)
			return column(seeds(octaves), func(octave uint64) float64 {
				width := 1 << (octave - 1)
				return variation(column(slices.Collect(slices.Chunk(rates[:len(rates)/width*width], width)), floats.Sum))
			})
		})
		for i, octave := range caseOctaves {
			kept = append(kept, results[1+i][octave].over(results[0][octave]))
		}
		return results, kept
	}
	results, kept := run("pareto,load=1,count=64,shape=1.1,on=100ms,off=900ms")
	_, poisson := run("poisson,load=1")
	// The pacer's model is a first-order filter, and this is what one leaves of white noise.
	white := column([]int{0, 1, 2, 3}, func(i int) float64 {
		x := 34e6 / (cutoffs[1+i] * 8 * length) * scales[caseOctaves[i]] / 1e3
		return math.Sqrt(1 + math.Expm1(-x)/x)
	})
	for _, w := range []*row{
		r.add(everywhere(kept[:2], []float64{0.5, 0.5}, by(1.5)), "Variation at 5 ms, with Qmax 5 and 10", "Nearly 0.5", "%s", list("%.2f", kept[:2])),
		r.add(everyOne(kept[2:], func(e estimate) verdict { return e.atMost(0.95) }), "At 2.56 s, with Qmax 160 and 320", "Clearly below 1", "%s", list("%.3f", kept[2:])),
	} {
		w.because("The cause is unknown. Our traffic is part of it, but these pacers respond too fast to do so much even to uncorrelated traffic: see the next row.")
	}
	r.add(everywhere(poisson, white, by(1.1)), "All four, for Poisson traffic", "By equation 3.9, "+list("%.2f", white), "%s", list("%.2f", poisson))
	var curves []chart.Series
	for i, cutoff := range cutoffs {
		curves = append(curves, chart.Series{Name: fmt.Sprint("Qmax ", cutoff), Style: chart.Joined, Colour: i, X: scales, Y: column(results[i], estimate.mean)})
	}
	curves[0].Name = "unpaced"
	r.plot("Figure 3.19", chart.Axis{Label: "Time scale (ms)", Log: true}, chart.Axis{Label: "Coefficient of variation", Tight: true}, curves...)
}

// fixedRatePacing sets qlbp beside the pacer that fits Tofino: a FIFO on a port that is shaped to one rate.
func fixedRatePacing(r *report) {
	runs, seconds := r.plan("s", span{10, 400}, span{})
	lines := [][]string{{"Pacer", "Variation", "Mean wait, in ms", "Variation at half the rate", "Mean wait", "Variation at 1.25 times", "Mean wait"}}
	for _, mbps := range []float64{0, 10, 2, 1.5, 1} {
		d, line := onOffPacer(160), []string{"`qlbp`, Qmax 160"}
		if mbps > 0 {
			d, line = load("fifo rate=%gMbit/s buffer=2MB", mbps), []string{fmt.Sprintf("`fifo` at %g Mbit/s", mbps)}
		}
		for _, point := range figures([]float64{1, 0.5, 1.25}, runs, func(scale float64, seed uint64) []float64 {
			packets := generate(seed, scale*onOff.Mean(), seconds, "onoff,load=1,on=100ms,off=200ms")
			before, _ := pacedRates(packets, seconds, onOffInterval)
			after, wait := pacedRates(packets, seconds, onOffInterval, d)
			return []float64{variation(after) / variation(before), wait}
		}) {
			line = append(line, fmt.Sprintf("%.2f", point[0]), fmt.Sprintf("%.0f", point[1]))
		}
		lines = append(lines, line)
	}
	r.table(lines...)
}
