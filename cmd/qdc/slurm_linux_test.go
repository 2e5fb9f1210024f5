package main

import (
	"context"
	"os"
	"strconv"
	"testing"
	"time"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func TestSlurmGivesTheLocalResult(t *testing.T) {
	testenv.Need(t, "slurm", "slurmctld", "slurmd", "sbatch", "unshare", "ip", "cc")
	isolated := []string{"--net", "--uts", "--pid", "--fork", "--kill-child", "--mount-proc"}
	if _, err := tool.Run(t.Context(), "", "unshare", append(isolated, "true")...); err != nil || os.Geteuid() != 0 {
		testenv.Missing(t, "slurm", "a private Slurm needs root and namespaces")
	}
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Minute)
	defer cancel()
	_, noNS3 := tool.FindNS3(ctx)
	scripts := testenv.Path(t, "cmd/qdc/testdata/slurm/")
	cmd, err := tool.Command(ctx, "unshare", append(isolated, "sh", scripts+"/cluster.sh", "sh", scripts+"/checks.sh", strconv.FormatBool(noNS3 == nil))...)
	if err != nil {
		t.Fatal(err)
	}
	cmd.Dir = t.TempDir()
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}
