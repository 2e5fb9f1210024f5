package disciplines_test

import (
	"testing"

	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// The approximations are ours and have no paper, so they have no reference either.
func TestApproximationsKeepTheirPromisesOnEveryTarget(t *testing.T) {
	for name, settings := range map[string]string{
		"dsf_ff":              "targets=1000B,3000B,12000B,24000B",
		"ddf_ff":              "targets=2000B,6000B,20000B buffer=20000B",
		"dsd_ff":              "buffer=20000B green_delay=3000B",
		"rolling_priority_ff": "limit=12 epoch=40000B phases=0B,30000B,10000B,70000B,39999B",
	} {
		onTargets(t, name, func(t *testing.T, n int, compare func(verify.Job) *verify.Result) {
			d := load(t, name, stressLink+"depth=64 "+settings)
			result := compare(verify.Job{Discipline: d, Trace: trace.FromSlice(rough(1, n, d.Program.Classes))})
			for _, broken := range result.Broken {
				t.Error(broken)
			}
			wantEveryOutcome(t, d.Program.Outcomes[1:], func(reason string) bool { return result.Summary.Total().Reasons[reason] > 0 })
		})
	}
}
