package compare

import (
	"math"
	"slices"

	"github.com/qdc/qdc/internal/base/chart"
)

// The size of a plot, in points.
const width, height = 280, 190

// timeUnit returns the unit that suits a time, and its nanoseconds.
func timeUnit(ns float64) (name string, size float64) {
	for _, unit := range []struct {
		name string
		size float64
	}{{"days", 86400e9}, {"hours", 3600e9}, {"s", 1e9}, {"ms", 1e6}, {"µs", 1e3}} {
		if ns >= 2*unit.size {
			return unit.name, unit.size
		}
	}
	return "ns", 1
}

// stroke is the width of the i-th discipline's line. Earlier lines are wider, so that
// they still show where later ones lie on top of them.
func (r *Report) stroke(i int) float64 {
	return 1 + 1.8*float64(len(r.Disciplines)-1-i)/float64(max(len(r.Disciplines)-1, 3))
}

// overTime plots series that have a value for each step, in a unit that takes a prefix.
func (r *Report) overTime(what, unit string, series []chart.Series) chart.Chart {
	var most float64
	for _, s := range series {
		most = max(most, slices.Max(s.Y))
	}
	prefix, size := prefixed(most)
	timeName, timeSize := timeUnit(float64(r.Span))
	for i, s := range series {
		series[i].X, series[i].Y = nil, nil
		for j, y := range s.Y {
			if j == 0 || y != s.Y[j-1] {
				series[i].Add(float64(j)*float64(r.Step)/timeSize, y/size)
			}
		}
		series[i].Add(float64(r.Span)/timeSize, s.Y[len(s.Y)-1]/size)
	}
	return chart.Chart{
		X: chart.Axis{Label: "Time (" + timeName + ")"}, Y: chart.Axis{Label: what + " (" + prefix + unit + ")"},
		Series: series, Width: width, Height: height,
	}
}

// each returns a series of steps for each discipline.
func (r *Report) each(class int, values func(Figures) []float64) []chart.Series {
	var series []chart.Series
	for i, o := range r.Disciplines {
		series = append(series, chart.Series{Name: o.Label, Style: chart.Steps, Colour: i, Width: r.stroke(i), Y: values(o.at(class))})
	}
	return series
}

func (r *Report) backlogChart(class int) chart.Chart {
	return r.overTime("Peak backlog", "B", r.each(class, func(f Figures) []float64 { return f.Backlogs }))
}

func (r *Report) rateChart(class int, offered Traffic) chart.Chart {
	sent := r.each(class, func(f Figures) []float64 { return f.Rates })
	return r.overTime("Rate", "bit/s", slices.Insert(sent, 0, chart.Series{Name: "offered", Style: chart.Steps, Colour: -1, Width: 0.6, Y: offered.Rates}))
}

func (r *Report) delayChart(class int) chart.Chart {
	least, most := math.Inf(1), 1000.0
	for _, o := range r.Disciplines {
		f := o.at(class)
		most = max(most, float64(f.MaxDelay), float64(f.Target))
		for _, ns := range append([]Share{{Delay: f.Target}}, f.Delays...) {
			if ns.Delay > 0 {
				least = min(least, float64(ns.Delay))
			}
		}
	}
	// The axis is logarithmic, so packets that didn't wait start at its left edge.
	least = math.Pow(10, math.Floor(math.Log10(max(min(least, most/10), most/1e5))))
	unit, size := timeUnit(min(most, 1e10))
	c := chart.Chart{
		X: chart.Axis{Label: "Delay (" + unit + ")", Log: true}, Y: chart.Axis{Label: "Sent within the delay (%)"},
		Width: width, Height: height,
	}
	for i, o := range r.Disciplines {
		f, curve := o.at(class), chart.Series{Name: o.Label, Style: chart.Steps, Colour: i, Width: r.stroke(i)}
		if len(f.Delays) > 0 && float64(f.Delays[0].Delay) > least {
			curve.Add(float64(f.Delays[0].Delay)/size, 0)
		}
		for _, share := range f.Delays {
			curve.Add(max(float64(share.Delay), least*1.001)/size, 100*share.Part)
		}
		if f.Sent > 0 {
			curve.Add(most/size, 100)
		}
		x := float64(f.Target) / size
		c.Series = append(c.Series, curve, chart.Series{
			Name: o.Label + "'s target, in " + unit, Style: chart.Dashed, Colour: i, Width: r.stroke(i), X: []float64{x, x}, Y: []float64{0, 100},
		})
	}
	return c
}

// lossChart has a group of bars for each of some classes.
func (r *Report) lossChart(classes []int) chart.Chart {
	c := chart.Chart{X: chart.Axis{Label: "Class"}, Y: chart.Axis{Label: "Packets dropped (%)"}, Width: width, Height: height}
	for _, class := range classes {
		c.X.Names = append(c.X.Names, className(r.Offered[class].Class))
	}
	for i, o := range r.Disciplines {
		bars := chart.Series{Name: o.Label, Style: chart.Bars, Colour: i}
		for x, class := range classes {
			bars.Add(float64(x), 100*o.at(class).Loss)
		}
		c.Series = append(c.Series, bars)
	}
	return c
}
