package verilog

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

// PortOptions say how to build a port.
type PortOptions struct {
	Options
	// Rate is the link's, in bits a second.
	Rate int64
	// Width is the bits in a beat of the streams: 64, 128, 256 or 512. 0 means 128.
	Width int
	// Pages is the size of the frame memory. 0 means enough for all that the discipline can queue.
	Pages int
	// DSCP gives the class of each code point after a reset. A nil map means 46=0.
	// The rest are in the last class.
	DSCP map[int]int

	// ExternalStore keeps the frames behind an AXI4 master, each in a page that holds the mtu.
	ExternalStore bool
	// StoreLatency is the most cycles that the external memory may take to answer while the port
	// keeps its full speed. 0 means 64.
	StoreLatency int

	// UserBits, IDBits and DestBits are the widths of tuser, tid and tdest, which are then carried
	// with each frame. Bit 0 of tuser always marks a frame to discard.
	UserBits, IDBits, DestBits int
	// FromUser names the bits of tuser that give "class", or one of the program's fields. Fields from
	// the sideband that it leaves out follow the highest bit in use.
	FromUser map[string]BitRange
	// BusClock gives the registers' bus a clock and a reset of its own.
	BusClock bool
}

// Port is a core with frame memory, a parser, a clock and registers.
type Port struct {
	Name string
	Core *Core
	// Width is the bits in a beat. The frame memory has Pages of PageSize bytes.
	Width, Pages, PageSize int
	// PagesNeeded is how many pages hold all that the discipline can queue.
	PagesNeeded int
	// UserBits is the width of s_axis_tuser, and FromUser all that is read from it.
	UserBits  int
	FromUser  map[string]BitRange
	Registers *RegisterMap
	// Warnings say why the port may not do what its user expects, and what to do about it.
	Warnings []string

	program *ir.Program // as it was given; the core's may have a second bank of its tables
	alone   *Core       // describes the core as a design sees it that instantiates it by itself
	options PortOptions
	dscp    [64]int
	files   map[string][]byte
}

// EmitPort builds the port of a program.
func EmitPort(prog *ir.Program, opts PortOptions) (*Port, error) {
	opts.StoreLatency = cmp.Or(opts.StoreLatency, defaultStoreLatency)
	p := &Port{Name: prog.Name + "_port", Width: cmp.Or(opts.Width, 128), program: prog, options: opts}
	var err error
	// A discipline that ignores classes has only class 0, whatever the map says.
	if prog.Classes > 0 {
		if p.dscp, _, err = trace.DSCP(opts.DSCP).Table(prog.Classes); err != nil {
			return nil, err
		}
	}
	if !slices.Contains([]int{64, 128, 256, 512}, p.Width) {
		return nil, fmt.Errorf("got a width of %d bits, want 64, 128, 256 or 512", p.Width)
	}
	if err := cmp.Or(p.placeInUser(), p.sizeStore()); err != nil {
		return nil, err
	}
	if err := p.emitCore(); err != nil {
		return nil, err
	}
	if step := float64(opts.Rate) / 8 / float64(p.ClockHz()); opts.Rate < 1 || step >= 1<<16 {
		return nil, fmt.Errorf("a link of %d bit/s sends %.0f bytes in a cycle, and the port's clock counts 1 to 65535", opts.Rate, step)
	}
	p.Warnings = append(p.storeWarnings(), p.widthWarnings()...)
	p.Registers = p.registerMap()
	p.files[p.Name+".v"] = p.module().Print()
	return p, nil
}

// ClockHz is the clock that the port expects, unless its parameter CLOCK_HZ is changed.
func (p *Port) ClockHz() int64 { return int64(math.Round(cmp.Or(p.options.ClockMHz, 100) * 1e6)) }

// Files returns the source of the port's modules, the core's among them, by file name.
func (p *Port) Files() map[string][]byte { return p.files }

// Options returns the options that the port was built with.
func (p *Port) Options() PortOptions { return p.options }

func (p *Port) classBits() int { return bitsFor(p.program.Classes) }

func (p *Port) beatBytes() int { return p.Width / 8 }

func (p *Port) widthWarnings() []string {
	rate, hz := float64(p.options.Rate), float64(p.ClockHz())
	if rate <= float64(p.Width)*hz {
		return nil
	}
	remedy := fmt.Sprintf("it needs --width 512 and a --clock of at least %.0f", math.Ceil(rate/512/1e6))
	for width := 512; float64(width)*hz >= rate; width /= 2 {
		remedy = fmt.Sprintf("use --width %d, or a --clock of at least %.0f", width, math.Ceil(rate/float64(p.Width)/1e6))
	}
	return []string{fmt.Sprintf("a stream of %d bits at %g MHz carries %g Gbit/s, and the link is %g Gbit/s; %s",
		p.Width, hz/1e6, float64(p.Width)*hz/1e9, rate/1e9, remedy)}
}
