package induction

import (
	"slices"

	"github.com/qdc/qdc/internal/check/netlist"
	"github.com/qdc/qdc/internal/check/prove"
	"github.com/qdc/qdc/internal/codegen/coremap"
	"github.com/qdc/qdc/ir"
)

// coreMemory stands in for an instance of rtl's rings or queues. It has the contract that
// internal/check/prove/memory.v.tmpl proves of the module, and the two must change together.
type coreMemory struct {
	*coreProof
	coremap.Memory
	source, own *ir.Queue
	fields      []storedField
	// These say what a cycle has done to the memory: how many pushes and pops, and the operands of the last of each.
	pushes, pops, pushIndex, popIndex *ir.Var
	pushed                            []*ir.Var // by the place in fields
}

// storedField is a field that the instance holds. The source's others can have any value.
type storedField struct {
	ir.Field
	// source and own are its numbers in the two queues, and low is its place in an entry.
	source, own, low int
}

// contents is the state of a memory. Linked queues load a head in the cycle after the operation that changes it.
type contents struct {
	memory
	loading, loadingIndex term
}

func (p *coreProof) findMemories() {
	for _, own := range p.plan.Program.Queues {
		i := slices.IndexFunc(p.prog.Queues, func(q *ir.Queue) bool { return q.Name == own.Name })
		if i < 0 || p.places.Memories[own].Instance == "" {
			continue
		}
		m := &coreMemory{coreProof: p, Memory: p.places.Memories[own], source: p.prog.Queues[i], own: own}
		count := func(name string) *ir.Var { return ghost(own.Name+" "+name, ir.Number, ir.Unsigned(32)) }
		m.pushes, m.pops, m.pushIndex, m.popIndex = count("pushes"), count("pops"), count("push index"), count("pop index")
		for n, f := range own.Fields {
			low, isStored := m.Offsets[n]
			if source := slices.IndexFunc(m.source.Fields, func(other ir.Field) bool { return other.Name == f.Name }); isStored && source >= 0 {
				m.fields = append(m.fields, storedField{f, source, n, low})
				m.pushed = append(m.pushed, ghost(own.Name+"."+f.Name, f.Unit, f.Range))
			}
		}
		p.memories = append(p.memories, m)
	}
}

func (m *coreMemory) port(name string) string { return m.Instance + "." + name }

func (m *coreMemory) has(port string) bool { return m.circuit.Width(m.port(port)) > 0 }

func (m *coreMemory) isLinked() bool { return m.has("load_o") }

// contract describes the module, and what its user must keep to.
func (m *coreMemory) contract() prove.Memory {
	hole := m.circuit.Hole(m.Instance)
	return prove.Memory{
		Module: hole.Module, Ports: hole.Ports, OneOperation: m.isLinked() || m.has("byte_totals_o"),
		NoPushWhileStale: m.has("byte_totals_o") && !m.plan.Memories[m.own].PushWhileStale,
	}
}

// wiring says that the instance has the sizes which the contract is applied with, and that the fields fill an entry.
func (m *coreMemory) wiring() obligation {
	want := map[string]int{"QUEUES": m.source.Len, "DEPTH": m.prog.DepthOf(m.source), "WIDTH": m.circuit.Width(m.port("push_entry_i"))}
	right := m.circuit.Same(m.port("clk_i"), "clk_i") && m.circuit.Same(m.port("rst_i"), "rst_i")
	end := 0
	for _, f := range m.fields {
		right, end = right && f.low == end, end+f.Range.Bits()
	}
	if right = right && end == want["WIDTH"]; m.has("byte_totals_o") {
		size := m.own.Fields[m.own.Size].Range
		want["SIZE_LOW"], want["SIZE_BITS"], want["SIZE_SIGNED"] = m.Offsets[m.own.Size], size.Bits(), 0
		want["BYTES_BITS"] = m.circuit.Width(m.port("byte_totals_o")) / m.source.Len
		right = right && !size.IsSigned() && ir.Unsigned(want["BYTES_BITS"]).Has(m.mostBytes())
	}
	for name, value := range want {
		right = right && m.circuit.Hole(m.Instance).Parameter(name) == int64(value)
	}
	return obligation{m.Instance + " has the right sizes, clock and reset", m.Bool(right)}
}

func (m *coreMemory) mostBytes() int64 {
	return int64(m.prog.DepthOf(m.source)) * m.own.Fields[m.own.Size].Range.Hi
}

func (m *coreMemory) empty() contents {
	return contents{emptyMemory(m.Terms, m.source), m.Bool(false), m.Int(0)}
}

// anything is a memory whose entries are any that fit the instance.
func (m *coreMemory) anything() memory {
	narrowed := *m.source
	narrowed.Fields = slices.Clone(narrowed.Fields)
	for _, f := range m.fields {
		narrowed.Fields[f.source].Range = f.Range
	}
	all := unknownMemory(m.Terms, &narrowed, m.prog.DepthOf(m.source))
	all.decl = m.source
	return all
}

