package analytic

// Tandem is the model of the QLBP thesis's chapter 2: unlimited fluid queues in series, given
// by their rates, which must fall.
type Tandem []float64

// Burst is work that reaches the first queue all at once.
type Burst struct {
	Size float64
	Gap  float64 // until the next
	// SizeSlope and GapSlope are their derivatives by the parameter that is perturbed. If that
	// is a scale parameter θ, they are Size/θ and Gap/θ.
	SizeSlope, GapSlope float64
}

// Occupancy is a queue's mean length on one sample path, and the derivative of that.
type Occupancy struct{ Mean, Slope float64 }

// Perturb follows the queues through some bursts, from empty. It is the infinitesimal
// perturbation analysis of equations 2.11 and 2.12.
//
// The first m queues together hold what the m-th would hold alone, since the slowest is never
// idle while work is upstream. So each queue is the difference of two single ones.
func (t Tandem) Perturb(bursts []Burst) []Occupancy {
	queues := make([]Occupancy, len(t))
	var upstream Occupancy
	for m, rate := range t {
		total := alone(rate, bursts)
		queues[m], upstream = Occupancy{total.Mean - upstream.Mean, total.Slope - upstream.Slope}, total
	}
	return queues
}

// alone is Lindley's recursion for one queue, with the derivative of each quantity beside it.
func alone(rate float64, bursts []Burst) Occupancy {
	var work, workSlope, area, areaSlope, time, timeSlope float64
	for _, b := range bursts {
		peak, peakSlope := work+b.Size, workSlope+b.SizeSlope
		if work, workSlope = peak-rate*b.Gap, peakSlope-rate*b.GapSlope; work <= 0 {
			work, workSlope = 0, 0
		}
		area += (peak*peak - work*work) / (2 * rate)
		areaSlope += (peak*peakSlope - work*workSlope) / rate
		time, timeSlope = time+b.Gap, timeSlope+b.GapSlope
	}
	if time == 0 {
		return Occupancy{}
	}
	return Occupancy{area / time, (areaSlope*time - area*timeSlope) / (time * time)}
}

// Exponential returns each queue's mean length in the steady state, if sizes and gaps are
// exponential with these means. Every rate must be above size/gap.
func (t Tandem) Exponential(size, gap float64) []float64 {
	means := make([]float64, len(t))
	var upstream float64
	for m, rate := range t {
		total := size * size / (rate*gap - size) // by Pollaczek and Khinchine
		means[m], upstream = total-upstream, total
	}
	return means
}
