package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
)

// many stands for no upper limit in wantArgs.
const many = -1

// wantArgs checks the number of arguments, and shows the usage line if it is wrong.
func wantArgs(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most != many && len(args) > most {
			return fmt.Errorf("got %d arguments; usage: %s", len(args), cmd.UseLine())
		}
		return nil
	}
}

// settingFlags is the --set flag.
type settingFlags struct{ texts []string }

// register adds --set to a command whose first argument is a discipline, with completion for both.
func (f *settingFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.texts, "set", nil, "set a parameter, as `NAME=VALUE`; may repeat; a list is comma-separated")
	cmd.ValidArgsFunction = completeDiscipline
	complete(cmd, "set", completeSetting)
}

func (f *settingFlags) settings() ([]lang.Setting, error) { return lang.ParseSettings(f.texts...) }

// args returns the flags as they were given.
func (f *settingFlags) args() []string { return repeated("--set", f.texts) }

func repeated(flag string, values []string) (args []string) {
	for _, value := range values {
		args = append(args, flag, value)
	}
	return args
}

// load compiles a built-in discipline or a file, with the settings.
func (f *settingFlags) load(nameOrPath string) (*lang.Discipline, error) {
	settings, err := f.settings()
	if err != nil {
		return nil, err
	}
	return disciplines.Load(nameOrPath, settings)
}

// compiler compiles one discipline with any settings.
type compiler = func([]lang.Setting) (*lang.Discipline, error)

// loadWith is load for a command that adds settings of its own to the user's.
func (f *settingFlags) loadWith(nameOrPath string, adjust func(compiler, []lang.Setting) (*lang.Discipline, error)) (*lang.Discipline, error) {
	settings, err := f.settings()
	if err != nil {
		return nil, err
	}
	src, imports, err := disciplines.Source(nameOrPath)
	if err != nil {
		return nil, err
	}
	return adjust(func(settings []lang.Setting) (*lang.Discipline, error) { return lang.Compile(src, imports, settings) }, settings)
}

func complete(cmd *cobra.Command, flag string, f cobra.CompletionFunc) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, f))
}

func oneOf(values ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)
}

// completeDiscipline offers the built-in names. The shell offers files if none fits.
func completeDiscipline(_ *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
	names := slices.DeleteFunc(disciplines.Names(), func(name string) bool {
		return len(args) > 0 || !strings.HasPrefix(name, prefix)
	})
	return names, cobra.ShellCompDirectiveDefault
}

// completeSetting offers the parameters of the disciplines among the arguments.
func completeSetting(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	var names []string
	seen := map[string]bool{}
	for _, arg := range args {
		d, err := disciplines.Load(arg, nil)
		if err != nil {
			continue // a trace
		}
		for _, p := range d.Params {
			if !seen[p.Name] {
				names, seen[p.Name] = append(names, cobra.CompletionWithDesc(p.Name+"=", firstLine(p.Doc))), true
			}
		}
	}
	return names, cobra.ShellCompDirectiveNoSpace | cobra.ShellCompDirectiveNoFileComp
}
