package analytic

import "math"

// Mix is the model of the ABE thesis's section 7.5: TCP flows of both colours on a parking lot of
// links that each drop greens some times as often as blues. Rates are in packets a second, and times in seconds.
type Mix struct {
	Links       int
	Capacity    float64
	Long, Short Route   // across all links, and across each one
	Boost       float64 // how much longer blue waits at each link: the thesis's b
}

// Route is the flows of one length.
type Route struct {
	Blue, Green int
	RoundTrip   float64 // green's
}

// Rates are those of one flow of each colour.
type Rates struct{ Blue, Green float64 }

// Rates maximises equation 7.2, for the drop bias α.
func (m Mix) Rates(alpha float64) (long, short Rates) {
	// At the optimum, a flow's window y has y(2 + y) = 2 / (its chance of a drop).
	at := func(loss float64, r Route, hops int) Rates {
		window := func(bias float64) float64 { return math.Sqrt(1+2/(bias*loss*float64(hops))) - 1 }
		return Rates{window(1) / (r.RoundTrip + float64(hops)*m.Boost), window(alpha) / r.RoundTrip}
	}
	carried := func(loss float64, r Route, hops int) float64 {
		x := at(loss, r, hops)
		return float64(r.Blue)*x.Blue + float64(r.Green)*x.Green
	}
	loss := least(func(loss float64) bool { return carried(loss, m.Long, m.Links)+carried(loss, m.Short, 1) <= m.Capacity })
	return at(loss, m.Long, m.Links), at(loss, m.Short, 1)
}

// DropBias is the least α for each route's blue flows.
type DropBias struct{ Long, Short float64 }

// ToMatchGreen is the α at which blue gets as much as green: the thesis's α″.
func (m Mix) ToMatchGreen() DropBias {
	return m.toMatch(m.Rates)
}

// ToMatchFlat is the α at which blue gets as much as in a network without colours: the thesis's
// α′. There, a packet waits so much longer at each link than a green does here.
func (m Mix) ToMatchFlat(wait float64) DropBias {
	flat := m
	flat.Boost = 0
	flat.Long.RoundTrip += float64(m.Links) * wait
	flat.Short.RoundTrip += wait
	return m.toMatch(func(float64) (long, short Rates) { return flat.Rates(1) })
}

// toMatch finds where blue's rates reach green's of some rival.
func (m Mix) toMatch(rival func(alpha float64) (long, short Rates)) DropBias {
	enough := func(alpha float64) (long, short bool) {
		ourLong, ourShort := m.Rates(alpha)
		theirLong, theirShort := rival(alpha)
		return ourLong.Blue >= theirLong.Green, ourShort.Blue >= theirShort.Green
	}
	return DropBias{
		Long:  least(func(alpha float64) bool { long, _ := enough(alpha); return long }),
		Short: least(func(alpha float64) bool { _, short := enough(alpha); return short }),
	}
}
