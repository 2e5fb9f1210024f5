// Package slurm runs the shards of a task as a Slurm job array, and gathers their results.
//
// A job hands in its result as a file, in a folder that every node must see. Only that file counts, and
// not what Slurm says of the job. So a shard is lost in the same way whether its job was cancelled, ran
// out of time or memory, or went down with its node, and it is then submitted again.
package slurm

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/shell"
	"github.com/qdc/qdc/internal/base/tool"
)

// Tries is how often a shard is submitted before it is given up.
const Tries = 3

const (
	longestPoll = 30 * time.Second
	// mostFailedPolls in a row lets a controller restart, which takes a few minutes.
	mostFailedPolls = 20
	cancelTime      = 600 * time.Millisecond
)

// Array is a task in shards.
type Array struct {
	// Name is the jobs' name in Slurm.
	Name   string
	Shards int
	// Command returns what each job runs, in the present folder. That must end in HandIn, with the same dir.
	Command func(dir string) []string
	// Options are more arguments for sbatch.
	Options []string
	// Inputs names all that the results depend on. A job that saw other inputs is an error.
	Inputs string
	// Note is told of each submission.
	Note func(string)
}

// handedIn is the contents of a result's file.
type handedIn[T any] struct {
	Inputs string
	Result *T
}

func resultPath(dir string, shard int) string {
	return filepath.Join(dir, fmt.Sprintf("shard-%d.json", shard))
}

// ThisShard returns the number, from 1, of the shard that this process is the job of.
func ThisShard() (int, error) {
	shard, err := strconv.Atoi(os.Getenv("SLURM_ARRAY_TASK_ID"))
	if err != nil {
		return 0, fmt.Errorf("this is not a job of a Slurm array: SLURM_ARRAY_TASK_ID is %q", os.Getenv("SLURM_ARRAY_TASK_ID"))
	}
	return shard, nil
}

// HandIn stores this job's result, whole or not at all.
func HandIn[T any](dir, inputs string, result *T) error {
	shard, err := ThisShard()
	if err != nil {
		return err
	}
	data, err := json.Marshal(handedIn[T]{inputs, result})
	if err != nil {
		return err
	}
	return output.WriteFile(resultPath(dir, shard), data)
}

// Gather returns the result of every shard, in order, or an error. When ctx ends it cancels the jobs.
func Gather[T any](ctx context.Context, a Array) ([]*T, error) {
	for _, name := range []string{"sbatch", "squeue", "scancel"} {
		if _, err := tool.Find(name); err != nil {
			return nil, err
		}
	}
	dir, err := output.Scratch(".", "qdc-slurm-")
	if err != nil {
		return nil, err
	}
	defer output.Discard(dir)
	results, missing := make([]*T, a.Shards), make([]int, a.Shards)
	for i := range missing {
		missing[i] = i + 1
	}
	for try := range Tries {
		if try > 0 {
			a.Note(fmt.Sprintf("there is no result of shard %s, so it runs again", ranges(missing)))
		}
		if err := a.run(ctx, dir, missing); err != nil {
			return nil, err
		}
		// On NFS, this ends the client's memory of which files weren't there.
		_, _ = os.ReadDir(dir)
		for _, shard := range missing {
			if results[shard-1], err = collect[T](dir, shard, a.Inputs); err != nil {
				return nil, err
			}
		}
		if missing = slices.DeleteFunc(missing, func(shard int) bool { return results[shard-1] != nil }); len(missing) == 0 {
			return results, nil
		}
	}
	return nil, a.lost(dir, missing)
}

// collect returns nil if a shard's result isn't there whole.
func collect[T any](dir string, shard int, inputs string) (*T, error) {
	var file handedIn[T]
	data, _ := os.ReadFile(resultPath(dir, shard))
	if whole := json.Unmarshal(data, &file) == nil && file.Result != nil; whole && file.Inputs != inputs {
		return nil, fmt.Errorf("shard %d ran with other sources or another qdc; leave them as they are until the jobs have ended", shard)
	} else if whole {
		return file.Result, nil
	}
	return nil, nil
}

