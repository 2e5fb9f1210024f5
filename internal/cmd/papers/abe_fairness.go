package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/internal/base/chart"
)

func init() {
	register(experiment{name: "abe-fairness", run: aimdFairness, robust: []string{"as capacity grows"}})
	register(experiment{name: "abe-drop-bias", run: leastDropBias, robust: []string{"α″, long and short"}})
}

// crowd is some equal sources of the Markov chain of the ABE thesis's section 8.2.
type crowd struct {
	analytic.AIMD
	count  int     // in all if they are long, and otherwise on each link
	long   bool    // whether they cross every link, or one
	steps  int     // of the chain, in a round trip
	weight float64 // multiplies the chance of a mark
	byRate bool    // whether the rate does too
}

// markedLot is a parking lot whose links mark as in section 8.6.1.
type markedLot struct {
	links                      int
	capacity, threshold, power float64 // c, d and p
}

func (l markedLot) marking(flow float64) float64 {
	switch used := flow / l.capacity; {
	case used >= 1:
		return 1
	case used <= l.threshold:
		return 0
	default:
		return math.Pow((used-l.threshold)/(1-l.threshold), l.power)
	}
}

// run returns each crowd's mean rate for a source, and the mean chance of a mark on a link, over the second half of some steps.
func (l markedLot) run(crowds []crowd, steps int, seed uint64) (rates []float64, marked float64) {
	type source struct {
		*crowd
		group, place int // the place after the last link stands for the whole path
		rate         float64
	}
	var sources []source
	random := rand.New(rand.NewPCG(seed, 8))
	for group := range crowds {
		for place := range l.links + 1 {
			for i := 0; i < crowds[group].count && crowds[group].long == (place == l.links); i++ {
				sources = append(sources, source{&crowds[group], group, place, random.Float64() * l.capacity})
			}
		}
	}
	flows, marks := make([]float64, l.links+1), make([]float64, l.links+1)
	rates = make([]float64, len(crowds))
	counted := make([]float64, len(crowds))
	for step := range steps {
		clear(flows)
		for i := range sources {
			flows[sources[i].place] += sources[i].rate
		}
		marks[l.links] = 0
		for link := range l.links {
			marks[link] = l.marking(flows[link] + flows[l.links])
			marks[l.links] += marks[link]
		}
		settled := float64(2 * step / steps)
		marked += settled * marks[l.links] / float64(l.links*steps/2)
		for i := range sources {
			s := &sources[i]
			rates[s.group], counted[s.group] = rates[s.group]+settled*s.rate, counted[s.group]+settled
			if s.steps > 1 && (step+i)%s.steps != 0 {
				continue
			}
			chance := s.weight * marks[s.place]
			if s.byRate {
				chance *= s.rate
			}
			if random.Float64() < chance {
				s.rate *= 1 - s.Decrease
			} else {
				s.rate += s.Increase
			}
		}
	}
	return estimate(rates).over(counted), marked
}

const fairnessRoundTrip = 0.2

// fairnessCase is one point of the grid of section 8.6.
type fairnessCase struct {
	analytic.Lot
	threshold, power float64
}

// fairnessGrid returns so many of the grid's points, chosen at random, at each threshold.
func fairnessGrid(points int, thresholds ...float64) (chosen []fairnessCase) {
	counts, random := []int{1, 2, 6, 12}, rand.New(rand.NewPCG(1, 1))
	for _, threshold := range thresholds {
		for _, i := range random.Perm(256)[:points] {
			lot := analytic.Lot{Links: []int{2, 5}[i%2], Capacity: []float64{250, 625}[i/2%2], Long: counts[i/4%4], Short: counts[i/16%4]}
			chosen = append(chosen, fairnessCase{lot, threshold, []float64{1, 2, 5, 10}[i/64]})
		}
	}
	return chosen
}

