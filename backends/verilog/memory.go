package verilog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// memory is the queues of one declaration, kept by an instance of one of rtl's modules. The fields
// that only promises read are in a second instance, beside the promises, which gets the same operations.
type memory interface {
	// output returns the signal for a kind of read, and signal that for one which the scheduler has added.
	output(op ir.Op, field int) *signal
	signal(steps.Signal) *signal
	// roots lists the expressions that the memory's own logic needs.
	roots() []*ir.Expr
	// instance and then registers build the current region's part.
	instance() []hdl.Node
	registers() []hdl.Node
	declarations() []hdl.Node
}

func (e *emitter) newMemory(q *ir.Queue) memory {
	base := e.newQueues(q)
	for i := range q.Fields {
		if in := base.regionOf(i); in == e.real || !q.Sorted {
			base.addField(in, i)
		}
	}
	if base.Ring {
		return newRings(base)
	}
	return newSharedMemory(base)
}

// queues is what every kind of memory has.
type queues struct {
	*emitter
	steps.Memory
	queue *ir.Queue
	banks map[*region]*bank
	flags map[string]*signal
	decls []hdl.Node
	// pins are the instance's outputs, in order.
	pins []pin
}

func (e *emitter) newQueues(q *ir.Queue) *queues {
	return &queues{emitter: e, Memory: e.plan.Memories[q], queue: q, flags: map[string]*signal{}, banks: map[*region]*bank{}}
}

// bank is the fields that one instance holds.
type bank struct {
	fields   []int
	offsets  map[int]int // in an entry, by field
	bits     int
	prefix   string
	instance hdl.Ident
	wires    map[string]hdl.Ident // by pin
}

// pin is an output of an instance. It has so many bits, and so many entries.
type pin struct {
	name          string
	bits, entries int
}

func (m *queues) addField(in *region, field int) {
	if m.banks[in] == nil {
		m.banks[in] = &bank{offsets: map[int]int{}, prefix: in.prefix + m.queue.Name + "_", wires: map[string]hdl.Ident{}}
	}
	b := m.banks[in]
	b.fields, b.offsets[field] = append(b.fields, field), b.bits
	b.bits += m.queue.Fields[field].Range.Bits()
}

// regionOf returns the region whose instance gives a field.
func (m *queues) regionOf(field int) *region {
	if m.plan.IsGhostField(m.queue, field) {
		return m.ghost
	}
	return m.real
}

// declsOf returns the list that takes a region's declarations for these queues.
func (m *queues) declsOf(in *region) *[]hdl.Node {
	if in == m.ghost {
		return &m.ghost.state
	}
	return &m.decls
}

// addPin declares the wire that each instance drives with an output. Of the promises' instance, only
// the entries are read.
func (m *queues) addPin(p pin) {
	m.pins = append(m.pins, p)
	for _, in := range []*region{m.real, m.ghost} {
		if b := m.banks[in]; b != nil {
			b.wires[p.name] = m.names.New(b.prefix + p.name)
			*m.declsOf(in) = append(*m.declsOf(in), hdl.Decl{Kind: "wire", Name: b.wires[p.name], Bits: p.bits + p.entries*b.bits, Vector: p.entries > 0})
			if in == m.ghost && p.entries == 0 {
				in.unread = append(in.unread, b.wires[p.name])
			}
		}
	}
}

// addSignal adds an output that holds no entries, and returns the real instance's.
func (m *queues) addSignal(name string, bits int, r ir.Range) *signal {
	m.addPin(pin{name: name, bits: bits})
	return m.real.track(m.banks[m.real].wires[name], r, 0)
}

// addFlags adds outputs of one bit for each queue, and the one that says that the memory is full.
func (m *queues) addFlags(names ...string) {
	for _, name := range names {
		m.flags[name] = m.addSignal(name, m.queue.Len, ir.BoolRange)
		if m.queue.Len > 1 {
			m.flags[name].length, m.flags[name].flags = m.queue.Len, true
		}
	}
	m.flags["full"] = m.addSignal("full", 1, ir.BoolRange)
}

