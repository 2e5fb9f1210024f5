package tofino

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

var (
	wordType  = p4.Named("word_t")
	indexType = p4.Named("index_t")
)

// gress builds the generated part of ingress or of egress. An action of the pipeline adds
// two things, so a longer sum takes a stage for each term.
type gress struct {
	*analysis
	control   string
	classOf   p4.Expr
	queueBits int

	metadata []p4.Field
	whole    []string // the fields that must each have one container
	locals   []p4.Node
	body     []p4.Node
	sums     []computed
	columns  []computed // constants that differ by class
	byLength []*atom
	hasClock bool
	inHeader []ir.PacketInput // those that it reads
	marks    bool
}

type computed struct {
	form
	name string
}

func field(name string) p4.Expr { return p4.Path("md." + name) }

func (g *gress) newField(want string) string {
	name := g.names.Fresh(want)
	g.metadata = append(g.metadata, p4.Field{Type: wordType, Name: name})
	return name
}

// literal is a constant as a word.
func literal(k int64) p4.Expr { return p4.Int{Value: uint64(uint32(k)), Hex: k < 0} }

// atomValue is where an atom is found, once the stages so far have run.
func (g *gress) atomValue(x *atom) p4.Expr {
	declare := func() bool {
		if slices.ContainsFunc(g.metadata, func(f p4.Field) bool { return f.Name == x.name }) {
			return false
		}
		g.metadata = append(g.metadata, p4.Field{Type: wordType, Name: x.name})
		return true
	}
	switch x.kind {
	case bridged:
		return p4.Path("hdr.bridge." + x.name)
	case clock:
		g.hasClock = true
	case inHeader:
		if declare() {
			g.inHeader = append(g.inHeader, ir.HeaderInputs()[slices.Index(g.inputs[:], x)])
		}
	case stored:
		declare()
	case tabulated:
		if declare() {
			g.byLength = append(g.byLength, x)
		}
	case masked:
		if declare() {
			from := g.value(x.of, x.pos, g.entryFacts())
			g.act("find_"+x.name, x.pos, "", p4.Set(field(x.name), p4.Op(from, "&", p4.Int{Value: uint64(x.span.Hi), Hex: true})))
		}
	}
	return field(x.name)
}

// act adds an action, and runs it next.
func (g *gress) act(want string, pos ir.Pos, note string, statement p4.Node) {
	name := g.names.Fresh(want)
	g.locals = append(g.locals, p4.Action{Name: name, Body: []p4.Node{statement}})
	if note != "" {
		g.body = append(g.body, p4.Comment(note))
	} else {
		g.body = append(g.body, g.quote(pos)...)
	}
	g.body = append(g.body, p4.Invoke(name))
}

func (g *gress) quote(pos ir.Pos) []p4.Node {
	if pos != g.prog.Arrive.Pos && pos != g.prog.Serve.Pos {
		return p4.SourceLine(g.prog, pos)
	}
	return nil
}

func lookUp(list []computed, f form, classes []int) p4.Expr {
	for _, c := range list {
		if c.same(f, classes) {
			return field(c.name)
		}
	}
	return nil
}

// column is a constant that the class looks up.
func (g *gress) column(f form, at facts) p4.Expr {
	f.terms = nil
	if old := lookUp(g.columns, f, at.classes); old != nil {
		return old
	}
	g.columns = append(g.columns, computed{f, g.newField("of_class")})
	return field(g.columns[len(g.columns)-1].name)
}

// summand is an operand of a sum, with its sign.
type summand struct {
	p4.Expr
	negative bool
}

