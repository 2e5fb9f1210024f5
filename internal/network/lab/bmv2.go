package lab

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/p4rt"
)

// bmv2Device is a simple_switch_grpc, which dumbbell.py starts and this programs.
type bmv2Device struct {
	run          *run
	plan         *bmv2ctl.Plan
	compiled     *bmv2run.Build
	clockProblem error // why the switch has no steady clock

	net    *network
	client *p4rt.Client
	live   *bmv2ctl.Live
	audit  *audit.Audit
	last   bmv2ctl.Reading
}

func newBMv2(r *run) (device, error) {
	setup := bmv2ctl.Setup{
		Discipline: r.Discipline, Build: r.Settings, Options: r.Sizes, Audit: true, Ports: []int{1, 2, bottleneck}, DSCP: r.marking,
		Routes: bmv2ctl.Routes{"00:00:00:00:00:01": 1, "00:00:00:00:00:02": 2, "00:00:00:00:00:03": bottleneck},
		Links:  []bmv2ctl.Link{{Port: bottleneck}},
	}
	setup.Options.Links = cmp.Or(setup.Options.Links, 1) // a program for one link is faster
	if r.Plain {
		setup.Links[0].Port++
	}
	plan, err := setup.Plan()
	return &bmv2Device{run: r, plan: plan}, err
}

func (b *bmv2Device) build(ctx context.Context) (err error) {
	b.run.Progress("compiling the P4 program")
	b.run.layout.BMv2 = true
	b.run.layout.Clock, b.clockProblem = bmv2run.SteadyClock(ctx)
	b.compiled, err = bmv2run.Compile(ctx, b.plan.Program.Text)
	return err
}

func (b *bmv2Device) start(ctx context.Context, n *network) (_ *audit.Audit, err error) {
	b.net = n
	if b.client, err = p4rt.Connect(ctx, p4rt.Config{Address: "unix:" + n.dir + "/s1.grpc", Patience: startTimeout}); err != nil {
		return nil, b.blame(ctx, err)
	}
	b.live = bmv2ctl.NewLive(b.client, b.plan.Program, nil)
	b.audit = b.live.StartAudits(ctx, b.plan)[0]
	if err = b.client.SetPipeline(ctx, b.compiled.Pipeline); err == nil {
		_, err = b.live.Apply(ctx, b.plan)
	}
	return b.audit, b.blame(ctx, err)
}

// blame makes an error a *tool.Error, unless the discipline is at fault.
func (b *bmv2Device) blame(ctx context.Context, err error) error {
	if err == nil || ctx.Err() != nil || errors.As(err, new(*goldenmodel.Fault)) {
		return cmp.Or(ctx.Err(), err)
	}
	return b.net.failure(bmv2run.Switch, "s1", err)
}

func (b *bmv2Device) wait(ctx context.Context, d time.Duration) error {
	return b.blame(ctx, b.live.Listen(ctx, d))
}

func (b *bmv2Device) read(ctx context.Context) (_ reading, err error) {
	b.last, err = b.live.Read(ctx, 0)
	return reading{b.last.Tick, b.last.Counters, time.Duration(b.last.MeanLate), time.Duration(b.last.MaxLate)}, b.blame(ctx, err)
}

func (b *bmv2Device) set(ctx context.Context, settings []lang.Setting, next *lang.Discipline) error {
	_, err := b.live.Set(ctx, settings, 0)
	b.audit.Rate = next.Rate
	return b.blame(ctx, err)
}

func (b *bmv2Device) account(ctx context.Context) (account, error) {
	received, err := b.live.Received(ctx)
	fates, noFates := b.live.Fates(ctx, 0)
	crowded, noCrowded := b.live.CrowdedOut(ctx)
	if err := cmp.Or(err, noFates, noCrowded); err != nil {
		return account{}, b.blame(ctx, err)
	}
	a := account{received: received, parked: b.last.Parked, lost: fates.Lost}
	a.leaving = b.audit.Sent - b.last.Transmitted - fates.Lost["stranded"]
	for _, frames := range crowded {
		a.lost["crowded_out"] += frames
	}
	if b.clockProblem != nil {
		a.warnings = []string{"the switch ran on the wall clock, so a step in it would stop the link: " + b.clockProblem.Error()}
	}
	return a, nil
}

func (b *bmv2Device) finish(context.Context) error { return nil }

func (b *bmv2Device) close() {
	if b.client != nil {
		_ = b.client.Close()
	}
}
