package main

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "rolling-priority-model", run: heavyLoadModel, robust: []string{"FIFO over"}})
	register(experiment{name: "rolling-priority-bounds", run: routingBounds})
}

// heavyLoadModel is the Rolling Priority paper's Figure 3, formula against formula.
func heavyLoadModel(r *report) {
	path := func(hops float64) analytic.Path { return analytic.Path{Load: 0.9, Buffer: 5, Hops: int(hops)} }
	end := path(lotHops)
	r.add(holds(end.FIFOLoss() > 0.9), "FIFO over 20 hops", "Near 1", "%.2f", end.FIFOLoss())
	for _, c := range [][2]float64{{10, 0.3}, {2, 0.5}} {
		fromZero := estimate{end.RollingLoss(int(c[0]))}
		fromOne := estimate{fromZero[0] - end.FIFOLoss()/c[0]}
		const cause = "The paper's text numbers the subepochs from 1, so that none meets the whole load, and its Lemma 3 from 0. Each of its two figures agrees with one reading only."
		paper := fmt.Sprint("Near ", c[1])
		r.add(fromZero.about(c[1], 1.25), fmt.Sprintf("n = %g, subepochs from 0", c[0]), paper, "%.2f", fromZero).explained(fromOne.about(c[1], 1.25), cause)
		r.add(fromOne.about(c[1], 1.25), fmt.Sprintf("n = %g, subepochs from 1", c[0]), paper, "%.2f", fromOne).explained(fromZero.about(c[1], 1.25), cause)
	}
	curves := []chart.Series{model("FIFO", 1, hopNumbers, func(hops float64) float64 { return path(hops).FIFOLoss() })}
	for i, n := range []int{2, 10} {
		curves = append(curves, model(fmt.Sprint("n = ", n), 2*i, hopNumbers, func(hops float64) float64 { return path(hops).RollingLoss(n) }))
	}
	r.plot("Figure 3", chart.Axis{Label: "Hops"}, chart.Axis{Label: "Packets lost (part)"}, curves...)
}

// tolerated is the loss at which the paper reads its trade-offs.
const tolerated = 0.02

// most returns the last number from 1 to a limit that is within some loss, or 0.
func most(limit int, loss func(int) float64) float64 {
	n, _ := slices.BinarySearchFunc(seeds(limit), tolerated, func(n uint64, bound float64) int {
		if loss(int(n)) <= bound {
			return -1
		}
		return 1
	})
	return float64(n)
}

// mostLoad is the greatest load that a path allows with n subepochs. One subepoch is FIFO.
func mostLoad(buffer, n, hops int) float64 {
	return most(period, func(connections int) float64 {
		return analytic.Periodic{Connections: connections, Period: period, Buffer: buffer, Hops: hops}.RollingLoss(n)
	}) / period
}

// mostHops is the longest path at load 0.6.
func mostHops(buffer, n int) float64 {
	return most(1000, func(hops int) float64 {
		return analytic.Periodic{Connections: 60, Period: period, Buffer: buffer, Hops: hops}.RollingLoss(n)
	})
}

// overflowing is the part of 60 periodic connections' packets that wait more than 5 packet times in an
// unlimited FIFO, over so many draws of the phases.
func overflowing(seed uint64, draws int) float64 {
	const connections, cycle = 60, period * length
	packets, random := make([]trace.Packet, 0, 2*connections*draws), rand.New(rand.NewPCG(seed, 0))
	// A draw has a period to settle in, one that counts, and one of silence.
	for draw := range int64(draws) {
		phases := slices.Sorted(slices.Values(each(seeds(connections), func(uint64) int64 { return random.Int64N(cycle) })))
		for i := range int64(2 * connections) {
			packets = append(packets, trace.Packet{Time: (3*draw+i/connections)*cycle + phases[i%connections], Length: length})
		}
	}
	var over float64
	simulate(load("fifo rate=8Gbit/s buffer=%dB", cycle), listed(packets), func(p trace.Record) {
		if p.Arrival/cycle%3 == 1 && p.Time-p.Arrival > 5*length {
			over++
		}
	})
	return over / float64(connections*draws)
}

