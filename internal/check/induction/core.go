package induction

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/check/netlist"
	"github.com/qdc/qdc/internal/check/prove"
	"github.com/qdc/qdc/internal/check/smt"
	"github.com/qdc/qdc/internal/codegen/coremap"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// A core is proved equivalent to its IR one clock cycle at a time. The IR's state is read off the core's
// registers (core_state.go). From any such state that satisfies an invariant, the core runs for a cycle,
// and the IR must be able to run on to the state that is read off next, with the same decision
// (core_cycle.go). The memories' modules are left out, and are taken to keep a contract (core_memory.go),
// which package prove then proves of a small instance of each.

// CoreOptions say which core to prove, and how hard to try.
type CoreOptions struct {
	Build verilog.Options
	// Time and Only are as in Options.
	Time time.Duration
	Only []string
	// Edit, if not nil, changes the Verilog files first.
	Edit func(files map[string][]byte)
}

// coreProof is a core's circuit beside the machine of its source.
type coreProof struct {
	*machine
	core     *verilog.Core
	plan     *steps.Plan
	places   coremap.Map
	circuit  *netlist.Circuit
	memories []*coreMemory
	// starts has the statement of the source at which each step begins.
	starts    map[*steps.Step]ir.Stmt
	constants netlist.Constants
}

// obligation is something that must hold.
type obligation struct {
	text  string
	holds term
}

// ProveCore tries to prove that a discipline's Verilog core makes the decisions of its IR, in runs of any
// length. No property is ever Broken, since the state at which a proof fails may be one that no run reaches.
func ProveCore(ctx context.Context, d *lang.Discipline, opts CoreOptions) (*Result, error) {
	limited, cancel := context.WithTimeout(ctx, opts.Time)
	defer cancel()
	if _, err := tool.Find("z3"); err != nil {
		return nil, err
	}
	t, err := newTask(Options{Only: opts.Only}, d)
	if err != nil {
		return nil, err
	}
	p := &coreProof{machine: t.newFormula(limited, true).machines[0]}
	if p.core, err = verilog.EmitCore(d.Program, opts.Build); err != nil {
		return nil, err
	}
	p.plan, p.places = p.core.Plan(), p.core.Map()
	if part := cmp.Or(p.unsupported(), p.findStarts()); part != "" {
		return nil, &tool.Error{Tool: "prove", Problem: fmt.Sprintf("the core of %s has %s, which this proof doesn't cover; `qdc verify` does", d.Program.Name, part)}
	}
	files := p.core.Files()
	if opts.Edit != nil {
		opts.Edit(files)
	}
	logic := map[string][]byte{}
	for _, name := range []string{p.core.Name + ".v", d.Program.Name + "_sequencer.v"} {
		logic[name] = files[name]
		delete(files, name)
	}
	if p.circuit, err = netlist.Read(ctx, p.core.Name, "clk_i", logic); err != nil {
		return nil, err
	}
	p.findMemories()
	err = p.proveAll(files)
	return &Result{Properties: t.properties, Inferred: []string{}}, cmp.Or(ctx.Err(), err)
}

// unsupported names a part of the core that the proof has no model of, if there is one.
func (p *coreProof) unsupported() string {
	lowered := p.plan.Program
	switch {
	case lowered.Timers != nil:
		return "timers"
	case p.plan.Stages > 0:
		return "a pipeline ahead of its handlers"
	case slices.ContainsFunc(lowered.Vars, func(v *ir.Var) bool { return steps.InRAM(v.Len) }),
		slices.ContainsFunc(lowered.Params, func(param *ir.Param) bool { return steps.InRAM(param.Len) }):
		return "an array or a table in RAM"
	}
	for _, q := range lowered.Queues {
		if m := p.plan.Memories[q]; q.Sorted || m.Takes() || m.Edits() {
			return "a queue that is sorted, taken from the middle or the back, or edited"
		}
	}
	return ""
}

// findStarts takes a step to start at the first statement of the source that has its place.
func (p *coreProof) findStarts() (unsupported string) {
	p.starts = map[*steps.Step]ir.Stmt{}
	for _, step := range p.plan.Steps {
		body := p.handlerOf(step).Body
		var start ir.Stmt
		ir.Walk(body, func(s ir.Stmt) {
			if start == nil && (step.Entry || s.Position() == step.Pos) {
				start = s
			}
		})
		for loop, isLoop := start.(*ir.Loop); isLoop; loop, isLoop = start.(*ir.Loop) {
			start = loop.Body[0]
		}
		if p.starts[step] = start; start == nil && !step.Entry {
			return "a step that begins at no statement of the source"
		}
	}
	return ""
}

