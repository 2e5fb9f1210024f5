package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/base/chart"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/internal/network/sim"
	"github.com/qdc/qdc/lang"
)

var keptResults = flag.String("results", "", "keep each run of ns-3 in this `folder`, and resume from it")

// tcpPlan says how long the runs of a scenario file are. The file itself has the paper's length.
type tcpPlan struct {
	file        string
	ours, paper span    // in seconds
	warmup      float64 // of a run that is shorter than the file's
	// edit, if not nil, changes each run, to test a cause.
	edit func(*scenario.Scenario)
}

// tcpRuns are those of one point of a sweep, with one for each seed.
type tcpRuns []*sim.Result

// tcpSweep holds the runs of each point, by the point's name.
type tcpSweep map[string]tcpRuns

// pointOf names a point of a sweep by the labels of its values, in the file's order.
func pointOf(labels ...string) string { return strings.Join(labels, " / ") }

// gridOf returns the points that take one label from each list.
func gridOf(lists ...[]string) []string {
	points := lists[0]
	for _, labels := range lists[1:] {
		points = slices.Concat(each(points, func(point string) []string {
			return each(labels, func(label string) string { return pointOf(point, label) })
		})...)
	}
	return points
}

func (s tcpSweep) at(labels ...string) tcpRuns {
	runs := s[pointOf(labels...)]
	if runs == nil {
		panic("there is no run of " + pointOf(labels...))
	}
	return runs
}

// scenarioPath finds a file of examples/papers from any folder of the module.
func scenarioPath(name string) string {
	for dir := must(os.Getwd()); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		path := filepath.Join(dir, "examples", "papers", name+".yaml")
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	panic("papers must run inside qdc's source, which has examples/papers/" + name + ".yaml")
}

// shorten ends a run early. Its senders then start within the first half of the new warm-up.
func shorten(s *scenario.Scenario, duration, warmup time.Duration) {
	s.Duration, s.Warmup = duration, min(warmup, duration/2)
	for i := range s.Flows {
		s.Flows[i].Stop, s.Flows[i].StartSpread = duration, min(s.Flows[i].StartSpread, s.Warmup/2)
	}
}

// underTCP runs some points of a scenario file's sweep in ns-3. Each must pass its audit.
func (r *report) underTCP(plan tcpPlan, points ...[]string) tcpSweep {
	seeds, seconds := r.plan("s", plan.ours, plan.paper)
	wanted, work := slices.Concat(points...), &sim.Sweep{Folder: *keptResults}
	var names []string
	for _, s := range must(scenario.Read(scenarioPath(plan.file), fmt.Sprint("1-", len(seeds)))) {
		name := pointOf(each(s.Values, func(v lang.Setting) string { return v.Value })...)
		if !slices.Contains(wanted, name) {
			continue
		}
		s.Flows = slices.Clone(s.Flows)
		if duration := time.Duration(seconds * 1e9); duration < s.Duration {
			shorten(&s, duration, time.Duration(plan.warmup*1e9))
		}
		if plan.edit != nil {
			plan.edit(&s)
		}
		names, work.Runs = append(names, name), append(work.Runs, s)
	}
	results, found := runSweep(work), tcpSweep{}
	for i, run := range results.Runs {
		if run.Failed() {
			panic(fmt.Sprintf("%s, seed %d: %+v", run.Label, run.Seed, run.Audit))
		}
		found[names[i]] = append(found[names[i]], run)
	}
	r.took += time.Duration(results.SavedSeconds * 1e9)
	return found
}

func runSweep(work *sim.Sweep) *sim.Results {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	simulator := must(sim.Build(ctx, func() { log.Print("  compiling the simulator") }))
	go func() {
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(progressPeriod):
				done, total := work.Progress()
				log.Printf("  %d%% of %d runs", 100*done/total, len(work.Runs))
			}
		}
	}()
	return must(simulator.RunAll(ctx, work))
}

// sendersOf returns the places among a run's flows of those whose names have a part.
func sendersOf(run *sim.Result, part string) (places []int) {
	for i, f := range run.Flows {
		if strings.Contains(f.Name, part) {
			places = append(places, i)
		}
	}
	if places == nil {
		panic(run.Label + " has no flow " + part)
	}
	return places
}

// senders gives, for each run, a figure of each sender whose name has a part.
func (runs tcpRuns) senders(part string, figure func(sim.Flow) float64) []estimate {
	return each(runs, func(run *sim.Result) estimate {
		return measure(sendersOf(run, part), func(i int) float64 { return figure(run.Flows[i]) })
	})
}

