package lab

import (
	"fmt"
	"strings"
	"time"

	"github.com/qdc/qdc/trace"
)

// Sample is what the discipline did in about a second, by the switch's reports.
type Sample struct {
	Time    float64       `json:"time_s"` // of its end
	Classes []ClassSample `json:"classes"`
}

// ClassSample is one class's part of a Sample.
type ClassSample struct {
	Class     int     `json:"class"`
	Rate      float64 `json:"sent_mbps"` // of whole frames
	MeanDelay float64 `json:"queue_delay_mean_ms"`
	Dropped   int64   `json:"dropped"`
	Marked    int64   `json:"marked"`
}

func (s Sample) String() string {
	parts := []string{fmt.Sprintf("%3.0fs", s.Time)}
	for _, c := range s.Classes {
		text := fmt.Sprintf("class %d: %6.2f Mbit/s, wait %5.1f ms, %d dropped", c.Class, c.Rate, c.MeanDelay, c.Dropped)
		if c.Marked > 0 {
			text += fmt.Sprintf(", %d marked", c.Marked)
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, " | ")
}

// sampler turns a summary's totals into samples.
type sampler struct {
	samples []Sample
	last    time.Duration
	totals  map[int]trace.Totals // at the last sample
}

// restart empties a summary. What it had gained since the last sample still counts in the next.
func (s *sampler) restart(summary *trace.Summary) {
	totals := map[int]trace.Totals{}
	for _, now := range summary.Classes() {
		then := s.totals[now.Class]
		owed := trace.Totals{
			Sent: then.Sent - now.Sent, SentBytes: then.SentBytes - now.SentBytes, Dropped: then.Dropped - now.Dropped, Marked: then.Marked - now.Marked,
		}
		if owed.Sent != 0 {
			owed.MeanDelay = (waited(then) - waited(now.Totals)) / float64(owed.Sent)
		}
		totals[now.Class] = owed
	}
	s.totals, *summary = totals, trace.Summary{}
}

// waited sums the delays.
func waited(t trace.Totals) float64 { return t.MeanDelay * float64(t.Sent) }

// take makes a sample if a new second has begun.
func (s *sampler) take(elapsed time.Duration, summary *trace.Summary) (sample Sample, due bool) {
	if elapsed/time.Second == s.last/time.Second {
		return sample, false
	}
	sample.Time = elapsed.Seconds()
	totals := map[int]trace.Totals{}
	for _, now := range summary.Classes() {
		then := s.totals[now.Class]
		sample.Classes = append(sample.Classes, ClassSample{
			Class: now.Class, Rate: float64(now.SentBytes-then.SentBytes) * 8 / 1e6 / (elapsed - s.last).Seconds(),
			MeanDelay: max(waited(now.Totals)-waited(then), 0) / float64(max(now.Sent-then.Sent, 1)) / 1e6,
			Dropped:   now.Dropped - then.Dropped, Marked: now.Marked - then.Marked,
		})
		totals[now.Class] = now.Totals
	}
	s.samples, s.last, s.totals = append(s.samples, sample), elapsed, totals
	return sample, true
}
