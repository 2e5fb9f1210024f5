package multihop

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

// ParkingLot is a path with the same delay after each hop, and cross traffic of the same
// kind at each, drawn independently.
type ParkingLot struct {
	Disciplines []*lang.Discipline // one for each hop
	Delay       time.Duration
	// Cross is each hop's cross traffic. A source's Rate is a part of the hop's rate, and
	// its Start counts from the trace's first packet.
	Cross []traffic.Source
	Seed  uint64
	// DrawPhases gives disciplines that have phases new ones. The classes of the cross traffic
	// draw theirs at each hop. The others draw once, and are shifted by the delays.
	DrawPhases bool
}

// Run is the package's [Run] on this path.
func (lot ParkingLot) Run(ctx context.Context, through trace.Reader, log func(trace.Record) error) (*Result, error) {
	inputs, err := inputsOf(lot.Disciplines)
	if err == nil {
		through, err = laidOut(through, inputs)
	}
	if err != nil {
		return nil, err
	}
	first, err := through.Next()
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if err == nil {
		through = &resumed{through, &first}
	}
	hops := make([]Hop, len(lot.Disciplines))
	for i := range hops {
		if hops[i], err = lot.hop(i, time.Duration(first.Time)); err != nil {
			return nil, fmt.Errorf("hop %d: %w", i+1, err)
		}
	}
	return Run(ctx, through, hops, log)
}

func (lot ParkingLot) hop(i int, start time.Duration) (hop Hop, err error) {
	hop = Hop{Discipline: lot.Disciplines[i], Delay: lot.Delay}
	seed := lot.Seed<<20 + uint64(i) + 1
	if sources := slices.Clone(lot.Cross); len(sources) > 0 {
		for j := range sources {
			sources[j].Rate *= float64(hop.Discipline.Rate)
			sources[j].Start += start
		}
		if hop.Cross, err = traffic.New(traffic.Config{Seed: seed, Sources: sources}); err != nil {
			return hop, err
		}
	}
	if lot.DrawPhases && control.HasPhases(hop.Discipline) {
		// The complement keeps the phases' random numbers apart from the traffic's.
		seedOf := func(class int) uint64 {
			if slices.ContainsFunc(lot.Cross, func(s traffic.Source) bool { return s.Class == class }) {
				return ^seed
			}
			return ^(lot.Seed << 20)
		}
		phases := control.Phases(hop.Discipline, seedOf, time.Duration(i)*lot.Delay)
		hop.Discipline, err = hop.Discipline.With([]lang.Setting{phases})
	}
	return hop, err
}

// resumed is a Reader whose first packet has been taken.
type resumed struct {
	trace.Reader
	first *trace.Packet
}

func (r *resumed) Next() (trace.Packet, error) {
	if p := r.first; p != nil {
		r.first = nil
		return *p, nil
	}
	return r.Reader.Next()
}
