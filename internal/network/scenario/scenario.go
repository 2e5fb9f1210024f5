// Package scenario reads descriptions of networks to simulate: a row of bottlenecks, and the flows
// that cross them. It checks all that it can without ns-3, and expands sweeps into single runs.
//
// A file is YAML. The command line's flags are made into the same tree, so both are checked alike.
package scenario

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// The limits of a scenario.
const (
	maxDuration    = 24 * time.Hour
	maxRoundTrip   = 10 * time.Second
	maxLinks       = 32
	maxFlows       = 1000
	maxConnections = 10_000
	maxEpisodes    = 1_000_000 // transfers and on periods
	maxRuns        = 100_000
)

// Scenario is one run.
type Scenario struct {
	// Values are those of the sweep's variables, in the order of the file.
	Values           []lang.Setting
	Seed             uint64
	Duration, Warmup time.Duration
	Links            []Link
	Flows            []Flow
	// Marking gives a code point to each class that has flows, but the last.
	Marking trace.DSCP
}

// Link is a bottleneck.
type Link struct {
	Name string
	Rate int64 // in bits a second, at the start
	// Discipline is nil for a rival, which is one of ns-3's own queue discs.
	Discipline *lang.Discipline
	Source     string // the discipline's built-in name or path
	Rival      Placed
	Attributes []Attribute // of a rival
	Control    bool
	Tuning     []lang.Setting
	Changes    []Change // in the order of their times
}

// Placed is a value that only ns-3 can check, with the words that begin an error about it.
type Placed struct{ Text, Place string }

// Attribute sets an attribute of a rival.
type Attribute struct {
	Name string
	Placed
}

// Change changes a link during the run.
type Change struct {
	At       time.Duration
	Rate     int64 // from then on
	Settings []lang.Setting
}

// The kinds of flow.
const (
	TCP  = "tcp"  // long connections, or transfers of one size
	Web  = "web"  // TCP transfers that start at random, with sizes from a heavy tail
	UDP  = "udp"  // a constant rate
	Echo = "echo" // 50 datagrams a second, which come back and give the round trip
)

// Flow is traffic between two hosts of its own.
type Flow struct {
	Name, Kind   string
	Class, Count int
	First, Last  int // the links that it crosses
	RoundTrip    time.Duration
	Start, Stop  time.Duration
	// On and Off, unless they are 0, are the lengths of periods that take turns, or with Random their means.
	On, Off time.Duration
	Random  bool
	Fields  map[string]int64 // of the disciplines' own inputs

	Congestion, ECN string
	Pacing          bool
	Size            int64   // of a transfer, or their mean; 0 is endless
	Rate            float64 // of UDP's frames or the web's bytes, in bits a second
	Length          int     // of a datagram's frame
}

// DisciplineName is the name of the link's discipline or rival.
func (l Link) DisciplineName() string {
	if l.Discipline == nil {
		return l.Rival.Text
	}
	return l.Discipline.Program.Name
}

// Label names the run among those of its sweep, but for its seed.
func (s Scenario) Label() string {
	if len(s.Values) == 0 {
		return s.Links[0].DisciplineName()
	}
	label := fmt.Sprint(s.Values)
	if len(s.Values) == 1 && s.Values[0].Name == "discipline" {
		return s.Values[0].Value
	}
	return label[1 : len(label)-1]
}

// runs returns every run of a document: each combination of the sweep's values, with each seed.
func (r *reader) runs(root *yaml.Node) (all []Scenario, err error) {
	defer func() {
		if p := recover(); p != nil {
			var mistake *mistakeError
			if failure, ok := p.(error); !ok || !errors.As(failure, &mistake) {
				panic(p)
			}
			all, err = nil, mistake
		}
	}()
	top := r.keys(root, "a scenario", "duration", "warmup", "rtt", "links", "flows", "seeds", "sweep")
	seeds, variables := r.seeds(or(r.seedsFlag, top["seeds"])), r.entries(top["sweep"], "sweep")
	choices, total := make([][]*yaml.Node, len(variables)), len(seeds)
	for i, v := range variables {
		if choices[i] = r.list(v.value); len(choices[i]) == 0 {
			r.fail(v.key, "%s has no values", v.key.Value)
		}
		if total *= len(choices[i]); total > maxRuns {
			r.fail(v.key, "the sweep has more than %d runs", maxRuns)
		}
	}
	for n := range total / len(seeds) {
		values := make([]lang.Setting, len(variables))
		r.variables = map[string]*yaml.Node{}
		for i, v := range slices.Backward(variables) {
			r.variables[v.key.Value], n = choices[i][n%len(choices[i])], n/len(choices[i])
		}
		for i, v := range variables {
			values[i] = lang.Setting{Name: v.key.Value, Value: r.summary(r.variables[v.key.Value], 0)}
		}
		s := r.scenario(root, top)
		for _, s.Seed = range seeds {
			s.Values = values
			all = append(all, s)
		}
	}
	for _, v := range variables {
		if !r.used[v.key.Value] {
			r.fail(v.key, "nothing uses %s; write $%[1]s where its values should go", v.key.Value)
		}
	}
	return all, nil
}

func (r *reader) scenario(root *yaml.Node, top map[string]*yaml.Node) Scenario {
	s := Scenario{Duration: r.duration(top["duration"], "duration", 15*time.Second, time.Millisecond, maxDuration)}
	s.Warmup = r.duration(top["warmup"], "warmup", 0, 0, s.Duration*9/10)
	roundTrip := r.duration(top["rtt"], "rtt", 0, 0, maxRoundTrip)
	links, flows := r.list(top["links"]), r.list(top["flows"])
	if len(links) == 0 || len(links) > maxLinks {
		r.fail(or(top["links"], root), "got %d links, want 1 to %d", len(links), maxLinks)
	}
	if len(flows) == 0 || len(flows) > maxFlows {
		r.fail(or(top["flows"], root), "got %d flows, want 1 to %d", len(flows), maxFlows)
	}
	for _, n := range links {
		s.Links = append(s.Links, r.link(n, &s))
	}
	connections := 0
	for _, n := range flows {
		f := r.flow(n, &s, roundTrip)
		if s.Flows, connections = append(s.Flows, f), connections+f.Count; connections > maxConnections {
			r.fail(n, "the flows' counts add up to more than %d", maxConnections)
		}
	}
	r.classify(&s, flows)
	if r.echoes {
		s.addEchoes()
	}
	return s
}

// addEchoes gives an echo to each class that has flows and none, as the lab does.
func (s *Scenario) addEchoes() {
	for _, f := range s.Flows {
		if !slices.ContainsFunc(s.Flows, func(e Flow) bool { return e.Kind == Echo && e.Class == f.Class }) {
			s.Flows = append(s.Flows, Flow{
				Name: fmt.Sprint(Echo, len(s.Flows)+1), Kind: Echo, Class: f.Class, Count: 1, First: f.First, Last: f.Last,
				RoundTrip: f.RoundTrip, Stop: s.Duration, Length: echoLength, ECN: "off",
			})
		}
	}
}