// shares runs the chain, and gives the long flows' percent of the carried load. Then come the formula's,
// at the nominal capacity and at the carried load, and a short flow's rate over that of equation 8.24.
func (c fairnessCase) shares(source analytic.AIMD, byRate bool, steps int, seed uint64) []float64 {
	weight, formula := 1.0, source.MarkedAlike
	if byRate {
		weight, formula = fairnessRoundTrip, source.MarkedByRate
	}
	rates, marked := markedLot{c.Links, c.Capacity, c.threshold, c.power}.run(
		[]crowd{{source, c.Long, true, 1, weight, byRate}, {source, c.Short, false, 1, weight, byRate}}, steps, seed)
	long, carried := float64(c.Long), c.Lot
	carried.Capacity = long*rates[0] + float64(c.Short)*rates[1]
	return []float64{
		100 * long * rates[0] / carried.Capacity, 100 * long * formula(c.Lot) / c.Capacity, 100 * long * formula(carried) / carried.Capacity,
		rates[1] / source.Rate(marked, fairnessRoundTrip),
	}
}

// furthest is the greatest distance of a simulated share from one of the formula's.
func furthest(points [][]estimate, formula int) estimate {
	return greatest(each(points, func(p []estimate) estimate {
		gap := p[0].minus(p[formula])
		return gap.times(math.Copysign(1, gap.mean()))
	}))
}

// aimdFairness is chapter 8 of the ABE thesis.
func aimdFairness(r *report) {
	tcp, gentle := analytic.AIMD{Decrease: 0.5, Increase: 1 / fairnessRoundTrip}, analytic.AIMD{Decrease: 0.01, Increase: 0.01}
	fraction := func(rate func(analytic.Lot) float64) func(float64) float64 {
		return func(c float64) float64 { return rate(analytic.Lot{Links: 2, Long: 3, Short: 2, Capacity: c}) / c }
	}
	ends := []estimate{{fraction(tcp.MarkedByRate)(1e-3)}, {fraction(tcp.MarkedByRate)(1e7)}}
	limits := []float64{1.0 / (3 + 2*2), 1 / (3 + 2*math.Sqrt2)}
	r.add(everywhere(ends, limits, by(1.001)), "Case A: a long flow's part of a link, as capacity grows from 0", list("%.4f", limits), "%s", list("%.4f", ends))
	capacities := []float64{1, 3, 10, 30, 100, 300, 1000, 3000, 10_000}
	r.plot("Figure 8.3", chart.Axis{Label: "Capacity", Log: true}, chart.Axis{Label: "A long flow's part", Tight: true}, model("max-min", 1, capacities, fraction(analytic.Lot.MaxMin)),
		model("case A", 0, capacities, fraction(tcp.MarkedByRate)), model("proportional", 2, capacities, fraction(analytic.Lot.Proportional)))

	runs, steps := r.plan("round trips", span{4, 50_000}, span{})
	_, points := r.plan("points of the grid at each d", span{4, 25}, span{4, 256})
	for _, c := range []struct {
		name, figures string
		byRate        bool
	}{{"A", "Figures 8.4 and 8.5", true}, {"B", "Figures 8.7 and 8.8", false}} {
		series := []chart.Series{model("equal", -1, []float64{0, 100}, func(x float64) float64 { return x })}
		for i, source := range []analytic.AIMD{gentle, tcp} {
			// Large steps settle far sooner.
			name, length := []string{"small steps", "TCP's steps"}[i], int(steps)/[]int{1, 10}[i]
			run := func(source analytic.AIMD, thresholds ...float64) [][]estimate {
				return figures(fairnessGrid(int(points), thresholds...), runs, func(point fairnessCase, seed uint64) []float64 { return point.shares(source, c.byRate, length, seed) })
			}
			rare, what := run(source, 0, 0.5), fmt.Sprintf("Case %s, %s: ", c.name, name)
			nominal, carried := furthest(rare, 1), furthest(rare, 2)
			atCapacity := r.add(nominal.atMost(3), what+"the formula's worst error, at the capacity", "None", "%.1f", nominal)
			atLoad := r.add(carried.atMost(3), what+"the same, at the carried load", "None", "%.1f", carried)
			if source == tcp {
				finer := furthest(run(analytic.AIMD{Decrease: tcp.Decrease / 20, Increase: tcp.Increase / 20}, 0, 0.5), 2)
				typical := stat.Quantile(0.5, stat.Empirical, slices.Sorted(slices.Values(column(rare, func(p []estimate) float64 { return math.Abs(p[0].minus(p[2]).mean()) }))), nil)
				for _, w := range []*row{atCapacity, atLoad} {
					w.explained(carried.above(finer), "The formula is a limit for small steps. With a twentieth of TCP's, which leaves it the same, the worst error is %.1f. "+
						"With TCP's own, the median point's is %.1f.", finer, typical)
				}
			} else {
				atCapacity.explained(nominal.above(carried), "Gentle marking holds the load far below the capacity, and the formula's share depends on the load. The next row gives it the carried load.")
			}
			if c.byRate {
				sudden := furthest(run(source, 1), 2)
				r.add(sudden.atLeast(3), what+"the same, at d = 1", "The formula fails", "%.1f", sudden)
				law := transpose(each(nth(rare, 3), func(e estimate) []float64 { return e }))
				ratio := estimate(column(law, estimate.mean))
				r.add(ratio.about(1, 1.2), what+"a rate over that of equation 8.24", "1", "%.3f", ratio)
			}
			series = append(series, chart.Series{Name: name, Style: chart.Marks, Colour: i, X: column(nth(rare, 2), estimate.mean), Y: column(nth(rare, 0), estimate.mean)})
		}
		r.plot(c.figures, chart.Axis{Label: "Long flows' share, by formula " + c.name + " (%)"}, chart.Axis{Label: "In the simulation (%)"}, series...)
	}
}

