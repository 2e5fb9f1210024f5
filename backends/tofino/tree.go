package tofino

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// node is a decision tree. It goes to yes if its test is at least zero, and to no
// otherwise. A leaf has neither.
type node struct {
	pos     ir.Pos
	test    form
	yes, no *node

	outcome int // of a leaf: a packet that is queued counts as sent
	values  []form
	queue   *ir.Queue       // that the packet goes to; values are then the index and the fields
	stores  map[*atom]store // the variables that the path has assigned
}

type store struct {
	value form
	pos   ir.Pos
}

func (n *node) isLeaf() bool { return n.yes == nil }

// branch makes a test. The atom that is known last gets a positive sign, so that a
// test and its opposite are written alike.
func branch(pos ir.Pos, test form, yes, no *node) *node {
	if last := len(test.terms) - 1; last >= 0 && test.terms[last].coefficient < 0 {
		test, yes, no = test.negatedTest(), no, yes
	}
	return &node{pos: pos, test: test, yes: yes, no: no}
}

// walk visits every node, with what is known there.
func (n *node) walk(f facts, visit func(*node, facts)) {
	visit(n, f)
	if !n.isLeaf() {
		n.yes.walk(f.assume(n.test), visit)
		n.no.walk(f.assume(n.test.negatedTest()), visit)
	}
}

// find returns the first node that is wanted, or nil.
func (n *node) find(wanted func(*node) bool) *node {
	if wanted(n) {
		return n
	}
	if n.isLeaf() {
		return nil
	}
	if found := n.yes.find(wanted); found != nil {
		return found
	}
	return n.no.find(wanted)
}

// reads reports whether a test or a value of the tree depends on the atom.
func (n *node) reads(a *atom) bool {
	return nil != n.find(func(n *node) bool {
		return n.test.coefficient(a) != 0 || slices.ContainsFunc(n.values, func(v form) bool { return v.coefficient(a) != 0 })
	})
}

// rebuild copies the tree without the tests that the facts settle, and with join
// making each remaining test of its rebuilt branches.
func (n *node) rebuild(f facts, leaf func(*node) *node, join func(n *node, f facts) *node) *node {
	if n.isLeaf() {
		return leaf(n)
	}
	if holds, settled := f.settle(n.test); settled && holds {
		return n.yes.rebuild(f, leaf, join)
	} else if settled {
		return n.no.rebuild(f, leaf, join)
	}
	yes, no := n.yes.rebuild(f.assume(n.test), leaf, join), n.no.rebuild(f.assume(n.test.negatedTest()), leaf, join)
	return join(&node{pos: n.pos, test: n.test, yes: yes, no: no}, f)
}

func sameLeaf(n *node) *node { return n }

func (n *node) pruned(f facts) *node {
	return n.rebuild(f, sameLeaf, func(n *node, _ facts) *node { return n })
}

// project replaces the leaves, and removes each test that then makes no difference.
func (n *node) project(f facts, leaf func(*node) *node) *node {
	return n.rebuild(f, leaf, func(n *node, f facts) *node {
		if yes := f.assume(n.test); n.no.pruned(yes).same(n.yes, yes) {
			return n.no
		}
		if no := f.assume(n.test.negatedTest()); n.yes.pruned(no).same(n.no, no) {
			return n.yes
		}
		return n
	})
}

func (n *node) same(m *node, f facts) bool {
	equal := func(a, b form) bool { return a.same(b, f.classes) }
	if n.isLeaf() || m.isLeaf() {
		return n.isLeaf() == m.isLeaf() && n.outcome == m.outcome && slices.EqualFunc(n.values, m.values, equal)
	}
	return equal(n.test, m.test) && n.yes.same(m.yes, f.assume(n.test)) && n.no.same(m.no, f.assume(n.test.negatedTest()))
}

// restrictedTo is the tree with one constant for all classes wherever those given agree.
func (n *node) restrictedTo(classes []int) *node {
	m := *n
	if n.isLeaf() {
		m.values = nil
		for _, v := range n.values {
			m.values = append(m.values, v.restrictedTo(classes))
		}
	} else {
		m.test, m.yes, m.no = n.test.restrictedTo(classes), n.yes.restrictedTo(classes), n.no.restrictedTo(classes)
	}
	return &m
}
