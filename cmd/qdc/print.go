package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

func wantsJSON(cmd *cobra.Command) bool {
	on, _ := cmd.Flags().GetBool("json")
	return on
}

// report prints a command's result: as JSON under --json, and otherwise through text.
func report(cmd *cobra.Command, result any, text func(w io.Writer) error) error {
	if !wantsJSON(cmd) {
		return text(cmd.OutOrStdout())
	}
	encoder := json.NewEncoder(cmd.OutOrStdout())
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}

// warner returns a function that prints warnings.
func warner(cmd *cobra.Command) func(string) {
	return func(message string) { fmt.Fprintln(cmd.ErrOrStderr(), "qdc: warning:", message) }
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// showProgress draws a bar on a terminal once a task has run for a second, until
// stop is called. A total of 0 is unknown, and gives a spinner.
func showProgress(label string, progress func() (done, total int64)) (stop func()) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return func() {}
	}
	stopped := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() {
		var bar *progressbar.ProgressBar
		for wait := time.Second; ; wait = 100 * time.Millisecond {
			select {
			case <-stopped:
				if bar != nil {
					_ = bar.Clear()
				}
				return
			case <-time.After(wait):
			}
			done, total := progress()
			if total == 0 {
				total = -1
			}
			if bar == nil {
				bar = progressbar.NewOptions64(total, progressbar.OptionSetWriter(os.Stderr),
					progressbar.OptionSetDescription(label), progressbar.OptionSetSpinnerChangeInterval(0))
			}
			if total > 0 {
				done = min(done, total-1)
			}
			_ = bar.Set64(done)
		}
	})
	return func() {
		close(stopped)
		drawing.Wait()
	}
}

// logProgress stands in for the bar where standard error is no terminal, with a line every half minute.
func logProgress(label string, progress func() (done, total int64)) (stop func()) {
	if term.IsTerminal(int(os.Stderr.Fd())) {
		return func() {}
	}
	stopped := make(chan struct{})
	go func() {
		for {
			select {
			case <-stopped:
				return
			case <-time.After(30 * time.Second):
				done, total := progress()
				fmt.Fprintf(os.Stderr, "qdc: %s: %d%%\n", label, 100*done/total)
			}
		}
	}()
	return func() { close(stopped) }
}
