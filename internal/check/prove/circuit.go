package prove

import (
	"bytes"
	"context"
	_ "embed" // for the environment
	"fmt"
	"maps"
	"math/bits"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

//go:embed environment.v.tmpl
var environmentSource string

var environment = template.Must(template.New("").Funcs(template.FuncMap{
	"literal": func(value int64) string { return fmt.Sprintf("64'sh%x", uint64(value)) },
}).Parse(environmentSource))

// clearCycles is the longest that a core clears its arrays after a reset.
func clearCycles(prog *ir.Program) int {
	longest := 0
	for _, v := range prog.Vars {
		longest = max(longest, v.Len)
	}
	for _, c := range prog.Counters {
		longest = max(longest, c.Len)
	}
	for _, q := range prog.Queues {
		longest = max(longest, q.Len)
	}
	return 1 << bits.Len(uint(max(longest, 1)-1))
}

// patience is a bound on the cycles that one handler takes: a pass through all the steps for
// each turn of a loop, with a stall or a walk along a queue at each.
func patience(prog *ir.Program, steps int) int {
	var turns func(body []ir.Stmt) int
	turns = func(body []ir.Stmt) (n int) {
		for _, s := range body {
			switch s := s.(type) {
			case *ir.If:
				n += max(turns(s.Then), turns(s.Else))
			case *ir.Loop:
				n += min(s.Bound*(1+turns(s.Body)), 1<<20)
			case *ir.Assign, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Decide, *ir.Wait, *ir.Return,
				*ir.Tally, *ir.Assert:
			default:
				panic(ir.Unhandled(s))
			}
		}
		return n
	}
	most := 0
	for _, h := range prog.Handlers() {
		most = max(most, turns(h.Body))
	}
	return max(ir.MaxClasses, clearCycles(prog)) + (1+most)*steps*(prog.Depth+4)
}

// soon is a limit on a handler's cycles that a short search can reach. It leaves room for the
// clearing of the arrays.
func soon(prog *ir.Program) int { return max(8, clearCycles(prog)+4) }

func readyWithin(cycles int) string {
	return fmt.Sprintf("the core becomes ready again: each handler ends within %d cycles", cycles)
}

func properties(prog *ir.Program, patience int) []*Property {
	all := []*Property{
		{Name: "doubled", Claim: "no descriptor is decided twice, or invented", cells: "c:*no_double*"},
		{Name: "lost", Claim: "no descriptor is lost", cells: "c:*no_loss*"},
		{
			Name: "underflow", Claim: "no queue underflows or overflows, and no index is out of range",
			cells: fmt.Sprintf("c:*no_underflow* c:*no_overflow* c:*promise_%d_check*", len(prog.Promises)),
		},
		{
			Name: "ready", Claim: readyWithin(patience), cells: "c:*ready_again*", horizon: patience,
			stricter: &Property{Name: "ready-soon", Claim: readyWithin(soon(prog)), cells: "c:*ready_soon*", horizon: soon(prog)},
		},
		{Name: "time", Claim: "each serve is at a later tick than the last", cells: "c:*time_passes*"},
	}
	for i, p := range prog.Promises {
		all = append(all, &Property{
			Name: fmt.Sprint("promise", i+1), Claim: fmt.Sprintf("%s:%d: %s", filepath.Base(p.Pos.File), p.Pos.Line, p.Text),
			cells: fmt.Sprintf("c:*promise_%d_check*", i),
		})
	}
	return all
}

// chosen returns the named properties, or all if there are no names.
func chosen(all []*Property, only []string) (some []*Property, err error) {
	var names []string
	for _, p := range all {
		if names = append(names, p.Name); len(only) == 0 || slices.Contains(only, p.Name) {
			some = append(some, p)
		}
	}
	for _, name := range only {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("got the property %q, want one of %s", name, strings.Join(names, ", "))
		}
	}
	return some, nil
}