func (p *coreProof) handlerOf(step *steps.Step) *ir.Handler {
	if step.Handler == p.plan.Program.Serve {
		return p.prog.Serve
	}
	return p.prog.Arrive
}

// proveAll has a property for the reset, for each state of the core's control, and for each memory.
func (p *coreProof) proveAll(files map[string][]byte) error {
	type job struct {
		*Property
		run func(*Property) error
	}
	afterReset := p.reset()
	jobs := []job{
		{p.offer("reset", "after a reset, the core holds the source's first state", ir.Pos{}), func(property *Property) error {
			return p.settle(property, p.Bool(true), afterReset, nil)
		}},
		{p.offer("idle", "a cycle between handlers, or in their first steps, does what the source does", ir.Pos{}), func(property *Property) error {
			return p.proveCycle(property, nil)
		}},
	}
	for _, step := range p.laterSteps() {
		jobs = append(jobs, job{p.offer(step.Name, "a cycle in this step does what the source does", step.Pos), func(property *Property) error {
			return p.proveCycle(property, step)
		}})
	}
	for _, m := range p.memories {
		claim := "the module of " + m.source.Name + " keeps its entries in order, as one queue of 3 entries or as two that share 2"
		jobs = append(jobs, job{p.offer("memory_"+m.source.Name, claim, m.source.Pos), func(property *Property) error {
			return p.proveMemory(property, m.contract(), files)
		}})
	}
	err := p.checkOnly()
	for _, j := range jobs {
		if j.Property != nil && err == nil {
			err = j.run(j.Property)
		}
	}
	return err
}

func (p *coreProof) laterSteps() []*steps.Step {
	return slices.DeleteFunc(slices.Clone(p.plan.Steps), func(step *steps.Step) bool { return step.Entry })
}

func (p *coreProof) timeLeft() time.Duration {
	end, _ := p.ctx.Deadline()
	return time.Until(end)
}

func (p *coreProof) proveMemory(property *Property, m prove.Memory, files map[string][]byte) error {
	// Three entries have a head, a last entry and one between, and their positions have to wrap. To share them
	// among two queues takes the solver many times as long.
	status, err := prove.Proved, error(nil)
	for _, shape := range [][2]int{{2, 2}, {1, 3}} {
		if m.Queues, m.Depth = shape[0], shape[1]; status == prove.Proved {
			status, err = m.Prove(p.ctx, files, p.timeLeft())
		}
	}
	switch {
	case status == prove.Proved:
		property.Status = Proved
	case status == prove.Failed:
		property.Advice = "some operations make it lose an entry, or show a wrong one"
	case err == nil || p.ctx.Err() != nil:
		property.Advice, err = outOfTime, nil
	}
	return err
}

// settle proves a property if the obligations all follow from what is given, and that can hold at all.
func (p *coreProof) settle(property *Property, given term, obligations []obligation, state []shown) (err error) {
	solver := smt.Start(p.ctx, smt.Linear)
	defer func() { err = errors.Join(err, solver.Close()) }()
	solver.Assert(given)
	for _, part := range state {
		solver.Watch(part.value)
	}
	property.Advice = outOfTime
	if answer := solver.Check(p.timeLeft()); answer != smt.Possible {
		if answer == smt.Impossible {
			property.Advice = "the invariant allows no such cycle, so there would be nothing to prove"
		}
		return nil
	}
	for _, o := range obligations {
		if o.holds.Is(1) {
			continue
		}
		switch solver.Check(p.timeLeft(), o.holds.Not()) {
		case smt.Impossible:
			solver.Assert(o.holds)
		case smt.Possible:
			property.Advice = "it may not be that " + o.text
			if len(state) > 0 {
				property.Advice += ", from a state with " + strings.Join(valuesOf(solver, state), ", ")
			}
			property.Advice += "; `qdc verify --target verilator` looks for a trace"
			return nil
		case smt.Unknown:
			return nil
		}
	}
	property.Status, property.Advice = Proved, ""
	return nil
}
