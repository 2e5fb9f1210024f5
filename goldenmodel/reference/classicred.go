package reference

import (
	"math"
	"math/big"
)

// classicRED is Figure 2 of Floyd and Jacobson, in the library's fixed point.
type classicRED struct {
	marking
	minTh, maxTh         int64 // in 65,536ths of a packet, like avg
	limit, gain, slope   int64
	weight               float64
	stride, stridesATick int64

	waiting           queue
	avg, count, qTime int64
}

func newClassicRED(s *settings) discipline {
	low := s.count("min_threshold", 5)
	high, weight := s.count("max_threshold", 3*low), s.real("weight", "0.002")
	d := &classicRED{
		marking: marking(s.flag("ecn", true)), minTh: low << 16, maxTh: high << 16, limit: s.count("limit", 1000), count: -1,
		gain: scaled(weight, 20), slope: scaled(times(s.real("max_p", "0.02"), big.NewRat(1, high-low)), 24),
		stride: ceil(new(big.Rat).Quo(big.NewRat(1, 512), weight)),
	}
	d.weight, _ = weight.Float64()
	d.stridesATick = ceil(big.NewRat(1<<28, d.stride*s.ticks("mean_packet", "1000B")))
	return d
}

func (d *classicRED) decay(strides int64) {
	d.avg = d.avg * int64(math.Round(65536*math.Pow(1-d.weight, float64(strides*d.stride)))) >> 16
}

func (d *classicRED) arrive(l *link, p packet) {
	if idle := l.now - max(l.free, d.qTime); d.waiting.n == 0 && idle > 0 {
		m := min(min(idle, 1<<33)*d.stridesATick>>28, 4095)
		d.decay(m % 64)
		d.decay(m - m%64)
		d.qTime = l.now
	}
	d.avg += (int64(d.waiting.n)<<16 - d.avg) * d.gain >> 20
	switch {
	case d.waiting.n < 2 || d.avg < d.minTh:
		d.count = -1
	case d.avg < d.maxTh:
		d.count = min(d.count+1, 65535)
		pb := (d.avg - d.minTh) * d.slope >> 16
		if rest := 1<<24 - d.count*pb; l.draw(16)*max(rest, 0) < pb<<16 {
			if d.count = 0; !d.mark(&p) {
				l.drop(p, early)
				return
			}
		}
	default:
		d.count = 0
		l.drop(p, forced)
		return
	}
	if l.queued > d.limit {
		l.drop(p, overflow)
	} else {
		d.waiting.push(p)
	}
}

func (d *classicRED) serve(l *link) { d.waiting.sendHead(l) }
