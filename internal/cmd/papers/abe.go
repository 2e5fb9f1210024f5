package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/lang"
)

func init() {
	register(experiment{name: "abe-chains", run: colours, robust: []string{"DSD's blue loss at load 1", "green delay, in the chain"}})
	register(experiment{name: "abe-serial", run: serialBias})
}

// The outcomes that chapter 5 of the ABE thesis compares. A list of figures has their losses, and then their delays.
const (
	underFIFO = iota
	dsdGreen
	dsdBlue
	thresholdGreen
	thresholdBlue
	delayOf
)

func lossesAndDelays(outcomes [delayOf]analytic.Outcome) []float64 {
	return append(column(outcomes[:], func(o analytic.Outcome) float64 { return o.Loss }), column(outcomes[:], func(o analytic.Outcome) float64 { return o.Delay })...)
}

func solveColours(m analytic.Colours) []float64 {
	var o [delayOf]analytic.Outcome
	var err error
	o[dsdGreen], o[dsdBlue], err = m.DSD(false)
	o[underFIFO] = m.Flat()
	o[thresholdGreen], o[thresholdBlue] = m.Threshold()
	return lossesAndDelays(must(o, err))
}

// colourTraffic is so many packet times of Poisson traffic. A tick is a nanosecond.
func colourTraffic(seed uint64, green, blue, packets float64) arrivals {
	return generate(seed, 8e9, packets*length/1e9, fmt.Sprint("poisson,load=", green), fmt.Sprint("poisson,class=1,load=", blue))
}

// colourOutcomes runs a discipline, and gives what green and blue get.
func colourOutcomes(d *lang.Discipline, packets arrivals) (green, blue analytic.Outcome) {
	s := simulate(d, packets, nil)
	outcome := func(class int) analytic.Outcome {
		return analytic.Outcome{Loss: 1 - passed(s.Class(class)), Delay: s.Class(class).MeanDelay/length + 1}
	}
	return outcome(0), outcome(1)
}

func simulateColours(m analytic.Colours, packets arrivals) []float64 {
	// Fewer than n packets are there if the backlog is at most n-1 of them.
	link := fmt.Sprintf("rate=8Gbit/s buffer=%dB", (m.K-1)*length+1)
	var o [delayOf]analytic.Outcome
	_, o[underFIFO] = colourOutcomes(load("fifo %s", link), packets)
	o[dsdGreen], o[dsdBlue] = colourOutcomes(load("dsd %s virtual_test=false green_delay=%dB", link, m.Kg*length), packets)
	o[thresholdGreen], o[thresholdBlue] = colourOutcomes(load("threshold %s green_delay=%dB", link, (m.Kg-1)*length+1), packets)
	return lossesAndDelays(o)
}

// colourSweep is the chains and the simulations along one axis.
type colourSweep struct {
	axis         chart.Axis
	x            []float64
	chains, runs [][]estimate
}

func (s colourSweep) plot(r *report, title string, y chart.Axis, offset int, outcomes ...int) {
	var series []chart.Series
	for _, o := range outcomes {
		name, colour := [...]string{"fifo", "dsd, green", "dsd, blue", "threshold, green"}[o], [...]int{6, 2, 0, 4}[o]
		chain := chart.Series{Name: "its chain", Style: chart.Dashed, Colour: colour, X: s.x, Y: column(nth(s.chains, offset+o), estimate.mean)}
		series = append(series, curve(name, colour, s.x, nth(s.runs, offset+o)), chain)
	}
	r.plot(title, s.axis, y, series...)
}

// trend adds a row on how a figure moves along the sweep.
func (s colourSweep) trend(r *report, what, claim string, figure int, judge func([]estimate) verdict) *row {
	return r.add(judge(nth(s.runs, figure)), what, claim+": "+list("%.3g", nth(s.chains, figure)), "%s", list("%.3f", nth(s.runs, figure)))
}

// peaked judges whether some figures rise and then fall.
func peaked(figures []estimate) verdict {
	top := greatest(figures[1 : len(figures)-1])
	return all(top.above(figures[0]), top.above(figures[len(figures)-1]))
}

