package steps_test

import (
	"strings"
	"testing"

	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/passes"
)

func TestOnlyLaterStepsTestAnAgeByItsCutoff(t *testing.T) {
	d := p4test.Load(t, p4test.Source(t, `discipline example
		param limit: duration = 1ms
		queue q: packet
		on arrive(p) { q.push(p) }
		on serve {
			if q.empty { rest }
			let first_out = q.pop()
			if now - first_out.arrival < limit { send first_out }
			drop first_out, late
			while !q.empty && now - q.head.arrival >= limit { drop q.pop(), late }
		}`), "")
	prog, err := passes.Optimize(d.Program, passes.Options{})
	p4test.Must(t, err)
	const cutoff = "{now - limit}"
	if first, later, _ := strings.Cut(steps.Schedule(prog, steps.Options{}).String(), "step serve_2"); strings.Contains(first, cutoff) || !strings.Contains(later, cutoff) {
		t.Errorf("got\n%s\nand then\n%s", first, later)
	}
}
