package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/base/chart"
)

// effort is how long the experiments run.
type effort int

const (
	glance effort = iota // for tests
	usual
	full // as long as in the papers
)

// report is what an experiment is given, and where it puts what it finds.
type report struct {
	name   string
	effort effort
	took   time.Duration

	plans  []string
	rows   []*row
	tables []string
	plots  []chart.Chart
}

// span is a number of runs, and the length of each.
type span struct {
	runs   int
	length float64
}

func (s span) describe(unit string) string {
	if s.runs == 1 {
		return fmt.Sprintf("one run of %.10g %s", s.length, unit)
	}
	return fmt.Sprintf("%d runs of %.10g %s", s.runs, s.length, unit)
}

// plan returns the seeds to run and the length of each run, and notes for the page how they compare
// with the paper's. That span is zero if the paper gives none.
func (r *report) plan(unit string, ours, paper span) (runs []uint64, length float64) {
	switch r.effort {
	case glance:
		ours = span{2, ours.length / 25}
	case full:
		ours = span{max(ours.runs, paper.runs), max(ours.length, paper.length)}
	}
	text := ours.describe(unit)
	if ours.runs < paper.runs || ours.length < paper.length {
		text += ", where the paper and `FULL=1` have " + paper.describe(unit)
	}
	if !slices.Contains(r.plans, text) {
		r.plans = append(r.plans, text)
	}
	return seeds(ours.runs), ours.length
}

// verdict says whether a claim holds.
type verdict string

const (
	yes     verdict = "Yes"
	no      verdict = "**No**"
	unclear verdict = "Unclear" // the intervals allow either answer
	noClaim verdict = "–"       // the paper says nothing of this figure
)

func holds(claim bool) verdict {
	if claim {
		return yes
	}
	return no
}

// all is the verdict on several claims together.
func all(parts ...verdict) verdict {
	for _, worst := range []verdict{no, unclear} {
		if slices.Contains(parts, worst) {
			return worst
		}
	}
	return yes
}

// row sets a figure of ours beside the paper's.
type row struct {
	what, paper, ours string
	verdict           verdict
	cause             string
}

// add appends a row. What and paper must not depend on what was measured.
func (r *report) add(v verdict, what, paper, ours string, args ...any) *row {
	added := &row{what: what, paper: paper, ours: fmt.Sprintf(ours, args...), verdict: v}
	r.rows = append(r.rows, added)
	return added
}

// because gives a cause that was tested. The page shows it if the claim fails or is unclear. A
// claim that fails without one is said to have no known cause.
func (w *row) because(format string, args ...any) { w.cause = fmt.Sprintf(format, args...) }

// explained gives a cause only if the test of it, in the same run, has come out as it predicts.
func (w *row) explained(test verdict, format string, args ...any) {
	if test == yes {
		w.because(format, args...)
	}
}

// table appends a table of figures that the paper doesn't have. The first line is its heading.
func (r *report) table(lines ...[]string) { r.tables = append(r.tables, markdownTable(lines)) }

func markdownTable(lines [][]string) string {
	var text strings.Builder
	for i, cells := range lines {
		text.WriteString("| " + strings.Join(cells, " | ") + " |\n")
		if i == 0 {
			text.WriteString(strings.Repeat("|---", len(cells)) + "|\n")
		}
	}
	return text.String()
}

// plot appends a picture. The title names the paper's figure that it redraws.
func (r *report) plot(title string, x, y chart.Axis, series ...chart.Series) {
	r.plots = append(r.plots, chart.Chart{Title: title, X: x, Y: y, Series: series, Width: 290, Height: 210, Legend: 135})
}

// findings returns the rows, their causes and the tables, as Markdown.
func (r *report) findings() string {
	lines := [][]string{{"Figure", "Paper", "Ours", "Holds"}}
	var causes []string
	for _, w := range r.rows {
		shown, cause := string(w.verdict), w.cause
		if w.verdict == no && cause == "" {
			cause = "The cause is unknown."
		}
		if (w.verdict == no || w.verdict == unclear) && cause != "" {
			if !slices.Contains(causes, cause) {
				causes = append(causes, cause)
			}
			shown += fmt.Sprintf(" (%d)", slices.Index(causes, cause)+1)
		}
		lines = append(lines, []string{w.what, w.paper, w.ours, shown})
	}
	var text string
	if len(r.rows) > 0 {
		text = markdownTable(lines) + "\n"
	}
	for i, cause := range causes {
		text += fmt.Sprintf("%d. %s\n", i+1, cause)
	}
	if len(causes) > 0 {
		text += "\n"
	}
	for _, table := range r.tables {
		text += table + "\n"
	}
	return text
}

// footer says how to repeat the experiment, and how long it ran.
func (r *report) footer() string {
	text := "`make papers PAPER=" + r.name
	if r.effort == full {
		text += " FULL=1"
	}
	text += fmt.Sprintf("` takes %.0f s of processor time", max(r.took.Seconds(), 1))
	if len(r.plans) > 0 {
		text += ", for " + strings.Join(r.plans, "; and ")
	}
	return text + ".\n"
}
