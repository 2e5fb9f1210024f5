package main

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/lang"
)

// The size of the testbench that goes with the Verilog.
const benchCases, benchPackets = 8, 300

// command is the build as the files name it. It holds no path, so they are the same wherever they are made.
func (f *buildFlags) command() string {
	args := slices.Concat([]string{"qdc", "build", filepath.Base(f.discipline), "--target", "verilog"}, f.args(), f.optimizationFlag.args())
	if f.core {
		args = append(args, "--core")
	}
	if args = append(args, f.shape.args()...); f.dscp != "" {
		args = append(args, "--dscp="+f.dscp)
	}
	return "`" + shell.Join(args...) + "`"
}

func (f *buildFlags) verilogFiles(cmd *cobra.Command, d *lang.Discipline) (map[string][]byte, error) {
	opts, err := f.portOptions(d)
	if opts.Command = f.command(); err != nil {
		return nil, err
	}
	if flag := changedPort(cmd); f.core && flag != "" {
		return nil, fmt.Errorf("--%s is for the port, which --core leaves out", flag)
	}
	runs, err := stress.Samples(cmd.Context(), d, benchCases, benchPackets)
	if err != nil {
		return nil, fmt.Errorf("making the testbench's vectors: %w", err)
	}
	if f.core {
		core, err := verilog.EmitCore(d.Program, opts.Options)
		if err != nil {
			return nil, err
		}
		return core.Bundle(runs)
	}
	port, err := verilog.EmitPort(d.Program, opts)
	if err != nil {
		return nil, err
	}
	for _, warning := range port.Warnings {
		warner(cmd)(warning)
	}
	return port.Bundle(runs)
}

// stage is the text that --emit names.
func (f *buildFlags) stage(d *lang.Discipline) (string, error) {
	if f.emit == "ir" {
		return d.Program.String(), nil
	} else if f.emitsParameters() {
		return f.parameters(d)
	} else if f.emit != "steps" && f.emit != "registers" {
		return "", fmt.Errorf("got --emit %q, want ir, steps, registers, c-params or words", f.emit)
	}
	opts, err := f.portOptions(d)
	if err != nil {
		return "", err
	}
	port, err := verilog.EmitPort(d.Program, opts)
	if err != nil {
		return "", err
	} else if f.emit == "steps" {
		return port.Core.Steps(), nil
	}
	return string(port.Registers.JSON()), nil
}
