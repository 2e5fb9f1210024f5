package main

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

// TestMain puts this binary on PATH as qdc.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"qdc": main}) }

// TestScripts runs testdata/script. A script has $VECTORS, the folder of test vectors, and
// `exits STATUS COMMAND…`, which is exec for a command that must end with that status. [ns3] says that ns-3 is installed.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		Condition: func(name string) (bool, error) {
			if name != "ns3" {
				return false, errors.New("there is no condition " + name)
			}
			_, err := tool.FindNS3(t.Context())
			return err == nil, nil
		},
		Setup: func(env *testscript.Env) error {
			env.Setenv("VECTORS", testenv.Path(t, "testvectors"))
			// Scripts share the cache of builds.
			for _, pair := range os.Environ() {
				if name, value, _ := strings.Cut(pair, "="); name == "HOME" || name == "XDG_CACHE_HOME" || strings.HasPrefix(name, "QDC_") {
					env.Setenv(name, value)
				}
			}
			return nil
		},
	})
}

func exits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits STATUS COMMAND…")
	}
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || strconv.Itoa(exit.ExitCode()) != args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
	if strings.Contains(ts.ReadFile("stderr"), "goroutine ") {
		ts.Fatalf("the command panicked")
	}
}
