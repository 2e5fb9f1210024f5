package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/verify"
)

// explainer writes the `qdc explain` commands for the failures of one run. A nil one writes none.
type explainer struct{ words []string }

func newExplainer(discipline string, flags []string, trace string) *explainer {
	operand := func(path string) string {
		if strings.HasPrefix(path, "-") && path != "-" {
			return "./" + path
		}
		return path
	}
	return &explainer{slices.Concat([]string{"qdc", "explain", operand(discipline)}, flags, []string{operand(trace)})}
}

func (f *jobFlags) explainer(discipline, trace string) *explainer {
	return newExplainer(discipline, slices.Concat(f.args(), f.readingArgs(), f.control.args(), repeated("--set-at", f.changes)), trace)
}

// command explains the first fault or broken promise, unless it is given a flag that says what.
func (e *explainer) command(flags ...string) string {
	if e == nil {
		return ""
	}
	return shell.Join(slices.Concat(e.words, flags)...)
}

func (e *explainer) promise(b verify.Broken) string {
	if b.ID >= 0 {
		return e.command("--packet", fmt.Sprint(b.ID))
	}
	return e.command("--at", fmt.Sprint(b.Time, "ns"))
}

// failure is empty for a run that passed, and for a mismatch that is about no packet.
func (e *explainer) failure(r *verify.Result) string {
	switch {
	case r.Mismatch != nil && r.Mismatch.ID >= 0:
		return e.command("--packet", fmt.Sprint(r.Mismatch.ID))
	case r.Mismatch == nil && len(r.Broken) > 0:
		return e.promise(r.Broken[0])
	}
	return ""
}

func (e *explainer) check(c *signoff.Check) string {
	if c.Fault != "" {
		return e.command()
	}
	return e.failure(c.Result)
}

// advice is the line that offers a command, if there is one.
func advice(indent, command string) string {
	if command == "" {
		return ""
	}
	return indent + "to see why: " + command + "\n"
}
