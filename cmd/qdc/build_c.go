package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/c"
	"github.com/qdc/qdc/backends/ns3"
	"github.com/qdc/qdc/lang"
)

func (f *buildFlags) cFiles(_ *cobra.Command, d *lang.Discipline) (map[string][]byte, error) {
	program, err := c.Emit(d.Program, d.Rate)
	if err != nil {
		return nil, err
	}
	return program.Files(), nil
}

func (f *buildFlags) ns3Files(_ *cobra.Command, d *lang.Discipline) (map[string][]byte, error) {
	return ns3.Emit(d)
}

func (f *buildFlags) emitsParameters() bool { return f.emit == "c-params" || f.emit == "words" }

// parameters returns what a running build must be given to make the changes of --change.
func (f *buildFlags) parameters(d *lang.Discipline) (string, error) {
	changes, err := lang.ParseSettings(f.changes...)
	if err != nil {
		return "", err
	}
	if d, err = d.With(changes); err != nil {
		return "", err
	}
	if f.emit == "words" {
		return strings.Trim(fmt.Sprint(d.Program.Words), "[]") + "\n", nil
	}
	program, err := c.Emit(d.Program, d.Rate)
	if err != nil {
		return "", err
	}
	return program.Params + "\n", nil
}
