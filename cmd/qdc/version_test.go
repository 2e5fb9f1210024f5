package main

import "testing"

func TestVersions(t *testing.T) {
	for module, want := range map[string]string{
		"v1.2.3":                             "1.2.3",
		"(devel)":                            nextRelease + "-dev",
		"v0.0.0-20260102030405-0123456789ab": nextRelease + "-dev.20260102030405.g0123456789ab",
		"v0.1.1-0.20260102030405-0123456789ab+dirty": nextRelease + "-dev.20260102030405.g0123456789ab+dirty",
	} {
		if got := versionOf(module); got != want {
			t.Errorf("%s: got %s, want %s", module, got, want)
		}
	}
}
