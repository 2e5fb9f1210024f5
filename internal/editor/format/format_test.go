package format_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/editor/format"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
)

func formatted(t *testing.T, text string) string {
	t.Helper()
	out, err := format.Source(lang.Source{Name: "test.qd", Text: []byte(text)})
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return string(out)
}

// The archive holds pairs of files: one as it was written, and then in the layout.
func TestLayout(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/layout.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for pair := range slices.Chunk(archive.Files, 2) {
		for _, file := range pair {
			if diff := cmp.Diff(string(pair[1].Data), formatted(t, string(file.Data))); diff != "" {
				t.Errorf("%s:\n%s", file.Name, diff)
			}
		}
	}
}

func TestHowAFileWasSavedLosesNothing(t *testing.T) {
	for written, want := range map[string]string{
		"":                                 "",
		"\ufeffclasses  2":                 "classes 2\n",
		"classes  2\r\n// b\r\n":           "classes 2\r\n// b\r\n",
		"classes  2\r// b\r\x1a":           "classes 2\n// b\n",
		"const a=5\xb5s // \xcf\xf0\x81 é": "const a = 5\xb5s // \xcf\xf0\x81 é\n",
		"\xff\xfe/\x00/\x00\x16\x04":       "//Ж\n",
	} {
		if got := formatted(t, written); got != want {
			t.Errorf("%q: got %q, want %q", written, got, want)
		}
	}
}

func TestASyntaxErrorHasItsPlace(t *testing.T) {
	_, err := format.Source(lang.Source{Name: "a.qd", Text: []byte("discipline a\non serve { send }")})
	if list, ok := errors.AsType[lang.ErrorList](err); !ok || list[0].Pos.String() != "a.qd:2:17" {
		t.Errorf("got the error %v", err)
	}
}

var comment = regexp.MustCompile(`//.*`)

func irOf(t *testing.T, text string) string {
	t.Helper()
	d, err := lang.Compile(lang.Source{Name: "test.qd", Text: []byte(text)}, disciplines.ImportBuiltIn, nil)
	if err != nil {
		t.Fatal(err)
	}
	return d.Program.String()
}

// scattered rewrites a file with its tokens on random lines. With comments set, it puts new ones anywhere.
func scattered(text string, random *rand.Rand, comments bool) string {
	file, _ := syntax.Parse("test.qd", []byte(text))
	var b strings.Builder
	for i, token := range file.Tokens[:len(file.Tokens)-1] {
		b.WriteString(token.GetText())
		switch n := random.IntN(24); {
		case comments && n < 3:
			fmt.Fprintf(&b, "%s // note %d%s", strings.Repeat("\n", n), i, strings.Repeat("\n", 1+random.IntN(2)))
		case n < 8:
			b.WriteString("\n\t")
		default:
			b.WriteString("  ")
		}
	}
	return b.String()
}

// check holds one program to all that the formatter promises.
func check(t *testing.T, text string, seed uint64) {
	t.Helper()
	random, want := rand.New(rand.NewPCG(seed, 1)), irOf(t, text)
	for _, written := range []string{text, scattered(text, random, true)} {
		once := formatted(t, written)
		if diff := cmp.Diff(once, formatted(t, once)); diff != "" {
			t.Fatalf("a second run changes it:\n%s", diff)
		}
		if diff := cmp.Diff(comment.FindAllString(written, -1), comment.FindAllString(once, -1)); diff != "" {
			t.Fatalf("the comments differ:\n%s", diff)
		}
		if diff := cmp.Diff(want, irOf(t, once)); diff != "" {
			t.Fatalf("the IR differs:\n%s", diff)
		}
	}
	if diff := cmp.Diff(formatted(t, scattered(text, random, false)), formatted(t, scattered(text, random, false))); diff != "" {
		t.Fatalf("the layout depends on the line breaks:\n%s", diff)
	}
}

func TestBuiltInsKeepTheirMeaning(t *testing.T) {
	for i, name := range disciplines.Names() {
		src, _, _ := disciplines.Source(name)
		t.Run(name, func(t *testing.T) { check(t, string(src.Text), uint64(i)) })
	}
}

func TestRandomProgramsKeepTheirMeaning(t *testing.T) {
	for seed := range uint64(testenv.Size(20, 1000)) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { check(t, randprog.New(seed).Source, seed) })
	}
}

func TestTheLibraryIsFormatted(t *testing.T) {
	for _, pattern := range []string{"disciplines/*.qd", "disciplines/parts/*.qd"} {
		paths, _ := filepath.Glob(testenv.Path(t, pattern))
		if len(paths) == 0 {
			t.Errorf("no file matches %s", pattern)
		}
		for _, path := range paths {
			if text, _ := os.ReadFile(path); formatted(t, string(text)) != string(text) {
				t.Errorf("%s is not formatted; run qdc fmt -w disciplines", path)
			}
		}
	}
}
