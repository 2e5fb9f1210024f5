package tofino

import (
	"fmt"
	"math/big"
	"math/bits"
	"strings"
)

// TimestampBits is the width of the switch's clock, which counts nanoseconds.
const TimestampBits = 48

// speedBits is the fraction in a Clock's speed. With no more, the timestamp's wrap is a
// whole number of a word's.
const speedBits = TimestampBits - wordBits

// Clock is the ticks in a nanosecond, times 2^16. The pipeline multiplies the
// timestamp by it, a byte at a time, with tables.
type Clock int64

func newClock(rate int64) (Clock, error) {
	const slowest, fastest = 1e6, 400e9
	if rate < slowest || rate > fastest {
		return 0, fmt.Errorf("got a rate of %d bit/s, and a Tofino link's must be from 1Mbit/s to 400Gbit/s", rate)
	}
	return Clock((rate<<speedBits + 4e9) / 8e9), nil
}

// Rate is the link's rate that the clock keeps, in bits a second.
func (c Clock) Rate() float64 { return float64(c) * 8e9 / (1 << speedBits) }

// Nanos is the first timestamp at or after a tick, before it wraps. It is exact unless a
// tick is shorter than a nanosecond and the clock skips this one.
func (c Clock) Nanos(tick int64) (nanos *big.Int, exact bool) {
	scaled := new(big.Int).Lsh(big.NewInt(tick), speedBits)
	nanos, rest := scaled.QuoRem(scaled.Add(scaled, big.NewInt(int64(c)-1)), big.NewInt(int64(c)), new(big.Int))
	return nanos, int64(c)-1-rest.Int64() < 1<<speedBits
}

// RefreshNanos is the period of the packet generator: a power of two, of about a second at most.
func (c Clock) RefreshNanos() int64 {
	return 1 << min(30, bits.Len64(refreshTicks<<speedBits/uint64(c))-1)
}

// tables are the products for each byte of the timestamp. The two lowest bytes' have
// fractions, of which only the top eight bits can carry.
func (c Clock) tables(control string) (tables []Table) {
	for i := range TimestampBits / 8 {
		name := fmt.Sprintf("%s_clock_%d", strings.ToLower(control), i)
		t := Table{Control: control, Name: name, Action: "add_" + name, Key: "digit", Params: []string{"ticks"}, Rows: keyed(256)}
		if i < 2 {
			t.Params = append(t.Params, "fraction")
		}
		for digit := range t.Rows {
			product := uint64(digit) * uint64(c) << (8 * i)
			row := []int64{int64(digit), int64(uint32(product >> speedBits)), int64(uint8(product >> (speedBits - 8)))}
			t.Rows[digit] = row[:1+len(t.Params)]
		}
		tables = append(tables, t)
	}
	return tables
}
