package verilog

import (
	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
)

// sortedList is the promises' copy of a sorted queue, with all its fields.
type sortedList struct{ *queues }

// list returns the copy, which the first call declares.
func (m *sharedMemory) list() *sortedList {
	if m.promiseList == nil {
		m.promiseList = &sortedList{m.newQueues(m.queue)}
		for i := range m.queue.Fields {
			m.promiseList.addField(m.ghost, i)
		}
		for _, name := range []string{"heads", "seconds", "last"} {
			m.promiseList.addPin(pin{name: name, entries: 1})
			m.ghost.unread = append(m.ghost.unread, m.promiseList.banks[m.ghost].wires[name])
		}
	}
	return m.promiseList
}

// show declares the wire for a field of the head, or of the entry behind it.
func (m *sortedList) show(s steps.Signal) *signal {
	which, f := map[steps.Role]string{steps.PromiseHead: "head", steps.Second: "second"}[s.Role], m.queue.Fields[s.Field]
	wire := m.ghost.track(m.names.New(m.banks[m.ghost].prefix+which+"_"+f.Name), f.Range, 0)
	m.ghost.state = append(m.ghost.state, hdl.Decl{Kind: "wire", Name: wire.name, Bits: wire.bits, Value: m.field(m.ghost, which+"s", 0, s.Field)})
	return wire
}

func (m *sortedList) instance() []hdl.Node {
	var inputs []hdl.Binding
	for i, kind := range []sinkKind{pushKind, popKind, takeKind} {
		inputs = append(inputs, m.bind(target{kind: kind, queue: m.queue}, []string{"push_i", "pop_i", "take_i"}[i])...)
	}
	return m.instantiate("sorted_list", nil, m.keyParams(), inputs)
}

// keyParams tell the current region's instance where the key is in an entry.
func (m *queues) keyParams() []hdl.Binding {
	key := m.queue.Fields[m.queue.Key].Range
	return []hdl.Binding{number("KEY_LOW", m.banks[m.in].offsets[m.queue.Key]), number("KEY_BITS", key.Bits()), number("KEY_SIGNED", flagNumber(key.IsSigned()))}
}
