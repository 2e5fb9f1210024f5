package disciplines_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

const green, blue = 0, 1

// eachSeed runs a property on several traces.
func eachSeed(t *testing.T, property func(t *testing.T, seed uint64)) {
	for seed := range uint64(testenv.Size(4, 100)) {
		t.Run(fmt.Sprint("seed", seed), func(t *testing.T) { property(t, seed) })
	}
}

// sent returns the sent packets of a class, or with -1 of all, in the order of service.
func sent(records []trace.Record, class int) []trace.Record {
	records = slices.DeleteFunc(slices.Clone(records), func(r trace.Record) bool {
		return r.Verdict != trace.Sent || class >= 0 && r.Class != class
	})
	slices.SortFunc(records, func(a, b trace.Record) int { return cmp.Compare(a.Time, b.Time) })
	return records
}

func meanDelay(records []trace.Record) float64 {
	var sum float64
	for _, r := range records {
		sum += float64(r.Time - r.Arrival)
	}
	return sum / float64(len(records))
}

func TestBlueNeverDoesWorseThanInFIFO(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		packets := rough(seed, 10_000, 2)
		link := stressLink + "depth=2000 buffer=20000B "
		fifo := fates(t, load(t, "fifo", link), packets)
		for _, c := range []struct {
			name, settings string
			slack          int64
		}{
			{"dsd", "", 0}, {"dsd", "bias=0.4", 0}, {"dsd", "virtual_test=false", 0},
			{"dsd_serial", "", 1513}, {"dsd_green_at_back", "", 1513}, {"dsd_blue_pushed_up", "virtual_test=false", 1513},
			{"dsd_serial", "bias=0.4", 1513}, {"dsd_green_at_back", "bias=0.4", 1513}, {"dsd_blue_pushed_up", "bias=0.4", 1513},
		} {
			records := fates(t, load(t, c.name, link+"green_delay=5000B "+c.settings), packets)
			for _, want := range sent(fifo, blue) {
				if got := records[want.ID]; got.Verdict != trace.Sent || got.Time > want.Time+c.slack {
					t.Fatalf("%s %s: got %+v, and in fifo %+v", c.name, c.settings, got, want)
				}
			}
			for _, r := range sent(records, green) {
				if r.Time+int64(r.Length)-r.Arrival > 5000 {
					t.Fatalf("%s %s: a green finishes late: %+v", c.name, c.settings, r)
				}
			}
		}
	})
}

func TestSerialDSDOnAlignedTraffic(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		packets := aligned(seed, 10_000, 2, 1000)
		link := fmt.Sprintf("%s buffer=20000B green_delay=%dB virtual_test=%t", tickPerNano, 3000+1700*(seed%4), seed%2 == 0)
		dsd := fates(t, load(t, "dsd", link), packets)
		if slices.ContainsFunc(dsd, func(r trace.Record) bool { return r.Reason == "stale" }) {
			t.Error("a green went stale at g = 1")
		}
		if !slices.ContainsFunc(dsd, func(r trace.Record) bool { return r.Reason == "green_test" }) {
			t.Error("no green failed the test")
		}
		if !slices.Equal(fates(t, load(t, "dsd_serial", link), packets), dsd) {
			t.Error("dsd_serial differs from dsd")
		}
		fifo := fates(t, load(t, "fifo", tickPerNano+"buffer=20000B"), packets)
		before := sent(dsd, green)
		for _, name := range []string{"dsd_green_at_back", "dsd_blue_pushed_up"} {
			records := fates(t, load(t, name, link), packets)
			greens := sent(records, green)
			if len(greens) < len(before) || meanDelay(greens) <= meanDelay(before) {
				t.Errorf("%s sends %d greens after %.0f ticks on average; the simpler variant, %d after %.0f",
					name, len(greens), meanDelay(greens), len(before), meanDelay(before))
			}
			before = greens
			for _, r := range sent(records, blue) {
				if r.Time > fifo[r.ID].Time {
					t.Fatalf("%s: got %+v, and in fifo %+v", name, r, fifo[r.ID])
				}
			}
		}
	})
}

func TestALowerBiasMovesDelayFromBlueToGreen(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		packets := aligned(seed, 10_000, 2, 1000)
		for _, name := range []string{"dsd_serial", "dsd_green_at_back", "dsd_blue_pushed_up"} {
			var blues []float64
			for _, bias := range []string{"0", "0.8", "1"} {
				blues = append(blues, meanDelay(sent(fates(t, load(t, name, tickPerNano+"buffer=20000B green_delay=6000B bias="+bias), packets), blue)))
			}
			if blues[0] >= blues[1] || blues[1] >= blues[2] {
				t.Errorf("%s: at g = 0, 0.8 and 1, blue waits %.0f", name, blues)
			}
		}
	})
}

