package signoff

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"slices"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// Shrunk is a small case that fails, as it was saved.
type Shrunk struct {
	Packets  int    `json:"packets"`
	Failure  string `json:"failure"`
	Trace    string `json:"trace"`
	Waveform string `json:"waveform,omitempty"`
	Command  string `json:"command"`

	// Check is the small case's result, and ChangeArgs are the flags that make its changes.
	Check      *Check   `json:"-"`
	ChangeArgs []string `json:"-"`
}

// Shrink cuts a failed check down, and saves in dir its trace, the command that repeats it and,
// if Verilator is a target, a waveform. Command is `qdc verify` with the discipline and its flags.
// It leaves c.Shrunk nil if the failure lies past the packets that were kept.
func (s *Session) Shrink(ctx context.Context, c *Check, dir string, command []string) error {
	small, check, err := s.shrink(ctx, c)
	if check == nil || err != nil {
		return err
	}
	var csv bytes.Buffer
	if err := trace.Copy(trace.NewCSVWriterFor(&csv, s.Discipline.Program.Fields), trace.FromSlice(small.Packets)); err != nil {
		return err
	}
	shrunk := &Shrunk{Packets: len(small.Packets), Failure: check.Failure(), Check: check, Trace: filepath.Join(dir, "trace.csv")}
	command = append(slices.Clone(command), "--no-shrink")
	for _, t := range s.Targets {
		if c.Mismatch == nil || t.Name() == c.Mismatch.Target {
			command = append(command, "--target", t.Name())
		}
	}
	for _, change := range small.Changes {
		for _, text := range change.Texts() {
			shrunk.ChangeArgs = append(shrunk.ChangeArgs, "--set-at", text)
		}
	}
	if shrunk.Trace[0] == '-' {
		shrunk.Trace = "./" + shrunk.Trace
	}
	shrunk.Command = shell.Join(slices.Concat(command, shrunk.ChangeArgs, []string{shrunk.Trace})...)
	files := map[string][]byte{"trace.csv": csv.Bytes(), "command.txt": []byte(shrunk.Command + "\n"), "failure.txt": []byte(shrunk.Failure + "\n")}
	// Hardware is undefined past a fault, so it is never run there.
	var wave []byte
	if c.Fault == "" {
		if wave, err = s.waveform(ctx, small, c.Mismatch); err != nil {
			return err
		}
	}
	if wave != nil {
		files["wave.vcd"], shrunk.Waveform = wave, filepath.Join(dir, "wave.vcd")
	}
	if err := output.WriteDir(dir, files); err != nil {
		return err
	}
	c.Shrunk = shrunk
	return nil
}

// waveform returns Verilator's waveform of a case, or nil if no target has one. It is that of the target
// that failed, if it can be.
func (s *Session) waveform(ctx context.Context, c stress.Case, failed *verify.Mismatch) ([]byte, error) {
	scratch, err := output.Scratch("", "qdc-shrunk-")
	if err != nil {
		return nil, err
	}
	defer output.Discard(scratch)
	path := filepath.Join(scratch, "wave.vcd")
	var chosen event.Target
	for _, t := range s.Targets {
		if traced := withWaveform(t, path); traced != nil && (chosen == nil || failed != nil && failed.Target == t.Name()) {
			chosen = traced
		}
	}
	if chosen == nil {
		return nil, nil
	}
	if _, err := s.compare(ctx, c.Job(s.Discipline), []event.Target{chosen}); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}
