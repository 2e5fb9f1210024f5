// Package names finds what each name in a program refers to. It reads the syntax alone, so it
// also covers code that the compiler leaves out, and source that is half typed.
package names

import (
	"cmp"
	"slices"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// Kind is what a symbol is, in the manual's word.
type Kind string

// The kinds.
const (
	Parameter Kind = "parameter"
	Constant  Kind = "constant"
	Table     Kind = "table"
	Variable  Kind = "variable"
	Queue     Kind = "queue"
	Counter   Kind = "counter"
	Struct    Kind = "struct"
	Function  Kind = "function"
	Field     Kind = "field"
	Local     Kind = "local name"
	Reason    Kind = "drop reason"
	Part      Kind = "part"
	Type      Kind = "type"
)

// Symbol is something that has a name.
type Symbol struct {
	Name string
	Kind Kind
	// Pos is where it is declared. It is zero for what is built into the language.
	Pos            ir.Pos
	Signature, Doc string

	// members are what can follow it after a dot, past any index or call.
	members []*Symbol
	decl    syntax.Node
	// A local is in scope from one place up to another.
	from, until ir.Pos
}

// Use is one appearance of a symbol's name. Its declaration is one too.
type Use struct {
	Pos ir.Pos
	*Symbol
}

// Index is the names of one file and of all that it imports.
type Index struct {
	Root  *syntax.File
	Files map[string]*syntax.File
	// Imports gives, for each other file, the line of Root that brings it in.
	Imports map[string]ir.Pos
	// Uses are in the order of their places.
	Uses []Use
	// Globals are in the order of their declarations.
	Globals []*Symbol

	locals, reasons []*Symbol
}

// maxFiles is past the number of files that the compiler loads.
const maxFiles = 128

// New indexes a program, whatever its errors.
func New(src lang.Source, imports lang.Importer) *Index {
	x := &Index{Files: map[string]*syntax.File{}, Imports: map[string]ir.Pos{}}
	r := newResolver(x)
	var load func(src lang.Source, through ir.Pos) *syntax.File
	load = func(src lang.Source, through ir.Pos) *syntax.File {
		file := syntax.Recover(src.Name, src.Text)
		if x.Files[src.Name], x.Imports[src.Name] = file, through; file.Tree == nil {
			return file
		}
		for _, d := range file.Tree.AllDecl() {
			line, isImport := d.(*parser.ImportDeclContext)
			if !isImport {
				r.declare(d)
				continue
			}
			name, pos := wordOf(line.Name())
			part, err := imports(src.Name, name)
			if name == "" || err != nil || len(x.Files) > maxFiles {
				continue
			}
			if x.Files[part.Name] == nil {
				load(part, cmp.Or(through, pos))
			}
			start := ir.Pos{File: part.Name, Line: 1, Col: 1}
			r.use(pos, &Symbol{Name: name, Kind: Part, Pos: start, Signature: "import " + name, Doc: openingComment(x.Files[part.Name])})
		}
		return file
	}
	load(lang.Source{Name: syntax.PreludeName, Text: syntax.Prelude}, ir.Pos{})
	x.Root = load(src, ir.Pos{})
	r.resolve()
	slices.SortFunc(x.Uses, func(a, b Use) int { return ComparePlaces(a.Pos, b.Pos) })
	return x
}

func openingComment(file *syntax.File) string {
	n := 0
	for n < len(file.Lines) && syntax.DocAbove(file.Lines[n:], 2) != "" {
		n++
	}
	return syntax.DocAbove(file.Lines, n+1)
}

// ComparePlaces orders places by file, line and column.
func ComparePlaces(a, b ir.Pos) int {
	return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, a.Col-b.Col)
}

// IsPart reports whether the file has no `discipline` line.
func (x *Index) IsPart() bool { return x.Root.Tree != nil && x.Root.Tree.Header() == nil }

// At returns the name that a cursor is in, or at the end of.
func (x *Index) At(pos ir.Pos) (Use, bool) {
	i, exact := slices.BinarySearchFunc(x.Uses, pos, func(u Use, pos ir.Pos) int { return ComparePlaces(u.Pos, pos) })
	if !exact {
		i--
	}
	if i < 0 || x.Uses[i].Pos.File != pos.File || x.Uses[i].Pos.Line != pos.Line || pos.Col > x.Uses[i].Pos.Col+len(x.Uses[i].Name) {
		return Use{}, false
	}
	return x.Uses[i], true
}

// UsesOf lists the places that name a symbol.
func (x *Index) UsesOf(sym *Symbol) (places []ir.Pos) {
	for _, u := range x.Uses {
		if u.Symbol == sym {
			places = append(places, u.Pos)
		}
	}
	return places
}

func find(list []*Symbol, name string) *Symbol {
	if i := slices.IndexFunc(list, func(s *Symbol) bool { return s.Name == name }); i >= 0 {
		return list[i]
	}
	return nil
}
