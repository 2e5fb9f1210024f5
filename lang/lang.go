// Package lang is the front end: it parses .qd source, checks it, and lowers it to
// package ir. docs/language.md defines the language.
//
// One evaluator serves two purposes. On the host it computes exact fractions, for
// sizes, defaults, rules, constants and tables. In a handler it builds IR, folding
// what the host knows. Functions are inlined as they are met, so the checks for
// units, widths and linear packets run during lowering, and those for loop bounds
// and queue growth run on the result.
//
// Errors are collected. An expression with one yields an invalid value, which
// everything downstream passes on in silence.
package lang

import (
	"fmt"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// The limits on a source file.
const (
	MaxSourceBytes = syntax.MaxBytes
	MaxNesting     = syntax.MaxNesting
	MaxDepth       = 1 << 24
	MaxTable       = 4096

	maxOperations = 200_000
	maxHostSteps  = 1_000_000
	maxFields     = 64
	maxFiles      = 64
	maxRate       = 1e13
)

const builtinFile = syntax.PreludeName

// Source is a file's name and its bytes, in any common text encoding.
type Source struct {
	Name string
	Text []byte
}

// ReadSource reads a file, but no further than it takes to see that it is too large.
func ReadSource(path string) (Source, error) {
	f, err := os.Open(path)
	if err != nil {
		return Source{}, err
	}
	defer f.Close()
	text, err := io.ReadAll(io.LimitReader(f, MaxSourceBytes+1))
	return Source{Name: path, Text: text}, err
}

// Importer finds the part that the file called from imports by name.
type Importer func(from, name string) (Source, error)

// Discipline is a source compiled with one set of parameter values.
type Discipline struct {
	Program *ir.Program
	Rate    int64 // of the link, in bits a second
	Params  []Param
	Periods []int64 // of the timers, in ticks, with the present values of the parameters

	tree     *tree
	settings []Setting
	proof    syntax.Proof
}

// Param describes a parameter of the source, with its present value.
type Param struct {
	Name    string    `json:"name"`
	Type    string    `json:"type"`
	Value   string    `json:"value"` // as a Setting would give it
	Doc     string    `json:"doc"`
	Fixed   bool      `json:"fixed"`   // it can't change at run time
	Builtin bool      `json:"builtin"` // every discipline has it
	Numbers []float64 `json:"-"`       // in ticks, in bits a second, or plain
	// Feeds says that a constant, a table or the default of a parameter other than depth is computed from it.
	Feeds bool `json:"-"`

	exact string
}

// tree is a parsed discipline with its imports.
type tree struct {
	header  parser.IHeaderContext
	decls   []parser.IDeclContext
	sources map[string][]string

	mutex  sync.Mutex
	recent map[string]*Discipline // the results of recompile, by their settings
}

// Compile checks a discipline and lowers it. The error is an ErrorList.
func Compile(src Source, imports Importer, settings []Setting) (*Discipline, error) {
	t, err := parseTree(src, imports)
	if err != nil {
		return nil, err
	}
	return t.compile(settings, nil)
}

// ParamNames lists a discipline's parameters, whether or not its defaults compile.
func ParamNames(src Source, imports Importer) ([]string, error) {
	t, err := parseTree(src, imports)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, d := range t.decls {
		if param, ok := d.(*parser.ParamDeclContext); ok {
			names = append(names, param.Name().GetText())
		}
	}
	return names, nil
}

func parseTree(src Source, imports Importer) (*tree, error) {
	r := &reporter{sources: map[string][]string{}}
	t := &tree{sources: r.sources}
	err := r.catch(func() {
		t.load(r, Source{builtinFile, syntax.Prelude}, nil)
		t.header = t.load(r, src, imports)
		if t.header == nil {
			r.errorf(ir.Pos{File: src.Name, Line: 1, Col: 1}, "the file must begin with `discipline NAME`")
		}
	})
	return t, err
}

// load adds a file's declarations to the tree, with those of its imports in their places.
func (t *tree) load(r *reporter, src Source, imports Importer) parser.IHeaderContext {
	file := r.parse(src)
	for _, d := range file.AllDecl() {
		imp, ok := d.(*parser.ImportDeclContext)
		if !ok {
			t.decls = append(t.decls, d)
			continue
		}
		name, pos := imp.Name().GetText(), posOf(imp.Name())
		if imports == nil || len(r.sources) > maxFiles {
			r.fatalf(pos, "can't import %s: no more files can be loaded", name)
		}
		part, err := imports(src.Name, name)
		switch {
		case err != nil:
			r.errorf(pos, "%v", err)
		case r.sources[part.Name] == nil && t.load(r, part, imports) != nil:
			r.errorf(pos, "%s is a discipline; only a part, which has no `discipline` line, can be imported", part.Name)
		}
	}
	return file.Header()
}

// Param returns the named parameter, if there is one.
func (d *Discipline) Param(name string) (Param, bool) {
	i := slices.IndexFunc(d.Params, func(p Param) bool { return p.Name == name })
	if i < 0 {
		return Param{}, false
	}
	return d.Params[i], true
}

// Settings returns the settings that d was compiled with, one for each name.
func (d *Discipline) Settings() []Setting { return slices.Clone(d.settings) }

// recompile is compile with a memory of recent results, since a trace is often run more than
// once with the same changes. The caller can replace the fields of the copy that it returns.
func (t *tree) recompile(settings []Setting) (*Discipline, error) {
	const remembered = 64
	t.mutex.Lock()
	defer t.mutex.Unlock()
	key := fmt.Sprintf("%q", settings)
	if t.recent[key] == nil {
		d, err := t.compile(settings, nil)
		if err != nil {
			return nil, err
		}
		if len(t.recent) == remembered || t.recent == nil {
			t.recent = map[string]*Discipline{}
		}
		t.recent[key] = d
	}
	return new(*t.recent[key]), nil
}

// With returns d after a change of parameters at run time. The result's Program
// differs from d's in its Words alone. It is an error to break a rule of the
// source, or to change what the build depends on.
func (d *Discipline) With(changes []Setting) (*Discipline, error) {
	settings := append(d.Settings(), Setting{"depth", fmt.Sprint(d.Program.Depth)})
	next, err := d.tree.recompile(append(settings, changes...))
	if err != nil {
		return nil, err
	}
	for i, old := range d.Params {
		switch p := next.Params[i]; {
		case old.Fixed && p.exact != old.exact:
			return nil, fmt.Errorf("%s can't change at run time, because the build depends on it; it is %s", p.Name, old.Value)
		case len(p.Numbers) != len(old.Numbers):
			return nil, fmt.Errorf("%s must keep its %d values at run time", p.Name, len(old.Numbers))
		}
	}
	if next.Program.MaxLength > d.Program.MaxLength {
		return nil, fmt.Errorf("this build takes an mtu of at most %dB", d.Program.MaxLength-maxOverhead)
	}
	prog := *d.Program
	prog.Words = slices.Clone(prog.Words)
	for _, p := range prog.Params {
		i := slices.IndexFunc(next.Program.Params, func(q *ir.Param) bool { return q.Name == p.Name })
		if i < 0 || next.Program.Params[i].Len != p.Len {
			return nil, fmt.Errorf("this change alters the code that reads %s, so it needs a new build", p.Name)
		}
		copy(prog.Words[p.Base:][:ir.Slots(p.Len)], next.Program.Words[next.Program.Params[i].Base:])
	}
	next.Program, next.proof = &prog, syntax.Proof{}
	return next, nil
}
