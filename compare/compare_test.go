package compare_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"maps"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/net/html"
	"gonum.org/v1/gonum/stat"

	"github.com/qdc/qdc/compare"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/testkit/testenv"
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

func load(settings string, specs ...string) []compare.Entry {
	return must(compare.Load(specs, must(lang.ParseSettings(strings.Fields(settings)...))))
}

func bursty(packets int64) trace.Reader {
	return must(traffic.New(traffic.Config{Seed: 1, Packets: packets, Sources: []traffic.Source{
		{Pattern: traffic.Poisson, Class: 0, Rate: 3e7, Lengths: traffic.IMIX()},
		{Pattern: traffic.OnOff, Class: 1, Rate: 8e7, Lengths: traffic.IMIX()},
	}}))
}

func TestASmallCaseByHand(t *testing.T) {
	// A byte takes a microsecond. Three packets are sent back to back, and the fourth is dropped.
	packets := []trace.Packet{{Time: 5e9, Length: 1000}, {Time: 5e9, Length: 1000, Class: 1}, {Time: 5e9, Length: 1000}, {Time: 5e9, Length: 1000, Class: 1}}
	r := must(compare.Run(t.Context(), trace.FromSlice(packets), load("rate=8Mbit/s", "codel:limit=3:target=1500us"), compare.Options{Interval: time.Millisecond}))
	o := r.Disciplines[0]
	first, second := o.Classes[0], o.Classes[1]
	for what, c := range map[string][2]float64{
		"the span": {float64(r.Span), 3e6}, "TI²": {o.Interference, 0.1}, "throughput": {o.Total.Throughput, 8e6},
		"loss": {second.Loss, 0.5}, "the greatest delay": {float64(first.MaxDelay), 2e6}, "the target": {float64(first.Target), 1.5e6},
		"over the target": {float64(first.OverTarget), 1}, "the peak backlog": {float64(o.Total.PeakBacklog), 2000},
		"the mean backlog": {o.Total.MeanBacklog, 1000}, "the variation of all": {*o.Total.Variation, 0},
		"the variation of class 1": {*second.Variation, math.Sqrt2}, "the offered variation": {*r.OfferedAll.Variation, math.Sqrt2},
	} {
		if math.Abs(c[0]-c[1]) > 1e-7 {
			t.Errorf("%s: got %v, want %v", what, c[0], c[1])
		}
	}
	if want := []compare.Share{{Delay: 0, Part: 0.5}, {Delay: 2e6, Part: 1}}; !slices.Equal(first.Delays, want) {
		t.Errorf("got the distribution %v, want %v", first.Delays, want)
	}
}

// The streaming figures are held against a whole log, across many batches.
func TestFiguresMatchTheLog(t *testing.T) {
	const packets = 40_000
	entries := load("targets=2ms,20ms buffer=20ms", "fifo", "dsf", "ddf")
	r := must(compare.Run(t.Context(), bursty(packets), entries, compare.Options{}))
	for i, e := range entries {
		var records []trace.Record
		must(replay.Run(t.Context(), replay.Job{Discipline: e.Discipline, Trace: bursty(packets), Log: func(r trace.Record) error {
			records = append(records, r)
			return nil
		}}, goldenmodel.Target{}))
		origin := slices.MinFunc(records, func(a, b trace.Record) int { return int(a.ID - b.ID) }).Arrival
		for class, got := range r.Disciplines[i].Classes {
			intervals, changes := make([]float64, r.Span/r.Interval+1), map[int64]float64{}
			var area, bytes float64
			for _, record := range records {
				if record.Class != class {
					continue
				}
				switch record.Verdict {
				case trace.Held:
					record.Time = origin + r.Span
				case trace.Sent:
					intervals[(record.Time-origin)/r.Interval] += float64(record.Length)
					bytes += float64(record.Length)
				}
				area += float64(record.Length) * float64(record.Time-record.Arrival)
				changes[record.Arrival] += float64(record.Length)
				changes[record.Time] -= float64(record.Length)
			}
			var level, peak float64
			for _, at := range slices.Sorted(maps.Keys(changes)) {
				level += changes[at]
				peak = max(peak, level)
			}
			mean, deviation := stat.PopMeanStdDev(intervals[:len(intervals)-1], nil)
			for what, c := range map[string][2]float64{
				"peak backlog": {float64(got.PeakBacklog), peak}, "peak of the series": {slices.Max(got.Backlogs), peak},
				"mean backlog": {got.MeanBacklog, area / float64(r.Span)}, "variation": {*got.Variation, deviation / mean},
				"bytes in the series": {stat.Mean(got.Rates, nil) * float64(len(got.Rates)) * float64(r.Step) / 8e9, bytes},
			} {
				if math.Abs(c[0]/c[1]-1) > 1e-6 {
					t.Errorf("%s, class %d: the %s is %v, want %v", e.Label, class, what, c[0], c[1])
				}
			}
		}
	}
}

