// Package netlist turns Verilog into formulas over integers, one clock cycle at a time. Yosys reads the
// text. Numbers stay whole, because a solver reasons far faster about a sum than about its 60 carries.
package netlist

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/check/smt"
)

// net is one bit of Yosys's JSON: a wire's number, or one of the constants.
type net int

const (
	low       net = 0
	high      net = 1
	undefined net = -1
)

func (n *net) UnmarshalJSON(text []byte) error {
	*n = undefined
	if number, err := strconv.Atoi(strings.Trim(string(text), `"`)); err == nil {
		*n = net(number)
	}
	return nil
}

// cell is an operation, a register, or an instance of a module that was not given.
type cell struct {
	Type        string
	Parameters  map[string]string
	Connections map[string][]net
}

// Parameter is the value of a parameter, or 0.
func (c *cell) Parameter(name string) int64 {
	value, _ := strconv.ParseInt(c.Parameters[name], 2, 64)
	return value
}

// source is something that drives a vector: a cell's output, or else an input of the circuit or an instance's output.
type source struct {
	name string
	cell *cell
	bits int
}

// driver is a bit of a source.
type driver struct {
	*source
	bit int
}

// Circuit is a design with one clock, as SYNTHESIS leaves it. An instance of a module that is not part of
// it is a hole. Its ports are named INSTANCE.PORT, and those that end in _o are inputs of the circuit.
type Circuit struct {
	wires     map[string][]net
	drivers   map[net]driver
	holes     map[string]*cell
	registers []*source
}

// Read has Yosys read some files. Each array becomes registers, so it must be short.
func Read(ctx context.Context, top, clock string, files map[string][]byte) (*Circuit, error) {
	yosys, err := tool.Yosys.Find(ctx)
	if err != nil {
		return nil, err
	}
	dir, err := output.Scratch("", "qdc-netlist-")
	if err != nil {
		return nil, err
	}
	defer output.Discard(dir)
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), text, 0o644); err != nil {
			return nil, err
		}
	}
	script := fmt.Sprintf("read_verilog -DSYNTHESIS -mem2reg %s; hierarchy -top %s; proc -norom; flatten; write_json netlist.json",
		strings.Join(slices.Sorted(maps.Keys(files)), " "), top)
	if _, err := tool.Run(ctx, dir, yosys, "-q", "-p", script); err != nil {
		return nil, tool.Yosys.BlameAge(ctx, yosys, err)
	}
	text, err := os.ReadFile(filepath.Join(dir, "netlist.json"))
	if err != nil {
		return nil, err
	}
	var design struct{ Modules map[string]module }
	if err := json.Unmarshal(text, &design); err != nil {
		return nil, &tool.Error{Tool: "yosys", Problem: "wrote a netlist that qdc can't read: " + err.Error()}
	}
	return design.Modules[top].circuit(clock)
}

type module struct {
	Ports map[string]struct {
		Direction string
		Bits      []net
	}
	Cells    map[string]*cell
	Netnames map[string]struct{ Bits []net }
}

func (m module) circuit(clock string) (c *Circuit, err error) {
	c = &Circuit{wires: map[string][]net{}, drivers: map[net]driver{}, holes: map[string]*cell{}}
	refuse := func(format string, args ...any) {
		err = &tool.Error{Tool: "yosys", Problem: fmt.Sprintf(format, args...)}
	}
	drive := func(name string, by *cell, nets []net) *source {
		s := &source{name, by, len(nets)}
		for i, n := range nets {
			if c.drivers[n].source != nil || n <= high {
				refuse("%s drives a wire that has another driver", name)
			}
			c.drivers[n] = driver{s, i}
		}
		return s
	}
	for name, wire := range m.Netnames {
		c.wires[name] = wire.Bits
	}
	for name, port := range m.Ports {
		if port.Direction == "input" {
			drive(name, nil, port.Bits)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.Cells)) {
		switch cell := m.Cells[name]; {
		case cell.Type == "$dff" && cell.Parameter("CLK_POLARITY") == 1 && slices.Equal(cell.Connections["CLK"], c.wires[clock]):
			c.registers = append(c.registers, drive(name, cell, cell.Connections["Q"]))
		case operations[cell.Type] != nil:
			drive(name, cell, cell.Connections["Y"])
		case cell.Type == "$scopeinfo":
		case strings.HasPrefix(cell.Type, "$"):
			refuse("it made a %s of %s, which the proof has no meaning for", cell.Type, name)
		default:
			c.holes[name] = cell
			for port, nets := range cell.Connections {
				if c.wires[name+"."+port] = nets; strings.HasSuffix(port, "_o") {
					drive(name+"."+port, nil, nets)
				}
			}
		}
	}
	return c, err
}

// Width is that of a wire, a register or a hole's port, or 0 if there is none of that name.
func (c *Circuit) Width(name string) int { return len(c.wires[name]) }

