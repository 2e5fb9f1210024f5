// Package analytic has the papers' analytic models, to set beside a simulation. Each is
// as its paper gives it, approximations included. Nothing here runs a discipline.
package analytic

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Interference returns the throughput interference index TI² of flows, given the part of
// each one's traffic that got through (Definition 1 of the DSF paper). It is 0 if all
// parts are equal, and at most 1 - 1/n.
func Interference(passed ...float64) float64 {
	squares := floats.Dot(passed, passed)
	if squares == 0 {
		return 0
	}
	sum := floats.Sum(passed)
	return max(1-sum*sum/(float64(len(passed))*squares), 0)
}

// geometric returns the distribution on 0 to n in which each value is q times as likely
// as the one before.
func geometric(q float64, n int) []float64 {
	p := make([]float64, n+1)
	top := 0
	if q > 1 {
		top = n
	}
	for i := range p {
		p[i] = math.Pow(q, float64(i-top))
	}
	floats.Scale(1/floats.Sum(p), p)
	return p
}

// least returns the least positive number for which a condition holds, as it must for all
// greater ones. It is infinite if there is none up to 2^100.
func least(holds func(float64) bool) float64 {
	low, high := -100.0, 100.0
	if !holds(math.Exp2(high)) {
		return math.Inf(1)
	}
	for range 52 {
		if middle := (low + high) / 2; holds(math.Exp2(middle)) {
			high = middle
		} else {
			low = middle
		}
	}
	return math.Exp2(high)
}
