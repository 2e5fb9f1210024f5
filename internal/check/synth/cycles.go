package synth

import (
	"context"
	"fmt"
	"slices"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
	"github.com/qdc/qdc/verify"
)

// The workload: Poisson arrivals of short packets, a little over the link's rate, spread evenly over the classes.
const (
	load        = 1.1
	frameLength = 64
	packets     = 100_000
)

// DefaultDepth is the size of the memories in a measurement, unless the user sets one.
const DefaultDepth = 1024

// Sized compiles a discipline for a measurement. Unless the settings give a depth, it is
// DefaultDepth. Unless they give a rate too, the link is slowed until the discipline's
// buffers fit in that depth, so that the workload meets its own drops and not a full memory.
// The rate changes only the values that parameters start with.
func Sized(compile func([]lang.Setting) (*lang.Discipline, error), settings []lang.Setting) (*lang.Discipline, error) {
	has := func(name string) bool {
		return slices.ContainsFunc(settings, func(s lang.Setting) bool { return s.Name == name })
	}
	d, err := compile(settings)
	if err != nil || has("depth") {
		return d, err
	}
	if wanted := d.Program.Depth; !has("rate") && wanted > DefaultDepth {
		slower := append(slices.Clone(settings), lang.Setting{Name: "rate", Value: fmt.Sprintf("%dkbit/s", max(1, d.Rate/1000*DefaultDepth*9/10/int64(wanted)))})
		if slow, err := compile(slower); err == nil && slow.Program.Depth < wanted {
			settings = slower
		}
	}
	return compile(append(slices.Clone(settings), lang.Setting{Name: "depth", Value: fmt.Sprint(DefaultDepth)}))
}

// Workload returns the packets on which cycles are counted.
func Workload(d *lang.Discipline) (trace.Reader, error) {
	overhead, _ := d.Param("overhead")
	classes := max(d.Program.Classes, 1)
	config := traffic.Config{Seed: 1, Packets: packets}
	for class := range classes {
		config.Sources = append(config.Sources, traffic.Source{
			Pattern: traffic.Poisson, Class: class, Lengths: traffic.Fixed(frameLength),
			Rate: load * float64(d.Rate) * frameLength / (frameLength + overhead.Numbers[0]) / float64(classes),
		})
	}
	return traffic.New(config)
}

// counted is a target that keeps its machine, to ask it for its cycles.
type counted struct {
	verilator.Target
	machine *verilator.Machine
}

func (c *counted) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	machine, err := c.Target.Start(ctx, prog)
	c.machine, _ = machine.(*verilator.Machine)
	return machine, err
}

// CoreCycles runs the workload through the core as fast as it will take it, checks every
// decision, and returns the clock cycles for each packet that arrived, its departure included.
func CoreCycles(ctx context.Context, d *lang.Discipline, opts verilog.Options) (float64, error) {
	workload, err := Workload(d)
	if err != nil {
		return 0, err
	}
	target := &counted{Target: verilator.Target{Options: opts, Steady: true}}
	result, err := verify.Compare(ctx, verify.Job{Discipline: d, Trace: workload}, target)
	if err != nil {
		return 0, err
	}
	if result.Mismatch != nil {
		return 0, &event.Misbehaviour{Message: result.Mismatch.Error()}
	}
	return float64(target.machine.Cycles()) / packets, nil
}
