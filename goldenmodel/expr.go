package goldenmodel

import (
	"math"

	"github.com/qdc/qdc/ir"
)

var arithmetic = map[ir.Op]opcode{
	ir.OpAdd: opAdd, ir.OpSub: opSub, ir.OpMul: opMul, ir.OpDiv: opDiv, ir.OpMod: opMod, ir.OpShl: opShl, ir.OpShr: opShr,
	ir.OpMin: opMin, ir.OpMax: opMax, ir.OpBitAnd: opAnd, ir.OpBitOr: opOr, ir.OpBitXor: opXor,
}

// value returns a cell that holds e, after any code that it emits. With no e, it holds 0.
func (c *coder) value(e *ir.Expr) *int64 {
	if e == nil {
		return c.cell(0)
	}
	cell := c.named(e)
	if cell == nil {
		cell = c.cell(0)
		c.compute(cell, e)
	}
	return cell
}

// named returns the cell that e only names, or nil.
func (c *coder) named(e *ir.Expr) *int64 {
	switch e.Op {
	case ir.OpConst:
		return c.cell(e.Value)
	case ir.OpNow:
		return &c.now
	case ir.OpInLength:
		return &c.length
	case ir.OpInClass:
		return &c.class
	case ir.OpInTag:
		return &c.tag
	case ir.OpInField:
		return &c.fields[e.Field]
	case ir.OpTaken:
		return &c.memories[e.Queue].taken[e.Field]
	case ir.OpParam, ir.OpVar:
		return c.array(e).fixed(e.Index())
	case ir.OpCount, ir.OpBytes:
		if q := c.memories[e.Queue].fixed(e.Index()); q != nil && e.Op == ir.OpCount {
			return &q.count
		} else if q != nil {
			return &q.bytes
		}
	}
	return nil
}

func (c *coder) array(e *ir.Expr) *site {
	if e.Op == ir.OpParam {
		return &site{array: plainArray(e.Param.Name, c.words[e.Param.Base:][:ir.Slots(e.Param.Len)])}
	}
	return &site{array: c.vars[e.Var]}
}

// compute stores e in a cell. It does so last on each path, so e may read the cell.
func (c *coder) compute(to *int64, e *ir.Expr) {
	if cell := c.named(e); cell != nil {
		c.emit(instruction{op: opMove, to: to, a: cell})
		return
	}
	//exhaustive:enforce
	switch e.Op {
	case ir.OpConst, ir.OpNow, ir.OpInLength, ir.OpInClass, ir.OpInTag, ir.OpInField, ir.OpTaken:
		panic("goldenmodel: " + e.String() + " has no cell")
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpDiv, ir.OpMod, ir.OpShl, ir.OpShr, ir.OpMin, ir.OpMax,
		ir.OpBitAnd, ir.OpBitOr, ir.OpBitXor:
		a, b := c.operands(e)
		c.emit(instruction{op: arithmetic[e.Op], to: to, a: a, b: b})
	case ir.OpWrap:
		terms := []*ir.Expr{e.Args[0], nil}
		if e.Args[0].Op == ir.OpAdd {
			terms = e.Args[0].Args
		}
		wrap := &site{span: e.Range, checked: e.Value != 0}
		c.emit(instruction{op: opWrap, to: to, a: c.value(terms[0]), b: c.value(terms[1]), site: wrap})
	case ir.OpParam, ir.OpVar:
		from := c.array(e)
		c.emit(instruction{op: from.access(opLoad, opLoadLarge), to: to, a: c.value(e.Index()), site: from})
	case ir.OpCount, ir.OpBytes, ir.OpHead:
		op := map[ir.Op]opcode{ir.OpCount: opCount, ir.OpBytes: opBytes, ir.OpHead: opHead}[e.Op]
		c.emit(instruction{op: op, to: to, a: c.value(e.Index()), site: &site{memory: c.memories[e.Queue], number: e.Field}})
	case ir.OpMux:
		c.choose(to, e.Args[:1], e.Args[1:])
	case ir.OpFirst:
		positions := make([]*ir.Expr, len(e.Args)+1)
		for i := range positions {
			positions[i] = ir.Int(int64(i))
		}
		c.choose(to, e.Args, positions)
	case ir.OpLeast:
		c.least(to, e.Args)
	case ir.OpEmpty, ir.OpFull, ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpNot, ir.OpAnd, ir.OpOr:
		c.choose(to, []*ir.Expr{e}, []*ir.Expr{ir.True, ir.False})
	default:
		panic(ir.Unhandled(e.Op))
	}
}

