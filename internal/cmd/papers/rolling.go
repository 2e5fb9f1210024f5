package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/multihop"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

func init() {
	register(experiment{name: "rolling-priority-lot", run: parkingLot})
	register(experiment{name: "rolling-priority-random", run: randomGaps})
	register(experiment{name: "rolling-priority-lockout", run: lockOut, robust: []string{"`fifo`"}})
}

// The parking lot of the Rolling Priority paper's section 8. A tick is a nanosecond.
const (
	lotHops    = 20
	subepochs  = 10
	period     = 100 // packet times between a connection's packets
	epochTicks = subepochs * period * length
	initLength = 64
	rolling    = "rolling_priority_by_flow"
)

// lot is one setting of the parking lot.
type lot struct {
	discipline           string
	connections, waiting int
	jitter               float64 // how far a gap strays, as a part of the mean
	doubled              bool    // whether the mean gap is half a period
	unaligned            bool    // whether the connection gets a new phase at each hop, in place of its init packet
}

func (l lot) compile() *lang.Discipline {
	settings := map[string]string{
		rolling: fmt.Sprintf("limit=%d epoch=%dB flows=128", l.waiting, epochTicks),
		// A packet is queued if fewer than so many wait behind the one in service.
		"fifo":        fmt.Sprintf("buffer=%dB", l.waiting*length+1),
		"random_drop": fmt.Sprintf("limit=%d", l.waiting),
		"fair_queue":  fmt.Sprintf("limit=%d classes=%d", l.waiting, l.connections),
	}
	return load("%s rate=8Gbit/s %s", l.discipline, settings[l.discipline])
}

// byFlow turns the generator's classes into flows, and tells init packets by their length.
type byFlow struct{ trace.Reader }

func (r byFlow) Next() (trace.Packet, error) {
	p, err := r.Reader.Next()
	if p.Fields[ir.Flow], p.Class = int64(p.Class), 1; p.Length == initLength {
		p.Class = 0
	}
	return p, err
}

// traffic returns so many periods of the connections from first up to end. If the discipline needs
// them, an epoch comes before, with the init packets of the connections from firstInit on.
func (l lot) traffic(seed uint64, firstInit, first, end int, periods float64) trace.Reader {
	config, random := traffic.Config{Seed: seed, Duration: epochTicks + time.Duration(periods*period*length)}, rand.New(rand.NewPCG(seed, math.MaxUint64))
	for c := first; c < end; c++ {
		source := traffic.Source{Pattern: traffic.Constant, Class: c, Rate: 8e9 / period, Jitter: l.jitter, Lengths: traffic.Fixed(length), Start: epochTicks}
		if l.doubled {
			source.Rate *= 2
		}
		// With jitter, the generator draws the phase.
		if l.jitter == 0 {
			source.Start += time.Duration(random.IntN(period * length))
		}
		config.Sources = append(config.Sources, source)
	}
	if l.discipline != rolling {
		return must(traffic.New(config))
	}
	for c := firstInit; c < end; c++ {
		// At one bit a second, no second packet comes.
		config.Sources = append(config.Sources, traffic.Source{
			Pattern: traffic.Constant, Class: c, Rate: 1, Lengths: traffic.Fixed(initLength), Start: time.Duration(random.IntN(epochTicks)),
		})
	}
	return byFlow{must(traffic.New(config))}
}

// losses returns those of connection 0 up to each hop.
func (l lot) losses(d *lang.Discipline, seed uint64, periods float64) []float64 {
	firstInit, data := 1, 0
	if l.unaligned {
		firstInit = 0
	}
	if l.discipline == rolling {
		data = 1
	}
	hops := each(seeds(lotHops), func(hop uint64) multihop.Hop {
		return multihop.Hop{Discipline: d, Cross: l.traffic(seed<<8+hop, firstInit, 1, l.connections, periods+2)}
	})
	result := must(multihop.Run(context.Background(), l.traffic(seed<<8, 1-firstInit, 0, 1, periods), hops, nil))
	if result.Failed() {
		panic(l.discipline + " broke a promise")
	}
	offered := float64(result.EndToEnd.Class(data).Packets)
	return column(result.Hops, func(h *multihop.HopResult) float64 { return 1 - float64(h.Through.Class(data).Sent)/offered })
}

