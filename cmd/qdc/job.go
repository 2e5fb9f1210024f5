package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

// jobFlags are the flags that run and verify share.
type jobFlags struct {
	settingFlags
	traceFlags
	changes []string
	control controlFlags
	level   optimizationFlag
	options verify.TargetOptions
}

func (f *jobFlags) register(cmd *cobra.Command) {
	f.registerForModel(cmd)
	f.level.register(cmd)
	cmd.Flags().StringVar(&f.options.Waveform, "wave", "", "write Verilator's waveform to this VCD `FILE`")
}

// registerForModel adds the flags on which the model's decisions depend.
func (f *jobFlags) registerForModel(cmd *cobra.Command) {
	f.settingFlags.register(cmd)
	f.control.register(cmd)
	f.traceFlags.register(cmd)
	cmd.Flags().StringArrayVar(&f.changes, "set-at", nil, "set a parameter during the trace, as `TIME:NAME=VALUE`; may repeat")
}

func (f *jobFlags) targets(names ...string) ([]event.Target, error) {
	if f.options.Waveform != "" && slices.Contains(names, "verilator") == slices.Contains(names, verify.PortTarget) {
		return nil, errors.New("--wave needs --target verilator or --target port, and not both")
	}
	f.options.Unoptimized, f.options.ClockMHz = f.level.off, f.level.clock
	var targets []event.Target
	for _, name := range names {
		target, err := verify.NewTarget(name, f.options)
		if err != nil {
			return nil, err
		}
		targets = append(targets, target)
	}
	return targets, nil
}

// job returns what the flags say to do with a discipline, without the trace.
func (f *jobFlags) job(d *lang.Discipline) (verify.Job, error) {
	changes, err := verify.ParseChanges(f.changes...)
	if err != nil {
		return verify.Job{}, err
	}
	loop, err := f.control.loop(d)
	return verify.Job{Discipline: d, Changes: changes, Control: loop}, err
}

// onTrace opens a trace and calls run with a job for it, under a progress bar.
func (f *jobFlags) onTrace(cmd *cobra.Command, d *lang.Discipline, path string, run func(verify.Job) (*verify.Result, error)) (*verify.Result, error) {
	job, err := f.job(d)
	if err != nil {
		return nil, err
	}
	file, err := f.open(cmd, path, traceOptions(d))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	job.Trace = file
	stop := showProgress(d.Program.Name, file.Progress)
	result, err := run(job)
	if stop(); err != nil {
		return nil, err
	}
	for _, warning := range result.Warnings {
		warner(cmd)(warning)
	}
	return result, nil
}

// printResult prints a run's table and counters, and what failed.
// Unless why is nil, it gives the command that explains a failure.
func printResult(w io.Writer, r *verify.Result, why *explainer) error {
	if r.Mismatch != nil {
		_, err := fmt.Fprint(w, r.Mismatch, "\n", advice("", why.failure(r)))
		return err
	}
	err := r.Summary.WriteTable(w)
	for _, name := range slices.Sorted(maps.Keys(r.Counters)) {
		fmt.Fprintf(w, "counter %s: %s\n", name, abridged(r.Counters[name]))
	}
	for _, broken := range r.Broken {
		fmt.Fprint(w, broken, "\n", advice("  ", why.promise(broken)))
	}
	return err
}

// abridged words a counter's entries. --json has all those of a long array.
func abridged(entries []int64) string {
	const most = 256
	if len(entries) <= most {
		return fmt.Sprint(entries)
	}
	var sum, used int64
	for _, n := range entries {
		if sum += n; n != 0 {
			used++
		}
	}
	return fmt.Sprintf("%d in all, in %d of %d entries; the greatest is %d", sum, used, len(entries), slices.Max(entries))
}

// optimizationFlag is -O, with --clock.
type optimizationFlag struct {
	off   bool
	clock float64
}

// args returns the flags that differ from their defaults.
func (f *optimizationFlag) args() (args []string) {
	if f.off {
		args = append(args, "-O0")
	}
	if f.clock != 100 {
		args = append(args, fmt.Sprint("--clock=", f.clock))
	}
	return args
}

func (f *optimizationFlag) coreOptions() verilog.Options {
	return verilog.Options{Unoptimized: f.off, ClockMHz: f.clock}
}

func (f *optimizationFlag) register(cmd *cobra.Command) {
	cmd.Flags().VarP(f, "optimize", "O", "-O0 makes Verilog that runs one statement a cycle; -O1 makes few, wide steps")
	cmd.Flags().Float64Var(&f.clock, "clock", 100, "fit the Verilog's steps to a clock of so many `MHz` on an ECP5")
}

func (f *optimizationFlag) Type() string { return "0|1" }

func (f *optimizationFlag) String() string {
	if f.off {
		return "0"
	}
	return "1"
}

func (f *optimizationFlag) Set(text string) error {
	if f.off = text == "0"; text != f.String() {
		return fmt.Errorf("want 0 or 1")
	}
	return nil
}
