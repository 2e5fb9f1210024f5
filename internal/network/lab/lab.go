// Package lab runs a discipline on live traffic: a Mininet dumbbell around a switch, with every
// decision audited against the golden model. The switch is bmv2, or one of package softswitch.
package lab

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/network/softswitch"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

const (
	bottleneck   = 3 // s1's port towards h3
	pollInterval = 100 * time.Millisecond
	startTimeout = 60 * time.Second
	maxDuration  = 24 * time.Hour // iperf3's limit
	maxRoundTrip = 2 * time.Second
)

// Options describe one run of the lab.
type Options struct {
	Discipline string // a built-in name or a path
	Settings   []lang.Setting
	Switch     string // by default, DefaultSwitch
	Sizes      bmv2.Options
	// Flows are as ParseFlow reads them. The default is bulk TCP in the last class,
	// beside an echo in class 0.
	Flows    []string
	Duration time.Duration
	// Warmup is the start of the Duration that the figures leave out. The audit covers it.
	Warmup time.Duration
	// RoundTrip is added by a delay line on the way back, to flows that name none.
	RoundTrip time.Duration
	// Changes set parameters, at times that count from the start of the traffic.
	Changes []verify.Change
	// Control, if not nil, runs against the switch's counters.
	Control verify.Controller
	// Prompt gives the user Mininet's prompt, in place of the flows.
	Prompt bool
	// Plain forwards past the discipline, to show what the switch can do without one.
	Plain bool
	// Capture, if not nil, is given the frames of the bottleneck, both ways, as a pcap file.
	Capture io.Writer
	// Progress, if not nil, is told what the lab is doing, and Live what each second brought.
	Progress func(string)
	Live     func(Sample)

	planned []Flow // a scenario's flows
}

// run is the state of one run.
type run struct {
	Options
	running *lang.Discipline // with its present parameters
	flows   []Flow
	marking trace.DSCP
	layout  layout

	net     *network
	device  device
	audit   *audit.Audit
	delay   *softswitch.DelayLine // or nil
	tap     *softswitch.Tap       // or nil
	reading reading
	sampler sampler
	warm    bool // the warm-up has ended
	steered []lang.Setting
}

