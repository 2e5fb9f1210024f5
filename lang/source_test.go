package lang_test

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
)

func TestSavedFormsCompileLikeACleanFile(t *testing.T) {
	clean := "// Café.\n" + whole("\n// How long.\nparam gap: duration = 8µs\non serve {\n    wait until now + gap\n}")
	encoded := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(clean)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	describe := func(d *lang.Discipline) string {
		return fmt.Sprint(d.Program, d.Program.Doc, d.Params[0].Doc, d.Program.Serve.Pos.Line)
	}
	want := describe(mustCompile(t, clean))
	for form, text := range map[string]string{
		"mark":           "\uFEFF" + clean,
		"CRLF":           strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":             strings.ReplaceAll(clean, "\n", "\r"),
		"tabs":           strings.ReplaceAll(clean, "    ", "\t"),
		"no-break space": strings.ReplaceAll(clean, "    ", "\u00a0"),
		"no last break":  strings.TrimSpace(clean),
		"end-of-file":    clean + "\x1a",
		"UTF-16":         encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"bare UTF-16":    encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"Windows-1252":   encoded(charmap.Windows1252),
	} {
		if d, err := compile("test.qd", text); err != nil {
			t.Errorf("%s: %v", form, err)
		} else if got := describe(d); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", form, got, want)
		}
	}
}

func TestImports(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"main":          whole("import ping import pong import virtual_queue const total: count<2> = a + b + own"),
		"ping":          "import pong const a = 1",
		"pong":          "import ping const b = 1",
		"virtual_queue": "const own = 1",
		"faulty":        whole("import typo"),
		"typo":          "\nconst a = nothing",
		"nested":        whole("import main"),
	} {
		if err := os.WriteFile(filepath.Join(dir, name+".qd"), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if _, err := disciplines.Load(filepath.Join(dir, "main.qd"), nil); err != nil {
		t.Errorf("parts may import each other, and one beside the file comes before a built-in: %v", err)
	}
	_, err := disciplines.Load(filepath.Join(dir, "faulty.qd"), nil)
	wantError(t, err, "typo.qd:2:11: undefined: nothing; a part can leave it to its importer to declare\n    const a = nothing")
	_, err = disciplines.Load(filepath.Join(dir, "nested.qd"), nil)
	wantError(t, err, "main.qd is a discipline; only a part")
}

func ExampleCompile() {
	const source = `discipline leaky
on arrive(p) {
    if p.length < 100B { drop p, runt }
}
on serve { }`
	_, err := lang.Compile(lang.Source{Name: "leaky.qd", Text: []byte(source)}, nil, nil)
	fmt.Println(err)
	// Output:
	// leaky.qd:3:5: p is pushed, sent or dropped on one path (at leaky.qd:3:26) but not on another
	//         if p.length < 100B { drop p, runt }
	//         ^
}

func ExampleDiscipline_With() {
	d, err := disciplines.Load("fifo", nil)
	if err != nil {
		log.Fatal(err)
	}
	if d, err = d.With([]lang.Setting{{Name: "buffer", Value: "1ms"}}); err != nil {
		log.Fatal(err)
	}
	buffer, _ := d.Param("buffer")
	fmt.Println(buffer.Value, "is", buffer.Numbers[0], "ticks")
	// Output: 1ms is 12500 ticks
}
