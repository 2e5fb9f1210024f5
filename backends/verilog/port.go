package verilog

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

// PageBytes is the unit in which the port stores frames.
const PageBytes = 64

// The limits of a port's frame memory, in pages.
const (
	minPages = 16
	maxPages = 1 << 24
)

// PortOptions say how to build a port.
type PortOptions struct {
	Options
	// Rate is the link's, in bits a second.
	Rate int64
	// Width is the bits in a beat of the streams: 64, 128, 256 or 512. 0 means 128.
	Width int
	// Pages is the size of the frame memory. 0 means two pages for each descriptor, and at
	// least 1,024 and two of the longest frames.
	Pages int
	// DSCP gives the class of each code point after a reset. A nil map means 46=0.
	// The rest are in the last class.
	DSCP map[int]int
}

// Port is a core with frame memory, a classifier, a clock and registers.
type Port struct {
	Name string
	Core *Core
	// Width is the bits in a beat, and Pages the size of the frame memory.
	Width, Pages int
	Registers    *RegisterMap

	options PortOptions
	dscp    [64]int
	files   map[string][]byte
}

// EmitPort builds the port of a program.
func EmitPort(prog *ir.Program, opts PortOptions) (*Port, error) {
	pages := cmp.Or(opts.Pages, min(max(2*prog.PacketCapacity(), 1024, 2*(prog.MaxLength+1)/PageBytes), maxPages))
	p := &Port{Name: prog.Name + "_port", Width: cmp.Or(opts.Width, 128), Pages: pages, options: opts}
	var err error
	// A discipline that ignores classes has only class 0, whatever the map says.
	if prog.Classes > 0 {
		if p.dscp, _, err = trace.DSCP(opts.DSCP).Table(prog.Classes); err != nil {
			return nil, err
		}
	}
	switch {
	case !slices.Contains([]int{64, 128, 256, 512}, p.Width):
		return nil, fmt.Errorf("got a width of %d bits, want 64, 128, 256 or 512", p.Width)
	case pages < minPages || pages > maxPages:
		return nil, fmt.Errorf("got a frame memory of %d pages, want %d to %d", pages, minPages, maxPages)
	}
	opts.TagBits = max(opts.TagBits, bitsFor(p.Pages), bitsFor(prog.PacketCapacity()+tagsInFlight))
	if p.Core, err = EmitCore(prog, opts.Options); err != nil {
		return nil, err
	}
	if step := float64(opts.Rate) / 8 / float64(p.clockHz()); opts.Rate < 1 || step >= 1<<16 {
		return nil, fmt.Errorf("a link of %d bit/s sends %.0f bytes in a cycle, and the port's clock counts 1 to 65535", opts.Rate, step)
	}
	p.Registers, p.files = p.registerMap(), p.Core.Files()
	p.files[p.Name+".v"] = p.module().Print()
	return p, nil
}

func (p *Port) clockHz() int64 { return int64(math.Round(cmp.Or(p.options.ClockMHz, 100) * 1e6)) }

// Files returns the source of the port's modules, the core's among them, by file name.
func (p *Port) Files() map[string][]byte { return p.files }

