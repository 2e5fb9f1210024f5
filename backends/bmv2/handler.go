package bmv2

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// maxNesting is the depth of ifs past which the rest of a handler gets its own block.
const maxNesting = 8

// hopsPerPass is how far one pass walks a queue towards its n-th entry.
const hopsPerPass = 8

var pc = p4.Path("q.pc")

// block is a loop-free part of a handler, which runs if q.pc is its label and ends by
// setting q.pc. Blocks stand in source order, so only a jump back waits for another pass.
type block struct {
	label string
	body  []p4.Node
}

// exits are the labels that control goes to from the end of a body, and from a Break.
type exits struct {
	next, broken string
	nesting      int
}

// flow cuts one handler into blocks.
type flow struct {
	*generator
	source *ir.Handler
	labels map[string]bool
}

func (g *generator) handler(h *ir.Handler, name string) p4.Node {
	first := len(g.blocks)
	f := &flow{g, h, map[string]bool{}}
	f.open(strings.ToUpper(name), func() { f.sequence(h.Body, exits{next: "IDLE"}) })
	control := p4.Control{Name: name, Params: []p4.Field{
		inout("link_t", "q"), in(p4.Named("event_t"), "ev"), inout("locals_t", "v"), inout("values_t", "t"),
	}}
	if control.Body = g.blocks[first].body; len(g.blocks) == first+1 {
		return control
	}
	control.Body = nil
	for _, b := range g.blocks[first:] {
		control.Body = append(control.Body, p4.If{Cond: p4.Op(pc, "==", p4.Ident(b.label)), Then: b.body})
	}
	return control
}

// label names a block after the handler, what it is, and its line.
func (f *flow) label(what string, pos ir.Pos) string {
	base := fmt.Sprintf("%s_%s_%d", strings.ToUpper(f.source.Name), what, pos.Line)
	label := base
	for n := 2; f.labels[label]; n++ {
		label = fmt.Sprintf("%s_%d", base, n)
	}
	f.labels[label] = true
	return label
}

func (f *flow) open(label string, build func()) {
	outer := f.block
	b := &block{label: label}
	f.blocks, f.block, f.lastLine = append(f.blocks, b), b, ir.Pos{}
	b.body = freshReads{}.prune(f.capture(build))
	f.block, f.lastLine = outer, ir.Pos{}
}

// jump ends a path by setting q.pc. A jump to the block in hand needs no code.
func (f *flow) jump(label string) {
	if label != f.block.label {
		f.emit(p4.Set(pc, p4.Ident(label)))
	}
}

// sequence emits a body, each of whose paths ends in a jump.
func (f *flow) sequence(body []ir.Stmt, to exits) {
	i := slices.IndexFunc(body, needsBlocks)
	if i < 0 {
		f.straight(body)
		f.jump(to.next)
		return
	}
	f.straight(body[:i])
	f.quoteSource(body[i])
	switch s, rest := body[i], body[i+1:]; s := s.(type) {
	case *ir.If:
		f.fork(s, rest, to)
	case *ir.Loop:
		f.continueAfter(rest, to, func(to exits) {
			top := f.label("LOOP", s.Pos)
			f.jump(top)
			f.open(top, func() { f.turns(s, turnsPerPass(s), exits{next: top, broken: to.next}) })
		})
	case *ir.Take:
		f.takeNth(s, rest, to)
	case *ir.Break:
		f.jump(to.broken)
	case *ir.Assign, *ir.Push, *ir.Pop, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
		f.statement(s)
		f.jump("IDLE")
	default:
		panic(ir.Unhandled(s))
	}
}

// turns emits a loop's body, and then again for as long as it goes round, n times in all.
func (f *flow) turns(loop *ir.Loop, n int, to exits) {
	f.sequence(loop.Body, to)
	if n > 1 {
		again := f.capture(func() { f.turns(loop, n-1, to) })
		f.emit(p4.If{Cond: p4.Op(pc, "==", p4.Ident(to.next)), Then: again})
	}
}