// Run builds the network, runs the traffic, and removes the network.
func Run(ctx context.Context, options Options) (*Result, error) {
	r := &run{Options: options}
	if r.Progress == nil {
		r.Progress = func(string) {}
	}
	if r.Switch == "" {
		if r.Switch = DefaultSwitch(); r.Switch != BMv2 {
			r.Progress("p4c and bmv2 aren't both installed, so the switch is the model")
		}
	}
	if err := r.plan(); err != nil {
		return nil, err
	}
	if err := Check(r.Switch); err != nil {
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
	defer r.close()
	if err := r.device.build(ctx); err != nil {
		return nil, err
	}
	if r.net, err = startNetwork(ctx, dir, r.layout, r.Prompt); err != nil {
		return nil, err
	}
	if err := r.connect(ctx); err != nil {
		return nil, err
	}
	return r.traffic(ctx)
}

// plan checks the options.
func (r *run) plan() (err error) {
	switch {
	case r.Duration < time.Second || r.Duration > maxDuration:
		return fmt.Errorf("got a duration of %v, want 1s to %v", r.Duration, maxDuration)
	case r.Warmup < 0 || r.Warmup >= r.Duration:
		return fmt.Errorf("got a warm-up of %v, want one from 0 up to the duration", r.Warmup)
	case r.RoundTrip < 0 || r.RoundTrip > maxRoundTrip:
		return fmt.Errorf("got a round trip of %v, want 0 to %v", r.RoundTrip, maxRoundTrip)
	case r.Prompt && len(r.Flows)+len(r.planned) > 0:
		return errors.New("the prompt takes the place of the flows, so they can't be given together")
	case len(r.Flows)+len(r.planned) > maxFlows:
		return fmt.Errorf("got %d flows, want at most %d", len(r.Flows)+len(r.planned), maxFlows)
	}
	if r.running, err = disciplines.Load(r.Discipline, r.Settings); err != nil {
		return err
	}
	classes, texts := cmp.Or(r.running.Program.Classes, 2), r.Flows
	if len(texts)+len(r.planned) == 0 && !r.Prompt {
		texts = []string{TCP, Echo + ",class=0"}
	}
	r.flows = slices.Clone(r.planned)
	for _, text := range texts {
		flow, err := ParseFlow(text, classes-1, r.RoundTrip)
		if err != nil {
			return err
		}
		r.flows = append(r.flows, flow)
	}
	r.layout.Delayed = r.RoundTrip > 0
	for _, f := range r.flows {
		classes, r.layout.Delayed = max(classes, f.Class+1), r.layout.Delayed || f.RoundTrip > 0
	}
	r.flows = withEchoes(r.flows)
	r.marking = marking(r.flows, classes)
	r.Changes = slices.SortedStableFunc(slices.Values(r.Changes), func(a, b verify.Change) int { return cmp.Compare(a.Time, b.Time) })
	later := r.running
	for _, change := range r.Changes {
		if later, err = later.With(change.Settings); err != nil {
			return err
		}
	}
	r.device, err = r.newDevice()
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

// connect starts the parts that forward and watch frames.
func (r *run) connect(ctx context.Context) (err error) {
	if err := r.net.awaitReady(ctx); err != nil {
		return err
	}
	if r.layout.Delayed {
		ports, err := r.net.open("s2", false, 1, 2)
		if err != nil {
			return err
		}
		r.delay = softswitch.StartDelayLine([2]softswitch.Port(ports), r.delayOf)
	}
	if r.Capture != nil {
		ports, err := r.net.open("s1", true, bottleneck)
		if err != nil {
			return err
		}
		r.tap = softswitch.StartTap(ports[0], r.Capture)
	}
	r.audit, err = r.device.start(ctx, r.net)
	return err
}

// delayOf is the round trip of the flow to which a frame from h3 belongs.
func (r *run) delayOf(frame []byte) time.Duration {
	if n := flowOf(frame); n >= 0 && n < len(r.flows) {
		return r.flows[n].RoundTrip
	}
	return r.RoundTrip
}

// close ends the network first, because a switch that hangs would delay its controller's goodbye.
func (r *run) close() {
	if r.net != nil {
		r.net.close()
	}
	if r.delay != nil {
		r.delay.Close()
	}
	if r.tap != nil {
		r.tap.Close()
	}
	r.device.close()
}

// traffic starts the flows or the prompt, and minds the switch until they end.
func (r *run) traffic(ctx context.Context) (*Result, error) {
	all, echo := []commands{}, []string{r.net.python, filepath.Join(r.net.dir, "echo.py")}
	for n, f := range r.flows {
		all = append(all, f.commands(n, r.marking, r.Duration, r.Warmup, echo))
	}
	if r.Prompt {
		r.Progress(fmt.Sprintf("h1 and h2 reach h3 through the discipline; code points to classes: %s", r.marking))
	} else {
		r.Progress(fmt.Sprintf("running %d flows for %v on %s", len(all), r.Duration, r.Switch))
		all = append(all, probe(r.Duration, echo))
	}
	if r.net.request(map[string]any{"flows": all}) != nil {
		return nil, r.net.ended()
	}
	var start time.Time // of the traffic, once it has started
	for steps := int64(1); ; {
		if err := r.poll(ctx); err != nil {
			return nil, err
		}
		if !start.IsZero() {
			if err := r.follow(ctx, time.Since(start), &steps); err != nil {
				return nil, err
			}
		}
		select {
		case m, running := <-r.net.messages:
			switch {
			case !running:
				return nil, cmp.Or(ctx.Err(), r.net.ended())
			case m.Started:
				start = time.Now()
			case m.Done:
				return r.result(ctx, m)
			default:
				_ = r.net.request(map[string]string{"text": r.obey(ctx, m.Set)}) // the next round sees an end
			}
		default:
		}
	}
}

// follow does what has fallen due: a sample, the end of the warm-up, the changes, and the control loop's next step.
func (r *run) follow(ctx context.Context, elapsed time.Duration, steps *int64) error {
	if !r.Prompt && elapsed < r.Duration+time.Second/2 {
		if sample, due := r.sampler.take(elapsed, &r.audit.Summary); due && r.Live != nil {
			r.Live(sample)
		}
	}
	if r.Warmup > 0 && elapsed >= r.Warmup && !r.warm {
		r.warm = true
		r.sampler.restart(&r.audit.Summary)
	}
	for ; len(r.Changes) > 0 && r.Changes[0].Time <= elapsed.Nanoseconds(); r.Changes = r.Changes[1:] {
		if err := r.set(ctx, r.Changes[0].Settings); err != nil {
			return err
		}
	}
	if r.Control == nil || elapsed.Nanoseconds() < *steps*r.Control.Period() {
		return nil
	}
	*steps = elapsed.Nanoseconds()/r.Control.Period() + 1
	now, err := trace.Nanos(r.reading.tick, r.running.Rate)
	if err != nil {
		return err
	}
	settings, err := r.Control.Step(now, r.reading.counters)
	if err != nil || len(settings) == 0 {
		return err
	}
	r.steered = append(r.steered, settings...)
	return r.set(ctx, settings)
}

// poll waits a little, brings the audit up to date, and sees that every part is alive.
func (r *run) poll(ctx context.Context) (err error) {
	if err = r.device.wait(ctx, pollInterval); err == nil {
		r.reading, err = r.device.read(ctx)
	}
	if err == nil && r.delay != nil {
		err = r.delay.Err()
	}
	if err == nil && r.tap != nil {
		err = r.tap.Err()
	}
	return err
}

func (r *run) set(ctx context.Context, settings []lang.Setting) error {
	next, err := r.running.With(settings)
	if err == nil {
		err = r.device.set(ctx, settings, next)
	}
	if err == nil {
		r.running = next
	}
	return err
}

// obey runs the prompt's set command, and returns what to print.
func (r *run) obey(ctx context.Context, texts []string) string {
	settings, err := lang.ParseSettings(texts...)
	if err == nil {
		err = r.set(ctx, settings)
	}
	if err != nil {
		return err.Error()
	}
	return "done"
}
