package sim

import (
	"context"
	"fmt"
	"time"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

// link is a bottleneck during a run. Its Discipline, Rate and Changes follow the run.
type link struct {
	scenario.Link
	library, symbol string
	audit           *auditor // nil for a rival
	loop            control.Loop
	nextStep        time.Duration // of the loop
	steadyUntil     int64         // the tick of the first of its Changes
	steered         map[string]string
	counters        map[string][]int64
}

func newLink(described scenario.Link) (l *link, err error) {
	l = &link{Link: described, steered: map[string]string{}, steadyUntil: ir.MaxTick}
	if len(l.Changes) > 0 {
		if l.steadyUntil, err = trace.Ticks(int64(l.Changes[0].At), l.Rate); err != nil {
			return nil, err
		}
	}
	if l.Discipline != nil {
		l.audit = &auditor{Audit: audit.New(l.Discipline), prog: l.Discipline.Program}
	}
	if l.Control {
		if l.loop, err = control.For(l.Discipline, l.Tuning); err == nil {
			l.nextStep = time.Duration(l.loop.Period())
		}
	}
	return l, err
}

// nextPoll is when the harness must next ask for changes, or -1.
func (l *link) nextPoll() time.Duration {
	switch {
	case len(l.Changes) > 0 && (l.loop == nil || l.Changes[0].At < l.nextStep):
		return l.Changes[0].At
	case l.loop != nil:
		return l.nextStep
	}
	return -1
}

// poll audits the counters, and answers with the changes and the control loop's step that are due.
func (l *link) poll(ctx context.Context, now time.Duration, counters []int64) (string, error) {
	var settings []lang.Setting
	for ; len(l.Changes) > 0 && l.Changes[0].At <= now; l.Changes = l.Changes[1:] {
		l.Rate, settings = l.Changes[0].Rate, append(settings, l.Changes[0].Settings...)
	}
	var words []int64
	if l.Discipline != nil {
		if err := l.audit.compareCounters(ctx, counters); err != nil {
			return "", err
		}
		l.counters = replay.CountersByName(l.Discipline.Program, counters)
		steered, err := l.step(now)
		if settings = append(settings, steered...); err == nil && len(settings) > 0 {
			l.Discipline, err = l.Discipline.With(settings)
		}
		if err != nil {
			return "", fmt.Errorf("the change of %s at %v: %w", l.Name, now, err)
		} else if len(settings) > 0 {
			words = l.Discipline.Program.Words
		}
	}
	var answer script
	answer.line(l.nextPoll(), l.Rate, len(words))
	for _, word := range words {
		answer.line(word)
	}
	return answer.String(), nil
}

// step runs the control loop, if it is due.
func (l *link) step(now time.Duration) ([]lang.Setting, error) {
	if l.loop == nil || now < l.nextStep {
		return nil, nil
	}
	l.nextStep += time.Duration(max(l.loop.Period(), 1))
	settings, err := l.loop.Step(int64(now), l.counters)
	for _, s := range settings {
		l.steered[s.Name] = s.Value
	}
	return settings, err
}
