// Package p4 is the syntax of the P4-16 that qdc emits: a tree, its printer, and a
// parser for the same subset. The back ends build trees, and p4sim runs them. What
// the syntax means is left to those packages.
package p4

import "strings"

// Type is bit<Width>, int<Width>, or a named type with any arguments.
type Type struct {
	Name  string
	Width int
	Args  []Type
}

// Bit is the unsigned type of a width.
func Bit(width int) Type { return Type{Name: "bit", Width: width} }

// Signed is the two's complement type of a width.
func Signed(width int) Type { return Type{Name: "int", Width: width} }

// Named is a declared type.
func Named(name string, args ...Type) Type { return Type{Name: name, Args: args} }

// Bool is the type of truth values.
var Bool = Named("bool")

// Expr is an expression.
type Expr interface{ expr() }

// The expressions.
type (
	// Ident is a name, true or false.
	Ident string
	// Text is a string literal, without its quotes.
	Text string
	// Int is a literal. With no Width it takes the type of its context.
	Int struct {
		Value uint64
		Width int
		Hex   bool
	}
	// Member is X.Name.
	Member struct {
		X    Expr
		Name string
	}
	// Slice is X[Hi:Lo].
	Slice struct {
		X      Expr
		Hi, Lo int
	}
	// Unary is !X, -X or ~X.
	Unary struct {
		Op string
		X  Expr
	}
	// Binary is X Op Y.
	Binary struct {
		X  Expr
		Op string
		Y  Expr
	}
	// Cast is (Type) X.
	Cast struct {
		Type Type
		X    Expr
	}
	// Call is Fun<Types>(Args). It is also a statement.
	Call struct {
		Fun   Expr
		Types []Type
		Args  []Expr
	}
	// List is {A, B}.
	List []Expr
)

func (Ident) expr()  {}
func (Text) expr()   {}
func (Int) expr()    {}
func (Member) expr() {}
func (Slice) expr()  {}
func (Unary) expr()  {}
func (Binary) expr() {}
func (Cast) expr()   {}
func (Call) expr()   {}
func (List) expr()   {}

// Path is a name, or a chain of members written with dots.
func Path(path string) Expr {
	if dot := strings.LastIndexByte(path, '.'); dot >= 0 {
		return Member{Path(path[:dot]), path[dot+1:]}
	}
	return Ident(path)
}

// Num is a literal with no width.
func Num[N int | int64](n N) Expr {
	if n < 0 {
		return Unary{"-", Int{Value: uint64(-n)}}
	}
	return Int{Value: uint64(n)}
}

// Op is a binary expression.
func Op(x Expr, op string, y Expr) Expr { return Binary{x, op, y} }

// Invoke calls the function or method at a path.
func Invoke(path string, args ...Expr) Call { return Call{Fun: Path(path), Args: args} }

// Node is a declaration or a statement.
type Node interface{ node() }

// Annotation is @Name(Args). As a node, it stands on the line above what it annotates.
type Annotation struct {
	Name string
	Args []Expr
}

// Field is a field of a struct or header, or a parameter.
type Field struct {
	Annotations []Annotation
	Direction   string // of a parameter: in, out, inout or none
	Type        Type
	Name        string
}

// Key is one field of a table's key.
type Key struct {
	X           Expr
	Kind        string // exact, ternary, lpm or range
	Annotations []Annotation
}

// Case is one arm of a select. A nil Value is the default.
type Case struct {
	Value Expr
	Next  string
}

// State is a state of a parser. Without Select it has one Case.
type State struct {
	Name   string
	Body   []Node
	Select Expr
	Cases  []Case
}

// The nodes.
type (
	// Comment is any text. The printer keeps it from being read as anything else.
	Comment string
	// Blank is an empty line.
	Blank struct{}
	// Include is #include <name>.
	Include string
	// Const declares a constant.
	Const struct {
		Type  Type
		Name  string
		Value Expr
	}
	// Typedef gives a type another name.
	Typedef struct {
		Type Type
		Name string
	}
	// Struct declares a struct or a header.
	Struct struct {
		Header bool
		Name   string
		Fields []Field
	}
	// Var declares a variable, with a Value or nil.
	Var struct {
		Type  Type
		Name  string
		Value Expr
	}
	// Instance makes an extern, a control or a package.
	Instance struct {
		Type  Type
		Args  []Expr
		Name  string
		Apply *Action // the body of the extern's abstract method, if it has one
	}
	// Action declares an action.
	Action struct {
		Name   string
		Params []Field
		Body   []Node
	}
	// Table declares a match table.
	Table struct {
		Name    string
		Keys    []Key
		Actions []string
		Default Call
		Fixed   bool // the controller can't change the default
		Size    Expr // or nil
	}
	// Control declares a control block.
	Control struct {
		Name   string
		Params []Field
		Locals []Node
		Body   []Node
	}
	// Parser declares a parser.
	Parser struct {
		Name   string
		Params []Field
		States []State
	}
	// Assign is Target = Value.
	Assign struct{ Target, Value Expr }
	// Exit ends ingress or egress.
	Exit struct{}
	// If runs one of two branches.
	If struct {
		Cond       Expr
		Then, Else []Node
	}
)

func (Comment) node()    {}
func (Blank) node()      {}
func (Include) node()    {}
func (Const) node()      {}
func (Annotation) node() {}
func (Typedef) node()    {}
func (Struct) node()     {}
func (Var) node()        {}
func (Instance) node()   {}
func (Action) node()     {}
func (Table) node()      {}
func (Control) node()    {}
func (Parser) node()     {}
func (Assign) node()     {}
func (Exit) node()       {}
func (If) node()         {}
func (Call) node()       {}

// Set is an assignment.
func Set(target, value Expr) Node { return Assign{target, value} }

// NamedKey is a key field with the name that the control plane knows it by.
func NamedKey(x Expr, kind, name string) Key {
	return Key{x, kind, []Annotation{{"name", []Expr{Text(name)}}}}
}

// precedence orders the binary operators. Unlike C's, the bitwise ones bind tighter
// than comparisons.
var precedence = map[string]int{
	"||": 1, "&&": 2, "==": 3, "!=": 3, "<": 4, "<=": 4, ">": 4, ">=": 4, "|": 5, "^": 6, "&": 7,
	"<<": 8, ">>": 8, "+": 9, "-": 9, "++": 9, "|+|": 9, "|-|": 9, "*": 10,
}

var opposites = map[string]string{"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}

// Not is the negation of a condition, in its plainest form.
func Not(cond Expr) Expr {
	switch cond := cond.(type) {
	case Binary:
		if op := opposites[cond.Op]; op != "" {
			return Binary{cond.X, op, cond.Y}
		}
	case Unary:
		return cond.X
	}
	return Unary{"!", cond}
}
