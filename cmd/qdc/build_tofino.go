package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// wiringFlags say where a Tofino has the discipline.
type wiringFlags struct {
	ports  []int
	routes []string
}

func (f *wiringFlags) register(cmd *cobra.Command) {
	cmd.Flags().IntSliceVar(&f.ports, "port", []int{16}, "for Tofino: the device `PORTS` that each get the discipline")
	cmd.Flags().StringSliceVar(&f.routes, "route", []string{"8=16", "16=8"}, "for Tofino: forward by input port or destination, as `PORT=PORT` or ETHERNET_ADDRESS=PORT")
}

func tofinoTarget(chip tofino.Chip) buildTarget {
	return buildTarget{
		name: chip.Name, flags: []string{"port", "route", "dscp"},
		accepts: func(d *lang.Discipline) error {
			_, err := tofino.Emit(d.Program, d.Rate, chip)
			return err
		},
		files: func(f *buildFlags, cmd *cobra.Command, d *lang.Discipline) (map[string][]byte, error) {
			return f.tofinoFiles(cmd, d, chip)
		},
	}
}

func (f *buildFlags) tofinoFiles(cmd *cobra.Command, d *lang.Discipline, chip tofino.Chip) (map[string][]byte, error) {
	program, err := tofino.Emit(d.Program, d.Rate, chip)
	if other := disciplines.Approximation(d.Program.Name); errors.As(err, new(*tofino.RefusalError)) && other != "" {
		err = fmt.Errorf("%w\nthe built-in %s approximates %s and does fit; `qdc compare` shows how far apart they are", err, other, d.Program.Name)
	}
	if err != nil {
		return nil, err
	}
	wiring := tofino.Wiring{Ports: f.wiring.ports}
	if wiring.Routes, err = bmv2ctl.ParseRoutes(f.wiring.routes...); err != nil {
		return nil, err
	}
	dscp, err := trace.ParseDSCP(f.dscp)
	if err != nil {
		return nil, err
	}
	if wiring.DSCP, wiring.Other, err = dscp.Table(d.Program.Classes); err != nil {
		return nil, err
	}
	for _, warning := range program.Warnings(wiring) {
		warner(cmd)(warning)
	}
	return program.Files(wiring)
}
