package lang

import (
	"slices"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// Proof returns what the source states for qdc's own prover. It is of an internal type, which can
// change in any version, and it is empty after [Discipline.With].
func (d *Discipline) Proof() syntax.Proof { return d.proof }

// lowerInvariants comes after the program is laid out, so that nothing they read is added to it.
func (c *compiler) lowerInvariants() (proof syntax.Proof) {
	if len(c.invariants) == 0 {
		return proof
	}
	for _, d := range c.invariants {
		if inv := c.lowerInvariant(d); inv != nil {
			proof.Invariants = append(proof.Invariants, inv)
		}
	}
	proof.Words = map[*ir.Param][]int64{}
	for _, sym := range c.symbols {
		if sym.param != nil {
			proof.Words[sym.param] = sym.words
		}
	}
	return proof
}

// lowerInvariant returns nil after an error.
func (c *compiler) lowerInvariant(d *parser.InvariantDeclContext) *syntax.Invariant {
	inv := &syntax.Invariant{Pos: posOf(d), Text: textOf(d.Expr())}
	if d.STRING() != nil {
		inv.Text = stringOf(d.STRING())
	}
	c.beginHandler("serve", inv.Pos)
	c.restriction = "an invariant"
	clock := ir.Range{Hi: ir.MaxTick + 1<<32}
	inv.LinkFree, inv.NextServe = c.given("link_free", timeKind, clock), c.given("next_serve", timeKind, clock)
	inv.Turns = c.given("turns", numberKind, ir.NowRange)
	if c.openScope(); d.Binder() != nil && !c.overIndexes(inv, d.Binder()) || d.Entries() != nil && !c.overEntries(inv, d.Entries()) {
		return nil
	}
	if inv.Cond = c.dynamic(c.condition(d.Expr()), inv.Pos); inv.Cond == nil {
		return nil
	}
	inv.Body = c.out.body
	c.checkDivisors(append(slices.Clone(inv.Body), &ir.If{Cond: inv.Cond}))
	ir.Walk(inv.Body, func(s ir.Stmt) {
		if store, ok := s.(*ir.Assign); ok && !store.Var.Local {
			c.errorf(inv.Pos, "an invariant can't change state, and this one assigns %s at %s", store.Var.Name, store.Pos)
		} else if _, ok := s.(*ir.Loop); ok {
			c.errorf(inv.Pos, "an invariant can't run the loop at %s; use all, any or sum", s.Position())
		}
	})
	return inv
}

// given declares a value that the prover supplies. A name that the program declares itself hides it.
func (c *compiler) given(name string, k kind, r ir.Range) *ir.Var {
	v := c.newLocal(name, k.unit(), r, ir.Pos{})
	if c.globals[name] == nil {
		c.scope.names[name] = &binding{value: value{kind: k, expr: ir.ReadVar(v, nil)}}
	}
	return v
}

func (c *compiler) overIndexes(inv *syntax.Invariant, b parser.IBinderContext) bool {
	from, end, ok := c.fixedRange(b)
	if !ok || end <= from {
		return false
	} else if from < 0 || end > ir.MaxEntries {
		c.errorf(posOf(b), "got the range %d..%d, want one within 0..%d", from, end, ir.MaxEntries)
		return false
	}
	inv.Index = c.newLocal(b.Name().GetText(), ir.Number, ir.Range{Lo: from, Hi: end - 1}, posOf(b))
	c.bind(b.Name(), value{kind: numberKind, expr: ir.ReadVar(inv.Index, nil)})
	return true
}

func (c *compiler) overEntries(inv *syntax.Invariant, n parser.IEntriesContext) bool {
	name, pos := n.GetQueue().GetText(), posOf(n.GetQueue())
	sym := c.globals[name]
	switch {
	case sym == nil:
		c.undefined(name, pos)
	case sym.what != queueSymbol:
		c.errorf(pos, "%s is a %s, not a queue", name, sym.what)
	case sym.queue == nil:
	case sym.isList && n.GetIndex() == nil:
		c.errorf(pos, "the queue %[1]s is an array; name its index, as in %[1]s[i]", name)
	case !sym.isList && n.GetIndex() != nil:
		c.errorf(posOf(n.GetIndex()), "the queue %s is not an array", name)
	default:
		inv.Queue = sym.queue
	}
	if inv.Queue == nil {
		return false
	}
	queues := ir.Range{Hi: int64(inv.Queue.Len) - 1}
	if sym.member >= 0 {
		queues = ir.Range{Lo: int64(sym.member), Hi: int64(sym.member)}
	}
	inv.Index = c.newLocal("index", ir.Number, queues, pos)
	depth := int64(c.prog.DepthOf(inv.Queue))
	inv.Position, inv.Ahead = c.given("position", numberKind, ir.Range{Hi: depth - 1}), c.newLocal("bytes_ahead", ir.Span, ir.Range{}, pos)
	if inv.Queue.Size >= 0 {
		inv.Ahead = c.given("bytes_ahead", spanKind, ir.Range{Hi: depth * inv.Queue.Fields[inv.Queue.Size].Range.Hi})
	}
	if c.openScope(); n.GetIndex() != nil {
		c.bind(n.GetIndex(), value{kind: numberKind, expr: ir.ReadVar(inv.Index, nil)})
	}
	entry := &record{typ: sym.record, named: true}
	for _, f := range inv.Queue.Fields {
		v := c.newLocal(f.Name, f.Unit, f.Range, pos)
		inv.Entry, entry.fields = append(inv.Entry, v), append(entry.fields, ir.ReadVar(v, nil))
	}
	c.bind(n.GetEntry(), value{kind: recordKind, record: entry})
	return true
}
