package control

import (
	"fmt"
	"math"
	"time"

	"github.com/qdc/qdc/lang"
)

var edfCounters = []string{"virtual_losses", "second_stage_tests", "second_stage_bytes", "second_stage_losses"}

const (
	// megabits is one of the thesis's 1000-byte packets. It gives K1 no unit. In Mbit/s,
	// its value moves α by fractions at each step; in packets a second it would by tens.
	megabits = 0.008
	// maxDropBias is abe_edf's limit.
	maxDropBias = 255
)

// edf is ABE/EDF's loops on α and D: section 7.4.5 of the ABE thesis, with the initial
// values of 7.4.6 and the constants of 7.6.
type edf struct {
	monitor
	k1, k2, k3, lambda float64
	secondMemory       float64 // γ3
	greenDelay         float64 // in bytes
	maxOffset          float64 // in seconds

	virtualLoss, secondLoss float64
	alpha, offset           float64
}

func newEDF(d *lang.Discipline, k *knobs) Loop {
	e := &edf{
		monitor: newMonitor(d, k, 180*time.Millisecond),
		k1:      k.number("k1", 1.1, 0, 1e6), k2: k.number("k2", 0.02, 0, 1e6), k3: k.number("k3", 2, 0, 1e6),
		lambda: k.number("lambda", 0.4, 0.01, 1), secondMemory: k.number("second_memory", 0.4, 0, 1),
		greenDelay: value(d, "green_delay"), virtualLoss: 0.01, alpha: value(d, "drop_bias"),
	}
	e.maxOffset = min(k.duration("max_offset", time.Second, 0).Seconds(), math.MaxUint32*e.tick)
	e.offset = value(d, "offset") * e.tick
	e.loss = [2]float64{green: min(0.01*e.alpha, 1), blue: 0.01}
	e.delay[blue] = e.offset / 2
	return e
}

func (e *edf) Step(_ int64, counters map[string][]int64) ([]lang.Setting, error) {
	if err := e.read(counters, 1, edfCounters...); err != nil {
		return nil, err
	}
	if active, err := e.update(counters); !active {
		return nil, err
	}
	greens := e.gain("arrivals", green)
	smooth(&e.virtualLoss, e.lossMemory, e.gain("virtual_losses", 0), greens+e.gain("arrivals", blue))
	smooth(&e.secondLoss, e.secondMemory, e.gain("second_stage_losses", 0), greens)

	rival := max(e.throughput(e.loss[green], green), e.throughput(e.virtualLoss, blue))
	e.alpha = min(max(e.alpha+e.k1*megabits*(rival-e.throughput(e.loss[blue], blue)), 1), maxDropBias)

	due := e.gain("second_stage_bytes", 0) / max(e.gain("second_stage_tests", 0), 1)
	e.offset = min(max(e.offset+e.k2*(due/(e.lambda*e.greenDelay)-1)+e.k3*e.secondLoss, 0), e.maxOffset)

	return []lang.Setting{
		{Name: "drop_bias", Value: fmt.Sprintf("%.4f", e.alpha)},
		{Name: "offset", Value: fmt.Sprintf("%.0fB", e.offset/e.tick)},
	}, nil
}
