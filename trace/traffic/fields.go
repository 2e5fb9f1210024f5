package traffic

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/ir"
)

const (
	// MaxFlows is how many flows all sources together can have at once.
	MaxFlows = 1 << 22
	// flowShape is that of the Pareto distribution of flows' sizes. Its mean is finite and its variance isn't.
	flowShape = 1.2
)

// Field says what a source gives one of a packet's inputs. The ECN and the DSCP are drawn once
// for each flow, and all else for each packet.
type Field struct {
	Input ir.PacketInput
	// Values is the mix to draw from. If it is nil, the input is 0.
	Values []Band
	// Remaining gives the bytes that the flow has left to send, this packet's included, in place of
	// Values. What doesn't fit the input becomes its greatest value.
	Remaining bool
}

func (f Field) isSet() bool { return f.Values != nil || f.Remaining }

// Inputs returns the table of the inputs that any of the sources sets, as a trace.Writer needs it.
func Inputs(sources []Source) []ir.PacketInput {
	var inputs []ir.PacketInput
	add := func(in ir.PacketInput) {
		if !slices.ContainsFunc(inputs, func(other ir.PacketInput) bool { return other.Slot == in.Slot }) {
			inputs = append(inputs, in)
		}
	}
	for _, s := range sources {
		if s.Flows > 0 {
			add(ir.HeaderInputs()[ir.Flow])
		}
		for _, f := range s.Fields {
			if f.isSet() {
				add(f.Input)
			}
		}
	}
	slices.SortFunc(inputs, func(a, b ir.PacketInput) int { return int(a.Slot - b.Slot) })
	return inputs
}

func (s *Source) checkFields() error {
	if s.Flows < 0 || s.Flows > MaxFlows {
		return fmt.Errorf("got %d flows, want 1 to %d", s.Flows, MaxFlows)
	}
	if !(s.FlowSize >= 0 && s.FlowSize <= 1e15) || s.FlowSize > 0 && s.Flows == 0 {
		return fmt.Errorf("got a flow size of %g bytes with %d flows, want a size up to 1e15 and at least one flow", s.FlowSize, s.Flows)
	}
	for _, f := range s.Fields {
		in := f.Input
		if in.Slot < 0 || in.Slot == ir.Flow || int(in.Slot) >= len(ir.Fields{}) {
			return fmt.Errorf("%s can't be given values; for flows, give their number", in.Name)
		}
		if f.Remaining && (s.FlowSize == 0 || in.Slot < ir.FirstOwn) {
			return fmt.Errorf("%s: only a discipline's own field can be remaining, and the flows need a size", in.Name)
		}
		for _, band := range f.Values {
			if band.Max < band.Min || !in.Range.Covers(ir.Range{Lo: int64(band.Min), Hi: int64(band.Max)}) {
				return fmt.Errorf("%s: got values from %d to %d, want a rising range within %d to %d", in.Name, band.Min, band.Max, in.Range.Lo, in.Range.Hi)
			}
			if err := band.checkWeight(); err != nil {
				return fmt.Errorf("%s: %w", in.Name, err)
			}
		}
	}
	return nil
}

// labeller gives a source's packets their fields. It has its own random numbers, so that
// asking for fields leaves the times and lengths as they were.
type labeller struct {
	*Source
	random *rand.Rand
	serial uint32 // of the flow that began last
	open   []openFlow
}

type openFlow struct {
	id    uint32
	marks ir.Marks
	left  int64 // bytes
}

func newLabeller(s *Source, random *rand.Rand) *labeller {
	l := &labeller{Source: s, random: random, serial: random.Uint32(), open: make([]openFlow, s.Flows)}
	for i := range l.open {
		l.open[i] = l.begin()
	}
	return l
}

// begin starts a flow. Its number looks like a hash, but each step here can be undone, so no
// two of a source's flows get the same.
func (l *labeller) begin() openFlow {
	l.serial++
	id := (l.serial ^ l.serial>>16) * 0x9e3779b1
	id = (id ^ id>>15) * 0x9e3779b1
	f := openFlow{id: id ^ id>>16, left: math.MaxInt64}
	if l.FlowSize > 0 {
		f.left = int64(min(math.Ceil(pareto(l.random, l.FlowSize, flowShape)), 1<<62))
	}
	for i := range l.Fields {
		if field := &l.Fields[i]; field.Input.CanAssign() && field.Values != nil {
			f.marks[field.Input.Slot] = uint8(draw(l.random, field.Values))
		}
	}
	return f
}

// label fills in the fields of a packet of some length.
func (l *labeller) label(fields *ir.Fields, length int) {
	var flow *openFlow
	if len(l.open) > 0 {
		flow = &l.open[l.random.IntN(len(l.open))]
		fields[ir.Flow] = int64(flow.id)
	}
	for i := range l.Fields {
		switch f, slot := &l.Fields[i], l.Fields[i].Input.Slot; {
		case f.Remaining:
			fields[slot] = min(flow.left, f.Input.Range.Hi)
		case f.Values == nil:
		case flow != nil && f.Input.CanAssign():
			fields[slot] = int64(flow.marks[slot])
		default:
			fields[slot] = int64(draw(l.random, f.Values))
		}
	}
	if l.FlowSize > 0 {
		if flow.left -= int64(length); flow.left <= 0 {
			*flow = l.begin()
		}
	}
}
