package analytic

import "math"

// Path is the model of the Rolling Priority paper's section 6: equal links, each of which
// loses a packet with the chance load^(Buffer+1).
type Path struct {
	Load         float64
	Buffer, Hops int
}

// FIFOLoss is the loss of a connection under FCFS: equation 8.
func (p Path) FIFOLoss() float64 {
	return 1 - math.Pow(1-math.Pow(p.Load, float64(p.Buffer+1)), float64(p.Hops))
}

// RollingLoss is the loss under Rolling Priority with n subepochs, in each of which the
// load that outranks the connection is one n-th less. The first meets the whole load, as in
// Lemma 3. The text of section 6 leaves that one out, which gives FIFOLoss()/n less.
func (p Path) RollingLoss(n int) float64 {
	var sum float64
	for i := range n {
		sum += Path{p.Load * (1 - float64(i)/float64(n)), p.Buffer, p.Hops}.FIFOLoss()
	}
	return sum / float64(n)
}
