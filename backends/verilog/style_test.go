package verilog_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func coreOf(t *testing.T, name, settings string) *verilog.Core {
	core, err := verilog.EmitCore(load(t, name, settings).Program, verilog.Options{})
	must(t, err)
	return core
}

func TestVeribleAndSlangAcceptTheCores(t *testing.T) {
	testenv.Need(t, "python", "verible-verilog-lint", "python3")
	names := []string{"dsf", "fq_codel", "rolling_priority", "stfq"}
	if testenv.Soak() {
		names = disciplines.Names()
	}
	for _, name := range names {
		files, err := coreOf(t, name, "").Bundle(nil)
		must(t, err)
		dir := folder(t, files)
		quiet(t, dir, fmt.Sprintf("verible-verilog-lint --rules_config_search $(cat %s.f)", name))
		quiet(t, dir, fmt.Sprintf("python3 %s -Wextra -Werror -f %s.f", testenv.Path(t, "backends/verilog/testdata/slang_lint.py"), name))
	}
}

func TestCommentsMoveNoName(t *testing.T) {
	// The comments and the promises' messages quote lines.
	quotes := regexp.MustCompile(`//.*|"[^"]*",?`)
	for _, name := range []string{"dsf", "ddf", "fq_codel", "red"} {
		source, _, err := disciplines.Source(name)
		must(t, err)
		var code [2]string
		for i, text := range []string{string(source.Text), strings.ReplaceAll(string(source.Text), "\non ", "\n// A comment.\n\non ")} {
			core := coreOf(t, p4test.Source(t, text), "")
			code[i] = strings.Join(strings.Fields(quotes.ReplaceAllString(string(core.Files()[core.Name+".v"]), "")), "\n")
		}
		if diff := cmp.Diff(code[0], code[1]); diff != "" {
			t.Errorf("%s changes with a comment:\n%s", name, diff)
		}
	}
}

// What is simulated must be what is synthesised. So all that SYNTHESIS leaves out of a core is one section
// at its end, which drives nothing that comes before.
func TestPromisesStandBesideTheDesign(t *testing.T) {
	for _, name := range disciplines.Names() {
		core := coreOf(t, name, "")
		design, promises, _ := strings.Cut(string(core.Files()[core.Name+".v"]), "`ifndef SYNTHESIS")
		if strings.Contains(design, "`if") || strings.Contains(promises, "SYNTHESIS") {
			t.Errorf("%s has conditional code outside its promises", name)
		}
		for _, stored := range regexp.MustCompile(`(?m)^ *(?:assign )?(\w+)(?:\[.*\])? <?= `).FindAllStringSubmatch(promises, -1) {
			if regexp.MustCompile(`(reg|wire) (\[\S+\] )?` + stored[1] + `\b`).MatchString(design) {
				t.Errorf("the promises of %s drive %s", name, stored[1])
			}
		}
	}
}

func TestOtherVendorsInferBlockRAM(t *testing.T) {
	testenv.Need(t, "yosys", "yosys")
	names := []string{"fifo"}
	if testenv.Soak() {
		names = []string{"dsf", "fq_codel", "pifo", "rolling_priority"}
	}
	for _, name := range names {
		dir := folder(t, coreOf(t, name, "depth=1024").Files())
		for flow, blocks := range map[string]string{"synth_xilinx -flatten": "t:RAMB*", "synth_intel_alm": "t:*M10K*"} {
			// No memory of that depth may be left for flip-flops.
			quiet(t, dir, fmt.Sprintf("yosys -q -p '%s -top %s_core -run :map_ffram; select -assert-any %s; select -assert-none t:$mem_v2 r:SIZE>=1024 %%i' *.v", flow, name, blocks))
		}
	}
}
