package verilog

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
)

const clockHz, storeBase hdl.Ident = "CLOCK_HZ", "STORE_BASE"

// module builds the top of the port, and adds its parts to its files.
func (p *Port) module() *hdl.Module {
	w := &wiring{Port: p, widths: p.wireWidths(), declared: map[hdl.Ident]bool{}, unused: hdl.Concat{bit(false)}}
	for _, port := range p.Ports() {
		w.declared[port.Name] = true
	}
	w.wayIn()
	w.store()
	w.scheduling()
	w.wayOut()
	w.control()

	params := []hdl.Decl{{Kind: "parameter", Name: clockHz, Bits: 32, Value: hdl.Const{Bits: 32, Value: p.ClockHz()}, Note: "of clk_i"}}
	if p.options.ExternalStore {
		note := fmt.Sprintf("the address of the frame memory's %d bytes; a multiple of %d", p.Pages*p.PageSize, burstBytes)
		params = append(params, hdl.Decl{Kind: "parameter", Name: storeBase, Bits: 64, Value: hdl.Const{Bits: 64}, Note: note})
	}
	step := hdl.Binary{X: hdl.Concat{hdl.Const{Bits: 83, Value: p.options.Rate}, hdl.Const{Bits: 45}}, Op: "/", Y: widen(clockHz, 32, 128)}
	return &hdl.Module{
		Header: fmt.Sprintf("%s\n\nAn output port that runs %s on a link of %d bit/s.", p.Core.banner(), p.program.Name, p.options.Rate),
		Name:   p.Name, Params: params, Ports: p.Ports(),
		Items: slices.Concat(
			[]hdl.Node{hdl.Blank{}, hdl.Decl{Doc: "The link's bytes in a cycle, with 48 bits after the point.", Kind: "localparam", Name: "TICK_STEP", Bits: 128, Value: step}, hdl.Blank{}},
			w.decls, w.items,
			[]hdl.Node{hdl.Blank{}, hdl.Decl{Kind: "wire", Name: "unused_bits", Value: hdl.Unary{Op: "&", X: w.unused}}, hdl.Blank{}}),
	}
}

func (p *Port) wireWidths() map[hdl.Ident]int {
	c, widths := p.Core, map[hdl.Ident]int{}
	set := func(bits int, names ...hdl.Ident) {
		for _, name := range names {
			widths[name] = bits
		}
	}
	set(p.Width, "beat_data", "out_data", "marked_data")
	set(p.beatBytes(), "beat_keep")
	set(bitsFor(p.beatBytes()), "out_last_byte")
	set(c.LengthBits, "length", "stored_length", "arrival_length", "decided_length", "freed_length")
	set(c.LengthBits+1, "beat_offset")
	set(bitsFor(p.Pages), "first_page", "free_page", "given_page", "arrival_page", "decided_page", "freed_page", "event_page")
	set(bitsFor(p.Pages)+1, "free_pages")
	set(p.classBits(), "dscp_class", "arrival_class", "decided_class", "event_class")
	set(c.OutcomeBits, "decided_outcome")
	set(bitsFor(len(p.program.Words)), "word", "set_word", "first_word", "next_word")
	set(c.ValueBits, "set_value")
	set(p.Registers.AddressBits-2, "access_place")
	set(32, "access_data", "answer", "written_data", "staged_half", "flow")
	set(8, "overhead", "traffic_class")
	set(6, "code_point")
	set(headerBits-8, "header")
	set(64, "step")
	set(17, "ticks")
	set(tickBits, "now")
	for _, port := range c.Ports() {
		if name := port.Name[:len(port.Name)-2]; widths[name] == 0 {
			widths[name] = port.Bits
		}
	}
	return widths
}

// shared is the parameters that mean the same in every part that has them.
func (w *wiring) shared(more ...hdl.Binding) []hdl.Binding {
	return append([]hdl.Binding{
		number("DATA_BYTES", w.beatBytes()), number("LENGTH_BITS", w.Core.LengthBits), number("CLASS_BITS", w.classBits()),
		number("VALUE_BITS", w.Core.ValueBits), number("WORDS", len(w.program.Words)), number("PAGES", w.Pages),
		number("PAGE_BITS", bitsFor(w.Pages)), number("PAGE_BYTES", w.PageSize), {Name: "BASE", Value: storeBase},
		number("ARRIVALS", w.arrivalDepth()), number("SENDS", w.sendDepth()),
	}, more...)
}

