package control_test

import (
	"fmt"
	"log"
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace/traffic"
	"github.com/qdc/qdc/verify"
)

type counters = map[string][]int64

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func settings(text string) []lang.Setting { return must(lang.ParseSettings(strings.Fields(text)...)) }

func load(name, text string) *lang.Discipline { return must(disciplines.Load(name, settings(text))) }

func wantNear(t *testing.T, got lang.Setting, name string, want, tolerance float64) {
	t.Helper()
	if x := must(strconv.ParseFloat(strings.TrimSuffix(got.Value, "B"), 64)); got.Name != name || math.Abs(x-want) > tolerance {
		t.Errorf("got %v, want %s=%v", got, name, want)
	}
}

func TestThroughputIsRFC5348s(t *testing.T) {
	// 1 / (0.1 × sqrt(0.02/3) + 0.4 × 3 × sqrt(0.03/8) × 0.01 × 1.0032)
	if got := control.Throughput(0.01, 0.1); math.Abs(got-112.33) > 0.01 {
		t.Errorf("got %v packets a second, want 112.33", got)
	}
}

// With equal losses, θ is inverse to the round trip: 200 ms for green and 300 ms for blue.
func TestGreenBiasFollowsEquation38(t *testing.T) {
	loop := must(control.For(load("dsd", "rate=8Mbit/s"), settings("loss_memory=0 delay_memory=0")))
	g, aim := 1.0, 1/(1+math.Pow(1.1*1.5, 1.1))
	for step := int64(1); step <= 20; step++ {
		// `waited` wraps during the run.
		got := must(loop.Step(step*loop.Period(), counters{
			"arrivals": {step * 5e8, step * 5e8}, "losses": {step * 1e7, step * 1e7},
			"departures": {step * 4e8, step * 4e8}, "waited": {0, step * 4e8 * 1e5 % (1 << 48)},
		}))
		g = 0.6*g + 0.4*aim
		wantNear(t, got[0], "bias", g, 1e-6)
	}
}

func TestEDFFollowsSection745(t *testing.T) {
	d := load("abe_edf", "rate=8Mbit/s green_delay=10000B")
	loop := must(control.For(d, nil))
	reading := counters{
		"arrivals": {1000, 1000}, "losses": {40, 60}, "departures": {900, 900}, "waited": {900 * 5000, 900 * 50000},
		"virtual_losses": {20}, "second_stage_tests": {980}, "second_stage_bytes": {980 * 6000}, "second_stage_losses": {20},
	}
	got := must(loop.Step(loop.Period(), reading))
	// The virtual queue's loss stays at 0.01 and beats green's; blue's becomes 0.02.
	wantNear(t, got[0], "drop_bias", 4+1.1*0.008*(control.Throughput(0.01, 0.23)-control.Throughput(0.02, 0.23)), 1e-4)
	wantNear(t, got[1], "offset", 1e6*(0.1+0.02*(6000/4000.0-1)+2*0.6*0.02), 1)
	if got := must(loop.Step(2*loop.Period(), reading)); got != nil {
		t.Errorf("with no traffic, got %v", got)
	}
	if _, err := loop.Step(0, counters{}); err == nil {
		t.Error("missing counters are accepted")
	}
}

func TestLoopsActDuringATrace(t *testing.T) {
	run := func(d *lang.Discipline, loop verify.Controller) *verify.Result {
		arrivals := must(traffic.New(traffic.Config{Seed: 1, Duration: 30 * time.Second, Sources: []traffic.Source{
			{Pattern: traffic.Poisson, Class: 0, Rate: 5e6}, {Pattern: traffic.Poisson, Class: 1, Rate: 5.2e6},
		}}))
		result := must(verify.Run(t.Context(), verify.Job{Discipline: d, Trace: arrivals, Control: loop}, goldenmodel.Target{}))
		if result.Failed() {
			t.Errorf("%s: %v", d.Program.Name, result.Broken)
		}
		return result
	}
	dsd := load("dsd", "rate=10Mbit/s")
	if fixed, led := run(dsd, nil).Summary.Class(1), run(dsd, must(control.For(dsd, nil))).Summary.Class(1); led.MeanDelay >= fixed.MeanDelay {
		t.Errorf("blue waits %.0f ns under the loop, and %.0f ns at g = 1", led.MeanDelay, fixed.MeanDelay)
	}
	// At the offset 0, greens find too much due before them. The loop must raise it.
	edf := load("abe_edf", "rate=10Mbit/s offset=0B")
	fixed, led := run(edf, nil).Counters["second_stage_losses"][0], run(edf, must(control.For(edf, nil))).Counters["second_stage_losses"][0]
	if led > fixed/2 {
		t.Errorf("the second stage drops %d greens under the loop, and %d without", led, fixed)
	}
}

func TestPhasesAreUniformAndShift(t *testing.T) {
	d := load("rolling_priority", "rate=8Mbit/s epoch=100ms phases=0B"+strings.Repeat(",0B", 127))
	at := func(tuning string) []float64 {
		loop := must(control.For(d, settings(tuning)))
		next := must(d.With(must(loop.Step(0, nil))))
		if again := must(loop.Step(1, nil)); again != nil {
			t.Errorf("the second step sets %v", again)
		}
		p, _ := next.Param("phases")
		return p.Numbers
	}
	ingress, downstream := at("seed=3"), at("seed=3 delay=130ms")
	var quarters [4]int
	for c, phase := range ingress {
		quarters[int(phase/25000)]++
		if downstream[c] != math.Mod(phase+30000, 100000) {
			t.Errorf("class %d: the phase %v becomes %v", c, phase, downstream[c])
		}
	}
	for _, n := range quarters {
		if n < 16 || n > 48 {
			t.Errorf("the epoch's quarters have %v phases", quarters)
		}
	}
	if at("seed=4")[0] == ingress[0] {
		t.Error("another seed draws the same phase")
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"fifo", "", "fifo has no control loop"},
		{"dsd", "k1=2", `no constant "k1"; it has period,`},
		{"dsd", "gain=2", "gain=2: want a number from 0 to 1"},
		{"abe_edf", "period=0s", "period=0s: want a duration"},
	} {
		if _, err := control.For(load(c[0], ""), settings(c[1])); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s %s: got the error %v, want %q", c[0], c[1], err, c[2])
		}
	}
}

func ExampleFor() {
	d, err := disciplines.Load("dsd", nil)
	if err != nil {
		log.Fatal(err)
	}
	loop, err := control.For(d, nil)
	if err != nil {
		log.Fatal(err)
	}
	// Blue waits 100 ms, green doesn't wait, and both lose 1%.
	fmt.Println(loop.Step(loop.Period(), map[string][]int64{
		"arrivals": {100, 100}, "losses": {1, 1}, "departures": {99, 99}, "waited": {0, 99 * 1_250_000},
	}))
	// Output: [bias=0.761156] <nil>
}
