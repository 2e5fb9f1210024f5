package randprog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/ir"
)

// recordType is a struct or the packet. Its entries are lists of values.
type recordType struct {
	name   string
	fields []field
	length int // the field that `bytes` sums, or -1
}

type field struct {
	name     string // empty if a program can't read it
	typ      typ
	writable bool
}

// The fields that every packet has.
const (
	idField = iota
	lengthField
	classField
	arrivalField
)

// record is a named struct or packet.
type record struct {
	name  string
	entry []int64
}

// newRecord puts a record's fields in scope.
func (g *generator) newRecord(t *recordType) *record {
	r := &record{name: g.name("e")}
	for i, f := range t.fields {
		p := place{text: r.name + "." + f.name, typ: f.typ, cell: func() *int64 { return &r.entry[i] }}
		if f.writable {
			g.own(p)
		} else if f.name != "" {
			g.know(f.typ.unit, f.asValue(p.read()))
		}
	}
	return r
}

// asValue makes a count of a class, which can't scale a size.
func (f field) asValue(e expr) expr {
	if f.name == "class" {
		return convert(count, e)
	}
	return e
}

// memory is the queues of one declaration: a single one, an array, or a list of names.
type memory struct {
	names  []string
	length int // of an array
	typ    *recordType
	queues [][][]int64
	depth  int
	key    int // the field that sorts it, or -1
	// Of a large array only a few queues are used, this far apart and up to its last. Otherwise it is 0.
	stride int
	// guarded says that the program must itself keep within the depth.
	guarded bool
}

func (g *generator) declareFields(t *recordType, n int, texts ...string) string {
	for range n {
		f := field{g.name("f"), g.anyType(), true}
		if t.length < 0 && g.oneIn(2) {
			f.name, f.typ, t.length = "length", g.integerType(size, oneOf(g, 6, 14, 32), false), len(t.fields)
		}
		t.fields, texts = append(t.fields, f), append(texts, f.name+": "+f.typ.text)
	}
	return "{ " + strings.Join(texts, ", ") + " }"
}

func (g *generator) declareQueues() {
	g.packet = &recordType{name: "packet", length: lengthField, fields: []field{
		idField:      {},
		lengthField:  {name: "length", typ: typ{unit: size, span: g.lengths()}},
		classField:   {},
		arrivalField: {name: "arrival", typ: typ{unit: clock, span: ir.NowRange}},
	}}
	if g.classes > 0 {
		g.packet.fields[classField] = field{name: "class", typ: typ{unit: count, span: ir.Range{Hi: int64(g.classes - 1)}}}
	}
	if n, inputs := g.IntN(3), g.declareInputs(); n+len(inputs) > 0 {
		g.declare("packet %s", g.declareFields(g.packet, n, inputs...))
	}
	for range oneOf(g, 1, 1, 1, 2) {
		g.packets = append(g.packets, g.declareMemory(g.packet))
	}
	for range oneOf(g, 0, 0, 1, 1, 2) {
		t := &recordType{name: g.name("Entry"), length: -1}
		g.declare("struct %s %s", t.name, g.declareFields(t, 1+g.IntN(3)))
		g.structs = append(g.structs, g.declareMemory(t))
	}
	g.memories = slices.Concat(g.packets, g.structs)
}

func (g *generator) declareMemory(t *recordType) *memory {
	m := &memory{names: []string{g.name("q")}, typ: t, depth: g.depth, key: -1}
	switch g.IntN(4) {
	case 0:
		for range 1 + g.IntN(2) {
			m.names = append(m.names, g.name("q"))
		}
	case 1, 2:
		m.length = oneOf(g, 1, 2, 3, 4, 9, g.classes, g.classes, g.classes)
	}
	m.queues = make([][][]int64, max(m.length, len(m.names)))
	if len(m.names) == 1 && g.uses(LargeArrays, 2) {
		m.length, m.queues = g.largeLength(ir.MaxEntries), make([][][]int64, 4)
		m.stride = oneOf(g, 1, 32, (m.length-1)/3)
	}
	text := t.name
	if key := g.sortKey(t); key >= 0 {
		m.key, text = key, text+" by "+t.fields[key].name
	}
	if g.uses(OwnDepths, 2) {
		m.depth, m.guarded = oneOf(g, 1, 2, 3, 7, 8, 33, 100), t != g.packet
		text += fmt.Sprint(" depth ", m.depth)
	}
	g.declare("queue %s%s: %s", strings.Join(m.names, ", "), g.dimension(m.length), text)
	return m
}

// sortKey returns the field to sort a memory by, or -1.
func (g *generator) sortKey(t *recordType) int {
	if g.has(SortedQueues) && !g.oneIn(4) {
		for _, i := range g.Perm(len(t.fields)) {
			if f := t.fields[i]; f.name != "" && f.typ.unit != truth {
				return i
			}
		}
	}
	return -1
}

// queue is one queue of a memory. Its index changes nothing.
type queue struct {
	*memory
	text  string
	index expr
}

