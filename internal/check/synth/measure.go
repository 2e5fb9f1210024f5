package synth

import (
	"context"
	"fmt"
	"io"
	"math"
	"text/tabwriter"

	"github.com/qdc/qdc/backends/verilog"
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
}

// MeasureCore measures a discipline's core.
func MeasureCore(ctx context.Context, d *lang.Discipline, build verilog.PortOptions, opts Options) (*Result, error) {
	core, err := verilog.EmitCore(d.Program, build.Options)
	if err != nil {
		return nil, err
	}
	return measure(ctx, d, Design{core.Name, core.Ports(), core.Files(), core.Origin}, opts, func() (float64, error) { return CoreCycles(ctx, d, build.Options) })
}

func measure(ctx context.Context, d *lang.Discipline, design Design, opts Options, count func() (float64, error)) (*Result, error) {
	cycles, err := count()
	if err != nil {
		return nil, err
	}
	placement, err := Place(ctx, design, opts)
	if err != nil {
		return nil, err
	}
	return &Result{design.Top, d.Program.Depth, d.Program.Classes, placement, math.Round(cycles*100) / 100, math.Round(placement.FmaxMHz/cycles*10) / 10}, nil
}

// Write prints the result for people.
func (r *Result) Write(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "%s on %s, with %d descriptors\n", r.Module, r.Device, r.Depth)
	fmt.Fprintf(w, "  LUTs\t%d\n  flip-flops\t%d\n  block RAMs\t%d\n  multipliers\t%d\n", r.LUTs, r.FlipFlops, r.BlockRAMs, r.Multipliers)
	if fmt.Fprintf(w, "  clock\t%.1f MHz", r.FmaxMHz); len(r.SeedsMHz) > 1 {
		fmt.Fprintf(w, ", the median of %.1f", r.SeedsMHz)
	}
	fmt.Fprintf(w, "\n  cycles a packet\t%.2f, at load %g of %d-byte packets\n  packet rate\t%.1f Mpps\n\ncritical path:\n", r.CyclesPerPacket, load, frameLength, r.Mpps)
	for _, hop := range r.CriticalPath {
		fmt.Fprintf(w, "  %5.2f ns\t%s\t%.90s\n", hop.Time, hop.Place, hop.Verilog)
	}
	return w.Flush()
}