// Each connection sends an init packet at its phase, and the data comes after them all.
func TestInitPacketsDoWhatPhasesDo(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		var inits []trace.Packet
		for flow, phase := range []int64{0, 9000, 21_000, 30_001, 39_999} {
			inits = append(inits, trace.Packet{Time: phase, Length: 64})
			inits[flow].Fields[ir.Flow] = int64(flow)
		}
		byClass := rough(seed, 10_000, len(inits))
		byFlow := inits
		for i := range byClass {
			byClass[i].Time += 50_000
			p := byClass[i]
			p.Fields[ir.Flow], p.Class = int64(p.Class), 1
			byFlow = append(byFlow, p)
		}
		const link = stressLink + "limit=7 epoch=40000B "
		got := fates(t, load(t, "rolling_priority_by_flow", link), byFlow)[len(inits):]
		for i, want := range fates(t, load(t, "rolling_priority", link+"phases=0B,9000B,21000B,30001B,39999B"), byClass) {
			if got[i].Time != want.Time || got[i].Reason != want.Reason {
				t.Fatalf("got %+v, and with phases %+v", got[i], want)
			}
		}
	})
}

func TestEqualLengthDDFKeepsFIFOsStartTimes(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		packets := rough(seed, 10_000, 3)
		for i := range packets {
			packets[i].Length = 700
		}
		slots := map[int64]int{}
		for _, r := range sent(fates(t, load(t, "fifo", tickPerNano+"buffer=20000B"), packets), -1) {
			slots[r.Time] = r.Class
		}
		targets, moved := []int64{2000, 8000, 20000}, 0
		ddf := sent(fates(t, load(t, "ddf", tickPerNano+"buffer=20000B targets=2000B,8000B,20000B exception=false"), packets), -1)
		for _, r := range ddf {
			if class, ok := slots[r.Time]; !ok || class != r.Class || r.Time-r.Arrival > targets[r.Class] {
				t.Fatalf("%+v is past its target, or not in a slot of its class", r)
			}
			moved += min(int(r.Time-r.Arrival), 1)
		}
		if moved == 0 || len(ddf) < len(slots)*8/10 {
			t.Errorf("ddf sends %d packets, %d of them after a wait; fifo sends %d", len(ddf), moved, len(slots))
		}
	})
}

// On aligned arrivals the link is free just then, so 8 packets are 8000 bytes of backlog.
func TestWorkConservingDisciplinesLoseEquallyMany(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		packets := aligned(seed, 10_000, 4, 1000)
		want := len(sent(fates(t, load(t, "fifo", tickPerNano+"buffer=8000B"), packets), -1))
		if want == len(packets) {
			t.Fatal("fifo loses nothing")
		}
		for name, settings := range map[string]string{
			"priority": "buffer=8000B", "random_drop": "limit=8", "fair_queue": "limit=8", "codel": "limit=8",
			"rolling_priority": "limit=8 epoch=40000B phases=0B,9000B,20000B,33000B",
			"qlbp":             "limit=8 cutoff=4 min_rate=8Gbit/s max_rate=8Gbit/s",
			"leaky_bucket":     "buffer=8000B leak_rate=8Gbit/s",
		} {
			if got := len(sent(fates(t, load(t, name, tickPerNano+settings), packets), -1)); got != want {
				t.Errorf("%s sends %d packets, and fifo %d", name, got, want)
			}
		}
	})
}

func TestBucketsBoundEveryInterval(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		packets := rough(seed, 10_000, 1)
		for _, c := range []struct {
			name, settings string
			burst          float64
			atArrival      bool // a policer meters arrivals, which the link may then bunch
		}{
			{"token_bucket", "token_rate=3Gbit/s burst=5000B", 5000, false},
			{"token_bucket", "token_rate=3Gbit/s burst=5000B police=true", 5000, true},
			{"policer", "token_rate=3Gbit/s burst=5000B", 5000 + 1514, true},
			{"leaky_bucket", "leak_rate=3Gbit/s", 1514, false},
		} {
			var level, peak float64
			var last int64
			for _, r := range sent(fates(t, load(t, c.name, stressLink+c.settings), packets), -1) {
				if c.atArrival {
					r.Time = r.Arrival
				}
				level, last = max(level-float64(r.Time-last)*3/8, 0)+float64(r.Length), r.Time
				peak = max(peak, level)
			}
			if peak > c.burst+1 || peak < 0.95*c.burst {
				t.Errorf("%s %s: the greatest burst is %.0f bytes, want just under %.0f", c.name, c.settings, peak, c.burst)
			}
		}
	})
}

