// Package everything is a discipline that uses each feature which a back end builds from plainer
// parts, with traffic that reaches them all. Every back end is tested on it.
package everything

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/lang"
)

//go:embed everything.qd
var source []byte

// Compile returns the discipline, with settings of the form NAME=VALUE.
func Compile(t testing.TB, settings ...string) *lang.Discipline {
	t.Helper()
	parsed, err := lang.ParseSettings(settings...)
	if err != nil {
		t.Fatal(err)
	}
	d, err := lang.Compile(lang.Source{Name: "everything.qd", Text: source}, nil, parsed)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// Events returns a run of n packets with random inputs, in spells that fill and empty the queues.
// It has idle gaps, holds of the link, and changes of the period and the divisor.
func Events(t testing.TB, d *lang.Discipline, n int) (events []event.Event) {
	t.Helper()
	random := rand.New(rand.NewPCG(uint64(n), 1))
	var tick int64
	for id := range int64(n) {
		tick += random.Int64N(10 + id/700%2*300)
		switch random.IntN(300) {
		case 0:
			changed, err := d.With([]lang.Setting{
				{Name: "period", Value: fmt.Sprintf("%dB", 50+random.IntN(2000))}, {Name: "parts", Value: fmt.Sprint(1 + random.IntN(200))},
			})
			if err != nil {
				t.Fatal(err)
			}
			events = append(events, event.Event{Kind: event.Set, Tick: tick, Words: changed.Program.Words})
		case 1:
			tick += random.Int64N(1 << 40)
			events = append(events, event.Event{Kind: event.Advance, Tick: tick, Hold: random.IntN(2) == 0})
		}
		e := event.Event{Tick: tick, ID: id, Length: 1 + random.IntN(200)}
		for _, in := range d.Program.Fields {
			e.Fields[in.Slot] = in.Range.Lo + random.Int64N(in.Range.Hi-in.Range.Lo+1)
		}
		events = append(events, e)
	}
	return append(events, event.Drain)
}

// Compare runs the events on a machine and on the model, and fails the test where their decisions
// or their counters differ.
func Compare(t testing.TB, d *lang.Discipline, machine event.Machine, events []event.Event) {
	t.Helper()
	run := func(m event.Machine) ([]event.Decision, []int64) {
		decisions, err := m.Run(t.Context(), events, nil)
		if err != nil {
			t.Fatalf("after %d decisions: %v", len(decisions), err)
		}
		counters, err := m.Counters(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		return decisions, counters
	}
	want, wantCounters := run(goldenmodel.New(d.Program))
	got, counters := run(machine)
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("decision %d: got %+v, want %+v", i, got[i], want[i])
		}
	}
	if len(got) != len(want) || len(counters) != len(wantCounters) {
		t.Fatalf("got %d decisions and %d counters, want %d and %d", len(got), len(counters), len(want), len(wantCounters))
	}
	for i := range counters {
		if counters[i] != wantCounters[i] {
			t.Fatalf("counter %d: got %d, want %d", i, counters[i], wantCounters[i])
		}
	}
}
