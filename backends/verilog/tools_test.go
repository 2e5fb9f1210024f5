package verilog_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
)

func TestGolden(t *testing.T) {
	core, err := verilog.EmitCore(load(t, "dsf", "").Program, verilog.Options{})
	must(t, err)
	p4test.Golden(t, "testdata/dsf_core.v", string(core.Files()["dsf_core.v"]))
}

func bundle(t *testing.T, d *lang.Discipline, opts verilog.PortOptions) map[string][]byte {
	opts.Rate = d.Rate
	port, err := verilog.EmitPort(d.Program, opts)
	must(t, err)
	runs, err := stress.Samples(t.Context(), d, 3, 80)
	must(t, err)
	files, err := port.Bundle(runs)
	must(t, err)
	return files
}

func testbench(t *testing.T, dir, module string) (string, error) {
	return tool.Run(t.Context(), filepath.Join(dir, "tb"), "sh", "-c", fmt.Sprintf("iverilog -g2005 -Wall -s %[1]s_tb -o tb.vvp %[1]s_tb.v ../*.v && timeout 120 vvp tb.vvp", module))
}

var brokenLine = regexp.MustCompile(verilog.BrokenPrefix + `\d+: random_.*\n`)

// accepted checks that three tools take a design without a word, and that the testbenches of its parts pass.
func accepted(t *testing.T, d *lang.Discipline, opts verilog.PortOptions, parts ...string) {
	testenv.Need(t, "verilator", "verilator")
	testenv.Need(t, "icarus", "iverilog")
	testenv.Need(t, "yosys", "yosys")
	files, name := bundle(t, d, opts), d.Program.Name
	for file, text := range files {
		if bytes.Contains(text, []byte("// verilator")) || bytes.Contains(text, []byte("/* verilator")) {
			t.Errorf("%s has a waiver", file)
		}
	}
	dir := folder(t, files)
	for _, define := range []string{"", "-DSYNTHESIS"} {
		quiet(t, dir, fmt.Sprintf("verilator --lint-only -Wall %s -f %s.f", define, name))
	}
	quiet(t, dir, fmt.Sprintf("yosys -q -p 'hierarchy -check -top %s_%s; proc; check -assert' *.v", name, parts[len(parts)-1]))
	for _, part := range parts {
		out, err := testbench(t, dir, name+"_"+part)
		// Random programs make promises that they don't keep.
		if out = brokenLine.ReplaceAllString(out, ""); err != nil || !strings.HasPrefix(out, "PASS") {
			t.Errorf("the %s's testbench: %v\n%s", part, err, out)
		}
	}
}

func TestToolsAcceptTheLibrary(t *testing.T) {
	for i, name := range disciplines.Names() {
		if !testenv.Soak() && !slices.Contains([]string{"fifo", "dsf", "ddf", "dsd", "qlbp", "rolling_priority"}, name) {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			accepted(t, load(t, name, "depth=300"), verilog.PortOptions{Width: 64 << (i % 4)}, "core", "port")
		})
	}
}

func TestToolsAcceptSlicedMemories(t *testing.T) {
	accepted(t, load(t, "dsf", "depth=2049"), verilog.PortOptions{}, "core", "port")
}

// Icarus has unknown values, so this also shows that no decision depends on one.
func TestToolsAcceptRandomPrograms(t *testing.T) {
	for seed := range uint64(testenv.Size(2, 100)) {
		t.Run(fmt.Sprint(seed+1), func(t *testing.T) {
			t.Parallel()
			job, err := randprog.New(seed + 1).Job(1)
			must(t, err)
			accepted(t, job.Discipline, verilog.PortOptions{Options: verilog.Options{Unoptimized: seed%5 == 1}}, "core")
		})
	}
}

func TestUsersWordsStayText(t *testing.T) {
	source, err := os.ReadFile("testdata/awkward.qd")
	must(t, err)
	path := filepath.Join(t.TempDir(), "a \"*`define %d.qd")
	must(t, os.WriteFile(path, source, 0o644))
	d := load(t, path, "")
	opts := verilog.PortOptions{Options: verilog.Options{Command: "*/ qdc\n`include \"nothing\" \\"}}
	accepted(t, d, opts, "core", "port")
	testenv.Need(t, "verilator", "cc")
	quiet(t, folder(t, bundle(t, d, opts)), "cc -fsyntax-only -Wall -x c module_registers.h")
}

func TestTestbenchFailsOnBrokenVerilog(t *testing.T) {
	testenv.Need(t, "icarus", "iverilog")
	files := bundle(t, load(t, "dsf", "depth=300"), verilog.PortOptions{})
	files["dsf_wide_core.v"] = bytes.Replace(files["dsf_wide_core.v"], []byte("reserved_of_class + "), []byte("reserved_of_class - "), 1)
	if out, err := testbench(t, folder(t, files), "dsf_core"); err == nil || !strings.Contains(out+err.Error(), "FAIL: decision") {
		t.Errorf("got %v\n%s", err, out)
	}
}

func TestQueuesAreBlockRAM(t *testing.T) {
	testenv.Need(t, "yosys", "yosys")
	core, err := verilog.EmitCore(load(t, "dsf", "depth=1024").Program, verilog.Options{})
	must(t, err)
	// No memory of that depth may be left for LUTs or flip-flops.
	quiet(t, folder(t, core.Files()), "yosys -q -p 'synth_ecp5 -top dsf_core -run :map_ffram; select -assert-min 8 t:*DP16KD t:*PDPW16KD; "+
		"select -assert-none t:$mem_v2; select -assert-max 200 t:*DPR16X4' *.v")
}

func TestSenselessOptionsAreRefused(t *testing.T) {
	prog := load(t, "dsf", "").Program
	for want, opts := range map[string]verilog.PortOptions{
		"100":     {Width: 100},
		"3 pages": {Pages: 3},
		"-5 MHz":  {Options: verilog.Options{ClockMHz: -5}},
		"class 9": {DSCP: map[int]int{46: 9}},
		"99 bits": {Options: verilog.Options{TagBits: 99}},
	} {
		opts.Rate = 1e9
		if _, err := verilog.EmitPort(prog, opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

func TestOutsideClientDrivesThePort(t *testing.T) {
	testenv.Need(t, "cocotb", "cocotb-config", "iverilog")
	files := bundle(t, load(t, "dsf", "rate=4Gbit/s mtu=2000B targets=2us,4us,8us,16us depth=256"), verilog.PortOptions{})
	var err error
	files["outside_client.py"], err = os.ReadFile("testdata/outside_client.py")
	must(t, err)
	out, err := tool.Run(t.Context(), folder(t, files), "sh", "-c", `"$(cocotb-config --python-bin)" outside_client.py`)
	if err != nil || !strings.Contains(out, "TESTS=2 PASS=2") {
		t.Errorf("%v\n%s", err, out)
	}
}
