package main

import (
	"context"
	"fmt"
	"io"
	"maps"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/trace"
)

func (f *switchFlags) showCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "show",
		Short: "Print the switch's discipline, parameters, class map and routes",
		Args:  wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			return f.attached(cmd.Context(), func(remote *bmv2run.Remote) error { return printPlan(cmd, remote.Plan) })
		},
	}
}

func printPlan(cmd *cobra.Command, plan *bmv2ctl.Plan) error {
	dscp := plan.DSCP
	if dscp == nil {
		dscp = trace.DefaultDSCP()
	}
	params := map[int]map[string]string{}
	for i, link := range plan.Links {
		params[link.Port] = map[string]string{}
		for _, p := range plan.Running[i].Params {
			params[link.Port][p.Name] = p.Value
		}
	}
	result := map[string]any{"discipline": plan.Discipline, "parameters": params, "dscp": dscp, "routes": plan.Routes, "ports": plan.Ports}
	return report(cmd, result, func(w io.Writer) error {
		for _, link := range plan.Links {
			fmt.Fprintf(w, "port %d: %s%s\n", link.Port, plan.Discipline, pairs(params[link.Port]))
		}
		_, err := fmt.Fprintf(w, "dscp: %s\nroutes:%s\nflood: %v\n", dscp, pairs(plan.Routes), plan.Ports)
		return err
	})
}

// pairs writes a map as " KEY=VALUE", in the order of its keys.
func pairs[M ~map[string]V, V any](m M) (text string) {
	for _, key := range slices.Sorted(maps.Keys(m)) {
		text += fmt.Sprintf(" %s=%v", key, m[key])
	}
	return text
}

type linkCounters struct {
	bmv2ctl.Reading
	bmv2ctl.Fates
}

func (f *switchFlags) countersCommand() *cobra.Command {
	var ports []int
	var watch time.Duration
	cmd := &cobra.Command{
		Use:   "counters",
		Short: "Print the decisions by class, the discipline's counters, and how late the switch runs",
		Args:  wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if watch < 0 {
				return fmt.Errorf("got --watch %v, want a time above 0", watch)
			}
			return f.every(cmd.Context(), func(remote *bmv2run.Remote) (time.Duration, error) {
				return watch, printCounters(cmd, remote, ports)
			})
		},
	}
	portsFlag(cmd, &ports)
	cmd.Flags().DurationVar(&watch, "watch", 0, "print again at this `INTERVAL`, until interrupted")
	return cmd
}

// every calls step until it asks for no pause. The switch is free for other commands
// in the pauses.
func (f *switchFlags) every(ctx context.Context, step func(*bmv2run.Remote) (time.Duration, error)) error {
	return repeat(ctx, func() (pause time.Duration, err error) {
		err = f.attached(ctx, func(remote *bmv2run.Remote) (err error) {
			pause, err = step(remote)
			return err
		})
		return pause, err
	})
}

// repeat calls step until it asks for no pause. A pause counts from the start of its step.
func repeat(ctx context.Context, step func() (time.Duration, error)) error {
	for {
		start := time.Now()
		pause, err := step()
		if err != nil || pause == 0 {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause - time.Since(start)):
		}
	}
}

func printCounters(cmd *cobra.Command, remote *bmv2run.Remote, ports []int) error {
	links, err := remote.Plan.LinksOf(ports)
	if err != nil {
		return err
	}
	all := make([]linkCounters, len(links))
	for i, link := range links {
		if all[i].Reading, err = remote.Read(cmd.Context(), link); err == nil {
			all[i].Fates, err = remote.Fates(cmd.Context(), link)
		}
		if err != nil {
			return bmv2run.Failure(err)
		}
	}
	crowded, err := remote.CrowdedOut(cmd.Context())
	if err != nil {
		return bmv2run.Failure(err)
	}
	received, err := remote.Received(cmd.Context())
	if err != nil {
		return bmv2run.Failure(err)
	}
	return report(cmd, map[string]any{"links": all, "received": received, "crowded_out": crowded}, func(w io.Writer) error {
		for _, c := range all {
			fmt.Fprintf(w, "port %d: %d frames transmitted, late by %s on average and %s at most; %d parked\n",
				c.Port, c.Transmitted, trace.FormatNanos(c.MeanLate), trace.FormatNanos(c.MaxLate), c.Parked)
			for _, class := range slices.Sorted(maps.Keys(c.Classes)) {
				fmt.Fprintf(w, "  class %d:%s\n", class, pairs(c.Classes[class]))
			}
			if len(c.Counters) > 0 {
				fmt.Fprintf(w, "  counters:%s\n", pairs(c.Counters))
			}
			if len(c.Lost) > 0 {
				fmt.Fprintf(w, "  lost outside the discipline:%s\n", pairs(c.Lost))
			}
		}
		if len(crowded) > 0 {
			fmt.Fprintf(w, "lost to a full queue, past the discipline:%s\n", pairs(crowded))
		}
		return nil
	})
}
