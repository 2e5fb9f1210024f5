package lab

import (
	"errors"
	"fmt"
	"slices"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/verify"
)

// ChooseRun returns the run of a scenario file that has a label or, with none, the first that has
// a discipline of ours. It also lists the labels. The lab has no use for seeds.
func ChooseRun(runs []scenario.Scenario, label string) (run scenario.Scenario, labels []string, err error) {
	for _, s := range runs {
		labels = append(labels, s.Label())
	}
	i := slices.IndexFunc(runs, func(s scenario.Scenario) bool {
		return s.Label() == label || label == "" && s.Links[0].Discipline != nil
	})
	if labels = slices.Compact(labels); i < 0 && label != "" {
		return run, labels, fmt.Errorf("there is no run %q; there are %q", label, labels)
	}
	return runs[max(i, 0)], labels, nil
}

// With returns the options with a scenario's discipline, flows and times. It is an error if the
// scenario needs something that only the simulator has.
func (o Options) With(s scenario.Scenario) (_ Options, err error) {
	link := s.Links[0]
	switch {
	case len(s.Links) > 1:
		return o, fmt.Errorf("the scenario has %d links, and the lab has one; qdc sim can run it", len(s.Links))
	case link.Discipline == nil:
		return o, fmt.Errorf("%s is one of ns-3's own disciplines; qdc sim can run it", link.DisciplineName())
	}
	o.Discipline, o.Settings, o.Duration, o.Warmup = link.Source, link.Discipline.Settings(), s.Duration, s.Warmup
	for _, change := range link.Changes {
		o.Changes = append(o.Changes, verify.Change{Time: change.At.Nanoseconds(), Settings: change.Settings})
	}
	for _, f := range s.Flows {
		if err := checkFlow(f); err != nil {
			return o, fmt.Errorf("the flow %s: %w; qdc sim can run it", f.Name, err)
		}
		flow := Flow{
			Text: f.Name, Kind: f.Kind, Class: f.Class, Count: f.Count, Congestion: f.Congestion, Rate: f.Rate, Length: f.Length,
			ECN: ecnFields[f.ECN], RoundTrip: f.RoundTrip, Start: f.Start, Size: f.Size, Pacing: f.Pacing,
		}
		if f.Stop < s.Duration {
			flow.Stop = f.Stop
		}
		o.planned = append(o.planned, flow)
	}
	if link.Control {
		o.Control, err = control.For(link.Discipline, link.Tuning)
	}
	return o, err
}

func checkFlow(f scenario.Flow) error {
	switch {
	case f.Kind == scenario.Web || f.Kind == scenario.TFRC:
		return fmt.Errorf("the lab has no %s traffic", f.Kind)
	case f.Kind == TCP && (f.Stack != scenario.LinuxStack || f.Congestion == "newreno"):
		return errors.New("the lab's TCP is Linux's, with its usual settings")
	case f.RoundTripSpread > 0 || f.StartSpread > 0 || f.Jitter > 0 || f.Access > 0 || f.Poisson:
		return errors.New("the lab's senders take no range of times, jitter, access or poisson")
	case f.On > 0:
		return errors.New("the lab's senders don't pause")
	case len(f.Fields) > 0:
		return errors.New("the lab's senders can't set a discipline's own fields")
	case f.Kind == TCP && f.ECN == "l4s":
		return errors.New("the lab's TCP has no L4S")
	case f.Count > maxConnections || f.RoundTrip > maxRoundTrip:
		return fmt.Errorf("the lab takes a count of up to %d and a round trip of up to %v", maxConnections, maxRoundTrip)
	}
	return nil
}