// colours is Figures 5.1 to 5.9 of the ABE thesis.
func colours(r *report) {
	runs, packets := r.plan("packet times", span{5, 60_000}, span{})
	along := func(label string, x []float64, at func(float64) (intensity, greenShare, greenRoom float64)) colourSweep {
		models := each(x, func(x float64) analytic.Colours {
			intensity, share, room := at(x)
			return analytic.Colours{Green: intensity * share, Blue: intensity * (1 - share), K: 10, Kg: int(room)}
		})
		return colourSweep{
			chart.Axis{Label: label, Tight: true}, x,
			figures(models, seeds(1), func(m analytic.Colours, _ uint64) []float64 { return solveColours(m) }),
			figures(models, runs, func(m analytic.Colours, seed uint64) []float64 {
				return simulateColours(m, colourTraffic(seed, m.Green, m.Blue, packets))
			}),
		}
	}
	lost, waited := chart.Axis{Label: "Packets lost (part)"}, chart.Axis{Label: "Mean delay (service times)"}

	byLoad := along("Load", []float64{0.6, 0.8, 1, 1.2, 1.4}, func(x float64) (float64, float64, float64) { return x, 0.5, 3 })
	atFull := func(v verdict, what, claim string, figure int) {
		r.add(v, what+" at load 1", fmt.Sprintf("%.3g; %s", byLoad.chains[2][figure], claim), "%.3f", byLoad.runs[2][figure])
	}
	exceeds := func(a, b int) verdict { return everywhere(nth(byLoad.runs, a), nth(byLoad.runs, b), estimate.above) }
	atFull(holds(slices.EqualFunc(nth(byLoad.runs, dsdBlue), nth(byLoad.runs, underFIFO), slices.Equal)), "DSD's blue loss", "the same as in FIFO", dsdBlue)
	atFull(all(exceeds(dsdGreen, dsdBlue), increasing(nth(byLoad.runs, dsdGreen))), "DSD's green loss", "above blue's, and rising with load", dsdGreen)
	atFull(exceeds(thresholdGreen, dsdGreen), "The threshold queue's green loss", "above DSD's", thresholdGreen)
	atFull(increasing(nth(byLoad.runs, delayOf+underFIFO)), "FIFO's delay", "rising with load", delayOf+underFIFO)
	atFull(exceeds(delayOf+underFIFO, delayOf+dsdBlue), "Blue's delay under DSD", "below FIFO's", delayOf+dsdBlue)
	atFull(exceeds(delayOf+dsdBlue, delayOf+dsdGreen), "Green's delay under DSD", "below blue's", delayOf+dsdGreen)
	byLoad.plot(r, "Figure 5.3", lost, 0, thresholdGreen, dsdGreen, dsdBlue)
	byLoad.plot(r, "Figure 5.4", waited, delayOf, underFIFO, dsdBlue, dsdGreen)

	byShare := along("Green's share (%)", []float64{5, 35, 65, 95}, func(x float64) (float64, float64, float64) { return 0.8, x / 100, 3 })
	byShare.trend(r, "DSD's blue loss, as green's share grows", "Constant", dsdBlue, func(losses []estimate) verdict {
		return everyOne(losses, func(e estimate) verdict { return e.minus(losses[0]).within(-0.005, 0.005) })
	})
	byShare.trend(r, "DSD's green loss", "Falls", dsdGreen, decreasing)
	byShare.trend(r, "DSD's blue delay", "Falls", delayOf+dsdBlue, decreasing)
	chain := nth(byShare.chains, delayOf+dsdGreen)
	r.add(peaked(chain), "DSD's green delay, in the chain", "Rises and then falls", "%s", list("%.3f", chain))
	byShare.trend(r, "The same with packets of one length", "Rises and then falls", delayOf+dsdGreen, peaked)
	byShare.plot(r, "Figures 5.1 and 5.5", lost, 0, thresholdGreen, dsdGreen, dsdBlue)
	byShare.plot(r, "Figure 5.6", waited, delayOf, underFIFO, dsdBlue, dsdGreen)

	byRoom := along("Kg", []float64{2, 3, 5, 8}, func(x float64) (float64, float64, float64) { return 0.8, 0.5, x })
	byRoom.trend(r, "DSD's green loss, as Kg grows", "Falls steeply", dsdGreen, decreasing)
	byRoom.trend(r, "The threshold queue's green loss, as Kg grows", "Falls steeply", thresholdGreen, decreasing)
	lost.Log = true
	byRoom.plot(r, "Figures 5.2 and 5.8", lost, 0, thresholdGreen, dsdGreen, dsdBlue)
	byRoom.plot(r, "Figure 5.9", waited, delayOf, underFIFO, dsdBlue, dsdGreen)
}