// features names the optional parts of the hand-written modules that this port has.
func (w *wiring) features() (names []string) {
	for name, has := range map[string]bool{
		"EXTERNAL": w.options.ExternalStore, "LINK_TIME": w.program.LinkTime, "BANKS": hasBanks(w.program),
		"SIDEBAND": w.sidebandBits() > 0, "CARRIED": w.carriedBits() > 0, "NOTE": w.noteBits() > 0,
		"FIELDS": len(w.program.Fields) > 0, "PARSER": len(w.parsed()) > 0,
		"DSCP": !w.classFromUser(), "COUNTERS": w.Core.CounterIndexBits > 0,
	} {
		if has {
			names = append(names, name)
		}
	}
	return names
}

func (w *wiring) add(part string, others links, params ...hdl.Binding) {
	w.instance(hdl.Ident("u_"+part), part, w.features(), w.shared(params...), others)
}

// sidebandBits is the width of {tdest, tid, tuser} on the way in, less the bit that discards.
func (p *Port) sidebandBits() int { return p.options.DestBits + p.options.IDBits + p.UserBits - 1 }

// carriedBits is the same on the way out.
func (p *Port) carriedBits() int {
	return p.options.DestBits + p.options.IDBits + max(p.options.UserBits-1, 0)
}

// noteBits is the width of what is kept with a frame for its way out: {header, carried}.
func (p *Port) noteBits() int {
	if len(p.program.Marked()) > 0 {
		return headerBits + p.carriedBits()
	}
	return p.carriedBits()
}

func (p *Port) fieldBits() (bits int) {
	for _, in := range p.program.Fields {
		bits += in.Range.Bits()
	}
	return bits
}

// sideband is a stream's {tdest, tid, tuser}, less the bit that discards.
func (w *wiring) sideband(prefix string, userBits int) (parts hdl.Concat) {
	if w.options.DestBits > 0 {
		parts = append(parts, hdl.Ident(prefix+"tdest"))
	}
	if w.options.IDBits > 0 {
		parts = append(parts, hdl.Ident(prefix+"tid"))
	}
	if userBits > 1 {
		parts = append(parts, hdl.Select{X: hdl.Ident(prefix + "tuser"), High: userBits - 1, Low: 1})
	}
	return parts
}

func lowestBit(name hdl.Ident, bits int) hdl.Expr {
	if bits == 1 {
		return name
	}
	return hdl.Select{X: name}
}

// wayIn takes frames in, and reads their classes and fields.
func (w *wiring) wayIn() {
	w.section("The way in")
	accepts := join("&&", w.wire("open"), w.wire("arrival_room"))
	if w.options.ExternalStore {
		accepts = join("&&", accepts, w.wire("write_room"))
	}
	w.widths["sideband"] = w.sidebandBits()
	w.add("receiver", links{
		"accepts_i": accepts, "discard_i": lowestBit("s_axis_tuser", w.UserBits), "offered_sideband_i": w.sideband("s_axis_", w.UserBits),
	}, number("SIDEBAND_BITS", w.sidebandBits()))
	if w.sidebandBits() > 0 {
		w.unused = append(w.unused, w.delayed("frame_sideband", "sideband", w.describeCycles()))
	}

	if r, ok := w.FromUser[className]; ok {
		w.assign(w.vector("frame_class", w.classBits()), fromUser(r, w.program.ClassRange()))
	} else {
		w.add("classifier", nil)
		w.delayed("frame_class", w.wire("dscp_class"), w.describeCycles()-classCycles)
	}
	w.parser()

	var fields hdl.Concat
	for _, in := range w.program.Fields {
		fields = append(fields, w.field(in))
	}
	if len(fields) > 0 {
		w.assign(w.vector("frame_fields", w.fieldBits()), fields)
	}
}

