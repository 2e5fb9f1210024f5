package portrun

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
)

// probe is a fixed experiment on a port as it was built.
type probe struct {
	name  string
	short bool // it fits in a waveform
	run   func(context.Context, *Bench) error
}

var probes = []probe{
	{"with each register at its limits", true, probeRegisters},
	{"with a commit under traffic", true, probeCommit},
	{"with the output paused", true, probePause},
	{"with the link at the stream's speed", true, probeFullSpeed},
	{"with the queues full of long frames", false, probeFullQueues},
}

// MostCommitStall is one more than the cycles for which a commit may stop the input.
const MostCommitStall = 32

const shortFrame = 64

// runProbes returns the first probe that fails, and how.
func (s Simulator) runProbes(ctx context.Context) (*probe, error) {
	s.Waveform = ""
	for i, p := range probes {
		b, err := s.Bench(ctx, uint64(i))
		if err != nil {
			return nil, err
		}
		err = p.run(ctx, b)
		if closeErr := b.Close(); err == nil {
			err = closeErr
		}
		if finding := new(*event.Misbehaviour); errors.As(err, finding) {
			return &p, misbehaviour("%s, %s", p.name, (*finding).Message)
		} else if err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// built is the first word of a parameter as the port was built.
func (b *Bench) built(param string) int { return int(b.port.Registers.Find("param_" + param).Reset[0]) }

func (b *Bench) beats(length int) int { return (length + b.port.Width/8 - 1) / (b.port.Width / 8) }

// offerPlain queues frames of one class, one in each period.
func (b *Bench) offerPlain(count, length, class int, period float64) {
	r := rand.New(rand.NewPCG(uint64(b.number), uint64(len(b.offered))))
	b.Mark()
	for i := range count {
		e := event.Event{Class: class}
		for _, in := range b.prog.Fields {
			if in.Slot != ir.DSCP {
				e.Fields[in.Slot] = in.Range.Lo + r.Int64N(in.Range.Hi-in.Range.Lo+1)
			}
		}
		b.Offer(Frame{Data: plainFrame(b.prog, e, length), Sideband: sidebandFor(b.port, b.prog, e, r), NotBefore: int64(float64(i) * period)})
	}
}

// pace sets the link to take so many cycles over a frame.
func (b *Bench) pace(length int, cycles float64) {
	b.SetSpeed(min(float64(length+b.built("overhead"))/cycles, b.TimersSpeed(b.prog.Words)))
}

func (b *Bench) lastClass() int { return max(b.prog.Classes, 1) - 1 }

// probeRegisters leaves the judging to the audit, which knows what each access must do.
func probeRegisters(ctx context.Context, b *Bench) error {
	for _, r := range b.port.Registers.Registers {
		for _, i := range slices.Compact([]int{0, r.Count - 1}) {
			address := r.Address + i*r.Stride
			for _, value := range []int64{r.Most + 1, r.Least - 1, r.Most, r.Least, 0xffff, r.Reset[i] + 1, r.Reset[i]} {
				b.Read(address)
				b.Read(address + 4)
				if b.Write(address, uint32(value), 0xf); r.Stride > 4 {
					b.Write(address+4, uint32(value>>32), 0xf)
				}
			}
		}
	}
	return b.Finish(ctx)
}

// probeCommit finds a pace of short frames that the port keeps up, and commits under a little less.
func probeCommit(ctx context.Context, b *Bench) error {
	const load, slowest = 0.9, 10_000
	length := min(shortFrame, b.built("mtu"))
	stalls := func(period float64, commits bool) (int64, error) {
		b.Restart()
		b.pace(length, period*load)
		err := b.Play(ctx)
		before := b.Session.InputStalls
		if b.offerPlain(600, length, b.lastClass(), period); commits {
			b.DrainTo(550)
			b.Commit()
		}
		b.Drain()
		err = errors.Join(err, b.Play(ctx))
		return b.Session.InputStalls - before, err
	}
	for period := float64(b.beats(length) + 1); period < slowest; period *= 1.4 {
		if n, err := stalls(period, false); err != nil {
			return err
		} else if n > 0 {
			continue
		}
		n, err := stalls(1.3*period, true)
		if err == nil && n >= MostCommitStall {
			return misbehaviour("the input stalled for %d cycles, want under %d", n, MostCommitStall)
		} else if err != nil {
			return err
		}
		return b.Finish(ctx)
	}
	return misbehaviour("the input stalls even with a frame in each %d cycles", slowest)
}

// probePause checks that the input and the registers work on, and that few frames are decided in vain.
func probePause(ctx context.Context, b *Bench) error {
	const period = 400
	length := min(512, b.built("mtu"))
	b.pace(length, period*0.99)
	b.offerPlain(24, length, b.lastClass(), period)
	b.DrainTo(20)
	b.Stalls(0, 100)
	for range 2 {
		b.Write(b.Address("commit"), 1, 0xf)
	}
	b.Drain()
	if err := b.Play(ctx); err != nil {
		return err
	}
	// One frame is on offer, and the next may be decided before the sink is known to lag by two beats.
	if most := 2 + b.port.Width/4/length; b.Unsent() > most {
		return misbehaviour("%d frames were decided and wait for the sink, want at most %d", b.Unsent(), most)
	}
	b.Stalls(0, 0)
	b.Quiet(2*period, 30*period)
	return b.Finish(ctx)
}

// probeFullSpeed lets a backlog go nearly as fast as the stream can take it. A sink that is always ready
// must not hold the link, unless the core has been too slow.
func probeFullSpeed(ctx context.Context, b *Bench) error {
	const frames = 200
	length, latency := min(shortFrame, b.built("mtu")), b.port.Options().StoreLatency
	period := max(1.68, 1.1*float64(b.beats(length)))
	b.Memory(verilator.Memory{LeastLatency: latency, MostLatency: latency})
	b.SetSpeed(0)
	b.offerPlain(frames, length, b.lastClass(), 0)
	b.Drain()
	b.Wait(1000)
	if err := b.Play(ctx); err != nil {
		return err
	}
	busy := b.Busy
	b.pace(length, period)
	b.Quiet(500, 100*frames)
	if err := b.Play(ctx); err != nil {
		return err
	}
	if b.Holds > 0 && b.Busy == busy {
		return misbehaviour("the port held itself back %d times, though its sink was always ready", b.Holds)
	}
	return b.Finish(ctx)
}

// probeFullQueues stops the clock, and fills each class in turn. A memory that overrules the discipline
// must have drawn a warning.
func probeFullQueues(ctx context.Context, b *Bench) error {
	const batch, mostBytes = 32, 16 << 20
	if slices.ContainsFunc(b.port.Warnings, func(w string) bool { return strings.Contains(w, "can be lost") }) {
		return nil
	}
	length := b.built("mtu")
	b.mapClasses()
	b.SetSpeed(0)
	for class := b.lastClass(); class >= 0; class-- {
		for before := -1; b.Queued() > before && b.number*length < mostBytes; {
			before = b.Queued()
			// The core has time to decide each frame before the next is in.
			b.offerPlain(batch, length, class, float64(b.beats(length)+32))
			b.Drain()
			b.Wait(200)
			if err := b.Play(ctx); err != nil {
				return err
			}
			if b.Counts["lost"][0] > 0 {
				return misbehaviour("the frame memory of %d pages lost frames when %d were queued, and the build gave no warning", b.port.Pages, b.Queued())
			}
		}
	}
	return b.Finish(ctx)
}
