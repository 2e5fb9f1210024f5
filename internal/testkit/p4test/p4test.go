// Package p4test holds what the tests of the P4 packages share.
package p4test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

// Must ends the test at an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// NeedBMv2 skips the test, or fails it under QDC_REQUIRE=bmv2, without p4c and bmv2.
func NeedBMv2(t testing.TB) {
	t.Helper()
	testenv.Need(t, "bmv2", "p4c-bm2-ss", "simple_switch_grpc")
}

// Settings reads settings with spaces between them.
func Settings(t testing.TB, text string) []lang.Setting {
	t.Helper()
	settings, err := lang.ParseSettings(strings.Fields(text)...)
	Must(t, err)
	return settings
}

// Load compiles a built-in discipline or a file.
func Load(t testing.TB, name, settings string) *lang.Discipline {
	t.Helper()
	d, err := disciplines.Load(name, Settings(t, settings))
	Must(t, err)
	return d
}

// Source writes a discipline to a file, and returns its path.
func Source(t testing.TB, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "test.qd")
	Must(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

// Traffic is bursts of mixed lengths in every class that overload the link by a fifth,
// with the given idle gaps among them. It has values for each field that the discipline uses.
func Traffic(t testing.TB, d *lang.Discipline, packets int, idle ...time.Duration) trace.Reader {
	t.Helper()
	config := traffic.Config{Seed: 1, Packets: int64(packets), Idle: idle}
	if len(idle) > 0 {
		config.IdleEvery = int64(min(packets/(len(idle)+1)+1, 1500))
	}
	burst := time.Duration(30_000 * 8e9 / float64(d.Rate))
	classes := max(d.Program.Classes, 1)
	var fields []traffic.Field
	flows := 20 * min(len(d.Program.Fields), 1)
	for _, in := range d.Program.Fields {
		if in.Slot == ir.Flow {
			continue
		}
		few := traffic.Band{Min: int(in.Range.Lo), Max: int(min(in.Range.Hi, in.Range.Lo+7)), Weight: 1}
		fields = append(fields, traffic.Field{Input: in, Values: []traffic.Band{few, {Min: few.Min, Max: int(in.Range.Hi), Weight: 1}}})
	}
	for class := range classes {
		config.Sources = append(config.Sources, traffic.Source{
			Pattern: traffic.OnOff, Class: class, Rate: 1.2 * float64(d.Rate) / float64(classes), On: burst, Off: burst,
			Flows: flows, Fields: fields,
			Lengths: traffic.Lengths{{Min: 60, Max: 100, Weight: 200}, {Min: 100, Max: 1514, Weight: 300}, {Min: 9300, Max: 9400, Weight: 1}},
		})
	}
	generator, err := traffic.New(config)
	Must(t, err)
	return generator
}

// Python runs a script, given as text, with the modules that it needs, and returns what it prints.
func Python(t testing.TB, modules, script string, args ...string) string {
	t.Helper()
	testenv.Need(t, "python", "python3")
	if exec.CommandContext(t.Context(), "python3", "-c", "import "+modules).Run() != nil {
		testenv.Missing(t, "python", "python3 lacks "+modules+", which `make test` installs")
	}
	var complaints strings.Builder
	cmd := exec.CommandContext(t.Context(), "python3", append([]string{"-c", script}, args...)...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, complaints.String())
	}
	return string(out)
}

// Golden compares text with a reviewed file, which QDC_UPDATE=1 rewrites.
func Golden(t testing.TB, path, text string) {
	t.Helper()
	if os.Getenv("QDC_UPDATE") != "" {
		Must(t, os.WriteFile(path, []byte(text), 0o644))
	}
	want, err := os.ReadFile(path)
	Must(t, err)
	if diff := cmp.Diff(string(want), text); diff != "" {
		t.Errorf("the output differs from %s, which QDC_UPDATE=1 rewrites (-want +got):\n%s", path, diff)
	}
}
