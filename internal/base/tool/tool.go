// Package tool finds and runs outside programs, and caches what they build.
package tool

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

// Error says that an outside program is missing or has failed. It is exit status 3.
type Error struct {
	Tool    string
	Problem string
	Log     string // the program's output, of which the message shows the end
}

func (e *Error) Error() string {
	message := e.Tool + ": " + e.Problem
	if tail := Tail(e.Log, 20); tail != "" {
		message += "\n" + tail
	}
	return message
}

// Tail returns the last n lines of text.
func Tail(text string, n int) string {
	lines := strings.Split(strings.TrimSpace(text), "\n")
	return strings.Join(lines[max(0, len(lines)-n):], "\n")
}

// Find returns the path of the first of the names that is on PATH.
func Find(names ...string) (string, error) {
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", &Error{Tool: names[0], Problem: "not found on PATH; `qdc doctor` says how to get it"}
}

// Command prepares a program in a process group of its own, all of which is killed
// when ctx ends.
func Command(ctx context.Context, name string, args ...string) (*exec.Cmd, error) {
	path, err := Find(name)
	if err != nil {
		return nil, err
	}
	cmd := exec.CommandContext(ctx, path, args...)
	cmd.SysProcAttr = new(syscall.SysProcAttr)
	killAsGroup(cmd)
	cmd.WaitDelay = 2 * time.Second
	return cmd, nil
}

// Run runs a program in dir and returns all that it printed.
func Run(ctx context.Context, dir, name string, args ...string) (string, error) {
	cmd, err := Command(ctx, name, args...)
	if err != nil {
		return "", err
	}
	if cmd.Dir = dir; dir != "" {
		// A program that is killed leaves its temporary files, so they go where they will be removed.
		cmd.Env = append(cmd.Environ(), "TMPDIR=.")
	}
	out, err := cmd.CombinedOutput()
	switch {
	case ctx.Err() != nil:
		return string(out), ctx.Err()
	case err != nil:
		return string(out), &Error{Tool: filepath.Base(name), Problem: fmt.Sprintf("failed (%v)", err), Log: string(out)}
	}
	return string(out), nil
}
