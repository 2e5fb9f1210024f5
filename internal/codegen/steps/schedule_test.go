package steps_test

import (
	"strings"
	"testing"

	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// arriveSteps schedules a FIFO whose arrive does some work first, and returns arrive's steps.
func arriveSteps(t *testing.T, work string, opts steps.Options) (list []*steps.Step) {
	t.Helper()
	d := p4test.Load(t, p4test.Source(t, `discipline example
		var a: wrapping count<16> var b: wrapping count<16>
		queue q[8]: packet
		on arrive(p) { `+work+` q[0].push(p) }
		on serve { if !q[0].empty && a != b { send q[0].pop() } }`), "")
	prog, err := passes.Optimize(d.Program, passes.Options{})
	p4test.Must(t, err)
	for _, step := range steps.Schedule(prog, opts).Steps {
		if step.Handler == prog.Arrive {
			list = append(list, step)
		}
	}
	return list
}

func TestCheapStatementsShareAStep(t *testing.T) {
	const work = "a += 1 if b > 5 { b = 0 } else { b += 1 }"
	if got := arriveSteps(t, work, steps.Options{}); len(got) != 1 || !got[0].Entry {
		t.Errorf("got %d steps, want one entry step", len(got))
	}
	if got := arriveSteps(t, work, steps.Options{Unoptimized: true}); len(got) < 4 {
		t.Errorf("unoptimized, got %d steps, want one for each statement", len(got))
	}
}

func TestAStoreIsForwardedWithinItsStep(t *testing.T) {
	var stored string
	ir.Walk(arriveSteps(t, "a += 1 b = a", steps.Options{})[0].Body, func(s ir.Stmt) {
		if assign, ok := s.(*ir.Assign); ok && assign.Var.Name == "b" {
			stored = assign.Value.String()
		}
	})
	if !strings.Contains(stored, "a + 1") {
		t.Errorf("b takes %q, want it in terms of a as the step began", stored)
	}
}

func TestAFasterClockCutsAChainMoreOften(t *testing.T) {
	work := strings.Repeat("a += b + 1 b += a ", 6)
	slow, fast := arriveSteps(t, work, steps.Options{Period: 1000}), arriveSteps(t, work, steps.Options{Period: 10})
	if len(slow) != 1 || len(fast) < 3 {
		t.Errorf("got %d steps at 1 MHz and %d at 100 MHz, want 1 and several", len(slow), len(fast))
	}
}

func TestALoopGoesBackToAStep(t *testing.T) {
	repeats := false
	for _, step := range arriveSteps(t, "for i in 0..10 { a += 1 }", steps.Options{Period: 1000}) {
		ir.Walk(step.Body, func(s ir.Stmt) {
			if _, isLoop := s.(*ir.Loop); isLoop {
				t.Errorf("the step %s holds a loop", step.Name)
			}
			next, continues := s.(*steps.Goto)
			repeats = repeats || continues && next.Step == step
		})
	}
	if !repeats {
		t.Error("no step follows itself")
	}
}

func TestOnlyAStepThatReadsAHeadStalls(t *testing.T) {
	stalls := func(work string) (stalls bool) {
		for _, step := range arriveSteps(t, work, steps.Options{}) {
			stalls = stalls || step.Stall != ir.False
		}
		return stalls
	}
	if stalls("a += 1") || !stalls("if !q[0].empty { a = count(q[0].head.length) }") {
		t.Error("a step stalls without need, or reads a head that may be on its way")
	}
}
