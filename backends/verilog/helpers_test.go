package verilog_test

import (
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/lang"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func settings(t testing.TB, texts string) []lang.Setting {
	list, err := lang.ParseSettings(strings.Fields(texts)...)
	must(t, err)
	return list
}

func load(t testing.TB, name, texts string) *lang.Discipline {
	t.Helper()
	d, err := disciplines.Load(name, settings(t, texts))
	must(t, err)
	return d
}

// folder writes files to a new folder.
func folder(t testing.TB, files map[string][]byte) string {
	dir := t.TempDir()
	must(t, output.WriteDir(dir, files))
	return dir
}

// quiet runs a shell command in dir, and fails if it fails or prints anything.
func quiet(t testing.TB, dir, command string) {
	t.Helper()
	if out, err := tool.Run(t.Context(), dir, "sh", "-c", command); err != nil || out != "" {
		t.Errorf("%s: %v\n%s", command, err, out)
	}
}
