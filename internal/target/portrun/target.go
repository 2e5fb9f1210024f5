// Package portrun runs a discipline's whole Verilog port in Verilator, on frames.
//
// A port keeps its own time, so its decisions can't be compared with those of a trace. Instead a Bench
// audits it: the events that the port gave its core are replayed in the model, and every decision, byte
// and register must agree. A trace only shapes the traffic, among stalls, pauses, resets and register
// accesses. Before the first trace, some fixed probes check what no single event shows.
package portrun

import (
	"bytes"
	"cmp"
	"context"
	_ "embed" // for the monitor
	"sync"
	"text/template"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
)

// Target runs a program's port.
type Target struct {
	// Options shape the port. A bench sets the link's speed for itself, so Rate may be 0.
	Options verilog.PortOptions
	// Waveform, if not empty, is the path of a VCD file to write.
	Waveform string
	// Quick is for short runs, in which the build takes most of the time.
	Quick bool
	// Edit, if not nil, changes the port before it is built.
	Edit func(*verilog.Port)
}

// Name returns "port".
func (Target) Name() string { return "port" }

// Start returns a new machine, which audits itself.
func (t Target) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	simulator, err := t.Build(ctx, prog)
	if err != nil {
		return nil, err
	}
	return simulator.Start(ctx, prog)
}

// Simulator is a Target that has been built for one program, and so starts at once.
type Simulator struct {
	Target
	Port *verilog.Port

	prog   *ir.Program
	built  verilator.PortSimulator
	probed *probed
}

// probed is the result of the probes, which are made once for each build.
type probed struct {
	once   sync.Once
	failed *probe
	err    error
}

//go:embed monitor.sv.tmpl
var monitorSource string

var monitor = template.Must(template.New("").Funcs(template.FuncMap{"mark": verilog.MarkPort}).Parse(monitorSource))

// Build compiles the program's port.
func (t Target) Build(ctx context.Context, prog *ir.Program) (Simulator, error) {
	if _, err := tool.Find(tool.Verilator.Names...); err != nil {
		return Simulator{}, err
	}
	opts := t.Options
	opts.Rate = cmp.Or(opts.Rate, 1e9)
	port, err := verilog.EmitPort(prog, opts)
	if err != nil {
		return Simulator{}, err
	}
	if t.Edit != nil {
		t.Edit(port)
	}
	var watcher bytes.Buffer
	if err := monitor.Execute(&watcher, map[string]any{"Program": prog, "Core": port.Core}); err != nil {
		return Simulator{}, err
	}
	built, err := verilator.BuildPortAs(ctx, port, verilator.Design{Files: map[string][]byte{"monitor.sv": watcher.Bytes()}, Trace: t.Waveform != "", Quick: t.Quick})
	return Simulator{Target: t, Port: port, prog: prog, built: built, probed: new(probed)}, err
}

// Start returns a new machine, for the program that was built.
func (s Simulator) Start(ctx context.Context, _ *ir.Program) (event.Machine, error) {
	s.probed.once.Do(func() { s.probed.failed, s.probed.err = s.runProbes(ctx) })
	b, err := s.Bench(ctx, 1)
	if err != nil {
		return nil, err
	}
	return &machine{Bench: b, probed: s.probed}, nil
}