// prepare is the script's start. The design that it saves is the one that counterexamples are played on.
// Yosys 0.38 and later read an assertion as a $check cell, which async2sync turns into the $assert of earlier versions.
// Assertions are picked by name, and a circuit without any would be proved, so the script checks that the names are there.
const prepare = `read_verilog -formal -sv %s
hierarchy -check -top environment
proc
async2sync
flatten
select -assert-any t:$assert c:*no_double* %%i
cd environment
%s
cd
opt_clean
memory_map
opt -keepdc -fast
setundef -undriven -undef
setundef -anyseq
wreduce -keepdc
opt -keepdc -fast
dffunmap
write_rtlil design.il
setattr -unset keep w:*
design -save words
`

// toGates saves the design as gates.
const toGates = `techmap
opt -keepdc -fast
setundef -anyseq
dffunmap
aigmap
design -save %s
`

// forgetTime frees the result of each comparison of times. Whatever holds for any results
// holds for the true ones, and the solver has no 60-bit arithmetic to think about.
const forgetTime = `design -load words
cutpoint t:$lt t:$le t:$gt t:$ge %u %u %u r:A_WIDTH>40 r:B_WIDTH>40 %u %i
opt_clean
`

// timeless ends the name of a circuit that has been through forgetTime.
const timeless = "-timeless"

// keepOnly removes all the assertions but one property's.
const keepOnly = `select -set wanted %s
delete t:$assert @wanted %%d
opt_clean
`

// single writes one property's circuit.
const single = "design -load %s\n" + keepOnly + "write_aiger -I -B -zinit -map %[3]s.map %[3]s.aig\n"

// writeCircuits leaves in dir a circuit for each property.
func writeCircuits(ctx context.Context, yosys, dir string, d *lang.Discipline, opts Options) ([]*Property, error) {
	prog := d.Program
	opts.Build.TagBits = 1
	core, err := verilog.EmitCore(withFaultChecks(prog), opts.Build)
	if err != nil {
		return nil, err
	}
	files := core.Files()
	if opts.Edit != nil {
		opts.Edit(files)
	}
	patienceBits := 1 + bits.Len(uint(patience(core.Scheduled(), core.StepCount()+core.EventsInFlight())))
	var top bytes.Buffer
	if err := environment.Execute(&top, map[string]any{
		"Core": core, "Fields": prog.Fields, "GapBits": gapBits, "LengthBits": lengthBits, "LastClass": max(prog.Classes, 1) - 1,
		"HeldBits": bits.Len(uint(prog.PacketCapacity() + core.EventsInFlight())), "PatienceBits": patienceBits, "Soon": soon(prog),
	}); err != nil {
		return nil, err
	}
	files["environment.v"] = top.Bytes()
	connections := "connect -set progresses core.u_sequencer.progresses"
	for i, name := range core.PacketCounts() {
		connections += fmt.Sprintf("\nconnect -set held_%d core.%s", i, name)
	}
	script, all := fmt.Appendf(nil, prepare, strings.Join(slices.Sorted(maps.Keys(files)), " "), connections), properties(prog, 1<<(patienceBits-1))
	if all, err = chosen(all, opts.Only); err != nil {
		return nil, err
	}
	script = fmt.Appendf(append(fmt.Appendf(script, toGates, "gates"), forgetTime...), toGates, "gates"+timeless)
	for _, p := range all {
		for _, kind := range []string{"", timeless} {
			script = fmt.Appendf(script, single, "gates"+kind, p.cells, p.Name+kind)
		}
		if p.stricter != nil {
			script = fmt.Appendf(script, single, "gates", p.stricter.cells, p.stricter.Name)
		}
	}
	files["circuits.ys"] = script
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), text, 0o644); err != nil {
			return nil, err
		}
	}
	_, err = tool.Run(ctx, dir, yosys, "-q", "-s", "circuits.ys")
	return all, err
}
