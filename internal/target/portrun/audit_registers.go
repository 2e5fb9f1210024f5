package portrun

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
)

// crossingCycles is the most that a bus with its own clock adds to an access, in the harness.
const crossingCycles = 24

// registers is what software has written, and what the core has been given of it.
type registers struct {
	opened  bool
	written map[string][]int64 // by register; the parameters' are parts of staged
	read    map[int]uint32     // the last answer from each address

	staged, committed, live []int64
	inCore                  map[int]int64 // the words that the core has been given, shadows too
	setting                 bool          // some of those are not yet in the model
}

func newRegisters(port *verilog.Port, prog *ir.Program) registers {
	r := registers{
		written: map[string][]int64{}, read: map[int]uint32{}, inCore: map[int]int64{},
		staged: slices.Clone(prog.Words), committed: prog.Words, live: prog.Words,
	}
	for _, register := range port.Registers.Registers {
		if register.Writable && register.Name != "commit" || slices.Contains([]string{"id", "layout", "clock_hz", "page_bytes"}, register.Name) {
			r.written[register.Name] = slices.Clone(register.Reset)
		}
	}
	for _, p := range prog.Params {
		r.written["param_"+p.Name] = r.staged[p.Base:][:ir.Slots(p.Len)]
	}
	return r
}

// place is one half of an element of a register.
type place struct {
	verilog.Register
	index int
	high  bool
	param *ir.Param
}

func (p place) String() string {
	name := p.Name
	if p.Count > 1 {
		name = fmt.Sprintf("%s[%d]", name, p.index)
	}
	if p.high {
		return "the high half of " + name
	}
	return name
}

func (a *Audit) locate(address int) (p place, mapped bool) {
	for _, r := range a.port.Registers.Registers {
		offset := address - r.Address
		if offset < 0 || offset >= r.Count*r.Stride {
			continue
		}
		p = place{Register: r, index: offset / r.Stride, high: offset%r.Stride == 4}
		if i := slices.IndexFunc(a.prog.Params, func(param *ir.Param) bool { return "param_"+param.Name == r.Name }); i >= 0 {
			p.param = a.prog.Params[i]
		}
		if offset%r.Stride == 0 || p.high && (r.Bits > 32 || p.param != nil) {
			return p, true
		}
	}
	return place{Register: verilog.Register{Name: fmt.Sprintf("the address %#x", address)}}, false
}

// afterWrite returns what a write would make of a register, and whether the port must accept it.
func (a *Audit) afterWrite(p place, data uint32) (value int64, fits bool) {
	if p.Name == "commit" {
		return 0, true
	} else if !p.Writable && p.param == nil {
		return 0, false
	}
	old, limits := a.registers.written[p.Name][p.index], ir.Range{Lo: p.Least, Hi: p.Most}
	if p.param != nil && p.param.Fixed {
		limits = ir.Range{Lo: old, Hi: old}
	} else if p.param != nil {
		// The map may narrow the program's range, but not widen it.
		limits = ir.Range{Lo: max(limits.Lo, p.param.Range.Lo), Hi: min(limits.Hi, p.param.Range.Hi)}
	}
	switch keepsHigh := p.Name == "tick_step" || limits.Bits() > 32 && (uint32(limits.Hi) == 1<<32-1 || limits.Lo == limits.Hi); {
	case p.high:
		value = int64(data)<<32 | int64(uint32(old))
	case keepsHigh:
		value = old>>32<<32 | int64(data)
	case limits.IsSigned():
		value = int64(int32(data))
	default:
		value = int64(data)
	}
	return value, p.Name == "tick_step" || limits.Has(value)
}

func (a *Audit) accessed(access verilator.Access) error {
	r := &a.registers
	p, mapped := a.locate(access.Address)
	limit := a.port.Registers.AccessCycles
	// An access that gives up on a commit takes nearly as long as any may.
	gaveUp := access.Took > limit-16
	if a.port.Options().BusClock {
		limit += crossingCycles
	}
	if r.opened && access.Took > limit {
		return misbehaviour("an access to %v took %d cycles, and the limit is %d", p, access.Took, limit)
	}
	if r.opened = true; access.Writes {
		return a.wrote(p, access, gaveUp)
	}
	r.read[access.Address] = access.Value
	if access.Refused == mapped {
		return misbehaviour("a read of %v is refused: %t, want %t", p, access.Refused, !mapped)
	}
	if values := r.written[p.Name]; values != nil {
		if want := half(values[p.index], p.high); access.Value != want {
			return misbehaviour("%v reads %#x, want %#x", p, access.Value, want)
		}
	}
	if p.Name == "commit" && access.Value == 0 {
		return a.checkCommitted()
	}
	return nil
}

