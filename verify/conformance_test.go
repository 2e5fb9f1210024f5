package verify_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

// These tests hold every target that verify knows to the contract of package event.

// patient is feed-forward, so every target takes it. A hold of the link makes packets late.
const patient = `discipline patient
classes 2
param patience: duration = 1000B
default depth = 512
queue waiting[classes]: packet
on arrive(p) { waiting[p.class].push(p) }
on serve {
    while !waiting[0].empty && now - waiting[0].head.arrival > patience { drop waiting[0].pop(), late }
    if let c = first i in 0..classes where !waiting[i].empty { send waiting[c].pop() }
}`

// spaced waits and counts, which a feed-forward target must refuse. Its counter shows each serve.
const spaced = `discipline spaced
classes 2
param patience: duration = 1000B
default depth = 16
queue waiting: packet
counter serves
on arrive(p) { waiting.push(p) }
on serve {
    serves += 1
    if waiting.empty { rest }
    if now < waiting.head.arrival + patience { wait until waiting.head.arrival + patience }
    send waiting.pop()
}`

// feedForwardOnly lists the targets that may refuse a program, or a new value of a parameter.
var feedForwardOnly = []string{"p4sim-tofino"}

func eachTarget(t *testing.T, test func(*testing.T, event.Target)) {
	for _, name := range verify.TargetNames() {
		t.Run(name, func(t *testing.T) {
			switch name {
			case "verilator":
				testenv.Need(t, "verilator", "verilator")
			case "c":
				testenv.Need(t, "c", "cc")
			case "bmv2":
				p4test.NeedBMv2(t)
			}
			t.Parallel()
			target, err := verify.NewTarget(name, verify.TargetOptions{})
			p4test.Must(t, err)
			test(t, target)
		})
	}
}

func start(t *testing.T, target event.Target, d *lang.Discipline) event.Machine {
	m, err := target.Start(t.Context(), d.Program)
	p4test.Must(t, err)
	t.Cleanup(func() { p4test.Must(t, m.Close()) })
	return m
}

func TestAHoldPostponesService(t *testing.T) {
	d := p4test.Load(t, p4test.Source(t, patient), "")
	late := slices.Index(d.Program.Outcomes, "late")
	events := []event.Event{
		{Tick: 0, ID: 0, Length: 100}, {Tick: 0, ID: 1, Length: 100}, {Tick: 0, ID: 2, Length: 100, Class: 1},
		{Kind: event.Advance, Tick: 50, Hold: true},
		{Kind: event.Advance, Tick: 60},
		{Kind: event.Advance, Tick: 70, Hold: true}, // The link is busy, so this changes nothing.
		{Kind: event.Advance, Tick: 150},
		{Tick: 2000, ID: 3, Length: 100, Hold: true},
		{Kind: event.Advance, Tick: 2001},
		{Kind: event.Set, Tick: 5000, Words: d.Program.Words, Hold: true},
		event.Drain,
	}
	want := []event.Decision{{ID: 0, Tick: 50}, {ID: 1, Tick: 2000, Outcome: late}, {ID: 3, Tick: 2000}, {ID: 2, Tick: 5000}}
	eachTarget(t, func(t *testing.T, target event.Target) {
		got, err := start(t, target, d).Run(t.Context(), events, nil)
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("got %v and the error %v, want %v", got, err, want)
		}
	})
}

// mixedEvents has arrivals, sets and advances, on a grid so that many share a tick, and any of
// them can end a hold. Each set takes the words of one of the given disciplines.
func mixedEvents(tunings ...*lang.Discipline) (events []event.Event) {
	random := rand.New(rand.NewPCG(1, 2))
	var tick, id int64
	for range testenv.Size(300, 3000) {
		tick += 50 * []int64{0, 0, 1, 2, 3, 4, 12}[random.IntN(7)]
		e := event.Event{Kind: event.Advance, Tick: tick, Hold: random.IntN(5) == 0}
		switch random.IntN(8) {
		case 0:
		case 1:
			e.Kind, e.Words = event.Set, tunings[random.IntN(len(tunings))].Program.Words
		default:
			e.Kind, e.ID, e.Length, e.Class = event.Arrive, id, 50*(2+random.IntN(4)), random.IntN(2)
			id++
		}
		events = append(events, e)
	}
	return append(events, event.Drain)
}

// agreeInBatches gives a machine the events in batches of a size, with empty ones between. Each
// must yield at once what the model decides, after the decisions that the caller already has.
func agreeInBatches(t *testing.T, d *lang.Discipline, m event.Machine, events []event.Event, size int) {
	model := goldenmodel.New(d.Program)
	var got, want []event.Decision
	for batch := range slices.Chunk(events, size) {
		for _, batch := range [][]event.Event{batch, nil} {
			var err error
			want, err = model.Run(t.Context(), batch, want)
			p4test.Must(t, err)
			if got, err = m.Run(t.Context(), batch, got); err != nil || !slices.Equal(got, want) {
				t.Fatalf("in batches of %d: got %v and the error %v, want %v", size, got, err, want)
			}
		}
	}
	if !slices.ContainsFunc(want, func(d event.Decision) bool { return d.Outcome != ir.OutcomeSent }) {
		t.Error("the events led to no drop")
	}
	counters, err := m.Counters(t.Context())
	if wanted, _ := model.Counters(t.Context()); err != nil || !slices.Equal(counters, wanted) {
		t.Errorf("got the counters %v and the error %v, want %v", counters, err, wanted)
	}
}

func TestSetsHoldsAndBatches(t *testing.T) {
	for _, source := range []string{patient, spaced} {
		d := p4test.Load(t, p4test.Source(t, source), "")
		longer, err := d.With(p4test.Settings(t, "patience=4000B overhead=24B"))
		p4test.Must(t, err)
		shorter, err := d.With(p4test.Settings(t, "patience=200B"))
		p4test.Must(t, err)
		t.Run(d.Program.Name, func(t *testing.T) {
			eachTarget(t, func(t *testing.T, target event.Target) {
				events := mixedEvents(d, longer, shorter)
				if slices.Contains(feedForwardOnly, target.Name()) {
					if source == spaced {
						if _, err := target.Start(t.Context(), d.Program); !errors.As(err, new(*tofino.RefusalError)) {
							t.Errorf("got the error %v, want a refusal", err)
						}
						return
					}
					if _, err := start(t, target, d).Run(t.Context(), events, nil); err == nil || !strings.Contains(err.Error(), "new build") {
						t.Errorf("a parameter changed with the error %v, want a refusal", err)
					}
					events = mixedEvents(d)
				}
				for _, size := range []int{1, 7, len(events)} {
					agreeInBatches(t, d, start(t, target, d), events, size)
				}
			})
		})
	}
}
