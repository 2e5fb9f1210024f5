package signoff

import (
	"context"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/check/stress"
)

// shrinkTime is how long shrinking may go on. A switch takes a second for each try.
const shrinkTime = 2 * time.Minute

// shrink returns a small case that fails as c does, and its result. It returns nil if the
// failure doesn't come again.
func (s *Session) shrink(ctx context.Context, c *Check) (stress.Case, *Check, error) {
	// A fault or a broken promise shows in the model, so the other targets need not run.
	var targets []event.Target
	for _, t := range s.Targets {
		if c.Mismatch != nil && t.Name() == c.Mismatch.Target {
			targets = []event.Target{withoutWaveform(t)}
		}
	}
	var last *Check
	fails := func(smaller stress.Case) bool {
		// An edit can make a case that is refused, such as one whose settings break a rule.
		check, err := s.compare(ctx, smaller.Job(s.Discipline), targets)
		if err != nil || !sameFailure(c, check) {
			return false
		}
		last = check
		return true
	}
	if len(c.failing.Packets) == 0 || !fails(*c.failing) {
		return stress.Case{}, nil, ctx.Err()
	}
	small := stress.Shrink(ctx, s.Discipline, s.Discipline.Program.Fields, *c.failing, shrinkTime, fails)
	return small, last, ctx.Err()
}

func sameFailure(a, b *Check) bool {
	switch {
	case a.Fault != "":
		return b.Fault != ""
	case a.Mismatch != nil:
		return b.Mismatch != nil
	}
	return b.Mismatch == nil && len(b.Broken) > 0 && b.Broken[0].Place == a.Broken[0].Place
}
