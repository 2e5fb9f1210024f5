package main

import (
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/verify"
)

type labFlags struct {
	settingFlags
	control     controlFlags
	options     lab.Options
	changes     []string
	switchClass bool
}

func labCommand() *cobra.Command {
	var f labFlags
	cmd := &cobra.Command{
		Use:   "lab DISCIPLINE",
		Short: "Run real traffic through a discipline on bmv2 in Mininet, and audit every decision",
		Long: `lab builds a Mininet dumbbell around a bmv2 switch, in namespaces of its own, and
sends traffic from h1 and h2 to h3 through the discipline. It needs root.

A flow is one of these; each key may be left out:
  tcp,class=LAST,count=1,congestion=cubic
  udp,class=LAST,rate=1Mbit/s,length=1514
  echo,class=LAST,length=100
Each class that has a flow gets an echo, which measures its round trip.`,
		Example: `  qdc lab dsf --set rate=20Mbit/s
  qdc lab dsd --set rate=20Mbit/s --flow tcp,class=0,count=4 --flow tcp,class=1,count=4 --rtt 20ms --control`,
		RunE: f.run,
	}
	f.register(cmd)
	f.control.register(cmd)
	storeFlags(cmd, &f.options.Sizes)
	flags := cmd.Flags()
	flags.StringArrayVar(&f.options.Flows, "flow", nil, "add a `FLOW`; may repeat (default: tcp in the last class, and echo in class 0)")
	flags.DurationVar(&f.options.Duration, "duration", 15*time.Second, "how long the flows run")
	flags.DurationVar(&f.options.RoundTrip, "rtt", 0, "the base round-trip time, which a second switch adds")
	flags.StringArrayVar(&f.changes, "set-at", nil, "set a parameter during the run, as `TIME:NAME=VALUE`; may repeat")
	flags.BoolVar(&f.options.Prompt, "cli", false, "give the Mininet prompt in place of the flows")
	flags.BoolVar(&f.options.Plain, "plain", false, "forward past the discipline, to see what the switch can do without one")
	flags.BoolVar(&f.switchClass, "switch-class", false, "only print the Python module with the Mininet switch, for your own topologies")
	return cmd
}

func (f *labFlags) run(cmd *cobra.Command, args []string) error {
	if f.switchClass {
		_, err := io.WriteString(cmd.OutOrStdout(), lab.SwitchClass)
		return err
	}
	if err := wantArgs(1, 1)(cmd, args); err != nil {
		return err
	}
	d, err := f.load(args[0])
	if err != nil {
		return err
	}
	f.options.Discipline = args[0]
	if f.options.Settings, err = f.settings(); err != nil {
		return err
	}
	if f.options.Changes, err = verify.ParseChanges(f.changes...); err != nil {
		return err
	}
	if f.options.Control, err = f.control.loop(d); err != nil {
		return err
	}
	f.options.Progress = func(text string) { fmt.Fprintln(cmd.ErrOrStderr(), "qdc:", text) }
	result, err := lab.Run(cmd.Context(), f.options)
	if err != nil {
		return err
	}
	for _, warning := range result.Warnings {
		warner(cmd)(warning)
	}
	return failIf(result.Failed(), report(cmd, result, result.Write))
}
