package lab

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// measured is what a flow's client printed.
type measured struct {
	Error string
	End   struct {
		Received *total `json:"sum_received"`
		// Sum is all that iperf3 says of a UDP flow before version 3.11. Its rate is the sender's.
		Sum     *total
		Streams []struct{ Sender, Receiver total }
	}
	Sends      []float64 // the times at which echoes were sent
	RoundTrips []float64 `json:"round_trips"` // in seconds
	Times      []float64 // the Sends of those that came back

	goodput float64 // in bits a second
}

// total is one of iperf3's sums over a flow.
type total struct {
	Rate        float64 `json:"bits_per_second"`
	LostPercent float64 `json:"lost_percent"`
	Retransmits int64
	Seconds     float64
}

func readMeasured(kind, output string) measured {
	var m measured
	switch {
	case json.NewDecoder(strings.NewReader(output)).Decode(&m) != nil:
		m.Error = "it didn't finish"
	case m.Error != "" || kind == Echo:
	case m.End.Received != nil:
		m.goodput = m.End.Received.Rate
	case m.End.Sum != nil && kind == UDP:
		m.goodput = m.End.Sum.Rate * (1 - m.End.Sum.LostPercent/100)
	default:
		m.Error = "its report doesn't say how much was received"
	}
	return m
}

// add joins to m the measurements of an echo that started at some time, from another time on.
func (m *measured) add(other measured, start, from float64) {
	for _, sent := range other.Sends {
		if start+sent >= from {
			m.Sends = append(m.Sends, start+sent)
		}
	}
	for i, sent := range other.Times {
		if start+sent >= from {
			m.RoundTrips, m.Times = append(m.RoundTrips, other.RoundTrips[i]), append(m.Times, start+sent)
		}
	}
}

// percentiles returns the median and the 99th percentile of the round trips in milliseconds, or zeros.
func (m measured) percentiles() (median, high float64) {
	if times := slices.Sorted(slices.Values(m.RoundTrips)); len(times) > 0 {
		return 1e3 * times[len(times)/2], 1e3 * times[len(times)*99/100]
	}
	return 0, 0
}

// peaks returns the longest round trip, in milliseconds, of the echoes sent in each interval of so many seconds.
func (m measured) peaks(interval float64) (times, peaks []float64) {
	longest := map[int]float64{}
	for i, sent := range m.Times {
		longest[int(sent/interval)] = max(longest[int(sent/interval)], m.RoundTrips[i])
	}
	for _, n := range slices.Sorted(maps.Keys(longest)) {
		times, peaks = append(times, float64(n)*interval), append(peaks, 1e3*longest[n])
	}
	return times, peaks
}
