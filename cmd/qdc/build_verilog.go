package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// The size of the testbench that goes with the Verilog.
const benchCases, benchPackets = 8, 300

// portFlags are the choices of a Verilog port.
type portFlags struct {
	optimizationFlag
	traceFlags
	width, pages int
}

func (f *portFlags) register(cmd *cobra.Command) {
	f.optimizationFlag.register(cmd)
	f.traceFlags.register(cmd)
	cmd.Flags().IntVar(&f.width, "width", 128, "the port's streams have so many `BITS`: 64, 128, 256 or 512")
	cmd.Flags().IntVar(&f.pages, "pages", 0, "the port's frame memory has `N` pages of 64 bytes (default two for each descriptor, and at least 1024)")
}

// changedPort reports whether a flag was given that only the port has.
func changedPort(cmd *cobra.Command) bool {
	return slices.ContainsFunc([]string{"width", "pages", "dscp"}, cmd.Flags().Changed)
}

func (f *portFlags) portOptions(d *lang.Discipline) (verilog.PortOptions, error) {
	dscp, err := trace.ParseDSCP(f.dscp)
	return verilog.PortOptions{Options: f.coreOptions(), Rate: d.Rate, Width: f.width, Pages: f.pages, DSCP: dscp}, err
}

// command is the build as the files name it. It holds no path, so they are the same wherever they are made.
func (f *buildFlags) command() string {
	args := slices.Concat([]string{"qdc", "build", filepath.Base(f.discipline), "--target", "verilog"}, f.args(), f.optimizationFlag.args())
	for _, flag := range []struct {
		given bool
		text  string
	}{
		{f.core, "--core"}, {f.width != 128, fmt.Sprint("--width=", f.width)},
		{f.pages != 0, fmt.Sprint("--pages=", f.pages)}, {f.dscp != "", "--dscp=" + f.dscp},
	} {
		if flag.given {
			args = append(args, flag.text)
		}
	}
	return "`" + shell.Join(args...) + "`"
}

func (f *buildFlags) verilogFiles(cmd *cobra.Command, d *lang.Discipline) (map[string][]byte, error) {
	opts, err := f.portOptions(d)
	if opts.Command = f.command(); err != nil {
		return nil, err
	}
	if f.core && changedPort(cmd) {
		return nil, errors.New("--width, --pages and --dscp are for the port, which --core leaves out")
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
