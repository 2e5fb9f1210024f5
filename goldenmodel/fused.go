package goldenmodel

import "github.com/qdc/qdc/ir"

// A call of a closure costs more than the work in most of them. This file compiles the
// commonest shapes of code to one closure each. They do just what the general ones do.

// difference is a compiled expression that is one cell minus another.
type difference struct{ plus, minus *int64 }

// asDifference returns e as a difference, if it is a cell or one minus another.
func (c coder) asDifference(e *ir.Expr) (d difference, ok bool) {
	if e.Op == ir.OpSub {
		d = difference{c.cell(e.Args[0]), c.cell(e.Args[1])}
	} else {
		d = difference{c.cell(e), new(int64)}
	}
	return d, d.plus != nil && d.minus != nil
}

// cell returns the cell that e only names, or nil. It compiles no operation.
func (c coder) cell(e *ir.Expr) *int64 {
	if index := e.Index(); e.Op > ir.OpFull || index != nil && index.Op != ir.OpConst {
		return nil
	}
	return c.expr(e).cell
}

// fusedLess jumps on a < b, or returns nil.
func (c coder) fusedLess(left, right *ir.Expr, then, otherwise stmt) stmt {
	a, leftFits := c.asDifference(left)
	b, rightFits := c.asDifference(right)
	if !leftFits || !rightFits || c.coverage != nil {
		return nil
	}
	return func() exit {
		if *a.plus-*a.minus < *b.plus-*b.minus {
			return then()
		}
		return otherwise()
	}
}

// fusedTest jumps on a truth value that is a cell's being equal to something, or returns nil.
func (c coder) fusedTest(cond *ir.Expr, then, otherwise stmt) stmt {
	var a, b *int64
	switch cond.Op {
	case ir.OpEq, ir.OpNe:
		if c.coverage == nil {
			a, b = c.cell(cond.Args[0]), c.cell(cond.Args[1])
		}
		if cond.Op == ir.OpNe {
			then, otherwise = otherwise, then
		}
	case ir.OpFull:
		a, b = &c.memories[cond.Queue].used, new(int64(c.prog.Depth))
	case ir.OpEmpty:
		if i, fixed := constantIndex(cond.Index(), cond.Queue.Len); fixed {
			a, b = &c.memories[cond.Queue].queues[i].count, new(int64)
		}
	default:
		a, b, then, otherwise = c.cell(cond), new(int64), otherwise, then
	}
	if a == nil || b == nil {
		return nil
	}
	return func() exit {
		if *a == *b {
			return then()
		}
		return otherwise()
	}
}

// fusedAssign stores a cell, or the sum of two that seldom wraps, or else returns nil.
func (c coder) fusedAssign(to *int64, e *ir.Expr, next stmt) stmt {
	sum, r := e, e.Range
	if e.Op == ir.OpWrap {
		sum = e.Args[0]
	}
	a, b := c.cell(sum), new(int64)
	if sum.Op == ir.OpAdd {
		a, b = c.cell(sum.Args[0]), c.cell(sum.Args[1])
	}
	if a == nil || b == nil {
		return nil
	}
	general := c.expr(e)
	return func() exit {
		v := *a + *b
		if !r.Has(v) {
			v = general.get()
		}
		*to = v
		return next()
	}
}

// pop compiles a pop together with the statements at the end of body that copy fields of
// that head to scalars. It returns the code, and the rest of body.
func (m *Model) pop(body []ir.Stmt, pop *ir.Pop, next stmt) (stmt, []ir.Stmt) {
	type copying struct {
		to    *int64
		field int
	}
	var copies []copying
	read, used := map[*ir.Var]bool{}, map[*ir.Var]bool{}
	pop.Index.Visit(func(e *ir.Expr) { read[e.Var] = true })
	pos := pop.Pos
	for ; len(body) > 0; body = body[:len(body)-1] {
		s, ok := body[len(body)-1].(*ir.Assign)
		if !ok || s.Index != nil || read[s.Var] || used[s.Var] ||
			s.Value.Op != ir.OpHead || s.Value.Queue != pop.Queue || !sameIndex(s.Value.Index(), pop.Index) {
			break
		}
		copies, used[s.Var], pos = append(copies, copying{&m.vars[s.Var][0], s.Value.Field}), true, s.Pos
	}
	mem, at := m.memories[pop.Queue], coder{m, pos}.queueAt(pop.Queue, pop.Index)
	return func() exit {
		q := at.filled()
		head := q.cells[q.first:]
		for _, c := range copies {
			*c.to = head[c.field]
		}
		q.pop()
		mem.used--
		return next()
	}, body
}

func sameIndex(a, b *ir.Expr) bool { return a == b || a.Op == ir.OpConst && b.IsConst(a.Value) }
