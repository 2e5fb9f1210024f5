package verilog

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// sharedMemory is an instance of rtl's queues or heap. The core keeps the heads that it loads, and the totals.
type sharedMemory struct {
	*queues
	load, loadIndex                *ir.Expr
	taking, found, took, takeIndex *ir.Expr
	outputs                        map[memoryOutput]*signal
	changed                        *ir.Expr
	changing                       hdl.Ident
	promiseList                    *sortedList // of a sorted queue, once a promise needs it
	totalsBlock                    []hdl.Node
}

// memoryOutput is a kind of read: of a head's or a taken entry's field, or of a total.
type memoryOutput struct {
	op    ir.Op
	field int
}

func newSharedMemory(base *queues) *sharedMemory {
	m := &sharedMemory{queues: base, outputs: map[memoryOutput]*signal{}}
	flag := func(name string) *ir.Expr {
		return m.alias(m.addSignal(name, 1, ir.BoolRange), ir.BoolRange, true)
	}
	index := func(name string) *ir.Expr {
		r := ir.Unsigned(bitsFor(m.queue.Len))
		return m.alias(m.addSignal(name, r.Bits(), r), r, false)
	}
	m.addPin(pin{name: "loaded", entries: 1})
	if m.load = flag("load"); m.queue.Sorted {
		m.addFlags("single", "stale", "crowded", "empty")
	} else {
		m.loadIndex = index("load_index")
		m.addFlags("single", "stale", "empty")
	}
	if m.Takes() && m.queue.Sorted {
		m.taking = flag("taking")
		m.took, m.takeIndex = m.taking, m.x.Int(0)
	} else if m.Takes() {
		m.taking, m.found, m.took, m.takeIndex = flag("taking"), flag("found"), flag("took"), index("take_index")
	}
	return m
}

func (m *sharedMemory) signal(s steps.Signal) *signal {
	switch s.Role {
	case steps.Busy:
		return m.busy()
	case steps.PromiseHead, steps.Second:
		return m.list().show(s)
	case steps.Loading:
		return m.vars[m.load.Var]
	}
	return m.flags[map[steps.Role]string{steps.Single: "single", steps.Stale: "stale", steps.Crowded: "crowded"}[s.Role]]
}

func (m *sharedMemory) reading(op ir.Op, index *ir.Expr, field int) *ir.Expr {
	return m.x.Share(ir.ReadQueue(op, m.queue, index, field, m.program.Depth))
}

// output declares its register at the first read.
func (m *sharedMemory) output(op ir.Op, field int) *signal {
	if op == ir.OpEmpty || op == ir.OpFull {
		return m.flags[op.String()]
	}
	key := memoryOutput{op, field}
	if m.outputs[key] != nil {
		return m.outputs[key]
	}
	name, length, like := m.queue.Name+"_"+op.String(), m.queue.Len, m.reading(op, m.x.Int(0), field)
	if op == ir.OpHead || op == ir.OpTaken {
		name += "_" + m.queue.Fields[field].Name
	}
	if op == ir.OpTaken {
		length = 0
	}
	if op == ir.OpTaken && m.queue.Sorted && m.plan.IsGhostField(m.queue, field) {
		m.list()
	}
	m.outputs[key] = m.register(m.declsOf(m.in), name, like.Range, length, ir.Decl{})
	m.origins[string(m.outputs[key].name)] = m.queue.Pos
	m.chooseStorage(m.outputs[key], like, 0)
	return m.outputs[key]
}