// enterBehind is how a blue enters the serial queue by the pseudocode of the thesis's Table 4.3.
const enterBehind = `
fn enter(p: packet) {
    while faces_other_colour(p) {
        let yielded = green_yields(p.length)
        settle()
        if yielded {
            break
        }
    }
    join(p)
}
`

// byTable43 compiles dsd_serial with that entry in place of its own.
func byTable43(settings string) *lang.Discipline {
	source, imports, err := disciplines.Source("dsd_serial")
	source.Text = []byte(strings.Replace(string(must(source, err).Text), "fn enter(", "fn enter_in_front(", 1) + enterBehind)
	return must(lang.Compile(source, imports, must(lang.ParseSettings(strings.Fields(settings)...))))
}

// serialBias is sections 4.1.3 and 4.2 of the ABE thesis.
func serialBias(r *report) {
	runs, packets := r.plan("packet times", span{5, 100_000}, span{})
	biases, names := []float64{0, 0.5, 0.9, 1}, []string{"dsd", "dsd_serial", "Table 4.3", "dsd_green_at_back", "dsd_blue_pushed_up"}
	var losses, delays [][]estimate
	var lossCurves, delayCurves []chart.Series
	for i, name := range names {
		results := figures(biases, runs, func(bias float64, seed uint64) []float64 {
			settings := fmt.Sprintf("rate=8Gbit/s buffer=%dB green_delay=%dB bias=%g", 60*length, 12*length, bias)
			compile := byTable43
			if name != "Table 4.3" {
				compile = func(settings string) *lang.Discipline { return load("%s %s", name, settings) }
			}
			green, _ := colourOutcomes(compile(settings), colourTraffic(seed, 0.5, 0.5, packets))
			return []float64{100 * green.Loss, green.Delay}
		})
		losses, delays = append(losses, nth(results, 0)), append(delays, nth(results, 1))
		short := strings.TrimPrefix(name, "dsd_")
		lossCurves, delayCurves = append(lossCurves, curve(short, i, biases, losses[i])), append(delayCurves, curve(short, i, biases, delays[i]))
	}
	alike := func(a, b estimate) verdict { return a.over(b).about(1, 1.1) }
	for i, reading := range []string{"`dsd_serial`", "By Table 4.3"} {
		r.add(everywhere(losses[1+i], losses[0], alike), reading+": green's loss, in %", "As under `dsd`", "%s; `dsd`, %s", list("%.2f", losses[1+i]), list("%.2f", column(losses[0], estimate.mean)))
		r.add(everywhere(delays[1+i], delays[0], alike), reading+": green's delay", "As under `dsd`", "%s; `dsd`, %s", list("%.2f", delays[1+i]), list("%.2f", column(delays[0], estimate.mean)))
	}
	atOne := func(of [][]estimate) []estimate { return nth([][]estimate{of[1], of[3], of[4]}, len(biases)-1) }
	r.add(increasing(atOne(delays)), "At g = 1, green's delay in the three serial forms", "Rises", "%s", list("%.2f", atOne(delays)))
	r.add(everyOne(atOne(losses), func(e estimate) verdict { return e.over(atOne(losses)[0]).about(1, 1.01) }), "Green's loss in them, in %", "The same", "%s", list("%.2f", atOne(losses)))
	r.plot("Section 4.1.3", chart.Axis{Label: "g"}, chart.Axis{Label: "Green's loss (%)"}, lossCurves...)
	r.plot("Section 4.2", chart.Axis{Label: "g"}, chart.Axis{Label: "Green's delay (service times)"}, delayCurves...)
}
