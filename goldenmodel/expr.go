package goldenmodel

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/ir"
)

// operand is a compiled expression. One that only names a cell is read without a call.
type operand struct {
	cell *int64
	eval func() int64
}

func (o operand) get() int64 {
	if o.cell != nil {
		return *o.cell
	}
	return o.eval()
}

func constant(v int64) operand { return operand{cell: &v} }

func bit(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// coder compiles the expressions of the statement at pos.
type coder struct {
	*Model
	pos ir.Pos
}

func (c coder) exprs(list []*ir.Expr) []operand {
	operands := make([]operand, len(list))
	for i, e := range list {
		operands[i] = c.expr(e)
	}
	return operands
}

func (c coder) expr(e *ir.Expr) operand {
	switch e.Op {
	case ir.OpConst:
		return constant(e.Value)
	case ir.OpNow:
		return operand{cell: &c.now}
	case ir.OpInLength:
		return operand{cell: &c.length}
	case ir.OpInClass:
		return operand{cell: &c.class}
	case ir.OpInTag:
		return operand{cell: &c.tag}
	case ir.OpParam:
		return c.element(c.words[e.Param.Base:][:ir.Slots(e.Param.Len)], e.Param.Name, e.Index())
	case ir.OpVar:
		return c.element(c.vars[e.Var], e.Var.Name, e.Index())
	}
	if e.Queue != nil {
		return c.queueRead(e)
	}
	return operand{eval: c.operation(e)}
}

// index compiles an index, which may be nil, with a check if its range needs one.
func (c coder) index(e *ir.Expr, name string, length int) operand {
	if e == nil {
		return constant(0)
	}
	index := c.expr(e)
	if (ir.Range{Hi: int64(length) - 1}).Covers(e.Range) {
		return index
	}
	return operand{eval: func() int64 {
		i := index.get()
		if i < 0 || i >= int64(length) {
			c.stop(c.pos, "the index %d is outside %s, which has the entries 0 to %d", i, name, length-1)
		}
		return i
	}}
}

// constantIndex returns the value of an index that is absent, or constant and in range.
func constantIndex(e *ir.Expr, length int) (int64, bool) {
	if e == nil {
		return 0, true
	}
	return e.Value, e.Op == ir.OpConst && e.Value >= 0 && e.Value < int64(length)
}

func (c coder) element(cells []int64, name string, e *ir.Expr) operand {
	if i, ok := constantIndex(e, len(cells)); ok {
		return operand{cell: &cells[i]}
	}
	index := c.index(e, name, len(cells))
	return operand{eval: func() int64 { return cells[index.get()] }}
}

// queueOperand is a compiled reference to one queue of a declaration.
type queueOperand struct {
	coder
	decl   *ir.Queue
	queues []queue
	index  operand
}

func (c coder) queueAt(decl *ir.Queue, index *ir.Expr) *queueOperand {
	return &queueOperand{c, decl, c.memories[decl].queues, c.index(index, decl.Name, decl.Len)}
}

func (o *queueOperand) get() *queue { return &o.queues[o.index.get()] }

// filled is get for an operation that needs a head.
func (o *queueOperand) filled() *queue {
	q := o.get()
	if q.count == 0 {
		o.stop(o.pos, "%s is empty", o.name())
	}
	return q
}

func (o *queueOperand) name() string {
	switch {
	case o.decl.Members != nil:
		return o.decl.Members[o.index.get()]
	case o.decl.Len > 1:
		return fmt.Sprintf("%s[%d]", o.decl.Name, o.index.get())
	}
	return o.decl.Name
}

func (c coder) queueRead(e *ir.Expr) operand {
	mem, field, depth := c.memories[e.Queue], e.Field, int64(c.prog.Depth)
	switch e.Op {
	case ir.OpTaken:
		return operand{cell: &mem.taken[field]}
	case ir.OpFull:
		return operand{eval: func() int64 { return bit(mem.used == depth) }}
	}
	at := c.queueAt(e.Queue, e.Index())
	i, fixed := constantIndex(e.Index(), e.Queue.Len)
	switch {
	case e.Op == ir.OpCount && fixed:
		return operand{cell: &mem.queues[i].count}
	case e.Op == ir.OpCount:
		return operand{eval: func() int64 { return at.get().count }}
	case e.Op == ir.OpBytes && fixed:
		return operand{cell: &mem.queues[i].bytes}
	case e.Op == ir.OpBytes:
		return operand{eval: func() int64 { return at.get().bytes }}
	case e.Op == ir.OpEmpty:
		return operand{eval: func() int64 { return bit(at.get().count == 0) }}
	}
	return operand{eval: func() int64 {
		q := at.filled()
		return q.cells[q.first+field]
	}}
}

// compared compiles both sides of a comparison, to be evaluated in either order.
func (c coder) compared(e *ir.Expr) (a, b operand) {
	a, b = c.expr(e.Args[0]), c.expr(e.Args[1])
	if c.coverage == nil {
		return a, b
	}
	edge, left := c.coverage.edge(e), a
	return operand{eval: func() int64 {
		x := left.get()
		edge.see(x - b.get())
		return x
	}}, b
}

func (c coder) operation(e *ir.Expr) func() int64 {
	switch e.Op {
	case ir.OpWrap:
		return c.wrap(e)
	case ir.OpFirst, ir.OpLeast:
		return pick(e.Op, c.exprs(e.Args))
	case ir.OpNot:
		a := c.expr(e.Args[0])
		return func() int64 { return 1 - a.get() }
	case ir.OpMux:
		cond, a, b := c.expr(e.Args[0]), c.expr(e.Args[1]), c.expr(e.Args[2])
		return func() int64 {
			if cond.get() != 0 {
				return a.get()
			}
			return b.get()
		}
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpMin, ir.OpMax:
		a, b := c.compared(e)
		return binary(e.Op, a, b)
	}
	return binary(e.Op, c.expr(e.Args[0]), c.expr(e.Args[1]))
}

func binary(op ir.Op, a, b operand) func() int64 {
	switch op {
	case ir.OpAdd:
		return func() int64 { return a.get() + b.get() }
	case ir.OpSub:
		return func() int64 { return a.get() - b.get() }
	case ir.OpMin:
		return func() int64 { return min(a.get(), b.get()) }
	case ir.OpMax:
		return func() int64 { return max(a.get(), b.get()) }
	case ir.OpLt:
		return func() int64 { return bit(a.get() < b.get()) }
	case ir.OpLe:
		return func() int64 { return bit(a.get() <= b.get()) }
	case ir.OpAnd:
		return func() int64 { return bit(a.get() != 0 && b.get() != 0) }
	case ir.OpOr:
		return func() int64 { return bit(a.get() != 0 || b.get() != 0) }
	}
	return func() int64 { return ir.Eval(op, a.get(), b.get()) }
}

func (c coder) wrap(e *ir.Expr) func() int64 {
	a, r, checked := c.expr(e.Args[0]), e.Range, e.Value != 0
	return func() int64 {
		v := a.get()
		if r.Has(v) {
			return v
		}
		if checked && !slices.Contains(c.wrapped, c.pos) {
			c.wrapped = append(c.wrapped, c.pos)
		}
		return r.Wrap(v)
	}
}

func pick(op ir.Op, args []operand) func() int64 {
	if op == ir.OpFirst {
		return func() int64 {
			for i, cond := range args {
				if cond.get() != 0 {
					return int64(i)
				}
			}
			return int64(len(args))
		}
	}
	none := len(args) / 2
	return func() int64 {
		best, least := none, int64(0)
		for i := range none {
			if args[2*i].get() == 0 {
				continue
			}
			if key := args[2*i+1].get(); best == none || key < least {
				best, least = i, key
			}
		}
		return int64(best)
	}
}
