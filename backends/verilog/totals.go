package verilog

import (
	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
)

// A queue's count and bytes are arrays with one adder. Where the index comes early in the
// cycle, they change with the operation. Otherwise they change a cycle later, and the queue
// is busy until then.

// change is what an operation does to the totals.
type change struct {
	when       hdl.Expr
	which      *ir.Expr // selects it over the later changes in the list, and is ready earlier than when
	index      *ir.Expr
	gain, loss *ir.Expr // in bytes
	entries    int64
}

// changes lists the operations that are made on the memory.
func (m *sharedMemory) changes() (all []change) {
	size := func(op ir.Op, index *ir.Expr) *ir.Expr {
		if !m.Bytes {
			return nil
		}
		return m.reading(op, index, m.queue.Size)
	}
	if m.sink(takeKind) != nil {
		all = append(all, change{when: m.vars[m.took.Var].name, which: m.took, index: m.takeIndex, loss: size(ir.OpTaken, nil), entries: -1})
	}
	shared := m.sink(totalsKind)
	if shared == nil {
		return all
	}
	index := shared.operands[0]
	if s := m.sink(pushKind); s != nil {
		all = append(all, change{when: s.strobe, which: shared.operands[1], index: index, gain: s.operands[1+max(m.queue.Size, 0)], entries: 1})
	}
	if s := m.sink(popKind); s != nil {
		all = append(all, change{when: s.strobe, which: shared.operands[2], index: index, loss: size(ir.OpHead, s.operands[0]), entries: -1})
	}
	if s := m.sink(editKind); s != nil && m.Bytes && m.Edited[m.queue.Size] {
		all = append(all, change{when: s.strobe, index: index, gain: s.operands[m.editOperand(m.queue.Size)], loss: size(ir.OpHead, s.operands[0])})
	}
	return all
}

// keptTotals lists the totals that the steps read.
func (m *sharedMemory) keptTotals() (ops []ir.Op) {
	if m.Counts {
		ops = append(ops, ir.OpCount)
	}
	if m.Bytes {
		ops = append(ops, ir.OpBytes)
	}
	return ops
}

// roots are the expressions that keeping the totals needs, so that they count as reads.
func (m *sharedMemory) roots() (roots []*ir.Expr) {
	for _, op := range m.keptTotals() {
		roots = append(roots, m.reading(op, m.changedIndex(), 0))
		for _, c := range m.changes() {
			if m.SameCycleTotals && c.entries > 0 {
				roots = append(roots, c.applied(m, op))
			} else if op == ir.OpBytes && c.loss != nil {
				roots = append(roots, c.loss)
			}
		}
	}
	return roots
}

// changedIndex is the queue whose totals change in this cycle.
func (m *sharedMemory) changedIndex() *ir.Expr {
	if shared := m.sink(totalsKind); shared != nil && m.SameCycleTotals {
		return shared.operands[0]
	} else if m.queue.Len == 1 || m.SameCycleTotals {
		return m.x.Int(0)
	}
	if m.changed == nil {
		m.changed = m.alias(m.register(&m.decls, m.queue.Name+"_changed", ir.Unsigned(bitsFor(m.queue.Len)), 0, ir.Decl{}), ir.Unsigned(bitsFor(m.queue.Len)), false)
	}
	return m.changed
}

// pending is the register that says that the totals change in this cycle.
func (m *sharedMemory) pending() hdl.Ident {
	if m.changing == "" {
		m.changing = m.name("changes_q")
		m.decls = append(m.decls, hdl.Decl{Kind: "reg", Name: m.changing})
	}
	return m.changing
}

// busy says of each queue that its totals are about to change.
func (m *sharedMemory) busy() *signal {
	if m.flags["busy"] == nil {
		s, n := m.track(m.name("busy"), ir.BoolRange, 0), m.queue.Len
		var value hdl.Expr = m.pending()
		if m.flags["busy"] = s; n > 1 {
			s.length, s.flags = n, true
			value = hdl.Binary{X: widen(value, 1, n), Op: "<<", Y: m.value(m.changedIndex(), bitsFor(n))}
		}
		m.decls = append(m.decls, hdl.Decl{Kind: "wire", Name: s.name, Bits: s.length, Value: value})
	}
	return m.flags["busy"]
}

