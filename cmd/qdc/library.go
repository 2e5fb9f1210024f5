package main

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// description is what list and check say of a discipline.
type description struct {
	Name    string       `json:"name"`
	Summary string       `json:"summary"`
	Classes int          `json:"classes"`
	Params  []lang.Param `json:"parameters"`
	Reasons []string     `json:"drop_reasons"`
	Targets []string     `json:"targets"`
}

func describe(d *lang.Discipline) description {
	p := d.Program
	summary, _, _ := strings.Cut(strings.ReplaceAll(p.Doc, "\n", " ")+" ", ". ")
	return description{p.Name, strings.TrimSpace(summary), p.Classes, d.Params, p.Outcomes[ir.OutcomeSent+1:], reachedTargets(d)}
}

func listCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "list",
		Short: "List the built-in disciplines, their parameters and their targets",
		Args:  wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			var all []description
			for _, name := range disciplines.Names() {
				d, err := disciplines.Load(name, nil)
				if err != nil {
					return err
				}
				all = append(all, describe(d))
			}
			return report(cmd, map[string]any{"disciplines": all}, func(w io.Writer) error { return printList(w, all) })
		},
	}
}

func printList(out io.Writer, all []description) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	params := func(list []lang.Param, builtin bool) {
		for _, p := range list {
			if p.Builtin == builtin {
				value := p.Value
				if builtin && p.Name == "depth" {
					value = "(its own)"
				}
				fmt.Fprintf(w, "    %s=%s\t%s\n", p.Name, value, strings.ReplaceAll(p.Doc, "\n", " "))
			}
		}
	}
	for _, d := range all {
		fmt.Fprintf(w, "%s: %s.\n    builds for: %s\n", d.Name, d.Summary, strings.Join(d.Targets, ", "))
		params(d.Params, false)
		fmt.Fprintln(w)
	}
	fmt.Fprintln(w, "Every discipline also has:")
	params(all[0].Params, true)
	return w.Flush()
}

func showCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "show NAME",
		Short:             "Print the source of a built-in discipline or part",
		Args:              wantArgs(1, 1),
		ValidArgsFunction: completeDiscipline,
		RunE: func(cmd *cobra.Command, args []string) error {
			src, _, err := disciplines.Source(args[0])
			if part, ok := disciplines.Part(args[0]); ok && err != nil {
				src, err = part, nil
			}
			if err != nil {
				return err
			}
			return report(cmd, map[string]string{"file": src.Name, "source": string(src.Text)}, func(w io.Writer) error {
				_, err := w.Write(src.Text)
				return err
			})
		},
	}
}
