package control

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/qdc/qdc/lang"
)

// HasPhases reports whether a discipline has Rolling Priority's phases and epoch.
func HasPhases(d *lang.Discipline) bool { return hasParams(d, "phases", "epoch") }

// Phases does the job of Rolling Priority's init packets, for a discipline that
// [HasPhases]. Each connection's phase is drawn uniformly from the epoch, by the seed
// that seedOf gives for its class, and shifted by the delay from its ingress to this
// hop. Hops that give a class the same seed and their own delays align its epochs.
func Phases(d *lang.Discipline, seedOf func(class int) uint64, delay time.Duration) lang.Setting {
	epoch := int64(value(d, "epoch"))
	shift := int64(delay.Seconds()*float64(d.Rate)/8+0.5) % epoch
	phases := make([]string, d.Program.Classes)
	for class := range phases {
		// A fraction, so that hops of different rates draw the same time.
		drawn := rand.New(rand.NewPCG(seedOf(class), uint64(class))).Float64()
		phases[class] = fmt.Sprintf("%dB", (int64(drawn*float64(epoch))+shift)%epoch)
	}
	return lang.Setting{Name: "phases", Value: strings.Join(phases, ",")}
}

// phaseDraw sets the phases at its first step.
type phaseDraw struct{ pending []lang.Setting }

func newPhaseDraw(d *lang.Discipline, k *knobs) Loop {
	seed := uint64(k.number("seed", value(d, "seed"), 0, 1<<53))
	return &phaseDraw{[]lang.Setting{Phases(d, func(int) uint64 { return seed }, k.duration("delay", 0, 0))}}
}

func (*phaseDraw) Period() int64 { return int64(10 * time.Millisecond) }

func (p *phaseDraw) Step(int64, map[string][]int64) ([]lang.Setting, error) {
	settings := p.pending
	p.pending = nil
	return settings, nil
}
