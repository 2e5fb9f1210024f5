package stress

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// source makes a trace as a series of short bursts, each with its own load, lengths and classes.
type source struct {
	r        *rand.Rand
	d        *lang.Discipline
	spans    []float64
	mtu      int
	overhead int
	unit     int  // most lengths and gaps are multiples of it, so that events coincide
	exact    bool // every length and gap is on that grid
	lastTick int64
	// longestGap keeps idle gaps short where timers would be busy all through them.
	longestGap int64
	fields     *fields

	tick    int64
	packets []trace.Packet
}

// drawTraffic makes a trace. Unless idlePeriods is 0, no gap is longer than so many periods of a timer.
func drawTraffic(d *lang.Discipline, r *rand.Rand, size int, flood floodKind, idlePeriods int64) []trace.Packet {
	number := func(name string) int {
		p, _ := d.Param(name)
		return int(p.Numbers[0])
	}
	s := &source{r: r, d: d, spans: spans(d), mtu: number("mtu"), overhead: number("overhead"), lastTick: ir.MaxTick / 2}
	if last, err := trace.Ticks(math.MaxInt64/2, d.Rate); err == nil {
		s.lastTick = min(s.lastTick, last)
	}
	s.fields, s.longestGap = newFields(d.Program, r), s.lastTick
	for _, period := range d.Periods {
		if period = min(period, widestSpan); idlePeriods > 0 {
			s.longestGap = min(s.longestGap, idlePeriods*period)
		}
		if r.IntN(2) == 0 {
			s.spans = append(s.spans, float64(period))
		}
	}
	if len(s.spans) == 0 {
		s.spans = []float64{pick(r, 20.0, 200, 20_000)}
	}
	s.unit = max(1, min(s.mtu/4, int(slices.Max(s.spans)/pick(r, 10.0, 20, 40, 100))))
	if r.IntN(2) == 0 && flood == noFlood {
		s.fitGrid()
	}
	if r.IntN(2) == 0 {
		s.nearPowerOfTwo()
	}
	if flood != noFlood {
		s.flood(flood, size-casePackets)
	}
	for len(s.packets) < size {
		if s.fields.change(); r.IntN(6) == 0 {
			s.fillToTheEdge()
		}
		s.addBurst()
	}
	return s.packets[:size]
}

// floodKind is a way to fill the memories.
type floodKind int

const (
	noFlood    floodKind = iota
	mixedFlood           // of all classes, onto an idle link
	firstFlood           // of the first class behind a backlog, and then silence
	lastFlood            // the same, of the last class
)

// flood brings the shortest packets all at once, until the trace has so many.
func (s *source) flood(kind floodKind, size int) {
	if kind == mixedFlood {
		s.fields.spread()
		for len(s.packets) < size {
			s.add(1, s.r.IntN(s.classes()))
		}
		return
	}
	longest := int(slices.Max(s.spans))
	for backlog := 0; backlog < longest/2 && len(s.packets) < casePackets/2; backlog += s.mtu {
		s.add(s.mtu, s.classes()-1)
	}
	class, other := 0, s.classes()-1
	if kind == lastFlood {
		class, other = other, class
	}
	for len(s.packets) < size {
		s.add(1, class)
	}
	// A last packet of another class checks that the room which the flood took is free again.
	s.advance(2 * int64(longest))
	s.add(1, other)
}

// fitGrid keeps the whole trace on a grid that divides every span, if there is one near the
// unit. Only then does a long span often end exactly at an event.
func (s *source) fitGrid() {
	if unit := divisorBelow(commonDivisor(s.spans), s.unit); unit > max(s.overhead, s.unit/4) {
		s.unit, s.exact = unit, true
	}
}

// divisorBelow returns the greatest divisor of n that is at most limit.
func divisorBelow(n, limit int) int {
	for limit > 1 && n%limit != 0 {
		limit--
	}
	return limit
}

func commonDivisor(spans []float64) (divisor int) {
	for _, span := range spans {
		for next := int(span); next > 0; {
			divisor, next = next, divisor%next
		}
	}
	return divisor
}

func (s *source) classes() int {
	if s.d.Program.Classes == 0 {
		return 3
	}
	return s.d.Program.Classes
}

func (s *source) add(length, class int) {
	if s.exact {
		length = max(1, (length+s.overhead)/s.unit)*s.unit - s.overhead
		s.tick -= s.tick % int64(s.unit)
	}
	// The tick is within the range that was asked of the same rate.
	ns, _ := trace.Nanos(s.tick, s.d.Rate)
	s.packets = append(s.packets, trace.Packet{Time: ns, Length: max(length, 1), Class: class, Fields: s.fields.next(s.tick)})
}

