package sim

import (
	"fmt"
	"math"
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
	// startSpread is the time over which the senders of a flow start, so that they aren't in step.
	startSpread = 10 * time.Millisecond
	echoGap     = 20 * time.Millisecond
	// webShape is that of the Pareto distribution of web transfers, whose sizes end at webSpread times the least.
	webShape, webSpread = 1.2, 1000
)

var congestionTypes = map[string]string{"": "none", "reno": "ns3::TcpLinuxReno", "cubic": "ns3::TcpCubic", "dctcp": "ns3::TcpDctcp", "bbr": "ns3::TcpBbr"}

// script is the description of a network that main.cc reads.
type script struct{ strings.Builder }

func (s *script) line(words ...any) {
	for _, word := range words {
		switch word := word.(type) {
		case time.Duration:
			fmt.Fprint(s, int64(word), " ")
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
		longest = max(longest, f.RoundTrip.Seconds())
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
	tos, gap := scenario.CodePoint(r.Marking, f.Class)<<2, echoGap
	if f.Kind == scenario.UDP {
		tos, gap = tos|map[string]int{"on": 2, "l4s": 1}[f.ECN], time.Duration(math.Round(8e9*float64(f.Length)/f.Rate))
	}
	s.line("flow", f.Kind, f.First, f.Last, f.RoundTrip, tos, congestionTypes[f.Congestion], f.ECN, ir.Truth(f.Pacing).Value, f.Length, gap)
	for at, l := range r.Links {
		if l.Discipline == nil {
			continue
		}
		for place, in := range l.Discipline.Program.Fields {
			if value, given := f.Fields[in.Name]; given && in.Source != ir.FromHeaders {
				s.line("field", at, place, value)
			}
		}
	}
	// Each flow has random numbers of its own, so a change to one leaves the others as they were.
	random := rand.New(rand.NewPCG(r.Seed, uint64(index)))
	for n := range f.Count {
		st := &stream{flow: f, name: f.Name, start: f.Start + 1 + time.Duration(random.Int64N(int64(min(startSpread, (f.Stop-f.Start)/10+1))))}
		if r.streams = append(r.streams, st); f.Count > 1 {
			st.name += fmt.Sprint(".", n+1)
		}
		if f.Congestion == "" {
			s.line("udp")
		} else {
			s.line("tcp")
		}
		switch {
		case f.Kind == scenario.Web:
			st.describeWeb(s, random)
		case f.Size > 0:
			s.line("transfer", st.start, f.Size)
			st.transfers = append(st.transfers, st.start)
		default:
			st.describePeriods(s, random)
		}
	}
}

func (st *stream) describePeriods(s *script, random *rand.Rand) {
	f := st.flow
	if f.On == 0 {
		s.line("period", st.start, f.Stop)
		return
	}
	draw := func(mean time.Duration) time.Duration {
		if f.Random {
			return 1 + time.Duration(random.ExpFloat64()*float64(mean))
		}
		return mean
	}
	for at := st.start; at < f.Stop; {
		end := min(at+draw(f.On), f.Stop)
		s.line("period", at, end)
		at = end + draw(f.Off)
	}
}

// describeWeb starts transfers as a Poisson process, with sizes from a bounded Pareto distribution.
func (st *stream) describeWeb(s *script, random *rand.Rand) {
	f, tail := st.flow, math.Pow(webSpread, -webShape)
	meanOverLeast := webShape / (webShape - 1) * (1 - webSpread*tail) / (1 - tail)
	meanGap := 8 * float64(f.Size) / f.Rate
	for at := st.start.Seconds(); ; {
		if at += random.ExpFloat64() * meanGap; at >= f.Stop.Seconds() {
			return
		}
		size := float64(f.Size) / meanOverLeast * math.Pow(1-random.Float64()*(1-tail), -1/webShape)
		start := time.Duration(at * 1e9)
		s.line("transfer", start, max(1, int64(math.Round(size))))
		st.transfers = append(st.transfers, start)
	}
}
