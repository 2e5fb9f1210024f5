package synth

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// The workloads are short packets, spread evenly over the classes, the flows and the values of every other input.
const (
	frameLength = 64
	// Packets is how many packets a measurement runs at each load.
	Packets = 100_000
	// load is that of the usual workload, a little over the link's rate.
	load = 1.1
)

// loads are those among which the worst is sought, each with Poisson and with constant arrivals.
var loads = []float64{load, 0.1, 0.5, 0.9, 2}

// Cycles is the clock cycles for each packet that arrives, its departure included.
type Cycles struct {
	// Usual is for Poisson arrivals at load 1.1, and Worst for the workload that WorstAt names.
	Usual, Worst float64
	WorstAt      string
}

// note takes in one workload's cycles. The usual workload comes first.
func (c *Cycles) note(cycles float64, workload string) {
	if c.Usual = cmp.Or(c.Usual, cycles); cycles > c.Worst {
		c.Worst, c.WorstAt = cycles, workload
	}
}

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

// workload returns packets that arrive at a share of the link's rate.
func workload(d *lang.Discipline, poisson bool, load float64, count int) []trace.Packet {
	overhead, _ := d.Param("overhead")
	random, packets := rand.New(rand.NewPCG(1, 0)), make([]trace.Packet, count)
	meanGap, nanoseconds := (frameLength+overhead.Numbers[0])*8e9/float64(d.Rate)/load, 0.0
	for i := range packets {
		packets[i] = trace.Packet{Time: int64(nanoseconds), Length: frameLength, Class: random.IntN(max(d.Program.Classes, 1))}
		for _, in := range d.Program.Fields {
			packets[i].Fields[in.Slot] = in.Range.Lo + random.Int64N(in.Range.Hi-in.Range.Lo+1)
		}
		if poisson {
			nanoseconds += meanGap * random.ExpFloat64()
		} else {
			nanoseconds += meanGap
		}
	}
	return packets
}

// counted is a simulator that keeps its machine, to ask it for its cycles.
type counted struct {
	verilator.Simulator
	machine *verilator.Machine
	atStart int64 // the cycles that the core takes to clear its arrays
}

func (c *counted) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	machine, err := c.Simulator.Start(ctx, prog)
	if err != nil {
		return nil, err
	}
	c.machine = machine.(*verilator.Machine)
	if _, err := machine.Run(ctx, nil, nil); err != nil {
		return nil, errors.Join(err, machine.Close())
	}
	c.atStart = c.machine.Cycles()
	return machine, nil
}

// CoreCycles runs each workload through a target's core as fast as it will take it, and checks every decision.
func CoreCycles(ctx context.Context, d *lang.Discipline, target verilator.Target, packets int) (cycles Cycles, err error) {
	target.Steady = true
	simulator, err := target.Build(ctx, d.Program)
	if err != nil {
		return cycles, err
	}
	for _, arrivals := range []string{"Poisson", "constant"} {
		for _, load := range loads {
			run, job := &counted{Simulator: simulator}, verify.Job{Discipline: d, Trace: trace.FromSlice(workload(d, arrivals == "Poisson", load, packets))}
			result, err := verify.Compare(ctx, job, run)
			if err != nil {
				return cycles, err
			}
			if result.Mismatch != nil {
				return cycles, &event.Misbehaviour{Message: result.Mismatch.Error()}
			}
			cycles.note(float64(run.machine.Cycles()-run.atStart)/float64(packets), fmt.Sprintf("%s arrivals at load %g", arrivals, load))
		}
	}
	return cycles, nil
}
