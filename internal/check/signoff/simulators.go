package signoff

import (
	"context"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/portrun"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
)

// The core and the port run in simulators, which are built once and can write waveforms.

// prebuilt returns a target that starts the program at once.
func prebuilt(ctx context.Context, t event.Target, prog *ir.Program) (event.Target, error) {
	switch t := t.(type) {
	case verilator.Target:
		return t.Build(ctx, prog)
	case portrun.Target:
		return t.Build(ctx, prog)
	}
	return t, nil
}

func withoutWaveform(t event.Target) event.Target {
	switch t := t.(type) {
	case verilator.Simulator:
		t.Waveform = ""
		return t
	case portrun.Simulator:
		t.Waveform = ""
		return t
	}
	return t
}

// withWaveform returns the target of a simulator, for one short run that is written to a path. It returns
// nil for any other target.
func withWaveform(t event.Target, path string) event.Target {
	switch t := t.(type) {
	case verilator.Simulator:
		t.Waveform, t.Quick = path, true
		return t.Target
	case portrun.Simulator:
		t.Waveform = path
		return t.Target
	}
	return nil
}
