package lab

import (
	"cmp"
	"encoding/binary"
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
	udpHeaders     = 14 + 20 + 8
	maxFlows       = 60  // each class needs a code point
	maxConnections = 100 // of one flow
	firstPort      = 5201
	// The addresses of h3. The senders' route to the second asks TCP for ECN.
	receiver, ecnReceiver = "10.0.0.3", "10.0.0.4"
)

// ecnFields gives the ECN field of a datagram for each value of a flow's ecn.
var ecnFields = map[string]int{"off": 0, "on": 2, "l4s": 1}

// Flow is traffic from h1 or h2 to h3.
type Flow struct {
	Text       string // as it was given
	Kind       string
	Class      int
	Count      int     // of connections
	Congestion string  // TCP's congestion control
	Rate       float64 // of UDP, in bits of frames a second
	Length     int     // of a UDP or echo frame
	ECN        int     // the field that its packets are sent with
	RoundTrip  time.Duration
	// Only a scenario gives these. Without a Stop or a Size, the flow runs to the end.
	Start, Stop time.Duration
	Size        int64 // of each TCP transfer
	Pacing      bool

	address string // of its server, if that isn't on h3
}

var algorithm = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)

// ParseFlow reads a flow such as tcp,class=1,count=4 or udp,rate=5Mbit/s,length=200.
// Its class is last, and its round trip the given one, unless it names others.
func ParseFlow(text string, last int, roundTrip time.Duration) (Flow, error) {
	parts := strings.Split(text, ",")
	f := Flow{Text: text, RoundTrip: roundTrip, Kind: parts[0], Class: last, Count: 1, Congestion: "cubic", Rate: 1e6, Length: 1514}
	keys, ok := map[string][]string{
		TCP: {"class", "count", "congestion", "ecn", "rtt"}, UDP: {"class", "rate", "length", "ecn", "rtt"}, Echo: {"class", "length", "rtt"},
	}[f.Kind]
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
			f.Count = whole(1, maxConnections)
		case key == "length":
			f.Length = whole(60, 1514)
		case key == "rate":
			f.Rate, err = lang.ParseRate(value)
		case key == "ecn":
			if f.ECN, ok = ecnFields[value]; !ok || value == "l4s" && f.Kind == TCP {
				err = fmt.Errorf("got ecn=%s, want on or off, or for udp l4s", value)
			}
		case key == "rtt":
			if f.RoundTrip, err = time.ParseDuration(value); err != nil || f.RoundTrip < 0 || f.RoundTrip > maxRoundTrip {
				err = fmt.Errorf("got rtt=%s, want 0 to %v", value, maxRoundTrip)
			}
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

// withEchoes adds an echo to each class that has flows and none. It has the round trip of the first.
func withEchoes(flows []Flow) []Flow {
	flows = slices.Clone(flows)
	for _, f := range flows {
		if !slices.ContainsFunc(flows, func(e Flow) bool { return e.Kind == Echo && e.Class == f.Class }) {
			flows = append(flows, Flow{Kind: Echo, Class: f.Class, Length: 100, RoundTrip: f.RoundTrip})
		}
	}
	return flows
}

// commands is a flow as dumbbell.py runs it.
type commands struct {
	Host     string   `json:"host"`
	Receiver string   `json:"receiver"`
	Port     int      `json:"port"`
	Server   []string `json:"server"`
	Client   []string `json:"client"`
	Patience float64  `json:"patience"` // in seconds, as is Start
	Start    float64  `json:"start"`
}

func (f Flow) commands(n int, marking trace.DSCP, duration, warmup time.Duration, echo []string) commands {
	c := commands{Host: fmt.Sprint("h", 1+n%2), Receiver: "h3", Port: firstPort + n, Patience: duration.Seconds() + 20, Start: f.Start.Seconds()}
	duration = cmp.Or(f.Stop, duration) - f.Start
	port, address, class := strconv.Itoa(c.Port), cmp.Or(f.address, receiver), 0
	for dscp, marked := range marking {
		if marked == f.Class {
			class = dscp << 2
		}
	}
	if f.Kind != TCP {
		class |= f.ECN
	} else if f.ECN != 0 {
		address = ecnReceiver
	}
	tos, payload := strconv.Itoa(class), f.Length-udpHeaders
	if f.Kind == Echo {
		c.Server = append(slices.Clip(echo), port)
		c.Client = append(slices.Clip(c.Server), address, tos, fmt.Sprint(duration.Seconds()), strconv.Itoa(payload))
		return c
	}
	c.Server = []string{"iperf3", "--server", "--one-off", "--bind", address, "--port", port}
	c.Client = []string{"iperf3", "--client", address, "--port", port, "--tos", tos, "--json", "--interval", "0", "--parallel", strconv.Itoa(f.Count)}
	if f.Size > 0 {
		c.Client = append(c.Client, "--bytes", fmt.Sprint(f.Size*int64(f.Count)))
	} else {
		// iperf3 counts whole seconds, and those that it leaves out come on top of its time.
		seconds := int(math.Ceil(duration.Seconds()))
		omitted := min(max(int((warmup-f.Start)/time.Second), 0), seconds-1)
		c.Client = append(c.Client, "--time", strconv.Itoa(seconds-omitted), "--omit", strconv.Itoa(omitted))
	}
	if f.Pacing {
		c.Client = append(c.Client, "--fq-rate", "10G") // Linux paces a socket that has any limit
	}
	if f.Kind == TCP {
		c.Client = append(c.Client, "--congestion", f.Congestion)
	} else {
		rate := max(1, int64(f.Rate*float64(payload)/float64(f.Length)))
		c.Client = append(c.Client, "--udp", "--length", strconv.Itoa(payload), "--bitrate", fmt.Sprint(rate))
	}
	return c
}

// probe is an echo from h1 to h2. It passes no discipline, but it waits for the switch behind
// the frames that do.
func probe(duration time.Duration, echo []string) commands {
	c := Flow{Kind: Echo, Length: 100, address: "10.0.0.2"}.commands(-1, nil, duration, 0, echo)
	c.Host, c.Receiver = "h1", "h2"
	return c
}

// flowOf returns the number of the flow whose server sent a frame. For other frames it is out of range.
func flowOf(frame []byte) int {
	const etherType, sourcePort = 12, 14 + 20
	if len(frame) < sourcePort+2 || string(frame[etherType:][:3]) != "\x08\x00\x45" {
		return -1
	}
	return int(binary.BigEndian.Uint16(frame[sourcePort:])) - firstPort
}
