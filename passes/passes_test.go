package passes_test

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/passes"
)

func TestOptimizeKeepsDecisions(t *testing.T) {
	for _, name := range disciplines.Names() {
		t.Run(name, func(t *testing.T) {
			d, err := disciplines.Load(name, nil)
			if err != nil {
				t.Fatal(err)
			}
			optimized, err := passes.Optimize(d.Program, passes.Options{StripAssertions: true})
			if err != nil {
				t.Fatal(err)
			}
			random := rand.New(rand.NewPCG(1, 2))
			var events []event.Event
			for id, tick := int64(0), int64(0); id < 20000; id, tick = id+1, tick+random.Int64N(1200) {
				events = append(events, event.Event{Tick: tick, ID: id, Length: 64 + random.IntN(1437), Class: random.IntN(max(d.Program.Classes, 1))})
			}
			decide := func(p *ir.Program) []event.Decision {
				decisions, err := goldenmodel.New(p).Run(context.Background(), append(events, event.Drain), nil)
				if err != nil || len(decisions) < len(events)/2 {
					t.Fatalf("%d decisions, error %v", len(decisions), err)
				}
				return decisions
			}
			if diff := cmp.Diff(decide(d.Program), decide(optimized)); diff != "" {
				t.Errorf("%.1000s", diff)
			}
		})
	}
}

func TestNarrowAndPrune(t *testing.T) {
	const source = `discipline t
		var last: bytes
		var total: bytes
		var unread: count
		var promised: time
		queue q: packet
		on arrive(p) {
			unread += 1
			promised = now
			if p.length == last || total > 1MB { drop p, again } else { last = p.length total += p.length q.push(p) }
		}
		on serve { if !q.empty { send q.pop() } }
		ensure sent(p): p.arrival <= promised`
	d, err := lang.Compile(lang.Source{Name: "t.qd", Text: []byte(source)}, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	p, err := passes.Optimize(d.Program, passes.Options{StripAssertions: true, StripClasses: true, TagBits: 11})
	if err != nil {
		t.Fatal(err)
	}
	_, got, _ := strings.Cut(p.Declarations(), "\nvar ")
	want := "last: bytes u14 = 0\nvar total: bytes u32 = 0\nqueue q[1]: {tag: count u11, length: bytes u14}\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
