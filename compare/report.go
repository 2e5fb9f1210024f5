package compare

import (
	"fmt"
	"math"
	"slices"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

// Report is the result of a comparison. Rates are in bits a second and leave out overhead.
type Report struct {
	Trace string `json:"trace"`
	// Span runs from the first arrival to the end of the longest run. Mean rates and
	// backlogs are taken over it.
	Span int64 `json:"span_ns"`
	// Interval is that of the rates' variation, and Step that of the series.
	Interval    int64     `json:"interval_ns"`
	Step        int64     `json:"step_ns"`
	Offered     []Traffic `json:"offered"`
	OfferedAll  Traffic   `json:"offered_total"`
	Disciplines []Outcome `json:"disciplines"`
	Notes       []string  `json:"notes,omitempty"`
}

// All is the Class of figures that cover every class.
const All = -1

// Traffic is what a class offered.
type Traffic struct {
	Class     int       `json:"class"`
	Packets   int64     `json:"packets"`
	Bytes     int64     `json:"bytes"`
	Rate      float64   `json:"rate_bps"`
	Variation *float64  `json:"rate_cv"` // nil if the trace is too short
	Rates     []float64 `json:"rate_series_bps"`
}

// Outcome is what one discipline did.
type Outcome struct {
	Label      string       `json:"label"`
	Discipline string       `json:"discipline"`
	Doc        string       `json:"doc"`
	Params     []lang.Param `json:"parameters"`
	LinkRate   int64        `json:"link_rate_bps"`
	Controlled bool         `json:"controlled"`
	// Interference is TI², over the bytes of the classes that had traffic.
	Interference float64         `json:"ti2"`
	Classes      []Figures       `json:"classes"` // in the order of Report.Offered
	Total        Figures         `json:"total"`
	Broken       []replay.Broken `json:"broken_promises,omitempty"`
	// Flows is nil unless the report is by flow.
	Flows *trace.FlowReport `json:"flows,omitempty"`
}

// Figures are what a class got from a discipline.
type Figures struct {
	Class int `json:"class"`
	trace.Totals
	Throughput  float64   `json:"throughput_bps"`
	Loss        float64   `json:"loss"` // the part of the packets that were dropped
	P90Delay    int64     `json:"p90_delay_ns"`
	P999Delay   int64     `json:"p999_delay_ns"`
	Target      int64     `json:"target_ns,omitempty"`
	OverTarget  int64     `json:"sent_over_target"`
	Variation   *float64  `json:"rate_cv"` // nil if the trace is too short
	MeanBacklog float64   `json:"mean_backlog_bytes"`
	PeakBacklog int64     `json:"peak_backlog_bytes"`
	Delays      []Share   `json:"delay_distribution"`
	Rates       []float64 `json:"rate_series_bps"`
	Backlogs    []float64 `json:"peak_backlog_series_bytes"`
}

// Share is a point of a distribution: the part of the sent packets that waited at most so long.
type Share struct {
	Delay int64   `json:"delay_ns"`
	Part  float64 `json:"part"`
}

// Failed reports whether a discipline broke a promise.
func (r *Report) Failed() bool {
	return slices.ContainsFunc(r.Disciplines, func(o Outcome) bool { return len(o.Broken) > 0 })
}

func newReport(opts Options, offered *offered, lanes []*lane) *Report {
	r := &Report{Trace: opts.Trace, Interval: int64(opts.Interval), Span: max(offered.all.end, 1)}
	for _, l := range lanes {
		l.meter.admit(math.MaxInt64)
		r.Span = max(r.Span, l.meter.end)
	}
	offered.all.reach(r.Span)
	r.Step = 1 << offered.all.shift
	r.OfferedAll = r.traffic(All, &offered.all)
	for _, class := range offered.classList() {
		r.Offered = append(r.Offered, r.traffic(class, offered.classes[class]))
	}
	for _, l := range lanes {
		r.Disciplines = append(r.Disciplines, r.outcome(l))
	}
	if flows := r.Disciplines[0].Flows; flows != nil && flows.Untracked > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("The figures by flow cover only the first %d flows.", flows.Count))
	}
	r.noteLoad()
	return r
}

