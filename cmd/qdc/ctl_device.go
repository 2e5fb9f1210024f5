package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/target/portctl"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// deviceFlags say where an FPGA port is. Its commands share their names and flags with a switch's.
type deviceFlags struct{ portctl.Config }

// deviceFlagNames are the flags of ctl and its commands that mean something for a port.
var deviceFlagNames = []string{"device", "offset", "timeout", "json", "set", "dscp", "watch", "steps", "tune", "seed", "delay"}

// addDevice makes the commands of ctl go to an FPGA port when --device is given.
func addDevice(ctl *cobra.Command, timeout *time.Duration) {
	f := new(deviceFlags)
	ctl.PersistentFlags().StringVar(&f.Path, "device", "", "control the FPGA port whose registers this `FILE` maps, such as /dev/uio0 or a PCI resource")
	ctl.PersistentFlags().Int64Var(&f.Offset, "offset", 0, "the port's registers begin so many `BYTES` into the device")
	commands := map[string]func(*cobra.Command, []string) error{
		"load": f.load, "set": f.set, "dscp": f.dscp, "show": f.show, "counters": f.counters, "loop": f.loop, "phases": f.phases,
	}
	for _, command := range ctl.Commands() {
		forSwitch, forPort := command.RunE, commands[command.Name()]
		command.RunE = func(cmd *cobra.Command, args []string) (err error) {
			switch f.Timeout = *timeout; {
			case f.Path == "" && cmd.Flags().Changed("offset"):
				return errors.New("--offset needs --device")
			case !cmd.Flags().Changed("device"):
				return forSwitch(cmd, args)
			case forPort == nil:
				return fmt.Errorf("%s is for a switch, not for --device", cmd.Name())
			case f.Timeout <= 0:
				return fmt.Errorf("got --timeout %v, want more than 0", f.Timeout)
			}
			cmd.Flags().Visit(func(flag *pflag.Flag) {
				if !slices.Contains(deviceFlagNames, flag.Name) {
					err = fmt.Errorf("--%s is for a switch, not for --device", flag.Name)
				}
			})
			if err != nil {
				return err
			}
			return forPort(cmd, args)
		}
	}
}

// flagValue is the value of a flag that the command is known to have.
func flagValue[T any](get func(string) (T, error), name string) T {
	value, _ := get(name)
	return value
}

func (f *deviceFlags) attached(cmd *cobra.Command, use func(*portctl.Port) error) error {
	port, err := portctl.Attach(cmd.Context(), f.Config)
	if err != nil {
		return err
	}
	defer port.Close()
	return use(port)
}

// change prints how much an edit of the port took.
func (f *deviceFlags) change(cmd *cobra.Command, edit func(*portctl.Port) (updates int, err error)) error {
	return f.attached(cmd, func(port *portctl.Port) error {
		updates, err := edit(port)
		return printLoaded(cmd, bmv2run.Loaded{Updates: updates}, err)
	})
}

func (f *deviceFlags) load(cmd *cobra.Command, args []string) (err error) {
	var setup portctl.Setup
	if setup.Discipline, err = lastingName(args[0]); err != nil {
		return err
	}
	if setup.Build, err = lang.ParseSettings(flagValue(cmd.Flags().GetStringArray, "set")...); err != nil {
		return err
	}
	dscp, err := trace.ParseDSCP(flagValue(cmd.Flags().GetString, "dscp"))
	if err != nil {
		return err
	}
	updates, err := portctl.Load(cmd.Context(), f.Config, setup, dscp)
	return printLoaded(cmd, bmv2run.Loaded{Updates: updates}, err)
}

func (f *deviceFlags) set(cmd *cobra.Command, args []string) error {
	args = append(args, flagValue(cmd.Flags().GetStringArray, "set")...)
	if err := wantArgs(1, many)(cmd, args); err != nil {
		return err
	}
	settings, err := lang.ParseSettings(args...)
	if err != nil {
		return err
	}
	return f.change(cmd, func(port *portctl.Port) (int, error) { return port.Set(cmd.Context(), settings) })
}

