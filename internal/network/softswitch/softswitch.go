// Package softswitch forwards real frames between network interfaces, in this process. It has a
// switch with a discipline on one port, a delay line and a tap. The discipline runs in an Engine,
// which knows only ticks: the switch gives it the time, and audits what it reports.
package softswitch

import (
	"context"
	"math/bits"
	"sync"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/lang"
)

// Engine runs a discipline on whole frames. Its ticks never decrease.
type Engine interface {
	// Offer gives it a frame, which it may keep.
	Offer(tick int64, frame []byte)
	// Set changes its parameters, and the link's rate, to those of d.
	Set(tick int64, d *lang.Discipline)
	// Run brings it towards a tick, and adds what happens to out. It returns the tick at which it
	// next has work, or ir.MaxTick.
	Run(ctx context.Context, tick int64, out *Output) (next int64, err error)
	// Totals reads it, as it is after the last Run.
	Totals(ctx context.Context, out *Output) (Totals, error)
	// Finish ends its run with any checks that it can make only at rest.
	Finish(ctx context.Context) error
	Close() error
}

// Output is what an engine has done.
type Output struct {
	Departures []Departure
	// Reports are for the audit, in the order in which they happened.
	Reports []Report
}

// Departure is a frame to transmit, with the tick at which it should have left.
type Departure struct {
	Frame []byte
	Tick  int64
}

// Report is an event that the discipline took, or else a decision that it made. Each ID is the engine's tag.
type Report struct {
	Event    *event.Event
	Decision event.Decision
}

// Totals are an engine's own counts.
type Totals struct {
	// Tick is the one before which it has run every serve.
	Tick     int64
	Counters []int64
	// Parked counts the frames that it holds, and Leaving those of them that the discipline has sent.
	Parked, Leaving int64
	// Lost counts, by cause, the frames that the discipline never saw.
	Lost map[string]int64
}

// Reading is a switch's totals at one moment.
type Reading struct {
	Totals
	Received, Transmitted int64
	// Refused counts the frames that an interface wouldn't take.
	Refused int64
	// How long after its turn the switch began to send a frame.
	MeanLate, MaxLate time.Duration
}

// Config describes a switch.
type Config struct {
	Discipline *lang.Discipline
	Engine     Engine
	Ports      []Port
	// Routes gives a port for each destination address. Other frames are flooded, past the discipline.
	Routes map[[6]byte]int
	// Link is the port that has the discipline, or -1.
	Link int
}

// Switch forwards frames until it is closed.
type Switch struct {
	// Audit is up to date after each Read.
	Audit *audit.Audit

	config Config
	*pump
	mutex   sync.Mutex // guards all that follows, and the engine
	clock   tickClock
	out     Output
	reading Reading
	late    time.Duration // summed over the frames
}

// Start starts a switch, which then owns its ports and its engine.
func Start(ctx context.Context, config Config) *Switch {
	s := &Switch{Audit: audit.New(config.Discipline), config: config, clock: tickClock{since: time.Now(), rate: config.Discipline.Rate}}
	s.pump = startPump(config.Ports, s.forward, func() (time.Duration, error) {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		return s.advance(ctx)
	})
	return s
}

func (s *Switch) forward(from int, frame []byte) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.reading.Received++
	to, known := s.config.Routes[[6]byte(frame)]
	switch {
	case !known:
		for port := range s.config.Ports {
			if port != from {
				s.transmit(port, frame)
			}
		}
	case to == s.config.Link:
		s.config.Engine.Offer(s.clock.now(), append([]byte(nil), frame...))
	default:
		s.transmit(to, frame)
	}
}

func (s *Switch) transmit(port int, frame []byte) {
	if s.config.Ports[port].Send(frame) != nil {
		s.reading.Refused++
	}
}

// advance brings the engine up to now, sends what is due, and returns the time until there is more to do.
func (s *Switch) advance(ctx context.Context) (time.Duration, error) {
	next, err := s.config.Engine.Run(ctx, s.clock.now(), &s.out)
	for _, d := range s.out.Departures {
		late := s.clock.duration(s.clock.now() - d.Tick)
		s.late, s.reading.MaxLate = s.late+late, max(s.reading.MaxLate, late)
		s.reading.Transmitted++
		s.transmit(s.config.Link, d.Frame)
	}
	clear(s.out.Departures)
	s.out.Departures = s.out.Departures[:0]
	return s.clock.duration(next - s.clock.now()), err
}

// Set changes the discipline's parameters, and the link's rate with them.
func (s *Switch) Set(d *lang.Discipline) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.clock = tickClock{base: s.clock.now(), since: time.Now(), rate: d.Rate}
	s.config.Engine.Set(s.clock.base, d)
	s.Audit.Rate = d.Rate
}

// Read returns the switch's totals, and brings the audit up to them.
func (s *Switch) Read(ctx context.Context) (Reading, error) {
	reading, reports, err := s.take(ctx)
	for _, r := range reports {
		if r.Event != nil {
			s.Audit.Event(*r.Event)
		} else if err == nil {
			err = s.Audit.Decision(r.Decision)
		}
	}
	if err != nil {
		return reading, err
	}
	return reading, s.Audit.Reach(ctx, reading.Tick)
}

func (s *Switch) take(ctx context.Context) (reading Reading, reports []Report, err error) {
	if err := s.Err(); err != nil {
		return reading, nil, err
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if _, err = s.advance(ctx); err == nil {
		s.reading.Totals, err = s.config.Engine.Totals(ctx, &s.out)
	}
	reading, reports, s.out.Reports = s.reading, s.out.Reports, make([]Report, 0, len(s.out.Reports))
	reading.Leaving += int64(len(s.out.Departures))
	reading.Parked += int64(len(s.out.Departures))
	reading.MeanLate = s.late / time.Duration(max(reading.Transmitted, 1))
	return reading, reports, err
}

// Finish stops the forwarding, and lets the engine make its last checks.
func (s *Switch) Finish(ctx context.Context) error {
	s.pump.Close()
	return s.config.Engine.Finish(ctx)
}

// Close stops the switch, and closes its ports and its engine.
func (s *Switch) Close() error {
	s.pump.Close()
	return s.config.Engine.Close()
}

// tickClock counts the bytes that a link could have sent. It had counted base when its rate last changed.
type tickClock struct {
	base  int64
	since time.Time
	rate  int64
}

func (c tickClock) now() int64 {
	high, low := bits.Mul64(uint64(time.Since(c.since)), uint64(c.rate))
	ticks, _ := bits.Div64(high, low, 8e9)
	return c.base + int64(ticks)
}

// duration is how long some ticks take, from 0 up to an hour.
func (c tickClock) duration(ticks int64) time.Duration {
	return time.Duration(min(max(float64(ticks)*8e9/float64(c.rate), 0), float64(time.Hour)))
}
