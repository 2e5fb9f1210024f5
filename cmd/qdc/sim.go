package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/slurm"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/internal/network/sim"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

type simFlags struct {
	settingFlags
	control            controlFlags
	network            scenario.Flags
	sweep              sim.Sweep
	changes            []string
	cluster            slurmFlags
	shard, page, junit string
	timeline           bool
}

func simCommand() *cobra.Command {
	var f simFlags
	cmd := &cobra.Command{
		Use:   "sim DISCIPLINE... | SCENARIO.yaml",
		Short: "Run disciplines under ns-3's TCP, and audit every decision",
		Long: `sim builds the lab's network in ns-3, or the network of a scenario file. A discipline
can also be one of ns-3's own, such as ns3::FqCoDelQueueDisc.

A flow is one of these; each key may be left out, and docs/sim.md has more:
  tcp,class=LAST,count=1,congestion=cubic      (or reno, dctcp, bbr)
  udp,class=LAST,rate=1Mbit/s,length=1514
  tfrc,class=LAST,count=1,length=1514
  web,class=LAST,rate=1Mbit/s,size=100kB
  echo,class=LAST,length=100
Each class that has a flow gets an echo, which measures its round trip.`,
		Example: `  qdc sim fq_codel --set rate=20Mbit/s --rtt 20ms --flow tcp,count=3 --flow tcp,count=3,congestion=reno
  qdc sim codel ns3::CoDelQueueDisc --set rate=20Mbit/s --rtt 20ms --seeds 1-5 -o report.html
  qdc sim examples/aqm.yaml -o report.html`,
		Args: wantArgs(1, many),
		RunE: f.run,
	}
	f.register(cmd)
	f.control.register(cmd)
	f.cluster.register(cmd)
	flags := cmd.Flags()
	flags.StringArrayVar(&f.network.Flows, "flow", nil, "add a `FLOW`; may repeat (default: tcp in the last class, and echo in class 0)")
	flags.DurationVar(&f.network.Duration, "duration", 15*time.Second, "how long the flows run")
	flags.DurationVar(&f.network.Warmup, "warmup", 0, "leave so much of the start out of the figures")
	flags.DurationVar(&f.network.RoundTrip, "rtt", 0, "the base round-trip time")
	flags.StringArrayVar(&f.changes, "set-at", nil, "set a parameter or the rate during the run, as `TIME:NAME=VALUE`; may repeat")
	flags.StringVar(&f.network.Seeds, "seeds", "", "run once with each `SEED` of a range such as 1-10 (default 1)")
	flags.StringVar(&f.shard, "shard", "", "do only the I-th of N parts of the runs, as `I/N`")
	flags.StringVar(&f.sweep.Folder, "results", "", "keep each run's result in this `DIR`, and resume from it (default for several runs: the cache)")
	flags.BoolVar(&f.sweep.Fresh, "fresh", false, "repeat the runs whose results were kept")
	flags.IntVarP(&f.sweep.Jobs, "jobs", "j", 0, "how many runs go at once (default: one for each core)")
	flags.StringVarP(&f.page, "output", "o", "", "write the report to this HTML `FILE`")
	flags.StringVar(&f.junit, "junit", "", "write each run's audit to this JUnit XML `FILE`")
	flags.BoolVar(&f.timeline, "timeline", false, "with --json, add the figures over time")
	return cmd
}

// runs returns those that the arguments describe.
func (f *simFlags) runs(cmd *cobra.Command, args []string) (runs []scenario.Scenario, err error) {
	if slices.ContainsFunc(args, scenario.IsFile) {
		if len(args) > 1 {
			return nil, errors.New("a scenario file names its own disciplines, so it must be the only argument")
		}
		return readScenario(cmd, args[0], f.network.Seeds)
	}
	f.network.Disciplines, f.network.Control = args, f.control.on
	if f.network.Settings, err = f.settings(); err != nil {
		return nil, err
	}
	if f.network.Tuning, err = lang.ParseSettings(f.control.tuning...); err != nil {
		return nil, err
	}
	if f.network.Changes, err = verify.ParseChanges(f.changes...); err != nil {
		return nil, err
	}
	return f.network.Runs()
}

