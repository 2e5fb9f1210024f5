package goldenmodel_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

func compileWhole(t *testing.T, text string) *lang.Discipline {
	t.Helper()
	d, err := lang.Compile(lang.Source{Name: "test.qd", Text: []byte("discipline test\n" + text)}, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

const fifoServe = " on serve { if !q.empty { send q.pop() } }"

func TestASortedQueueAgreesWithAStableSort(t *testing.T) {
	d := compileWhole(t, `packet { rank: signed count<8> from sideband, act: count<2> from sideband }
		queue q: packet by rank
		on arrive(p) {
			if p.act == 0 && !q.empty { drop q.pop(), smallest } else if p.act == 1 && !q.empty { drop q.pop_back(), largest }
			if p.act > 1 { q.push(p) } else { drop p, order }
		}
		on serve {}`)
	random := rand.New(rand.NewPCG(1, 2))
	var events, held []event.Event
	var want []int64
	for id := range int64(20000) {
		e := event.Event{ID: id, Length: 1}
		e.Fields[ir.FirstOwn], e.Fields[ir.FirstOwn+1] = random.Int64N(21)-10, min(random.Int64N(3+id/500%2*2), 3)
		switch act := e.Fields[ir.FirstOwn+1]; {
		case act > 1:
			held = append(held, e)
			slices.SortStableFunc(held, func(a, b event.Event) int { return int(a.Fields[ir.FirstOwn] - b.Fields[ir.FirstOwn]) })
		case len(held) == 0:
			want = append(want, id)
		case act == 0:
			want, held = append(want, held[0].ID, id), held[1:]
		default:
			want, held = append(want, held[len(held)-1].ID, id), held[:len(held)-1]
		}
		events = append(events, e)
	}
	decisions, err := goldenmodel.New(d.Program).Run(t.Context(), events, nil)
	if err != nil || !slices.EqualFunc(decisions, want, func(d event.Decision, id int64) bool { return d.ID == id }) {
		t.Errorf("got %d decisions and the error %v, which are not the %d of a stable sort", len(decisions), err, len(want))
	}
}

// The timers below fall quiet and wake each other, and their periods change. The reference steps through every tick.
func TestTimersRunAtEachMultipleOfTheirPeriods(t *testing.T) {
	d := compileWhole(t, `param slow: duration = 7B  param fast: duration = 3B  param step: count = 1
		queue q: packet  var level: count  var mix: wrapping count  var seen[2]: count  counter total
		on every slow { if level == 0 { return }  level = level / 2  mix = mix * 31 + count(now) }
		on every fast { if seen[1] != level { mix = mix * 17 + level + step }  seen[1] = level }
		on arrive(p) { level += count(p.length)  total += mix  drop p, counted }`+fifoServe)
	for seed := range uint64(50) {
		random := rand.New(rand.NewPCG(seed, 0))
		slow, fast, step := int64(7), int64(3), int64(1)
		var level, mix, seen, total, id int64
		var events []event.Event
		for tick := range int64(2000) {
			if random.IntN(150) == 0 {
				slow, fast, step = 1+random.Int64N(20), 1+random.Int64N(20), random.Int64N(9)
				settings, _ := lang.ParseSettings(fmt.Sprintf("slow=%dB", slow), fmt.Sprintf("fast=%dB", fast), fmt.Sprint("step=", step))
				changed, err := d.With(settings)
				if err != nil {
					t.Fatal(err)
				}
				events = append(events, event.Event{Kind: event.Set, Tick: tick, Words: changed.Program.Words})
			} else if random.IntN(100) == 0 {
				events = append(events, event.Event{Kind: event.Advance, Tick: tick})
			}
			if tick > 0 && tick%slow == 0 && level > 0 {
				level, mix = level/2, (mix*31+tick)%(1<<32)
			}
			if tick > 0 && tick%fast == 0 && seen != level {
				mix, seen = (mix*17+level+step)%(1<<32), level
			}
			for random.IntN(60) == 0 {
				length := 1 + random.IntN(50)
				events = append(events, event.Event{Tick: tick, ID: id, Length: length})
				level, total, id = level+int64(length), total+mix, id+1
			}
		}
		m := goldenmodel.New(d.Program)
		_, err := m.Run(t.Context(), append(events, event.Drain), nil)
		if got, _ := m.Counters(t.Context()); err != nil || got[0] != total {
			t.Fatalf("seed %d: got a total of %d and the error %v, want %d", seed, got[0], err, total)
		}
	}
}

func TestQuietTimersCrossAnyGapAndBusyOnesCanBeInterrupted(t *testing.T) {
	events := []event.Event{{Length: 9}, {Tick: 1 << 59, ID: 1, Length: 9}, event.Drain}
	const rest = ` queue q: packet  var n: wrapping count  var m: wrapping count  on arrive(p) { n = 100  q.push(p) }` + fifoServe
	quiet := compileWhole(t, `on every 2B { if n > 0 && now > 0 { n -= 1 } }  on every 3B { m += 1  m = n }`+rest)
	if decisions, err := goldenmodel.New(quiet.Program).Run(t.Context(), events, nil); err != nil || len(decisions) != 2 {
		t.Errorf("got %v and the error %v, want two decisions", decisions, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer time.AfterFunc(10*time.Millisecond, cancel).Stop()
	if _, err := goldenmodel.New(compileWhole(t, `on every 2B { n += 1 }`+rest).Program).Run(ctx, events, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got the error %v, want the context's", err)
	}
}

func TestDivisionRoundsDownAndMarksAreReported(t *testing.T) {
	d := compileWhole(t, `packet { x: signed count<8> from sideband }  queue q: packet
		on arrive(p) { p.dscp = p.x / count(p.length) + 30  p.ecn = p.x % count(p.length)  q.push(p) }`+fifoServe)
	events := []event.Event{
		{Length: 3, Fields: ir.Fields{ir.FirstOwn: 7}}, {ID: 1, Length: 3, Fields: ir.Fields{ir.FirstOwn: -7}},
		{ID: 2, Length: 10000, Fields: ir.Fields{ir.ECN: 1, ir.DSCP: 46}}, event.Drain,
	}
	decisions, err := goldenmodel.New(d.Program).Run(t.Context(), events, nil)
	want := []ir.Marks{{ir.ECN: 1, ir.DSCP: 46}, {ir.ECN: 1, ir.DSCP: 32}, {ir.ECN: 2, ir.DSCP: 27}}
	if err != nil || !slices.EqualFunc(decisions, want, func(d event.Decision, marks ir.Marks) bool { return d.Marks == marks }) {
		t.Errorf("got %v and the error %v, want the marks %v", decisions, err, want)
	}
}

func TestAStatedLimitStopsTheModelWithItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"var n: bytes on arrive(p) { n = p.length\nwhile n > 0 at most 2 { n -= 1B } q.push(p) }":    "test.qd:3:1: at tick 2, this no longer holds: the loop runs at most 2 times",
		"struct Turn { n: count } queue r: Turn depth 2 on arrive(p) {\nr.push(Turn{1}) q.push(p) }": "test.qd:3:1: at tick 2, this no longer holds: r has room for an entry, within its depth of 2",
	} {
		events := []event.Event{{Length: 1}, {Tick: 1, ID: 1, Length: 2}, {Tick: 2, ID: 2, Length: 3}}
		_, err := goldenmodel.New(compileWhole(t, text+" queue q: packet"+fifoServe).Program).Run(t.Context(), events, nil)
		if err == nil || err.Error() != want {
			t.Errorf("got the error %v, want %s", err, want)
		}
	}
}

// The model keeps large arrays in another form than small ones.
func TestLargeArraysHoldWhatSmallOnesDo(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	events := make([]event.Event, 5000)
	for id := range events {
		events[id] = event.Event{ID: int64(id), Length: 1}
		events[id].Fields[ir.Flow] = random.Int64N(100)
	}
	run := func(entries int) []event.Decision {
		d := compileWhole(t, fmt.Sprintf(`var level[%d]: wrapping count<2> = 3  var open[%[1]d]: bool = true  var seen[%[1]d]: bool
			on arrive(p) {
				let i = p.flow %% 100
				level[i] += level[7] + 1
				open[i] = !open[i] || seen[i]
				seen[i] = level[i] == 3
				if open[i] { drop p, opened } else if level[i] > 1 { drop p, high } else { drop p, low }
			}
			on serve {}`, entries))
		decisions, err := goldenmodel.New(d.Program).Run(t.Context(), events, nil)
		if err != nil {
			t.Fatal(err)
		}
		return decisions
	}
	if small, large := run(100), run(1000); len(small) != len(events) || !slices.Equal(small, large) {
		t.Error("the decisions differ")
	}
}
