package tofino

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// longestFrame is the most that an IP header can claim, with the headers before it.
const longestFrame = 1<<16 - 1 + 14 + 4 + 40

// analysis is a feed-forward discipline, taken apart for the pipeline.
type analysis struct {
	prog  *ir.Program
	zero  form // it has a constant for each class
	names p4.Names
	atoms []*atom

	now, length *atom
	inputs      [len(ir.Marks{})]*atom
	registers   []*atom
	cells       map[cellKey]*atom
	fields      map[fieldKey]form
	wraps       []wrap
	arrive      *node // every path of the handler

	// Ingress runs the ALUs in order and then ingressTree, whose leaves hold the queue's
	// number and the carried values. Egress runs egressTree, if it isn't nil.
	alus        []*alu
	ingressTree *node
	egressTree  *node
	queues      []queueRef // by priority
	bridge      []*atom
	// queuedMarks has a leaf with the marks of each queue's packets. It is nil if egress marks them.
	queuedMarks map[*ir.Queue]*node
}

type cellKey struct {
	variable *ir.Var
	index    int64
}

type fieldKey struct {
	queue *ir.Queue
	field int
}

// analyse panics with a *RefusalError if the program isn't feed-forward.
func analyse(prog *ir.Program) *analysis {
	a := &analysis{prog: prog, cells: map[cellKey]*atom{}, fields: map[fieldKey]form{}}
	a.zero.constant = make([]int64, max(prog.Classes, 1))
	for _, name := range fixedNames {
		a.names.Fresh(name)
	}
	a.now = &atom{kind: clock, name: "now", time: true}
	a.length = &atom{kind: frameLength, name: "length", span: ir.Range{Hi: longestFrame}}
	if prog.Timers != nil {
		refuse(prog.Timers.Pos, "a timer changes state between packets, and the packet generator can't keep to the link's ticks")
	}
	for _, q := range prog.Queues {
		if q.Sorted {
			refuse(q.Pos, "%s is sorted, and the traffic manager keeps each queue in the order of arrival", q.Name)
		}
	}
	if refusal := attempt(func() {
		a.arrive = (&explorer{analysis: a}).explore(prog.Arrive)
		a.narrow()
	}); refusal != nil {
		panic(rootCause(prog, refusal))
	}
	rank := a.planEgress()
	a.checkWraps()
	a.ingressTree = a.arrive.project(a.entryFacts(), func(n *node) *node { return a.admission(n, rank) })
	a.planRegisters()
	for _, u := range a.alus {
		a.checkTests(u.update)
		a.checkTests(u.refresh)
	}
	a.checkTests(a.ingressTree)
	if a.egressTree != nil {
		a.checkTests(a.egressTree)
	}
	return a
}

// entryFacts is what is known at the start of a handler: only that the packet has some class.
func (a *analysis) entryFacts() (f facts) {
	for c := range a.zero.constant {
		f.classes = append(f.classes, c)
	}
	return f
}

func (a *analysis) class() form {
	return a.zero.mapped(func(c int, _ int64) int64 { return int64(c) })
}

func (a *analysis) add(x *atom) *atom {
	x.id, x.name = len(a.atoms), a.names.Fresh(x.name)
	a.atoms = append(a.atoms, x)
	return x
}

// intern returns the first atom that is like x, which may be x.
func (a *analysis) intern(x *atom, like func(*atom) bool) *atom {
	if i := slices.IndexFunc(a.atoms, func(old *atom) bool { return old.kind == x.kind && like(old) }); i >= 0 {
		return a.atoms[i]
	}
	return a.add(x)
}

func (a *analysis) cell(pos ir.Pos, v *ir.Var, index int64, byClass bool) *atom {
	for key, x := range a.cells {
		if key.variable == v && x.byClass != byClass {
			refuse(pos, "%s is used at the packet's class and at a fixed index, and a pass reaches one cell of a register", v.Name)
		}
	}
	key := cellKey{v, index}
	if a.cells[key] == nil {
		x := &atom{kind: stored, name: v.Name, pos: v.Pos, time: v.Unit == ir.Time, variable: v, byClass: byClass}
		if x.span = (ir.Range{Lo: product(v.Range.Lo, 1), Hi: product(v.Range.Hi, 1)}); x.time {
			x.span = ir.Range{Lo: -unbounded, Hi: unbounded}
		}
		if v.Len > 0 && !byClass {
			x.name = fmt.Sprintf("%s_%d", v.Name, index)
		}
		a.cells[key], a.registers = a.add(x), append(a.registers, x)
	}
	return a.cells[key]
}

