package main

import (
	"regexp"
	"runtime/debug"
	"strings"
)

// nextRelease is the version that this source is on its way to.
const nextRelease = "0.2.0"

// untagged matches the end of the version that Go gives a commit with no tag: its time and its hash.
var untagged = regexp.MustCompile(`[-.](\d{14})-([0-9a-f]{12})(\+dirty)?$`)

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return versionOf(info.Main.Version)
	}
	return versionOf("")
}

// versionOf turns the module's version into a semantic one that sorts before the next release.
func versionOf(module string) string {
	if commit := untagged.FindStringSubmatch(module); commit != nil {
		return nextRelease + "-dev." + commit[1] + ".g" + commit[2] + commit[3]
	}
	if tag, tagged := strings.CutPrefix(module, "v"); tagged {
		return tag
	}
	return nextRelease + "-dev"
}
