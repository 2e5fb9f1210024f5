package verilator

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAnOldVerilatorIsNamedAsTheCause(t *testing.T) {
	dir := t.TempDir()
	for name, script := range map[string]string{
		"verilator": "echo Verilator 4.038 2020-07-11",
		"c++":       `[ "$1" = --version ] || { echo "'VerilatedContext' does not name a type"; exit 1; }`,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte("#!/bin/sh\n"+script), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", dir)
	t.Setenv("CXX", "")
	t.Setenv("QDC_CACHE", dir)
	_, err := Build(t.Context(), Design{})
	if err == nil || !strings.Contains(err.Error(), "is version 4.038, and qdc needs 5.006") || strings.Contains(err.Error(), "VerilatedContext") {
		t.Errorf("got the error %v", err)
	}
}

func TestMacOSLetsWeakSymbolsStayUndefined(t *testing.T) {
	for system, want := range map[string]bool{"darwin": true, "linux": false} {
		if flags := strings.Join(linkFlags(system), " "); strings.Contains(flags, "-U,__Z13sc_time_stampv") != want {
			t.Errorf("%s has the flags %s", system, flags)
		}
	}
}
