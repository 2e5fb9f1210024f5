package doctor_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/qdc/qdc/cmd/qdc/internal/doctor"
)

func TestFindsVersionsAndRemedies(t *testing.T) {
	dir := t.TempDir()
	for name, script := range map[string]string{"p4c-bm2-ss": "echo Version 1.2.5.16 '(SHA: 1)'", "simple_switch_grpc": "echo no libpi; exit 127"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte("#!/bin/sh\n"+script), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", dir)
	got := map[string]doctor.Finding{}
	for _, f := range doctor.Examine(t.Context()) {
		got[f.Tool] = f
	}
	if f := got["p4c-bm2-ss"]; f.Version != "1.2.5.16" || f.Problem+f.Remedy != "" {
		t.Errorf("got %+v", f)
	}
	if f := got["simple_switch_grpc"]; f.Problem != "fails: no libpi" || !strings.Contains(f.Remedy, "p4lang") {
		t.Errorf("got %+v", f)
	}
	if f := got["mn"]; f.Problem != "not on PATH" || f.Remedy == "" {
		t.Errorf("got %+v", f)
	}
}
