package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/target/bmv2run"
)

func steadyClockCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "steady-clock",
		Short: "Print the path of a library that keeps bmv2 running when the wall clock steps",
		Long: `bmv2 stops sending for as long as the wall clock has stepped back. steady-clock builds a small
library that gives the switch a clock that never steps, and prints its path. It needs Linux and cc.`,
		Example: "  sudo LD_PRELOAD=$(qdc ctl steady-clock) simple_switch_grpc --no-p4 …",
		Args:    wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			path, err := bmv2run.SteadyClock(cmd.Context())
			if err != nil {
				return err
			}
			return report(cmd, map[string]string{"library": path}, func(w io.Writer) error {
				_, err := fmt.Fprintln(w, path)
				return err
			})
		},
	}
}
