// Package bmv2run runs emitted v1model programs: it compiles them with p4c, starts and
// stops simple_switch_grpc, and offers that switch and p4sim as targets.
package bmv2run

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"os"
	"path/filepath"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/p4rt"
)

// The tools.
const (
	Compiler = "p4c-bm2-ss"
	Switch   = "simple_switch_grpc"
)

// Available reports whether both tools are on PATH.
func Available() bool {
	_, noCompiler := tool.Find(Compiler)
	_, noSwitch := tool.Find(Switch)
	return noCompiler == nil && noSwitch == nil
}

// Build is a compiled program.
type Build struct {
	p4rt.Pipeline
	Log string // what the compiler printed
}

// Cookie identifies a program's text on a switch.
func Cookie(text string) uint64 {
	sum := sha256.Sum256([]byte(text))
	return binary.BigEndian.Uint64(sum[:]) | 1
}

// Compile compiles a v1model program, or finds it in the cache.
func Compile(ctx context.Context, text string) (*Build, error) {
	const source, config, info, log = "program.p4", "program.json", "p4info.bin", "p4c.log"
	args := []string{"--p4runtime-files", info, "-o", config, source}
	dir, err := tool.Cached(Compiler, args, map[string][]byte{source: []byte(text)}, func(dir string) error {
		output, err := tool.Run(ctx, dir, Compiler, args...)
		if err != nil {
			return err
		}
		for _, name := range []string{config, info} {
			if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
				return &tool.Error{Tool: Compiler, Problem: "wrote no " + name, Log: output}
			}
		}
		return os.WriteFile(filepath.Join(dir, log), []byte(output), 0o644)
	})
	read := func(name string) (data []byte) {
		if err == nil {
			data, err = os.ReadFile(filepath.Join(dir, name))
		}
		return data
	}
	build := &Build{p4rt.Pipeline{Info: read(info), Config: read(config), Cookie: Cookie(text)}, string(read(log))}
	return build, err
}
