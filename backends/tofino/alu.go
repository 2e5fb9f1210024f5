package tofino

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// What one stateful ALU of Tofino 1 has. Tofino 2 has no less.
const (
	aluInputs      = 2
	aluComparisons = 2
	aluResults     = 2
	aluActions     = 4
	aluConstants   = 4 // of those too large for an instruction
)

// immediate is the constants that fit in an instruction.
var immediate = ir.Signed(4)

// alu is the plan for one register. A program is a tree whose every test has the
// register in it, and whose leaves hold its next value.
type alu struct {
	register *atom
	update   *node // from the handler
	refresh  *node // a program, which is a bare leaf unless the register holds a time
	// choice is a tree of the tests that come before the ALU. A leaf's outcome is a
	// position in programs, or -1 if the packet has no use for the register.
	choice   *node
	programs []program
	inputs   []form
}

type program struct {
	tree *node
	facts
}

// operand is a value in the terms that an ALU has: register, inputs and a constant.
type operand struct {
	own      int64
	inputs   [aluInputs]int64
	constant int64
}

// planRegisters gives every register an ALU, each after those whose old values it needs.
func (a *analysis) planRegisters() {
	var rest []*alu
	for _, x := range a.registers {
		own := a.zero.ofAtom(x)
		u := &alu{register: x, refresh: &node{values: []form{own}}}
		u.update = a.arrive.project(a.entryFacts(), func(n *node) *node {
			if s, ok := n.stores[x]; ok {
				return &node{pos: s.pos, values: []form{s.value}}
			}
			return &node{values: []form{own}}
		})
		if x.time {
			// Arrive never stores a time that far ahead. One that seems so is the initial value after the
			// clock has wrapped, so it is reset too.
			now := a.zero.ofAtom(a.now)
			reset := &node{values: []form{now.offset(-x.horizon)}}
			u.refresh = branch(x.pos, own.minus(reset.values[0]), branch(x.pos, now.offset(max(x.span.Hi, 0)).minus(own), u.refresh, reset), reset)
		}
		rest = append(rest, u)
	}
	for len(rest) > 0 {
		next := slices.IndexFunc(rest, func(u *alu) bool {
			return !slices.ContainsFunc(rest, func(v *alu) bool { return v != u && u.update.reads(v.register) })
		})
		if next < 0 {
			x := rest[0].register
			refuse(x.pos, "%s and another variable each depend on the other, and a pass visits each register once, in order", x.name)
		}
		u := rest[next]
		rest = slices.Delete(rest, next, next+1)
		readers := []*node{a.ingressTree}
		for _, later := range rest {
			readers = append(readers, later.update)
		}
		// First try to pass a constant that differs by class as one of the ALU's inputs. If none
		// is free, give each of its values an action of its own.
		if attempt(func() { u.plan(a.entryFacts(), readers, false) }) != nil {
			u.plan(a.entryFacts(), readers, true)
		}
		a.alus = append(a.alus, u)
	}
}

func (u *alu) plan(all facts, readers []*node, splitClasses bool) {
	x := u.register
	u.programs = nil
	u.choice = u.hoistTests(u.update, all, readers, splitClasses)
	programs := u.programs
	if x.time {
		programs = append(slices.Clip(programs), program{u.refresh, all})
	}
	for _, p := range programs {
		u.checkSize(p)
	}
	if len(programs) > aluActions {
		refuse(x.pos, "%s is updated in %d ways, a time's refresh among them, and a stateful ALU has %d actions", x.name, len(programs), aluActions)
	}
	u.chooseInputs(programs)
	constants := map[int64]bool{}
	for _, p := range programs {
		p.each(func(_ *node, value form, test bool) {
			// Count constants as the P4 spells them: a test's moves to the other side, and a result's is unsigned.
			o, _ := u.asOperand(value, test, p.classes)
			if test {
				o.constant = -o.constant
			} else if !o.decrements() {
				o.constant = int64(uint32(o.constant))
			}
			if !immediate.Has(o.constant) {
				constants[o.constant] = true
			}
		})
	}
	if len(constants) > aluConstants {
		refuse(x.pos, "updating %s takes %d constants, and a stateful ALU holds %d", x.name, len(constants), aluConstants)
	}
}

// each visits the program's tests and results.
func (p program) each(visit func(n *node, value form, test bool)) {
	p.tree.find(func(n *node) bool {
		if n.isLeaf() {
			visit(n, n.values[0], false)
		} else {
			visit(n, n.test, true)
		}
		return false
	})
}

