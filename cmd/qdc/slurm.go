package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/junit"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/slurm"
)

// slurmFlags spread a command's work over a cluster. Each job runs the same command line with one
// more flag, does its shard, and hands the result in where the command would print it.
type slurmFlags struct {
	shards  int
	options []string
	// resultDir is set only in a job.
	resultDir string
}

const jobFlag = "slurm-results"

func (f *slurmFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.IntVar(&f.shards, "slurm", 0, "run as a Slurm job array of `N` shards, and merge their results")
	flags.StringArrayVar(&f.options, "sbatch", nil, "give sbatch an `OPTION`, as in --sbatch=--time=30; may repeat")
	flags.StringVar(&f.resultDir, jobFlag, "", "")
	flags.Lookup(jobFlag).Hidden = true
}

func (f *slurmFlags) isJob() bool { return f.resultDir != "" }

func (f *slurmFlags) submits() bool { return f.shards > 0 && !f.isJob() }

// shard checks the flags, and returns the part of so many items that this process does, as I/N.
func (f *slurmFlags) shard(cmd *cobra.Command, given string, items int) (string, error) {
	switch changed := cmd.Flags().Changed; {
	case !changed("slurm") && (changed("sbatch") || f.isJob()):
		return "", errors.New("--sbatch needs --slurm")
	case !changed("slurm"):
		return given, nil
	case f.shards < 1 || f.shards > items:
		return "", fmt.Errorf("got --slurm %d, want 1 to %d: each shard needs a seed, a trace or a run of its own", f.shards, items)
	case changed("shard"):
		return "", errors.New("--slurm makes the shards itself, so leave out --shard")
	case !f.isJob():
		return "1/1", nil
	}
	shard, err := slurm.ThisShard()
	return fmt.Sprintf("%d/%d", shard, f.shards), err
}

// array describes the jobs. More are flags that they get besides the user's.
func (f *slurmFlags) array(cmd *cobra.Command, inputs string, more ...string) (slurm.Array, error) {
	self, err := os.Executable()
	return slurm.Array{
		Name: "qdc-" + cmd.Name(), Shards: f.shards, Options: f.options, Inputs: inputs,
		Note: func(text string) { fmt.Fprintln(cmd.ErrOrStderr(), "qdc:", text) },
		Command: func(dir string) []string {
			return slices.Concat([]string{self, "--" + jobFlag + "=" + dir}, more, os.Args[1:])
		},
	}, err
}

// fingerprint names this qdc and some inputs.
func fingerprint(inputs ...any) string {
	return fmt.Sprintf("%x", sha256.Sum256(fmt.Appendln(nil, version(), inputs)))
}

// unshard undoes signoff.Shard: it takes an item from each part in turn.
func unshard[T any](parts [][]T) (all []T) {
	for i := range parts[0] {
		for _, part := range parts {
			if i < len(part) {
				all = append(all, part[i])
			}
		}
	}
	return all
}

// writeJUnit writes the file, if there is one to write, and returns the error that stopped the cases or else its own.
func writeJUnit(cmd *cobra.Command, path, subject, class string, cases []junit.Case, stopped error) error {
	if path == "" || cmd.Context().Err() != nil {
		return stopped
	}
	text, err := junit.Report(cmd.CommandPath()+" "+subject, class, cases, stopped)
	if err == nil {
		err = output.WriteFile(path, text)
	}
	if stopped != nil {
		return stopped
	}
	return err
}
