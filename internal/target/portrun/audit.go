package portrun

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// Audit follows each frame through a port, and replays the core's events in the model.
type Audit struct {
	// Decisions counts those that have matched the model's, through all resets.
	Decisions int64
	// These, if not nil, are shown what the core was given, what came out, and what the registers answered.
	OnArrival func(event.Event)
	OnFrame   func(verilator.Frame)
	OnAccess  func(verilator.Access)
	// These, if not nil, are shown each event that the model replays, and each decision that has matched.
	OnEvent    func(event.Event)
	OnDecision func(event.Decision)

	port    *verilog.Port
	prog    *ir.Program
	ctx     context.Context // of the Play in hand
	offered []*tracked      // nil stands for a reset
	number  int             // of the next frame to be received
	life
}

// life is what an audit knows since the last reset.
type life struct {
	// Counts holds what the port's statistics must read, by the names of the 32-bit registers.
	Counts map[string][]int64
	// Holds counts the times that the link became held, and Busy those that the core took long over an event.
	Holds, Busy int

	model     *goldenmodel.Model
	registers registers
	stored    []*tracked         // those that have pages, and have yet to reach the core
	inCore    map[int64]*tracked // by tag
	unsent    []*tracked
	unwritten map[int64]bool // the pages that the memory failed to write
	arrivals  int64
	due       []event.Decision // the model's, which the port has yet to make
	tick      int64
	// excused says that the promises needn't hold, because time was lost or parameters changed.
	excused bool
}

// tracked is a frame on its way.
type tracked struct {
	Frame
	number, class int
	page, id      int64
	refused       bool // the core must not see it
	unread        bool // the memory failed to read it
	marks         ir.Marks
}

func (f *tracked) String() string {
	return fmt.Sprintf("frame %d (%d bytes, starting %x)", f.number, len(f.Data), f.Data[:min(len(f.Data), 48)])
}

func misbehaviour(format string, args ...any) error {
	return &event.Misbehaviour{Message: fmt.Sprintf(format, args...)}
}

func newAudit(port *verilog.Port, prog *ir.Program) *Audit {
	a := &Audit{port: port, prog: prog}
	a.beginLife()
	return a
}

func (a *Audit) beginLife() {
	a.life = life{
		Counts: map[string][]int64{}, model: goldenmodel.New(a.prog), registers: newRegisters(a.port, a.prog),
		inCore: map[int64]*tracked{}, unwritten: map[int64]bool{},
	}
	for _, r := range a.port.Registers.Registers {
		if name, ok := strings.CutPrefix(r.Name, "total_"); ok {
			a.Counts[name] = make([]int64, r.Count)
		}
	}
}

// Queued is how many frames the core holds.
func (a *Audit) Queued() int { return len(a.inCore) }

// Undecided is how many decisions the model has made, and the core has yet to.
func (a *Audit) Undecided() int { return len(a.due) }

// Counters reads the model's counters. Finish holds the port's own to them.
func (a *Audit) Counters(ctx context.Context) ([]int64, error) { return a.model.Counters(ctx) }

// Unsent is how many frames the core has sent, and have not come out.
func (a *Audit) Unsent() int { return len(a.unsent) }

// observer keeps the methods of a verilator.PortObserver apart from those of a bench's script.
type observer struct{ *Audit }

func (o observer) Frame(f verilator.Frame) error { return o.cameOut(f) }

func (o observer) Access(a verilator.Access) error {
	if o.OnAccess != nil {
		o.OnAccess(a)
	}
	return o.accessed(a)
}

func (o observer) Reset() error {
	err := o.checkPromises()
	o.offered = o.offered[slices.Index(o.offered, nil)+1:]
	o.beginLife()
	return err
}

func (o observer) Printed(line string) error {
	// The model checks the promises.
	if strings.HasPrefix(line, verilog.BrokenPrefix) {
		return nil
	}
	words := strings.Fields(line)
	n := make([]int64, len(words)-1)
	for i := range n {
		n[i], _ = strconv.ParseInt(words[i+1], 10, 64)
	}
	switch words[0] {
	case "frame":
		return o.received(n[0] == 1, n[1] == 1, n[2] == 1, n[3])
	case "refused":
		return o.discarded(n[0])
	case "arrive":
		return o.arrived(event.Event{Kind: event.Arrive, Hold: n[0] == 1, Tick: n[1], Length: int(n[2]), Class: int(n[3])}, n[4], n[5:])
	case "advance":
		return o.give(event.Event{Kind: event.Advance, Hold: n[0] == 1, Tick: n[1]})
	case "set":
		return o.wordSet(n[0] == 1, n[1], int(n[2]), n[3])
	case "decision":
		return o.decided(n[0], event.Decision{Tick: n[1], Outcome: int(n[2])}, n[3:])
	case "write_error":
		o.unwritten[n[0]] = true
	case "read_error":
		o.readFailed(n[0])
	case "held":
		o.Holds++
	case "busy":
		o.Busy++
	default:
		return misbehaviour("%s", line)
	}
	return nil
}

