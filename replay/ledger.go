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
	open     map[int64]trace.Record
	summary  *trace.Summary
	log      func(trace.Record) error
}

func (l *ledger) admit(id int64, p trace.Packet, tick int64) error {
	arrival, err := trace.Nanos(tick, l.rate)
	l.open[id] = trace.Record{ID: id, Class: p.Class, Length: p.Length, Arrival: arrival, Verdict: trace.Held}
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
	if r.Time, err = trace.Nanos(d.Tick, l.rate); err != nil {
		return fmt.Errorf("packet %d: %w", d.ID, err)
	}
	return l.write(r)
}

// hold logs the packets that are still queued.
func (l *ledger) hold() error {
	for _, id := range slices.Sorted(maps.Keys(l.open)) {
		if err := l.write(l.open[id]); err != nil {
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
