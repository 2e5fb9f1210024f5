package control

import (
	"fmt"
	"math"
	"time"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// The classes of Alternative Best Effort.
const green, blue = 0, 1

// monitorCounters are those of the part `monitor`.
var monitorCounters = []string{"arrivals", "losses", "departures", "waited"}

// Throughput returns the packets a second of a TCP flow with a loss ratio and a round
// trip in seconds. It is the equation of RFC 5348, section 3.1, with b = 1 and a timeout
// of four round trips. The ABE thesis's equation 2.1 extends the first root over the
// whole denominator, by mistake.
func Throughput(loss, roundTrip float64) float64 {
	p := max(loss, 1e-6) // with no loss at all, the equation has no value
	return 1 / (roundTrip * (math.Sqrt(2*p/3) + 12*math.Sqrt(3*p/8)*p*(1+32*p*p)))
}

// monitor estimates each colour's loss and delay, with the filters of the thesis's
// section 7.4.5.
type monitor struct {
	period                  time.Duration
	roundTrip               float64 // τe, in seconds
	lossMemory, delayMemory float64 // γ1 and γ2
	tick                    float64 // in seconds
	totals, gains           map[string][]int64
	loss, delay             [2]float64
}

func newMonitor(d *lang.Discipline, k *knobs, roundTrip time.Duration) monitor {
	return monitor{
		period:     k.duration("period", 500*time.Millisecond, time.Microsecond),
		roundTrip:  k.duration("round_trip", roundTrip, time.Nanosecond).Seconds(),
		lossMemory: k.number("loss_memory", 0.8, 0, 1), delayMemory: k.number("delay_memory", 0.4, 0, 1),
		tick:   8 / float64(d.Rate),
		totals: map[string][]int64{}, gains: map[string][]int64{},
	}
}

func (m *monitor) Period() int64 { return int64(m.period) }

// read notes what the named counters, each of so many entries, have gained.
func (m *monitor) read(counters map[string][]int64, entries int, names ...string) error {
	for _, name := range names {
		if len(counters[name]) != entries {
			return fmt.Errorf("the control loop got %d readings of the counter %s, want %d", len(counters[name]), name, entries)
		}
		if m.totals[name] == nil {
			m.totals[name], m.gains[name] = make([]int64, entries), make([]int64, entries)
		}
		for i, total := range counters[name] {
			m.gains[name][i] = (total - m.totals[name][i]) & (1<<ir.CounterBits - 1)
			m.totals[name][i] = total
		}
	}
	return nil
}

func (m *monitor) gain(name string, i int) float64 { return float64(m.gains[name][i]) }

// update takes in one period. It reports whether any packet arrived in it.
func (m *monitor) update(counters map[string][]int64) (bool, error) {
	if err := m.read(counters, 2, monitorCounters...); err != nil {
		return false, err
	}
	for c := range m.loss {
		arrivals := m.gain("arrivals", c)
		smooth(&m.loss[c], m.lossMemory, min(m.gain("losses", c), arrivals), arrivals)
		smooth(&m.delay[c], m.delayMemory, m.gain("waited", c)*m.tick, m.gain("departures", c))
	}
	return m.gain("arrivals", green)+m.gain("arrivals", blue) > 0, nil
}

// smooth moves an average towards a ratio, if there is one.
func smooth(average *float64, memory, sum, count float64) {
	if count > 0 {
		*average = memory**average + (1-memory)*sum/count
	}
}

// throughput is θ, for a flow with a colour's delay and some loss.
func (m *monitor) throughput(loss float64, colour int) float64 {
	return Throughput(loss, m.roundTrip+m.delay[colour])
}