func (r *Report) rate(bytes float64) float64 { return bytes * 8e9 / float64(r.Span) }

// series returns a timeline's values over the whole span, scaled.
func (r *Report) series(t *timeline, scale float64) []float64 {
	t.reach(r.Span)
	values := make([]float64, len(t.values))
	for i, v := range t.values {
		values[i] = math.Round(v * scale)
	}
	return values
}

func (r *Report) traffic(class int, f *flow) Traffic {
	return Traffic{
		Class: class, Packets: f.packets, Bytes: f.bytes, Rate: r.rate(float64(f.bytes)),
		Variation: f.variation(r.Span), Rates: r.series(&f.timeline, 8e9/float64(r.Step)),
	}
}

func (r *Report) outcome(l *lane) Outcome {
	d, m := l.Discipline, l.meter
	o := Outcome{
		Label: l.Label, Discipline: d.Program.Name, Doc: d.Program.Doc, Params: d.Params, LinkRate: d.Rate,
		Controlled: l.Control != nil, Total: r.figures(All, m.summary.Total(), m.all), Broken: l.result.Broken,
	}
	if m.flows != nil {
		o.Flows = m.flows.Report()
	}
	var passed []float64
	for _, t := range r.Offered {
		f := r.figures(t.Class, m.summary.Class(t.Class), m.class(t.Class))
		o.Classes, passed = append(o.Classes, f), append(passed, float64(f.SentBytes)/float64(f.Bytes))
		if own := ownClass(d, t.Class, m.last); own != t.Class {
			r.Notes = append(r.Notes, fmt.Sprintf("%s runs class %d in its own last class, %d.", l.Label, t.Class, own))
		}
	}
	o.Interference = analytic.Interference(passed...)
	for _, warning := range l.result.Warnings {
		r.Notes = append(r.Notes, fmt.Sprintf("%s: %s.", l.Label, warning))
	}
	return o
}

func (r *Report) figures(class int, totals trace.Totals, g *gauge) Figures {
	g.backlog.change(r.Span, 0) // held packets stay to the end
	f := Figures{
		Class: class, Totals: totals, Throughput: r.rate(float64(totals.SentBytes)), Loss: float64(totals.Dropped) / float64(totals.Packets),
		P90Delay: g.delays.Quantile(0.9), P999Delay: g.delays.Quantile(0.999), Target: g.target, OverTarget: g.overTarget,
		Variation: g.sent.variation(r.Span), MeanBacklog: g.backlog.area / float64(r.Span), PeakBacklog: g.backlog.peak,
		Rates: r.series(&g.sent.timeline, 8e9/float64(r.Step)), Backlogs: r.series(&g.backlog.timeline, 1), Delays: []Share{},
	}
	// A point for each half percent, and the last.
	var count, shown int64
	for delay, n := range g.delays.Buckets {
		if count += n; (count-shown)*200 >= totals.Sent || count == totals.Sent {
			f.Delays, shown = append(f.Delays, Share{delay, float64(count) / float64(totals.Sent)}), count
		}
	}
	return f
}

// noteLoad says so if the link is too fast for the trace to tell disciplines apart.
func (r *Report) noteLoad() {
	for _, o := range r.Disciplines {
		if r.OfferedAll.Rate > float64(o.LinkRate)/10 || o.Total.Loss > 0.001 {
			return
		}
	}
	// Twice the mean rate, to one figure, leaves bursts to queue.
	magnitude := math.Pow(10, math.Floor(math.Log10(max(2*r.OfferedAll.Rate, 8))))
	slower := math.Ceil(max(2*r.OfferedAll.Rate, 8)/magnitude) * magnitude
	r.Notes = slices.Insert(r.Notes, 0, fmt.Sprintf(
		"The trace uses only %s of the link on average, so queues are short and the disciplines have little to decide. "+
			"To see them differ, try a slower link, such as --set rate=%s.",
		percent(r.OfferedAll.Rate/float64(r.Disciplines[0].LinkRate)), scaled(slower, "", "bit/s")))
}
