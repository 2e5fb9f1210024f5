package analytic

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func near(t *testing.T, what string, got, want, relative float64) {
	t.Helper()
	if !(math.Abs(got-want) <= relative*math.Abs(want)) {
		t.Errorf("%s: got %.9g, want %.9g", what, got, want)
	}
}

func TestInterference(t *testing.T) {
	near(t, "equal parts", Interference(0.5, 0.5, 0.5), 0, 0)
	near(t, "one of four", Interference(1, 0, 0, 0), 0.75, 1e-12)
	near(t, "one at half", Interference(1, 0.5), 0.1, 1e-12)
	near(t, "nothing", Interference(0, 0), 0, 0)
}

func TestSlotExpiryIsEquation53(t *testing.T) {
	for _, m := range []Slotted{{0.1, 0.9, 5, 20}, {0.5, 0.5, 1, 100}, {0.3, 0.75, 8, 30}} {
		q, n, n1, r := m.ratio(), float64(m.Buffer), float64(m.Target), m.R1
		full, overload := 1/(n+1), (n-n1)/(n+1)
		if math.Abs(q-1) > 1e-9 {
			full = math.Pow(q, n) * (1 - q) / (1 - math.Pow(q, n+1))
			overload = math.Pow(q, n1+1) * (1 - math.Pow(q, n-n1)) / (1 - math.Pow(q, n+1))
		}
		s := r * (1 - full*r*m.R2)
		want := overload / (r*r*math.Pow((1-s)/(1-r), n1)/(s*(r-s)) - r/(r-s) + r*r*math.Pow(1-s, n1))
		near(t, fmt.Sprint(m), m.SlotExpiry(), want, 1e-9)
	}
	// The limit that the paper gives for an endless queue.
	near(t, "a long queue", Slotted{0.1, 0.9, 10, 1_000_000}.SlotExpiry(), 1/(10*0.1/0.9+0.01*math.Pow(0.9, 10)+1), 1e-4)
}

func TestSegmentationRemovesInterference(t *testing.T) {
	worst := 0.0
	for _, r := range []float64{0.001, 0.01, 0.1, 0.5, 0.9} {
		for _, target := range []int{2, 10, 100} {
			m := Slotted{r, 1 - r, target, 1000}
			if worst = max(worst, m.DelayDiscardInterference()); m.DSFInterference() >= 0.02 {
				t.Errorf("%v: DSF's TI² is %v, and the paper's stays below 0.02", m, m.DSFInterference())
			}
		}
	}
	near(t, "delay discard at its worst", worst, 0.5, 0.01)
	near(t, "DSF at q = 1", Slotted{0.5, 0.5, 9, 1000}.DSFInterference(), Interference(1-0.25/10, 1), 1e-9)
}

func TestThresholdMatchesTheClosedForms(t *testing.T) {
	m := Colours{Green: 0.3, Blue: 0.5, K: 10, Kg: 3}
	rho, b := 0.8, 0.5
	rho3 := rho * rho * rho
	p0 := 1 / ((1-rho3)/(1-rho) + rho3*(1-math.Pow(b, 8))/(1-b))
	green, blue := m.Threshold()
	near(t, "green's loss", green.Loss, rho3*p0*(1-math.Pow(b, 8))/(1-b), 1e-12)
	near(t, "blue's loss", blue.Loss, math.Pow(b, 7)*rho3*p0, 1e-12)
	near(t, "green's delay", green.Delay, (1+3*math.Pow(rho, 4)-4*rho3)/((1-rho)*(1-rho3)), 1e-12)
	near(t, "flat loss", m.Flat().Loss, (1-rho)*math.Pow(rho, 10)/(1-math.Pow(rho, 11)), 1e-12)
	near(t, "flat delay at load 1", Colours{0.5, 0.5, 10, 3}.Flat().Delay, 5.5, 1e-12)
}

