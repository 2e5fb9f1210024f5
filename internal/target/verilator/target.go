package verilator

import (
	"context"
	_ "embed" // for the harness
	"fmt"
	"strconv"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/ir"
)

//go:embed harness.cpp.txt
var harness []byte

// Target runs a program's core. Its registers start at random, and both its interfaces stall at random.
type Target struct {
	Options verilog.Options
	// Waveform, if not empty, is the path of a VCD file to write.
	Waveform string
	// Seed chooses the initial values and the stalls.
	Seed uint64
	// Steady turns the stalls off, so that the cycles counted are the core's own.
	Steady bool
	// Quick is for short runs, in which the build takes most of the time.
	Quick bool
	// Edit, if not nil, changes the Verilog files before they are built.
	Edit func(files map[string][]byte)
}

// Name returns "verilator".
func (Target) Name() string { return "verilator" }

// Start returns a new *Machine.
func (t Target) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	simulator, err := t.Build(ctx, prog)
	if err != nil {
		return nil, err
	}
	return simulator.Start(ctx, prog)
}

// Simulator is a Target that has been built for one program, and so starts at once.
type Simulator struct {
	Target
	// Plusargs are passed to the Verilog.
	Plusargs []string
	// Patience is the most cycles that the core may spend without an event or a decision.
	Patience int64

	path               string
	tagBits, valueBits int
}

// defaultPatience leaves room for the longest loops and the most waits that the model allows.
const defaultPatience = 1 << 25

// Build compiles the program's core.
func (t Target) Build(ctx context.Context, prog *ir.Program) (Simulator, error) {
	if _, err := tool.Find(tool.Verilator.Names...); err != nil {
		return Simulator{}, err
	}
	core, err := verilog.EmitCore(prog, t.Options)
	if err != nil {
		return Simulator{}, err
	}
	design := Design{Top: core.Name, Files: core.Files(), Harness: append(definitions(prog, core), harness...), Trace: t.Waveform != "", Quick: t.Quick}
	if core.CounterIndexBits > 0 {
		design.Defines = []string{"-DHAS_COUNTERS"}
	}
	if t.Edit != nil {
		t.Edit(design.Files)
	}
	path, err := Build(ctx, design)
	return Simulator{Target: t, Patience: defaultPatience + 8*int64(prog.Depth), path: path, tagBits: core.TagBits, valueBits: core.ValueBits}, err
}

// definitions tells the harness of the ports that not every core has.
func definitions(prog *ir.Program, core *verilog.Core) []byte {
	text := fmt.Appendf(nil, "constexpr int kFields = %d, kCounterLatency = %d;\n#define SET_FIELDS(core, values)", len(prog.Fields), core.CounterLatency)
	for i, in := range prog.Fields {
		text = fmt.Appendf(text, " core->%s = values[%d];", core.InputPort(in), i)
	}
	text = append(text, "\n#define MARKS(core) 0"...)
	for _, in := range prog.Marked() {
		text = fmt.Appendf(text, " | core->%s << %d", verilog.MarkPort(in), 8*in.Slot)
	}
	return append(text, '\n')
}

// Start returns a new *Machine, for the program that was built.
func (s Simulator) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	m := &Machine{prog: prog, words: prog.Words, valueMask: 1<<s.valueBits - 1}
	stalls := map[bool]string{false: "1", true: "0"}[s.Steady]
	args := func(wave string) []string {
		return append([]string{strconv.FormatUint(s.Seed+1, 10), strconv.Itoa(1 << s.tagBits), strconv.FormatInt(s.Patience, 10), stalls, wave}, s.Plusargs...)
	}
	if err := m.start(ctx, s.path, s.Waveform, args); err != nil {
		return nil, err
	}
	return m, nil
}
