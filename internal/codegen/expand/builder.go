package expand

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// builder writes the statements that stand for one of the source's.
type builder struct {
	source       *ir.Program
	opts         Options
	real         *passes.Usage
	taken        map[string]bool // the names in use
	state        []*ir.Var       // the variables that it has added
	stores       map[*ir.Queue]store
	divides      bool
	packetCounts []string

	// Of the handler in hand.
	locals    []*ir.Var
	ofArrival map[*ir.Var]bool // the locals that depend only on the arriving packet and the parameters
	lastTaken map[*ir.Queue][]*ir.Expr
	at        ir.At
	out       []ir.Stmt
}

func (b *builder) emit(s ir.Stmt) { b.out = append(b.out, s) }

// collect returns the statements that f emits.
func (b *builder) collect(f func()) []ir.Stmt {
	outer := b.out
	b.out = nil
	f()
	inner := b.out
	b.out = outer
	return inner
}

func (b *builder) unique(name string) string {
	unique := name
	for n := 2; b.taken[unique]; n++ {
		unique = fmt.Sprintf("%s_%d", name, n)
	}
	b.taken[unique] = true
	return unique
}

// declare adds v to the program's state, starting from the value in its range that is nearest 0.
func (b *builder) declare(v ir.Var) *ir.Var {
	v.Name, v.Init = b.unique(v.Name), min(max(0, v.Range.Lo), v.Range.Hi)
	b.state = append(b.state, &v)
	return &v
}

// local returns a read of a new local with a first value.
func (b *builder) local(name string, r ir.Range, first *ir.Expr) *ir.Expr {
	v := &ir.Var{Decl: ir.Decl{Name: b.unique(name), Pos: b.at.Pos}, Range: r, Local: true}
	if first.Bool {
		v.Unit = ir.Bool
	}
	b.locals = append(b.locals, v)
	b.set(get(v), first)
	return get(v)
}

// hold returns the value that e has now, whatever is stored later.
func (b *builder) hold(name string, e *ir.Expr) *ir.Expr { return b.local(name, e.Range, e) }

// keep is hold for a value of the source's. The builder never stores to the source's own scalars.
func (b *builder) keep(name string, e *ir.Expr) *ir.Expr {
	if len(e.Args) == 0 && (e.Var == nil || !slices.Contains(b.state, e.Var)) {
		return e
	}
	return b.hold(name, e)
}

func get(v *ir.Var) *ir.Expr { return ir.ReadVar(v, nil) }

// set stores in the place that a read names. The caller knows that the value fits.
func (b *builder) set(place, value *ir.Expr) {
	b.emit(&ir.Assign{At: b.at, Var: place.Var, Index: place.Index(), Value: within(value, place.Range)})
}

// within gives e a range that the caller knows it to lie in.
func within(e *ir.Expr, r ir.Range) *ir.Expr {
	if e.Bool || r.Covers(e.Range) {
		return e
	}
	if r.Lo == 0 && e.Range.Lo < 0 {
		e = ir.Wrap(e, ir.Unsigned(r.Bits()), false)
	}
	return ir.AtMost(ir.Apply(ir.OpMax, e, ir.Int(r.Lo)), ir.Int(r.Hi))
}

func (b *builder) either(cond *ir.Expr, then, otherwise func()) {
	b.emit(&ir.If{At: b.at, Cond: cond, Then: b.collect(then), Else: b.collect(otherwise)})
}

func (b *builder) when(cond *ir.Expr, then func()) { b.either(cond, then, func() {}) }

// while repeats body, at most bound times, as long as cond holds.
func (b *builder) while(cond *ir.Expr, bound int, body func()) {
	b.emit(&ir.Loop{At: b.at, Bound: bound + 1, Body: b.collect(func() { b.either(cond, body, b.leave) })})
}

func (b *builder) leave() { b.emit(&ir.Break{At: b.at}) }

func add(a, b *ir.Expr) *ir.Expr       { return ir.Apply(ir.OpAdd, a, b) }
func sub(a, b *ir.Expr) *ir.Expr       { return ir.Apply(ir.OpSub, a, b) }
func less(a, b *ir.Expr) *ir.Expr      { return ir.Apply(ir.OpLt, a, b) }
func is(a *ir.Expr, n int) *ir.Expr    { return ir.Apply(ir.OpEq, a, number(n)) }
func mux(cond, a, b *ir.Expr) *ir.Expr { return ir.Apply(ir.OpMux, cond, a, b) }
func shl(a *ir.Expr, n int) *ir.Expr   { return ir.Apply(ir.OpShl, a, number(n)) }
func shr(a *ir.Expr, n int) *ir.Expr   { return ir.Apply(ir.OpShr, a, number(n)) }
func number(n int) *ir.Expr            { return ir.Int(int64(n)) }
func bit(cond *ir.Expr) *ir.Expr       { return mux(cond, number(1), number(0)) }
func upTo(n int) ir.Range              { return ir.Range{Hi: int64(n)} }
