package trace

import (
	"fmt"
	"math"
	"math/bits"

	"github.com/qdc/qdc/ir"
)

// byteNanos is how many nanoseconds a byte takes at one bit a second.
const byteNanos = 8e9

// Ticks returns floor(ns × rate / 8e9): the tick in which a time falls on a link of
// rate bits a second. A time past the end of the clock is an error.
func Ticks(ns, rate int64) (int64, error) {
	if hi, lo := bits.Mul64(uint64(ns), uint64(rate)); ns >= 0 && rate > 0 && hi < byteNanos {
		if ticks, _ := bits.Div64(hi, lo, byteNanos); ticks <= ir.MaxTick {
			return int64(ticks), nil
		}
	}
	return 0, fmt.Errorf("the time %d ns is outside the clock, which counts from 0 to 2^60 bytes at %d bit/s; "+
		"count times from the start of the trace", ns, rate)
}

// Nanos returns ceil(ticks × 8e9 / rate), the first nanosecond that isn't before a
// tick. A result that passes 63 bits, or 292 years, is an error.
func Nanos(ticks, rate int64) (int64, error) {
	if hi, lo := bits.Mul64(uint64(ticks), byteNanos); ticks >= 0 && rate > 0 && hi < uint64(rate) {
		if ns, rem := bits.Div64(hi, lo, uint64(rate)); ns <= math.MaxInt64-min(rem, 1) {
			return int64(ns + min(rem, 1)), nil
		}
	}
	return 0, fmt.Errorf("tick %d at %d bit/s is outside the 292 years that a time in nanoseconds can hold", ticks, rate)
}
