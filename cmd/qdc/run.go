package main

import (
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

type runFlags struct {
	jobFlags
	target, log string
}

func runCommand() *cobra.Command {
	var f runFlags
	cmd := &cobra.Command{
		Use:     "run DISCIPLINE TRACE",
		Short:   "Run a trace through one target, and print a summary per class",
		Example: "  qdc run dsf capture.pcap --set rate=10Mbit/s --log decisions.csv",
		Args:    wantArgs(2, 2),
		RunE:    f.run,
	}
	f.register(cmd)
	cmd.Flags().StringVar(&f.target, "target", "model", "what runs the trace: "+strings.Join(verify.TargetNames(), ", "))
	cmd.Flags().StringVar(&f.log, "log", "", "write each packet's fate to this CSV `FILE`; with -, to standard output in place of the summary")
	complete(cmd, "target", oneOf(verify.TargetNames()...))
	return cmd
}

func (f *runFlags) run(cmd *cobra.Command, args []string) error {
	d, err := f.load(args[0])
	if err != nil {
		return err
	}
	targets, err := f.targets(f.target)
	if err != nil {
		return err
	}
	if err := checkOutputs(inputsOf(d, args[1:]), f.log, f.options.Waveform); err != nil {
		return err
	}
	if err := yieldStdout(cmd, "--log", f.log); err != nil {
		return err
	}
	result, err := f.onTrace(cmd, d, args[1], func(job verify.Job) (result *verify.Result, err error) {
		err = withLog(f.log, func(log func(trace.Record) error) error {
			job.Log = log
			result, err = verify.Run(cmd.Context(), job, targets[0])
			return err
		})
		return result, err
	})
	if err != nil {
		return err
	}
	err = report(cmd, struct {
		Discipline string `json:"discipline"`
		Target     string `json:"target"`
		*verify.Result
	}{d.Program.Name, f.target, result}, func(w io.Writer) error { return printResult(w, result) })
	return failIf(result.Failed(), err)
}

// withLog calls run with a writer of the log at path, which is kept if run succeeds.
func withLog(path string, run func(log func(trace.Record) error) error) error {
	if path == "" {
		return run(nil)
	}
	file, err := output.Create(path)
	if err != nil {
		return err
	}
	defer file.Abort()
	log := trace.NewLogWriter(file)
	if err := run(log.Write); err != nil {
		return err
	}
	if err := log.Flush(); err != nil {
		return err
	}
	return file.Commit()
}
