package lab

import (
	"context"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/qdc/qdc/internal/target/bmv2ctl"
)

// lateLimit is the mean lateness, in milliseconds, past which the switch hasn't kept up.
const lateLimit = 2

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
	MeanDelay float64          `json:"queue_delay_mean_ms"`
	MaxDelay  float64          `json:"queue_delay_max_ms"`
}

// Result is what a run measured.
type Result struct {
	Discipline string  `json:"discipline"`
	Rate       float64 `json:"rate_mbps"`
	Goodput    float64 `json:"goodput_mbps"`
	Classes    []Class `json:"classes"`

	AuditedEvents    int64    `json:"audited_events"`
	AuditedDecisions int64    `json:"audited_decisions"`
	Mismatches       int64    `json:"audit_mismatches"`
	FirstMismatch    string   `json:"audit_first_mismatch,omitempty"`
	Gap              string   `json:"audit_gap,omitempty"`
	Broken           []string `json:"broken_promises,omitempty"`

	// Lost counts the frames that the discipline didn't drop and the switch didn't deliver.
	Lost map[string]int64 `json:"lost_outside_discipline"`
	// Leaked counts the slots of the frame store that hold no waiting frame.
	Leaked   int64   `json:"leaked_frames"`
	MeanLate float64 `json:"late_mean_ms"`
	MaxLate  float64 `json:"late_max_ms"`
	KeptUp   bool    `json:"kept_up"`

	Counters map[string][]int64 `json:"counters,omitempty"`
	// Steered holds the last value that the control loop gave each parameter.
	Steered  map[string]string `json:"steered,omitempty"`
	Warnings []string          `json:"warnings,omitempty"`
}

// Failed reports whether a check failed.
func (r *Result) Failed() bool {
	return r.Mismatches > 0 || r.Gap != "" || len(r.Broken) > 0 || r.Leaked != 0
}

func (r *run) result(ctx context.Context, done message) (*Result, error) {
	// Frames may still wait for the pipeline, or for the carrier.
	var received int64
	var fates bmv2ctl.Fates
	for range 20 {
		if err := r.poll(ctx); err != nil {
			return nil, err
		}
		var err error
		if received, err = r.live.Received(ctx); err == nil {
			fates, err = r.live.Fates(ctx, 0)
		}
		if err != nil {
			return nil, r.blame(ctx, 0, err)
		}
		if received >= done.Offered && r.reading.Parked == int64(r.audit.Held()) {
			break
		}
	}
	a := r.audit
	result := &Result{
		Discipline: r.live.Plan.Program.IR.Name, Rate: float64(r.live.Plan.Running[0].Rate) / 1e6,
		AuditedEvents: a.Events, AuditedDecisions: a.Decisions, Mismatches: a.Mismatches, FirstMismatch: a.First, Gap: a.Gap, Broken: a.Broken,
		Lost: fates.Lost, MeanLate: r.reading.MeanLate / 1e6, MaxLate: r.reading.MaxLate / 1e6,
		Counters: r.reading.Counters, Steered: map[string]string{},
	}
	if a.Gap == "" {
		result.Leaked = r.reading.Parked - int64(a.Held()) - r.outbox(fates)
	}
	crowded, err := r.live.CrowdedOut(ctx)
	if err != nil {
		return nil, r.blame(ctx, 0, err)
	}
	for _, frames := range crowded {
		result.Lost["crowded_out"] += frames
	}
	result.Lost["before_pipeline"] = max(done.Offered-received, 0)
	if result.KeptUp = result.MeanLate < lateLimit; !result.KeptUp {
		result.Warnings = append(result.Warnings, fmt.Sprintf(
			"the switch can't keep up with %g Mbit/s: frames left %.1f ms late on average, and up to %.1f ms", result.Rate, result.MeanLate, result.MaxLate))
	}
	if late := r.delayed.MeanLate / 1e6; late >= lateLimit {
		result.Warnings = append(result.Warnings, fmt.Sprintf(
			"the delay line can't keep up: it added %.1f ms to the round trip on average, and up to %.1f ms", late, r.delayed.MaxLate/1e6))
	}
	if r.clockProblem != nil {
		result.Warnings = append(result.Warnings, "the switch ran on the wall clock, so a step in it would stop the link: "+r.clockProblem.Error())
	}
	for _, s := range r.steered {
		result.Steered[s.Name] = s.Value
	}
	return result, r.addClasses(result, done.Outputs)
}

