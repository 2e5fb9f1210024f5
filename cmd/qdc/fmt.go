package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/editor/format"
	"github.com/qdc/qdc/lang"
)

type fmtFlags struct{ write, check bool }

// formattedFile is what fmt says of one file.
type formattedFile struct {
	File    string `json:"file"`
	Changed bool   `json:"changed"`
	Source  string `json:"source,omitempty"`
}

func fmtCommand() *cobra.Command {
	var f fmtFlags
	cmd := &cobra.Command{
		Use:   "fmt [-w] FILE…",
		Short: "Give source files the one layout",
		Long: `Print source files in the one layout, with their comments. A folder stands for the .qd files
under it, and - for standard input. A file with a syntax error is left as it is.`,
		Example:           "  qdc fmt -w mine.qd\n  qdc fmt --check .",
		Args:              wantArgs(1, many),
		ValidArgsFunction: cobra.FixedCompletions([]string{"qd"}, cobra.ShellCompDirectiveFilterFileExt),
		RunE:              f.run,
	}
	cmd.Flags().BoolVarP(&f.write, "write", "w", false, "rewrite the files, and print nothing")
	cmd.Flags().BoolVar(&f.check, "check", false, "only name the files that aren't in the layout, and exit with 1 if there are any")
	cmd.MarkFlagsMutuallyExclusive("write", "check")
	return cmd
}

func (f *fmtFlags) run(cmd *cobra.Command, args []string) error {
	paths, failures := sourceFiles(args)
	files, changed := []formattedFile{}, false
	for _, path := range paths {
		file, err := f.format(cmd, path)
		if err != nil {
			failures = errors.Join(failures, err)
			continue
		}
		files, changed = append(files, file), changed || file.Changed
	}
	err := report(cmd, map[string]any{"files": files}, func(w io.Writer) (err error) {
		for _, file := range files {
			if f.check && file.Changed {
				file.Source = file.File + "\n"
			}
			if _, err = io.WriteString(w, file.Source); err != nil {
				break
			}
		}
		return err
	})
	return failIf(f.check && changed, errors.Join(failures, err))
}

func (f *fmtFlags) format(cmd *cobra.Command, path string) (file formattedFile, err error) {
	src := lang.Source{Name: "standard input"}
	switch {
	case path != "-":
		src, err = lang.ReadSource(path)
	case f.write:
		err = errors.New("-w can't rewrite standard input")
	default:
		src.Text, err = io.ReadAll(io.LimitReader(cmd.InOrStdin(), lang.MaxSourceBytes+1))
	}
	if err != nil {
		return file, err
	}
	text, err := format.Source(src)
	if err != nil {
		return file, err
	}
	file = formattedFile{File: src.Name, Changed: !bytes.Equal(text, src.Text)}
	if f.write && file.Changed {
		err = output.WriteFile(path, text)
	} else if !f.write && !f.check {
		file.Source = string(text)
	}
	return file, err
}

// sourceFiles replaces each folder with the .qd files under it, but for those in hidden folders.
func sourceFiles(args []string) (paths []string, failures error) {
	for _, arg := range args {
		if info, err := os.Stat(arg); err != nil || !info.IsDir() {
			paths = append(paths, arg)
			continue
		}
		err := fs.WalkDir(os.DirFS(arg), ".", func(name string, entry fs.DirEntry, err error) error {
			switch hidden := err == nil && name != "." && strings.HasPrefix(entry.Name(), "."); {
			case err != nil:
				return fmt.Errorf("%s: %w", arg, err)
			case hidden && entry.IsDir():
				return fs.SkipDir
			case !hidden && !entry.IsDir() && strings.EqualFold(filepath.Ext(name), ".qd"):
				paths = append(paths, filepath.Join(arg, name))
			}
			return nil
		})
		failures = errors.Join(failures, err)
	}
	return paths, failures
}
