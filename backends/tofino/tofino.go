// Package tofino compiles a feed-forward discipline to P4-16 for the Tofino Native
// Architecture, with the set-up of its tables and its traffic manager. It refuses any
// other discipline, and never approximates. It runs no tools.
//
// Each handler is run on symbols, which gives a decision tree whose tests and results are
// sums. Parameters are constants by then, or constants by class. The tree of arrive is
// projected once onto each variable, which must fit a stateful ALU, and once onto the
// packet's fate. The trees of serve, one for each queue, show the priorities and the drop test.
package tofino

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/internal/codegen/sourcemap"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/p4src"
	"github.com/qdc/qdc/passes"
)

// Chip is a generation of Tofino.
type Chip struct {
	Name          string // as a target, of qdc and of p4c-barefoot
	Architecture  string
	Runtime       string // BF Runtime's node for the fixed functions
	GeneratorPort int    // the packet generator's port in each pipe
	QueueBits     int    // of a queue's number
}

// The chips.
var (
	Tofino1 = Chip{"tofino", "tna", "tf1", 68, 5}
	Tofino2 = Chip{"tofino2", "t2na", "tf2", 6, 7}
)

// MaxLinks is how many ports can have the discipline.
const MaxLinks = 16

// fixedNames are those of the hand-written parts that emitted names could hide.
var fixedNames = strings.Fields(`hdr md tm intrinsic parsed deparser value old now length framing dscp class_id link cell counted
	disciplined arrivals departures by_address by_port links classes forward discard attach set_class measure_ipv4 measure_ipv6
	measure_other add_framing add_vlan clock_middle clock_high clock_fraction join_clock carry_clock finish_clock take_refresh
	marked add_vlans ipv4_checksum max min invalidate range selector exact ternary lpm main`)

// Program is an emitted program.
type Program struct {
	Name  string
	Chip  Chip
	Text  string
	Clock Clock
	// Queues names the traffic manager's queues, by number. The first has the highest priority.
	Queues []string
	// States is how many refreshes make a round, or 0 if the program keeps no time.
	States int
	// Cells is the length of the counters' stretch for each outcome. A cell is class × MaxLinks + link.
	Cells int
	// EgressTests says that egress can drop a packet.
	EgressTests bool

	prog    *ir.Program
	rate    int64
	tables  []Table
	origins sourcemap.Map
}

// Emit compiles a discipline with its present parameters, for a link of a rate in bits
// a second. The error is a *RefusalError if the discipline is not feed-forward or is too large.
func Emit(prog *ir.Program, rate int64, chip Chip) (_ *Program, err error) {
	p := &Program{Name: prog.Name, Chip: chip, rate: rate}
	if p.Clock, err = newClock(rate); err != nil {
		return nil, err
	}
	if p.prog, err = passes.Optimize(prog, passes.Options{StripAssertions: true, StripClasses: true}); err != nil {
		return nil, err
	}
	var parts map[string]any
	if refusal := attempt(func() { parts = p.generate(analyse(p.prog)) }); refusal != nil {
		refusal.Line = prog.Line(refusal.Pos)
		return nil, refusal
	}
	p.Text, err = p4src.Render("tofino", parts)
	return p, err
}

// Origins gives, for each line of Text from the first, the line of the discipline that it comes
// from, or the zero Pos.
func (p *Program) Origins() []ir.Pos { return p.origins.Lines(p.Text) }

// Warnings are the ways in which the switch will differ from what was asked.
func (p *Program) Warnings(w Wiring) (list []string) {
	if p.Clock.Rate() != float64(p.rate) {
		list = append(list, fmt.Sprintf(
			"the clock and the shaper run at %.0f bit/s, the nearest that the pipeline can keep to %d; multiples of 125Mbit/s are exact", p.Clock.Rate(), p.rate))
	}
	if need, spare := p.cellsPerPort(len(w.Ports)); need > spare {
		list = append(list, fmt.Sprintf(
			"each port's backlog can need %d cells of the buffer, and the chip can spare %d, so it may drop packets that the discipline admits", need, spare))
	}
	for _, port := range w.Ports {
		pipes := map[int]bool{}
		for from, to := range w.Routes {
			if in, err := strconv.Atoi(from); to == port && err == nil {
				pipes[in>>7] = true
			}
		}
		if !slices.Contains(slices.Collect(maps.Values(w.Routes)), port) {
			list = append(list, fmt.Sprintf("no route leads to port %d", port))
		} else if len(pipes) > 1 {
			list = append(list, fmt.Sprintf("%d pipes lead to port %d, and each keeps its own state of the discipline", len(pipes), port))
		}
	}
	return list
}

