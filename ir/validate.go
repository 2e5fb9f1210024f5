package ir

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// Validate checks what back ends rely on. A failure is a bug in the compiler.
func Validate(p *Program) error {
	v := &validator{prog: p, declared: map[any]bool{}}
	names := map[string]bool{}
	declare := func(names map[string]bool, d *Decl, thing any) {
		v.check(d.Name != "" && !names[d.Name], "the name %q is empty or used twice", d.Name)
		names[d.Name], v.declared[thing] = true, true
	}
	for _, x := range p.Params {
		declare(names, &x.Decl, x)
		if v.check(x.Base+Slots(x.Len) <= len(p.Words), "%s lies outside the words", x.Name) {
			for _, word := range p.Words[x.Base:][:Slots(x.Len)] {
				v.check(x.Range.Has(word), "%s is out of its range", x.Name)
			}
		}
	}
	for _, x := range p.Vars {
		declare(names, &x.Decl, x)
		v.check(!x.Local && x.Range.Has(x.Init), "%s is local, or starts out of its range", x.Name)
	}
	for _, x := range p.Queues {
		declare(names, &x.Decl, x)
	}
	for _, x := range p.Counters {
		declare(names, &x.Decl, x)
	}
	for _, h := range p.Handlers() {
		v.handler = h
		locals := maps.Clone(names)
		for _, x := range h.Locals {
			declare(locals, &x.Decl, x)
			v.check(x.Local && x.Len == 0, "%s is not a scalar local", x.Name)
		}
		v.body(h.Body, false)
		for _, x := range h.Locals {
			delete(v.declared, x)
		}
	}
	return errors.Join(v.errors...)
}

type validator struct {
	prog     *Program
	handler  *Handler
	pos      Pos
	declared map[any]bool
	errors   []error
}

func (v *validator) check(ok bool, format string, args ...any) bool {
	if !ok && len(v.errors) < 10 {
		v.errors = append(v.errors, fmt.Errorf("%s: %s", v.pos, fmt.Sprintf(format, args...)))
	}
	return ok
}

func (v *validator) body(body []Stmt, inLoop bool) {
	for i, s := range body {
		v.pos = s.Position()
		v.check(!Leaves(s) || i == len(body)-1, "statements follow one that leaves")
		VisitAll(Operands(s), v.expr)
		if q, index := QueueOf(s); q != nil {
			v.indexed(q, q.Name, q.Len, index)
			v.check(v.handler != v.prog.Timers, "a timer changes %s", q.Name)
		}
		v.stmt(s, inLoop)
	}
}

func (v *validator) stmt(s Stmt, inLoop bool) {
	serving := v.handler == v.prog.Serve
	switch s := s.(type) {
	case *Assign:
		v.indexed(s.Var, s.Var.Name, s.Var.Len, s.Index)
		v.store(s.Var.Name, s.Var.Unit, s.Var.Range, s.Value)
	case *If:
		v.check(s.Cond.Bool, "the condition is not a bool")
		v.body(s.Then, inLoop)
		v.body(s.Else, inLoop)
	case *Loop:
		v.check(s.Bound > 0, "the loop has no bound")
		v.body(s.Body, true)
	case *Break:
		v.check(inLoop, "break is not in a loop")
	case *Push:
		if v.check(len(s.Fields) == len(s.Queue.Fields), "the push doesn't match %s", s.Queue.Name) {
			for i, f := range s.Queue.Fields {
				v.store(f.Name, f.Unit, f.Range, s.Fields[i])
			}
		}
	case *Edit:
		f := s.Queue.Fields[s.Field]
		v.store(f.Name, f.Unit, f.Range, s.Value)
		v.check(!s.Queue.Sorted || s.Field != s.Queue.Key, "the key of %s is assigned", s.Queue.Name)
	case *Take:
		v.check(!s.Queue.Sorted || s.Nth == nil, "a take is from the middle of %s, which is sorted", s.Queue.Name)
	case *Decide:
		v.check(s.Outcome < len(v.prog.Outcomes), "unknown outcome")
		v.check(s.Outcome != OutcomeSent || serving && s.Length != nil, "a send is outside serve, or has no length")
		for _, in := range v.prog.Marked() {
			if v.check(s.Marks[in.Slot] != nil, "the decision has no %s", in.Name) {
				v.store(in.Name, in.Unit, in.Range, s.Marks[in.Slot])
			}
		}
	case *Wait:
		v.check(v.handler != v.prog.Arrive, "a wait is in arrive")
	case *Tally:
		v.indexed(s.Counter, s.Counter.Name, s.Counter.Len, s.Index)
	case *Assert:
		v.check(s.Cond.Bool && slices.Contains(v.prog.Promises, s.Promise), "the assertion is malformed")
	case *Pop, *Return:
	default:
		panic(Unhandled(s))
	}
}

func (v *validator) indexed(thing any, name string, length int, index *Expr) {
	v.check(v.declared[thing], "%s is not declared", name)
	v.check((length > 0) == (index != nil) && (index == nil || !index.Bool), "%s is indexed wrongly", name)
}

func (v *validator) store(name string, unit Unit, r Range, e *Expr) {
	v.check(r.Covers(e.Range) && e.Bool == (unit == Bool), "%s, of %s, can't hold %s", name, r, e.Range)
}

func (v *validator) expr(e *Expr) {
	v.check(e.Range.Lo <= e.Range.Hi && !e.Range.Overflows(), "%s has the range %s", e.Op, e.Range)
	switch {
	case !v.check(e.Op.exists(), "%s is no operation", e.Op):
	case e.Op.Family() == Inputs && e.Op != OpNow:
		_, listed := v.prog.InputOf(e)
		v.check(listed, "%s is not among the inputs", e)
		v.check(v.handler == v.prog.Arrive, "%s is outside arrive", e.Op)
	case e.Op == OpDiv || e.Op == OpMod:
		v.check(e.Args[1].Range.Lo > 0, "the divisor could be %d", e.Args[1].Range.Lo)
	case e.Op == OpParam:
		v.indexed(e.Param, e.Param.Name, e.Param.Len, e.Index())
	case e.Op == OpVar:
		v.indexed(e.Var, e.Var.Name, e.Var.Len, e.Index())
	case e.Op == OpTaken || e.Op == OpFull:
		v.indexed(e.Queue, e.Queue.Name, 0, e.Index())
	case e.Queue != nil:
		v.indexed(e.Queue, e.Queue.Name, e.Queue.Len, e.Index())
	}
	for i, a := range e.Args {
		wantBool := false
		switch e.Op {
		case OpNot, OpAnd, OpOr, OpFirst:
			wantBool = true
		case OpMux:
			wantBool = i == 0 || e.Bool
		case OpLeast:
			wantBool = i%2 == 0
		}
		v.check(a.Bool == wantBool, "operand %d of %s mixes bools and integers", i, e.Op)
	}
}
