package randprog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// array is a variable, a counter or a host value. Its length is 0 if it is a scalar.
type array struct {
	name   string
	typ    typ
	length int
	cells  []int64
	// A handler can assign a variable. The compiler knows a constant.
	variable, constant bool
}

func (g *generator) newArray(prefix string, t typ) *array {
	a := &array{name: g.name(prefix), typ: t, length: oneOf(g, 0, 0, 0, 1, 2, 3, 4, g.classes)}
	a.cells = make([]int64, ir.Slots(a.length))
	return a
}

// maybeEnlarge can give an array more entries than a pick could range over.
func (g *generator) maybeEnlarge(a *array, longest int) *array {
	if g.uses(LargeArrays, 2) {
		a.length = g.largeLength(longest)
		a.cells = make([]int64, a.length)
	}
	return a
}

func (g *generator) largeLength(longest int) int {
	return min(oneOf(g, 129, 200, 256, 256, 1000, 1024, 4096, ir.MaxEntries), longest)
}

func (g *generator) dimension(length int) string {
	switch length {
	case 0:
		return ""
	case g.classes:
		return "[classes]"
	}
	return fmt.Sprintf("[%d]", length)
}

// place is something that has a value, and may be assigned.
type place struct {
	text     string
	typ      typ
	constant bool
	cell     func() *int64
}

func (p place) read() expr {
	return expr{text: p.text, span: p.typ.span, dynamic: !p.constant, eval: func() int64 { return *p.cell() }}
}

func (g *generator) element(a *array) place {
	p, index := place{text: a.name, typ: a.typ, constant: a.constant}, literal(count, 0)
	if a.length > 0 {
		index = g.index(a.length)
		p.text += "[" + index.text + "]"
	}
	p.cell = func() *int64 { return &a.cells[index.eval()] }
	return p
}

func (g *generator) declareSizes() {
	g.classes, g.depth = oneOf(g, 0, 1, 2, 2, 3, 4, 5, 8), oneOf(g, 1, 2, 3, 5, 8, 8, 13, 16, 16, 32, 40, 64)
	g.mtu, g.overhead = oneOf[int64](g, 1500, 9216, 9216, 70000), oneOf[int64](g, 0, 0, 24, 255)
	seed := g.Uint32()
	g.random, g.draws = max(seed*2654435761, 1), g.oneIn(2)
	if g.classes > 0 {
		g.declare("classes %d", g.classes)
	}
	g.declare("default rate = 8Gbit/s\ndefault depth = %d\ndefault mtu = %dB\ndefault overhead = %dB\ndefault seed = %d\n", g.depth, g.mtu, g.overhead, seed)
}

// lengths is the range of a packet's length.
func (g *generator) lengths() ir.Range { return ir.Unsigned(max(14, ir.Range{Hi: g.mtu + 255}.Bits())) }

// param is a parameter, with what the host computes from it.
type param struct {
	*array
	derive func()
}

func (g *generator) declareParams() {
	for range 1 + g.IntN(3) {
		t := g.anyType()
		for t.unit == clock || t.overflow != "" {
			t = g.anyType()
		}
		p := &param{array: g.newArray("k", t), derive: func() {}}
		texts := g.fill(p.cells, t)
		if p.length > 0 {
			texts = "[" + texts + "]"
		}
		g.declare("param %s: %s%s = %s", p.name, g.dimension(p.length), t.text, texts)
		g.params, g.globals = append(g.params, p), append(g.globals, p.array)
		if t.unit != truth && g.oneIn(2) {
			g.declareDerived(p)
		}
	}
	if g.oneIn(3) {
		a := g.newTable()
		step := 1 + g.Int64N(500)
		for i := range a.cells {
			a.cells[i] = (int64(i)*step + 6) / 7
		}
		a.constant = true
		g.declare("table %s[i in 0..%d]: %s = ceil(i * %s / 7)", a.name, a.length, a.typ.text, literal(a.typ.unit, step).text)
	}
	odds := int64(1 + g.IntN(7))
	g.odds = expr{text: "odds", eval: func() int64 { return odds << 13 }}
	if g.draws {
		g.declare("param odds: probability = %v", float64(odds)/8)
	}
}

