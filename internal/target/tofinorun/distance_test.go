package tofinorun_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	sidebyside "github.com/qdc/qdc/compare"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
	"github.com/qdc/qdc/verify"
)

// At this rate a tick is a whole number of nanoseconds, so the logs' times are exact.
const distanceRate, nanosPerTick = 20e6, 400

// original is a discipline that has an approximation, with the promises that its log can show.
type original struct {
	name, settings string
	own            string // settings that the approximation lacks
	// breaks says whether packet i breaks one. FIFO's log is on the same trace and buffer.
	breaks func(d *lang.Discipline, log, fifo []trace.Record, i int) bool
}

func nanosOf(d *lang.Discipline, param string, class int) int64 {
	p, _ := d.Param(param)
	return int64(p.Numbers[class]) * nanosPerTick
}

// overTarget finds a packet that waited as long as its target and so many full frames.
func overTarget(frames int64) func(d *lang.Discipline, log, _ []trace.Record, i int) bool {
	return func(d *lang.Discipline, log, _ []trace.Record, i int) bool {
		r := log[i]
		return r.Verdict == trace.Sent && r.Time-r.Arrival >= nanosOf(d, "targets", r.Class)+frames*1500*nanosPerTick
	}
}

var originals = []original{
	{"dsf", "", "", overTarget(0)},
	{"ddf", "", "", overTarget(2)},
	{"dsd", "buffer=100ms green_delay=10ms", "", func(d *lang.Discipline, log, fifo []trace.Record, i int) bool {
		r := log[i]
		if r.Class == 0 {
			return r.Verdict == trace.Sent && r.Time+int64(r.Length)*nanosPerTick-r.Arrival > nanosOf(d, "green_delay", 0)
		}
		return fifo[i].Verdict == trace.Sent && (r.Verdict != trace.Sent || r.Time > fifo[i].Time)
	}},
	{"rolling_priority", "limit=10 epoch=262144B phases=0B,65536B,131072B,196608B", "", func(d *lang.Discipline, log, _ []trace.Record, i int) bool {
		r, epoch := log[i], nanosOf(d, "epoch", 0)
		age := func(class int) int64 { return (r.Time + epoch - nanosOf(d, "phases", class)) % epoch }
		// No packet waits through anything like this many arrivals.
		return slices.ContainsFunc(log[max(i-500, 0):min(i+500, len(log))], func(w trace.Record) bool {
			waits := w.Arrival < r.Time && r.Time < w.Time
			return waits && (r.Verdict == trace.Sent && age(w.Class) > age(r.Class) || r.Verdict == trace.Dropped && age(w.Class) < age(r.Class))
		})
	}},
	{"token_bucket", "token_rate=18Mbit/s", "police=true", func(d *lang.Discipline, log, _ []trace.Record, i int) bool {
		burst, sent := nanosOf(d, "burst", 0)/nanosPerTick, int64(0)
		for j := i; j >= max(i-2000, 0) && log[i].Verdict == trace.Sent; j-- {
			if log[j].Verdict == trace.Sent {
				if sent += int64(log[j].Length); sent > burst+(log[i].Arrival-log[j].Arrival)/nanosPerTick*9/10 {
					return true
				}
			}
		}
		return false
	}},
}

func logOf(t *testing.T, d *lang.Discipline, packets []trace.Packet) []trace.Record {
	log := make([]trace.Record, len(packets))
	_, err := verify.Run(t.Context(), verify.Job{Discipline: d, Trace: trace.FromSlice(packets), Log: func(r trace.Record) error {
		log[r.ID] = r
		return nil
	}}, goldenmodel.Target{})
	must(t, err)
	return log
}

// overtaken counts the packets that left after a later one of their class.
func overtaken(log []trace.Record) (n int) {
	first := map[int]int64{}
	for _, r := range slices.Backward(log) {
		if later, ok := first[r.Class]; r.Verdict == trace.Sent && ok && later < r.Time {
			n++
		} else if r.Verdict == trace.Sent {
			first[r.Class] = r.Time
		}
	}
	return n
}

func (o original) rows(t *testing.T, pattern traffic.Pattern, load float64) (rows []string) {
	settings := "rate=20Mbit/s " + o.settings
	pair := []*lang.Discipline{p4test.Load(t, o.name, settings+" "+o.own), p4test.Load(t, disciplines.Approximation(o.name), settings)}
	config, classes := traffic.Config{Seed: 1, Packets: 40_000}, max(pair[0].Program.Classes, 1)
	for class := range classes {
		config.Sources = append(config.Sources, traffic.Source{
			Pattern: pattern, Class: class, Rate: load * distanceRate / float64(classes), On: 50 * time.Millisecond, Off: 50 * time.Millisecond,
			Lengths: traffic.Lengths{{Min: 64, Max: 64, Weight: 1}, {Min: 1500, Max: 1500, Weight: 2}},
		})
	}
	generator, err := traffic.New(config)
	must(t, err)
	packets, err := trace.ReadAll(generator)
	must(t, err)
	report, err := sidebyside.Run(t.Context(), trace.FromSlice(packets), []sidebyside.Entry{{Discipline: pair[0]}, {Discipline: pair[1]}}, sidebyside.Options{})
	must(t, err)
	if report.Failed() {
		t.Errorf("%s or its approximation breaks a promise of its own", o.name)
	}
	fifo := logOf(t, p4test.Load(t, "fifo", "rate=20Mbit/s buffer=100ms"), packets)
	for i, outcome := range report.Disciplines {
		var losses, delays []string
		for _, c := range outcome.Classes {
			losses, delays = append(losses, fmt.Sprintf("%.1f", 100*c.Loss)), append(delays, fmt.Sprintf("%.1f", float64(c.P99Delay)/1e6))
		}
		log, broken := logOf(t, pair[i], packets), 0
		for id := range log {
			if o.breaks(pair[0], log, fifo, id) {
				broken++
			}
		}
		rows = append(rows, fmt.Sprintf("| `%s` | %s | %s | %.1e | %d | %d |",
			outcome.Discipline, strings.Join(losses, ", "), strings.Join(delays, ", "), outcome.Interference, broken, overtaken(log)))
	}
	return rows
}

// The tables of docs/tofino.md are what this measures.
func TestDistancesAreThoseOfTheDocs(t *testing.T) {
	page, err := os.ReadFile(testenv.Path(t, "docs/tofino.md"))
	must(t, err)
	for _, c := range []struct {
		pattern traffic.Pattern
		load    float64
	}{{traffic.Poisson, 1.1}, {traffic.OnOff, 0.9}} {
		var rows []string
		for _, o := range originals {
			rows = append(rows, o.rows(t, c.pattern, c.load)...)
		}
		if table := strings.Join(rows, "\n"); !strings.Contains(string(page), table) {
			t.Errorf("at the load %v, docs/tofino.md should have:\n%s", c.load, table)
		}
	}
}
