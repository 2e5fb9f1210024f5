package verilog

import (
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// rings is a memory that is an instance of rtl's rings, which holds the heads and the totals itself.
type rings struct {
	*queues
	features []string
	outputs  map[ringOutput]*signal
}

// ringOutput is a pin, and the field if that has entries.
type ringOutput struct {
	pin   string
	field int
}

func newRings(base *queues) *rings {
	m := &rings{queues: base, outputs: map[ringOutput]*signal{}}
	n := m.queue.Len
	feature := func(wanted bool, name string, pins ...pin) {
		if !wanted {
			return
		}
		m.features = append(m.features, name)
		for _, p := range pins {
			m.addPin(p)
		}
	}
	m.addPin(pin{name: "heads", entries: n})
	feature(m.Edits(), "EDIT")
	feature(m.Seconds, "SECONDS", pin{name: "seconds", entries: n})
	feature(m.Counts, "COUNT", pin{name: "counts", bits: n * m.total(ir.OpCount).Bits()})
	if m.Bytes {
		feature(true, "BYTES", pin{name: "byte_totals", bits: n * m.bytesBits()})
	}
	feature(m.LatePops, "LATE")
	feature(m.Bypass, "BYPASS")
	feature(m.PushWhileStale, "PUSH_WHILE_STALE")
	flags := []string{"single", "empty"}
	if m.LatePops {
		flags = append(flags, "stale")
	}
	if feature(m.Raises(steps.Refilling, m.queue), "REFILL"); m.Raises(steps.Refilling, m.queue) {
		flags = append(flags, "refilling")
	}
	m.addFlags(flags...)
	return m
}

func (m *rings) total(op ir.Op) ir.Range {
	return ir.ReadQueue(op, m.queue, nil, 0, m.program.Depth).Range
}

// bytesBits is the width of a queue's bytes in the instance, which needs it wider than a length.
func (m *rings) bytesBits() int {
	return max(m.total(ir.OpBytes).Bits(), m.queue.Fields[m.queue.Size].Range.Bits()+1)
}

func (m *rings) output(op ir.Op, field int) *signal {
	switch op {
	case ir.OpHead:
		return m.fieldOf("heads", field)
	case ir.OpCount:
		return m.slices("counts", "count", m.total(op), m.total(op).Bits())
	case ir.OpBytes:
		return m.slices("byte_totals", "bytes", m.total(op), m.bytesBits())
	}
	return m.flags[op.String()]
}

func (m *rings) signal(s steps.Signal) *signal {
	if s.Role == steps.Second {
		return m.fieldOf("seconds", s.Field)
	}
	return m.flags[map[steps.Role]string{steps.Single: "single", steps.Stale: "stale", steps.Refilling: "refilling"}[s.Role]]
}

// fieldOf gives one field of each entry on a pin.
func (m *rings) fieldOf(pin string, field int) *signal {
	in, f := m.regionOf(field), m.queue.Fields[field]
	return m.unpack(in, ringOutput{pin, field}, strings.TrimSuffix(pin, "s")+"_"+f.Name, f.Range, func(n int) hdl.Expr { return m.field(in, pin, n, field) })
}

// slices gives each queue's part of a pin.
func (m *rings) slices(pin, suffix string, r ir.Range, stride int) *signal {
	wire := m.banks[m.real].wires[pin]
	return m.unpack(m.real, ringOutput{pin: pin}, suffix, r, func(n int) hdl.Expr {
		if m.queue.Len*stride == 1 {
			return wire
		}
		return hdl.Select{X: wire, High: n*stride + r.Bits() - 1, Low: n * stride}
	})
}

// unpack declares a wire, or an array of them, that takes each queue's part of an output.
func (m *rings) unpack(in *region, key ringOutput, suffix string, r ir.Range, part func(n int) hdl.Expr) *signal {
	if m.outputs[key] != nil {
		return m.outputs[key]
	}
	s, decls := in.track(m.name(suffix), r, 0), m.declsOf(in)
	m.outputs[key], m.origins[string(s.name)] = s, m.queue.Pos
	if m.queue.Len == 1 {
		*decls = append(*decls, hdl.Decl{Kind: "wire", Name: s.name, Bits: s.bits, Value: part(0)})
		return s
	}
	s.length = m.queue.Len
	*decls = append(*decls, hdl.Decl{Kind: "wire", Name: s.name, Bits: s.bits, Len: s.length})
	for n := range s.length {
		*decls = append(*decls, hdl.Assign{To: hdl.Index{X: s.name, At: hdl.Number(n)}, From: part(n)})
	}
	return s
}

func (*rings) roots() []*ir.Expr { return nil }

func (m *rings) instance() []hdl.Node {
	b := m.banks[m.in]
	if b == nil {
		return nil
	}
	m.ram(m.parts)
	params, inputs := []hdl.Binding{number("QUEUES", m.queue.Len)}, slices.Concat(m.indexed(pushKind, "push"), m.indexed(popKind, "pop"))
	if m.LatePops {
		inputs = append(inputs, m.indexed(latePopKind, "late_pop")...)
	}
	if m.Edits() {
		var mask hdl.Concat
		for _, i := range slices.Backward(b.fields) {
			mask = append(mask, hdl.Repeat{N: m.queue.Fields[i].Range.Bits(), X: bit(m.Edited[i])})
		}
		edited := m.entry("edited", func(field int) *ir.Expr {
			if edit := m.sink(editKind); edit != nil && m.Edited[field] {
				return edit.operands[m.editOperand(field)]
			}
			return nil
		})
		params = append(params, hdl.Binding{Name: "EDITED", Value: mask})
		inputs = append(append(inputs, m.indexed(editKind, "edit")...), hdl.Binding{Name: "edit_entry_i", Value: edited})
	}
	if m.Bytes {
		params = append(params, number("BYTES_BITS", m.bytesBits()))
	}
	if m.Bytes && m.in == m.real {
		size := m.queue.Fields[m.queue.Size].Range
		params = append(params, number("SIZE_LOW", b.offsets[m.queue.Size]), number("SIZE_BITS", size.Bits()), number("SIZE_SIGNED", flagNumber(size.IsSigned())))
	}
	return m.instantiate("rings", m.features, params, inputs)
}

// registers builds none, and only notes the outputs that may have bits which nothing reads.
func (m *rings) registers() []hdl.Node {
	b := m.banks[m.in]
	for _, p := range m.pins {
		unread := func(field int) bool { return m.outputs[ringOutput{p.name, field}] == nil }
		switch {
		case b == nil || m.flags[p.name] != nil:
		case p.entries > 0 && slices.ContainsFunc(b.fields, unread),
			p.entries == 0 && m.in == m.real && (unread(0) || p.name == "byte_totals" && m.bytesBits() > m.total(ir.OpBytes).Bits()):
			m.in.unread = append(m.in.unread, b.wires[p.name])
		}
	}
	return nil
}
