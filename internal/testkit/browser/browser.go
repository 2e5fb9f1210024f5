// Package browser drives a page in Chromium, through Playwright for Python.
package browser

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/qdc/qdc/internal/testkit/testenv"
)

// Drive opens a page at the widths of a phone and a desktop, and in a soak one between. At each it calls
// the function check(page, shoot) of a Python script. A console error, a request for anything but
// the page, or a page that is wider than its window fails the test. If QDC_SCREENSHOTS names a
// folder, shoot(name) saves a picture there.
func Drive(t *testing.T, html []byte, script string) {
	t.Helper()
	chromium, err := exec.LookPath("chromium")
	if err != nil {
		chromium, err = exec.LookPath("google-chrome")
	}
	if err != nil || exec.CommandContext(t.Context(), "python3", "-c", "import playwright").Run() != nil {
		testenv.Missing(t, "chromium", "there is no chromium on PATH, or python3 has no playwright")
	}
	page := filepath.Join(t.TempDir(), t.Name()+".html")
	if err := os.WriteFile(page, html, 0o644); err != nil {
		t.Fatal(err)
	}
	driver := testenv.Path(t, "internal/testkit/browser/drive.py")
	if out, err := exec.CommandContext(t.Context(), "python3", driver, chromium, page, script).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}