// packed is an entry as the instance's ports have it. The fields lie in the order of their numbers.
func (m *coreMemory) packed(e entry) *netlist.Word {
	var parts []*netlist.Word
	for _, f := range m.fields {
		parts = append(parts, netlist.FromNumber(m.Terms, e.fields[f.source], f.Range.Bits(), f.Range.IsSigned()))
	}
	return netlist.Concat(parts...)
}

// flag is a queue's bit of an output, or false if there is no such output.
func (m *coreMemory) flag(c *netlist.Cycle, port string, queue term) term {
	set := m.Bool(false)
	for i := range m.circuit.Width(m.port(port)) {
		set = set.Or(queue.Eq(m.Int(int64(i))).And(c.Word(m.port(port)).Bit(i)))
	}
	return set
}

// show drives the outputs. Where the contract says nothing of one, it can have any value.
func (m *coreMemory) show(c *netlist.Cycle, now contents) {
	// each drives an output that has a part for each queue.
	each := func(port string, part func(queue, count term, bits int) (known term, value *netlist.Word)) {
		bits := m.circuit.Width(m.port(port)) / m.source.Len
		var parts []*netlist.Word
		for i := 0; bits > 0 && i < m.source.Len; i++ {
			known, value := part(m.Int(int64(i)), now.count(m.Int(int64(i))), bits)
			parts = append(parts, netlist.Choose(known, value, netlist.Unknown(m.Terms, value.Bits)))
		}
		if parts != nil {
			c.Drive(m.port(port), netlist.Concat(parts...))
		}
	}
	one, always := m.Int(1), m.Bool(true)
	fresh := func(queue term) term { return m.flag(c, "stale_o", queue).Not() }
	each("stale_o", func(queue, count term, _ int) (term, *netlist.Word) {
		return now.loads(queue).And(one.Le(count)), m.bit(always)
	})
	each("empty_o", func(queue, _ term, _ int) (term, *netlist.Word) { return always, m.bit(now.empty(queue)) })
	each("single_o", func(queue, count term, _ int) (term, *netlist.Word) {
		return fresh(queue).And(one.Le(count).Or(m.Bool(!m.isLinked()))), m.bit(count.Eq(one))
	})
	each("heads_o", func(queue, count term, _ int) (term, *netlist.Word) {
		return fresh(queue).And(one.Le(count)), m.packed(now.head(queue))
	})
	each("seconds_o", func(queue, count term, _ int) (term, *netlist.Word) {
		return fresh(queue).And(m.flag(c, "refilling_o", queue).Not(), one.Lt(count)), m.packed(now.at(place{queue, one}))
	})
	each("counts_o", func(_, count term, bits int) (term, *netlist.Word) {
		return always, netlist.FromNumber(m.Terms, count, bits, false)
	})
	each("byte_totals_o", func(queue, _ term, bits int) (term, *netlist.Word) {
		return fresh(queue), netlist.FromNumber(m.Terms, now.bytes(queue), bits, false)
	})
	c.Drive(m.port("full_o"), m.bit(m.isFull(now.memory)))
	if m.isLinked() {
		head, bits := m.packed(now.head(now.loadingIndex)), m.circuit.Width(m.port("load_index_o"))
		c.Drive(m.port("load_o"), m.bit(now.loading))
		c.Drive(m.port("load_index_o"), netlist.Choose(now.loading, netlist.FromNumber(m.Terms, now.loadingIndex, bits, false), netlist.Unknown(m.Terms, bits)))
		c.Drive(m.port("loaded_o"), netlist.Choose(now.loading.And(now.empty(now.loadingIndex).Not()), head, netlist.Unknown(m.Terms, head.Bits)))
	}
}

func (c contents) loads(queue term) term { return c.loading.And(c.loadingIndex.Eq(queue)) }

func (m *coreMemory) isFull(now memory) term {
	return m.Int(int64(m.prog.DepthOf(m.source))).Le(now.entries)
}

func (m *coreMemory) isUnused(c *netlist.Cycle) term {
	return c.Bit(m.port("push_i")).Or(c.Bit(m.port("pop_i")), c.Bit(m.port("late_pop_i"))).Not()
}

// isWaitedFor says that the core may have to stall for this memory.
func (m *coreMemory) isWaitedFor(c *netlist.Cycle) term {
	waits := c.Bit(m.Busy)
	for i := range int64(m.source.Len) {
		waits = waits.Or(m.flag(c, "stale_o", m.Int(i)), m.flag(c, "refilling_o", m.Int(i)))
	}
	return waits
}

// operations says whether the core pushes and pops in a cycle, and on which queues.
func (m *coreMemory) operations(c *netlist.Cycle) (push, to, pop, from term) {
	index := func(name string) term { return c.Word(m.port(name + "_index_i")).Value(false) }
	late := c.Bit(m.port("late_pop_i"))
	return c.Bit(m.port("push_i")), index("push"), c.Bit(m.port("pop_i")).Or(late), late.Choose(index("late_pop"), index("pop"))
}

