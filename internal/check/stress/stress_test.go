package stress_test

import (
	"strings"
	"testing"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

// counted returns the totals of a discipline's counters over a short search.
func counted(t *testing.T, d *lang.Discipline) map[string]int64 {
	cases, err := stress.Search(t.Context(), d, 1, 30_000, new(goldenmodel.Coverage))
	p4test.Must(t, err)
	totals := map[string]int64{}
	for _, c := range cases {
		result, err := verify.Run(t.Context(), c.Job(d), goldenmodel.Target{})
		p4test.Must(t, err)
		totals["packets"] += int64(len(c.Packets))
		for name, values := range result.Counters {
			totals[name] += values[0]
		}
	}
	t.Log(totals)
	return totals
}

// By luck alone, none of these would come more than a few times.
func TestTrafficMeetsTheCornersOfFlowsRanksAndTimers(t *testing.T) {
	totals := counted(t, p4test.Load(t, p4test.Source(t, `discipline corners
packet { rank: count<32> from payload[0..4], deadline: time from sideband }
queue waiting: packet by rank
var owner[60000]: count<32>
var ticked: time
counter collisions
counter last_bucket
counter ties
counter landmarks
counter just_in_time
counter congested
counter arrivals_on_ticks
counter serves_on_ticks
counter runs
on every 1234567B {
    ticked = now
    runs += 1
}
on arrive(p) {
    let b = p.flow % 60000
    collisions += p.flow != owner[b] && owner[b] != 0 && waiting.count < 3 ? 1 : 0
    owner[b] = p.flow
    last_bucket += b == 59999 ? 1 : 0
    ties += !waiting.empty && waiting.head.rank == p.rank ? 1 : 0
    landmarks += p.rank == 987654321 ? 1 : 0
    just_in_time += p.deadline == now ? 1 : 0
    congested += p.ecn == 3 && p.dscp == 46 ? 1 : 0
    arrivals_on_ticks += now == ticked && now > 0 ? 1 : 0
    waiting.push(p)
}
on serve {
    if !waiting.empty {
        serves_on_ticks += now == ticked && waiting.head.arrival < now ? 1 : 0
        send waiting.pop()
    }
}`), ""))
	for _, name := range strings.Fields("collisions last_bucket ties landmarks just_in_time congested arrivals_on_ticks serves_on_ticks") {
		if totals[name] < 20 {
			t.Errorf("got %d %s", totals[name], name)
		}
	}
	// This timer runs in every period of a gap, and the gaps of other disciplines reach 2^58 ticks.
	if totals["runs"] > 20*totals["packets"] || totals["packets"] < 30_000 {
		t.Errorf("got %d runs of the timer for %d packets", totals["runs"], totals["packets"])
	}
}

func TestAServeThatNeverRestsIsFoundBesideATimer(t *testing.T) {
	d := p4test.Load(t, p4test.Source(t, `discipline restless
queue waiting: packet
counter runs
on every 1ms { runs += 1 }
on arrive(p) { waiting.push(p) }
on serve { wait until now + 1B }`), "")
	cases, err := stress.Search(t.Context(), d, 1, 1, new(goldenmodel.Coverage))
	p4test.Must(t, err)
	if _, err := verify.Run(t.Context(), cases[0].Job(d), goldenmodel.Target{}); err == nil || !strings.Contains(err.Error(), "in a row") {
		t.Errorf("got the error %v", err)
	}
}

func TestASearchKeepsToItsBudget(t *testing.T) {
	const budget = 5000
	for _, promise := range []string{"true", "p.length == 0"} {
		d := p4test.Load(t, p4test.Source(t, `discipline example
			queue q: packet
			on arrive(p) { q.push(p) }
			on serve { if !q.empty { send q.pop() } }
			ensure sent(p): `+promise), "")
		cases, err := stress.Search(t.Context(), d, 1, budget, new(goldenmodel.Coverage))
		p4test.Must(t, err)
		packets := 0
		for _, c := range cases {
			packets += len(c.Packets)
		}
		if packets != budget {
			t.Errorf("with the promise %s, the search kept %d packets, want %d", promise, packets, budget)
		}
	}
}
