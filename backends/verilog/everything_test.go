package verilog_test

import (
	"testing"

	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/everything"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func TestEveryFeatureDecidesAsTheModel(t *testing.T) {
	testenv.Need(t, "verilator", "verilator")
	for name, settings := range map[string][]string{"in RAM": nil, "in registers": {"queues=100", "depth=6"}} {
		if settings != nil && !testenv.Soak() {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d := everything.Compile(t, settings...)
			machine, err := verilator.Target{Quick: true}.Start(t.Context(), d.Program)
			if err != nil {
				t.Fatal(err)
			}
			defer machine.Close()
			everything.Compare(t, d, machine, everything.Events(t, d, 5000))
		})
	}
}
