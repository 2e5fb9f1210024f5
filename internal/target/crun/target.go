// Package crun compiles a discipline's C, and runs it as a target in a process of its own.
package crun

import (
	"cmp"
	"context"
	_ "embed" // for the harness
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/qdc/qdc/backends/c"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/ir"
)

//go:embed harness.c.txt
var harness []byte

// Target runs a program as C.
type Target struct {
	// Compiler is the command and its flags. By default it is $CC or cc, with -O2 and then $CFLAGS.
	Compiler []string
	// Edit, if not nil, changes the C files before they are built.
	Edit func(files map[string][]byte)
}

// Name returns "c".
func (Target) Name() string { return "c" }

// DefaultCompiler is the C compiler that the environment names, with its flags.
func DefaultCompiler() []string {
	return strings.Fields(cmp.Or(strings.TrimSpace(os.Getenv("CC")), "cc") + " -O2 " + os.Getenv("CFLAGS"))
}

// Start returns a new *Machine.
func (t Target) Start(ctx context.Context, prog *ir.Program) (event.Machine, error) {
	// The rate only fills a macro, which a run in ticks doesn't read.
	emitted, err := c.Emit(prog, 0)
	if err != nil {
		return nil, err
	}
	const binding, main, program = "qdc-binding.c", "qdc-harness.c", "qdc-harness.exe"
	files := emitted.BoundFiles(binding)
	if files[main] = harness; t.Edit != nil {
		t.Edit(files)
	}
	command := t.Compiler
	if command == nil {
		command = DefaultCompiler()
	}
	args := slices.Concat(command[1:], []string{"-std=c99", "-DBINDING=" + emitted.Name + "_binding", "-o", program, binding, main})
	dir, err := tool.Cached(command[0], args, files, func(dir string) error {
		_, err := tool.Run(ctx, dir, command[0], args...)
		return err
	})
	if err != nil {
		return nil, err
	}
	return start(ctx, prog, filepath.Join(dir, program))
}