// byChange chooses a value by which operation is being made.
func (m *sharedMemory) byChange(all []change, value func(change) hdl.Expr) hdl.Expr {
	chosen := value(all[len(all)-1])
	for i := len(all) - 2; i >= 0; i-- {
		if own := value(all[i]); hdl.Format(own) != hdl.Format(chosen) {
			chosen = hdl.Choice{Cond: m.value(all[i].which, 1), Then: own, Else: chosen}
		}
	}
	return chosen
}

// totals is the block that keeps the counts and the bytes.
func (m *sharedMemory) totals() []hdl.Node {
	all, ops := m.changes(), m.keptTotals()
	var body, resets []hdl.Node
	if len(all) == 0 || len(ops) == 0 {
		for _, op := range ops {
			resets = append(resets, m.fill(m.output(op, 0), 0))
		}
		return clocked(m.name("totals"), when(reset, resets...)...)
	}
	var strobes []hdl.Expr
	for _, c := range all {
		strobes = append(strobes, c.when)
	}
	if m.sink(takeKind) != nil {
		m.value(m.took, 1)
	}
	enable, index := join("||", strobes...), m.changedIndex()
	if !m.SameCycleTotals {
		body, resets = append(body, store(m.pending(), enable)), append(resets, store(m.pending(), bit(false)))
		if enable = m.pending(); m.changed != nil {
			body = append(body, store(m.vars[index.Var].name, m.byChange(all, func(c change) hdl.Expr { return m.value(c.index, bitsFor(m.queue.Len)) })))
		}
	}
	for _, op := range ops {
		s := m.output(op, 0)
		var next hdl.Expr
		if m.SameCycleTotals {
			// The totals after a push and after a pop are both computed, because the choice comes late in the cycle.
			next = m.byChange(all, func(c change) hdl.Expr { return m.value(c.applied(m, op), s.bits) })
		} else {
			next = m.value(m.x.Apply(ir.OpAdd, m.reading(op, index, 0), m.delayedDelta(all, op, &body)), s.bits)
		}
		stores, fills := m.update(s, enable, m.index(s, index), next, 0)
		body, resets = append(body, stores...), append(resets, fills...)
	}
	return clocked(m.name("totals"), append(body, when(reset, resets...)...)...)
}

// applied returns a total after the change.
func (c change) applied(m *sharedMemory, op ir.Op) *ir.Expr {
	total := m.reading(op, m.changedIndex(), 0)
	// A handler often tests this same sum before it pushes. Using the push's index then shares the adder.
	if c.entries > 0 {
		if own := m.reading(op, m.sink(pushKind).operands[0], 0); m.tested[own] {
			total = own
		}
	}
	if op == ir.OpCount {
		return m.x.Apply(ir.OpAdd, total, m.x.Int(c.entries))
	}
	if c.gain != nil {
		total = m.x.Apply(ir.OpAdd, total, c.gain)
	}
	if c.loss != nil {
		total = m.x.Apply(ir.OpSub, total, c.loss)
	}
	return total
}

// delayedDelta registers what each operation would add to a total, and returns the one that was made.
func (m *sharedMemory) delayedDelta(all []change, op ir.Op, body *[]hdl.Node) *ir.Expr {
	keep := func(suffix string, r ir.Range, value hdl.Expr) *ir.Expr {
		s := m.register(&m.decls, m.queue.Name+"_"+op.String()+"_"+suffix, r, 0, ir.Decl{})
		*body = append(*body, store(s.name, value))
		return m.alias(s, r, false)
	}
	if op == ir.OpCount {
		return keep("change", ir.Signed(2), m.byChange(all, func(c change) hdl.Expr { return hdl.Const{Bits: 2, Value: c.entries} }))
	}
	size := m.queue.Fields[m.queue.Size].Range.Join(ir.Range{})
	side := func(suffix string, of func(change) *ir.Expr) *ir.Expr {
		return keep(suffix, size, m.byChange(all, func(c change) hdl.Expr {
			if of(c) == nil {
				return hdl.Const{Bits: size.Bits()}
			}
			return m.value(of(c), size.Bits())
		}))
	}
	delta := m.x.Apply(ir.OpSub, side("gain", func(c change) *ir.Expr { return c.gain }), side("loss", func(c change) *ir.Expr { return c.loss }))
	m.labels[m.x.Expand(delta)] = m.queue.Name + "_bytes_change"
	return delta
}
