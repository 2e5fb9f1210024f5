package sim

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/internal/base/junit"
	"github.com/qdc/qdc/internal/network/scenario"
)

// Digests names each run by all that decides its result, but for ns-3's version.
func Digests(runs []scenario.Scenario) (names []string) {
	for _, run := range runs {
		names = append(names, digest("", run))
	}
	return names
}

// Append takes in runs that were done elsewhere.
func (r *Results) Append(runs ...*Result) {
	for _, run := range runs {
		r.Runs = append(r.Runs, run)
		r.add(run.Audit)
	}
}

// Cases gives each run's audit as a test case. A nil Results has none.
func (r *Results) Cases() (cases []junit.Case) {
	if r == nil {
		return nil
	}
	for _, run := range r.Runs {
		failures := run.Broken
		if run.Mismatches > 0 {
			failures = append([]string{"mismatch: " + run.FirstMismatch}, failures...)
		}
		cases = append(cases, junit.Case{
			Name: fmt.Sprintf("%s, seed %d", run.Label, run.Seed), Seconds: run.Seconds, Failure: strings.Join(failures, "\n"),
			Output: fmt.Sprintf("%d decisions audited", run.Decisions),
		})
	}
	return cases
}
