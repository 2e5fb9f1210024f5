package traffic_test

import (
	"fmt"
	"log"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

func generate(t *testing.T, c traffic.Config) []trace.Packet {
	t.Helper()
	g, err := traffic.New(c)
	if err != nil {
		t.Fatal(err)
	}
	packets, err := trace.ReadAll(g)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.IsSortedFunc(packets, func(a, b trace.Packet) int { return int(a.Time - b.Time) }) {
		t.Fatal("time steps back")
	}
	return packets
}

func gaps(packets []trace.Packet) []float64 {
	var list []float64
	for i := range packets[1:] {
		list = append(list, float64(packets[i+1].Time-packets[i].Time))
	}
	return list
}

func TestMeanRateAndVariation(t *testing.T) {
	for _, c := range []struct {
		source      traffic.Source
		least, most float64 // the gaps' coefficient of variation
	}{
		{traffic.Source{Pattern: traffic.Constant}, 0, 1e-5},
		{traffic.Source{Pattern: traffic.Constant, Jitter: 1}, 0.57, 0.585}, // 1/sqrt(3)
		{traffic.Source{Pattern: traffic.Poisson, Lengths: traffic.IMIX()}, 0.99, 1.01},
		{traffic.Source{Pattern: traffic.OnOff, On: time.Millisecond, Off: 3 * time.Millisecond}, 4, 6},
		{traffic.Source{Pattern: traffic.Pareto, On: time.Millisecond, Off: 3 * time.Millisecond, Shape: 2.5}, 3, 6},
	} {
		c.source.Rate = 7e7
		packets := generate(t, traffic.Config{Seed: 1, Sources: []traffic.Source{c.source}, Duration: time.Minute})
		var bits float64
		for _, p := range packets {
			bits += 8 * float64(p.Length)
		}
		mean, deviation := stat.MeanStdDev(gaps(packets), nil)
		if cv := deviation / mean; math.Abs(bits/60/7e7-1) > 0.03 || cv < c.least || cv > c.most {
			t.Errorf("%+v: got %.4g bit/s, with gaps that vary by %.3g", c.source, bits/60, cv)
		}
	}
}

func TestParetoSilencesHaveAHeavyTail(t *testing.T) {
	longest := func(pattern traffic.Pattern) time.Duration {
		source := traffic.Source{Pattern: pattern, Rate: 1e7}
		return time.Duration(slices.Max(gaps(generate(t, traffic.Config{Seed: 1, Sources: []traffic.Source{source}, Packets: 100_000}))))
	}
	if markov, pareto := longest(traffic.OnOff), longest(traffic.Pareto); markov > 200*time.Millisecond || pareto < 400*time.Millisecond {
		t.Errorf("with a mean of 10ms, the longest silence is %v for onoff and %v for pareto", markov, pareto)
	}
}

func TestConstantRateDoesNotDrift(t *testing.T) {
	source := traffic.Source{Pattern: traffic.Constant, Rate: 3e9, Lengths: traffic.Fixed(1)}
	if last := generate(t, traffic.Config{Sources: []traffic.Source{source}, Packets: 300_001})[300_000]; last.Time < 799_999 || last.Time > 800_000 {
		t.Errorf("got the last packet at %d ns, want 800000", last.Time)
	}
}

func TestSeedsAndSourcesAreIndependent(t *testing.T) {
	c := traffic.Config{Seed: 5, Duration: time.Second, Sources: []traffic.Source{{Pattern: traffic.Poisson, Rate: 1e7}}}
	alone := generate(t, c)
	c.Sources = append(c.Sources, traffic.Source{Pattern: traffic.Poisson, Rate: 1e7, Class: 1})
	if got := slices.DeleteFunc(generate(t, c), func(p trace.Packet) bool { return p.Class == 1 }); !slices.Equal(got, alone) {
		t.Error("a second source changed the first")
	}
	c.Seed, c.Sources = 6, c.Sources[:1]
	if slices.Equal(generate(t, c), alone) {
		t.Error("another seed gave the same trace")
	}
}

func TestIdleGaps(t *testing.T) {
	got := gaps(generate(t, traffic.Config{
		Sources: []traffic.Source{{Pattern: traffic.Constant, Rate: 12e9}}, Packets: 7,
		IdleEvery: 2, Idle: []time.Duration{time.Hour, 5},
	}))
	if want := []float64{1000, 3600e9 + 1000, 1000, 1005, 1000, 3600e9 + 1000}; !slices.Equal(got, want) {
		t.Errorf("got the gaps %v, want %v", got, want)
	}
}

func TestTheEndOfTimeIsAnError(t *testing.T) {
	g, err := traffic.New(traffic.Config{Sources: []traffic.Source{{Pattern: traffic.Constant, Rate: 1e-6}}})
	if err == nil {
		_, err = trace.ReadAll(g)
	}
	if err == nil || !strings.Contains(err.Error(), "292 years") {
		t.Errorf("got the error %v", err)
	}
}

func TestParseSources(t *testing.T) {
	got, err := traffic.ParseSources("Pareto,class=2,load=0.5,count=2,length=64:3+100-200,shape=1.2,on=1ms", traffic.Source{Off: 7}, 1e8)
	want := traffic.Source{
		Pattern: traffic.Pareto, Class: 2, Rate: 25e6, Shape: 1.2, On: time.Millisecond, Off: 7,
		Lengths: traffic.Lengths{{Min: 64, Max: 64, Weight: 3}, {Min: 100, Max: 200, Weight: 1}},
	}
	if diff := cmp.Diff([]traffic.Source{want, want}, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
	for text, want := range map[string]string{
		"bursty": "got the pattern", "poisson,load=0": "a rate of 0", "poisson,load=NaN": "a rate of NaN",
		"poisson,load=x": `load: got "x"`, "poisson,colour=1": "want one of", "poisson,count=0": "the count 0",
		"poisson,length=9-3": "rising range", "poisson,length=big": "got the lengths", "pareto,shape=1": "the shape 1",
		"constant,jitter=2": "the jitter 2", "poisson,class=-1": "class -1", "onoff,on=1ns,off=1ns": "far shorter",
	} {
		sources, err := traffic.ParseSources(text, traffic.Source{Rate: 1e6}, 1e8)
		if err == nil {
			_, err = traffic.New(traffic.Config{Sources: sources})
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got the error %v, want %s", text, err, want)
		}
	}
}

func Example() {
	g, err := traffic.New(traffic.Config{Packets: 4, Sources: []traffic.Source{
		{Pattern: traffic.Constant, Class: 0, Rate: 64e3, Lengths: traffic.Fixed(160)},
		{Pattern: traffic.Constant, Class: 1, Rate: 1e6},
	}})
	if err != nil {
		log.Fatal(err)
	}
	packets, err := trace.ReadAll(g)
	for _, p := range packets {
		fmt.Printf("{%d %d %d} ", p.Time, p.Length, p.Class)
	}
	fmt.Println(err)
	// Output: {0 160 0} {0 1500 1} {12000000 1500 1} {20000000 160 0} <nil>
}
