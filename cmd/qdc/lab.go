package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

type labFlags struct {
	settingFlags
	control              controlFlags
	options              lab.Options
	changes              []string
	switchClass          bool
	page, capture, label string
}

func labCommand() *cobra.Command {
	var f labFlags
	cmd := &cobra.Command{
		Use:   "lab DISCIPLINE | SCENARIO.yaml",
		Short: "Run real traffic through a discipline in Mininet, and audit every decision",
		Long: `lab builds a Mininet dumbbell around a switch, in namespaces of its own, and
sends traffic from h1 and h2 to h3 through the discipline. It needs root.

A flow is one of these; each key may be left out:
  tcp,class=LAST,count=1,congestion=cubic,ecn=off,rtt=RTT
  udp,class=LAST,rate=1Mbit/s,length=1514,ecn=off,rtt=RTT
  echo,class=LAST,length=100,rtt=RTT
Each class that has a flow gets an echo, which measures its round trip.`,
		Example: `  qdc lab dsf --set rate=20Mbit/s
  qdc lab fq_codel --switch model --flow tcp,congestion=bbr --flow tcp,ecn=on,rtt=40ms -o report.html
  qdc lab dsd --set rate=20Mbit/s --flow tcp,class=0,count=4 --flow tcp,class=1,count=4 --rtt 20ms --control`,
		RunE: f.run,
	}
	f.register(cmd)
	f.control.register(cmd)
	storeFlags(cmd, &f.options.Sizes)
	flags := cmd.Flags()
	flags.StringVar(&f.options.Switch, "switch", "", "what runs the discipline: bmv2, verilator or model (default: bmv2 if it is installed, or else model)")
	flags.StringVarP(&f.page, "output", "o", "", "write a report to this HTML `FILE`")
	flags.StringVar(&f.capture, "capture", "", "write the bottleneck's frames, both ways, to this pcap `FILE`")
	flags.StringVar(&f.label, "run", "", "of a scenario with a sweep, the run that has this `LABEL` (default: the first)")
	flags.StringArrayVar(&f.options.Flows, "flow", nil, "add a `FLOW`; may repeat (default: tcp in the last class, and echo in class 0)")
	flags.DurationVar(&f.options.Duration, "duration", 15*time.Second, "how long the flows run")
	flags.DurationVar(&f.options.Warmup, "warmup", 0, "leave so much of the start out of the figures")
	flags.DurationVar(&f.options.RoundTrip, "rtt", 0, "the base round-trip time, which a delay line adds")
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
	read := f.readFlags
	if scenario.IsFile(args[0]) {
		read = f.readScenario
	}
	d, err := read(cmd, args[0])
	if err != nil {
		return err
	}
	f.options.Progress = func(text string) { fmt.Fprintln(cmd.ErrOrStderr(), "qdc:", text) }
	f.options.Live = func(s lab.Sample) { fmt.Fprintln(cmd.ErrOrStderr(), s) }
	if err := cmp.Or(checkOutputs(inputsOf(d, args), f.page, f.capture), yieldStdout(cmd, "-o", f.page), yieldStdout(cmd, "--capture", f.capture)); err != nil {
		return err
	}
	result, err := f.runAndSave(cmd.Context())
	if err != nil {
		return err
	}
	for _, warning := range result.Warnings {
		warner(cmd)(warning)
	}
	return failIf(result.Failed(), report(cmd, result, result.Write))
}

func (f *labFlags) readFlags(_ *cobra.Command, discipline string) (d *lang.Discipline, err error) {
	if f.label != "" {
		return nil, errors.New("--run is for a scenario file")
	}
	if d, err = f.load(discipline); err != nil {
		return nil, err
	}
	f.options.Discipline = discipline
	if f.options.Settings, err = f.settings(); err != nil {
		return nil, err
	}
	if f.options.Changes, err = verify.ParseChanges(f.changes...); err != nil {
		return nil, err
	}
	f.options.Control, err = f.control.loop(d)
	return d, err
}

func (f *labFlags) readScenario(cmd *cobra.Command, path string) (*lang.Discipline, error) {
	runs, err := readScenario(cmd, path, "")
	if err != nil {
		return nil, err
	}
	run, labels, err := lab.ChooseRun(runs, f.label)
	if err == nil {
		f.options, err = f.options.With(run)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(labels) > 1 && f.label == "" {
		fmt.Fprintf(cmd.ErrOrStderr(), "qdc: running %q; --run chooses among %q\n", run.Label(), labels)
	}
	return run.Links[0].Discipline, nil
}

// runAndSave runs the lab and writes its files. It opens them first, so that a bad path wastes no run.
func (f *labFlags) runAndSave(ctx context.Context) (result *lab.Result, err error) {
	var page, capture *output.File
	if f.page != "" {
		if page, err = output.Create(f.page); err != nil {
			return nil, err
		}
		defer page.Abort()
	}
	if f.capture != "" {
		if capture, err = output.Create(f.capture); err != nil {
			return nil, err
		}
		defer capture.Abort()
		f.options.Capture = capture
	}
	if result, err = lab.Run(ctx, f.options); err == nil && capture != nil {
		err = capture.Commit()
	}
	if err == nil && page != nil {
		if err = result.WriteHTML(page); err == nil {
			err = page.Commit()
		}
	}
	return result, err
}
