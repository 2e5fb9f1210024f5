package c_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/c"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

// write emits a discipline into a folder.
func write(t *testing.T, dir, discipline, settings string) *c.Program {
	d := p4test.Load(t, discipline, settings)
	p, err := c.Emit(d.Program, d.Rate)
	p4test.Must(t, err)
	for name, text := range p.BoundFiles("binding.cc") {
		p4test.Must(t, os.WriteFile(filepath.Join(dir, name), text, 0o644))
	}
	return p
}

func run(t *testing.T, dir, command string) string {
	t.Helper()
	words := strings.Fields(command)
	testenv.Need(t, "c", words[0])
	out, err := tool.Run(t.Context(), dir, words[0], words[1:]...)
	p4test.Must(t, err)
	return out
}

const warnings = " -Wall -Wextra -Wpedantic -Werror "

func TestTheReviewedOutput(t *testing.T) {
	p := write(t, t.TempDir(), "dsf", "")
	p4test.Golden(t, "testdata/dsf.h", p.Header)
	p4test.Golden(t, "testdata/dsf.c", p.Source)
}

func TestItNeedsNoLibrary(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "fq_codel", "")
	run(t, dir, "gcc -std=c99 -O2 -ffreestanding -fno-stack-protector -c fq_codel.c"+warnings)
	// A compiler may call these for any copy of a struct, even with no library.
	for line := range strings.Lines(run(t, dir, "nm -u fq_codel.o")) {
		if !strings.Contains(line, "memcpy") && !strings.Contains(line, "memset") {
			t.Errorf("it needs %s", line)
		}
	}
}

func TestUsersNamesAndTextStayHarmless(t *testing.T) {
	const source = `// A line that ends in a backslash \
// or in a trigraph ??/
// */ #error "this is code"
discipline int
// "%s" \
param errno: count = 3
param NULL: bool = true
packet { template: count<8> from sideband }
struct Note { next: count<8>, entry: count<8> }
queue new[2]: Note depth 4
queue switch: packet
var size_t: count<8>
counter register
on arrive(p) {
    let q = p.template
    let decide = q + errno
    let push_switch = decide & 1
    if new[push_switch].count < 2 { new[push_switch].push(Note{q, q}) }
    if !new[0].empty { size_t = new[0].head.next ^ new[0].head.entry }
    register += size_t
    if NULL && size_t > 3 { drop p, rate } else { switch.push(p) }
}
on serve { if !switch.empty { send switch.pop() } }`
	dir := t.TempDir()
	write(t, dir, p4test.Source(t, source), "")
	run(t, dir, "gcc -std=c99 -include errno.h -fsyntax-only int.c"+warnings)
	run(t, dir, "g++ -std=c++17 -fsyntax-only binding.cc"+warnings)
}

// The manual's program, with two disciplines linked together.
func TestTheManualsExample(t *testing.T) {
	page, err := os.ReadFile(testenv.Path(t, "docs/c.md"))
	p4test.Must(t, err)
	_, program, _ := strings.Cut(string(page), "```c\n")
	program, rest, _ := strings.Cut(program, "```\n")
	dir := t.TempDir()
	write(t, dir, "fifo", "buffer=2000B")
	write(t, dir, "pifo", "")
	p4test.Must(t, os.WriteFile(filepath.Join(dir, "main.c"), []byte("#include \"pifo.h\"\n"+program), 0o644))
	run(t, dir, "gcc -std=c99 -O2 -o main main.c fifo.c pifo.c"+warnings)
	if got := run(t, dir, filepath.Join(dir, "main")); got == "" || !strings.Contains(rest, "```\n"+got+"```") {
		t.Errorf("the program prints\n%s", got)
	}
}
