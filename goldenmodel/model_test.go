package goldenmodel_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

const (
	pushAll = "on arrive(p) { q.push(p) }\n"
	sendAll = "on serve { if !q.empty { send q.pop() } }\n"
)

// compile makes a discipline with the queue q. Its first line is that of the text.
func compile(t *testing.T, text string) *lang.Discipline {
	t.Helper()
	d, err := lang.Compile(lang.Source{Name: "t.qd", Text: []byte("discipline t queue q: packet " + text)}, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// play runs a script of events: TICK:LENGTH arrives, TICK:NAME=VALUE sets, and TICK:hold
// ends back-pressure. It returns the decisions as ID@TICK, with the reason of a drop.
func play(t *testing.T, d *lang.Discipline, m *goldenmodel.Model, script string) (string, error) {
	t.Helper()
	var events []event.Event
	var id int64
	for word := range strings.FieldsSeq(script) {
		e := event.Event{Kind: event.Advance, Hold: true}
		var what string
		if _, err := fmt.Sscanf(word, "%d:%s", &e.Tick, &what); err != nil {
			t.Fatal(err)
		}
		if name, value, ok := strings.Cut(what, "="); ok {
			next, err := d.With([]lang.Setting{{Name: name, Value: value}})
			if err != nil {
				t.Fatal(err)
			}
			e.Kind, e.Hold, e.Words = event.Set, false, next.Program.Words
		} else if _, err := fmt.Sscan(what, &e.Length); err == nil {
			e.Kind, e.Hold, e.ID, id = event.Arrive, false, id, id+1
		}
		events = append(events, e)
	}
	decisions, err := m.Run(t.Context(), append(events, event.Drain), nil)
	var words []string
	for _, x := range decisions {
		words = append(words, strings.TrimSuffix(fmt.Sprintf("%d@%d:%s", x.ID, x.Tick, d.Program.Outcomes[x.Outcome]), ":sent"))
	}
	return strings.Join(words, " "), err
}

// The decisions here are worked out from docs/language.md.
func TestSemantics(t *testing.T) {
	const (
		lifo    = pushAll + "on serve { if !q.empty { send q.pop_back() } }"
		delayed = pushAll + `param gap: duration = 100B
			on serve {
				if q.empty { rest }
				if now < q.head.arrival + gap { wait until q.head.arrival + gap }
				send q.pop()
			}`
	)
	for name, c := range map[string][3]string{
		"a tick sends a byte":           {pushAll + sendAll, "5:10 6:20 7:1 100:1", "0@5 1@15 2@35 3@100"},
		"overhead lengthens a packet":   {"default overhead = 24B " + pushAll + sendAll, "0:10 0:10", "0@0 1@34"},
		"mtu leaves overhead out":       {"default overhead = 24B default mtu = 10B " + pushAll + sendAll, "0:11 0:10", "0@0:oversize 1@0"},
		"a full memory skips arrive":    {"default depth = 2 " + pushAll + sendAll, "0:5 0:5 0:5 1:5", "2@0:full 0@0 1@5 3@10"},
		"arrivals come before serve":    {lifo, "0:10 0:10 10:10", "1@0 2@10 0@20"},
		"a set comes before an arrival": {pushAll + sendAll, "0:100 200:mtu=50B 200:100", "0@0 1@200:oversize"},
		"a wait ends on time":           {delayed, "0:10 1:10", "0@100 1@110"},
		"a set ends a wait":             {delayed, "0:10 50:gap=20B", "0@50"},
		"a set waits for the link":      {delayed, "0:90 0:10 150:gap=0B", "0@100 1@190"},
		"an arrival ends a wait": {
			pushAll + "on serve { if q.count == 1 { wait until now + 1000B } if !q.empty { drop q.pop(), a; drop q.pop(), b } }",
			"0:1 7:1", "0@7:a 1@7:b",
		},
		"a wait lasts at least a tick": {
			pushAll + "var n: count on serve { n += 1; if n < 4 { wait until 0 } if !q.empty { send q.pop() } }", "10:1", "0@13",
		},
		"a rest holds packets":       {pushAll + "on serve { if q.count > 1 { send q.pop() } }", "0:1 9:1", "0@9"},
		"back-pressure delays serve": {pushAll + sendAll, "0:10 1:10 30:hold", "0@0 1@30"},
		"idle time costs nothing":    {delayed, "0:10 1000000000000000000:10", "0@100 1@1000000000000000100"},
		"remove keeps order and bytes": {
			pushAll + "on serve { if q.bytes == 60B { drop q.remove(1), middle } if q.bytes == 40B || q.bytes == 30B { send q.pop() } }",
			"0:10 0:20 0:30", "1@0:middle 0@0 2@10",
		},
		"a handler's division rounds down": {
			"fn half(n: count) = n / 2 on arrive(p) { if half(3) == 1 && (1B - p.length) / 4 == -1B { q.push(p) } else { drop p, no } }" + sendAll,
			"0:2 0:6", "1@0:no 0@0",
		},
		"a function shares a packet and copies a struct": {
			`packet { mark: count } struct Note { mark: count }
			fn mark(p: packet, n: Note) { p.mark = 1; n.mark = 1 }
			on arrive(p) { let n = Note{0}; mark(p, n); if p.mark == 1 && n.mark == 0 { q.push(p) } else { drop p, no } }` + sendAll,
			"0:1", "0@0",
		},
		"a store saturates": {
			"var n: saturating bytes<4> on arrive(p) { n += p.length; if n == 15B { drop p, top } else { q.push(p) } }" + sendAll,
			"0:14 0:3", "1@0:top 0@0",
		},
	} {
		t.Run(name, func(t *testing.T) {
			d := compile(t, c[0])
			if got, err := play(t, d, goldenmodel.New(d.Program), c[1]); got != c[2] || err != nil {
				t.Errorf("got %q and %v, want %q", got, err, c[2])
			}
		})
	}
}

func TestFaultsNameTheLineAndStopTheModel(t *testing.T) {
	for _, c := range [][3]string{
		{"on serve { send q.pop() }", "0@3", "t.qd:2:17: at tick 13, q is empty"},
		{"on serve { send q.remove(1) }", "", "t.qd:2:17: at tick 3, q has 1 entries, and none at position 1"},
		{"queue a, b: packet on serve { send b.pop_back() }", "", "at tick 3, b is empty"},
		{"queue a[2]: packet on serve { wait until a[q.count].head.arrival }", "", "at tick 3, a[1] is empty"},
		{"var v[2]: count on serve { v[q.count + 1] = 0 }", "", "the index 2 is outside v, which has the entries 0 to 1"},
		{"on serve { wait until now }", "", "serve has waited 1048576 times in a row"},
	} {
		d := compile(t, pushAll+c[0])
		m := goldenmodel.New(d.Program)
		got, err := play(t, d, m, "3:10")
		if _, isFault := errors.AsType[*goldenmodel.Fault](err); got != c[1] || !isFault || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %q and %v, want %q and %s", c[0], got, err, c[1], c[2])
		}
		if got, again := play(t, d, m, "9999999:10"); got != "" || !errors.Is(again, err) {
			t.Errorf("%s: the model went on, to %q and %v", c[0], got, again)
		}
	}
}

func TestPromisesCountersAndWraps(t *testing.T) {
	d := compile(t, `counter total
		var quiet: wrapping count<1> var loud: count<1>
		on arrive(p) { quiet += 1; total += p.length
			loud += 1
			if p.length > 50B { drop p, long } else { q.push(p) } }
		ensure sent(p): now == p.arrival, "none waits"
		ensure dropped(p): p.length > 60B
		ensure always: q.count < 9 `+sendAll)
	m := goldenmodel.New(d.Program)
	if _, err := play(t, d, m, "0:10 0:10 0:10 40:55 50:70"); err != nil {
		t.Fatal(err)
	}
	want := []event.Violation{{Promise: d.Program.Promises[0], Count: 2, Tick: 10, ID: 1}, {Promise: d.Program.Promises[1], Count: 1, Tick: 40, ID: 3}}
	if got := m.Broken(); !slices.Equal(got, want) {
		t.Errorf("got the violations %v, want %v", got, want)
	}
	if got := m.Wrapped(); len(got) != 1 || got[0].Line != 4 {
		t.Errorf("got wraps at %v, want one on line 4", got)
	}
	if got, _ := m.Counters(t.Context()); !slices.Equal(got, []int64{155}) {
		t.Errorf("got the counters %v", got)
	}
}

func TestCoverageGrowsWithBranchesAndEdges(t *testing.T) {
	d := compile(t, "on arrive(p) {\nif p.length > 50B { drop p, long } else { q.push(p) } }\n"+sendAll)
	var coverage goldenmodel.Coverage
	var gains []int
	for _, script := range []string{"0:10", "0:20", "0:50", "0:99 0:99"} {
		before := coverage.Score()
		if _, err := play(t, d, goldenmodel.NewCovered(d.Program, &coverage), script); err != nil {
			t.Fatal(err)
		}
		gains = append(gains, coverage.Score()-before)
	}
	// Nothing new; then the edge; then its far side, the branch and the reason.
	if !slices.Equal(gains[1:], []int{0, 1, 3}) {
		t.Errorf("the score rose by %v", gains)
	}
	first := coverage.Branches()[0]
	if first.Pos.Line != 2 || coverage.BranchCount(first) != 2 || coverage.OutcomeCount(ir.OutcomeSent) != 3 || coverage.OutcomeCount(ir.OutcomeFull) != 0 {
		t.Errorf("%v was taken %d times, and %d packets were sent", first, coverage.BranchCount(first), coverage.OutcomeCount(ir.OutcomeSent))
	}
}

func Example() {
	d, err := disciplines.Load("fifo", []lang.Setting{{Name: "buffer", Value: "2000B"}})
	if err != nil {
		log.Fatal(err)
	}
	decisions, err := goldenmodel.New(d.Program).Run(context.Background(), []event.Event{
		{ID: 0, Tick: 0, Length: 1500}, {ID: 1, Tick: 10, Length: 1500}, {ID: 2, Tick: 20, Length: 1500}, event.Drain,
	}, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, x := range decisions {
		fmt.Println("packet", x.ID, "at tick", x.Tick, d.Program.Outcomes[x.Outcome])
	}
	// Output:
	// packet 0 at tick 0 sent
	// packet 2 at tick 20 overflow
	// packet 1 at tick 1500 sent
}
