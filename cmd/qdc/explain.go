package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/editor/explain"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

type explainFlags struct {
	jobFlags
	packet int64
	at     time.Duration
}

func explainCommand() *cobra.Command {
	var f explainFlags
	cmd := &cobra.Command{
		Use:   "explain DISCIPLINE TRACE [--packet ID]",
		Short: "Show why a packet met its fate: the lines that ran, their values, and the queues",
		Long: `Show why a packet met its fate in the golden model: the lines that ran, the values that decided,
and the queues at that moment. With neither --packet nor --at, it explains the first broken
promise or fault. Give it the same settings as the run in question.`,
		Example: "  qdc explain dsf capture.pcap --packet 4000\n  qdc explain mine.qd flood.csv",
		Args:    wantArgs(2, 2),
		RunE:    f.run,
	}
	f.registerForModel(cmd)
	cmd.Flags().Int64Var(&f.packet, "packet", 0, "the packet's `ID`: its place in the trace, from 0")
	cmd.Flags().DurationVar(&f.at, "at", 0, "explain all that runs at this `TIME`, such as 1500ns or 2.5ms")
	cmd.MarkFlagsMutuallyExclusive("packet", "at")
	return cmd
}

func (f *explainFlags) run(cmd *cobra.Command, args []string) error {
	var question explain.Question
	if cmd.Flags().Changed("packet") {
		question.Packet = &f.packet
	} else if cmd.Flags().Changed("at") {
		question.Nanos = new(f.at.Nanoseconds())
	}
	if f.packet < 0 {
		return fmt.Errorf("got --packet %d, want 0 or more", f.packet)
	}
	settings, err := f.settings()
	if err != nil {
		return err
	}
	src, imports, err := disciplines.Source(args[0])
	if err != nil {
		return err
	}
	d, facts, err := lang.Analyze(src, imports, settings)
	if err != nil {
		return err
	}
	var answer *explain.Answer
	_, err = f.onTrace(cmd, d, args[1], func(job verify.Job) (_ *verify.Result, err error) {
		answer, err = explain.Explain(cmd.Context(), job, facts, question)
		return &verify.Result{}, err
	})
	if err != nil {
		return err
	}
	return report(cmd, answer, answer.Write)
}
