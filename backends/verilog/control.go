package verilog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// declareSteps declares the sequencer's outputs, and a register for each step but the first ones.
func (e *emitter) declareSteps() []hdl.Node {
	nodes := []hdl.Node{
		hdl.Decl{Kind: "wire", Name: "arrive_now", Bits: tickBits},
		hdl.Decl{Kind: "wire", Name: "serve_now", Bits: tickBits},
		hdl.Decl{Kind: "wire", Name: "now", Bits: tickBits},
	}
	for _, name := range []hdl.Ident{"serve_first", "start_serve", "start_arrive", "setting", "set", "drained"} {
		nodes = append(nodes, hdl.Decl{Kind: "wire", Name: name})
	}
	if e.plan.FirstTimerStep != nil {
		nodes = append(nodes, hdl.Decl{Kind: "wire", Name: "start_timers"}, hdl.Decl{Kind: "wire", Name: "timers_now", Bits: tickBits})
	}
	for _, step := range e.plan.Steps {
		if e.fires[step] = e.names.New(step.Name); step.Entry {
			continue
		}
		if len(e.at) == 0 {
			nodes = append(nodes, hdl.Blank{}, hdl.Comment("The current step. A handler's first one runs while the core is idle."),
				hdl.Decl{Kind: "reg", Name: "idle_q"}, hdl.Decl{Kind: "reg", Name: "idle_d"})
		}
		current := e.names.New("at_" + step.Name + "_q")
		e.at[step], e.next[step] = e.alias(&signal{name: current, bits: 1}, ir.BoolRange, true), e.names.New("at_"+step.Name+"_d")
		e.origins[string(current)] = step.Pos
		nodes = append(nodes, hdl.Decl{Kind: "reg", Name: current, Note: e.quote(step.Pos)}, hdl.Decl{Kind: "reg", Name: e.next[step]})
	}
	return nodes
}

func (e *emitter) idle() hdl.Expr {
	if len(e.at) == 0 {
		return bit(true)
	}
	return hdl.Ident("idle_q")
}

// current is a step's state bit. The two entry steps share the idle bit.
func (e *emitter) current(step *steps.Step) hdl.Expr {
	if step.Entry {
		return e.idle()
	}
	return e.value(e.at[step], 1)
}

func drive(name hdl.Ident, value hdl.Expr) hdl.Assign {
	return hdl.Assign{Kind: hdl.Blocking, To: name, From: value}
}

// move leaves one step for another. A nil step stands for the end of a handler.
func (e *emitter) move(from, to *steps.Step) []hdl.Node {
	next := func(step *steps.Step) hdl.Ident {
		if step == nil || step.Entry {
			return "idle_d"
		}
		return e.next[step]
	}
	if next(from) == next(to) {
		return nil
	}
	return []hdl.Node{drive(next(from), bit(false)), drive(next(to), bit(true))}
}

// conditions translates each step's statements and its stall, which declares the wires that they test.
func (e *emitter) conditions() {
	e.bodies = map[*steps.Step][]hdl.Node{}
	for _, step := range e.plan.Steps {
		e.bodies[step] = e.statements(step, step.Body)
		if stall := e.x.Expand(step.Stall); stall.Op.Computes() {
			e.labels[stall] = step.Name + "_stalls"
			e.wire(stall)
		} else {
			e.value(stall, 1)
		}
	}
}

// waits is the condition under which a step can't run.
func (e *emitter) waits(step *steps.Step) hdl.Expr {
	if step.Stall == ir.False {
		return hdl.Ident("blocked")
	}
	return join("||", hdl.Ident("blocked"), e.value(step.Stall, 1))
}

