package induction

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/smt"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

// The generated traces that are tried before the induction, and in all.
const (
	firstCases = 8
	allCases   = 200
)

const (
	// mostEvents is the longest run that is searched.
	mostEvents = 128
	// latestTick keeps the times of a trace that is searched for within what a file can hold at any rate.
	latestTick = 1 << 40
	shrinkTime = 10 * time.Second
)

// failures runs a trace in the golden model, as `qdc run` does, and says how it breaks each property that it breaks.
func (t *task) failures(ctx context.Context, packets []trace.Packet) map[*Property]string {
	found := map[*Property]string{}
	var logs [][]packetFate
	for _, d := range t.disciplines {
		log, marked := make([]packetFate, len(packets)), d.Program.Marked()
		job := replay.Job{Discipline: d, Trace: laidOut{trace.FromSlice(packets), t.inputs}, Log: func(r trace.Record) error {
			log[r.ID] = fateOf(r, packets[r.ID], marked)
			return nil
		}}
		result, err := replay.Run(ctx, job, goldenmodel.Target{})
		if fault, ok := errors.AsType[*goldenmodel.Fault](err); ok {
			found[t.faulted(d, fault)] = fault.Error()
		}
		if err != nil {
			return found
		}
		for _, broken := range result.Broken {
			i := slices.IndexFunc(d.Program.Promises, func(p *ir.Promise) bool { return p.Pos.String() == broken.Place })
			found[t.promises[d.Program.Promises[i]]] = broken.String()
		}
		logs = append(logs, log)
	}
	for id := range packets {
		if a, b := logs[0][id], logs[len(logs)-1][id]; a != b {
			found[t.same] = fmt.Sprintf("packet %d is %s, and in the other it is %s", id, a, b)
			break
		}
	}
	return found
}

// laidOut is a trace whose fields are laid out by a table of inputs.
type laidOut struct {
	trace.Reader
	inputs []ir.PacketInput
}

func (r laidOut) Inputs() []ir.PacketInput { return r.inputs }

// faulted returns the property that a fault breaks.
func (t *task) faulted(d *lang.Discipline, fault *goldenmodel.Fault) *Property {
	if fault.Pos == d.Program.Serve.Pos {
		return t.rests
	}
	for _, limit := range d.Program.Promises {
		if limit.Pos == fault.Pos && strings.HasSuffix(fault.Message, limit.Text) {
			return t.promises[limit]
		}
	}
	return t.defined
}

// packetFate is what two disciplines must agree on.
type packetFate struct {
	verdict trace.Verdict
	time    int64
	reason  string
	marks   ir.Marks // with which it leaves
}

func fateOf(r trace.Record, p trace.Packet, marked []ir.PacketInput) packetFate {
	f := packetFate{verdict: r.Verdict, time: r.Time, reason: r.Reason}
	if r.Verdict == trace.Sent {
		f.marks = ir.Marks{ir.ECN: uint8(p.Fields[ir.ECN]), ir.DSCP: uint8(p.Fields[ir.DSCP])}
		for _, in := range marked {
			f.marks[in.Slot] = r.Marks[in.Slot]
		}
	}
	return f
}

func (f packetFate) String() string {
	switch f.verdict {
	case trace.Sent:
		if f.marks != (ir.Marks{}) {
			return fmt.Sprintf("sent at %d ns with ECN %d and DSCP %d", f.time, f.marks[ir.ECN], f.marks[ir.DSCP])
		}
		return fmt.Sprintf("sent at %d ns", f.time)
	case trace.Dropped:
		return fmt.Sprintf("dropped as %s at %d ns", f.reason, f.time)
	}
	return "held"
}

