package bmv2ctl

import (
	"context"
	"fmt"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Audit replays a live link's reported events in the golden model, and compares every
// decision. It is up to date after each Live.Read of its link.
type Audit struct {
	Events     int64 `json:"events"`    // arrivals and sets that the model has replayed
	Decisions  int64 `json:"decisions"` // compared
	Mismatches int64 `json:"mismatches"`
	// First describes the first mismatch.
	First string `json:"first_mismatch,omitempty"`
	// Gap says why the audit stopped early. Nothing after that point was checked.
	Gap    string   `json:"gap,omitempty"`
	Broken []string `json:"broken_promises,omitempty"`
	// Summary totals the switch's own decisions.
	Summary trace.Summary `json:"-"`

	discipline *lang.Discipline
	marked     []ir.PacketInput
	model      *goldenmodel.Model
	sets       map[uint32][]int64     // the words of the set events on their way, by tag
	queued     map[uint32]event.Event // the undecided arrivals, by tag
	arrivals   int64
	fields     ir.Fields     // of the next arrival
	events     []event.Event // since the last comparison
	decisions  []event.Decision
}

// StartAudits returns an audit for each link of a plan with Audit set. It must come
// before the plan's first Apply, since the model starts empty.
func (l *Live) StartAudits(ctx context.Context, plan *Plan) []*Audit {
	var audits []*Audit
	for _, d := range plan.Running {
		audits = append(audits, &Audit{
			discipline: d, marked: d.Program.Marked(), model: goldenmodel.New(d.Program),
			sets: map[uint32][]int64{}, queued: map[uint32]event.Event{},
		})
	}
	l.heard = true // from page 0
	l.onSet = func(link int, tag uint32, words []int64) { audits[link].sets[tag] = words }
	l.OnGap = func(pages int) {
		for _, a := range audits {
			a.stop(fmt.Sprintf("%d pages of reports, with up to %d records, never came", pages, pages*recordsPerPage))
		}
	}
	l.OnRecord = func(r Record) error {
		if r.Link >= len(audits) || audits[r.Link].Gap != "" {
			return nil
		}
		return audits[r.Link].record(ctx, r)
	}
	return audits
}

// Held is the number of frames that the discipline has yet to decide.
func (a *Audit) Held() int { return len(a.queued) }

// Failed reports whether the audit found a fault, or could not look everywhere.
func (a *Audit) Failed() bool { return a.Mismatches > 0 || a.Gap != "" || len(a.Broken) > 0 }

func (a *Audit) stop(why string) {
	if a.Gap == "" {
		a.Gap = fmt.Sprintf("after %d events, %s", a.Events, why)
	}
}

func (a *Audit) mismatch(format string, args ...any) {
	if a.Mismatches++; a.Mismatches == 1 {
		a.First = fmt.Sprintf(format, args...)
	}
}

func (a *Audit) record(ctx context.Context, r Record) error {
	switch r.Kind {
	case bmv2.Field:
		if r.Code < len(a.fields) {
			a.fields[r.Code] = r.Value
		}
	case bmv2.Arrive:
		if old, taken := a.queued[r.Tag]; taken {
			a.mismatch("packet %d was given the slot of packet %d, which is still queued", a.arrivals, old.ID)
		}
		a.queued[r.Tag] = event.Event{Kind: event.Arrive, Tick: r.Value, ID: a.arrivals, Length: r.Length, Class: r.Code, Fields: a.fields}
		a.events, a.arrivals = append(a.events, a.queued[r.Tag]), a.arrivals+1
	case bmv2.Set:
		if a.sets[r.Tag] == nil {
			a.stop("another controller changed the parameters")
		}
		a.events = append(a.events, event.Event{Kind: event.Set, Tick: r.Value, Words: a.sets[r.Tag]})
		delete(a.sets, r.Tag)
	case bmv2.Decision:
		return a.decided(r)
	case bmv2.Sync:
		return a.compare(ctx, r.Value)
	}
	return nil
}

func (a *Audit) decided(r Record) (err error) {
	arrival, ok := a.queued[r.Tag]
	outcomes := a.discipline.Program.Outcomes
	if !ok || r.Code >= len(outcomes) {
		a.mismatch("at tick %d the switch decided a frame that it doesn't hold", r.Value)
		return nil
	}
	delete(a.queued, r.Tag)
	a.decisions = append(a.decisions, event.Decision{ID: arrival.ID, Tick: r.Value, Outcome: r.Code, Marks: r.Marks})
	row := trace.Record{ID: arrival.ID, Class: arrival.Class, Length: arrival.Length, Verdict: trace.Sent, Marks: r.Marks}
	if r.Code != 0 {
		row.Verdict, row.Reason = trace.Dropped, outcomes[r.Code]
	}
	for _, in := range a.marked {
		row.Marked = row.Marked || int64(r.Marks[in.Slot]) != arrival.Fields[in.Slot]
	}
	// Only the difference counts, and it survives a change of the rate better than the times.
	row.Time, err = trace.Nanos(max(r.Value-arrival.Tick, 0), a.discipline.Rate)
	a.Summary.Add(row)
	return err
}

// compare brings the model to a tick, before which the switch has run every serve.
func (a *Audit) compare(ctx context.Context, tick int64) error {
	want, err := a.model.Run(ctx, append(a.events, event.Event{Kind: event.Advance, Tick: tick}), nil)
	if err != nil {
		return err
	}
	for i := range max(len(want), len(a.decisions)) {
		if i >= min(len(want), len(a.decisions)) || want[i] != a.decisions[i] {
			a.mismatch("the model %s, and the switch %s", a.describe(want, i), a.describe(a.decisions, i))
		}
	}
	a.Events, a.Decisions = a.Events+int64(len(a.events)), a.Decisions+int64(len(want))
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
	text := fmt.Sprintf("marked packet %d %s at tick %d", list[i].ID, a.discipline.Program.Outcomes[list[i].Outcome], list[i].Tick)
	for _, in := range a.marked {
		text += fmt.Sprintf(" with %s %d", in.Name, list[i].Marks[in.Slot])
	}
	return text
}
