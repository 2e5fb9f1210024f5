package disciplines_test

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel/reference"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/trace"
)

// stress is a discipline sized so that rough traffic reaches every drop reason: the
// settings of a build, and changes to them that can be made at run time.
type stress struct {
	build    string
	variants []string
}

const (
	stressLink = tickPerNano + "mtu=1514B "
	stressDSD  = "buffer=20000B green_delay=6000B depth=64"
	stressRED  = " red_shift=4 red_min=4000B red_max=19000B"
)

var stresses = map[string]stress{
	"fifo":          {"buffer=12000B depth=64", []string{"overhead=24B"}},
	"threshold":     {"buffer=12000B green_delay=4000B depth=64", []string{"overhead=24B"}},
	"priority":      {"classes=5 buffer=12000B depth=64", []string{"overhead=24B"}},
	"codel":         {"target=1500B interval=12000B limit=40 depth=64", []string{"limit=100", "max_packet=0B interval=1500B"}},
	"dsf":           {"targets=3000B,9000B,12000B,24000B depth=64", []string{"overhead=24B"}},
	"delay_discard": {"targets=3000B,9000B,24000B depth=64", []string{"overhead=24B"}},
	"ddf": {
		"targets=3000B,8000B,20000B buffer=20000B depth=64",
		[]string{"conserving=true", "exception=false", "conserving=false", "buffer=9000B overhead=24B exception=true"},
	},
	"dsd":                {stressDSD, []string{"bias=0.3", "virtual_test=false", "bias=0 green_delay=19000B"}},
	"dsd_red":            {stressDSD + stressRED, []string{"bias=0.5 red_peak=0.6", "red_shift=9 red_min=0B"}},
	"dsd_serial":         {stressDSD, []string{"virtual_test=false", "bias=0.4", "green_delay=19000B", "bias=0 green_delay=4000B"}},
	"dsd_green_at_back":  {stressDSD, []string{"virtual_test=false", "bias=0.4", "green_delay=19000B", "bias=0 green_delay=4000B"}},
	"dsd_blue_pushed_up": {stressDSD, []string{"virtual_test=false", "bias=0.4", "green_delay=19000B", "bias=0 green_delay=4000B"}},
	"abe_edf":            {stressDSD + stressRED + " offset=5000B", []string{"drop_bias=1.5 offset=0B", "red_shift=9 offset=90000B"}},
	"rolling_priority": {
		"limit=6 depth=16 epoch=40000B phases=0B,30000B,10000B,70000B,39999B",
		[]string{"limit=20", "limit=9 epoch=777B", "epoch=4000000000B phases=5B,4B,3B,2B,1B"},
	},
	"rolling_priority_by_flow": {"flows=200 limit=6 depth=16 epoch=40000B", []string{"limit=20", "limit=9 epoch=777B", "epoch=4000000000B"}},
	"random_drop":              {"limit=6 depth=16 seed=7", []string{"limit=20", "limit=1"}},
	"fair_queue":               {"classes=5 limit=12 depth=16", []string{"limit=20"}},
	"qlbp": {
		"min_rate=1Gbit/s max_rate=7Gbit/s cutoff=6 limit=12 depth=16",
		[]string{"limit=20", "min_rate=8Mbit/s max_rate=8Gbit/s"},
	},
	"token_bucket": {"token_rate=7Gbit/s burst=4000B buffer=9000B depth=64", []string{"burst=1400B", "police=true burst=30000B"}},
	"policer":      {"token_rate=7Gbit/s burst=9000B depth=24", []string{"token_rate=1Gbit/s"}},
	"leaky_bucket": {"leak_rate=7Gbit/s buffer=12000B depth=64", []string{"leak_rate=8Gbit/s"}},
	"pifo":         {"limit=40 depth=64", []string{"limit=100", "limit=1"}},
	"sp_pifo":      {"queues=5 limit=9 depth=32", []string{"limit=40"}},
	"drr":          {"flows=200 limit=40 depth=64", []string{"limit=100 quantum=300B", "quantum=5000B"}},
	"stfq":         {"flows=200 weights=1,3,1000 limit=40 depth=64", []string{"limit=100 weights=7,1,4000000000"}},
	"fq_codel": {
		"flows=256 target=1500B interval=12000B limit=40 depth=160",
		[]string{"limit=140 quantum=300B", "limit=200 max_packet=0B interval=1500B quantum=1514B", "target=900000B interval=900000B"},
	},
	"step_ecn": {"buffer=12000B threshold=3000B depth=64", []string{"threshold=0B overhead=24B"}},
	"pie": {
		"target=6000B update=5000B max_burst=20000B alpha=20000 beta=100000 limit=50 depth=64",
		[]string{"limit=100 alpha=3000 beta=30000", "max_burst=0B mean_packet=0B update=500B"},
	},
	"red": {"weight=0.05 max_p=0.2 limit=20 depth=64", []string{"limit=100 weight=0.001", "min_threshold=0 max_threshold=70 max_p=1 weight=0.5"}},
	"dualpi2": {
		"target=6000B update=5000B alpha=5000 beta=20000 ramp_start=1000B ramp_range=3000B buffer=30000B depth=64",
		[]string{"coupling=1 l4s_weight=2", "coupling=3 ramp_range=0B buffer=90000B"},
	},
	"htb": {
		"total_rate=7Gbit/s limit=16 depth=40",
		[]string{"total_rate=8Gbit/s rates=1Gbit/s,3Gbit/s,100Mbit/s burst=9000B", "burst=0B ceilings=1Gbit/s,8Gbit/s,5Gbit/s"},
	},
	"cbs": {"limit=16 depth=40", []string{"idle_slopes=3Gbit/s,1700Mbit/s,3300Mbit/s", "idle_slopes=8Gbit/s,1Gbit/s,7Gbit/s"}},
	"tas": {
		"cycle=7000B limit=16 depth=40",
		[]string{"opens=6000B,0B,500B windows=3000B,7000B,1500B", "cycle=20000B windows=5000B,1000B,9000B opens=19000B,4000B,10000B"},
	},
}

