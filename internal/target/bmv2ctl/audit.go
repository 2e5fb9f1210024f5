package bmv2ctl

import (
	"context"
	"fmt"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/ir"
)

// auditor turns a link's records into the events and decisions of its audit.
type auditor struct {
	*audit.Audit
	sets   map[uint32][]int64 // the words of the set events on their way, by tag
	fields ir.Fields          // of the next arrival
}

// StartAudits returns an audit for each link of a plan with Audit set. It must come before the plan's
// first Apply, since the model starts empty. An audit is up to date after each Read of its link.
func (l *Live) StartAudits(ctx context.Context, plan *Plan) (audits []*audit.Audit) {
	var links []*auditor
	for _, d := range plan.Running {
		a := audit.New(d)
		audits, links = append(audits, a), append(links, &auditor{Audit: a, sets: map[uint32][]int64{}})
	}
	l.heard = true // from page 0
	l.onSet = func(link int, tag uint32, words []int64) { links[link].sets[tag] = words }
	l.OnGap = func(pages int) {
		for _, a := range audits {
			a.Stop(fmt.Sprintf("%d pages of reports, with up to %d records, never came", pages, pages*recordsPerPage))
		}
	}
	l.OnRecord = func(r Record) error {
		if r.Link >= len(links) || links[r.Link].Gap != "" {
			return nil
		}
		return links[r.Link].record(ctx, r)
	}
	return audits
}

func (a *auditor) record(ctx context.Context, r Record) error {
	switch r.Kind {
	case bmv2.Field:
		if r.Code < len(a.fields) {
			a.fields[r.Code] = r.Value
		}
	case bmv2.Arrive:
		a.Event(event.Event{Kind: event.Arrive, Tick: r.Value, ID: int64(r.Tag), Length: r.Length, Class: r.Code, Fields: a.fields})
	case bmv2.Set:
		if a.sets[r.Tag] == nil {
			a.Stop("another controller changed the parameters")
		}
		a.Event(event.Event{Kind: event.Set, Tick: r.Value, Words: a.sets[r.Tag]})
		delete(a.sets, r.Tag)
	case bmv2.Decision:
		return a.Decision(event.Decision{ID: int64(r.Tag), Tick: r.Value, Outcome: r.Code, Marks: r.Marks})
	case bmv2.Sync:
		return a.Reach(ctx, r.Value)
	}
	return nil
}
