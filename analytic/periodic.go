package analytic

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Periodic is the model of the Rolling Priority paper's section 7: equal links, each of which
// carries connections of one period and of independent phases.
type Periodic struct {
	Connections  int // on each link, the one that is followed included; at most Period
	Period       int // in packet times
	Buffer, Hops int
}

// overflow is the chance that so many rivals have left more work than Buffer packets in an
// unlimited queue. It is the standard formula for N·D/D/1, which the paper cites.
func (p Periodic) overflow(rivals int) (chance float64) {
	for k := p.Buffer + 1; k <= rivals; k++ {
		arrivals := distuv.Binomial{N: float64(rivals), P: float64(k-p.Buffer) / float64(p.Period)}
		chance += arrivals.Prob(float64(k)) * float64(p.Period-rivals+p.Buffer) / float64(p.Period-k+p.Buffer)
	}
	return chance
}

func (p Periodic) overPath(lossAtHop float64) float64 {
	return 1 - math.Pow(1-lossAtHop, float64(p.Hops))
}

// FIFOLoss bounds a connection's loss under FCFS. All the other connections are its rivals.
func (p Periodic) FIFOLoss() float64 { return p.overPath(p.overflow(p.Connections - 1)) }

// RollingLoss bounds the loss under Rolling Priority with n subepochs: equation 6. The rivals
// are those that outrank the connection, whose number Lemma 3 gives. Each hop draws it anew.
func (p Periodic) RollingLoss(n int) float64 {
	overflows := make([]float64, max(p.Connections, 0))
	for rivals := range overflows {
		overflows[rivals] = p.overflow(rivals)
	}
	sum := p.FIFOLoss() // In the first subepoch, all outrank it.
	for i := 1; i < n; i++ {
		superiors := distuv.Binomial{N: float64(p.Connections - 1), P: 1 - float64(i)/float64(n)}
		var atHop float64
		for rivals, overflow := range overflows {
			atHop += superiors.Prob(float64(rivals)) * overflow
		}
		sum += p.overPath(atHop)
	}
	return sum / float64(n)
}
