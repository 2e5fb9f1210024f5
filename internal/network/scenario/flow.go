package scenario

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

const (
	echoLength  = 100
	maxFrame    = 1514
	lastClass   = -1 // until the links' classes are known
	commonKeys  = "kind name class rtt links start stop fields length jitter access "
	tcpKeys     = "count size congestion ecn pacing window initial_window sack timestamps delayed_ack min_timeout "
	pauseKeys   = "on off random shape"
	maxTransfer = 1 << 40
	maxWindow   = 500_000 // segments, which is about the most that TCP can advertise
)

var keysByKind = map[string]string{
	TCP:  commonKeys + tcpKeys + pauseKeys,
	Web:  commonKeys + tcpKeys + "rate off",
	UDP:  commonKeys + "count rate poisson ecn " + pauseKeys,
	TFRC: commonKeys + "count",
	Echo: commonKeys,
}

func (r *reader) flow(n *yaml.Node, s *Scenario, roundTrip span) Flow {
	f := Flow{Kind: TCP}
	for _, e := range r.entries(n, "a flow") {
		if e.key.Value == "kind" {
			f.Kind = r.choice(e.value, "kind", TCP, TCP, UDP, Echo, Web, TFRC)
		}
	}
	keys := r.keys(n, "a flow of the kind "+f.Kind, strings.Fields(keysByKind[f.Kind])...)
	f.Name = r.text(keys["name"], "name", fmt.Sprint(f.Kind, len(s.Flows)+1))
	if slices.ContainsFunc(s.Flows, func(other Flow) bool { return other.Name == f.Name }) {
		r.fail(or(keys["name"], n), "two flows are called %s", f.Name)
	}
	f.Class = int(r.whole(keys["class"], "class", lastClass, 0, ir.MaxClasses-1))
	// In a file, a count of 0 lets a sweep leave the flow out.
	f.Count = int(r.whole(keys["count"], "count", 1, ir.Truth(r.file == "").Value, maxConnections))
	roundTrip = r.span(keys["rtt"], "rtt", roundTrip, maxRoundTrip)
	start := r.span(keys["start"], "start", span{}, s.Duration-1)
	f.RoundTrip, f.RoundTripSpread, f.Start, f.StartSpread = roundTrip.from, roundTrip.to-roundTrip.from, start.from, start.to-start.from
	f.Stop = r.duration(keys["stop"], "stop", s.Duration, start.to+1, s.Duration)
	f.Path = r.path(keys["links"], s)
	f.Fields = r.fields(keys["fields"], s.crossed(f))
	f.Jitter, f.Access = r.duration(keys["jitter"], "jitter", 0, 0, maxRoundTrip), r.rate(keys["access"], "access", 0)
	f.ECN = r.choice(keys["ecn"], "ecn", "off", "off", "on", "l4s")
	f.Rate, f.Poisson = r.rate(keys["rate"], "rate", 1e6), r.flag(keys["poisson"], "poisson")
	switch f.Kind {
	case UDP, TFRC:
		f.Length = int(r.size(keys["length"], "length", maxFrame, 60, maxFrame))
	case Echo:
		f.Length = int(r.size(keys["length"], "length", echoLength, 60, maxFrame))
	default:
		r.transport(&f, keys)
	}
	r.pauses(&f, n, keys, s)
	return f
}

// pauses reads when a sender rests, and checks that against the rest of its flow.
func (r *reader) pauses(f *Flow, n *yaml.Node, keys map[string]*yaml.Node, s *Scenario) {
	f.On, f.Off = r.duration(keys["on"], "on", 0, time.Microsecond, maxDuration), r.duration(keys["off"], "off", 0, time.Microsecond, maxDuration)
	f.Shape = r.number(keys["shape"], "shape", 0, 1.01, 100)
	f.Random = r.flag(keys["random"], "random") || f.Shape > 0
	senderSeconds := float64(f.Count) * (f.Stop - f.Start).Seconds()
	switch {
	case f.Kind == Web && f.Off > 0 && r.resolve(keys["rate"]) != nil:
		r.fail(n, "a web flow's transfers come at a rate, or each after the pause off, but not both")
	case f.Kind != Web && (f.On == 0) != (f.Off == 0) || f.Random && f.On == 0:
		r.fail(n, "a sender that pauses needs both on and off")
	case f.Kind == TCP && f.Size > 0 && (f.On > 0 || f.Stop < s.Duration):
		r.fail(n, "a transfer with a size runs to its end, so it takes no stop, on or off")
	case f.On > 0 && senderSeconds/(f.On+f.Off).Seconds() > maxEpisodes,
		f.Kind == Web && f.Off == 0 && senderSeconds*f.Rate/8/float64(f.Size) > maxEpisodes:
		r.fail(n, "this flow would start more than %d times", maxEpisodes)
	}
}