// control is the block that follows the handlers' statements.
func (e *emitter) control() []hdl.Node {
	waits := []hdl.Expr{join("&&", hdl.Ident("decision_valid_o"), not(hdl.Ident("decision_ready_i")))}
	for _, q := range e.plan.Program.Queues {
		if m, ok := e.memories[q].(*sharedMemory); ok && m.Takes() {
			waits = append(waits, e.value(m.taking, 1))
		}
	}
	if e.clearBits > 0 {
		waits = append(waits, clearing)
	}
	nodes := []hdl.Node{hdl.Decl{Kind: "wire", Name: "blocked", Value: join("||", waits...)}, hdl.Comment("Whether each step runs in this cycle.")}
	var strobes, defaults, body []hdl.Node
	for _, s := range e.order {
		if s.strobe != "" {
			strobes, defaults = append(strobes, hdl.Decl{Kind: "reg", Name: s.strobe}), append(defaults, drive(s.strobe, bit(false)))
			e.origins[string(s.strobe)] = s.pos
		}
	}
	if len(e.at) > 0 {
		defaults = append(defaults, drive("idle_d", hdl.Ident("idle_q")))
	}
	for _, step := range e.plan.Steps {
		terms := []hdl.Expr{hdl.Ident("start_" + step.Handler.Name), not(hdl.Ident("blocked"))}
		if !step.Entry {
			terms[0] = e.current(step)
			defaults = append(defaults, drive(e.next[step], terms[0]))
		}
		if step.Stall != ir.False {
			terms = append(terms, not(e.value(step.Stall, 1)))
		}
		nodes = append(nodes, hdl.Decl{Kind: "wire", Name: e.fires[step], Value: join("&&", terms...)})
		body = append(body, hdl.Blank{}, hdl.If{Cond: e.fires[step], Then: e.bodies[step], Note: e.quote(step.Pos)})
	}
	if first := e.plan.FirstTimerStep; first != nil {
		body = append(body, hdl.Blank{}, hdl.If{Cond: hdl.Ident("start_timers"), Then: e.move(nil, first)})
	}
	return slices.Concat(nodes, []hdl.Node{hdl.Blank{}}, strobes, []hdl.Node{hdl.Blank{}, hdl.Always{Name: "steps", Body: append(defaults, body...)}})
}

func (e *emitter) statements(step *steps.Step, body []ir.Stmt) (nodes []hdl.Node) {
	for _, s := range body {
		if e.plan.IsGhost(s) {
			continue
		}
		note := e.quote(s.Position())
		for _, u := range e.usesOf(step, s) {
			if strobe := e.sinks[u.target].strobe; strobe != "" {
				raise := drive(strobe, bit(true))
				if raise.Note, note = note, ""; u.kind == decideKind && !strings.Contains(raise.Note, e.program.Outcomes[s.(*ir.Decide).Outcome]) && s.(*ir.Decide).Length == nil {
					raise.Note = fmt.Sprintf("drop as %s", e.program.Outcomes[s.(*ir.Decide).Outcome])
				}
				raise.Source = s.Position()
				nodes = append(nodes, raise)
			}
		}
		switch s := s.(type) {
		case *ir.If:
			nodes = append(nodes, e.branch(s, func(body []ir.Stmt) []hdl.Node { return e.statements(step, body) })...)
		case *steps.Goto:
			nodes = append(nodes, e.move(step, s.Step)...)
		case *ir.Assign, *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return,
			*ir.Tally, *ir.Assert, *steps.Rewrite:
			if steps.EndsHandler(s) {
				nodes = append(nodes, e.move(step, nil)...)
			}
		default:
			panic(ir.Unhandled(s))
		}
	}
	return nodes
}

// branch writes an If, or nothing if both its sides come to nothing.
func (e *emitter) branch(s *ir.If, side func([]ir.Stmt) []hdl.Node) []hdl.Node {
	cond, then, otherwise := s.Cond, side(s.Then), side(s.Else)
	if len(then) == 0 {
		cond, then, otherwise = e.x.Not(cond), otherwise, nil
	}
	if len(then) == 0 {
		return nil
	}
	note := ""
	if s.Pos.Line > 0 {
		note = place(s.Pos)
	}
	// Simulators rerun a combinational block when any word of an array that it reads changes, so use a wire.
	if x := e.x.Expand(cond); e.in == e.real && e.readsArray(x) {
		e.wire(x)
	}
	return []hdl.Node{hdl.If{Cond: e.value(cond, 1), Then: then, Else: otherwise, Note: note, Source: s.Pos}}
}

// readsArray reports whether x, as it would be written, names an array.
func (e *emitter) readsArray(x *ir.Expr) bool {
	if e.wired[x] != nil || e.wantsWire(x) {
		return false
	}
	return x.Index() != nil && e.source(x).length > 0 && !e.source(x).flags || slices.ContainsFunc(x.Args, e.readsArray)
}
