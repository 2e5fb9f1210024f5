package verify

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/target/crun"
	"github.com/qdc/qdc/internal/target/portrun"
	"github.com/qdc/qdc/internal/target/tofinorun"
	"github.com/qdc/qdc/internal/target/verilator"
)

// TargetOptions are the choices that some targets offer.
type TargetOptions struct {
	// Waveform is a path at which Verilator writes a VCD file.
	Waveform string
	// Unoptimized builds Verilog that runs one statement a cycle.
	Unoptimized bool
	// ClockMHz is the clock that the Verilog is scheduled for. 0 means 100.
	ClockMHz float64
	// Port, if not nil, shapes the whole port. Unoptimized and ClockMHz replace its own.
	Port *verilog.PortOptions
}

func targets(opts TargetOptions) []event.Target {
	return []event.Target{
		goldenmodel.Target{},
		verilator.Target{Options: verilog.Options{Unoptimized: opts.Unoptimized, ClockMHz: opts.ClockMHz}, Waveform: opts.Waveform},
		bmv2run.Target{},
		bmv2run.SimTarget{},
		tofinorun.SimTarget{},
		crun.Target{},
	}
}

// PortTarget names the whole Verilog port. It keeps its own time, so it is for Compare and not for Run.
const PortTarget = "port"

func portTarget(opts TargetOptions) event.Target {
	t := portrun.Target{Waveform: opts.Waveform}
	if opts.Port != nil {
		t.Options = *opts.Port
	}
	t.Options.Unoptimized, t.Options.ClockMHz = opts.Unoptimized, opts.ClockMHz
	return t
}

// TargetNames lists the targets that can run a trace.
func TargetNames() []string {
	var names []string
	for _, t := range targets(TargetOptions{}) {
		names = append(names, t.Name())
	}
	return names
}

// NewTarget returns the named target. A tool that it lacks is an error of its Start.
func NewTarget(name string, opts TargetOptions) (event.Target, error) {
	for _, t := range append(targets(opts), portTarget(opts)) {
		if t.Name() == name {
			return t, nil
		}
	}
	names := append(TargetNames(), PortTarget)
	return nil, fmt.Errorf("unknown target %q%s; want one of %s", name, spell.Hint(name, names), strings.Join(names, ", "))
}

// DefaultTargets names the targets that a check uses when the user names none:
// Verilator, and bmv2 or, on a machine without it, p4sim.
func DefaultTargets() []string {
	if bmv2run.Available() {
		return []string{"verilator", "bmv2"}
	}
	return []string{"verilator", "p4sim"}
}
