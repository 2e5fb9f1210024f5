package portctl

import (
	"context"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Config says where a port is.
type Config struct {
	Path   string
	Offset int64
	// Timeout is how long to wait for a commit, or for another process that has the port.
	Timeout time.Duration
}

// Device is a port that runs a known program. No other Device has it until Close.
type Device struct {
	*Window
	Config
	Registers *verilog.RegisterMap

	prog *ir.Program
}

// open maps a port, if its register map is that of the program.
func open(ctx context.Context, c Config, prog *ir.Program) (_ *Device, err error) {
	w, err := OpenWindow(c.Path, c.Offset)
	if err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			_ = w.Close()
		}
	}()
	d := &Device{Window: w, Config: c, prog: prog}
	if err := d.await(ctx, "another process has it", func() bool { return tryLock(w.file) }); err != nil {
		return nil, err
	}
	if err := w.Map(verilog.LayoutAddress + 4); err != nil {
		return nil, err
	}
	if id := w.Read(0); id != verilog.Identity {
		return nil, fmt.Errorf("%s is not a port of qdc: at the offset %#x it reads %#x, want %#x", c.Path, c.Offset, id, verilog.Identity)
	}
	layout := w.Read(verilog.LayoutAddress)
	if d.Registers = verilog.RegistersFor(prog, layout); d.Registers == nil {
		return nil, fmt.Errorf("the register map of %s, with the layout %#08x, is not that of %s with these settings; give the discipline and the --set flags that it was built with",
			c.Path, layout, prog.Name)
	}
	return d, w.Map(1 << d.Registers.AddressBits)
}

func (d *Device) await(ctx context.Context, problem string, done func() bool) error {
	for deadline := time.Now().Add(d.Timeout); !done(); time.Sleep(time.Millisecond) {
		if ctx.Err() != nil {
			return ctx.Err()
		} else if time.Now().After(deadline) {
			return &tool.Error{Tool: d.Path, Problem: fmt.Sprintf("after %v, %s", d.Timeout, problem)}
		}
	}
	return nil
}

func (d *Device) address(name string) int { return d.Registers.Find(name).Address }

// readWide reads the low half first, which makes the port keep the high half.
func (d *Device) readWide(address int) int64 {
	low := d.Read(address)
	return int64(d.Read(address+4))<<32 | int64(low)
}

func (d *Device) readAll(r verilog.Register) []int64 {
	values := make([]int64, r.Count)
	for i := range values {
		values[i] = d.readWide(r.Address + i*r.Stride)
	}
	return values
}

// words reads the parameters as they are staged.
func (d *Device) words() (words []int64) {
	for _, p := range d.prog.Params {
		words = append(words, d.readAll(d.Registers.Find("param_"+p.Name))...)
	}
	return words
}

func (d *Device) tickStep(rate int64) (int64, error) {
	hz := int64(d.Read(d.address("clock_hz")))
	if hz == 0 || rate/8/hz >= 1<<16 {
		return 0, fmt.Errorf("the port's clock of %d Hz can't count a link of %d bit/s", hz, rate)
	}
	return verilog.TickStep(rate, hz), nil
}

// rate is the link's, in bits a second, as the port's clock counts it.
func (d *Device) rate() int64 {
	return int64(math.Round(math.Ldexp(float64(uint64(d.readWide(d.address("tick_step")))), -45) * float64(d.Read(d.address("clock_hz")))))
}

func (d *Device) awaitCommit(ctx context.Context) error {
	return d.await(ctx, "a commit has not ended; is the port's clock running, and its output ready?", func() bool { return d.Read(d.address("commit")) == 0 })
}

