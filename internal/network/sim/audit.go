package sim

import (
	"context"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/ir"
)

const auditBatch = 1024

// auditor gives a link's records to its audit.
type auditor struct {
	*audit.Audit
	prog            *ir.Program
	last            event.Event
	pending         int // the events since the last comparison
	arrivals, holds int64
}

func (a *auditor) add(ctx context.Context, r record) error {
	w := r.words
	if r.kind == decided {
		return a.Decision(event.Decision{ID: w[0], Tick: w[1], Outcome: int(w[2]), Marks: ir.Marks{ir.ECN: uint8(w[3]), ir.DSCP: uint8(w[4])}})
	}
	// An event's decisions all come before the next event. To repeat an advance changes nothing.
	if a.pending >= auditBatch && a.last.Kind != event.Set {
		if err := a.catchUp(ctx); err != nil {
			return err
		}
	}
	e := event.Event{Kind: event.Advance, Tick: w[0]}
	switch r.kind {
	case arrived:
		e.Kind, e.ID, e.Length, e.Class = event.Arrive, a.arrivals, min(int(w[1]), a.prog.MaxLength), int(w[2])
		for i := range a.prog.Fields {
			e.Fields[a.prog.Fields[i].Slot] = w[3+i]
		}
		a.arrivals++
	case changed:
		e.Kind, e.Words = event.Set, slices.Clone(w[1:])
	default:
		e.Hold = w[1] != 0
		a.holds += w[1]
	}
	a.last, a.pending = e, a.pending+1
	a.Event(e)
	return nil
}

// catchUp compares the decisions so far. Its error is the model's fault.
func (a *auditor) catchUp(ctx context.Context) error {
	a.pending = 0
	return a.Reach(ctx, a.last.Tick)
}

func (a *auditor) compareCounters(ctx context.Context, got []int64) error {
	if err := a.catchUp(ctx); err != nil {
		return err
	}
	want, err := a.Model().Counters(ctx)
	for _, c := range a.prog.Counters {
		if n := ir.Slots(c.Len); err == nil && !slices.Equal(got[c.Base:][:n], want[c.Base:][:n]) {
			a.Mismatch("the counter %s differs from the model's", c.Name)
		}
	}
	return err
}