func (p *Program) generate(a *analysis) map[string]any {
	p.Cells, p.EgressTests = int(p.prog.ClassRange().Hi+1)*MaxLinks, a.egressTree != nil
	for _, q := range a.queues {
		name := q.queue.Name
		if len(q.queue.Members) > 0 {
			name = q.queue.Members[q.index]
		} else if q.queue.Len > 1 {
			name = fmt.Sprintf("%s[%d]", name, q.index)
		}
		p.Queues = append(p.Queues, name)
	}
	states := MaxLinks
	for _, x := range a.registers {
		if x.byClass {
			states = p.Cells
		}
	}
	for _, x := range a.registers {
		if x.time {
			p.States = states
		}
	}
	bridge := p4.Struct{Header: true, Name: "bridge_h", Fields: []p4.Field{{Type: indexType, Name: "cell"}, {Type: p4.Bit(8), Name: "class_id"}}}
	for _, x := range a.bridge {
		bridge.Fields = append(bridge.Fields, p4.Field{Type: wordType, Name: x.name})
	}
	return map[string]any{
		"Heading": p4.Print(p4.Heading(p.prog, p.Chip.Name)), "Program": p, "Constants": p4.Print(p.constants(states)...),
		"Bridge": p4.Print(bridge), "Ingress": p.section(a.ingress(p.Chip)), "Egress": p.section(a.egress()),
	}
}

func (p *Program) constants(states int) []p4.Node {
	nodes := []p4.Node{
		p4.Const{Type: p4.Bit(7), Name: "GENERATOR_PORT", Value: p4.Num(p.Chip.GeneratorPort)},
		p4.Const{Type: p4.Bit(32), Name: "LINKS", Value: p4.Num(MaxLinks)},
		p4.Const{Type: p4.Bit(32), Name: "COUNTERS", Value: p4.Num(p.Cells * len(p.prog.Outcomes))},
	}
	if len(p.prog.Vars) > 0 {
		nodes = append(nodes, p4.Const{Type: p4.Bit(32), Name: "STATES", Value: p4.Num(states)})
	}
	nodes = append(nodes, p4.Blank{}, p4.Comment("Where each outcome's cells start in the counters."))
	for i := range p.prog.Outcomes {
		if i == ir.OutcomeFull { // only the traffic manager can be full
			continue
		}
		nodes = append(nodes, p4.Const{Type: indexType, Name: outcomeName(p.prog, i), Value: p4.Num(i * p.Cells)})
	}
	return nodes
}

// ipv4Options lists the words of options that an IPv4 header can have, as the parser meets them.
func ipv4Options() (options []map[string]any) {
	for words := 15; words > 6; words-- {
		options = append(options, map[string]any{"Words": words, "Next": fmt.Sprint("option_", words-1)})
	}
	return append(options, map[string]any{"Words": 6, "Next": "accept"})
}

// section is what the templates need of a gress.
func (p *Program) section(g *gress) map[string]any {
	tables, lookups := g.lookups()
	if p.tables = append(p.tables, tables...); g.hasClock {
		p.tables = append(p.tables, p.Clock.tables(g.control)...)
	}
	var metadata strings.Builder
	for _, f := range g.metadata {
		fmt.Fprintf(&metadata, "    %s;\n", f)
	}
	var inputs []map[string]any
	for _, in := range g.inHeader {
		inputs = append(inputs, map[string]any{"Field": g.inputs[in.Slot].name, "Name": in.Name, "Top": in.Range.Bits() - 1})
	}
	return map[string]any{
		"HasFields": len(p.prog.Fields) > 0, "Inputs": inputs, "Marks": g.marks, "Options": ipv4Options(),
		"Name": strings.ToLower(g.control), "HasClock": g.hasClock, "Digits": strings.Fields("7:0 15:8 23:16 31:24 39:32 47:40"),
		"Metadata": metadata.String(), "Whole": g.whole,
		"Locals": p4.PrintMapped(&p.origins, 1, g.locals...), "Body": p4.PrintMapped(&p.origins, 2, append(lookups, g.body...)...),
	}
}
