package softswitch

import (
	"context"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/passes"
	"github.com/qdc/qdc/trace/frame"
)

// model is the golden model with a store of frames. It runs the optimised program, as the other
// targets do, so the audit's model is a check on the passes and on this engine.
type model struct {
	prog    *ir.Program
	machine *goldenmodel.Model
	classes [64]int // by code point
	frames  map[int64][]byte
	events  []event.Event // that have yet to run
	decided []event.Decision
	nextID  int64
	tick    int64
}

// NewModel returns an engine that runs a program in the golden model.
func NewModel(prog *ir.Program, classes [64]int) (Engine, error) {
	prog, err := passes.Optimize(prog, passes.Options{StripAssertions: true})
	if err != nil {
		return nil, err
	}
	return &model{prog: prog, machine: goldenmodel.New(prog), classes: classes, frames: map[int64][]byte{}}, nil
}

func (m *model) Offer(tick int64, data []byte) {
	fields := frame.Parse(data, m.prog.Fields)
	m.events = append(m.events, event.Event{
		Tick: tick, ID: m.nextID, Length: min(len(data), m.prog.MaxLength), Class: m.classes[fields[ir.DSCP]], Fields: fields,
	})
	m.frames[m.nextID], m.nextID = data, m.nextID+1
}

func (m *model) Set(tick int64, d *lang.Discipline) {
	m.events = append(m.events, event.Event{Kind: event.Set, Tick: tick, Words: d.Program.Words})
}

func (m *model) Run(ctx context.Context, tick int64, out *Output) (next int64, err error) {
	for _, e := range m.events {
		out.Reports = append(out.Reports, Report{Event: &e})
	}
	m.decided, err = m.machine.Run(ctx, append(m.events, event.Event{Kind: event.Advance, Tick: tick}), m.decided[:0])
	m.events, m.tick = m.events[:0], tick
	for _, d := range m.decided {
		if data := m.frames[d.ID]; d.Outcome == ir.OutcomeSent {
			frame.Mark(data, m.prog.Fields, d.Marks)
			out.Departures = append(out.Departures, Departure{data, d.Tick})
		}
		delete(m.frames, d.ID)
		out.Reports = append(out.Reports, Report{Decision: d})
	}
	// A serve runs once its tick has passed, because arrivals at that tick come first.
	due, _ := m.machine.Due()
	return min(due+1, ir.MaxTick), err
}

func (m *model) Totals(ctx context.Context, _ *Output) (Totals, error) {
	counters, err := m.machine.Counters(ctx)
	return Totals{Tick: m.tick, Counters: counters, Parked: int64(len(m.frames))}, err
}

func (m *model) Finish(context.Context) error { return nil }

func (m *model) Close() error { return m.machine.Close() }
