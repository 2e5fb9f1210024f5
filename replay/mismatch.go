package replay

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
)

// historyLength is how many events a mismatch shows before it.
const historyLength = 12

// Mismatch is the first difference between a target and the model.
type Mismatch struct { //nolint:errname // it is a finding, which a result holds
	Target  string `json:"target"`
	Problem string `json:"problem"`
	// ID is the packet that differs, or -1 if the difference is not in a decision.
	ID     int64    `json:"id"`
	Want   string   `json:"model_decision,omitempty"`
	Got    string   `json:"target_decision,omitempty"`
	Before []string `json:"events_before,omitempty"`
}

func (m *Mismatch) Error() string {
	var b strings.Builder
	fmt.Fprintf(&b, "mismatch in %s: %s", m.Target, m.Problem)
	if width := max(len(m.Target), len("model")) + 1; m.ID >= 0 {
		fmt.Fprintf(&b, "\n  %-*s %s\n  %-*s %s", width, "model:", m.Want, width, m.Target+":", m.Got)
	}
	if len(m.Before) > 0 {
		b.WriteString("\njust before:\n  " + strings.Join(m.Before, "\n  "))
	}
	return b.String()
}

func (l *lane) mismatch(problem string) *Mismatch {
	return &Mismatch{Target: l.name, Problem: problem, ID: -1}
}

// history is the end of what came before the batch in hand.
type history struct {
	events    []event.Event
	decisions []event.Decision
}

func last[T any](list []T) []T { return list[max(0, len(list)-historyLength):] }

func (h *history) add(events []event.Event, decisions []event.Decision) {
	h.events, h.decisions = last(slices.Concat(h.events, last(events))), last(slices.Concat(h.decisions, last(decisions)))
}

// compareDecisions returns how many of the batch's decisions every lane shares,
// and the earliest difference or failure after them.
func (s *session) compareDecisions() (agreed int, first error) {
	want := s.lanes[0].decisions
	agreed = len(want)
	for _, l := range s.lanes[1:] {
		n := 0
		for n < len(want) && n < len(l.decisions) && want[n] == l.decisions[n] {
			n++
		}
		var misbehaviour *event.Misbehaviour
		var err error
		switch {
		case l.err != nil && !errors.As(l.err, &misbehaviour):
			return 0, l.err
		case l.auditsItself() && misbehaviour == nil:
		case misbehaviour != nil && n == len(l.decisions):
			m := l.mismatch(misbehaviour.Message)
			if n > 0 {
				m.Before = s.before(n, want[n-1].Tick, -1)
			}
			err = m
		case n < max(len(want), len(l.decisions)):
			err = s.describe(l, n)
		}
		if err != nil && (first == nil || n < agreed) {
			agreed, first = n, err
		}
	}
	return agreed, first
}

// describe words the difference at a lane's n-th decision of the batch.
func (s *session) describe(l *lane, n int) *Mismatch {
	want, got := s.lanes[0].decisions[n:], l.decisions[n:]
	// Of the two packets in this place, take the one decided sooner, unless both agree on it.
	candidates := slices.Concat(want[:min(1, len(want))], got[:min(1, len(got))])
	slices.SortStableFunc(candidates, func(a, b event.Decision) int { return cmp.Compare(a.Tick, b.Tick) })
	var m *Mismatch
	for _, d := range candidates {
		m = l.mismatch(fmt.Sprintf("packet %d", d.ID))
		if r, open := s.ledger.open[d.ID]; open {
			m.Problem += fmt.Sprintf(" (class %d, %d bytes, arrived at %d ns)", r.Class, r.Length, r.Arrival)
		}
		m.ID, m.Want, m.Got, m.Before = d.ID, s.fate(want, d.ID), s.fate(got, d.ID), s.before(n, candidates[0].Tick, d.ID)
		if m.Want != m.Got {
			return m
		}
	}
	m.Problem += " is decided out of order"
	return m
}

