package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// Options say how to schedule.
type Options struct {
	// Unoptimized makes each statement a step of its own.
	Unoptimized bool
	// Period is the clock period to aim for, in nanoseconds of the delay model. 0 means 10.
	Period float64
}

// Plan is a program as steps. Its expressions are shared wherever they are equal, and
// hold no input, OpFirst or OpLeast: the inputs are Signals, and picks are plain logic.
type Plan struct {
	Program *ir.Program
	Exprs   *Exprs
	Steps   []*Step
	// Signals are the variables that stand for something outside the program's own state.
	Signals  map[*ir.Var]Signal
	Memories map[*ir.Queue]Memory
	// Pieces are the locals that hold part of a slow expression, with that part.
	Pieces map[*ir.Var]*ir.Expr
	// FirstTimerStep is the step with which Timers starts, or nil. It is no Entry: it follows a cycle of its own.
	FirstTimerStep *Step
	// Ports are the RAMPort signals that the steps read, in the order of their first reads.
	Ports []*ir.Var
	// Resting holds, early in a cycle, only if serve's first step would rest and leave alone all that
	// arrive's first step touches. Both can then run in that cycle.
	Resting *ir.Expr
	// SendsLate says that some sent length is ready too late to be added to all of the time.
	SendsLate bool
	// Stages is the length of the intake: a pipeline ahead of the handlers, which works out slow functions
	// of an arriving packet. An Accepted signal reads its last stage.
	Stages int
	// Settle is how many cycles the Derived signals take to follow a parameter.
	Settle int

	real       *passes.Usage
	temps      map[*ir.Var]bool
	lookaheads map[*ir.Var]bool
	latePops   map[*ir.Pop]bool
	addresses  map[*ir.Var]bool // the locals that hold a RAM's address
}

// Step is one transaction.
type Step struct {
	Name    string
	Handler *ir.Handler
	Pos     ir.Pos
	// Entry marks the step with which Arrive or Serve starts.
	Entry bool
	// Body holds If, Assign, Push, Pop, Take, Decide, Wait, Tally, Assert and Return from
	// package ir, and Goto and Rewrite. No statement ends it early, and each path holds
	// one Goto, Return, Wait or send. Of two stores to one place, the later wins.
	Body []ir.Stmt
	// Stall holds while something that the step reads is still on its way from a memory.
	Stall *ir.Expr

	needs map[*ir.Var]bool // the locals that must hold a value when it starts
}

// Needs reports whether a local must hold its value when the step starts.
func (s *Step) Needs(local *ir.Var) bool { return s.needs[local] }

// Goto is a Break out of the step, which names the step of the next cycle.
type Goto struct {
	ir.Break
	Step *Step
	// Retries marks a stall, which runs the same step again before it has done anything.
	Retries bool
}

// Rewrite is an Edit that stores every field of the head that the program ever edits, since
// they share one write port. The others are nil. Fields replaces the Edit's Field and Value.
type Rewrite struct {
	ir.Edit
	Fields []*ir.Expr
}

// Role is what a Signal stands for.
type Role uint8

// The roles.
const (
	ArriveNow Role = iota
	ServeNow
	TimersNow
	// Derived is a register that holds Value, which depends on parameters alone.
	Derived
	// Lagging is a register that holds Value as it was a cycle ago. That depends on parameters and on
	// serve's tick, so it is right in all of serve's steps but the first.
	Lagging
	// Accepted is a register that takes Value, which depends on parameters and on the
	// inputs, as an event is accepted.
	Accepted
	// Single says of each queue that it has one entry, when it can be popped.
	Single
	// Stale says of each queue that its head can't be read or popped yet, nor a ring's bytes.
	Stale
	// Busy says of each queue that its totals can't be read yet.
	Busy
	// Loading says that some queue's head is being loaded, so that none can be edited.
	Loading
	// Crowded says of a sorted queue that it can't take a push yet.
	Crowded
	// Refilling says of each ring that the entry behind its head is on the way, so that it can't be popped yet.
	Refilling
	// Second is the Field of the entry behind each head: of rings, or of the promises' copy of a sorted queue.
	Second
	// PromiseHead is the Field of the head of that copy, which follows an operation at once.
	PromiseHead
	// Staged is a register in the intake. It takes Value as an event moves into the Stage.
	Staged
	// RAMPort is Value, a read of a long array. The RAM is given the value that the Address is about to
	// take, so it shows the entry as the next step starts.
	RAMPort
)