func (w *wiring) parser() {
	if len(w.parsed()) == 0 {
		return
	}
	words := w.payloadWords()
	var places hdl.Concat
	for _, word := range slices.Backward(words) {
		places = append(places, hdl.Const{Bits: 5, Value: int64(word)})
	}
	if w.unused = append(w.unused, hdl.Ident("traffic_class")); len(words) > 0 {
		w.unused = append(w.unused, w.vector("payload", 32*len(words)))
	}
	w.instance("u_parser", "parser", w.parserFeatures(), w.shared(
		number("PAYLOAD_WORDS", len(words)), hdl.Binding{Name: "PAYLOAD_AT", Value: places}, number("CYCLES", w.describeCycles())), nil)
}

func (w *wiring) store() {
	w.section("The frame store")
	if !w.options.ExternalStore {
		w.add("chip_store", nil)
		w.unused = append(w.unused, hdl.Ident("beat_last"))
		return
	}
	w.add("pool", links{"page_o": w.wire("free_page"), "take_i": w.wire("take_page"), "give_i": w.wire("give_page"), "given_i": w.wire("given_page")})
	w.add("axi_writer", nil)
	buffer := powerOfTwo((w.PageSize+3*burstBytes)/w.beatBytes() + w.fetchCycles())
	w.add("axi_reader", nil, number("BUSY_BEATS", w.fetchCycles()), number("BEATS", buffer))
	w.unused = append(w.unused, hdl.Ident("freed_length"))
}

// scheduling offers the frames to the core, and carries out its decisions.
func (w *wiring) scheduling() {
	w.section("Scheduling")
	c, pageBits := w.Core, bitsFor(w.Pages)
	var note hdl.Concat
	if len(w.program.Marked()) > 0 {
		note = append(note, hdl.Ident("header"), hdl.Ident("traffic_class"))
	}
	if bits := w.options.DestBits + w.options.IDBits; bits > 0 {
		note = append(note, hdl.Select{X: hdl.Ident("frame_sideband"), High: w.sidebandBits() - 1, Low: w.sidebandBits() - bits})
	}
	if w.options.UserBits > 1 {
		note = append(note, hdl.Select{X: hdl.Ident("frame_sideband"), High: w.options.UserBits - 2})
	}
	w.widths["arrival_fields"], w.widths["decided_note"] = w.fieldBits(), w.noteBits()
	w.add("frames", links{"frame_note_i": note, "decision_page_i": hdl.Select{X: w.wire("decision_tag"), High: pageBits - 1}},
		number("OUTCOME_BITS", c.OutcomeBits), number("FIELD_BITS", w.fieldBits()), number("NOTE_BITS", w.noteBits()),
		number("DESCRIBE_CYCLES", w.describeCycles()))

	arrival := hdl.Concat{hdl.Ident("arrival_page"), hdl.Ident("arrival_length"), hdl.Ident("arrival_class")}
	packet := hdl.Concat{w.wire("event_page"), w.wire("event_length"), w.wire("event_class")}
	toCore := links{
		"event_tag_i":   widen(hdl.Ident("event_page"), pageBits, c.TagBits),
		"event_class_i": widen(hdl.Ident("event_class"), w.classBits(), c.ClassBits),
	}
	for i, in := range w.program.Fields {
		// These wires go by number, because a field can have any name.
		wire := w.vector(hdl.Ident(fmt.Sprint("event_input", i)), in.Range.Bits())
		toCore[c.InputPort(in)], packet = wire, append(packet, wire)
	}
	if len(w.program.Fields) > 0 {
		arrival = append(arrival, hdl.Ident("arrival_fields"))
	}
	var word hdl.Expr = w.wire("set_word")
	if hasBanks(w.program) {
		word = hdl.Concat{w.wire("set_shadow"), word}
	}
	w.add("events", links{"arrival_packet_i": arrival, "event_packet_o": packet, "set_word_i": word},
		number("PACKET_BITS", pageBits+c.LengthBits+w.classBits()+w.fieldBits()), number("WORD_BITS", c.WordBits))

	var ports []string
	for _, port := range c.Ports() {
		ports = append(ports, string(port.Name))
	}
	w.connect(hdl.Instance{Module: c.Name, Name: "u_core", Params: w.shellParams()}, ports, toCore)
	w.unused = append(w.unused, hdl.Ident("decision_tick"), hdl.Ident("decision_tag"), hdl.Ident("idle"))
}