// at returns one of the queues in use.
func (m *memory) at(index expr) queue {
	if m.stride > 0 {
		position := binary(literal(count, int64(m.length-1)), "-", binary(index, "*", literal(count, int64(m.stride))))
		return queue{m, m.names[0] + "[" + position.text + "]", index}
	}
	if m.length > 0 {
		return queue{m, m.names[0] + "[" + index.text + "]", index}
	}
	return queue{m, m.names[index.eval()], index}
}

func (m *memory) member(i int) queue { return m.at(literal(count, int64(i))) }

func (g *generator) anyQueue(m *memory) queue {
	if m.length == 0 {
		return m.member(g.IntN(len(m.names)))
	}
	defer g.restore(g.scope)
	g.readOnly = true
	return m.at(g.index(len(m.queues)))
}

func (q queue) entries() *[][]int64 { return &q.queues[q.index.eval()] }

func (q queue) empty() expr {
	return expr{text: q.text + ".empty", span: ir.BoolRange, eval: func() int64 { return bit(len(*q.entries()) == 0) }}
}

func (g *generator) countOf(q queue) expr {
	return expr{text: q.text + ".count", span: ir.Range{Hi: int64(q.depth)}, dynamic: true, eval: func() int64 { return int64(len(*q.entries())) }}
}

func (g *generator) bytesOf(q queue) expr {
	span := ir.Range{Hi: int64(q.depth) * q.typ.fields[q.typ.length].typ.span.Hi}
	return expr{text: q.text + ".bytes", span: span, dynamic: true, eval: func() (sum int64) {
		for _, entry := range *q.entries() {
			sum += entry[q.typ.length]
		}
		return sum
	}}
}

func (q queue) head(i int) place {
	f := q.typ.fields[i]
	return place{text: q.text + ".head." + f.name, typ: f.typ, cell: func() *int64 { return &(*q.entries())[0][i] }}
}

// queueRead returns no expression if the queue that it tries has nothing of that unit.
func (g *generator) queueRead(u unit) expr {
	if g.indexing > 1 {
		return expr{}
	}
	q := g.anyQueue(oneOf(g, g.memories...))
	i := g.IntN(len(q.typ.fields))
	switch f := q.typ.fields[i]; {
	case f.typ.unit == u:
		e := f.asValue(q.head(i).read())
		if q.typ != g.packet && !g.readOnly && !g.inTimer && g.oneIn(3) {
			take := q.pop()
			e.text, e.eval = take.text+"."+f.name, func() int64 { return take.eval()[i] }
		}
		otherwise := literal(u, 0)
		if u == clock {
			otherwise = g.now()
		}
		return choice(q.empty(), otherwise, e)
	case u == truth:
		return q.empty()
	case u == count:
		return g.countOf(q)
	case u == size && q.typ.length >= 0:
		return g.bytesOf(q)
	}
	return expr{}
}

// entry is an expression that gives a struct or a packet.
type entry struct {
	text string
	eval func() []int64
}

func (r *record) value() entry { return entry{r.name, func() []int64 { return r.entry }} }

func (q queue) take(call string, position func(entries int) int) entry {
	return entry{q.text + "." + call, func() []int64 {
		list := q.entries()
		n := position(len(*list))
		taken := (*list)[n]
		*list = slices.Delete(*list, n, n+1)
		return taken
	}}
}

func (q queue) pop() entry { return q.take("pop()", func(int) int { return 0 }) }

// anyTake takes an entry from a queue that is not empty.
func (g *generator) anyTake(q queue) entry {
	switch how := g.IntN(7); {
	case how == 0, how == 1 && q.key >= 0:
		return q.take("pop_back()", func(entries int) int { return entries - 1 })
	case how == 1:
		nth := binary(g.bound(count, g.pure(count, 1), ir.Unsigned(6)), "min", binary(g.countOf(q), "-", literal(count, 1)))
		return q.take("remove("+nth.text+")", func(int) int { return int(nth.eval()) })
	}
	return q.pop()
}

func (q queue) push(e entry) stmt {
	return simple(fmt.Sprintf("%s.push(%s)", q.text, e.text), func() {
		list, pushed := q.entries(), slices.Clone(e.eval())
		place := len(*list)
		for q.key >= 0 && place > 0 && (*list)[place-1][q.key] > pushed[q.key] {
			place--
		}
		*list = slices.Insert(*list, place, pushed)
	})
}

// offer pushes an entry to some queue of a memory, unless the program must see to room and there is none.
func (g *generator) offer(m *memory, e entry) stmt {
	push := g.anyQueue(m).push(e)
	if !m.guarded {
		return push
	}
	used := g.countOf(m.member(0))
	for i := 1; i < len(m.queues); i++ {
		used = binary(used, "+", g.countOf(m.member(i)))
	}
	return when(binary(used, "<", literal(count, int64(m.depth))), push)
}

func (g *generator) newStruct(t *recordType) entry {
	var values []expr
	var texts []string
	for _, f := range t.fields {
		e := g.storable(f.typ, 1)
		values, texts = append(values, e), append(texts, e.text)
	}
	return entry{t.name + "{" + strings.Join(texts, ", ") + "}", func() []int64 {
		built := make([]int64, len(values))
		for i, e := range values {
			built[i] = t.fields[i].typ.store(e.eval())
		}
		return built
	}}
}
