package induction

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Status is what became of a property.
type Status string

// The statuses.
const (
	Proved Status = "proved" // for all traffic
	Broken Status = "broken" // by a trace, in the golden model
	Open   Status = "open"
)

// Property is one thing to prove, and its result.
type Property struct {
	Name   string `json:"name"`
	Claim  string `json:"claim"`
	Place  string `json:"place,omitempty"`
	Status Status `json:"status"`
	// Advice says why an open property has no proof, and what would help.
	Advice string `json:"advice,omitempty"`
	// Events is how many arrivals and serves an open property lasts, in every run whose loops are short.
	Events int `json:"events,omitempty"`

	// Trace breaks it, and Failure says how.
	Trace   []trace.Packet `json:"-"`
	Failure string         `json:"failure,omitempty"`
}

// Options say how hard to try.
type Options struct {
	// Time is about how long everything may take. It must be above zero.
	Time time.Duration
	// Only names the properties to try. None means all.
	Only []string
	// NoTraffic and NoSearch leave out the two ways of finding a trace, so that a test can judge the rest alone.
	NoTraffic, NoSearch bool
}

// Result is what was found.
type Result struct {
	Properties []*Property `json:"properties"`
	// Inferred are the guesses that turned out to be invariants.
	Inferred []string `json:"inferred"`
	// Inputs lays out the fields of the traces' packets.
	Inputs []ir.PacketInput `json:"-"`
}

// Has reports whether any property has a status.
func (r *Result) Has(status Status) bool {
	return slices.ContainsFunc(r.Properties, func(p *Property) bool { return p.Status == status })
}

// task is the disciplines of a proof, and what is known so far.
type task struct {
	disciplines []*lang.Discipline
	// These describe the arrivals that all the disciplines take.
	inputs  []ir.PacketInput
	longest int64
	classes ir.Range

	// Each of these is nil if it wasn't asked for.
	defined, rests, same *Property
	promises             map[*ir.Promise]*Property
	invariants           map[*syntax.Invariant]*Property
	properties           []*Property
	only, offered        []string

	outcomes []string
	guessing bool // the claims include guesses about each discipline
	dropped  map[claimKey]bool
	inferred []string
}

func newTask(opts Options, disciplines ...*lang.Discipline) (t *task, err error) {
	t = &task{
		disciplines: disciplines, only: opts.Only, classes: disciplines[0].Program.ClassRange(),
		promises: map[*ir.Promise]*Property{}, invariants: map[*syntax.Invariant]*Property{},
	}
	var tables [][]ir.PacketInput
	for _, d := range disciplines {
		tables = append(tables, d.Program.Fields)
		t.longest, t.classes.Hi = max(t.longest, int64(d.Program.MaxLength)), min(t.classes.Hi, d.Program.ClassRange().Hi)
	}
	t.inputs, err = trace.MergeInputs(tables...)
	return t, err
}

// offer adds a property, unless only others are wanted.
func (t *task) offer(name, claim string, pos ir.Pos) *Property {
	if t.offered = append(t.offered, name); len(t.only) > 0 && !slices.Contains(t.only, name) {
		return nil
	}
	p := &Property{Name: name, Claim: claim, Status: Open}
	if pos.Line > 0 {
		p.Place = pos.String()
	}
	t.properties = append(t.properties, p)
	return p
}

// checkOnly refuses a name that no offered property has.
func (t *task) checkOnly() error {
	for _, name := range t.only {
		if !slices.Contains(t.offered, name) {
			return fmt.Errorf("got the property %s, want one of %s", name, strings.Join(t.offered, ", "))
		}
	}
	return nil
}

func (t *task) outcomeNumber(name string) int64 {
	if !slices.Contains(t.outcomes, name) {
		t.outcomes = append(t.outcomes, name)
	}
	return int64(slices.Index(t.outcomes, name)) + 1
}

const definedClaim = "no empty queue is read or taken from, and no index is out of range"

// Prove tries to prove a discipline's promises, limits and invariants, that it does nothing undefined,
// and that serve comes to rest. The parameters keep their present values.
func Prove(ctx context.Context, d *lang.Discipline, opts Options) (*Result, error) {
	t, err := newTask(opts, d)
	if err != nil {
		return nil, err
	}
	numbers := map[string]int{}
	numbered := func(kind string) string {
		numbers[kind]++
		return fmt.Sprint(kind, numbers[kind])
	}
	for _, promise := range d.Program.Promises {
		kind := "promise"
		if promise.Fatal {
			kind = "limit"
		}
		t.promises[promise] = t.offer(numbered(kind), promise.Text, promise.Pos)
	}
	t.defined = t.offer("defined", definedClaim, ir.Pos{})
	t.rests = t.offer("rests", "while nothing arrives, serve comes to rest", d.Program.Serve.Pos)
	for _, inv := range d.Proof().Invariants {
		t.invariants[inv] = t.offer(numbered("invariant"), inv.Text, inv.Pos)
	}
	return t.run(ctx, opts)
}

// SameAs tries to prove that two disciplines give every packet the same verdict, tick, reason and marks.
func SameAs(ctx context.Context, d, other *lang.Discipline, opts Options) (*Result, error) {
	if d.Rate != other.Rate {
		return nil, fmt.Errorf("the rates are %d and %d bit/s; set one rate for both", d.Rate, other.Rate)
	}
	t, err := newTask(opts, d, other)
	if err != nil {
		return nil, err
	}
	t.same = t.offer("same", "both give every packet the same verdict, tick, reason and marks", ir.Pos{})
	t.defined = t.offer("defined", "in both, "+definedClaim+", and the stated limits hold", ir.Pos{})
	for _, promise := range slices.Concat(d.Program.Promises, other.Program.Promises) {
		if promise.Fatal {
			t.promises[promise] = t.defined
		}
	}
	return t.run(ctx, opts)
}

// run gives generated traffic a short turn. Then comes the induction, first without guesses, since many
// promises need none. The time that is left goes to finding a trace.
func (t *task) run(ctx context.Context, opts Options) (*Result, error) {
	if err := t.checkOnly(); err != nil {
		return nil, err
	}
	if _, err := tool.Find("z3"); err != nil {
		return nil, err
	}
	result, end := &Result{Properties: t.properties, Inputs: t.inputs}, time.Now().Add(opts.Time)
	var err error
	for _, phase := range []struct {
		skip  bool
		share float64 // of the time that is left
		run   func(context.Context) error
	}{
		{opts.NoTraffic, 0.1, func(ctx context.Context) error { return t.simulate(ctx, 0, firstCases) }},
		{false, 0.25, func(ctx context.Context) error { return t.induce(ctx, false, opts.Time/32) }},
		{false, 0.8, func(ctx context.Context) error { return t.induce(ctx, true, opts.Time/16) }},
		{opts.NoTraffic, 0.25, func(ctx context.Context) error { return t.simulate(ctx, firstCases, allCases) }},
		{opts.NoSearch, 1, t.searchShortRuns},
	} {
		if !phase.skip && err == nil && result.Has(Open) {
			limited, cancel := context.WithTimeout(ctx, time.Duration(phase.share*float64(time.Until(end))))
			err = phase.run(limited)
			cancel()
		}
	}
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	for _, p := range t.properties {
		if p.Status != Open {
			p.Advice, p.Events = "", 0
		}
	}
	result.Inferred = append([]string{}, t.inferred...)
	return result, nil
}
