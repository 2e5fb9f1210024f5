package analytic

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/mat"
)

// maxRoom and maxStates bound DSD's chain, which is solved as a dense matrix.
const (
	maxRoom   = 64
	maxStates = 4000
)

// Colours is the model of the ABE thesis's chapter 5: Poisson arrivals of two colours,
// exponential service, and room that is counted in packets, the one in service included.
type Colours struct {
	Green, Blue float64 // loads, above 0
	K           int     // the room for all packets
	Kg          int     // a green is dropped if it would be behind so many; from 1 to K
}

// Outcome is what a colour gets.
type Outcome struct {
	Loss  float64
	Delay float64 // the mean, to the end of service, in mean service times
}

// Flat is what both colours get in a FIFO: equations 5.4 and 5.5.
func (m Colours) Flat() Outcome { return admitted(geometric(m.Green+m.Blue, m.K), m.K) }

// Threshold is the "rough and ready" queue of section 5.2.
func (m Colours) Threshold() (green, blue Outcome) {
	p := geometric(m.Green+m.Blue, m.Kg)
	for len(p) <= m.K {
		p = append(p, p[len(p)-1]*m.Blue)
	}
	return admitted(p, m.Kg), admitted(p, m.K)
}

// admitted is the outcome of arrivals that get in behind fewer than room packets, given
// the weight of each number that they can find.
func admitted(weights []float64, room int) Outcome {
	var in, out, services float64
	for n, w := range weights {
		if n < room {
			in, services = in+w, services+w*float64(n+1)
		} else {
			out += w
		}
	}
	return Outcome{Loss: out / (in + out), Delay: services / in}
}

// dsdState is the vector of section 5.1.
type dsdState struct {
	virtual, real int
	// wait[i] counts the packets that can let i more greens pass. Greens are in wait[0].
	wait [maxRoom + 1]uint8
}

// The transitions of Table 5.1.

func (s dsdState) blue(m Colours) dsdState {
	if s.virtual == m.K {
		return s
	}
	if s.real == 0 {
		s.wait[0]++
	} else {
		s.wait[s.virtual-s.real]++
	}
	s.virtual, s.real = s.virtual+1, s.real+1
	return s
}

func (s dsdState) takesGreen(m Colours, virtualTest bool) bool {
	return int(s.wait[0]) < m.Kg && (!virtualTest || s.virtual < m.K)
}

func (s dsdState) green(m Colours, virtualTest bool) dsdState {
	if s.takesGreen(m, virtualTest) {
		s.wait[1] += s.wait[0] + 1
		copy(s.wait[:], s.wait[1:])
		s.real++
	}
	s.virtual = min(s.virtual+1, m.K)
	return s
}

func (s dsdState) service() dsdState {
	s.virtual = max(s.virtual-1, 0)
	if s.real > 0 {
		s.real--
		s.wait[0]--
	}
	for i := 1; s.real > 0 && s.wait[0] == 0; i++ {
		if s.wait[i] > 0 {
			s.wait[i]--
			s.wait[0] = 1
		}
	}
	return s
}

// chain returns DSD's states and their steady probabilities.
func (m Colours) chain(virtualTest bool) ([]dsdState, []float64, error) {
	if m.Kg < 1 || m.Kg > m.K || m.K >= maxRoom || !(m.Green > 0 && m.Blue > 0) {
		return nil, nil, fmt.Errorf("got %+v, want loads above 0 and 1 <= Kg <= K < %d", m, maxRoom)
	}
	rates := [3]float64{m.Green, m.Blue, 1}
	states, index := []dsdState{{}}, map[dsdState]int{{}: 0}
	var targets [][3]int
	for i := 0; i < len(states); i++ {
		var to [3]int
		for j, next := range []dsdState{states[i].green(m, virtualTest), states[i].blue(m), states[i].service()} {
			if _, known := index[next]; !known {
				index[next], states = len(states), append(states, next)
			}
			to[j] = index[next]
		}
		if targets = append(targets, to); len(states) > maxStates {
			return nil, nil, errors.New("the chain has too many states; lower K, or raise Kg")
		}
	}
	n := len(states)
	balance := mat.NewDense(n, n, nil)
	for from, to := range targets {
		for j, rate := range rates {
			balance.Set(to[j], from, balance.At(to[j], from)+rate)
			balance.Set(from, from, balance.At(from, from)-rate)
		}
	}
	// One balance equation follows from the others. In its place, the probabilities sum to 1.
	for i := range n {
		balance.Set(0, i, 1)
	}
	sums, p := mat.NewVecDense(n, nil), mat.NewVecDense(n, nil)
	sums.SetVec(0, 1)
	err := p.SolveVec(balance, sums)
	return states, p.RawVector().Data, err
}

// DSD solves the Markov chain of section 5.3, for g = 1.
func (m Colours) DSD(virtualTest bool) (green, blue Outcome, err error) {
	states, p, err := m.chain(virtualTest)
	if err != nil {
		return green, blue, err
	}
	var inSystem float64
	ahead := make([]float64, m.Kg+1) // of a green; the last entry is for a drop
	for i, s := range states {
		inSystem += p[i] * float64(s.real)
		if s.takesGreen(m, virtualTest) {
			ahead[s.wait[0]] += p[i]
		} else {
			ahead[m.Kg] += p[i]
		}
	}
	green, blue.Loss = admitted(ahead, m.Kg), m.Flat().Loss
	// Equation 5.8, from Little's law.
	blue.Delay = (inSystem - (1-green.Loss)*m.Green*green.Delay) / ((1 - blue.Loss) * m.Blue)
	return green, blue, nil
}