// table is the atom of a function of the length. It is 0 for a length that has no entry.
func (a *analysis) table(pos ir.Pos, values []int64) *atom {
	span := ir.Range{Lo: product(min(slices.Min(values), 0), 1), Hi: product(max(slices.Max(values), 0), 1)}
	return a.intern(&atom{kind: tabulated, name: "of_length", pos: pos, span: span, values: values},
		func(old *atom) bool { return slices.Equal(old.values, values) })
}

func (a *analysis) lowBits(pos ir.Pos, of form, span ir.Range) *atom {
	return a.intern(&atom{kind: masked, name: "low_bits", pos: pos, span: span, of: of},
		func(old *atom) bool { return old.span == span && old.of.same(of, a.entryFacts().classes) })
}

// carried is a field of the packet that leaves. One that follows from the class needs no room in the bridge.
func (a *analysis) carried(q *ir.Queue, field int) form {
	key := fieldKey{q, field}
	if value, known := a.fields[key]; known || field == 0 {
		return a.zero.plus(value)
	}
	x := &atom{kind: bridged, name: "packet_" + q.Fields[field].Name, pos: q.Pos, time: q.Fields[field].Unit == ir.Time, span: emptyRange}
	fixed, seen, byClass := a.zero.number(0), map[int]bool{}, true
	a.arrive.walk(a.entryFacts(), func(n *node, f facts) {
		if n.queue != q {
			return
		}
		value := n.values[field]
		x.span = x.span.Join(f.bounds(value))
		for _, c := range f.classes {
			byClass = byClass && len(value.terms) == 0 && (!seen[c] || fixed.constant[c] == value.constant[c])
			fixed.constant[c], seen[c] = value.constant[c], true
		}
	})
	if x.time {
		x.span.Lo -= MaxWait
	}
	if !byClass || x.time && len(seen) == 0 {
		fixed = a.zero.ofAtom(a.add(x))
	}
	a.fields[key] = fixed
	return fixed
}

// planEgress finds the queues' order and the drop test. It returns the atom of a packet's queue.
func (a *analysis) planEgress() *atom {
	var fates []*node
	a.queues, fates = a.priorities()
	fates = a.planMarks(fates)
	rank := a.add(&atom{kind: bridged, name: "packet_queue", span: ir.Range{Hi: int64(len(fates) - 1)}})
	tree := new(node)
	for i, fate := range slices.Backward(fates) {
		tree = branch(a.prog.Serve.Pos, a.zero.ofAtom(rank).offset(-int64(i)-1), tree, fate)
	}
	if tree = tree.project(a.entryFacts(), sameLeaf); tree.isLeaf() && tree.outcome == ir.OutcomeSent && len(tree.values) == 0 {
		return rank
	}
	a.egressTree = tree
	for _, x := range a.atoms {
		if x.kind == bridged && tree.reads(x) {
			a.bridge = append(a.bridge, x)
		}
	}
	return rank
}

// admission is what ingress does at a leaf of arrive, apart from its stores.
func (a *analysis) admission(n *node, rank *atom) *node {
	leaf := &node{pos: n.pos, outcome: n.outcome}
	if n.queue == nil {
		leaf.values = a.ingressMarks(n)
		return leaf
	}
	number := n.values[0].mapped(func(_ int, index int64) int64 {
		return int64(max(slices.Index(a.queues, queueRef{n.queue, index}), 0))
	})
	leaf.values = []form{number}
	for _, x := range a.bridge {
		value := a.pushed(n, x)
		if x == rank {
			value = number
		}
		leaf.values = append(leaf.values, value)
	}
	leaf.values = append(leaf.values, a.ingressMarks(n)...)
	return leaf
}

// pushed is the value that a leaf of arrive gives a carried atom, or 0 if the atom is another queue's.
func (a *analysis) pushed(n *node, x *atom) form {
	for i := 1; i < len(n.values); i++ {
		if a.fields[fieldKey{n.queue, i}].coefficient(x) != 0 {
			return n.values[i]
		}
	}
	return a.zero
}
