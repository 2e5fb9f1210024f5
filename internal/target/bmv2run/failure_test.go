package bmv2run_test

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// disturb runs a trace that never ends on bmv2, and calls upset after its first decisions.
// It returns the run's error, once it has seen that the switch is gone.
func disturb(ctx context.Context, t *testing.T, upset func(*bmv2run.Process)) error {
	p4test.NeedBMv2(t)
	var process *bmv2run.Process
	d := p4test.Load(t, "fifo", "buffer=12000B")
	logged := 0
	_, err := verify.Run(ctx, verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 0), Log: func(trace.Record) error {
		if logged++; logged == 1 {
			upset(process)
		}
		return nil
	}}, bmv2run.Target{Started: func(p *bmv2run.Process) { process = p }})
	if process == nil {
		t.Fatal(err)
	}
	if !errors.Is(process.Signal(0), os.ErrProcessDone) {
		t.Error("the switch is still there")
	}
	return err
}

func wantToolError(t *testing.T, err error, texts ...string) {
	t.Helper()
	if !errors.As(err, new(*tool.Error)) {
		t.Fatalf("got %v, want a failed tool", err)
	}
	for _, text := range texts {
		if !strings.Contains(err.Error(), text) {
			t.Errorf("the error lacks %q: %v", text, err)
		}
	}
}

func TestSwitchDies(t *testing.T) {
	err := disturb(t.Context(), t, func(p *bmv2run.Process) { must(t, p.Signal(syscall.SIGKILL)) })
	wantToolError(t, err, "died (signal: killed)", "Server listening on")
}

func TestSwitchHangs(t *testing.T) {
	t.Parallel()
	err := disturb(t.Context(), t, func(p *bmv2run.Process) { must(t, p.Signal(syscall.SIGSTOP)) })
	wantToolError(t, err, "no answer")
}

func TestAnotherControllerTakesOver(t *testing.T) {
	err := disturb(t.Context(), t, func(p *bmv2run.Process) {
		if _, err := p4rt.Connect(t.Context(), p4rt.Config{Address: p.Address}); !errors.Is(err, p4rt.ErrNotPrimary) {
			t.Errorf("a controller with no election id got %v", err)
		}
		rival, err := p4rt.Connect(t.Context(), p4rt.Config{Address: p.Address, ElectionID: 1000})
		must(t, err)
		t.Cleanup(func() { _ = rival.Close() })
	})
	wantToolError(t, err, "another controller is primary, with election id 1000")
}

func TestInterruptStopsTheSwitch(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if err := disturb(ctx, t, func(*bmv2run.Process) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestLostPacketIsNoDrop(t *testing.T) {
	testenv.Slow(t, "bmv2")
	p4test.NeedBMv2(t)
	d := p4test.Load(t, "fifo", "buffer=12000B")
	lose := replace(t, "if (hdr.event.isValid() &&", "if (hdr.event.tag != 192 && hdr.event.isValid() &&")
	_, err := verify.Run(t.Context(), verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 1000)}, bmv2run.Target{Edit: lose})
	wantToolError(t, err, "lost a command")
}

// standIn puts a shell script in the switch's place. It can run the real one as $real.
func standIn(t *testing.T, script string) {
	path, _ := exec.LookPath(bmv2run.Switch)
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, bmv2run.Switch), []byte("#!/bin/sh\nreal='"+path+"'\n"+script), 0o755))
	t.Setenv("PATH", dir+":"+os.Getenv("PATH"))
}

func TestSwitchIsAbsentOrWontStart(t *testing.T) {
	standIn(t, "echo cannot open libpi >&2; exit 127")
	process, err := bmv2run.StartSwitch(t.Context())
	must(t, err)
	defer process.Close()
	_, err = process.Connect(t.Context())
	wantToolError(t, err, "died (exit status 127)", "cannot open libpi")

	t.Setenv("PATH", t.TempDir())
	_, err = bmv2run.Target{}.Start(t.Context(), p4test.Load(t, "fifo", "").Program)
	wantToolError(t, err, "simple_switch_grpc: not found")
}

func TestSwitchWithThriftIsIsolated(t *testing.T) {
	p4test.NeedBMv2(t)
	if exec.CommandContext(t.Context(), "unshare", "--user", "--net", "true").Run() != nil {
		t.Skip("this machine allows no user namespaces")
	}
	// It claims to have Thrift, and starts only in a network other than ours.
	standIn(t, `[ "$1" = --help ] && echo --thrift-port && exit
		[ "$(readlink /proc/self/ns/net)" = "`+ownNetwork(t)+`" ] && exit 1
		"$real" --help | grep -q thrift-port || shift 2
		exec "$real" "$@"`)
	d := p4test.Load(t, "fifo", "buffer=12000B")
	agree(t, verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 100, time.Second)}, bmv2run.Target{})
}

func ownNetwork(t *testing.T) string {
	name, err := os.Readlink("/proc/self/ns/net")
	must(t, err)
	return name
}
