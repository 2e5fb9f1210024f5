package goldenmodel

import (
	"cmp"
	"slices"

	"github.com/qdc/qdc/ir"
)

// Observer is called as each handler starts, with no statement, and then before each statement
// that the handler runs. It can look at the model with Value and Entries.
type Observer func(h *ir.Handler, s ir.Stmt)

// NewObserved returns a model that is several times slower than New's, and shows its work.
func NewObserved(prog *ir.Program, observe Observer) *Model { return newModel(prog, nil, observe) }

func (c *coder) show(s ir.Stmt) {
	if h, observe := c.handler, c.observe; observe != nil {
		c.emit(instruction{op: opObserve, site: &site{call: func() { observe(h, s) }}})
	}
}

// probe is an expression, compiled on its own.
type probe struct {
	code   []instruction
	result int64
}

// Value evaluates one of the program's expressions in the present state. It is not ok if that
// would be a fault.
func (m *Model) Value(e *ir.Expr) (value int64, ok bool) {
	p := entry(&m.probes, e)
	if p.code == nil {
		c := &coder{Model: m}
		c.label() // An instruction that doesn't jump names the first label.
		c.compute(&p.result, e)
		p.code = c.finish()
	}
	defer func(wrapped []ir.Pos) {
		m.wrapped = wrapped
		if failure := recover(); failure != nil {
			if _, isFault := failure.(*instruction); !isFault {
				panic(failure)
			}
		}
	}(m.wrapped)
	m.execute(p.code)
	return p.result, true
}

// Entries returns the fields of each entry of a queue, from its head on.
func (m *Model) Entries(decl *ir.Queue, index int) [][]int64 {
	memory := m.memories[decl]
	q := &memory.queues[memory.slots[index]]
	entries := slices.Collect(slices.Chunk(slices.Clone(q.cells[q.first:][:int(q.count)*memory.width]), memory.width))
	if pushed := memory.width - 1; decl.Sorted {
		slices.SortFunc(entries, func(a, b []int64) int {
			return cmp.Or(cmp.Compare(a[decl.Key], b[decl.Key]), cmp.Compare(a[pushed], b[pushed]))
		})
	}
	for i := range entries {
		entries[i] = entries[i][:len(decl.Fields)]
	}
	return entries
}
