package portrun

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
)

const (
	// A longer gap between two arrivals is cut short, or passed with a faster clock.
	longestGap = 300 // cycles
	// cyclesPerFrame is the least that the link takes over a usual frame, so that a core can keep up.
	cyclesPerFrame = 16
	// cyclesPerTimer is the same for the shortest span that the timers read.
	cyclesPerTimer = 256
	// framesPerPlay bounds the memory of a script.
	framesPerPlay = 512
)

// machine turns a trace's events into frames and commits, among disturbances.
//
// Each arrival's disturbances are drawn from the arrival alone, so they stay with it when a failing
// trace is cut down.
type machine struct {
	*Bench
	probed *probed

	words       []int64 // as staged
	frameLength float64 // the usual one
	share       float64 // of the stream's speed that the link has at most
	speed       float64
	previous    event.Event
	repeats     uint64 // of the previous arrival
	owed        float64
}

// Audited is how many decisions have matched the model's.
func (m *machine) Audited() int64 { return m.Decisions }

// Run implements event.Machine. It returns no decisions, because their ticks are not the trace's.
func (m *machine) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	if p := m.probed; p.err != nil {
		// This puts the probe into the waveform.
		if p.failed != nil && p.failed.short {
			_ = p.failed.run(ctx, m.Bench)
		}
		return out, p.err
	}
	if m.words == nil {
		m.begin(events)
	}
	for batch := range slices.Chunk(events, framesPerPlay) {
		for _, e := range batch {
			switch {
			case e.Kind == event.Arrive:
				m.arrive(e)
			case e.Kind == event.Set:
				m.set(m.words, e.Words)
			case e.Tick == ir.MaxTick:
				return out, m.drain(ctx)
			}
		}
		if err := m.Play(ctx); err != nil {
			return out, err
		}
	}
	return out, nil
}

// begin chooses the link's speed for the first events.
func (m *machine) begin(events []event.Event) {
	var lengths []int
	for _, e := range events {
		if e.Kind == event.Arrive {
			lengths = append(lengths, e.Length)
		}
	}
	if slices.Sort(lengths); len(lengths) == 0 {
		lengths = []int{64}
	}
	usual := lengths[len(lengths)/2]
	m.frameLength, m.share = float64(usual), []float64{0.25, 0.5, 0.9}[usual%3]
	m.setUp(m.prog.Words)
}

// setUp does what a driver would after a reset.
func (m *machine) setUp(words []int64) {
	m.mapClasses()
	m.set(m.prog.Words, words)
}

// mapClasses spreads the code points over the classes.
func (b *Bench) mapClasses() {
	r := b.port.Registers.Find("dscp_class")
	for code, old := range r.Reset {
		if class := code % max(b.prog.Classes, 1); int64(class) != old {
			b.Write(r.Address+code*r.Stride, uint32(class), 0xf)
		}
	}
}

// set commits the words that change, and the speed that suits them.
func (m *machine) set(old, words []int64) {
	words = m.StageWords(old, words)
	m.words, m.speed = words, min(m.frameLength/cyclesPerFrame, m.share*float64(m.port.Width/8), m.TimersSpeed(words))
	m.SetSpeed(m.speed)
}

// StageWords stages the words that change, and returns all as they will be after a commit.
func (b *Bench) StageWords(old, words []int64) []int64 {
	words = slices.Clone(words)
	for _, p := range b.prog.Params {
		r := b.port.Registers.Find("param_" + p.Name)
		for i := range r.Count {
			// External memory limits the mtu.
			if word := &words[p.Base+i]; *word != old[p.Base+i] {
				*word = min(*word, r.Most)
				b.Stage(r.Address+i*r.Stride, *word)
			}
		}
	}
	return words
}

// TimersSpeed is the fastest that the clock may run for the timers to keep up.
func (b *Bench) TimersSpeed(words []int64) float64 {
	speed := math.Inf(1)
	if b.prog.Timers == nil {
		return speed
	}
	ir.Walk(b.prog.Timers.Body, func(s ir.Stmt) {
		ir.VisitAll(ir.Operands(s), func(e *ir.Expr) {
			if e.Param != nil && e.Param.Unit == ir.Span && words[e.Param.Base] > 0 {
				speed = min(speed, float64(words[e.Param.Base])/cyclesPerTimer)
			}
		})
	})
	return speed
}

