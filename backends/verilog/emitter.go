package verilog

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

const (
	clock hdl.Ident = "clk_i"
	reset hdl.Ident = "rst_i"
)

// Comments that bracket the discipline's own logic in the core.
const (
	logicSection    = "Logic"
	memoriesSection = "Memories and the sequencer"
)

// region is the part of the module that is synthesised, or the part that only checks
// promises. A signal is declared in the first region that reads it.
type region struct {
	params, state, pipeline []hdl.Node // declarations
	wires, blocks           []hdl.Node
	// Statements of clocked blocks.
	onSet, onShift, onAccept, untilSet, onDerive, onLag, resets []hdl.Node

	prefix  string // of its blocks' names
	unread  []hdl.Expr
	signals []*signal
	line    ir.Pos // of the last wire
}

// emitter builds the core's module.
type emitter struct {
	*Core
	x     *steps.Exprs
	names *hdl.Names

	real, ghost, in  *region
	vars             map[*ir.Var]*signal
	params           map[*ir.Param]*signal
	wired            map[*ir.Expr]*signal
	inputs           map[inputKey]*signal
	uses             map[*ir.Expr]int
	tested           map[*ir.Expr]bool // the parts of the steps' conditions
	labels, purposes map[*ir.Expr]string
	isVague          map[*ir.Expr]bool // the label doesn't say what is computed, so no other is built on it

	memories    map[*ir.Queue]memory
	sinks       map[target]*sink
	order       []*sink
	at          map[*steps.Step]*ir.Expr // the register of each step but the first ones
	bodies      map[*steps.Step][]hdl.Node
	fires       map[*steps.Step]hdl.Ident
	next        map[*steps.Step]hdl.Ident
	nextIndices map[*ir.Expr]*signal // of the RAMs' ports, by index
	writes      map[*ir.Var]arrayWrite
	outcomeVars map[int]*ir.Expr

	serveFirst, setWord, setValue *ir.Expr
	checks, clearBits             int
	driven                        map[hdl.Ident]*signal // by the memories' instances
}

// fixedNames are the module's own signals and blocks.
const fixedNames = `idle_q idle_d blocked serve_first start_serve start_arrive setting set serve_now arrive_now now drained
arrived rests waits sends decides steps step_registers decision_registers u_sequencer unused_bits
unused_promise_bits set_word_q set_value_q n promises clearing_q clear_index_q clear`

func newEmitter(c *Core) *emitter {
	e := &emitter{
		Core: c, x: c.plan.Exprs, names: hdl.NewNames(), real: &region{}, ghost: &region{prefix: "promise_"}, driven: map[hdl.Ident]*signal{},
		vars: map[*ir.Var]*signal{}, params: map[*ir.Param]*signal{}, wired: map[*ir.Expr]*signal{},
		inputs: map[inputKey]*signal{}, labels: map[*ir.Expr]string{}, purposes: map[*ir.Expr]string{}, isVague: map[*ir.Expr]bool{},
		memories: map[*ir.Queue]memory{},
		sinks:    map[target]*sink{}, at: map[*steps.Step]*ir.Expr{}, fires: map[*steps.Step]hdl.Ident{},
		outcomeVars: map[int]*ir.Expr{}, next: map[*steps.Step]hdl.Ident{}, nextIndices: map[*ir.Expr]*signal{}, writes: map[*ir.Var]arrayWrite{},
	}
	e.in = e.real
	for name := range strings.FieldsSeq(fixedNames + " " + c.Name) {
		e.names.New(name)
	}
	if c.program.Timers != nil {
		e.names.New("start_timers")
		e.names.New("timers_now")
	}
	for name := range strings.FieldsSeq(intakeNames) {
		e.names.New(name)
	}
	for _, port := range c.Ports() {
		e.names.New(string(port.Name))
	}
	return e
}

