package verilog

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
)

// registers are the clocked blocks that the steps' strobes drive.
func (e *emitter) registers() []hdl.Node {
	var state, kept, resets []hdl.Node
	for _, s := range e.order {
		if s.kind == storeKind && s.variable.Local {
			kept = append(kept, e.storeLocal(s)...)
		}
	}
	for _, v := range e.plan.Program.Vars {
		if !e.plan.IsGhostVar(v) {
			stores, fills := e.storeState(v)
			state, resets = append(state, stores...), append(resets, fills...)
		}
	}
	return slices.Concat(
		clocked(e.names.New("state"), append(state, when(reset, resets...)...)...),
		clocked(e.names.New("between_steps"), kept...),
		clocked("step_registers", e.stepRegisters()...),
		e.decision(),
		e.counters())
}

func (e *emitter) storeState(v *ir.Var) (stores, resets []hdl.Node) {
	register, s := e.variable(v), e.sinks[target{variable: v}]
	if s == nil {
		return nil, []hdl.Node{e.fill(register, v.Init)}
	}
	e.chooseStorage(register, ir.ReadVar(v, nil), 0)
	index := e.index(register, s.operands[0])
	if _, isChoice := index.(hdl.Choice); isChoice {
		index = e.operand(s, 0, v.Name+"_index", bitsFor(v.Len))
	}
	return e.update(register, s.strobe, index, e.operand(s, 1, v.Name+"_d", register.bits), v.Init)
}

func (e *emitter) storeLocal(s *sink) []hdl.Node {
	v, name := e.variable(s.variable), e.varLabel(s.variable)
	var enable hdl.Expr = s.strobe
	if s.strobe == "" {
		var current []hdl.Expr
		for _, step := range s.steps {
			current = append(current, e.current(step))
		}
		enable = join("||", current...)
	}
	if p := e.fetches[s.variable]; p != nil {
		table := e.param(p)
		e.use(table, 0, table.bits)
		return when(enable, store(v.name, hdl.Index{X: table.name, At: e.operand(s, 0, name+"_index", bitsFor(p.Len))}))
	}
	return when(enable, store(v.name, e.operand(s, 1, name+"_d", v.bits)))
}

func (e *emitter) stepRegisters() []hdl.Node {
	if len(e.at) == 0 {
		return nil
	}
	idle := hdl.Ident("idle_q")
	updates, resets := []hdl.Node{store(idle, hdl.Ident("idle_d"))}, []hdl.Node{store(idle, bit(true))}
	for _, step := range e.plan.Steps {
		if !step.Entry {
			updates, resets = append(updates, store(e.current(step), e.next[step])), append(resets, store(e.current(step), bit(false)))
		}
	}
	return append(updates, when(reset, resets...)...)
}

func (e *emitter) decision() []hdl.Node {
	s, valid := e.sinks[target{kind: decideKind}], hdl.Ident("decision_valid_o")
	load := when(join("||", not(valid), hdl.Ident("decision_ready_i")),
		store(valid, s.strobe),
		store(hdl.Ident("decision_outcome_o"), e.operand(s, 0, "decision_outcome_d", e.OutcomeBits)),
		store(hdl.Ident("decision_tag_o"), e.operand(s, 1, "decision_tag_d", e.TagBits)),
		store(hdl.Ident("decision_tick_o"), hdl.Ident("now")))
	return clocked("decision_registers", append(load, when(reset, store(valid, bit(false)))...)...)
}

func (e *emitter) idleOutput() []hdl.Node {
	idle := join("&&", hdl.Ident("drained"), not(hdl.Ident("decision_valid_o")))
	if e.clearBits > 0 {
		idle = join("&&", idle, not(clearing))
	}
	return []hdl.Node{hdl.Blank{}, hdl.Assign{To: hdl.Ident("idle_o"), From: idle}}
}

// counters add a cycle after the step that asks them to, which keeps their adders off its paths.
func (e *emitter) counters() (nodes []hdl.Node) {
	if e.CounterIndexBits == 0 {
		return nil
	}
	total := ir.Unsigned(ir.CounterBits)
	index := e.alias(e.track("counter_index_i", ir.Unsigned(e.CounterIndexBits), 0), ir.Unsigned(e.CounterIndexBits), false)
	reading := e.x.Int(0)
	for _, c := range slices.Backward(e.program.Counters) {
		s := e.sinks[target{kind: tallyKind, counter: c}]
		if s == nil {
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
	return append(nodes, clocked(e.names.New("counter_read"), store(hdl.Ident("counter_value_o"), e.value(reading, ir.CounterBits)))...)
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
