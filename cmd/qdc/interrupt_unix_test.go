//go:build unix

package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/qdc/qdc/internal/testkit/p4test"
)

// Each command here would never end by itself. It is interrupted once it has made a temporary file.
// How soon it stops is not asserted, since a busy machine changes that; the constant grace bounds it.
func TestAnInterruptedCommandLeavesNothing(t *testing.T) {
	const trace = "time_ns,length\n0,100\n5,100\n"
	for name, c := range map[string]struct {
		args, ready string
		signal      syscall.Signal
		closeInput  bool
	}{
		"waiting for a pipe":      {"run fifo - --log out.csv", ".qdc-*.tmp", syscall.SIGTERM, false},
		"whose input is cut off":  {"run fifo - --log out.csv", ".qdc-*.tmp", syscall.SIGINT, true},
		"writing without end":     {"gen --packets 1000000000000 -o out.csv", ".qdc-*.tmp", syscall.SIGINT, false},
		"waiting for a hung tool": {"prove fifo", "qdc-prove-*/started", syscall.SIGTERM, false},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir, tools := t.TempDir(), t.TempDir()
			hung := "#!/bin/sh\n[ \"$1\" = -V ] && exit\ntouch \"$TMPDIR/started\"; sleep 1000"
			p4test.Must(t, os.WriteFile(filepath.Join(tools, "yosys"), []byte(hung), 0o755))
			p4test.Must(t, os.WriteFile(filepath.Join(dir, "out.csv"), []byte("earlier"), 0o644))
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			var said strings.Builder
			cmd := exec.CommandContext(ctx, "qdc", strings.Fields(c.args)...)
			cmd.Dir, cmd.Stderr, cmd.Env = dir, &said, append(os.Environ(), "TMPDIR="+dir, "PATH="+tools+":"+os.Getenv("PATH"))
			input, err := cmd.StdinPipe()
			p4test.Must(t, err)
			p4test.Must(t, cmd.Start())
			go func() { _, _ = input.Write([]byte(trace + strings.Repeat("9,100\n", 200_000))) }()
			for found := []string(nil); found == nil && ctx.Err() == nil; time.Sleep(5 * time.Millisecond) {
				found, _ = filepath.Glob(filepath.Join(dir, c.ready))
			}
			p4test.Must(t, cmd.Process.Signal(c.signal))
			if c.closeInput {
				time.Sleep(grace / 2)
				_ = input.Close()
			}
			_ = cmd.Wait()
			left, _ := filepath.Glob(filepath.Join(dir, "*"))
			text, _ := os.ReadFile(filepath.Join(dir, "out.csv"))
			if cmd.ProcessState.ExitCode() != exitInterrupted || !slices.Equal(left, []string{filepath.Join(dir, "out.csv")}) || string(text) != "earlier" {
				t.Errorf("got %v, the files %v, and %d bytes in out.csv; it said %q", cmd.ProcessState, left, len(text), said.String())
			}
		})
	}
}
