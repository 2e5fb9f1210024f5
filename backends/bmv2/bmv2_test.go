package bmv2_test

import (
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/verify"
)

func emit(t *testing.T, name, settings string) string {
	t.Helper()
	program, err := bmv2.Emit(p4test.Load(t, name, settings).Program, bmv2.Options{})
	p4test.Must(t, err)
	return program.Text
}

func TestGolden(t *testing.T) { p4test.Golden(t, "testdata/dsf.p4", emit(t, "dsf", "")) }

// That is what lets a switch keep its frames when `qdc ctl load` only changes parameters.
func TestTextDoesNotDependOnRunTimeParameters(t *testing.T) {
	if emit(t, "dsf", "depth=99") != emit(t, "dsf", "depth=99 targets=1ms,2ms,3ms,4ms rate=1Gbit/s overhead=24B") {
		t.Error("the texts differ")
	}
}

func TestUsersWordsStayText(t *testing.T) {
	d := p4test.Load(t, p4test.Source(t, p4test.Awkward), "")
	p4test.OnV1Model(t, func(t *testing.T, name string) {
		target, err := verify.NewTarget(name, verify.TargetOptions{})
		p4test.Must(t, err)
		result, err := verify.Compare(t.Context(), verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 300)}, target)
		p4test.Must(t, err)
		if result.Failed() || result.Summary.Total().Dropped == 0 {
			t.Errorf("got %+v", result)
		}
	})
}

func TestSenselessSizesAreRefused(t *testing.T) {
	prog := p4test.Load(t, "fifo", "").Program
	for want, options := range map[string]bmv2.Options{"17 links": {Links: 17}, "-1 frames": {Frames: -1}, "frame of 63 bytes": {MaxFrame: 63}} {
		if _, err := bmv2.Emit(prog, options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}
