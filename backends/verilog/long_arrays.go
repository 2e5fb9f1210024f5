package verilog

import (
	"cmp"
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// A long array is kept in block RAM, once for each of its read ports. A RAM takes its address a cycle
// ahead, so each port is given the value that its index will have in the next cycle.

// arrayWrite is the wires of a long array's write port.
type arrayWrite struct{ enable, index, entry hdl.Ident }

// declarePort declares the signal that shows an entry.
func (e *emitter) declarePort(v *ir.Var) *signal {
	if e.plan.Signals[v].Value.Param != nil {
		return e.register(&e.real.pipeline, v.Name, v.Range, 0, ir.Decl{})
	}
	s := e.real.track(e.names.New(v.Name), v.Range, 0)
	e.real.state = append(e.real.state, hdl.Decl{Kind: "wire", Name: s.name, Bits: s.bits, Note: place(v.Pos)})
	e.origins[string(s.name)] = v.Pos
	return s
}

// declareCopy gives the promises a copy of a long array, which they can read anywhere at once.
func (e *emitter) declareCopy(v *ir.Var) *signal {
	s, write := e.register(&e.ghost.state, v.Name, v.Range, v.Len, v.Decl), e.writes[v]
	e.ghost.blocks = append(e.ghost.blocks, clocked(e.names.New(v.Name+"_copy"), when(write.enable, store(hdl.Index{X: s.name, At: write.index}, write.entry))...)...)
	return s
}

// longArrays returns the write ports and the read ports. They depend on the steps' strobes, so the
// wires that they need stand with them, and not in the section of logic.
func (e *emitter) longArrays() []hdl.Node {
	logic := e.real.wires
	e.real.wires, e.real.line = nil, ir.Pos{}
	for _, v := range e.plan.Program.Vars {
		if steps.InRAM(v.Len) && !e.plan.IsGhostVar(v) {
			e.writes[v] = e.writePort(v)
		}
	}
	for _, port := range e.plan.Ports {
		e.readPort(port)
	}
	nodes := e.real.wires
	e.real.wires, e.real.line = logic, ir.Pos{}
	return nodes
}

// writePort makes an array's stores, and its clearing after a reset.
func (e *emitter) writePort(v *ir.Var) arrayWrite {
	indexBits, bits := bitsFor(v.Len), v.Range.Bits()
	enable, index, entry := bit(false), hdl.Expr(hdl.Const{Bits: indexBits}), hdl.Expr(hdl.Const{Bits: bits})
	if s := e.sinks[target{variable: v}]; s != nil {
		enable, index, entry = s.strobe, e.value(s.operands[0], indexBits), e.value(s.operands[1], bits)
	}
	if !v.Scratch {
		enable = join("||", enable, clearing)
		index = hdl.Choice{Cond: clearing, Then: hdl.Select{X: clearIndex, High: indexBits - 1}, Else: index}
		entry = hdl.Choice{Cond: clearing, Then: hdl.Const{Bits: bits, Value: v.Init}, Else: entry}
	}
	w := arrayWrite{e.names.New(v.Name + "_write"), e.names.New(v.Name + "_write_index"), e.names.New(v.Name + "_write_entry")}
	e.origins[string(w.entry)] = v.Pos
	e.real.wires, e.real.line = append(e.real.wires, hdl.Blank{},
		hdl.Decl{Doc: describe(v.Decl), Kind: "wire", Name: w.enable, Value: enable},
		hdl.Decl{Kind: "wire", Name: w.index, Bits: indexBits, Value: index},
		hdl.Decl{Kind: "wire", Name: w.entry, Bits: bits, Value: entry}), ir.Pos{}
	if !slices.ContainsFunc(e.plan.Ports, func(port *ir.Var) bool { return e.plan.Signals[port].Value.Var == v }) {
		e.real.unread = append(e.real.unread, w.enable, w.index, w.entry)
	}
	return w
}

func (e *emitter) readPort(port *ir.Var) {
	read, shown := e.plan.Signals[port].Value, e.variable(port)
	module, features, more := "array_port", []string(nil), []hdl.Binding(nil)
	if e.plan.Signals[port].Address == nil {
		module, features, more = "keeping_array_port", []string{"KEEP"}, []hdl.Binding{{Name: "keep_i", Value: e.incoming("ready_o")}}
	}
	index := e.slice(e.nextIndex(e.plan.Signals[port]), 0, bitsFor(read.ArrayLen()))
	if read.Param != nil {
		table := e.param(read.Param)
		e.use(table, 0, table.bits)
		e.real.wires = append(e.real.wires, clocked(e.names.New(port.Name+"_read"), store(shown.name, hdl.Index{X: table.name, At: index}))...)
		return
	}
	write := e.writes[read.Var]
	e.ram(e.parts)
	e.real.wires = append(e.real.wires, hdl.Blank{}, hdl.Instance{
		Module: e.part(e.parts, "array_port", module, features...), Name: e.names.New("u_" + port.Name),
		Params: []hdl.Binding{number("ENTRIES", read.Var.Len), number("WIDTH", shown.bits)},
		Ports: append(append(same(clock), more...),
			hdl.Binding{Name: "write_i", Value: write.enable}, hdl.Binding{Name: "write_index_i", Value: write.index},
			hdl.Binding{Name: "write_entry_i", Value: write.entry},
			hdl.Binding{Name: "next_index_i", Value: index}, hdl.Binding{Name: "entry_o", Value: shown.name}),
	})
}

// nextIndex returns the wire with the index that a port must show in the next cycle.
func (e *emitter) nextIndex(port steps.Signal) *signal {
	index := port.Value.Index()
	if port.Address != nil {
		index = e.x.Read(port.Address, nil)
	}
	if e.nextIndices[index] != nil {
		return e.nextIndices[index]
	}
	bits := index.Range.Bits()
	next := hdl.Choice{Cond: intakeShifts}
	if s := e.sinks[target{variable: port.Address}]; s != nil {
		next = hdl.Choice{Cond: e.enable(s), Then: e.operand(s, 1, port.Address.Name+"_d", bits), Else: e.value(index, bits)}
	} else {
		// An Accepted signal follows the intake's last stage, and that follows the stage before.
		earlier := func(x *ir.Expr) *ir.Expr {
			return e.x.Share(ir.Substitute(func(part *ir.Expr) *ir.Expr { return cmp.Or(e.plan.Signals[part.Var].Value, part) })(x))
		}
		next.Then, next.Else = e.value(earlier(earlier(index)), bits), e.value(earlier(index), bits)
	}
	wire := e.track(e.names.New("next_"+e.label(e.x.Expand(index))), index.Range, 0)
	e.real.wires, e.nextIndices[index] = append(e.real.wires, hdl.Blank{}, hdl.Decl{Kind: "wire", Name: wire.name, Bits: bits, Value: next}), wire
	return wire
}

// secondsLast rearranges a choice of addresses. The entry behind a ring's head comes late from its own RAM,
// so it is given the last multiplexer alone.
func (e *emitter) secondsLast(choice *ir.Expr) *ir.Expr {
	var second *ir.Var
	either := func(cond, a, b *ir.Expr) *ir.Expr {
		if a == nil || b == nil {
			return cmp.Or(a, b)
		}
		return e.x.Mux(cond, a, b)
	}
	// A choice is parted into when it is a second, of which ring, and what it is otherwise.
	type parts struct{ when, ring, otherwise *ir.Expr }
	done := map[*ir.Expr]parts{}
	var part func(x *ir.Expr) parts
	part = func(x *ir.Expr) parts {
		if _, known := done[x]; known {
			return done[x]
		}
		done[x] = parts{ir.False, nil, x}
		if x.Op == ir.OpMux {
			cond, a, b := x.Args[0], part(x.Args[1]), part(x.Args[2])
			if a.ring != nil || b.ring != nil {
				done[x] = parts{e.x.Mux(cond, a.when, b.when), either(cond, a.ring, b.ring), either(cond, a.otherwise, b.otherwise)}
			}
		} else if e.plan.Signals[x.Var].Role == steps.Second && x.Var == cmp.Or(second, x.Var) {
			second, done[x] = x.Var, parts{ir.True, x.Index(), nil}
		}
		return done[x]
	}
	all := part(choice)
	if second == nil {
		return choice
	}
	return either(all.when, e.x.Read(second, all.ring), all.otherwise)
}
