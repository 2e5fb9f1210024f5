package ir

import "fmt"

// Op is the operation of an expression. The numbers are part of the released API and mean
// nothing else: a new operation goes at the end, and Family groups them.
type Op uint8

// MaxShift is the greatest shift amount.
const MaxShift = 62

// The operations. Arithmetic is exact. OpAnd, OpOr, OpMux and the picks evaluate
// only the operands that they need, which matters to faults alone: a target may
// evaluate them all.
const (
	OpConst Op = iota // Value
	OpNow
	OpInLength // the arriving frame's length, without overhead
	OpInClass
	OpInTag
	OpParam // Param, at Args[0] if it is an array
	OpVar   // Var, at Args[0] if it is an array

	OpEmpty // of Queue at Args[0]
	OpCount // of Queue at Args[0]
	OpBytes // of Queue at Args[0]
	OpHead  // Field of the head of Queue at Args[0]
	OpTaken // Field of the entry that the last Take removed from Queue
	OpFull  // Queue's memory has no free entry

	OpAdd
	OpSub
	OpMul
	OpShl // by 0 to MaxShift
	OpShr // by 0 to MaxShift, rounding down
	// OpMin with a Value of 1 is there only to bound the range: Args[0] never passes Args[1].
	OpMin
	OpMax
	OpBitAnd // the bitwise operations take no negative operand
	OpBitOr
	OpBitXor
	// OpWrap keeps the low bits of Args[0], as an Unsigned or a Signed Range.
	// Value is 1 if the source didn't ask for wrapping, so the model reports it.
	OpWrap

	OpEq
	OpNe
	OpLt
	OpLe
	OpNot
	OpAnd
	OpOr
	OpMux // Args[1] if Args[0], else Args[2]

	// OpFirst is the position of the first true Arg, or len(Args) if none is.
	OpFirst
	// OpLeast takes pairs of a condition and a key. It is the position of the pair
	// with the least key among those whose condition holds, the first of equals, or
	// the number of pairs if none holds.
	OpLeast

	OpInField // the arriving packet's input in the slot Field

	OpDiv // by a divisor whose range is above zero, rounding down
	OpMod // what OpDiv leaves, from 0 up to the divisor
)

// Family is a group of operations that most code treats alike.
type Family uint8

// The families.
const (
	Constants   Family = iota
	Inputs             // the time, and what the arriving packet brings
	Reads              // of a parameter, a variable or a queue
	Arithmetic         // two integers give an integer
	Wraps              // OpWrap
	Comparisons        // two integers give a truth value
	Logic              // truth values give a truth value
	Choices            // OpMux and the picks
)

// operation describes an Op.
type operation struct {
	name   string
	family Family
	infix  bool
}

var operations = [...]operation{
	OpConst: {"const", Constants, false},

	OpNow: {"now", Inputs, false}, OpInLength: {"in.length", Inputs, false}, OpInClass: {"in.class", Inputs, false},
	OpInTag: {"in.tag", Inputs, false}, OpInField: {"in.field", Inputs, false},

	OpParam: {"param", Reads, false}, OpVar: {"var", Reads, false},
	OpEmpty: {"empty", Reads, false}, OpCount: {"count", Reads, false}, OpBytes: {"bytes", Reads, false},
	OpHead: {"head", Reads, false}, OpTaken: {"taken", Reads, false}, OpFull: {"full", Reads, false},

	OpAdd: {"+", Arithmetic, true}, OpSub: {"-", Arithmetic, true}, OpMul: {"*", Arithmetic, true},
	OpDiv: {"/", Arithmetic, true}, OpMod: {"%", Arithmetic, true},
	OpShl: {"<<", Arithmetic, true}, OpShr: {">>", Arithmetic, true},
	OpMin: {"min", Arithmetic, false}, OpMax: {"max", Arithmetic, false},
	OpBitAnd: {"&", Arithmetic, true}, OpBitOr: {"|", Arithmetic, true}, OpBitXor: {"^", Arithmetic, true},

	OpWrap: {"wrap", Wraps, false},

	OpEq: {"==", Comparisons, true}, OpNe: {"!=", Comparisons, true}, OpLt: {"<", Comparisons, true}, OpLe: {"<=", Comparisons, true},

	OpNot: {"!", Logic, false}, OpAnd: {"&&", Logic, true}, OpOr: {"||", Logic, true},

	OpMux: {"mux", Choices, false}, OpFirst: {"first", Choices, false}, OpLeast: {"least", Choices, false},
}

func (op Op) exists() bool { return int(op) < len(operations) && operations[op].name != "" }

func (op Op) describe() operation {
	if !op.exists() {
		panic(Unhandled(op))
	}
	return operations[op]
}

// String is the operation's symbol, or its name if it has none.
func (op Op) String() string {
	if op.exists() {
		return operations[op].name
	}
	return fmt.Sprintf("op(%d)", uint8(op))
}

// Family returns the operation's group.
func (op Op) Family() Family { return op.describe().family }

// IsInfix reports whether op is written between its two operands.
func (op Op) IsInfix() bool { return op.describe().infix }

// Computes reports whether op works its value out from its operands. The others are
// constants, inputs and reads, whose only operand is an index.
func (op Op) Computes() bool {
	family := op.Family()
	return family != Constants && family != Inputs && family != Reads
}

// Unhandled is what a switch panics with when it meets a statement or an operation that it
// has no case for. Reaching it is a bug in the compiler.
func Unhandled(node any) error {
	if op, ok := node.(Op); ok {
		return fmt.Errorf("internal error: the operation %s is not handled here", op)
	}
	return fmt.Errorf("internal error: the statement %T is not handled here", node)
}
