// Package explain answers why a packet met its fate, with the lines that ran and their values.
//
// Whether a run of a handler matters is known only once it is over. So two models take the same
// events: a scout goes first and notes which runs matter, and a witness then records just those.
package explain

import (
	"context"
	"errors"
	"fmt"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

// Question says what to explain: a packet, or all that happens at a time. With neither, it is
// the first broken promise or fault.
type Question struct {
	Packet *int64
	Nanos  *int64
}

// Answer is the runs of handlers that bear on a question.
type Answer struct {
	Summary string `json:"summary"`
	Packet  *Fate  `json:"packet,omitempty"`
	Runs    []*Run `json:"runs"`
	// LeftOut counts the further runs that bear on it, past the limit.
	LeftOut int `json:"runs_left_out,omitempty"`
}

// Fate is a packet's row of the log, and what happened while it waited.
type Fate struct {
	ID            int64  `json:"id"`
	Class         int    `json:"class"`
	Length        int    `json:"length"`
	Arrival       int64  `json:"arrival_ns"`
	Verdict       string `json:"verdict"`
	Time          *int64 `json:"time_ns,omitempty"`
	Reason        string `json:"reason,omitempty"`
	OthersSent    int64  `json:"others_sent"`
	OthersDropped int64  `json:"others_dropped"`
}

// Run is one run of a handler.
type Run struct {
	Handler string  `json:"handler"`
	Time    int64   `json:"time_ns"`
	Title   string  `json:"title"`
	Queues  []Queue `json:"queues"` // as it began
	Steps   []Step  `json:"steps"`
}

// maxRuns is the most runs that are recorded, besides the one that settles the question.
const maxRuns = 20

// errAnswered ends the replay early.
var errAnswered = errors.New("answered")

// Explain runs a job in the model as far as a question needs. The facts are those of its discipline.
func Explain(ctx context.Context, job replay.Job, facts *syntax.Facts, q Question) (*Answer, error) {
	x := &inquiry{Question: q, units: units{job.Discipline.Rate}, prog: job.Discipline.Program, wanted: map[int64]string{}, answer: &Answer{Runs: []*Run{}}}
	if q.Nanos != nil {
		// On a fast link, several ticks have the same time in nanoseconds.
		last, err := trace.Ticks(*q.Nanos, x.rate)
		if err != nil {
			return nil, err
		}
		before, _ := trace.Ticks(max(*q.Nanos-1, 0), x.rate)
		x.ticks = ir.Range{Lo: min(before+1, last), Hi: last}
	}
	x.scout, x.witness = goldenmodel.NewObserved(x.prog, x.watch), newWitness(x, facts)
	if _, err := replay.Run(ctx, job, x); !errors.Is(err, errAnswered) {
		return nil, err
	}
	return x.answer, x.summarize()
}

// inquiry is the target and the machine that the replay drives.
type inquiry struct {
	Question
	units
	prog    *ir.Program
	ticks   ir.Range // of Nanos
	scout   *goldenmodel.Model
	witness *witness
	answer  *Answer

	runs, lastServe, arrivals int64
	// wanted has the runs to record, by their numbers, with what each does to the packet.
	wanted          map[int64]string
	lastCounted     int64 // the last run that was counted as left out
	settled         bool
	fault, promised string
}

var (
	now   = ir.Input(ir.OpNow, ir.NowRange)
	inTag = ir.Input(ir.OpInTag, ir.TagRange)
)

func valueOf(m *goldenmodel.Model, e *ir.Expr) int64 {
	if e == nil {
		return 0
	}
	value, _ := m.Value(e) // At a fault the model stops, and the value isn't used.
	return value
}

func (x *inquiry) Name() string { return "model" }
func (x *inquiry) Close() error { return nil }

func (x *inquiry) Start(context.Context, *ir.Program) (event.Machine, error) { return x, nil }

func (x *inquiry) Counters(ctx context.Context) ([]int64, error) { return x.scout.Counters(ctx) }

func (x *inquiry) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	out, err := x.scout.Run(ctx, events, out)
	fault, isFault := errors.AsType[*goldenmodel.Fault](err)
	if err != nil && !isFault {
		return out, err
	}
	for _, e := range events {
		if e.Kind == event.Arrive && x.answer.Packet != nil && e.ID == *x.Packet {
			x.answer.Packet.Class, x.answer.Packet.Length = e.Class, e.Length
		}
	}
	ended := len(events) > 0 && events[len(events)-1].Tick == ir.MaxTick
	switch {
	case x.settled:
	case isFault:
		x.fault = fmt.Sprintf("%s: at %s, %s", fault.Pos, x.time(fault.Tick), fault.Message)
		x.settle(x.runs, "stops the model")
	case ended && x.answer.Packet != nil:
		x.settle(x.lastServe, "runs for the last time")
	}
	if _, err := x.witness.model.Run(ctx, events, nil); err != nil && !errors.As(err, &fault) {
		return out, err
	}
	if x.settled || ended {
		x.witness.endRun()
		return out, errAnswered
	}
	return out, nil
}