// Signal describes a variable that the scheduler has added. A read of Stale or Busy with
// no index asks whether any queue has the flag.
type Signal struct {
	Role         Role
	Value        *ir.Expr
	Queue        *ir.Queue
	Field, Stage int
	// Address is the local that holds a RAMPort's index. It is nil if the index depends on the event alone.
	// The RAM is then read while the event is in the intake, and the entry is in a register by the handler's start.
	Address *ir.Var
}

// maxRegisterArray is the longest array that is kept in registers.
const maxRegisterArray = 128

// InRAM reports whether an array of that length is kept in a RAM. Logic that is synthesised reads
// one only through a RAMPort.
func InRAM(length int) bool { return length > maxRegisterArray }

// ReadsRAM reports whether e reads a parameter or a variable that is kept in a RAM.
func ReadsRAM(e *ir.Expr) bool {
	return (e.Op == ir.OpParam || e.Op == ir.OpVar) && InRAM(e.ArrayLen())
}

// portRead returns the read of a RAM that e stands for, or nil.
func (p *Plan) portRead(e *ir.Expr) *ir.Expr {
	if signal := p.Signals[e.Var]; signal.Role == RAMPort {
		return signal.Value
	}
	return nil
}

// readsInIntake reports whether some RAM is read while its event is in the intake.
func (p *Plan) readsInIntake() bool {
	for _, signal := range p.Signals {
		if signal.Role == RAMPort && signal.Address == nil {
			return true
		}
	}
	return false
}

// operands lists the operands of all the statements of some steps.
func operands(list ...*Step) (all []*ir.Expr) {
	for _, step := range list {
		ir.Walk(step.Body, func(s ir.Stmt) { all = append(all, Operands(s)...) })
	}
	return all
}

// Operands lists the operands of every step.
func (p *Plan) Operands() []*ir.Expr { return operands(p.Steps...) }

func (p *Plan) findPorts() {
	ir.VisitAll(p.Operands(), func(e *ir.Expr) {
		if p.portRead(e) != nil {
			p.Ports = append(p.Ports, e.Var)
		}
	})
}

// EntryOf returns the first step of Arrive or Serve.
func (p *Plan) EntryOf(h *ir.Handler) *Step {
	return p.Steps[slices.IndexFunc(p.Steps, func(step *Step) bool { return step.Handler == h })]
}

// Schedule plans a program that package expand has lowered. Its sorted queues are lone ones, with no Edit.
func Schedule(prog *ir.Program, opts Options) *Plan {
	p := &Plan{
		Program: prog, Exprs: newExprs(), Signals: map[*ir.Var]Signal{}, real: realUsage(prog),
		Memories: map[*ir.Queue]Memory{}, Pieces: map[*ir.Var]*ir.Expr{}, temps: map[*ir.Var]bool{}, lookaheads: map[*ir.Var]bool{}, latePops: map[*ir.Pop]bool{}, addresses: map[*ir.Var]bool{},
	}
	p.describeMemories()
	s := newScheduler(p, opts)
	l, rows := newLowerer(s), newRowPlanner(s)
	var bodies [][]ir.Stmt
	for _, s.current = range prog.Handlers() {
		bodies = append(bodies, rows.handler(l.handler(s.current, s.current.Body)))
	}
	for i, h := range prog.Handlers() {
		s.handler(h, bodies[i])
	}
	p.dropDeadStores()
	for _, q := range prog.Queues {
		s.describeUse(q)
	}
	p.findPorts()
	l.stageEvents()
	for _, step := range p.Steps {
		s.stall(step)
	}
	p.Resting = s.resting()
	return p
}

// Operands is ir.Operands for the statements of a step.
func Operands(s ir.Stmt) []*ir.Expr {
	if _, ok := s.(*Goto); ok {
		return nil
	}
	rewrite, ok := s.(*Rewrite)
	if !ok {
		return ir.Operands(s)
	}
	list := []*ir.Expr{rewrite.Index}
	for _, e := range rewrite.Fields {
		if e != nil {
			list = append(list, e)
		}
	}
	return list
}

// EndsHandler reports whether a statement of a step, with no others inside it, ends its handler.
func EndsHandler(s ir.Stmt) bool {
	_, rewrites := s.(*Rewrite)
	_, continues := s.(*Goto)
	return !rewrites && !continues && ir.Leaves(s)
}
