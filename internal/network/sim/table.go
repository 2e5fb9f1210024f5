package sim

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"gonum.org/v1/gonum/stat"
)

// table is headings, and then rows. The terminal and the page show the same ones.
type table [][]string

func (t *table) row(format string, args ...any) {
	*t = append(*t, strings.Split(fmt.Sprintf(format, args...), "\t"))
}

// known words a figure, or gives a dash for one that is 0 because it wasn't measured.
func known(format string, value float64) string {
	if value == 0 {
		return "-"
	}
	return fmt.Sprintf(format, value)
}

// plain keeps a user's name in its cell.
func plain(name string) string { return strings.Join(strings.Fields(name), " ") }

func (q Queueing) cells() string {
	return fmt.Sprintf("%d\t%.2f%%\t%d\t%.1f ms\t%.1f ms", q.Frames, 100*q.Loss, q.Marked, q.MeanDelay, q.MaxDelay)
}

const queueingHeadings = "frames\tdropped\tmarked\tmean wait\tmax wait"

// tables returns those of the classes and the flows, and of the links if there are several.
func (r *Result) tables() []table {
	var classes, flows, links table
	classes.row("class\tgoodput\tround trip\tp99\techo loss\t" + queueingHeadings)
	for _, c := range r.Classes {
		classes.row("%d\t%.2f Mbit/s\t%s\t%s\t%.1f%%\t%s", c.Class, c.Goodput, known("%.1f ms", c.MedianRoundTrip), known("%.1f ms", c.HighRoundTrip), 100*c.EchoLoss, c.cells())
	}
	flows.row("flow\tsender\tclass\tgoodput\tround trip\twindow\tcompleted\tmedian\tp99")
	for _, f := range r.Flows {
		completed := "-"
		if f.Transfers > 0 {
			completed = fmt.Sprintf("%d of %d", f.Completed, f.Transfers)
		}
		flows.row("%s\t%s\t%d\t%.2f Mbit/s\t%s\t%s\t%s\t%s\t%s", plain(f.Name), strings.TrimSpace(f.Kind+" "+f.Congestion), f.Class, f.Goodput,
			known("%.1f ms", f.RoundTrip), known("%.1f kB", f.Window), completed, known("%.1f ms", f.MedianCompletion), known("%.1f ms", f.HighCompletion))
	}
	if !slices.ContainsFunc(r.Flows, func(f Flow) bool { return f.Transfers > 0 }) {
		for i := range flows {
			flows[i] = flows[i][:6]
		}
	}
	if len(r.Links) == 1 {
		return []table{classes, flows}
	}
	links.row("link\tdiscipline\tthroughput\t" + queueingHeadings)
	for _, l := range r.Links {
		links.row("%s\t%s\t%.2f Mbit/s\t%s", plain(l.Name), l.Discipline, l.Throughput, l.cells())
	}
	return []table{classes, flows, links}
}

// notes returns the lines that follow a run's tables.
func (r *Result) notes() []string {
	total := fmt.Sprintf("goodput: %.2f Mbit/s", r.Goodput)
	if r.Jain != nil {
		total += fmt.Sprintf("; Jain's index: %.3f", *r.Jain)
	}
	lines := []string{total}
	for _, l := range r.Links {
		for _, name := range slices.Sorted(maps.Keys(l.Steered)) {
			lines = append(lines, fmt.Sprintf("the control loop of %s left %s=%s", l.Name, name, l.Steered[name]))
		}
	}
	return append(lines, r.Audit.notes()...)
}

func (a Audit) notes() []string {
	lines := []string{fmt.Sprintf("audit: %d events, %d decisions, %d mismatches", a.Events, a.Decisions, a.Mismatches)}
	if a.FirstMismatch != "" {
		lines = append(lines, "first mismatch: "+a.FirstMismatch)
	}
	for _, broken := range a.Broken {
		lines = append(lines, "broken promise: "+broken)
	}
	return lines
}

// groups puts together the runs that differ only in their seeds.
func (s *Results) groups() (groups [][]*Result) {
	for i, r := range s.Runs {
		if i == 0 || r.Label != s.Runs[i-1].Label {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], r)
	}
	return groups
}

// summary has a row for each group, with the mean over its seeds and, of several, the standard deviation.
func (s *Results) summary() (t table) {
	t.row("run\tseeds\tgoodput, Mbit/s\tJain's index\tmean wait, ms\tp99 wait, ms\tloss, %%\tcompletion, ms")
	for _, group := range s.groups() {
		var goodput, fairness, wait, high, loss, completion []float64
		for _, r := range group {
			worst := slices.MaxFunc(r.Links, func(a, b Link) int { return int(1e6 * (a.MeanDelay - b.MeanDelay)) })
			goodput, wait, high, loss = append(goodput, r.Goodput), append(wait, worst.MeanDelay), append(high, worst.HighDelay), append(loss, 100*worst.Loss)
			if r.Jain != nil {
				fairness = append(fairness, *r.Jain)
			}
			var medians []float64
			for _, f := range r.Flows {
				medians = append(medians, f.MedianCompletion)
			}
			if mean := meanOfKnown(medians); mean > 0 {
				completion = append(completion, mean)
			}
		}
		t.row("%s\t%d\t%s\t%s\t%s\t%s\t%s\t%s", plain(group[0].Label), len(group),
			spread(2, goodput), spread(3, fairness), spread(2, wait), spread(1, high), spread(2, loss), spread(1, completion))
	}
	return t
}

func spread(digits int, values []float64) string {
	switch len(values) {
	case 0:
		return "-"
	case 1:
		return fmt.Sprintf("%.*f", digits, values[0])
	}
	mean, deviation := stat.MeanStdDev(values, nil)
	return fmt.Sprintf("%.*f ± %.*f", digits, mean, digits, deviation)
}

// Write prints the tables of a run.
func (r *Result) Write(w io.Writer) error { return write(w, r.tables(), r.notes()) }

// Write prints the summary of a sweep.
func (s *Results) Write(w io.Writer) error { return write(w, []table{s.summary()}, s.notes()) }

func write(w io.Writer, tables []table, notes []string) error {
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, t := range tables {
		for _, row := range t {
			fmt.Fprintln(out, strings.Join(row, "\t")+"\t")
		}
		fmt.Fprintln(out)
	}
	fmt.Fprintln(out, strings.Join(notes, "\n"))
	return out.Flush()
}
