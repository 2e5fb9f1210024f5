package sim

import (
	"time"

	"github.com/qdc/qdc/internal/base/histogram"
	"github.com/qdc/qdc/internal/network/scenario"
)

// meter measures a run from its records. Totals count from the end of the warm-up, and timelines from the start.
type meter struct {
	flows   []scenario.Flow
	streams []*stream
	queues  []*queueMeter       // by link
	classes map[int]*queueTotal // over all links
	times   []time.Duration     // of the samples
	// warmSteps is how many samples fall in the warm-up, which is rounded up to a step and ends at warm.
	warmSteps int
	warm      time.Duration
}

// stream is one long connection, one source of datagrams, or one series of transfers.
type stream struct {
	flow      *scenario.Flow
	name      string
	start     time.Duration
	transfers int // that started after the warm-up

	received, windows, roundTrips []int64 // by sample
	datagrams                     []int64
	echoes                        []int64             // the round trips after the warm-up
	delays                        histogram.Histogram // from end to end, after the warm-up
	completions                   []Completion
	finish                        time.Duration // of the last transfer
}

// queueTotal is what became of the frames at a queue.
type queueTotal struct {
	waits                  histogram.Histogram
	bytes, dropped, marked int64
	reasons                map[string]int64
}

type queueMeter struct {
	queueTotal
	deviceWait        int64 // the longest
	stepWait, stepped int64 // the sum of the waits in this step, and their number
	meanWaits         []float64
}

func newMeter(s *scenario.Scenario) meter {
	m := meter{flows: s.Flows, classes: map[int]*queueTotal{}, warmSteps: int((s.Warmup*steps + s.Duration - 1) / s.Duration)}
	m.warm = s.Duration * time.Duration(m.warmSteps) / steps
	for range s.Links {
		m.queues = append(m.queues, &queueMeter{queueTotal: queueTotal{reasons: map[string]int64{}}})
	}
	for _, f := range s.Flows {
		m.classes[f.Class] = &queueTotal{reasons: map[string]int64{}}
	}
	return m
}

func (m *meter) add(r record) {
	w := r.words
	switch r.kind {
	case sent, dropped, marked:
		q := m.queues[r.who]
		if r.kind == sent {
			q.stepWait, q.stepped, q.deviceWait = q.stepWait+w[2], q.stepped+1, max(q.deviceWait, w[3])
		}
		if len(m.times) >= m.warmSteps {
			q.add(r)
			m.classes[m.flows[w[0]].Class].add(r)
		}
	case sampled:
		s := m.streams[r.who]
		s.received, s.datagrams, s.windows, s.roundTrips = append(s.received, w[0]), append(s.datagrams, w[1]), append(s.windows, w[2]), append(s.roundTrips, w[3])
	case stepped:
		m.times = append(m.times, time.Duration(w[0]))
		for _, q := range m.queues {
			q.meanWaits, q.stepWait, q.stepped = append(q.meanWaits, millis(q.stepWait)/float64(max(q.stepped, 1))), 0, 0
		}
	case echoed:
		if s := m.streams[r.who]; time.Duration(w[0]) >= m.warm {
			s.echoes = append(s.echoes, w[1])
		}
	case delivered:
		if len(m.times) >= m.warmSteps {
			m.streams[r.who].delays.Add(w[0])
		}
	case started:
		if time.Duration(w[0]) >= m.warm {
			m.streams[r.who].transfers++
		}
	case completed:
		s := m.streams[r.who]
		if s.finish = time.Duration(w[0] + w[2]); time.Duration(w[0]) >= m.warm {
			s.completions = append(s.completions, Completion{w[1], millis(w[2])})
		}
	}
}

func (t *queueTotal) add(r record) {
	switch r.kind {
	case sent:
		t.bytes += r.words[1]
		t.waits.Add(r.words[2])
	case dropped:
		t.dropped++
		t.reasons[letters(r.words[2:])]++
	default:
		t.marked++
	}
}

func millis(nanos int64) float64 { return float64(nanos) / 1e6 }

// since is how much a running total has grown after so many samples.
func since(totals []int64, samples int) int64 {
	if samples == 0 {
		return totals[len(totals)-1]
	}
	return totals[len(totals)-1] - totals[samples-1]
}