func (a *Audit) received(lost, bad, hasPages bool, page int64) error {
	if len(a.offered) == 0 || a.offered[0] == nil {
		return misbehaviour("the port received a frame that wasn't offered")
	}
	f := a.offered[0]
	a.offered, f.number, f.page, f.refused = a.offered[1:], a.number, page, lost || bad
	if a.number++; bad != f.isBad() {
		return misbehaviour("%v is counted as bad: %t, want %t", f, bad, f.isBad())
	}
	a.Counts["lost"][0] += ir.Truth(lost).Value
	a.Counts["bad"][0] += ir.Truth(bad).Value
	if hasPages {
		a.stored = append(a.stored, f)
	}
	return nil
}

// takeStored returns the i-th frame that waits for the core, and whether the core may see it.
func (a *Audit) takeStored(i int) (f *tracked, whole bool, err error) {
	if i < 0 || i >= len(a.stored) {
		return nil, false, misbehaviour("the port passed on a frame that it hadn't stored")
	}
	f = a.stored[i]
	a.stored = slices.Delete(a.stored, i, i+1)
	whole = !f.refused && !a.unwritten[f.page]
	delete(a.unwritten, f.page)
	return f, whole, nil
}

func (a *Audit) discarded(page int64) error {
	f, whole, err := a.takeStored(slices.IndexFunc(a.stored, func(f *tracked) bool { return f.page == page }))
	switch {
	case err != nil:
		return err
	case whole:
		return misbehaviour("%v was discarded for no reason", f)
	case !f.refused:
		a.Counts["write_errors"][0]++
	}
	return nil
}

func (a *Audit) arrived(e event.Event, tag int64, fields []int64) error {
	f, whole, err := a.takeStored(0)
	switch {
	case err != nil:
		return err
	case !whole:
		return misbehaviour("%v was given to the core, though it is bad, or was not stored whole", f)
	case a.inCore[tag] != nil:
		return misbehaviour("%v has the tag of %v, which is still queued", f, a.inCore[tag])
	}
	f.class, f.id, e.ID = a.classOf(f.Frame), a.arrivals, a.arrivals
	if length := min(len(f.Data), a.prog.MaxLength); e.Length != length || e.Class != f.class {
		return misbehaviour("the core saw %d bytes of class %d for %v, want %d of class %d", e.Length, e.Class, f, length, f.class)
	}
	want := a.fieldsOf(f.Frame)
	for i, in := range a.prog.Fields {
		if e.Fields[in.Slot] = valueOf(fields[i], in.Range); e.Fields[in.Slot] != want[in.Slot] {
			return misbehaviour("the core saw %s = %d for %v, want %d", in.Name, e.Fields[in.Slot], f, want[in.Slot])
		}
	}
	if a.OnArrival != nil {
		a.OnArrival(e)
	}
	if err := a.give(e); err != nil {
		return err
	}
	a.inCore[tag] = f
	a.arrivals++
	return nil
}

// valueOf reads the low bits of a word as the core does for a range.
func valueOf(word int64, r ir.Range) int64 {
	if r.IsSigned() {
		return ir.Signed(r.Bits()).Wrap(word)
	}
	return ir.Unsigned(r.Bits()).Wrap(word)
}

// give replays an event, after any words that came before it.
func (a *Audit) give(e event.Event) error {
	if err := a.applyWords(); err != nil {
		return err
	}
	return a.replay(e)
}

func (a *Audit) replay(e event.Event) (err error) {
	if e.Tick < a.tick {
		return misbehaviour("the core's time went back from tick %d to %d", a.tick, e.Tick)
	}
	// A discipline on link time must never lose any, so a hold is no excuse for it.
	a.tick, a.excused = e.Tick, a.excused || e.Hold && !a.prog.LinkTime
	if a.OnEvent != nil {
		a.OnEvent(e)
	}
	a.due, err = a.model.Run(a.ctx, []event.Event{e}, a.due)
	if errors.As(err, new(*goldenmodel.Fault)) {
		return misbehaviour("on the events that the port saw, %v", err)
	}
	return err
}

