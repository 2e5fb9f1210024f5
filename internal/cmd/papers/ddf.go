package main

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "ddf-expiry", run: delayDifferentiation, robust: []string{"Slots of a 10% class"}})
}

func delayDifferentiation(r *report) {
	scale := r.scale()
	slotExpiry(r, scale)
	besideShortFIFO(r, scale)
}

// slotted is the traffic of the Markov model at full load, after a burst of the patient
// class. A tick is a nanosecond.
func slotted(share float64, burst, slots int) []trace.Packet {
	packets, random := slices.Repeat([]trace.Packet{{Length: length, Class: 1}}, burst), rand.New(rand.NewPCG(1, 1))
	for slot := range int64(slots) {
		first := random.IntN(2)
		for _, class := range []int{first, 1 - first} {
			if random.Float64() < []float64{share, 1 - share}[class] {
				packets = append(packets, trace.Packet{Time: slot * length, Length: length, Class: class})
			}
		}
	}
	return packets
}

// slotExpiry is equation 5.3 of the DDF paper. What DDF sends less than FIFO has expired.
func slotExpiry(r *report, scale float64) {
	const buffer = 10_000
	targets := []float64{1, 3, 10, 30, 100}
	var curves []chart.Series
	for i, share := range []float64{0.1, 0.5} {
		slots := buffer + int(2e6*scale)
		packets := slotted(share, buffer/2, slots)
		// The start has no slots of the class yet, and the end no packets for them.
		used := func(d *lang.Discipline) (n float64) {
			simulate(d, packets, func(p trace.Record) {
				if slot := int(p.Time / length); p.Class == 0 && p.Verdict == trace.Sent && slot >= buffer && slot < slots {
					n++
				}
			})
			return n
		}
		fifo := used(load("fifo rate=8Gbit/s buffer=%dB", buffer*length))
		ours := parallel(targets, func(target float64) float64 {
			return 1 - used(load("ddf rate=8Gbit/s exception=false buffer=%[1]dB targets=%.0[2]fB,%[1]dB", buffer*length, target*length))/fifo
		})
		model := column(targets, func(target float64) float64 {
			return analytic.Slotted{R1: share, R2: 1 - share, Target: int(target), Buffer: buffer}.SlotExpiry()
		})
		name := fmt.Sprintf("a %.0f%% class", 100*share)
		r.add(holds(near(ours, model, 1.5)), "Slots of "+name+" that expire", "By equation 5.3, "+list("%.2g", model), "%s", list("%.2g", ours))
		curves = append(curves, chart.Series{Name: name, Style: chart.Marks, Colour: i, X: targets, Y: ours},
			chart.Series{Name: "equation 5.3", Style: chart.Dashed, Colour: i, X: targets, Y: model})
	}
	r.plot("", chart.Axis{Label: "Target (packets)", Log: true}, chart.Axis{Label: "Slots that expire (part)", Log: true}, curves...)
}

// besideShortFIFO is section 6.2 of the DDF paper: Figures 6.2 and 7.1.
func besideShortFIFO(r *report, scale float64) {
	shares := []float64{10, 30, 50, 70, 90}
	rivals := [3][2]string{{"ddf", "ddf"}, {"fifo, 100 ms", "fifo"}, {"fifo, 10 ms", "fifo buffer=10ms"}}
	runs := parallel(shares, func(share float64) (lost [3]float64) {
		const repeats, flow = 3, "%s,class=%d,load=%g,count=32,length=50+100+300+500"
		for _, seed := range seeds(repeats) {
			packets := generate(seed, 50e6, 50*scale, fmt.Sprintf(flow, "poisson", 0, share/100), fmt.Sprintf(flow, "pareto", 1, 1-share/100))
			for i, rival := range rivals {
				lost[i] += 100 * (1 - passed(simulate(load("%s rate=50Mbit/s", rival[1]), packets, nil).Total())) / repeats
			}
		}
		return lost
	})
	var curves []chart.Series
	for i, rival := range rivals {
		curves = append(curves, chart.Series{Name: rival[0], Style: chart.Joined, Colour: i, X: shares, Y: column(runs, func(x [3]float64) float64 { return x[i] })})
	}
	ddf, long, short := curves[0].Y, curves[1].Y, curves[2].Y
	r.add(holds(below(long, ddf)), "Bytes lost by a 100 ms FIFO, in %", "Less than DDF", "%s", list("%.2f", long))
	r.add(holds(below(ddf, short)), "Bytes lost by DDF, in %", "Less than a 10 ms FIFO", "%s; that FIFO, %s", list("%.2f", ddf), list("%.2f", short))
	r.plot("", chart.Axis{Label: "The urgent class's share (%)"}, chart.Axis{Label: "Bytes lost (%)"}, curves...)
}