// Ports lists the module's ports.
func (p *Port) Ports() []hdl.Decl {
	stream := func(prefix, in, out, doc string) []hdl.Decl {
		name := func(s string) hdl.Ident { return hdl.Ident(prefix + s) }
		return []hdl.Decl{
			{Kind: in, Name: name("tdata"), Bits: p.Width, Doc: doc}, {Kind: in, Name: name("tkeep"), Bits: p.Width / 8},
			{Kind: in, Name: name("tlast")}, {Kind: in, Name: name("tvalid")}, {Kind: out, Name: name("tready")},
		}
	}
	address := p.Registers.AddressBits
	return slices.Concat(
		[]hdl.Decl{{Kind: input, Name: clock}, {Kind: input, Name: reset, Note: "synchronous; one cycle is enough"}},
		stream("s_axis_", input, output, "Frames in, from the destination address on. Only a last beat may be short."),
		[]hdl.Decl{{Kind: input, Name: "s_axis_tuser", Note: "on any beat: discard the frame"}},
		stream("m_axis_", output, input, "Frames out."),
		[]hdl.Decl{
			{Kind: input, Name: "s_axil_awaddr", Bits: address, Doc: "Registers."}, {Kind: input, Name: "s_axil_awvalid"}, {Kind: output, Name: "s_axil_awready"},
			{Kind: input, Name: "s_axil_wdata", Bits: 32}, {Kind: input, Name: "s_axil_wstrb", Bits: 4}, {Kind: input, Name: "s_axil_wvalid"}, {Kind: output, Name: "s_axil_wready"},
			{Kind: output, Name: "s_axil_bresp", Bits: 2}, {Kind: output, Name: "s_axil_bvalid"}, {Kind: input, Name: "s_axil_bready"},
			{Kind: input, Name: "s_axil_araddr", Bits: address}, {Kind: input, Name: "s_axil_arvalid"}, {Kind: output, Name: "s_axil_arready"},
			{Kind: output, Name: "s_axil_rdata", Bits: 32}, {Kind: output, Name: "s_axil_rresp", Bits: 2}, {Kind: output, Name: "s_axil_rvalid"}, {Kind: input, Name: "s_axil_rready"},
		})
}

// wiring declares the wires between the port's three instances as it connects them.
type wiring struct{ decls []hdl.Node }

// wire connects a port to a new wire, whose name is the port's without its suffix.
func (w *wiring) wire(port string, bits int) hdl.Binding {
	w.decls = append(w.decls, hdl.Decl{Kind: "wire", Name: hdl.Ident(port[:len(port)-2]), Bits: bits, Vector: bits > 0})
	return wired(port)[0]
}

// wired connects ports to the wires that have their names.
func wired(ports ...string) (list []hdl.Binding) {
	for _, port := range ports {
		list = append(list, hdl.Binding{Name: port, Value: hdl.Ident(port[:len(port)-2])})
	}
	return list
}

func (p *Port) passed(prefixes ...string) []hdl.Binding {
	list := same(clock, reset)
	for _, port := range p.Ports() {
		if slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(string(port.Name), prefix) }) {
			list = append(list, same(port.Name)...)
		}
	}
	return list
}

func (p *Port) classBits() int { return bitsFor(p.Core.program.Classes) }

func widen(x hdl.Expr, from, to int) hdl.Expr {
	if from == to {
		return x
	}
	return hdl.Concat{hdl.Const{Bits: to - from}, x}
}

func (p *Port) module() *hdl.Module {
	var w wiring
	instances := []hdl.Node{p.frames(&w), hdl.Blank{}, p.registers(&w), hdl.Blank{}, p.core(&w)}
	hz := hdl.Ident("CLOCK_HZ")
	step := hdl.Binary{X: hdl.Concat{hdl.Const{Bits: 83, Value: p.options.Rate}, hdl.Const{Bits: 45}}, Op: "/", Y: widen(hz, 32, 128)}
	unused := hdl.Concat{bit(false), hdl.Ident("decision_tick"), hdl.Ident("idle")}
	if tag := p.Core.TagBits; tag > bitsFor(p.Pages) {
		unused = append(unused, hdl.Select{X: hdl.Ident("decision_tag"), High: tag - 1, Low: bitsFor(p.Pages)})
	}
	return &hdl.Module{
		Header: fmt.Sprintf("%s\n\nAn output port that runs %s on a link of %d bit/s.", p.Core.banner(), p.Core.program.Name, p.options.Rate),
		Name:   p.Name,
		Params: []hdl.Decl{{Kind: "parameter", Name: hz, Bits: 32, Value: hdl.Const{Bits: 32, Value: p.clockHz()}, Note: "of clk_i"}},
		Ports:  p.Ports(),
		Items: slices.Concat(
			[]hdl.Node{hdl.Blank{}, hdl.Decl{Doc: "The link's bytes in a cycle, with 48 bits after the point.", Kind: "localparam", Name: "TICK_STEP", Bits: 128, Value: step}, hdl.Blank{}},
			w.decls,
			section("The parameter words after a reset", p.firstValues()),
			section("Instances", instances),
			[]hdl.Node{hdl.Blank{}, hdl.Decl{Kind: "wire", Name: "unused_bits", Value: hdl.Unary{Op: "&", X: unused}}, hdl.Blank{}}),
	}
}

