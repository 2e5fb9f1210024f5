package lsp

import (
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
)

func processorTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // It can't fail for this process.
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// BenchmarkDiagnostics times an edit until its diagnostics arrive, nine times for each built-in.
// It reports the medians of the slowest, by the clock and in processor time of all threads.
func BenchmarkDiagnostics(b *testing.B) {
	e := newEditor(b)
	for b.Loop() {
		var worst, itsWall time.Duration
		var slowest string
		for _, name := range disciplines.Names() {
			src, _, _ := disciplines.Source(name)
			var wall, cpu []time.Duration
			for range 9 {
				start, used := time.Now(), processorTime()
				if got := e.edit("a.qd", string(src.Text)); got != nil {
					b.Fatal(got)
				}
				wall, cpu = append(wall, time.Since(start)), append(cpu, processorTime()-used)
			}
			slices.Sort(wall)
			if slices.Sort(cpu); cpu[4] > worst {
				worst, itsWall, slowest = cpu[4], wall[4], name
			}
		}
		b.ReportMetric(worst.Seconds()*1000, "cpu-ms/"+slowest)
		b.ReportMetric(itsWall.Seconds()*1000, "ms/"+slowest)
	}
}
