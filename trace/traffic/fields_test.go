package traffic_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

// withRank generates packets from a source that can set a 20-bit rank.
func withRank(source string, packets int64) ([]trace.Packet, error) {
	rank := ir.PacketInput{Decl: ir.Decl{Name: "rank"}, Slot: ir.FirstOwn, Range: ir.Unsigned(20), Source: ir.FromSideband}
	sources, err := traffic.ParseSources(source, traffic.Source{Rate: 1e8, Fields: []traffic.Field{{Input: rank}}}, 1e8)
	if err != nil {
		return nil, err
	}
	g, err := traffic.New(traffic.Config{Seed: 1, Sources: sources, Packets: packets})
	if err != nil {
		return nil, err
	}
	return trace.ReadAll(g)
}

func TestFieldsLeaveTimesAndLengthsAlone(t *testing.T) {
	plain, err := withRank("poisson,length=imix", 20_000)
	labelled, labelledErr := withRank("poisson,length=imix,flows=1000,ecn=0:7+2:3,rank=5-9", 20_000)
	if err != nil || labelledErr != nil {
		t.Fatal(err, labelledErr)
	}
	ecn, ranks := map[int64]int64{}, map[int64]bool{}
	for i, p := range labelled {
		if before, seen := ecn[p.Fields[ir.Flow]]; seen && before != p.Fields[ir.ECN] {
			t.Fatalf("packet %d changes its flow's ECN", i)
		}
		ecn[p.Fields[ir.Flow]], ranks[p.Fields[ir.FirstOwn]] = p.Fields[ir.ECN], true
		if p.Fields = (ir.Fields{}); p != plain[i] {
			t.Fatalf("packet %d is %v, and %v without fields", i, p, plain[i])
		}
	}
	capable := int64(0)
	for _, value := range ecn {
		capable += value / 2
	}
	if got := slices.Sorted(maps.Keys(ranks)); len(ecn) != 1000 || capable < 250 || capable > 350 || !slices.Equal(got, []int64{5, 6, 7, 8, 9}) {
		t.Errorf("got %d flows, %d with ECN, and the ranks %v", len(ecn), capable, got)
	}
}

func TestFlowSizesAreHeavyTailed(t *testing.T) {
	packets, err := withRank("poisson,length=100,flows=10,flow-size=6kB,rank=remaining", 200_000)
	if err != nil {
		t.Fatal(err)
	}
	bytes, left := map[int64]int{}, map[int64]int64{}
	for i, p := range packets {
		flow, rank := p.Fields[ir.Flow], p.Fields[ir.FirstOwn]
		if before, seen := left[flow]; rank < 1 || seen && before < 1<<20-1 && rank != before-100 {
			t.Fatalf("packet %d has %d bytes left, after %d", i, rank, before)
		}
		bytes[flow], left[flow] = bytes[flow]+p.Length, rank
	}
	sizes, largest := slices.Sorted(maps.Values(bytes)), 0
	for _, size := range sizes[len(sizes)*9/10:] {
		largest += size
	}
	// A Pareto distribution of shape 1.2 and mean 6000 has the median 1782. Its largest tenth holds
	// 68% of the bytes in the limit, where an exponential's holds 33%.
	if median, part := sizes[len(sizes)/2], float64(largest)/2e7; median < 1700 || median > 1900 || part < 0.5 {
		t.Errorf("got the median %d, and %.2f of the bytes in the largest tenth", median, part)
	}
}

func TestBadFields(t *testing.T) {
	for source, want := range map[string]string{
		"poisson,ecn=4":                   "ecn: got values from 4 to 4",
		"poisson,rank=0-1048576":          "within 0 to 1048575",
		"poisson,rank=low":                `got the values "low"`,
		"poisson,rnak=1":                  "or a field's name",
		"poisson,rank=remaining":          "the flows need a size",
		"poisson,flow-size=1kB":           "at least one flow",
		"poisson,flows=1,flow-size=1kbit": "want a size like",
		"poisson,flows=-1":                "got -1 flows",
		"poisson,flows=99999,count=99":    "together have more than",
	} {
		if _, err := withRank(source, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got the error %v, want %s", source, err, want)
		}
	}
}