// wayOut marks the frames that the store gives, and sends them.
func (w *wiring) wayOut() {
	w.section("The way out")
	note, carried := hdl.Ident("decided_note"), w.carriedBits()
	others := links{"decided_carried_i": hdl.Select{X: note, High: carried - 1}, "carried_o": w.sideband("m_axis_", w.options.UserBits)}
	if marked := w.program.Marked(); len(marked) > 0 {
		var marks []string
		for _, in := range marked {
			marks = append(marks, map[ir.Slot]string{ir.ECN: "ECN", ir.DSCP: "DSCP"}[in.Slot])
		}
		w.instance("u_marker", "marker", marks, w.shared(), links{"decided_header_i": hdl.Select{X: note, High: w.noteBits() - 1, Low: carried}})
		others["out_data_i"] = hdl.Ident("marked_data")
	}
	if !w.options.ExternalStore {
		others["backed_up_i"] = not(hdl.Ident("out_room"))
	}
	w.add("transmitter", others, number("CARRIED_BITS", carried))
	if w.options.UserBits > 0 {
		w.assign(lowestBit("m_axis_tuser", w.options.UserBits), bit(false))
	}
}

// control is the bus, the registers and the parameters.
func (w *wiring) control() {
	w.section("Registers")
	prog, addressBits := w.program, number("ADDRESS_BITS", w.Registers.AddressBits)
	if w.options.BusClock {
		w.add("bus", links{"clk_i": busClock, "rst_i": busReset}, addressBits)
		w.instance("u_asked", "synchronizer", nil, nil, links{"level_i": w.wire("asks"), "level_o": w.wire("asked")})
		w.instance("u_answered", "synchronizer", nil, nil, links{"clk_i": busClock, "level_i": w.wire("answers"), "level_o": w.wire("answered")})
	} else {
		w.add("bus", links{"asks_o": w.wire("asked"), "answered_i": w.wire("answers")}, addressBits)
	}

	var dscp hdl.Concat
	for code := len(w.dscp); code > 0; {
		run := 1
		for code--; code > 0 && w.dscp[code-1] == w.dscp[code]; code-- {
			run++
		}
		dscp = append(dscp, hdl.Repeat{N: run, X: hdl.Const{Bits: w.classBits(), Value: int64(w.dscp[code])}})
	}
	w.add("registers", nil,
		hdl.Binding{Name: "TICK_STEP", Value: hdl.Select{X: hdl.Ident("TICK_STEP"), High: 63}}, hdl.Binding{Name: "CLOCK_HZ", Value: clockHz},
		hdl.Binding{Name: "LAYOUT", Value: hdl.Const{Bits: 32, Value: int64(w.Registers.Layout)}}, number("PATIENCE", patience(prog)),
		number("CLASSES", max(prog.Classes, 1)), number("OUTCOMES", len(prog.Outcomes)),
		number("COUNTERS", prog.CounterWords()), number("COUNTER_INDEX_BITS", w.Core.CounterIndexBits),
		number("SETTLE", max(4, w.Core.CounterLatency+1)), number("SWEEP", w.sweep()),
		number("REGION_BITS", w.Registers.AddressBits-2), hdl.Binding{Name: "DSCP_MAP", Value: dscp})

	decls, facts := w.wordFacts()
	for _, decl := range decls {
		w.declared[decl.(hdl.Decl).Name] = true
	}
	w.add("parameters", nil)
	w.section("What the build knows of each parameter word")
	w.decls, w.items = append(w.decls, decls...), append(w.items, facts...)
}

// sweep is the cycles that the registers take to give their memories their first values.
func (p *Port) sweep() int {
	return max(len(p.dscp), 2<<p.classBits(), 1<<p.Core.OutcomeBits, 2*len(p.program.Words))
}