func (l lot) run(runs []uint64, periods float64) []estimate {
	d := l.compile()
	return transpose(parallel(runs, func(seed uint64) []float64 { return l.losses(d, seed, max(periods, subepochs)) }))
}

var hopNumbers = column(seeds(lotHops), func(hop uint64) float64 { return float64(hop) })

// contour draws the load at which each number of hops has some loss, given the losses at some loads.
func contour(name string, colour int, level float64, loads []float64, losses [][]estimate) chart.Series {
	series := chart.Series{Name: name, Colour: colour}
	for hop, number := range hopNumbers {
		for i := range len(loads) - 1 {
			if low, high := losses[i][hop].mean(), losses[i+1][hop].mean(); 0 < low && low <= level && level < high {
				series.Add(number, loads[i]+(loads[i+1]-loads[i])*math.Log(level/low)/math.Log(high/low))
				break
			}
		}
	}
	return series
}

// parkingLot is the Rolling Priority paper's Figure 7.
func parkingLot(r *report) {
	const jitter, last = 0.5, lotHops - 1
	runs, periods := r.plan("periods", span{12, 100}, span{100, 100})
	// Losses are rare at load 0.6, where the paper has its figures.
	_, longer := r.plan("periods at load 0.6", span{12, 400}, span{100, 400})
	names, loads := []string{rolling, "fifo", "random_drop"}, []float64{0.5, 0.6, 0.7, 0.8, 0.9}
	results := each(names, func(name string) [][]estimate {
		return each(loads, func(load float64) []estimate {
			l := lot{discipline: name, connections: int(load*period + 0.5), waiting: 5, jitter: jitter}
			if load == 0.6 {
				return l.run(runs, longer)
			}
			return l.run(runs, periods)
		})
	})
	five := [][]estimate{results[0][1], results[1][1]}
	four := each(names[:2], func(name string) []estimate {
		return lot{discipline: name, connections: 60, waiting: 4, jitter: jitter}.run(runs, longer)
	})
	for i, of := range [][][]estimate{five, four} {
		at := fmt.Sprintf("Load 0.6, %d waiting: ", 5-i)
		r.add(of[0][last].about(0.02, 1.5), at+"Rolling Priority over 20 hops", "0.02", "%.3f", of[0][last]).
			explained(four[0][last].above(five[0][last]), "With one packet fewer, Rolling Priority also loses more. Both of the paper's figures agree if its FIFO held 4 packets and its Rolling Priority 5.")
		r.add(of[1][4].about(0.02, 1.5), at+"`fifo` over 5 hops", "Just above 0.02", "%.3f", of[1][4]).
			explained(four[1][4].above(five[1][4]), "ns-2's drop-tail queue holds one packet fewer than its limit. The rows for 4 waiting show the effect.")
		r.add(of[1][last].above(of[0][last]), at+"`fifo` over 20 hops", "Above Rolling Priority", "%.3f", of[1][last])
	}
	heavy := each(results, func(byLoad [][]estimate) estimate { return byLoad[4][last] })
	r.add(all(heavy[1].above(heavy[0]), heavy[2].above(heavy[0])), "Load 0.9: `fifo` and `random_drop` over 20 hops", "Above Rolling Priority", "%s; it, %.3f", list("%.3f", heavy[1:]), heavy[0])
	r.add(heavy[1].above(heavy[2]), "Load 0.9: `fifo` less `random_drop`", "Slightly above 0", "%.3f", heavy[1].minus(heavy[2]))
	unaligned := lot{discipline: rolling, connections: 90, waiting: 5, jitter: jitter, unaligned: true}.run(runs, periods)[last]
	r.add(unaligned.above(heavy[0]), "Load 0.9: Rolling Priority with a new phase at each hop", "Above that with init packets", "%.3f", unaligned)

	labels := []string{"Rolling Priority", "fifo", "random_drop"}
	for _, level := range []float64{0.02, 0.1} {
		var curves []chart.Series
		for i, label := range labels {
			curves = append(curves, contour(label, i, level, loads, results[i]))
		}
		r.plot("Figure 7", chart.Axis{Label: "Hops"}, chart.Axis{Label: fmt.Sprint("Load at a loss of ", level), Tight: true}, curves...)
	}
	r.plot("Load 0.9", chart.Axis{Label: "Hops"}, chart.Axis{Label: "Packets lost (part)"},
		curve(labels[0], 0, hopNumbers, results[0][4]), curve(labels[1], 1, hopNumbers, results[1][4]), curve(labels[2], 2, hopNumbers, results[2][4]))
}

