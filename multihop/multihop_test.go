package multihop_test

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/multihop"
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

func load(name, settings string) *lang.Discipline {
	return must(disciplines.Load(name, must(lang.ParseSettings(strings.Fields(settings)...))))
}

func poisson(seed uint64, class int, duration time.Duration) trace.Reader {
	source := traffic.Source{Pattern: traffic.Poisson, Class: class, Rate: 5e6, Lengths: traffic.IMIX()}
	return must(traffic.New(traffic.Config{Seed: seed, Duration: duration, Sources: []traffic.Source{source}}))
}

func collect(records *[]trace.Record) func(trace.Record) error {
	return func(r trace.Record) error {
		*records = append(*records, r)
		return nil
	}
}

// The path is held against whole runs, one hop after another, on merged traces.
func TestAPathIsItsHopsInTurn(t *testing.T) {
	const delay = 3 * time.Millisecond
	path := []*lang.Discipline{
		load("fifo", "rate=8Mbit/s buffer=5ms overhead=24B"), load("qlbp", "rate=16Mbit/s limit=12"), load("ddf", "rate=10Mbit/s targets=2ms,9ms"),
	}
	var hops []multihop.Hop
	packets := must(trace.ReadAll(poisson(9, 0, 2*time.Second)))
	var wantDropped int
	for i, d := range path {
		hops = append(hops, multihop.Hop{Discipline: d, Cross: poisson(uint64(i), 1, 0), Delay: delay})
		merged := append(packets, must(trace.ReadAll(poisson(uint64(i), 1, 3*time.Second)))...)
		slices.SortStableFunc(merged, func(a, b trace.Packet) int { return cmp.Compare(a.Time, b.Time) })
		var records []trace.Record
		must(replay.Run(t.Context(), replay.Job{Discipline: d, Trace: trace.FromSlice(merged), Log: collect(&records)}, goldenmodel.Target{}))
		packets = nil
		for _, r := range records {
			switch {
			case r.Class == 1:
			case r.Verdict != trace.Sent:
				wantDropped++
			case i == len(path)-1:
				packets = append(packets, trace.Packet{Time: r.Time, Length: r.Length})
			default:
				wire := int64(r.Length + []int{24, 0}[i])
				packets = append(packets, trace.Packet{Time: r.Time + wire*8e9/d.Rate + int64(delay), Length: r.Length})
			}
		}
	}
	var records []trace.Record
	result := must(multihop.Run(t.Context(), poisson(9, 0, 2*time.Second), hops, collect(&records)))
	var got []trace.Packet
	for _, r := range records {
		if r.Verdict == trace.Sent {
			got = append(got, trace.Packet{Time: r.Time, Length: r.Length})
		}
	}
	if total := result.EndToEnd.Total(); !slices.Equal(got, packets) || total.Dropped != int64(wantDropped) || wantDropped == 0 || result.Failed() {
		t.Errorf("got %+v; want %d sent and %d dropped, at the same times", total, len(packets), wantDropped)
	}
}

func TestAHeldPacketEndsTheRun(t *testing.T) {
	source := lang.Source{Name: "hold.qd", Text: []byte(`discipline hold
		classes 2
		queue q: packet
		on arrive(p) { if p.class == 0 { q.push(p) } else { drop p, other } }
		on serve {}`)}
	hops := []multihop.Hop{{Discipline: must(lang.Compile(source, nil, nil)), Cross: poisson(1, 1, 0)}}
	if got := must(multihop.Run(t.Context(), trace.FromSlice([]trace.Packet{{Length: 64}}), hops, nil)).EndToEnd.Total(); got.Held != 1 {
		t.Errorf("got %+v, want one packet held", got)
	}
}

func TestCrossTrafficStartsWithTheTrace(t *testing.T) {
	lot := multihop.ParkingLot{
		Disciplines: slices.Repeat([]*lang.Discipline{load("fifo", "rate=12Mbit/s")}, 2),
		Cross:       []traffic.Source{{Pattern: traffic.Poisson, Rate: 0.5}},
	}
	result := must(lot.Run(t.Context(), trace.FromSlice([]trace.Packet{{Time: 1.7e18, Length: 64}, {Time: 1.7e18 + 10e9, Length: 64}}), nil))
	a, b := result.Hops[0].Cross.Total(), result.Hops[1].Cross.Total()
	if a.Packets < 4700 || a.Packets > 5300 || a.MeanDelay == b.MeanDelay || result.EndToEnd.Total().Sent != 2 {
		t.Errorf("the cross traffic is %+v and %+v; want about 5000 packets, drawn apart", a, b)
	}
}

func TestErrorsNameTheHop(t *testing.T) {
	hops := []multihop.Hop{{Discipline: load("fifo", "")}, {Discipline: load("dsd", "")}}
	_, err := multihop.Run(t.Context(), trace.FromSlice([]trace.Packet{{Length: 64, Class: 2}}), hops, nil)
	if err == nil || err.Error() != "hop 2: dsd has no class 2" {
		t.Errorf("got the error %v", err)
	}
}

func ExampleRun() {
	d, err := disciplines.Load("fifo", []lang.Setting{{Name: "rate", Value: "12Mbit/s"}})
	if err != nil {
		log.Fatal(err)
	}
	hops := slices.Repeat([]multihop.Hop{{Discipline: d, Delay: 10 * time.Millisecond}}, 3)
	result, err := multihop.Run(context.Background(), trace.FromSlice([]trace.Packet{{Length: 1500}}), hops, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("the last hop starts to send after", time.Duration(result.EndToEnd.Total().MaxDelay))
	// Output: the last hop starts to send after 22ms
}
