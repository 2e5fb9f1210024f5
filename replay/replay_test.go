package replay_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"strings"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

const markerSource = `discipline marker
queue waiting: packet
counter seen[65536]
on arrive(p) {
    seen[p.flow % 65536] += 1
    if p.ecn != 0 { p.ecn = 3 }
    waiting.push(p)
}
on serve {
    if !waiting.empty { send waiting.pop() }
}
`

func marker() *lang.Discipline {
	return must(lang.Compile(lang.Source{Name: "marker.qd", Text: []byte(markerSource)}, nil, nil))
}

// faulty is the model, with each arrival changed before it is run.
type faulty struct {
	event.Machine
	change func(*event.Event)
}

func (faulty) Name() string { return "faulty" }

func (f faulty) Start(_ context.Context, prog *ir.Program) (event.Machine, error) {
	f.Machine = goldenmodel.New(prog)
	return f, nil
}

func (f faulty) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	changed := append([]event.Event{}, events...)
	for i := range changed {
		f.change(&changed[i])
	}
	return f.Machine.Run(ctx, changed, out)
}

func TestMismatchesShowMarksAndFields(t *testing.T) {
	packets := []trace.Packet{{Length: 100, Fields: ir.Fields{ir.Flow: 7}}, {Length: 100, Fields: ir.Fields{ir.Flow: 40000, ir.ECN: 2}}}
	for slot, want := range map[ir.Slot][]string{
		ir.ECN:  {"model:  sent with ecn 3 at 8000 ns", "faulty: sent with ecn 0 at 8000 ns", "packet 1 arrives: class 0, 100 bytes, ", "flow 40000"},
		ir.Flow: {"the counter seen[0] is 2, and 0 in the model"},
	} {
		target := faulty{change: func(e *event.Event) { e.Fields[slot] = 0 }}
		result := must(replay.Compare(t.Context(), replay.Job{Discipline: marker(), Trace: trace.FromSlice(packets)}, target))
		for _, part := range want {
			if result.Mismatch == nil || !strings.Contains(result.Mismatch.Error(), part) {
				t.Errorf("got %v, want a mismatch with %q", result.Mismatch, part)
			}
		}
	}
}

func TestFieldsAreChecked(t *testing.T) {
	for want, packets := range map[string]trace.Reader{
		"packet 0: ecn: got 4, want 0 to 3": trace.FromSlice([]trace.Packet{{Length: 64, Fields: ir.Fields{ir.ECN: 4}}}),
		"opened without the input":          must(trace.NewReader(strings.NewReader("time_ns,length,flow\n0,64,1\n"), "t", trace.Options{})),
	} {
		if _, err := replay.Run(t.Context(), replay.Job{Discipline: marker(), Trace: packets}, goldenmodel.Target{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %s", err, want)
		}
	}
}

func TestOversizeNamesItsCause(t *testing.T) {
	var file bytes.Buffer
	w := pcapgo.NewWriter(&file)
	_ = w.WriteFileHeader(16, layers.LinkTypeLinuxSLL) // a buffer can't fail
	for _, length := range []int{1516, 1516, 3000} {
		arp := append(make([]byte, 14), 8, 6)
		_ = w.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(1, 0), CaptureLength: len(arp), Length: length}, arp)
	}
	d := must(disciplines.Load("fifo", must(lang.ParseSettings("mtu=1514B"))))
	for wire, want := range map[bool][]string{
		false: {"2 of the frames were dropped as oversize only because the header of `tcpdump -i any`", "1 of the frames were longer than the mtu"},
		true:  {"1 of the frames were longer than the mtu"},
	} {
		packets := must(trace.NewReader(bytes.NewReader(file.Bytes()), "t", trace.Options{WireLengths: wire}))
		got := must(replay.Run(t.Context(), replay.Job{Discipline: d, Trace: packets}, goldenmodel.Target{})).Warnings
		if len(got) != len(want) || !strings.HasPrefix(got[0], want[0]) || !strings.HasPrefix(got[len(got)-1], want[len(want)-1]) {
			t.Errorf("with wire lengths %v: got %q, want %q", wire, got, want)
		}
	}
}

// BenchmarkFlows gives the time of a whole run, with its totals by flow, at 64 and at 65,536 flows.
func BenchmarkFlows(b *testing.B) {
	const count = 500_000
	d := marker()
	perPacket := func(flows int) float64 {
		source := traffic.Source{Pattern: traffic.Poisson, Rate: 0.9 * float64(d.Rate), Lengths: traffic.IMIX(), Flows: flows}
		packets := must(trace.ReadAll(must(traffic.New(traffic.Config{Packets: count, Sources: []traffic.Source{source}}))))
		least := time.Hour
		for range 5 {
			var byFlow trace.Flows
			start := time.Now()
			must(replay.Run(b.Context(), replay.Job{Discipline: d, Trace: trace.FromSlice(packets), Log: func(r trace.Record) error {
				byFlow.Add(r)
				return nil
			}}, goldenmodel.Target{}))
			least = min(least, time.Since(start))
		}
		return float64(least) / count
	}
	for b.Loop() {
		few, many := perPacket(64), perPacket(65536)
		b.ReportMetric(few, "ns/packet@64")
		b.ReportMetric(many/few, "65536/64")
	}
}

func ExampleRun() {
	d, err := disciplines.Load("fifo", nil)
	if err != nil {
		log.Fatal(err)
	}
	packets := trace.FromSlice([]trace.Packet{{Length: 1500}, {Time: 4000, Length: 64}})
	job := replay.Job{Discipline: d, Trace: packets, Log: func(r trace.Record) error {
		fmt.Println("packet", r.ID, "is", r.Verdict, "at", r.Time, "ns")
		return nil
	}}
	if _, err := replay.Run(context.Background(), job, goldenmodel.Target{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// packet 0 is sent at 0 ns
	// packet 1 is sent at 120000 ns
}
