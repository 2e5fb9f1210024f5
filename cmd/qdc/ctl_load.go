package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/trace"
)

// lastingName names a discipline so that it can be found from any folder.
func lastingName(nameOrPath string) (string, error) {
	if slices.Contains(disciplines.Names(), nameOrPath) {
		return nameOrPath, nil
	}
	if _, _, err := disciplines.Source(nameOrPath); err != nil {
		return "", err
	}
	return filepath.Abs(nameOrPath)
}

type loadFlags struct {
	*switchFlags
	settingFlags
	setup  bmv2ctl.Setup
	ports  []int
	routes []string
	dscp   string
	audit  time.Duration
}

func (f *switchFlags) loadCommand() *cobra.Command {
	l := loadFlags{switchFlags: f}
	cmd := &cobra.Command{
		Use:   "load DISCIPLINE",
		Short: "Load a discipline into a bmv2 switch",
		Long: `load compiles a discipline, loads it into a bmv2 switch, and sets the switch up.
A switch that already runs the same program keeps its state and its frames.

With --library, the switch runs a program of yours that includes the discipline.
load then only sets the discipline up, and leaves your entries as they are.`,
		Example: "  qdc ctl load dsf --set rate=20Mbit/s --port 3 --ports 1,2,3 --route 1=3,2=3\n  qdc ctl load dsf --library --set rate=20Mbit/s --port 1,2",
		Args:    wantArgs(1, 1),
		RunE:    l.run,
	}
	l.register(cmd)
	storeFlags(cmd, &l.setup.Options)
	flags := cmd.Flags()
	flags.IntSliceVar(&l.ports, "port", []int{2}, "the output `PORTS` that each get the discipline")
	flags.IntSliceVar(&l.setup.Ports, "ports", []int{1, 2}, "all the switch's `PORTS`, for flooding")
	flags.StringSliceVar(&l.routes, "route", nil, "forward by input port or destination, as `PORT=PORT` or ETHERNET_ADDRESS=PORT (default: two ports to each other)")
	flags.StringVar(&l.dscp, "dscp", "", "the classes of code points, as `DSCP=CLASS,…` (default 46=0, and the rest in the last class)")
	flags.BoolVar(&l.setup.Options.Library, "library", false, "set up the library in the program that the switch already runs")
	flags.DurationVar(&l.audit, "audit", 0, "start from empty queues, and check every decision against the model for this `TIME`")
	return cmd
}

func (l *loadFlags) read(cmd *cobra.Command, discipline string) (setup bmv2ctl.Setup, err error) {
	setup = l.setup
	if setup.Audit = l.audit > 0; l.audit < 0 {
		return setup, fmt.Errorf("got --audit %v, want a time above 0", l.audit)
	}
	if setup.Discipline, err = lastingName(discipline); err != nil {
		return setup, err
	}
	if setup.Build, err = l.settings(); err != nil {
		return setup, err
	}
	if setup.Options.Library {
		for _, flag := range []string{"ports", "route", "dscp", "links", "frames", "max-frame"} {
			if cmd.Flags().Changed(flag) {
				return setup, fmt.Errorf("--%s is not for --library: your program has the routes and the classes, and its build the sizes", flag)
			}
		}
		setup.Ports = nil
		return setup.Wired(l.ports), nil
	}
	if setup.DSCP, err = trace.ParseDSCP(l.dscp); err != nil {
		return setup, err
	}
	setup.Routes, err = bmv2ctl.ParseRoutes(l.routes...)
	return setup.Wired(l.ports), err
}

func (l *loadFlags) run(cmd *cobra.Command, args []string) error {
	setup, err := l.read(cmd, args[0])
	if err != nil {
		return err
	}
	config, err := l.resolve()
	if err != nil {
		return err
	}
	for _, port := range setup.Unreached() {
		if !setup.Options.Library {
			warner(cmd)(fmt.Sprintf("no route leads to port %d, and flooded frames pass no discipline; see --route", port))
		}
	}
	remote, done, err := bmv2run.Load(cmd.Context(), config, setup)
	if err != nil {
		return err
	}
	defer remote.Close()
	if !setup.Audit {
		return printLoaded(cmd, done, nil)
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "qdc: loaded; auditing for %v\n", l.audit)
	if err := remote.Follow(cmd.Context(), l.audit); err != nil {
		return err
	}
	return failIf(slices.ContainsFunc(remote.Audits, (*audit.Audit).Failed), printAudits(cmd, remote))
}

func printAudits(cmd *cobra.Command, remote *bmv2run.Remote) error {
	byPort := map[int]*audit.Audit{}
	for i, link := range remote.Plan.Links {
		byPort[link.Port] = remote.Audits[i]
	}
	return report(cmd, map[string]any{"audits": byPort}, func(w io.Writer) error {
		for _, link := range remote.Plan.Links {
			a := byPort[link.Port]
			fmt.Fprintf(w, "port %d: %d events, %d decisions, %d mismatches\n", link.Port, a.Events, a.Decisions, a.Mismatches)
			for _, finding := range append([]string{a.First, a.Gap}, a.Broken...) {
				if finding != "" {
					fmt.Fprintf(w, "  %s\n", finding)
				}
			}
		}
		return nil
	})
}