// value adds the stages that work a form out, and returns where it then is.
func (g *gress) value(f form, pos ir.Pos, at facts) p4.Expr {
	const mostAdditions = 6
	f = f.restrictedTo(at.classes)
	if old := lookUp(g.sums, f, at.classes); old != nil {
		return old
	}
	var summands []summand
	switch k := f.constant[0]; {
	case !f.uniform(g.entryFacts().classes):
		summands = append(summands, summand{g.column(f, at), false})
	case len(f.terms) == 0:
		return literal(k)
	case k != 0:
		summands = append(summands, summand{literal(abs(k)), k < 0})
	}
	var words []string
	for _, t := range f.terms {
		if int64(len(summands))+abs(t.coefficient) > mostAdditions+1 {
			refuse(pos, "the sum %s takes more than %d additions, each a stage, and the pipeline can't multiply", f, mostAdditions)
		}
		summands = append(summands, slices.Repeat([]summand{{g.atomValue(t.atom), t.coefficient < 0}}, int(abs(t.coefficient)))...)
		words = slices.Insert(words, 0, map[bool]string{false: "plus", true: "minus"}[t.coefficient < 0], t.atom.name)
	}
	if !slices.ContainsFunc(summands, func(s summand) bool { return !s.negative }) {
		summands = slices.Insert(summands, 0, summand{literal(0), false})
	}
	if len(summands) == 1 {
		return summands[0].Expr
	}
	name := strings.TrimPrefix(strings.Join(words, "_"), "plus_")
	if len(f.terms) == 1 {
		name += "_sum"
	}
	name = g.newField(name)
	g.sums = append(g.sums, computed{f, name})
	total, note := summands[0], fmt.Sprintf("md.%s = %s", name, f)
	for i, s := range summands[1:] {
		next := p4.Op(total.Expr, map[bool]string{true: "+", false: "-"}[total.negative == s.negative], s.Expr)
		if total.negative && !s.negative {
			next, total.negative = p4.Op(s.Expr, "-", total.Expr), false
		}
		g.act(fmt.Sprintf("%s_step_%d", name, i+1), ir.Pos{}, note, p4.Set(field(name), next))
		total.Expr, note = field(name), ""
	}
	return total.Expr
}

// condition is a test as a gateway makes it: of a sign, or of the class.
func (g *gress) condition(n *node, f facts) p4.Expr {
	if len(n.test.terms) == 0 {
		for op, side := range map[string]form{"==": n.test, "!=": n.test.negatedTest()} {
			if hasOnly := f.assume(side).classes; len(hasOnly) == 1 && (op == "==" || len(f.classes) > 2) {
				return p4.Op(g.classOf, op, p4.Num(hasOnly[0]))
			}
		}
	}
	return p4.Op(p4.Slice{X: g.value(n.test, n.pos, f), Hi: wordBits - 1, Lo: wordBits - 1}, "==", p4.Num(0))
}

// decide is a tree as nested conditions. What they read is worked out before them.
func (g *gress) decide(n *node, f facts, leaf func(*node, facts) []p4.Node) []p4.Node {
	if n.isLeaf() {
		return leaf(n, f)
	}
	test := p4.If{Cond: g.condition(n, f)}
	test.Then, test.Else = g.decide(n.yes, f.assume(n.test), leaf), g.decide(n.no, f.assume(n.test.negatedTest()), leaf)
	if len(test.Then) == 0 {
		test = p4.If{Cond: p4.Not(test.Cond), Then: test.Else}
	}
	if len(test.Then) == 0 {
		return nil
	}
	return append(g.quote(n.pos), test)
}

// lookups declares the tables of constants, and returns them with the statements that apply them.
func (g *gress) lookups() (tables []Table, apply []p4.Node) {
	add := func(name, key string, by p4.Expr, columns []string, rows [][]int64) {
		name = strings.ToLower(g.control) + "_" + name
		load := p4.Action{Name: "load_" + name}
		fallback := p4.Invoke(load.Name)
		t := Table{Control: g.control, Name: name, Action: load.Name, Key: key, Rows: rows}
		for _, column := range columns {
			load.Params = append(load.Params, p4.Field{Type: wordType, Name: column + "_value"})
			load.Body = append(load.Body, p4.Set(field(column), p4.Ident(column+"_value")))
			fallback.Args, t.Params = append(fallback.Args, p4.Num(0)), append(t.Params, column+"_value")
		}
		g.locals = append(g.locals, load, p4.Table{
			Name: name, Keys: []p4.Key{p4.NamedKey(by, "exact", key)}, Actions: []string{load.Name},
			Default: fallback, Fixed: true, Size: p4.Num(len(rows)),
		})
		tables, apply = append(tables, t), append(apply, p4.Invoke(name+".apply"))
	}
	if len(g.columns) > 0 {
		names, rows := []string{}, keyed(len(g.zero.constant))
		for _, c := range g.columns {
			names = append(names, c.name)
			for class, k := range c.constant {
				rows[class] = append(rows[class], int64(uint32(k)))
			}
		}
		add("by_class", "class_id", g.classOf, names, rows)
	}
	for _, x := range g.byLength {
		rows := keyed(len(x.values))
		for length, k := range x.values {
			rows[length] = append(rows[length], int64(uint32(k)))
		}
		add(x.name, "length", field("length"), []string{x.name}, rows)
	}
	return tables, apply
}

// keyed is n rows that hold their own numbers.
func keyed(n int) [][]int64 {
	rows := make([][]int64, n)
	for i := range rows {
		rows[i] = []int64{int64(i)}
	}
	return rows
}
