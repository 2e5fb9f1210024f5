package synth

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/lang"
)

const (
	portFrames = 30_000
	// portRounds is how often the port's clock is fitted to its own speed.
	portRounds = 4
)

// MeasurePort measures a discipline's whole port.
func MeasurePort(ctx context.Context, d *lang.Discipline, build verilog.PortOptions, opts Options) (*Result, error) {
	port, err := verilog.EmitPort(d.Program, build)
	if err != nil {
		return nil, err
	}
	return measure(ctx, d, Design{port.Name, port.Ports(), port.Files(), port.Origin}, opts, func() (cycles Cycles, err error) {
		for _, load := range loads {
			each, err := portCycles(ctx, d, port, load)
			if err != nil {
				return cycles, err
			}
			cycles.note(each, fmt.Sprintf("back-to-back frames at load %g", load))
		}
		return cycles, nil
	})
}

// portCycles offers short frames as fast as the port takes them, and returns the cycles for
// each. The load then depends on that speed, so the link's clock is set from the run before.
func portCycles(ctx context.Context, d *lang.Discipline, port *verilog.Port, load float64) (float64, error) {
	simulator, err := verilator.BuildPort(ctx, port, nil)
	if err != nil {
		return 0, err
	}
	overhead, _ := d.Param("overhead")
	cycles, classes := float64(frameLength*8)/float64(port.Width), min(max(d.Program.Classes, 1), 64)
	address := func(name string) int { return port.Registers.Find(name).Address }
	for range portRounds {
		var script verilator.Script
		for class := range classes {
			script.Write(address("dscp_class")+4*class, uint32(class), 0xf)
		}
		script.Stage(address("tick_step"), int64(math.Ldexp((frameLength+overhead.Numbers[0])/load/cycles, 48)))
		script.Write(address("commit"), 1, 0xf)
		r, frame := rand.New(rand.NewPCG(1, 0)), make([]byte, frameLength)
		for range portFrames {
			frame[12], frame[15] = 0x08, byte(r.IntN(classes)<<2)
			script.Frame(0, verilator.NoFlaw, frame)
		}
		script.Drain()
		script.Read(address("lost"))
		lives, err := simulator.Run(ctx, &script, 1)
		if err != nil {
			return 0, err
		}
		ends := lives[0].Accesses[len(lives[0].Accesses)-2:]
		if ends[1].Value > 0 {
			return 0, fmt.Errorf("%d frames found the frame memory full, so the port's speed can't be measured; give it more --pages", ends[1].Value)
		}
		cycles = float64(ends[1].Cycle-ends[0].Cycle) / portFrames
	}
	return cycles, nil
}
