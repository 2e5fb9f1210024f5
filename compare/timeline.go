package compare

import (
	"math"
	"time"
)

// bins is the most values in a timeline.
const bins = 256

// timeline keeps a value for each of some equal stretches of time from 0. When time runs
// past them, they double in length.
type timeline struct {
	peaks  bool // stretches are joined by their greater value, and not by their sum
	shift  int  // a stretch is 2^shift nanoseconds
	values []float64
}

func (t *timeline) join(a, b float64) float64 {
	if t.peaks {
		return max(a, b)
	}
	return a + b
}

// widen makes the stretches at least 2^shift long.
func (t *timeline) widen(shift int) {
	for ; t.shift < shift; t.shift++ {
		for i := 0; i < len(t.values); i += 2 {
			t.values[i/2] = t.values[i]
			if i+1 < len(t.values) {
				t.values[i/2] = t.join(t.values[i/2], t.values[i+1])
			}
		}
		t.values = t.values[:(len(t.values)+1)/2]
	}
}

// reach makes room for the time ns.
func (t *timeline) reach(ns int64) {
	for ns>>t.shift >= bins {
		t.widen(t.shift + 1)
	}
	for int64(len(t.values)) <= ns>>t.shift {
		t.values = append(t.values, 0)
	}
}

// add joins a value to every stretch from one time to another.
func (t *timeline) add(from, to int64, value float64) {
	t.reach(to)
	for i := from >> t.shift; i <= to>>t.shift; i++ {
		t.values[i] = t.join(t.values[i], value)
	}
}

// flow measures bytes that pass at rising times, counted from the trace's first arrival.
type flow struct {
	timeline
	interval       time.Duration
	packets        int64
	bytes, end     int64 // end is the last time
	current        int64 // the interval of that time
	held           float64
	sum, sumSquare float64 // of the intervals before it
}

func (f *flow) pass(ns int64, length int) {
	if at := ns / int64(f.interval); at != f.current {
		f.sum, f.sumSquare, f.held, f.current = f.sum+f.held, f.sumSquare+f.held*f.held, 0, at
	}
	f.held += float64(length)
	f.packets, f.bytes, f.end = f.packets+1, f.bytes+int64(length), ns
	f.add(ns, ns, float64(length))
}

// variation returns the coefficient of variation of the bytes in each whole interval
// before end, or nil if there aren't two with any bytes between them.
func (f *flow) variation(end int64) *float64 {
	n, sum, sumSquare := end/int64(f.interval), f.sum, f.sumSquare
	if f.current < n {
		sum, sumSquare = sum+f.held, sumSquare+f.held*f.held
	}
	if n < 2 || sum == 0 {
		return nil
	}
	return new(math.Sqrt(max(float64(n)*sumSquare/(sum*sum)-1, 0)))
}

// level measures a backlog. A level that lasts no time doesn't count.
type level struct {
	timeline
	bytes, since, peak int64
	area               float64
}

func (l *level) change(ns int64, by int) {
	if ns > l.since && l.bytes > 0 {
		l.add(l.since, ns-1, float64(l.bytes))
		l.peak, l.area = max(l.peak, l.bytes), l.area+float64(l.bytes)*float64(ns-l.since)
	}
	l.bytes, l.since = l.bytes+int64(by), max(ns, l.since)
}
