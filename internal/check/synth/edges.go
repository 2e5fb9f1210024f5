package synth

import (
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
)

// edges puts a register on every port of a design, and returns how many bits those have.
// The inputs are one shift register and the outputs are kept with no load, so nothing can
// be optimised away, the pins don't pull on the placement, and the edges take no LUT.
func edges(d Design) (top *hdl.Module, bits int) {
	const clock, inputs, outputs = hdl.Ident("clk_i"), hdl.Ident("inputs_q"), hdl.Ident("outputs")
	used := map[hdl.Ident]int{}
	instance := hdl.Instance{Module: d.Top, Name: "u"}
	for _, port := range d.Ports {
		bus := outputs
		if strings.HasPrefix(port.Kind, "input") {
			bus = inputs
		}
		var value hdl.Expr = clock
		if width := max(port.Bits, 1); port.Name != clock {
			value = hdl.Select{X: bus, High: used[bus] + width - 1, Low: used[bus]}
			used[bus] += width
		}
		instance.Ports = append(instance.Ports, hdl.Binding{Name: string(port.Name), Value: value})
	}
	shifted := hdl.Concat{hdl.Select{X: inputs, High: used[inputs] - 2}, hdl.Ident("data_i")}
	return &hdl.Module{
		Name:  "edges",
		Ports: []hdl.Decl{{Kind: "input wire", Name: clock}, {Kind: "input wire", Name: "data_i"}},
		Items: []hdl.Node{
			hdl.Decl{Attribute: "keep", Kind: "reg", Name: inputs, Bits: used[inputs]},
			hdl.Decl{Kind: "wire", Name: outputs, Bits: used[outputs]},
			hdl.Decl{Attribute: "keep", Kind: "reg", Name: outputs + "_q", Bits: used[outputs]},
			hdl.Always{Clock: clock, Name: "registers", Body: []hdl.Node{
				hdl.Assign{Kind: hdl.NonBlocking, To: inputs, From: shifted},
				hdl.Assign{Kind: hdl.NonBlocking, To: outputs + "_q", From: outputs},
			}},
			instance,
		},
	}, used[inputs] + used[outputs]
}
