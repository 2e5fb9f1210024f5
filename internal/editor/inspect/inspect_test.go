package inspect

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/check/synth"
	"github.com/qdc/qdc/internal/testkit/browser"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

func subject(t *testing.T, text string, opts verilog.Options) Subject {
	t.Helper()
	s := Subject{Source: lang.Source{Name: "/private/folder/mine.qd", Text: []byte(text)}, Imports: disciplines.ImportBuiltIn}
	var err error
	s.Discipline, err = lang.Compile(s.Source, s.Imports, nil)
	p4test.Must(t, err)
	s.Core, err = verilog.EmitCore(s.Discipline.Program, opts)
	p4test.Must(t, err)
	s.Verilog = s.Core.Files()
	return s
}

func builtIn(name string) string {
	src, _, _ := disciplines.Source(name)
	return string(src.Text)
}

func TestThePageInABrowser(t *testing.T) {
	s := subject(t, strings.Replace(builtIn("dsf"), "// A right to send", "// <img src=x onerror=alert(1)></script>", 1), verilog.Options{})
	// Placing takes a minute, so this path is made up, from a real line.
	line := 1 + slices.IndexFunc(s.Core.Origins(), func(pos ir.Pos) bool { return strings.Contains(s.Discipline.Program.Line(pos), "credit[current] -=") })
	s.Placement = &synth.Placement{Device: "test device", CriticalPath: []synth.Hop{
		{Time: 4, Place: "mine.qd", Verilog: "a line", File: "dsf_core.v", Line: line}, {Time: 9, Place: "-", Verilog: "a register or a RAM"},
	}}
	var page bytes.Buffer
	p4test.Must(t, s.Write(&page))
	browser.Drive(t, page.Bytes(), "testdata/inspect.py")
}

// Each drop of the source must be found in every listing, in the diagram and on some path.
func TestEveryDropIsTraced(t *testing.T) {
	names := []string{"fifo", "dsd_ff", "fq_codel", "pie"}
	if testenv.Soak() {
		names = disciplines.Names()
	}
	for _, name := range names {
		s := subject(t, builtIn(name), verilog.Options{})
		src := newSources(s)
		blocks, err := newDiagram(s.Discipline.Program, src)
		p4test.Must(t, err)
		found := map[string]origins{}
		for _, l := range s.listings(src) {
			for _, f := range l.Files {
				for _, line := range f.Lines {
					found[l.Title] = found[l.Title].with(line.Origins)
				}
			}
		}
		for _, b := range blocks.Blocks {
			found["the diagram"] = found["the diagram"].with(b.Origins)
		}
		for _, group := range pathsOf(s.Core.Plan(), src) {
			for _, p := range group.Paths {
				found["the paths"] = found["the paths"].with(p.Origins)
			}
		}
		s.Core.Plan().Program.Walk(func(stmt ir.Stmt) {
			if drop, ok := stmt.(*ir.Decide); ok && drop.Outcome > ir.OutcomeFull {
				for where, lines := range found {
					if !slices.Contains(lines, src.at(drop.Pos)[0]) {
						t.Errorf("%s: nothing in %s comes from %s", name, where, drop.Pos)
					}
				}
			}
		})
	}
}

func TestPathsCountTheirSteps(t *testing.T) {
	const source = `discipline mine
		queue q: packet
		on arrive(p) { while q.bytes > 9000B { drop q.pop(), old } q.push(p) }
		on serve { if !q.empty { send q.pop() } }`
	cycles := func(opts verilog.Options, actions string) int {
		s := subject(t, source, opts)
		for _, p := range pathsOf(s.Core.Plan(), newSources(s))[0].Paths {
			if strings.HasPrefix(strings.Join(p.Actions, ", "), actions) && p.Most == len(p.Steps) {
				return p.Most
			}
		}
		t.Fatalf("no path starts with %s", actions)
		return 0
	}
	for _, actions := range []string{"push to q", "pop q, drop as old"} {
		if quick, slow := cycles(verilog.Options{}, actions), cycles(verilog.Options{Unoptimized: true}, actions); quick < 1 || quick > 3 || slow < quick+2 {
			t.Errorf("%s takes %d cycles, and %d at a statement a cycle", actions, quick, slow)
		}
	}
}

func TestRandomProgramsGetAPage(t *testing.T) {
	for seed := range uint64(testenv.Size(3, 200)) {
		var page strings.Builder
		p4test.Must(t, subject(t, randprog.New(seed).Source, verilog.Options{}).Write(&page))
		if text := page.String(); strings.Contains(text, "ZgotmplZ") || strings.Contains(text, "/private/") || !strings.Contains(text, `class="block packet"`) {
			t.Errorf("seed %d: the page has a value that couldn't be escaped, or a path, or no diagram", seed)
		}
	}
}
