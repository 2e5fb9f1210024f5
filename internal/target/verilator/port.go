package verilator

import (
	"context"
	_ "embed" // for the harness
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
)

// The port's harness, in the order in which its parts are compiled.
var (
	//go:embed port_common.cpp.txt
	portCommon []byte
	//go:embed port_memory.cpp.txt
	portMemory []byte
	//go:embed port_harness.cpp.txt
	portHarness []byte
)

// PortSimulator is a port that has been built.
type PortSimulator struct {
	path   string
	traced bool
}

// BuildPort compiles a port, along with any more Verilog files.
func BuildPort(ctx context.Context, port *verilog.Port, more map[string][]byte) (PortSimulator, error) {
	return BuildPortAs(ctx, port, Design{Files: more})
}

// BuildPortAs is BuildPort with the further files of a design, and its Trace and Quick.
func BuildPortAs(ctx context.Context, port *verilog.Port, d Design) (PortSimulator, error) {
	files := maps.Clone(port.Files())
	maps.Copy(files, d.Files)
	d.Top, d.Files, d.Harness = port.Name, files, slices.Concat(portDefinitions(port), portCommon, portMemory, portHarness)
	path, err := Build(ctx, d)
	return PortSimulator{path, d.Trace}, err
}

// portDefinitions tells the harness of the signals that not every port has.
func portDefinitions(port *verilog.Port) []byte {
	text := fmt.Appendf(nil, "constexpr unsigned long long kPages = %d, kPageBytes = %d;\n", port.Pages, port.PageSize)
	has := map[string]bool{}
	for _, signal := range port.Ports() {
		has[string(signal.Name)] = true
	}
	for _, stream := range [][2]string{{"IN", "s_axis_"}, {"OUT", "m_axis_"}} {
		text = fmt.Appendf(text, "#define SIDEBAND_%s(F)", stream[0])
		for i, name := range []string{"tuser", "tid", "tdest"} {
			if has[stream[1]+name] {
				text = fmt.Appendf(text, " F(port->%s%s, %d);", stream[1], name, i)
			}
		}
		text = append(text, '\n')
	}
	if port.Options().ExternalStore {
		text = append(text, "#define HAS_MEMORY\n"...)
	}
	if port.Options().BusClock {
		text = append(text, "#define HAS_BUS_CLOCK\n"...)
	}
	return text
}

// Frame is a frame that came out, with the cycle of its last beat.
type Frame struct {
	Cycle    int64
	Data     []byte
	Sideband Sideband
}

// Access is a read or a write that has been answered.
type Access struct {
	Cycle   int64
	Refused bool
	Value   uint32 // that was read or written
	// Took is the cycles from its acceptance to its answer.
	Took             int
	Writes           bool
	Address, Strobes int
}

// PortObserver is told what a port does, in order. An error stops the simulation.
type PortObserver interface {
	Frame(Frame) error
	Access(Access) error
	Reset() error
	// Printed is given each other line, such as those of the Verilog.
	Printed(line string) error
}

// PortSession is a running port. Its time passes only while it plays a script, so a user can also feed
// it live frames, a few cycles at a time.
type PortSession struct {
	// Cycles counts those since the start, and InputStalls those in which a beat was not taken.
	Cycles, InputStalls int64

	process
}

// Start runs the port, from a reset. The seed chooses the initial values and the stalls. If the port was
// built with Trace, Close writes the waveform to a path.
func (p PortSimulator) Start(ctx context.Context, seed uint64, waveform string) (*PortSession, error) {
	s := new(PortSession)
	if !p.traced {
		waveform = ""
	}
	return s, s.start(ctx, p.path, waveform, func(wave string) []string { return []string{strconv.FormatUint(seed, 10), wave} })
}

// Play runs a script to its end, and empties it.
func (s *PortSession) Play(ctx context.Context, script *Script, observer PortObserver) error {
	script.command('Y')
	commands := script.text.Bytes()
	*script = Script{}
	return s.exchange(ctx, commands, func(line string) (last bool, err error) {
		kind, rest, _ := strings.Cut(line, " ")
		switch kind {
		case "Y":
			_, err = fmt.Sscan(rest, &s.Cycles, &s.InputStalls)
			return true, err
		case "X":
			return false, observer.Reset()
		case "O":
			return false, observer.Frame(parseFrame(strings.Fields(rest)))
		case "A":
			var a Access
			var response int
			if _, err := fmt.Sscan(rest, &a.Cycle, &response, &a.Value, &a.Took, &a.Writes, &a.Address, &a.Strobes); err != nil {
				return false, &tool.Error{Tool: "verilator", Problem: "its simulator printed " + strconv.Quote(line)}
			}
			a.Refused = response != 0
			return false, observer.Access(a)
		}
		if message, isFault := strings.CutPrefix(line, verilog.FaultPrefix); isFault {
			return false, &event.Misbehaviour{Message: message}
		}
		return false, observer.Printed(line)
	})
}

func parseFrame(fields []string) (f Frame) {
	f.Cycle, _ = strconv.ParseInt(fields[0], 10, 64)
	f.Data, _ = hex.DecodeString(fields[1][1:])
	for i, text := range fields[2:] {
		f.Sideband[i], _ = hex.DecodeString(text[1:])
	}
	return f
}

// Life is what a port did between two resets.
type Life struct {
	Frames   []Frame
	Accesses []Access
	// Printed is the lines that the Verilog printed.
	Printed []string
}

// Lives is a PortObserver that keeps everything. It starts with one empty Life.
type Lives []Life

func (l *Lives) last() *Life { return &(*l)[len(*l)-1] }

// Frame implements PortObserver.
func (l *Lives) Frame(f Frame) error {
	l.last().Frames = append(l.last().Frames, f)
	return nil
}

// Access implements PortObserver.
func (l *Lives) Access(a Access) error {
	l.last().Accesses = append(l.last().Accesses, a)
	return nil
}

// Reset implements PortObserver.
func (l *Lives) Reset() error {
	*l = append(*l, Life{})
	return nil
}

// Printed implements PortObserver.
func (l *Lives) Printed(line string) error {
	l.last().Printed = append(l.last().Printed, line)
	return nil
}

// Run plays one script from a reset.
func (p PortSimulator) Run(ctx context.Context, script *Script, seed uint64) ([]Life, error) {
	session, err := p.Start(ctx, seed, "")
	if err != nil {
		return nil, err
	}
	defer session.Close()
	lives := Lives{{}}
	err = session.Play(ctx, script, &lives)
	return lives, err
}
