package prove

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/qdc/qdc/internal/base/tool"
)

// abc runs an engine on a property's circuit, for a part of its time, and returns what ABC printed.
func (s *solver) abc(ctx context.Context, circuit, engine string, limit time.Duration) (string, error) {
	script := fmt.Sprintf("read_aiger %[1]s.aig; fold; strash; %[2]s -T %[3]d; write_cex -a %[1]s.aiw", circuit, engine, max(1, int(limit.Seconds())))
	if path, err := tool.Find(s.besideYosys("yosys-abc"), s.besideYosys("berkeley-abc"), s.besideYosys("abc")); err == nil {
		return tool.Run(ctx, s.dir, path, "-c", script)
	}
	return s.abcInYosys(ctx, circuit, script)
}

func (s *solver) besideYosys(name string) string { return filepath.Join(filepath.Dir(s.yosys), name) }

// abcInYosys reaches the ABC that is linked into a Yosys, as in PyPI's. Yosys calls it only to map a
// design, so it is given one gate, which the script puts aside and then hands back.
func (s *solver) abcInYosys(ctx context.Context, circuit, script string) (string, error) {
	for extension, text := range map[string]string{
		".v":   "module gate(input a, b, output y); assign y = a & b; endmodule\n",
		".abc": fmt.Sprintf("set abcout %[1]s.out\nwrite_blif %[1]s.blif\n%[2]s\nread_blif %[1]s.blif; strash; map\n", circuit, script),
	} {
		if err := os.WriteFile(filepath.Join(s.dir, circuit+extension), []byte(text), 0o644); err != nil {
			return "", err
		}
	}
	commands := fmt.Sprintf("read_verilog %[1]s.v; simplemap; abc -script %[1]s.abc", circuit)
	if _, err := tool.Run(ctx, s.dir, s.yosys, "-q", "-l", circuit+".log", "-p", commands); err != nil {
		return "", err
	}
	// Where ABC's words go depends on how Yosys was built.
	words, _ := os.ReadFile(filepath.Join(s.dir, circuit+".out"))
	log, err := os.ReadFile(filepath.Join(s.dir, circuit+".log"))
	return string(words) + string(log), err
}
