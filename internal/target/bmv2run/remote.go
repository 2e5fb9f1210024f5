package bmv2run

import (
	"context"
	"errors"
	"fmt"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/p4rt"
)

// Remote is the control of a switch that someone else has started.
type Remote struct {
	*bmv2ctl.Live
	client *p4rt.Client
}

// Failure makes an error of talking to a switch a *tool.Error.
func Failure(err error) error {
	if err == nil || errors.As(err, new(*tool.Error)) || errors.Is(err, context.Canceled) {
		return err
	}
	if errors.Is(err, p4rt.ErrNotPrimary) {
		err = fmt.Errorf("%w; a higher --election-id takes the switch from it", err)
	}
	return &tool.Error{Tool: "switch", Problem: err.Error()}
}

// Loaded is what Load did.
type Loaded struct {
	// Pipeline says that the program was loaded, which empties the switch.
	Pipeline bool `json:"pipeline_loaded"`
	Updates  int  `json:"updates"`
}

// Load brings a switch to a plan. One that already runs the plan's program keeps its
// state and its frames.
func Load(ctx context.Context, config p4rt.Config, plan *bmv2ctl.Plan) (Loaded, error) {
	var done Loaded
	build, err := Compile(ctx, plan.Program.Text)
	if err != nil {
		return done, err
	}
	client, err := p4rt.Connect(ctx, config)
	if err != nil {
		return done, Failure(err)
	}
	defer client.Close()
	if done.Pipeline, err = client.EnsurePipeline(ctx, build.Pipeline); err != nil {
		return done, Failure(err)
	}
	var inForce *bmv2ctl.Plan
	switch stored, err := bmv2ctl.Stored(ctx, client); {
	case done.Pipeline:
	case err == nil && len(stored.Links) <= len(plan.Links):
		inForce = &bmv2ctl.Plan{Setup: stored}
	default: // a link that lost its port would keep its frames for ever
		if done.Pipeline, err = true, client.SetPipeline(ctx, build.Pipeline); err != nil {
			return done, Failure(err)
		}
	}
	done.Updates, err = bmv2ctl.NewLive(client, plan.Program, inForce).Apply(ctx, plan)
	return done, Failure(err)
}

// Attach takes control of a switch that Load has set up.
func Attach(ctx context.Context, config p4rt.Config) (_ *Remote, err error) {
	client, err := p4rt.Connect(ctx, config)
	if err != nil {
		return nil, Failure(err)
	}
	defer func() {
		if err != nil {
			_ = client.Close()
		}
	}()
	setup, err := bmv2ctl.Stored(ctx, client)
	if errors.Is(err, bmv2ctl.ErrNotSetUp) {
		return nil, err
	} else if err != nil {
		return nil, Failure(err)
	}
	plan, err := setup.Plan()
	if err != nil {
		return nil, fmt.Errorf("the switch was loaded from %q: %w", setup.Discipline, err)
	}
	if cookie, err := client.Cookie(ctx); err != nil {
		return nil, Failure(err)
	} else if cookie != Cookie(plan.Program.Text) {
		return nil, fmt.Errorf("the switch runs another version of %q; load it again", setup.Discipline)
	}
	return &Remote{bmv2ctl.NewLive(client, plan.Program, plan), client}, nil
}

// Change brings the switch to a new setup for its program, and returns the number of updates.
func (r *Remote) Change(ctx context.Context, setup bmv2ctl.Setup) (int, error) {
	plan, err := setup.Plan()
	if err != nil {
		return 0, err
	}
	updates, err := r.Apply(ctx, plan)
	return updates, Failure(err)
}

// Close gives up the switch, which goes on as it is.
func (r *Remote) Close() error { return r.client.Close() }