func (s *session) fate(decisions []event.Decision, id int64) string {
	i := slices.IndexFunc(decisions, func(d event.Decision) bool { return d.ID == id })
	if i < 0 {
		return "neither sent nor dropped"
	}
	return fmt.Sprintf("%s at %d ns (tick %d)", s.verdict(decisions[i]), s.nanos(decisions[i].Tick), decisions[i].Tick)
}

func (s *session) verdict(d event.Decision) string {
	switch {
	case d.Outcome == ir.OutcomeSent:
		return "sent" + s.marks(d)
	case d.Outcome < 0 || d.Outcome >= len(s.prog.Outcomes):
		return fmt.Sprintf("given the unknown outcome %d", d.Outcome)
	}
	return "dropped as " + s.prog.Outcomes[d.Outcome] + s.marks(d)
}

// marks words those of a decision that the program assigns, and any other that a target has wrongly set.
func (s *session) marks(d event.Decision) string {
	var texts []string
	for slot, in := range ir.HeaderInputs()[:len(d.Marks)] {
		if d.Marks[slot] != 0 || slices.ContainsFunc(s.ledger.marked, func(m ir.PacketInput) bool { return m.Slot == in.Slot }) {
			texts = append(texts, fmt.Sprintf("%s %d", in.Name, d.Marks[slot]))
		}
	}
	if texts == nil {
		return ""
	}
	return " with " + strings.Join(texts, " and ")
}

// counterDifference words how a target's counter differs. Of a long array it gives the first entry that does.
func counterDifference(name string, got, want []int64) string {
	for i := range got {
		if len(got) > historyLength && got[i] != want[i] {
			return fmt.Sprintf("the counter %s[%d] is %d, and %d in the model", name, i, got[i], want[i])
		}
	}
	return fmt.Sprintf("the counter %s is %v, and %v in the model", name, got, want)
}

// before lists the events up to tick and the decisions before the batch's n-th.
// Of the arrivals at that tick, it leaves out those well after the packet id.
func (s *session) before(n int, tick, id int64) []string {
	type line struct {
		tick int64
		text string
	}
	var events []event.Event
	for _, e := range slices.Concat(s.history.events, s.batch) {
		if e.Tick > tick || len(events) > 0 && events[len(events)-1].ID == id && events[len(events)-1].Tick == tick {
			break
		}
		if e.Kind != event.Advance {
			events = append(events, e)
		}
	}
	var lines []line
	for _, e := range last(events) {
		text := fmt.Sprintf("packet %d arrives: class %d, %d bytes", e.ID, e.Class, e.Length)
		for _, in := range s.prog.Fields {
			text += fmt.Sprintf(", %s %d", in.Name, e.Fields[in.Slot])
		}
		if e.Kind == event.Set {
			text = "parameters are set"
		}
		lines = append(lines, line{e.Tick, text})
	}
	for _, d := range last(slices.Concat(s.history.decisions, s.lanes[0].decisions[:n])) {
		lines = append(lines, line{d.Tick, fmt.Sprintf("packet %d is %s", d.ID, s.verdict(d))})
	}
	slices.SortStableFunc(lines, func(a, b line) int { return cmp.Compare(a.tick, b.tick) })
	var texts []string
	for _, l := range last(lines) {
		texts = append(texts, fmt.Sprintf("%12d ns  %s", s.nanos(l.tick), l.text))
	}
	return texts
}

// comparePromises checks that the targets with assertions saw what the model saw.
func (s *session) comparePromises() error {
	count := func(l *lane, p *ir.Promise) (n int64, checks bool) {
		checker, checks := l.machine.(event.Checker)
		if checks {
			for _, v := range checker.Broken() {
				if v.Promise == p {
					n = v.Count
				}
			}
		}
		return n, checks
	}
	for _, p := range s.prog.Promises {
		want, _ := count(s.lanes[0], p)
		for _, l := range s.lanes[1:] {
			if got, checks := count(l, p); checks && got != want {
				return l.mismatch(fmt.Sprintf("the promise at %s was broken %d times, and %d times in the model", p.Pos, got, want))
			}
		}
	}
	return nil
}