// transport reads what the kinds that use TCP have.
func (r *reader) transport(f *Flow, keys map[string]*yaml.Node) {
	f.Congestion = r.choice(keys["congestion"], "congestion", "cubic", "reno", "cubic", "dctcp", "bbr", "newreno")
	pacing := r.choice(keys["pacing"], "pacing", "off", "on", "off", "even")
	f.Pacing = pacing != "off" || f.Congestion == "bbr"
	f.Stack = Stack{
		Length:        int(r.size(keys["length"], "length", maxFrame, 200, maxFrame)),
		Window:        int(r.whole(keys["window"], "window", 0, 2, maxWindow)),
		InitialWindow: int(r.whole(keys["initial_window"], "initial_window", int64(LinuxStack.InitialWindow), 1, maxWindow)),
		SACK:          r.choice(keys["sack"], "sack", "on", "on", "off") == "on",
		Timestamps:    r.choice(keys["timestamps"], "timestamps", "on", "on", "off") == "on",
		DelayedACK:    r.choice(keys["delayed_ack"], "delayed_ack", "on", "on", "off") == "on",
		EvenPace:      pacing == "even",
		MinTimeout:    r.duration(keys["min_timeout"], "min_timeout", LinuxStack.MinTimeout, time.Millisecond, time.Minute),
	}
	if f.Kind == Web {
		f.Size = 100_000
	}
	switch f.Size = r.size(keys["size"], "size", f.Size, 1, maxTransfer); {
	case f.Congestion != "dctcp" && f.ECN == "l4s":
		r.fail(keys["ecn"], "ecn: l4s needs congestion: dctcp")
	case f.Congestion == "bbr" && f.Stack.EvenPace:
		r.fail(keys["pacing"], "bbr sets its own pace")
	case f.Congestion == "dctcp" && f.ECN == "off" && r.resolve(keys["ecn"]) != nil:
		r.fail(keys["ecn"], "dctcp can't run without ECN")
	case f.Congestion == "dctcp" && f.ECN == "off":
		f.ECN = "on"
	}
}

// path returns the named links, or all if none is named.
func (r *reader) path(n *yaml.Node, s *Scenario) (path []int) {
	var names []string
	var all []int
	for i, l := range s.Links {
		names, all = append(names, l.Name), append(all, i)
	}
	for _, item := range r.list(n) {
		name := r.text(item, "links", "")
		at := slices.Index(names, name)
		if at < 0 {
			r.fail(item, "there is no link %s%s; there are %s", name, spell.Hint(name, names), strings.Join(names, ", "))
		} else if slices.Contains(path, at) {
			r.fail(item, "the flow crosses %s twice", name)
		}
		path = append(path, at)
	}
	if path == nil {
		return all
	}
	return path
}

// crossed returns the links of a flow's path.
func (s *Scenario) crossed(f Flow) (links []Link) {
	for _, at := range f.Path {
		links = append(links, s.Links[at])
	}
	return links
}

// fields reads values for the disciplines' own inputs. A discipline that has none ignores them, so
// that a sweep can put it beside one that does.
func (r *reader) fields(n *yaml.Node, links []Link) map[string]int64 {
	values := map[string]int64{}
	for _, e := range r.entries(n, "fields") {
		var names []string
		values[e.key.Value] = r.whole(e.value, e.key.Value, 0, -ir.MaxTick, ir.MaxTick)
		for _, l := range links {
			if l.Discipline == nil {
				continue
			}
			for _, in := range l.Discipline.Program.Fields {
				if in.Source == ir.FromHeaders {
					continue
				}
				if names = append(names, in.Name); in.Name == e.key.Value {
					r.whole(e.value, in.Name, 0, in.Range.Lo, in.Range.Hi)
				}
			}
		}
		if len(names) > 0 && !slices.Contains(names, e.key.Value) {
			r.fail(e.key, "no discipline on the way reads the field %s%s", e.key.Value, spell.Hint(e.key.Value, names))
		}
	}
	return values
}

// classify gives each flow its class, and each class its code point. The last class is the last on every link.
func (r *reader) classify(s *Scenario, nodes []*yaml.Node) {
	classes := 0
	for _, l := range s.Links {
		if l.Discipline != nil {
			classes = max(classes, l.Discipline.Program.Classes)
		}
	}
	if classes == 0 {
		classes = max(2, 1+slices.MaxFunc(s.Flows, func(a, b Flow) int { return a.Class - b.Class }).Class)
	}
	usual, tooMany := trace.Marking(classes)
	s.Marking = trace.DSCP{}
	for i := range s.Flows {
		f := &s.Flows[i]
		if f.Class == lastClass || f.Class == classes-1 {
			f.Class = classes - 1
			continue
		}
		for _, l := range s.crossed(*f) {
			if d := l.Discipline; d != nil && d.Program.Classes > 0 && f.Class >= d.Program.Classes {
				r.fail(nodes[i], "got class %d, and %s has the classes 0 to %d", f.Class, d.Program.Name, d.Program.Classes-1)
			}
		}
		switch point := CodePoint(usual, f.Class); {
		case tooMany == nil && point > 0:
			s.Marking[point] = f.Class
		case CodePoint(s.Marking, f.Class) > 0:
		case tooMany == nil:
			r.fail(nodes[i], "got class %d, and the links have the classes 0 to %d", f.Class, classes-1)
		case len(s.Marking) == 63:
			r.fail(nodes[i], "the flows have more classes than the 64 that a DSCP can tell apart")
		default:
			s.Marking[len(s.Marking)+1] = f.Class
		}
	}
}

// CodePoint returns the one that marks a class, which is 0 for the last.
func CodePoint(marking trace.DSCP, class int) int {
	for point, marked := range marking {
		if marked == class {
			return point
		}
	}
	return 0
}
