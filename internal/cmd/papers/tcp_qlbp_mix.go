package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/network/sim"
)

func init() {
	register(experiment{name: "qlbp-tcp-mix", run: longAndShortFlows, slow: true})
}

// segmentBytes is the payload of a frame of 1000 bytes.
const segmentBytes = 946

// completion is the mean time of the transfers of some numbers of segments, in milliseconds.
func (runs tcpRuns) completion(least, below float64) estimate {
	return measure(runs, func(run *sim.Result) float64 {
		chosen := slices.DeleteFunc(completionsOf(run), func(c sim.Completion) bool {
			return float64(c.Bytes) < least*segmentBytes || float64(c.Bytes) >= below*segmentBytes
		})
		return measure(chosen, func(c sim.Completion) float64 { return c.Time }).mean()
	})
}

// longAndShortFlows is section 3.5.7 of the QLBP thesis.
func longAndShortFlows(r *report) {
	both, ends := []string{"None", "All"}, []string{"5kB", "100kB"}
	light, heavy := []string{"100 short", "40 long, 100 short"}, []string{"20 long, 900 short", "40 long, 900 short"}
	const few = "20 long, 100 short"
	rare, buffers := []string{"40 long, 100 rare", "40 long, 900 rare"}, map[string][]string{few: {"5kB", "20kB"}, light[1]: ends}
	if r.effort == full {
		buffers[few] = []string{"5kB", "20kB", "40kB", "100kB"}
		buffers[light[1]] = buffers[few]
	}
	plan := tcpPlan{file: "qlbp-mix", ours: span{3, 8}, paper: span{1, 2000}, warmup: 3}
	s := r.underTCP(plan, gridOf(light, ends, both), gridOf(heavy, []string{"20kB"}, both), gridOf([]string{few}, buffers[few], both),
		gridOf(light[1:], buffers[light[1]], both), gridOf(rare, []string{"20kB"}, []string{"Half"}))

	for _, load := range light {
		ratio := func(buffer string) estimate {
			return s.at(load, buffer, "All").completion(0, math.Inf(1)).over(s.at(load, buffer, "None").completion(0, math.Inf(1)))
		}
		r.add(estimate{1}.above(ratio("5kB")), "3.24, "+load+", buffer 5: mean completion time, paced over unpaced", "Below 1", "%.2f", ratio("5kB"))
		r.add(ratio("100kB").about(1, 1.2), "3.24, "+load+", buffer 100: the same", "About 1", "%.2f", ratio("100kB"))
	}
	for i, load := range heavy {
		gain, paper := s.at(load, "20kB", "All").gainOver(s.at(load, "20kB", "None"), "long"), []float64{2, 1.5}[i]
		r.add(gain.about(paper, 1.25), fmt.Sprintf("3.%d, %s, buffer 20: long flows' goodput, paced over unpaced", 25+i, load), fmt.Sprint("About ", paper), "%.2f", gain)
	}
	// The thesis counts whole packets.
	carried := func(load, buffer, pacers string) estimate {
		return s.at(load, buffer, pacers).goodput("long").times(1000.0 / segmentBytes)
	}
	small, smaller := carried(few, "20kB", "None"), carried(few, "5kB", "None")
	r.add(all(smaller.within(0, 50), small.within(0, 50)), "3.25, "+few+", unpaced: long flows' Mbit/s at buffers 5 and 20", "Below 50", "%.1f, %.1f", smaller, small)
	for _, load := range rare {
		flows, halves := s.at(load, "20kB", "Half").pacedFairness()
		r.add(all(flows.within(0.9, 2), halves.within(0.9, 2)), "3.27, "+load+", buffer 20: Jain's index by flow, and between the halves", "Near 1", "%.3f, %.3f", flows, halves)
	}

	sizes := []float64{4, 8, 16, 32}
	var times, rates []chart.Series
	for i, point := range gridOf(ends, both) {
		times = append(times, curve(pacingName(point), i, sizes, each(sizes, func(n float64) estimate { return s.at(light[1], point).completion(n, 2*n) })))
	}
	r.plot("Figure 3.24, with 40 long flows", chart.Axis{Label: "Burst (packets, up to twice as many)"}, chart.Axis{Label: "Completion time (ms)"}, times...)
	for _, load := range []string{few, light[1]} {
		for _, pacers := range both {
			rates = append(rates, curve(pacingName(pointOf(load[:len("20 long")], pacers)), len(rates), numbersOf("%gkB", buffers[load]),
				each(buffers[load], func(buffer string) estimate { return carried(load, buffer, pacers) })))
		}
	}
	r.plot("Figures 3.25 and 3.26, with 100 short flows", coreBuffer, chart.Axis{Label: "Long flows (Mbit/s)"}, rates...)
}

var pacingName = strings.NewReplacer(" / None", ", unpaced", " / All", ", paced", "kB", " packets").Replace

// pacedFairness returns Jain's index over the long flows, and over the two halves of them. The first half is paced.
func (runs tcpRuns) pacedFairness() (flows, halves estimate) {
	for i, rates := range runs.senders("long", goodputOf) {
		paced, unpaced := rates[:len(rates)/2].mean(), rates[len(rates)/2:].mean()
		flows, halves = append(flows, *runs[i].Jain), append(halves, (paced+unpaced)*(paced+unpaced)/(2*(paced*paced+unpaced*unpaced)))
	}
	return flows, halves
}
