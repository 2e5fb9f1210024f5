// Package compare runs several disciplines on one trace in the golden model, and reports
// on them side by side: as a table, as JSON, and as a self-contained HTML page. It reads
// the trace once, in memory that doesn't grow with it.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

// DefaultInterval is the QLBP thesis's interval for measuring a rate's variation.
const DefaultInterval = 50 * time.Millisecond

// Entry is one of the disciplines to compare.
type Entry struct {
	Label      string // by default, the discipline's name
	Discipline *lang.Discipline
	Control    replay.Controller // may be nil
}

// Options are the choices of a comparison.
type Options struct {
	Trace    string        // what the report calls the trace
	Interval time.Duration // over which rates are measured for their variation; 0 is the default
	// ByFlow reports by flow even if no discipline reads flows. The trace must then give them.
	ByFlow bool
}

// TraceOptions says how to read a trace for some entries. A class that it names must be
// one that all have. Its other packets are in each one's last class, and are reported
// under the greatest of those. Its inputs are those of all the entries, by which [Run]
// also takes the fields of a reader that isn't a file to be laid out.
func TraceOptions(entries []Entry) trace.Options {
	var opts trace.Options
	for _, e := range entries {
		if classes := e.Discipline.Program.Classes; classes > 0 {
			if opts.Last = max(opts.Last, classes-1); opts.Classes == 0 || classes < opts.Classes {
				opts.Classes, opts.Discipline = classes, cmp.Or(e.Label, e.Discipline.Program.Name)
			}
		}
	}
	opts.Inputs, _ = inputsOf(entries) // Run reports the error
	return opts
}

func inputsOf(entries []Entry) ([]ir.PacketInput, error) {
	var tables [][]ir.PacketInput
	for _, e := range entries {
		tables = append(tables, e.Discipline.Program.Fields)
	}
	return trace.MergeInputs(tables...)
}

const batchSize = 4096

// Run compares the entries on the packets of r.
func Run(ctx context.Context, r trace.Reader, entries []Entry, opts Options) (*Report, error) {
	if opts.Interval = cmp.Or(opts.Interval, DefaultInterval); opts.Interval < 0 {
		return nil, fmt.Errorf("got the interval %v, want one above zero", opts.Interval)
	}
	if len(entries) == 0 {
		return nil, errors.New("there is no discipline to compare")
	}
	inputs, err := inputsOf(entries)
	if err != nil {
		return nil, err
	}
	opts.ByFlow = opts.ByFlow || trace.HasFlow(inputs)
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	lanes := make([]*lane, len(entries))
	var running sync.WaitGroup
	for i, e := range entries {
		e.Label = cmp.Or(e.Label, e.Discipline.Program.Name)
		l := &lane{Entry: e, batches: make(chan []trace.Packet, 2), last: TraceOptions(entries).Last, source: r, inputs: inputs}
		l.meter, lanes[i] = newMeter(e.Discipline, l.last, opts.Interval), l
		if opts.ByFlow {
			l.meter.flows = new(trace.Flows)
		}
		running.Go(func() {
			var err error
			job := replay.Job{Discipline: e.Discipline, Trace: l, Control: e.Control, Log: l.meter.decide}
			if l.result, err = replay.Run(ctx, job, goldenmodel.Target{}); err != nil {
				cancel(fmt.Errorf("%s: %w", e.Label, err))
			}
		})
	}
	offered := newOffered(opts.Interval)
	if err := feed(ctx, r, lanes, offered); err != nil {
		cancel(err)
	}
	for _, l := range lanes {
		close(l.batches)
	}
	running.Wait()
	if err := context.Cause(ctx); err != nil {
		return nil, err
	}
	if offered.all.packets == 0 {
		return nil, fmt.Errorf("%s has no packets to compare on", cmp.Or(opts.Trace, "the trace"))
	}
	return newReport(opts, offered, lanes), nil
}

// feed gives every lane the whole trace.
func feed(ctx context.Context, r trace.Reader, lanes []*lane, offered *offered) error {
	batch := make([]trace.Packet, 0, batchSize)
	send := func() error {
		for _, l := range lanes {
			select {
			case l.batches <- batch:
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		batch = make([]trace.Packet, 0, batchSize)
		return nil
	}
	fastest := slices.MaxFunc(lanes, func(a, b *lane) int { return cmp.Compare(a.Discipline.Rate, b.Discipline.Rate) }).Discipline.Rate
	err := trace.Each(r, func(p trace.Packet) error {
		// The lanes would find this too, but only here is the packet's place known.
		if _, err := trace.Ticks(p.Time, fastest); err != nil {
			if file, ok := r.(*trace.File); ok {
				err = fmt.Errorf("%s: %w", file.Where(), err)
			}
			return err
		}
		if err := offered.add(p); err != nil {
			return err
		}
		if batch = append(batch, p); len(batch) < batchSize {
			return nil
		}
		return send()
	})
	if err != nil {
		return err
	}
	return send()
}

// lane is one entry's run. It is that run's trace.Reader.
type lane struct {
	Entry
	source  trace.Reader // which only feed reads
	inputs  []ir.PacketInput
	batches chan []trace.Packet
	batch   []trace.Packet
	last    int // the class under which packets of no class are reported
	meter   *meter
	result  *replay.Result
}

// Inputs and CookedExcess pass on what the source knows.
func (l *lane) Inputs() []ir.PacketInput { return trace.InputsOf(l.source, l.inputs) }

func (l *lane) CookedExcess() int {
	if file, ok := l.source.(*trace.File); ok {
		return file.CookedExcess()
	}
	return 0
}

func (l *lane) Next() (trace.Packet, error) {
	for len(l.batch) == 0 {
		var open bool
		if l.batch, open = <-l.batches; !open {
			return trace.Packet{}, io.EOF
		}
	}
	p := l.batch[0]
	l.batch = l.batch[1:]
	err := l.meter.arrive(p)
	p.Class = ownClass(l.Discipline, p.Class, l.last)
	return p, err
}

// ownClass is the class in which a discipline runs packets that are reported under another.
func ownClass(d *lang.Discipline, class, last int) int {
	if class == last && d.Program.Classes > 0 {
		return d.Program.Classes - 1
	}
	return class
}