// apply gives the port a discipline's parameters at one tick, and returns how many values changed.
// It writes nothing that the port would refuse, because on some buses that ends the process.
func (d *Device) apply(ctx context.Context, to *lang.Discipline) (updates int, err error) {
	step, err := d.tickStep(to.Rate)
	if err != nil {
		return 0, err
	}
	if page := d.Read(d.address("page_bytes")); page > verilog.PageBytes {
		if mtu, _ := to.Param("mtu"); mtu.Numbers[0] > float64(page) {
			return 0, fmt.Errorf("this port takes an mtu of at most %dB, which is a page of its frame memory", page)
		}
	}
	values := map[int]int64{d.address("tick_step"): step}
	for word, value := range to.Program.Words {
		values[d.address("param_"+d.prog.Params[0].Name)+8*word] = value
	}
	if err := d.awaitCommit(ctx); err != nil {
		return 0, err
	}
	for address, value := range values {
		if d.readWide(address) != value {
			d.Write(address, uint32(value))
			d.Write(address+4, uint32(value>>32))
			updates++
		}
	}
	d.Write(d.address("commit"), 1)
	if err := d.awaitCommit(ctx); err != nil {
		return updates, err
	}
	for address, value := range values {
		if got := d.readWide(address); got != value {
			return updates, &tool.Error{Tool: d.Path, Problem: fmt.Sprintf("the register at %#x reads %d after a write of %d", address, got, value)}
		}
	}
	return updates, nil
}

// classTable returns the class of each code point under a map, and the class of other frames.
func (d *Device) classTable(dscp trace.DSCP) (table [64]int, last int, err error) {
	if d.Registers.Find("dscp_class").Count == 0 {
		return table, 0, fmt.Errorf("%s takes the class from tuser, and has no map of code points", d.Path)
	} else if d.prog.Classes == 0 {
		return table, 0, fmt.Errorf("%s has no classes", d.prog.Name)
	}
	return dscp.Table(d.prog.Classes)
}

// SetDSCP replaces the map from code points to classes, and returns how many entries changed.
func (d *Device) SetDSCP(dscp trace.DSCP) (updates int, err error) {
	table, last, err := d.classTable(dscp)
	if err != nil {
		return 0, err
	}
	classes := map[int]int{d.address("default_class"): last}
	for code, class := range table {
		classes[d.address("dscp_class")+4*code] = class
	}
	for address, class := range classes {
		if d.Read(address) != uint32(class) {
			d.Write(address, uint32(class))
			updates++
		}
	}
	return updates, nil
}

// DSCP reads the code points that are not in the last class.
func (d *Device) DSCP() trace.DSCP {
	dscp, r := trace.DSCP{}, d.Registers.Find("dscp_class")
	for code := range r.Count {
		if class := d.Read(r.Address + code*r.Stride); int64(class) != r.Most {
			dscp[code] = int(class)
		}
	}
	return dscp
}

// Reading is a port's totals. Each is whole, but they are read one after another while the port runs.
type Reading struct {
	Tick int64 `json:"tick"`
	// Counters are the discipline's own.
	Counters map[string][]int64 `json:"counters"`
	// Outcomes counts the discipline's decisions, and Classes how many of each class were sent and dropped.
	Outcomes map[string]int64         `json:"outcomes"`
	Classes  map[int]map[string]int64 `json:"classes"`
	// Lost counts the frames that the port lost and the discipline didn't drop.
	Lost      map[string]int64 `json:"lost"`
	FreePages int64            `json:"free_pages"`
}

// Totals reads the port's statistics and the discipline's counters. It leaves out the statistics that are 0.
func (d *Device) Totals() Reading {
	r := Reading{
		Tick: d.readWide(d.address("now")), FreePages: int64(d.Read(d.address("free_pages"))),
		Counters: map[string][]int64{}, Outcomes: map[string]int64{}, Classes: map[int]map[string]int64{}, Lost: map[string]int64{},
	}
	for _, register := range d.Registers.Registers {
		switch kind, name, _ := strings.Cut(register.Name, "_"); kind {
		case "counter":
			r.Counters[name] = d.readAll(register)
		case "total":
			for i, n := range d.readAll(register) {
				r.add(name, i, n)
			}
		}
	}
	return r
}

func (r *Reading) add(name string, index int, n int64) {
	fate, byClass := strings.CutPrefix(name, "class_")
	reason, dropped := strings.CutPrefix(name, "dropped_")
	switch {
	case n == 0:
	case byClass:
		if r.Classes[index] == nil {
			r.Classes[index] = map[string]int64{}
		}
		r.Classes[index][fate] = n
	case dropped || name == "sent":
		r.Outcomes[reason] = n
	case name == "lost":
		r.Lost["store_full"] = n
	default:
		r.Lost[name] = n
	}
}