// simulateMix runs the chain with a hundredth of TCP's steps, and gives each rate over the model's at the same load.
func simulateMix(m analytic.Mix, alpha float64, steps int, seed uint64) []float64 {
	const step, scale = 0.01, 0.01
	of := func(count int, long bool, roundTrip, bias float64) crowd {
		return crowd{analytic.AIMD{Decrease: scale / 2, Increase: scale / roundTrip}, count, long, int(math.Round(roundTrip / step)), roundTrip * bias, true}
	}
	crowds := []crowd{
		of(m.Long.Blue, true, m.Long.RoundTrip+float64(m.Links)*m.Boost, 1), of(m.Long.Green, true, m.Long.RoundTrip, alpha),
		of(m.Short.Blue, false, m.Short.RoundTrip+m.Boost, 1), of(m.Short.Green, false, m.Short.RoundTrip, alpha),
	}
	rates, _ := markedLot{m.Links, m.Capacity, 0.9, 1}.run(crowds, steps, seed)
	m.Capacity = 0
	for i, c := range crowds {
		m.Capacity += float64(c.count) * rates[i]
	}
	long, short := m.Rates(alpha)
	return estimate(rates).over(estimate{long.Blue, long.Green, short.Blue, short.Green})
}

// worstDropBias is the α that protects each route's blue flows, if a packet has any of some waits without colours.
func worstDropBias(m analytic.Mix, waits ...float64) analytic.DropBias {
	worst := m.ToMatchGreen()
	for _, wait := range waits {
		flat := m.ToMatchFlat(wait)
		worst = analytic.DropBias{Long: max(worst.Long, flat.Long), Short: max(worst.Short, flat.Short)}
	}
	return worst
}

