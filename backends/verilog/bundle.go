package verilog

import (
	"bytes"
	"context"
	"embed"
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/template"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
)

//go:embed templates
var templateFiles embed.FS

var templates = template.Must(template.New("").Funcs(template.FuncMap{
	"comment": hdl.CommentText, "text": markdownText, "connections": connections,
}).ParseFS(templateFiles, "templates/*"))

// kindReset marks the start of another run in a testbench's events.
const kindReset = 3

// bundle is what the templates are given.
type bundle struct {
	Name, Banner      string
	Core              *Core
	Port              *Port
	OutcomeNames      []string
	Outcomes          int
	Events, Decisions int
	EventBits         int
	// Fields are the core's further inputs, and Marks its further outputs.
	Fields, Marks []testbenchPort
}

// testbenchPort is a port of the core, and the place of its value in a row of the testbench's vectors.
type testbenchPort struct {
	Name      string
	Low, Bits int
}

// Bundle returns the core's files with a file list, a page on using them, and a testbench.
// The testbench plays each of the runs from a reset, and expects the golden model's decisions.
func (c *Core) Bundle(runs [][]event.Event) (map[string][]byte, error) {
	return c.bundle(bundle{}, c.Files(), runs)
}

func (c *Core) bundle(b bundle, files map[string][]byte, runs [][]event.Event) (map[string][]byte, error) {
	b.Name, b.Banner, b.Core, b.OutcomeNames, b.Outcomes = c.program.Name, c.banner(), c, c.program.Outcomes, len(c.program.Outcomes)
	files[b.Name+".f"] = []byte(strings.Join(slices.Sorted(maps.Keys(files)), "\n") + "\n")
	for i, in := range c.program.Fields {
		b.Fields = append(b.Fields, testbenchPort{c.InputPort(in), 64 * (eventColumns + i), in.Range.Bits()})
	}
	for _, in := range c.program.Marked() {
		b.Marks = append(b.Marks, testbenchPort{MarkPort(in), 64*(eventColumns-1) + 8*int(in.Slot), in.Range.Bits()})
	}
	b.EventBits = 64 * (eventColumns + len(b.Fields))
	events, decisions, err := c.vectors(runs)
	if err != nil {
		return nil, err
	}
	b.Events, b.Decisions = bytes.Count(events, []byte("\n")), bytes.Count(decisions, []byte("\n"))
	// A last row of zeros keeps the array from being empty.
	files["tb/events.hex"], files["tb/decisions.hex"] = events, appendRow(decisions, 0, 0, 0, 0)
	pages := map[string]string{"README.md": "README.md.tmpl", ".rules.verible_lint": "verible.rules", "tb/" + c.Name + "_tb.v": "core_tb.v.tmpl"}
	for name, source := range pages {
		var page bytes.Buffer
		if err := templates.ExecuteTemplate(&page, source, b); err != nil {
			return nil, err
		}
		files[name] = page.Bytes()
	}
	return files, nil
}

// eventColumns is the number of 64-bit values in a row, without those of an arrival's fields.
const eventColumns = 4

func appendRow(rows []byte, a, b, c, d int64) []byte {
	return fmt.Appendf(rows, "%016x_%016x_%016x_%016x\n", uint64(a), uint64(b), uint64(c), uint64(d))
}

// vectors writes the runs as the testbench reads them. It numbers their packets straight through.
func (c *Core) vectors(runs [][]event.Event) (events, decisions []byte, err error) {
	var packets int64
	events = appendRow(nil, kindReset, 0, 0, 0)
	// A table in RAM keeps its words through a reset, so once changed, a word is always set.
	changed := map[int]bool{0: true}
	for _, run := range runs {
		run = slices.Insert(slices.Clone(run), 0, event.Event{Kind: event.Set, Words: c.program.Words})
		for i, e := range run {
			if e.Kind != event.Set {
				for _, in := range slices.Backward(c.program.Fields) {
					events = fmt.Appendf(events, "%016x_", uint64(e.Fields[in.Slot]))
				}
				events = appendRow(events, int64(e.Kind), e.Tick, int64(e.Length), int64(e.Class))
			}
			for word, value := range e.Words {
				if changed[word] = changed[word] || value != c.program.Words[word]; changed[word] {
					events = appendRow(events, kindSet, e.Tick, int64(word), value)
				}
			}
			if e.Kind == event.Arrive {
				run[i].ID, packets = packets, packets+1
			}
		}
		made, err := goldenmodel.New(c.program).Run(context.Background(), run, nil)
		if err != nil {
			return nil, nil, err
		}
		for _, d := range made {
			decisions = appendRow(decisions, int64(d.Marks[ir.ECN])<<(8*ir.ECN)|int64(d.Marks[ir.DSCP])<<(8*ir.DSCP), d.ID, d.Tick, int64(d.Outcome))
		}
		events = appendRow(events, kindReset, 0, 0, 0)
	}
	return events, decisions, nil
}

// markdownText makes any text stand for itself in a line or a table's cell.
func markdownText(text string) string {
	var b strings.Builder
	for _, r := range strings.Join(strings.Fields(text), " ") {
		if strings.ContainsRune("\\`*_[]<>|&#!~$", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

func connections(ports []hdl.Decl) string {
	lines := make([]string, len(ports))
	for i, port := range ports {
		connection := fmt.Sprintf(".%s(%s),", port.Name, strings.TrimSuffix(strings.TrimSuffix(string(port.Name), "_i"), "_o"))
		if i == len(ports)-1 {
			connection = strings.TrimSuffix(connection, ",")
		}
		about := strings.Fields(port.Kind)[0]
		if port.Bits > 1 {
			about += fmt.Sprintf(", %d bits", port.Bits)
		}
		lines[i] = fmt.Sprintf("  %-40s // %s", connection, strings.TrimSuffix(about+": "+port.Note, ": "))
	}
	return strings.Join(lines, "\n")
}