// Same reports whether two names are those of one wire.
func (c *Circuit) Same(a, b string) bool {
	return c.Width(a) > 0 && slices.Equal(c.wires[a], c.wires[b])
}

// Hole describes an instance that is a hole.
type Hole struct {
	Module    string
	Ports     []string
	Parameter func(name string) int64
}

// Hole returns the hole of a name. If there is none, it has no ports.
func (c *Circuit) Hole(instance string) Hole {
	hole := cmp.Or(c.holes[instance], new(cell))
	return Hole{hole.Type, slices.Sorted(maps.Keys(hole.Connections)), hole.Parameter}
}

// Cycle is the values of a circuit's wires between two edges of the clock.
type Cycle struct {
	circuit *Circuit
	terms   *smt.Terms
	before  *Cycle
	inputs  map[string]*Word
	values  map[*source]*Word
}

// Start returns a cycle in which the registers hold anything.
func (c *Circuit) Start(ts *smt.Terms) *Cycle {
	return &Cycle{circuit: c, terms: ts, inputs: map[string]*Word{}, values: map[*source]*Word{}}
}

// Next returns the cycle that follows.
func (c *Cycle) Next() *Cycle {
	next := c.circuit.Start(c.terms)
	next.before = c
	return next
}

// Drive sets an input, before anything is read that depends on it. One that isn't set can have any value.
func (c *Cycle) Drive(name string, value *Word) {
	if bits := c.circuit.Width(name); bits > 0 {
		c.inputs[name] = value.resized(bits, false)
	}
}

// Word reads a wire. If there is none of that name, it is one bit of any value.
func (c *Cycle) Word(name string) *Word {
	if c.circuit.Width(name) == 0 {
		return Unknown(c.terms, 1)
	}
	return c.word(c.circuit.wires[name])
}

// Bit reads a wire of one bit. It is false if there is none of that name.
func (c *Cycle) Bit(name string) *smt.Term {
	if c.circuit.Width(name) == 0 {
		return c.terms.Bool(false)
	}
	return c.Word(name).Bit(0)
}

// word splits a vector into runs that each come from one place.
func (c *Cycle) word(nets []net) *Word {
	var runs []*Word
	for len(nets) > 0 {
		first, n := c.circuit.drivers[nets[0]], 1
		for first.source != nil && n < len(nets) && c.circuit.drivers[nets[n]] == (driver{first.source, first.bit + n}) {
			n++
		}
		repeats := n == 1
		for repeats && n < len(nets) && nets[n] == nets[0] {
			n++
		}
		var run *Word
		switch {
		case nets[0] == low || nets[0] == high:
			run = Repeat(c.terms, c.terms.Bool(nets[0] == high), n)
		case first.source == nil:
			run = Unknown(c.terms, n)
		case repeats:
			run = Repeat(c.terms, c.value(first.source).Bit(first.bit), n)
		default:
			run = c.value(first.source).Slice(first.bit, n)
		}
		runs, nets = append(runs, run), nets[n:]
	}
	return Concat(runs...)
}

func (c *Cycle) value(s *source) *Word {
	if c.values[s] != nil {
		return c.values[s]
	}
	// What a loop in the logic reads back can be anything.
	c.values[s] = Unknown(c.terms, s.bits)
	switch {
	case s.cell == nil && c.inputs[s.name] != nil:
		c.values[s] = c.inputs[s.name]
	case s.cell != nil && s.cell.Type != "$dff":
		c.values[s] = operations[s.cell.Type](operands{c, s.cell})
	case s.cell != nil && c.before != nil:
		c.values[s] = c.before.word(s.cell.Connections["D"])
	}
	return c.values[s]
}

// Constants are values that some registers keep.
type Constants map[*source]int64

// Constants finds the registers that hold a constant in this cycle, and keep it in all later ones whose
// inputs are set by drive.
func (c *Cycle) Constants(drive func(*Cycle)) Constants {
	kept := Constants{}
	for _, r := range c.circuit.registers {
		if value, isConstant := c.value(r).Value(false).Const(); isConstant {
			kept[r] = value
		}
	}
	for before := -1; before != len(kept); {
		before = len(kept)
		some := c.circuit.StartWith(c.terms, kept)
		drive(some)
		next := some.Next()
		for _, r := range c.circuit.registers {
			if value, isKept := kept[r]; isKept && !next.value(r).Value(false).Is(value) {
				delete(kept, r)
			}
		}
	}
	return kept
}

// StartWith is Start, but for the registers that are constant.
func (c *Circuit) StartWith(ts *smt.Terms, constants Constants) *Cycle {
	cycle := c.Start(ts)
	for r, value := range constants {
		cycle.values[r] = FromNumber(ts, ts.Int(value), r.bits, false)
	}
	return cycle
}
