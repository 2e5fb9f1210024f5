package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/editor/lsp"
)

func lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor, with the Language Server Protocol",
		Long: `Serve an editor on standard input and output, with the Language Server Protocol: diagnostics,
hover, definitions, references, an outline, completion, renaming and formatting.`,
		Args: wantArgs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			err := lsp.Serve(cmd.Context(), struct {
				io.ReadCloser
				io.Writer
			}{os.Stdin, os.Stdout}, cmd.Root().Version, cmd.ErrOrStderr())
			if errors.Is(err, lsp.ErrAbruptExit) {
				fmt.Fprintln(cmd.ErrOrStderr(), "qdc:", err)
				return errFailedCheck
			}
			return err
		},
	}
	cmd.Flags().Bool("stdio", true, "use standard input and output, as it always does; some editors pass this")
	return cmd
}
