package p4test

import (
	_ "embed" // for the stand-in
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/qdc/qdc/internal/testkit/testenv"
)

//go:embed bfshell.py
var bfshell []byte

// BFShell runs the set-up script among a Tofino build's files in a strict stand-in for the shell, and returns all
// that it prints. The schema is the path of the compiler's bfrt.json, or "". The error means that a call was refused.
func BFShell(t testing.TB, name string, files map[string][]byte, schema string) (string, error) {
	t.Helper()
	testenv.Need(t, "python", "python3")
	dir := t.TempDir()
	for name, data := range files {
		Must(t, os.WriteFile(filepath.Join(dir, name), data, 0o644))
	}
	Must(t, os.WriteFile(filepath.Join(dir, "bfshell.py"), bfshell, 0o644))
	out, err := exec.CommandContext(t.Context(), "python3", filepath.Join(dir, "bfshell.py"), filepath.Join(dir, name), schema).CombinedOutput()
	return string(out), err
}
