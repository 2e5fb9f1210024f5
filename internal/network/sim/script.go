package sim

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

const (
	// steps is how many times a run is sampled.
	steps = 200
	// startSpread is the time over which the senders of a flow start, unless it has a range, so that they aren't in step.
	startSpread = 10 * time.Millisecond
	echoGap     = 20 * time.Millisecond
	// tcpHeaders are the bytes of Ethernet, IP and TCP.
	tcpHeaders, timestampBytes = 14 + 20 + 20, 12
)

var congestionTypes = map[string]string{
	"reno": "ns3::TcpLinuxReno", "cubic": "ns3::TcpCubic", "dctcp": "ns3::TcpDctcp", "bbr": "ns3::TcpBbr", "newreno": "ns3::TcpNewReno",
}

// script is the description of a network that main.cc reads.
type script struct{ strings.Builder }

func (s *script) line(words ...any) {
	for _, word := range words {
		switch word := word.(type) {
		case time.Duration:
			fmt.Fprint(s, int64(word), " ")
		case bool:
			fmt.Fprint(s, ir.Truth(word).Value, " ")
		case quoted:
			fmt.Fprintf(s, `"%s" `, strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(string(word)))
		default:
			fmt.Fprint(s, word, " ")
		}
	}
	s.WriteString("\n")
}

// quoted is a word of any text.
type quoted string

// describe writes the network, and lists the streams in the order in which the harness numbers them.
func (r *run) describe() string {
	var s script
	var fastest, longest float64
	for _, l := range r.Links {
		fastest = max(fastest, float64(l.Rate))
		for _, c := range l.Changes {
			fastest = max(fastest, float64(c.Rate))
		}
	}
	for _, f := range r.Flows {
		longest = max(longest, (f.RoundTrip + f.RoundTripSpread).Seconds())
	}
	// TCP's buffers start at Linux's greatest, and grow so as not to limit a long, fast path.
	buffer := min(max(6<<20, 4*fastest/8*(longest+0.1)), 1<<30)
	s.line(r.Duration, steps, r.Seed, int64(max(1e10, 100*fastest)), int64(buffer))
	for _, l := range r.links {
		r.describeLink(&s, l)
	}
	for i := range r.Flows {
		r.describeFlow(&s, i)
	}
	s.line("run")
	return s.String()
}

func (r *run) describeLink(s *script, l *link) {
	if l.Discipline == nil {
		s.line("link", l.Rate, l.nextPoll(), quoted(l.Rival.Text), len(l.Attributes))
		for _, a := range l.Attributes {
			s.line(quoted(a.Name), quoted(a.Text))
		}
		return
	}
	marking := trace.DSCP{}
	for point, class := range r.Marking {
		if classes := l.Discipline.Program.Classes; class < classes || classes == 0 {
			marking[point] = class
		}
	}
	s.line("link", l.Rate, l.nextPoll(), quoted("qdc"), quoted(l.library), quoted(l.symbol), quoted(marking.String()))
}

func (r *run) describeFlow(s *script, index int) {
	f := &r.Flows[index]
	tos, gap := scenario.CodePoint(r.Marking, f.Class)<<2, 0.0
	switch {
	case f.Kind == scenario.UDP:
		tos, gap = tos|map[string]int{"on": 2, "l4s": 1}[f.ECN], 8e9*float64(f.Length)/f.Rate
	case f.Kind == scenario.Echo:
		gap = float64(echoGap)
	case f.Kind == scenario.Web && f.Off == 0:
		gap = 8e9 * float64(f.Size) / f.Rate
	}
	s.line("flow", f.Kind, tos, f.Length, gap, f.Poisson, f.Size, f.Jitter, int64(f.Access), f.Stop, f.On, f.Off, f.Random, f.Shape)
	for _, at := range f.Path {
		s.line("crosses", at)
		if d := r.Links[at].Discipline; d != nil {
			for place, in := range d.Program.Fields {
				if value, given := f.Fields[in.Name]; given && in.Source != ir.FromHeaders {
					s.line("field", at, place, value)
				}
			}
		}
	}
	if f.Congestion != "" {
		describeTCP(s, f)
	}
	// Each flow has random numbers of its own, so a change to one leaves the others as they were.
	random := rand.New(rand.NewPCG(r.Seed, uint64(index)))
	within := func(spread time.Duration) time.Duration { return time.Duration(random.Float64() * float64(spread)) }
	for n := range f.Count {
		st := &stream{flow: f, name: f.Name, start: f.Start + 1 + within(cmp.Or(f.StartSpread, min(startSpread, (f.Stop-f.Start)/10)))}
		if r.streams = append(r.streams, st); f.Count > 1 {
			st.name += fmt.Sprint(".", n+1)
		}
		s.line("stream", st.start, f.RoundTrip+within(f.RoundTripSpread), random.Uint64())
	}
}

func describeTCP(s *script, f *scenario.Flow) {
	recovery, pacing, segmentsAnACK := "ns3::TcpPrrRecovery", "off", 1
	if f.Congestion == "newreno" {
		recovery = "ns3::TcpClassicRecovery"
	}
	if f.Stack.EvenPace {
		pacing = "even"
	} else if f.Pacing {
		pacing = "on"
	}
	if f.Stack.DelayedACK {
		segmentsAnACK = 2
	}
	segment := f.Stack.Length - tcpHeaders
	if f.Stack.Timestamps {
		segment -= timestampBytes
	}
	s.line("tcp", congestionTypes[f.Congestion], recovery, f.ECN, pacing, segment, f.Stack.Window, f.Stack.InitialWindow,
		f.Stack.SACK, f.Stack.Timestamps, segmentsAnACK, f.Stack.MinTimeout)
}
