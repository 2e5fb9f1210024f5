package bmv2

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

var (
	wordType  = p4.Named("word_t")
	indexType = p4.Named("index_t")
	link      = p4.Path("ev.link")
	links     = p4.Ident("LINKS")
)

// generator turns one program into declarations. It declares only what the handlers
// turn out to use.
//
// Every name that comes from the source gets a prefix (var_, param_, queue_, DROP_
// and so on) which no name of the fixed parts has, or is a field of its own struct.
type generator struct {
	prog *ir.Program

	globals    p4.Names
	vars       map[*ir.Var]string
	queues     map[*ir.Queue]*memory
	counters   map[*ir.Counter]bool
	waits      bool
	parameters []Parameter
	outcomes   map[int]string

	blocks []*block
	locals locals
	temps  temps
	shared analysis.Sharer

	out      *[]p4.Node // where statements go
	block    *block
	lastLine ir.Pos
	decides  map[*ir.Handler]int
}

func newGenerator(prog *ir.Program) *generator {
	g := &generator{
		prog: prog, vars: map[*ir.Var]string{}, queues: map[*ir.Queue]*memory{}, counters: map[*ir.Counter]bool{},
		outcomes: map[int]string{ir.OutcomeSent: "SENT"}, decides: map[*ir.Handler]int{},
	}
	for _, q := range prog.Queues {
		g.queues[q] = newMemory(q, prog, &g.globals)
	}
	return g
}

// discipline returns the state, the operations on it, and the handlers.
func (g *generator) discipline() []p4.Node {
	// The event loop tells the handlers apart by the order of their labels.
	var handlers []p4.Node
	if g.prog.Timers != nil {
		handlers = []p4.Node{g.handler(g.prog.Timers, "Timers"), p4.Blank{}}
	}
	handlers = append(handlers, g.handler(g.prog.Arrive, "Arrive"), p4.Blank{}, g.handler(g.prog.Serve, "Serve"))
	var nodes []p4.Node
	section := func(list ...p4.Node) {
		if len(list) > 0 {
			nodes = append(append(nodes, list...), p4.Blank{})
		}
	}
	section(g.parameterRegisters()...)
	section(g.loader()...)
	section(g.stateRegisters()...)
	for _, q := range g.prog.Queues {
		section(g.queues[q].declarations()...)
	}
	return append(nodes, handlers...)
}

func (g *generator) emit(nodes ...p4.Node) { *g.out = append(*g.out, nodes...) }

// capture returns the statements that build emits.
func (g *generator) capture(build func()) []p4.Node {
	var body []p4.Node
	outer := g.out
	g.out = &body
	build()
	g.out = outer
	return body
}

// rounds has an element for each time that a pass may run serve. Each round saves passes, which
// cost far more, but none is worth another copy of a long handler. One that loops needs a round for each turn.
func (g *generator) rounds() []struct{} {
	const operations = 800
	most := 2
	ir.Walk(g.prog.Serve.Body, func(s ir.Stmt) {
		if _, loops := s.(*ir.Loop); loops {
			most = 3
		}
	})
	return make([]struct{}, max(1, min(most, operations/max(sizeOf(g.prog.Serve.Body), 1))))
}

// sizeOf counts the operations in some statements.
func sizeOf(body []ir.Stmt) (size int) {
	ir.Walk(body, func(s ir.Stmt) {
		ir.VisitAll(ir.Operands(s), func(*ir.Expr) { size++ })
	})
	return size
}

// logPages holds what one pass can add to a log that is less than a page behind.
func (g *generator) logPages() int {
	const page, others = 16, 2 // the event's own record, and a beat
	records := page + others + len(g.prog.Fields) + g.decides[g.prog.Arrive] + len(g.rounds())*g.decides[g.prog.Serve]
	return cells(records/page + 1)
}

// cells is the size of an array's register, for each link. It is a power of two so
// that a mask keeps any index inside it: both sides of && are evaluated.
func cells(length int) int { return 1 << bits.Len(uint(ir.Slots(length)-1)) }

func register(t p4.Type, perLink int, name string) p4.Node {
	var size p4.Expr = links
	if perLink > 1 {
		size = p4.Op(p4.Num(perLink), "*", links)
	}
	return p4.Instance{Type: p4.Named("register", t), Args: []p4.Expr{size}, Name: name}
}

