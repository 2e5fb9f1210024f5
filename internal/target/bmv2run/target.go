package bmv2run

import (
	"context"
	"errors"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/p4sim"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/p4rt"
)

// Target runs programs on a real simple_switch_grpc.
type Target struct {
	// Edit, if not nil, changes the P4 text before it is compiled.
	Edit func(string) string
	// Started, if not nil, is given the switch once it is ready for events.
	Started func(*Process)
}

// Name returns "bmv2".
func (Target) Name() string { return "bmv2" }

// Start implements event.Target.
func (t Target) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	if _, err := tool.Find(Switch); err != nil {
		return nil, err
	}
	emitted, err := emit(prog, t.Edit)
	if err != nil {
		return nil, err
	}
	process, client, err := Launch(ctx, emitted.Text)
	if err != nil {
		return nil, err
	}
	m := &machine{explain: process.Explain, close: func() error {
		// The switch goes first: one that hangs would delay the client's goodbye.
		return errors.Join(process.Close(), client.Close())
	}}
	if m.replay, err = bmv2ctl.NewReplay(ctx, client, emitted); err != nil {
		return nil, errors.Join(m.blame(ctx, err), m.Close())
	}
	if t.Started != nil {
		t.Started(process)
	}
	return m, nil
}

// Launch compiles a program, starts a switch, and loads the one into the other.
func Launch(ctx context.Context, text string) (*Process, *p4rt.Client, error) {
	build, err := Compile(ctx, text)
	if err != nil {
		return nil, nil, err
	}
	process, err := StartSwitch(ctx)
	if err != nil {
		return nil, nil, err
	}
	client, err := process.Connect(ctx)
	if err != nil {
		return nil, nil, errors.Join(err, process.Close())
	}
	if err := client.SetPipeline(ctx, build.Pipeline); err != nil {
		return nil, nil, errors.Join(process.Explain(ctx, err), process.Close(), client.Close())
	}
	return process, client, nil
}

// SimTarget runs the same P4 text in p4sim.
type SimTarget struct {
	// Edit, if not nil, changes the P4 text before it is compiled.
	Edit func(string) string
}

// Name returns "p4sim".
func (SimTarget) Name() string { return "p4sim" }

// Start implements event.Target.
func (t SimTarget) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	emitted, err := emit(prog, t.Edit)
	if err != nil {
		return nil, err
	}
	sw, err := p4sim.NewV1Switch(emitted.Text, bmv2.CPUPort)
	if err != nil {
		return nil, &tool.Error{Tool: t.Name(), Problem: "can't compile the program: " + err.Error()}
	}
	// Nothing is lost in a simulation, so whatever goes wrong is the program's doing.
	m := &machine{close: func() error { return nil }, explain: func(ctx context.Context, err error) error {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		return &event.Misbehaviour{Message: err.Error()}
	}}
	if m.replay, err = bmv2ctl.NewReplay(ctx, sw, emitted); err != nil {
		return nil, m.blame(ctx, err)
	}
	return m, nil
}

func emit(prog *ir.Program, edit func(string) string) (*bmv2.Program, error) {
	emitted, err := bmv2.Emit(prog, bmv2.Options{})
	if err == nil && edit != nil {
		emitted.Text = edit(emitted.Text)
	}
	return emitted, err
}

// machine is a replay, with its errors sorted into failed checks and failed tools.
type machine struct {
	replay  *bmv2ctl.Replay
	explain func(context.Context, error) error
	close   func() error
}

func (m *machine) blame(ctx context.Context, err error) error {
	if err == nil || errors.As(err, new(*event.Misbehaviour)) {
		return err
	}
	return m.explain(ctx, err)
}

func (m *machine) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	out, err := m.replay.Run(ctx, events, out)
	return out, m.blame(ctx, err)
}

func (m *machine) Counters(ctx context.Context) ([]int64, error) {
	counters, err := m.replay.Counters(ctx)
	return counters, m.blame(ctx, err)
}

func (m *machine) Close() error { return m.close() }
