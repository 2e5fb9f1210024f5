package event_test

import (
	"context"
	"fmt"
	"log"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
)

// Every target is driven like this. One tick sends one byte.
func ExampleMachine() {
	d, err := disciplines.Load("fifo", nil)
	if err != nil {
		log.Fatal(err)
	}
	ctx := context.Background()
	machine, err := goldenmodel.Target{}.Start(ctx, d.Program)
	if err != nil {
		log.Fatal(err)
	}
	decisions, err := machine.Run(ctx, []event.Event{
		{Kind: event.Arrive, Tick: 0, ID: 0, Length: 1500},
		{Kind: event.Arrive, Tick: 10, ID: 1, Length: 64},
		event.Drain,
	}, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, decision := range decisions {
		fmt.Println("packet", decision.ID, d.Program.Outcomes[decision.Outcome], "at", decision.Tick)
	}
	if err := machine.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// packet 0 sent at 0
	// packet 1 sent at 1500
}