// offered is a field of the entry that a push would add.
func (m *coreMemory) offered(c *netlist.Cycle, f storedField) term {
	return valueIn(c.Word(m.port("push_entry_i")).Slice(f.low, f.Range.Bits()), f.Unit, f.Range)
}

// operate returns the contents after the cycle's operations, and what the contract asks of those.
func (m *coreMemory) operate(c *netlist.Cycle, now contents) (contents, []obligation) {
	push, to, leaves, from := m.operations(c)
	pop, latePop := c.Bit(m.port("pop_i")), c.Bit(m.port("late_pop_i"))
	var fields []term
	for _, f := range m.source.Fields {
		fields = append(fields, unknownIn(m.Terms, f.Unit, f.Range)())
	}
	fits := m.Bool(true)
	for _, f := range m.fields {
		fields[f.source] = m.offered(c, f)
		fits = fits.And(within(fields[f.source], f.Range))
	}
	pushed, head, rules := now.push(push, to, fields), place{from, m.Int(0)}, m.contract()
	next := contents{pushed.remove(leaves, head), m.Bool(m.isLinked()).And(pop.Or(push.And(now.empty(to)))), push.Choose(to, from)}
	mayPush := m.isFull(now.memory).Not().And(to.Lt(m.Int(int64(m.source.Len))), fits, m.Bool(rules.NoPushWhileStale).And(m.flag(c, "stale_o", to)).Not())
	mayLeave := pushed.holds(head).And(m.flag(c, "stale_o", from).Not(), pop.And(latePop.Or(m.flag(c, "refilling_o", from))).Not())
	return next, []obligation{
		{m.Instance + " can take what is pushed", push.Implies(mayPush)},
		{m.Instance + " can give what is popped", leaves.Implies(mayLeave)},
		{m.Instance + " has one operation at a time", m.Bool(rules.OneOperation).And(push, leaves).Not()},
	}
}

// watch notes a statement of the source, if it is an operation on this memory.
func (m *coreMemory) watch(s ir.Stmt) {
	q, index := ir.QueueOf(s)
	if q != m.source {
		return
	}
	scalars, x := m.state.scalars, m.state.evaluator()
	if push, ok := s.(*ir.Push); ok {
		scalars[m.pushes], scalars[m.pushIndex] = scalars[m.pushes].Add(1), x.eval(index).value
		for i, f := range m.fields {
			scalars[m.pushed[i]] = x.eval(push.Fields[f.source]).value
		}
	} else if _, ok := s.(*ir.Pop); ok {
		scalars[m.pops], scalars[m.popIndex] = scalars[m.pops].Add(1), x.eval(index).value
	} else {
		scalars[m.pops] = m.Int(2) // No cycle of the core does the same.
	}
}

// agrees says that the core makes as many operations as the source has up to a stop, and that they have the
// same operands. The order of one push and one pop changes nothing.
func (m *coreMemory) agrees(c *netlist.Cycle, at stop) (count, operands term) {
	push, to, pop, from := m.operations(c)
	same := to.Eq(at.scalars[m.pushIndex])
	for i, f := range m.fields {
		same = same.And(m.offered(c, f).Eq(at.scalars[m.pushed[i]]))
	}
	return isCount(at.scalars[m.pushes], push).And(isCount(at.scalars[m.pops], pop)), push.Implies(same).And(pop.Implies(from.Eq(at.scalars[m.popIndex])))
}

// isCount says that a count is 1 if the condition holds, and otherwise 0.
func isCount(count, cond term) term { return count.Eq(cond.Number()) }

// invariant is about the heads and the totals that the core keeps beside linked queues.
func (m *coreMemory) invariant(c *netlist.Cycle, now contents) []obligation {
	heads, totals, settled := m.Bool(true), m.Bool(true), c
	if m.Busy != "" {
		settled = c.Next()
	}
	// The bounds are true of any memory, so the solver need not show that a total stays within them.
	isTotal := func(name string, i int, total term, most int64) term {
		return total.Within(0, most).Implies(settled.Word(element(name, i, m.source.Len)).Value(false).Eq(total))
	}
	for i := range m.source.Len {
		queue := m.Int(int64(i))
		for _, f := range m.fields {
			if name := m.Heads[f.own]; name != "" {
				kept := valueIn(c.Word(element(name, i, m.source.Len)), f.Unit, f.Range)
				heads = heads.And(now.empty(queue).Or(now.loads(queue), kept.Eq(now.head(queue).fields[f.source])))
			}
		}
		if m.Count != "" {
			totals = totals.And(isTotal(m.Count, i, now.count(queue), int64(m.prog.DepthOf(m.source))))
		}
		if m.Bytes != "" {
			totals = totals.And(isTotal(m.Bytes, i, now.bytes(queue), m.mostBytes()))
		}
	}
	return []obligation{{"the core has the heads of " + m.source.Name, heads}, {"the core has the totals of " + m.source.Name, totals}}
}