// wantEveryOutcome fails unless a run has sent, and dropped for each of the discipline's reasons.
func wantEveryOutcome(t *testing.T, outcomes []string, seen func(outcome string) bool) {
	t.Helper()
	for _, outcome := range outcomes {
		if !seen(outcome) {
			t.Errorf("no packet had the outcome %s", outcome)
		}
	}
}

func TestEachMatchesItsReference(t *testing.T) {
	if got := slices.Sorted(maps.Keys(stresses)); !slices.Equal(got, reference.Names()) {
		t.Errorf("the stress settings are for %v, and the references for %v", got, reference.Names())
	}
	for name, s := range stresses {
		t.Run(name, func(t *testing.T) {
			settings, seen := stressLink+s.build, map[string]int{}
			for i, variant := range append([]string{""}, s.variants...) {
				settings += " " + variant
				d := load(t, name, settings)
				maps.Copy(seen, agreesWithReference(t, d, rough(uint64(i), testenv.Size(40_000, 1_000_000), cmp.Or(d.Program.Classes, 3))))
			}
			prog := load(t, name, settings).Program
			wantEveryOutcome(t, prog.Outcomes, func(outcome string) bool { return seen[outcome] > 0 })
			if len(prog.Marked()) > 0 && seen[marked] == 0 {
				t.Error("no packet was marked")
			}
		})
	}
}

// The references have their own defaults, so this checks those too.
func TestDefaultsRunACapture(t *testing.T) {
	for _, name := range disciplines.Names() {
		for _, rate := range []string{"", "rate=9Mbit/s", "rate=10Gbit/s"} {
			d := load(t, name, rate)
			packets := readTrace(t, "demo.pcap", d.Program.Classes)
			if _, hasReference := stresses[name]; hasReference {
				agreesWithReference(t, d, packets)
			}
			if !slices.ContainsFunc(fates(t, d, packets), func(r trace.Record) bool { return r.Verdict == trace.Sent }) {
				t.Errorf("%s %s sends nothing", name, rate)
			}
		}
	}
}

func TestRollingPriorityWith128Connections(t *testing.T) {
	phases := make([]string, 128)
	for c := range phases {
		phases[c] = fmt.Sprint(c*c*7919%50000, "B")
	}
	d := load(t, "rolling_priority", stressLink+"limit=40 epoch=50000B phases="+strings.Join(phases, ","))
	if seen := agreesWithReference(t, d, rough(1, 20_000, 128)); seen["lowest_priority"] == 0 {
		t.Errorf("got the outcomes %v", seen)
	}
}

// These settings change the build, so they can't be among the variants.
func TestOtherBuildsMatchTheirReferences(t *testing.T) {
	for name, builds := range map[string][]string{
		"codel":                    {"ecn=true", "ecn=true max_packet=0B interval=1500B"},
		"fq_codel":                 {"ecn=false", "flows=1", "flows=7", "flows=65536"},
		"drr":                      {"flows=1", "flows=65536 quantum=20B"},
		"stfq":                     {"flows=1", "flows=65536"},
		"sp_pifo":                  {"queues=1", "queues=128"},
		"pie":                      {"ecn=false"},
		"dsf":                      {"whole_slots=true"},
		"rolling_priority_by_flow": {"flows=1", "flows=65536"},
		"red":                      {"ecn=false"},
	} {
		for _, build := range builds {
			d := load(t, name, stressLink+stresses[name].build+" "+build)
			if seen := agreesWithReference(t, d, rough(1, 20_000, 3)); (seen[marked] > 0) != (len(d.Program.Marked()) > 0) {
				t.Errorf("%s %s: got the outcomes %v", name, build, seen)
			}
		}
	}
}

// A count past the end of CoDel's table needs a long overload.
func TestCoDelUnderLongOverload(t *testing.T) {
	packets := make([]trace.Packet, 100_000)
	for i := range packets {
		packets[i] = trace.Packet{Time: int64(i) * 400, Length: 1000}
	}
	d := load(t, "codel", tickPerNano+"target=5000B interval=100000B")
	if seen := agreesWithReference(t, d, packets); seen["standing_queue"] < 1<<14 {
		t.Errorf("got the outcomes %v", seen)
	}
}

