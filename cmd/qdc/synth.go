package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/check/synth"
)

type synthFlags struct {
	settingFlags
	portFlags
	port      bool
	seeds     int
	bitstream string
}

func synthCommand() *cobra.Command {
	var f synthFlags
	cmd := &cobra.Command{
		Use:   "synth DISCIPLINE",
		Short: "Place and route the Verilog on an ECP5, and report its area, clock and packet rate",
		Long: `Place and route the Verilog on a Lattice ECP5-85F, and report its area, its clock and its
packet rate. The memories have 1,024 entries unless --set gives a depth.`,
		Example: "  qdc synth dsf --seeds 3",
		Args:    wantArgs(1, 1),
		RunE:    f.run,
	}
	f.settingFlags.register(cmd)
	f.portFlags.register(cmd)
	cmd.Flags().BoolVar(&f.port, "port", false, "measure the whole port, and not the core alone")
	cmd.Flags().IntVar(&f.seeds, "seeds", 1, "place with so many seeds, and report the median")
	cmd.Flags().StringVar(&f.bitstream, "bitstream", "", "also write the routed design to this bitstream `FILE`")
	return cmd
}

func (f *synthFlags) run(cmd *cobra.Command, args []string) error {
	if f.seeds < 1 || f.seeds > 99 {
		return fmt.Errorf("got --seeds %d, want 1 to 99", f.seeds)
	}
	d, err := f.loadWith(args[0], synth.Sized)
	if err != nil {
		return err
	}
	build, err := f.portOptions(d)
	if err != nil {
		return err
	} else if flag := changedPort(cmd); !f.port && flag != "" {
		return fmt.Errorf("--%s needs --port", flag)
	}
	if f.shape.BusClock {
		return errors.New("synth measures one clock, so leave out --bus-clock")
	}
	if err := cmp.Or(yieldStdout(cmd, "--bitstream", f.bitstream), checkOutputs(inputsOf(d, nil), f.bitstream)); err != nil {
		return err
	}
	measure := synth.MeasureCore
	if f.port {
		measure = synth.MeasurePort
	}
	stop := showProgress("placing and routing", func() (int64, int64) { return 0, 0 })
	result, err := measure(cmd.Context(), d, build, synth.Options{Seeds: f.seeds, ClockMHz: f.clock, Bitstream: f.bitstream})
	if stop(); err != nil {
		return err
	}
	return report(cmd, result, result.Write)
}
