package prove

import (
	"bytes"
	"context"
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"text/template"
	"time"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
)

//go:embed memory.v.tmpl
var memorySource string

var memoryEnvironment = template.Must(template.New("").Funcs(template.FuncMap{
	"list": func(words ...string) []string { return words },
}).Parse(memorySource))

// Memory is a small instance of a core's rings or linked queues, with entries of two bits.
type Memory struct {
	Module string
	// Queues is 1 or 2.
	Queues, Depth int
	Ports         []string
	// OneOperation and NoPushWhileStale say what its user must keep to.
	OneOperation, NoPushWhileStale bool
}

// Has reports whether the module has a port.
func (m Memory) Has(port string) bool { return slices.Contains(m.Ports, port) }

// The memory's own assertions are left out, and its RAMs still give junk where real ones differ.
const memoryScript = `read_verilog -formal -nosynthesis -sv environment.v
read_verilog -nosynthesis -defer %s
hierarchy -check -top environment
proc
async2sync
flatten
select -assert-count 1 t:$assert
opt_clean
memory_map
opt -keepdc -fast
setundef -undriven -undef
setundef -anyseq
techmap
opt -keepdc -fast
setundef -anyseq
dffunmap
aigmap
write_aiger -I -B -zinit memory.aig
`

// Prove tries to prove that the memory holds its entries as queues do, in runs of any length. It returns
// Proved, Failed or Unknown.
func (m Memory) Prove(ctx context.Context, files map[string][]byte, limit time.Duration) (Status, error) {
	yosys, err := tool.Yosys.Find(ctx)
	if err != nil {
		return "", err
	}
	dir, err := output.Scratch("", "qdc-prove-")
	if err != nil {
		return "", err
	}
	defer output.Discard(dir)
	var top bytes.Buffer
	if err := memoryEnvironment.Execute(&top, m); err != nil {
		return "", err
	}
	var names []string
	written := map[string][]byte{"environment.v": top.Bytes()}
	for name, text := range files {
		// Yosys can't read a $display in a clocked block.
		names, written[name] = append(names, name), faultMessage.ReplaceAll(text, []byte(";"))
	}
	written["memory.ys"] = fmt.Appendf(nil, memoryScript, strings.Join(names, " "))
	for name, text := range written {
		if err := os.WriteFile(filepath.Join(dir, name), text, 0o644); err != nil {
			return "", err
		}
	}
	if _, err := tool.Run(ctx, dir, yosys, "-q", "-s", "memory.ys"); err != nil {
		return "", tool.Yosys.BlameAge(ctx, yosys, err)
	}
	out, err := (&solver{yosys: yosys, dir: dir}).abc(ctx, "memory", "dc2; pdr", limit)
	switch {
	case err != nil:
		return "", err
	case failedLine.MatchString(out):
		return Failed, nil
	case provedLine.MatchString(out):
		return Proved, nil
	}
	return Unknown, nil
}

var faultMessage = regexp.MustCompile(`\$display\(.*\);`)
