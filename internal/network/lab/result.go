package lab

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/trace"
)

// The signs that the switch, and not the discipline, was the bottleneck.
const (
	lateLimit  = 2.0  // milliseconds by which frames left late, on average
	probeLimit = 5.0  // milliseconds that the probe's median round trip took
	lossLimit  = 0.01 // of the frames, lost outside the discipline
)

// Class is what one class got.
type Class struct {
	Class   int     `json:"class"`
	Goodput float64 `json:"goodput_mbps"`
	// Of its echoes.
	MedianRoundTrip float64 `json:"rtt_p50_ms"`
	HighRoundTrip   float64 `json:"rtt_p99_ms"`
	EchoLoss        float64 `json:"echo_loss"`
	// Of all its frames, by the switch's reports.
	Frames    int64            `json:"frames"`
	Loss      float64          `json:"loss"`
	Reasons   map[string]int64 `json:"dropped_by_reason"`
	Marked    int64            `json:"marked"`
	MeanDelay float64          `json:"queue_delay_mean_ms"`
	MaxDelay  float64          `json:"queue_delay_max_ms"`

	echoes measured
}

// Connection is what one TCP connection got.
type Connection struct {
	Flow        string  `json:"flow"` // as it was given
	Goodput     float64 `json:"goodput_mbps"`
	Retransmits int64   `json:"retransmits"`
}

// Result is what a run measured.
type Result struct {
	Discipline  string       `json:"discipline"`
	Switch      string       `json:"switch"`
	Rate        float64      `json:"rate_mbps"`
	Goodput     float64      `json:"goodput_mbps"`
	Classes     []Class      `json:"classes"`
	Connections []Connection `json:"connections,omitempty"`
	// Jain is Jain's index of the connections' goodputs.
	Jain float64 `json:"jain_index,omitempty"`

	AuditedEvents    int64    `json:"audited_events"`
	AuditedDecisions int64    `json:"audited_decisions"`
	Mismatches       int64    `json:"audit_mismatches"`
	FirstMismatch    string   `json:"audit_first_mismatch,omitempty"`
	Gap              string   `json:"audit_gap,omitempty"`
	Broken           []string `json:"broken_promises,omitempty"`

	// Lost counts the frames that the discipline didn't drop and the switch didn't deliver.
	Lost map[string]int64 `json:"lost_outside_discipline"`
	// Leaked counts the slots of the frame store that hold no waiting frame.
	Leaked int64 `json:"leaked_frames"`
	// How long after their turn frames left.
	MeanLate float64 `json:"late_mean_ms"`
	MaxLate  float64 `json:"late_max_ms"`
	// The round trip of the probe, which crosses the switch twice and passes no discipline. It has
	// the time that frames wait before the switch sees them.
	MedianProbe float64 `json:"switch_rtt_p50_ms"`
	HighProbe   float64 `json:"switch_rtt_p99_ms"`
	KeptUp      bool    `json:"kept_up"`
	// Bottleneck says why the figures are the switch's and not the discipline's, unless it kept up.
	Bottleneck string `json:"bottleneck,omitempty"`

	Samples  []Sample           `json:"samples,omitempty"`
	Counters map[string][]int64 `json:"counters,omitempty"`
	// Steered holds the last value that the control loop gave each parameter.
	Steered  map[string]string `json:"steered,omitempty"`
	Warnings []string          `json:"warnings,omitempty"`
}

// Failed reports whether a check failed.
func (r *Result) Failed() bool {
	return r.Mismatches > 0 || r.Gap != "" || len(r.Broken) > 0 || r.Leaked != 0
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1e3 }

// settle waits for the frames that have yet to reach the switch, or to leave it.
func (r *run) settle(ctx context.Context, offered int64) (a account, err error) {
	for range 20 {
		if err = r.poll(ctx); err == nil {
			a, err = r.device.account(ctx)
		}
		if err != nil || a.received >= offered && a.parked == int64(r.audit.Held()) {
			break
		}
	}
	return a, err
}

func (r *run) result(ctx context.Context, done message) (*Result, error) {
	frames, err := r.settle(ctx, done.Offered)
	if err == nil {
		err = r.device.finish(ctx)
	}
	if err != nil {
		return nil, err
	}
	a := r.audit
	result := &Result{
		Discipline: r.running.Program.Name, Switch: r.Switch, Rate: float64(r.running.Rate) / 1e6,
		AuditedEvents: a.Events, AuditedDecisions: a.Decisions, Mismatches: a.Mismatches, FirstMismatch: a.First, Gap: a.Gap, Broken: a.Broken,
		Lost: frames.lost, MeanLate: milliseconds(r.reading.meanLate), MaxLate: milliseconds(r.reading.maxLate),
		Samples: r.sampler.samples, Counters: r.reading.counters, Steered: map[string]string{}, Warnings: frames.warnings,
	}
	if a.Gap == "" {
		result.Leaked = frames.parked - int64(a.Held()) - frames.leaving
	}
	result.Lost["before_pipeline"] = max(done.Offered-frames.received, 0)
	for _, s := range r.steered {
		result.Steered[s.Name] = s.Value
	}
	if err := r.addFlows(result, done.Outputs); err != nil {
		return nil, err
	}
	result.judgeSwitch(done.Offered)
	return result, r.addWarnings(result)
}

