package analytic

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"
)

// Pacer is the fluid model of QLBP, from chapter 3 of its thesis. Rates are in bits a
// second and times in seconds.
type Pacer struct {
	MinRate, MaxRate float64
	Cutoff           float64 // Qmax, in bits
}

// DelayBound is the most that pacing delays a steady flow: Theorem 3.3.1.
func (p Pacer) DelayBound() float64 { return p.Cutoff / p.MaxRate }

// Delay is the delay of a steady flow, from its queue in section 3.2.5.
func (p Pacer) Delay(rate float64) float64 {
	if rate <= p.MinRate {
		return 0
	}
	return min((rate-p.MinRate)/(p.MaxRate-p.MinRate), 1) * p.Cutoff / rate
}

// speed is the response constant α: equation 3.4.
func (p Pacer) speed() float64 { return (p.MaxRate - p.MinRate) / p.Cutoff }

// StepResponse is the rate at some time after a steady flow has begun: section 3.3.3.1.
func (p Pacer) StepResponse(rate, time float64) float64 {
	return rate - (rate-p.MinRate)*math.Exp(-p.speed()*time)
}

// Gain is the part of a sine wave in the rate that the pacer lets through, given its radians
// a second: equation 3.14.
func (p Pacer) Gain(frequency float64) float64 { return 1 / math.Hypot(1, frequency/p.speed()) }

// OnOff is a Markov on-off source.
type OnOff struct {
	Peak    float64
	On, Off float64 // the mean durations
}

// Mean is the source's long-run rate.
func (s OnOff) Mean() float64 { return s.Peak * s.On / (s.On + s.Off) }

func (s OnOff) decay() float64 { return 1/s.On + 1/s.Off }

// Autocovariance is that of the source's rate at some lag: equation 3.7.
func (s OnOff) Autocovariance(lag float64) float64 {
	return s.Mean() * (s.Peak - s.Mean()) * math.Exp(-s.decay()*lag)
}

// Autocovariance is that of a source's rate after the pacer: equation 3.8.
func (p Pacer) Autocovariance(s OnOff, lag float64) float64 {
	alpha, r := p.speed(), s.decay()
	if math.Abs(alpha-r) < 1e-6*r {
		return s.Autocovariance(lag) * (1 + alpha*lag) / 2
	}
	return s.Autocovariance(0) * alpha * (alpha*math.Exp(-r*lag) - r*math.Exp(-alpha*lag)) / (alpha*alpha - r*r)
}

// Averaged returns the autocovariance of a rate's means over intervals, whose starts are
// lag apart, given the autocovariance of the rate itself. The lag is a multiple of the interval.
func Averaged(autocovariance func(lag float64) float64, interval, lag float64) float64 {
	return quad.Fixed(func(x float64) float64 {
		return (interval - x) * (autocovariance(lag+x) + autocovariance(math.Abs(lag-x)))
	}, 0, interval, 64, nil, 0) / (interval * interval)
}
