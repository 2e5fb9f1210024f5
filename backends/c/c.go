// Package c turns a program into a C99 header and source that allocate nothing and call no library.
//
// The handlers keep the structure of the source, statement for statement. State has the narrowest
// type that holds its range, and every expression is computed exactly. A step that the language leaves
// undefined, such as popping an empty queue, stops the discipline and touches no memory outside it.
// The text is also valid C++, so a simulator can include it.
package c

import (
	"bytes"
	"embed"
	"strings"
	"text/template"

	"github.com/qdc/qdc/internal/codegen/sourcemap"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

//go:embed templates
var templateFiles embed.FS

var templates = template.Must(template.New("").Funcs(template.FuncMap{
	"comment": comment, "quote": Quote, "literal": literal,
}).ParseFS(templateFiles, "templates/*"))

// Program is a discipline as C.
type Program struct {
	// Name names the files, and begins each identifier that they export.
	Name           string
	Header, Source string
	// Params is the initialiser of a NAME_params that holds the program's Words.
	Params string

	binding string
	origins sourcemap.Map
}

// Emit writes a program as C. Rate is the link's, in bits a second.
func Emit(prog *ir.Program, rate int64) (*Program, error) {
	// Narrower ranges settle more conditions, and those leave more that nothing reads.
	for range 3 {
		var err error
		if prog, err = passes.Optimize(prepare(prog), passes.Options{StripClasses: true}); err != nil {
			return nil, err
		}
	}
	u := newUnit(prog, rate)
	u.writeHandlers()
	p := &Program{Name: u.Name, origins: u.origins}
	for name, text := range map[string]*string{
		"header.h.tmpl": &p.Header, "source.c.tmpl": &p.Source, "params": &p.Params,
		"binding.c.tmpl": &p.binding,
	} {
		var b strings.Builder
		if err := templates.ExecuteTemplate(&b, name, u); err != nil {
			return nil, err
		}
		*text = b.String()
	}
	return p, nil
}

// Origins gives, for each line of Source from the first, the line of the discipline that it comes
// from, or the zero Pos.
func (p *Program) Origins() []ir.Pos { return p.origins.Lines(p.Source) }

// Files returns the header and the source, by name.
func (p *Program) Files() map[string][]byte {
	return map[string][]byte{p.Name + ".h": []byte(p.Header), p.Name + ".c": []byte(p.Source)}
}

// BoundFiles adds to Files a table of functions that has one form for every discipline, for a
// program that picks its discipline as it runs. The table is NAME_binding, in the named source file.
func (p *Program) BoundFiles(source string) map[string][]byte {
	files := p.Files()
	files[BindingHeaderName], files[source] = BindingHeader(), []byte(p.binding)
	return files
}

// BindingHeaderName is the name by which a binding includes BindingHeader.
const BindingHeaderName = "qdc-binding.h"

// BindingHeader returns the header that declares the table of BoundFiles.
func BindingHeader() []byte {
	var text bytes.Buffer
	if err := templates.ExecuteTemplate(&text, "binding.h.tmpl", nil); err != nil {
		panic(err) // the template has no inputs
	}
	return text.Bytes()
}
