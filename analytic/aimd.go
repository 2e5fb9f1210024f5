package analytic

import "math"

// AIMD is a source of the ABE thesis's chapter 8. In each round trip, its rate either loses the
// part Decrease (η), on a mark, or else gains Increase (r0).
type AIMD struct{ Decrease, Increase float64 }

// Lot is a parking lot: links of one capacity in series, with Long flows that cross them all, and
// Short flows on each that cross no other.
type Lot struct {
	Links, Long, Short int // each at least 1
	Capacity           float64
}

// MaxMin is a long flow's rate under max-min fairness.
func (l Lot) MaxMin() float64 { return l.Capacity / float64(l.Long+l.Short) }

// Proportional is a long flow's rate under proportional fairness.
func (l Lot) Proportional() float64 { return l.Capacity / float64(l.Long+l.Links*l.Short) }

// MarkedByRate is a long flow's rate if marks come in proportion to each flow's rate. That is
// the thesis's case A, and Lemma 8.5.1.
func (s AIMD) MarkedByRate(l Lot) float64 {
	links, v, w, c := float64(l.Links), float64(l.Long), float64(l.Short), l.Capacity
	square := s.Decrease * (v*v - links*w*w)
	linear := links*w*w*s.Increase + v*(2*c*s.Decrease+s.Increase*w)
	constant := c * (s.Decrease*c + s.Increase*w)
	// This form of the root also holds when the square's factor is 0.
	return 2 * constant / (linear + math.Sqrt(linear*linear-4*square*constant))
}

// MarkedAlike is a long flow's rate if marks don't depend on a flow's rate. That is case B, and Lemma 8.5.2.
func (s AIMD) MarkedAlike(l Lot) float64 {
	l.Capacity -= float64((l.Links-1)*l.Short) * s.Increase / s.Decrease
	return max(l.Proportional(), 0)
}

// Rate is that of a flow of case A with some loss ratio and round trip: equation 8.24.
func (s AIMD) Rate(loss, roundTrip float64) float64 {
	half := s.Increase / (2 * s.Decrease)
	return math.Sqrt(half*half+2*half/(roundTrip*loss)) - half
}
