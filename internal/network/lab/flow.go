package lab

import (
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// The kinds of flow.
const (
	TCP  = "tcp"  // bulk transfers, by iperf3
	UDP  = "udp"  // a constant rate, by iperf3
	Echo = "echo" // 50 datagrams a second, which come back and give the round trip
)

const (
	udpHeaders = 14 + 20 + 8
	maxFlows   = 60 // each class needs a code point
	receiver   = "10.0.0.3"
	firstPort  = 5201
)

// Flow is traffic from h1 or h2 to h3.
type Flow struct {
	Kind       string
	Class      int
	Count      int     // of TCP connections
	Congestion string  // TCP's congestion control
	Rate       float64 // of UDP, in bits of frames a second
	Length     int     // of a UDP or echo frame
}

var algorithm = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)

// ParseFlow reads a flow such as tcp,class=1,count=4 or udp,rate=5Mbit/s,length=200.
// Its class is last unless it names one.
func ParseFlow(text string, last int) (Flow, error) {
	parts := strings.Split(text, ",")
	f := Flow{Kind: parts[0], Class: last, Count: 1, Congestion: "cubic", Rate: 1e6, Length: 1514}
	keys, ok := map[string][]string{TCP: {"class", "count", "congestion"}, UDP: {"class", "rate", "length"}, Echo: {"class", "length"}}[f.Kind]
	if !ok {
		return f, fmt.Errorf("flow %q: got the kind %q, want tcp, udp or echo", text, f.Kind)
	}
	if f.Kind == Echo {
		f.Length = 100
	}
	for _, part := range parts[1:] {
		key, value, _ := strings.Cut(part, "=")
		var err error
		whole := func(least, most int) int {
			n, bad := strconv.Atoi(value)
			if bad != nil || n < least || n > most {
				err = fmt.Errorf("got %s=%s, want %d to %d", key, value, least, most)
			}
			return n
		}
		switch {
		case !slices.Contains(keys, key):
			err = fmt.Errorf("got the key %q, want one of %s", key, strings.Join(keys, ", "))
		case key == "class":
			f.Class = whole(0, last)
		case key == "count":
			f.Count = whole(1, 100)
		case key == "length":
			f.Length = whole(60, 1514)
		case key == "rate":
			f.Rate, err = lang.ParseRate(value)
		case algorithm.MatchString(value):
			f.Congestion = value
		default:
			err = fmt.Errorf("%q is no name of a congestion control", value)
		}
		if err != nil {
			return f, fmt.Errorf("flow %q: %w", text, err)
		}
	}
	return f, nil
}

// withEchoes adds an echo to each class that has flows and none.
func withEchoes(flows []Flow) []Flow {
	flows = slices.Clone(flows)
	for _, f := range flows {
		if !slices.ContainsFunc(flows, func(e Flow) bool { return e.Kind == Echo && e.Class == f.Class }) {
			flows = append(flows, Flow{Kind: Echo, Class: f.Class, Length: 100})
		}
	}
	return flows
}

// commands is a flow as dumbbell.py runs it.
type commands struct {
	Host     string   `json:"host"`
	Port     int      `json:"port"`
	Server   []string `json:"server"`
	Client   []string `json:"client"`
	Patience float64  `json:"patience"` // in seconds
}

func (f Flow) commands(n int, marking trace.DSCP, duration time.Duration, echo []string) commands {
	c := commands{Host: fmt.Sprint("h", 1+n%2), Port: firstPort + n, Patience: duration.Seconds() + 20}
	port, tos := strconv.Itoa(c.Port), "0"
	for dscp, class := range marking {
		if class == f.Class {
			tos = strconv.Itoa(dscp << 2)
		}
	}
	payload := f.Length - udpHeaders
	if f.Kind == Echo {
		c.Server = append(slices.Clip(echo), port)
		c.Client = append(slices.Clip(c.Server), receiver, tos, fmt.Sprint(duration.Seconds()), strconv.Itoa(payload))
		return c
	}
	c.Server = []string{"iperf3", "--server", "--one-off", "--bind", receiver, "--port", port}
	c.Client = []string{"iperf3", "--client", receiver, "--port", port, "--tos", tos, "--json", "--interval", "0",
		"--time", fmt.Sprint(int(math.Ceil(duration.Seconds())))}
	if f.Kind == TCP {
		c.Client = append(c.Client, "--parallel", strconv.Itoa(f.Count), "--congestion", f.Congestion)
	} else {
		rate := max(1, int64(f.Rate*float64(payload)/float64(f.Length)))
		c.Client = append(c.Client, "--udp", "--length", strconv.Itoa(payload), "--bitrate", fmt.Sprint(rate))
	}
	return c
}

// measured is what a flow's client printed.
type measured struct {
	Error string
	End   struct {
		Received *total `json:"sum_received"`
		// Sum is all that iperf3 says of a UDP flow before version 3.11. Its rate is the sender's.
		Sum *total
	}
	Sent       int
	RoundTrips []float64 `json:"round_trips"` // in seconds

	goodput float64 // in bits a second
}

// total is one of iperf3's sums over a flow.
type total struct {
	Rate        float64 `json:"bits_per_second"`
	LostPercent float64 `json:"lost_percent"`
}

func readMeasured(kind, output string) measured {
	var m measured
	switch {
	case json.NewDecoder(strings.NewReader(output)).Decode(&m) != nil:
		m.Error = "it didn't finish"
	case m.Error != "" || kind == Echo:
	case m.End.Received != nil:
		m.goodput = m.End.Received.Rate
	case m.End.Sum != nil && kind == UDP:
		m.goodput = m.End.Sum.Rate * (1 - m.End.Sum.LostPercent/100)
	default:
		m.Error = "its report doesn't say how much was received"
	}
	return m
}
