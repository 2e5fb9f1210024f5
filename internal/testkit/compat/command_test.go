package compat

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/trace"
)

const (
	sourcesFile = "testdata/sources.txtar"
	csvFile     = "testdata/trace.csv.gz"
	pcapFile    = "testdata/trace.pcap"
	logFile     = "testdata/log.csv"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

// program is a build of qdc, and a folder that holds the release's .qd files.
type program struct {
	*testing.T
	path, sources string
}

func build(t *testing.T, root string) program {
	p := program{t, filepath.Join(t.TempDir(), "qdc"), t.TempDir()}
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-C", root, "-buildvcs=false", "-o", p.path, "./cmd/qdc").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	must(t, txtar.Write(txtar.Parse(read(t, sourcesFile)), p.sources))
	return p
}

func (p program) run(args ...string) string {
	p.Helper()
	var complaints strings.Builder
	cmd := exec.CommandContext(p.Context(), p.path, args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		p.Errorf("qdc %s: %v\n%s", strings.Join(args, " "), err, complaints.String())
	}
	return string(out)
}

// disciplines lists the release's library, by name.
func (p program) disciplines() (names []string) {
	for _, f := range txtar.Parse(read(p.T, sourcesFile)).Files {
		if regexp.MustCompile(`(?m)^discipline `).Match(f.Data) {
			names = append(names, strings.TrimSuffix(f.Name, ".qd"))
		}
	}
	return names
}

// facts are some words about each of some subjects. A later version may add to them.
type facts map[string][]string

// observers find the facts of each file in testdata.
var observers = map[string]func(program, facts){
	"flags": program.flags, "decisions": program.decisions, "hardware": program.hardware,
}

var (
	subcommand = regexp.MustCompile(`(?m)^  (\w+) `)
	flagLine   = regexp.MustCompile(`(?m)^ {2}(?:(-\w), | {4})(--[\w-]+)`)
	portLine   = regexp.MustCompile(`(?m)^  (input|output) +(?:wire|reg) +(\[\S+\])? ?(\w+)`)
)

func (p program) flags(found facts) {
	var visit func(command ...string)
	visit = func(command ...string) {
		help := p.run(append(command, "--help")...)
		subject := strings.Join(append([]string{"qdc"}, command...), " ")
		for _, match := range flagLine.FindAllStringSubmatch(help, -1) {
			if found[subject] = append(found[subject], match[2]); match[1] != "" {
				found[subject] = append(found[subject], match[1]+"="+match[2])
			}
		}
		_, list, _ := strings.Cut(help, "Available Commands:\n")
		list, _, _ = strings.Cut(list, "\n\n")
		for _, match := range subcommand.FindAllStringSubmatch(list, -1) {
			visit(append(slices.Clip(command), match[1])...)
		}
	}
	visit()
}

// decisions runs the stored trace through each released file, and through the built-in of its name.
func (p program) decisions(found facts) {
	for _, name := range p.disciplines() {
		for subject, discipline := range map[string]string{name: name, name + ".qd": filepath.Join(p.sources, name+".qd")} {
			log := p.run("run", discipline, csvFile, "--set", "rate=2Mbit/s", "--log", "-")
			found[subject] = []string{
				fmt.Sprint("sent=", strings.Count(log, ",sent,")), fmt.Sprint("dropped=", strings.Count(log, ",dropped,")),
				fmt.Sprintf("log=%.8x", sha256.Sum256([]byte(log))),
			}
		}
	}
}

var parameterLine = regexp.MustCompile(`(?m)^  parameter (\w+) = (\d+)`)

// withDefaultWidths writes out the widths that a module has when none of its parameters is set.
func withDefaultWidths(module string) string {
	for _, match := range parameterLine.FindAllStringSubmatch(module, -1) {
		bits, _ := strconv.Atoi(match[2])
		module = strings.ReplaceAll(module, "["+match[1]+"-1:0]", fmt.Sprintf("[%d:0]", bits-1))
	}
	return module
}

// hardware lists the ports and registers of each built-in.
func (p program) hardware(found facts) {
	for _, name := range p.disciplines() {
		dir := filepath.Join(p.TempDir(), name)
		p.run("build", name, "--target", "verilog", "-o", dir)
		for _, part := range []string{name + "_core", name + "_port"} {
			for _, match := range portLine.FindAllStringSubmatch(withDefaultWidths(string(read(p.T, filepath.Join(dir, part+".v")))), -1) {
				found[part] = append(found[part], map[string]string{"input": "<", "output": ">"}[match[1]]+match[3]+match[2])
			}
		}
		var layout struct {
			Registers []struct {
				Name                   string
				Address, Count, Stride int
			}
		}
		must(p.T, json.Unmarshal(read(p.T, filepath.Join(dir, name+"_registers.json")), &layout))
		for _, r := range layout.Registers {
			found[name+"_registers"] = append(found[name+"_registers"], fmt.Sprintf("%s@%#x+%dx%d", r.Name, r.Address, r.Count, r.Stride))
		}
	}
}

func (p program) captureLog() string {
	return p.run("run", "priority", pcapFile, "--set", "rate=1Mbit/s", "--set", "buffer=1kB", "--log", "-")
}

func TestTheProgramIsKept(t *testing.T) {
	built := build(t, testenv.Path(t, "."))
	for name, observe := range observers {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			found := facts{}
			observe(program{t, built.path, built.sources}, found)
			for line := range strings.Lines(string(read(t, "testdata/"+name+".txt"))) {
				subject, words, _ := strings.Cut(line, ": ")
				released := strings.Fields(words)
				for _, word := range released {
					if !slices.Contains(found[subject], word) {
						t.Errorf("%s no longer has %s; it has %v", subject, word, found[subject])
					}
				}
				// A design that instantiates the module would leave a new input floating. That does no harm
				// only to the index of new counters, which selects nothing but their new output.
				for _, word := range found[subject] {
					if word[0] == '<' && !strings.HasPrefix(word, "<counter_index_i") && !slices.Contains(released, word) {
						t.Errorf("%s has the new input %s", subject, word[1:])
					}
				}
			}
		})
	}
	if got := built.captureLog(); got != string(read(t, logFile)) {
		t.Errorf("the log of %s differs from %s:\n%s", pcapFile, logFile, got)
	}
}

