package histogram_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/qdc/qdc/internal/base/histogram"
)

func TestQuantilesAreCloseAndNeverLow(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var h histogram.Histogram
	values := []int64{0, 255, 256, 511, 512, math.MaxInt64}
	for range 4090 {
		values = append(values, random.Int64()>>random.IntN(63))
	}
	for _, v := range values {
		h.Add(v)
	}
	slices.Sort(values)
	for i, want := range values {
		if got := h.Quantile(float64(i+1) / float64(len(values))); got < want || got-want > want/256 {
			t.Fatalf("value %d of %d: got %d, want %d or up to 1/256 more", i+1, len(values), got, want)
		}
	}
	if h.Count() != 4096 || h.Max() != math.MaxInt64 {
		t.Errorf("got the count %d and the maximum %d", h.Count(), h.Max())
	}
}

func TestMean(t *testing.T) {
	var h histogram.Histogram
	if h.Mean() != 0 || h.Quantile(0.5) != 0 {
		t.Errorf("empty: got the mean %v and the median %d", h.Mean(), h.Quantile(0.5))
	}
	h.Add(1001)
	h.Add(2000)
	if h.Mean() != 1500.5 {
		t.Errorf("got the mean %v, want 1500.5", h.Mean())
	}
}
