package verilog

import (
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/hdl"
	"github.com/qdc/qdc/internal/steps"
	"github.com/qdc/qdc/ir"
)

// memory is the instance of rtl's queues for one declaration. In an entry, the fields that
// are edited come lowest, and those that only promises read come highest.
type memory struct {
	*emitter
	queue                       *ir.Queue
	order                       []int // the fields, from the lowest bits up
	offsets                     []int // by field
	editBits, realBits, allBits int
	takes, counts, bytes        bool

	width, entry, heads, taken, taking, countBus, byteBus hdl.Ident
	flags                                                 map[string]*signal
	outputs                                               map[memoryOutput]*signal
}

type memoryOutput struct {
	op    ir.Op
	field int
}

var flagNames = []string{"single", "stale", "busy", "empty", "full"}

func (e *emitter) newMemory(q *ir.Queue) *memory {
	m := &memory{emitter: e, queue: q, offsets: make([]int, len(q.Fields)), flags: map[string]*signal{}, outputs: map[memoryOutput]*signal{}}
	edited := e.plan.Edited(q)
	for _, group := range []struct {
		edited, ghost bool
		end           *int
	}{{true, false, &m.editBits}, {false, false, &m.realBits}, {false, true, &m.allBits}} {
		for i, f := range q.Fields {
			if edited[i] == group.edited && e.plan.IsGhostField(q, i) == group.ghost {
				m.order, m.offsets[i] = append(m.order, i), m.allBits
				m.allBits += f.Range.Bits()
			}
		}
		*group.end = m.allBits
	}
	for _, step := range e.plan.Steps {
		ir.Walk(step.Body, m.notice)
	}
	name := func(suffix string) hdl.Ident { return e.names.New(q.Name + suffix) }
	m.width, m.entry, m.heads = e.names.New(strings.ToUpper(q.Name)+"_BITS"), name("_entry"), name("_heads")
	m.taken, m.taking, m.countBus, m.byteBus = name("_taken"), name("_taking"), name("_counts"), name("_totals")
	for _, flag := range flagNames {
		s := e.track(name("_"+flag), ir.BoolRange, 0)
		if m.flags[flag] = s; flag != "full" && q.Len > 1 {
			s.length, s.flags = q.Len, true
		}
	}
	return m
}

// notice turns on the features that a statement needs.
func (m *memory) notice(s ir.Stmt) {
	if take, ok := s.(*ir.Take); ok && take.Queue == m.queue {
		m.takes = true
	}
	ir.VisitAll(steps.Operands(s), func(x *ir.Expr) {
		if x.Queue == m.queue {
			m.counts, m.bytes = m.counts || x.Op == ir.OpCount, m.bytes || x.Op == ir.OpBytes
		}
	})
}

func (m *memory) flag(role steps.Role) *signal {
	return m.flags[map[steps.Role]string{steps.Single: "single", steps.Stale: "stale", steps.Busy: "busy"}[role]]
}

func (m *memory) rangeOf(op ir.Op, field int) ir.Range {
	return ir.ReadQueue(op, m.queue, nil, field, m.program.Depth).Range
}

// output returns the signal for a read of the queues. It is declared by the first.
func (m *memory) output(op ir.Op, field int) *signal {
	if op == ir.OpEmpty || op == ir.OpFull {
		return m.flags[op.String()]
	}
	key := memoryOutput{op, field}
	if m.outputs[key] == nil {
		name, length := m.queue.Name+"_"+op.String(), m.queue.Len
		if op == ir.OpHead || op == ir.OpTaken {
			name += "_" + m.queue.Fields[field].Name
		}
		if length == 1 || op == ir.OpTaken {
			length = 0
		} else {
			name += "_of"
		}
		m.outputs[key] = m.track(m.names.New(name), m.rangeOf(op, field), length)
	}
	return m.outputs[key]
}

func times(a, b hdl.Expr) hdl.Expr { return hdl.Binary{X: a, Op: "*", Y: b} }

