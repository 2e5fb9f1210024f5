package mutate

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
)

const selector hdl.Ident = "qdc_mutant"

// Plusarg turns on the i-th mutant of a module.
func Plusarg(i int) string { return fmt.Sprintf("+%s=%d", selector, i) }

// Verilog returns a module that holds all its mutants, so that one build serves for them all.
// Without a Plusarg it is the module as it was. Mutated are the statements and wires that are
// synthesised, but for the zeros that pad an operand to a width.
func Verilog(module *hdl.Module) (*hdl.Module, []Mutant) {
	v, mutated := &verilog{}, *module
	read := hdl.Call{Name: "$value$plusargs", Args: []hdl.Expr{`"` + selector + `=%d"`, selector}}
	mutated.Items = slices.Concat([]hdl.Node{
		hdl.Decl{Kind: "integer", Name: selector},
		hdl.Initial{Name: selector + "_choice", Body: []hdl.Node{hdl.If{
			Cond: hdl.Unary{Op: "!", X: read}, Then: []hdl.Node{hdl.Assign{Kind: hdl.Blocking, To: selector, From: hdl.Number(-1)}},
		}}},
	}, v.nodes(module.Items))
	return &mutated, v.mutants
}

type verilog struct {
	mutants []Mutant
	line    string
}

// add returns the test that a new mutant is the one that is turned on.
func (v *verilog) add(kind Kind, change string) hdl.Expr {
	v.mutants = append(v.mutants, Mutant{kind, change, v.line})
	return hdl.Binary{X: selector, Op: "==", Y: hdl.Number(len(v.mutants) - 1)}
}

func (v *verilog) nodes(list []hdl.Node) (mutated []hdl.Node) {
	for _, n := range list {
		mutated = append(mutated, v.node(n))
	}
	return mutated
}

func (v *verilog) node(node hdl.Node) hdl.Node {
	switch n := node.(type) {
	case hdl.Decl:
		// The wire that reads the unused bits is there only for linters.
		if n.Kind == "wire" && n.Value != nil && n.Name != "unused_bits" {
			v.line = string(n.Name) + " = " + hdl.Format(n.Value)
			n.Value = v.expr(n.Value)
		}
		return n
	case hdl.Assign:
		v.line = hdl.Format(n.To) + " = " + hdl.Format(n.From)
		if n.From = v.expr(n.From); n.Kind == hdl.Continuous {
			return n
		}
		return hdl.If{Cond: hdl.Unary{Op: "!", X: v.add(Write, "removed")}, Then: []hdl.Node{n}}
	case hdl.If:
		v.line = "if (" + hdl.Format(n.Cond) + ")"
		n.Cond, n.Then, n.Else = v.expr(n.Cond), v.nodes(n.Then), v.nodes(n.Else)
		return n
	case hdl.Always:
		n.Body = v.nodes(n.Body)
		return n
	case hdl.For:
		n.Body = v.nodes(n.Body)
		return n
	case hdl.Group:
		return hdl.Group(v.nodes(n))
	}
	return node
}

func (v *verilog) expr(expr hdl.Expr) hdl.Expr {
	switch e := expr.(type) {
	case hdl.Const:
		next := hdl.Const{Bits: e.Bits, Value: e.Value + 1}
		return hdl.Choice{Cond: v.add(Constant, fmt.Sprint(e, " to ", next)), Then: next, Else: e}
	case hdl.Binary:
		var mutated hdl.Expr = hdl.Binary{X: v.expr(e.X), Op: e.Op, Y: v.expr(e.Y)}
		for _, op := range flips[e.Op] {
			mutated = hdl.Choice{Cond: v.add(Comparison, hdl.Format(e)+" to "+op), Then: hdl.Binary{X: e.X, Op: op, Y: e.Y}, Else: mutated}
		}
		return mutated
	case hdl.Unary:
		return hdl.Unary{Op: e.Op, X: v.expr(e.X)}
	case hdl.Choice:
		return hdl.Choice{Cond: v.expr(e.Cond), Then: v.expr(e.Then), Else: v.expr(e.Else)}
	case hdl.Index:
		return hdl.Index{X: e.X, At: v.expr(e.At)}
	case hdl.Call:
		return hdl.Call{Name: e.Name, Args: v.operands(e.Args)}
	case hdl.Concat:
		return hdl.Concat(v.operands(e))
	}
	return expr
}

func (v *verilog) operands(list []hdl.Expr) []hdl.Expr {
	mutated := slices.Clone(list)
	for i, e := range list {
		if padding, ok := e.(hdl.Const); !ok || padding.Value != 0 {
			mutated[i] = v.expr(e)
		}
	}
	return mutated
}
