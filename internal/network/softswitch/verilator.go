package softswitch

import (
	"context"
	"math"
	"time"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/portrun"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// The simulated clock runs in real time, so it is as slow as the port's work allows.
const (
	portWidth = 512 // bits
	// mostTicksPerCycle leaves the port four cycles for each beat that the link takes.
	mostTicksPerCycle = portWidth / 8 / 4
	// slowestClock, in hertz, takes a long frame through an idle port in about half a millisecond.
	slowestClock = 150e3

	// The simulator is asked for at least shortestPlay of cycles at once, and for at most longestPlay,
	// during which the switch forwards nothing else.
	shortestPlay = 250 * time.Microsecond
	longestPlay  = 2 * time.Millisecond
	// longestLag is how far the simulator can fall behind. The port never gets the cycles past that, so
	// a slow machine has a slow link and late frames, but no backlog without end.
	longestLag = 50 * time.Millisecond
)

// simulated is the emitted Verilog port in Verilator. Its bench checks every field, decision and byte
// as it runs, and at the end the port's registers and free pages.
type simulated struct {
	bench *portrun.Bench
	words []int64

	// The port should be in the cycle baseCycle at the switch's baseTick.
	baseTick, baseCycle int64
	ticksPerCycle       float64
	hertz               float64

	// The port decides some cycles after an event, so reports wait here until it has caught up.
	reports   []Report
	frames    []verilator.Frame
	eventTick int64 // of the last event, by the port's own clock
	inside    int64 // frames that have been offered, and have been neither dropped nor passed on
	queued    int64 // frames that the discipline holds, by the reports that have been passed on
	reported  int64 // the eventTick of those
}

// NewVerilator returns an engine that runs a discipline's whole Verilog port.
func NewVerilator(ctx context.Context, d *lang.Discipline, classes trace.DSCP) (Engine, error) {
	simulator, err := portrun.Target{Options: verilog.PortOptions{Width: portWidth, DSCP: classes}}.Build(ctx, d.Program)
	if err != nil {
		return nil, err
	}
	bench, err := simulator.Bench(ctx, 1)
	if err != nil {
		return nil, err
	}
	s := &simulated{bench: bench, words: d.Program.Words}
	bench.OnFrame = func(f verilator.Frame) { s.frames = append(s.frames, f) }
	bench.OnEvent = func(e event.Event) { s.reports, s.eventTick = append(s.reports, Report{Event: &e}), e.Tick }
	bench.OnDecision = func(d event.Decision) { s.reports = append(s.reports, Report{Decision: d}) }
	// The port clears its memories after a reset, which mustn't count as lateness.
	s.Set(0, d)
	if err := bench.Play(ctx); err != nil {
		_ = bench.Close()
		return nil, err
	}
	s.baseCycle = bench.Session.Cycles
	return s, nil
}

func (s *simulated) cycleAt(tick int64) int64 {
	return s.baseCycle + int64(float64(tick-s.baseTick)/s.ticksPerCycle)
}

func (s *simulated) tickAt(cycle int64) int64 {
	return s.baseTick + int64(float64(cycle-s.baseCycle)*s.ticksPerCycle)
}

func (s *simulated) cyclesIn(d time.Duration) int64 { return int64(math.Ceil(d.Seconds() * s.hertz)) }

func (s *simulated) Offer(tick int64, frame []byte) {
	s.inside++
	s.bench.Offer(portrun.Frame{Data: frame, NotBefore: s.cycleAt(tick)})
}

func (s *simulated) Set(tick int64, d *lang.Discipline) {
	if s.ticksPerCycle > 0 {
		s.baseCycle, s.baseTick = s.cycleAt(tick), tick
	}
	s.words = s.bench.StageWords(s.words, d.Program.Words)
	ticksPerSecond := float64(d.Rate) / 8
	s.ticksPerCycle = min(mostTicksPerCycle, ticksPerSecond/slowestClock, s.bench.TimersSpeed(s.words))
	s.hertz = ticksPerSecond / s.ticksPerCycle
	s.bench.SetSpeed(s.ticksPerCycle)
}

func (s *simulated) Run(ctx context.Context, tick int64, out *Output) (next int64, err error) {
	session := s.bench.Session
	lag := s.cycleAt(tick) - session.Cycles
	if lag >= s.cyclesIn(shortestPlay) {
		s.bench.Wait(int(min(lag, s.cyclesIn(longestPlay))))
		err = s.bench.Play(ctx)
		s.passOn(out)
		s.baseCycle -= max(lag-s.cyclesIn(longestLag), 0)
	}
	return s.tickAt(session.Cycles+s.cyclesIn(shortestPlay)) + 1, err
}

// passOn adds to out the frames that have left the port, and the reports if they are whole.
func (s *simulated) passOn(out *Output) {
	for _, f := range s.frames {
		out.Departures = append(out.Departures, Departure{f.Data, s.tickAt(f.Cycle)})
	}
	s.inside, s.frames = s.inside-int64(len(s.frames)), s.frames[:0]
	if s.bench.Undecided() > 0 {
		return
	}
	for _, r := range s.reports {
		if r.Event == nil && r.Decision.Outcome != ir.OutcomeSent {
			s.inside--
		}
	}
	out.Reports, s.reports = append(out.Reports, s.reports...), s.reports[:0]
	s.queued, s.reported = int64(s.bench.Queued()), s.eventTick
}

func (s *simulated) Totals(ctx context.Context, _ *Output) (Totals, error) {
	counters, err := s.bench.Counters(ctx)
	lost := s.bench.Counts["lost"][0]
	return Totals{
		Tick: s.reported, Counters: counters, Lost: map[string]int64{"store_full": lost},
		Parked: s.inside - lost, Leaving: s.inside - lost - s.queued,
	}, err
}

func (s *simulated) Finish(ctx context.Context) error { return s.bench.Finish(ctx) }

func (s *simulated) Close() error { return s.bench.Close() }
