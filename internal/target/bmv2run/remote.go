package bmv2run

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/p4rt"
)

// Remote is the control of a switch that someone else has started.
type Remote struct {
	*bmv2ctl.Live
	// Audits has one for each link, if Load was asked for them.
	Audits []*audit.Audit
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

// Load brings a switch to a setup, and keeps control of it. One that already runs the setup's program
// keeps its state and its frames. A library must be in the switch's program already, and nothing else
// of that program is touched. With the setup's Audit, the Remote has an audit of each link.
func Load(ctx context.Context, config p4rt.Config, setup bmv2ctl.Setup) (_ *Remote, done Loaded, err error) {
	plan, err := setup.Plan()
	var build *Build
	if err == nil && !setup.Options.Library {
		build, err = Compile(ctx, plan.Program.Text)
	}
	if err != nil {
		return nil, done, err
	}
	r := new(Remote)
	if r.client, err = p4rt.Connect(ctx, config); err != nil {
		return nil, done, Failure(err)
	}
	defer func() {
		if err != nil {
			_ = r.Close()
		}
	}()
	if setup.Options.Library {
		plan, err = r.planLibrary(ctx, setup)
	} else {
		done.Pipeline, err = r.client.EnsurePipeline(ctx, build.Pipeline)
		err = Failure(err)
	}
	if err != nil {
		return nil, done, err
	}
	var inForce *bmv2ctl.Plan
	switch stored, err := bmv2ctl.Stored(ctx, r.client); {
	case done.Pipeline:
	// A link that lost its port would keep its frames for ever, and an audit starts from empty queues.
	case err == nil && len(stored.Links) <= len(plan.Links) && !setup.Audit:
		inForce = &bmv2ctl.Plan{Setup: stored}
	case !setup.Options.Library:
		if done.Pipeline, err = true, r.client.SetPipeline(ctx, build.Pipeline); err != nil {
			return nil, done, Failure(err)
		}
	case err == nil:
		return nil, done, errors.New("the library is in use; to audit it or to take it off a port, load your program again first")
	case !errors.Is(err, bmv2ctl.ErrNotSetUp):
		return nil, done, Failure(err)
	}
	if r.Live = bmv2ctl.NewLive(r.client, plan.Program, inForce); setup.Audit {
		r.Audits = r.StartAudits(ctx, plan)
	}
	done.Updates, err = r.Apply(ctx, plan)
	return r, done, Failure(err)
}

func (r *Remote) planLibrary(ctx context.Context, setup bmv2ctl.Setup) (*bmv2ctl.Plan, error) {
	build, err := bmv2ctl.LibraryBuild(ctx, r.client)
	if errors.Is(err, bmv2ctl.ErrNoLibrary) {
		return nil, err
	} else if err != nil {
		return nil, Failure(err)
	}
	return setup.PlanLibrary(build)
}

// Follow keeps the audits up to date for a while, and then turns the switch's reports off.
func (r *Remote) Follow(ctx context.Context, d time.Duration) (err error) {
	for end := time.Now().Add(d); err == nil && time.Now().Before(end); {
		err = r.Listen(ctx, min(time.Until(end), 200*time.Millisecond))
		for link := 0; err == nil && link < len(r.Audits); link++ {
			_, err = r.Read(ctx, link)
		}
	}
	r.OnRecord, r.OnGap = nil, func(int) {}
	quiet := r.Plan.Setup
	quiet.Audit = false
	_, failure := r.Change(context.WithoutCancel(ctx), quiet)
	if errors.As(err, new(*goldenmodel.Fault)) {
		return err
	}
	return cmp.Or(Failure(err), failure)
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
	cookie, err := client.Cookie(ctx)
	same := cookie == Cookie(plan.Program.Text)
	if err == nil && setup.Options.Library {
		var build string
		build, err = bmv2ctl.LibraryBuild(ctx, client)
		same = build == plan.Program.Build
	}
	if err != nil {
		return nil, Failure(err)
	} else if !same {
		return nil, fmt.Errorf("the switch runs another version of %q; load it again", setup.Discipline)
	}
	return &Remote{Live: bmv2ctl.NewLive(client, plan.Program, plan), client: client}, nil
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
