// Package disciplines is the built-in library of .qd files, and the way to load
// either one of them or a user's file.
package disciplines

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/lang"
)

//go:embed *.qd parts/*.qd
var library embed.FS

// Names lists the built-in disciplines, in order.
func Names() []string { return namesIn(".") }

func namesIn(dir string) []string {
	files, _ := fs.Glob(library, path.Join(dir, "*.qd"))
	for i, file := range files {
		files[i] = strings.TrimSuffix(path.Base(file), ".qd")
	}
	return files
}

func embedded(file string) (lang.Source, bool) {
	text, err := library.ReadFile(file)
	return lang.Source{Name: file, Text: text}, err == nil
}

// Part returns the source of a built-in part.
func Part(name string) (lang.Source, bool) { return embedded("parts/" + name + ".qd") }

// Source returns a built-in discipline's source, or else reads the file at that
// path, with the importer that goes with it.
func Source(nameOrPath string) (lang.Source, lang.Importer, error) {
	if src, ok := embedded(nameOrPath + ".qd"); ok && !strings.Contains(nameOrPath, "/") {
		return src, ImportBuiltIn, nil
	}
	src, err := lang.ReadSource(nameOrPath)
	if errors.Is(err, fs.ErrNotExist) {
		hint := spell.Hint(nameOrPath, Names())
		if _, ok := embedded(nameOrPath); ok {
			hint = " (did you mean " + strings.TrimSuffix(nameOrPath, ".qd") + "?)"
		}
		err = fmt.Errorf("%s is neither a file nor a built-in discipline%s; `qdc list` shows those", nameOrPath, hint)
	}
	return src, importBeside, err
}

// Load compiles a built-in discipline or a file.
func Load(nameOrPath string, settings []lang.Setting) (*lang.Discipline, error) {
	src, imports, err := Source(nameOrPath)
	if err != nil {
		return nil, err
	}
	return lang.Compile(src, imports, settings)
}

// ImportBuiltIn is a lang.Importer that finds the built-in parts only.
func ImportBuiltIn(_, name string) (lang.Source, error) {
	src, ok := Part(name)
	if !ok {
		return src, fmt.Errorf("there is no %s.qd beside this file, and no built-in part of that name%s", name, spell.Hint(name, namesIn("parts")))
	}
	return src, nil
}

// importBeside prefers a file in the importer's folder. Built-in parts import only each other.
func importBeside(from, name string) (lang.Source, error) {
	beside := filepath.Join(filepath.Dir(from), name+".qd")
	if _, err := os.Stat(from); err != nil || beside == filepath.Clean(from) {
		return ImportBuiltIn(from, name)
	}
	src, err := lang.ReadSource(beside)
	if errors.Is(err, fs.ErrNotExist) {
		return ImportBuiltIn(from, name)
	}
	return src, err
}
