package main

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/lang"
)

// inputsOf lists the files that a command reads: a discipline's sources, and some traces.
func inputsOf(d *lang.Discipline, traces []string) []string {
	return slices.AppendSeq(slices.Clone(traces), maps.Keys(d.Program.Sources))
}

// checkOutputs refuses outputs that would replace an input or each other. It skips empty names.
func checkOutputs(inputs []string, outputs ...string) error {
	seen := map[string]bool{}
	for _, path := range outputs {
		if path == "" {
			continue
		}
		if err := output.Distinct(path, inputs...); err != nil {
			return err
		}
		absolute, _ := filepath.Abs(path)
		if seen[absolute] {
			return fmt.Errorf("%s is named for two outputs", path)
		}
		seen[absolute] = true
	}
	return nil
}

// yieldStdout moves a command's report to standard error, if a flag's file is standard output.
func yieldStdout(cmd *cobra.Command, flag, path string) error {
	if !output.IsStdout(path) {
		return nil
	}
	if wantsJSON(cmd) {
		return fmt.Errorf("--json and %s can't both use standard output", flag)
	}
	cmd.SetOut(cmd.ErrOrStderr())
	return nil
}