func TestUnmarkedPacketsAreInEachLastClass(t *testing.T) {
	entries := load("", "fifo", "dsf", "ddf")
	f := must(trace.Open(testenv.Path(t, "testvectors/demo.pcap"), compare.TraceOptions(entries)))
	defer f.Close()
	r := must(compare.Run(t.Context(), f, entries, compare.Options{}))
	for i, want := range []int64{0, 200e6, 100e6} {
		if got := r.Disciplines[i].Classes[1]; got.Class != 3 || got.Packets != 4759 || got.Target != want {
			t.Errorf("%s: got %d packets of class %d with the target %d", entries[i].Label, got.Packets, got.Class, got.Target)
		}
	}
	f = must(trace.NewReader(strings.NewReader("time_ns,length,class\n0,64,\n0,64,3\n"), "t.csv", compare.TraceOptions(entries)))
	if _, err := compare.Run(t.Context(), f, entries, compare.Options{}); err == nil || !strings.HasPrefix(err.Error(), "t.csv:3: got class 3") {
		t.Errorf("for a class that ddf lacks, got the error %v", err)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const markup = `<img src=x onerror="alert(1)">&'`
	path := filepath.Join(t.TempDir(), markup+".qd")
	source := "// </td>" + markup + "\ndiscipline own\n// \"" + markup + "\nparam x: count = 1\n" +
		"on arrive(p) { if p.length > 100B * x { drop p, long } else { q.push(p) } }\nqueue q: packet\non serve { if !q.empty { send q.pop() } }\n" +
		"ensure sent(p): p.length > 100B, \"<script>\"\n"
	must(0, os.WriteFile(path, []byte(source), 0o600))
	r := must(compare.Run(t.Context(), bursty(100), load("", path, "fifo"), compare.Options{Trace: "</title>" + markup}))
	if !r.Failed() {
		t.Error("the broken promise is not reported")
	}
	var page, text strings.Builder
	must(0, r.WriteHTML(&page))
	elements := map[string]int{}
	for n := range must(html.Parse(strings.NewReader(page.String()))).Descendants() {
		switch n.Type {
		case html.TextNode:
			text.WriteString(n.Data)
		case html.ElementNode:
			elements[n.Data]++
		}
		for _, a := range n.Attr {
			if strings.HasPrefix(a.Key, "on") || a.Key == "src" || a.Key == "href" && a.Val[0] != '#' || strings.Contains(a.Val, "ZgotmplZ") {
				t.Errorf("a %s has %s=%s", n.Data, a.Key, a.Val)
			}
		}
	}
	// The scripts are the page's own, and the data of each plot.
	if elements["img"] > 0 || elements["script"] != 1+9 || elements["svg"] != 9 {
		t.Errorf("got the elements %v", elements)
	}
	for _, want := range []string{path, "</title>" + markup, "</td>" + markup, "<script>", "Delay (", "Time (", "Peak backlog ("} {
		if !strings.Contains(text.String(), want) {
			t.Errorf("the page's text lacks %q", want)
		}
	}
}

func TestOddTracesGiveAReport(t *testing.T) {
	for name, packets := range map[string][]trace.Packet{
		"one packet":   {{Length: 1}},
		"all oversize": {{Length: 80000}, {Length: 80000}},
		"ten years":    {{Length: 64}, {Time: 3e17, Length: 64, Class: 1}},
	} {
		r := must(compare.Run(t.Context(), trace.FromSlice(packets), load("", "fifo", "dsd"), compare.Options{}))
		var out strings.Builder
		must(0, r.WriteHTML(&out))
		must(0, r.WriteTable(&out))
		must(0, json.NewEncoder(&out).Encode(r))
		if regexp.MustCompile(`NaN|Inf\b`).MatchString(out.String()) {
			t.Errorf("%s: a figure isn't finite", name)
		}
	}
	if _, err := compare.Run(t.Context(), trace.FromSlice(nil), load("", "fifo"), compare.Options{}); err == nil {
		t.Error("an empty trace is accepted")
	}
}

func TestASettingThatNoneHas(t *testing.T) {
	_, err := compare.Load([]string{"fifo", "dsf"}, []lang.Setting{{Name: "limit", Value: "3"}})
	if err == nil || !strings.Contains(err.Error(), `none of the disciplines has the parameter "limit"`) {
		t.Errorf("got the error %v", err)
	}
}

// sampled notes the live heap as its trace is read.
type sampled struct {
	trace.Reader
	count, peak uint64
}

func (s *sampled) Next() (trace.Packet, error) {
	if s.count++; s.count%100_000 == 0 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		s.peak = max(s.peak, stats.HeapAlloc)
	}
	return s.Reader.Next()
}

func BenchmarkMemory(b *testing.B) {
	entries := load("", "fifo", "dsf", "ddf")
	for _, packets := range []int64{1e6, 1e7} {
		b.Run(fmt.Sprint(packets), func(b *testing.B) {
			for b.Loop() {
				r := &sampled{Reader: bursty(packets)}
				must(compare.Run(b.Context(), r, entries, compare.Options{}))
				b.ReportMetric(float64(r.peak)/1e6, "live-MB")
			}
		})
	}
}

func Example() {
	entries, err := compare.Load([]string{"fifo", "dsf:targets=5ms,100ms"}, nil)
	if err != nil {
		log.Fatal(err)
	}
	arrivals, err := traffic.New(traffic.Config{Duration: 5 * time.Second, Sources: []traffic.Source{
		{Pattern: traffic.Poisson, Class: 0, Rate: 20e6},
		{Pattern: traffic.Poisson, Class: 1, Rate: 90e6},
	}})
	if err != nil {
		log.Fatal(err)
	}
	report, err := compare.Run(context.Background(), arrivals, entries, compare.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range report.Disciplines {
		fmt.Printf("%s: class 0 waits up to %.0f ms\n", d.Discipline, float64(d.Classes[0].MaxDelay)/1e6)
	}
	// Output:
	// fifo: class 0 waits up to 100 ms
	// dsf: class 0 waits up to 5 ms
}