// turnsPerPass is how many turns of a loop one pass makes. A pass costs far more than a short
// turn that only touches variables, such as a step down a sorted queue's tree.
func turnsPerPass(loop *ir.Loop) int {
	const operationsPerPass, mostTurns = 200, 6
	plain := true
	ir.Walk(loop.Body, func(s ir.Stmt) {
		switch s.(type) {
		case *ir.Assign, *ir.If, *ir.Break:
		case *ir.Loop, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
			plain = false
		default:
			panic(ir.Unhandled(s))
		}
	})
	if !plain || !isOneBlock(loop.Body) {
		return 1
	}
	return max(1, min(loop.Bound, mostTurns, operationsPerPass/max(sizeOf(loop.Body), 1)))
}

// isOneBlock reports whether only the last statement of each path through body can jump.
func isOneBlock(body []ir.Stmt) bool {
	i := slices.IndexFunc(body, needsBlocks)
	if i < 0 {
		return true
	}
	branch, forks := body[i].(*ir.If)
	return i == len(body)-1 && (!forks || isOneBlock(branch.Then) && isOneBlock(branch.Else))
}

// continueAfter emits a statement that has several exits. The statements after it get a block of their own,
// to which each exit jumps.
func (f *flow) continueAfter(rest []ir.Stmt, to exits, statement func(exits)) {
	if len(rest) == 0 {
		statement(to)
		return
	}
	label := f.label("LINE", rest[0].Position())
	statement(exits{label, to.broken, to.nesting})
	f.open(label, func() { f.sequence(rest, exits{next: to.next, broken: to.broken}) })
}

func (f *flow) fork(s *ir.If, rest []ir.Stmt, to exits) {
	yes, no := s.Then, s.Else
	switch {
	case to.nesting >= maxNesting:
	case !ir.FallsThrough(yes):
		no, rest = slices.Concat(no, rest), nil
	case !ir.FallsThrough(no):
		yes, rest = slices.Concat(yes, rest), nil
	}
	f.continueAfter(rest, to, func(to exits) {
		to.nesting++
		f.emit(p4.If{
			Cond: f.condition(s.Cond),
			Then: f.capture(func() { f.sequence(yes, to) }),
			Else: f.capture(func() { f.sequence(no, to) }),
		})
	})
}

// takeNth emits the taking of a queue's n-th entry, which may need many passes.
func (f *flow) takeNth(s *ir.Take, rest []ir.Stmt, to exits) {
	m := f.queues[s.Queue]
	queue := func() p4.Expr { return f.local("queue", "searched_queue", indexType) }
	hops := func() p4.Expr { return f.local("hops", "hops_left", wordType) }
	e := f.evaluate(s.Index, s.Nth)
	f.emit(p4.Set(queue(), e.at(s.Index, m.Len)), p4.Set(hops(), e.word(s.Nth)), m.read("head", f.taken(), queue()))
	e.done()
	label := f.label("SEEK", s.Pos)
	f.jump(label)
	f.open(label, func() {
		for range hopsPerPass {
			f.emit(p4.If{Cond: p4.Op(hops(), "!=", p4.Num(0)), Then: []p4.Node{
				m.read("next", f.taken(), f.taken()),
				p4.Set(hops(), p4.Op(hops(), "-", p4.Num(1))),
			}})
		}
		f.emit(p4.If{Cond: p4.Op(hops(), "==", p4.Num(0)), Then: f.capture(func() {
			f.emit(m.apply("Remove", queue(), f.taken()))
			f.sequence(rest, exits{next: to.next, broken: to.broken})
		})})
	})
}

// needsBlocks reports whether s holds a jump, a loop or a walk along a queue, which need blocks.
func needsBlocks(s ir.Stmt) bool {
	switch s := s.(type) {
	case *ir.If:
		return slices.ContainsFunc(s.Then, needsBlocks) || slices.ContainsFunc(s.Else, needsBlocks)
	case *ir.Loop:
		return true
	case *ir.Take:
		return s.Nth != nil
	case *ir.Assign, *ir.Break, *ir.Push, *ir.Pop, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	return ir.Leaves(s)
}