// routingBounds is section 7 of the Rolling Priority paper.
func routingBounds(r *report) {
	lines := [][]string{{"With room for", "FIFO's hops", "Rolling Priority's hops", "Its load over 25 hops", "Its load with 5 more"}}
	for buffer := 4; buffer <= 6; buffer++ {
		lines = append(lines, []string{
			fmt.Sprint(buffer), fmt.Sprint(mostHops(buffer, 1)), fmt.Sprint(mostHops(buffer, subepochs)),
			fmt.Sprint(mostLoad(buffer, subepochs, 25)), fmt.Sprint(mostLoad(buffer+5, subepochs, 25)),
		})
	}
	r.table(lines...)
	fifo, hops := estimate{mostHops(5, 1)}, mostHops(5, subepochs)
	r.add(fifo.about(8, 1.5), "FIFO's hops, at B = 5 and load 0.6", "8", "%.0f", fifo)
	r.add(holds(hops >= 25), "Rolling Priority's, with n = 10", "At least 25", "%.0f", hops)
	for _, c := range [][2]float64{{5, 0.6}, {10, 0.81}} {
		allowed := estimate{mostLoad(int(c[0]), subepochs, 25)}
		r.add(allowed.within(c[1]-0.05, c[1]+0.05), fmt.Sprintf("Its load over 25 hops, at B = %g", c[0]), fmt.Sprint(c[1]), "%.2f", allowed)
	}
	byEpoch := column([]int{1, 5, 10, 20}, func(n int) float64 { return mostHops(5, n) })
	r.add(holds(rising(byEpoch)), "Hops at load 0.6 under FIFO, and with n = 5, 10 and 20", "Rising", "%s", list("%g", byEpoch))

	runs, draws := r.plan("draws of the phases", span{10, 2000}, span{})
	formula := analytic.Periodic{Connections: 60, Period: period, Buffer: 5, Hops: 1}.FIFOLoss()
	simulated := estimate(parallel(runs, func(seed uint64) float64 { return overflowing(seed, int(draws)) }))
	r.add(simulated.about(formula, 1.2), "Packets that wait over 5 packet times in a long `fifo`", fmt.Sprintf("%.4f, by the formula", formula), "%.4f", simulated)
	runs, periods := r.plan("periods", span{100, 10}, span{})
	oneLink := lot{discipline: rolling, connections: 80, waiting: 5}
	d := oneLink.compile()
	perHop := estimate(parallel(runs, func(seed uint64) float64 {
		return 1 - passed(simulate(d, func() trace.Reader { return oneLink.traffic(seed, 0, 0, oneLink.connections, max(periods, subepochs)) }, nil).Class(1))
	}))
	for _, c := range []struct {
		name string
		n    int
	}{{"fifo", 1}, {rolling, subepochs}} {
		bound := analytic.Periodic{Connections: 80, Period: period, Buffer: 5, Hops: lotHops}.RollingLoss(c.n)
		lost := lot{discipline: c.name, connections: 80, waiting: 5}.run(runs, periods)
		atOneHop := analytic.Periodic{Connections: 80, Period: period, Buffer: 5, Hops: 1}.RollingLoss(c.n)
		r.add(lost[lotHops-1].atMost(bound), "`"+c.name+"`: loss over 20 hops at load 0.8", fmt.Sprintf("At most %.2f, by the bound", bound), "%.2f", lost[lotHops-1]).
			explained(perHop.atLeast(atOneHop), "The formula, as we read it, is already too low at one hop, where it gives %.4f. By the paper's Lemma 2, Rolling Priority "+
				"loses as many packets there as any other discipline, and a link of ours loses %.4f.", atOneHop, perHop)
	}

	lengths := []float64{1, 2, 3, 5, 8, 12, 18, 25}
	tradeOff := func(name string, colour, buffer, n int) chart.Series {
		return model(name, colour, lengths, func(hops float64) float64 { return mostLoad(buffer, n, int(hops)) })
	}
	x, y := chart.Axis{Label: "Hops"}, chart.Axis{Label: "Load at a loss of 0.02", Tight: true}
	r.plot("Figure 4", x, y, tradeOff("B = 10", 3, 10, subepochs), tradeOff("B = 7", 2, 7, subepochs), tradeOff("B = 5", 0, 5, subepochs))
	r.plot("Figure 5", x, y, tradeOff("n = 20", 4, 5, 20), tradeOff("n = 5", 5, 5, 5), tradeOff("FIFO", 1, 5, 1))
}
