package main

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "abe-chains", run: colours, robust: []string{"Loss at load 1: dsd, blue", "Loss at load 1: threshold, green", "Delay at load 1: dsd, green"}})
}

// The outcomes that chapter 5 of the ABE thesis compares.
const (
	flat = iota
	dsdGreen
	dsdBlue
	thresholdGreen
	thresholdBlue
)

var outcomeNames = [...]string{"fifo", "dsd, green", "dsd, blue", "threshold, green", "threshold, blue"}

type outcomes [len(outcomeNames)]analytic.Outcome

const room, greenRoom = 10, 3

func solveColours(intensity float64) (o outcomes) {
	m := analytic.Colours{Green: intensity / 2, Blue: intensity / 2, K: room, Kg: greenRoom}
	var err error
	o[dsdGreen], o[dsdBlue], err = m.DSD(false)
	o[flat] = m.Flat()
	o[thresholdGreen], o[thresholdBlue] = m.Threshold()
	return must(o, err)
}

func simulateColours(intensity, scale float64) (o outcomes) {
	// A tick is a nanosecond. Fewer than n packets are there if the backlog is at most n-1 of them.
	link := fmt.Sprintf("rate=8Gbit/s buffer=%dB", (room-1)*length+1)
	packets := generate(1, 8e9, 2*scale, perClass(fmt.Sprint("poisson,load=", intensity/2), 2)...)
	outcome := func(t trace.Totals) analytic.Outcome {
		return analytic.Outcome{Loss: 1 - passed(t), Delay: t.MeanDelay/length + 1}
	}
	o[flat] = outcome(simulate(load("fifo %s", link), packets, nil).Class(1))
	s := simulate(load("dsd %s virtual_test=false green_delay=%dB", link, greenRoom*length), packets, nil)
	o[dsdGreen], o[dsdBlue] = outcome(s.Class(0)), outcome(s.Class(1))
	s = simulate(load("threshold %s green_delay=%dB", link, (greenRoom-1)*length+1), packets, nil)
	o[thresholdGreen], o[thresholdBlue] = outcome(s.Class(0)), outcome(s.Class(1))
	return o
}

// colours is Figures 5.3 and 5.4 of the ABE thesis, with the queue of its section 5.2.
func colours(r *report) {
	scale := r.scale()
	loads := []float64{0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4}
	chains := parallel(loads, solveColours)
	runs := parallel(loads, func(intensity float64) outcomes { return simulateColours(intensity, scale) })
	loss := func(of []outcomes, i int) []float64 {
		return column(of, func(o outcomes) float64 { return o[i].Loss })
	}
	delay := func(of []outcomes, i int) []float64 {
		return column(of, func(o outcomes) float64 { return o[i].Delay })
	}
	full := slices.Index(loads, 1)
	add := func(agrees bool, what, claim string, measure func([]outcomes, int) []float64, i int) {
		r.add(holds(agrees), fmt.Sprintf("%s at load 1: %s", what, outcomeNames[i]), fmt.Sprintf("%.3g; %s", measure(chains, i)[full], claim), "%.3g", measure(runs, i)[full])
	}
	add(slices.Equal(loss(runs, dsdBlue), loss(runs, flat)), "Loss", "the same as in FIFO", loss, dsdBlue)
	add(below(loss(runs, dsdBlue), loss(runs, dsdGreen)) && rising(loss(runs, dsdGreen)), "Loss", "above blue's, and rising with load", loss, dsdGreen)
	add(below(loss(runs, dsdGreen), loss(runs, thresholdGreen)), "Loss", "above DSD's", loss, thresholdGreen)
	add(rising(delay(runs, flat)), "Delay", "rising with load", delay, flat)
	add(below(delay(runs, dsdBlue), delay(runs, flat)), "Delay", "below FIFO's", delay, dsdBlue)
	add(below(delay(runs, dsdGreen), delay(runs, dsdBlue)), "Delay", "below blue's", delay, dsdGreen)
	curves := func(measure func([]outcomes, int) []float64, which ...int) (series []chart.Series) {
		for _, i := range which {
			series = append(series, chart.Series{Name: outcomeNames[i], Style: chart.Joined, Colour: []int{6, 2, 0, 4, 5}[i], X: loads, Y: measure(runs, i)},
				chart.Series{Name: "its chain", Style: chart.Dashed, Colour: []int{6, 2, 0, 4, 5}[i], X: loads, Y: measure(chains, i)})
		}
		return series
	}
	r.plot("", chart.Axis{Label: "Load", Tight: true}, chart.Axis{Label: "Packets lost (part)"}, curves(loss, thresholdGreen, dsdGreen, dsdBlue)...)
	r.plot("", chart.Axis{Label: "Load", Tight: true}, chart.Axis{Label: "Mean delay (service times)"}, curves(delay, flat, dsdBlue, dsdGreen)...)
}
