package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/testscript"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/testkit/p4test"
)

func emptySwitch(t *testing.T) string {
	p4test.NeedBMv2(t)
	process, err := bmv2run.StartSwitch(t.Context())
	p4test.Must(t, err)
	t.Cleanup(func() { _ = process.Close() })
	client, err := process.Connect(t.Context())
	p4test.Must(t, err)
	p4test.Must(t, client.Close())
	return process.Address
}

// TestCtl runs testdata/switch, whose script has a real switch at $SWITCH.
func TestCtl(t *testing.T) {
	address := emptySwitch(t)
	testscript.Run(t, testscript.Params{
		Dir:  "testdata/switch",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, "SWITCH=--address="+address, "HOME="+os.Getenv("HOME"), "QDC_CACHE="+os.Getenv("QDC_CACHE"))
			return nil
		},
	})
}

func TestOutsideClientLoadsTheProgramAndReadsOurEntries(t *testing.T) {
	address, dir := emptySwitch(t), t.TempDir()
	script, err := os.ReadFile("testdata/outside_client.py")
	p4test.Must(t, err)
	program, err := bmv2.Emit(p4test.Load(t, "dsf", "rate=2Mbit/s").Program, bmv2.Options{})
	p4test.Must(t, err)
	build, err := bmv2run.Compile(t.Context(), program.Text)
	p4test.Must(t, err)
	info, config := filepath.Join(dir, "p4info.bin"), filepath.Join(dir, "dsf.json")
	p4test.Must(t, os.WriteFile(info, build.Info, 0o644))
	p4test.Must(t, os.WriteFile(config, build.Config, 0o644))
	read := func(args ...string) (tables map[string][]string) {
		p4test.Must(t, json.Unmarshal([]byte(p4test.Python(t, "finsy", string(script), append(args, address)...)), &tables))
		return tables
	}
	if tables := read(info, config); len(tables) != 0 {
		t.Errorf("a new program has the entries %v", tables)
	}
	for _, args := range []string{"load dsf --set rate=2Mbit/s --dscp 46=0,18=1 --route 1=2,02:00:00:00:00:01=1", "set targets=1ms,2ms,3ms,4ms"} {
		if out, err := exec.CommandContext(t.Context(), "qdc", strings.Fields("ctl --address "+address+" "+args)...).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, out)
		}
	}
	want := map[string][]string{
		"by_address":     {"2199023255553 forward 1"},
		"by_port":        {"1 forward 2"},
		"classes":        {"18 set_class 1", "46 set_class 0"},
		"disciplined":    {"2 enqueue 0"},
		"links":          {"0 attach 2 1073741824 1"},
		"param_mtu":      {"0 0 stage 9216"},
		"param_overhead": {"0 0 stage 0"},
		"param_targets":  {"0 0 stage 250", "0 1 stage 500", "0 2 stage 750", "0 3 stage 1000"},
	}
	if diff := cmp.Diff(want, read()); diff != "" {
		t.Error(diff)
	}
}