// try marks the open properties that a trace breaks, and gives each the smallest part of it that does.
func (t *task) try(ctx context.Context, packets []trace.Packet) {
	found := t.failures(ctx, packets)
	for _, p := range t.properties {
		if found[p] == "" || p.Status != Open {
			continue
		}
		p.Status, p.Trace, p.Failure = Broken, packets, found[p]
		stress.Shrink(ctx, t.disciplines[0], t.inputs, stress.Case{Packets: packets}, shrinkTime, func(c stress.Case) bool {
			failure := t.failures(ctx, c.Packets)[p]
			if failure != "" {
				p.Trace, p.Failure = c.Packets, failure
			}
			return failure != ""
		})
	}
}

// simulate tries the generated traces with some numbers.
func (t *task) simulate(ctx context.Context, from, end int) error {
	for n := from; n < end && ctx.Err() == nil && slices.ContainsFunc(t.properties, t.canBreak); n++ {
		t.try(ctx, t.steady(ctx, n))
	}
	return nil
}

// canBreak reports whether a property is open, and is one that the golden model checks.
func (t *task) canBreak(p *Property) bool {
	return p.Status == Open && !strings.HasPrefix(p.Name, "invariant")
}

// shortRun is all runs of some number of events from the initial state.
type shortRun struct {
	*formula
	solver *smt.Solver
	events []possibleEvent
	// earliest is the first tick at which a packet can arrive. One can't follow a serve within a tick.
	earliest term
}

// possibleEvent is an arrival, or else a serve.
type possibleEvent struct {
	arrives, tick term
	arrival
}

func (e possibleEvent) terms() []term {
	return append([]term{e.arrives, e.tick, e.length, e.class}, e.fields...)
}

// searchShortRuns asks the solver for a run that breaks a property, with one more event each time.
func (t *task) searchShortRuns(ctx context.Context) error {
	wanted := func(p *Property) bool { return t.canBreak(p) && p != t.rests }
	if !slices.ContainsFunc(t.properties, wanted) {
		return nil
	}
	r := &shortRun{formula: t.newFormula(ctx, true), solver: smt.Start(ctx, smt.Nonlinear)}
	r.earliest = r.Int(0)
	for n := 1; n <= mostEvents && slices.ContainsFunc(t.properties, wanted); n++ {
		if r.extend(); r.abandoned() {
			break
		}
		for _, p := range t.properties {
			if wanted(p) && r.search(p) == smt.Impossible && p.Events == n-1 {
				p.Events = n
			}
		}
	}
	return r.solver.Close()
}

func (r *shortRun) extend() {
	r.goals = nil
	e := possibleEvent{arrives: r.NewBool(), tick: r.passTime()}
	r.restrict(e.tick.Le(r.Int(latestTick)).And(e.arrives.Choose(r.earliest.Le(e.tick), e.tick.Eq(r.firstServe()))))
	r.runTimers()
	r.arrive(e.arrives, r.Int(int64(len(r.events))))
	r.serve(e.arrives.Not())
	r.compareFates()
	r.earliest, e.arrival = e.arrives.Choose(e.tick, e.tick.Add(1)), r.arrival
	r.events = append(r.events, e)
	r.solver.Watch(e.terms()...)
}

// search looks for a run whose last event breaks a property, and tries its arrivals in the model.
func (r *shortRun) search(p *Property) smt.Answer {
	fails := r.Bool(false)
	for _, g := range r.goals {
		if g.property == p {
			fails = fails.Or(g.fails)
		}
	}
	deadline, _ := r.ctx.Deadline()
	answer := r.solver.Check(time.Until(deadline)/2, fails)
	if answer != smt.Possible {
		return answer
	}
	var packets []trace.Packet
	for _, e := range r.events {
		if values := r.solver.Values(e.terms()...); values[0] != 0 {
			at, _ := trace.Nanos(values[1], r.disciplines[0].Rate) // a wrong time only fails to break the property
			packet := trace.Packet{Time: at, Length: int(values[2]), Class: int(values[3])}
			for i, in := range r.inputs {
				packet.Fields[in.Slot] = values[4+i]
			}
			packets = append(packets, packet)
		}
	}
	r.try(r.ctx, packets)
	return answer
}
