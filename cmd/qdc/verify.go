package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/junit"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/slurm"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/verify"
)

type verifyFlags struct {
	jobFlags
	shape                     shapeFlags
	cluster                   slurmFlags
	targetNames               []string
	seeds, shard, junit, save string
	packets                   int
	noShrink, coverage        bool
	// brief says that the report has a line for each seed.
	brief bool
}

func verifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify DISCIPLINE [TRACE…]",
		Short: "Run the model beside each target, and compare every decision",
		Long: `Run the golden model beside each target, and compare every decision. With no trace, it
generates traffic until coverage stops growing. A failure is cut down to a few packets and saved.`,
		Example: "  qdc verify dsf\n  qdc verify mine.qd capture.pcap --target verilator\n  qdc verify dsf --target port --width 256 --store axi\n  qdc verify mine.qd --seeds 1-100 --slurm 20 --junit results.xml",
		Args:    wantArgs(1, many),
		RunE:    f.run,
	}
	f.register(cmd)
	f.shape.register(cmd)
	f.cluster.register(cmd)
	flags := cmd.Flags()
	flags.StringSliceVar(&f.targetNames, "target", nil, "what to compare with the model; may repeat (default verilator and bmv2, or p4sim where there is no bmv2)")
	flags.StringVar(&f.seeds, "seeds", "1", "the seed of the generated traffic, or a `RANGE` like 1-100")
	flags.StringVar(&f.seeds, "seed", "1", "the same as --seeds")
	flags.IntVar(&f.packets, "packets", stress.DefaultPackets, fmt.Sprintf("the most packets to generate for each seed; with --target port, %d unless it is given", portPackets))
	flags.StringVar(&f.shard, "shard", "1/1", "check only part `I/N` of the seeds or traces, with I from 1")
	flags.StringVar(&f.junit, "junit", "", "write the results to this JUnit XML `FILE`")
	flags.StringVar(&f.save, "save", "", "the `DIR` for a shrunk failure (default NAME-failure)")
	flags.BoolVar(&f.noShrink, "no-shrink", false, "report a failure as it is, and save nothing")
	flags.BoolVar(&f.coverage, "coverage", false, "list how often each branch and outcome was reached")
	complete(cmd, "target", oneOf(append(verify.TargetNames()[1:], verify.PortTarget)...))
	return cmd
}

func (f *verifyFlags) session(cmd *cobra.Command, args []string) (*signoff.Session, error) {
	d, err := f.load(args[0])
	if err != nil {
		return nil, err
	}
	if len(f.targetNames) == 0 {
		f.targetNames = verify.DefaultTargets()
	}
	if err := f.shapePort(cmd); err != nil {
		return nil, err
	}
	s := &signoff.Session{Discipline: d, Control: func() (verify.Controller, error) { return f.control.loop(d) }}
	if s.Targets, err = f.targets(slices.Compact(f.targetNames)...); err != nil {
		return nil, err
	}
	if _, err := f.job(d); err != nil {
		return nil, err
	}
	switch changed := cmd.Flags().Changed; {
	case len(args) > 1 && (changed("seeds") || changed("seed") || changed("packets")):
		return nil, errors.New("--seeds and --packets are for generated traffic; leave them out, or the traces")
	case len(args) == 1 && (len(f.changes) > 0 || f.dscp != ""):
		return nil, errors.New("--set-at and --dscp need a trace")
	case f.options.Waveform != "" && len(args) != 2:
		return nil, errors.New("--wave needs exactly one trace; a failure's waveform is saved without it")
	case f.cluster.shards > 0 && (f.options.Waveform != "" || slices.ContainsFunc(args, isStream)):
		return nil, errors.New("with --slurm, the discipline and the traces must be ordinary files, and there is no --wave")
	case f.packets < 1:
		return nil, fmt.Errorf("got --packets %d, want 1 or more", f.packets)
	}
	if err := yieldStdout(cmd, "--junit", f.junit); err != nil {
		return nil, err
	}
	return s, checkOutputs(inputsOf(d, args[1:]), f.junit, f.options.Waveform)
}

// isStream reports whether an argument names standard input or a pipe, which only this process can read.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return path == "-" || err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

// portPackets is the default of --packets for the whole port, which spends cycles on every byte.
const portPackets = 20_000

// shapePort gives the target "port" its flags.
func (f *verifyFlags) shapePort(cmd *cobra.Command) error {
	if !slices.Contains(f.targetNames, verify.PortTarget) {
		if flag := changedShape(cmd); flag != "" {
			return fmt.Errorf("--%s needs --target port", flag)
		}
		return nil
	}
	if !cmd.Flags().Changed("packets") {
		f.packets = portPackets
	}
	opts, err := f.shape.options()
	f.options.Port = &opts
	return err
}

// pendingCheck runs one seed or one trace.
type pendingCheck = func() (*signoff.Check, error)

// plan lists the checks of this shard.
func (f *verifyFlags) plan(cmd *cobra.Command, s *signoff.Session, paths []string) (checks []pendingCheck, err error) {
	for _, path := range paths {
		checks = append(checks, func() (*signoff.Check, error) {
			c, err := f.checkTrace(cmd, s, path)
			if err == nil {
				c.Explain = f.explainer(cmd.Flags().Arg(0), path).check(c)
			}
			return c, err
		})
	}
	if len(paths) == 0 {
		seeds, err := signoff.ParseSeeds(f.seeds)
		if err != nil {
			return nil, err
		}
		for _, seed := range seeds {
			checks = append(checks, func() (*signoff.Check, error) {
				defer showProgress(fmt.Sprintf("seed %d", seed), s.Progress)()
				return s.Search(cmd.Context(), seed, f.packets)
			})
		}
	}
	shard, err := f.cluster.shard(cmd, f.shard, len(checks))
	if err != nil {
		return nil, err
	}
	part, err := signoff.Shard(checks, shard)
	f.brief = len(part) > 1 || f.cluster.shards > 1
	return part, err
}

