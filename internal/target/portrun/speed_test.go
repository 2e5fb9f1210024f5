package portrun_test

import (
	"math/rand/v2"
	"testing"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/target/portrun"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// These tests count the simulated port's cycles, so they don't depend on the machine.

// start runs a port at its own rate, and keeps the cycles in which its frames come out.
func start(t *testing.T, name, settings string, opts verilog.PortOptions) (b *portrun.Bench, out *[]int64) {
	d := load(t, name, settings)
	opts.Rate = d.Rate
	simulator, err := portrun.Target{Options: opts}.Build(t.Context(), d.Program)
	must(t, err)
	b, err = simulator.Bench(t.Context(), 1)
	must(t, err)
	t.Cleanup(func() { _ = b.Close() })
	out = new([]int64)
	b.OnFrame = func(f verilator.Frame) { *out = append(*out, f.Cycle) }
	must(t, b.Play(t.Context()))
	b.Mark()
	return b, out
}

// offer queues frames of one length with random contents, one in each period from a cycle on.
func offer(t *testing.T, b *portrun.Bench, count, length int, from, period float64) {
	for i := range count {
		data, err := frame.Build(length, ir.Fields{ir.Flow: int64(rand.NewPCG(uint64(from), uint64(i)).Uint64() >> 32)}, ir.HeaderInputs())
		must(t, err)
		b.Offer(portrun.Frame{Data: data, NotBefore: int64(from + float64(i)*period)})
		if i%1000 == 999 {
			b.DrainTo(100)
			must(t, b.Play(t.Context()))
		}
	}
}

func spacing(cycles []int64) float64 {
	return float64(cycles[len(cycles)-1]-cycles[0]) / float64(len(cycles)-1)
}

// At 100 MHz, a frame of 64 bytes comes every 6.72 cycles.
func TestTenGigabitEthernetPassesCommitsUnnoticed(t *testing.T) {
	const frames, period = 5000, 6.72
	for _, c := range [][2]string{{"codel", "mtu=1518B"}, {"dsf", "targets=10us,20us,40us,60us depth=1024"}}[:testenv.Size(1, 2)] {
		b, out := start(t, c[0], "rate=10Gbit/s overhead=20B "+c[1], verilog.PortOptions{})
		offer(t, b, frames-4500, 64, 0, period)
		b.Commit()
		offer(t, b, 4500, 64, period*(frames-4500), period)
		b.Drain()
		b.Quiet(100, 10_000)
		must(t, b.Finish(t.Context()))
		t.Logf("%s: the input stalled for %d cycles", c[0], b.Session.InputStalls)
		if len(*out) != frames || spacing(*out) > period*1.002 || b.Session.InputStalls >= portrun.MostCommitStall {
			t.Errorf("%s: %d of %d frames came out, %.3f cycles apart", c[0], len(*out), frames, spacing(*out))
		}
	}
}

func TestAWideStreamFillsItsLink(t *testing.T) {
	const frames, period = 2000, 1.68
	b, out := start(t, "fifo", "rate=40Gbit/s overhead=20B buffer=40us mtu=1518B", verilog.PortOptions{Width: 512})
	b.SetSpeed(0)
	offer(t, b, frames, 64, 0, 0)
	b.Drain()
	b.SetSpeed(84 / period)
	b.Quiet(100, 100_000)
	must(t, b.Finish(t.Context()))
	t.Logf("%d frames came out, %.3f cycles apart", len(*out), spacing(*out))
	if len(*out) != frames || spacing(*out) > period*1.01 {
		t.Errorf("want %d, %g cycles apart", frames, period)
	}
}

// A slow sink and a pause must not let a FIFO's backlog past its buffer, which is 284 frames.
func TestAHeldLinkKeepsTheBacklogWithinTheBuffer(t *testing.T) {
	const period, buffered, inPipeline = 7.04, 25_000 / 88, 8
	b, _ := start(t, "fifo", "rate=10Gbit/s overhead=24B buffer=20us mtu=1518B", verilog.PortOptions{})
	most := 0
	for round := range 40 {
		switch round {
		case 2:
			b.Pause(3000)
		case 20:
			b.Stalls(0, 70)
		}
		offer(t, b, 100, 64, float64(round)*100*period/0.99, period/0.99)
		b.Drain()
		must(t, b.Play(t.Context()))
		most = max(most, b.Queued()+b.Unsent())
	}
	must(t, b.Finish(t.Context()))
	t.Logf("at most %d frames waited, and %d were dropped", most, b.Counts["dropped_overflow"][0])
	if most < buffered-inPipeline || most > buffered+inPipeline {
		t.Errorf("want about %d", buffered)
	}
}

func TestFewFramesWaitOutAPause(t *testing.T) {
	for length, want := range map[int]int{64: 4, 256: 2, 1500: 2} {
		period, most := float64(length+24)/12.5, 0
		b, _ := start(t, "dsf", "rate=10Gbit/s overhead=24B targets=10us,20us,40us,60us depth=1024", verilog.PortOptions{})
		for phase := range 8 {
			b.Mark()
			offer(t, b, 60, length, 0, period)
			b.Wait(int((20 + float64(phase)/8) * period))
			b.Stalls(0, 100)
			b.Drain()
			must(t, b.Play(t.Context()))
			most = max(most, b.Unsent())
			b.Stalls(0, 0)
			b.Quiet(1000, 100_000)
		}
		if t.Logf("%d frames of %d bytes waited", most, length); most == 0 || most > want {
			t.Errorf("want at most %d", want)
		}
	}
}

// The memory answers in 200 ns, which is 32 cycles. The input brings twice the link's rate until the backlog is
// full, and then the link's rate.
func TestExternalMemoryHoldsTenMillisecondsAtLineRate(t *testing.T) {
	const bytesPerCycle, overhead, latency = 8, 20, 32
	target, backlog := "10ms", 12_500_000
	if !testenv.Soak() {
		target, backlog = "100us", 125_000
	}
	for _, length := range []int{1518, 64} {
		opts := verilog.PortOptions{Options: verilog.Options{ClockMHz: 156.25}, Width: 256, ExternalStore: true, StoreLatency: latency}
		b, out := start(t, "dsf", "rate=10Gbit/s overhead=20B mtu=1518B targets="+target, opts)
		b.Memory(verilator.Memory{LeastLatency: latency, MostLatency: latency})
		frames, period := backlog*99/100/(length+overhead), float64(length+overhead)/bytesPerCycle
		offer(t, b, 2*frames, length, 0, period/2)
		offer(t, b, frames/2, length, float64(frames)*period, period)
		b.Drain()
		must(t, b.Play(t.Context()))
		held := b.Queued()
		b.Quiet(1000, 10_000_000)
		must(t, b.Finish(t.Context()))
		t.Logf("%d frames of %d bytes were held; %d came out, %.4f cycles apart, where the link takes %.4f", held, length, len(*out), spacing(*out), period)
		if held < frames*97/100 || len(*out) != 2*frames+frames/2 || spacing(*out) > period*1.001 || b.Holds > 0 {
			t.Errorf("want %d held and none lost, and the link was held %d times", frames, b.Holds)
		}
	}
}
