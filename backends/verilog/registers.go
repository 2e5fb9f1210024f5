package verilog

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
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
		if !e.plan.IsGhostVar(v) && !steps.InRAM(v.Len) {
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
	v := e.variable(s.variable)
	stores := when(e.enable(s), store(v.name, e.operand(s, 1, e.varLabel(s.variable)+"_d", v.bits)))
	if e.plan.IsLookahead(s.variable) {
		return append(stores, when(reset, e.fill(v, s.variable.Init))...)
	}
	return stores
}

// enable is the condition under which a variable is stored.
func (e *emitter) enable(s *sink) hdl.Expr {
	if s.strobe != "" {
		return s.strobe
	}
	var current []hdl.Expr
	for _, step := range s.steps {
		if e.plan.IsLookahead(s.variable) {
			current = append(current, e.fires[step])
		} else {
			current = append(current, e.current(step))
		}
	}
	return join("||", current...)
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
	stores := []hdl.Node{
		store(valid, s.strobe),
		store(hdl.Ident("decision_outcome_o"), e.operand(s, 0, "decision_outcome_d", e.OutcomeBits)),
		store(hdl.Ident("decision_tag_o"), e.operand(s, 1, "decision_tag_d", e.TagBits)),
		store(hdl.Ident("decision_tick_o"), hdl.Ident("now")),
	}
	for i, in := range e.program.Marked() {
		stores = append(stores, store(hdl.Ident(MarkPort(in)), e.operand(s, 2+i, "decision_"+in.Name+"_d", in.Range.Bits())))
	}
	load := when(join("||", not(valid), hdl.Ident("decision_ready_i")), stores...)
	return clocked("decision_registers", append(load, when(reset, store(valid, bit(false)))...)...)
}

func (e *emitter) idleOutput() []hdl.Node {
	idle := join("&&", e.allDrained(), not(hdl.Ident("decision_valid_o")))
	if e.clearBits > 0 {
		idle = join("&&", idle, not(clearing))
	}
	return []hdl.Node{hdl.Blank{}, hdl.Assign{To: hdl.Ident("idle_o"), From: idle}}
}
