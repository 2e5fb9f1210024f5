package lsp

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"go.lsp.dev/uri"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/editor/names"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/lang"
)

// document is a file that is open in the editor.
type document struct {
	uri     uri.URI
	version int32
	text    string
}

// workspace is the open documents at one moment, over the files on disk. A file is known by its
// absolute path, or if it has none, by its URI. A built-in part has a relative path.
type workspace struct {
	open     map[string]document
	programs sync.Map // of func() *program, by path
}

func pathOf(u uri.URI) string {
	if u.IsFile() {
		return filepath.Clean(u.FsPath())
	}
	return u.String()
}

func (w *workspace) with(edit func(open map[string]document)) *workspace {
	next := &workspace{open: map[string]document{}}
	maps.Copy(next.open, w.open)
	edit(next.open)
	return next
}

func (w *workspace) isBuiltIn(path string) bool {
	_, isOpen := w.open[path]
	return !isOpen && !filepath.IsAbs(path)
}

func (w *workspace) read(path string) (lang.Source, error) {
	if d, isOpen := w.open[path]; isOpen {
		return lang.Source{Name: path, Text: []byte(d.text)}, nil
	}
	return lang.ReadSource(path)
}

// importPart finds a part as the compiler does, but sees unsaved edits.
func (w *workspace) importPart(from, name string) (lang.Source, error) {
	if beside := filepath.Join(filepath.Dir(from), name+".qd"); filepath.IsAbs(from) && beside != from {
		if src, err := w.read(beside); !errors.Is(err, fs.ErrNotExist) {
			return src, err
		}
	}
	return disciplines.ImportBuiltIn(from, name)
}

// program is a file with its imports.
type program struct {
	*names.Index
	// compiled waits for the compiler, which runs once.
	compiled func() compilation
}

type compilation struct {
	discipline *lang.Discipline
	facts      *syntax.Facts
	err        error
}

// rootedAt returns the program that starts with a file. One that can't be read is empty.
func (w *workspace) rootedAt(path string) *program {
	load, _ := w.programs.LoadOrStore(path, sync.OnceValue(func() *program {
		src, _ := w.read(path)
		src.Name = path
		return &program{names.New(src, w.importPart), sync.OnceValue(func() (c compilation) {
			c.discipline, c.facts, c.err = lang.Analyze(src, w.importPart, nil)
			return c
		})}
	}))
	return load.(func() *program)()
}

// programOf returns the program that gives a file its meaning. For a part, that is the first
// discipline in its folder that imports it, if there is one.
func (w *workspace) programOf(path string) *program {
	own := w.rootedAt(path)
	if own.IsPart() {
		for _, sibling := range w.siblings(path) {
			if p := w.rootedAt(sibling); !p.IsPart() && p.Files[path] != nil {
				return p
			}
		}
	}
	return own
}

// siblings lists the .qd files of a file's folder, open or saved, and the file itself.
func (w *workspace) siblings(path string) []string {
	paths := []string{path}
	if !filepath.IsAbs(path) {
		return paths
	}
	dir := filepath.Dir(path)
	entries, _ := os.ReadDir(dir) // A folder that can't be read has no files to import either.
	for _, entry := range entries {
		sibling := filepath.Join(dir, entry.Name())
		if info, err := os.Stat(sibling); strings.HasSuffix(sibling, ".qd") && err == nil && info.Mode().IsRegular() {
			paths = append(paths, sibling)
		}
	}
	for open := range w.open {
		if filepath.Dir(open) == dir {
			paths = append(paths, open)
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}
