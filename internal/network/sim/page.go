package sim

import (
	_ "embed" // for the page
	"html/template"
	"io"
	"slices"

	"github.com/qdc/qdc/internal/base/chart"
)

// How much of a sweep is plotted. The rest has its tables alone.
const (
	maxPlottedRuns  = 16
	maxPlottedFlows = 18
	maxDots         = 600
	// smoothing is how many steps a plotted goodput is the mean of.
	smoothing = 4
)

//go:embed page.html
var pageText string

// section is the part of the page about one group of runs. It shows the first of them.
type section struct {
	*Result
	Tables []table
	Notes  []string
	Plots  []plot
}

type plot struct {
	Caption string
	Chart   chart.Chart
}

// WriteHTML writes the report as one page that needs no other file.
func (s *Results) WriteHTML(w io.Writer, title string) error {
	page, err := template.New("page").Funcs(template.FuncMap{"head": chart.Head}).Parse(pageText)
	if err != nil {
		return err
	}
	var sections []section
	for i, group := range s.groups() {
		r := group[0]
		sections = append(sections, section{Result: r, Tables: r.tables(), Notes: r.notes()})
		if i < maxPlottedRuns {
			sections[i].Plots = r.plots()
		}
	}
	return page.Execute(w, map[string]any{"Title": title, "Results": s, "Notes": s.notes(), "Summary": s.summary(), "Sections": sections})
}

func (r *Result) plots() []plot {
	t := r.Timeline
	overTime := func(label string) chart.Chart {
		return chart.Chart{X: chart.Axis{Label: "Time, s"}, Y: chart.Axis{Label: label}, Width: 260, Height: 190, Legend: 60}
	}
	// A gap in a flow's activity is left out, where a zero would be a measurement.
	add := func(c *chart.Chart, name string, colour int, values []float64, keepZeros bool) {
		series := chart.Series{Name: name, Colour: colour, Width: 1}
		for i, v := range values {
			if v != 0 || keepZeros {
				series.Add(t.Times[i], v)
			}
		}
		if len(series.X) > 0 {
			c.Series = append(c.Series, series)
		}
	}
	goodput, windows, roundTrips := overTime("Goodput, Mbit/s"), overTime("Congestion window, kB"), overTime("Round trip, ms")
	waits, fairness := overTime("Queueing delay, ms"), overTime("Jain's index")
	completions := chart.Chart{X: chart.Axis{Label: "Size, kB", Log: true}, Y: chart.Axis{Label: "Completion time, ms", Log: true}, Width: 260, Height: 190, Legend: 60}
	delays := chart.Chart{X: chart.Axis{Label: "Delay, ms", Log: true}, Y: chart.Axis{Label: "Packets within it, %"}, Width: 260, Height: 190, Legend: 60}
	for i, f := range t.Flows[:min(len(t.Flows), maxPlottedFlows)] {
		name := r.Flows[i].Name
		add(&goodput, name, i, smoothed(f.Goodput), true)
		add(&windows, name, i, f.Window, false)
		add(&roundTrips, name, i, f.RoundTrip, false)
		spread := chart.Series{Name: name, Colour: i, Width: 1}
		for percent, delay := range f.Delays {
			spread.Add(delay, float64(percent))
		}
		if len(spread.X) > 0 {
			delays.Series = append(delays.Series, spread)
		}
		dots := chart.Series{Name: name, Colour: i, Style: chart.Marks}
		for some := range slices.Chunk(f.Completions, len(f.Completions)/maxDots+1) {
			dots.Add(float64(some[0].Bytes)/1e3, some[0].Time)
		}
		if len(dots.X) > 0 {
			completions.Series = append(completions.Series, dots)
		}
	}
	for i, values := range t.Waits {
		add(&waits, r.Links[i].Name, i, values, true)
	}
	add(&fairness, "all", -1, t.Jain, false)
	plots := []plot{
		{"The bytes that each flow delivered to its application.", goodput},
		{"Each connection's congestion window.", windows},
		{"TCP's own estimate of its round trip, and the echoes' times.", roundTrips},
		{"The mean wait of the frames that each link sent.", waits},
		{"The time from a packet's first sending to its arrival, with any repeats.", delays},
		{"Fairness among the active connections, over the tenth of the run before each time.", fairness},
		{"Transfers that finished, from the first SYN to the last byte.", completions},
	}
	return slices.DeleteFunc(plots, func(p plot) bool { return len(p.Chart.Series) == 0 })
}

func smoothed(values []float64) []float64 {
	means := make([]float64, len(values))
	for i := range values {
		recent := values[max(0, i+1-smoothing) : i+1]
		for _, v := range recent {
			means[i] += v / float64(len(recent))
		}
	}
	return means
}
