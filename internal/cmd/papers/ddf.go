package main

import (
	"fmt"
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/trace"
)

func init() {
	register(experiment{name: "ddf-neutrality", run: rateNeutrality, robust: []string{"Poisson pair: the skew's standard deviation"}})
	register(experiment{name: "ddf-expiry", run: slotExpiry, robust: []string{"At load 0.95"}})
	register(experiment{name: "ddf-loss", run: besideFIFO, robust: []string{"Poisson pair, conserving"}})
}

// ddfRate is the link of the DDF paper's simulations.
const ddfRate = 50e6

// twoFlows is the traffic of the DDF paper's section 3.2. The first flow has some percent of a
// full link and class 0, and the second has the rest.
func twoFlows(seed uint64, seconds, share float64, first, second string, secondClass int) arrivals {
	const flow = "%s,class=%d,load=%g,count=32,length=50+100+300+500"
	return generate(seed, ddfRate, seconds, fmt.Sprintf(flow, first, 0, share/100), fmt.Sprintf(flow, second, secondClass, 1-share/100))
}

func skew(s *trace.Summary) float64 { return passed(s.Class(0)) / passed(s.Class(1)) }

// rateNeutrality is Figure 3.1 of the DDF paper.
func rateNeutrality(r *report) {
	runs, seconds := r.plan("s", span{6, 8}, span{50, 50})
	seconds = max(seconds, 2) // for windows of a second
	shares := []float64{5, 25, 50, 75, 95}
	// Each run gives its skew, and the standard and the greatest deviation of a second's, in percent.
	pair := func(first, second string, shares ...float64) [][]estimate {
		return figures(shares, runs, func(share float64, seed uint64) []float64 {
			w := newWindows(seconds)
			// A third class fills the buffer at the start, or a short run of Poisson traffic would lose nothing.
			packets := afterBurst(ddfRate/8/10/length, trace.Packet{Length: length, Class: 2}, twoFlows(seed, seconds, share, first, second, 1))
			s := simulate(load("fifo rate=50Mbit/s"), packets, w.see)
			strays := w.slide(time.Second, 2, func(parts ...float64) float64 { return 100 * math.Abs(parts[0]/parts[1]-1) })
			return []float64{skew(s), math.Sqrt(stat.MomentAbout(2, strays, 0, nil)), slices.Max(strays)}
		})
	}
	smooth, bursty, mixed := pair("poisson", "poisson", shares...), pair("pareto", "pareto", shares...), pair("poisson", "pareto", shares...)
	const sharp = "pareto,on=50ms,off=950ms"
	sharpPair, sharpMixed := pair(sharp, sharp, shares[0])[0], pair("poisson", sharp, 50)[0]
	neutral := func(points [][]estimate, factor float64) verdict {
		return everyOne(nth(points, 0), func(e estimate) verdict { return e.about(1, factor) })
	}
	r.add(neutral(smooth, 1.01), "Poisson pair: skew", "About 1", "%s", list("%.4f", nth(smooth, 0)))
	r.add(neutral(bursty, 1.03), "Pareto pair: skew", "Within 3% of 1", "%s", list("%.3f", nth(bursty, 0)))
	slow, fast := bursty[0][0], bursty[len(shares)-1][0]
	r.add(slow.above(fast), "Pareto pair: the skew at 5% less that at 95%", "Above 0", "%.4f", slow.minus(fast))
	r.add(everyOne(nth(mixed, 0), func(e estimate) verdict { return e.atLeast(1) }), "Poisson against Pareto: skew", "Always above 1", "%s", list("%.4f", nth(mixed, 0)))
	r.add(sharpMixed[0].atLeast(1), "The same at 50%, with sharp bursts", "Above 1", "%.4f", sharpMixed[0])
	r.add(greatest(nth(smooth, 1)).atMost(3.5), "Poisson pair: the skew's standard deviation over 1 s, in %", "Under 3.5", "%.2f", greatest(nth(smooth, 1)))
	worst, sharpWorst := slices.Max(slices.Concat(nth(bursty, 2)...)), slices.Max(sharpPair[2])
	r.add(estimate{worst}.about(50, 1.5), "Pareto pair: the skew's greatest deviation over 1 s, in %", "About 50", "%.1f", worst).
		explained(sharpPair[2].above(greatest(nth(bursty, 2))), "It follows the shape of the bursts, which the paper doesn't give. With sharp ones, at a share of 5%%, it is %.0f.", sharpWorst)
	r.plot("Figure 3.1", chart.Axis{Label: "The first flow's share (%)"}, chart.Axis{Label: "Skew", Tight: true},
		curve("Poisson pair", 0, shares, nth(smooth, 0)), curve("Pareto pair", 1, shares, nth(bursty, 0)), curve("Poisson, Pareto", 2, shares, nth(mixed, 0)))
}

// ddfBuffer is the buffer of the paper's section 5.3, in packets.
const ddfBuffer = 10_000

