// Package prove checks a small instance of a discipline's core formally. Yosys turns the
// emitted Verilog and its assertions into a circuit of gates, and ABC tries each property:
// first for an unbounded proof, and then for as many cycles as time allows.
package prove

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// The small instance.
const (
	smallDepth = 4
	smallSpan  = 20 // ticks
	lengthBits = 2  // lengths are from 1 to 4
	gapBits    = 4  // events are up to 15 ticks apart
)

// How hard to try, unless Options say otherwise.
const (
	DefaultTime   = 3 * time.Minute
	DefaultCycles = 40
)

// Options say how hard to try.
type Options struct {
	Build verilog.Options
	// Time is about how long the solvers may take in all.
	Time time.Duration
	// Cycles is how far a bounded search goes, if time allows.
	Cycles int
	// Only names the properties to try. None means all.
	Only []string
	// Edit, if not nil, changes the Verilog files first.
	Edit func(files map[string][]byte)
}

// Status is what became of a property.
type Status string

// The statuses.
const (
	Proved  Status = "proved"  // for runs of any length
	Bounded Status = "bounded" // for Cycles cycles from a reset
	Failed  Status = "failed"
	// Unknown is for a search that stopped before the claim could have failed.
	Unknown Status = "unknown"
)

// leastCycles is the shortest bounded search that counts.
const leastCycles = 8

// Property is one claim about the core, and its result.
type Property struct {
	Name   string `json:"name"`
	Claim  string `json:"claim"`
	Status Status `json:"status"`
	// Cycles is the bound, or the cycle of the failure.
	Cycles int `json:"cycles,omitempty"`

	// Trace and Waveform are a counterexample.
	Trace    []trace.Packet `json:"-"`
	Waveform []byte         `json:"-"`

	cells string // a pattern for its assertions' names
	// horizon is the cycle before which it can't fail, so that a shorter search shows nothing.
	horizon int
	// stricter, if not nil, implies it and has a nearer horizon.
	stricter *Property
}

// Small compiles the instance that is proved: the user's settings, and for the rest few
// descriptors and short spans, so that a few cycles reach the discipline's limits.
func Small(compile func([]lang.Setting) (*lang.Discipline, error), settings []lang.Setting) (*lang.Discipline, error) {
	d, err := compile(settings)
	if err != nil {
		return nil, err
	}
	given := slices.Clone(settings)
	try := func(more ...lang.Setting) bool {
		more = slices.DeleteFunc(more, func(s lang.Setting) bool {
			return slices.ContainsFunc(given, func(own lang.Setting) bool { return own.Name == s.Name })
		})
		smaller, err := compile(slices.Concat(settings, more))
		if err == nil {
			d, settings = smaller, slices.Concat(settings, more)
		}
		return err == nil
	}
	try(lang.Setting{Name: "depth", Value: fmt.Sprint(smallDepth)})
	try(stress.Scaled(d, smallSpan)...)
	// A rule can tie one count to another, so each may need a second try.
	for range 2 {
		for _, p := range d.Params {
			if p.Type == "count" && !p.Builtin && p.Name != "classes" && p.Numbers[0] >= smallDepth {
				_ = try(lang.Setting{Name: p.Name, Value: fmt.Sprint(smallDepth - 1)})
			}
		}
	}
	return d, nil
}

// Prove tries every property of d's core.
func Prove(ctx context.Context, d *lang.Discipline, opts Options) ([]*Property, error) {
	yosys, err := tool.Yosys.Find(ctx)
	if err != nil {
		return nil, err
	}
	dir, err := output.Scratch("", "qdc-prove-")
	if err != nil {
		return nil, err
	}
	defer output.Discard(dir)
	properties, err := writeCircuits(ctx, yosys, dir, d, opts)
	if err != nil {
		return nil, tool.Yosys.BlameAge(ctx, yosys, err)
	}
	workers := min(runtime.NumCPU(), len(properties))
	s := &solver{yosys: yosys, dir: dir, discipline: d, cycles: cmp.Or(opts.Cycles, DefaultCycles)}
	end := time.Now().Add(cmp.Or(opts.Time, DefaultTime))
	slots, errs := make(chan struct{}, workers), make([]error, len(properties))
	var all sync.WaitGroup
	for i, p := range properties {
		slots <- struct{}{}
		// What a quick proof leaves over goes to the rest.
		limit := time.Until(end) / time.Duration((len(properties)-i+workers-1)/workers)
		all.Go(func() {
			errs[i] = s.solve(ctx, p, limit)
			<-slots
		})
	}
	all.Wait()
	return properties, cmp.Or(errs...)
}

// Verdict says the result in words.
func (p *Property) Verdict() string {
	switch p.Status {
	case Proved:
		return "proved, unbounded"
	case Bounded:
		return fmt.Sprintf("holds for %d cycles", p.Cycles)
	case Failed:
		return fmt.Sprintf("FAILS in cycle %d", p.Cycles)
	}
	return "UNKNOWN: not far enough"
}

// Instance says in words what was proved.
func Instance(d *lang.Discipline) string {
	return fmt.Sprintf("%d descriptors, packets of 1 to %d bytes, events up to %d ticks apart, any stalls", d.Program.Depth, 1<<lengthBits, 1<<gapBits-1)
}