// randomGaps is the Rolling Priority paper's Figure 8, in both readings of its gaps.
func randomGaps(r *report) {
	runs, periods := r.plan("periods", span{10, 100}, span{100, 100})
	names := []string{"fifo", "random_drop", "fair_queue"}
	for _, c := range []struct {
		name string
		lot
	}{
		{"Gaps up to two periods, load 0.8", lot{connections: 80, waiting: 5, jitter: 1}},
		{"Gaps up to one period, load 2 × 0.4", lot{connections: 40, waiting: 5, jitter: 1, doubled: true}},
	} {
		var curves []chart.Series
		var lost []estimate
		for i, name := range append(names, rolling) {
			c.discipline = name
			byHop := c.run(runs, periods)
			curves, lost = append(curves, curve(append(names, "Rolling Priority")[i], (i+1)%4, hopNumbers, byHop)), append(lost, byHop[lotHops-1])
		}
		r.add(everyOne(lost[1:3], func(e estimate) verdict { return e.over(lost[0]).about(1, 1.5) }), c.name+": `fifo`, `random_drop`, `fair_queue`", "Alike", "%s", list("%.3f", lost[:3]))
		r.add(all(lost[0].above(lost[1]), lost[0].above(lost[2])), c.name+": `fifo` less the other two", "Slightly above 0", "%.3f, %.3f", lost[0].minus(lost[1]), lost[0].minus(lost[2]))
		r.add(everyOne(lost[:3], func(e estimate) verdict { return e.above(lost[3]) }), c.name+": Rolling Priority", "Below all three", "%.3f", lost[3])
		r.plot("Figure 8", chart.Axis{Label: "Hops. " + c.name}, chart.Axis{Label: "Packets lost (part)"}, curves...)
	}
}

// lockOut is section 3.1 of the Rolling Priority paper.
func lockOut(r *report) {
	runs, periods := r.plan("periods", span{20, 500}, span{})
	for i, name := range []string{"fifo", "random_drop", rolling} {
		l := lot{discipline: name, connections: 95, waiting: 3}
		d := l.compile()
		worst := estimate(parallel(runs, func(seed uint64) float64 {
			lost := make([]float64, l.connections)
			simulate(d, func() trace.Reader { return l.traffic(seed, 0, 0, l.connections, periods) }, func(p trace.Record) {
				if connection := p.Class; p.Verdict != trace.Sent && p.Length == length {
					if name == rolling {
						connection = int(p.Flow)
					}
					lost[connection] += 1 / periods
				}
			})
			return slices.Max(lost)
		}))
		what := "`" + name + "`: the worst connection's loss"
		if i == 0 {
			r.add(worst.atLeast(0.9), what, "Up to all", "%.2f", worst)
		} else {
			r.add(worst.atMost(0.9), what, "None is locked out", "%.2f", worst)
		}
	}
}