// judgeSwitch decides whether the switch kept up.
func (r *Result) judgeSwitch(offered int64) {
	var lost int64
	for _, frames := range r.Lost {
		lost += frames
	}
	var signs []string
	if r.MedianProbe >= probeLimit {
		signs = append(signs, fmt.Sprintf("a round trip through it with no discipline took %.1f ms", r.MedianProbe))
	}
	if r.MeanLate >= lateLimit {
		signs = append(signs, fmt.Sprintf("frames left %.1f ms late on average, and up to %.1f ms", r.MeanLate, r.MaxLate))
	}
	if share := float64(lost) / float64(max(offered, 1)); share >= lossLimit {
		signs = append(signs, fmt.Sprintf("it lost %.1f%% of the frames", 100*share))
	}
	if r.KeptUp = signs == nil; !r.KeptUp {
		r.Bottleneck = fmt.Sprintf("the switch, not the discipline, was the bottleneck at %g Mbit/s: %s", r.Rate, strings.Join(signs, "; "))
	}
}

func (r *run) addWarnings(result *Result) error {
	if r.delay != nil {
		if mean, most := r.delay.Lateness(); milliseconds(mean) >= lateLimit {
			result.Warnings = append(result.Warnings, fmt.Sprintf(
				"the delay line can't keep up: it added %.1f ms to the round trip on average, and up to %.1f ms", milliseconds(mean), milliseconds(most)))
		}
	}
	if r.tap == nil {
		return nil
	}
	missed, err := r.tap.Finish()
	if missed > 0 {
		result.Warnings = append(result.Warnings, fmt.Sprintf("the capture lacks %d frames, which came faster than it could write them", missed))
	}
	return err
}

// addFlows adds what the flows' clients printed, and then the probe's.
func (r *run) addFlows(result *Result, outputs []string) error {
	classes := map[int]*Class{}
	class := func(n int) *Class {
		if classes[n] == nil {
			classes[n] = &Class{Class: n}
		}
		return classes[n]
	}
	var shares []float64
	for i, f := range r.flows {
		m, c := readMeasured(f.Kind, outputs[i]), class(f.Class)
		if m.Error != "" {
			program := map[bool]string{false: "iperf3", true: "echo"}[f.Kind == Echo]
			return r.net.failure(program, "mininet", fmt.Sprintf("the %s flow of class %d failed: %s", f.Kind, f.Class, m.Error))
		}
		if m.End.Received != nil && (f.Start > r.Warmup || f.Stop > 0 || f.Size > 0) { // it ran for a part of the time
			m.goodput *= min(m.End.Received.Seconds/(r.Duration-r.Warmup).Seconds(), 1)
		}
		c.Goodput += m.goodput / 1e6
		result.Goodput += m.goodput / 1e6
		c.echoes.add(m, f.Start.Seconds(), r.Warmup.Seconds())
		for _, s := range m.End.Streams {
			if f.Kind == TCP {
				result.Connections = append(result.Connections, Connection{f.Text, s.Receiver.Rate / 1e6, s.Sender.Retransmits})
				shares = append(shares, s.Receiver.Rate)
			}
		}
	}
	if shares != nil {
		result.Jain = trace.Jain(shares...)
	}
	if len(outputs) > len(r.flows) {
		result.MedianProbe, result.HighProbe = readMeasured(Echo, outputs[len(r.flows)]).percentiles()
	}
	for _, t := range r.audit.Summary.Classes() {
		c := class(t.Class)
		c.Frames, c.Loss, c.Reasons, c.Marked = t.Packets, float64(t.Dropped)/float64(t.Packets), t.Reasons, t.Marked
		c.MeanDelay, c.MaxDelay = t.MeanDelay/1e6, float64(t.MaxDelay)/1e6
	}
	for _, n := range slices.Sorted(maps.Keys(classes)) {
		c := classes[n]
		c.MedianRoundTrip, c.HighRoundTrip = c.echoes.percentiles()
		c.EchoLoss = float64(len(c.echoes.Sends)-len(c.echoes.RoundTrips)) / float64(max(len(c.echoes.Sends), 1))
		result.Classes = append(result.Classes, *c)
	}
	return nil
}
