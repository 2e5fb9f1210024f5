package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/qdc/qdc/internal/base/output"
)

// grace is how long an interrupted command has to stop by itself. It leaves time to clean up within a second.
const grace = 700 * time.Millisecond

// interruptibly runs a command, and reports whether a signal stopped it. A signal cancels the command's
// context, which kills the tools that it started. A command that doesn't notice, such as one that waits for
// a pipe, is left behind, so the caller must exit.
func interruptibly(run func(context.Context) error) (interrupted bool, err error) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	defer output.RemoveUnfinished()
	var result error
	done := make(chan struct{})
	go func() {
		result = run(ctx)
		close(done)
	}()
	select {
	case <-done:
		return false, result
	case <-signals:
	}
	output.Interrupt()
	cancel()
	select {
	case <-done:
	case <-time.After(grace):
	}
	return true, nil
}