// outbox counts the frames that the discipline has sent and the carrier has yet to take.
func (r *run) outbox(fates bmv2ctl.Fates) int64 {
	return r.audit.Summary.Total().Sent - r.reading.Transmitted - fates.Lost["stranded"]
}

func (r *run) addClasses(result *Result, outputs []string) error {
	classes := map[int]*Class{}
	class := func(n int) *Class {
		if classes[n] == nil {
			classes[n] = &Class{Class: n}
		}
		return classes[n]
	}
	echoes := map[int]measured{}
	for i, f := range r.flows {
		m := readMeasured(f.Kind, outputs[i])
		if m.Error != "" {
			return r.net.failure(map[bool]string{false: "iperf3", true: "echo"}[f.Kind == Echo], "mininet", fmt.Sprintf("the %s flow of class %d failed: %s", f.Kind, f.Class, m.Error))
		}
		class(f.Class).Goodput += m.goodput / 1e6
		result.Goodput += m.goodput / 1e6
		echoes[f.Class] = measured{Sent: echoes[f.Class].Sent + m.Sent, RoundTrips: append(echoes[f.Class].RoundTrips, m.RoundTrips...)}
	}
	for n, m := range echoes {
		c, times := class(n), slices.Sorted(slices.Values(m.RoundTrips))
		if c.EchoLoss = 1 - float64(len(times))/float64(max(m.Sent, 1)); len(times) > 0 {
			c.MedianRoundTrip, c.HighRoundTrip = 1e3*times[len(times)/2], 1e3*times[len(times)*99/100]
		}
	}
	for _, t := range r.audit.Summary.Classes() {
		c := class(t.Class)
		c.Frames, c.Loss, c.Reasons = t.Packets, float64(t.Dropped)/float64(t.Packets), t.Reasons
		c.MeanDelay, c.MaxDelay = t.MeanDelay/1e6, float64(t.MaxDelay)/1e6
	}
	for _, n := range slices.Sorted(maps.Keys(classes)) {
		result.Classes = append(result.Classes, *classes[n])
	}
	return nil
}

// Write prints a table by class, and then the audit.
func (r *Result) Write(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "class\tgoodput\tround trip\tp99\techo loss\tframes\tdropped\tmean wait\tmax wait\t")
	for _, c := range r.Classes {
		echo := "-\t-"
		if c.MedianRoundTrip > 0 {
			echo = fmt.Sprintf("%.1f ms\t%.1f ms", c.MedianRoundTrip, c.HighRoundTrip)
		}
		fmt.Fprintf(table, "%d\t%.2f Mbit/s\t%s\t%.1f%%\t%d\t%.2f%%\t%.1f ms\t%.1f ms\t\n",
			c.Class, c.Goodput, echo, 100*c.EchoLoss, c.Frames, 100*c.Loss, c.MeanDelay, c.MaxDelay)
	}
	if err := table.Flush(); err != nil {
		return err
	}
	lines := []string{
		fmt.Sprintf("goodput: %.2f of %g Mbit/s; frames left %.2f ms late on average, and %.1f ms at most", r.Goodput, r.Rate, r.MeanLate, r.MaxLate),
		fmt.Sprintf("audit: %d events, %d decisions, %d mismatches", r.AuditedEvents, r.AuditedDecisions, r.Mismatches),
	}
	note := func(label, text string) {
		if text != "" {
			lines = append(lines, label+": "+text)
		}
	}
	note("first mismatch", r.FirstMismatch)
	note("the audit stopped", r.Gap)
	note("broken promises", strings.Join(r.Broken, "; "))
	note("lost outside the discipline", list(r.Lost))
	note("frame store", list(map[string]int64{"leaked": r.Leaked}))
	note("the control loop set", list(r.Steered))
	_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
	return err
}

// list writes the entries of m that aren't zero.
func list[V comparable](m map[string]V) string {
	var parts []string
	for _, key := range slices.Sorted(maps.Keys(m)) {
		if m[key] != *new(V) {
			parts = append(parts, fmt.Sprintf("%s=%v", key, m[key]))
		}
	}
	return strings.Join(parts, " ")
}