func TestFairQueueSharesBytesEqually(t *testing.T) {
	var packets []trace.Packet
	for class, length := range []int{100, 700, 1500} {
		packets = append(packets, slices.Repeat([]trace.Packet{{Length: length, Class: class}}, 210_000/length)...)
	}
	var bytes [3]int
	for _, r := range sent(fates(t, load(t, "fair_queue", tickPerNano+"classes=3 limit=3000"), packets), -1) {
		if bytes[r.Class] += r.Length; slices.Max(bytes[:])-slices.Min(bytes[:]) > 1500 {
			t.Fatalf("the classes have sent %v bytes", bytes)
		}
	}
	if bytes != [3]int{210_000, 210_000, 210_000} {
		t.Errorf("in the end the classes have sent %v bytes", bytes)
	}
}

func TestRandomDropIsUniform(t *testing.T) {
	const bursts = 6000
	packets := make([]trace.Packet, 6*bursts)
	for i := range packets {
		packets[i] = trace.Packet{Time: int64(i/6) * 1000, Length: 100}
	}
	var losses [6]int
	for _, r := range fates(t, load(t, "random_drop", tickPerNano+"limit=5"), packets) {
		if r.Verdict == trace.Dropped {
			losses[r.ID%6]++
		}
	}
	// 120 is four standard deviations.
	if slices.Min(losses[:]) < bursts/6-120 || slices.Max(losses[:]) > bursts/6+120 {
		t.Errorf("by place in a burst, the losses are %v", losses)
	}
}

// The fixed-point gap is held against equation 3.1 in floating point.
func TestQLBPGapsAreWithinATickAndAThousandth(t *testing.T) {
	for _, c := range []struct{ low, high, cutoff float64 }{{1e4, 8e9, 160}, {1.1e9, 7.3e9, 7}, {7.99e9, 8e9, 30}} {
		d := load(t, "qlbp", fmt.Sprintf("%s min_rate=%.0fbit/s max_rate=%.0fbit/s cutoff=%.0f", tickPerNano, c.low, c.high, c.cutoff))
		for _, length := range []int{1, 64, 577, 1500, 9216} {
			burst := sent(fates(t, d, slices.Repeat([]trace.Packet{{Length: length}}, int(c.cutoff)+5)), -1)
			for i, r := range burst[1:] {
				mu, q := 8e9, float64(len(burst)-1-i)
				if q <= c.cutoff {
					mu = c.low + (c.high-c.low)*q/c.cutoff
				}
				want := math.Ceil(float64(length) * 8e9 / mu)
				if got := float64(r.Time - burst[i].Time); math.Abs(got-want) > 1+want/1000 {
					t.Errorf("%+v: with %v waiting, the gap after %d bytes is %v, want %v", c, q, length, got, want)
				}
			}
		}
	}
}

func TestQLBPGivesTable32(t *testing.T) {
	d := load(t, "qlbp", "rate=15Mbit/s min_rate=2Mbit/s max_rate=10Mbit/s cutoff=10 limit=1000")
	for mbps, want := range map[int64]float64{1: 0, 2: 0, 4: 4, 6: 5.33, 8: 7, 10: 7.2, 12: 6.67, 15: 5.3} {
		packets := make([]trace.Packet, 4000)
		for i := range packets {
			packets[i] = trace.Packet{Time: (int64(i)*8e6 + mbps - 1) / mbps, Length: 1000}
		}
		if got := meanDelay(fates(t, d, packets)[1000:3000]) / 1e6; math.Abs(got-want) > 0.05 {
			t.Errorf("at %d Mbit/s the delay is %.3f ms, want %v", mbps, got, want)
		}
	}
}

func TestCoDelDropsByTheSquareRootLaw(t *testing.T) {
	packets := make([]trace.Packet, 60_000)
	for i := range packets {
		packets[i] = trace.Packet{Time: int64(i) * 50, Length: 100}
	}
	var times []int64
	for _, r := range fates(t, load(t, "codel", tickPerNano+"target=2000B interval=40000B limit=100000"), packets) {
		if r.Verdict == trace.Dropped && r.Time < 3e6 {
			times = append(times, r.Time)
		}
	}
	if len(times) < 1000 {
		t.Fatalf("got %d drops", len(times))
	}
	// The first packet to wait 2000 ticks starts at 4000.
	want := 4000.0 + 40000
	for i, got := range times {
		if math.Abs(float64(got)-want) > 100+0.004*want {
			t.Fatalf("drop %d is at %d, want %.0f", i+1, got, want)
		}
		want += 40000 / math.Sqrt(float64(i+1))
	}
}
