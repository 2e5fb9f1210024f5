package lab

import (
	_ "embed" // for the page
	"fmt"
	"html/template"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/qdc/qdc/internal/base/chart"
)

// tables returns the figures by class and, if there are several, by connection. Each first row is the heading.
func (r *Result) tables() [][][]string {
	classes := [][]string{{"class", "goodput", "round trip", "p99", "echo loss", "frames", "dropped", "marked", "mean wait", "max wait"}}
	for _, c := range r.Classes {
		echo := "-\t-"
		if c.MedianRoundTrip > 0 {
			echo = fmt.Sprintf("%.1f ms\t%.1f ms", c.MedianRoundTrip, c.HighRoundTrip)
		}
		classes = append(classes, strings.Split(fmt.Sprintf("%d\t%.2f Mbit/s\t%s\t%.1f%%\t%d\t%.2f%%\t%d\t%.1f ms\t%.1f ms",
			c.Class, c.Goodput, echo, 100*c.EchoLoss, c.Frames, 100*c.Loss, c.Marked, c.MeanDelay, c.MaxDelay), "\t"))
	}
	if len(r.Connections) < 2 {
		return [][][]string{classes}
	}
	connections := [][]string{{"connection", "goodput", "retransmits"}}
	for _, c := range r.Connections {
		connections = append(connections, []string{c.Flow, fmt.Sprintf("%.2f Mbit/s", c.Goodput), fmt.Sprint(c.Retransmits)})
	}
	return [][][]string{classes, connections}
}

// notes are the lines that follow the tables.
func (r *Result) notes() []string {
	goodput := fmt.Sprintf("goodput: %.2f of %g Mbit/s", r.Goodput, r.Rate)
	if len(r.Connections) > 1 {
		goodput += fmt.Sprintf("; Jain's index of the connections: %.3f", r.Jain)
	}
	lateness := fmt.Sprintf("switch: %s; frames left %.2f ms late on average, and %.1f ms at most", r.Switch, r.MeanLate, r.MaxLate)
	if r.MedianProbe > 0 {
		lateness += fmt.Sprintf("; its own round trip is %.2f ms, p99 %.1f ms", r.MedianProbe, r.HighProbe)
	}
	lines := []string{goodput, lateness, fmt.Sprintf("audit: %d events, %d decisions, %d mismatches", r.AuditedEvents, r.AuditedDecisions, r.Mismatches)}
	note := func(label, text string) {
		if text != "" {
			lines = append(lines, label+": "+text)
		}
	}
	note("first mismatch", r.FirstMismatch)
	note("the audit stopped", r.Gap)
	note("broken promises", strings.Join(r.Broken, "; "))
	note("lost outside the discipline", list(r.Lost))
	note("frame store", list(map[string]int64{"leaked": r.Leaked}))
	note("the control loop set", list(r.Steered))
	return lines
}

// list writes the entries of m that aren't zero.
func list[V comparable](m map[string]V) string {
	var parts []string
	for _, key := range slices.Sorted(maps.Keys(m)) {
		if m[key] != *new(V) {
			parts = append(parts, fmt.Sprintf("%s=%v", key, m[key]))
		}
	}
	return strings.Join(parts, " ")
}

// Write prints whether the switch was the bottleneck, the tables, and then the audit.
func (r *Result) Write(w io.Writer) error {
	var text strings.Builder
	if r.Bottleneck != "" {
		text.WriteString(r.Bottleneck + "\n")
	}
	for _, rows := range r.tables() {
		table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
		for _, row := range rows {
			fmt.Fprintln(table, strings.Join(row, "\t")+"\t")
		}
		if err := table.Flush(); err != nil {
			return err
		}
	}
	_, err := fmt.Fprintln(w, text.String()+strings.Join(r.notes(), "\n"))
	return err
}

//go:embed page.html
var pageText string

// plot is a figure of the page.
type plot struct {
	Caption string
	Chart   chart.Chart
}

// WriteHTML writes the result as one page that needs no other file.
func (r *Result) WriteHTML(w io.Writer) error {
	page, err := template.New("page").Funcs(template.FuncMap{"head": chart.Head}).Parse(pageText)
	if err != nil {
		return err
	}
	return page.Execute(w, map[string]any{"Result": r, "Tables": r.tables(), "Notes": r.notes(), "Plots": r.plots()})
}

// plots draws each class's figures over time.
func (r *Result) plots() (plots []plot) {
	if len(r.Samples) == 0 {
		return nil
	}
	sampled := func(value func(ClassSample) float64) func(Class, *chart.Series) {
		return func(class Class, series *chart.Series) {
			for _, sample := range r.Samples {
				if i := slices.IndexFunc(sample.Classes, func(c ClassSample) bool { return c.Class == class.Class }); i >= 0 {
					series.Add(sample.Time, value(sample.Classes[i]))
				}
			}
		}
	}
	for _, figure := range []struct {
		caption, unit string
		fill          func(Class, *chart.Series)
	}{
		{"The rate of the frames sent", "Mbit/s", sampled(func(c ClassSample) float64 { return c.Rate })},
		{"The mean wait in the discipline", "ms", sampled(func(c ClassSample) float64 { return c.MeanDelay })},
		{"The echoes' longest round trip", "ms", func(c Class, series *chart.Series) {
			series.X, series.Y = c.echoes.peaks(r.Samples[len(r.Samples)-1].Time / 100)
		}},
		{"The frames dropped or marked", "frames a second", sampled(func(c ClassSample) float64 { return float64(c.Dropped + c.Marked) })},
	} {
		c := chart.Chart{X: chart.Axis{Label: "time (s)"}, Y: chart.Axis{Label: figure.unit}, Legend: 60, Width: 320, Height: 190}
		for i, class := range r.Classes {
			series := chart.Series{Name: fmt.Sprint("class ", class.Class), Colour: i}
			figure.fill(class, &series)
			c.Series = append(c.Series, series)
		}
		plots = append(plots, plot{figure.caption, c})
	}
	return plots
}
