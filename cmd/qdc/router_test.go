package main

import (
	"path/filepath"
	"regexp"
	"testing"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func TestTheExampleRouterPassesALiveAudit(t *testing.T) {
	testenv.Slow(t, "bmv2")
	needLab(t, lab.BMv2)
	example, build := testenv.Path(t, "examples/router"), t.TempDir()
	controller, config, info := filepath.Join(build, "controller"), filepath.Join(build, "router.json"), filepath.Join(build, "p4info.bin")
	for _, command := range [][]string{
		{"qdc", "build", "dsf", "--target", "bmv2", "--library", "-o", build},
		{"p4c-bm2-ss", "--Werror", "-I", build, "--p4runtime-files", info, "-o", config, "router.p4"},
		{"go", "build", "-o", controller, "."},
	} {
		_, err := tool.Run(t.Context(), example, command[0], command[1:]...)
		p4test.Must(t, err)
	}
	out := runTopology(t, "class 0: ", filepath.Join(example, "network.py"), controller, config, info)
	if clean := regexp.MustCompile(`port \d: \d{3,} events, \d{3,} decisions, 0 mismatches`); len(clean.FindAllString(out, -1)) != 2 {
		t.Error("the two ports don't both have a clean audit")
	}
}
