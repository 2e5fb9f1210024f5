package verilog_test

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// bench is a port in Verilator, with a script for it and the frames that the script sends.
type bench struct {
	*testing.T
	verilator.Script
	d         *lang.Discipline
	port      *verilog.Port
	simulator verilator.PortSimulator
	r         *rand.Rand
	sent      [][]frame // by life
}

type frame struct {
	data  []byte
	flaw  verilator.Flaw
	class int
}

func newBench(t *testing.T, name, set string, opts verilog.PortOptions) *bench {
	testenv.Need(t, "verilator", "verilator")
	b := &bench{T: t, d: load(t, name, set), r: rand.New(rand.NewPCG(1, 2)), sent: [][]frame{nil}}
	opts.Rate, opts.DSCP = b.d.Rate, map[int]int{}
	for code := range 64 {
		opts.DSCP[code] = code % b.classes()
	}
	var err error
	b.port, err = verilog.EmitPort(b.d.Program, opts)
	must(t, err)
	monitor, err := os.ReadFile("testdata/monitor.sv")
	must(t, err)
	b.simulator, err = verilator.BuildPort(t.Context(), b.port, map[string][]byte{"monitor.sv": bytes.ReplaceAll(monitor, []byte("NAME"), []byte(name))})
	must(t, err)
	return b
}

func (b *bench) classes() int { return max(b.d.Program.Classes, 1) }

func (b *bench) address(name string) int { return b.port.Registers.Find(name).Address }

func (b *bench) ticksPerCycle(step float64) {
	b.Stage(b.address("tick_step"), int64(math.Ldexp(step, 48)))
	b.Write(b.address("commit"), 1, 0xf)
}

// send queues a frame of IPv4, IPv6 or ARP, under up to five VLAN tags.
func (b *bench) send(notBefore int64, length int, flaw verilator.Flaw) {
	data := make([]byte, max(length, 40))
	for i := range data {
		data[i] = byte(b.r.Uint32())
	}
	at, code := 12, b.r.IntN(64)
	for range []int{0, 0, 0, 1, 2, 3, 4, 5}[b.r.IntN(8)] {
		copy(data[at:], [][]byte{{0x81, 0x00}, {0x88, 0xa8}, {0x91, 0x00}}[b.r.IntN(3)])
		at += 4
	}
	kind := b.r.IntN(5)
	copy(data[at:], [][]byte{{0x08, 0x06}, {0x08, 0x00, 0x45, byte(code<<2 | 1)}, {0x86, 0xdd, byte(0x60 | code>>2), byte(code<<6 | 0x2a)}}[(kind+1)/2])
	f := frame{data[:length], flaw, code % b.classes()}
	if kind == 0 || at > 28 || length < at+4 {
		f.class = b.classes() - 1
	}
	b.sent[len(b.sent)-1] = append(b.sent[len(b.sent)-1], f)
	b.Frame(notBefore, flaw, f.data)
}

// rough queues frames of every awkward length, some of them flawed.
func (b *bench) rough(n int) {
	for range n {
		length := []int{0, 1, 13, 15, 16, 17, 60, 60, 63, 64, 64, 65, 128, 129, 200, 1 + b.r.IntN(300), 1 + b.r.IntN(300), 1 + b.r.IntN(1600)}[b.r.IntN(18)]
		if b.r.IntN(100) == 0 {
			length = []int{2000, 2001, 16383, 16384, 16385, 20000}[b.r.IntN(6)]
		}
		b.send(0, length, verilator.Flaw(max(0, b.r.IntN(20)-16)))
	}
}

// finish lets the port come to rest, and reads what must then add up.
func (b *bench) finish() {
	b.Drain()
	b.Stalls(0, 0)
	b.ticksPerCycle(1000)
	b.Wait(2000 + b.port.Pages*10)
	for _, r := range b.totals() {
		for i := range r.Count {
			b.Read(r.Address + i*r.Stride)
		}
	}
}

func (b *bench) totals() []verilog.Register {
	return slices.DeleteFunc(slices.Clone(b.port.Registers.Registers), func(r verilog.Register) bool {
		return r.Writable || r.Name == "id" || r.Name == "now"
	})
}

func (b *bench) reset() {
	b.Reset()
	b.sent = append(b.sent, nil)
}

// audit is one life of a port, replayed in the model.
type audit struct {
	model     *goldenmodel.Model
	words     []int64
	received  int
	accepted  []frame // those that the core must be given
	arrivals  int64
	owners    map[int64]int64
	want, got []event.Decision
	counts    map[string][]int64
	holds     int
}