// expired returns, for each of some targets in bytes, the part of the urgent class's slots that go
// unused. Those are what DDF sends less than FIFO between two times, in nanoseconds.
func expired(link string, buffer int, targets []float64, packets arrivals, from, to int64) []float64 {
	used := func(settings string) (n float64) {
		simulate(load("%s %s buffer=%dB depth=%d", settings, link, buffer, 2*ddfBuffer), packets, func(p trace.Record) {
			if p.Class == 0 && p.Verdict == trace.Sent && p.Time >= from && p.Time < to {
				n++
			}
		})
		return n
	}
	fifo := used("fifo")
	return column(targets, func(target float64) float64 {
		return 1 - used(fmt.Sprintf("ddf exception=false targets=%.0fB,%dB", target, buffer))/fifo
	})
}

func equation53(share, total float64) func(target float64) float64 {
	return func(target float64) float64 {
		return analytic.Slotted{R1: share, R2: total - share, Target: int(target), Buffer: ddfBuffer}.SlotExpiry()
	}
}

// slotExpiry is section 5.3 of the DDF paper.
func slotExpiry(r *report) {
	runs, slots := r.plan("slots", span{4, 100_000}, span{})
	inSlots := func(share float64, single bool, targets []float64) []estimate {
		return transpose(parallel(runs, func(seed uint64) []float64 {
			bytes := column(targets, func(target float64) float64 {
				if single {
					return target*length - 1
				}
				return target * length
			})
			// The start has no slots of the class yet, and the end no packets for them.
			end := ddfBuffer + int(slots)
			return expired("rate=8Gbit/s", ddfBuffer*length, bytes, slotted(seed, share, single, ddfBuffer/2, end), ddfBuffer*length, int64(end)*length)
		}))
	}
	targets := []float64{1, 3, 10, 30}
	var curves []chart.Series
	for i, share := range []float64{0.1, 0.5} {
		name, formula := fmt.Sprintf("%.0f%% class", 100*share), model("equation 5.3", i, targets, equation53(share, 1))
		literal, strict := inSlots(share, false, targets), inSlots(share, true, targets)
		paper, agrees := "By equation 5.3, "+list("%.2g", formula.Y), everywhere(strict, formula.Y, by(1.2))
		r.add(everywhere(literal, formula.Y, by(1.2)), "A "+name+": slots that expire", paper, "%s", list("%.3f", literal)).
			explained(agrees, "A target of N packet times admits N + 1 places in the queue, and two packets can come in one slot. The equation allows for neither. "+
				"The next row has a target of one byte less, and one packet in each slot.")
		r.add(agrees, "A "+name+": the same, as the equation assumes", "The same", "%s", list("%.3f", strict))
		curves = append(curves, curve(name, i, targets, literal), formula)
	}
	r.plot("Figures 5.2 and 5.3", chart.Axis{Label: "Target (packets)", Log: true}, chart.Axis{Label: "Slots that expire (part)", Log: true}, curves...)

	const realistic, tolerated = 500, 0.01
	share := analytic.LeastShare(1, realistic, ddfBuffer, tolerated)
	got := inSlots(share, true, []float64{realistic})[0]
	r.add(got.about(tolerated, 1.5), fmt.Sprintf("Slots that expire at the least share for 1%%, with a target of %d", realistic),
		fmt.Sprintf("0.01, at a share of %.2f by equation 5.3", share), "%.4f", got)
	packetExpiry(r, realistic)
}

// packetExpiry is Figures 5.4 and 5.5 of the DDF paper.
func packetExpiry(r *report, realistic float64) {
	const bytes = 125
	runs, seconds := r.plan("s", span{6, 5}, span{1, 50})
	seconds = max(seconds, 0.5) // for a half-full buffer to pass
	inPackets := func(pattern string, total float64, queued int, targets ...float64) []estimate {
		return transpose(parallel(runs, func(seed uint64) []float64 {
			const flow = "%s,class=%d,load=%g,count=32,length=%d"
			packets := generate(seed, ddfRate, seconds, fmt.Sprintf(flow, pattern, 0, 0.1, bytes), fmt.Sprintf(flow, pattern, 1, total-0.1, bytes))
			return expired("rate=50Mbit/s", ddfBuffer*bytes, estimate(targets).times(bytes), afterBurst(queued, trace.Packet{Length: bytes, Class: 1}, packets),
				int64(2*queued)*bytes*8e9/ddfRate, int64(seconds*1e9))
		}))
	}
	targets := []float64{30, 100, 300}
	formula := model("equation 5.3", -1, targets, equation53(0.1, 1))
	poisson, pareto := inPackets("poisson", 1, 0, targets...), inPackets("pareto", 1, 0, targets...)
	settled, paper := inPackets("poisson", 1, ddfBuffer/2, targets...), "Slightly below "+list("%.2g", formula.Y)
	slightlyBelow := func(e estimate, value float64) verdict { return e.within(value/1.5, value) }
	r.add(everywhere(poisson, formula.Y, slightlyBelow), "Poisson packets: slots that expire", paper, "%s", list("%.3f", poisson)).
		explained(settled[2].above(poisson[2]), "A queue that starts empty stays far below its steady state for a run of this length, and is often within the target. The next row starts it half full.")
	r.add(everywhere(settled, formula.Y, by(1.5)), "The same, from a half-full buffer", "By equation 5.3, "+list("%.2g", formula.Y), "%s", list("%.3f", settled))
	r.add(everywhere(pareto[1:], formula.Y[1:], estimate.atLeast), "Pareto packets, at the two longer targets", "Clearly above "+list("%.2g", formula.Y[1:]), "%s", list("%.3f", pareto[1:]))
	r.plot("Figure 5.4", chart.Axis{Label: "Target (packets)", Log: true}, chart.Axis{Label: "Slots that expire (part)"},
		curve("Poisson", 0, targets, poisson), curve("Pareto", 1, targets, pareto), formula)

	high := inPackets("poisson", 0.95, 0, realistic)[0]
	r.add(high.atMost(0.001), fmt.Sprintf("At load 0.95, Poisson packets with a target of %g", realistic), "Negligible", "%.4f", high)
	var curves []chart.Series
	for i, share := range []float64{0.01, 0.1, 0.5} {
		curves = append(curves, model(fmt.Sprintf("%.0f%% class", 100*share), i, []float64{1, 2, 3, 5, 10, 20, 30, 50, 100}, equation53(share, 0.95)))
	}
	r.plot("Figure 5.5", chart.Axis{Label: "Target (packets)", Log: true}, chart.Axis{Label: "Expiry at load 0.95, by equation 5.3"}, curves...)
}