func (f *verifyFlags) checkTrace(cmd *cobra.Command, s *signoff.Session, path string) (*signoff.Check, error) {
	job, err := f.job(s.Discipline)
	if err != nil {
		return nil, err
	}
	file, err := f.open(cmd, path, traceOptions(s.Discipline))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	defer showProgress(file.Name(), file.Progress)()
	return s.Trace(cmd.Context(), file, job.Changes)
}

func (f *verifyFlags) run(cmd *cobra.Command, args []string) error {
	s, err := f.session(cmd, args)
	if err != nil {
		return err
	}
	plan, err := f.plan(cmd, s, args[1:])
	if err != nil {
		return err
	}
	inputs, v := fingerprint(s.Discipline.Program, s.Discipline.Program.Sources), new(verified)
	if f.cluster.submits() {
		err = f.gather(cmd, s, plan, v, inputs)
	} else {
		err = f.checkAll(cmd, s, plan, v)
	}
	if f.cluster.isJob() && err == nil {
		return slurm.HandIn(f.cluster.resultDir, inputs, v)
	} else if f.cluster.isJob() {
		return err
	}
	var cases []junit.Case
	for _, c := range v.Checks {
		cases = append(cases, c.Case)
	}
	r := v.report(s)
	if err := writeJUnit(cmd, f.junit, r.Discipline, r.Discipline+"."+strings.Join(r.Targets, "+"), cases, err); err != nil {
		return err
	}
	return failIf(!r.Passed, report(cmd, r, func(w io.Writer) error { return r.write(w, len(args) == 1, f.coverage) }))
}

// checkAll runs the checks here. It shrinks the first that fails, unless it is one of Slurm's jobs.
func (f *verifyFlags) checkAll(cmd *cobra.Command, s *signoff.Session, plan []pendingCheck, v *verified) error {
	shrinks := !f.noShrink && !f.cluster.isJob()
	for _, check := range plan {
		c, err := check()
		if err != nil {
			return err
		}
		for _, warning := range c.Warnings {
			warner(cmd)(warning)
		}
		if c.Failed() && shrinks {
			f.shrink(cmd, s, c, cmd.Flags().Args())
			shrinks = false
		}
		rendered, err := render(c, cmd.Flags().NArg() == 1, f.brief)
		if v.Checks = append(v.Checks, rendered); err != nil {
			return err
		}
	}
	v.Coverage = s.Coverage()
	return cmd.Context().Err()
}

// gather has Slurm run the checks. The first that fails runs again here, to be shrunk.
func (f *verifyFlags) gather(cmd *cobra.Command, s *signoff.Session, plan []pendingCheck, v *verified, inputs string) error {
	// A node that lacks a default target must fail, and not choose another.
	var targets []string
	if !cmd.Flags().Changed("target") {
		targets = []string{"--target=" + strings.Join(f.targetNames, ",")}
	}
	array, err := f.cluster.array(cmd, inputs, targets...)
	if err != nil {
		return err
	}
	shards, err := slurm.Gather[verified](cmd.Context(), array)
	if err != nil {
		return err
	}
	var parts [][]checked
	v.Coverage = shards[0].Coverage
	for i, shard := range shards {
		if parts = append(parts, shard.Checks); i > 0 {
			v.Coverage.Add(shard.Coverage)
		}
	}
	v.Checks = unshard(parts)
	for _, c := range v.Checks {
		for _, warning := range c.Warnings {
			warner(cmd)(warning)
		}
	}
	if first := slices.IndexFunc(v.Checks, checked.failed); first >= 0 && !f.noShrink {
		c, err := plan[first]()
		if err != nil || !c.Failed() {
			warner(cmd)(fmt.Sprint("the failure was not shrunk: ", cmp.Or(err, errors.New("it doesn't come again on this machine"))))
			return cmd.Context().Err()
		}
		f.shrink(cmd, s, c, cmd.Flags().Args())
		v.Checks[first], err = render(c, cmd.Flags().NArg() == 1, f.brief)
		return cmp.Or(cmd.Context().Err(), err)
	}
	return nil
}

// shrink saves the first failure. If it can't, the failure is still reported.
func (f *verifyFlags) shrink(cmd *cobra.Command, s *signoff.Session, c *signoff.Check, args []string) {
	command := slices.Concat([]string{"qdc", "verify", args[0]}, f.args(), f.level.args(), f.control.args())
	if c.Mismatch == nil || c.Mismatch.Target == verify.PortTarget {
		command = append(command, f.shape.args()...)
	}
	dir := cmp.Or(f.save, s.Discipline.Program.Name+"-failure")
	stop := showProgress("shrinking", func() (int64, int64) { return 0, 0 })
	err := output.Distinct(dir+"/trace.csv", args[1:]...)
	if err == nil {
		err = s.Shrink(cmd.Context(), c, dir, command)
	}
	if stop(); err != nil {
		warner(cmd)("the failure was not saved: " + err.Error())
	} else if c.Shrunk == nil {
		warner(cmd)("the failure was not shrunk: the start of the trace doesn't repeat it")
	} else {
		why := newExplainer(args[0], slices.Concat(f.args(), f.control.args(), c.Shrunk.ChangeArgs), c.Shrunk.Trace)
		c.Explain = why.check(c.Shrunk.Check)
	}
}
