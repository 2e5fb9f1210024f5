package main

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/multihop"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "qlbp-delay", run: pacingDelay, robust: []string{"Delay at", "The greatest delay"}})
	register(experiment{name: "qlbp-variation", run: pacingVariation, robust: []string{"after 1 pacer", "after 3 pacers"}})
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
		simulate(d, steady, func(p trace.Record) {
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
	r.plot("", chart.Axis{Label: "Input rate (Mbit/s)"}, chart.Axis{Label: "Pacing delay (ms)"}, fluid,
		chart.Series{Name: "Table 3.2", Colour: 1, X: rates, Y: paper}, chart.Series{Name: "qlbp", Style: chart.Marks, X: rates, Y: ours})
}

// interval is that over which the thesis measures a rate, in seconds.
const interval = 0.05

// pacedRates returns the rate in each interval after some pacers in series, or before any,
// without the first nineteenth of the time.
func pacedRates(packets []trace.Packet, seconds, cutoff float64, pacers int) []float64 {
	rates := make([]float64, int(seconds/interval))
	count := func(ns int64) {
		if i := int(float64(ns) / 1e9 / interval); i < len(rates) {
			rates[i] += 8 * length / interval
		}
	}
	if pacers == 0 {
		for _, p := range packets {
			count(p.Time)
		}
	} else {
		hop := multihop.Hop{Discipline: load("qlbp rate=10Mbit/s min_rate=10kbit/s max_rate=10Mbit/s cutoff=%g", cutoff), Delay: 2 * time.Millisecond}
		must(multihop.Run(context.Background(), trace.FromSlice(packets), slices.Repeat([]multihop.Hop{hop}, pacers), func(p trace.Record) error {
			if count(p.Time); p.Verdict != trace.Sent {
				return fmt.Errorf("a pacer lost packet %d", p.ID)
			}
			return nil
		}))
	}
	return rates[len(rates)/19:]
}

// pacingVariation is Figure 3.17 of the QLBP thesis, and its equation 3.8.
func pacingVariation(r *report) {
	scale := r.scale()
	source, seconds := analytic.OnOff{Peak: 2e6, On: 0.1, Off: 0.2}, 1900*scale
	cutoffs := []float64{10, 20, 40, 80, 160}
	packetsOf := func(seed uint64) []trace.Packet {
		return generate(seed, source.Mean(), seconds, "onoff,load=1,on=100ms,off=200ms")
	}
	variation := func(rates []float64) float64 { return stat.StdDev(rates, nil) / stat.Mean(rates, nil) }
	runs := parallel(seeds(10), func(seed uint64) (ratios [3][5]float64) {
		packets := packetsOf(seed)
		unpaced := variation(pacedRates(packets, seconds, 0, 0))
		for i := range ratios {
			for j, cutoff := range cutoffs {
				ratios[i][j] = variation(pacedRates(packets, seconds, cutoff, i+1)) / unpaced
			}
		}
		return ratios
	})
	paced := func(cutoff float64) func(float64) float64 {
		pacer := analytic.Pacer{MinRate: 10e3, MaxRate: 10e6, Cutoff: cutoff * 8 * length}
		return func(lag float64) float64 { return pacer.Autocovariance(source, lag) }
	}
	model := column(cutoffs, func(cutoff float64) float64 {
		return math.Sqrt(analytic.Averaged(paced(cutoff), interval, 0) / analytic.Averaged(source.Autocovariance, interval, 0))
	})
	var curves []chart.Series
	for i, name := range []string{"1 pacer", "2 pacers", "3 pacers"} {
		means := make([]float64, len(cutoffs))
		for _, run := range runs {
			floats.AddScaled(means, 1/float64(len(runs)), run[i][:])
		}
		paper, agrees := "Falls with Qmax", below(means[1:], means[:len(means)-1])
		if i == 0 {
			paper, agrees = paper+"; by equation 3.8, "+list("%.2f", model), agrees && near(means, model, 1.1)
		} else {
			paper, agrees = paper+", and with each pacer", agrees && below(means, curves[i-1].Y)
		}
		r.add(holds(agrees), "Variation after "+name, paper, "%s", list("%.2f", means))
		curves = append(curves, chart.Series{Name: name, Style: chart.Joined, Colour: i, X: cutoffs, Y: means})
	}
	r.plot("", chart.Axis{Label: "Qmax (packets)"}, chart.Axis{Label: "Rate CV, paced over unpaced"},
		append(curves, chart.Series{Name: "equation 3.8", Style: chart.Dashed, X: cutoffs, Y: model})...)

	curves = nil
	for pacers, autocovariance := range []func(float64) float64{source.Autocovariance, paced(160)} {
		rates := pacedRates(packetsOf(1), seconds, 160, pacers)
		ours := chart.Series{Name: []string{"source", "paced, Qmax 160"}[pacers], Style: chart.Marks, Colour: 3 + pacers}
		theirs := chart.Series{Name: fmt.Sprint("equation 3.", 7+pacers), Style: chart.Dashed, Colour: 3 + pacers}
		for lag := range 11 {
			ours.Add(float64(lag)*interval*1e3, stat.Covariance(rates[lag:], rates[:len(rates)-lag], nil)/1e12)
			theirs.Add(float64(lag)*interval*1e3, analytic.Averaged(autocovariance, interval, float64(lag)*interval)/1e12)
		}
		curves = append(curves, ours, theirs)
	}
	r.plot("", chart.Axis{Label: "Lag (ms)"}, chart.Axis{Label: "Autocovariance ((Mbit/s)²)"}, curves...)
}