func (m *machine) arrive(e event.Event) {
	if m.repeats++; e.Tick != m.previous.Tick || e.Length != m.previous.Length {
		m.repeats = 0
	}
	r := rand.New(rand.NewPCG(uint64(e.Tick), uint64(e.Length)<<32+m.repeats))
	m.pass(float64(e.Tick-m.previous.Tick), r)
	m.previous = e
	m.disturb(e, r)
	length := e.Length
	if length == m.prog.MaxLength {
		length += pick(r, 0, 1, 2, 1000)
	}
	f := m.frame(e, length, r)
	if r.IntN(8) == 0 {
		f.Flaw = verilator.EmptyLastBeat
	}
	m.Offer(f)
	m.DrainTo(3)
}

func (m *machine) frame(e event.Event, length int, r *rand.Rand) Frame {
	return Frame{Data: variedFrame(m.prog, e, length, r), Sideband: sidebandFor(m.port, m.prog, e, r)}
}

// pass lets some ticks go by.
func (m *machine) pass(ticks float64, r *rand.Rand) {
	const fastest = 60000
	if m.owed += ticks / m.speed; m.owed > 20*longestGap && m.prog.Timers == nil && r.IntN(32) == 0 {
		m.SetSpeed(min(ticks/longestGap, fastest))
		m.Wait(longestGap)
		m.SetSpeed(m.speed)
	}
	whole, fraction := math.Modf(min(m.owed, longestGap))
	if m.owed = fraction; whole > 0 {
		m.Wait(int(whole))
	}
}

// disturb does, now and then, what the port's surroundings may do.
func (m *machine) disturb(e event.Event, r *rand.Rand) {
	switch n := r.IntN(1000); {
	case n < 12:
		m.Stalls(pick(r, 0, 0, 10, 60), pick(r, 0, 0, 0, 10, 50, 85))
	case n < 18:
		m.Pause(int(min(float64(1+r.IntN(60))*m.frameLength/m.speed, 8000)))
	case n < 21:
		m.Commit()
	case n < 22:
		m.Wait(r.IntN(40))
		m.Restart()
		m.setUp(m.words)
	case n < 42:
		m.accessAnyRegister(r)
	case n < 62:
		f := m.frame(e, e.Length, r)
		if f.Flaw = pick(r, verilator.Marked, verilator.Hole); r.IntN(4) == 0 {
			f.Data, f.Flaw = nil, verilator.NoFlaw
		}
		m.Offer(f)
	case n < 72:
		least := pick(r, 0, 1, 20, r.IntN(100))
		m.Memory(verilator.Memory{
			LeastLatency: least, MostLatency: least + pick(r, 0, 10, 300), Stalls: pick(r, 0, 0, 20, 70), Errors: pick(r, 0, 0, 20, 200),
		})
	}
}

// accessAnyRegister reads a register or an address near one, and then tries a write that changes nothing.
func (m *machine) accessAnyRegister(r *rand.Rand) {
	register := pick(r, m.port.Registers.Registers...)
	address := (register.Address + r.IntN(register.Count+1)*register.Stride + 4*r.IntN(2)) % (1 << m.port.Registers.AddressBits)
	m.Read(address)
	if p, _ := m.locate(address); p.Writable || p.param != nil {
		m.Write(address, r.Uint32(), r.IntN(0xf))
	} else {
		m.Write(address, r.Uint32(), 0xf)
	}
}

// drain gives the queues time to empty, and checks the totals.
func (m *machine) drain(ctx context.Context) error {
	const quiet, limit = 1000, 100_000
	m.Stalls(0, 0)
	m.Pause(0)
	m.Drain()
	m.SetSpeed(min(float64(m.port.Width), m.TimersSpeed(m.words)))
	m.Quiet(quiet, limit)
	return m.Finish(ctx)
}
