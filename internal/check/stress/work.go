package stress

import (
	"context"
	"errors"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

// A timer that stays busy runs for every period of an idle gap, and a loop with a stated bound can
// turn once for each byte. Each such turn takes cycles in Verilog and a pass in P4, so a case has
// a budget of them, in the units of [goldenmodel.Model.Work].
const (
	workPerCase   = 4096
	workPerPacket = 16
	// mostWork is enough for the model to see that serve never comes to rest.
	mostWork = 8 * goldenmodel.MaxIdleServes
)

func (c Case) budget() int64 { return workPerCase + workPerPacket*int64(len(c.Packets)) }

// canRunLong reports whether anything but the number of packets sets the length of a run.
func canRunLong(prog *ir.Program) bool {
	return prog.Timers != nil || slices.ContainsFunc(prog.Promises, func(p *ir.Promise) bool { return p.Fatal })
}

// meter is the model as a target that stops after so much work.
type meter struct {
	*goldenmodel.Model
	limit int64
}

var errOverBudget = errors.New("the run is too long")

func (*meter) Name() string { return "model" }

func (m *meter) Start(_ context.Context, prog *ir.Program) (event.Machine, error) {
	m.Model = goldenmodel.New(prog)
	return m, nil
}

func (m *meter) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	return m.Model.Run(metered{ctx, m}, events, out)
}

// metered is a context that ends when a meter passes its limit. The model polls it as it works.
type metered struct {
	context.Context
	*meter
}

func (m metered) Err() error {
	if m.Work() > m.limit {
		return errOverBudget
	}
	return m.Context.Err()
}

// measure runs the case in the model, and gives up soon after limit.
func (c Case) measure(ctx context.Context, d *lang.Discipline, limit int64) (work int64, failed bool) {
	m := &meter{limit: limit}
	result, err := verify.Run(ctx, c.Job(d), m)
	if m.Model == nil {
		return 0, false
	}
	return m.Work(), errors.As(err, new(*goldenmodel.Fault)) || err == nil && result.Failed() && !c.retuned
}

// noSlowerThan returns a test of whether a case takes about as long to run as c, or less. Taking
// a change out of a case can leave a short period to run through a long gap.
func (c Case) noSlowerThan(ctx context.Context, d *lang.Discipline) func(Case) bool {
	if !canRunLong(d.Program) {
		return func(Case) bool { return true }
	}
	work, _ := c.measure(ctx, d, 1<<60)
	limit := 2*work + c.budget()
	return func(other Case) bool {
		work, _ := other.measure(ctx, d, limit)
		return work <= limit
	}
}

// affordable draws a case with ever shorter idle gaps, and then cuts it short, until it is within
// its budget. It reports false if even one packet takes too long.
func affordable(ctx context.Context, d *lang.Discipline, draw func(idlePeriods int64) Case) (Case, bool) {
	c := draw(0)
	if !canRunLong(d.Program) {
		return c, true
	}
	fits := func() bool {
		work, _ := c.measure(ctx, d, c.budget())
		return work <= c.budget()
	}
	for _, idlePeriods := range []int64{200, 8} {
		if fits() {
			return c, true
		}
		c = draw(idlePeriods)
	}
	// A failure is kept whatever it costs.
	if work, failed := c.measure(ctx, d, mostWork); failed || work <= c.budget() {
		return c, true
	}
	for len(c.Packets) > 1 {
		c.Packets = c.Packets[:len(c.Packets)/2]
		last := c.Packets[len(c.Packets)-1].Time
		c.Changes = slices.DeleteFunc(c.Changes, func(change verify.Change) bool { return change.Time > last })
		if fits() {
			return c, true
		}
	}
	work, _ := c.measure(ctx, d, mostWork)
	return c, work <= mostWork
}
