// Package doctor finds the outside tools that qdc uses, and says how to get those that are missing or too old.
package doctor

import (
	"context"
	"sync"

	"github.com/qdc/qdc/internal/base/tool"
)

// Finding is the state of one tool.
type Finding struct {
	Tool    string `json:"tool"`
	Purpose string `json:"needed_for"`
	Path    string `json:"path,omitempty"`
	Version string `json:"version,omitempty"`
	Least   string `json:"least_version"`
	// Problem says why the tool can't be used, and Remedy how to get it.
	Problem string `json:"problem,omitempty"`
	Remedy  string `json:"remedy,omitempty"`
}

// Examine looks for every tool on PATH, and asks each for its version.
func Examine(ctx context.Context) []Finding {
	findings := make([]Finding, len(tool.Known)+1)
	var running sync.WaitGroup
	for i, p := range tool.Known {
		running.Go(func() {
			f := &findings[i]
			*f = Finding{Tool: p.Names[0], Purpose: p.Purpose, Least: p.Least}
			if f.examine(ctx, p); f.Problem != "" {
				f.Remedy = p.Remedy
			}
		})
	}
	findings[len(tool.Known)] = examineNS3(ctx)
	running.Wait()
	return findings
}

func examineNS3(ctx context.Context) Finding {
	ns, err := tool.FindNS3(ctx)
	f := Finding{Tool: tool.NS3.Names[0], Purpose: tool.NS3.Purpose, Least: tool.NS3.Least, Version: ns.Version}
	if err != nil {
		f.Problem, f.Remedy = "no headers", tool.NS3.Remedy
	} else if tool.NS3.TooOld(ns.Version) {
		f.Problem, f.Remedy = ns.Version+": too old", tool.NS3.Remedy
	}
	return f
}

func (f *Finding) examine(ctx context.Context, p tool.Program) {
	var err error
	if f.Path, err = p.Find(ctx); err != nil {
		f.Problem = "not on PATH"
	} else if f.Version, err = p.Version(ctx, f.Path); err != nil {
		f.Problem = err.Error()
	} else if p.TooOld(f.Version) {
		f.Problem = f.Version + ": too old"
	}
}