func (p *Port) firstValues() []hdl.Node {
	c, value := p.Core, hdl.Ident("first_value")
	choice := hdl.Case{On: hdl.Ident("word"), Default: drive(value, hdl.Const{Bits: c.ValueBits})}
	for _, param := range c.program.Params {
		for i := param.Base; i < param.Base+ir.Slots(param.Len); i++ {
			set := drive(value, hdl.Const{Bits: c.ValueBits, Value: c.program.Words[i]})
			set.Note = param.Name
			choice.Arms = append(choice.Arms, hdl.Arm{Label: hdl.Const{Bits: c.WordBits, Value: int64(i)}, Do: set})
		}
	}
	return []hdl.Node{hdl.Decl{Kind: "reg", Name: value, Bits: c.ValueBits}, hdl.Always{Name: "first_values", Body: []hdl.Node{choice}}}
}

func (p *Port) frames(w *wiring) hdl.Node {
	c, page := p.Core, bitsFor(p.Pages)
	c.ram(p.files)
	for _, part := range []string{"relay", "free_list", "receiver", "classifier", "chain"} {
		c.part(p.files, part, part)
	}
	return hdl.Instance{
		Module: c.part(p.files, "frames", "frames"), Name: "u_frames",
		Params: []hdl.Binding{
			number("DATA_BYTES", p.Width/8), number("PAGES", p.Pages), number("LENGTH_BITS", c.LengthBits),
			number("CLASS_BITS", p.classBits()), number("OUTCOME_BITS", c.OutcomeBits),
		},
		Ports: slices.Concat(p.passed("s_axis_", "m_axis_"), wired("open_i", "decision_valid_i", "decision_outcome_i"), []hdl.Binding{
			w.wire("is_ip_o", 0), w.wire("dscp_o", 6), {Name: "class_i", Value: hdl.Ident("dscp_class")},
			w.wire("arrival_valid_o", 0), {Name: "arrival_ready_i", Value: join("&&", hdl.Ident("event_ready"), not(hdl.Ident("committing")))},
			w.wire("arrival_page_o", page), w.wire("arrival_length_o", c.LengthBits), w.wire("arrival_class_o", p.classBits()), w.wire("hold_o", 0),
			w.wire("decision_ready_o", 0), {Name: "decision_page_i", Value: hdl.Select{X: hdl.Ident("decision_tag"), High: page - 1}},
			w.wire("lost_o", 0), w.wire("bad_o", 0), w.wire("decided_o", 0), w.wire("decided_outcome_o", c.OutcomeBits),
			w.wire("decided_class_o", p.classBits()), w.wire("free_pages_o", page+1),
		}),
	}
}

