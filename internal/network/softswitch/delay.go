package softswitch

import (
	"sync/atomic"
	"time"
)

// DelayLine joins two ports. Frames from the first pass at once, and those from the second wait.
type DelayLine struct {
	*pump
	delayOf func(frame []byte) time.Duration
	// Frames of one delay keep their order, so each delay has a plain queue.
	waiting map[time.Duration][]delayed

	frames, late, latest atomic.Int64
}

type delayed struct {
	frame []byte
	due   time.Time
}

// StartDelayLine starts a delay line, which then owns the ports.
func StartDelayLine(ports [2]Port, delayOf func(frame []byte) time.Duration) *DelayLine {
	l := &DelayLine{delayOf: delayOf, waiting: map[time.Duration][]delayed{}}
	// A frame that an interface refuses is lost, as on a wire.
	receive := func(from int, frame []byte) {
		if from == 0 {
			_ = ports[1].Send(frame)
			return
		}
		delay := l.delayOf(frame)
		l.waiting[delay] = append(l.waiting[delay], delayed{append([]byte(nil), frame...), time.Now().Add(delay)})
	}
	l.pump = startPump(ports[:], receive, func() (time.Duration, error) { return l.release(ports[0]), nil })
	return l
}

// release sends the frames that are due, and returns the time until the next is.
func (l *DelayLine) release(to Port) time.Duration {
	next := time.Hour
	for delay, queue := range l.waiting {
		for ; len(queue) > 0; queue = queue[1:] {
			late := time.Since(queue[0].due)
			if late < 0 {
				next = min(next, -late)
				break
			}
			_ = to.Send(queue[0].frame)
			l.frames.Add(1)
			l.late.Add(int64(late))
			l.latest.Store(max(l.latest.Load(), int64(late)))
		}
		l.waiting[delay] = queue
	}
	return next
}

// Lateness is how much longer than their delay frames have waited.
func (l *DelayLine) Lateness() (mean, most time.Duration) {
	return time.Duration(l.late.Load() / max(l.frames.Load(), 1)), time.Duration(l.latest.Load())
}
