package main

import (
	"github.com/spf13/cobra"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// traceFlags say how a trace is read.
type traceFlags struct {
	dscp        string
	wireLengths bool
	byFlow      bool
}

func (f *traceFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.dscp, "dscp", "", "the classes of a capture's code points, as `DSCP=CLASS,...` (default 46=0, and the rest in the last class)")
	cmd.Flags().BoolVar(&f.wireLengths, "wire-lengths", false, "count an Ethernet header in each captured frame's length, in place of the captured link's")
}

// readingArgs returns the flags that change what is read, as they were given.
func (f *traceFlags) readingArgs() (args []string) {
	if f.dscp != "" {
		args = append(args, "--dscp", f.dscp)
	}
	if f.wireLengths {
		args = append(args, "--wire-lengths")
	}
	return args
}

// registerByFlow adds --by-flow to a command that can report by flow.
func (f *traceFlags) registerByFlow(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.byFlow, "by-flow", false, "report by flow, even if no discipline reads flows")
}

// traceOptions says how to read a trace for one discipline.
func traceOptions(d *lang.Discipline) trace.Options {
	return trace.Options{Classes: d.Program.Classes, Inputs: d.Program.Fields}
}

func (f *traceFlags) open(cmd *cobra.Command, path string, opts trace.Options) (file *trace.File, err error) {
	if opts.DSCP, err = trace.ParseDSCP(f.dscp); err != nil {
		return nil, err
	}
	if f.byFlow {
		if opts.Inputs, err = trace.MergeInputs(opts.Inputs, ir.HeaderInputs()[ir.Flow:]); err != nil {
			return nil, err
		}
	}
	opts.Warn, opts.WireLengths = warner(cmd), f.wireLengths
	return trace.OpenContext(cmd.Context(), path, opts)
}
