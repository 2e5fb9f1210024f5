package compat

import (
	"archive/zip"
	"bytes"
	"errors"
	"go/token"
	"go/types"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"

	"github.com/qdc/qdc/internal/testkit/testenv"
)

const (
	module  = "github.com/qdc/qdc/"
	apiFile = "testdata/api.zip"
)

// accepted matches the incompatible changes that were made on purpose.
var accepted = []*regexp.Regexp{
	// The IR is closed, so that no back end can meet a statement that it doesn't know. apidiff
	// then says of each statement that it no longer implements Stmt, though only At has ceased to.
	regexp.MustCompile(`^ir: Stmt\.sealed: added unexported method$`),
	regexp.MustCompile(`^ir: \w+: no longer implements Stmt$`),
}

var (
	changedType = regexp.MustCompile(`: changed from (.*) to (.*)$`)
	// movedTypes matches the qualifiers of types that moved. Package verify keeps an alias of each
	// that went to replay, and no program can name an internal package.
	movedTypes = regexp.MustCompile(regexp.QuoteMeta(module) + `(verify\.|replay\.|internal/(\w+/)?)`)
)

// onlyMoved reports whether apidiff's message is about nothing but a type's new package.
func onlyMoved(message string) bool {
	sides := changedType.FindStringSubmatch(movedTypes.ReplaceAllString(message, ""))
	return sides != nil && sides[1] == sides[2]
}

// publicPackages loads the types of a checkout's importable packages.
func publicPackages(t *testing.T, root string) (list []*types.Package) {
	names, err := packages.Load(&packages.Config{Context: t.Context(), Dir: root, Mode: packages.NeedName | packages.NeedFiles}, "./...")
	must(t, err)
	var paths []string
	for _, p := range names {
		if p.Name != "main" && len(p.GoFiles) > 0 && !strings.Contains(p.PkgPath, "/internal/") {
			paths = append(paths, p.PkgPath)
		}
	}
	loaded, err := packages.Load(&packages.Config{Context: t.Context(), Dir: root, Mode: packages.NeedName | packages.NeedTypes}, paths...)
	if must(t, err); packages.PrintErrors(loaded) > 0 {
		t.Fatal("the packages don't compile")
	}
	for _, p := range loaded {
		list = append(list, p.Types)
	}
	return list
}

// recordAPI stores the export data of each public package, under its import path.
func recordAPI(t *testing.T, root string) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, p := range publicPackages(t, root) {
		w, err := archive.Create(p.Path())
		must(t, err)
		// An empty file set leaves out the paths of the checkout.
		must(t, gcexportdata.Write(w, token.NewFileSet(), p))
	}
	must(t, archive.Close())
	must(t, os.WriteFile(apiFile, data.Bytes(), 0o644))
}

func releasedAPI(t *testing.T) (list []*types.Package) {
	archive, err := zip.OpenReader(apiFile)
	must(t, err)
	defer archive.Close()
	for _, f := range archive.File {
		r, err := f.Open()
		must(t, err)
		p, err := gcexportdata.Read(r, token.NewFileSet(), map[string]*types.Package{}, f.Name)
		must(t, errors.Join(err, r.Close()))
		list = append(list, p)
	}
	return list
}

// breaks lists the incompatible changes to a package. A type that has become an alias is
// compared with the type in its new package.
func breaks(old, present *types.Package) (list []string) {
	collect := func(in *types.Package, concerns func(message string) bool) {
		for _, change := range apidiff.Changes(old, in).Changes {
			if !change.Compatible && !onlyMoved(change.Message) && concerns(change.Message) {
				list = append(list, strings.TrimPrefix(old.Path(), module)+": "+change.Message)
			}
		}
	}
	collect(present, func(string) bool { return true })
	for _, name := range old.Scope().Names() {
		object, ok := present.Scope().Lookup(name).(*types.TypeName)
		if !ok || !object.Exported() || !object.IsAlias() {
			continue
		}
		if moved, ok := types.Unalias(object.Type()).(*types.Named); ok && moved.Obj().Pkg() != present {
			collect(moved.Obj().Pkg(), func(message string) bool {
				subject := strings.TrimLeft(message, "(*")
				return strings.HasPrefix(subject, name) && strings.ContainsAny(subject[len(name):][:1], ".):")
			})
		}
	}
	return list
}

func TestTheGoAPIIsKept(t *testing.T) {
	present := map[string]*types.Package{}
	for _, p := range publicPackages(t, testenv.Path(t, ".")) {
		present[p.Path()] = p
	}
	var found []string
	for _, old := range releasedAPI(t) {
		if present[old.Path()] == nil {
			t.Errorf("the package %s is gone", old.Path())
			continue
		}
		found = append(found, breaks(old, present[old.Path()])...)
	}
	for _, change := range found {
		if !slices.ContainsFunc(accepted, func(r *regexp.Regexp) bool { return r.MatchString(change) }) {
			t.Error(change)
		}
	}
	for _, pattern := range accepted {
		if !slices.ContainsFunc(found, pattern.MatchString) {
			t.Errorf("%s is listed as accepted, and apidiff doesn't report it", pattern)
		}
	}
}
