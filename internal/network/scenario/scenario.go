// Package scenario reads descriptions of networks to simulate: some bottlenecks, and the flows
// that cross them. It checks all that it can without ns-3, and expands sweeps into single runs.
//
// A file is YAML. The command line's flags are made into the same tree, so both are checked alike.
package scenario

import (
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
	maxEpisodes    = 10_000_000 // transfers and on periods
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
	UDP  = "udp"  // a rate of its own
	TFRC = "tfrc" // datagrams at the rate that TCP would get, by RFC 5348
	Echo = "echo" // 50 datagrams a second, which come back and give the round trip
)

// Flow is traffic between two hosts of its own.
type Flow struct {
	Name, Kind   string
	Class, Count int
	Path         []int // the links that it crosses, in order
	// Each sender draws its round trip and its start from the spread that follows these.
	RoundTrip, RoundTripSpread time.Duration
	Start, StartSpread, Stop   time.Duration
	// On and Off, unless they are 0, are the lengths of periods that take turns, or with Random their means.
	// A web flow has only Off, the mean pause between one transfer's end and the next one's start.
	On, Off time.Duration
	Random  bool
	Shape   float64          // of the random periods' Pareto distribution; with 0 they are exponential
	Jitter  time.Duration    // the longest that a sender holds a packet
	Access  float64          // the rate of each sender's own link; 0 is too fast to matter
	Fields  map[string]int64 // of the disciplines' own inputs

	Congestion, ECN string
	Pacing          bool
	Stack           Stack
	Size            int64   // of a transfer, or their mean; 0 is endless
	Rate            float64 // of UDP's frames or the web's bytes, in bits a second
	Length          int     // of a datagram's frame
	Poisson         bool    // the gaps between datagrams are exponential
}

// Stack is how a flow's TCP is set up.
type Stack struct {
	Length                int // of a full frame
	Window, InitialWindow int // in segments; a Window of 0 is no limit
	SACK, Timestamps      bool
	DelayedACK            bool
	EvenPace              bool // pacing sends one window in a round trip, where Linux sends up to two
	MinTimeout            time.Duration
}

// LinuxStack is the default.
var LinuxStack = Stack{Length: maxFrame, InitialWindow: 10, SACK: true, Timestamps: true, DelayedACK: true, MinTimeout: 200 * time.Millisecond}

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

func (r *reader) scenario(root *yaml.Node, top map[string]*yaml.Node) Scenario {
	s := Scenario{Duration: r.duration(top["duration"], "duration", 15*time.Second, time.Millisecond, maxDuration)}
	s.Warmup = r.duration(top["warmup"], "warmup", 0, 0, s.Duration*9/10)
	roundTrip := r.span(top["rtt"], "rtt", span{}, maxRoundTrip)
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
	if connections == 0 {
		r.fail(top["flows"], "every flow has the count 0, so nothing would be sent")
	}
	r.classify(&s, flows)
	s.Flows = slices.DeleteFunc(s.Flows, func(f Flow) bool { return f.Count == 0 })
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
				Name: fmt.Sprint(Echo, len(s.Flows)+1), Kind: Echo, Class: f.Class, Count: 1, Path: f.Path,
				RoundTrip: f.RoundTrip, Stop: s.Duration, Length: echoLength, ECN: "off",
			})
		}
	}
}
