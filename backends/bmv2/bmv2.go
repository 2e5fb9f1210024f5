// Package bmv2 compiles a discipline to P4-16 for the v1model architecture. The
// handlers, state and parameters are built as a syntax tree, and set among the fixed
// parts of p4src. It runs no tools.
package bmv2

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"

	"github.com/qdc/qdc/internal/codegen/expand"
	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/internal/codegen/sourcemap"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/p4src"
	"github.com/qdc/qdc/passes"
)

// The comment lines around the generated part of a program, for its readers. Program.Generated
// is that part.
const (
	BeginDiscipline = "// ---- The discipline"
	EndDiscipline   = "// ---- The event loop"
)

// The limits of Options.
const (
	MaxLinks  = 16
	MaxFrames = 1 << 20
	// LongestFrame is what the store can be built to hold.
	LongestFrame = 1<<14 - 1
	maxOutcomes  = 256
)

// quotientBitsPerPass trades a division's passes against the size of the program. bmv2 can't divide.
const quotientBitsPerPass = 8

// Options are the sizes that the discipline leaves open. A zero takes the default.
type Options struct {
	// Links is how many ports can each run the discipline. The default is 4, or fewer
	// if the discipline's memories are large.
	Links int `json:"links"`
	// Frames is how many frames can be parked at once, over all links: 8192.
	Frames int `json:"frames"`
	// MaxFrame is the longest frame that can be parked: 2047 bytes. It is rounded up to
	// one less than a power of two.
	MaxFrame int `json:"max_frame"`
	// Library asks for parts to include in a v1model program of the user's, and not a whole program.
	Library bool `json:"library,omitempty"`
	// CPUPort is the --cpu-port of the switch that runs a library. The default is the constant of that name.
	CPUPort int `json:"cpu_port,omitempty"`
}

// Program is an emitted program, and what a controller has to know of it.
type Program struct {
	Text       string
	Generated  string // the part of Text that holds the discipline's state and handlers
	IR         *ir.Program
	Options    Options // with the defaults filled in
	Parameters []Parameter
	Classes    int // in the counter of decisions
	// Build is the name of a library's counter of frames, which tells it from any other build.
	Build string

	origins sourcemap.Map
}

// Emit compiles a discipline. The text doesn't depend on the values in prog.Words.
func Emit(prog *ir.Program, options Options) (*Program, error) {
	options, err := options.resolve(prog)
	if err != nil {
		return nil, err
	}
	if len(prog.Outcomes) > maxOutcomes {
		return nil, fmt.Errorf("%s has %d drop reasons, and bmv2's reports hold %d", prog.Name, len(prog.Outcomes)-1, maxOutcomes-1)
	}
	lowered, err := expand.Lower(prog, passes.Options{StripAssertions: true}, expand.Options{
		BitsPerTurn: quotientBitsPerPass, InArrays: func(q *ir.Queue) bool { return q.Sorted },
	})
	if err != nil {
		return nil, err
	}
	prog = lowered.Program
	out := &Program{IR: prog, Options: options, Classes: int(prog.ClassRange().Hi) + 1}
	g := newGenerator(prog)
	discipline := g.discipline()
	out.Parameters, out.Generated = g.parameters, p4.PrintMapped(&out.origins, 0, discipline...)
	if !options.Library {
		out.Text, err = out.render(g, CPUPort)
		return out, err
	}
	out.Build = "build"
	if out.Text, err = out.render(g, CPUPort); err != nil {
		return nil, err
	}
	out.Build = buildName(prog.Depth, options, out.Text)
	if out.Text, err = out.render(g, cmp.Or(options.CPUPort, CPUPort)); err != nil {
		return nil, err
	}
	prefix, err := prefixer(out.Text)
	if err != nil {
		return nil, err
	}
	out.Text, out.Generated = prefix(out.Text), prefix(out.Generated)
	return out, nil
}

