package main

import (
	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/target/tofinorun"
	"github.com/qdc/qdc/p4rt"
)

func (f *switchFlags) tofinoCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "tofino NAME_setup.json",
		Short: "Write the tables of a Tofino build to a switch that runs its program",
		Long: `tofino writes the table entries that "qdc build --target tofino" gave. The switch
must already run that build's program, and speak P4Runtime.`,
		Args: wantArgs(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			setup, err := tofinorun.ReadSetup(args[0])
			if err != nil {
				return err
			}
			config, err := f.resolve()
			if err != nil {
				return err
			}
			client, err := p4rt.Connect(cmd.Context(), config)
			if err != nil {
				return bmv2run.Failure(err)
			}
			defer client.Close()
			updates, err := tofinorun.Apply(cmd.Context(), client, setup)
			if err == nil {
				warner(cmd)("P4Runtime can't reach the traffic manager or the packet generator; set them up as " + args[0] + " says")
			}
			return printLoaded(cmd, bmv2run.Loaded{Updates: updates}, bmv2run.Failure(err))
		},
	}
}