func (p *Port) registers(w *wiring) hdl.Node {
	c, prog := p.Core, p.Core.program
	var dscp hdl.Concat
	for code := len(p.dscp); code > 0; {
		run := 1
		for code--; code > 0 && p.dscp[code-1] == p.dscp[code]; code-- {
			run++
		}
		dscp = append(dscp, hdl.Repeat{N: run, X: hdl.Const{Bits: p.classBits(), Value: int64(p.dscp[code])}})
	}
	w.decls = append(w.decls, hdl.Decl{Kind: "wire", Name: "dscp_class", Bits: p.classBits(), Vector: true})
	instance := hdl.Instance{
		Name: "u_registers",
		Params: []hdl.Binding{
			{Name: "TICK_STEP", Value: hdl.Select{X: hdl.Ident("TICK_STEP"), High: 63}}, number("CLASSES", max(prog.Classes, 1)),
			number("OUTCOMES", len(prog.Outcomes)), number("WORDS", len(prog.Words)), number("REGION_BITS", p.Registers.AddressBits-2),
			number("CLASS_BITS", p.classBits()), number("VALUE_BITS", c.ValueBits), number("PAGE_BITS", bitsFor(p.Pages)), {Name: "DSCP_MAP", Value: dscp},
		},
		Ports: slices.Concat(p.passed("s_axil_"),
			wired("is_ip_i", "dscp_i", "lost_i", "bad_i", "decided_i", "decided_outcome_i", "decided_class_i", "free_pages_i", "first_value_i"),
			[]hdl.Binding{
				w.wire("open_o", 0), {Name: "class_o", Value: hdl.Ident("dscp_class")}, w.wire("word_o", c.WordBits), w.wire("committing_o", 0), w.wire("set_valid_o", 0),
				{Name: "set_ready_i", Value: hdl.Ident("event_ready")}, w.wire("set_value_o", c.ValueBits), w.wire("tick_o", tickBits),
			}),
	}
	var features []string
	if c.CounterIndexBits > 0 {
		features = append(features, "COUNTERS")
		instance.Params = append(instance.Params, number("COUNTERS", prog.CounterWords()), number("COUNTER_INDEX_BITS", c.CounterIndexBits))
		instance.Ports = append(instance.Ports, w.wire("counter_index_o", c.CounterIndexBits), wired("counter_value_i")[0])
	}
	c.part(p.files, "ticker", "ticker")
	c.part(p.files, "tally", "tally")
	instance.Module = c.part(p.files, "registers", "registers", features...)
	return instance
}

// core is given a commit's words, or else a frame that waits, or else the time.
func (p *Port) core(w *wiring) hdl.Node {
	c, committing := p.Core, hdl.Ident("committing")
	kind := func(kind int64) hdl.Expr { return hdl.Const{Bits: 2, Value: kind} }
	ports := append(same(clock, reset),
		hdl.Binding{Name: "event_valid_i", Value: hdl.Choice{Cond: committing, Then: hdl.Ident("set_valid"), Else: hdl.Ident("open")}},
		w.wire("event_ready_o", 0),
		hdl.Binding{Name: "event_kind_i", Value: hdl.Choice{Cond: committing, Then: kind(kindSet), Else: hdl.Choice{Cond: hdl.Ident("arrival_valid"), Then: kind(kindArrive), Else: kind(kindAdvance)}}},
		hdl.Binding{Name: "event_hold_i", Value: hdl.Ident("hold")},
		hdl.Binding{Name: "event_tick_i", Value: hdl.Ident("tick")},
		hdl.Binding{Name: "event_length_i", Value: hdl.Ident("arrival_length")},
		hdl.Binding{Name: "event_class_i", Value: widen(hdl.Ident("arrival_class"), p.classBits(), c.ClassBits)},
		hdl.Binding{Name: "event_tag_i", Value: widen(hdl.Ident("arrival_page"), bitsFor(p.Pages), c.TagBits)},
		hdl.Binding{Name: "event_word_i", Value: hdl.Ident("word")},
		hdl.Binding{Name: "event_value_i", Value: hdl.Ident("set_value")},
		w.wire("decision_valid_o", 0), wired("decision_ready_i")[0], w.wire("decision_outcome_o", c.OutcomeBits),
		w.wire("decision_tag_o", c.TagBits), w.wire("decision_tick_o", tickBits), w.wire("idle_o", 0))
	if c.CounterIndexBits > 0 {
		ports = append(ports, wired("counter_index_i")[0], w.wire("counter_value_o", ir.CounterBits))
	}
	// The port has no parser yet, so every frame has the default fields, and leaves unmarked.
	for _, in := range c.program.Fields {
		ports = append(ports, hdl.Binding{Name: c.InputPort(in), Value: hdl.Const{Bits: in.Range.Bits()}})
	}
	for _, in := range c.program.Marked() {
		mark := w.wire("unused_"+MarkPort(in), in.Range.Bits())
		ports = append(ports, hdl.Binding{Name: MarkPort(in), Value: mark.Value})
	}
	return hdl.Instance{Module: c.Name, Name: "u_core", Ports: ports}
}
