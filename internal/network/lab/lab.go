// Package lab runs a discipline on live traffic: a Mininet dumbbell around a bmv2 switch,
// programmed through p4rt, with every decision audited against the golden model.
package lab

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

const (
	bottleneck   = 3 // s1's port towards h3
	pollInterval = 100 * time.Millisecond
	startTimeout = 30 * time.Second
	maxDuration  = 24 * time.Hour // iperf3's limit
)

// Options describe one run of the lab.
type Options struct {
	Discipline string // a built-in name or a path
	Settings   []lang.Setting
	Sizes      bmv2.Options
	// Flows are as ParseFlow reads them. The default is bulk TCP in the last class,
	// beside an echo in class 0.
	Flows    []string
	Duration time.Duration
	// RoundTrip is added by a delay line on the way back.
	RoundTrip time.Duration
	// Changes set parameters, at times that count from the start of the traffic.
	Changes []verify.Change
	// Control, if not nil, runs against the switch's counters.
	Control bmv2ctl.Loop
	// Prompt gives the user Mininet's prompt, in place of the flows.
	Prompt bool
	// Plain forwards past the discipline, to show what the switch can do without one.
	Plain bool
	// Progress, if not nil, is told what the lab is doing.
	Progress func(string)
}

// run is the state of one run.
type run struct {
	Options
	clockProblem error // why the switches have no steady clock

	flows    []Flow
	plans    []*bmv2ctl.Plan // of s1, and of s2 if there is one
	net      *network
	switches []*bmv2ctl.Live
	live     *bmv2ctl.Live // s1
	audit    *bmv2ctl.Audit
	reading  bmv2ctl.Reading // of s1
	delayed  bmv2ctl.Reading // of s2
	steered  []lang.Setting
}

// Run builds the network, runs the traffic, and removes the network.
func Run(ctx context.Context, options Options) (*Result, error) {
	r := &run{Options: options}
	if r.Progress == nil {
		r.Progress = func(string) {}
	}
	if err := r.plan(); err != nil {
		return nil, err
	}
	if err := Check(); err != nil {
		return nil, err
	}
	dir, err := output.Scratch("", "qdc-lab-")
	if err != nil {
		return nil, err
	}
	defer output.Discard(dir)
	if err := os.CopyFS(dir, files); err != nil {
		return nil, err
	}
	if err := r.planDelay(dir); err != nil {
		return nil, err
	}
	r.Progress("compiling the P4 program")
	var builds []*bmv2run.Build
	for _, plan := range r.plans {
		build, err := bmv2run.Compile(ctx, plan.Program.Text)
		if err != nil {
			return nil, err
		}
		builds = append(builds, build)
	}
	var clock string
	clock, r.clockProblem = bmv2run.SteadyClock(ctx)
	if r.net, err = startNetwork(ctx, dir, clock, r.RoundTrip > 0, r.Prompt); err != nil {
		return nil, err
	}
	defer r.net.close()
	select {
	case m := <-r.net.messages:
		if !m.Ready {
			return nil, cmp.Or(ctx.Err(), r.net.ended())
		}
	case <-time.After(startTimeout):
		return nil, r.net.failure("mininet", "mininet", "hangs as it starts")
	}
	for i, build := range builds {
		client, err := r.load(ctx, i, build)
		if err != nil {
			return nil, r.blame(ctx, i, err)
		}
		defer client.Close()
	}
	return r.traffic(ctx)
}

// plan checks the options, and plans s1.
func (r *run) plan() error {
	switch {
	case r.Duration < time.Second || r.Duration > maxDuration:
		return fmt.Errorf("got a duration of %v, want 1s to %v", r.Duration, maxDuration)
	case r.RoundTrip < 0 || r.RoundTrip > 2*time.Second:
		return fmt.Errorf("got a round trip of %v, want 0 to 2s", r.RoundTrip)
	case r.Prompt && len(r.Flows) > 0:
		return errors.New("the prompt takes the place of the flows, so they can't be given together")
	case len(r.Flows) > maxFlows:
		return fmt.Errorf("got %d flows, want at most %d", len(r.Flows), maxFlows)
	}
	d, err := disciplines.Load(r.Discipline, r.Settings)
	if err != nil {
		return err
	}
	classes, texts := cmp.Or(d.Program.Classes, 2), r.Flows
	if len(texts) == 0 && !r.Prompt {
		texts = []string{TCP, Echo + ",class=0"}
	}
	for _, text := range texts {
		flow, err := ParseFlow(text, classes-1)
		if err != nil {
			return err
		}
		r.flows = append(r.flows, flow)
	}
	r.flows = withEchoes(r.flows)
	setup := bmv2ctl.Setup{
		Discipline: r.Discipline, Build: r.Settings, Options: r.Sizes, Audit: true, Ports: []int{1, 2, bottleneck},
		Routes: bmv2ctl.Routes{"00:00:00:00:00:01": 1, "00:00:00:00:00:02": 2, "00:00:00:00:00:03": bottleneck},
		Links:  []bmv2ctl.Link{{Port: bottleneck}},
	}
	if r.Plain {
		setup.Links[0].Port++
	}
	setup.DSCP = marking(r.flows, classes)
	r.Changes = slices.SortedStableFunc(slices.Values(r.Changes), func(a, b verify.Change) int { return cmp.Compare(a.Time, b.Time) })
	later := setup
	for _, change := range r.Changes {
		later = later.Changed(change.Settings, 0)
		if _, err := later.Plan(); err != nil {
			return err
		}
	}
	plan, err := setup.Plan()
	r.plans = append(r.plans, plan)
	return err
}

