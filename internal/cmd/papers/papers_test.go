package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/internal/testkit/testenv"
)

// A short run must have the page's rows. In a soak, a usual one must give the page itself.
func TestThePagesAreWhatTheExperimentsGive(t *testing.T) {
	docs := testenv.Path(t, "docs")
	for _, e := range must(choose()) {
		t.Run(e.name, func(t *testing.T) {
			page := must(readSection(pagePath(docs, e.paper()), e.name)).text
			r := &report{name: e.name, effort: glance}
			if testenv.Soak() {
				r.effort = usual
			} else if e.slow {
				t.Skip("it runs only in a soak")
			}
			e.run(r)
			timeless := func(text string) string { return timeTaken.ReplaceAllString(strings.TrimSpace(text), "") }
			if testenv.Soak() && timeless(r.markdown()) != timeless(page) {
				t.Errorf("the page is out of date; run make papers, which gives\n%s", r.markdown())
			}
			for i := range r.plots {
				if _, err := os.Stat(filepath.Join(docs, r.picture(i))); err != nil {
					t.Error(err)
				}
			}
			for _, row := range r.rows {
				if !strings.Contains(page, "| "+row.what+" | "+row.paper+" |") {
					t.Errorf("the page has no row %q, with %q", row.what, row.paper)
				}
			}
			for _, what := range e.robust {
				if !slices.ContainsFunc(r.rows, func(w *row) bool { return w.verdict == yes && strings.Contains(w.what, what) }) {
					t.Errorf("%q doesn't hold:\n%s", what, r.findings())
				}
			}
		})
	}
}

func TestEstimates(t *testing.T) {
	// Student's t for two degrees of freedom is 4.303, and the standard error is 1/√3.
	e := estimate{9, 10, 11}
	if got := fmt.Sprintf("%.2f, %+.1f, %.3g", e, e, estimate{7}); got != "10.00 ± 2.48, +10.0 ± 2.5, 7" {
		t.Errorf("got %s", got)
	}
	got := []verdict{e.within(7, 13), e.within(9, 13), e.within(13, 14), e.above(estimate{8.9, 9.9, 10.9}), e.above(estimate{9}), e.above(e)}
	if want := []verdict{yes, unclear, no, yes, unclear, no}; !slices.Equal(got, want) {
		t.Errorf("got the verdicts %v, want %v", got, want)
	}
}

func TestAFailedClaimHasACauseOrSaysThatNoneIsKnown(t *testing.T) {
	var r report
	r.add(yes, "a", "1", "1").because("Not shown.")
	r.add(no, "b", "1", "2").because("Tested.")
	r.add(no, "c", "1", "3")
	if text := r.findings(); !strings.HasSuffix(text, "| Yes |\n| b | 1 | 2 | **No** (1) |\n| c | 1 | 3 | **No** (2) |\n\n1. Tested.\n2. The cause is unknown.\n\n") {
		t.Errorf("got\n%s", text)
	}
}

func TestOneExperimentLeavesTheRestOfItsPageAlone(t *testing.T) {
	docs := t.TempDir()
	for _, folder := range []string{"papers", "images/papers"} {
		must(0, os.MkdirAll(filepath.Join(docs, folder), 0o755))
	}
	const before, after = "# QLBP\n<!-- make papers: qlbp-delay -->\n", "<!-- end -->\n<!-- make papers: other -->\nkept\n<!-- end -->\n"
	must(0, os.WriteFile(pagePath(docs, "qlbp"), []byte(before+"stale\n"+after), 0o644))
	must(0, repeat(docs, glance, []string{"qlbp-delay"}))
	page := string(must(os.ReadFile(pagePath(docs, "qlbp"))))
	if !strings.HasPrefix(page, before+"\n| Figure |") || !strings.HasSuffix(page, after) || strings.Contains(page, "stale") {
		t.Errorf("got\n%s", page)
	}
	for name, want := range map[string]string{"qlpb": `no paper or experiment "qlpb"`, "qlbp": "needs the lines"} {
		if err := repeat(docs, glance, []string{name}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
	}
}
