package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/check/prove"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

type proveFlags struct {
	settingFlags
	level   optimizationFlag
	options prove.Options
	save    string
	// subject is the value of --level.
	subject, sameAs string
}

// proveReport is what prove prints.
type proveReport struct {
	Discipline string            `json:"discipline"`
	Instance   string            `json:"instance"`
	Settings   []string          `json:"settings"`
	Properties []*prove.Property `json:"properties"`
	// Commands holds, for each property that failed, the command that runs its counterexample.
	Commands map[string]string `json:"counterexamples,omitempty"`
}

func proveCommand() *cobra.Command {
	var f proveFlags
	cmd := &cobra.Command{
		Use:     "prove DISCIPLINE",
		Short:   "Prove a discipline's promises, or check a small instance of its Verilog core",
		Example: "  qdc prove dsf\n  qdc prove mine.qd --set depth=2 --time 20m\n  qdc prove dsf --level source\n  qdc prove dsf --level verilog\n  qdc prove mine.qd --same-as fifo",
		Args:    wantArgs(1, 1),
		RunE:    f.run,
	}
	f.register(cmd)
	f.level.register(cmd)
	cmd.Flags().DurationVar(&f.options.Time, "time", prove.DefaultTime, "about how long the solvers may take")
	cmd.Flags().IntVar(&f.options.Cycles, "cycles", prove.DefaultCycles, "how far to search where there is no unbounded proof")
	cmd.Flags().StringSliceVar(&f.options.Only, "only", nil, "try only the properties of these `NAMES`")
	cmd.Flags().StringVar(&f.save, "save", "", "the `DIR` for counterexamples (default NAME-counterexample)")
	cmd.Flags().StringVar(&f.subject, "level", "core", "what to prove: the promises of a small core (core), those of the source at its real sizes (source), or that the core does what the source says (verilog)")
	cmd.Flags().StringVar(&f.sameAs, "same-as", "", "prove that the source decides as this `DISCIPLINE` does")
	complete(cmd, "level", oneOf("core", "source", "verilog"))
	return cmd
}

func (f *proveFlags) run(cmd *cobra.Command, args []string) error {
	if f.options.Time <= 0 || f.options.Cycles < 1 {
		return fmt.Errorf("got --time %v and --cycles %d, want both above zero", f.options.Time, f.options.Cycles)
	}
	switch {
	case f.subject == "source", f.sameAs != "" && !cmd.Flags().Changed("level"):
		return f.proveSource(cmd, args[0])
	case f.subject != "core" && f.subject != "verilog":
		return fmt.Errorf("got --level %q, want core, source or verilog", f.subject)
	case f.sameAs != "":
		return errors.New("--same-as compares sources; leave out --level")
	case f.subject == "verilog":
		return f.proveVerilog(cmd, args[0])
	}
	d, err := f.loadWith(args[0], prove.Small)
	if err != nil {
		return err
	}
	r := &proveReport{Discipline: d.Program.Name, Instance: prove.Instance(d), Commands: map[string]string{}}
	for _, s := range d.Settings() {
		r.Settings = append(r.Settings, s.String())
	}
	f.options.Build = f.level.coreOptions()
	stop := showProgress("proving", func() (int64, int64) { return 0, 0 })
	r.Properties, err = prove.Prove(cmd.Context(), d, f.options)
	if stop(); err != nil {
		return err
	}
	if err := f.saveCounterexamples(r, d, args[0]); err != nil {
		warner(cmd)("the counterexamples were not saved: " + err.Error())
		clear(r.Commands)
	}
	has := func(status prove.Status) bool {
		return slices.ContainsFunc(r.Properties, func(p *prove.Property) bool { return p.Status == status })
	}
	if err = report(cmd, r, r.write); err == nil && !has(prove.Failed) && has(prove.Unknown) {
		return &tool.Error{Tool: "yosys-abc", Problem: "a search stopped too early to say anything; give it more --time or --cycles"}
	}
	return failIf(has(prove.Failed), err)
}

func (f *proveFlags) saveCounterexamples(r *proveReport, d *lang.Discipline, discipline string) error {
	dir, files := cmp.Or(f.save, d.Program.Name+"-counterexample"), map[string][]byte{}
	for _, p := range r.Properties {
		if p.Status != prove.Failed {
			continue
		}
		var csv bytes.Buffer
		if err := trace.Copy(trace.NewCSVWriterFor(&csv, d.Program.Fields), trace.FromSlice(p.Trace)); err != nil {
			return err
		}
		files[p.Name+".csv"], files[p.Name+".vcd"] = csv.Bytes(), p.Waveform
		command := slices.Concat([]string{"qdc", "verify", discipline, filepath.Join(dir, p.Name+".csv"), "--target", "verilator"}, (&settingFlags{r.Settings}).args(), f.level.args())
		r.Commands[p.Name] = shell.Join(command...)
	}
	if len(files) == 0 {
		return nil
	}
	return output.WriteDir(dir, files)
}

func (r *proveReport) write(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "%s with %s\nsettings: %s\n", r.Discipline, r.Instance, shell.Join(r.Settings...))
	for _, p := range r.Properties {
		fmt.Fprintf(w, "  %s\t%s\t%s\n", p.Name, p.Verdict(), p.Claim)
	}
	for _, p := range r.Properties {
		if command := r.Commands[p.Name]; command != "" {
			fmt.Fprintf(w, "\n%s: a counterexample of %d packets, with its waveform beside it:\n  %s\n", p.Name, len(p.Trace), command)
		}
	}
	return w.Flush()
}