// registers are the totals, and the fields that the current region was the first to read.
func (m *sharedMemory) registers() []hdl.Node {
	var taken, found, loads, edits []hdl.Node
	own := func(op ir.Op, i int) *signal {
		if s := m.outputs[memoryOutput{op, i}]; s != nil && s.region == m.in {
			return s
		}
		return nil
	}
	take, unread := m.sink(takeKind), false
	for i := range m.queue.Fields {
		if m.queue.Sorted && m.plan.IsGhostField(m.queue, i) {
			if s := own(ir.OpTaken, i); s != nil {
				found = append(found, store(s.name, m.list().field(m.ghost, "last", 0, i)))
			}
			continue
		}
		loaded := m.field(m.regionOf(i), "loaded", 0, i)
		if s := own(ir.OpTaken, i); s != nil {
			if !m.queue.Sorted {
				taken = append(taken, store(s.name, m.value(m.reading(ir.OpHead, take.operands[0], i), s.bits)))
			}
			found = append(found, store(s.name, loaded))
		}
		switch s := own(ir.OpHead, i); {
		case s != nil && m.Edited[i] && m.sink(editKind) != nil:
			edits = append(edits, m.loadOrEdit(s, i, loaded))
		case s != nil && s.length > 0:
			loads = append(loads, store(hdl.Index{X: s.name, At: m.value(m.loadIndex, bitsFor(s.length))}, loaded))
		case s != nil:
			loads = append(loads, store(s.name, loaded))
		case m.regionOf(i) == m.in:
			unread = true
		}
	}
	if b := m.banks[m.in]; b != nil && unread {
		m.in.unread = append(m.in.unread, b.wires["loaded"])
	}
	var body []hdl.Node
	if len(loads) > 0 {
		body = when(m.value(m.load, 1), loads...)
	}
	if len(edits) > 0 {
		body = append(body, when(join("||", m.value(m.load, 1), m.sink(editKind).strobe), edits...)...)
	}
	if len(taken) > 0 {
		body = slices.Concat(body, when(take.strobe, taken...), when(m.value(m.found, 1), found...))
	} else if len(found) > 0 {
		// A heap shows its last entry whenever that can be taken.
		body = append(body, when(take.strobe, found...)...)
	}
	heads := clocked(m.name(m.in.prefix+"heads"), body...)
	if m.in == m.ghost {
		return heads
	}
	return append(m.totalsBlock, heads...)
}

// loadOrEdit stores a field that is edited. An edit waits while any head is being loaded.
func (m *sharedMemory) loadOrEdit(s *signal, field int, loaded hdl.Expr) hdl.Node {
	edit, load := m.sink(editKind), m.value(m.load, 1)
	value := m.operand(edit, m.editOperand(field), m.queue.Name+"_edited_"+m.queue.Fields[field].Name, s.bits)
	var to hdl.Expr = s.name
	if s.length > 0 {
		to = hdl.Index{X: s.name, At: hdl.Choice{Cond: load, Then: m.value(m.loadIndex, bitsFor(s.length)), Else: m.index(s, edit.operands[0])}}
	}
	return store(to, hdl.Choice{Cond: load, Then: loaded, Else: value})
}

func (m *sharedMemory) instance() []hdl.Node {
	if m.in == m.real {
		// The totals read heads, and so must be built before it is known which of those are read.
		defer func() { m.totalsBlock = m.totals() }()
	}
	switch {
	case m.in == m.ghost && m.promiseList != nil:
		return m.promiseList.instance()
	case m.banks[m.in] == nil:
		return nil
	case m.queue.Sorted:
		return m.heap()
	}
	var features []string
	m.ram(m.parts)
	m.part(m.parts, "free_list", "free_list")
	inputs := slices.Concat(m.indexed(pushKind, "push"), m.indexed(popKind, "pop"))
	if m.Takes() {
		features = append(features, "TAKE")
		m.part(m.parts, "walker", "walker")
		inputs = append(inputs, m.indexed(takeKind, "take", operandPort{"take_last_i", 1}, operandPort{"take_nth_i", bitsFor(m.program.DepthOf(m.queue) + 1)})...)
	}
	return m.instantiate("queues", features, []hdl.Binding{number("QUEUES", m.queue.Len)}, inputs)
}

func (m *sharedMemory) heap() []hdl.Node {
	var features []string
	q := m.queue
	for _, inner := range []string{"heap_level", "heap_order", "heap_bank"} {
		m.part(m.parts, inner, inner)
	}
	inputs := slices.Concat(m.bind(target{kind: pushKind, queue: q}, "push_i"), m.bind(target{kind: popKind, queue: q}, "pop_i"))
	if m.Takes() {
		features, inputs = append(features, "TAKE"), append(inputs, m.bind(target{kind: takeKind, queue: q}, "take_i")...)
	}
	return m.instantiate("heap", features, m.keyParams(), inputs)
}
