package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

// controlFlags are --control and --tune.
type controlFlags struct {
	on     bool
	tuning []string
}

func (f *controlFlags) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.on, "control", false, "run the discipline's control loop")
	cmd.Flags().StringArrayVar(&f.tuning, "tune", nil, "set a constant of the control loop, as `NAME=VALUE`; may repeat")
}

// args returns the flags as they were given.
func (f *controlFlags) args() (args []string) {
	if f.on {
		args = append(args, "--control")
	}
	return append(args, repeated("--tune", f.tuning)...)
}

// loop returns a new loop for d, or nil without --control.
func (f *controlFlags) loop(d *lang.Discipline) (verify.Controller, error) {
	if !f.on && len(f.tuning) > 0 {
		return nil, errors.New("--tune needs --control")
	}
	tuning, err := lang.ParseSettings(f.tuning...)
	if !f.on || err != nil {
		return nil, err
	}
	return control.For(d, tuning)
}
