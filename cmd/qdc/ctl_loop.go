package main

import (
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/lang"
)

func (f *switchFlags) loopCommand() *cobra.Command {
	var ports []int
	var steps int
	tuning := controlFlags{on: true}
	loops := map[int]bmv2ctl.Loop{} // by port
	step := func(cmd *cobra.Command, remote *bmv2run.Remote) (pause time.Duration, err error) {
		links, err := remote.Plan.LinksOf(ports)
		if err != nil {
			return 0, err
		}
		for _, link := range links {
			port := remote.Plan.Links[link].Port
			if loops[port] == nil {
				if loops[port], err = tuning.loop(remote.Plan.Running[link]); err != nil {
					return 0, err
				}
			}
			settings, err := remote.Steer(cmd.Context(), link, loops[port])
			if err != nil {
				return 0, bmv2run.Failure(err)
			}
			if err := printSettings(cmd, port, settings); err != nil {
				return 0, err
			}
			pause = time.Duration(loops[port].Period())
		}
		if steps--; steps == 0 {
			return 0, nil
		}
		return pause, nil
	}
	cmd := &cobra.Command{
		Use:   "loop",
		Short: "Run the discipline's control loop against the switch's counters",
		Args:  wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if steps < 0 {
				return fmt.Errorf("got --steps %d, want 1 or more", steps)
			}
			return f.every(cmd.Context(), func(remote *bmv2run.Remote) (time.Duration, error) { return step(cmd, remote) })
		},
	}
	portsFlag(cmd, &ports)
	cmd.Flags().IntVar(&steps, "steps", 0, "stop after `N` steps (default: when interrupted)")
	cmd.Flags().StringArrayVar(&tuning.tuning, "tune", nil, "set a constant of the control loop, as `NAME=VALUE`; may repeat")
	return cmd
}

func printSettings(cmd *cobra.Command, port int, settings []lang.Setting) error {
	values := map[string]string{}
	for _, s := range settings {
		values[s.Name] = s.Value
	}
	if len(values) == 0 {
		return nil
	}
	return report(cmd, map[string]any{"port": port, "set": values}, func(w io.Writer) error {
		_, err := fmt.Fprintf(w, "port %d:%s\n", port, pairs(values))
		return err
	})
}

func (f *switchFlags) phasesCommand() *cobra.Command {
	var ports []int
	var seed uint64
	var delay time.Duration
	cmd := &cobra.Command{
		Use:   "phases",
		Short: "Draw the phases of Rolling Priority's connections, shifted for this hop",
		Long: `phases draws each connection's phase from a seed, and shifts it by the delay from the
path's first hop. Give every hop of a path the same seed and its own delay.`,
		Args: wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			return f.attached(cmd.Context(), func(remote *bmv2run.Remote) error {
				setup := remote.Plan.Setup
				links, err := setup.LinksOf(ports)
				if err != nil {
					return err
				}
				for _, link := range links {
					phases, err := drawPhases(remote.Plan.Running[link], seed, delay)
					if err != nil {
						return err
					}
					setup = setup.Changed([]lang.Setting{phases}, link)
				}
				updates, err := remote.Change(cmd.Context(), setup)
				return printLoaded(cmd, bmv2run.Loaded{Updates: updates}, err)
			})
		},
	}
	portsFlag(cmd, &ports)
	cmd.Flags().Uint64Var(&seed, "seed", 1, "the path's seed")
	cmd.Flags().DurationVar(&delay, "delay", 0, "the delay from the first hop to this one, plus the offset of this switch's clock")
	return cmd
}

// drawPhases gives every device the same phases for a seed, shifted by its delay.
func drawPhases(d *lang.Discipline, seed uint64, delay time.Duration) (lang.Setting, error) {
	if !control.HasPhases(d) {
		return lang.Setting{}, fmt.Errorf("%s has no phases", d.Program.Name)
	}
	return control.Phases(d, func(class int) uint64 { return seed<<8 + uint64(class) }, delay), nil
}
