package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/lang"
)

type diagnostic struct {
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message"`
}

func checkCommand() *cobra.Command {
	var set settingFlags
	cmd := &cobra.Command{
		Use:   "check DISCIPLINE",
		Short: "Check a discipline's source and parameters",
		Args:  wantArgs(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			result := struct {
				OK          bool         `json:"ok"`
				Diagnostics []diagnostic `json:"diagnostics"`
				*description
			}{Diagnostics: []diagnostic{}}
			d, err := set.load(args[0])
			var list lang.ErrorList
			switch {
			case errors.As(err, &list):
				for _, e := range list {
					result.Diagnostics = append(result.Diagnostics, diagnostic{e.Pos.File, e.Pos.Line, e.Pos.Col, e.Message})
				}
				return errors.Join(err, report(cmd, result, func(io.Writer) error { return nil }))
			case err != nil:
				return err
			}
			described := describe(d)
			result.OK, result.description = true, &described
			return report(cmd, result, func(w io.Writer) error {
				_, err := fmt.Fprintf(w, "%s: ok\n", d.Program.Name)
				return err
			})
		},
	}
	set.register(cmd)
	return cmd
}