// average is the mean of a figure over some senders.
func (runs tcpRuns) average(part string, figure func(sim.Flow) float64) estimate {
	return measure(runs.senders(part, figure), estimate.mean)
}

func goodputOf(f sim.Flow) float64 { return f.Goodput }

// goodput is that of some senders together, in Mbit/s.
func (runs tcpRuns) goodput(part string) estimate {
	return runs.average(part, goodputOf).times(float64(len(sendersOf(runs[0], part))))
}

func (runs tcpRuns) class(class int, figure func(sim.Class) float64) estimate {
	return measure(runs, func(run *sim.Result) float64 {
		return figure(run.Classes[slices.IndexFunc(run.Classes, func(c sim.Class) bool { return c.Class == class })])
	})
}

// loss is in percent, and the waits are in milliseconds.
func (runs tcpRuns) loss(class int) estimate {
	return runs.class(class, func(c sim.Class) float64 { return 100 * c.Loss })
}

func (runs tcpRuns) meanWait(class int) estimate {
	return runs.class(class, func(c sim.Class) float64 { return c.MeanDelay })
}

func (runs tcpRuns) highWait(class int) estimate {
	return runs.class(class, func(c sim.Class) float64 { return c.HighDelay })
}

func (runs tcpRuns) longestWait(class int) float64 {
	return slices.Max(runs.class(class, func(c sim.Class) float64 { return c.MaxDelay }))
}

// throughput is that of the last link, in Mbit/s of whole frames.
func (runs tcpRuns) throughput() estimate {
	return measure(runs, func(run *sim.Result) float64 { return run.Links[len(run.Links)-1].Throughput })
}

// completionsOf returns a run's transfers that finished.
func completionsOf(run *sim.Result) []sim.Completion {
	return slices.Concat(each(run.Timeline.Flows, func(f sim.FlowTimeline) []sim.Completion { return f.Completions })...)
}

// meanCurve returns the mean of some series of one length, place by place.
func meanCurve(series [][]float64) []float64 {
	means := make([]float64, len(series[0]))
	for i := range means {
		means[i] = measure(series, func(values []float64) float64 { return values[i] }).mean()
	}
	return means
}

// timelines takes one series from each of some senders, in every run.
func (runs tcpRuns) timelines(part string, series func(sim.FlowTimeline) []float64) (all [][]float64) {
	for _, run := range runs {
		all = append(all, each(sendersOf(run, part), func(i int) []float64 { return series(run.Timeline.Flows[i]) })...)
	}
	return slices.DeleteFunc(all, func(values []float64) bool { return len(values) == 0 })
}

// overTime draws the mean goodput of one of some senders, in kbit/s, over each twentieth of the run.
func (runs tcpRuns) overTime(name string, colour int, part string) chart.Series {
	series, times := chart.Series{Name: name, Colour: colour}, runs[0].Timeline.Times
	goodput, steps := meanCurve(runs.timelines(part, func(f sim.FlowTimeline) []float64 { return f.Goodput })), len(times)/20
	for i := 0; i < len(times); i += steps {
		series.Add(times[i+steps-1], 1e3*estimate(goodput[i:i+steps]).mean())
	}
	return series
}

// percentileCurve draws percentiles, from 0 to 100, as a distribution.
func percentileCurve(name string, colour int, percentiles [][]float64) chart.Series {
	series := chart.Series{Name: name, Colour: colour}
	for percent, value := range meanCurve(percentiles) {
		series.Add(value, float64(percent))
	}
	return series
}

// waits draws the distribution of a class's waits.
func (runs tcpRuns) waits(name string, colour, class int) chart.Series {
	return percentileCurve(name, colour, each(runs, func(run *sim.Result) []float64 { return run.Timeline.ClassWaits[class] }))
}

// cellsOf formats a line of a table, whose cells are parted by bars.
func cellsOf(format string, args ...any) []string {
	return strings.Split(fmt.Sprintf(format, args...), "|")
}

// numbersOf reads the number in each of some labels.
func numbersOf(format string, labels []string) []float64 {
	return column(labels, func(label string) (number float64) {
		must(fmt.Sscanf(label, format, &number))
		return number
	})
}

var (
	overSeconds  = chart.Axis{Label: "Time (s)"}
	eachGoodput  = chart.Axis{Label: "Goodput of a flow (kbit/s)"}
	partWithin   = chart.Axis{Label: "Packets within it (%)"}
	modernRivals = []string{"FQ-CoDel", "DualPI2"}
)
