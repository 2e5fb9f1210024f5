package verilog_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

// Package portrun tests what a port does. These tests are of what is emitted.

const everyField = "../../internal/target/portrun/testdata/fields.qd"

type bitsOfUser = map[string]verilog.BitRange

func emitPort(t *testing.T, name, set string, opts verilog.PortOptions) *verilog.Port {
	d := load(t, name, set)
	opts.Rate = d.Rate
	port, err := verilog.EmitPort(d.Program, opts)
	must(t, err)
	return port
}

func TestToolsAcceptEveryOption(t *testing.T) {
	accepted(t, load(t, everyField, ""), verilog.PortOptions{
		Width: 256, ExternalStore: true, UserBits: 12, IDBits: 1, DestBits: 3, BusClock: true, FromUser: bitsOfUser{"class": {High: 4, Low: 1}},
	}, "port")
}

func TestAPortHasOnlyWhatItsDisciplineUses(t *testing.T) {
	for name, want := range map[string]string{
		"dsf": "", "step_ecn": "parser header_sum marker", "pifo": "parser extension", "drr": "parser extension crc",
	} {
		var got []string
		port := emitPort(t, name, "", verilog.PortOptions{})
		for part := range strings.FieldsSeq("parser extension crc header_sum marker axi_reader synchronizer") {
			if port.Files()[name+"_"+part+".v"] != nil {
				got = append(got, part)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has the parts %v, want %s", name, got, want)
		}
	}
	if emitPort(t, "pifo", "", verilog.PortOptions{FromUser: bitsOfUser{"rank": {High: 16, Low: 1}}}).Files()["pifo_parser.v"] != nil {
		t.Error("pifo has a parser though its rank comes from tuser")
	}
}

func TestWarningsGiveTheNumbersAndTheWayOut(t *testing.T) {
	for _, c := range []struct {
		name, set string
		opts      verilog.PortOptions
		want      []string
	}{
		{"codel", "mtu=1518B", verilog.PortOptions{}, nil},
		{"dsf", "rate=10Gbit/s mtu=1518B targets=10ms", verilog.PortOptions{ExternalStore: true}, nil},
		{"priority", "", verilog.PortOptions{Pages: 1024}, []string{`1024 pages (0.1 MB), and what priority can queue takes 39`, "use --pages 39"}},
		{"dsf", "rate=10Gbit/s", verilog.PortOptions{}, []string{"(500.", "--store axi", "3906254 descriptors"}},
		{"fifo", "rate=100Gbit/s buffer=1us", verilog.PortOptions{Width: 64}, []string{"carries 6.4 Gbit/s", "--width 512 and a --clock of at least 196"}},
		{"fifo", "rate=25Gbit/s buffer=1us", verilog.PortOptions{}, []string{"use --width 256, or a --clock of at least 196"}},
	} {
		got := strings.Join(emitPort(t, c.name, c.set, c.opts).Warnings, "\n")
		for _, want := range c.want {
			if !strings.Contains(got, want) {
				t.Errorf("%s %s: got the warnings %q, want %q", c.name, c.set, got, want)
			}
		}
		if c.want == nil && got != "" {
			t.Errorf("%s %s: got the warnings %q", c.name, c.set, got)
		}
	}
}

func TestTheLayoutChangesWithTheMapAlone(t *testing.T) {
	layout := func(name, set string, opts verilog.PortOptions) uint32 {
		return emitPort(t, name, set, opts).Registers.Layout
	}
	plain := layout("qlbp", "", verilog.PortOptions{})
	if layout("qlbp", "limit=50 rate=1Gbit/s", verilog.PortOptions{Width: 64, IDBits: 2}) != plain {
		t.Error("settings that move no register changed the layout")
	}
	external := layout("qlbp", "", verilog.PortOptions{ExternalStore: true})
	for i, other := range []uint32{external, layout("qlbp", "cutoff=11", verilog.PortOptions{}), layout("qlbp", "mtu=20000B", verilog.PortOptions{}), layout("fifo", "", verilog.PortOptions{})} {
		if other == plain {
			t.Errorf("build %d has another map and the same layout", i)
		}
	}
	if m := verilog.RegistersFor(load(t, "qlbp", "").Program, external); m == nil || m.Find("total_read_errors").Count != 1 {
		t.Errorf("the layout of an external store gave the map %v", m)
	}
}

func TestSenselessSidebandsAreRefused(t *testing.T) {
	prog := load(t, everyField, "").Program
	for want, opts := range map[string]verilog.PortOptions{
		"tid of -1":             {IDBits: -1},
		"latency of 9999":       {ExternalStore: true, StoreLatency: 9999},
		"it reads class, ":      {FromUser: bitsOfUser{"rank": {High: 2, Low: 1}}},
		"bit 0 marks":           {FromUser: bitsOfUser{"class": {High: 1, Low: 0}}},
		"want HIGH:LOW":         {FromUser: bitsOfUser{"class": {High: 1, Low: 2}}},
		"9 bits, want at most":  {FromUser: bitsOfUser{"far": {High: 9, Low: 1}}},
		"must come from the fr": {FromUser: bitsOfUser{"ecn": {High: 2, Low: 1}}},
		"leave out the map":     {FromUser: bitsOfUser{"class": {High: 2, Low: 1}}, DSCP: map[int]int{46: 0}},
	} {
		opts.Rate = 1e9
		if _, err := verilog.EmitPort(prog, opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

func TestAnOutsideMemoryHoldsTheFrames(t *testing.T) {
	testenv.Need(t, "cocotb", "cocotb-config", "iverilog")
	files := bundle(t, load(t, "dsf", "rate=4Gbit/s mtu=2000B targets=2us,4us,8us,16us depth=256"), verilog.PortOptions{
		ExternalStore: true, UserBits: 8, DestBits: 3, BusClock: true, FromUser: bitsOfUser{"class": {High: 2, Low: 1}},
	})
	var err error
	files["external_memory.py"], err = os.ReadFile("testdata/external_memory.py")
	must(t, err)
	out, err := tool.Run(t.Context(), folder(t, files), "sh", "-c", `"$(cocotb-config --python-bin)" external_memory.py`)
	if err != nil || !strings.Contains(out, "TESTS=1 PASS=1") {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestFuseSoCBuildsAndSimulates(t *testing.T) {
	testenv.Need(t, "fusesoc", "fusesoc", "iverilog", "verilator", "make")
	dir := folder(t, bundle(t, load(t, "fifo", "depth=100"), verilog.PortOptions{}))
	for target, want := range map[string]string{"sim": "PASS: 200 frames", "sim_core": "PASS", "lint": ""} {
		out, err := tool.Run(t.Context(), dir, "sh", "-c", "XDG_CACHE_HOME=$PWD XDG_DATA_HOME=$PWD fusesoc --cores-root . run --target "+target+" ::fifo")
		if err != nil || !strings.Contains(out, want) {
			t.Errorf("%s: %v\n%s", target, err, out)
		}
	}
}

func TestPeakRDLFindsEveryRegister(t *testing.T) {
	testenv.Need(t, "peakrdl", "peakrdl")
	for name, module := range map[string]string{everyField: "fields", "testdata/awkward.qd": "module"} {
		d := load(t, name, "")
		opts := verilog.PortOptions{Options: verilog.Options{Command: "\"<% die %> `include \\"}, ExternalStore: true}
		out, err := tool.Run(t.Context(), folder(t, bundle(t, d, opts)), "peakrdl", "dump", "--unroll", module+"_registers.rdl")
		must(t, err)
		count := 0
		for _, r := range emitPort(t, name, "", opts).Registers.Registers {
			for i := range r.Count {
				first := r.Address + i*r.Stride
				if count++; !strings.Contains(out, fmt.Sprintf("0x%04x-0x%04x: %s_port.%s", first, first+(r.Bits+31)/32*4-1, module, r.Name)) {
					t.Fatalf("%s[%d] is not at %#x in\n%s", r.Name, i, first, out)
				}
			}
		}
		if got := strings.Count(out, "\n"); got != count {
			t.Errorf("%s: got %d registers, want %d", module, got, count)
		}
	}
}

func TestVeribleAndSlangAcceptThePorts(t *testing.T) {
	testenv.Need(t, "python", "verible-verilog-lint", "python3")
	// Between them, these have every part and every feature of one.
	for name, opts := range map[string]verilog.PortOptions{
		"dsd":      {},
		"codel":    {Width: 64, IDBits: 1},
		everyField: {Width: 512, ExternalStore: true, UserBits: 12, DestBits: 3, BusClock: true, FromUser: bitsOfUser{"class": {High: 4, Low: 1}}},
	} {
		d := load(t, name, "")
		dir := folder(t, bundle(t, d, opts))
		quiet(t, dir, fmt.Sprintf("verible-verilog-lint --rules_config_search $(cat %s.f)", d.Program.Name))
		quiet(t, dir, fmt.Sprintf("python3 %s -Wextra -Werror -f %s.f", testenv.Path(t, "backends/verilog/testdata/slang_lint.py"), d.Program.Name))
	}
}
