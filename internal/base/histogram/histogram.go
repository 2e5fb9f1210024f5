// Package histogram keeps the distribution of a stream of non-negative integers in
// bounded memory.
package histogram

import (
	"math"
	"math/bits"
)

// precision is how many leading bits of a value its bucket keeps, after the first.
const precision = 8

// Histogram counts values in buckets whose width is at most 1/256 of their value.
// The count, mean and greatest value are exact. The zero Histogram is empty.
type Histogram struct {
	rows  [][]int64 // by the shift that brings a value within precision+1 bits
	count int64
	sum   float64
	max   int64
}

// Add counts v. A negative value counts as 0.
func (h *Histogram) Add(v int64) {
	v = max(v, 0)
	row := max(bits.Len64(uint64(v))-precision, 0)
	for row >= len(h.rows) {
		h.rows = append(h.rows, nil)
	}
	if h.rows[row] == nil {
		h.rows[row] = make([]int64, 1<<precision)
	}
	h.rows[row][v>>max(row-1, 0)&(1<<precision-1)]++
	h.count++
	h.sum += float64(v)
	h.max = max(h.max, v)
}

// Count is the number of values.
func (h *Histogram) Count() int64 { return h.count }

// Max is the greatest value, or 0 if there is none.
func (h *Histogram) Max() int64 { return h.max }

// Mean is the average value, or 0 if there is none.
func (h *Histogram) Mean() float64 { return h.sum / float64(max(h.count, 1)) }

// Buckets yields, in rising order, the greatest value that each bucket in use can
// hold and its count.
func (h *Histogram) Buckets(yield func(top, count int64) bool) {
	for row, counts := range h.rows {
		for i, n := range counts {
			top := int64(i)
			if row > 0 {
				top = (top|1<<precision)<<(row-1) | (1<<(row-1) - 1)
			}
			if n > 0 && !yield(min(top, h.max), n) {
				return
			}
		}
	}
}

// Quantile returns the least value that the fraction q of all values don't exceed,
// rounded up by at most 0.4%.
func (h *Histogram) Quantile(q float64) int64 {
	rank := int64(math.Ceil(q * float64(h.count)))
	for top, n := range h.Buckets {
		if rank -= n; rank <= 0 {
			return top
		}
	}
	return h.max
}