func (f *simFlags) run(cmd *cobra.Command, args []string) error {
	all, err := f.runs(cmd, args)
	if err != nil {
		return err
	}
	if err := f.choose(cmd, all); err != nil {
		return err
	}
	if f.cluster.isJob() {
		return f.handIn(cmd, all)
	}
	if err := cmp.Or(yieldStdout(cmd, "-o", f.page), yieldStdout(cmd, "--junit", f.junit), checkOutputs(simInputs(args, all), f.page, f.junit)); err != nil {
		return err
	}
	// The page is opened first, so that a long sweep doesn't end in a mistake of its path.
	var page *output.File
	if f.page != "" {
		if page, err = output.Create(f.page); err != nil {
			return err
		}
		defer page.Abort()
	}
	results, err := f.results(cmd, all)
	if err := writeJUnit(cmd, f.junit, strings.Join(args, " "), "sim", results.Cases(), err); err != nil {
		return err
	}
	if page != nil {
		if err := results.WriteHTML(page, strings.Join(args, ", ")); err != nil {
			return err
		}
		if err := page.Commit(); err != nil {
			return err
		}
	}
	return failIf(results.Failed(), f.print(cmd, results, len(all) > 1))
}

// choose puts this shard's runs in the sweep.
func (f *simFlags) choose(cmd *cobra.Command, all []scenario.Scenario) error {
	if f.sweep.Jobs < 0 || f.sweep.Jobs > 4096 {
		return fmt.Errorf("got --jobs %d, want 1 to 4096", f.sweep.Jobs)
	}
	shard, err := f.cluster.shard(cmd, f.shard, len(all))
	if f.sweep.Runs = all; shard != "" {
		f.sweep.Runs, err = signoff.Shard(all, shard)
	}
	return err
}

// simInputs lists the files that the runs read.
func simInputs(args []string, runs []scenario.Scenario) []string {
	inputs := slices.Clone(args)
	for _, run := range runs {
		for _, l := range run.Links {
			if l.Discipline != nil {
				inputs = append(inputs, inputsOf(l.Discipline, nil)...)
			}
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(inputs)))
}

// results does the runs, here or in Slurm's jobs.
func (f *simFlags) results(cmd *cobra.Command, all []scenario.Scenario) (*sim.Results, error) {
	if !f.cluster.submits() {
		return f.simulate(cmd, all)
	}
	array, err := f.cluster.array(cmd, fingerprint(sim.Digests(all)))
	if err != nil {
		return nil, err
	}
	shards, err := slurm.Gather[sim.Results](cmd.Context(), array)
	if err != nil {
		return nil, err
	}
	var merged sim.Results
	var parts [][]*sim.Result
	for _, shard := range shards {
		parts = append(parts, shard.Runs)
		merged.Resumed, merged.SavedSeconds = merged.Resumed+shard.Resumed, merged.SavedSeconds+shard.SavedSeconds
	}
	merged.Append(unshard(parts)...)
	return &merged, nil
}

// handIn does the runs of one of Slurm's jobs.
func (f *simFlags) handIn(cmd *cobra.Command, all []scenario.Scenario) error {
	results, err := f.simulate(cmd, all)
	if err != nil {
		return err
	}
	return slurm.HandIn(f.cluster.resultDir, fingerprint(sim.Digests(all)), results)
}

func (f *simFlags) simulate(cmd *cobra.Command, all []scenario.Scenario) (*sim.Results, error) {
	simulator, err := sim.Build(cmd.Context(), func() { fmt.Fprintln(cmd.ErrOrStderr(), "qdc: compiling the simulator, once for all disciplines") })
	if err != nil {
		return nil, err
	}
	if err := simulator.CheckRivals(cmd.Context(), all); err != nil {
		return nil, err
	}
	if f.sweep.Folder == "" && len(all) > 1 {
		if f.sweep.Folder, err = simulator.CacheFolder(); err != nil {
			return nil, err
		}
	}
	defer showProgress("simulating", f.sweep.Progress)()
	defer logProgress("simulating", f.sweep.Progress)()
	return simulator.RunAll(cmd.Context(), &f.sweep)
}

func (f *simFlags) print(cmd *cobra.Command, results *sim.Results, isSweep bool) error {
	var warnings []string
	for _, r := range results.Runs {
		if warnings = append(warnings, r.Warnings...); !f.timeline {
			r.Timeline = nil
		}
	}
	for _, warning := range slices.Compact(slices.Sorted(slices.Values(warnings))) {
		warner(cmd)(warning)
	}
	if results.Resumed > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "qdc: %d of the %d results were kept from before; --fresh repeats those runs\n", results.Resumed, len(results.Runs))
	}
	if isSweep {
		return report(cmd, results, results.Write)
	}
	return report(cmd, results.Runs[0], results.Runs[0].Write)
}

// readScenario reads the runs of a file, and refuses the flags whose place it takes.
func readScenario(cmd *cobra.Command, path, seeds string) ([]scenario.Scenario, error) {
	for _, flag := range []string{"set", "set-at", "control", "tune", "flow", "duration", "warmup", "rtt"} {
		if cmd.Flags().Changed(flag) {
			return nil, fmt.Errorf("--%s is for a discipline; with a scenario, write it in %s", flag, path)
		}
	}
	return scenario.Read(path, seeds)
}