// leastDropBias is section 7.5 of the ABE thesis.
func leastDropBias(r *report) {
	base := analytic.Mix{Links: 2, Capacity: 100, Long: analytic.Route{Blue: 5, Green: 5, RoundTrip: 0.2}, Short: analytic.Route{Blue: 3, Green: 3, RoundTrip: 0.1}, Boost: 0.03}
	published := func(what string, got analytic.DropBias, paper ...float64) {
		ours := []estimate{{got.Long}, {got.Short}}
		r.add(everywhere(ours, paper, by(1.02)), what, list("%.2f", paper), "%s", list("%.3f", ours))
	}
	published("α″, long and short", base.ToMatchGreen(), 1.40, 1.46)
	published("α′, if the flat network's round trips are blue's", base.ToMatchFlat(base.Boost), 1.44, 1.42)
	published("α′, if they are green's", base.ToMatchFlat(0), 1.44, 1.42)
	r.rows[2].explained(r.rows[1].verdict, "The thesis doesn't give the flat network's round trips. The other reading, in the row above, agrees.")
	runs, steps := r.plan("steps of 10 ms", span{4, 500_000}, span{})
	ratios := transpose(parallel(runs, func(seed uint64) []float64 { return simulateMix(base, 1.46, int(steps), seed) }))
	r.add(everyOne(ratios, func(e estimate) verdict { return e.about(1, 1.05) }), "Simulated rates over the model's, at α = 1.46", "1", "%s", list("%.3f", ratios))
	var rates []chart.Series
	for i, name := range []string{"long blue", "long green", "short blue", "short green"} {
		rates = append(rates, model(name, []int{0, 2, 5, 7}[i], []float64{1, 1.2, 1.4, 1.6, 1.8, 2}, func(alpha float64) float64 {
			long, short := base.Rates(alpha)
			return []float64{long.Blue, long.Green, short.Blue, short.Green}[i]
		}))
	}
	r.plot("Figure 7.5", chart.Axis{Label: "α", Tight: true}, chart.Axis{Label: "A flow's rate"}, rates...)

	boosts := []float64{0.01, 0.03, 0.05, 0.07, 0.09, 0.11}
	needed := each(boosts, func(boost float64) analytic.DropBias {
		m := base
		m.Short.Green, m.Boost = 1, boost
		return worstDropBias(m, 0, boost)
	})
	long := column(needed, func(b analytic.DropBias) float64 { return b.Long })
	short := column(needed, func(b analytic.DropBias) float64 { return b.Short })
	r.add(holds(below(long, short)), "α for short flows, at a boost of "+list("%g", boosts), "Above the long flows'", "%s; long, %s", list("%.2f", short), list("%.2f", long))
	growth := estimate(short[1:]).over(short[:len(short)-1])
	r.add(holds(slices.Max(growth) < 1.2*slices.Min(growth) && rising(estimate(short[1:]).minus(short[:len(short)-1]))), "Its growth from each boost to the next", "About exponential", "%s", list("%.2f", []float64(growth)))
	r.plot("Figure 7.6", chart.Axis{Label: "Boost (s)"}, chart.Axis{Label: "The least α"},
		chart.Series{Name: "short", Style: chart.Joined, X: boosts, Y: short}, chart.Series{Name: "long", Style: chart.Joined, Colour: 1, X: boosts, Y: long})

	var curves []chart.Series
	counts := []float64{1, 3, 5, 10}
	for i, kind := range []string{"short blue", "short green", "long blue", "long green"} {
		sweep := func(waits ...float64) chart.Series {
			return model(kind, []int{5, 7, 0, 2}[i], counts, func(count float64) float64 {
				m := base
				*[]*int{&m.Short.Blue, &m.Short.Green, &m.Long.Blue, &m.Long.Green}[i] = int(count)
				b := worstDropBias(m, waits...)
				return max(b.Long, b.Short)
			})
		}
		claim, sign := "Falls", -1.0
		if i == 0 {
			claim, sign = "Rises", 1
		}
		agrees := func(s chart.Series) verdict { return holds(rising(estimate(s.Y).times(sign))) }
		series, other := sweep(0, base.Boost), sweep(base.Boost)
		r.add(agrees(series), "α with "+list("%g", counts)+" "+kind+" flows", claim, "%s", list("%.3f", series.Y)).
			explained(agrees(other), "It depends on the flat network's round trips. If they are blue's, α is %s.", list("%.3f", other.Y))
		curves = append(curves, series)
	}
	r.plot("Figure 7.7", chart.Axis{Label: "Flows of the kind"}, chart.Axis{Label: "The least α", Tight: true}, curves...)
}
