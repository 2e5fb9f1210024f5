// Package verilator runs emitted Verilog in Verilator. It builds a simulator once for
// each design, and streams events to it, so idle time costs nothing.
package verilator

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	goruntime "runtime"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/tool"
)

// Design is Verilog with the C++ that drives it. The class of its top module is Vtop.
type Design struct {
	Top     string
	Files   map[string][]byte
	Harness []byte
	Defines []string // for the C++
	Trace   bool     // it can write a waveform
	Quick   bool     // it builds fast and runs slowly
}

func compiler() string { return cmp.Or(os.Getenv("CXX"), "c++") }

// Build returns the path of a design's simulator, from the cache if it is there.
func Build(ctx context.Context, d Design) (string, error) {
	verilator, err := tool.Verilator.Find(ctx)
	if err != nil {
		return "", err
	}
	simulator, err := build(ctx, verilator, d)
	return simulator, tool.Verilator.BlameAge(ctx, verilator, err)
}

func build(ctx context.Context, verilator string, d Design) (string, error) {
	root, err := tool.Run(ctx, "", verilator, "--getenv", "VERILATOR_ROOT")
	if err != nil {
		return "", err
	}
	include := filepath.Join(strings.TrimSpace(root), "include")
	flags := []string{"-std=gnu++17", "-w", "-pthread", "-O1", "-DVM_TRACE=0", "-I" + include, "-I" + filepath.Join(include, "vltstd")}
	if d.Quick {
		flags[3] = "-O0"
	}
	args := []string{"--cc", "--prefix", "Vtop", "--top-module", d.Top, "-Mdir", ".", "--x-assign", "unique", "--x-initial", "unique", "-Wno-fatal", "-Wno-lint", "-Wno-style"}
	if d.Trace {
		flags[4], args = "-DVM_TRACE=1", append(args, "--trace")
	}
	runtime, err := buildRuntime(ctx, verilator, flags, d.Trace)
	if err != nil {
		return "", err
	}
	files := maps.Clone(d.Files)
	args = append(args, slices.Sorted(maps.Keys(files))...)
	files["harness.cc"] = d.Harness
	dir, err := tool.Cached(verilator, slices.Concat(args, flags, d.Defines, []string{runtime}), files, func(dir string) error {
		if _, err := tool.Run(ctx, dir, verilator, args...); err != nil {
			return err
		}
		return link(ctx, dir, runtime, slices.Concat(flags, d.Defines))
	})
	return filepath.Join(dir, "simulator"), err
}

// buildRuntime compiles Verilator's library and its header, which take longer than most designs.
func buildRuntime(ctx context.Context, verilator string, flags []string, trace bool) (string, error) {
	header, source := "#include \"verilated.h\"\n#include <cinttypes>\n", "#include \"verilated.cpp\"\n#include \"verilated_threads.cpp\"\n"
	if trace {
		header, source = header+"#include \"verilated_vcd_c.h\"\n", source+"#include \"verilated_vcd_c.cpp\"\n"
	}
	version, err := tool.Run(ctx, "", compiler(), "--version")
	if err != nil {
		return "", err
	}
	files := map[string][]byte{"runtime.h": []byte(header), "runtime.cc": []byte(source)}
	return tool.Cached(verilator, append([]string{version}, flags...), files, func(dir string) error {
		if _, err := tool.Run(ctx, dir, compiler(), append(slices.Clone(flags), "-O0", "-c", "runtime.cc")...); err != nil {
			return err
		}
		// Without a precompiled header, builds are only slower.
		if !strings.Contains(version, "clang") {
			_, _ = tool.Run(ctx, dir, compiler(), append(slices.Clone(flags), "-x", "c++-header", "runtime.h")...)
		}
		return ctx.Err()
	})
}

// linkFlags are the linker's flags on an operating system.
func linkFlags(system string) []string {
	if system == "darwin" {
		// Verilator's library has weak references, which Apple's linker must be told may stay undefined.
		return []string{"-Wl,-U,__Z15vl_time_stamp64v,-U,__Z13sc_time_stampv,-U,_vlog_startup_routines"}
	}
	return []string{"-s"}
}

// link compiles all the C++ in dir as one file, and keeps only the simulator.
func link(ctx context.Context, dir, runtime string, flags []string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	var all strings.Builder
	for _, entry := range entries {
		if name := entry.Name(); filepath.Ext(name) == ".cpp" || name == "harness.cc" {
			fmt.Fprintf(&all, "#include %q\n", name)
		}
	}
	if err := os.WriteFile(filepath.Join(dir, "all.cc"), []byte(all.String()), 0o644); err != nil {
		return err
	}
	inputs := []string{"-include", filepath.Join(runtime, "runtime.h"), "all.cc", filepath.Join(runtime, "runtime.o")}
	_, err = tool.Run(ctx, dir, compiler(), slices.Concat(flags, inputs, linkFlags(goruntime.GOOS), []string{"-o", "simulator"})...)
	for _, entry := range entries {
		_ = os.Remove(filepath.Join(dir, entry.Name()))
	}
	return err
}
