// Package expand rewrites what a back end has no part for into plainer IR that makes the same
// decisions: divisions into shifts and subtractions, and queues into arrays of variables.
package expand

import (
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// Options say what a back end wants rewritten.
type Options struct {
	// BitsPerTurn is how many bits of a quotient each turn of a division's loop finds. With 0 the
	// division has no loop.
	BitsPerTurn int
	// UnrollArrivals leaves the loop out of a division that depends only on the arriving packet and the
	// parameters, for a back end that pipelines it.
	UnrollArrivals bool
	// InArrays reports whether a queue is to be kept in arrays of variables.
	InArrays func(*ir.Queue) bool
}

// Lowered is a program with no division, and none of the queues that were to go into arrays.
type Lowered struct {
	Program *ir.Program
	// PacketCounts names the variables that count the packets in those arrays.
	PacketCounts []string
}

// Lower optimises a program, rewrites it, and optimises what that adds.
func Lower(prog *ir.Program, optimize passes.Options, opts Options) (Lowered, error) {
	prog, err := passes.Optimize(prog, optimize)
	if err != nil {
		return Lowered{}, err
	}
	b := &builder{source: prog, opts: opts, real: passes.Used(prog, false), taken: map[string]bool{}, stores: map[*ir.Queue]store{}}
	if rewritten := b.program(); b.divides || len(b.stores) > 0 {
		prog, err = passes.Optimize(rewritten, optimize)
	}
	return Lowered{prog, b.packetCounts}, err
}

func (b *builder) program() *ir.Program {
	prog := b.source
	for _, v := range prog.AllVars() {
		b.taken[v.Name] = true
	}
	for _, p := range prog.Params {
		b.taken[p.Name] = true
	}
	for _, c := range prog.Counters {
		b.taken[c.Name] = true
	}
	for _, q := range prog.Queues {
		b.taken[q.Name] = true
	}
	for _, q := range prog.Queues {
		if b.opts.InArrays(q) {
			b.stores[q] = b.newStore(q)
		}
	}
	rewritten := prog.MapHandlers(func(h *ir.Handler) {
		b.locals, b.lastTaken = slices.Clone(h.Locals), map[*ir.Queue][]*ir.Expr{}
		b.findArrivalLocals(h)
		h.Body = b.body(h.Body)
		h.Locals = b.locals
	})
	rewritten.Vars = slices.Concat(prog.Vars, b.state)
	rewritten.Queues = slices.DeleteFunc(slices.Clone(prog.Queues), func(q *ir.Queue) bool { return b.stores[q] != nil })
	return rewritten
}

// body rewrites some statements, in the order of the source.
func (b *builder) body(body []ir.Stmt) []ir.Stmt {
	return b.collect(func() {
		for _, s := range body {
			b.statement(s)
		}
	})
}

func (b *builder) statement(s ir.Stmt) {
	b.at = ir.At{Pos: s.Position()}
	// A loop takes cycles, so what only a promise needs is built without one.
	_, checks := s.(*ir.Assert)
	stored, assigns := s.(*ir.Assign)
	loopless := checks || assigns && !b.real.Var(stored.Var)
	s = ir.MapOperands(s, ir.Substitute(func(e *ir.Expr) *ir.Expr {
		switch {
		case e.Op == ir.OpDiv || e.Op == ir.OpMod:
			return b.divide(e, loopless || b.opts.UnrollArrivals && b.isOfArrival(e))
		case b.stores[e.Queue] == nil:
			return e
		case e.Op == ir.OpTaken:
			return b.lastTaken[e.Queue][e.Field]
		}
		return b.stores[e.Queue].read(e)
	}))
	if q, index := ir.QueueOf(s); b.stores[q] != nil {
		b.changeQueue(s, q, b.keep(q.Name+"_index", index))
		return
	}
	if branch, ok := s.(*ir.If); ok {
		branch.Then, branch.Else = b.body(branch.Then), b.body(branch.Else)
	} else if loop, ok := s.(*ir.Loop); ok {
		loop.Body = b.body(loop.Body)
	}
	b.emit(s)
}

func (b *builder) changeQueue(s ir.Stmt, q *ir.Queue, index *ir.Expr) {
	switch s := s.(type) {
	case *ir.Push:
		fields := make([]*ir.Expr, len(s.Fields))
		for i, e := range s.Fields {
			fields[i] = b.keep(q.Name+"_pushed_"+q.Fields[i].Name, e)
		}
		b.stores[q].push(index, fields)
	case *ir.Pop:
		b.stores[q].pop(index)
	case *ir.Take:
		b.lastTaken[q] = b.stores[q].take(index, s.Nth)
	case *ir.Edit:
		b.stores[q].edit(index, s.Field, b.keep(q.Name+"_edited", s.Value))
	case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
}
