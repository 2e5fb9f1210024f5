package lang_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
)

// whole makes a discipline of some declarations, and keeps their line numbers. It adds a
// header, a queue q, and a FIFO's handlers where they are missing.
func whole(text string) string {
	text = "discipline test " + text + "\nqueue q: packet\n"
	if !strings.Contains(text, "on arrive") {
		text += "on arrive(p) { q.push(p) }\n"
	}
	if !strings.Contains(text, "on serve") {
		text += "on serve { if !q.empty { send q.pop() } }\n"
	}
	return text
}

func compile(name, text string, settings ...string) (*lang.Discipline, error) {
	parsed, err := lang.ParseSettings(settings...)
	if err != nil {
		return nil, err
	}
	return lang.Compile(lang.Source{Name: name, Text: []byte(text)}, disciplines.ImportBuiltIn, parsed)
}

func mustCompile(t testing.TB, text string, settings ...string) *lang.Discipline {
	t.Helper()
	d, err := compile("test.qd", text, settings...)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %.300v, want %q", err, want)
	}
}

// chunk is a part of a file in testdata/errors, between lines of three dashes. A line that
// ends in `// want "PATTERN"` must get a matching error, and no other line may get one.
type chunk struct {
	file  string
	first int
	text  string // after as many blank lines as come before it in the file
	want  map[int]*regexp.Regexp
}

func chunks(t testing.TB) []chunk {
	files, _ := filepath.Glob("testdata/errors/*.qd")
	var list []chunk
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		line := 1
		for part := range strings.SplitSeq(string(text), "---\n") {
			c := chunk{file, line, strings.Repeat("\n", line-1), map[int]*regexp.Regexp{}}
			for source := range strings.Lines(part) {
				source, pattern, marked := strings.Cut(strings.TrimSuffix(source, "\n"), " // want ")
				if marked {
					c.want[line] = regexp.MustCompile(pattern[1 : len(pattern)-1])
				}
				c.text, line = c.text+source+"\n", line+1
			}
			list, line = append(list, c), line+1
		}
	}
	if len(list) == 0 {
		t.Fatal("there are no error tests")
	}
	return list
}

func TestErrors(t *testing.T) {
	for _, c := range chunks(t) {
		t.Run(fmt.Sprintf("%s:%d", filepath.Base(c.file), c.first), func(t *testing.T) {
			_, err := compile(c.file, whole(c.text))
			got, ok := errors.AsType[lang.ErrorList](err)
			if !ok {
				t.Fatalf("got %v, want diagnostics", err)
			}
			for _, e := range got {
				if want := c.want[e.Pos.Line]; want == nil || !want.MatchString(e.Message) {
					t.Errorf("%s: got %q, want %v", e.Pos, e.Message, want)
				}
			}
			for line, want := range c.want {
				if !slices.ContainsFunc(got, func(e *lang.Error) bool { return e.Pos.Line == line }) {
					t.Errorf("%s:%d: got no error, want %v", c.file, line, want)
				}
			}
		})
	}
}

func TestAMissingPartIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"":                           "1:1: the file must begin with `discipline NAME`",
		"discipline a":               "1:1: a has no `on arrive(p) { … }`",
		"discipline a\non serve {\n": "got the end of the file, want a statement or '}'",
		"discipline a on arrive(p) { drop p, all_of_them }": "a has no `on serve { … }`",
	} {
		_, err := compile("a.qd", text)
		wantError(t, err, want)
	}
}

func TestTheCaretStandsUnderTheColumn(t *testing.T) {
	_, err := compile("a.qd", whole("\nconst a = 5µs\t+ b // \x1b[2J"))
	want := "a.qd:2:17: undefined: b\n    const a = 5µs\t+ b // \uFFFD[2J\n                 \t  ^"
	if err == nil || !strings.HasPrefix(err.Error(), "a.qd:2:17: undefined: b") || !strings.HasSuffix(err.Error(), want[strings.Index(want, "\n"):]) {
		t.Errorf("got\n%v\nwant\n%s", err, want)
	}
}