func (g *generator) fill(cells []int64, t typ) (texts string) {
	list := make([]string, len(cells))
	for i := range cells {
		cells[i] = g.valueIn(t.span)
		list[i] = literal(t.unit, cells[i]).text
		if t.unit == count {
			list[i] = fmt.Sprint(cells[i])
		}
	}
	return strings.Join(list, ", ")
}

func (g *generator) newTable() *array {
	a := &array{name: g.name("t"), typ: g.integerType(oneOf(g, count, size), 13, false), length: oneOf(g, 1, 2, 5, 16, 33)}
	a.cells, g.globals = make([]int64, a.length), append(g.globals, a)
	return a
}

// declareDerived adds a constant or a table that follows a parameter.
func (g *generator) declareDerived(p *param) {
	a, source := g.newTable(), p.name
	if p.length > 0 {
		source += "[0]"
	}
	p.derive = func() {
		for i := range a.cells {
			a.cells[i] = (p.cells[0] & 4095) * 3 / int64(i+2)
		}
	}
	if a.length == 1 {
		a.length = 0
		g.declare("const %s: %s = %s(floor(count(%s) %% 4096 * 1.5))", a.name, a.typ.text, a.typ.unit, source)
	} else {
		g.declare("table %s[i in 0..%d]: %s = %s(floor(count(%s) %% 4096 / (i + 2) * 3))", a.name, a.length, a.typ.text, a.typ.unit, source)
	}
	p.derive()
}

// change is a set event, and what it does to the closures' state.
type change struct {
	settings []lang.Setting
	apply    func()
}

func (g *generator) planChanges() {
	for range 1 + g.IntN(3) {
		p, overhead := oneOf(g, g.params...), oneOf[int64](g, g.overhead, 0, 20)
		values := slices.Clone(p.cells)
		settings := []lang.Setting{{Name: p.name, Value: g.fill(values, p.typ)}, {Name: "overhead", Value: fmt.Sprint(overhead, "B")}}
		g.changes = append(g.changes, change{settings, func() {
			copy(p.cells, values)
			p.derive()
			g.overhead = overhead
		}})
	}
}

func (g *generator) declareState() {
	for i := range 3 + g.IntN(4) {
		t, first := g.anyType(), ""
		if i == 0 {
			t = timeType
		}
		a := g.maybeEnlarge(g.newArray("v", t), ir.MaxEntries)
		switch {
		case g.oneIn(2):
		case t.unit == clock:
			first, a.cells[0] = " = long_ago", -1<<60
		default:
			first = " = " + g.fill(a.cells[:1], t)
		}
		a.cells, a.variable = slices.Repeat(a.cells[:1], len(a.cells)), true
		g.declare("var %s%s: %s%s", a.name, g.dimension(a.length), t.text, first)
		g.globals = append(g.globals, a)
	}
	for range 1 + g.IntN(2) {
		// Every entry of a counter is read back from the target.
		a := g.maybeEnlarge(g.newArray("n", typ{}), 300)
		g.declare("counter %s%s", a.name, g.dimension(a.length))
		g.counters = append(g.counters, a)
	}
}

// promise is an ensure declaration. Most of them are broken at times, which a target
// with assertions must count as the model does.
type promise struct {
	when    string
	subject *record
	cond    expr
	broken  int64
}

func (g *generator) declarePromises() {
	for range g.IntN(3) {
		g.scope = scope{}
		p := &promise{when: oneOf(g, "sent", "dropped", "always")}
		if p.when == "always" && len(g.timers) > 0 {
			// How often it broke would depend on how many runs of a settled timer are skipped.
			p.when = "sent"
		}
		trigger := p.when
		if p.when != "always" {
			p.subject = g.newRecord(g.packet)
			trigger += "(" + p.subject.name + ")"
		}
		p.cond = g.pure(truth, 2)
		g.declare("\nensure %s: %s", trigger, p.cond.text)
		g.promises = append(g.promises, p)
	}
}
