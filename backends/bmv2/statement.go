package bmv2

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

var q = p4.Ident("q")

// straight emits statements that control runs through.
func (f *flow) straight(body []ir.Stmt) {
	for _, s := range body {
		f.quoteSource(s)
		switch s := s.(type) {
		case *ir.If:
			f.emit(p4.If{
				Cond: f.condition(s.Cond),
				Then: f.capture(func() { f.straight(s.Then) }),
				Else: f.capture(func() { f.straight(s.Else) }),
			})
		case *ir.Assign, *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return,
			*ir.Tally, *ir.Assert:
			f.statement(s)
		default:
			panic(ir.Unhandled(s))
		}
	}
}

// quoteSource quotes a statement's source line, once for the statements that share it.
func (g *generator) quoteSource(s ir.Stmt) {
	pos := s.Position()
	pos.Col = 0
	if pos != g.lastLine {
		g.emit(p4.SourceLine(g.prog, pos)...)
	}
	g.lastLine = pos
}

func (g *generator) condition(cond *ir.Expr) p4.Expr {
	e := g.evaluate(cond)
	defer e.done()
	return e.value(cond)
}

// taken is the cell of the entry that the last Take removed.
func (g *generator) taken() p4.Expr { return g.local("taken", "taken_cell", indexType) }

func (m *memory) apply(verb string, args ...p4.Expr) p4.Node {
	return p4.Invoke(verb+"_"+m.Name+".apply", append([]p4.Expr{q, link}, args...)...)
}

// statement emits what a statement does, apart from where it goes next.
func (f *flow) statement(s ir.Stmt) {
	e := f.evaluate(ir.Operands(s)...)
	defer e.done()
	queue, index := ir.QueueOf(s)
	m := f.queues[queue]
	switch s := s.(type) {
	case *ir.Assign:
		e.assign(s)
	case *ir.Push:
		args := []p4.Expr{e.at(index, m.Len)}
		for _, field := range s.Fields {
			args = append(args, e.word(field))
		}
		f.emit(m.apply("Push", args...))
	case *ir.Pop:
		f.emit(m.apply("Pop", e.at(index, m.Len)))
	case *ir.Take:
		f.emit(m.apply("PopBack", e.at(index, m.Len), f.taken()))
	case *ir.Edit:
		at, value := e.at(index, m.Len), e.word(s.Value)
		f.emit(m.read("head", cell, at))
		if m.Bytes && s.Field == m.Size {
			f.emit(p4.Invoke(m.field(s.Field)+".read", size, cell), m.read("bytes", total, at),
				m.write("bytes", at, p4.Op(p4.Op(total, "-", size), "+", value)))
		}
		f.emit(p4.Invoke(m.field(s.Field)+".write", cell, value))
	case *ir.Decide:
		f.decides[f.source]++
		args := []p4.Expr{q, p4.Ident("ev"), f.outcome(s.Outcome), e.word(s.Tag), e.word(s.Class)}
		if marks := e.marks(s); marks != nil {
			args = append(args, marks)
		}
		f.emit(p4.Invoke("Decide.apply", args...))
		if s.Outcome == ir.OutcomeSent {
			free := p4.Path("q.free")
			f.emit(p4.Set(free, p4.Op(p4.Path("ev.now"), "+", e.word(s.Length))), p4.Set(p4.Path("q.due"), free))
		}
	case *ir.Wait:
		if f.source == f.prog.Timers {
			next := ir.Apply(ir.OpMax, s.Until, ir.Apply(ir.OpAdd, ir.Input(ir.OpNow, ir.NowRange), ir.Int(1)))
			f.emit(p4.Set(p4.Path("q.timers"), e.word(next)))
			return
		}
		f.waits = true
		f.emit(p4.Invoke("WaitUntil.apply", q, p4.Ident("ev"), e.word(s.Until)))
	case *ir.Tally:
		f.counters[s.Counter] = true
		var number p4.Expr = p4.Ident("COUNTER_" + s.Counter.Name)
		if s.Index != nil && !s.Index.IsConst(0) {
			number = p4.Op(number, "+", e.index(s.Index))
		}
		f.emit(p4.Invoke("Tally.apply", q, p4.Op(link, "+", p4.Op(number, "*", links)), e.word(s.Amount)))
	case *ir.If, *ir.Loop, *ir.Break, *ir.Return, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
}

func (e *evaluator) assign(s *ir.Assign) {
	if !s.Var.Local {
		value := e.word(s.Value)
		if s.Value.Op == ir.OpConst {
			value = literal(s.Value.Value ^ s.Var.Init)
		} else if s.Var.Init != 0 {
			value = p4.Op(value, "^", literal(s.Var.Init))
		}
		e.emit(p4.Invoke(e.variable(s.Var)+".write", e.at(s.Index, s.Var.Len), value))
		return
	}
	var read []*ir.Var
	s.Value.Visit(func(x *ir.Expr) { read = append(read, x.Var) })
	if target := e.localVar(s.Var); slices.Contains(read, s.Var) {
		e.emit(p4.Set(target, e.value(s.Value)))
	} else {
		e.into(target, s.Value)
	}
}
