package synth

import (
	"context"
	"fmt"
	"io"
	"math"
	"text/tabwriter"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/lang"
)

// Result is a design's area and speed.
type Result struct {
	Module  string `json:"module"`
	Depth   int    `json:"depth"`
	Classes int    `json:"classes"`
	*Placement
	CyclesPerPacket float64 `json:"cycles_per_packet"`
	Mpps            float64 `json:"mpps"`
	// These are for the workload that takes the most cycles, which WorstWorkload names.
	WorstCyclesPerPacket float64 `json:"worst_cycles_per_packet"`
	WorstMpps            float64 `json:"worst_mpps"`
	WorstWorkload        string  `json:"worst_workload"`
}

// MeasureCore measures a discipline's core.
func MeasureCore(ctx context.Context, d *lang.Discipline, build verilog.PortOptions, opts Options) (*Result, error) {
	core, err := verilog.EmitCore(d.Program, build.Options)
	if err != nil {
		return nil, err
	}
	return measure(ctx, d, Design{core.Name, core.Ports(), core.Files(), core.Origin}, opts, func() (Cycles, error) {
		return CoreCycles(ctx, d, verilator.Target{Options: build.Options}, Packets)
	})
}

func measure(ctx context.Context, d *lang.Discipline, design Design, opts Options, count func() (Cycles, error)) (*Result, error) {
	cycles, err := count()
	if err != nil {
		return nil, err
	}
	placement, err := Place(ctx, design, opts)
	if err != nil {
		return nil, err
	}
	rounded := func(cycles float64) (perPacket, mpps float64) {
		return math.Round(cycles*100) / 100, math.Round(placement.FmaxMHz/cycles*10) / 10
	}
	r := &Result{Module: design.Top, Depth: d.Program.Depth, Classes: d.Program.Classes, Placement: placement, WorstWorkload: cycles.WorstAt}
	r.CyclesPerPacket, r.Mpps = rounded(cycles.Usual)
	r.WorstCyclesPerPacket, r.WorstMpps = rounded(cycles.Worst)
	return r, nil
}

// Write prints the result for people.
func (r *Result) Write(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "%s on %s, with %d descriptors\n", r.Module, r.Device, r.Depth)
	fmt.Fprintf(w, "  LUTs\t%d\n  flip-flops\t%d\n  block RAMs\t%d\n  multipliers\t%d\n", r.LUTs, r.FlipFlops, r.BlockRAMs, r.Multipliers)
	if fmt.Fprintf(w, "  clock\t%.1f MHz", r.FmaxMHz); len(r.SeedsMHz) > 1 {
		fmt.Fprintf(w, ", the median of %.1f", r.SeedsMHz)
	}
	fmt.Fprintf(w, "\n  worst packet rate\t%.1f Mpps: %.2f cycles for each %d-byte packet, with %s\n", r.WorstMpps, r.WorstCyclesPerPacket, frameLength, r.WorstWorkload)
	fmt.Fprintf(w, "  at load %g\t%.1f Mpps: %.2f cycles\n\ncritical path:\n", load, r.Mpps, r.CyclesPerPacket)
	for _, hop := range r.CriticalPath {
		fmt.Fprintf(w, "  %5.2f ns\t%s\t%.90s\n", hop.Time, hop.Place, hop.Verilog)
	}
	return w.Flush()
}
