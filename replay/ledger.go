package replay

import (
	"fmt"
	"maps"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

// ledger keeps each packet from its arrival to its decision, and then logs it.
type ledger struct {
	rate     int64
	outcomes []string
	marked   []ir.PacketInput
	open     map[int64]trace.Record // each has the Marks with which it arrived
	summary  *trace.Summary
	log      func(trace.Record) error
	mtu      int
	// barely counts the oversize frames by how many bytes they are over, up to a cooked header's excess.
	barely [7]int64
}

func (l *ledger) admit(id int64, p trace.Packet, tick int64) error {
	arrival, err := trace.Nanos(tick, l.rate)
	r := trace.Record{ID: id, Class: p.Class, Length: p.Length, Arrival: arrival, Verdict: trace.Held, Flow: uint32(p.Fields[ir.Flow])}
	for i := range l.marked {
		slot := l.marked[i].Slot
		r.Marks[slot] = uint8(p.Fields[slot])
	}
	l.open[id] = r
	return err
}

func (l *ledger) decide(d event.Decision) (err error) {
	r, open := l.open[d.ID]
	if !open || d.Outcome < 0 || d.Outcome >= len(l.outcomes) {
		return &event.Misbehaviour{Message: fmt.Sprintf("the target gave packet %d the outcome %d, but no such packet waits or no such outcome exists", d.ID, d.Outcome)}
	}
	delete(l.open, d.ID)
	if r.Verdict = trace.Sent; d.Outcome != ir.OutcomeSent {
		r.Verdict, r.Reason = trace.Dropped, l.outcomes[d.Outcome]
	}
	r.Marks, r.Marked = d.Marks, d.Marks != r.Marks
	if over := r.Length - l.mtu; d.Outcome == ir.OutcomeOversize && over > 0 && over < len(l.barely) {
		l.barely[over]++
	}
	if r.Time, err = trace.Nanos(d.Tick, l.rate); err != nil {
		return fmt.Errorf("packet %d: %w", d.ID, err)
	}
	return l.write(r)
}

// hold logs the packets that are still queued.
func (l *ledger) hold() error {
	for _, id := range slices.Sorted(maps.Keys(l.open)) {
		r := l.open[id]
		r.Marks = ir.Marks{}
		if err := l.write(r); err != nil {
			return err
		}
	}
	return nil
}

func (l *ledger) write(r trace.Record) error {
	if l.summary.Add(r); l.log == nil {
		return nil
	}
	return l.log(r)
}
