package stress

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/xorshift"
	"github.com/qdc/qdc/lang"
)

// A span is a parameter that holds a size or a duration. A scale is the number of ticks that
// a discipline's longest span is set to, or one of these.
const (
	unscaled         = 0
	highLimits       = -1 // limits so high that the memories fill first
	tightClassLimits = -2 // as given, but with each class's own limit well inside those that all share
)

// widestSpan is just under the greatest span that a parameter holds unless it says otherwise.
const widestSpan = 4e9

func drawScale(r *rand.Rand) float64 {
	return pick(r, 12, 20, 40, 40, 100, 100, 400, 2000, 20_000, 200_000, widestSpan, unscaled)
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func kind(p lang.Param) string {
	words := strings.Fields(p.Type)
	name, _, _ := strings.Cut(words[len(words)-1], "<")
	return strings.Replace(name, "duration", "bytes", 1)
}

// spans lists the positive sizes and durations among the discipline's own parameters.
func spans(d *lang.Discipline) (all []float64) {
	for _, p := range d.Params {
		if !p.Builtin && kind(p) == "bytes" {
			all = append(all, p.Numbers...)
		}
	}
	return slices.DeleteFunc(all, func(v float64) bool { return v <= 0 })
}

func setting(p lang.Param, value func(old float64) string) lang.Setting {
	values := make([]string, len(p.Numbers))
	for i, old := range p.Numbers {
		values[i] = value(old)
	}
	return lang.Setting{Name: p.Name, Value: strings.Join(values, ",")}
}

// Scaled returns settings that make the longest of a discipline's spans so many ticks. Rules tie
// spans to each other, so they all change by one factor.
func Scaled(d *lang.Discipline, ticks float64) (settings []lang.Setting) {
	longest := slices.Max(append(spans(d), 1))
	if ticks == highLimits {
		ticks = min(64*longest, widestSpan)
	}
	for _, p := range d.Params {
		if !p.Builtin && !p.Fixed && kind(p) == "bytes" {
			settings = append(settings, setting(p, func(old float64) string { return fmt.Sprintf("%.0fB", math.Ceil(old*ticks/longest)) }))
		}
	}
	return settings
}

// tightLists returns settings that quarter every list of spans.
func tightLists(d *lang.Discipline) (settings []lang.Setting) {
	for _, p := range d.Params {
		if !p.Fixed && len(p.Numbers) > 1 && kind(p) == "bytes" {
			settings = append(settings, setting(p, func(old float64) string { return fmt.Sprintf("%.0fB", math.Ceil(old/4)) }))
		}
	}
	return settings
}

// drawSettings returns changes that the discipline's rules accept, and the discipline after them.
func drawSettings(d *lang.Discipline, r *rand.Rand, scale float64) (settings []lang.Setting, tuned *lang.Discipline) {
	tuned = d
	try := func(changes ...lang.Setting) {
		next, err := tuned.With(changes)
		if err != nil || len(changes) == 0 {
			return
		}
		for _, change := range changes {
			settings = append(slices.DeleteFunc(settings, func(s lang.Setting) bool { return s.Name == change.Name }), change)
		}
		tuned = next
	}
	if scale == unscaled {
		return nil, d
	}
	if scale == tightClassLimits {
		try(tightLists(d)...)
		return settings, tuned
	}
	if try(Scaled(d, scale)...); scale != highLimits && r.IntN(4) == 0 {
		try(tightLists(tuned)...)
	}
	for i, p := range d.Params {
		if p.Fixed || p.Name == "rate" {
			continue
		}
		if value := drawValue(tuned.Params[i], r, scale, d); value != nil {
			try(setting(tuned.Params[i], value))
		}
		if list := tuned.Params[i]; len(list.Numbers) > 1 && kind(list) == "bytes" && r.IntN(2) == 0 {
			try(setting(list, func(float64) string { return fmt.Sprintf("%.0fB", pick(r, list.Numbers...)) }))
		}
	}
	return settings, tuned
}

// drawChange is drawSettings for a new value of the i-th parameter alone. It may find none.
func drawChange(d *lang.Discipline, i int, r *rand.Rand, scale float64) ([]lang.Setting, *lang.Discipline) {
	p := d.Params[i]
	for tries := 0; tries < 6 && !p.Fixed && p.Name != "rate"; tries++ {
		if value := drawValue(p, r, scale, d); value != nil {
			change := []lang.Setting{setting(p, value)}
			if tuned, err := d.With(change); err == nil && tuned.Params[i].Value != p.Value {
				return change, tuned
			}
		}
	}
	return nil, d
}

// drawValue returns how to change each number of a parameter, or nil to leave it.
func drawValue(p lang.Param, r *rand.Rand, scale float64, d *lang.Discipline) func(old float64) string {
	choose := func(format string, choices func(old float64) []float64) func(float64) string {
		return func(old float64) string { return fmt.Sprintf(format, max(0, pick(r, choices(old)...))) }
	}
	switch {
	case scale == highLimits && kind(p) == "count" && !p.Builtin:
		return func(old float64) string { return fmt.Sprintf("%.0f", max(old, float64(2*d.Program.Depth))) }
	case scale == highLimits || r.IntN(2) == 0:
		return nil
	case p.Name == "mtu":
		return choose("%.0fB", func(old float64) []float64 { return []float64{old, min(old, math.Ceil(scale/4)), min(old, 1514)} })
	case p.Name == "overhead":
		return choose("%.0fB", func(float64) []float64 {
			return []float64{0, 1, min(24, math.Floor(scale/20)), min(255, math.Floor(scale/20))}
		})
	}
	switch kind(p) {
	case "bool":
		return func(float64) string { return pick(r, "true", "false") }
	case "bytes":
		return choose("%.0fB", func(old float64) []float64 {
			return []float64{old - 1, old + 1, old * 2 * r.Float64(), old, pick(r, 0, 1, old)}
		})
	case "count", "class":
		return choose("%.0f", func(old float64) []float64 { return []float64{1, 2, 3, old - 1, old + 1, float64(r.IntN(20))} })
	case "probability":
		return choose("%.16f", func(float64) []float64 {
			return []float64{0, 1, 0.5, r.Float64(), nthRandom(d, r.IntN(4)), nthRandom(d, r.IntN(4))}
		})
	case "rate":
		return choose("%.0fbit/s", func(old float64) []float64 {
			return []float64{old / 4, old * 2 * r.Float64(), float64(d.Rate), float64(d.Rate) / 2}
		})
	case "real":
		// A gain in hertz must grow as much as the spans have shrunk, or it does nothing.
		return choose("%.3f", func(old float64) []float64 {
			return []float64{1, old / 2, old * 2, old * math.Pow(10, 1+3*r.Float64()), old * math.Pow(10, 2+2*r.Float64())}
		})
	}
	return nil
}

// nthRandom is the probability that equals a discipline's n-th random number, from 0. It tests the
// boundary of chance's comparison, which a random probability meets once in 65,536 draws.
func nthRandom(d *lang.Discipline, n int) float64 {
	seed, _ := d.Param("seed")
	state := xorshift.Start(uint64(seed.Numbers[0]))
	for range n + 1 {
		state = xorshift.Next(state)
	}
	return float64(state>>16) / (1 << 16)
}