// marking gives each class but the last a code point or, if there are too many
// classes for that, each class that has a flow.
func marking(flows []Flow, classes int) trace.DSCP {
	if all, err := trace.Marking(classes); err == nil {
		return all
	}
	some := trace.DSCP{}
	for _, f := range flows {
		if f.Kind == Echo && f.Class < classes-1 {
			some[1+len(some)] = f.Class
		}
	}
	return some
}

// planDelay plans s2, which delays the frames from h3.
func (r *run) planDelay(dir string) error {
	if r.RoundTrip == 0 {
		return nil
	}
	setup := bmv2ctl.Setup{Discipline: filepath.Join(dir, "delay.qd"), Ports: []int{1, 2}, Build: []lang.Setting{
		{Name: "rate", Value: "1Gbit/s"}, {Name: "delay", Value: fmt.Sprint(r.RoundTrip.Nanoseconds(), "ns")},
	}}
	plan, err := setup.Wired([]int{1}).Plan()
	r.plans = append(r.plans, plan)
	return err
}

// load programs the i-th switch.
func (r *run) load(ctx context.Context, i int, build *bmv2run.Build) (*p4rt.Client, error) {
	config := p4rt.Config{Address: fmt.Sprintf("unix:%s/s%d.grpc", r.net.dir, i+1), Patience: 8 * time.Second}
	client, err := p4rt.Connect(ctx, config)
	if err != nil {
		return nil, err
	}
	live := bmv2ctl.NewLive(client, r.plans[i].Program, nil)
	if i == 0 {
		r.live, r.audit = live, live.StartAudits(ctx, r.plans[0])[0]
	}
	if err = client.SetPipeline(ctx, build.Pipeline); err == nil {
		_, err = live.Apply(ctx, r.plans[i])
	}
	if err != nil {
		return nil, errors.Join(err, client.Close())
	}
	r.switches = append(r.switches, live)
	return client, nil
}

// blame makes an error of the i-th switch a *tool.Error, unless the discipline is at fault.
func (r *run) blame(ctx context.Context, i int, err error) error {
	if ctx.Err() != nil || errors.As(err, new(*goldenmodel.Fault)) {
		return cmp.Or(ctx.Err(), err)
	}
	return r.net.failure(bmv2run.Switch, fmt.Sprint("s", i+1), err)
}

// traffic starts the flows or the prompt, and minds the switches until they end.
func (r *run) traffic(ctx context.Context) (*Result, error) {
	all := []commands{}
	for n, f := range r.flows {
		all = append(all, f.commands(n, r.plans[0].DSCP, r.Duration, []string{r.net.python, filepath.Join(r.net.dir, "echo.py")}))
	}
	if r.Prompt {
		r.Progress(fmt.Sprintf("h1 and h2 reach h3 through the discipline; code points to classes: %s", r.plans[0].DSCP))
	} else {
		r.Progress(fmt.Sprintf("running %d flows for %v", len(all), r.Duration))
	}
	if r.net.request(map[string]any{"flows": all}) != nil {
		return nil, r.net.ended()
	}
	start := time.Now()
	for steps := int64(1); ; {
		if err := r.poll(ctx); err != nil {
			return nil, err
		}
		elapsed := time.Since(start).Nanoseconds()
		for ; len(r.Changes) > 0 && r.Changes[0].Time <= elapsed; r.Changes = r.Changes[1:] {
			if _, err := r.live.Set(ctx, r.Changes[0].Settings, 0); err != nil {
				return nil, r.blame(ctx, 0, err)
			}
		}
		if r.Control != nil && elapsed >= steps*r.Control.Period() {
			steps = elapsed/r.Control.Period() + 1
			settings, err := r.live.Steer(ctx, 0, r.Control)
			if err != nil {
				return nil, r.blame(ctx, 0, err)
			}
			r.steered = append(r.steered, settings...)
		}
		select {
		case m, running := <-r.net.messages:
			switch {
			case !running:
				return nil, cmp.Or(ctx.Err(), r.net.ended())
			case m.Done:
				return r.result(ctx, m)
			}
			_ = r.net.request(map[string]string{"text": r.set(ctx, m.Set)}) // the next round sees an end
		default:
		}
	}
}

// poll waits a little, brings the audit up to date, and sees that every switch is alive.
func (r *run) poll(ctx context.Context) (err error) {
	if err = r.live.Listen(ctx, pollInterval); err != nil {
		return r.blame(ctx, 0, err)
	}
	readings := []*bmv2ctl.Reading{&r.reading, &r.delayed}
	for i, live := range slices.Backward(r.switches) {
		if *readings[i], err = live.Read(ctx, 0); err != nil {
			return r.blame(ctx, i, err)
		}
	}
	return nil
}

// set obeys the prompt's set command, and returns what to print.
func (r *run) set(ctx context.Context, texts []string) string {
	settings, err := lang.ParseSettings(texts...)
	updates := 0
	if err == nil {
		updates, err = r.live.Set(ctx, settings, 0)
	}
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("%d updates", updates)
}
