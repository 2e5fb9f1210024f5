package tofino

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// A leaf that decides a packet ends its values with the packet's marks, one for each of
// ir.Program.Marked. Ingress writes them if it can know them, and otherwise egress does.

// input is the atom of the arriving packet's ECN or DSCP.
func (a *analysis) input(pos ir.Pos, in ir.PacketInput) form {
	if !in.CanAssign() {
		if in.Pos.Line > 0 { // the program declares it
			pos = in.Pos
		}
		refuse(pos, "the handler reads the packet's %s, and the pipeline parses no further than its ECN and DSCP", in.Name)
	}
	if a.inputs[in.Slot] == nil {
		a.inputs[in.Slot] = a.add(&atom{kind: inHeader, name: "ip_" + in.Name, span: in.Range})
	}
	return a.zero.ofAtom(a.inputs[in.Slot])
}

// marksOf lists the marks of a decision.
func marksOf(s *ir.Decide) []*ir.Expr {
	return slices.DeleteFunc(slices.Clone(s.Marks[:]), func(x *ir.Expr) bool { return x == nil })
}

// marked lists the inputs that the program assigns, in the order of their slots.
func (a *analysis) marked() []ir.PacketInput {
	return slices.SortedFunc(slices.Values(a.prog.Marked()), func(a, b ir.PacketInput) int { return int(a.Slot - b.Slot) })
}

// planMarks moves the marks from the trees of serve to ingress, if they depend only on what each
// packet was queued with. It returns the trees that are left to egress.
func (a *analysis) planMarks(fates []*node) []*node {
	byQueue := map[*ir.Queue]*node{}
	var unmarked []*node
	for i, fate := range fates {
		q := a.queues[i].queue
		marks := fate.project(a.entryFacts(), func(n *node) *node { return &node{values: n.values} })
		if !marks.isLeaf() || marks.reads(a.now) || byQueue[q] != nil && !byQueue[q].same(marks, a.entryFacts()) {
			return fates
		}
		byQueue[q] = marks
		unmarked = append(unmarked, fate.project(a.entryFacts(), func(n *node) *node { return &node{pos: n.pos, outcome: n.outcome} }))
	}
	a.queuedMarks = byQueue
	return unmarked
}

// ingressMarks is the marks that ingress gives the packet at a leaf of arrive.
func (a *analysis) ingressMarks(n *node) (marks []form) {
	switch {
	case n.queue == nil:
		return n.values
	case a.queuedMarks == nil:
		for _, in := range a.marked() {
			marks = append(marks, a.input(n.pos, in))
		}
		return marks
	}
	for _, mark := range a.queuedMarks[n.queue].values {
		value := form{constant: mark.constant}
		for _, t := range mark.terms {
			if t.atom.kind != bridged {
				refuse(n.pos, "serve marks a packet with a function of what it carries; work that out in arrive")
			}
			value = value.plus(a.pushed(n, t.atom).scaled(t.coefficient))
		}
		marks = append(marks, value)
	}
	return marks
}

// mark writes the marks of a leaf that aren't what the packet came with. IPv4 and IPv6 can share
// containers, so only the header that is there may be written.
func (g *gress) mark(n *node, f facts) []p4.Node {
	if len(n.values) == 0 { // ingress has marked the packet
		return nil
	}
	var ipv4, ipv6 []p4.Node
	for i, in := range g.marked() {
		mark := n.values[len(n.values)-len(g.marked())+i]
		if mark.same(g.input(n.pos, in), f.classes) {
			continue
		}
		value := g.value(mark, n.pos, f)
		if _, fixed := value.(p4.Int); !fixed {
			value = p4.Slice{X: value, Hi: in.Range.Bits() - 1}
		}
		ipv4 = append(ipv4, p4.Set(p4.Path("hdr.ipv4."+in.Name), value))
		ipv6 = append(ipv6, p4.Set(p4.Path("hdr.ipv6."+in.Name), value))
	}
	if ipv4 == nil {
		return nil
	}
	g.marks = true
	return []p4.Node{p4.If{
		Cond: p4.Invoke("hdr.ipv4.isValid"), Then: append(ipv4, p4.Set(field("marked"), p4.Ident("true"))),
		Else: []p4.Node{p4.If{Cond: p4.Invoke("hdr.ipv6.isValid"), Then: ipv6}},
	}}
}
