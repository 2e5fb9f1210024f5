package verilog

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
	"math/big"
	"strings"

	"github.com/qdc/qdc/ir"
)

// Identity is what a port's ID register reads: "qdc" and the version of the map's layout.
const Identity = 0x71646301

// LayoutAddress is that of the register that tells a port's map from every other.
const LayoutAddress = 0x40

// The four regions of the address space, and the tables within the first two.
const (
	portRegion = iota
	statisticsRegion
	parameterRegion
	counterRegion

	dscpOffset    = 0x100
	classesOffset = 0x400
	totalsOffset  = 0x800
)

// RegisterMap describes a port's AXI-Lite registers.
type RegisterMap struct {
	Discipline  string `json:"discipline"`
	AddressBits int    `json:"address_bits"`
	// Layout is what the register of that name reads. It is the same for two builds if software
	// that was written for one can drive the other.
	Layout uint32 `json:"layout"`
	// AccessCycles is the most cycles of the port's clock that an access takes once it is accepted.
	AccessCycles int        `json:"access_cycles"`
	Registers    []Register `json:"registers"`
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
	// Least and Most are the limits of a parameter or a class that can be written.
	Least int64 `json:"least,omitempty"`
	Most  int64 `json:"most,omitempty"`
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

// JSON returns the map as a file.
func (m *RegisterMap) JSON() []byte {
	text, _ := json.MarshalIndent(m, "", "  ") // It holds nothing that can fail.
	return append(text, '\n')
}

// RegistersFor returns the map of a port of the program whose layout register reads as given, or nil
// if no such port can be built. What depends on the port's memory, rate and clock is left 0.
func RegistersFor(prog *ir.Program, layout uint32) *RegisterMap {
	for _, external := range []bool{false, true} {
		for _, fromUser := range []map[string]BitRange{nil, {className: {}}} {
			p := &Port{program: prog, options: PortOptions{ExternalStore: external}, FromUser: fromUser, PageSize: prog.MaxLength}
			if m := p.registerMap(); m.Layout == layout {
				return m
			}
		}
	}
	return nil
}

// TickStep is the value of the register tick_step for a link of some bits a second.
func TickStep(rate, clockHz int64) int64 {
	step := new(big.Int).Lsh(big.NewInt(rate), 45)
	return int64(step.Quo(step, big.NewInt(clockHz)).Uint64())
}

// patience is how many cycles an access waits for a commit.
func patience(prog *ir.Program) int { return 256 + 16*len(prog.Words) }

// accessStages is at least the cycles that an access takes besides.
const accessStages = 8

func (m *RegisterMap) add(region, offset int, r Register) {
	if r.Address, r.Count = region<<(m.AddressBits-2)+offset, max(r.Count, 1); r.Stride == 0 {
		r.Stride = 4 * ceilDiv(r.Bits, 32)
	}
	if r.Reset == nil {
		r.Reset = make([]int64, r.Count)
	}
	m.Registers = append(m.Registers, r)
}

func (p *Port) registerMap() *RegisterMap {
	prog := p.program
	regionBits := max(12, bitsFor(8*len(prog.Words)), bitsFor(8*prog.CounterWords()))
	m := &RegisterMap{Discipline: prog.Name, AddressBits: regionBits + 2, AccessCycles: patience(prog) + accessStages}
	p.portRegisters(m)
	p.statisticsRegisters(m)
	for _, param := range prog.Params {
		m.add(parameterRegion, 8*param.Base, p.parameterRegister(param))
	}
	for _, c := range prog.Counters {
		m.add(counterRegion, 8*c.Base, Register{Name: "counter_" + c.Name, Count: c.Len, Bits: ir.CounterBits, Doc: c.Doc})
	}
	m.Layout = m.signature()
	m.Find("layout").Reset[0] = int64(m.Layout)
	return m
}

func (p *Port) portRegisters(m *RegisterMap) {
	add := func(offset int, r Register, reset ...int64) {
		r.Reset = reset
		m.add(portRegion, offset, r)
	}
	add(0x00, Register{Name: "id", Bits: 32, Doc: "Says that this is a port of qdc."}, Identity)
	add(0x04, Register{Name: "commit", Bits: 1, Writable: true, Doc: "Writing 1 applies all staged values at one tick. It reads 1 until they hold."})
	add(0x08, Register{Name: "tick_step", Bits: 64, Writable: true, Staged: true, Doc: "The link's bytes in a clock cycle, times 2^48."}, TickStep(p.options.Rate, p.ClockHz()))
	add(0x10, Register{Name: "now", Bits: tickBits, Doc: "The clock, in ticks."})
	lastClass := int64(max(p.program.Classes, 1) - 1)
	if !p.classFromUser() {
		add(0x18, Register{Name: "default_class", Bits: p.classBits(), Writable: true, Most: lastClass, Doc: "The class of a frame that isn't IP."}, lastClass)
	}
	add(0x1c, Register{Name: "free_pages", Bits: bitsFor(p.Pages) + 1, Doc: "The free pages of the frame memory."}, int64(p.Pages))
	add(0x20, Register{Name: "lost", Bits: 32, Doc: "Frames that found the frame memory full. The discipline never saw them."})
	add(0x24, Register{Name: "bad", Bits: 32, Doc: "Frames that were marked by tuser, had holes in tkeep, or were empty."})
	add(LayoutAddress, Register{Name: "layout", Bits: 32, Doc: "A signature of this map. If it reads otherwise, the port is another build."})
	add(0x44, Register{Name: "clock_hz", Bits: 32, Doc: "The parameter CLOCK_HZ."}, p.ClockHz())
	add(0x48, Register{Name: "page_bytes", Bits: 32, Doc: "The size of a page of the frame memory."}, int64(p.PageSize))
	add(0x50, Register{Name: "total_lost", Bits: 64, Doc: "All the bits of lost."})
	add(0x58, Register{Name: "total_bad", Bits: 64, Doc: "All the bits of bad."})
	if p.options.ExternalStore {
		add(0x60, Register{Name: "total_write_errors", Bits: 64, Doc: "Frames that the memory failed to write. The discipline never saw them."})
		add(0x68, Register{Name: "total_read_errors", Bits: 64, Doc: "Frames that count as sent, but were withheld because the memory failed to read them."})
	}
	if !p.classFromUser() {
		dscp := make([]int64, len(p.dscp))
		for code, class := range p.dscp {
			dscp[code] = int64(class)
		}
		add(dscpOffset, Register{Name: "dscp_class", Count: len(dscp), Bits: p.classBits(), Writable: true, Most: lastClass, Doc: "The class of each code point."}, dscp...)
	}
	for i := range p.program.Outcomes {
		name, _ := p.outcomeRegister(i)
		add(totalsOffset+8*i, Register{Name: "total_" + name, Bits: 64, Doc: "All the bits of " + name + "."})
	}
}

func (p *Port) outcomeRegister(outcome int) (name, doc string) {
	if outcome == ir.OutcomeSent {
		return "sent", "Frames sent."
	}
	reason := p.program.Outcomes[outcome]
	return "dropped_" + reason, "Frames dropped as " + reason + "."
}

func (p *Port) statisticsRegisters(m *RegisterMap) {
	for i := range p.program.Outcomes {
		name, doc := p.outcomeRegister(i)
		m.add(statisticsRegion, 4*i, Register{Name: name, Bits: 32, Doc: doc})
	}
	classes := max(p.program.Classes, 1)
	for i, fate := range []string{"sent", "dropped"} {
		m.add(statisticsRegion, classesOffset+4*i, Register{Name: "class_" + fate, Count: classes, Stride: 8, Bits: 32, Doc: "Frames " + fate + ", by class."})
	}
	for i, fate := range []string{"sent", "dropped"} {
		m.add(statisticsRegion, totalsOffset+8*i, Register{Name: "total_class_" + fate, Count: classes, Stride: 16, Bits: 64, Doc: "All the bits of class_" + fate + "."})
	}
}

func (p *Port) parameterRegister(param *ir.Param) Register {
	r := Register{
		Name: "param_" + param.Name, Count: param.Len, Stride: 8, Bits: param.Range.Bits(), Signed: param.Range.IsSigned(),
		Reset: p.program.Words[param.Base:][:ir.Slots(param.Len)], Doc: param.Doc,
	}
	if param.Derived {
		r.Doc = "Computed from other parameters. " + r.Doc
	}
	if param.Unit == ir.Span {
		r.Doc += " In ticks."
	}
	if param.Fixed {
		r.Doc += " The build depends on it."
	} else {
		limits := p.limits(param, param.Base)
		r.Writable, r.Staged, r.Least, r.Most = true, true, limits.Lo, limits.Hi
	}
	r.Doc = strings.TrimSpace(r.Doc)
	return r
}

// signature covers all that software must know of the map, and the values that are built in.
func (m *RegisterMap) signature() uint32 {
	text := []byte(m.Discipline)
	for _, r := range m.Registers {
		// The memory's size changes with many settings, and moves nothing.
		if r.Name == "free_pages" {
			r.Bits = 0
		}
		if text = fmt.Appendln(text, r.Name, r.Address, r.Count, r.Stride, r.Bits, r.Signed, r.Writable); strings.HasPrefix(r.Name, "param_") && !r.Writable {
			text = fmt.Appendln(text, r.Reset)
		}
	}
	return crc32.ChecksumIEEE(text)
}