func (s *source) advance(ticks int64) {
	s.tick = min(s.tick+min(max(ticks, 0), s.longestGap), s.lastTick)
}

// meetTimer moves on to a tick of a timer, give or take one. Half of the time it stops a packet
// short of it, so that on an idle link it is the next serve that falls there.
func (s *source) meetTimer(length int) {
	period, lead := pick(s.r, s.d.Periods...), int64(pick(s.r, 0, length+s.overhead)+s.jitter())
	s.advance((period - (s.tick+lead)%period) % period)
}

func (s *source) span() int64 { return int64(pick(s.r, s.spans...)) }

func (s *source) jitter() int { return pick(s.r, -1, 0, 0, 1) }

// nearPowerOfTwo moves the clock to just before a multiple of a large power of two, where a
// narrow time register would wrap.
func (s *source) nearPowerOfTwo() {
	period := int64(1) << pick(s.r, 16, 24, 31, 32, 32, 33, 40, 48, 17+s.r.IntN(42))
	if next := (s.tick/period+1)*period - s.r.Int64N(2*s.span()+1); next < s.lastTick/2 {
		s.advance(next - s.tick)
	}
}

// fillToTheEdge lets the link fall idle, and then brings a span's worth of bytes at once, give or take
// one. The packets that follow meet a limit of that size at its very edge.
func (s *source) fillToTheEdge() {
	span, length := int(max(s.span(), s.span())), s.mtu+s.overhead
	// If the length divides every span, the backlog also lands exactly on each smaller limit.
	if even := divisorBelow(commonDivisor(s.spans), length); even > length/4 && (s.exact || s.r.IntN(3) > 0) {
		length = even
	}
	if span/length > casePackets/2 || length <= s.overhead {
		return
	}
	s.advance(3 * int64(slices.Max(s.spans)))
	class := pick(s.r, s.classes()-1, s.r.IntN(s.classes()))
	for left := span + s.jitter(); left > s.overhead; left -= length {
		s.add(min(left, length)-s.overhead, class)
	}
	for range 3 {
		s.add(pick(s.r, 1, s.unit), pick(s.r, class, s.r.IntN(s.classes())))
	}
	s.advance(pick(s.r, 0, s.span()+int64(s.jitter())))
}

func (s *source) addBurst() {
	r := s.r
	class := func() int { return r.IntN(s.classes()) }
	if one, other := class(), class(); r.IntN(2) == 0 {
		class = func() int { return pick(r, one, one, other) }
	}
	same := s.unit*(1+r.IntN(4)) - s.overhead
	length := pick(r,
		func() int { return same },
		func() int { return s.unit*(1+r.IntN(4)) - s.overhead },
		func() int { return s.unit*(1+r.IntN(4)) - s.overhead + s.jitter() },
		func() int { return 1 + r.IntN(4*s.unit) },
		func() int { return 1 + r.IntN(4*s.unit) },
		func() int { return pick(r, 1, 2, s.unit, s.unit, min(s.mtu, int(s.span())-s.overhead+s.jitter())) })
	load := pick(r, 0.3, 0.8, 1, 1, 1.2, 1.5, 2, 4, math.Inf(1))
	gap := pick(r,
		func(mean float64) float64 { return mean },
		func(mean float64) float64 { return mean * r.ExpFloat64() },
		func(mean float64) float64 { return float64(s.unit) * math.Round(mean*r.ExpFloat64()/float64(s.unit)) })
	timed := 0 // one in so many packets meets a timer
	if len(s.d.Periods) > 0 {
		timed = pick(r, 0, 0, 100, 20, 4)
	}
	for range 1 + r.IntN(pick(r, 3, 12, 60, 200)) {
		n := length()
		if r.IntN(150) == 0 {
			n = pick(r, s.mtu-1, s.mtu, s.mtu+1, s.d.Program.MaxLength, s.d.Program.MaxLength+1, 1+r.IntN(s.mtu))
		}
		if timed > 0 && s.r.IntN(timed) == 0 {
			s.meetTimer(n)
		}
		s.add(n, class())
		s.advance(int64(math.Round(gap(float64(n+s.overhead) / load))))
	}
	switch r.IntN(12) {
	case 0, 1, 2:
		s.advance(s.span() + int64(s.jitter()))
	case 3:
		s.advance(r.Int64N(3*s.span() + 1))
	case 4:
		s.advance(int64(1)<<pick(r, 16, 18, 31, 32, 33) + int64(s.jitter())*r.Int64N(s.span()+1))
	case 5:
		s.nearPowerOfTwo()
	}
}
