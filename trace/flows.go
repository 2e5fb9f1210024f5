package trace

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"
)

const (
	// MaxFlows is how many flows are told apart, so that memory has a bound.
	MaxFlows = 1 << 18
	// listedFlows is how many flows a report lists.
	listedFlows = 10
)

// Flows totals a log by flow. The zero Flows is empty.
type Flows struct {
	places    map[uint32]int32
	flows     []FlowTotals
	untracked int64
}

// FlowTotals are the figures of one flow.
type FlowTotals struct {
	Flow      uint32  `json:"flow"`
	Packets   int64   `json:"packets"`
	Bytes     int64   `json:"bytes"`
	Sent      int64   `json:"sent"`
	SentBytes int64   `json:"sent_bytes"`
	Dropped   int64   `json:"dropped"`
	Marked    int64   `json:"marked"`
	MeanDelay float64 `json:"mean_delay_ns"`
	MaxDelay  int64   `json:"max_delay_ns"`
}

// Add counts one record.
func (f *Flows) Add(r Record) {
	place, known := f.places[r.Flow]
	if !known {
		if len(f.flows) == MaxFlows {
			f.untracked++
			return
		}
		if f.places == nil {
			f.places = map[uint32]int32{}
		}
		place = int32(len(f.flows))
		f.places[r.Flow], f.flows = place, append(f.flows, FlowTotals{Flow: r.Flow})
	}
	t := &f.flows[place]
	t.Packets++
	t.Bytes += int64(r.Length)
	switch delay := r.Time - r.Arrival; r.Verdict {
	case Sent:
		t.Sent++
		t.SentBytes += int64(r.Length)
		t.MeanDelay += (float64(delay) - t.MeanDelay) / float64(t.Sent)
		t.MaxDelay = max(t.MaxDelay, delay)
		if r.Marked {
			t.Marked++
		}
	case Dropped:
		t.Dropped++
	}
}

// All returns every flow's totals. The flow that offered the most bytes is first.
func (f *Flows) All() []FlowTotals {
	return slices.SortedFunc(slices.Values(f.flows), func(a, b FlowTotals) int {
		return cmp.Or(cmp.Compare(b.Bytes, a.Bytes), cmp.Compare(a.Flow, b.Flow))
	})
}

// FlowReport says how the flows shared the link.
type FlowReport struct {
	Count int `json:"count"`
	// Jain is Jain's index of the bytes that each flow sent: 1 if all sent alike, and 1/Count if only one sent.
	Jain float64 `json:"jain_index"`
	// MaxMinJain is the same of each flow's bytes over its max-min fair share of all that were
	// sent. A flow that got all of the little it offered doesn't lower it.
	MaxMinJain float64 `json:"max_min_jain_index"`
	// Largest are the ten flows that offered the most bytes.
	Largest []FlowTotals `json:"largest"`
	// Untracked counts the packets of the flows after the first MaxFlows, which no figure here covers.
	Untracked int64 `json:"untracked_packets,omitempty"`
}

// Report sums up the flows.
func (f *Flows) Report() *FlowReport {
	all := f.All()
	sent, ofShare := make([]float64, len(all)), make([]float64, len(all))
	unshared := 0.0
	for i, t := range all {
		sent[i] = float64(t.SentBytes)
		unshared += sent[i]
	}
	// From the smallest up, each flow's share is an equal part of what is left, or all that it offered.
	for i, t := range slices.Backward(all) {
		if share := min(float64(t.Bytes), unshared/float64(i+1)); share > 0 {
			ofShare[i], unshared = sent[i]/share, unshared-share
		}
	}
	largest := append([]FlowTotals{}, all[:min(len(all), listedFlows)]...)
	return &FlowReport{Count: len(all), Jain: Jain(sent...), MaxMinJain: Jain(ofShare...), Largest: largest, Untracked: f.untracked}
}

// Jain returns Jain's fairness index, (Σx)² / (n Σx²). It is 1 if all are equal, even if all are 0.
func Jain(shares ...float64) float64 {
	var sum, squares float64
	for _, x := range shares {
		sum, squares = sum+x, squares+x*x
	}
	if squares == 0 {
		return 1
	}
	return min(sum*sum/(float64(len(shares))*squares), 1)
}

// WriteTable prints a row for each of the largest flows, and then the indices.
func (r *FlowReport) WriteTable(w io.Writer) error {
	var text strings.Builder
	text.WriteString("flow\tpackets\tbytes\tsent bytes\tdropped\tmarked\tmean delay\tmax delay\t\n")
	for _, t := range r.Largest {
		delays := "-\t-"
		if t.Sent > 0 {
			delays = FormatNanos(t.MeanDelay) + "\t" + FormatNanos(float64(t.MaxDelay))
		}
		fmt.Fprintf(&text, "%d\t%d\t%d\t%d\t%d\t%d\t%s\t\n", t.Flow, t.Packets, t.Bytes, t.SentBytes, t.Dropped, t.Marked, delays)
	}
	fmt.Fprintf(&text, "flows: %d; Jain's index: %.3f of the bytes sent, %.3f against max-min shares\n", r.Count, r.Jain, r.MaxMinJain)
	if r.Untracked > 0 {
		fmt.Fprintf(&text, "%d packets of later flows are left out\n", r.Untracked)
	}
	return writeAligned(w, text.String())
}

// writeAligned prints text whose cells end in tabs as a table.
func writeAligned(w io.Writer, text string) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	if _, err := io.WriteString(table, text); err != nil {
		return err
	}
	return table.Flush()
}
