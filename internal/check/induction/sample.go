package induction

import (
	"context"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

// How much of real runs is looked at.
const (
	sampledTraces = 4
	sampledEvery  = 37 // packets, after the first so many
	sampledQueues = 4  // of each memory
)

// dropFalseGuesses drops the guesses that are false somewhere in a few runs of the golden model.
// Most are, and the solver would need far longer to show it.
func (t *task) dropFalseGuesses(ctx context.Context) {
	f := t.newFormula(ctx, true)
	f.claims = slices.DeleteFunc(f.allClaims(), func(c *claim) bool { return c.stated != nil })
	for n := range sampledTraces {
		var runs []*modelRun
		for _, m := range f.machines {
			runs = append(runs, &modelRun{machine: m, model: goldenmodel.New(m.prog)})
		}
		f.sampleTrace(runs, t.steady(ctx, n))
	}
}

// steady is the n-th generated trace.
func (t *task) steady(ctx context.Context, n int) []trace.Packet {
	packets := stress.Steady(ctx, t.disciplines[n%len(t.disciplines)], t.inputs, n)
	for i := range packets {
		packets[i].Class = min(packets[i].Class, int(t.classes.Hi))
	}
	return packets
}

func (f *formula) sampleTrace(runs []*modelRun, packets []trace.Packet) {
	for id := range packets {
		for _, kind := range []event.Kind{event.Advance, event.Arrive} {
			for _, r := range runs {
				if r.feed(kind, packets, id) != nil {
					return
				}
			}
			if id < sampledEvery || id%sampledEvery == 0 {
				f.sample(runs)
			}
		}
	}
}

// modelRun is a machine's discipline in the golden model.
type modelRun struct {
	*machine
	model    *goldenmodel.Model
	frameEnd int64
}

// feed runs the model up to a packet's arrival, or runs the arrival itself.
func (r *modelRun) feed(kind event.Kind, packets []trace.Packet, id int) error {
	project, err := trace.Project(r.inputs, r.prog.Fields)
	if err != nil {
		return err
	}
	p := packets[id]
	p.Fields = project(p.Fields)
	e, err := replay.Arrival(r.discipline, int64(id), p, 0)
	if err != nil {
		return err
	}
	e.Kind = kind
	decisions, err := r.model.Run(r.ctx, []event.Event{e}, nil)
	overhead, _ := r.discipline.Param("overhead")
	for _, d := range decisions {
		if d.Outcome == ir.OutcomeSent {
			r.frameEnd = d.Tick + int64(packets[d.ID].Length) + int64(overhead.Numbers[0])
		}
	}
	return err
}

var readNow = ir.Input(ir.OpNow, ir.NowRange)

// sample drops the claims that are false in the models' present states.
func (f *formula) sample(runs []*modelRun) {
	now := int64(0)
	for _, r := range runs {
		tick, _ := r.model.Value(readNow)
		now = max(now, tick)
	}
	all, places := world{}, map[*ir.Queue][]place{}
	var indexes []place
	for i := range int64(sampledQueues) {
		indexes = append(indexes, place{queue: f.Int(i)})
	}
	for _, r := range runs {
		all[r.machine] = r.snapshot(now)
		for _, q := range r.prog.Queues {
			all[r.machine].memories[q], places[q] = r.memoryOf(q)
			if q.Len > sampledQueues {
				indexes = append(indexes, places[q]...)
			}
		}
	}
	f.claims = slices.DeleteFunc(f.claims, func(c *claim) bool {
		where := indexes[:1]
		if c.queue != nil {
			where = places[c.queue]
		} else if c.length > 1 {
			where = indexes
		}
		for i, at := range where {
			if c.holds(all, at, where[min(i+1, len(where)-1)]).Is(0) {
				f.dropped[claimKey{betweenEvents, c.text}] = true
				return true
			}
		}
		return false
	})
}

// snapshot is the model's state, but for its memories, as constants.
func (r *modelRun) snapshot(now int64) *view {
	v := r.state.clone()
	due, _ := r.model.Due()
	v.now, v.scalars[linkFree], v.scalars[nextServe] = r.Int(now), r.Int(max(now, r.frameEnd)), r.Int(due)
	for _, x := range r.prog.Vars {
		read := func(index *ir.Expr) term {
			value, _ := r.model.Value(ir.ReadVar(x, index))
			return constant(r.Terms, x.Unit, value)
		}
		if x.Len == 0 {
			v.scalars[x] = read(nil)
			continue
		}
		v.arrays[x] = remembered(func(i term) term {
			index, _ := i.Const()
			return read(ir.Int(index))
		})
	}
	return v
}

// memoryOf is one of the model's memories as constants, and some places in it that hold entries.
func (r *modelRun) memoryOf(q *ir.Queue) (m memory, places []place) {
	m = emptyMemory(r.Terms, q)
	nothing, queues := m.head(r.Int(0)), map[term][][]int64{}
	bytesOf := func(entries [][]int64) (sum int64) {
		for i := 0; q.Size >= 0 && i < len(entries); i++ {
			sum += entries[i][q.Size]
		}
		return sum
	}
	for i := range q.Len {
		entries := r.model.Entries(q, i)
		if len(entries) == 0 {
			continue
		}
		queue, last := r.Int(int64(i)), int64(len(entries)-1)
		queues[queue], m.entries, m.total, m.busy = entries, m.entries.Add(last+1), m.total.Add(bytesOf(entries)), m.busy.Add(1)
		for _, position := range slices.Compact([]int64{0, min(1, last), last}) {
			if len(queues) <= sampledQueues {
				places = append(places, place{queue, r.Int(position)})
			}
		}
	}
	m.count = func(i term) term { return r.Int(int64(len(queues[i]))) }
	m.bytes = remembered(func(i term) term { return r.Int(bytesOf(queues[i])) })
	m.at = remembered(func(p place) entry {
		position, _ := p.position.Const()
		if position < 0 || position >= int64(len(queues[p.queue])) {
			return nothing
		}
		e := entry{ahead: r.Int(bytesOf(queues[p.queue][:position]))}
		for i, value := range queues[p.queue][position] {
			e.fields = append(e.fields, constant(r.Terms, q.Fields[i].Unit, value))
		}
		return e
	})
	return m, places
}
