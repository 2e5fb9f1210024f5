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
	lastClass   = -1 // until the links' classes are known
	commonKeys  = "kind name class rtt links start stop fields "
	maxTransfer = 1 << 40
)

var keysByKind = map[string]string{
	TCP:  commonKeys + "count congestion ecn pacing size on off random",
	Web:  commonKeys + "congestion ecn pacing size rate",
	UDP:  commonKeys + "count rate length ecn on off random",
	Echo: commonKeys + "length",
}

func (r *reader) flow(n *yaml.Node, s *Scenario, roundTrip time.Duration) Flow {
	f := Flow{Kind: TCP}
	for _, e := range r.entries(n, "a flow") {
		if e.key.Value == "kind" {
			f.Kind = r.choice(e.value, "kind", TCP, TCP, UDP, Echo, Web)
		}
	}
	keys := r.keys(n, "a flow of the kind "+f.Kind, strings.Fields(keysByKind[f.Kind])...)
	f.Name = r.text(keys["name"], "name", fmt.Sprint(f.Kind, len(s.Flows)+1))
	if slices.ContainsFunc(s.Flows, func(other Flow) bool { return other.Name == f.Name }) {
		r.fail(or(keys["name"], n), "two flows are called %s", f.Name)
	}
	f.Class = int(r.whole(keys["class"], "class", lastClass, 0, ir.MaxClasses-1))
	f.Count = int(r.whole(keys["count"], "count", 1, 1, maxConnections))
	f.RoundTrip = r.duration(keys["rtt"], "rtt", roundTrip, 0, maxRoundTrip)
	f.Start = r.duration(keys["start"], "start", 0, 0, s.Duration-1)
	f.Stop = r.duration(keys["stop"], "stop", s.Duration, f.Start+1, s.Duration)
	f.First, f.Last = r.path(keys["links"], s)
	f.Fields = r.fields(keys["fields"], s.Links[f.First:f.Last+1])
	f.ECN = r.choice(keys["ecn"], "ecn", "off", "off", "on", "l4s")
	f.Rate = r.rate(keys["rate"], 1e6)
	switch f.Kind {
	case UDP:
		f.Length = int(r.size(keys["length"], "length", 1514, 60, 1514))
	case Echo:
		f.Length = int(r.size(keys["length"], "length", echoLength, 60, 1514))
	default:
		r.transport(&f, keys)
	}
	f.On, f.Off = r.duration(keys["on"], "on", 0, time.Microsecond, maxDuration), r.duration(keys["off"], "off", 0, time.Microsecond, maxDuration)
	switch f.Random = r.flag(keys["random"], "random"); {
	case (f.On == 0) != (f.Off == 0) || f.Random && f.On == 0:
		r.fail(n, "a sender that pauses needs both on and off")
	case f.Kind == TCP && f.Size > 0 && (f.On > 0 || f.Stop < s.Duration):
		r.fail(n, "a transfer with a size runs to its end, so it takes no stop, on or off")
	case f.On > 0 && int64(f.Count)*int64((f.Stop-f.Start)/(f.On+f.Off)) > maxEpisodes,
		f.Kind == Web && f.Rate/8*(f.Stop-f.Start).Seconds()/float64(f.Size) > maxEpisodes:
		r.fail(n, "this flow would start more than %d times", maxEpisodes)
	}
	return f
}

// transport reads what the kinds that use TCP have.
func (r *reader) transport(f *Flow, keys map[string]*yaml.Node) {
	f.Congestion = r.choice(keys["congestion"], "congestion", "cubic", "reno", "cubic", "dctcp", "bbr")
	f.Pacing = r.flag(keys["pacing"], "pacing") || f.Congestion == "bbr"
	if f.Kind == Web {
		f.Size = 100_000
	}
	switch f.Size = r.size(keys["size"], "size", f.Size, 1, maxTransfer); {
	case f.Congestion != "dctcp" && f.ECN == "l4s":
		r.fail(keys["ecn"], "ecn: l4s needs congestion: dctcp")
	case f.Congestion == "dctcp" && f.ECN == "off" && r.resolve(keys["ecn"]) != nil:
		r.fail(keys["ecn"], "dctcp can't run without ECN")
	case f.Congestion == "dctcp" && f.ECN == "off":
		f.ECN = "on"
	}
}

// path returns the first and the last of the named links, which must follow each other.
func (r *reader) path(n *yaml.Node, s *Scenario) (first, last int) {
	var names []string
	for _, l := range s.Links {
		names = append(names, l.Name)
	}
	last = len(names) - 1
	for i, item := range r.list(n) {
		name := r.text(item, "links", "")
		switch at := slices.Index(names, name); {
		case at < 0:
			r.fail(item, "there is no link %s%s; there are %s", name, spell.Hint(name, names), strings.Join(names, ", "))
		case i == 0:
			first, last = at, at
		case at != last+1:
			r.fail(item, "%s doesn't follow %s; the links stand in the row %s", name, names[last], strings.Join(names, ", "))
		default:
			last = at
		}
	}
	return first, last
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
		for _, l := range s.Links[f.First : f.Last+1] {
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
