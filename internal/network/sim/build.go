package sim

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/qdc/qdc/backends/c"
	"github.com/qdc/qdc/backends/ns3"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/internal/target/crun"
	"github.com/qdc/qdc/lang"
)

//go:embed harness
var harness embed.FS

// harnessFiles returns the program that builds any network. It holds the QueueDisc that users get.
func harnessFiles() map[string][]byte {
	files := ns3.SharedFiles()
	entries, _ := harness.ReadDir("harness")
	for _, entry := range entries {
		files[strings.TrimSuffix(entry.Name(), ".txt")], _ = harness.ReadFile("harness/" + entry.Name())
	}
	return files
}

// Simulator is the harness, built for the ns-3 of this machine.
type Simulator struct {
	path, version string
	// Edit, if not nil, changes a discipline's C before it is built.
	Edit func(files map[string][]byte)
}

// Build returns the simulator. The first time, it calls announce and takes a minute or so.
func Build(ctx context.Context, announce func()) (*Simulator, error) {
	if runtime.GOOS == "windows" {
		return nil, &tool.Error{Tool: "ns-3", Problem: "qdc sim needs Linux or macOS; WSL will do"}
	}
	ns, err := tool.FindNS3(ctx)
	if err != nil {
		return nil, err
	}
	args := slices.Concat([]string{"-O2", "-w", "-o", "simulator", "main.cc"}, ns.Flags, []string{"-ldl"})
	dir, err := tool.Cached(ns.Compiler, append(args, ns.Version), harnessFiles(), func(dir string) error {
		announce()
		_, err := tool.Run(ctx, dir, ns.Compiler, args...)
		return ns.BlameAge(err)
	})
	return &Simulator{path: filepath.Join(dir, "simulator"), version: ns.Version}, err
}

// library compiles a discipline's C for the harness to load, and returns its path and its symbol.
func (s *Simulator) library(ctx context.Context, d *lang.Discipline) (path, symbol string, err error) {
	program, err := c.Emit(d.Program, d.Rate)
	if err != nil {
		return "", "", err
	}
	const source, library = "qdc-binding.c", "discipline.so"
	files, command := program.BoundFiles(source), crun.DefaultCompiler()
	if s.Edit != nil {
		s.Edit(files)
	}
	args := append(command[1:], "-std=c99", "-shared", "-fPIC", "-o", library, source)
	dir, err := tool.Cached(command[0], args, files, func(dir string) error {
		_, err := tool.Run(ctx, dir, command[0], args...)
		return err
	})
	return filepath.Join(dir, library), program.Name + "_binding", err
}

// CheckRivals asks ns-3 whether it has the queue discs and attributes that the runs name.
func (s *Simulator) CheckRivals(ctx context.Context, runs []scenario.Scenario) error {
	asked := map[string]bool{}
	ask := func(place string, args ...string) error {
		if key := fmt.Sprintf("%q", args); !asked[key] {
			asked[key] = true
			out, err := tool.Run(ctx, os.TempDir(), s.path, args...)
			if cause, _, _ := strings.Cut(out, "\n"); errors.As(err, new(*tool.Error)) && (strings.Contains(cause, " has no ") || strings.Contains(cause, " can't be ")) {
				return errors.New(place + cause)
			}
			return err
		}
		return nil
	}
	for _, run := range runs {
		for _, l := range run.Links {
			if l.Discipline != nil {
				continue
			}
			if err := ask(l.Rival.Place, l.Rival.Text); err != nil {
				return err
			}
			for _, a := range l.Attributes {
				if err := ask(a.Place, l.Rival.Text, a.Name, a.Text); err != nil {
					return err
				}
			}
		}
	}
	return nil
}
