package main

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/multihop"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

func init() {
	register(experiment{name: "rolling-priority-lot", run: parkingLot, robust: []string{"Load 0.9: `random_drop`"}})
}

// The parking lot of the Rolling Priority paper's section 8.
const (
	hops       = 20
	waiting    = 5
	subepochs  = 10
	allocation = 0.01 // a connection's part of a link
	jitter     = 0.5
)

// pathLoss returns the loss of connection 0 up to each hop, with a tick of a nanosecond.
func pathLoss(d *lang.Discipline, connections int, seed uint64, packets float64) (lost [hops]float64) {
	lot := multihop.ParkingLot{Disciplines: slices.Repeat([]*lang.Discipline{d}, hops), Seed: seed, DrawPhases: true}
	for class := 1; class < connections; class++ {
		lot.Cross = append(lot.Cross, traffic.Source{Pattern: traffic.Constant, Class: class, Rate: allocation, Jitter: jitter, Lengths: traffic.Fixed(length)})
	}
	tagged := generate(seed, 8e9, packets*length/allocation/1e9, fmt.Sprintf("constant,load=%g,jitter=%g", allocation, jitter))
	result := must(lot.Run(context.Background(), trace.FromSlice(tagged), nil))
	if result.Failed() {
		panic(d.Program.Name + " broke a promise")
	}
	for i, hop := range result.Hops {
		lost[i] = 1 - float64(hop.Through.Total().Sent)/float64(len(tagged))
	}
	return lost
}

// parkingLot is the Rolling Priority paper's Figures 3 and 7.
func parkingLot(r *report) {
	scale := r.scale()
	numbers := column(seeds(hops), func(hop uint64) float64 { return float64(hop) })
	for _, connections := range []int{60, 90} {
		var curves []chart.Series
		var last []string
		var errors []float64
		for i, d := range []*lang.Discipline{
			load("rolling_priority rate=8Gbit/s limit=%d epoch=%.0fB phases=0%s", waiting, subepochs*length/allocation, strings.Repeat(",0", connections-1)),
			// A packet is queued if fewer than so many wait behind the one in service.
			load("fifo rate=8Gbit/s buffer=%dB", waiting*length+1),
			load("random_drop rate=8Gbit/s limit=%d", waiting),
			load("fair_queue rate=8Gbit/s limit=%d classes=%d", waiting, connections),
		} {
			runs := parallel(seeds(max(int(20*scale), 2)), func(seed uint64) [hops]float64 { return pathLoss(d, connections, seed, max(500*scale, 100)) })
			curve := chart.Series{Name: d.Program.Name, Colour: i}
			var deviation float64
			for hop, number := range numbers {
				var mean float64
				mean, deviation = stat.MeanStdDev(column(runs, func(x [hops]float64) float64 { return x[hop] }), nil)
				curve.Add(number, mean)
			}
			errors = append(errors, deviation/math.Sqrt(float64(len(runs))))
			curves, last = append(curves, curve), append(last, fmt.Sprintf("%.3f ± %.3f", curve.Y[hops-1], errors[i]))
		}
		losesMore := func(i int) bool { return curves[i].Y[hops-1]-curves[0].Y[hops-1] > 2*math.Hypot(errors[i], errors[0]) }
		rolling, fifo, intensity := curves[0].Y, curves[1].Y, float64(connections)*allocation
		at := fmt.Sprintf("Load %.1f: ", intensity)
		if connections == 60 {
			r.add(holds(near(rolling[hops-1:], []float64{0.02}, 1.5)), at+"`rolling_priority` over 20 hops", "0.02", "%s", last[0])
			r.add(holds(fifo[4] > 0.02), at+"`fifo` over 5 hops", "Above 0.02", "%.3f", fifo[4])
			r.add(holds(losesMore(1)), at+"`fifo` over 20 hops", "Above Rolling Priority", "%s", last[1])
		} else {
			r.add(holds(near(rolling[hops-1:], []float64{0.3}, 1.5)), at+"`rolling_priority` over 20 hops", "Near 0.3, by Figure 3's model", "%s", last[0])
			r.add(holds(fifo[hops-1] > 0.9), at+"`fifo` over 20 hops", "Near 1, by that model", "%s", last[1])
		}
		r.add(holds(losesMore(2) && losesMore(3)), at+"`random_drop` and `fair_queue`", "Above Rolling Priority", "%s and %s", last[2], last[3])
		path := func(n float64) analytic.Path { return analytic.Path{Load: intensity, Buffer: waiting, Hops: int(n)} }
		r.plot("", chart.Axis{Label: fmt.Sprintf("Hops, at load %.1f", intensity)}, chart.Axis{Label: "Packets lost (part)"}, append(curves,
			chart.Series{Name: "model of RP", Style: chart.Dashed, X: numbers, Y: column(numbers, func(n float64) float64 { return path(n).RollingLoss(subepochs) })},
			chart.Series{Name: "model of FIFO", Style: chart.Dashed, Colour: 1, X: numbers, Y: column(numbers, func(n float64) float64 { return path(n).FIFOLoss() })})...)
	}
}
