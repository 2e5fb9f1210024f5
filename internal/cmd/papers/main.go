// Command papers repeats the papers' experiments in the golden model. It rewrites the
// tables of docs/papers.md and draws their plots, and leaves the page's prose alone.
//
// Usage: papers DOCS [EXPERIMENT...]
package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/base/chart"
)

// experiment is one section of the page. It runs at some part of its full length.
type experiment struct {
	name string
	run  func(scale float64) result
}

var experiments = []experiment{
	{"qlbp-delay", pacingDelay},
	{"qlbp-variation", pacingVariation},
	{"dsf-classes", fourClasses},
	{"dsf-interference", slowClass},
	{"dsf-scenarios", scenarios},
	{"ddf", delayDifferentiation},
	{"abe", colours},
	{"rolling-priority", parkingLot},
}

type result struct {
	rows  []row
	plots []chart.Chart
}

// row sets a figure beside the paper's, and says whether they agree.
type row struct {
	what, paper, ours string
	agrees            bool
}

func (r *result) add(agrees bool, what, paper, ours string, args ...any) {
	r.rows = append(r.rows, row{what, paper, fmt.Sprintf(ours, args...), agrees})
}

func (r *result) plot(x, y chart.Axis, series ...chart.Series) {
	r.plots = append(r.plots, chart.Chart{X: x, Y: y, Series: series, Width: 290, Height: 200, Legend: 125})
}

// render returns a result as Markdown, and its plots by their paths from the page.
func (r result) render(name string) (text string, files map[string][]byte) {
	text, files = "| Figure | Paper | Ours | Agrees |\n|---|---|---|---|\n", map[string][]byte{}
	for _, row := range r.rows {
		text += fmt.Sprintf("| %s | %s | %s | %s |\n", row.what, row.paper, row.ours, map[bool]string{true: "Yes", false: "**No**"}[row.agrees])
	}
	text += "\n"
	for i, c := range r.plots {
		path := fmt.Sprintf("images/papers/%s-%d.svg", name, i+1)
		files[path] = must(c.SVG())
		text += fmt.Sprintf("![%s against %s](%s)\n", c.Y.Label, c.X.Label, path)
	}
	return text, files
}

// splice replaces what stands between an experiment's two marks.
func splice(page, name, text string) (string, error) {
	begin, end := "<!-- make papers: "+name+" -->\n", "<!-- end -->\n"
	before, rest, begun := strings.Cut(page, begin)
	_, after, ended := strings.Cut(rest, end)
	if !begun || !ended {
		return "", fmt.Errorf("the page has no marks for %s", name)
	}
	return before + begin + "\n" + text + "\n" + end + after, nil
}

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: papers DOCS [EXPERIMENT...]")
	}
	docs, only := os.Args[1], os.Args[2:]
	for _, name := range only {
		if !slices.ContainsFunc(experiments, func(e experiment) bool { return e.name == name }) {
			log.Fatalf("there is no experiment %s; the marks in papers.md name them", name)
		}
	}
	for _, e := range experiments {
		if len(only) > 0 && !slices.Contains(only, e.name) {
			continue
		}
		start := time.Now()
		text, files := e.run(1).render(e.name)
		page := must(os.ReadFile(filepath.Join(docs, "papers.md")))
		files["papers.md"] = []byte(must(splice(string(page), e.name, text)))
		for name, content := range files {
			path := filepath.Join(docs, name)
			must(0, os.MkdirAll(filepath.Dir(path), 0o755))
			must(0, os.WriteFile(path, content, 0o644))
		}
		fmt.Printf("%s, in %.0f s\n%s\n", e.name, time.Since(start).Seconds(), text[:strings.Index(text, "![")])
	}
}
