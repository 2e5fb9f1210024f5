// Package p4test holds what the tests of the P4 packages share.
package p4test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/testenv"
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
// with the given idle gaps among them.
func Traffic(t testing.TB, d *lang.Discipline, packets int, idle ...time.Duration) trace.Reader {
	t.Helper()
	config := traffic.Config{Seed: 1, Packets: int64(packets), Idle: idle}
	if len(idle) > 0 {
		config.IdleEvery = int64(min(packets/(len(idle)+1)+1, 1500))
	}
	burst := time.Duration(30_000 * 8e9 / float64(d.Rate))
	classes := max(d.Program.Classes, 1)
	for class := range classes {
		config.Sources = append(config.Sources, traffic.Source{
			Pattern: traffic.OnOff, Class: class, Rate: 1.2 * float64(d.Rate) / float64(classes), On: burst, Off: burst,
			Lengths: traffic.Lengths{{Min: 60, Max: 100, Weight: 200}, {Min: 100, Max: 1514, Weight: 300}, {Min: 9300, Max: 9400, Weight: 1}},
		})
	}
	generator, err := traffic.New(config)
	Must(t, err)
	return generator
}

// Python returns an interpreter that has the packages, which it installs once in a
// virtual environment of their own.
func Python(t testing.TB, packages ...string) string {
	t.Helper()
	testenv.Need(t, "python", "python3")
	cache, err := os.UserCacheDir()
	Must(t, err)
	dir := filepath.Join(cache, "qdc", "venv-"+strings.Join(packages, "-"))
	python, ready := filepath.Join(dir, "bin", "python"), filepath.Join(dir, "ready")
	if _, err := os.Stat(ready); err == nil {
		return python
	}
	for _, args := range [][]string{{"python3", "-m", "venv", dir}, append([]string{python, "-m", "pip", "install", "--quiet"}, packages...)} {
		if out, err := exec.CommandContext(t.Context(), args[0], args[1:]...).CombinedOutput(); err != nil {
			testenv.Missing(t, "python", "can't install "+strings.Join(packages, ", ")+": "+string(out))
		}
	}
	Must(t, os.WriteFile(ready, nil, 0o644))
	return python
}
