package trace

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/internal/base/histogram"
)

// Summary totals a log by class, in memory that doesn't grow with the log. The zero
// Summary is empty.
type Summary struct {
	classes []*totals // nil for a class with no packet
	all     totals
}

// Totals are the figures of one class, or of all together. A delay is the wait of a
// sent packet up to the start of its transmission. Percentiles are at most 0.4% high.
type Totals struct {
	Packets   int64            `json:"packets"`
	Bytes     int64            `json:"bytes"`
	Sent      int64            `json:"sent"`
	SentBytes int64            `json:"sent_bytes"`
	Dropped   int64            `json:"dropped"`
	Reasons   map[string]int64 `json:"dropped_by_reason"`
	Held      int64            `json:"held"`
	MeanDelay float64          `json:"mean_delay_ns"`
	P50Delay  int64            `json:"p50_delay_ns"`
	P99Delay  int64            `json:"p99_delay_ns"`
	MaxDelay  int64            `json:"max_delay_ns"`
	// Marked counts the sent packets whose ECN or DSCP was changed.
	Marked int64 `json:"marked,omitempty"`
}

// ClassTotals are the Totals of one class.
type ClassTotals struct {
	Class int `json:"class"`
	Totals
}

type totals struct {
	Totals
	delays histogram.Histogram
}

func (t *totals) add(r *Record) {
	t.Packets++
	t.Bytes += int64(r.Length)
	switch r.Verdict {
	case Sent:
		t.Sent++
		t.SentBytes += int64(r.Length)
		t.delays.Add(r.Time - r.Arrival)
		if r.Marked {
			t.Marked++
		}
	case Dropped:
		if t.Reasons == nil {
			t.Reasons = map[string]int64{}
		}
		t.Dropped++
		t.Reasons[r.Reason]++
	case Held:
		t.Held++
	}
}

func (t *totals) result() Totals {
	out := t.Totals
	out.Reasons = map[string]int64{}
	maps.Copy(out.Reasons, t.Reasons)
	out.MeanDelay, out.MaxDelay = t.delays.Mean(), t.delays.Max()
	out.P50Delay, out.P99Delay = t.delays.Quantile(0.5), t.delays.Quantile(0.99)
	return out
}

// Add counts one record.
func (s *Summary) Add(r Record) {
	for r.Class >= len(s.classes) {
		s.classes = append(s.classes, nil)
	}
	if s.classes[r.Class] == nil {
		s.classes[r.Class] = &totals{}
	}
	s.classes[r.Class].add(&r)
	s.all.add(&r)
}

// Classes returns the totals of each class that had a packet, in order.
func (s *Summary) Classes() []ClassTotals {
	out := []ClassTotals{}
	for class, t := range s.classes {
		if t != nil {
			out = append(out, ClassTotals{class, t.result()})
		}
	}
	return out
}

// Class returns the totals of one class, which are zero if it had no packet.
func (s *Summary) Class(class int) Totals {
	if class < 0 || class >= len(s.classes) || s.classes[class] == nil {
		return new(totals).result()
	}
	return s.classes[class].result()
}

// Total returns the totals of all classes together.
func (s *Summary) Total() Totals { return s.all.result() }

// MarshalJSON gives an object with the keys "classes" and "total".
func (s *Summary) MarshalJSON() ([]byte, error) {
	return json.Marshal(map[string]any{"classes": s.Classes(), "total": s.Total()})
}

// WriteTable prints a row for each class and one for all, with a column for each drop
// reason that occurred, and one for marks if there were any.
func (s *Summary) WriteTable(w io.Writer) error {
	reasons := slices.Sorted(maps.Keys(s.all.Reasons))
	var text strings.Builder
	text.WriteString("class\tpackets\tbytes\tsent\tdropped\t")
	for _, reason := range reasons {
		text.WriteString("(" + reason + ")\t")
	}
	if s.all.Marked > 0 {
		text.WriteString("marked\t")
	}
	text.WriteString("held\tmean delay\tp99 delay\tmax delay\t\n")
	row := func(name string, t Totals) {
		fmt.Fprintf(&text, "%s\t%d\t%d\t%d\t%d\t", name, t.Packets, t.Bytes, t.Sent, t.Dropped)
		for _, reason := range reasons {
			fmt.Fprintf(&text, "%d\t", t.Reasons[reason])
		}
		if s.all.Marked > 0 {
			fmt.Fprintf(&text, "%d\t", t.Marked)
		}
		delays := "-\t-\t-"
		if t.Sent > 0 {
			delays = FormatNanos(t.MeanDelay) + "\t" + FormatNanos(float64(t.P99Delay)) + "\t" + FormatNanos(float64(t.MaxDelay))
		}
		fmt.Fprintf(&text, "%d\t%s\t\n", t.Held, delays)
	}
	for _, c := range s.Classes() {
		row(strconv.Itoa(c.Class), c.Totals)
	}
	row("all", s.Total())
	return writeAligned(w, text.String())
}

// FormatNanos writes a time to four figures, in the unit that suits it.
func FormatNanos(ns float64) string {
	for _, unit := range []string{"ns", "us", "ms"} {
		if ns < 999.95 {
			return fmt.Sprintf("%.4g%s", ns, unit)
		}
		ns /= 1000
	}
	if ns < 9999.5 {
		return fmt.Sprintf("%.4gs", ns)
	}
	return fmt.Sprintf("%.0fs", ns)
}
