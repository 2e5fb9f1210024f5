package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/qdc/qdc/internal/testkit/testenv"
)

// Short runs are too noisy for most rows. These hold on any.
var robust = map[string][]string{
	"qlbp-delay":       {"Delay at", "The greatest delay"},
	"qlbp-variation":   {"after 1 pacer", "after 3 pacers"},
	"dsf-classes":      {"each class's longest wait"},
	"dsf-interference": {"`dsf`: TI² with a 1% class"},
	"dsf-scenarios":    {"Voice: the longest wait", "Ten Pareto classes: targets met"},
	"ddf":              {"Slots of a 10% class"},
	"abe":              {"Loss at load 1: dsd, blue", "Loss at load 1: threshold, green", "Delay at load 1: dsd, green"},
	"rolling-priority": {"Load 0.9: `random_drop`"},
}

// A short run must have the page's rows. In a soak, a full one must give the page itself.
func TestThePageIsWhatTheExperimentsGive(t *testing.T) {
	docs := testenv.Path(t, "docs")
	page := string(must(os.ReadFile(filepath.Join(docs, "papers.md"))))
	for _, e := range experiments {
		t.Run(e.name, func(t *testing.T) {
			r := e.run(1 / float64(testenv.Size(50, 1)))
			text, files := r.render(e.name)
			if fresh := must(splice(page, e.name, text)); testenv.Soak() && fresh != page {
				t.Errorf("the page is out of date; run make papers, which gives\n%s", text)
			}
			for name := range files {
				if _, err := os.Stat(filepath.Join(docs, name)); err != nil {
					t.Error(err)
				}
			}
			agreeing := ""
			for _, row := range r.rows {
				if !strings.Contains(page, "| "+row.what+" | "+row.paper+" |") {
					t.Errorf("the page has no row %q, with %q", row.what, row.paper)
				}
				if row.agrees {
					agreeing += row.what + "\n"
				}
			}
			for _, what := range robust[e.name] {
				if !strings.Contains(agreeing, what) {
					t.Errorf("%q doesn't agree with the paper:\n%s", what, text)
				}
			}
		})
	}
}
