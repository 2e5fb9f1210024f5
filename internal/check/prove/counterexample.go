package prove

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/qdc/qdc/internal/base/tool"
)

// counterexample plays ABC's inputs on the design, and reads the arrivals off the waveform.
func (s *solver) counterexample(ctx context.Context, p *Property) error {
	script := fmt.Sprintf("read_rtlil design.il; sim -q -clock clk -r %[1]s.aiw -map %[1]s.map -vcd %[1]s.vcd", p.Name)
	out, err := tool.Run(ctx, s.dir, s.yosys, "-q", "-p", script)
	if strings.Contains(out, "No such command: sim") {
		err = s.playWithSAT(ctx, p)
	}
	if err != nil {
		return err
	}
	if p.Waveform, err = os.ReadFile(filepath.Join(s.dir, p.Name+".vcd")); err != nil {
		return err
	}
	// The SAT solver's waveform has Yosys's backslash before each name.
	p.Waveform = bytes.ReplaceAll(p.Waveform, []byte(` \`), []byte(" "))
	p.Trace, err = arrivals(p.Waveform, s.discipline)
	return err
}

// playWithSAT writes the waveform with a Yosys that has no simulator, such as PyPI's. It fixes each
// input in each cycle, which leaves the SAT solver only the registers' first values to find.
func (s *solver) playWithSAT(ctx context.Context, p *Property) error {
	witness, err := os.ReadFile(filepath.Join(s.dir, p.Name+".aiw"))
	if err != nil {
		return err
	}
	names, err := os.ReadFile(filepath.Join(s.dir, p.Name+".map"))
	if err != nil {
		return err
	}
	// A witness has a line for the registers, and then one digit for each input in a line for each cycle.
	digits, _, _ := strings.Cut(string(witness), "#")
	_, digits, _ = strings.Cut(digits, "\n")
	cycles := strings.Fields(digits)
	script := fmt.Appendf(nil, "read_rtlil design.il\n"+keepOnly+"sat -seq %d -prove-asserts -show-public -dump_vcd %s.vcd -set clk 0", p.cells, len(cycles), p.Name)
	for line := range strings.Lines(string(names)) {
		var input, bit int
		var name string
		if _, err := fmt.Sscanf(line, "input %d %d %s", &input, &bit, &name); err != nil || name == "clk" {
			continue
		}
		for i, values := range cycles {
			if input < len(values) {
				script = fmt.Appendf(script, " -set-at %d %s[%d] %c", i+1, name, bit, values[input])
			}
		}
	}
	if err := os.WriteFile(filepath.Join(s.dir, p.Name+".ys"), script, 0o644); err != nil {
		return err
	}
	_, err = tool.Run(ctx, s.dir, s.yosys, "-q", "-s", p.Name+".ys")
	return err
}
