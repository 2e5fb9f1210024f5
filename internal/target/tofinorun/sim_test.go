package tofinorun_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/tofinorun"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

var must = p4test.Must

// feedForward holds settings at which the test traffic meets every drop.
var feedForward = map[string]string{
	"fifo":                "buffer=12000B overhead=24B",
	"threshold":           "buffer=12000B green_delay=4000B",
	"priority":            "classes=8 buffer=12000B",
	"policer":             "burst=9000B overhead=24B",
	"dsf_ff":              "targets=1000B,3000B,12000B,24000B",
	"ddf_ff":              "targets=2000B,6000B,20000B buffer=20000B",
	"dsd_ff":              "buffer=20000B green_delay=3000B",
	"rolling_priority_ff": "epoch=40000B phases=0B,30000B,10000B,70000B,39999B",
	"step_ecn":            "buffer=12000B threshold=3000B",
	"testdata/sojourn.qd": "",
	"testdata/quota.qd":   "",
	"testdata/spacer.qd":  "",
}

// around is bursts of traffic that straddle each of the times, in nanoseconds.
func around(t *testing.T, d *lang.Discipline, each int, times ...int64) trace.Reader {
	packets, err := trace.ReadAll(p4test.Traffic(t, d, each*len(times)))
	must(t, err)
	for i, at := range times {
		burst := packets[i*each:][:each]
		shift := at - burst[each/2].Time
		if i == 0 {
			shift = at
		}
		for j := range burst {
			burst[j].Time += shift
		}
	}
	return trace.FromSlice(packets)
}

// wraps are the start, the ticks at which a word changes sign and wraps, and those a
// whole turn and a turn and a half after the one before.
func wraps(t *testing.T, d *lang.Discipline) (times []int64) {
	for _, tick := range []int64{0, 1 << 31, 1 << 32, 1 << 33, 7 << 31} {
		nanos, err := trace.Nanos(tick, d.Rate)
		must(t, err)
		times = append(times, nanos)
	}
	return times
}

func compare(t *testing.T, d *lang.Discipline, packets trace.Reader, target event.Target) *verify.Result {
	t.Helper()
	result, err := verify.Compare(t.Context(), verify.Job{Discipline: d, Trace: packets}, target)
	must(t, err)
	return result
}

func TestMatchesTheModelAcrossEveryWrap(t *testing.T) {
	for name, settings := range feedForward {
		for chip, rate := range map[tofino.Chip]string{tofino.Tofino1: "rate=125Mbit/s ", tofino.Tofino2: "rate=7.3Gbit/s "} {
			t.Run(chip.Name+"/"+name, func(t *testing.T) {
				d := p4test.Load(t, name, rate+settings)
				times := wraps(t, d)
				// The timestamp wraps after 78 hours, all of which have their refreshes.
				if chip == tofino.Tofino1 && name == "dsd_ff" || testenv.Soak() {
					times = append(times, 1<<tofino.TimestampBits)
				}
				result := compare(t, d, around(t, d, testenv.Size(2000, 40_000), times...), tofinorun.SimTarget{Chip: chip, Rate: d.Rate})
				if result.Failed() {
					t.Fatal(result.Mismatch, result.Broken)
				}
				total := result.Summary.Total()
				for outcome, reason := range d.Program.Outcomes {
					if total.Reasons[reason] == 0 && outcome != ir.OutcomeSent && outcome != ir.OutcomeFull {
						t.Errorf("no packet was dropped as %s", reason)
					}
				}
				if len(d.Program.Marked()) > 0 && total.Marked == 0 {
					t.Error("no packet was marked")
				}
				t.Logf("%d decisions match, with the drops %v", result.Decisions, total.Reasons)
			})
		}
	}
}

func TestCentury(t *testing.T) {
	d := p4test.Load(t, "fifo", "rate=125Mbit/s buffer=12000B")
	if result := compare(t, d, around(t, d, 500, 0, 100*365*24*time.Hour.Nanoseconds()), tofinorun.SimTarget{Rate: d.Rate}); result.Failed() {
		t.Fatal(result.Mismatch)
	}
}

func TestBrokenProgramsFailTheCheck(t *testing.T) {
	text := func(old, with string) func(string, *tofino.Setup) string {
		return func(text string, _ *tofino.Setup) string {
			if !strings.Contains(text, old) {
				t.Errorf("the program has no %q", old)
			}
			return strings.ReplaceAll(text, old, with)
		}
	}
	for name, edit := range map[string]func(string, *tofino.Setup) string{
		"no refresh":       func(text string, s *tofino.Setup) string { s.Refresh.Packets = 0; return text },
		"priorities":       func(text string, s *tofino.Setup) string { s.Manager.Queues[0].Priority = 0; return text },
		"unsigned compare": text("(int<32>) value - (int<32>) md.now >= 0", "value >= md.now"),
		"lost carry":       text("md.now = md.now + 1;", ""),
		"VLAN's length":    text("md.length + 4", "md.length"),
		"bridge left on":   text("hdr.bridge.setInvalid();", ""),
		"unset metadata":   text("md.link = 0;", ""),
		"two visits":       text("md.finish = update_finish.execute(md.link);", "md.finish = update_finish.execute(md.link); refresh_finish.execute(md.link);"),
	} {
		d := p4test.Load(t, "dsf_ff", "rate=7.3Gbit/s targets=10B,3000B,12000B,24000B")
		job := verify.Job{Discipline: d, Trace: around(t, d, 4000, wraps(t, d)...)}
		result, err := verify.Compare(t.Context(), job, tofinorun.SimTarget{Rate: d.Rate, Edit: edit})
		if !errors.As(err, new(*event.Misbehaviour)) && (err != nil || result.Mismatch == nil) {
			t.Errorf("%s: the check passed, with the error %v", name, err)
		}
	}
}

func TestWhatItCannotSimulateIsAnError(t *testing.T) {
	d := p4test.Load(t, "dsf_ff", "rate=100Gbit/s targets=1us,10us")
	changes, err := verify.ParseChanges("1us:overhead=24B")
	must(t, err)
	for want, c := range map[string]struct {
		job  verify.Job
		rate int64
	}{
		"takes a new build": {verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 100), Changes: changes}, 0},
		"skips tick":        {verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 100)}, d.Rate},
		"Ethernet header":   {verify.Job{Discipline: d, Trace: trace.FromSlice([]trace.Packet{{Length: 13}})}, 0},
	} {
		if _, err := verify.Run(t.Context(), c.job, tofinorun.SimTarget{Rate: c.rate}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}
