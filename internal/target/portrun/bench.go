package portrun

import (
	"context"
	"math"

	"github.com/qdc/qdc/internal/target/verilator"
)

// Bench is a running port under audit. Write to its Script, and then Play. A difference from the
// model is an *event.Misbehaviour.
type Bench struct {
	verilator.Script
	*Audit
	Session *verilator.PortSession
}

// Bench starts the port. The seed chooses its initial values and its stalls.
func (s Simulator) Bench(ctx context.Context, seed uint64) (*Bench, error) {
	session, err := s.built.Start(ctx, seed, s.Waveform)
	if err != nil {
		return nil, err
	}
	b := &Bench{Audit: newAudit(s.Port, s.prog), Session: session}
	b.awaitOpening()
	return b, nil
}

// awaitOpening waits for the port to answer after a reset.
func (b *Bench) awaitOpening() { b.Read(b.Address("id")) }

// Address is that of a register.
func (b *Bench) Address(name string) int { return b.port.Registers.Find(name).Address }

// Offer queues a frame for the input.
func (b *Bench) Offer(f Frame) {
	b.offered = append(b.offered, &tracked{Frame: f})
	b.FrameWith(f.NotBefore, f.Flaw, f.Data, f.Sideband)
}

// Restart resets the port, wherever it is in a frame.
func (b *Bench) Restart() {
	b.offered = append(b.offered, nil)
	b.Reset()
	b.awaitOpening()
}

// Commit applies what is staged, and waits until it holds.
func (b *Bench) Commit() {
	b.Write(b.Address("commit"), 1, 0xf)
	b.Poll(b.Address("commit"))
}

// SetSpeed commits a speed of the link, in ticks a cycle.
func (b *Bench) SetSpeed(ticks float64) {
	b.Stage(b.Address("tick_step"), int64(uint64(math.Ldexp(ticks, 48))))
	b.Commit()
}

// Play runs the script so far.
func (b *Bench) Play(ctx context.Context) error {
	b.ctx = ctx
	return b.Session.Play(ctx, &b.Script, observer{b.Audit})
}

// Finish stops the port's clock, lets the port come to rest, and checks that everything adds up.
func (b *Bench) Finish(ctx context.Context) (err error) {
	const tries, cyclesBetween = 12, 64
	b.Stalls(0, 0)
	b.Pause(0)
	b.Drain()
	// The second commit follows the last ticks to the core.
	b.SetSpeed(0)
	b.Commit()
	for try := range tries {
		b.Wait(cyclesBetween << try)
		if err := b.Play(ctx); err != nil {
			return err
		}
		if err = b.checkAtRest(); err != nil {
			continue
		}
		totals, modelErr := b.totals()
		if modelErr != nil {
			return modelErr
		}
		for _, t := range totals {
			b.Read(t.address)
		}
		if err := b.Play(ctx); err != nil {
			return err
		}
		if err = b.checkTotals(totals); err == nil {
			return b.checkPromises()
		}
	}
	return err
}

// Close stops the simulator.
func (b *Bench) Close() error { return b.Session.Close() }
