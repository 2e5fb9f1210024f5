// Package steps schedules a program's handlers into steps: loop-free transactions that read the
// state as it was when they began, and commit together. One step is one clock cycle. How a step
// is written down is left to a back end.
//
// # Method
//
// Prepare (lower.go). A value that depends only on parameters, or on them and the arriving packet,
// moves into a register that is ready before the handler starts. Picks and wide products become
// plain logic. A slow function of the packet goes into a pipeline ahead of the handlers (intake.go).
// Reads of long arrays become fetches from RAM, made as early as they can be (rows.go), or else a
// cycle before their step (lookahead.go).
//
// Run symbolically (schedule.go, flow.go). A step starts at some statement and follows every branch
// from there. The paths that have reached the same statement form a pathGroup, which splits at an
// if and merges after it. Each operand is restated in terms of the state at the start of the step,
// by forwarding what the group has stored since (forward.go). A test of an age uses a cutoff that was
// worked out a cycle before, where it can (ages.go).
//
// Cut (fit.go, timing.go). A statement joins the step if a delay model says that its operands are
// ready in time, and the memory port that it needs is free. Otherwise the group ends in a Goto,
// and a new step starts at that statement. Each group is cut on its own, so a rare, slow branch
// costs the common ones nothing. Before a cut, the scheduler tries to compute for both outcomes
// of a late condition (speculate.go), and to part paths that have merged. A statement that is too slow
// even alone is split into pieces, which are kept in registers. Going round a loop is a cut (loops.go).
//
// Clean up (live.go). A store to a local that no later step reads is removed, so most locals
// need no register.
//
// Stall (stall.go). A queue's head and totals can take a cycle or two to follow an operation. Each
// step gets the condition under which it must wait for them.
//
// Share (resting.go). A serve that only rests can run in the cycle of the next arrival.
//
// Logic that only promises read is called ghost logic (ghost.go). It is left out of synthesis. It
// takes no time and moves no cut, unless it reads a queue that the step has already changed.
package steps
