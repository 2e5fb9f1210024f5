package verilog

import (
	"cmp"
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
)

// A design can instantiate the core of a port's build by itself, so that module's ports must not change
// with the port's needs. Where the port needs wider tags or word numbers, the module is a shell whose
// parameters widen them.

// The shell's parameters.
const tagBitsParam, wordBitsParam hdl.Ident = "TAG_BITS", "WORD_BITS"

// emitCore builds the port's core, and adds its files.
func (p *Port) emitCore() (err error) {
	prog, opts := p.program, p.options.Options
	// By itself, the core has tags for two pages a descriptor, unless the pages are given.
	pages := cmp.Or(p.options.Pages, min(max(2*prog.PacketCapacity(), 1024, 2*(prog.MaxLength+1)/PageBytes), maxPages))
	ownTagBits := max(opts.TagBits, bitsFor(pages), bitsFor(prog.PacketCapacity()+tagsInFlight))
	opts.TagBits = max(ownTagBits, bitsFor(p.Pages))
	if p.Core, err = EmitCore(withBanks(prog), opts); err != nil {
		return err
	}
	alone := *p.Core
	alone.program, alone.TagBits, alone.WordBits = prog, ownTagBits, bitsFor(len(prog.Words))
	if p.alone, p.files = &alone, p.Core.Files(); p.hasShell() {
		inner := *p.Core.Module()
		inner.Name = p.innerCore()
		p.files[inner.Name+".v"], p.files[p.Core.Name+".v"] = inner.Print(), p.shell().Print()
	}
	return nil
}

func (p *Port) hasShell() bool {
	return p.alone.TagBits != p.Core.TagBits || p.alone.WordBits != p.Core.WordBits
}

// innerCore names the module that holds the discipline's logic.
func (p *Port) innerCore() string {
	if p.hasShell() {
		return p.program.Name + "_wide_core"
	}
	return p.Core.Name
}

// Origin is Core.Origin for the port's files.
func (p *Port) Origin(file string, line int) (ir.Pos, bool) {
	if file != p.innerCore()+".v" {
		return ir.Pos{}, false
	}
	return p.Core.Origin(p.Core.Name+".v", line)
}

// shellParams are those with which the port instantiates its core.
func (p *Port) shellParams() []hdl.Binding {
	if !p.hasShell() {
		return nil
	}
	return []hdl.Binding{number(string(tagBitsParam), p.Core.TagBits), number(string(wordBitsParam), p.Core.WordBits)}
}

func (p *Port) shell() *hdl.Module {
	widths := map[hdl.Ident]hdl.Ident{"event_tag_i": tagBitsParam, "decision_tag_o": tagBitsParam, "event_word_i": wordBitsParam}
	ports, instance := p.Core.Ports(), hdl.Instance{Module: p.innerCore(), Name: "u_core"}
	var items []hdl.Node
	for i, port := range ports {
		if port.Kind == outputReg {
			ports[i].Kind = output
		}
		var to hdl.Expr = port.Name
		if width := widths[port.Name]; width != "" {
			wide := "wide_" + port.Name[:len(port.Name)-2]
			spare := "unused_above_" + port.Name[:len(port.Name)-2]
			ports[i].Width, to = width, wide
			items = append(items, hdl.Blank{}, hdl.Decl{Kind: "wire", Name: wide, Bits: port.Bits, Vector: true})
			if port.Kind == input {
				items = append(items, hdl.Decl{Kind: "wire", Name: spare, Width: width},
					hdl.Assign{To: hdl.Concat{spare, wide}, From: hdl.Concat{hdl.Const{Bits: port.Bits}, port.Name}})
			} else {
				items = append(items, hdl.Decl{Kind: "wire", Name: spare, Bits: port.Bits, Vector: true},
					hdl.Assign{To: hdl.Concat{spare, port.Name}, From: hdl.Concat{"{" + width + "{1'b0}}", wide}})
			}
		}
		instance.Ports = append(instance.Ports, hdl.Binding{Name: string(port.Name), Value: to})
	}
	return &hdl.Module{
		Header: p.Core.banner() + "\n\nThe core of " + p.program.Name + ". The port makes its tags and its word numbers wider.\nThe discipline's logic is in " + p.innerCore() + ".v.",
		Name:   p.Core.Name,
		Params: []hdl.Decl{
			{Kind: "parameter", Name: tagBitsParam, Value: hdl.Number(p.alone.TagBits)},
			{Kind: "parameter", Name: wordBitsParam, Value: hdl.Number(p.alone.WordBits)},
		},
		Ports: ports, Items: slices.Concat(items, []hdl.Node{hdl.Blank{}, instance, hdl.Blank{}}),
	}
}