func readTrace(t *testing.T, name string, classes int) []trace.Packet {
	t.Helper()
	f, err := trace.Open(testenv.Path(t, "testvectors/"+name), trace.Options{Classes: classes})
	must(t, err)
	defer f.Close()
	packets, err := trace.ReadAll(f)
	must(t, err)
	return packets
}

// vector is one line of testvectors/arguments.txt.
type vector struct{ name, discipline, settings string }

func vectors(t *testing.T) []vector {
	text, err := os.ReadFile(testenv.Path(t, "testvectors/arguments.txt"))
	must(t, err)
	var list []vector
	for line := range strings.Lines(string(text)) {
		fields := strings.SplitN(line, " ", 3)
		list = append(list, vector{fields[0], fields[1], fields[2]})
	}
	return list
}

func TestVectors(t *testing.T) {
	for _, v := range vectors(t) {
		t.Run(v.name, func(t *testing.T) {
			d := load(t, v.discipline, v.settings)
			packets := readTrace(t, v.name+".trace.csv", d.Program.Classes)
			agreesWithReference(t, d, packets)
			text, err := os.ReadFile(testenv.Path(t, "testvectors/"+v.name+".want.csv"))
			must(t, err)
			rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
			must(t, err)
			if len(rows) != len(packets)+1 {
				t.Fatalf("there are %d packets and %d rows", len(packets), len(rows))
			}
			for i, r := range fates(t, d, packets) {
				got := []string{fmt.Sprint(r.ID), r.Verdict.String(), ""}
				if r.Verdict == trace.Sent {
					got[2] = fmt.Sprint(r.Time)
				}
				if !slices.Equal(got, rows[i+1]) {
					t.Fatalf("got %q, want %q", got, rows[i+1])
				}
			}
		})
	}
}

func TestSenselessParametersAreRefused(t *testing.T) {
	for _, c := range [][3]string{
		{"delay_discard", "targets=20ms,10ms", "rising order"},
		{"ddf", "targets=20ms,10ms", "rising order"},
		{"ddf", "buffer=0B", "buffer must be above zero"},
		{"dsd", "green_delay=1s", "at most buffer"},
		{"dsd", "bias=1.5", "bias"},
		{"dsd_serial", "green_delay=0B", "above zero"},
		{"dsd_red", "red_min=50ms red_max=40ms", "red_min must be below red_max"},
		{"abe_edf", "drop_bias=0.5", "drop_bias must be from 1 to 255"},
		{"threshold", "green_delay=1s", "at most buffer"},
		{"rolling_priority", "epoch=0B", "epoch must be above zero"},
		{"rolling_priority", "limit=0", "limit must be at least 1"},
		{"rolling_priority_by_flow", "epoch=0B", "epoch must be above zero"},
		{"random_drop", "limit=0", "limit must be at least 1"},
		{"fair_queue", "limit=0", "limit must be at least 1"},
		{"qlbp", "min_rate=50Mbit/s max_rate=20Mbit/s", "min_rate must be at most max_rate"},
		{"qlbp", "max_rate=1Gbit/s", "at most the link's rate"},
		{"qlbp", "min_rate=0bit/s", "a millionth"},
		{"qlbp", "cutoff=0", "cutoff must be from 1 to limit"},
		{"token_bucket", "token_rate=1Gbit/s", "at most the link's rate"},
		{"policer", "burst=0B", "burst must be above zero"},
		{"leaky_bucket", "leak_rate=1bit/s", "a millionth"},
		{"codel", "target=1s", "at most interval"},
		{"fq_codel", "flows=0", "flows must be from 1 to 65536"},
		{"drr", "flows=65537", "flows must be from 1 to 65536"},
		{"drr", "quantum=0B", "quantum must be above zero"},
		{"stfq", "weights=1,0", "every weight must be at least 1"},
		{"sp_pifo", "queues=0", "queues must be from 1 to 128"},
		{"step_ecn", "threshold=1s", "threshold must be below buffer"},
		{"pie", "update=0B", "above zero"},
		{"pie", "beta=9000", "alpha and beta must be below"},
		{"dualpi2", "coupling=0", "at least 1"},
		{"red", "max_threshold=5", "min_threshold must be below max_threshold"},
		{"red", "weight=0", "weight must be at least"},
		{"htb", "rates=60Mbit/s,30Mbit/s,20Mbit/s", "add up to at most total_rate"},
		{"htb", "ceilings=1Mbit/s,90Mbit/s,90Mbit/s", "each ceiling"},
		{"cbs", "idle_slopes=0bit/s", "a millionth"},
		{"tas", "opens=0B,1ms,10ms", "within the cycle"},
		{"tas", "cycle=0B", "within the cycle"},
	} {
		if _, err := disciplines.Load(c[0], settingsOf(t, c[1])); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s %s: got the error %v, want %q", c[0], c[1], err, c[2])
		}
	}
}