func (b *bench) replay(sent []frame, life verilator.Life) *audit {
	prog := b.d.Program
	a := &audit{model: goldenmodel.New(prog), words: slices.Clone(prog.Words), owners: map[int64]int64{}, counts: map[string][]int64{}}
	for _, r := range b.totals() {
		a.counts[r.Name] = make([]int64, r.Count)
	}
	for _, line := range life.Printed {
		var n []int64
		for _, field := range strings.Fields(line)[1:] {
			value, _ := strconv.ParseInt(field, 10, 64)
			n = append(n, value)
		}
		switch strings.Fields(line)[0] {
		case "frame":
			f := sent[a.received]
			// A hole in a frame of one byte leaves it empty.
			if bad := f.flaw == verilator.Marked || f.flaw == verilator.Hole || len(f.data) == 0; bad != (n[1] == 1) {
				b.Fatalf("frame %d, of %d bytes with flaw %d: %s", a.received, len(f.data), f.flaw, line)
			}
			a.counts["lost"][0], a.counts["bad"][0] = a.counts["lost"][0]+n[0], a.counts["bad"][0]+n[1]
			if a.received++; n[0]+n[1] == 0 {
				a.accepted = append(a.accepted, f)
			}
		case "event":
			b.event(a, n)
		case "decision":
			a.got = append(a.got, event.Decision{ID: a.owners[n[0]], Tick: n[1], Outcome: int(n[2])})
		}
	}
	return a
}

func (b *bench) event(a *audit, n []int64) {
	e := event.Event{Kind: event.Kind(n[0]), Hold: n[1] == 1, Tick: n[2]}
	switch a.holds += int(n[1]); e.Kind {
	case event.Arrive:
		e.ID, e.Length, e.Class, a.owners[n[5]] = a.arrivals, int(n[3]), int(n[4]), a.arrivals
		if f := a.accepted[e.ID]; e.Length != min(len(f.data), b.d.Program.MaxLength) || e.Class != f.class {
			b.Fatalf("the core saw %d bytes of class %d for a frame of %d of class %d: %x", e.Length, e.Class, len(f.data), f.class, f.data[:min(40, len(f.data))])
		}
		a.arrivals++
	case event.Set:
		a.words[n[6]] = n[7]
		e.Words = a.words
	}
	var err error
	a.want, err = a.model.Run(b.Context(), []event.Event{e}, a.want)
	must(b, err)
}

// check runs the script, and holds every life to the model. The last must have finished.
func (b *bench) check() (last *audit, life verilator.Life) {
	lives, err := b.simulator.Run(b.Context(), &b.Script, 7)
	must(b, err)
	for i := range lives {
		life, last = lives[i], b.replay(b.sent[i], lives[i])
		cut := i < len(lives)-1
		if cut && len(last.want) > len(last.got) {
			last.want = last.want[:len(last.got)]
		}
		if !slices.Equal(last.got, last.want) {
			b.Fatalf("life %d: the port's %d decisions differ from the model's %d", i, len(last.got), len(last.want))
		}
		out := life.Frames
		for _, d := range last.want {
			f, total, byClass := last.accepted[d.ID], "dropped_"+b.d.Program.Outcomes[d.Outcome], "class_dropped"
			if d.Outcome == ir.OutcomeSent {
				total, byClass = "sent", "class_sent"
				if len(out) == 0 && !cut || len(out) > 0 && !bytes.Equal(out[0].Data, f.data) {
					b.Fatalf("life %d: packet %d didn't come out as it went in", i, d.ID)
				}
				out = out[min(1, len(out)):]
			}
			last.counts[total][0]++
			last.counts[byClass][f.class]++
		}
		if len(out) > 0 {
			b.Fatalf("life %d: %d frames came out that weren't sent", i, len(out))
		}
	}
	b.checkTotals(last, life)
	return last, life
}

func (b *bench) checkTotals(a *audit, life verilator.Life) {
	if sent := len(b.sent[len(b.sent)-1]); a.received != sent || len(a.got) != len(a.accepted) {
		b.Errorf("of %d frames, %d were received, %d accepted and %d decided", sent, a.received, len(a.accepted), len(a.got))
	}
	a.counts["free_pages"][0] = int64(b.port.Pages)
	readings, err := a.model.Counters(b.Context())
	must(b, err)
	for _, c := range b.d.Program.Counters {
		copy(a.counts["counter_"+c.Name], readings[c.Base:])
	}
	answers := life.Accesses
	for _, r := range slices.Backward(b.totals()) {
		for i, want := range slices.Backward(a.counts[r.Name]) {
			if got := answers[len(answers)-1]; got.Refused || got.Value != uint32(want) {
				b.Errorf("%s[%d] reads %+v, want %d", r.Name, i, got, want)
			}
			answers = answers[:len(answers)-1]
		}
	}
}

const smallDSF = "rate=8Gbit/s mtu=2000B targets=1us,2us,4us,9us depth=48"