// module builds the core. PacketCounts names the variables that count packets which are kept in arrays.
func (e *emitter) module(packetCounts []string) *hdl.Module {
	e.declareInputs()
	controls := append(e.declareSteps(), e.declareIntake()...)
	for _, q := range e.plan.Program.Queues {
		e.memories[q] = e.newMemory(q)
	}
	for _, v := range e.plan.Program.Vars {
		if steps.InRAM(v.Len) && !v.Scratch {
			e.clearBits = max(e.clearBits, bitsFor(v.Len))
		} else if !steps.InRAM(v.Len) && !e.plan.IsGhostVar(v) {
			e.variable(v)
		}
	}
	e.gatherSinks()
	e.findTested()
	e.findPurposes()
	e.countUses(false)
	e.conditions()
	registers := e.registers()
	instances := append(e.intake(), e.sequencer())
	for _, q := range e.plan.Program.Queues {
		instances = append(instances, e.memories[q].instance()...)
	}
	instances = append(instances, e.longArrays()...)
	// What is read of the heads is known only now, and whether anything needs clearing.
	for _, q := range e.plan.Program.Queues {
		registers = append(registers, e.memories[q].registers()...)
	}
	control := e.control()
	clearDecls, clearBlock := e.clearAfterReset()
	controls, registers = append(controls, clearDecls...), slices.Concat(registers, clearBlock, e.idleOutput())

	e.in = e.ghost
	e.countUses(true)
	promises := append(e.promises(), e.countsForProofs(packetCounts)...)

	var memories []hdl.Node
	for _, q := range e.plan.Program.Queues {
		memories = append(memories, e.memories[q].declarations()...)
	}
	items := slices.Concat(
		section("Outcomes", e.outcomes()),
		section("Parameters", e.real.params),
		section("State", e.real.state),
		section("Queues", memories),
		section("Values that are kept from one cycle to the next", e.real.pipeline),
		section("Control", controls),
		section(logicSection, e.real.wires),
		section("Steps", control),
		section("Registers", slices.Concat(e.inputBlocks(e.real), registers, e.real.blocks)),
		section(memoriesSection, instances),
		e.unused(e.real, "unused_bits"),
	)
	ghost := slices.Concat(e.ghost.params, e.ghost.state, e.ghost.pipeline, e.ghost.wires, e.inputBlocks(e.ghost), e.ghost.blocks, promises)
	if len(ghost) > 0 {
		items = append(items, hdl.Blank{}, hdl.IfDef{Macro: "SYNTHESIS", Else: slices.Concat(
			section("Promises, for simulation and proof only", ghost), e.unused(e.ghost, "unused_promise_bits"))})
	}
	header := fmt.Sprintf("%s\n\nThe core of %s, which schedules descriptors.\n\n%s", e.banner(), e.program.Name, e.program.Doc)
	return &hdl.Module{Header: strings.TrimSpace(header), Name: e.Name, Ports: e.Ports(), Items: append(items, hdl.Blank{})}
}

func section(title string, items []hdl.Node) []hdl.Node {
	if len(items) == 0 {
		return nil
	}
	return append([]hdl.Node{hdl.Section(title)}, items...)
}

func clocked(name hdl.Ident, body ...hdl.Node) []hdl.Node {
	if len(body) == 0 {
		return nil
	}
	return []hdl.Node{hdl.Blank{}, hdl.Always{Clock: clock, Name: name, Body: body}}
}

func when(cond hdl.Expr, body ...hdl.Node) []hdl.Node {
	if len(body) == 0 {
		return nil
	}
	return []hdl.Node{hdl.If{Cond: cond, Then: body}}
}

func store(to, from hdl.Expr) hdl.Node { return hdl.Assign{Kind: hdl.NonBlocking, To: to, From: from} }

func bit(on bool) hdl.Expr { return hdl.Const{Bits: 1, Value: ir.Truth(on).Value} }

func not(x hdl.Expr) hdl.Expr { return hdl.Unary{Op: "!", X: x} }

func join(op string, terms ...hdl.Expr) hdl.Expr {
	joined := terms[0]
	for _, term := range terms[1:] {
		joined = hdl.Binary{X: joined, Op: op, Y: term}
	}
	return joined
}

func place(pos ir.Pos) string { return fmt.Sprintf("%s:%d", filepath.Base(pos.File), pos.Line) }

// quote gives a place in the source with its line, or nothing for code that the compiler added.
func (e *emitter) quote(pos ir.Pos) string {
	if pos.Line == 0 {
		return ""
	}
	line := []rune(strings.TrimSpace(e.program.Line(pos)))
	if len(line) > 100 {
		line = append(line[:97], []rune("...")...)
	}
	return place(pos) + ": " + string(line)
}

// describe is the comment on a declaration.
func describe(d ir.Decl) string {
	if d.Pos.Line == 0 {
		return d.Doc
	}
	return strings.TrimSuffix(place(d.Pos)+": "+d.Doc, ": ")
}
