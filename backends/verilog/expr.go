package verilog

import (
	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// Every operand is written at exactly the width of its operation, so none of Verilog's
// rules for widths and signs comes into play.

var operators = map[ir.Op]string{
	ir.OpAdd: "+", ir.OpSub: "-", ir.OpMul: "*", ir.OpBitAnd: "&", ir.OpBitOr: "|", ir.OpBitXor: "^",
	ir.OpAnd: "&&", ir.OpOr: "||", ir.OpEq: "==", ir.OpNe: "!=", ir.OpLt: "<",
}

// countUses finds the expressions that a region needs more than once.
func (e *emitter) countUses(ghost bool) {
	e.uses = map[*ir.Expr]int{}
	var count func(x *ir.Expr)
	count = func(x *ir.Expr) {
		// A negation gets no wire, so each of its uses is one of its operand.
		if e.uses[x]++; e.uses[x] > 1 && x.Op != ir.OpNot {
			return
		}
		for _, a := range x.Args {
			count(a)
		}
		if signal := e.plan.Signals[x.Var]; signal.Value != nil && signal.Role != steps.RAMPort {
			count(e.x.Expand(signal.Value))
		}
	}
	for _, root := range e.roots(ghost) {
		count(e.x.Expand(root))
	}
}

func (e *emitter) findTested() {
	e.tested = map[*ir.Expr]bool{}
	for _, step := range e.plan.Steps {
		ir.Walk(step.Body, func(s ir.Stmt) {
			if branch, ok := s.(*ir.If); ok && !e.plan.IsGhost(s) {
				branch.Cond.Visit(func(x *ir.Expr) { e.tested[x] = true })
			}
		})
	}
}

// value writes x, modulo 2^width, as an expression of that width.
func (e *emitter) value(x *ir.Expr, width int) hdl.Expr {
	if x = e.x.Expand(x); e.wired[x] != nil || e.wantsWire(x) {
		return e.slice(e.wire(x), 0, width)
	}
	return e.inline(x, width)
}

func (e *emitter) wantsWire(x *ir.Expr) bool {
	switch {
	case x.Op == ir.OpNot || !x.Op.Computes() && (x.Index() == nil || x.Index().Op == ir.OpConst):
		return false
	case x.Op == ir.OpLt && x.Args[1].Op != ir.OpConst, x.Op == ir.OpMul:
		return true
	}
	isClamp := x.Op == ir.OpMux && x.Range != x.Args[1].Range.Join(x.Args[2].Range)
	return e.uses[x] > 1 || isClamp || x.Op.Computes() && e.x.Origin(x).Name != ""
}

// inline is value, with x's own operation written out.
func (e *emitter) inline(x *ir.Expr, width int) hdl.Expr {
	own := x.Range.Bits()
	switch {
	case x.Op == ir.OpConst:
		return hdl.Const{Bits: width, Value: x.Value}
	case !x.Op.Computes() && e.source(x).length == 0:
		return e.slice(e.source(x), 0, width)
	case x.Op == ir.OpShr && x.Args[1].Op == ir.OpConst:
		return e.slice(e.wire(x.Args[0]), int(x.Args[1].Value), width)
	case x.Op == ir.OpShr, !x.Op.Computes() && width < own, width > own && x.Range.IsSigned():
		return e.slice(e.wire(x), 0, width)
	case width > own:
		return hdl.Concat{hdl.Const{Bits: width - own}, e.operation(x, own)}
	}
	return e.operation(x, width)
}

// operation writes x's own operation, at no more than its own width.
func (e *emitter) operation(x *ir.Expr, width int) hdl.Expr {
	if !x.Op.Computes() {
		return e.read(x)
	}
	a, b := x.Args[0], x.Args[len(x.Args)-1]
	//exhaustive:enforce
	switch x.Op {
	case ir.OpConst, ir.OpNow, ir.OpInLength, ir.OpInClass, ir.OpInTag, ir.OpInField,
		ir.OpParam, ir.OpVar, ir.OpEmpty, ir.OpCount, ir.OpBytes, ir.OpHead, ir.OpTaken, ir.OpFull,
		ir.OpDiv, ir.OpMod, ir.OpMin, ir.OpMax, ir.OpLe, ir.OpFirst, ir.OpLeast:
		// These compute nothing, or the scheduler has rewritten them.
		panic(ir.Unhandled(x.Op))
	case ir.OpAdd, ir.OpSub, ir.OpBitXor, ir.OpAnd, ir.OpOr:
	case ir.OpWrap:
		return e.value(a, width)
	case ir.OpNot:
		return negate(e.value(a, 1))
	case ir.OpBitAnd:
		if b.Op == ir.OpConst && ^b.Value&(1<<width-1) == 0 {
			return e.value(a, width)
		}
	case ir.OpBitOr:
		if by := a.Args; a.Op == ir.OpShl && by[1].Op == ir.OpConst && int(by[1].Value) < width && ir.Unsigned(int(by[1].Value)).Covers(b.Range) {
			return hdl.Concat{e.value(by[0], width-int(by[1].Value)), e.value(b, int(by[1].Value))}
		}
	case ir.OpMux:
		if width == 1 && x.Args[1].IsConst(1) && b.IsConst(0) {
			return e.value(a, 1)
		} else if width == 1 && x.Args[1].IsConst(0) && b.IsConst(1) {
			return negate(e.value(a, 1))
		}
		return hdl.Choice{Cond: e.value(a, 1), Then: e.value(x.Args[1], width), Else: e.value(b, width)}
	case ir.OpEq, ir.OpNe, ir.OpLt:
		return e.comparison(x.Op, a, b)
	case ir.OpShl:
		if b.Op != ir.OpConst {
			e.wireElements(a, b)
			return hdl.Binary{X: e.value(a, width), Op: "<<", Y: selfSized(e.value(b, b.Range.Bits()))}
		} else if int(b.Value) >= width {
			return hdl.Const{Bits: width}
		}
		return hdl.Concat{e.value(a, width-int(b.Value)), hdl.Const{Bits: int(b.Value)}}
	case ir.OpShr:
		if b.Op == ir.OpConst {
			return e.inline(x, width)
		} else if e.wireElements(a, b); a.Range.IsSigned() {
			return hdl.Binary{X: signed(e.value(a, width)), Op: ">>>", Y: selfSized(e.value(b, b.Range.Bits()))}
		}
		return hdl.Binary{X: e.value(a, width), Op: ">>", Y: selfSized(e.value(b, b.Range.Bits()))}
	case ir.OpMul:
		if a.Range.IsSigned() || b.Range.IsSigned() {
			return hdl.Binary{X: signed(e.value(a, width)), Op: "*", Y: signed(e.value(b, width))}
		}
	}
	return hdl.Binary{X: e.value(a, width), Op: operators[x.Op], Y: e.value(b, width)}
}

// wireElements gives a wire to each operand of a shift that is an array's element. Icarus can't use one in place.
func (e *emitter) wireElements(operands ...*ir.Expr) {
	for _, x := range operands {
		for x = e.x.Expand(x); x.Op == ir.OpWrap; {
			x = x.Args[0]
		}
		if x.Index() != nil {
			e.wire(x)
		}
	}
}

// selfSized puts braces around the arithmetic in an index or a shift's amount. It must wrap at its
// own width, and without them Icarus widens it.
func selfSized(x hdl.Expr) hdl.Expr {
	switch own := x.(type) {
	case hdl.Choice:
		return hdl.Choice{Cond: own.Cond, Then: selfSized(own.Then), Else: selfSized(own.Else)}
	case hdl.Binary:
		return hdl.Concat{x}
	case hdl.Const:
		if own.Value < 0 {
			return hdl.Concat{x}
		}
	}
	return x
}

func signed(x hdl.Expr) hdl.Expr { return hdl.Call{Name: "$signed", Args: []hdl.Expr{x}} }

func negate(x hdl.Expr) hdl.Expr {
	if u, ok := x.(hdl.Unary); ok && u.Op == "!" {
		return u.X
	}
	if b, ok := x.(hdl.Binary); ok {
		if opposite := map[string]string{"==": "!=", "!=": "==", "<": ">="}[b.Op]; opposite != "" {
			b.Op = opposite
			return b
		}
	}
	return not(x)
}

func (e *emitter) comparison(op ir.Op, a, b *ir.Expr) hdl.Expr {
	if op == ir.OpLt && b.IsConst(0) {
		s := e.wire(a)
		return e.slice(s, s.bits-1, 1)
	}
	both := a.Range.Join(b.Range)
	left, right := e.value(a, both.Bits()), e.value(b, both.Bits())
	if op == ir.OpLt && both.IsSigned() {
		left, right = signed(left), signed(right)
	}
	return hdl.Binary{X: left, Op: operators[op], Y: right}
}

// source returns the signal, or the array, that x reads.
func (e *emitter) source(x *ir.Expr) *signal {
	switch {
	case x.Op == ir.OpParam:
		return e.param(x.Param)
	case x.Op == ir.OpVar:
		return e.variable(x.Var)
	case x.Queue != nil:
		return e.memories[x.Queue].output(x.Op, x.Field)
	}
	return e.inputs[inputKey{x.Op, x.Field}]
}

// read writes a read of a whole element of an array.
func (e *emitter) read(x *ir.Expr) hdl.Expr {
	s := e.source(x)
	// Linters count the bits of a vector one by one, but an array as a whole.
	if s.flags && x.Index() != nil && x.Index().Op == ir.OpConst {
		if s.region == e.in {
			s.usedFlags = append(s.usedFlags, x.Index().Value)
		}
	} else {
		e.use(s, 0, s.bits)
	}
	if x.Index() == nil {
		return hdl.Unary{Op: "|", X: s.name}
	}
	return e.element(s, x.Index())
}

// wire returns a scalar signal with the value of x, and declares one if there is none.
func (e *emitter) wire(x *ir.Expr) *signal {
	if s := e.wired[x]; s != nil {
		return s
	}
	if x.Op != ir.OpConst && !x.Op.Computes() && e.source(x).length == 0 {
		return e.source(x)
	}
	r := x.Range
	if x.Op == ir.OpShr && x.Args[1].Op != ir.OpConst {
		r = x.Args[0].Range
	}
	var value hdl.Expr = hdl.Const{Bits: r.Bits(), Value: x.Value}
	if x.Op != ir.OpConst {
		value = e.operation(x, r.Bits())
	}
	origin := e.x.Origin(x)
	s := e.track(e.names.New(e.label(x)), r, 0)
	e.wired[x], e.origins[string(s.name)] = s, origin.Pos
	e.addWire(origin.Pos, hdl.Decl{Kind: "wire", Name: s.name, Bits: s.bits, Value: value})
	return s
}

// addWire adds a declaration under a comment that quotes its source line.
func (e *emitter) addWire(pos ir.Pos, decls ...hdl.Node) {
	if r := e.in; pos.File != r.line.File || pos.Line != r.line.Line {
		r.wires, r.line = append(r.wires, hdl.Blank{}, hdl.Comment(e.quote(pos))), pos
	}
	e.in.wires = append(e.in.wires, decls...)
}

// roots lists the expressions that a region's statements use.
func (e *emitter) roots(ghost bool) (roots []*ir.Expr) {
	for _, step := range e.plan.Steps {
		if !ghost {
			roots = append(roots, step.Stall)
		}
		ir.Walk(step.Body, func(s ir.Stmt) {
			if branch, ok := s.(*ir.If); ok && (ghost && e.hasGhost(s) || !ghost && !e.plan.IsGhost(s)) {
				roots = append(roots, branch.Cond)
			} else if !ok && ghost && e.plan.IsGhost(s) {
				roots = append(roots, steps.Operands(s)...)
			}
		})
	}
	for _, s := range e.order {
		for i, operand := range s.operands {
			if s.kind == totalsKind && i > 0 {
				continue
			}
			if ghost == (s.kind == pushKind && i > 0 && e.plan.IsGhostField(s.queue, i-1)) {
				roots = append(roots, operand)
			}
		}
	}
	for _, q := range e.plan.Program.Queues {
		if !ghost {
			roots = append(roots, e.memories[q].roots()...)
		}
	}
	if !ghost {
		roots = append(roots, e.plan.Resting)
	}
	return roots
}
