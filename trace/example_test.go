package trace_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

func ExampleNewReader() {
	saved := "Time (us);Length;Class;Flow\r\n0;1500;;7\r\n4,5;64;0;8\r\n"
	f, err := trace.NewReader(strings.NewReader(saved), "sheet.csv", trace.Options{Classes: 2, Inputs: ir.HeaderInputs()})
	if err != nil {
		log.Fatal(err)
	}
	err = trace.Each(f, func(p trace.Packet) error {
		fmt.Println(p.Time, p.Length, p.Class, p.Fields[ir.Flow])
		return nil
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// 0 1500 1 7
	// 4500 64 0 8
}
