package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"gonum.org/v1/gonum/floats"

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

// arrivals gives the same packets each time, so that a long trace needs no memory.
type arrivals func() trace.Reader

func listed(packets []trace.Packet) arrivals {
	return func() trace.Reader { return trace.FromSlice(packets) }
}

// afterBurst puts so many copies of a packet before some arrivals.
func afterBurst(n int, p trace.Packet, rest arrivals) arrivals {
	return func() trace.Reader { return &burstFirst{rest(), p, n} }
}

type burstFirst struct {
	trace.Reader
	packet trace.Packet
	left   int
}

func (b *burstFirst) Next() (trace.Packet, error) {
	if b.left--; b.left >= 0 {
		return b.packet, nil
	}
	return b.Reader.Next()
}

// generate returns some seconds of traffic, from sources written as for qdc gen. Bursts and
// silences last 100 ms on average.
func generate(seed uint64, rate, seconds float64, sources ...string) arrivals {
	base := traffic.Source{Lengths: traffic.Fixed(length), On: 100 * time.Millisecond, Off: 100 * time.Millisecond}
	config := traffic.Config{Seed: seed, Duration: time.Duration(seconds * 1e9)}
	for _, text := range sources {
		config.Sources = append(config.Sources, must(traffic.ParseSources(text, base, rate))...)
	}
	return func() trace.Reader { return must(traffic.New(config)) }
}

// simulate runs the model, which must keep its promises and never run out of memory.
// The function see, which may be nil, is given each record.
func simulate(d *lang.Discipline, packets arrivals, see func(trace.Record)) *trace.Summary {
	job := replay.Job{Discipline: d, Trace: packets()}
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

// percent is the part of a class's bytes that were sent, in percent.
func percent(t trace.Totals) float64 { return 100 * passed(t) }

// perClass returns a source for each of some classes.
func perClass(source string, classes int) (sources []string) {
	for class := range classes {
		sources = append(sources, fmt.Sprintf("%s,class=%d", source, class))
	}
	return sources
}

// slotted is the traffic of the DDF paper's Markov model at full load, after a burst of the
// patient class. In each slot each class sends with its own chance, or if single, just one of them does.
// A tick is a nanosecond.
func slotted(seed uint64, share float64, single bool, burst, slots int) arrivals {
	packets := make([]trace.Packet, 0, slots+slots/50)
	random := rand.New(rand.NewPCG(seed, 1))
	for slot := range int64(slots) {
		sends := [2]bool{random.Float64() < share, random.Float64() >= share}
		if single {
			sends[1] = !sends[0]
		}
		first := random.IntN(2)
		for _, class := range []int{first, 1 - first} {
			if sends[class] {
				packets = append(packets, trace.Packet{Time: slot * length, Length: length, Class: class})
			}
		}
	}
	return afterBurst(burst, trace.Packet{Length: length, Class: 1}, listed(packets))
}

// windows counts each class's bytes in and out, in steps of 10 ms.
type windows struct{ arrived, sent [][4]float64 }

const windowStep = 10 * time.Millisecond

func newWindows(seconds float64) windows {
	steps := int(seconds/windowStep.Seconds()) + 1
	return windows{make([][4]float64, steps), make([][4]float64, steps)}
}

func (w windows) see(p trace.Record) {
	w.arrived[p.Arrival/int64(windowStep)][p.Class] += float64(p.Length)
	if step := int(p.Time / int64(windowStep)); p.Verdict == trace.Sent && step < len(w.sent) {
		w.sent[step][p.Class] += float64(p.Length)
	}
}

// slide takes a figure from each window of some length, given each class's bytes out over its bytes in.
// It leaves out a window in which a class sent nothing.
func (w windows) slide(width time.Duration, classes int, figure func(...float64) float64) (values []float64) {
	steps := int(width / windowStep)
	in, out, parts := make([]float64, classes), make([]float64, classes), make([]float64, classes)
	for step := range w.sent {
		floats.Add(in, w.arrived[step][:classes])
		floats.Add(out, w.sent[step][:classes])
		if step >= steps {
			floats.Sub(in, w.arrived[step-steps][:classes])
			floats.Sub(out, w.sent[step-steps][:classes])
		}
		if step >= steps-1 && floats.Min(in) > 0 && floats.Min(out) > 0 {
			values = append(values, figure(floats.DivTo(parts, out, in)...))
		}
	}
	return values
}
