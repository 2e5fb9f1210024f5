package tofinorun_test

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/tofinorun"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/p4rt"
)

const compiler, assembler = "p4c-barefoot", "bfas"

// place compiles a program, and returns the folder of the compiler's output, the assembly in it, and the P4Info.
func place(t *testing.T, p *tofino.Program) (dir, assembly string, info *p4rt.Info) {
	args := []string{"--target", p.Chip.Name, "--arch", p.Chip.Architecture, "--p4runtime-files", "p4info.bin", "--bf-rt-schema", "bfrt.json", "-o", "out", "program.p4"}
	dir, err := tool.Cached(compiler, args, map[string][]byte{"program.p4": []byte(p.Text)}, func(dir string) error {
		output, err := tool.Run(t.Context(), dir, compiler, args...)
		t.Log(output)
		return err
	})
	must(t, err)
	text, err := os.ReadFile(filepath.Join(dir, "out", "pipe", "program.bfa"))
	must(t, err)
	data, err := os.ReadFile(filepath.Join(dir, "p4info.bin"))
	must(t, err)
	info, err = p4rt.ParseInfo(data)
	must(t, err)
	return dir, string(text), info
}

// assemble makes the chip's binary of a compiled program. The assembler checks limits that the compiler doesn't.
func assemble(t *testing.T, chip tofino.Chip, compiled string) {
	testenv.Need(t, "bfas", assembler)
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS(filepath.Join(compiled, "out", "pipe"))))
	output, err := tool.Run(t.Context(), dir, assembler, "--target", chip.Name, "-o", ".", "program.bfa")
	t.Log(output)
	must(t, err)
	if binary, err := os.Stat(filepath.Join(dir, chip.Name+".bin")); err != nil || binary.Size() == 0 {
		t.Errorf("the assembler wrote no binary: %v", err)
	}
}

// usage reads the stages of ingress and of egress, and the stateful ALUs, from the assembly.
func usage(assembly string) (ingress, egress, alus int) {
	stages := map[string]int{}
	for _, m := range regexp.MustCompile(`(?m)^stage (\d+) (\w+):`).FindAllStringSubmatch(assembly, -1) {
		n, _ := strconv.Atoi(m[1])
		stages[m[2]] = max(stages[m[2]], n+1)
	}
	return stages["ingress"], stages["egress"], len(regexp.MustCompile(`(?m)^  stateful `).FindAllString(assembly, -1))
}

// The compiler must accept each program, the set-up must suit its P4Info and its bfrt.json, and the
// docs must give what it used.
func TestTheTofinoCompilerPlacesEach(t *testing.T) {
	testenv.Slow(t, "tofino")
	testenv.Need(t, "tofino", compiler)
	page, err := os.ReadFile(testenv.Path(t, "docs/tofino.md"))
	must(t, err)
	names := []string{"ddf_ff"}
	if testenv.Soak() {
		names = slices.Sorted(maps.Keys(feedForward))
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d, row := p4test.Load(t, name, ""), fmt.Sprintf("| `%s` |", name)
			for i, chip := range []tofino.Chip{tofino.Tofino1, tofino.Tofino2}[:testenv.Size(1, 2)] {
				program, err := tofino.Emit(d.Program, d.Rate, chip)
				must(t, err)
				dir, assembly, info := place(t, program)
				t.Run(assembler+"-"+chip.Name, func(t *testing.T) { assemble(t, chip, dir) })
				ingress, egress, alus := usage(assembly)
				// The compiler can finish with more stages than the chip has.
				if ingress == 0 || max(ingress, egress) > []int{12, 20}[i] {
					t.Errorf("%s takes %d and %d stages", chip.Name, ingress, egress)
				}
				row += fmt.Sprintf(" %d | %d | %d |", ingress, egress, alus)
				wiring := tofino.Wiring{Ports: []int{16}, Routes: map[string]int{"8": 16, "02:00:00:00:00:01": 8}}
				files, err := program.Files(wiring)
				must(t, err)
				if out, err := p4test.BFShell(t, program.Name, files, filepath.Join(dir, "bfrt.json")); err != nil {
					t.Errorf("the set-up script doesn't suit %s:\n%s", chip.Name, out)
				}
				setup, err := program.Setup(wiring)
				must(t, err)
				_, err = tofinorun.Apply(t.Context(), checker{info}, setup)
				must(t, err)
			}
			if t.Log(row); !strings.Contains(name, "/") && !strings.Contains(string(page), row) {
				t.Errorf("docs/tofino.md should have the row %s", row)
			}
		})
	}
}

// checker is a switch that only holds entries to a P4Info.
type checker struct{ *p4rt.Info }

func (c checker) Apply(_ context.Context, entities []p4rt.Entity, _ ...string) (int, error) {
	return len(entities), c.Check(entities...)
}
