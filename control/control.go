// Package control holds the slow loops that belong to some of the built-in disciplines.
// A loop turns counter readings into settings, and knows nothing of where they come
// from, so one loop serves a trace on any target and a live switch alike.
//
// A loop is chosen by the parameters and counters that a discipline has, so it also
// works with an edited copy of a built-in.
package control

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// Loop is a control loop. It is a verify.Controller.
type Loop interface {
	// Period is the time between steps, in nanoseconds.
	Period() int64
	// Step is given the time in nanoseconds and the counters' totals, by name, and
	// returns the parameters to change.
	Step(now int64, counters map[string][]int64) ([]lang.Setting, error)
}

// For returns a discipline's loop, starting from its present parameters. Tuning changes
// the loop's own constants, which docs/disciplines.md lists.
func For(d *lang.Discipline, tuning []lang.Setting) (Loop, error) {
	k := &knobs{given: map[string]string{}}
	for _, s := range tuning {
		k.given[s.Name] = s.Value
	}
	construct := constructorOf(d)
	if construct == nil {
		return nil, fmt.Errorf("%s has no control loop; dsd, dsd_red, the serial forms of dsd, abe_edf and rolling_priority have one", d.Program.Name)
	}
	loop := construct(d, k)
	for _, name := range slices.Sorted(maps.Keys(k.given)) {
		if !slices.Contains(k.names, name) {
			return nil, fmt.Errorf("the control loop of %s has no constant %q; it has %s", d.Program.Name, name, strings.Join(k.names, ", "))
		}
	}
	if k.err != nil {
		return nil, k.err
	}
	return loop, nil
}

// Has reports whether a discipline has a loop.
func Has(d *lang.Discipline) bool { return constructorOf(d) != nil }

func constructorOf(d *lang.Discipline) func(*lang.Discipline, *knobs) Loop {
	switch monitored := hasCounters(d, monitorCounters...); {
	case monitored && hasParams(d, "bias"):
		return newGreenBias
	case monitored && hasParams(d, "drop_bias", "offset", "green_delay") && hasCounters(d, edfCounters...):
		return newEDF
	case HasPhases(d):
		return newPhaseDraw
	}
	return nil
}

func hasParams(d *lang.Discipline, names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool {
		p, ok := d.Param(name)
		return !ok || p.Fixed
	})
}

func hasCounters(d *lang.Discipline, names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool {
		return !slices.ContainsFunc(d.Program.Counters, func(c *ir.Counter) bool { return c.Name == name })
	})
}

func value(d *lang.Discipline, name string) float64 {
	p, _ := d.Param(name)
	return p.Numbers[0]
}

// knobs reads a loop's constants, and keeps an error.
type knobs struct {
	given map[string]string
	names []string
	err   error
}

func (k *knobs) number(name string, fallback, least, most float64) float64 {
	k.names = append(k.names, name)
	text, ok := k.given[name]
	if !ok {
		return fallback
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(x) || x < least || x > most {
		k.err = fmt.Errorf("%s=%s: want a number from %g to %g", name, text, least, most)
		return fallback
	}
	return x
}

func (k *knobs) duration(name string, fallback, least time.Duration) time.Duration {
	k.names = append(k.names, name)
	text, ok := k.given[name]
	if !ok {
		return fallback
	}
	x, err := time.ParseDuration(text)
	if err != nil || x < least {
		k.err = fmt.Errorf("%s=%s: want a duration of %v or more, like 500ms", name, text, least)
		return fallback
	}
	return x
}
