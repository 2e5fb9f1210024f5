package lsp

import (
	"slices"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
)

// BenchmarkDiagnostics times an edit until its diagnostics arrive, for each built-in, and reports
// the median of the slowest.
func BenchmarkDiagnostics(b *testing.B) {
	e := newEditor(b)
	for b.Loop() {
		var worst time.Duration
		var slowest string
		for _, name := range disciplines.Names() {
			src, _, _ := disciplines.Source(name)
			var times []time.Duration
			for range 9 {
				start := time.Now()
				if got := e.edit("a.qd", string(src.Text)); got != nil {
					b.Fatal(got)
				}
				times = append(times, time.Since(start))
			}
			if slices.Sort(times); times[len(times)/2] > worst {
				worst, slowest = times[len(times)/2], name
			}
		}
		b.ReportMetric(worst.Seconds()*1000, "ms/"+slowest)
	}
}
