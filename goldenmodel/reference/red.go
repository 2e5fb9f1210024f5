package reference

import "math/big"

// red is Random Early Detection with independent draws, in the library's fixed point.
type red struct {
	min, max, peak, shift int64
	average               int64 // in 65,536ths of a byte
}

// newRED also returns the peak before rounding.
func newRED(s *settings, buffer int64) (*red, *big.Rat) {
	peak := s.real("red_peak", "0.15")
	return &red{
		min: s.size("red_min", buffer/6), max: s.size("red_max", buffer/2),
		peak: outOf65536(peak), shift: s.count("red_shift", 9),
	}, peak
}

// sample updates the average of a queue that falls idle at the given tick.
func (r *red) sample(now, idleAt int64) {
	backlog := idleAt - now
	if backlog < 0 {
		r.average >>= -backlog / (512 << r.shift)
		backlog = 0
	}
	r.average += (backlog<<16 - r.average) >> r.shift
}

func (r *red) drops(l *link, peak int64) bool {
	level := r.average >> 16
	return level >= r.max || level >= r.min && l.draw(16)*(r.max-r.min) < peak*(level-r.min)
}
