package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/lang"
)

// buildTarget is something that build can write.
type buildTarget struct {
	name string
	// flags are those that mean something for this target and not for all.
	flags []string
	// accepts returns why the target can't take a discipline, or nil.
	accepts func(d *lang.Discipline) error
	files   func(f *buildFlags, cmd *cobra.Command, d *lang.Discipline) (map[string][]byte, error)
}

func acceptsAll(*lang.Discipline) error { return nil }

func buildTargets() []buildTarget {
	return []buildTarget{
		{"verilog", append([]string{"optimize", "clock", "core", "dscp"}, shapeFlagNames...), acceptsAll, (*buildFlags).verilogFiles},
		{"bmv2", []string{"library", "cpu-port", "links", "frames", "max-frame"}, acceptsAll, (*buildFlags).bmv2Files},
		tofinoTarget(tofino.Tofino1),
		tofinoTarget(tofino.Tofino2),
		{"c", nil, acceptsAll, (*buildFlags).cFiles},
		{"ns3", nil, acceptsAll, (*buildFlags).ns3Files},
	}
}

func buildTargetNames() (names []string) {
	for _, t := range buildTargets() {
		names = append(names, t.name)
	}
	return names
}

// reachedTargets names the build targets that accept a discipline.
func reachedTargets(d *lang.Discipline) (names []string) {
	for _, t := range buildTargets() {
		if t.accepts(d) == nil {
			names = append(names, t.name)
		}
	}
	return names
}

type buildFlags struct {
	settingFlags
	portFlags
	bmv2              bmv2.Options
	wiring            wiringFlags
	target, out, emit string
	core              bool
	changes           []string
	discipline        string
}

func buildCommand() *cobra.Command {
	var f buildFlags
	cmd := &cobra.Command{
		Use:     "build DISCIPLINE --target TARGET -o DIR",
		Short:   "Write a discipline as Verilog, P4, C or an ns-3 QueueDisc, with all that goes with it",
		Example: "  qdc build dsf --target verilog --set rate=10Gbit/s --set targets=10us,20us,40us,50us -o dsf\n  qdc build dsf --emit ir",
		Args:    wantArgs(1, 1),
		RunE:    f.run,
	}
	f.settingFlags.register(cmd)
	f.portFlags.register(cmd)
	f.wiring.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.target, "target", "", "one of "+strings.Join(buildTargetNames(), ", "))
	flags.StringVarP(&f.out, "output", "o", "", "the `DIR` to write, or with --emit a file")
	flags.StringVar(&f.emit, "emit", "", "print a stage instead: ir, steps, the Verilog port's registers, or the parameters as c-params or words")
	flags.StringArrayVar(&f.changes, "change", nil, "with --emit c-params or words, change a parameter as at run time, as `NAME=VALUE`; may repeat")
	flags.BoolVar(&f.core, "core", false, "write the Verilog core without the port around it")
	storeFlags(cmd, &f.bmv2)
	flags.BoolVar(&f.bmv2.Library, "library", false, "for bmv2: write parts to include in a v1model program of your own")
	flags.IntVar(&f.bmv2.CPUPort, "cpu-port", 0, "for a bmv2 library: the `PORT` that the switch has as its --cpu-port (default 255)")
	complete(cmd, "target", oneOf(buildTargetNames()...))
	complete(cmd, "emit", oneOf("ir", "steps", "registers", "c-params", "words"))
	return cmd
}

func (f *buildFlags) run(cmd *cobra.Command, args []string) error {
	f.discipline = args[0]
	d, err := f.load(f.discipline)
	if err != nil {
		return err
	}
	target, err := f.chosenTarget(cmd)
	if err != nil {
		return err
	} else if len(f.changes) > 0 && !f.emitsParameters() {
		return errors.New("--change is for --emit c-params or words; --set gives the parameters of a build")
	} else if f.emit != "" {
		return f.printStage(cmd, d)
	} else if f.out == "" {
		return errors.New("build needs -o DIR")
	}
	files, err := target.files(f, cmd, d)
	if err == nil {
		err = output.WriteDir(f.out, files)
	}
	if err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(files))
	return report(cmd, map[string]any{"discipline": d.Program.Name, "target": target.name, "folder": f.out, "files": names}, func(w io.Writer) error {
		_, err := fmt.Fprintf(w, "wrote %d files for %s to %s\n", len(names), target.name, f.out)
		return err
	})
}

// chosenTarget returns the target, and refuses the flags of others.
func (f *buildFlags) chosenTarget(cmd *cobra.Command) (buildTarget, error) {
	all, names := buildTargets(), buildTargetNames()
	i := slices.Index(names, f.target)
	switch {
	case f.target == "" && f.emit != "":
		return buildTarget{}, nil
	case f.target == "":
		return buildTarget{}, fmt.Errorf("build needs --target, one of %s", strings.Join(names, ", "))
	case i < 0:
		return buildTarget{}, fmt.Errorf("unknown target %q%s; want one of %s", f.target, spell.Hint(f.target, names), strings.Join(names, ", "))
	}
	for _, other := range all {
		for _, flag := range other.flags {
			if cmd.Flags().Changed(flag) && !slices.Contains(all[i].flags, flag) {
				return buildTarget{}, fmt.Errorf("--%s is for --target %s, not %s", flag, other.name, f.target)
			}
		}
	}
	return all[i], nil
}

func (f *buildFlags) printStage(cmd *cobra.Command, d *lang.Discipline) error {
	text, err := f.stage(d)
	if err != nil {
		return err
	}
	if f.out != "" {
		if err := checkOutputs(inputsOf(d, nil), f.out); err != nil {
			return err
		}
		return output.WriteFile(f.out, []byte(text))
	}
	if f.emit == "registers" {
		_, err := io.WriteString(cmd.OutOrStdout(), text)
		return err
	}
	return report(cmd, map[string]string{f.emit: text}, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

func (f *buildFlags) bmv2Files(_ *cobra.Command, d *lang.Discipline) (map[string][]byte, error) {
	program, err := bmv2.Emit(d.Program, f.bmv2)
	if err != nil {
		return nil, err
	}
	return program.Files(), nil
}