func half(value int64, high bool) uint32 {
	if high {
		return uint32(value >> 32)
	}
	return uint32(value)
}

func (a *Audit) wrote(p place, access verilator.Access, gaveUp bool) error {
	r := &a.registers
	value, fits := a.afterWrite(p, access.Value)
	switch accepts := fits && access.Strobes == 0xf; {
	case access.Refused && (gaveUp || !accepts):
		return nil
	case access.Refused || !accepts:
		return misbehaviour("a write of %#x to %v is refused: %t, want %t", access.Value, p, access.Refused, !accepts)
	case p.Name != "commit":
		// A parameter is accepted only after the last commit has ended.
		if p.param != nil {
			if err := a.checkCommitted(); err != nil {
				return err
			}
		}
		r.written[p.Name][p.index] = value
	case access.Value&1 == 1:
		if r.committed = slices.Clone(r.staged); !gaveUp {
			return a.checkCommitted()
		}
	}
	return nil
}

// wordSet notes a word. Those that come together at one tick are one event of the model's.
func (a *Audit) wordSet(hold bool, tick int64, word int, value int64) error {
	r := &a.registers
	if !r.setting || tick != a.tick {
		if err := a.give(event.Event{Kind: event.Advance, Hold: hold, Tick: tick}); err != nil {
			return err
		}
	}
	r.setting, r.inCore[word] = true, value
	return nil
}

// applyWords gives the model the words that the core now reads. They must be all old or all new.
func (a *Audit) applyWords() error {
	r := &a.registers
	if !r.setting {
		return nil
	}
	words, shadow := slices.Clone(a.prog.Words), 1<<(a.port.Core.WordBits-1)
	usesShadows := shadow >= len(words) && r.inCore[shadow]&1 == 1
	for _, p := range a.prog.Params {
		for word := p.Base; word < p.Base+ir.Slots(p.Len) && !p.Fixed; word++ {
			from := word
			if usesShadows && steps.InRAM(p.Len) {
				from += shadow
			}
			if value, isSet := r.inCore[from]; isSet {
				words[word] = valueOf(value, p.Range)
			}
		}
	}
	if !slices.Equal(words, r.live) {
		if !slices.Equal(words, r.staged) {
			return misbehaviour("at tick %d the core has some words of a commit and not others: %s", a.tick, a.difference(words, r.staged))
		}
		a.excused = a.excused || a.arrivals > 0
	}
	r.setting, r.live = false, words
	return a.replay(event.Event{Kind: event.Set, Tick: a.tick, Words: words})
}

func (a *Audit) checkCommitted() error {
	if err := a.applyWords(); err != nil {
		return err
	}
	if r := &a.registers; !slices.Equal(r.live, r.committed) {
		return misbehaviour("a commit has ended, but in the core %s", a.difference(r.live, r.committed))
	}
	return nil
}

func (a *Audit) difference(got, want []int64) string {
	for _, p := range a.prog.Params {
		for i := range ir.Slots(p.Len) {
			if got[p.Base+i] != want[p.Base+i] {
				return fmt.Sprintf("word %d of %s is %d, want %d", i, p.Name, got[p.Base+i], want[p.Base+i])
			}
		}
	}
	return ""
}

// total is what an address must read when the port is at rest.
type total struct {
	address int
	want    uint32
}

// totals lists the statistics, the free pages and the counters. Of a long array it takes a sample.
func (a *Audit) totals() (list []total, err error) {
	const mostOfAnArray = 200
	add := func(name string, values []int64) {
		r, used := a.port.Registers.Find(name), 0
		for i, value := range values[:r.Count] {
			if used += int(ir.Truth(value != 0).Value); i > 8 && i < r.Count-1 && (value == 0 || used > mostOfAnArray) {
				continue
			}
			for offset := 0; offset*8 < r.Bits; offset += 4 {
				list = append(list, total{r.Address + i*r.Stride + offset, half(value, offset > 0)})
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(a.Counts)) {
		add("total_"+name, a.Counts[name])
		if !strings.HasSuffix(name, "_errors") || strings.HasPrefix(name, "dropped_") {
			add(name, a.Counts[name])
		}
	}
	free := a.port.Pages
	for _, f := range a.inCore {
		free -= (len(f.Data) + a.port.PageSize - 1) / a.port.PageSize
	}
	add("free_pages", []int64{int64(free)})
	readings, err := a.model.Counters(a.ctx)
	for _, c := range a.prog.Counters {
		add("counter_"+c.Name, readings[c.Base:])
	}
	return list, err
}

func (a *Audit) checkTotals(totals []total) error {
	for _, t := range totals {
		if got := a.registers.read[t.address]; got != t.want {
			p, _ := a.locate(t.address)
			return misbehaviour("%v reads %d, want %d", p, got, t.want)
		}
	}
	return nil
}
