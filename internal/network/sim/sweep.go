package sim

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/scenario"
)

// resultsVersion changes whenever the same run would give other figures, so that old results aren't reused.
const resultsVersion = 2

// Sweep is some runs, which share the cores.
type Sweep struct {
	Runs []scenario.Scenario
	// Folder, unless it is empty, keeps each run's result as the run ends. A run whose result is there isn't repeated.
	Folder string
	// Fresh repeats every run.
	Fresh bool
	// Jobs is how many run at once. 0 is one for each core.
	Jobs int

	done atomic.Int64
}

// Results are those of a sweep, in its order.
type Results struct {
	Runs []*Result `json:"runs"`
	// Resumed counts the runs whose results were already there.
	Resumed int `json:"resumed"`
	// SavedSeconds is the processor time that ns-3 once took for those.
	SavedSeconds float64 `json:"-"`
	Audit
}

// Progress returns how many steps of all the runs are done.
func (w *Sweep) Progress() (done, total int64) { return w.done.Load(), steps * int64(len(w.Runs)) }

// CacheFolder returns a folder for a Sweep, among the cached builds.
func (s *Simulator) CacheFolder() (string, error) {
	return tool.Cached(s.path, nil, nil, func(string) error { return nil })
}

// RunAll runs a sweep, up to the first error.
func (s *Simulator) RunAll(parent context.Context, w *Sweep) (*Results, error) {
	if w.Folder != "" {
		if err := os.MkdirAll(w.Folder, 0o755); err != nil {
			return nil, err
		}
	}
	ctx, fail := context.WithCancelCause(parent)
	defer fail(nil)
	results := &Results{Runs: make([]*Result, len(w.Runs))}
	resumed := make([]bool, len(w.Runs))
	var next atomic.Int64
	var workers sync.WaitGroup
	for range cmp.Or(w.Jobs, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(w.Runs)) && ctx.Err() == nil; i = next.Add(1) - 1 {
				var err error
				if results.Runs[i] = s.stored(w, w.Runs[i]); results.Runs[i] != nil {
					resumed[i] = true
					w.done.Add(steps)
				} else if results.Runs[i], err = s.runAndStore(ctx, w, w.Runs[i]); err != nil {
					fail(err)
				}
			}
		})
	}
	if workers.Wait(); ctx.Err() != nil {
		return nil, cmp.Or(parent.Err(), context.Cause(ctx))
	}
	for i, r := range results.Runs {
		if results.add(r.Audit); resumed[i] {
			results.Resumed, results.SavedSeconds = results.Resumed+1, results.SavedSeconds+r.Seconds
		}
	}
	return results, nil
}

func (s *Simulator) resultPath(w *Sweep, sc scenario.Scenario) string {
	return filepath.Join(w.Folder, "run-"+digest(s.version, sc)+".json")
}

// digest names a run by all that decides its result, and by nothing that depends on the machine.
func digest(ns3Version string, sc scenario.Scenario) string {
	hash := sha256.New()
	fmt.Fprintln(hash, resultsVersion, ns3Version, harnessDigest(), sc.Seed, sc.Duration, sc.Warmup, sc.Marking, sc.Flows)
	for _, l := range sc.Links {
		fmt.Fprintln(hash, l.Name, l.Rate, l.Rival.Text, l.Control, l.Tuning, l.Changes)
		for _, a := range l.Attributes {
			fmt.Fprintf(hash, "%q %q\n", a.Name, a.Text)
		}
		if d := l.Discipline; d != nil {
			fmt.Fprintln(hash, d.Program, d.Settings(), d.Program.Sources[d.Program.Pos.File])
		}
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:12])
}

var harnessDigest = sync.OnceValue(func() [sha256.Size]byte { return sha256.Sum256(fmt.Appendf(nil, "%s", harnessFiles())) })

// stored returns a run's result from the folder, or nil if it isn't there whole.
func (s *Simulator) stored(w *Sweep, sc scenario.Scenario) *Result {
	if w.Folder == "" || w.Fresh {
		return nil
	}
	var result Result
	data, err := os.ReadFile(s.resultPath(w, sc))
	if err != nil || json.Unmarshal(data, &result) != nil || !result.isWhole() {
		return nil
	}
	result.name(sc)
	return &result
}

// isWhole reports whether the report can draw the result.
func (r *Result) isWhole() bool {
	t := r.Timeline
	if t == nil || len(r.Links) == 0 || len(t.Waits) != len(r.Links) || len(t.Flows) != len(r.Flows) {
		return false
	}
	series := append([][]float64{t.Times, t.Jain}, t.Waits...)
	for _, f := range t.Flows {
		series = append(series, f.Goodput, f.Window, f.RoundTrip)
	}
	for _, values := range series {
		if len(values) != steps {
			return false
		}
	}
	return true
}

func (s *Simulator) runAndStore(ctx context.Context, w *Sweep, sc scenario.Scenario) (*Result, error) {
	result, err := s.Run(ctx, sc, func() { w.done.Add(1) })
	if err != nil && len(w.Runs) > 1 {
		err = fmt.Errorf("%s, seed %d: %w", sc.Label(), sc.Seed, err)
	}
	if err != nil || w.Folder == "" {
		return result, err
	}
	data, err := json.Marshal(result)
	if err != nil {
		return nil, err
	}
	return result, output.WriteFile(s.resultPath(w, sc), data)
}
