package tofino

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// register declares a variable's register and its ALU's programs, and visits it.
func (g *gress) register(u *alu) {
	x, all := u.register, g.entryFacts()
	name, index := g.names.Fresh(x.name+"_register"), field("link")
	if x.byClass {
		index = field("cell")
	}
	first := x.variable.Init
	if x.time {
		first = max(first, -x.horizon)
	}
	g.body = append(g.body, p4.Blank{}, p4.Comment("The variable "+x.name+"."))
	var inputs []p4.Expr
	for _, input := range u.inputs {
		value := g.value(input, x.pos, all)
		inputs = append(inputs, value)
		g.keepWhole(value)
	}
	g.locals = append(append(g.locals, p4.Blank{}), p4.Describe(g.prog, x.variable.Decl)...)
	g.locals = append(g.locals, p4.Instance{Type: p4.Named("Register", wordType, indexType), Args: []p4.Expr{p4.Ident("STATES"), literal(first)}, Name: name})
	declare := func(want string, p program) p4.Call {
		action := g.names.Fresh(want)
		g.locals = append(g.locals, p4.Instance{
			Type: p4.Named("RegisterAction", wordType, indexType, wordType), Args: []p4.Expr{p4.Ident(name)}, Name: action,
			Apply: &p4.Action{
				Name:   "apply",
				Params: []p4.Field{{Direction: "inout", Type: wordType, Name: "value"}, {Direction: "out", Type: wordType, Name: "old"}},
				Body:   g.program(u, p, inputs),
			},
		})
		return p4.Invoke(action+".execute", index)
	}
	var visits []p4.Node
	for _, p := range u.programs {
		visits = append(visits, p4.Set(g.atomValue(x), declare("update_"+x.name, p)))
	}
	visit := p4.If{Cond: isArrival, Then: g.decide(u.choice, all, func(n *node, _ facts) []p4.Node {
		if n.outcome < 0 {
			return nil
		}
		return visits[n.outcome:][:1:1]
	})}
	if x.time {
		g.locals = append(g.locals, p4.Comment(fmt.Sprintf(
			"No test tells now - %d from an earlier time, so this can keep %s within a word of the clock.", x.horizon, x.name)))
		visit.Else = []p4.Node{p4.If{Cond: isRefresh, Then: []p4.Node{declare("refresh_"+x.name, program{u.refresh, all})}}}
	}
	g.body = append(g.body, visit)
}

// keepWhole gives a field one container. The compiler may otherwise scatter it, and then find
// no way to bring it to an ALU.
func (g *gress) keepWhole(value p4.Expr) {
	name := p4.Format(value)
	if strings.HasPrefix(name, "md.") && !slices.Contains(g.whole, name) {
		g.whole = append(g.whole, name)
	}
}

// program is the body of a RegisterAction: each new value, under the condition for it.
func (g *gress) program(u *alu, p program, inputs []p4.Expr) []p4.Node {
	var rest []p4.Node
	results := u.results(p)
	for i := len(results) - 1; i >= 0; i-- {
		o, _ := u.asOperand(results[i], false, p.classes)
		gives := func(n *node) bool { return n.isLeaf() && n.values[0].same(results[i], p.classes) }
		store := append(g.quote(p.tree.find(gives).pos), p4.Set(p4.Ident("value"), o.result(inputs)))
		if cond := u.conditionFor(p.tree, p, gives, inputs); cond != always {
			store = []p4.Node{p4.If{Cond: cond, Then: store, Else: rest}}
		}
		rest = store
	}
	return append([]p4.Node{p4.Set(p4.Ident("old"), p4.Ident("value"))}, rest...)
}

var always, never p4.Expr = p4.Ident("true"), p4.Ident("false")

// conditionFor is the condition under which a program comes to a wanted leaf.
func (u *alu) conditionFor(n *node, p program, wanted func(*node) bool, inputs []p4.Expr) p4.Expr {
	if n.isLeaf() {
		return map[bool]p4.Expr{true: always, false: never}[wanted(n)]
	}
	o, _ := u.asOperand(n.test, true, p.classes)
	limit := -o.constant
	o.constant = 0
	// A signed comparison of a difference is right across the clock's wrap.
	test := p4.Op(o.sum(inputs, signed), ">=", p4.Num(limit))
	switch yes, no := u.conditionFor(n.yes, p, wanted, inputs), u.conditionFor(n.no, p, wanted, inputs); {
	case yes == always && no == always, yes == never && no == never:
		return yes
	case yes == always && no == never:
		return test
	case yes == never && no == always:
		return p4.Not(test)
	case yes == always:
		return p4.Op(test, "||", no)
	case no == always:
		return p4.Op(p4.Not(test), "||", yes)
	case no == never:
		return p4.Op(test, "&&", yes)
	case yes == never:
		return p4.Op(p4.Not(test), "&&", no)
	default:
		return p4.Op(p4.Op(test, "&&", yes), "||", p4.Op(p4.Not(test), "&&", no))
	}
}

func signed(e p4.Expr) p4.Expr { return p4.Cast{Type: p4.Signed(wordBits), X: e} }

// decrements reports whether an operand takes a small constant from something.
func (o operand) decrements() bool {
	return o.constant < 0 && immediate.Has(o.constant) && max(o.own, o.inputs[0], o.inputs[1]) > 0
}

// result writes a new value. The compiler would make an unsigned decrement into the sum with a
// large constant, and those are few.
func (o operand) result(inputs []p4.Expr) p4.Expr {
	if o.decrements() {
		return p4.Cast{Type: wordType, X: o.sum(inputs, signed)}
	}
	return o.sum(inputs, func(e p4.Expr) p4.Expr { return e })
}

// sum writes an operand with what it adds before what it subtracts.
func (o operand) sum(inputs []p4.Expr, cast func(p4.Expr) p4.Expr) p4.Expr {
	sides := map[int64][]p4.Expr{o.own: {cast(p4.Ident("value"))}}
	for i, input := range inputs {
		sides[o.inputs[i]] = append(sides[o.inputs[i]], cast(input))
	}
	switch {
	case o.constant < 0 && len(sides[1]) > 0:
		sides[-1] = append(sides[-1], literal(-o.constant))
	case o.constant != 0 || len(sides[1]) == 0:
		sides[1] = append(sides[1], literal(o.constant))
	}
	total := sides[1][0]
	for _, e := range sides[1][1:] {
		total = p4.Op(total, "+", e)
	}
	for _, e := range sides[-1] {
		total = p4.Op(total, "-", e)
	}
	return total
}
