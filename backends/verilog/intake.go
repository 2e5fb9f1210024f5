package verilog

import "github.com/qdc/qdc/internal/codegen/hdl"

// A core that has slow functions of an arrival delays its events in rtl's intake. The sequencer then
// takes them from wires that are named like the ports, with staged in the place of event.

const (
	intakeShifts = hdl.Ident("intake_shifts")
	intakeNames  = "intake_shifts intake_drained u_intake staged_valid staged_ready staged_kind staged_hold staged_tick staged_word staged_value"
)

// incoming names the signal that the sequencer has for one of the event's ports.
func (e *emitter) incoming(port string) hdl.Ident {
	if e.plan.Stages == 0 {
		return hdl.Ident("event_" + port)
	}
	return hdl.Ident("staged_" + port[:len(port)-len("_i")])
}

func (e *emitter) incomingPorts(ports ...string) (list []hdl.Binding) {
	for _, port := range ports {
		list = append(list, hdl.Binding{Name: "event_" + port, Value: e.incoming(port)})
	}
	return list
}

// allDrained holds when every event that the core has taken has been handled.
func (e *emitter) allDrained() hdl.Ident {
	if e.plan.Stages == 0 {
		return "drained"
	}
	return "intake_drained"
}

func (e *emitter) declareIntake() (nodes []hdl.Node) {
	if e.plan.Stages == 0 {
		return nil
	}
	nodes = []hdl.Node{hdl.Blank{}, hdl.Comment("The event that leaves the intake."), hdl.Decl{Kind: "wire", Name: intakeShifts}, hdl.Decl{Kind: "wire", Name: e.allDrained()}}
	for i, port := range []string{"valid_i", "ready_o", "kind_i", "hold_i", "tick_i", "word_i", "value_i"} {
		nodes = append(nodes, hdl.Decl{Kind: "wire", Name: e.incoming(port), Bits: []int{1, 1, 2, 1, tickBits, e.WordBits, e.ValueBits}[i]})
	}
	return nodes
}

func (e *emitter) intake() []hdl.Node {
	if e.plan.Stages == 0 {
		return nil
	}
	var before, after hdl.Concat
	for _, port := range []string{"hold_i", "tick_i", "word_i", "value_i"} {
		before, after = append(before, hdl.Ident("event_"+port)), append(after, e.incoming(port))
	}
	ports := same(clock, reset)
	for _, pair := range [][2]string{{"valid_i", "valid_o"}, {"ready_o", "ready_i"}, {"kind_i", "kind_o"}} {
		ports = append(ports, hdl.Binding{Name: pair[0], Value: hdl.Ident("event_" + pair[0])}, hdl.Binding{Name: pair[1], Value: e.incoming(pair[0])})
	}
	return []hdl.Node{hdl.Instance{
		Module: e.part(e.parts, "intake", "intake"), Name: "u_intake",
		Params: []hdl.Binding{number("STAGES", e.plan.Stages), number("WIDTH", 1+tickBits+e.WordBits+e.ValueBits)},
		Ports: append(ports,
			hdl.Binding{Name: "event_i", Value: before}, hdl.Binding{Name: "event_o", Value: after}, hdl.Binding{Name: "shift_o", Value: intakeShifts},
			hdl.Binding{Name: "drained_i", Value: hdl.Ident("drained")}, hdl.Binding{Name: "drained_o", Value: e.allDrained()}),
	}, hdl.Blank{}}
}
