package main

import (
	"fmt"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// BenchmarkMemory measures the peak resident memory of whole commands, on a trace and on
// one ten times as long.
func BenchmarkMemory(b *testing.B) {
	dir := b.TempDir()
	qdc := func(b *testing.B, line string) (megabytes float64) {
		cmd := exec.CommandContext(b.Context(), "qdc", strings.Fields(line)...)
		cmd.Dir = dir
		if out, err := cmd.CombinedOutput(); err != nil {
			b.Fatalf("qdc %s: %v\n%s", line, err, out)
		}
		return float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
	}
	for _, packets := range []int{1e6, 1e7} {
		qdc(b, fmt.Sprintf("gen --classes 4 --load 1.1 --length imix --packets %d -o %[1]d.csv", packets))
	}
	for name, line := range map[string]string{
		"run":     "run dsf %s --log /dev/null",
		"compare": "compare %s fifo dsf -o page.html",
		"path":    "path %s dsf fifo",
	} {
		b.Run(name, func(b *testing.B) {
			var short, long float64
			for b.Loop() {
				short, long = qdc(b, fmt.Sprintf(line, "1000000.csv")), qdc(b, fmt.Sprintf(line, "10000000.csv"))
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(short, "MB-at-1M")
			b.ReportMetric(long, "MB-at-10M")
			b.ReportMetric(long/short, "10M/1M")
		})
	}
}