// operands evaluates both sides of an operation, and shows those of a comparison to coverage.
func (c *coder) operands(e *ir.Expr) (a, b *int64) {
	a, b = c.value(e.Args[0]), c.value(e.Args[1])
	if c.coverage != nil && (e.Bool || e.Op == ir.OpMin || e.Op == ir.OpMax) {
		c.emit(instruction{op: opSee, a: a, b: b, site: &site{edge: c.coverage.edge(e)}})
	}
	return a, b
}

// choose stores the value of the first condition that holds, or else the last value.
func (c *coder) choose(to *int64, conditions, values []*ir.Expr) {
	end := c.label()
	for i, cond := range conditions {
		next := c.label()
		c.jumpIf(cond, false, next)
		c.compute(to, values[i])
		c.goTo(end)
		c.place(next)
	}
	c.compute(to, values[len(conditions)])
	c.place(end)
}

func (c *coder) least(to *int64, pairs []*ir.Expr) {
	key, position := c.cell(0), c.cell(0)
	c.compute(key, ir.Int(math.MaxInt64)) // above any valid key
	c.compute(position, ir.Int(int64(len(pairs)/2)))
	for i := range len(pairs) / 2 {
		next := c.label()
		c.jumpIf(pairs[2*i], false, next)
		c.emit(instruction{op: opLeast, to: key, a: c.value(pairs[2*i+1]), b: position, site: &site{number: i}})
		c.place(next)
	}
	c.emit(instruction{op: opMove, to: to, a: position})
}

// jumpIf jumps if a condition has the wanted truth. Connectives become jumps too.
func (c *coder) jumpIf(cond *ir.Expr, want bool, target label) {
	in := instruction{op: opIfEqual, jump: int32(target)}
	switch cond.Op {
	case ir.OpNot:
		c.jumpIf(cond.Args[0], !want, target)
		return
	case ir.OpAnd, ir.OpOr:
		decisive, past := cond.Op == ir.OpOr, c.label()
		if decisive == want {
			c.jumpIf(cond.Args[0], decisive, target)
		} else {
			c.jumpIf(cond.Args[0], decisive, past)
		}
		c.jumpIf(cond.Args[1], want, target)
		c.place(past)
		return
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe:
		in.op = map[ir.Op]opcode{ir.OpEq: opIfEqual, ir.OpNe: opIfUnequal, ir.OpLt: opIfLess, ir.OpLe: opIfAtMost}[cond.Op]
		in.a, in.b = c.operands(cond)
	case ir.OpFull:
		in.a, in.b = &c.memories[cond.Queue].used, c.cell(int64(c.prog.DepthOf(cond.Queue)))
	case ir.OpEmpty:
		in.a, in.b = c.value(ir.ReadQueue(ir.OpCount, cond.Queue, cond.Index(), 0, c.prog.Depth)), c.cell(0)
	default:
		in.op, in.a, in.b = opIfUnequal, c.value(cond), c.cell(0)
	}
	if !want {
		in.op = map[opcode]opcode{opIfEqual: opIfUnequal, opIfUnequal: opIfEqual, opIfLess: opIfAtMost, opIfAtMost: opIfLess}[in.op]
		in.a, in.b = in.b, in.a
	}
	c.emit(in)
}
