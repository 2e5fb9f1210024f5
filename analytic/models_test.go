package analytic

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// The work that an arrival finds is worked out from drawn phases.
func TestPeriodicOverflowIsThatOfDrawnPhases(t *testing.T) {
	const trials = 200_000
	p, random := Periodic{Connections: 9, Period: 10, Buffer: 2, Hops: 1}, rand.New(rand.NewPCG(1, 1))
	ages, over := make([]float64, p.Connections-1), 0.0
	for range trials {
		for i := range ages {
			ages[i] = random.Float64() * float64(p.Period)
		}
		slices.Sort(ages)
		for i, age := range ages {
			if float64(i+1)-age > float64(p.Buffer) {
				over++
				break
			}
		}
	}
	near(t, "the chance of an overflow", p.FIFOLoss(), over/trials, 0.03)
}

func TestPeriodicRollingLoss(t *testing.T) {
	// With no room, one rival is in the way for a tenth of the time, and in the second subepoch half as often.
	p := Periodic{Connections: 2, Period: 10, Hops: 2}
	near(t, "two subepochs", p.RollingLoss(2), (1-0.9*0.9+1-0.95*0.95)/2, 1e-12)
	near(t, "one subepoch", p.RollingLoss(1), p.FIFOLoss(), 1e-12)
	near(t, "alone", Periodic{1, 10, 0, 2}.RollingLoss(5), 0, 0)
}

func TestTandem(t *testing.T) {
	// The second queue gains 1 in the first's one second, and drains in one more.
	got := Tandem{2, 1}.Perturb([]Burst{{Size: 2, Gap: 4}})
	near(t, "the first queue", got[0].Mean, 1.0/4, 1e-12)
	near(t, "the second queue", got[1].Mean, 1.0/4, 1e-12)

	// Only the sizes follow the parameter, so the slope is not simply the mean over it.
	queues := Tandem{1, 0.81, 0.75}
	at := func(size float64) []Occupancy {
		bursts, random := make([]Burst, 500_000), rand.New(rand.NewPCG(1, 1))
		for i := range bursts {
			x := random.ExpFloat64()
			bursts[i] = Burst{Size: size * x, SizeSlope: x, Gap: 2 * random.ExpFloat64()}
		}
		return queues.Perturb(bursts)
	}
	here, nearby := at(1), at(1+1e-6)
	for m, want := range queues.Exponential(1, 2) {
		near(t, fmt.Sprint("the mean of queue ", m+1), here[m].Mean, want, 0.04)
		near(t, fmt.Sprint("the slope of queue ", m+1), here[m].Slope, (nearby[m].Mean-here[m].Mean)/1e-6, 1e-4)
	}
}

func TestAIMDMaximisesItsUtility(t *testing.T) {
	s := AIMD{Decrease: 0.5, Increase: 5}
	for _, l := range []Lot{{2, 3, 2, 250}, {4, 2, 1, 100}, {5, 1, 12, 250}} {
		best := func(utility func(x float64) float64) (rate float64) {
			top := math.Inf(-1)
			for x := 0.0; x < l.Capacity/float64(l.Long); x += 0.001 {
				short := (l.Capacity - float64(l.Long)*x) / float64(l.Short)
				if sum := float64(l.Long)*utility(x) + float64(l.Links*l.Short)*utility(short); sum > top {
					top, rate = sum, x
				}
			}
			return rate
		}
		near(t, fmt.Sprint("A on ", l), s.MarkedByRate(l), best(func(x float64) float64 { return math.Log(x / (5 + x/2)) }), 1e-3)
		near(t, fmt.Sprint("B on ", l), s.MarkedAlike(l), best(func(x float64) float64 { return math.Log(5 + x/2) }), 1e-3)
	}
	near(t, "the square-root law", s.Rate(1e-8, 0.2), math.Sqrt(2/1e-8)/0.2, 1e-3)
}

func TestMixSolvesEquations74To77(t *testing.T) {
	m := Mix{Links: 2, Capacity: 100, Long: Route{5, 5, 0.2}, Short: Route{3, 3, 0.1}, Boost: 0.03}
	long, short := m.Rates(1.5)
	f := func(window float64) float64 { return window * (2 + window) }
	near(t, "7.4", 2*f(0.26*long.Blue), 1.5*f(0.1*short.Green), 1e-9)
	near(t, "7.5", 1.5*f(0.2*long.Green), f(0.26*long.Blue), 1e-9)
	near(t, "7.6", f(0.13*short.Blue), 2*f(0.26*long.Blue), 1e-9)
	near(t, "7.7", 5*(long.Blue+long.Green)+3*(short.Blue+short.Green), 100, 1e-9)
	near(t, "the published α″ of long flows", m.ToMatchGreen().Long, 1.40, 0.005)
	// Without greens, no bias can win back what blue loses by waiting.
	m.Long.Green, m.Short.Green = 0, 0
	if got := m.ToMatchFlat(0); !math.IsInf(max(got.Long, got.Short), 1) {
		t.Errorf("with no greens, got %+v", got)
	}
}

func TestLeastShareInvertsSlotExpiry(t *testing.T) {
	share := LeastShare(1, 100, 1000, Slotted{0.2, 0.8, 100, 1000}.SlotExpiry())
	near(t, "the share", share, 0.205, 0.025)
	near(t, "at a light load", LeastShare(0.3, 100, 1000, 0.01), 0, 0)
}