// declarations are the memory's wires. They are made last, when it is known what is read.
func (m *memory) declarations() []hdl.Node {
	q, count := m.queue, hdl.Number(m.queue.Len)
	width := func(bits int) []hdl.Node {
		return []hdl.Node{hdl.Decl{Kind: "localparam", Name: m.width, Value: hdl.Number(bits)}}
	}
	doc := describe(q.Decl)
	if len(q.Members) > 1 {
		doc += "\nIn order: " + strings.Join(q.Members, ", ") + "."
	}
	nodes := append([]hdl.Node{hdl.Blank{}, hdl.Comment(doc)}, width(m.realBits)...)
	if m.allBits > m.realBits {
		nodes[2] = hdl.IfDef{Macro: "SYNTHESIS", Then: width(m.realBits), Else: width(m.allBits)}
	}
	nodes = append(nodes, hdl.Decl{Kind: "wire", Name: m.entry, Width: m.width}, hdl.Decl{Kind: "wire", Name: m.heads, Width: times(count, m.width)})
	for _, flag := range flagNames {
		nodes = append(nodes, hdl.Decl{Kind: "wire", Name: m.flags[flag].name, Bits: m.flags[flag].length})
	}
	if m.takes {
		nodes = append(nodes, hdl.Decl{Kind: "wire", Name: m.taking}, hdl.Decl{Kind: "wire", Name: m.taken, Width: m.width})
	}
	for _, bus := range []struct {
		on   bool
		op   ir.Op
		name hdl.Ident
	}{{m.counts, ir.OpCount, m.countBus}, {m.bytes, ir.OpBytes, m.byteBus}} {
		if bus.on {
			nodes = append(nodes, hdl.Decl{Kind: "wire", Name: bus.name, Bits: q.Len * m.rangeOf(bus.op, 0).Bits(), Vector: true})
		}
	}
	nodes = append(nodes, m.unpack(m.real)...)
	if ghosts := m.unpack(m.ghost); len(ghosts) > 0 {
		nodes = append(nodes, hdl.IfDef{Macro: "SYNTHESIS", Else: ghosts})
	}
	return nodes
}

// columns lists every part of the memory's buses.
func (m *memory) columns() (all []memoryOutput) {
	for _, field := range m.order {
		if all = append(all, memoryOutput{ir.OpHead, field}); m.takes {
			all = append(all, memoryOutput{ir.OpTaken, field})
		}
	}
	if m.counts {
		all = append(all, memoryOutput{op: ir.OpCount})
	}
	if m.bytes {
		all = append(all, memoryOutput{op: ir.OpBytes})
	}
	return all
}

// claim gives every column a signal in the region that must account for it, read or not.
func (m *memory) claim(ghost bool) {
	for _, c := range m.columns() {
		if ghost == ((c.op == ir.OpHead || c.op == ir.OpTaken) && m.plan.IsGhostField(m.queue, c.field)) {
			m.output(c.op, c.field)
		}
	}
}

// unpack declares a region's signals, and connects them to the buses.
func (m *memory) unpack(r *region) (nodes []hdl.Node) {
	var each []hdl.Node
	for _, c := range m.columns() {
		s := m.outputs[c]
		if s.region != r {
			continue
		}
		bus, offset := map[ir.Op]hdl.Ident{ir.OpHead: m.heads, ir.OpTaken: m.taken, ir.OpCount: m.countBus, ir.OpBytes: m.byteBus}[c.op], 0
		var stride hdl.Expr = hdl.Number(s.bits)
		if c.op == ir.OpHead || c.op == ir.OpTaken {
			stride, offset = m.width, m.offsets[c.field]
		}
		decl := hdl.Decl{Kind: "wire", Name: s.name, Bits: s.bits, Len: s.length}
		if s.length == 0 {
			decl.Value = hdl.Select{X: bus, High: offset + s.bits - 1, Low: offset}
		} else {
			low := times(hdl.Ident("i"), stride)
			if offset > 0 {
				low = join("+", low, hdl.Number(offset))
			}
			each = append(each, hdl.Assign{To: hdl.Index{X: s.name, At: hdl.Ident("i")}, From: hdl.Window{X: bus, Low: low, Bits: s.bits}})
		}
		nodes = append(nodes, decl)
	}
	if len(each) > 0 {
		name := map[*region]string{m.real: "_fields", m.ghost: "_promise_fields"}[r]
		nodes = append(nodes, hdl.For{Name: m.names.New(m.queue.Name + name), Var: "i", Limit: m.queue.Len, Body: each})
	}
	return nodes
}

