package control

import (
	"fmt"
	"math"
	"time"

	"github.com/qdc/qdc/lang"
)

// greenBias is DSD's loop on g: equation 3.8 of the ABE thesis, with the constants of
// its Figure 6.6.
type greenBias struct {
	monitor
	margin, slope, gain float64 // γ, K and α
	g                   float64
}

func newGreenBias(d *lang.Discipline, k *knobs) Loop {
	return &greenBias{
		monitor: newMonitor(d, k, 200*time.Millisecond),
		margin:  k.number("margin", 1.1, 0.01, 100), slope: k.number("slope", 1.1, 0, 100), gain: k.number("gain", 0.4, 0, 1),
		g: value(d, "bias"),
	}
}

func (b *greenBias) Step(_ int64, counters map[string][]int64) ([]lang.Setting, error) {
	if active, err := b.update(counters); !active {
		return nil, err
	}
	ratio := b.margin * b.throughput(b.loss[green], green) / b.throughput(b.loss[blue], blue)
	b.g = (1-b.gain)*b.g + b.gain/(1+math.Pow(ratio, b.slope))
	return []lang.Setting{{Name: "bias", Value: fmt.Sprintf("%.6f", b.g)}}, nil
}
