package syntax

import "github.com/qdc/qdc/ir"

// Proof is what a source states for the prover. None of it is part of the program.
type Proof struct {
	Invariants []*Invariant
	// Words has the values of the parameters, including those that only invariants read.
	Words map[*ir.Param][]int64
}

// Invariant is an `invariant` declaration: Cond holds after Body, which assigns only locals.
// The prover gives values to the variables here.
type Invariant struct {
	Pos  ir.Pos
	Text string
	Body []ir.Stmt
	Cond *ir.Expr

	LinkFree, NextServe, Turns *ir.Var
	// Index, if not nil, takes each value of its range.
	Index *ir.Var
	// With a Queue, Index is one of its queues, and the rest describe each entry of that in turn.
	Queue           *ir.Queue
	Entry           []*ir.Var
	Position, Ahead *ir.Var
}
