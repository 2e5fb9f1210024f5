package verify_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

var threePackets = []trace.Packet{{Time: 0, Length: 1500, Class: 1}, {Time: 0, Length: 64}, {Time: 1000, Length: 64}}

func ExampleCompare() {
	d, err := disciplines.Load("priority", nil)
	if err != nil {
		log.Fatal(err)
	}
	target, err := verify.NewTarget("p4sim", verify.TargetOptions{})
	if err != nil {
		log.Fatal(err)
	}
	packets := trace.FromSlice([]trace.Packet{{Time: 0, Length: 1500, Class: 1}, {Time: 1000, Length: 64}})
	result, err := verify.Compare(context.Background(), verify.Job{Discipline: d, Trace: packets}, target)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Decisions, "decisions; failed:", result.Failed())
	// Output: 2 decisions; failed: false
}

func TestAnUnknownTargetGetsAHint(t *testing.T) {
	if _, err := verify.NewTarget("verilater", verify.TargetOptions{}); err == nil || !strings.Contains(err.Error(), "did you mean verilator?") {
		t.Errorf("got the error %v", err)
	}
}

// faulty is the model, with a change to the decisions that it reports.
type faulty struct {
	*goldenmodel.Model
	spoil func([]event.Decision) []event.Decision
}

func (faulty) Name() string { return "faulty" }

func (f faulty) Start(_ context.Context, prog *ir.Program) (event.Machine, error) {
	return faulty{goldenmodel.New(prog), f.spoil}, nil
}

func (f faulty) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	made, err := f.Model.Run(ctx, events, nil)
	if len(made) > 0 {
		made = f.spoil(made)
	}
	return append(out, made...), err
}

func TestEveryKindOfDifferenceIsAMismatch(t *testing.T) {
	for name, spoil := range map[string]func([]event.Decision) []event.Decision{
		"none":    func(d []event.Decision) []event.Decision { return d },
		"tick":    func(d []event.Decision) []event.Decision { d[0].Tick++; return d },
		"packet":  func(d []event.Decision) []event.Decision { d[0].ID = 2; return d },
		"outcome": func(d []event.Decision) []event.Decision { d[0].Outcome = ir.OutcomeFull; return d },
		"missing": func(d []event.Decision) []event.Decision { return d[:len(d)-1] },
		"extra":   func(d []event.Decision) []event.Decision { return append(d, d[0]) },
	} {
		job := verify.Job{Discipline: p4test.Load(t, "priority", ""), Trace: trace.FromSlice(threePackets)}
		result, err := verify.Compare(t.Context(), job, faulty{spoil: spoil})
		p4test.Must(t, err)
		if (result.Mismatch == nil) != (name == "none") {
			t.Errorf("with the difference %q, got the mismatch %v", name, result.Mismatch)
		}
	}
}