func (f *deviceFlags) dscp(cmd *cobra.Command, args []string) error {
	dscp, err := trace.ParseDSCP(strings.Join(args, ","))
	if err != nil {
		return err
	}
	return f.change(cmd, func(port *portctl.Port) (int, error) { return port.SetDSCP(dscp) })
}

func (f *deviceFlags) show(cmd *cobra.Command, _ []string) error {
	return f.attached(cmd, func(port *portctl.Port) error {
		d, err := port.Running()
		if err != nil {
			return err
		}
		params, dscp := map[string]string{}, port.DSCP()
		for _, p := range d.Params {
			params[p.Name] = p.Value
		}
		return report(cmd, map[string]any{"discipline": port.Discipline, "parameters": params, "dscp": dscp}, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "%s: %s%s\ndscp: %s\n", f.Path, port.Discipline, pairs(params), dscp)
			return err
		})
	})
}

func (f *deviceFlags) counters(cmd *cobra.Command, _ []string) error {
	watch := flagValue(cmd.Flags().GetDuration, "watch")
	if watch < 0 {
		return fmt.Errorf("got --watch %v, want a time above 0", watch)
	}
	return repeat(cmd.Context(), func() (time.Duration, error) {
		return watch, f.attached(cmd, func(port *portctl.Port) error {
			r := port.Totals()
			return report(cmd, r, func(w io.Writer) error { return f.printTotals(w, r) })
		})
	})
}

func (f *deviceFlags) printTotals(w io.Writer, r portctl.Reading) error {
	_, err := fmt.Fprintf(w, "%s: at tick %d, %d pages are free;%s\n", f.Path, r.Tick, r.FreePages, pairs(r.Outcomes))
	for _, class := range slices.Sorted(maps.Keys(r.Classes)) {
		fmt.Fprintf(w, "  class %d:%s\n", class, pairs(r.Classes[class]))
	}
	for _, name := range slices.Sorted(maps.Keys(r.Counters)) {
		fmt.Fprintf(w, "  counter %s: %s\n", name, abridged(r.Counters[name]))
	}
	if len(r.Lost) > 0 {
		fmt.Fprintf(w, "  lost outside the discipline:%s\n", pairs(r.Lost))
	}
	return err
}

func (f *deviceFlags) loop(cmd *cobra.Command, _ []string) error {
	steps, tuning := flagValue(cmd.Flags().GetInt, "steps"), controlFlags{on: true, tuning: flagValue(cmd.Flags().GetStringArray, "tune")}
	if steps < 0 {
		return fmt.Errorf("got --steps %d, want 1 or more", steps)
	}
	var loop control.Loop
	step := func(port *portctl.Port) error {
		d, err := port.Running()
		if err == nil && loop == nil {
			loop, err = tuning.loop(d)
		}
		if err != nil {
			return err
		}
		settings, err := port.Steer(cmd.Context(), loop)
		if err != nil || len(settings) == 0 {
			return err
		}
		values := map[string]string{}
		for _, s := range settings {
			values[s.Name] = s.Value
		}
		return report(cmd, map[string]any{"set": values}, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "%s:%s\n", f.Path, pairs(values))
			return err
		})
	}
	return repeat(cmd.Context(), func() (time.Duration, error) {
		err := f.attached(cmd, step)
		if steps--; err != nil || steps == 0 {
			return 0, err
		}
		return time.Duration(loop.Period()), nil
	})
}

func (f *deviceFlags) phases(cmd *cobra.Command, _ []string) error {
	seed, delay := flagValue(cmd.Flags().GetUint64, "seed"), flagValue(cmd.Flags().GetDuration, "delay")
	return f.change(cmd, func(port *portctl.Port) (int, error) {
		d, err := port.Running()
		if err != nil {
			return 0, err
		}
		phases, err := drawPhases(d, seed, delay)
		if err != nil {
			return 0, err
		}
		return port.Set(cmd.Context(), []lang.Setting{phases})
	})
}
