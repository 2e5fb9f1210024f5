// Package verilog compiles a discipline to Verilog-2005. The core, which schedules
// descriptors, is built as a syntax tree from the steps of package steps, around the
// hand-written parts of package rtl. The port wraps it for use on a stream of frames.
// It runs no tools.
package verilog

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/codegen/coremap"
	"github.com/qdc/qdc/internal/codegen/expand"
	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
	"github.com/qdc/qdc/rtl"
)

// Options say how to build a core.
type Options struct {
	// Unoptimized runs one statement a cycle.
	Unoptimized bool
	// ClockMHz is the clock to schedule for, on an ECP5. 0 means 100.
	ClockMHz float64
	// TagBits is the width of a packet's tag. 0 means enough for all that the core can hold.
	TagBits int
	// Command is what the files say made them.
	Command string
}

// The values of event_kind_i. They are those of event.Kind.
const (
	kindArrive = iota
	kindSet
	kindAdvance
)

// tagsInFlight is how many packets can have a tag and be in no queue: one offered, one in
// hand, and one decided.
const tagsInFlight = 3

// tickBits is the width of the clock.
const tickBits = 60

// Core is the module that makes a discipline's decisions, with those that it instantiates.
type Core struct {
	// Name is the module's name.
	Name string
	// The widths of its ports. CounterIndexBits is 0 if it has no counters.
	TagBits, LengthBits, ClassBits, WordBits, ValueBits, OutcomeBits, CounterIndexBits int
	// CounterLatency is how many cycles a counter's value takes to follow its index.
	CounterLatency int

	origins                      map[string]ir.Pos // by signal
	packetMemories, packetCounts []string
	program                      *ir.Program
	options                      Options
	plan                         *steps.Plan
	module                       *hdl.Module
	places                       coremap.Map
	parts                        map[string][]byte
}

// bitsFor is the width of an index into n things.
func bitsFor(n int) int { return max(1, bits.Len(uint(max(n, 1)-1))) }

// EmitCore builds the core of a program.
func EmitCore(prog *ir.Program, opts Options) (*Core, error) {
	if opts.ClockMHz != 0 && !(opts.ClockMHz >= 1 && opts.ClockMHz <= 1000) {
		return nil, fmt.Errorf("got a clock of %g MHz, want 1 to 1000", opts.ClockMHz)
	}
	c := &Core{
		Name: prog.Name + "_core", TagBits: cmp.Or(opts.TagBits, bitsFor(prog.PacketCapacity()+tagsInFlight)),
		LengthBits: bitsFor(prog.MaxLength + 1), ClassBits: prog.ClassRange().Bits(), WordBits: bitsFor(len(prog.Words)),
		OutcomeBits: bitsFor(len(prog.Outcomes)), origins: map[string]ir.Pos{},
		CounterLatency: 1, program: prog, options: opts, parts: map[string][]byte{},
	}
	if c.TagBits < 1 || c.TagBits > ir.TagRange.Bits() {
		return nil, fmt.Errorf("got tags of %d bits, want 1 to %d", c.TagBits, ir.TagRange.Bits())
	}
	for _, p := range prog.Params {
		c.ValueBits = max(c.ValueBits, p.Range.Bits())
	}
	if len(prog.Counters) > 0 {
		c.CounterIndexBits = bitsFor(prog.CounterWords())
	}
	for _, counter := range prog.Counters {
		if steps.InRAM(counter.Len) {
			c.CounterLatency = 2
		}
	}
	lowered, err := expand.Lower(prog, passes.Options{StripClasses: true, TagBits: c.TagBits}, expand.Options{
		BitsPerTurn: 1, UnrollArrivals: !opts.Unoptimized,
		InArrays: func(q *ir.Queue) bool {
			return steps.InRAM(q.Len) || q.Sorted && (q.Len > 1 || editsQueue(prog, q.Name))
		},
	})
	if err != nil {
		return nil, err
	}
	c.plan = steps.Schedule(lowered.Program, steps.Options{Unoptimized: opts.Unoptimized, Period: 1000 / cmp.Or(opts.ClockMHz, 100)})
	e := newEmitter(c)
	c.module = e.module(lowered.PacketCounts)
	c.places = e.coreMap()
	return c, nil
}