func TestDSDHasTheStatesOfSection511(t *testing.T) {
	want := strings.Fields(`0,0 1,1 2,2 3,3 3,2 4,4 4,3 2,1 4,2,1 4,2 5,5 5,4 5,3,1 5,3 1,0 3,1,1
		5,2,2 5,2,1 3,1 5,2,0,1 5,2 4,1,2 4,1,1 2,0 4,1,0,1 4,1 5,1,3 5,1,1,1 5,1,0,2 3,0 5,1,0,0,1`)
	states, _, err := Colours{0.4, 0.4, 5, 2}.chain(false)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, s := range states {
		text := fmt.Sprintf("%d,%d,%d,%d,%d", s.virtual, s.wait[0], s.wait[1], s.wait[2], s.wait[3])
		for len(text) > 3 && strings.HasSuffix(text, ",0") {
			text = text[:len(text)-2]
		}
		got = append(got, text)
	}
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("got the states %v", got)
	}
}

func TestDSDChain(t *testing.T) {
	// With as much room for green as for blue, nothing overtakes.
	m := Colours{0.4, 0.5, 6, 6}
	green, blue, err := m.DSD(false)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "green's loss", green.Loss, m.Flat().Loss, 1e-9)
	near(t, "blue's delay", blue.Delay, m.Flat().Delay, 1e-9)

	m = Colours{0.4, 0.4, 10, 3}
	rough, _ := m.Threshold()
	if green, blue, err = m.DSD(true); err != nil || green.Loss >= rough.Loss || green.Loss <= blue.Loss || blue.Delay > m.Flat().Delay {
		t.Errorf("got %+v, %+v, %v; threshold gives green %+v", green, blue, err, rough)
	}
	for _, bad := range []Colours{{1, 1, 3, 4}, {0, 1, 3, 2}, {1, 1, 40, 3}} {
		if _, _, err := bad.DSD(false); err == nil {
			t.Errorf("%+v is accepted", bad)
		}
	}
}

func TestPacerDelay(t *testing.T) {
	p := Pacer{MinRate: 2e6, MaxRate: 10e6, Cutoff: 80e3}
	near(t, "the bound of section 3.5.3", p.DelayBound(), 8e-3, 1e-12)
	near(t, "at the least rate", p.Delay(2e6), 0, 0)
	near(t, "at 6 Mbit/s", p.Delay(6e6), 5*8e3/6e6, 1e-12)
	near(t, "at 12 Mbit/s", p.Delay(12e6), 80e3/12e6, 1e-12)
}

// The formulas are held against equation 3.6, stepped through time.
func TestPacerAutocovariance(t *testing.T) {
	const step, steps, lag = 1e-3, 4_000_000, 50
	source := OnOff{Peak: 2, On: 0.1, Off: 0.2}
	for _, alpha := range []float64{5, 15} {
		random := rand.New(rand.NewPCG(1, 1))
		rates := make([]float64, steps)
		var in, mu, sum float64
		for i := range rates {
			if x := random.Float64(); in == 0 && x < step/source.Off || in > 0 && x < step/source.On {
				in = source.Peak - in
			}
			mu += alpha * step * (in - mu)
			if rates[i] = mu - source.Mean(); i >= lag {
				sum += rates[i] * rates[i-lag]
			}
		}
		near(t, fmt.Sprint("alpha ", alpha), Pacer{MaxRate: alpha, Cutoff: 1}.Autocovariance(source, lag*step), sum/steps, 0.04)
	}
	x := source.decay() * 0.05
	near(t, "the variance of means", Averaged(source.Autocovariance, 0.05, 0), source.Autocovariance(0)*2*(x-1+math.Exp(-x))/(x*x), 1e-9)
}

func TestPath(t *testing.T) {
	p := Path{Load: 0.5, Buffer: 1, Hops: 2}
	near(t, "FIFO", p.FIFOLoss(), 1-0.75*0.75, 1e-12)
	near(t, "two subepochs", p.RollingLoss(2), (1-0.75*0.75+1-(15.0/16)*(15.0/16))/2, 1e-12)
}

func ExampleColours_DSD() {
	queue := Colours{Green: 0.4, Blue: 0.4, K: 10, Kg: 3}
	dsd, _, _ := queue.DSD(false)
	threshold, _ := queue.Threshold()
	fmt.Printf("green loses %.1f%% under DSD, and %.1f%% under a threshold\n", 100*dsd.Loss, 100*threshold.Loss)
	// Output: green loses 18.7% under DSD, and 25.9% under a threshold
}
