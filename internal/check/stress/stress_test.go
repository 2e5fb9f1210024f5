package stress_test

import (
	"testing"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/testkit/p4test"
)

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