// editsQueue reports whether a program assigns to the head of a queue.
func editsQueue(prog *ir.Program, name string) bool {
	i := slices.IndexFunc(prog.Queues, func(q *ir.Queue) bool { return q.Name == name })
	return analysis.UseOf(prog, prog.Queues[i]).Edits()
}

// Steps prints the handlers as they are scheduled.
func (c *Core) Steps() string { return c.plan.String() }

// Module returns the syntax tree of the core's own module.
func (c *Core) Module() *hdl.Module { return c.module }

// PacketMemories names the instances that hold packets.
func (c *Core) PacketMemories() []string { return c.packetMemories }

// PacketCounts names, by their paths in the core, the 32-bit wires that count the packets in each
// memory. They are there only when FORMAL is defined.
func (c *Core) PacketCounts() []string { return c.packetCounts }

// Scheduled returns the program that the steps run, with its divisions and its large queues written out.
func (c *Core) Scheduled() *ir.Program { return c.plan.Program }

// EventsInFlight is how many packets can be in the core, or on offer to it, and in no queue.
func (c *Core) EventsInFlight() int { return tagsInFlight + c.plan.Stages }

// StepCount is how many steps the handlers have.
func (c *Core) StepCount() int { return len(c.plan.Steps) }

// Files returns the source of the core's modules, by file name.
func (c *Core) Files() map[string][]byte {
	files := map[string][]byte{c.Name + ".v": c.module.Print()}
	for name, text := range c.parts {
		files[name] = text
	}
	return files
}

// Origin returns the line of the discipline that a line of one of the files comes from, if one does.
func (c *Core) Origin(file string, line int) (ir.Pos, bool) {
	if file != c.Name+".v" {
		return ir.Pos{}, false
	}
	origins := c.Origins()
	if line < 1 || line > len(origins) {
		return ir.Pos{}, false
	}
	return origins[line-1], origins[line-1].Line > 0
}

// Origins gives, for each line of the core's own file from the first, the line of the discipline
// that it comes from, or the zero Pos.
func (c *Core) Origins() (origins []ir.Pos) {
	for _, line := range c.module.Lines() {
		pos, ofAStatement := line.Source.(ir.Pos)
		if !ofAStatement {
			pos = c.origins[string(line.Signal)]
		}
		origins = append(origins, pos)
	}
	return origins
}

// Plan returns the handlers as they are scheduled. Like Module, it is for qdc's own tools.
func (c *Core) Plan() *steps.Plan { return c.plan }

// banner is the first line of every file.
func (c *Core) banner() string {
	return "Made by " + cmp.Or(c.options.Command, "qdc") + ". Do not edit."
}

// part adds a hand-written module to files, and returns its name.
func (c *Core) part(files map[string][]byte, part, suffix string, features ...string) string {
	name := c.program.Name + "_" + suffix
	files[name+".v"] = append([]byte(hdl.CommentLines("", c.banner())+"//\n"), rtl.Module(part, c.program.Name, name, features...)...)
	return name
}

// ram adds the block RAM to files. It is cut into slices where one narrow block can span the depth.
func (c *Core) ram(files map[string][]byte) {
	const wideBlock, narrowBlock = 2048, 16384 // words
	depth := c.program.Depth
	for _, q := range c.plan.Program.Queues {
		if q.Depth > wideBlock {
			depth = q.Depth
		}
	}
	if depth > wideBlock && depth <= narrowBlock {
		c.part(files, "ram", "ram", "SLICES")
	} else {
		c.part(files, "ram", "ram")
	}
}
