// Package audit checks a switch that runs live. It replays the events that the switch reports in the
// golden model, and compares every decision. How the reports travel is left to each switch.
package audit

import (
	"context"
	"fmt"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Audit follows one link. Its findings are up to date after each Reach.
type Audit struct {
	Events     int64 `json:"events"`    // arrivals and sets that the model has replayed
	Decisions  int64 `json:"decisions"` // compared
	Mismatches int64 `json:"mismatches"`
	// First describes the first mismatch.
	First string `json:"first_mismatch,omitempty"`
	// Gap says why the audit stopped early. Nothing after that point was checked.
	Gap    string   `json:"gap,omitempty"`
	Broken []string `json:"broken_promises,omitempty"`
	// Sent counts the packets that the switch has decided to send.
	Sent int64 `json:"-"`
	// Summary totals the switch's own decisions. A caller may empty it.
	Summary trace.Summary `json:"-"`
	// Rate is the link's, which turns a wait into nanoseconds.
	Rate int64 `json:"-"`

	prog      *ir.Program
	marked    []ir.PacketInput
	model     *goldenmodel.Model
	queued    map[int64]event.Event // the undecided arrivals, by the switch's tag
	arrivals  int64
	events    []event.Event // since the last comparison
	decisions []event.Decision
}

// New returns the audit of a link that starts empty.
func New(d *lang.Discipline) *Audit {
	return &Audit{Rate: d.Rate, prog: d.Program, marked: d.Program.Marked(), model: goldenmodel.New(d.Program), queued: map[int64]event.Event{}}
}

// Model is the model, as far as the last Reach has brought it.
func (a *Audit) Model() *goldenmodel.Model { return a.model }

// Held is the number of frames that the discipline has yet to decide.
func (a *Audit) Held() int { return len(a.queued) }

// Failed reports whether the audit found a fault, or could not look everywhere.
func (a *Audit) Failed() bool { return a.Mismatches > 0 || a.Gap != "" || len(a.Broken) > 0 }

// Stop records that the reports can no longer be followed.
func (a *Audit) Stop(why string) {
	if a.Gap == "" {
		a.Gap = fmt.Sprintf("after %d events, %s", a.Events, why)
	}
}

// Mismatch records a difference from the model.
func (a *Audit) Mismatch(format string, args ...any) {
	if a.Mismatches++; a.Mismatches == 1 {
		a.First = fmt.Sprintf(format, args...)
	}
}

// Event takes the switch's next event. An arrival's ID is the switch's tag, which it may use again
// once the packet is decided.
func (a *Audit) Event(e event.Event) {
	if tag := e.ID; e.Kind == event.Arrive {
		if old, taken := a.queued[tag]; taken {
			a.Mismatch("packet %d was given the slot of packet %d, which is still queued", a.arrivals, old.ID)
		}
		e.ID, a.arrivals = a.arrivals, a.arrivals+1
		a.queued[tag] = e
	}
	a.events = append(a.events, e)
}

// Decision takes the switch's next decision, whose ID is the switch's tag.
func (a *Audit) Decision(d event.Decision) (err error) {
	arrival, ok := a.queued[d.ID]
	if !ok || d.Outcome >= len(a.prog.Outcomes) {
		a.Mismatch("at tick %d the switch decided a frame that it doesn't hold", d.Tick)
		return nil
	}
	delete(a.queued, d.ID)
	d.ID = arrival.ID
	a.decisions = append(a.decisions, d)
	row := trace.Record{ID: arrival.ID, Class: arrival.Class, Length: arrival.Length, Verdict: trace.Sent, Marks: d.Marks}
	if d.Outcome != ir.OutcomeSent {
		row.Verdict, row.Reason = trace.Dropped, a.prog.Outcomes[d.Outcome]
	} else {
		a.Sent++
	}
	for _, in := range a.marked {
		row.Marked = row.Marked || int64(d.Marks[in.Slot]) != arrival.Fields[in.Slot]
	}
	// Only the difference counts, and it survives a change of the rate better than the times.
	row.Time, err = trace.Nanos(max(d.Tick-arrival.Tick, 0), a.Rate)
	a.Summary.Add(row)
	return err
}

// Reach brings the model to a tick, before which the switch has run every serve, and compares.
func (a *Audit) Reach(ctx context.Context, tick int64) error {
	want, err := a.model.Run(ctx, append(a.events, event.Event{Kind: event.Advance, Tick: tick}), nil)
	if err != nil {
		return err
	}
	for i := range max(len(want), len(a.decisions)) {
		if i >= min(len(want), len(a.decisions)) || want[i] != a.decisions[i] {
			a.Mismatch("the model %s, and the switch %s", a.describe(want, i), a.describe(a.decisions, i))
		}
	}
	for _, e := range a.events {
		if e.Kind != event.Advance {
			a.Events++
		}
	}
	a.Decisions += int64(len(want))
	a.events, a.decisions, a.Broken = a.events[:0], a.decisions[:0], nil
	for _, v := range a.model.Broken() {
		a.Broken = append(a.Broken, fmt.Sprintf("%s: %s (%d times)", v.Promise.Pos, v.Promise.Text, v.Count))
	}
	return nil
}

func (a *Audit) describe(list []event.Decision, i int) string {
	if i >= len(list) {
		return "decided nothing more"
	}
	text := fmt.Sprintf("marked packet %d %s at tick %d", list[i].ID, a.prog.Outcomes[list[i].Outcome], list[i].Tick)
	for _, in := range a.marked {
		text += fmt.Sprintf(" with %s %d", in.Name, list[i].Marks[in.Slot])
	}
	return text
}
