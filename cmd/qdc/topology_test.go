package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func needLab(t *testing.T, switchName string) {
	if err := lab.Check(switchName); err != nil {
		testenv.Missing(t, "lab", err.Error())
	}
}

// runTopology runs a user's own Mininet script around the switch class, with real frames, in a network of its own.
func runTopology(t *testing.T, want string, script ...string) string {
	dir := t.TempDir()
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Minute)
	defer cancel()
	module, err := exec.CommandContext(ctx, "qdc", "lab", "--switch-class").Output()
	p4test.Must(t, err)
	p4test.Must(t, os.WriteFile(filepath.Join(dir, "qdc_mininet.py"), module, 0o644))
	python, err := lab.Python()
	p4test.Must(t, err)
	cmd, err := lab.Isolated(ctx, append([]string{python, "-B"}, script...)...)
	p4test.Must(t, err)
	cmd.Env = append(os.Environ(), "PYTHONPATH="+dir)
	out, err := cmd.CombinedOutput()
	if t.Logf("%s", out); err != nil || !strings.Contains(string(out), want) {
		t.Errorf("got the error %v, want %q", err, want)
	}
	return string(out)
}

func TestSwitchClassPassesFramesWhole(t *testing.T) {
	needLab(t, lab.BMv2)
	runTopology(t, "41 frames came out whole", "testdata/own_topology.py")
}

func TestAHinderedSwitch(t *testing.T) {
	testenv.Slow(t, "bmv2")
	needLab(t, lab.BMv2)
	library := filepath.Join(t.TempDir(), "hindrance.so")
	_, err := tool.Run(t.Context(), "", "cc", "-shared", "-fPIC", "-o", library, "testdata/hindrance.c", "-ldl")
	p4test.Must(t, err)
	for trial, want := range map[string]string{
		"flood": "every frame is accounted for",
		"step":  "100 of 100 frames came",
		// This shows that the step reaches the switch.
		"step-unsteadied": "it froze",
	} {
		t.Run(trial, func(t *testing.T) { runTopology(t, want, "testdata/hindered_switch.py", library, trial) })
	}
}
