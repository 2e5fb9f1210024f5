package main

import (
	"cmp"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/cmd/qdc/internal/doctor"
)

func doctorCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "doctor",
		Short: "List the outside tools, their versions, and how to get those that are missing or too old",
		Args:  wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			findings := doctor.Examine(cmd.Context())
			return report(cmd, map[string]any{"tools": findings}, func(w io.Writer) error {
				table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
				fmt.Fprintln(table, "tool\tversion\tleast\tneeded for")
				remedies := ""
				for _, f := range findings {
					fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", f.Tool, cmp.Or(f.Problem, f.Version, "unknown"), f.Least, f.Purpose)
					if f.Problem != "" {
						remedies += fmt.Sprintf("\n%s: %s", f.Tool, f.Remedy)
					}
				}
				if remedies != "" {
					fmt.Fprintln(table, remedies+"\n\nThe model and p4sim need no tool.")
				}
				return table.Flush()
			})
		},
	}
}
