package randprog

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/ir"
)

// function gives a value. It calls no other.
type function struct {
	name     string
	unit     unit
	readOnly bool
	params   []place
	result   expr
}

// call uses a function that fits, or declares one.
func (g *generator) call(u unit) expr {
	defer g.restore(g.scope)
	// Any other function might take from a queue.
	g.readOnly = g.readOnly || g.inTimer
	var f *function
	for _, old := range g.functions {
		if old.unit == u && (old.readOnly || !g.readOnly) {
			f = old
		}
	}
	if f == nil {
		f = g.declareFunction(u)
	}
	var args []expr
	var texts []string
	for _, p := range f.params {
		e := g.leaf(p.typ.unit)
		if p.typ.unit != clock {
			e = clamp(p.typ.unit, e, p.typ.span)
		}
		args, texts = append(args, e), append(texts, e.text)
	}
	return expr{text: f.name + "(" + strings.Join(texts, ", ") + ")", span: f.result.span, eval: func() int64 {
		// An argument may call the same function.
		values := make([]int64, len(args))
		for i, e := range args {
			values[i] = e.eval()
		}
		for i, p := range f.params {
			*p.cell() = values[i]
		}
		return f.result.eval()
	}}
}

func (g *generator) declareFunction(u unit) *function {
	defer g.restore(g.scope)
	f := &function{name: g.name("fn"), unit: u, readOnly: g.readOnly || g.oneIn(3)}
	g.scope = scope{inFunction: true, readOnly: f.readOnly}
	var texts []string
	for range g.IntN(3) {
		cell := new(int64)
		p := place{text: g.name("a"), typ: g.anyType(), cell: func() *int64 { return cell }}
		if p.typ.unit == clock {
			// A time in a name can lie a little outside the type, and an argument stays exact.
			p.typ.span = ir.Range{Lo: -3 << 60, Hi: 3 << 60}
		}
		e := p.read()
		e.dynamic, e.named = false, true
		g.know(p.typ.unit, e)
		f.params, texts = append(f.params, p), append(texts, p.text+": "+p.typ.text)
	}
	var body string
	if g.oneIn(3) {
		f.result = g.value(u, 2)
		body = "= " + f.result.text
	} else {
		body = braces(g.functionBody(f))
	}
	g.declare("\nfn %s(%s) %s", f.name, strings.Join(texts, ", "), body)
	g.functions = append(g.functions, f)
	return f
}

// functionBody has a guard clause, or ends in an if whose branches both return.
func (g *generator) functionBody(f *function) stmt {
	var result int64
	var spans []ir.Range
	ending := func() stmt {
		var first stmt
		if f.readOnly {
			first = g.let(oneOf(g, count, size))
		} else {
			first = g.statements(2, 0)
		}
		e := g.value(f.unit, 1)
		spans = append(spans, e.span)
		return sequence(first, stmt{fmt.Sprint("return ", e.text), func() flow {
			result = e.eval()
			return returned
		}})
	}
	cond, early, late := g.value(truth, 1), g.scoped(ending), g.scoped(ending)
	body := oneOf(g, sequence(when(cond, early), late), either(cond, early, late))
	f.result = expr{span: spans[0].Join(spans[1]), eval: func() int64 {
		body.run()
		return result
	}}
	return body
}

// delegate hands a packet to a function, whose body settles it.
func (g *generator) delegate(e entry, settle func(*record) stmt) stmt {
	defer g.restore(g.scope)
	g.scope = scope{draining: g.draining}
	name, r := g.name("handle"), g.newRecord(g.packet)
	body := settle(r)
	g.declare("\nfn %s(%s: packet) %s", name, r.name, braces(body))
	return stmt{name + "(" + e.text + ")", func() flow {
		r.entry = e.eval()
		return body.run()
	}}
}
