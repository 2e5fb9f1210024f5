package traffic

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"github.com/qdc/qdc/trace"
)

// Pattern is how a source spaces its packets.
type Pattern string

// The patterns.
const (
	Constant Pattern = "constant" // each packet is followed by its length at the rate
	Poisson  Pattern = "poisson"  // exponential gaps
	OnOff    Pattern = "onoff"    // bursts at a constant rate and silences, of exponential durations
	Pareto   Pattern = "pareto"   // the same with heavy-tailed durations
)

// Source is one stream of packets.
type Source struct {
	Pattern Pattern
	Class   int
	Rate    float64       // the long-run mean, in bits a second
	Lengths Lengths       // nil means 1500 bytes
	Start   time.Duration // before which it is silent
	Jitter  float64       // from 0 to 1: how far a Constant gap strays, uniformly, as a part of itself
	Shape   float64       // of Pareto durations, from 1.01; 0 means 1.4
	On, Off time.Duration // the mean burst and silence; 0 means 10ms

	// Flows is how many flows are open at once. Each packet is as likely to be in any. With 0, its flow is 0.
	Flows int
	// FlowSize, if not 0, is the mean of the flows' heavy-tailed sizes in bytes. A flow that has
	// sent its size gives way to a new one.
	FlowSize float64
	Fields   []Field
}

// Lengths is a mix of packet lengths.
type Lengths []Band

// Band is the lengths, or other values, from Min to Max, all equally likely, with their weight in a mix.
type Band struct {
	Min, Max int
	Weight   float64
}

// Fixed is a mix of one length.
func Fixed(length int) Lengths { return Lengths{{length, length, 1}} }

// IMIX is the simple Internet mix: 64, 594 and 1518 bytes as 7 to 4 to 1.
func IMIX() Lengths { return Lengths{{64, 64, 7}, {594, 594, 4}, {1518, 1518, 1}} }

// stream is a running Source. Its time and length are those of its next packet.
type stream struct {
	Source
	index    int
	random   *rand.Rand
	labeller *labeller // nil if the source sets no field
	mean     float64   // of all Lengths
	byteTime float64   // nanoseconds for each byte, at the mean rate

	time     int64
	fraction float64 // of a nanosecond, so that long traces don't drift
	length   int
	burst    float64 // nanoseconds left of the current one
}

func newStream(s Source, index int, random *rand.Rand) (*stream, error) {
	if s.Lengths == nil {
		s.Lengths = Fixed(1500)
	}
	if s.Shape == 0 {
		s.Shape = 1.4
	}
	for _, period := range []*time.Duration{&s.On, &s.Off} {
		if *period == 0 {
			*period = 10 * time.Millisecond
		}
	}
	if err := s.check(); err != nil {
		return nil, err
	}
	f := &stream{Source: s, index: index, random: random, byteTime: 8e9 / s.Rate, time: int64(s.Start)}
	for _, band := range s.Lengths {
		f.mean += band.Weight * float64(band.Min+band.Max) / 2
	}
	f.mean /= weight(s.Lengths)
	if s.Pattern == OnOff || s.Pattern == Pareto {
		if f.mean*f.byteTime > 1e4*(float64(s.On)+float64(s.Off)) {
			return nil, errors.New("bursts and silences are far shorter than the time between packets")
		}
		// Sources that all began with a burst would overload the start of a trace.
		if random.Float64()*(float64(s.On)+float64(s.Off)) < float64(s.Off) {
			f.fraction = f.period(s.Off)
		}
		f.burst = f.period(s.On)
	}
	if s.Pattern == Constant && s.Jitter > 0 {
		f.fraction = random.Float64() * f.mean * f.byteTime
	}
	f.advance() // with no length yet, a strictly constant source starts at once
	return f, nil
}

func (s *Source) check() error {
	switch {
	case s.Pattern != Constant && s.Pattern != Poisson && s.Pattern != Pareto && s.Pattern != OnOff:
		return fmt.Errorf("got the pattern %q, want constant, poisson, pareto or onoff", s.Pattern)
	case !(s.Rate > 0 && s.Rate <= 1e15):
		return fmt.Errorf("got a rate of %g bit/s, want one above 0 and at most 1e15", s.Rate)
	case s.Class < 0 || s.Class > trace.MaxClass:
		return fmt.Errorf("got class %d, want 0 to %d", s.Class, trace.MaxClass)
	case !(s.Shape >= 1.01 && s.Shape <= 1e6):
		return fmt.Errorf("got the shape %g, want 1.01 or more: at 1 the durations have no mean", s.Shape)
	case !(s.Jitter >= 0 && s.Jitter <= 1):
		return fmt.Errorf("got the jitter %g, want 0 to 1", s.Jitter)
	case s.Start < 0 || s.On < 0 || s.Off < 0:
		return errors.New("start, on and off can't be negative")
	case len(s.Lengths) == 0:
		return errors.New("the mix of lengths is empty")
	}
	for _, band := range s.Lengths {
		if band.Min < 1 || band.Max < band.Min || band.Max > trace.MaxLength {
			return fmt.Errorf("got lengths from %d to %d, want a rising range within 1 to %d", band.Min, band.Max, trace.MaxLength)
		}
		if err := band.checkWeight(); err != nil {
			return err
		}
	}
	return s.checkFields()
}

func (b Band) checkWeight() error {
	if !(b.Weight > 0 && b.Weight <= 1e15) {
		return fmt.Errorf("got the weight %g, want one above 0", b.Weight)
	}
	return nil
}

func (f *stream) advance() {
	whole, fraction := math.Modf(f.fraction + f.gap())
	if whole >= float64(math.MaxInt64-f.time) {
		f.time = math.MaxInt64
	} else {
		f.time, f.fraction = f.time+int64(whole), fraction
	}
	f.length = draw(f.random, f.Lengths)
}

// gap returns the nanoseconds from the current packet to the next.
func (f *stream) gap() float64 {
	switch f.Pattern {
	case Poisson:
		return f.random.ExpFloat64() * f.mean * f.byteTime
	case Constant:
		return float64(f.length) * f.byteTime * (1 + f.Jitter*(2*f.random.Float64()-1))
	default:
		gap := float64(f.length) * f.byteTime * float64(f.On) / (float64(f.On) + float64(f.Off))
		for f.burst -= gap; f.burst < 0; f.burst += f.period(f.On) {
			gap += f.period(f.Off)
		}
		return gap
	}
}

// period draws the nanoseconds of a burst or a silence.
func (f *stream) period(mean time.Duration) float64 {
	if f.Pattern == Pareto {
		return pareto(f.random, float64(mean), f.Shape)
	}
	return float64(mean) * f.random.ExpFloat64()
}

func pareto(random *rand.Rand, mean, shape float64) float64 {
	return mean * (shape - 1) / shape * math.Exp(random.ExpFloat64()/shape)
}

func weight(mix []Band) (sum float64) {
	for _, band := range mix {
		sum += band.Weight
	}
	return sum
}

func draw(random *rand.Rand, mix []Band) int {
	band := mix[0]
	if len(mix) > 1 {
		x := random.Float64() * weight(mix)
		for _, band = range mix {
			if x -= band.Weight; x < 0 {
				break
			}
		}
	}
	if band.Min == band.Max {
		return band.Min
	}
	return band.Min + int(random.Uint64N(uint64(band.Max-band.Min)+1))
}
