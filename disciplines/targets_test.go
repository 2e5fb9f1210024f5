package disciplines_test

import (
	"cmp"
	"maps"
	"slices"
	"testing"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// plan is how much a target is given. Builds are slow, so outside a soak the real tools get
// only some disciplines, which between them use every operation on a queue.
type plan struct {
	tools       []string
	quick, soak int      // packets
	sample      []string // nil for all
}

var plans = map[string]plan{
	"verilator": {[]string{"verilator"}, 20_000, 200_000, []string{"ddf", "dsd", "qlbp", "random_drop", "rolling_priority"}},
	"bmv2":      {[]string{"p4c-bm2-ss", "simple_switch_grpc"}, 2000, 20_000, []string{"ddf"}},
	"p4sim":     {nil, 20_000, 200_000, nil},
}

// onTargets runs check as a subtest for each target that has the discipline in its plan.
func onTargets(t *testing.T, name string, check func(t *testing.T, packets int, compare func(verify.Job) *verify.Result)) {
	for _, targetName := range verify.TargetNames() {
		p, planned := plans[targetName]
		if !planned || !testenv.Soak() && p.sample != nil && !slices.Contains(p.sample, name) {
			continue
		}
		t.Run(targetName+"/"+name, func(t *testing.T) {
			if testenv.Need(t, targetName, p.tools...); targetName == "bmv2" {
				testenv.Slow(t, targetName)
			}
			target, err := verify.NewTarget(targetName, verify.TargetOptions{})
			must(t, err)
			check(t, testenv.Size(p.quick, p.soak), func(job verify.Job) *verify.Result {
				result, err := verify.Compare(t.Context(), job, target)
				must(t, err)
				if result.Mismatch != nil {
					t.Fatal(result.Mismatch)
				}
				return result
			})
		})
	}
}

// One build of each discipline takes its variants as changes at run time.
func TestEachMatchesTheModelOnEveryTarget(t *testing.T) {
	for _, name := range slices.Sorted(maps.Keys(stresses)) {
		onTargets(t, name, func(t *testing.T, n int, compare func(verify.Job) *verify.Result) {
			s := stresses[name]
			d := load(t, name, stressLink+s.build)
			packets := rough(1, n, cmp.Or(d.Program.Classes, 3))
			job := verify.Job{Discipline: d, Trace: trace.FromSlice(packets)}
			for i, variant := range s.variants {
				job.Changes = append(job.Changes, verify.Change{Time: packets[(i+1)*n/(len(s.variants)+1)].Time, Settings: settingsOf(t, variant)})
			}
			result := compare(job)
			total := result.Summary.Total()
			if total.Packets != int64(n) || total.Sent == 0 || total.Dropped == 0 {
				t.Errorf("got %+v", total)
			}
			if n >= 20_000 {
				wantEveryOutcome(t, d.Program.Outcomes[1:], func(reason string) bool { return total.Reasons[reason] > 0 })
			}
			t.Logf("%d decisions match, with the drops %v", result.Decisions, total.Reasons)
		})
	}
}

// The loops read each target's counters, which must agree with the model's at every step.
func TestControlLoopsOnEveryTarget(t *testing.T) {
	for _, name := range []string{"dsd", "dsd_green_at_back", "abe_edf", "rolling_priority"} {
		onTargets(t, name, func(t *testing.T, n int, compare func(verify.Job) *verify.Result) {
			d := load(t, name, stressLink+stresses[name].build)
			tuning := "period=200us round_trip=20us"
			if control.HasPhases(d) {
				tuning = "delay=1us"
			}
			loop, err := control.For(d, settingsOf(t, tuning))
			must(t, err)
			packets := rough(2, min(n, 20_000), d.Program.Classes)
			led := compare(verify.Job{Discipline: d, Trace: trace.FromSlice(packets), Control: loop})
			var fixed trace.Summary
			for _, r := range fates(t, d, packets) {
				fixed.Add(r)
			}
			if led.Summary.Class(0).MeanDelay == fixed.Class(0).MeanDelay {
				t.Error("the loop changed nothing")
			}
		})
	}
}

// The P4 targets run the vectors in their own package.
func TestVerilatorMatchesTheVectorsAndTheReferences(t *testing.T) {
	testenv.Need(t, "verilator", "verilator")
	target, err := verify.NewTarget("verilator", verify.TargetOptions{})
	must(t, err)
	agree := func(t *testing.T, d *lang.Discipline, packets []trace.Packet) map[string]int {
		result, err := verify.Compare(t.Context(), verify.Job{Discipline: d, Trace: trace.FromSlice(packets)}, target)
		must(t, err)
		if result.Mismatch != nil {
			t.Fatal(result.Mismatch)
		}
		return agreesWithReference(t, d, packets)
	}
	for _, v := range vectors(t) {
		if !testenv.Soak() && v.name != "dsf" {
			continue
		}
		t.Run(v.name, func(t *testing.T) {
			d := load(t, v.discipline, v.settings)
			agree(t, d, readTrace(t, v.name+".trace.csv", d.Program.Classes))
		})
	}
	for _, name := range []string{"fifo", "dsf"} {
		t.Run(name+" on rough traffic", func(t *testing.T) {
			d := load(t, name, stressLink+stresses[name].build)
			seen := agree(t, d, rough(3, testenv.Size(50_000, 1_000_000), 4))
			wantEveryOutcome(t, d.Program.Outcomes, func(outcome string) bool { return seen[outcome] > 0 })
			t.Log(seen)
		})
	}
}
