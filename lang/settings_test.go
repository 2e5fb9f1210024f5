package lang_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/lang"
)

var tunable = whole(`
param buffer: bytes = 10ms
param targets: [classes]duration = [1ms, 2ms]
param eager: bool = false
param odds: probability = 0.5
param pace: rate = rate / 2
param lanes: count = 2
param limit: count = 10
require limit > 0, "limit must be at least 1"
const stretch: count = ceil(rate / pace)
var used[lanes]: count
on serve { used[0] = eager && chance(odds) ? limit * 1 + stretch : count(buffer + targets[0]) }
`)

func TestSettingsAreRead(t *testing.T) {
	for _, c := range []struct {
		settings string
		want     []float64
	}{
		{"buffer=1500B", []float64{1500}},
		{"buffer=64kB", []float64{64000}},
		{"buffer=1MiB", []float64{1 << 20}},
		{"buffer=0", []float64{0}},
		{"buffer=1_500 B", []float64{1500}},
		{"buffer=10ms", []float64{125_000}},
		{"buffer=0.5µs", []float64{6}},
		{"rate=1.5Gbit/s;buffer=12us", []float64{2250}},
		{"buffer=1B;buffer=2B", []float64{2}},
		{"rate=100Mbps", []float64{1e8}},
		{"rate=100kbps", []float64{1e5}},
		{"rate=10mbit", []float64{1e7}},
		{"rate=1gbit", []float64{1e9}},
		{"rate=1.5GBIT", []float64{1.5e9}},
		{"pace=10mbit/s", []float64{1e7}},
		{"rate=2mibit", []float64{2 << 20}},
		{"rate=2KiBps", []float64{16 << 10}},
		{"mtu=1500", []float64{1500}},
		{"targets=1B, 2B,3B", []float64{1, 2, 3}},
		{"targets=[80ns]", []float64{1}},
		{"eager=TRUE", []float64{1}},
		{"odds=.25", []float64{0.25}},
		{"limit=0x10", []float64{16}},
		{"limit=1e3", []float64{1000}},
	} {
		list := strings.Split(c.settings, ";")
		name, _, _ := strings.Cut(list[len(list)-1], "=")
		p, _ := mustCompile(t, tunable, list...).Param(name)
		if !slices.Equal(p.Numbers, c.want) {
			t.Errorf("%s: got %v, want %v", c.settings, p.Numbers, c.want)
		}
		again, _ := mustCompile(t, tunable, append(list, name+"="+p.Value)...).Param(name)
		if !slices.Equal(again.Numbers, c.want) {
			t.Errorf("%s is shown as %s, which reads as %v", c.settings, p.Value, again.Numbers)
		}
	}
}

func TestARateTimesADurationIsBytes(t *testing.T) {
	d := mustCompile(t, whole(`param pace: rate = 8Mbit/s
		param burst: bytes = pace * 10ms
		param gap: duration = 1000B / pace`), "rate=1Gbit/s")
	// 1000 bytes take a millisecond at that pace.
	if burst, gap := d.Params[1].Numbers[0], d.Params[2].Numbers[0]; burst != 10_000 || gap != 125_000 || d.Params[2].Value != "1ms" {
		t.Errorf("got a burst of %v bytes and a gap of %v ticks", burst, gap)
	}
}

func TestBadSettings(t *testing.T) {
	for setting, want := range map[string]string{
		"buffer":         `got the setting "buffer", want NAME=VALUE`,
		"bufer=1B":       `no parameter "bufer" (did you mean buffer?)`,
		"stretch=1":      `no parameter "stretch"`,
		"buffer=":        "is not a number",
		"buffer=100":     "want a size or a duration",
		"buffer=10Mbps":  "want a size or a duration",
		"buffer=1.5B":    "want a whole number",
		"buffer=-1B":     "want 0 to 4294967295B",
		"buffer=1000s":   "want 0 to 4294967295B",
		"buffer=1B,2B":   "got 2 values, want 1",
		"buffer=3parsec": `unknown unit "parsec"`,
		"eager=maybe":    "want true or false",
		"odds=2":         "want a probability from 0 to 1",
		"rate=100":       "want a rate, like 100Mbit/s",
		"rate=0bit/s":    "from 1bit/s to 10Tbit/s",
		"rate=100MBps":   "MBps is bytes a second to tc, and bits to most others; write 100mbit for bits, or 800mbit for bytes",
		"limit=0":        "limit must be at least 1 (with limit=0)",
		"depth=0":        "outside the limits of 1 to",
		"pace=0bit/s":    "division by zero",
	} {
		_, err := compile("test.qd", tunable, setting)
		wantError(t, err, want)
	}
}

func TestChangesAtRunTime(t *testing.T) {
	d := mustCompile(t, tunable)
	with := func(setting string) (*lang.Discipline, error) {
		name, value, _ := strings.Cut(setting, "=")
		return d.With([]lang.Setting{{Name: name, Value: value}})
	}
	before := slices.Clone(d.Program.Words)
	for _, setting := range []string{"limit=7", "pace=1Mbit/s", "targets=5B,6B", "mtu=16128B", "odds=1"} {
		next, err := with(setting)
		if err != nil {
			t.Fatal(err)
		}
		want := mustCompile(t, tunable, setting).Program.Words
		if !slices.Equal(next.Program.Words, want) || slices.Equal(want, before) || next.Program.Serve != d.Program.Serve {
			t.Errorf("%s: got the words %v, want %v and the same code", setting, next.Program.Words, want)
		}
	}
	if !slices.Equal(d.Program.Words, before) {
		t.Error("With changed its receiver")
	}
	for setting, want := range map[string]string{
		"lanes=3":    "lanes can't change at run time",
		"depth=5":    "depth can't change at run time",
		"seed=5":     "seed can't change at run time",
		"targets=1B": "targets must keep its 2 values",
		"mtu=16129B": "this build takes an mtu of at most 16128B",
		"limit=0":    "limit must be at least 1",
	} {
		_, err := with(setting)
		wantError(t, err, want)
	}
}
