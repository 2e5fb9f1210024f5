// Package p4sim runs the P4 that qdc emits, in process. It takes the program's text,
// fixed parts included, and gives it the parts of v1model or of the Tofino Native
// Architecture that the text uses. It is a fallback and a debugging aid, and knows
// nothing of disciplines.
//
// P4 has no recursion, so every variable has one place, and each statement is compiled
// to a closure over those places.
package p4sim

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// FaultError is a program doing what the real target leaves undefined or dies of.
type FaultError struct{ Message string }

func (f *FaultError) Error() string { return f.Message }

func fault(format string, args ...any) { panic(&FaultError{fmt.Sprintf(format, args...)}) }

// rejection is a program that doesn't compile.
type rejection struct{ error }

func reject(format string, args ...any) { panic(rejection{fmt.Errorf(format, args...)}) }

// catch turns a fault or a rejection into an error.
func catch(err *error) {
	switch failure := recover().(type) {
	case nil:
	case *FaultError:
		*err = failure
	case rejection:
		*err = failure.error
	default:
		panic(failure)
	}
}

// scope holds what names stand for: a value, a *typ, a p4.Control, a p4.Parser, a
// p4.Instance of a package, an *action, a *table, an object or a constructor.
type scope struct {
	outer *scope
	names map[string]any
}

// object is an extern. It compiles a call of one of its methods, or of itself if the
// method is empty.
type object func(s *scope, method string, call p4.Call) value

// constructor makes an object from its declaration.
type constructor func(s *scope, decl p4.Instance) any

func (s *scope) nested() *scope { return &scope{s, map[string]any{}} }

func (s *scope) root() *scope {
	for s.outer != nil {
		s = s.outer
	}
	return s
}

func (s *scope) define(name string, meaning any) {
	if s.names[name] != nil {
		reject("%s is declared twice", name)
	}
	s.names[name] = meaning
}

func (s *scope) find(name string) any {
	for ; s != nil; s = s.outer {
		if meaning := s.names[name]; meaning != nil {
			return meaning
		}
	}
	return nil
}

// lookup returns what a name stands for, which must be a T.
func lookup[T any](s *scope, name, kind string) T {
	meaning, ok := s.find(name).(T)
	if !ok {
		reject("%s is not a declared %s", name, kind)
	}
	return meaning
}

// load declares an architecture's own P4 and then a program, among the externs.
func load(prelude, text string, externs map[string]any, tables *Tables) *scope {
	s := &scope{names: externs}
	s.define("true", constant(boolType, 1))
	s.define("false", constant(boolType, 0))
	s.define("bool", boolType)
	s.define(tablesName, tables)
	for _, source := range []string{"action NoAction() {}" + prelude, text} {
		nodes, err := p4.Parse(source)
		if err != nil {
			reject("%w", err)
		}
		s.block(nodes)
	}
	return s
}

// stages returns the names of the parsers and controls that a package is given.
func stages(s *scope, instance string, count int) []string {
	args := lookup[p4.Instance](s, instance, "package").Args
	if len(args) != count {
		reject("%s has %d stages, want %d", instance, len(args), count)
	}
	names := make([]string, count)
	for i, arg := range args {
		if call, ok := arg.(p4.Call); ok {
			arg = call.Fun
		}
		names[i] = p4.Format(arg)
	}
	return names
}

// stage compiles a parser or a control of the pipeline. Its parameters get the objects
// and variables that bind holds for their types, and new variables are added to bind.
func stage(s *scope, name string, bind map[string]any) func() {
	inner := s.nested()
	declare := func(params []p4.Field) {
		for _, p := range params {
			if bind[p.Type.Name] == nil {
				bind[p.Type.Name] = newVariable(s.typ(p.Type)).value()
			}
			inner.define(p.Name, bind[p.Type.Name])
		}
	}
	if parser, ok := s.find(name).(p4.Parser); ok {
		declare(parser.Params)
		return until(tooShort{}, inner.parser(parser))
	}
	control := lookup[p4.Control](s, name, "control")
	declare(control.Params)
	return until(exited{}, inner.block(slices.Concat(control.Locals, control.Body)))
}
