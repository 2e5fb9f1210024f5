package p4sim

import (
	"errors"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// block declares what the nodes declare in s, and compiles their statements.
func (s *scope) block(nodes []p4.Node) func() {
	var steps []func()
	for _, n := range nodes {
		if step := s.node(n); step != nil {
			steps = append(steps, step)
		}
	}
	return sequence(steps)
}

func sequence(steps []func()) func() {
	if len(steps) == 1 {
		return steps[0]
	}
	return func() {
		for _, step := range steps {
			step()
		}
	}
}

// locatedError is a rejection that names its statement.
type locatedError struct{ error }

func (s *scope) node(n p4.Node) func() {
	defer func() {
		failure := recover()
		if bad, ok := failure.(rejection); ok {
			if !errors.As(bad.error, new(locatedError)) {
				line, _, _ := strings.Cut(p4.Print(n), "\n")
				failure = rejection{locatedError{&FaultError{"in `" + line + "`: " + bad.Error()}}}
			}
		}
		if failure != nil {
			panic(failure)
		}
	}()
	switch n := n.(type) {
	case p4.Assign:
		return s.assign(n.Target, s.expr(n.Value))
	case p4.Call:
		run := s.call(n).word
		return func() { run() }
	case p4.If:
		cond, then, otherwise := s.expr(n.Cond).as(boolType).word, s.nested().block(n.Then), s.nested().block(n.Else)
		return func() {
			if cond() != 0 {
				then()
			} else {
				otherwise()
			}
		}
	case p4.Exit:
		return func() { panic(exited{}) }
	case p4.Var:
		v := newVariable(s.typ(n.Type))
		step := v.clear
		if n.Value != nil {
			step = v.assign(s.expr(n.Value))
		}
		s.define(n.Name, v.value())
		return step
	}
	s.declare(n)
	return nil
}

func (s *scope) declare(n p4.Node) {
	switch n := n.(type) {
	case p4.Const:
		s.define(n.Name, s.scalar(n.Value).as(s.typ(n.Type)))
	case p4.Typedef:
		s.define(n.Name, s.typ(n.Type))
	case p4.Struct:
		s.define(n.Name, s.structType(n))
	case p4.Control:
		s.define(n.Name, n)
	case p4.Parser:
		s.define(n.Name, n)
	case p4.Action:
		s.define(n.Name, s.action(n))
	case p4.Table:
		s.define(n.Name, s.table(n))
	case p4.Instance:
		s.define(n.Name, lookup[constructor](s, n.Type.Name, "extern")(s, n))
	}
}

func (s *scope) assign(target p4.Expr, from value) func() {
	part, ok := target.(p4.Slice)
	if !ok {
		return s.place(target).assign(from)
	}
	v, t := s.place(part.X), s.scalar(part).typ
	if v.typ.wide() {
		reject("a slice of more than 64 bits can't be assigned")
	}
	bits, keep := from.as(t).word, ^(t.mask() << part.Lo)
	return func() { v.word = v.word&keep | bits()<<part.Lo }
}

// action is a compiled action, or the method of an extern.
type action struct {
	params []*variable
	names  []string
	body   func()
}

func (s *scope) action(decl p4.Action) *action {
	a, inner := new(action), s.nested()
	for _, p := range decl.Params {
		v := newVariable(s.typ(p.Type))
		a.params, a.names = append(a.params, v), append(a.names, p.Name)
		inner.define(p.Name, v.value())
	}
	a.body = inner.block(decl.Body)
	return a
}

func (s *scope) runAction(a *action, args []p4.Expr) func() {
	wantArgs(args, len(a.params))
	var steps []func()
	for i, p := range a.params {
		steps = append(steps, p.assign(s.expr(args[i])))
	}
	return sequence(append(steps, a.body))
}

func wantArgs(args []p4.Expr, n int) {
	if len(args) != n {
		reject("got %d arguments, want %d", len(args), n)
	}
}

func (s *scope) call(call p4.Call) value {
	receiver, method := call.Fun, ""
	if m, ok := call.Fun.(p4.Member); ok {
		receiver, method = m.X, m.Name
	}
	name, _ := receiver.(p4.Ident)
	switch callee := s.find(string(name)).(type) {
	case object:
		return callee(s, method, call)
	case *action:
		return effect(s.runAction(callee, call.Args))
	case *table:
		return value{word: callee.apply}
	case p4.Control:
		// p4c copies a control for each application, and refuses two actions of one name.
		for _, local := range callee.Locals {
			if a, ok := local.(p4.Action); ok {
				s.root().define("the action "+callee.Name+"."+a.Name, a)
			}
		}
		inner, copyIn := s.pass(callee.Params, call.Args)
		return effect(sequence(append(copyIn, inner.block(slices.Concat(callee.Locals, callee.Body)))))
	case p4.Parser:
		inner, copyIn := s.pass(callee.Params, call.Args)
		return effect(sequence(append(copyIn, inner.parser(callee))))
	}
	header := s.place(receiver)
	switch {
	case !header.typ.header:
	case method == "isValid":
		return value{typ: boolType, word: func() uint64 { return truth(header.valid) }}
	case method == "setValid" || method == "setInvalid":
		valid := method == "setValid"
		return effect(func() { header.valid = valid })
	}
	return unknownMethod(call)
}

func unknownMethod(call p4.Call) value {
	reject("%s can't be called", p4.Format(call.Fun))
	return value{}
}

// pass binds the arguments of one application of a control or a parser. It passes variables by reference,
// which is P4's copy-in and copy-out as long as no two arguments overlap.
func (s *scope) pass(params []p4.Field, args []p4.Expr) (inner *scope, copyIn []func()) {
	wantArgs(args, len(params))
	inner = s.root().nested()
	for i, p := range params {
		if strings.HasPrefix(p.Type.Name, "packet_") {
			inner.define(p.Name, lookup[object](s, p4.Format(args[i]), "packet"))
			continue
		}
		arg := s.expr(args[i]).as(s.typ(p.Type))
		if p.Direction == "in" && arg.typ.kind != composite {
			v := newVariable(arg.typ)
			copyIn, arg = append(copyIn, v.assign(arg)), v.value()
		}
		inner.define(p.Name, arg)
	}
	return inner, copyIn
}

// exited is the panic of an exit statement.
type exited struct{}

// until runs body, which may end early by panicking with signal.
func until(signal any, body func()) func() {
	return func() {
		defer func() {
			if failure := recover(); failure != nil && failure != signal {
				panic(failure)
			}
		}()
		body()
	}
}
