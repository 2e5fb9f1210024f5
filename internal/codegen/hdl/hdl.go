// Package hdl is a syntax tree for the part of Verilog-2005 that qdc emits, and its printer.
// It knows nothing of disciplines.
package hdl

// Expr is an expression.
type Expr interface{ precedence() int }

// Ident is the name of a signal or a parameter.
type Ident string

// Const is a sized constant. It stands for the low Bits bits of Value.
type Const struct {
	Bits  int
	Value int64
}

// Number is an unsized constant.
type Number int64

// Text is a string literal. The printer escapes it, also for $display.
type Text string

// Unary is a prefix operator, which may be a reduction.
type Unary struct {
	Op string
	X  Expr
}

// Binary is an infix operator.
type Binary struct {
	X  Expr
	Op string
	Y  Expr
}

// Choice is the conditional operator.
type Choice struct{ Cond, Then, Else Expr }

// Concat joins its parts, the most significant first.
type Concat []Expr

// Repeat is N copies of X.
type Repeat struct {
	N int
	X Expr
}

// Select is X[High:Low], or X[High] if they are equal.
type Select struct {
	X         Expr
	High, Low int
}

// Window is X[Low +: Bits].
type Window struct {
	X, Low Expr
	Bits   int
}

// Index is an element of an array, or a bit of a vector.
type Index struct{ X, At Expr }

// Call calls a system function.
type Call struct {
	Name string
	Args []Expr
}

// Node is an item of a module, or a statement.
type Node interface{ print(p *printer) }

// Module is a module, and the file that holds it.
type Module struct {
	Header string // the comment at the top of the file
	Name   string
	Params []Decl
	Ports  []Decl
	Items  []Node
}

// Decl declares a port, a signal or a constant.
type Decl struct {
	Doc       string // a comment above it
	Attribute string
	Kind      string // such as "input wire", "reg" or "localparam"
	Bits      int    // 0 leaves the range out, as does 1 unless Vector is set
	Vector    bool
	Width     Expr // in place of Bits
	Name      Ident
	Len       int // of an array
	Value     Expr
	Note      string // a comment after it
}

// Comment is a comment of one or more lines.
type Comment string

// Section is a comment that heads a group of items.
type Section string

// Group is several nodes in the place of one.
type Group []Node

// Blank is an empty line.
type Blank struct{}

// The kinds of Assign.
const (
	Continuous = iota
	Blocking
	NonBlocking
)

// Assign is an assignment.
type Assign struct {
	Kind     int
	To, From Expr
	Note     string
	Source   any // is not printed, and Module.Lines gives it back
}

// Always is a named block of combinational logic or, with a Clock, of registers.
type Always struct {
	Clock Ident
	Name  Ident
	Body  []Node
}

// Initial is a named block that runs once.
type Initial struct {
	Name Ident
	Body []Node
}

// If is a conditional statement.
type If struct {
	Cond       Expr
	Then, Else []Node
	Note       string
	Source     any // is not printed, and Module.Lines gives it back
}

// Case chooses one assignment by a value.
type Case struct {
	On      Expr
	Arms    []Arm
	Default Assign
}

// Arm is one choice of a Case.
type Arm struct {
	Label Expr
	Do    Assign
}

// For counts Var from 0 up to Limit. With a Name, it is a generate loop.
type For struct {
	Name  Ident
	Var   Ident
	Limit int
	Body  []Node
}

// Task calls a system task, or asserts.
type Task Call

// Instance instantiates a module.
type Instance struct {
	Module string
	Name   Ident
	Params []Binding
	Ports  []Binding
}

// Binding connects a port or sets a parameter.
type Binding struct {
	Name  string
	Value Expr
}

// IfDef chooses between two lists of nodes by whether a macro is defined.
type IfDef struct {
	Macro      string
	Then, Else []Node
}
