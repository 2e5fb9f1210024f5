package disciplines_test

import (
	"fmt"
	"io/fs"
	"log"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
)

func TestTheCompilerNamesNoDiscipline(t *testing.T) {
	var patterns []string
	for _, name := range disciplines.Names() {
		// Some names are also plain words of the trade. They count only as strings.
		if slices.Contains([]string{"fifo", "priority", "threshold", "red", "pie"}, name) {
			name = `"` + name + `(\.qd)?"`
		} else {
			name = `\b` + name + `\b`
		}
		patterns = append(patterns, name)
	}
	named := regexp.MustCompile(`(?i)` + strings.Join(patterns, "|"))
	// These calls name variables of the emitted code, such as a tree's priorities.
	variables := regexp.MustCompile(`(scratch|newScope)\(("\w+"(, )?)+`)
	compiler := regexp.MustCompile(`^(lang|ir|passes|backends|rtl|p4src|replay|verify|internal/(codegen|target))/|^goldenmodel/[^/]*$`)
	root, files := os.DirFS(testenv.Path(t, ".")), 0
	must(t, fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !compiler.MatchString(name) || strings.HasSuffix(name, "_test.go") || strings.Contains(path.Dir(name), "testdata") {
			return err
		}
		text, err := fs.ReadFile(root, name)
		text = variables.ReplaceAll(text, nil)
		if files++; named.Match(text) {
			t.Errorf("%s names %s", name, named.Find(text))
		}
		return err
	}))
	if files < 20 {
		t.Errorf("only %d files were searched", files)
	}
}

func TestEachHasPromisesAndDocs(t *testing.T) {
	page, err := os.ReadFile(testenv.Path(t, "docs/disciplines.md"))
	must(t, err)
	for name := range stresses {
		d := load(t, name, "")
		if len(d.Program.Promises) == 0 {
			t.Errorf("%s promises nothing", name)
		}
		words := []string{name}
		for _, p := range d.Params {
			if !p.Builtin {
				words = append(words, p.Name)
			}
		}
		for _, word := range append(words, d.Program.Outcomes[1:]...) {
			if !strings.Contains(string(page), "`"+word) {
				t.Errorf("docs/disciplines.md doesn't mention %s, of %s", word, name)
			}
		}
	}
}

func ExampleLoad() {
	d, err := disciplines.Load("ddf", []lang.Setting{{Name: "targets", Value: "1ms,20ms,100ms"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(d.Program.Classes, "classes;", d.Program.Outcomes)
	// Output: 3 classes; [sent oversize full overflow no_slot]
}