func (m *queues) name(suffix string) hdl.Ident { return m.names.New(m.queue.Name + "_" + suffix) }

func (m *queues) sink(kind sinkKind) *sink { return m.sinks[target{kind: kind, queue: m.queue}] }

// field selects a field of the n-th entry of one of a region's outputs.
func (m *queues) field(in *region, pin string, n, field int) hdl.Expr {
	b := m.banks[in]
	low := n*b.bits + b.offsets[field]
	return hdl.Select{X: b.wires[pin], High: low + m.queue.Fields[field].Range.Bits() - 1, Low: low}
}

// entry declares a wire that holds the current region's fields of an entry, and returns it.
func (m *queues) entry(suffix string, value func(field int) *ir.Expr) hdl.Ident {
	b := m.banks[m.in]
	wire := m.names.New(b.prefix + suffix)
	nodes := []hdl.Node{hdl.Decl{Kind: "wire", Name: wire, Bits: b.bits, Vector: true}}
	for _, i := range b.fields {
		f := m.queue.Fields[i]
		to := hdl.Select{X: wire, High: b.offsets[i] + f.Range.Bits() - 1, Low: b.offsets[i]}
		nodes = append(nodes, hdl.Assign{To: to, From: m.value(cmp.Or(value(i), m.x.Int(0)), f.Range.Bits()), Note: f.Name})
	}
	m.addWire(m.queue.Pos, nodes...)
	return wire
}

// editOperand is the place of a field among an edit's operands, which start with the index.
func (m *queues) editOperand(field int) (place int) {
	for _, edited := range m.Edited[:field+1] {
		if edited {
			place++
		}
	}
	return place
}

// instantiate makes the current region's instance, given what only its kind of module has.
func (m *queues) instantiate(part string, features []string, params, inputs []hdl.Binding) []hdl.Node {
	b := m.banks[m.in]
	pushed := m.entry("entry", func(field int) *ir.Expr {
		if push := m.sink(pushKind); push != nil {
			return push.operands[1+field]
		}
		return nil
	})
	instance := hdl.Instance{
		Module: m.part(m.parts, part, m.queue.Name+"_"+part, features...), Name: m.names.New("u_" + m.in.prefix + m.queue.Name),
		Params: append([]hdl.Binding{number("DEPTH", m.program.DepthOf(m.queue)), number("WIDTH", b.bits)}, params...),
		Ports:  slices.Concat(same(clock, reset), inputs, []hdl.Binding{{Name: "push_entry_i", Value: pushed}}),
	}
	b.instance = instance.Name
	for _, p := range m.pins {
		instance.Ports = append(instance.Ports, hdl.Binding{Name: p.name + "_o", Value: b.wires[p.name]})
	}
	if m.queue.Packets && m.in == m.real {
		m.packetMemories = append(m.packetMemories, string(instance.Name))
		m.packetCounts = append(m.packetCounts, string(instance.Name)+".held")
	}
	return []hdl.Node{hdl.Blank{}, instance}
}

// indexed connects an operation's strobe and its index.
func (m *queues) indexed(kind sinkKind, name string, more ...operandPort) []hdl.Binding {
	return m.bind(target{kind: kind, queue: m.queue}, name+"_i", append([]operandPort{{name + "_index_i", bitsFor(m.queue.Len)}}, more...)...)
}

func (m *queues) declarations() []hdl.Node {
	doc := describe(m.queue.Decl)
	if len(m.queue.Members) > 1 {
		doc += "\nIn order: " + strings.Join(m.queue.Members, ", ") + "."
	}
	return append([]hdl.Node{hdl.Blank{}, hdl.Comment(doc)}, m.decls...)
}

func flagNumber(on bool) int { return int(ir.Truth(on).Value) }
