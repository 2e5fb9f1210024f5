// Package induction proves a discipline's promises for all traffic, on its IR and at its real sizes.
//
// A handler is run on unknowns, which turns it into one formula (machine.go, expr.go). A queue is a
// function from a position to an entry, with a count and a sum of bytes, so its depth costs nothing
// (memory.go). The link's rules say when each kind of event can come (events.go).
//
// A claim is something that may hold between events. Many are guessed from the source, and the
// source can state more (guess.go, stated.go). The search drops each claim that is false at the start,
// or that an event can break while all the remaining ones hold, until none is dropped (search.go).
// This is Flanagan and Leino's Houdini. What is left is an invariant, and a promise is proved if no
// event can break it from a state that satisfies that invariant. The top of each loop has its own
// set of claims, found in the same way (loop.go).
//
// A claim about every entry of a queue is proved for one unknown entry, and is assumed for each entry
// that the formula reads (claim.go). The solver thus meets no quantifier. Products of unknowns, and
// wide bitwise operations, are unknown functions with bounds. Both can lose a proof, but never give a
// false one.
//
// Nothing is called broken until the golden model has broken it on a trace. Traces come from generated
// traffic, and from a search of all short runs from the initial state (refute.go).
//
// To compare two disciplines, both take the same events, and their loops turn together. To compare
// a discipline with its Verilog core, the same machine runs beside the core's circuit (core.go).
package induction
