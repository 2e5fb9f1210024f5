package verilog

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// BrokenPrefix starts the line that a simulation prints for a broken promise. The promise's
// position in Program.Promises follows, then a colon.
const BrokenPrefix = "qdc: broken promise "

// FaultPrefix starts the line that a simulation prints when a part of the core is misused.
const FaultPrefix = "qdc: fault: "

func (e *emitter) hasGhost(s ir.Stmt) bool {
	if branch, ok := s.(*ir.If); ok {
		return slices.ContainsFunc(branch.Then, e.hasGhost) || slices.ContainsFunc(branch.Else, e.hasGhost)
	}
	return e.plan.IsGhost(s)
}

// promises is the block that runs the steps' ghost statements.
func (e *emitter) promises() (nodes []hdl.Node) {
	var body, resets []hdl.Node
	for _, step := range e.plan.Steps {
		body = append(body, when(e.fires[step], e.ghostStatements(step.Body)...)...)
	}
	for _, v := range e.plan.Program.Vars {
		switch {
		case !e.plan.IsGhostVar(v):
		case !steps.InRAM(v.Len):
			resets = append(resets, e.fill(e.variable(v), v.Init))
		case !v.Scratch:
			s := e.variable(v)
			body = append(body, when(clearing, store(hdl.Index{X: s.name, At: sweptIndex(s)}, hdl.Const{Bits: s.bits, Value: v.Init}))...)
		}
	}
	// One queue's entries can come from another's, so all that is read of the sorted ones is declared first.
	ir.VisitAll(e.roots(true), func(x *ir.Expr) {
		if x.Op == ir.OpTaken || e.plan.Signals[x.Var].Queue != nil {
			e.source(x)
		}
	})
	for _, q := range e.plan.Program.Queues {
		nodes = append(nodes, e.memories[q].instance()...)
	}
	for _, q := range e.plan.Program.Queues {
		nodes = append(nodes, e.memories[q].registers()...)
	}
	return append(nodes, clocked("promises", slices.Concat(when(not(reset), body...), when(reset, resets...))...)...)
}

// countsForProofs gives a proof a wire for each variable that counts packets.
func (e *emitter) countsForProofs(names []string) (nodes []hdl.Node) {
	for _, v := range e.plan.Program.Vars {
		if slices.Contains(names, v.Name) {
			wire := e.names.New(v.Name + "_held")
			e.packetCounts = append(e.packetCounts, string(wire))
			nodes = append(nodes, hdl.IfDef{Macro: "FORMAL", Then: []hdl.Node{
				hdl.Decl{Attribute: "keep", Kind: "wire", Name: wire, Bits: 32, Value: e.slice(e.variable(v), 0, 32)},
			}})
		}
	}
	return nodes
}

func (e *emitter) ghostStatements(body []ir.Stmt) (nodes []hdl.Node) {
	for _, s := range body {
		if !e.hasGhost(s) {
			continue
		}
		switch s := s.(type) {
		case *ir.If:
			nodes = append(nodes, e.branch(s, e.ghostStatements)...)
		case *ir.Assign:
			v := e.variable(s.Var)
			nodes = append(nodes, store(e.element(v, s.Index), e.value(s.Value, v.bits)))
		case *ir.Assert:
			nodes = append(nodes, e.assertion(s)...)
		case *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
			*steps.Goto, *steps.Rewrite:
		default:
			panic(ir.Unhandled(s))
		}
	}
	return nodes
}

func (e *emitter) assertion(s *ir.Assert) []hdl.Node {
	if s.Cond == ir.True {
		return nil
	}
	number, holds := slices.Index(e.program.Promises, s.Promise), e.value(s.Cond, 1)
	message := fmt.Sprintf("%s%d: %s: %s", BrokenPrefix, number, place(s.Promise.Pos), s.Promise.Text)
	e.checks++
	return []hdl.Node{hdl.Comment(e.quote(s.Promise.Pos)), hdl.IfDef{
		Macro: "FORMAL",
		Then:  []hdl.Node{hdl.Task{Name: fmt.Sprintf("%s: assert ", e.names.New(fmt.Sprintf("promise_%d_check_%d", number, e.checks))), Args: []hdl.Expr{holds}}},
		Else:  when(negate(holds), hdl.Task{Name: "$display", Args: pieces(message)}),
	}}
}

// pieces cuts a message into strings that each fit a line. A display joins them again.
func pieces(message string) (strings []hdl.Expr) {
	const width = 60
	start := 0
	for end := range len(message) {
		if len(hdl.Text(message[start:end]).String()) >= width {
			strings, start = append(strings, hdl.Text(message[start:end])), end
		}
	}
	return append(strings, hdl.Text(message[start:]))
}