func (a *Audit) decided(tag int64, d event.Decision, marks []int64) error {
	f := a.inCore[tag]
	if f == nil || d.Outcome >= len(a.prog.Outcomes) {
		return misbehaviour("the core gave the tag %d the outcome %d, but it holds no such frame or has no such outcome", tag, d.Outcome)
	}
	for i, in := range a.prog.Marked() {
		d.Marks[in.Slot] = uint8(marks[i])
	}
	if d.ID = f.id; len(a.due) == 0 {
		return misbehaviour("%s, where the model decides nothing; it is %v", a.describe(d), f)
	} else if a.due[0] != d {
		return misbehaviour("%s, where in the model %s; it is %v", a.describe(d), a.describe(a.due[0]), f)
	}
	if a.OnDecision != nil {
		a.OnDecision(d)
	}
	delete(a.inCore, tag)
	a.due, f.marks = a.due[1:], d.Marks
	if a.Decisions++; d.Outcome == ir.OutcomeSent {
		a.unsent = append(a.unsent, f)
		a.Counts["sent"][0]++
		a.Counts["class_sent"][f.class]++
	} else {
		a.Counts["dropped_"+a.prog.Outcomes[d.Outcome]][0]++
		a.Counts["class_dropped"][f.class]++
	}
	return nil
}

func (a *Audit) describe(d event.Decision) string {
	text := fmt.Sprintf("arrival %d is %s at tick %d", d.ID, a.prog.Outcomes[d.Outcome], d.Tick)
	for _, in := range a.prog.Marked() {
		text += fmt.Sprintf(" with %s %d", in.Name, d.Marks[in.Slot])
	}
	return text
}

// readFailed notes that the latest frame in a page must be withheld.
func (a *Audit) readFailed(page int64) {
	for _, f := range slices.Backward(a.unsent) {
		if f.page == page {
			a.Counts["read_errors"][0] += ir.Truth(!f.unread).Value
			f.unread = true
			return
		}
	}
}

func (a *Audit) skipWithheld() {
	for len(a.unsent) > 0 && a.unsent[0].unread {
		a.unsent = a.unsent[1:]
	}
}

func (a *Audit) cameOut(got verilator.Frame) error {
	if a.skipWithheld(); len(a.unsent) == 0 {
		return misbehaviour("a frame of %d bytes came out, and the core had sent none", len(got.Data))
	}
	f := a.unsent[0]
	a.unsent = a.unsent[1:]
	want := slices.Clone(f.Data)
	frame.Mark(want, a.prog.Fields, f.marks)
	if len(got.Data) != len(want) {
		return misbehaviour("%v came out with %d bytes", f, len(got.Data))
	} else if !bytes.Equal(got.Data, want) {
		i := 0
		for got.Data[i] == want[i] {
			i++
		}
		return misbehaviour("byte %d of %v came out as %02x, want %02x", i, f, got.Data[i], want[i])
	}
	opts := a.port.Options()
	for i, bits := range []int{opts.UserBits, opts.IDBits, opts.DestBits} {
		if got, want := number(got.Sideband[i]), lowBits(number(f.Sideband[i]), bits); got.Cmp(want) != 0 {
			return misbehaviour("%v came out with the %s %#x, want %#x", f, []string{"tuser", "tid", "tdest"}[i], got, want)
		}
	}
	if a.OnFrame != nil {
		a.OnFrame(got)
	}
	return nil
}

// checkAtRest checks that nothing is on its way.
func (a *Audit) checkAtRest() error {
	switch a.skipWithheld(); {
	case len(a.offered) > 0:
		return misbehaviour("%d frames that the port took were never received", len(a.offered))
	case len(a.stored) > 0:
		return misbehaviour("%v never reached the core", a.stored[0])
	case len(a.due) > 0:
		return misbehaviour("the core decides no more, where in the model %s", a.describe(a.due[0]))
	case len(a.unsent) > 0:
		return misbehaviour("%v was sent, and never came out", a.unsent[0])
	}
	return nil
}

func (a *Audit) checkPromises() error {
	if broken := a.model.Broken(); len(broken) > 0 && !a.excused {
		p := broken[0].Promise
		return misbehaviour("%s: broken promise, on the events that the port saw: %s", p.Pos, p.Text)
	}
	return nil
}