func (g *generator) variable(v *ir.Var) string {
	if g.vars[v] == "" {
		g.vars[v] = g.globals.Fresh("var_" + v.Name)
	}
	return g.vars[v]
}

func (g *generator) stateRegisters() []p4.Node {
	var nodes []p4.Node
	for _, v := range g.prog.Vars {
		if name := g.vars[v]; name != "" {
			nodes = append(nodes, p4.Describe(g.prog, v.Decl)...)
			if v.Init != 0 {
				nodes = append(nodes, p4.Comment("Stored exclusive-or its first value."))
			}
			nodes = append(nodes, register(wordType, cells(v.Len), name))
		}
	}
	for _, c := range g.prog.Counters {
		if g.counters[c] {
			nodes = append(nodes, p4.Describe(g.prog, c.Decl)...)
			nodes = append(nodes, p4.Const{Type: indexType, Name: "COUNTER_" + c.Name, Value: p4.Num(Gauges + c.Base)})
		}
	}
	return nodes
}

// parameter returns the register that holds a parameter's present value.
func (g *generator) parameter(p *ir.Param) string {
	i := slices.IndexFunc(g.parameters, func(known Parameter) bool { return known.Param == p })
	if i < 0 {
		i, g.parameters = len(g.parameters), append(g.parameters, Parameter{p, g.globals.Fresh("param_" + p.Name)})
	}
	return "active_" + g.parameters[i].Table
}

func (g *generator) parameterRegisters() []p4.Node {
	var nodes []p4.Node
	for _, p := range g.parameters {
		nodes = append(nodes, p4.Describe(g.prog, p.Decl)...)
		nodes = append(nodes, register(wordType, cells(p.Len), g.parameter(p.Param)))
	}
	return nodes
}

// loader is the control that holds the parameters' tables.
func (g *generator) loader() []p4.Node {
	staged, index := p4.Ident("staged"), p4.Ident("index")
	load := p4.Control{Name: "Load", Params: []p4.Field{in(indexType, "link"), in(indexType, "parameter"), in(indexType, "index")}}
	if len(g.parameters) > 0 {
		load.Locals = []p4.Node{
			p4.Var{Type: wordType, Name: "staged"},
			p4.Action{Name: "stage", Params: []p4.Field{{Type: wordType, Name: "value"}}, Body: []p4.Node{p4.Set(staged, p4.Ident("value"))}},
		}
	}
	for i, p := range g.parameters {
		load.Locals = append(load.Locals, p4.Table{
			Name: p.Table, Actions: []string{"stage"}, Default: p4.Invoke("stage", p4.Num(0)), Fixed: true,
			Keys: []p4.Key{p4.NamedKey(p4.Ident("link"), "exact", "link"), p4.NamedKey(index, "exact", "index")},
			Size: p4.Op(p4.Num(ir.Slots(p.Len)), "*", links),
		})
		write := p4.Invoke(g.parameter(p.Param)+".write", p4.Op(p4.Ident("link"), "+", p4.Op(index, "*", links)), staged)
		load.Body = append(load.Body, p4.If{Cond: p4.Op(p4.Ident("parameter"), "==", p4.Num(i)), Then: []p4.Node{
			p4.If{Cond: p4.Member{X: p4.Invoke(p.Table + ".apply"), Name: "hit"}, Then: []p4.Node{write}},
		}})
	}
	return []p4.Node{p4.Comment("The controller writes parameters to these tables, and then sends one command with a LOAD\n" +
		"event for each word. So a change takes effect all at once, and in its place among the events."), load}
}

func (g *generator) outcome(i int) p4.Expr {
	if g.outcomes[i] == "" {
		g.outcomes[i] = fmt.Sprintf("DROP_%s", g.prog.Outcomes[i])
	}
	return p4.Ident(g.outcomes[i])
}

func in(t p4.Type, name string) p4.Field { return p4.Field{Direction: "in", Type: t, Name: name} }

func inout(t, name string) p4.Field {
	return p4.Field{Direction: "inout", Type: p4.Named(t), Name: name}
}
