package trace_test

import (
	"encoding/json"
	"errors"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/qdc/qdc/trace"
)

var records = []trace.Record{
	{ID: 0, Class: 1, Length: 1500, Verdict: trace.Sent},
	{ID: 1, Length: 64, Arrival: 4000, Verdict: trace.Dropped, Time: 120000, Reason: "late"},
	{ID: 2, Class: 1, Length: 100, Arrival: 5000, Verdict: trace.Sent, Time: 125000},
	{ID: 3, Class: 3, Length: 64, Arrival: 6000, Verdict: trace.Held},
}

func TestLog(t *testing.T) {
	want := append(records[:4:4], trace.Record{ID: 4, Length: 1, Verdict: trace.Dropped, Reason: `=A1,"x"`})
	var text strings.Builder
	w := trace.NewLogWriter(&text)
	for _, r := range want {
		must(t, w.Write(r))
	}
	must(t, w.Flush())
	if diff := cmp.Diff(`id,class,length,arrival_ns,verdict,time_ns,reason
0,1,1500,0,sent,0,
1,0,64,4000,dropped,120000,late
2,1,100,5000,sent,125000,
3,3,64,6000,held,,
4,0,1,0,dropped,0,"'=A1,""x"""
`, text.String()); diff != "" {
		t.Error(diff)
	}
	r, err := trace.NewLogReader(strings.NewReader(text.String()+"5,0,1,0,lost,0,\n"), "log")
	must(t, err)
	for _, want := range want {
		if got, err := r.Next(); got != want || err != nil {
			t.Errorf("got %+v, %v; want %+v", got, err, want)
		}
	}
	if _, err := r.Next(); err == nil || !strings.HasPrefix(err.Error(), `log:7: verdict: got "lost"`) {
		t.Errorf("got the error %v", err)
	}
	if _, err := r.Next(); !errors.Is(err, io.EOF) {
		t.Errorf("at the end, got %v", err)
	}
}

func TestSummary(t *testing.T) {
	var s trace.Summary
	for _, r := range records {
		s.Add(r)
	}
	var table strings.Builder
	must(t, s.WriteTable(&table))
	if diff := cmp.Diff(`  class  packets  bytes  sent  dropped  (late)  held  mean delay  p99 delay  max delay
      0        1     64     0        1       1     0           -          -          -
      1        2   1600     2        0       0     0        60us      120us      120us
      3        1     64     0        0       0     1           -          -          -
    all        4   1728     2        1       1     1        60us      120us      120us
`, table.String()); diff != "" {
		t.Error(diff)
	}
	text, err := json.Marshal(&s)
	must(t, err)
	const want = `"total":{"packets":4,"bytes":1728,"sent":2,"sent_bytes":1600,"dropped":1,"dropped_by_reason":{"late":1},` +
		`"held":1,"mean_delay_ns":60000,"p50_delay_ns":0,"p99_delay_ns":120000,"max_delay_ns":120000}}`
	if !strings.HasPrefix(string(text), `{"classes":[{"class":0,"packets":1,`) || !strings.HasSuffix(string(text), want) {
		t.Errorf("got %s", text)
	}
}

func TestClockIsExact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 20000 {
		x, rate := random.Int64()>>random.IntN(63), 1+random.Int64()>>(20+random.IntN(43))
		want := new(big.Int).Mul(big.NewInt(x), big.NewInt(rate))
		want.Div(want, big.NewInt(8e9))
		if got, err := trace.Ticks(x, rate); (err == nil) != (want.BitLen() <= 60) || err == nil && got != want.Int64() {
			t.Fatalf("Ticks(%d, %d) = %d, %v; want %v", x, rate, got, err, want)
		}
		want.Mul(big.NewInt(x), big.NewInt(8e9)).Add(want, big.NewInt(rate-1)).Div(want, big.NewInt(rate))
		if got, err := trace.Nanos(x, rate); (err == nil) != want.IsInt64() || err == nil && got != want.Int64() {
			t.Fatalf("Nanos(%d, %d) = %d, %v; want %v", x, rate, got, err, want)
		}
	}
	for _, bad := range [][2]int64{{-1, 1e9}, {1, 0}, {math.MaxInt64, -1}} {
		_, ticksErr := trace.Ticks(bad[0], bad[1])
		if _, err := trace.Nanos(bad[0], bad[1]); err == nil || ticksErr == nil {
			t.Errorf("%v is accepted", bad)
		}
	}
}
