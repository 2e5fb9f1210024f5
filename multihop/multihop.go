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

	"github.com/qdc/qdc/ir"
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
//
// A packet reaches each hop with the marks of those before. The fields of a reader that isn't a
// trace.File are laid out by trace.MergeInputs of the hops' programs' Fields.
func Run(ctx context.Context, through trace.Reader, hops []Hop, log func(trace.Record) error) (*Result, error) {
	if len(hops) == 0 {
		return nil, errors.New("a path needs at least one hop")
	}
	var disciplines []*lang.Discipline
	for _, hop := range hops {
		disciplines = append(disciplines, hop.Discipline)
	}
	inputs, err := inputsOf(disciplines)
	if err != nil {
		return nil, err
	}
	if through, err = laidOut(through, inputs); err != nil {
		return nil, err
	}
	result := &Result{EndToEnd: new(trace.Summary)}
	finish := func(r trace.Record) error {
		if result.EndToEnd.Add(r); log == nil {
			return nil
		}
		return log(r)
	}
	var last source = &ingress{Reader: through, inputs: inputs}
	for i, hop := range hops {
		if hop.Delay < 0 {
			return nil, fmt.Errorf("hop %d: the delay %v is negative", i+1, hop.Delay)
		}
		l, err := newLink(hop, i+1, inputs, last, finish)
		if err != nil {
			return nil, fmt.Errorf("hop %d: %w", i+1, err)
		}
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

func inputsOf(disciplines []*lang.Discipline) ([]ir.PacketInput, error) {
	var tables [][]ir.PacketInput
	for _, d := range disciplines {
		tables = append(tables, d.Program.Fields)
	}
	return trace.MergeInputs(tables...)
}

// laidOut returns the packets of r with their fields in the slots of inputs.
func laidOut(r trace.Reader, inputs []ir.PacketInput) (trace.Reader, error) {
	project, err := trace.Project(trace.InputsOf(r, inputs), inputs)
	return projected{r, project}, err
}

type projected struct {
	trace.Reader
	project func(ir.Fields) ir.Fields
}

func (r projected) Next() (trace.Packet, error) {
	p, err := r.Reader.Next()
	p.Fields = r.project(p.Fields)
	return p, err
}

// traveller is a packet on its way, with its end-to-end record so far.
type traveller struct {
	trace.Packet
	origin trace.Record
	first  ir.Marks // with which it entered the path
	cross  bool
}

// source gives the packets that reach a hop from upstream, and then io.EOF.
type source interface {
	next(context.Context) (traveller, error)
}

type ingress struct {
	trace.Reader
	inputs []ir.PacketInput
	count  int64
}

func (in *ingress) next(context.Context) (traveller, error) {
	p, err := in.Next()
	in.count++
	origin := trace.Record{ID: in.count - 1, Class: p.Class, Length: p.Length, Arrival: p.Time, Flow: uint32(p.Fields[ir.Flow])}
	return traveller{Packet: p, origin: origin, first: marksOf(&p.Fields, in.inputs)}, err
}

// marksOf returns the values of the inputs that are assigned.
func marksOf(fields *ir.Fields, inputs []ir.PacketInput) (marks ir.Marks) {
	for i := range inputs {
		if in := &inputs[i]; in.Assigned {
			marks[in.Slot] = uint8(fields[in.Slot])
		}
	}
	return marks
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
