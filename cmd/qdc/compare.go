package main

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/compare"
	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/internal/base/output"
)

// entryFlags are the flags of the commands that take a trace and then several disciplines.
type entryFlags struct {
	settingFlags
	traceFlags
}

func (f *entryFlags) register(cmd *cobra.Command) {
	f.settingFlags.register(cmd)
	f.traceFlags.register(cmd)
	cmd.ValidArgsFunction = func(cmd *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
		if len(args) == 0 {
			return nil, cobra.ShellCompDirectiveDefault
		}
		return completeDiscipline(cmd, nil, prefix)
	}
}

// entries compiles the disciplines among args, and checks that an output, named by a
// flag, is none of the inputs.
func (f *entryFlags) entries(cmd *cobra.Command, args []string, flag, out string) ([]compare.Entry, error) {
	settings, err := f.settings()
	if err != nil {
		return nil, err
	}
	entries, err := compare.Load(args[1:], settings)
	if err != nil {
		return nil, err
	}
	for _, e := range entries {
		if err := checkOutputs(inputsOf(e.Discipline, args[:1]), out); err != nil {
			return nil, err
		}
	}
	return entries, yieldStdout(cmd, flag, out)
}

type compareFlags struct {
	entryFlags
	control  controlFlags
	out      string
	interval time.Duration
}

func compareCommand() *cobra.Command {
	var f compareFlags
	cmd := &cobra.Command{
		Use:   "compare TRACE DISCIPLINE...",
		Short: "Show disciplines side by side on one trace, as a table and an HTML page",
		Long: `Show disciplines side by side on one trace, as a table and an HTML page.

A --set applies to each discipline that has the parameter. To set one for a single
discipline, write it after the name: ddf:conserving=true.`,
		Example: "  qdc compare capture.pcap fifo dsf ddf --set rate=10Mbit/s -o report.html",
		Args:    wantArgs(2, many),
		RunE:    f.run,
	}
	f.register(cmd)
	f.control.register(cmd)
	f.registerByFlow(cmd)
	cmd.Flags().StringVarP(&f.out, "output", "o", "", "write the page to this HTML `FILE`")
	cmd.Flags().DurationVar(&f.interval, "interval", compare.DefaultInterval, "the interval over which rates are measured for their variation")
	return cmd
}

// addLoops gives each entry that has a control loop its own, under --control.
func (f *compareFlags) addLoops(entries []compare.Entry) (err error) {
	found := false
	for i, e := range entries {
		if control.Has(e.Discipline) || !found && i == len(entries)-1 {
			found = true
			if entries[i].Control, err = f.control.loop(e.Discipline); err != nil {
				break
			}
		}
	}
	return err
}

func (f *compareFlags) run(cmd *cobra.Command, args []string) error {
	if f.interval <= 0 {
		return fmt.Errorf("got --interval %v, want one above zero", f.interval)
	}
	entries, err := f.entries(cmd, args, "-o", f.out)
	if err == nil {
		err = f.addLoops(entries)
	}
	if err != nil {
		return err
	}
	var page *output.File
	if f.out != "" {
		if page, err = output.Create(f.out); err != nil {
			return err
		}
		defer page.Abort()
	}
	file, err := f.open(cmd, args[0], compare.TraceOptions(entries))
	if err != nil {
		return err
	}
	defer file.Close()
	stop := showProgress("compare", file.Progress)
	result, err := compare.Run(cmd.Context(), file, entries, compare.Options{Trace: file.Name(), Interval: f.interval, ByFlow: f.byFlow})
	if stop(); err == nil && page != nil {
		if err = result.WriteHTML(page); err == nil {
			err = page.Commit()
		}
	}
	if err != nil {
		return err
	}
	return failIf(result.Failed(), report(cmd, result, func(w io.Writer) error {
		err := result.WriteTable(w)
		for i, outcome := range result.Disciplines {
			for _, broken := range outcome.Broken {
				fmt.Fprint(w, advice("", f.explainer(entries[i], args[0]).promise(broken)))
			}
		}
		return err
	}))
}

func (f *compareFlags) explainer(e compare.Entry, trace string) *explainer {
	flags := f.readingArgs()
	for _, setting := range e.Discipline.Settings() {
		flags = append(flags, "--set", setting.String())
	}
	if e.Control != nil {
		flags = append(flags, f.control.args()...)
	}
	// A label is a built-in's name or a path, and then perhaps some settings.
	prog := e.Discipline.Program
	if name, _, _ := strings.Cut(e.Label, ":"); name == prog.Name {
		return newExplainer(name, flags, trace)
	}
	return newExplainer(prog.Pos.File, flags, trace)
}
