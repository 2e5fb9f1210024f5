package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/ir"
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
	f.registerByFlow(cmd)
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
	var flows *trace.FlowReport
	result, err := f.onTrace(cmd, d, args[1], func(job verify.Job) (result *verify.Result, err error) {
		err = withLog(f.log, d.Program.Fields, func(log func(trace.Record) error) error {
			if job.Log = log; f.byFlow || trace.HasFlow(d.Program.Fields) {
				var byFlow trace.Flows
				defer func() { flows = byFlow.Report() }()
				job.Log = func(r trace.Record) error {
					if byFlow.Add(r); log == nil {
						return nil
					}
					return log(r)
				}
			}
			result, err = verify.Run(cmd.Context(), job, targets[0])
			return err
		})
		return result, err
	})
	why := f.explainer(args[0], args[1])
	if errors.As(err, new(*goldenmodel.Fault)) {
		return fmt.Errorf("%w\n%s", err, strings.TrimSpace(advice("", why.command())))
	} else if err != nil {
		return err
	}
	err = report(cmd, struct {
		Discipline string `json:"discipline"`
		Target     string `json:"target"`
		*verify.Result
		Flows   *trace.FlowReport `json:"flows,omitempty"`
		Explain string            `json:"explain,omitempty"`
	}{d.Program.Name, f.target, result, flows, why.failure(result)}, func(w io.Writer) error {
		if err := printResult(w, result, why); err != nil || flows == nil {
			return err
		}
		fmt.Fprintln(w)
		return flows.WriteTable(w)
	})
	return failIf(result.Failed(), err)
}

// withLog calls run with a writer of the log at path, which is kept if run succeeds.
func withLog(path string, inputs []ir.PacketInput, run func(log func(trace.Record) error) error) error {
	if path == "" {
		return run(nil)
	}
	file, err := output.Create(path)
	if err != nil {
		return err
	}
	defer file.Abort()
	log := trace.NewLogWriterFor(file, inputs)
	if err := run(log.Write); err != nil {
		return err
	}
	if err := log.Flush(); err != nil {
		return err
	}
	return file.Commit()
}
