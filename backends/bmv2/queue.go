package bmv2

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// queuePrefix starts the name of each register of a queue.
const queuePrefix = "queue_"

// memory is the registers of one ir.Queue. Each of its queues is a linked list of
// cells. The free cells are a stack, stored as the frame store's is.
type memory struct {
	*ir.Queue
	prog  *ir.Program
	names *p4.Names
	named map[string]string
	analysis.QueueUse
}

func newMemory(q *ir.Queue, prog *ir.Program, names *p4.Names) *memory {
	return &memory{Queue: q, prog: prog, names: names, named: map[string]string{}, QueueUse: analysis.UseOf(prog, q)}
}

// register names one of the memory's registers, which is then declared.
func (m *memory) register(what string) string {
	if m.named[what] == "" {
		m.named[what] = m.names.Fresh(queuePrefix + m.Name + "_" + what)
	}
	return m.named[what]
}

func (m *memory) field(i int) string { return m.register("entry_" + m.Fields[i].Name) }

func (m *memory) read(what string, into, at p4.Expr) p4.Node {
	return p4.Invoke(m.register(what)+".read", into, at)
}

func (m *memory) write(what string, at, value p4.Expr) p4.Node {
	return p4.Invoke(m.register(what)+".write", at, value)
}

func (m *memory) declarations() []p4.Node {
	var controls []p4.Node
	for _, operation := range []struct {
		used  bool
		build func() p4.Control
	}{{m.Pushes, m.push}, {m.Pops, m.pop}, {m.TakesLast, m.popBack}, {m.TakesNth, m.remove}} {
		if operation.used {
			controls = append(controls, p4.Blank{}, operation.build())
		}
	}
	if len(m.named) == 0 {
		return nil
	}
	nodes := p4.Describe(m.prog, m.Decl)
	declare := func(t p4.Type, size int, list ...string) {
		for _, what := range list {
			if name := m.named[what]; name != "" {
				nodes = append(nodes, register(t, size, name))
			}
		}
	}
	declare(wordType, cells(m.Len), "count", "bytes")
	declare(indexType, cells(m.Len), "head", "tail")
	declare(indexType, 1, "used")
	declare(indexType, m.prog.DepthOf(m.Queue), "spare", "next", "previous")
	for _, f := range m.Fields {
		declare(wordType, m.prog.DepthOf(m.Queue), "entry_"+f.Name)
	}
	return append(nodes, controls...)
}

// The names inside a queue's operations. A cell's number is its index in the registers,
// and `used` counts in steps of LINKS.
var (
	owner  = p4.Ident("link")
	member = p4.Path("q.at")
	cell   = p4.Path("q.cell")
	after  = p4.Path("q.after")
	before = p4.Path("q.before")
	total  = p4.Path("q.total")
	size   = p4.Path("q.size")
)

func (m *memory) operation(verb string, params []p4.Field, body ...[]p4.Node) p4.Control {
	return p4.Control{
		Name:   verb + "_" + m.Name,
		Params: append([]p4.Field{inout("link_t", "q"), in(indexType, "link"), in(indexType, "queue")}, params...),
		Body:   append([]p4.Node{p4.Set(member, p4.Op(p4.Op(member, "&", p4.Ident("ONCE")), "|", p4.Ident("queue")))}, slices.Concat(body...)...),
	}
}

func (m *memory) adjust(what, op string, amount p4.Expr) []p4.Node {
	return []p4.Node{m.read(what, total, member), p4.Set(total, p4.Op(total, op, amount)), m.write(what, member, total)}
}

func (m *memory) push() p4.Control {
	var params []p4.Field
	var names p4.Names
	body := []p4.Node{
		m.read("used", after, owner),
		m.write("used", owner, p4.Op(after, "+", links)),
		p4.Set(after, p4.Op(after, "+", owner)),
		m.read("spare", cell, after),
		p4.Set(cell, p4.Op(cell, "^", after)),
	}
	for i, f := range m.Fields {
		params = append(params, in(wordType, names.Fresh("its_"+f.Name)))
		body = append(body, p4.Invoke(m.field(i)+".write", cell, p4.Ident(params[i].Name)))
	}
	if m.Bytes {
		body = append(body, m.adjust("bytes", "+", p4.Ident(params[m.Size].Name))...)
	}
	chain := []p4.Node{m.read("tail", before, member), m.write("next", before, cell)}
	if m.Takes() {
		chain = append(chain, m.write("previous", cell, before))
	}
	return m.operation("Push", params, body, m.adjust("count", "+", p4.Num(1)), []p4.Node{
		p4.If{Cond: p4.Op(total, "==", p4.Num(1)), Then: []p4.Node{m.write("head", member, cell)}, Else: chain},
		m.write("tail", member, cell),
	})
}

func (m *memory) pop() p4.Control {
	return m.operation("Pop", nil,
		[]p4.Node{m.read("head", cell, member), m.read("next", after, cell), m.write("head", member, after)},
		m.free(cell))
}

// popBack unlinks the last cell, and says which that was.
func (m *memory) popBack() p4.Control {
	gone := p4.Ident("gone")
	return m.operation("PopBack", []p4.Field{{Direction: "out", Type: indexType, Name: "gone"}},
		[]p4.Node{m.read("tail", gone, member), m.read("previous", before, gone), m.write("tail", member, before)},
		m.free(gone))
}

// remove unlinks any cell. The cell keeps its fields until the next push.
func (m *memory) remove() p4.Control {
	gone := p4.Ident("gone")
	bridge := func(end, pointer string, from, to p4.Expr) []p4.Node {
		return []p4.Node{m.read(end, cell, member), p4.If{
			Cond: p4.Op(cell, "==", gone),
			Then: []p4.Node{m.write(end, member, to)},
			Else: []p4.Node{m.write(pointer, from, to)},
		}}
	}
	return m.operation("Remove", []p4.Field{in(indexType, "gone")},
		[]p4.Node{m.read("previous", before, gone), m.read("next", after, gone)},
		bridge("head", "next", before, after), bridge("tail", "previous", after, before), m.free(gone))
}

func (m *memory) free(gone p4.Expr) []p4.Node {
	body := m.adjust("count", "-", p4.Num(1))
	if m.Bytes {
		body = append(body, p4.Invoke(m.field(m.Size)+".read", size, gone))
		body = append(body, m.adjust("bytes", "-", size)...)
	}
	return append(body,
		m.read("used", after, owner),
		p4.Set(after, p4.Op(after, "-", links)),
		m.write("used", owner, after),
		p4.Set(after, p4.Op(after, "+", owner)),
		m.write("spare", after, p4.Op(gone, "^", after)))
}
