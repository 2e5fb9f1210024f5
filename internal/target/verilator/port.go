package verilator

import (
	"bytes"
	"context"
	_ "embed" // for the harness
	"encoding/hex"
	"fmt"
	"maps"
	"strconv"
	"strings"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
)

//go:embed port_harness.cpp.txt
var portHarness []byte

// Flaw is something wrong or unusual about how a frame is sent.
type Flaw int

// The flaws.
const (
	NoFlaw        Flaw = iota
	Marked             // tuser is set on the last beat
	Hole               // the first byte's tkeep is clear
	EmptyLastBeat      // a frame of whole beats ends with one more that has no byte
)

// Script is what to do to a port, from a reset on.
type Script struct{ text bytes.Buffer }

// Frame queues a frame for the input, which starts it no sooner than so many cycles after the last Mark.
func (s *Script) Frame(notBefore int64, flaw Flaw, data []byte) {
	fmt.Fprintf(&s.text, "F %d %d x%x\n", notBefore, flaw, data)
}

// Mark starts the count of cycles for Frame.
func (s *Script) Mark() { s.text.WriteString("E\n") }

// Stalls sets how often, in percent of cycles, the input pauses and the output is not ready.
func (s *Script) Stalls(in, out int) { fmt.Fprintf(&s.text, "S %d %d\n", in, out) }

// Wait lets cycles pass.
func (s *Script) Wait(cycles int) { fmt.Fprintf(&s.text, "C %d\n", cycles) }

// Drain waits until the port has taken every queued frame.
func (s *Script) Drain() { s.text.WriteString("D\n") }

// Reset resets the port and the other ends of its streams, for one cycle.
func (s *Script) Reset() { s.text.WriteString("X\n") }

// Read reads a register.
func (s *Script) Read(address int) { fmt.Fprintf(&s.text, "R %d\n", address) }

// Write writes the bytes of a register that strobes names.
func (s *Script) Write(address int, value uint32, strobes int) {
	fmt.Fprintf(&s.text, "W %d %d %d\n", address, value, strobes)
}

// Stage writes both halves of a wide register.
func (s *Script) Stage(address int, value int64) {
	s.Write(address, uint32(value), 0xf)
	s.Write(address+4, uint32(value>>32), 0xf)
}

// Frame is a frame that came out, with the cycle of its last beat.
type Frame struct {
	Cycle int64
	Data  []byte
}

// Access is the answer to a read or a write.
type Access struct {
	Cycle   int64
	Refused bool
	Value   uint32
}

// Life is what a port did between two resets.
type Life struct {
	Frames   []Frame
	Accesses []Access
	// Printed is the lines that the Verilog printed.
	Printed []string
}

// PortSimulator is a port that has been built.
type PortSimulator struct{ path string }

// BuildPort compiles a port, along with any more Verilog files.
func BuildPort(ctx context.Context, port *verilog.Port, more map[string][]byte) (PortSimulator, error) {
	files := maps.Clone(port.Files())
	maps.Copy(files, more)
	path, err := Build(ctx, Design{Top: port.Name, Files: files, Harness: portHarness})
	return PortSimulator{path}, err
}

// Run plays a script. The seed chooses the initial values and the stalls.
func (p PortSimulator) Run(ctx context.Context, script *Script, seed uint64) ([]Life, error) {
	cmd, err := tool.Command(ctx, p.path, strconv.FormatUint(seed, 10))
	if err != nil {
		return nil, err
	}
	cmd.Stdin = bytes.NewReader(script.text.Bytes())
	out, err := cmd.CombinedOutput()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		return nil, &tool.Error{Tool: "verilator", Problem: fmt.Sprintf("its simulator failed (%v)", err), Log: string(out)}
	}
	lives := []Life{{}}
	for line := range strings.Lines(string(out)) {
		life, fields := &lives[len(lives)-1], strings.Fields(line)
		number := func(i int) int64 {
			n, _ := strconv.ParseInt(fields[i], 10, 64)
			return n
		}
		switch {
		case strings.HasPrefix(line, verilog.FaultPrefix):
			return nil, &event.Misbehaviour{Message: strings.TrimSpace(line[len(verilog.FaultPrefix):])}
		case line == "X\n":
			lives = append(lives, Life{})
		case strings.HasPrefix(line, "O "):
			data, _ := hex.DecodeString(fields[2])
			life.Frames = append(life.Frames, Frame{number(1), data})
		case strings.HasPrefix(line, "A "):
			life.Accesses = append(life.Accesses, Access{number(1), number(2) != 0, uint32(number(3))})
		default:
			life.Printed = append(life.Printed, strings.TrimSpace(line))
		}
	}
	return lives, nil
}
