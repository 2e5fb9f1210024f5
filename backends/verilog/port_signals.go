package verilog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
)

// The clock and reset of the registers' bus, if it has its own.
const busClock, busReset hdl.Ident = "s_axil_clk_i", "s_axil_rst_i"

// Ports lists the module's ports.
func (p *Port) Ports() []hdl.Decl {
	opts := p.options
	ports := []hdl.Decl{{Kind: input, Name: clock}, {Kind: input, Name: reset, Note: "synchronous; one cycle is enough"}}
	widths := map[string]int{"data": p.Width, "keep": p.beatBytes(), "address": p.Registers.AddressBits}
	add := func(doc, prefix, signals string) {
		group := declare(prefix, signals, widths)
		group[0].Doc, ports = doc, append(ports, group...)
	}
	sideband := func(kind, prefix string, user hdl.Decl) {
		user.Kind, user.Name = kind, hdl.Ident(prefix+"tuser")
		ports = append(ports, slices.DeleteFunc([]hdl.Decl{
			user, {Kind: kind, Name: hdl.Ident(prefix + "tid"), Bits: opts.IDBits}, {Kind: kind, Name: hdl.Ident(prefix + "tdest"), Bits: opts.DestBits},
		}, func(d hdl.Decl) bool { return d.Bits == 0 })...)
	}

	add("Frames in, from the destination address on. Only a last beat may be short.", "s_axis_", "<tdata:data <tkeep:keep <tlast <tvalid >tready")
	user := hdl.Decl{Bits: p.UserBits, Note: "on any beat: discard the frame"}
	if p.UserBits > 1 {
		user.Note = "bit 0 on any beat: discard the frame; the others count on the first beat"
	}
	sideband(input, "s_axis_", user)
	add("Frames out.", "m_axis_", ">tdata:data >tkeep:keep >tlast >tvalid <tready")
	sideband(output, "m_axis_", hdl.Decl{Bits: opts.UserBits, Note: "bit 0 is 0"})
	if opts.BusClock {
		ports = append(ports, hdl.Decl{Kind: input, Name: busClock, Doc: "The registers' own clock."},
			hdl.Decl{Kind: input, Name: busReset, Note: "synchronous; for 8 cycles of the slower clock"})
	}
	add("Registers.", "s_axil_", `<awaddr:address <awvalid >awready <wdata:32 <wstrb:4 <wvalid >wready >bresp:2 >bvalid <bready
		<araddr:address <arvalid >arready >rdata:32 >rresp:2 >rvalid <rready`)
	if opts.ExternalStore {
		add("The frame memory.", "m_axi_", `>awid >awaddr:64 >awlen:8 >awsize:3 >awburst:2 >awlock >awcache:4 >awprot:3 >awvalid <awready
			>wdata:data >wstrb:keep >wlast >wvalid <wready <bid <bresp:2 <bvalid >bready
			>arid >araddr:64 >arlen:8 >arsize:3 >arburst:2 >arlock >arcache:4 >arprot:3 >arvalid <arready
			<rid <rdata:data <rresp:2 <rlast <rvalid >rready`)
	}
	return ports
}

// declare reads a list of signals. Each is < for an input or > for an output, its name, and after a
// colon its width, which is a number or one of the named widths.
func declare(prefix, signals string, widths map[string]int) (decls []hdl.Decl) {
	for signal := range strings.FieldsSeq(signals) {
		name, width, _ := strings.Cut(signal[1:], ":")
		bits, err := strconv.Atoi(width)
		if err != nil {
			bits = widths[width]
		}
		decls = append(decls, hdl.Decl{Kind: map[byte]string{'<': input, '>': output}[signal[0]], Name: hdl.Ident(prefix + name), Bits: bits})
	}
	return decls
}
