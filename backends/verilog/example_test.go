package verilog_test

import (
	"fmt"
	"log"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/disciplines"
)

func ExampleEmitCore() {
	d, err := disciplines.Load("fifo", nil)
	if err != nil {
		log.Fatal(err)
	}
	core, err := verilog.EmitCore(d.Program, verilog.Options{TagBits: 16})
	if err != nil {
		log.Fatal(err)
	}
	_, written := core.Files()[core.Name+".v"]
	fmt.Println(core.Name, written, core.TagBits)
	// Output: fifo_core true 16
}