// besideFIFO is section 6.2 of the DDF paper: Figures 6.1, 6.2, 7.1 and 7.2.
func besideFIFO(r *report) {
	runs, seconds := r.plan("s", span{6, 6}, span{50, 50})
	shares := []float64{2, 10, 50, 90}
	// It gives the percent of bytes lost, and the skew, at each share.
	run := func(settings, background string, class int) (lost, skews []estimate) {
		results := figures(shares, runs, func(share float64, seed uint64) []float64 {
			s := simulate(load("%s rate=50Mbit/s", settings), twoFlows(seed, seconds, share, "poisson", background, class), nil)
			return []float64{100 - percent(s.Total()), skew(s)}
		})
		return nth(results, 0), nth(results, 1)
	}
	beyond := func(lost, base []estimate) (extra []estimate) {
		for i := range lost {
			extra = append(extra, lost[i].minus(base[i]))
		}
		return extra
	}
	slight := func(e estimate) verdict { return e.atMost(0.5) }
	fifo, _ := run("fifo", "poisson", 1)
	idling, idlingSkew := run("ddf", "poisson", 1)
	conserving, conservingSkew := run("ddf conserving=true", "poisson", 1)
	idling, conserving = beyond(idling, fifo), beyond(conserving, fifo)
	r.add(everyOne(idling, slight), "Poisson pair: loss beyond FIFO's", "Almost none", "%s", list("%.3f", idling))
	r.add(everyOne(conserving, slight), "Poisson pair, conserving: the same", "Almost none", "%s", list("%.3f", conserving))
	r.add(idlingSkew[0].within(0.9, 1), "Poisson pair: the skew of a 2% class", "Slightly below 1", "%.3f; conserving, %.3f", idlingSkew[0], conservingSkew[0])

	fifo, _ = run("fifo", "pareto", 1)
	ddf, ddfSkew := run("ddf", "pareto", 1)
	short, _ := run("fifo buffer=10ms", "pareto", 1)
	greedy, _ := run("ddf", "pareto", 0)
	ddf, short, greedy = beyond(ddf, fifo), beyond(short, fifo), beyond(greedy, fifo)
	r.add(everyOne(ddf, func(e estimate) verdict { return e.atLeast(0) }), "Pareto background: loss beyond FIFO's", "Some", "%s", list("%.2f", ddf))
	r.add(everywhere(short, ddf, estimate.above), "The same for a FIFO of 10 ms", "More than DDF's", "%s", list("%.2f", short))
	r.add(everyOne(beyond(greedy, short), func(e estimate) verdict { return e.within(-0.5, 0.5) }), "The same for DDF, if both flows pick 10 ms", "As for that FIFO", "%s", list("%.2f", greedy))
	share := chart.Axis{Label: "The urgent flow's share (%)"}
	r.plot("Figures 6.1 to 7.2", share, chart.Axis{Label: "Loss beyond FIFO's (% of bytes)"}, curve("ddf, Poisson", 0, shares, idling),
		curve("ddf, Pareto", 1, shares, ddf), curve("10 ms fifo, Pareto", 2, shares, short), curve("ddf, both at 10 ms", 3, shares, greedy))
	r.plot("Figures 6.1 and 6.2", share, chart.Axis{Label: "Skew", Tight: true}, curve("ddf, Poisson", 0, shares, idlingSkew),
		curve("conserving", 4, shares, conservingSkew), curve("ddf, Pareto", 1, shares, ddfSkew))
}
