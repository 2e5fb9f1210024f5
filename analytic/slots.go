package analytic

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Slotted is the model of the DDF and DSF papers. Time goes in slots of one packet, and
// in each slot two classes send a packet with their own chances.
type Slotted struct {
	R1, R2 float64 // each above 0 and below 1
	Target int     // the first class's, in slots: the papers' N1
	Buffer int     // in slots: the papers' N, at least Target
}

// ratio is the papers' q.
func (m Slotted) ratio() float64 { return m.R1 * m.R2 / ((1 - m.R1) * (1 - m.R2)) }

// expiry is the chance that a slot of the first class expires in some time slot, given the
// queue's distribution and the chance of a drop. It sums the states of the chain for the
// first empty slot, because the papers' closed form cancels badly when drops are rare.
func (m Slotted) expiry(queue []float64, drop float64) float64 {
	r, s, n := m.R1, m.R1*(1-drop), float64(m.Target)
	growth := (1 - s) / (1 - r)
	total := 1 + math.Pow(growth, n)*(1-s*math.Pow(1-r, n+1))/s
	for i := 1.0; i <= n; i++ {
		total += math.Pow(growth, i) / (1 - s) * (1 - s*math.Pow(1-r, i))
	}
	return floats.Sum(queue[m.Target+1:]) / total
}

// SlotExpiry is the part of the first class's packets that DDF loses to expired slots:
// equation 5.3 of its paper.
func (m Slotted) SlotExpiry() float64 {
	queue := geometric(m.ratio(), m.Buffer)
	return m.expiry(queue, queue[m.Buffer]*m.R1*m.R2) / m.R1
}

// LeastShare inverts equation 5.3, as section 5.3.2 suggests. It is the least R1 at which no more
// than some part of the first class's slots expire, at a total load of at most 1. It is found to
// within 5%, and is infinite if there is none.
func LeastShare(load float64, target, buffer int, expiry float64) float64 {
	// Below a full load, a rare class also leaves the queue short, so bisection could be misled.
	const step = 1.05
	safe := math.Inf(1)
	for share := load / step; share > 1e-6; share /= step {
		if (Slotted{share, load - share, target, buffer}).SlotExpiry() > expiry {
			return safe
		}
		safe = share
	}
	return 0
}

// DelayDiscardInterference is the TI² of delay discard: section V-A of the DSF paper. That
// paper takes the chance of a drop to be that of a full queue, without DDF's factor r1 r2.
func (m Slotted) DelayDiscardInterference() float64 {
	queue := geometric(m.ratio(), m.Buffer)
	drop := queue[m.Buffer]
	return Interference(max(1-(m.expiry(queue, drop)+drop)/m.R1, 0), max(1-drop/m.R2, 0))
}

// DSFInterference is the TI² of DSF: Proposition 2 of its paper. A state's chance is the
// product of its row's and its column's, which the paper prints as a quotient.
func (m Slotted) DSFInterference() float64 {
	firstFull := geometric(m.ratio(), m.Target)[m.Target]
	secondFull := geometric(m.ratio()/2, m.Buffer-m.Target)[m.Buffer-m.Target]
	return Interference(1-m.R2/2*firstFull, 1-m.R1/2*firstFull*secondFull)
}
