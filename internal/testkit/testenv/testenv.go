// Package testenv tells tests which outside tools and data they can count on.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Missing skips the test with a reason. If the comma-separated list in QDC_REQUIRE
// names the group, it fails the test instead.
func Missing(t testing.TB, group, reason string) {
	t.Helper()
	if required(group) {
		t.Fatalf("%s, and QDC_REQUIRE names %s", reason, group)
	}
	t.Skipf("%s (QDC_REQUIRE=%s makes this a failure)", reason, group)
}

func required(group string) bool {
	return slices.Contains(strings.Split(os.Getenv("QDC_REQUIRE"), ","), group)
}

// Slow skips a test that would spend long in a group's tools, unless this is a soak or QDC_REQUIRE names the group.
func Slow(t testing.TB, group string) {
	t.Helper()
	if !Soak() && !required(group) {
		t.Skipf("only in a soak, or with QDC_REQUIRE=%s", group)
	}
}

// Need calls Missing unless all the tools are on PATH.
func Need(t testing.TB, group string, tools ...string) {
	t.Helper()
	for _, name := range tools {
		if _, err := exec.LookPath(name); err != nil {
			Missing(t, group, name+" is not on PATH")
		}
	}
}

// Soak reports whether this is a long run, as `make soak` asks for.
func Soak() bool { return os.Getenv("QDC_SOAK") != "" }

// Size picks a test's size: quick as a rule, long in a soak.
func Size(quick, long int) int {
	if Soak() {
		return long
	}
	return quick
}

// Path returns the path of a file, given relative to the module's root.
func Path(t testing.TB, name string) string {
	t.Helper()
	dir, err := os.Getwd()
	for err == nil && dir != filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return filepath.Join(dir, name)
		}
		dir = filepath.Dir(dir)
	}
	t.Fatal("the test runs outside the module")
	return ""
}
