package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/compare"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/multihop"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

const maxHops = 1000

type pathFlags struct {
	entryFlags
	lot   multihop.ParkingLot
	hops  int
	cross []string
	log   string
}

func pathCommand() *cobra.Command {
	var f pathFlags
	cmd := &cobra.Command{
		Use:   "path TRACE DISCIPLINE...",
		Short: "Send a trace along several hops of the model, each with its own cross traffic",
		Example: `  qdc path capture.pcap qlbp --hops 3
  qdc path capture.pcap dsf fifo --cross poisson,class=3,load=0.6,length=imix --delay 2ms`,
		Args: wantArgs(2, many),
		RunE: f.run,
	}
	f.register(cmd)
	flags := cmd.Flags()
	flags.IntVar(&f.hops, "hops", 0, "the number of hops, which use the disciplines in turn (default one for each)")
	flags.StringArrayVar(&f.cross, "cross", nil, "add a `SOURCE` of cross traffic at every hop, written as for gen, with its load; may repeat")
	flags.DurationVar(&f.lot.Delay, "delay", 0, "the propagation delay after each hop")
	flags.Uint64Var(&f.lot.Seed, "seed", 1, "seeds the cross traffic and the phases")
	flags.BoolVar(&f.lot.DrawPhases, "draw-phases", false, "draw each connection's phase, and shift it along the path")
	flags.StringVar(&f.log, "log", "", "write each packet's fate, from end to end, to this CSV `FILE`")
	return cmd
}

func (f *pathFlags) run(cmd *cobra.Command, args []string) error {
	entries, err := f.entries(cmd, args, "--log", f.log)
	if err != nil {
		return err
	}
	if !cmd.Flags().Changed("hops") {
		f.hops = len(entries)
	}
	if f.hops < len(entries) || f.hops > maxHops {
		return fmt.Errorf("got --hops %d, want %d to %d", f.hops, len(entries), maxHops)
	}
	for i := range f.hops {
		f.lot.Disciplines = append(f.lot.Disciplines, entries[i%len(entries)].Discipline)
	}
	opts := compare.TraceOptions(entries)
	opts.Last = 0 // every hop runs a packet in the same class
	var base traffic.Source
	for _, in := range opts.Inputs {
		if in.Source != ir.FromHeaders {
			base.Fields = append(base.Fields, traffic.Field{Input: in})
		}
	}
	if f.lot.Cross, err = parseSources(f.cross, base, 1); err != nil {
		return err
	}
	if slices.ContainsFunc(f.lot.Cross, func(s traffic.Source) bool { return !(s.Rate > 0) }) {
		return errors.New("each --cross needs a load above 0, as in poisson,load=0.5")
	}
	file, err := f.open(cmd, args[0], opts)
	if err != nil {
		return err
	}
	defer file.Close()
	var result *multihop.Result
	stop := showProgress("path", file.Progress)
	err = withLog(f.log, opts.Inputs, func(log func(trace.Record) error) (err error) {
		result, err = f.lot.Run(cmd.Context(), file, log)
		return err
	})
	if stop(); err != nil {
		return err
	}
	return failIf(result.Failed(), report(cmd, result, result.WriteTable))
}
