package tofino_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/internal/testkit/p4test"
)

const (
	fastDSF = "rate=1Gbit/s targets=10us,50us,100us,200us"
	lossy   = "admitted packets can be lost"
)

var chips = []tofino.Chip{tofino.Tofino1, tofino.Tofino2}

// runScript builds a discipline and runs its set-up script, after an edit if old isn't empty.
func runScript(t *testing.T, name, settings string, chip tofino.Chip, w tofino.Wiring, old, edited string) (string, error) {
	t.Helper()
	program, err := emit(t, name, settings, chip)
	must(t, err)
	files, err := program.Files(w)
	must(t, err)
	script := program.Name + "_setup.py"
	if !bytes.Contains(files[script], []byte(old)) {
		t.Fatalf("the script has no %s", old)
	}
	files[script] = bytes.ReplaceAll(files[script], []byte(old), []byte(edited))
	out, err := p4test.BFShell(t, program.Name, files, "")
	if warned := strings.Contains(strings.Join(program.Warnings(w), ""), "cells"); old == "" && warned != strings.Contains(out, lossy) {
		t.Errorf("the build's warnings are %q, and the shell said\n%s", program.Warnings(w), out)
	}
	return out, err
}

func TestScriptMakesTheReviewedCalls(t *testing.T) {
	for _, chip := range chips {
		out, err := runScript(t, "dsf_ff", fastDSF, chip, wiring, "", "")
		must(t, err)
		p4test.Golden(t, "testdata/"+chip.Name+".calls", out)
	}
}

func TestEveryScriptRunsAndLeavesRoom(t *testing.T) {
	// The shell has its own use for the name "port".
	renamed := p4test.Source(t, "discipline port\nqueue q: packet\non arrive(p) { q.push(p) }\non serve { if !q.empty { send q.pop() } }\n")
	for _, name := range append(strings.Fields("fifo threshold priority policer dsf_ff ddf_ff dsd_ff rolling_priority_ff"), renamed) {
		for _, chip := range chips {
			if out, err := runScript(t, name, "", chip, tofino.Wiring{Ports: []int{16}}, "", ""); err != nil || strings.Contains(out, lossy) {
				t.Errorf("%s on %s: %v\n%s", name, chip.Name, err, out)
			}
		}
	}
}

// Tofino 1's egress pool 0 starts with 2.4 MB, and 100 ms at 500 Mbit/s is 6.25 MB.
func TestALargeBufferGetsItsCellsOrAWarning(t *testing.T) {
	for ports, fits := range map[int]bool{1: true, 2: false} {
		out, err := runScript(t, "fifo", "rate=500Mbit/s buffer=100ms", tofino.Tofino1, tofino.Wiring{Ports: wiring.Ports[:ports]}, "", "")
		if err != nil || strings.Contains(out, lossy) == fits || strings.Contains(out, "warning: each port can need") == fits {
			t.Errorf("with %d ports: %v\n%s", ports, err, out)
		}
	}
}

func TestTheStandInRefusesWhatTheDriverDoes(t *testing.T) {
	for _, c := range []struct{ old, edited, want string }{
		{"cfg.get_default(print_ent=False)", "cfg.get(print_ents=False)", "tm.cfg has no method get"},
		{"print_ent=False", "print_ents=False", "has no argument print_ents"},
		{`own_pool = "EG_APP_POOL_1"`, `own_pool = "EG_APP_POOL_0"`, lossy},
		{"fixed.tm.pool.cfg.mod(pool=own_pool, size_cells=cells * ports)", "pass", lossy},
		{`"pipe": port >> 7, `, "", "needs a single pipe"},
		{`dynamic_baf="DISABLE"`, `dynamic_baf="NONE"`, "can't be 'NONE'"},
		{"configure(app_id=0, app_enable=False)", "pass", "the application is in use"},
		{"length = 64", "length = 32", "too short"},
		{"table.clear()", "pass", "already has the key"},
		{"add(*row)", "add(*row[:1])", "doesn't hold its rows"},
	} {
		if out, _ := runScript(t, "dsf_ff", fastDSF, tofino.Tofino1, wiring, c.old, c.edited); !strings.Contains(out, c.want) {
			t.Errorf("with %q for %q, got\n%s", c.edited, c.old, out)
		}
	}
}
