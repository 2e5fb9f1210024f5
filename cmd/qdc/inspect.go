package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/check/synth"
	"github.com/qdc/qdc/internal/editor/inspect"
	"github.com/qdc/qdc/lang"
)

type inspectFlags struct {
	settingFlags
	portFlags
	out         string
	core, synth bool
}

func inspectCommand() *cobra.Command {
	var f inspectFlags
	cmd := &cobra.Command{
		Use:   "inspect DISCIPLINE -o FILE.html",
		Short: "Write a page that sets the source beside its schedule, Verilog, P4 and C",
		Long: `Write one offline page that sets the source beside its block diagram, the cycles of its paths,
its schedule, Verilog, P4 and C. Choosing a line lights what comes from it.`,
		Example: "  qdc inspect dsf -o dsf.html\n  qdc inspect mine.qd --synth -o mine.html",
		Args:    wantArgs(1, 1),
		RunE:    f.run,
	}
	f.settingFlags.register(cmd)
	f.portFlags.register(cmd)
	cmd.Flags().StringVarP(&f.out, "output", "o", "", "write the page to this HTML `FILE`")
	cmd.Flags().BoolVar(&f.core, "core", false, "show the Verilog core as it is without the port")
	cmd.Flags().BoolVar(&f.synth, "synth", false, "show the core that synth measures, with its area and critical path")
	return cmd
}

func (f *inspectFlags) run(cmd *cobra.Command, args []string) error {
	if f.out == "" {
		return errors.New("inspect needs -o FILE.html")
	}
	if err := yieldStdout(cmd, "-o", f.out); err != nil {
		return err
	}
	subject, err := f.subject(cmd, args[0])
	if err != nil {
		return err
	}
	if err := checkOutputs(inputsOf(subject.Discipline, nil), f.out); err != nil {
		return err
	}
	if core := subject.Core; f.synth {
		stop := showProgress("placing and routing", func() (int64, int64) { return 0, 0 })
		design := synth.Design{Top: core.Name, Ports: core.Ports(), Files: core.Files(), Origin: core.Origin}
		subject.Placement, err = synth.Place(cmd.Context(), design, synth.Options{Seeds: 1, ClockMHz: f.clock})
		if stop(); err != nil {
			return err
		}
	}
	var page bytes.Buffer
	if err := subject.Write(&page); err != nil {
		return err
	}
	if err := output.WriteFile(f.out, page.Bytes()); err != nil {
		return err
	}
	return report(cmd, map[string]string{"discipline": subject.Discipline.Program.Name, "file": f.out}, func(w io.Writer) error {
		_, err := fmt.Fprintln(w, "wrote", f.out)
		return err
	})
}

func (f *inspectFlags) subject(cmd *cobra.Command, name string) (s inspect.Subject, err error) {
	if s.Source, s.Imports, err = disciplines.Source(name); err != nil {
		return s, err
	}
	settings, err := f.settings()
	if err != nil {
		return s, err
	}
	compile := func(settings []lang.Setting) (*lang.Discipline, error) {
		return lang.Compile(s.Source, s.Imports, settings)
	}
	if f.synth {
		s.Discipline, err = synth.Sized(compile, settings)
	} else {
		s.Discipline, err = compile(settings)
	}
	if err != nil {
		return s, err
	}
	opts, err := f.portOptions(s.Discipline)
	switch {
	case err != nil:
	case !f.core && !f.synth:
		var port *verilog.Port
		if port, err = verilog.EmitPort(s.Discipline.Program, opts); err == nil {
			s.Core, s.Verilog = port.Core, port.Files()
		}
	case changedPort(cmd) != "":
		err = errors.New("--core and --synth leave out the port, so its flags don't apply")
	default:
		if s.Core, err = verilog.EmitCore(s.Discipline.Program, opts.Options); err == nil {
			s.Verilog = s.Core.Files()
		}
	}
	return s, err
}
