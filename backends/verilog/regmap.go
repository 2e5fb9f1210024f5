package verilog

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
)

// Identity is what a port's ID register reads: "qdc" and the version of the map's layout.
const Identity = 0x71646301

// The four regions of the address space, and the tables within the first two.
const (
	portRegion = iota
	statisticsRegion
	parameterRegion
	counterRegion

	dscpOffset    = 0x100
	classesOffset = 0x400
)

// RegisterMap describes a port's AXI-Lite registers.
type RegisterMap struct {
	Discipline  string     `json:"discipline"`
	AddressBits int        `json:"address_bits"`
	Registers   []Register `json:"registers"`
}

// Register is a value, or an array of them. One of more than 32 bits has its high half 4 bytes on.
type Register struct {
	Name     string  `json:"name"`
	Address  int     `json:"address"`
	Count    int     `json:"count"`
	Stride   int     `json:"stride"`
	Bits     int     `json:"bits"`
	Signed   bool    `json:"signed"`
	Writable bool    `json:"writable"`
	Staged   bool    `json:"staged"` // a write counts from the next commit
	Reset    []int64 `json:"reset"`
	Doc      string  `json:"doc"`
}

// Find returns the named register, or the zero Register.
func (m *RegisterMap) Find(name string) Register {
	for _, r := range m.Registers {
		if r.Name == name {
			return r
		}
	}
	return Register{}
}

func (p *Port) registerMap() *RegisterMap {
	prog := p.Core.program
	regionBits := max(12, bitsFor(8*len(prog.Words)), bitsFor(8*prog.CounterWords()))
	m, classes := &RegisterMap{Discipline: prog.Name, AddressBits: regionBits + 2}, max(prog.Classes, 1)
	add := func(region, offset int, r Register) {
		if r.Address, r.Count = region<<regionBits+offset, max(r.Count, 1); r.Stride == 0 {
			r.Stride = 4 * ((r.Bits + 31) / 32)
		}
		if r.Reset == nil {
			r.Reset = make([]int64, r.Count)
		}
		m.Registers = append(m.Registers, r)
	}
	step := new(big.Int).Lsh(big.NewInt(p.options.Rate), 45)
	step.Quo(step, big.NewInt(p.clockHz()))
	dscp := make([]int64, len(p.dscp))
	for code, class := range p.dscp {
		dscp[code] = int64(class)
	}
	add(portRegion, 0x00, Register{Name: "id", Bits: 32, Reset: []int64{Identity}, Doc: "Identifies the layout of this map."})
	add(portRegion, 0x04, Register{Name: "commit", Bits: 1, Writable: true, Doc: "Writing 1 applies all staged values at one tick. The write is answered when they hold."})
	add(portRegion, 0x08, Register{Name: "tick_step", Bits: 64, Writable: true, Staged: true, Reset: []int64{int64(step.Uint64())}, Doc: "The link's bytes in a clock cycle, times 2^48."})
	add(portRegion, 0x10, Register{Name: "now", Bits: tickBits, Doc: "The clock, in ticks."})
	add(portRegion, 0x18, Register{Name: "default_class", Bits: p.classBits(), Writable: true, Reset: []int64{int64(classes - 1)}, Doc: "The class of a frame that isn't IP."})
	add(portRegion, 0x1c, Register{Name: "free_pages", Bits: bitsFor(p.Pages) + 1, Reset: []int64{int64(p.Pages)}, Doc: "The free 64-byte pages of the frame memory."})
	add(portRegion, 0x20, Register{Name: "lost", Bits: 32, Doc: "Frames that found the frame memory full. The discipline never saw them."})
	add(portRegion, 0x24, Register{Name: "bad", Bits: 32, Doc: "Frames that were marked by tuser, had holes in tkeep, or were empty."})
	add(portRegion, dscpOffset, Register{Name: "dscp_class", Count: len(dscp), Bits: p.classBits(), Writable: true, Reset: dscp, Doc: "The class of each code point."})
	for i, outcome := range prog.Outcomes {
		r := Register{Name: "dropped_" + outcome, Bits: 32, Doc: "Frames dropped as " + outcome + "."}
		if i == ir.OutcomeSent {
			r.Name, r.Doc = "sent", "Frames sent."
		}
		add(statisticsRegion, 4*i, r)
	}
	add(statisticsRegion, classesOffset, Register{Name: "class_sent", Count: classes, Stride: 8, Bits: 32, Doc: "Frames sent, by class."})
	add(statisticsRegion, classesOffset+4, Register{Name: "class_dropped", Count: classes, Stride: 8, Bits: 32, Doc: "Frames dropped, by class."})
	for _, param := range prog.Params {
		doc := param.Doc
		if param.Derived {
			doc = "Computed from other parameters. " + doc
		}
		if param.Unit == ir.Span {
			doc += " In ticks."
		}
		add(parameterRegion, 8*param.Base, Register{
			Name: "param_" + param.Name, Count: param.Len, Stride: 8, Bits: param.Range.Bits(), Signed: param.Range.IsSigned(),
			Writable: true, Staged: true, Reset: prog.Words[param.Base:][:ir.Slots(param.Len)], Doc: strings.TrimSpace(doc),
		})
	}
	for _, c := range prog.Counters {
		add(counterRegion, 8*c.Base, Register{Name: "counter_" + c.Name, Count: c.Len, Bits: ir.CounterBits, Doc: c.Doc})
	}
	return m
}

// JSON returns the map as a file.
func (m *RegisterMap) JSON() []byte {
	text, _ := json.MarshalIndent(m, "", "  ") // It holds nothing that can fail.
	return append(text, '\n')
}

// header returns the map as a C header.
func (m *RegisterMap) header(banner string) []byte {
	var b strings.Builder
	names := hdl.NewNames()
	macro := func(name string) hdl.Ident { return names.New(strings.ToUpper(m.Discipline + "_" + name)) }
	comment := func(text string) { fmt.Fprintf(&b, "/* %s */\n", hdl.CommentText(text)) }
	guard := macro("registers_h")
	comment(banner)
	comment("Byte offsets of 32-bit registers. A wider value has its high half 4 bytes on: read the low half first.")
	fmt.Fprintf(&b, "\n#ifndef %s\n#define %[1]s\n\n#define %s 0x%xu\n", guard, macro("id_value"), Identity)
	for _, r := range m.Registers {
		b.WriteByte('\n')
		if r.Doc != "" {
			comment(r.Doc)
		}
		if r.Count > 1 {
			fmt.Fprintf(&b, "#define %s(i) (0x%04xu + %du * (i))\n#define %s %du\n", macro(r.Name), r.Address, r.Stride, macro(r.Name+"_count"), r.Count)
		} else {
			fmt.Fprintf(&b, "#define %s 0x%04xu\n", macro(r.Name), r.Address)
		}
		fmt.Fprintf(&b, "#define %s %d\n", macro(r.Name+"_bits"), r.Bits)
	}
	b.WriteString("\n#endif\n")
	return []byte(b.String())
}
