package main

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/editor/starter"
)

func newCommand() *cobra.Command {
	var from string
	cmd := &cobra.Command{
		Use:   "new NAME [--from DISCIPLINE]",
		Short: "Start a discipline, with a promise, a trace and a scenario",
		Long: `Write NAME.qd, which has a promise, the trace NAME.csv, and the scenario NAME.yaml.
NAME can start with a folder. No file that is already there is replaced.`,
		Example:           "  qdc new fresh\n  qdc new experiments/my_codel --from codel",
		Args:              wantArgs(1, 1),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, args []string) error {
			stem := strings.TrimSuffix(args[0], ".qd")
			dir, name := filepath.Split(stem)
			files, err := starter.Files(name, from)
			if err != nil {
				return err
			}
			written, err := writeNew(dir, files)
			if err != nil {
				return err
			}
			return report(cmd, map[string]any{"discipline": name, "files": written}, func(w io.Writer) error {
				_, err := fmt.Fprintf(w, "wrote %s\nto try them:\n  %s\n  %s\n", strings.Join(written, ", "),
					shell.Join("qdc", "run", stem+".qd", stem+".csv"), shell.Join("qdc", "sim", stem+".yaml"))
				return err
			})
		},
	}
	cmd.Flags().StringVar(&from, "from", "", "start from a copy of this `DISCIPLINE`")
	complete(cmd, "from", func(cmd *cobra.Command, _ []string, prefix string) ([]string, cobra.ShellCompDirective) {
		return completeDiscipline(cmd, nil, prefix)
	})
	return cmd
}

// writeNew writes files that become the user's own. It writes none if one would replace something else.
func writeNew(dir string, files map[string][]byte) (written []string, err error) {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); err != nil {
			written = append(written, path)
		} else if old, err := os.ReadFile(path); err != nil || !bytes.Equal(old, files[name]) {
			return nil, fmt.Errorf("%s is already there; move it away, or choose another name", path)
		}
	}
	if written == nil {
		return nil, fmt.Errorf("the files are already there, in %s", filepath.Clean(dir))
	}
	if err := os.MkdirAll(filepath.Clean(dir), 0o777); err != nil {
		return nil, err
	}
	for _, path := range written {
		if err := output.WriteFile(path, files[filepath.Base(path)]); err != nil {
			return nil, err
		}
	}
	return written, nil
}
