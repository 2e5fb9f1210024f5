package lsp

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/qdc/qdc/internal/editor/names"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
)

// renaming is all the places that must change together.
type renaming struct {
	*workspace
	use      names.Use
	places   map[ir.Pos]*program // with a program that holds each
	programs []*program          // that hold any
}

// renamingAt follows a name through every file of the folder. A part can use a name that each of
// its importers declares, and then they all change.
func (w *workspace) renamingAt(at protocol.TextDocumentPositionParams) (*renaming, error) {
	p, pos := w.cursor(at)
	use, ok := p.At(pos)
	switch {
	case !ok:
		return nil, errors.New("there is no name here that can be changed")
	case use.Symbol.Pos.Line == 0 || use.Symbol.Pos.File == syntax.PreludeName || use.Name == "classes":
		return nil, fmt.Errorf("%s is built in", use.Name)
	case use.Kind == names.Part:
		return nil, errors.New("a part has the name of its file")
	}
	r := &renaming{workspace: w, use: use, places: map[ir.Pos]*program{use.Pos: p}}
	for before := 0; before < len(r.places); {
		before, r.programs = len(r.places), nil
		for _, sibling := range w.siblings(pos.File) {
			r.follow(w.rootedAt(sibling))
		}
	}
	for place := range r.places {
		if w.isBuiltIn(place.File) {
			return nil, fmt.Errorf("the built-in %s has the name %s", place.File, use.Name)
		}
	}
	return r, nil
}

// follow adds the places of a program that mean the same as one that is already to change.
func (r *renaming) follow(p *program) {
	reached := map[*names.Symbol]bool{}
	for _, u := range p.Uses {
		if r.places[u.Pos] != nil {
			reached[u.Symbol] = true
		}
	}
	for _, u := range p.Uses {
		if reached[u.Symbol] {
			r.places[u.Pos] = p
		}
	}
	if len(reached) > 0 {
		r.programs = append(r.programs, p)
	}
}

func (s *server) PrepareRename(_ context.Context, params *protocol.PrepareRenameParams) (protocol.PrepareRenameResult, error) {
	r, err := s.workspace.Load().renamingAt(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	return new(r.places[r.use.Pos].span(r.use.Pos, len(r.use.Name))), nil
}

var wellFormed = regexp.MustCompile(`^[A-Za-z_]\w*$`)

func (s *server) Rename(_ context.Context, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	r, err := s.workspace.Load().renamingAt(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	if !wellFormed.MatchString(params.NewName) {
		return nil, fmt.Errorf("got %.40q, want letters, digits and underscores", params.NewName)
	}
	if err := r.check(s, params.NewName); err != nil {
		return nil, err
	}
	changes := map[uri.URI][]protocol.TextEdit{}
	for _, pos := range r.sorted() {
		file, err := r.uriOf(r.places[pos], pos.File)
		if err != nil {
			return nil, err
		}
		changes[file] = append(changes[file], protocol.TextEdit{Range: r.places[pos].span(pos, len(r.use.Name)), NewText: params.NewName})
	}
	return &protocol.WorkspaceEdit{Changes: changes}, nil
}

func (r *renaming) sorted() []ir.Pos {
	return slices.SortedFunc(maps.Keys(r.places), names.ComparePlaces)
}

// applied returns the workspace as it would be after the change.
func (r *renaming) applied(name string) *workspace {
	files := map[string][]string{}
	for _, pos := range slices.Backward(r.sorted()) {
		if files[pos.File] == nil {
			files[pos.File] = slices.Clone(r.places[pos].Files[pos.File].Lines)
		}
		line := []rune(files[pos.File][pos.Line-1])
		files[pos.File][pos.Line-1] = string(line[:pos.Col-1]) + name + string(line[pos.Col-1+len(r.use.Name):])
	}
	return r.with(func(open map[string]document) {
		for path, lines := range files {
			open[path] = document{text: strings.Join(lines, "\n")}
		}
	})
}

// check tries the change, and refuses one that would break a program or make a name mean something else.
func (r *renaming) check(s *server, name string) error {
	after := r.applied(name)
	for _, old := range r.programs {
		for path := range old.Files {
			if r.isBuiltIn(path) {
				continue
			}
			if err := r.syntaxError(path); err != nil {
				return fmt.Errorf("mend the syntax error at %s:%d first", filepath.Base(path), err.Pos.Line)
			}
			if err := after.syntaxError(path); err != nil {
				return fmt.Errorf("%s can't be the name: %s", name, err.Message)
			}
		}
		changed := after.rootedAt(old.Root.Name)
		if !slices.Equal(bindings(old), bindings(changed)) {
			return fmt.Errorf("%s already means something else in %s", name, filepath.Base(old.Root.Name))
		}
		err := inTime(s, func() error {
			if len(r.errorsOf(old)) == 0 {
				if list := after.errorsOf(changed); len(list) > 0 {
					return fmt.Errorf("that would break %s: %s", filepath.Base(old.Root.Name), list[0].Message)
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (w *workspace) syntaxError(path string) *syntax.Error {
	src, _ := w.read(path) // The index has just read it.
	_, err := syntax.Parse(path, src.Text)
	return err
}

// bindings numbers each use of a name by the first use of the same symbol.
func bindings(p *program) (list []int) {
	first := map[*names.Symbol]int{}
	for i, u := range p.Uses {
		if _, seen := first[u.Symbol]; !seen {
			first[u.Symbol] = i
		}
		list = append(list, first[u.Symbol])
	}
	return list
}