// render sets the generated parts among the fixed ones.
func (p *Program) render(g *generator, cpuPort int) (string, error) {
	target := "bmv2"
	if p.Options.Library {
		target += " --library"
	}
	return p4src.Render("bmv2", map[string]any{
		"Heading":    p4.Print(p4.Heading(p.IR, target)),
		"Constants":  p4.Print(constants(p, g, cpuPort)...),
		"Variables":  p4.Print(g.structs()...),
		"Discipline": BeginDiscipline + "\n\n" + p.Generated,
		"Pieces":     pieces(p.Options.MaxFrame),
		"OneLink":    p.Options.Links == 1,
		"Rounds":     g.rounds(),
		"Waits":      g.waits,
		"Timers":     p.IR.Timers != nil,
		"Fields":     fieldsOf(p.IR),
		"EventBytes": EventBytes(p.IR),
		"Library":    p.Build,
		"Signature":  Signature,
		"Sideband":   sidebandOf(p.IR),
	})
}

// Session is the number of the program's clone session to LoopPort.
func (p *Program) Session() uint32 {
	if p.Options.Library {
		return LibrarySession
	}
	return CarrierSession
}

// Origins gives, for each line of Text from the first, the line of the discipline that it comes
// from, or the zero Pos.
func (p *Program) Origins() []ir.Pos { return p.origins.Lines(p.Text) }

// Files is what `qdc build` writes, by name.
func (p *Program) Files() map[string][]byte {
	name := p.IR.Name + ".p4"
	if p.Options.Library {
		name = LibraryPrefix + name
	}
	return map[string][]byte{name: []byte(p.Text)}
}

func (o Options) resolve(prog *ir.Program) (Options, error) {
	const defaultEntries = 1 << 18 // bmv2 spends about 100 bytes on each cell of a register
	if o.Links == 0 {
		o.Links = min(4, max(1, defaultEntries/largestMemory(prog)))
	}
	if o.Frames == 0 {
		o.Frames = 8192
	}
	if o.MaxFrame == 0 {
		o.MaxFrame = 2047
	}
	switch longest := min(LongestFrame, prog.MaxLength); {
	case o.Links < 1 || o.Links > MaxLinks:
		return o, fmt.Errorf("got %d links, want 1 to %d", o.Links, MaxLinks)
	case o.CPUPort != 0 && !o.Library:
		return o, fmt.Errorf("only a library can have a CPU port other than %d", CPUPort)
	case o.CPUPort < 0 || o.CPUPort >= LoopPort:
		return o, fmt.Errorf("got the CPU port %d, want 1 to %d", o.CPUPort, LoopPort-1)
	case o.Frames < 1 || o.Frames > MaxFrames:
		return o, fmt.Errorf("got a store of %d frames, want 1 to %d", o.Frames, MaxFrames)
	case o.MaxFrame < 64 || o.MaxFrame > longest:
		return o, fmt.Errorf("got a longest frame of %d bytes, want 64 to %d", o.MaxFrame, longest)
	default:
		o.MaxFrame = min(1<<bits.Len(uint(o.MaxFrame))-1, longest)
	}
	return o, nil
}

// largestMemory is the most entries in any of a program's queue memories and arrays.
func largestMemory(prog *ir.Program) int {
	largest := max(prog.Depth, 1)
	for _, q := range prog.Queues {
		largest = max(largest, prog.DepthOf(q), q.Len)
	}
	for _, v := range prog.Vars {
		largest = max(largest, v.Len)
	}
	return largest
}

