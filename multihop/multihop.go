// Package multihop runs a trace along a path of links in the golden model. Each link has
// its own discipline, and cross traffic that leaves the path after that link. The hops
// pull packets from one another, so memory doesn't grow with the trace.
package multihop

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Hop is one link of a path.
type Hop struct {
	Discipline *lang.Discipline
	// Cross, which may be nil or endless, is read for as long as the path's own packets
	// need it. Of equal times, its packets come second.
	Cross trace.Reader
	// Delay is the time from the end of a transmission to the next hop.
	Delay time.Duration
}

// Result is what became of the packets.
type Result struct {
	// EndToEnd covers the trace's packets. A delay runs from the arrival at the first hop
	// to the start of transmission at the last.
	EndToEnd *trace.Summary `json:"end_to_end"`
	Hops     []*HopResult   `json:"hops"`
}

// HopResult is what one hop did.
type HopResult struct {
	Discipline string        `json:"discipline"`
	Through    trace.Summary `json:"through"`
	Cross      trace.Summary `json:"cross"`
	// Broken lists the promises that the hop's discipline broke, each with its place.
	Broken []string `json:"broken_promises,omitempty"`
}

// Run sends the packets of through along the hops. If log is not nil, it is given each
// one's end-to-end record: sent by the last hop, or dropped or held by any.
func Run(ctx context.Context, through trace.Reader, hops []Hop, log func(trace.Record) error) (*Result, error) {
	if len(hops) == 0 {
		return nil, errors.New("a path needs at least one hop")
	}
	result := &Result{EndToEnd: new(trace.Summary)}
	finish := func(r trace.Record) error {
		if result.EndToEnd.Add(r); log == nil {
			return nil
		}
		return log(r)
	}
	var last source = &ingress{Reader: through}
	for i, hop := range hops {
		if hop.Delay < 0 {
			return nil, fmt.Errorf("hop %d: the delay %v is negative", i+1, hop.Delay)
		}
		l := newLink(hop, i+1, last, finish)
		result.Hops, last = append(result.Hops, l.result), l
	}
	for {
		p, err := last.next(ctx)
		if errors.Is(err, io.EOF) {
			return result, nil
		}
		if err == nil {
			err = finish(p.origin)
		}
		if err != nil {
			return nil, err
		}
	}
}

// traveller is a packet on its way, with its end-to-end record so far.
type traveller struct {
	trace.Packet
	origin trace.Record
	cross  bool
}

// source gives the packets that reach a hop from upstream, and then io.EOF.
type source interface {
	next(context.Context) (traveller, error)
}

type ingress struct {
	trace.Reader
	count int64
}

func (in *ingress) next(context.Context) (traveller, error) {
	p, err := in.Next()
	in.count++
	return traveller{Packet: p, origin: trace.Record{ID: in.count - 1, Class: p.Class, Length: p.Length, Arrival: p.Time}}, err
}

// Failed reports whether a hop broke a promise.
func (r *Result) Failed() bool {
	return slices.ContainsFunc(r.Hops, func(h *HopResult) bool { return len(h.Broken) > 0 })
}

// WriteTable prints a row for each hop, and then the summary from end to end.
func (r *Result) WriteTable(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	text := "hop\tdiscipline\tpackets\tdropped\tmean delay\tcross packets\tcross dropped\t\n"
	for i, h := range r.Hops {
		own, cross := h.Through.Total(), h.Cross.Total()
		text += fmt.Sprintf("%d\t%s\t%d\t%d\t%s\t%d\t%d\t\n",
			i+1, h.Discipline, own.Packets, own.Dropped, trace.FormatNanos(own.MeanDelay), cross.Packets, cross.Dropped)
	}
	for i, h := range r.Hops {
		for _, broken := range h.Broken {
			text += fmt.Sprintf("hop %d: %s\n", i+1, broken)
		}
	}
	_, err := io.WriteString(table, text+"\nfrom end to end:\n")
	if err = errors.Join(err, table.Flush()); err != nil {
		return err
	}
	return r.EndToEnd.WriteTable(w)
}
