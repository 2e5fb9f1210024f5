package p4rt_test

import (
	"context"
	"fmt"
	"log"

	"github.com/qdc/qdc/p4rt"
)

// This takes control of a switch that already has its program, makes one table hold exactly one entry,
// and reads a counter. The names are those of the programs that qdc emits for bmv2.
func Example() {
	ctx := context.Background()
	client, err := p4rt.Connect(ctx, p4rt.Config{Address: p4rt.DefaultAddress})
	if err != nil {
		log.Fatal(err)
	}
	defer client.Close()

	route := p4rt.Entry{
		Table: "by_port", Match: map[string]p4rt.Match{"port": p4rt.Exact(1)},
		Action: "forward", Params: map[string]p4rt.Value{"port": p4rt.Uint(2)},
	}
	updates, err := client.Apply(ctx, []p4rt.Entity{route}, "by_port")
	if err != nil {
		log.Fatal(err)
	}
	received, err := client.Counter(ctx, "received")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("made %d updates; port 1 has received %d frames\n", updates, received[1].Packets)
}
