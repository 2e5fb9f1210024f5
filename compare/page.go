package compare

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/chart"
)

// maxPlotted is how many classes get plots. The others have their tables alone.
const maxPlotted = 12

//go:embed page.html
var pageText string

// section is the part of the page about one class, or about all.
type section struct {
	Offered Traffic
	Rows    []Figures // by discipline
	Plots   []plot
}

type plot struct {
	Caption string
	Chart   chart.Chart
}

// WriteHTML writes the report as one page that needs no other file.
func (r *Report) WriteHTML(w io.Writer) error {
	page, err := template.New("page").Funcs(template.FuncMap{
		"cells": Figures.cells, "nanos": nanos, "figure": figure, "optional": optional, "colour": chart.Colour,
		"rate":    func(bps float64) string { return scaled(bps, " ", "bit/s") },
		"bytes":   func(n int64) string { return scaled(float64(n), " ", "B") },
		"summary": firstSentence,
		"float":   func(n int64) float64 { return float64(n) },
		"isLast":  func(i int, cells []string) bool { return i == len(cells)-1 },
		"head":    chart.Head,
	}).Parse(pageText)
	if err != nil {
		return err
	}
	return page.Execute(w, struct {
		*Report
		Findings []string
		Sections []section
		Reasons  map[string]string
		FlowRows []flowRow
	}{r, r.findings(), r.sections(), r.reasons(), r.flowRows()})
}

// glossary explains the drop reasons of the library.
var glossary = map[string]string{
	"overflow":        "the buffer was full.",
	"no_slot":         "its class had no right to send soon enough for its target.",
	"displaced":       "a newer packet of its class took its right to send.",
	"late":            "it had waited past its target when its turn came.",
	"green_test":      "a green could not have been sent within its delay.",
	"stale":           "a green was accepted, but blues then went first for too long.",
	"early":           "random early detection chose it.",
	"lowest_priority": "the buffer was full, and its connection had the lowest priority.",
	"drawn":           "the buffer was full, and it was drawn at random.",
	"no_tokens":       "the token bucket had too few tokens.",
	"standing_queue":  "delay had stayed above the target for an interval.",
}

// reasons returns the glossary's entries that the report needs.
func (r *Report) reasons() map[string]string {
	needed := map[string]string{}
	for _, o := range r.Disciplines {
		for reason := range o.Total.Reasons {
			if meaning, ok := glossary[reason]; ok {
				needed[reason] = meaning
			}
		}
	}
	return needed
}

func firstSentence(doc string) string {
	text := strings.Join(strings.Fields(doc), " ")
	if sentence, _, more := strings.Cut(text, ". "); more {
		return sentence + "."
	}
	return text
}

// plotted returns the places in the report of the classes with the most packets.
func (r *Report) plotted() []int {
	places := make([]int, len(r.Offered))
	for i := range places {
		places[i] = i
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(r.Offered[b].Packets, r.Offered[a].Packets) })
	return slices.Sorted(slices.Values(places[:min(len(places), maxPlotted)]))
}

func (r *Report) sections() []section {
	plotted, step := r.plotted(), nanos(r.Step)
	build := func(place int, offered Traffic, first plot) section {
		s := section{Offered: offered}
		for _, o := range r.Disciplines {
			s.Rows = append(s.Rows, o.at(place))
		}
		if offered.Class == All || slices.Contains(plotted, place) {
			s.Plots = []plot{
				first,
				{"The most bytes that waited, in each " + step + ".", r.backlogChart(place)},
				{"The rate sent in each " + step + ". Thin grey is the rate offered.", r.rateChart(place, offered)},
			}
		}
		return s
	}
	loss := plot{"Loss by class. Equal bars in one colour mean a low TI².", r.lossChart(plotted)}
	if !slices.ContainsFunc(r.Disciplines, func(o Outcome) bool { return o.Total.Dropped > 0 }) {
		loss.Caption = "Loss by class. There are no bars, because nothing was dropped."
	}
	sections := []section{build(len(r.Offered), r.OfferedAll, loss)}
	for place, offered := range r.Offered {
		caption := "The delays of sent packets: further left is better. A dashed line is a target."
		sections = append(sections, build(place, offered, plot{caption, r.delayChart(place)}))
	}
	return sections
}

// findings says in words who does best for each class.
func (r *Report) findings() []string {
	if len(r.Disciplines) < 2 {
		return nil
	}
	var lines []string
	for _, place := range r.plotted() {
		delay := r.extremes(place, "99th-percentile delay", func(f Figures) (float64, string) {
			if f.Sent == 0 {
				return 0, ""
			}
			return float64(f.P99Delay), nanos(f.P99Delay)
		})
		loss := r.extremes(place, "loss", func(f Figures) (float64, string) { return f.Loss, percent(f.Loss) })
		lines = append(lines, fmt.Sprintf("Class %d: %s; %s.", r.Offered[place].Class, delay, loss))
	}
	return lines
}

// extremes words the least and greatest of a measure. One with no text is left out.
func (r *Report) extremes(place int, what string, measure func(Figures) (float64, string)) string {
	type group struct {
		value  float64
		text   string
		labels []string
	}
	var groups []group
	for _, o := range r.Disciplines {
		value, text := measure(o.at(place))
		if i := slices.IndexFunc(groups, func(g group) bool { return g.text == text }); i >= 0 {
			groups[i].labels = append(groups[i].labels, o.Label)
		} else if text != "" {
			groups = append(groups, group{value, text, []string{o.Label}})
		}
	}
	slices.SortFunc(groups, func(a, b group) int { return cmp.Compare(a.value, b.value) })
	under := func(g group) string { return g.text + " under " + strings.Join(g.labels, " and ") }
	switch {
	case len(groups) == 0:
		return "nothing is sent"
	case len(groups[0].labels) == len(r.Disciplines):
		return fmt.Sprintf("the %s is %s under all", what, groups[0].text)
	case len(groups) == 1:
		return fmt.Sprintf("the %s is %s", what, under(groups[0]))
	}
	return fmt.Sprintf("the %s runs from %s to %s", what, under(groups[0]), under(groups[len(groups)-1]))
}
