// Package mutate plants small faults in emitted code, one at a time, to measure how many
// a check finds.
package mutate

// Kind is a way to break code.
type Kind string

// The kinds.
const (
	// Comparison is one that is reversed, or that has its boundary moved, as from < to <=.
	Comparison Kind = "comparison"
	// Constant is one that is greater by one.
	Constant Kind = "constant"
	// Operator is one that has become its opposite, as + for -.
	Operator Kind = "operator"
	// Write is a store that is removed.
	Write Kind = "write"
)

// Mutant is one fault.
type Mutant struct {
	Kind Kind
	// Change is what was changed, and Line the statement that holds it.
	Change, Line string
}

// flips lists what each comparison is changed to.
var flips = map[string][]string{
	"<": {"<=", ">="}, "<=": {"<", ">"}, ">": {">=", "<="}, ">=": {">", "<"}, "==": {"!="}, "!=": {"=="},
}
