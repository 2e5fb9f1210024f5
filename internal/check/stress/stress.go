// Package stress makes traffic that drives a discipline into its corners, knowing only its
// parameters' types and what the model reaches.
//
// The corners of a discipline with targets of milliseconds are rare: packets seldom land exactly
// on a deadline. So most cases first set the parameters, as a controller could, to a scale
// at which every tick counts. The build stays the same.
package stress

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// The extent of a search, in cases.
const (
	firstCasesKept = 64  // These are kept even if they cover nothing new, since a covered path can give a wrong value.
	maxFruitless   = 100 // The search ends after so many cases in a row with no new coverage.
	maxCases       = 1000

	casePackets = 1200
)

// DefaultPackets is the most packets that a search keeps, unless it is told otherwise.
const DefaultPackets = 300_000

// Case is a run from the initial state.
type Case struct {
	Changes []verify.Change
	Packets []trace.Packet

	span    float64 // the longest among its parameters, in ticks
	retuned bool    // its parameters take new values while packets wait
}

// Job returns the case as a job for d.
func (c Case) Job(d *lang.Discipline) verify.Job {
	return verify.Job{Discipline: d, Trace: trace.FromSlice(c.Packets), Changes: c.Changes}
}

// Search draws cases and runs them in the model, until coverage stops growing or so many
// packets are kept. It returns the first few, and those that added to coverage. Those of
// short spans come first, because their failures shrink to the fewest packets. A case that stops
// the model or breaks a promise is kept too, and the search then draws no more than the first few.
func Search(ctx context.Context, d *lang.Discipline, seed uint64, packets int, coverage *goldenmodel.Coverage) ([]Case, error) {
	var kept []Case
	failed := false
	for n, fruitless := 0, 0; n < maxCases && fruitless < maxFruitless && packets > 0 && (!failed || n < firstCasesKept); n++ {
		c, ok := numbered(ctx, d, seed, n, packets)
		if !ok {
			fruitless++
			continue
		}
		job, before := c.Job(d), coverage.Score()
		if !c.retuned {
			job.Coverage = coverage
		}
		result, err := verify.Run(ctx, job, goldenmodel.Target{})
		// A promise holds for steady parameters, so a case that breaks one by changing them is no finding.
		excused := err == nil && result.Failed() && c.retuned
		if errors.As(err, new(*goldenmodel.Fault)) || err == nil && result.Failed() && !excused {
			kept, failed, packets = append(kept, c), true, packets-len(c.Packets)
			continue
		} else if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		// Any other error is of a case whose packets leave after the last time that a log can hold.
		if fruitless++; err == nil && !excused && (n < firstCasesKept || coverage.Score() > before) {
			kept, fruitless, packets = append(kept, c), 0, packets-len(c.Packets)
		}
	}
	if len(kept) == 0 {
		return nil, fmt.Errorf("no generated trace runs %s to its end", d.Program.Name)
	}
	slices.SortStableFunc(kept, func(a, b Case) int { return cmp.Compare(a.span, b.span) })
	return kept, nil
}

// floods are the cases that try to fill the memories, by their numbers.
var floods = map[int]struct {
	scale float64
	kind  floodKind
}{4: {unscaled, mixedFlood}, 8: {highLimits, mixedFlood}, 12: {unscaled, firstFlood}, 16: {tightClassLimits, lastFlood}}

// numbered returns the n-th case of a seed, of at most so many packets, or false if it takes too long to run.
func numbered(ctx context.Context, d *lang.Discipline, seed uint64, n, packets int) (Case, bool) {
	return affordable(ctx, d, func(idlePeriods int64) Case {
		return draw(d, rand.New(rand.NewPCG(seed, uint64(n))), n, packets, idlePeriods)
	})
}

func draw(d *lang.Discipline, r *rand.Rand, n, budget int, idlePeriods int64) Case {
	scale, size, flood := drawScale(r), casePackets, noFlood
	filling := 2*casePackets + d.Program.Depth + d.Program.Depth/8
	switch f := floods[n]; {
	case f.kind != noFlood && filling <= budget/3:
		scale, size, flood = f.scale, filling, f.kind
	case n%4 == 0:
		// With unscaled parameters, it takes many packets to reach a limit.
		scale, size = unscaled, 3*casePackets
	}
	settings, tuned := drawSettings(d, r, scale)
	c := Case{Packets: drawTraffic(tuned, r, min(size, budget), flood, idlePeriods), span: slices.Max(append(spans(tuned), 0))}
	if len(settings) > 0 {
		c.Changes = []verify.Change{{Settings: settings}}
		// Setting the same values again ends a wait, and breaks no promise.
		for range r.IntN(3) {
			c.Changes = append(c.Changes, verify.Change{Time: c.Packets[r.IntN(len(c.Packets))].Time, Settings: settings[:1]})
		}
		if c.retuned = n%4 == 3; c.retuned {
			c.retune(tuned, r, scale)
		}
	}
	return c
}

// retune replaces the later changes with ones that give new values, in the order of their times.
// The parameters take turns to change alone, and then all change together.
func (c *Case) retune(d *lang.Discipline, r *rand.Rand, scale float64) {
	c.Changes = c.Changes[:1]
	turn := r.IntN(len(d.Params))
	for at := r.IntN(len(c.Packets)/4 + 1); at < len(c.Packets); turn = (turn + 1) % (len(d.Params) + 1) {
		var settings []lang.Setting
		if turn == len(d.Params) {
			settings, d = drawSettings(d, r, scale*pick(r, 0.5, 0.9, 1, 1.5))
			at += casePackets / 20
		} else {
			settings, d = drawChange(d, turn, r, scale)
		}
		if len(settings) > 0 && at < len(c.Packets) {
			c.Changes = append(c.Changes, verify.Change{Time: c.Packets[at].Time, Settings: settings})
			at += r.IntN(casePackets / 4)
		}
	}
}

// Steady returns the n-th of a series of traces that change no parameter. Its packets have values for
// the inputs, which include d's own. It is empty if it would take too long to run.
func Steady(ctx context.Context, d *lang.Discipline, inputs []ir.PacketInput, n int) []trace.Packet {
	prog, wider := *d.Program, *d
	prog.Fields, wider.Program = inputs, &prog
	size, flood := casePackets, floods[n-len(floods)].kind
	if flood != noFlood {
		size = min(2*casePackets+prog.Depth+prog.Depth/8, DefaultPackets/3)
	} else if n >= 2*len(floods) {
		size *= 3
	}
	c, ok := affordable(ctx, d, func(idlePeriods int64) Case {
		return Case{Packets: drawTraffic(&wider, rand.New(rand.NewPCG(1, uint64(n))), size, flood, idlePeriods)}
	})
	if !ok {
		return nil
	}
	return c.Packets
}

// Samples returns the events of a few short cases that run to their end, for a testbench.
func Samples(ctx context.Context, d *lang.Discipline, cases, packets int) (runs [][]event.Event, err error) {
	for n := 0; n < maxCases && len(runs) < cases; n++ {
		c, ok := numbered(ctx, d, 0, n, packets)
		if !ok {
			continue
		}
		recorder := &recorder{}
		if _, err := verify.Run(ctx, c.Job(d), recorder); err == nil {
			runs = append(runs, recorder.events)
		} else if ctx.Err() != nil || n > 3*cases && len(runs) == 0 {
			return nil, err
		}
	}
	return runs, nil
}
