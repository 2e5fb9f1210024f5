package bmv2_test

import (
	"fmt"
	"log"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/disciplines"
)

func ExampleEmit() {
	d, err := disciplines.Load("fifo", nil)
	if err != nil {
		log.Fatal(err)
	}
	program, err := bmv2.Emit(d.Program, bmv2.Options{Links: 2})
	if err != nil {
		log.Fatal(err)
	}
	for name := range program.Files() {
		fmt.Println(name, "runs", program.Options.Links, "links")
	}
	// Output: fifo.p4 runs 2 links
}
