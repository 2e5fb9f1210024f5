package compare

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/qdc/qdc/trace"
)

// figure writes a number to three significant figures, without an exponent unless it is tiny.
func figure(x float64) string {
	if x >= 999.5 {
		return fmt.Sprintf("%.0f", x)
	}
	return fmt.Sprintf("%.3g", x)
}

func percent(x float64) string { return figure(100*x) + "%" }

// prefixed returns the decimal prefix that suits x, and its size.
func prefixed(x float64) (prefix string, size float64) {
	size = 1
	for _, next := range []string{"k", "M", "G", "T"} {
		if x >= 999.5*size {
			prefix, size = next, size*1000
		}
	}
	return prefix, size
}

func scaled(x float64, space, unit string) string {
	prefix, size := prefixed(x)
	return figure(x/size) + space + prefix + unit
}

func nanos(ns int64) string { return trace.FormatNanos(float64(ns)) }

func optional(x *float64) string {
	if x == nil {
		return "-"
	}
	return figure(*x)
}

// columns head the cells of Figures.
var columns = []string{"throughput", "loss", "p50", "p90", "p99", "max", "target", "over", "backlog", "rate CV", "lost as"}

// cells returns a row, with space between each reason and its count.
func (f Figures) cells(space string) []string {
	delays := slices.Repeat([]string{"-"}, 6)
	if f.Sent > 0 {
		copy(delays, []string{nanos(f.P50Delay), nanos(f.P90Delay), nanos(f.P99Delay), nanos(f.MaxDelay)})
	}
	if f.Target > 0 {
		delays[4], delays[5] = nanos(f.Target), strconv.FormatInt(f.OverTarget, 10)
	}
	var reasons []string
	for _, reason := range slices.Sorted(maps.Keys(f.Reasons)) {
		reasons = append(reasons, fmt.Sprintf("%s%s%d", reason, space, f.Reasons[reason]))
	}
	if f.Held > 0 {
		reasons = append(reasons, fmt.Sprintf("(%d held)", f.Held))
	}
	if f.Marked > 0 {
		reasons = append(reasons, fmt.Sprintf("(%d%smarked)", f.Marked, space))
	}
	return slices.Concat(
		[]string{scaled(f.Throughput, "", "bit/s"), percent(f.Loss)}, delays,
		[]string{scaled(float64(f.PeakBacklog), "", "B"), optional(f.Variation), strings.Join(reasons, ", ")})
}

func className(class int) string {
	if class == All {
		return "all"
	}
	return strconv.Itoa(class)
}

// printable keeps a label from breaking a row or driving a terminal.
func printable(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) }) {
		return strconv.Quote(text)
	}
	return text
}

// WriteTable prints the figures by class, and then each discipline's indices, the largest flows, the notes and any
// broken promises. The columns p50 to max are delays, and backlog is the peak.
func (r *Report) WriteTable(w io.Writer) error {
	var text strings.Builder
	row := func(cells ...string) { text.WriteString(strings.Join(cells, "\t") + "\n") }
	row(append([]string{"class", "discipline"}, columns...)...)
	for i, t := range append(slices.Clone(r.Offered), r.OfferedAll) {
		for _, o := range r.Disciplines {
			row(append([]string{className(t.Class), printable(o.Label)}, o.at(i).cells(" ")...)...)
		}
	}
	row()
	heads := []string{"discipline", "TI²"}
	if r.byFlow() {
		heads = append(heads, "flows", "Jain", "max-min Jain")
	}
	row(heads...)
	for _, o := range r.Disciplines {
		cells := []string{printable(o.Label), figure(o.Interference)}
		if o.Flows != nil {
			cells = append(cells, strconv.Itoa(o.Flows.Count), figure(o.Flows.Jain), figure(o.Flows.MaxMinJain))
		}
		row(cells...)
	}
	if r.byFlow() {
		row()
		row("flow", "discipline", "throughput", "loss", "marked", "mean", "max")
		for _, f := range r.flowRows() {
			row(append([]string{f.Flow, printable(r.Disciplines[f.Discipline].Label)}, f.Cells...)...)
		}
	}
	for _, note := range r.Notes {
		row(printable(note))
	}
	for _, o := range r.Disciplines {
		for _, broken := range o.Broken {
			row(broken.String())
		}
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	if _, err := io.WriteString(table, text.String()); err != nil {
		return err
	}
	return table.Flush()
}

// at returns the figures of the i-th class in the report, or past the last, the total.
func (o Outcome) at(i int) Figures {
	if i < len(o.Classes) {
		return o.Classes[i]
	}
	return o.Total
}