func TestPortKeepsFramesWholeAndDecidesAsTheModel(t *testing.T) {
	for _, c := range []struct {
		name, set, change string
		width, pages      int
		soakOnly          bool
	}{
		{"dsf", smallDSF, "targets=2us,3us,4us,5us overhead=24B", 64, 300, false},
		{"dsd", "rate=8Gbit/s mtu=2000B buffer=8us depth=100", "bias=0.5", 512, 256, false},
		{"qlbp", "rate=8Gbit/s mtu=2000B limit=60", "cutoff=10 min_rate=2Gbit/s", 128, 270, true},
		{"rolling_priority", "rate=8Gbit/s mtu=2000B limit=60 epoch=10us", "epoch=7us", 256, 270, true},
	} {
		if c.soakOnly && !testenv.Soak() {
			continue
		}
		t.Run(fmt.Sprintf("%s/%d", c.name, c.width), func(t *testing.T) {
			b := newBench(t, c.name, c.set, verilog.PortOptions{Width: c.width, Pages: c.pages})
			speed := float64(c.width) / 8
			// Resets fall anywhere in a frame, on either side.
			for range 12 {
				b.ticksPerCycle(speed / 2)
				b.Stalls(10, 30)
				b.rough(60)
				b.Wait(50 + b.r.IntN(300))
				b.reset()
			}
			changed, err := b.d.With(settings(t, c.change))
			must(t, err)
			for round := range testenv.Size(10, 200) {
				b.Stalls([]int{0, 30, 80}[round%3], []int{0, 50, 90, 100, 0}[round%5])
				b.rough(400)
				// The commit falls among the frames.
				words := []*lang.Discipline{changed, b.d}[round%2].Program.Words
				for i, word := range words {
					b.Stage(b.address("param_overhead")+8*i, word)
				}
				b.ticksPerCycle(speed * []float64{0.3, 0.7, 1.5}[round/3%3])
				b.Drain()
			}
			b.finish()
			a, life := b.check()
			t.Logf("%d frames out, %d holds, %v", len(life.Frames), a.holds, a.counts)
			for _, name := range []string{"sent", "lost", "bad", "dropped_oversize"} {
				if a.counts[name][0] == 0 || a.holds == 0 {
					t.Errorf("the run has no %s, or no back-pressure", name)
				}
			}
		})
	}
}

// At 100 MHz, a frame of 64 bytes comes every 6.72 cycles.
func TestPortSustainsTenGigabitEthernet(t *testing.T) {
	const frames, period = 20_000, 6.72
	b := newBench(t, "dsf", "rate=10Gbit/s overhead=20B targets=10us,20us,40us,60us depth=1024", verilog.PortOptions{})
	b.Read(b.address("id"))
	b.Mark()
	for i := range frames {
		b.send(int64(float64(i)*period), 64, verilator.NoFlaw)
	}
	b.Drain()
	b.Wait(100)
	b.finish()
	_, life := b.check()
	if len(life.Frames) != frames {
		t.Fatalf("%d of %d frames came out", len(life.Frames), frames)
	}
	// A port that was too slow would fall further behind with every frame.
	if lag := float64(life.Frames[frames-1].Cycle-life.Accesses[0].Cycle) - frames*period; lag > 100 {
		t.Errorf("the last frame came out %.0f cycles after it was due in", lag)
	}
}

func TestRegistersMatchTheirMap(t *testing.T) {
	b := newBench(t, "dsd", "rate=8Gbit/s mtu=2000B buffer=8us depth=100", verilog.PortOptions{Width: 512, Pages: 256})
	var want []verilator.Access
	read := func(address int, value int64, refused bool) {
		b.Read(address)
		want = append(want, verilator.Access{Value: uint32(value), Refused: refused})
	}
	write := func(address int, value uint32, strobes int, refused bool) {
		b.Write(address, value, strobes)
		want = append(want, verilator.Access{Refused: refused})
	}
	for _, r := range b.port.Registers.Registers {
		for i, value := range r.Reset {
			if address := r.Address + i*r.Stride; r.Name != "now" {
				if read(address, value, false); r.Bits > 32 {
					read(address+4, value>>32, false)
				}
				write(address, uint32(value), 0xf, !r.Writable)
			}
		}
	}
	buffer, classes := b.address("param_buffer"), b.address("dscp_class")
	write(buffer, 1234, 0xf, false)
	write(buffer, 99, 0x3, true)
	read(buffer, 1234, false)
	write(classes+8, 1, 0xf, false)
	write(classes+8, 2, 0xf, true)
	read(classes+8, 1, false)
	write(b.address("default_class"), 2, 0xf, true)
	for _, unmapped := range []int{b.address("bad") + 4, classes + 256, b.address("param_overhead") + 8*len(b.d.Program.Words), 1<<b.port.Registers.AddressBits - 4} {
		read(unmapped, 0, true)
		write(unmapped, 0, 0xf, true)
	}
	b.Read(b.address("now"))
	b.Wait(1000)
	b.Read(b.address("now"))
	lives, err := b.simulator.Run(t.Context(), &b.Script, 1)
	must(t, err)
	got := lives[0].Accesses
	for i := range want {
		if got[i].Value != want[i].Value || got[i].Refused != want[i].Refused {
			t.Errorf("access %d: got %+v, want %+v", i, got[i], want[i])
		}
	}
	if first, second := got[len(want)], got[len(want)+1]; int64(second.Value-first.Value) != 10*(second.Cycle-first.Cycle) {
		t.Errorf("8 Gbit/s at 100 MHz is 10 ticks a cycle, but the clock read %+v and %+v", first, second)
	}
}
