package reference_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel/reference"
)

// The references are held against the model and the vectors in package disciplines.

func TestWhatAReferenceCannotDoIsAnError(t *testing.T) {
	burst := []event.Event{{Length: 100}, {ID: 1, Length: 100}}
	for want, c := range map[string]struct {
		name   string
		params map[string]string
		events []event.Event
	}{
		"no reference for mine":           {name: "mine"},
		"no parameter limit":              {"fifo", map[string]string{"limit": "1"}, nil},
		`cannot read the value "1parsec"`: {"fifo", map[string]string{"buffer": "1parsec"}, nil},
		"can't change":                    {"fifo", nil, []event.Event{{Kind: event.Set}}},
		"drops packet 1 as overflow":      {"fifo", map[string]string{"buffer": "1B"}, burst},
	} {
		machine, err := reference.Start(c.name, c.params, 10, []string{"sent"})
		if err == nil {
			_, err = machine.Run(t.Context(), c.events, nil)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

func ExampleStart() {
	outcomes := []string{"sent", "overflow"}
	fifo, err := reference.Start("fifo", map[string]string{"buffer": "2000B"}, 100, outcomes)
	if err != nil {
		log.Fatal(err)
	}
	burst := []event.Event{{ID: 0, Length: 1500}, {ID: 1, Length: 1500}, {ID: 2, Length: 1500}, event.Drain}
	decisions, err := fifo.Run(context.Background(), burst, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range decisions {
		fmt.Println("packet", d.ID, outcomes[d.Outcome], "at tick", d.Tick)
	}
	// Output:
	// packet 2 overflow at tick 0
	// packet 0 sent at tick 0
	// packet 1 sent at tick 1500
}
