package verilog

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// counters add a cycle after the step that asks them to, which keeps their adders off its paths.
func (e *emitter) counters() (nodes []hdl.Node) {
	if e.CounterIndexBits == 0 {
		return nil
	}
	total := ir.Unsigned(ir.CounterBits)
	index := e.alias(e.track("counter_index_i", ir.Unsigned(e.CounterIndexBits), 0), ir.Unsigned(e.CounterIndexBits), false)
	early, reading := index, e.x.Int(0)
	var reads []hdl.Node
	if e.CounterLatency > 1 {
		// The choice between the counters waits for those in RAM.
		kept := e.register(&e.real.pipeline, "counter_index", index.Range, 0, ir.Decl{})
		reads, index = append(reads, store(kept.name, e.value(index, kept.bits))), e.alias(kept, index.Range, false)
	}
	for _, c := range slices.Backward(e.program.Counters) {
		s := e.sinks[target{kind: tallyKind, counter: c}]
		if s == nil {
			continue
		}
		if steps.InRAM(c.Len) {
			offset, _ := e.locate(early, c.Base, c.Len)
			_, inside := e.locate(index, c.Base, c.Len)
			instance, value := e.counterRAM(s, offset)
			nodes, reading = append(instance, nodes...), e.x.Mux(inside, value, reading)
			continue
		}
		counter := e.register(&e.real.state, c.Name, total, c.Len, c.Decl)
		v := e.alias(counter, total, false).Var
		e.chooseStorage(counter, ir.ReadVar(v, nil), 2)
		offset, inside := e.locate(index, c.Base, ir.Slots(c.Len))
		if counter.length == 0 {
			offset = nil
		}
		reading = e.x.Mux(inside, e.x.Read(v, offset), reading)
		nodes = append(e.tally(s, counter, v), nodes...)
	}
	name := e.names.New("counter_read")
	return append(nodes, clocked(name, append(reads, store(hdl.Ident("counter_value_o"), e.value(reading, ir.CounterBits)))...)...)
}

// counterRAM instantiates a long array of counters, and returns the one that is read at an offset.
func (e *emitter) counterRAM(s *sink, offset *ir.Expr) (nodes []hdl.Node, value *ir.Expr) {
	c, total := s.counter, ir.Unsigned(ir.CounterBits)
	bits := bitsFor(c.Len)
	e.clearBits = max(e.clearBits, bits)
	read := e.track(e.names.New(c.Name+"_read"), total, 0)
	e.real.state = append(e.real.state, hdl.Decl{Doc: describe(c.Decl), Kind: "wire", Name: read.name, Bits: read.bits})
	e.ram(e.parts)
	return []hdl.Node{hdl.Blank{}, hdl.Instance{
		Module: e.part(e.parts, "counter_ram", "counter_ram"), Name: e.names.New("u_" + c.Name),
		Params: []hdl.Binding{number("COUNTERS", c.Len)},
		Ports: slices.Concat(same(clock, reset),
			[]hdl.Binding{{Name: "clear_i", Value: clearing}, {Name: "clear_index_i", Value: hdl.Select{X: clearIndex, High: bits - 1}}},
			e.bind(s.target, "add_i", operandPort{"add_index_i", bits}, operandPort{"add_amount_i", ir.CounterBits}),
			[]hdl.Binding{{Name: "read_index_i", Value: e.value(offset, bits)}, {Name: "read_value_o", Value: read.name}}),
	}}, e.alias(read, total, false)
}

func (e *emitter) tally(s *sink, counter *signal, v *ir.Var) []hdl.Node {
	name := s.counter.Name
	due := e.register(&e.real.pipeline, name+"_adds", ir.BoolRange, 0, ir.Decl{})
	body := []hdl.Node{store(due.name, s.strobe)}
	delayed := func(i int, suffix string, r ir.Range) *ir.Expr {
		if s.operands[i].Op == ir.OpConst {
			return s.operands[i]
		}
		kept := e.register(&e.real.pipeline, name+suffix, r, 0, ir.Decl{})
		body = append(body, store(kept.name, e.operand(s, i, name+suffix+"_d", kept.bits)))
		return e.alias(kept, r, false)
	}
	var index *ir.Expr
	if counter.length > 0 {
		index = delayed(0, "_index", ir.Unsigned(bitsFor(counter.length)))
	}
	amount := s.operands[1].Range
	if amount.Bits() > ir.CounterBits {
		amount = v.Range
	}
	sum := e.x.Apply(ir.OpAdd, e.x.Read(v, index), delayed(1, "_amount", amount))
	add, fills := e.update(counter, e.slice(due, 0, 1), e.index(counter, index), e.value(sum, ir.CounterBits), 0)
	return clocked(e.names.New(name+"_counter"), slices.Concat(body, add, when(reset, append(fills, store(due.name, bit(false)))...))...)
}