// hoistTests moves the tests that don't need the register to before its ALU.
func (u *alu) hoistTests(tree *node, f facts, readers []*node, splitClasses bool) *node {
	p := program{tree.project(f, sameLeaf), f}
	outer := p.tree.find(func(n *node) bool { return !n.isLeaf() && n.test.coefficient(u.register) == 0 })
	p.each(func(n *node, value form, _ bool) {
		if outer == nil && splitClasses && !value.uniform(f.classes) {
			first := value.constant[f.classes[0]]
			outer = &node{pos: n.pos, test: form{constant: value.constant}.mapped(func(_ int, k int64) int64 { return -abs(k - first) })}
		}
	})
	if outer != nil {
		return &node{
			pos: outer.pos, test: outer.test,
			yes: u.hoistTests(p.tree, f.assume(outer.test), readers, splitClasses),
			no:  u.hoistTests(p.tree, f.assume(outer.test.negatedTest()), readers, splitClasses),
		}
	}
	if len(u.results(p)) == 0 && !slices.ContainsFunc(readers, func(r *node) bool { return r.pruned(f).reads(u.register) }) {
		return &node{outcome: -1}
	}
	if splitClasses {
		p.tree = p.tree.restrictedTo(f.classes)
	}
	for i, old := range u.programs {
		if both := (facts{classes: slices.Concat(old.classes, f.classes)}); old.tree.same(p.tree, both) {
			u.programs[i].facts = both
			return &node{outcome: i}
		}
	}
	u.programs = append(u.programs, p)
	return &node{outcome: len(u.programs) - 1}
}

// results lists the values that a program can store, but for the one that is there.
func (u *alu) results(p program) (list []form) {
	p.each(func(_ *node, value form, test bool) {
		if !test && !value.same(value.ofAtom(u.register), p.classes) {
			list = appendNew(list, value, p.classes)
		}
	})
	return list
}

func appendNew(list []form, f form, classes []int) []form {
	if slices.ContainsFunc(list, func(old form) bool { return old.same(f, classes) }) {
		return list
	}
	return append(list, f)
}

func (u *alu) checkSize(p program) {
	var tests []form
	x := u.register
	p.each(func(n *node, value form, test bool) {
		if test {
			if tests = appendNew(tests, value, p.classes); len(tests) > aluComparisons {
				refuse(n.pos, "updating %s takes another comparison of it, and a stateful ALU has %d", x.name, aluComparisons)
			}
		}
	})
	if n := len(u.results(p)); n > aluResults {
		refuse(x.pos, "%s can take %d new values, and a stateful ALU works out %d", x.name, n, aluResults)
	}
}

// chooseInputs finds the fewest inputs from which every test and result can be had.
func (u *alu) chooseInputs(programs []program) {
	var candidates []form
	for _, p := range programs {
		p.each(func(_ *node, value form, _ bool) {
			rest := value.without(u.register).restrictedTo(p.classes)
			if n := len(rest.terms); n > 0 && rest.terms[n-1].coefficient < 0 {
				rest = rest.scaled(-1)
			}
			candidates = append(candidates, form{rest.terms, rest.number(0).constant}, rest)
		})
	}
	choices := [][]form{nil}
	for _, first := range candidates {
		choices = append(choices, []form{first})
	}
	for i, first := range candidates {
		for _, second := range candidates[i+1:] {
			choices = append(choices, []form{first, second})
		}
	}
	for _, u.inputs = range choices {
		fits := true
		for _, p := range programs {
			p.each(func(_ *node, value form, test bool) {
				_, ok := u.asOperand(value, test, p.classes)
				fits = fits && ok
			})
		}
		if fits {
			return
		}
	}
	pos := u.register.pos
	if stores := u.update.find(func(n *node) bool { return n.isLeaf() && n.pos.Line > 0 }); stores != nil {
		pos = stores.pos
	}
	refuse(pos, "updating %s takes more than a stateful ALU has: %d inputs, and one addition for each comparison or result", u.register.name, aluInputs)
}

// asOperand writes a value with the inputs. A comparison has the register, one input and a
// constant. A result is a sum or a difference of two things.
func (u *alu) asOperand(value form, test bool, classes []int) (o operand, ok bool) {
	signs := []int64{0, 1, -1}
	for _, second := range signs {
		for _, first := range signs {
			o = operand{own: value.coefficient(u.register), inputs: [aluInputs]int64{first, second}}
			rest := value.without(u.register)
			for i, input := range u.inputs {
				rest = rest.minus(input.scaled(o.inputs[i]))
			}
			o.constant = rest.constant[classes[0]]
			inputs := abs(first) + abs(second)
			switch {
			case len(rest.terms) > 0 || !rest.uniform(classes) || abs(o.own) > 1:
			case test && inputs <= 1:
				return o, true
			case !test && abs(o.own)+inputs+min(abs(o.constant), 1) <= 2 && min(o.own, 0)+min(first, 0)+min(second, 0) >= -1:
				return o, true
			}
		}
	}
	return o, false
}
