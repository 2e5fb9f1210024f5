package sim

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/qdc/qdc/internal/base/histogram"
	"github.com/qdc/qdc/internal/network/scenario"
)

// fairnessSteps is the span over which the timeline compares the connections.
const fairnessSteps = steps / 10

func mbps(bytes int64, over time.Duration) float64 {
	if over <= 0 {
		return 0
	}
	return 8e3 * float64(bytes) / float64(over)
}

// jain is Jain's index of fairness, which is 0 if nothing was received.
func jain(rates []float64) float64 {
	var sum, squares float64
	for _, rate := range rates {
		sum, squares = sum+rate, squares+rate*rate
	}
	if squares == 0 {
		return 0
	}
	return sum * sum / (float64(len(rates)) * squares)
}

func quantile[T cmp.Ordered](values []T, percent int) (zero T) {
	if len(values) == 0 {
		return zero
	}
	return slices.Sorted(slices.Values(values))[len(values)*percent/100]
}

// meanOfKnown is the mean of the values that aren't 0.
func meanOfKnown(values []float64) float64 {
	var sum, count float64
	for _, v := range values {
		if v != 0 {
			sum, count = sum+v, count+1
		}
	}
	return sum / max(count, 1)
}

// percentiles returns the 101 values from the least to the greatest, in milliseconds, or none if there are none.
func percentiles(h *histogram.Histogram) (values []float64) {
	var seen int64
	for top, count := range h.Buckets {
		for seen += count; len(values) <= 100 && 100*seen >= int64(len(values))*h.Count(); {
			values = append(values, millis(top))
		}
	}
	return values
}

func (t *queueTotal) figures() Queueing {
	frames := t.waits.Count() + t.dropped
	q := Queueing{Frames: frames, Loss: float64(t.dropped) / float64(max(frames, 1)), Reasons: t.reasons, Marked: t.marked}
	if t.waits.Count() > 0 {
		q.MeanDelay, q.HighDelay, q.MaxDelay = t.waits.Mean()/1e6, millis(t.waits.Quantile(0.99)), millis(t.waits.Max())
	}
	return q
}

// end is when the stream stopped sending, or finished its one transfer.
func (s *stream) end() time.Duration {
	if s.flow.Kind == scenario.TCP && s.finish > 0 {
		return s.finish
	}
	return s.flow.Stop
}

func (r *run) result() *Result {
	result := &Result{
		Discipline: r.Links[0].DisciplineName(), Rate: float64(r.Links[0].Rate) / 1e6,
		Duration: r.Duration.Seconds(), Warmup: r.warm.Seconds(), Seconds: r.cpu.Seconds(), Timeline: r.timeline(),
	}
	result.name(r.Scenario)
	for i, l := range r.links {
		r.addLink(result, l, r.queues[i])
	}
	var shares []float64
	for i, s := range r.streams {
		flow := r.flowFigures(s, result.Timeline.Flows[i])
		if result.Flows = append(result.Flows, flow); s.flow.Kind == scenario.TCP && s.end() > r.warm {
			shares = append(shares, flow.Goodput)
		}
	}
	if len(shares) > 0 {
		result.Jain = new(jain(shares))
	}
	for _, class := range slices.Sorted(maps.Keys(r.classes)) {
		c := r.classFigures(class)
		result.Classes, result.Goodput = append(result.Classes, c), result.Goodput+c.Goodput
	}
	return result
}

// name says which run of a sweep this is.
func (r *Result) name(s scenario.Scenario) {
	r.Label, r.Seed, r.Values = s.Label(), s.Seed, map[string]string{}
	for _, v := range s.Values {
		r.Values[v.Name] = v.Value
	}
}

func (r *run) addLink(result *Result, l *link, q *queueMeter) {
	figures := Link{
		Name: l.Name, Discipline: l.DisciplineName(), Throughput: mbps(q.bytes, r.Duration-r.warm), Queueing: q.figures(),
		DeviceWait: millis(q.deviceWait), Counters: l.counters, Steered: l.steered,
	}
	if a := l.audit; a != nil {
		figures.Holds = a.holds
		found := Audit{Events: a.Events, Decisions: a.Decisions, Mismatches: a.Mismatches, FirstMismatch: a.First}
		for _, v := range a.Model().Broken() {
			text := fmt.Sprintf("%s: %s (%d times on %s, first at tick %d)", v.Promise.Pos, v.Promise.Text, v.Count, l.Name, v.Tick)
			if v.Tick < l.steadyUntil {
				found.Broken = append(found.Broken, text)
			} else {
				result.Warnings = append(result.Warnings, "a promise for steady parameters didn't hold after a change: "+text)
			}
		}
		result.add(found)
		for _, pos := range a.Model().Wrapped() {
			result.Warnings = append(result.Warnings, pos.String()+": a stored value overflowed its type and wrapped; widen the type, or declare it saturating or wrapping")
		}
	}
	result.Links = append(result.Links, figures)
}

