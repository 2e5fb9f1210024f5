package trace

import (
	"errors"
	"fmt"
	"math"
	"strconv"
)

// tally counts the packets that have some flaw.
type tally struct{ count, first int64 }

func (t *tally) add(number int64) {
	if t.count++; t.count == 1 {
		t.first = number
	}
}

func (t tally) String() string {
	if t.count == 1 {
		return fmt.Sprintf("1 packet (number %d)", t.first)
	}
	return fmt.Sprintf("%d packets (the first is number %d)", t.count, t.first)
}

// timebase turns the stamps of captured packets into times that count from the first and never fall.
type timebase struct {
	count          int64
	seconds, nanos int64 // of the first
	stamp, latest  int64 // the last packet's own time, and the greatest so far
	backward       tally
	step, stepAt   int64 // the largest step back, and its packet
}

func (t *timebase) next(seconds, nanos int64) (int64, error) {
	if t.count++; t.count == 1 {
		t.seconds, t.nanos = seconds, nanos
	}
	// Half of what nanoseconds can hold, so that any step between two stamps fits as well.
	if math.Abs(float64(seconds)-float64(t.seconds)) > math.MaxInt64/2e9-5e3 {
		return 0, errors.New("the time is over 146 years from the first packet's")
	}
	stamp := (seconds-t.seconds)*1e9 + nanos - t.nanos
	if stamp < t.latest {
		t.backward.add(t.count)
	}
	if t.stamp-stamp > t.step {
		t.step, t.stepAt = t.stamp-stamp, t.count
	}
	t.stamp, t.latest = stamp, max(t.latest, stamp)
	return t.latest, nil
}

// warn tells of the steps back, and how to be rid of them.
func (t *timebase) warn(opts Options, name, remedy string) {
	if t.backward.count > 0 {
		opts.warnf("%s: the time steps back at %v; each takes the time of the packet before. The largest step is %s s, at packet %d; %s",
			name, t.backward, strconv.FormatFloat(float64(t.step)/1e9, 'f', -1, 64), t.stepAt, remedy)
	}
}