func TestAStoredLogOpensWhole(t *testing.T) {
	stored := read(t, logFile)
	reader, err := trace.NewLogReader(bytes.NewReader(stored), logFile)
	must(t, err)
	var again bytes.Buffer
	writer := trace.NewLogWriter(&again)
	for {
		record, err := reader.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		must(t, err)
		must(t, writer.Write(record))
	}
	if must(t, writer.Flush()); again.String() != string(stored) {
		t.Errorf("%s, read and written again, is\n%s", logFile, &again)
	}
}

// TestRecord rewrites testdata from the checkout in QDC_RELEASE.
func TestRecord(t *testing.T) {
	root := os.Getenv("QDC_RELEASE")
	if root == "" {
		t.Skip("QDC_RELEASE names no checkout to record")
	}
	recordAPI(t, root)
	var sources txtar.Archive
	for _, pattern := range []string{"disciplines/*.qd", "disciplines/parts/*.qd"} {
		paths, _ := filepath.Glob(filepath.Join(root, pattern))
		for _, path := range paths {
			sources.Files = append(sources.Files, txtar.File{Name: filepath.Base(path), Data: read(t, path)})
		}
	}
	must(t, os.WriteFile(sourcesFile, txtar.Format(&sources), 0o644))
	p := build(t, root)
	overload := p.run("gen", "--rate", "2Mbit/s", "--classes", "2", "--load", "1.5", "--length", "imix", "--packets", "3000", "-o", "-")
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := io.WriteString(w, overload)
	must(t, errors.Join(err, w.Close()))
	must(t, os.WriteFile(csvFile, packed.Bytes(), 0o644))
	p.run("gen", "--rate", "1Mbit/s", "--classes", "2", "--load", "2", "--length", "64-128", "--packets", "60", "-o", pcapFile)
	must(t, os.WriteFile(logFile, []byte(p.captureLog()), 0o644))
	for name, observe := range observers {
		found := facts{}
		observe(p, found)
		var text strings.Builder
		for _, subject := range slices.Sorted(maps.Keys(found)) {
			fmt.Fprintf(&text, "%s: %s\n", subject, strings.Join(found[subject], " "))
		}
		must(t, os.WriteFile("testdata/"+name+".txt", []byte(text.String()), 0o644))
	}
}