func (a *Audit) add(more Audit) {
	a.Events, a.Decisions, a.Mismatches = a.Events+more.Events, a.Decisions+more.Decisions, a.Mismatches+more.Mismatches
	a.FirstMismatch, a.Broken = cmp.Or(a.FirstMismatch, more.FirstMismatch), append(a.Broken, more.Broken...)
}

func (r *run) flowFigures(s *stream, line FlowTimeline) Flow {
	f := Flow{
		Name: s.name, Kind: s.flow.Kind, Congestion: s.flow.Congestion, Class: s.flow.Class,
		Goodput:   mbps(since(s.received, r.warmSteps), s.end()-max(s.start, r.warm)),
		RoundTrip: meanOfKnown(line.RoundTrip[r.warmSteps:]), Window: meanOfKnown(line.Window[r.warmSteps:]),
		MeanDelay: s.delays.Mean() / 1e6, HighDelay: millis(s.delays.Quantile(0.99)), MaxDelay: millis(s.delays.Max()),
		Transfers: s.transfers, Completed: len(s.completions),
	}
	var times []float64
	for _, c := range s.completions {
		times = append(times, c.Time)
	}
	f.MedianCompletion, f.HighCompletion = quantile(times, 50), quantile(times, 99)
	return f
}

func (r *run) classFigures(class int) Class {
	c := Class{Class: class, Queueing: r.classes[class].figures()}
	var echoes []int64
	var asked int64
	for _, s := range r.streams {
		switch {
		case s.flow.Class != class:
		case s.flow.Kind == scenario.Echo:
			echoes, asked = append(echoes, s.echoes...), asked+since(s.datagrams, r.warmSteps)
			// Those of the last round trip are still on their way.
			if s.flow.Stop == r.Duration {
				asked -= s.roundTrips[steps-1]/int64(echoGap) + 1
			}
		default:
			c.Goodput += mbps(since(s.received, r.warmSteps), r.Duration-r.warm)
		}
	}
	if c.MedianRoundTrip, c.HighRoundTrip = millis(quantile(echoes, 50)), millis(quantile(echoes, 99)); asked > 0 {
		c.EchoLoss = max(0, 1-float64(len(echoes))/float64(asked))
	}
	return c
}

func (r *run) timeline() *Timeline {
	t := &Timeline{Flows: make([]FlowTimeline, len(r.streams)), ClassWaits: map[int][]float64{}}
	for i, s := range r.streams {
		t.Flows[i].Completions, t.Flows[i].Delays = s.completions, percentiles(&s.delays)
	}
	for class, total := range r.classes {
		t.ClassWaits[class] = percentiles(&total.waits)
	}
	for _, q := range r.queues {
		t.Waits = append(t.Waits, q.meanWaits)
	}
	timeAfter := func(samples int) time.Duration { return r.Duration * time.Duration(samples) / steps }
	for step, now := range r.times {
		var shares []float64
		for i, s := range r.streams {
			line, first := &t.Flows[i], max(step+1-fairnessSteps, 0)
			line.Goodput = append(line.Goodput, mbps(since(s.received[:step+1], step), now-timeAfter(step)))
			var window, roundTrip float64
			if active := s.start < now && now <= s.end(); active && s.flow.Kind != scenario.Web {
				window, roundTrip = float64(s.windows[step])/1e3, millis(s.roundTrips[step])
				if s.flow.Kind == scenario.TCP {
					shares = append(shares, mbps(since(s.received[:step+1], first), now-max(s.start, timeAfter(first))))
				}
			}
			line.Window, line.RoundTrip = append(line.Window, window), append(line.RoundTrip, roundTrip)
		}
		t.Times, t.Jain = append(t.Times, now.Seconds()), append(t.Jain, jain(shares))
	}
	return t
}
