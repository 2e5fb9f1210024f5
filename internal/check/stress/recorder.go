package stress

import (
	"context"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
)

// recorder is the model as a target that keeps its events.
type recorder struct {
	*goldenmodel.Model
	events []event.Event
}

func (*recorder) Name() string { return "model" }

func (r *recorder) Start(_ context.Context, prog *ir.Program) (event.Machine, error) {
	r.Model = goldenmodel.New(prog)
	return r, nil
}

func (r *recorder) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	r.events = append(r.events, events...)
	return r.Model.Run(ctx, events, out)
}