func (a Array) lost(dir string, missing []int) error {
	problem := fmt.Sprintf("shard %s of %d gave no result in %d tries", ranges(missing), a.Shards, Tries)
	log, err := os.ReadFile(filepath.Join(dir, fmt.Sprintf("shard-%d.log", missing[0])))
	if err != nil {
		problem += ", and left no log; the job never started, or its node doesn't see this folder"
	} else if len(log) > 0 {
		problem += fmt.Sprintf("; the log of shard %d ends with", missing[0])
	}
	return &tool.Error{Tool: "slurm", Problem: problem, Log: string(log)}
}

// ranges writes rising numbers as sbatch's --array takes them, such as 1-3,7.
func ranges(numbers []int) string {
	var parts []string
	for len(numbers) > 0 {
		n := 1
		for n < len(numbers) && numbers[n] == numbers[0]+n {
			n++
		}
		part := strconv.Itoa(numbers[0])
		if n > 1 {
			part += "-" + strconv.Itoa(numbers[n-1])
		}
		parts, numbers = append(parts, part), numbers[n:]
	}
	return strings.Join(parts, ",")
}

// submitted is the line of sbatch --parsable: the job, and in a federation its cluster.
var submitted = regexp.MustCompile(`(?m)^(\d+)(?:;(\S+))?$`)

// run submits some shards, and waits until none of their jobs is left.
func (a Array) run(ctx context.Context, dir string, shards []int) error {
	here, err := os.Getwd()
	if err != nil {
		return err
	}
	// Of two options, sbatch takes the later, so a user's can replace only the name.
	args := slices.Concat([]string{"--job-name=" + a.Name}, a.Options, []string{
		"--parsable", "--array=" + ranges(shards), "--chdir=" + here,
		"--output=" + filepath.Join(dir, "shard-%a.log"), "--wrap=exec " + shell.Join(a.Command(dir)...),
	})
	// An interrupt must not come between the submission and the news of its number.
	out, err := tool.Run(context.WithoutCancel(ctx), "", "sbatch", args...)
	match := submitted.FindStringSubmatch(out)
	if err != nil {
		return err
	} else if match == nil {
		return &tool.Error{Tool: "sbatch", Problem: "named no job", Log: out}
	}
	job := []string{match[1]}
	if match[2] != "" {
		job = append(job, "--clusters="+match[2])
	}
	a.Note(fmt.Sprintf("Slurm's job %s runs shard %s of %d", match[1], ranges(shards), a.Shards))
	if err = await(ctx, job); err != nil {
		soon, cancel := context.WithTimeout(context.WithoutCancel(ctx), cancelTime)
		defer cancel()
		if _, failed := tool.Run(soon, "", "scancel", job...); failed != nil {
			a.Note("its jobs may still run; stop them with scancel " + shell.Join(job...))
		}
	}
	return err
}

var stillThere = regexp.MustCompile(`(?m)^job \d`)

// await polls ever more seldom, to spare the controller. A job is its number, and then any options that find it.
func await(ctx context.Context, job []string) error {
	start, failures := time.Now(), 0
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(min(time.Second*time.Duration(1+failures)+time.Since(start)/20, longestPoll)):
		}
		// The states are named because SQUEUE_STATES in the environment could hide a job.
		out, err := tool.Run(ctx, "", "squeue", append([]string{"--noheader", "--format=job %A", "--states=" + liveStates, "--jobs"}, job...)...)
		switch {
		case err == nil && !stillThere.MatchString(out), strings.Contains(out, "Invalid job id"):
			return nil
		case err == nil:
			failures = 0
		case failures == mostFailedPolls:
			return err
		default:
			failures++
		}
	}
}

const liveStates = "PENDING,CONFIGURING,RUNNING,SUSPENDED,STOPPED,COMPLETING"
