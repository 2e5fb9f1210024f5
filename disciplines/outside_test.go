package disciplines_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

// These tests judge a discipline by its log alone, against what its source paper or standard claims.

// inversions counts the packets that were sent while one of a lower rank waited.
func inversions(packets []trace.Packet, records []trace.Record) (n int) {
	order := sent(records, -1)
	for i, r := range order {
		// At a load below 1, no packet is overtaken by a thousand others.
		if slices.ContainsFunc(order[i+1:min(i+1000, len(order))], func(later trace.Record) bool {
			return later.Arrival <= r.Time && packets[later.ID].Fields[ir.FirstOwn] < packets[r.ID].Fields[ir.FirstOwn]
		}) {
			n++
		}
	}
	return n
}

func TestSPPIFOComesCloserToPIFOWithMoreQueues(t *testing.T) {
	random, now := rand.New(rand.NewPCG(1, 3)), 0.0
	packets := make([]trace.Packet, 10_000)
	for i := range packets {
		now += random.ExpFloat64() * 1000 / 0.9
		packets[i] = trace.Packet{Time: int64(now), Length: 1000}
		packets[i].Fields[ir.FirstOwn] = random.Int64N(100)
	}
	if n := inversions(packets, fates(t, load(t, "pifo", tickPerNano), packets)); n != 0 {
		t.Errorf("pifo has %d inversions", n)
	}
	before := math.MaxInt
	for _, queues := range []int{1, 8, 32} {
		n := inversions(packets, fates(t, load(t, "sp_pifo", fmt.Sprint(tickPerNano, "queues=", queues)), packets))
		if t.Logf("%d queues have %d inversions", queues, n); n == 0 || n > before/3*2 {
			t.Errorf("got %d inversions with %d queues, after %d with fewer", n, queues, before)
		}
		before = n
	}
}

// The credit here is the standard's, in bytes, worked out from the log with real numbers.
func TestCBSCreditStaysWithinAnnexLsBounds(t *testing.T) {
	const frame = 1514
	slopes := []float64{0.5, 0.25}
	records := fates(t, load(t, "cbs", stressLink), rough(1, 20_000, 3))
	for class, hiCredit := range []float64{frame * slopes[0], slopes[1] * (frame/(1-slopes[0]) + frame)} {
		var credit, highest, lowest float64
		var free int64
		for _, r := range sent(records, class) {
			if r.Arrival > free {
				credit, free = min(credit+slopes[class]*float64(r.Arrival-free), 0), r.Arrival
			}
			credit += slopes[class] * float64(r.Time-free)
			highest, lowest = max(highest, credit), min(lowest, credit)
			credit, free = credit-(1-slopes[class])*float64(r.Length), r.Time+int64(r.Length)
		}
		t.Logf("class %d starts frames with a credit from %.0f to %.0f, and hiCredit is %.0f", class, lowest, highest, hiCredit)
		if lowest < 0 || highest > hiCredit || highest < hiCredit*0.8 {
			t.Error("want the credit to be at least 0, and to come close to hiCredit")
		}
	}
}

func TestTASKeepsFramesInsideTheirWindows(t *testing.T) {
	records := fates(t, load(t, "tas", stressLink+"cycle=10000B"), rough(1, 20_000, 3))
	for class, window := range [][2]int64{{0, 2000}, {2000, 5000}, {5000, 10000}} {
		first, last := int64(math.MaxInt64), int64(0)
		for _, r := range sent(records, class) {
			first, last = min(first, r.Time%10000), max(last, r.Time%10000+int64(r.Length))
		}
		if [2]int64{first, last} != window {
			t.Errorf("class %d is on the link from %d to %d of the cycle, want %d", class, first, last, window)
		}
	}
}

// Equation 1 of RFC 9332: classic packets are dropped with the square of the L4S marks' chance over k.
func TestDualPI2CouplesItsQueuesBySquaring(t *testing.T) {
	packets := make([]trace.Packet, 100_000)
	for i := range packets {
		packets[i] = trace.Packet{Time: int64(i) * 115_000, Length: 1500}
		if i%5 == 0 {
			packets[i].Fields[ir.ECN] = 1
		}
	}
	var marks, drops float64
	settled := fates(t, load(t, "dualpi2", ""), packets)[50_000:]
	for _, r := range settled {
		if r.Marked {
			marks += 5.0 / 50_000
		} else if r.Verdict == trace.Dropped {
			drops += 1.25 / 50_000
		}
	}
	classic := slices.DeleteFunc(sent(settled, -1), func(r trace.Record) bool { return r.ID%5 == 0 })
	if delay := meanDelay(classic); math.Abs(marks*marks/4/drops-1) > 0.02 || math.Abs(delay/15e6-1) > 0.02 {
		t.Errorf("%.4f are marked and %.4f dropped, and the classic delay is %.0f ns", marks, drops, delay)
	}
}
