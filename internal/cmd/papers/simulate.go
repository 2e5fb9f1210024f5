package main

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/qdc/qdc/analytic"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

// length is a packet's bytes, where a paper gives none.
const length = 1000

// must stops the command at an error. Every input is fixed, so each is a bug.
func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// load compiles a discipline, given as its name and then settings.
func load(format string, args ...any) *lang.Discipline {
	words := strings.Fields(fmt.Sprintf(format, args...))
	return must(disciplines.Load(words[0], must(lang.ParseSettings(words[1:]...))))
}

// generate returns some seconds of traffic, from sources written as for qdc gen. Bursts and
// silences last 100 ms on average.
func generate(seed uint64, rate, seconds float64, sources ...string) []trace.Packet {
	base := traffic.Source{Lengths: traffic.Fixed(length), On: 100 * time.Millisecond, Off: 100 * time.Millisecond}
	config := traffic.Config{Seed: seed, Duration: time.Duration(seconds * 1e9)}
	for _, text := range sources {
		config.Sources = append(config.Sources, must(traffic.ParseSources(text, base, rate))...)
	}
	return must(trace.ReadAll(must(traffic.New(config))))
}

// simulate runs the model, which must keep its promises and never run out of memory.
// The function see, which may be nil, is given each record.
func simulate(d *lang.Discipline, packets []trace.Packet, see func(trace.Record)) *trace.Summary {
	job := replay.Job{Discipline: d, Trace: trace.FromSlice(packets)}
	if see != nil {
		job.Log = func(r trace.Record) error {
			see(r)
			return nil
		}
	}
	result := must(replay.Run(context.Background(), job, goldenmodel.Target{}))
	if full := result.Summary.Total().Reasons["full"]; result.Failed() || len(result.Warnings) > 0 || full > 0 {
		panic(fmt.Sprint(d.Program.Name, result.Broken, result.Warnings, " full: ", full))
	}
	return result.Summary
}

// passed is the part of a class's bytes that were sent.
func passed(t trace.Totals) float64 { return float64(t.SentBytes) / float64(t.Bytes) }

// interference is the TI² of a whole run.
func interference(s *trace.Summary) float64 {
	var parts []float64
	for _, c := range s.Classes() {
		parts = append(parts, passed(c.Totals))
	}
	return analytic.Interference(parts...)
}

// scale is the part of its usual length that a run takes.
func (r *report) scale() float64 {
	if r.effort == glance {
		return 0.02
	}
	return 1
}
