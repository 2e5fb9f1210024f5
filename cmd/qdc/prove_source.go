package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/check/induction"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// sourceReport is what prove prints of a proof by induction.
type sourceReport struct {
	Discipline string `json:"discipline"`
	SameAs     string `json:"same_as,omitempty"`
	*induction.Result
	// Commands holds, for each broken property, the commands that run its trace.
	Commands map[string][]string `json:"counterexamples,omitempty"`

	// beside names what the source is compared with, if anything.
	beside string
}

// subject is a discipline of a proof, and the arguments that name it on a command line.
type subject struct {
	*lang.Discipline
	name string
	set  []string
}

// subjects loads the discipline, and the one of --same-as. Each takes those settings that it has a parameter for.
func (f *proveFlags) subjects(name string) (all []subject, err error) {
	settings, err := f.settings()
	if err != nil {
		return nil, err
	}
	names := []string{name}
	if f.sameAs != "" {
		names = append(names, f.sameAs)
	}
	params := make([][]string, len(names))
	for i, name := range names {
		src, imports, err := disciplines.Source(name)
		if err == nil {
			params[i], err = lang.ParamNames(src, imports)
		}
		if err != nil {
			return nil, err
		}
	}
	for i, name := range names {
		own := slices.DeleteFunc(slices.Clone(settings), func(s lang.Setting) bool {
			return !slices.Contains(params[i], s.Name) && slices.Contains(slices.Concat(params...), s.Name)
		})
		s := subject{name: name}
		for _, setting := range own {
			s.set = append(s.set, "--set", setting.String())
		}
		if s.Discipline, err = disciplines.Load(name, own); err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	return all, nil
}

func (f *proveFlags) proveSource(cmd *cobra.Command, name string) error {
	if cmd.Flags().Changed("cycles") || cmd.Flags().Changed("optimize") {
		return errors.New("--cycles and --optimize are about the Verilog core, and a proof of the source has none")
	}
	subjects, err := f.subjects(name)
	if err != nil {
		return err
	}
	d, opts := subjects[0].Discipline, induction.Options{Time: f.options.Time, Only: f.options.Only}
	r := &sourceReport{Discipline: d.Program.Name}
	stop := showProgress("proving", func() (int64, int64) { return 0, 0 })
	if len(subjects) == 1 {
		r.Result, err = induction.Prove(cmd.Context(), d, opts)
	} else {
		r.SameAs = subjects[1].Program.Name
		r.beside = r.SameAs
		r.Result, err = induction.SameAs(cmd.Context(), d, subjects[1].Discipline, opts)
	}
	if stop(); err != nil {
		return err
	}
	if err := r.saveTraces(cmp.Or(f.save, d.Program.Name+"-counterexample"), subjects); err != nil {
		warner(cmd)("the counterexamples were not saved: " + err.Error())
		r.Commands = nil
	}
	return r.conclude(cmd)
}

func (f *proveFlags) proveVerilog(cmd *cobra.Command, name string) error {
	if cmd.Flags().Changed("cycles") || cmd.Flags().Changed("save") {
		return errors.New("--level verilog has no bound and finds no trace, so leave out --cycles and --save")
	}
	d, err := f.load(name)
	if err != nil {
		return err
	}
	r := &sourceReport{Discipline: d.Program.Name, beside: "its Verilog core"}
	stop := showProgress("proving", func() (int64, int64) { return 0, 0 })
	r.Result, err = induction.ProveCore(cmd.Context(), d, induction.CoreOptions{Build: f.level.coreOptions(), Time: f.options.Time, Only: f.options.Only})
	if stop(); err != nil {
		return err
	}
	return r.conclude(cmd)
}

// conclude prints the report, and returns the error that gives its exit status.
func (r *sourceReport) conclude(cmd *cobra.Command) (err error) {
	if err = report(cmd, r, r.write); err == nil && !r.Has(induction.Broken) && r.Has(induction.Open) {
		return &tool.Error{Tool: "z3", Problem: "what is open was neither proved nor broken"}
	}
	return failIf(r.Has(induction.Broken), err)
}

func (r *sourceReport) saveTraces(dir string, subjects []subject) error {
	files := map[string][]byte{}
	r.Commands = map[string][]string{}
	if strings.HasPrefix(dir, "-") {
		dir = "./" + dir
	}
	for _, p := range r.Properties {
		if p.Status != induction.Broken {
			continue
		}
		var csv bytes.Buffer
		if err := trace.Copy(trace.NewCSVWriterFor(&csv, r.Inputs), trace.FromSlice(p.Trace)); err != nil {
			return err
		}
		files[p.Name+".csv"] = csv.Bytes()
		for _, s := range subjects {
			path := strings.TrimSuffix(dir, string(filepath.Separator)) + string(filepath.Separator) + p.Name + ".csv"
			r.Commands[p.Name] = append(r.Commands[p.Name], shell.Join(append([]string{"qdc", "run", s.name, path}, s.set...)...))
		}
	}
	if len(files) == 0 {
		return nil
	}
	return output.WriteDir(dir, files)
}

func (r *sourceReport) write(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	title := r.Discipline
	if r.beside != "" {
		title += " beside " + r.beside
	}
	fmt.Fprintf(w, "%s, for all traffic, while the parameters stay as they are\n", title)
	for _, p := range r.Properties {
		verdict := strings.ToUpper(string(p.Status))
		if p.Status == induction.Proved {
			verdict = "proved, unbounded"
		}
		fmt.Fprintf(w, "  %s\t%s\t%s\n", p.Name, verdict, strings.Join(strings.Fields(p.Claim), " "))
	}
	for _, p := range r.Properties {
		switch p.Status {
		case induction.Broken:
			fmt.Fprintf(w, "\n%s is broken by %d packets: %s\n", p.Name, len(p.Trace), p.Failure)
		case induction.Open:
			fmt.Fprintf(w, "\n%s is open: %s\n", p.Name, p.Advice)
		}
		if p.Events > 0 {
			fmt.Fprintf(w, "  no run of up to %d arrivals and serves, with short loops, breaks it\n", p.Events)
		}
		for _, command := range r.Commands[p.Name] {
			fmt.Fprintf(w, "  %s\n", command)
		}
	}
	return w.Flush()
}
