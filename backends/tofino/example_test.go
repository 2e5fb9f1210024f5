package tofino_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/disciplines"
)

func ExampleEmit() {
	for _, name := range []string{"priority", "token_bucket"} {
		d, err := disciplines.Load(name, nil)
		if err != nil {
			log.Fatal(err)
		}
		program, err := tofino.Emit(d.Program, d.Rate, tofino.Tofino1)
		if errors.As(err, new(*tofino.RefusalError)) {
			fmt.Println(name, "is not feed-forward")
			continue
		} else if err != nil {
			log.Fatal(err)
		}
		fmt.Println(name, "uses", program.Queues)
	}
	// Output:
	// priority uses [waiting[0] waiting[1] waiting[2] waiting[3]]
	// token_bucket is not feed-forward
}
