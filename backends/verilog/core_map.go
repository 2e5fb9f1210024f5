package verilog

import (
	"github.com/qdc/qdc/internal/codegen/coremap"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// Map says where the core keeps its state. Like Plan, it is for qdc's own tools.
func (c *Core) Map() coremap.Map { return c.places }

// coreMap describes the module that has been built.
func (e *emitter) coreMap() coremap.Map {
	places := coremap.Map{Vars: map[*ir.Var]string{}, Steps: map[*steps.Step]string{}, Memories: map[*ir.Queue]coremap.Memory{}}
	for v, s := range e.vars {
		if s != nil && s.decl != nil && s.region == e.real {
			places.Vars[v] = string(s.name)
		}
	}
	for step, at := range e.at {
		places.Steps[step] = string(e.vars[at.Var].name)
	}
	for q, m := range e.memories {
		switch m := m.(type) {
		case *rings:
			places.Memories[q] = m.instanceMap()
		case *sharedMemory:
			places.Memories[q] = m.memoryMap()
		}
	}
	return places
}

func (m *queues) instanceMap() coremap.Memory {
	if b := m.banks[m.real]; b != nil {
		return coremap.Memory{Instance: string(b.instance), Offsets: b.offsets}
	}
	return coremap.Memory{}
}

func (m *sharedMemory) memoryMap() coremap.Memory {
	places := m.instanceMap()
	places.Heads, places.Busy = map[int]string{}, string(m.changing)
	for read, s := range m.outputs {
		switch {
		case s.region != m.real:
		case read.op == ir.OpHead:
			places.Heads[read.field] = string(s.name)
		case read.op == ir.OpCount:
			places.Count = string(s.name)
		case read.op == ir.OpBytes:
			places.Bytes = string(s.name)
		}
	}
	return places
}