// want asks for the run in hand, unless there are too many.
func (x *inquiry) want(why string) {
	if _, already := x.wanted[x.runs]; len(x.wanted) < maxRuns && !already {
		x.wanted[x.runs] = why
	} else if !already && x.lastCounted != x.runs {
		x.answer.LeftOut, x.lastCounted = x.answer.LeftOut+1, x.runs
	}
}

func (x *inquiry) settle(run int64, why string) {
	if x.wanted[run], x.settled = why, true; run == x.lastCounted && run > 0 {
		x.answer.LeftOut--
	}
}

// watch is the scout's observer.
func (x *inquiry) watch(h *ir.Handler, s ir.Stmt) {
	switch {
	case x.settled:
	case s == nil:
		x.begin(h)
	case x.Packet != nil:
		x.followPacket(s)
	case x.Nanos == nil:
		if check, ok := s.(*ir.Assert); ok && !check.Promise.Fatal {
			if holds, ok := x.scout.Value(check.Cond); ok && holds == 0 {
				x.promised = fmt.Sprintf("%s: broken promise: %s", check.Promise.Pos, check.Promise.Text)
				x.settle(x.runs, "breaks the promise")
			}
		}
	}
}

func (x *inquiry) begin(h *ir.Handler) {
	x.runs++
	switch h {
	case x.prog.Serve:
		x.lastServe = x.runs
	case x.prog.Arrive:
		if x.arrivals++; x.Packet != nil && x.arrivals-1 == *x.Packet {
			x.answer.Packet = &Fate{ID: *x.Packet, Arrival: x.nanos(valueOf(x.scout, now)), Verdict: trace.Held.String()}
			x.want("")
		}
	}
	if x.Nanos != nil {
		tick := valueOf(x.scout, now)
		if x.settled = tick > x.ticks.Hi; x.ticks.Has(tick) {
			x.want("")
		}
	}
}

func (x *inquiry) followPacket(s ir.Stmt) {
	fate := x.answer.Packet
	if fate == nil {
		return
	}
	if push, ok := s.(*ir.Push); ok && push.Queue.Packets && valueOf(x.scout, push.Fields[0]) == fate.ID {
		x.want(fmt.Sprintf("moves packet %d", fate.ID))
	}
	decide, ok := s.(*ir.Decide)
	switch sent := ok && decide.Outcome == ir.OutcomeSent; {
	case !ok:
	case valueOf(x.scout, decide.Tag) != fate.ID && sent:
		fate.OthersSent++
	case valueOf(x.scout, decide.Tag) != fate.ID:
		fate.OthersDropped++
	case sent:
		fate.Verdict, fate.Time = trace.Sent.String(), new(x.nanos(valueOf(x.scout, now)))
		x.settle(x.runs, fmt.Sprintf("sends packet %d", fate.ID))
	default:
		fate.Verdict, fate.Reason, fate.Time = trace.Dropped.String(), x.prog.Outcomes[decide.Outcome], new(x.nanos(valueOf(x.scout, now)))
		x.settle(x.runs, fmt.Sprintf("drops packet %d", fate.ID))
	}
}

func (x *inquiry) summarize() error {
	a := x.answer
	switch {
	case x.fault != "" && x.Packet != nil:
		a.Summary = fmt.Sprintf("The model stops before it decides packet %d. %s", *x.Packet, x.fault)
	case x.fault != "":
		a.Summary = "The model stops. " + x.fault
	case x.promised != "":
		a.Summary = x.promised
	case x.Packet != nil && a.Packet == nil:
		return fmt.Errorf("there is no packet %d: the trace has %d, and they count from 0", *x.Packet, x.arrivals)
	case x.Packet != nil:
		a.Summary = a.Packet.summary()
	case x.Nanos == nil:
		return errors.New("the trace breaks no promise, so say what to explain, with --packet ID or --at TIME")
	case len(a.Runs) == 0:
		return fmt.Errorf("no handler runs at %s; give a time from the log", duration(*x.Nanos))
	default:
		a.Summary = "What runs at " + duration(*x.Nanos) + "."
	}
	return nil
}

func (f *Fate) summary() string {
	text := fmt.Sprintf("Packet %d (class %d, %dB) arrives at %s", f.ID, f.Class, f.Length, duration(f.Arrival))
	verdict := f.Verdict
	if f.Reason != "" {
		verdict += " as " + f.Reason
	}
	switch {
	case f.Time == nil:
		text += ", and is still queued when the run comes to rest."
	case *f.Time == f.Arrival:
		text += ", and is " + verdict + " at once."
	default:
		text += fmt.Sprintf(", and is %s %s later.", verdict, duration(*f.Time-f.Arrival))
	}
	if f.OthersSent+f.OthersDropped > 0 {
		text += fmt.Sprintf("\nOthers in the meantime: %d sent, %d dropped.", f.OthersSent, f.OthersDropped)
	}
	return text
}