func constants(p *Program, g *generator, cpuPort int) []p4.Node {
	var nodes []p4.Node
	group := func(comment string, t p4.Type, pairs ...any) {
		if nodes != nil {
			nodes = append(nodes, p4.Blank{})
		}
		if comment != "" {
			nodes = append(nodes, p4.Comment(comment))
		}
		for pair := range slices.Chunk(pairs, 2) {
			nodes = append(nodes, p4.Const{Type: t, Name: pair[0].(string), Value: p4.Ident(fmt.Sprint(pair[1]))})
		}
	}
	group("Sizes.", indexType, "LINKS", p.Options.Links, "FRAMES", p.Options.Frames, "MAX_FRAME", p.Options.MaxFrame,
		"CLASSES", p.Classes, "OUTCOMES", len(p.IR.Outcomes), "TOTALS", Gauges+p.IR.CounterWords(), "LOG_PAGES", g.logPages())
	nodes = append(nodes,
		p4.Const{Type: p4.Bit(7), Name: "LAST_CLASS", Value: p4.Num(p.Classes - 1)},
		p4.Const{Type: wordType, Name: "MAX_TICK", Value: p4.Int{Value: ir.MaxTick, Hex: true}})
	group("The switch's set-up: start it with --cpu-port, and send the clone session to LOOP_PORT.",
		p4.Bit(9), "CPU_PORT", cpuPort, "LOOP_PORT", LoopPort)
	nodes = append(nodes, p4.Const{Type: p4.Bit(32), Name: "CARRIER_SESSION", Value: p4.Num(int(p.Session()))})
	if !p.Options.Library {
		nodes = append(nodes, p4.Const{Type: p4.Bit(16), Name: "FLOOD_GROUP", Value: p4.Num(FloodGroup)})
	}
	group("The events of a command. ARRIVE to SYNC are kinds of record too.", p4.Bit(8),
		"EVENT_ARRIVE", Arrive, "EVENT_SET", Set, "EVENT_READ", Read, "EVENT_SYNC", Sync, "EVENT_ADVANCE", Advance, "EVENT_LOAD", Load)
	if p.IR.Timers != nil {
		nodes = append(nodes, p4.Const{Type: p4.Bit(8), Name: "EVENT_WAKE", Value: p4.Num(int(Wake))})
	}
	group("The other kinds of record.", p4.Bit(4), "RECORD_DECISION", Decision, "RECORD_BEAT", Beat)
	if len(p.IR.Fields) > 0 {
		nodes = append(nodes, p4.Const{Type: p4.Bit(4), Name: "RECORD_FIELD", Value: p4.Num(int(Field))})
	}
	group("The first totals.", indexType, "GAUGE_PARKED", GaugeParked, "GAUGE_TRANSMITTED", GaugeTransmitted,
		"GAUGE_LATE_SUM", GaugeLateSum, "GAUGE_LATE_MAX", GaugeLateMax)
	group("Frames that are lost outside the discipline.", indexType,
		"LOST_TOO_LONG", LostTooLong, "LOST_NO_SLOT", LostNoSlot, "LOST_STRANDED", LostStranded, "LOSSES", Losses)
	var outcomes []any
	for i := range p.IR.Outcomes {
		if name := g.outcomes[i]; name != "" {
			outcomes = append(outcomes, name, i)
		}
	}
	group("A packet's outcomes.", indexType, outcomes...)
	labels := []any{"IDLE", 0}
	for i, b := range g.blocks {
		labels = append(labels, b.label, i+1)
	}
	group("The places where a handler starts or goes on.", indexType, labels...)
	return nodes
}

// piece is the part of a frame that one bit of its length stands for.
type piece struct {
	Bit, Bytes  int
	Parts       []part
	State, Next string // the parser's states that test this bit and the next
}

// part is one field of a piece.
type part struct {
	Name string
	Bits int
}

// After is the number of the part's bits that follow its first ones.
func (p part) After(first int) int { return p.Bits - first }

func pieces(maxFrame int) []piece {
	const widest = 2048 // p4c's limit on a field
	var list []piece
	for bit := bits.Len(uint(maxFrame)) - 1; bit >= 0; bit-- {
		p := piece{Bit: bit, Bytes: 1 << bit, State: fmt.Sprintf("try_%d", 1<<bit), Next: fmt.Sprintf("try_%d", 1<<bit/2)}
		if bit == 0 {
			p.Next = "accept"
		}
		for left := 8 << bit; left > 0; left -= widest {
			p.Parts = append(p.Parts, part{fmt.Sprintf("part%d", len(p.Parts)), min(left, widest)})
		}
		list = append(list, p)
	}
	return list
}