// pack drives the real or the ghost fields of the entry that is pushed.
func (m *memory) pack(ghost bool) (nodes []hdl.Node) {
	push := m.sinks[target{kind: pushKind, queue: m.queue}]
	for _, i := range m.order {
		if f := m.queue.Fields[i]; m.plan.IsGhostField(m.queue, i) == ghost {
			field := hdl.Assign{To: hdl.Select{X: m.entry, High: m.offsets[i] + f.Range.Bits() - 1, Low: m.offsets[i]}, From: hdl.Const{Bits: f.Range.Bits()}, Note: f.Name}
			if push != nil {
				field.From = m.value(push.operands[1+i], f.Range.Bits())
			}
			nodes = append(nodes, field)
		}
	}
	return nodes
}

func (m *memory) instance() hdl.Node {
	q, indexBits, countBits := m.queue, bitsFor(m.queue.Len), m.rangeOf(ir.OpCount, 0).Bits()
	params := []hdl.Binding{number("QUEUES", q.Len), number("DEPTH", m.program.Depth), {Name: "WIDTH", Value: m.width}}
	ports := slices.Concat(same(clock, reset),
		m.bind(target{kind: pushKind, queue: q}, "push_i", operandPort{"push_index_i", indexBits}),
		[]hdl.Binding{{Name: "push_entry_i", Value: m.entry}},
		m.bind(target{kind: popKind, queue: q}, "pop_i", operandPort{"pop_index_i", indexBits}))
	var features []string
	feature := func(name string, more ...hdl.Binding) {
		features, ports = append(features, name), append(ports, more...)
	}
	if q.Len > 1 || m.takes {
		feature("LINKED")
		m.part(m.parts, "free_list", "free_list")
	}
	if edit := (target{kind: editKind, queue: q}); m.sinks[edit] != nil {
		feature("EDIT", append(m.bind(edit, "edit_i", operandPort{"edit_index_i", indexBits}), hdl.Binding{Name: "edit_value_i", Value: m.editValue(m.sinks[edit])})...)
		params = append(params, number("EDIT_BITS", m.editBits))
	}
	if m.takes {
		take := m.bind(target{kind: takeKind, queue: q}, "take_i", operandPort{"take_index_i", indexBits}, operandPort{"take_last_i", 1}, operandPort{"take_nth_i", countBits})
		feature("TAKE", append(take, hdl.Binding{Name: "taking_o", Value: m.taking}, hdl.Binding{Name: "taken_o", Value: m.taken})...)
		m.part(m.parts, "walker", "walker")
	}
	if counts := (hdl.Binding{Name: "counts_o", Value: m.countBus}); m.counts && q.Len == 1 {
		feature("TOTAL", counts)
	} else if m.counts {
		feature("COUNTS", counts)
		feature("TOTALS")
	}
	if m.bytes {
		feature("BYTES", hdl.Binding{Name: "bytes_o", Value: m.byteBus})
		feature("TOTALS")
		size := q.Fields[q.Size].Range
		params = append(params, number("SIZE_LSB", m.offsets[q.Size]), number("SIZE_BITS", size.Bits()),
			number("SIZE_SIGNED", int(ir.Truth(size.IsSigned()).Value)), number("BYTES_BITS", m.rangeOf(ir.OpBytes, 0).Bits()))
	}
	ports = append(ports, hdl.Binding{Name: "heads_o", Value: m.heads})
	for _, flag := range flagNames {
		ports = append(ports, hdl.Binding{Name: flag + "_o", Value: m.flags[flag].name})
	}
	m.part(m.parts, "ram", "ram")
	return hdl.Instance{Module: m.part(m.parts, "queues", q.Name+"_queues", features...), Name: m.names.New("u_" + q.Name), Params: params, Ports: ports}
}

func (m *memory) editValue(edit *sink) hdl.Expr {
	var fields hdl.Concat
	for i := range edit.operands[1:] {
		f := m.queue.Fields[m.order[i]]
		fields = slices.Insert(fields, 0, m.operand(edit, 1+i, m.queue.Name+"_edit_"+f.Name, f.Range.Bits()))
	}
	return fields
}
