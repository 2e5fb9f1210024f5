package reference

// The code points of RFC 3168.
const (
	notECT = iota
	ect1
	_
	congestionExperienced
)

// marking says whether a discipline uses ECN.
type marking bool

func (m marking) marks() bool { return bool(m) }

// mark marks a packet, and reports whether it could.
func (m marking) mark(p *packet) bool {
	if !m.marks() || p.ecn == notECT {
		return false
	}
	p.ecn = congestionExperienced
	return true
}

// stepECN is section 3.1 of RFC 8257.
type stepECN struct {
	marking
	buffer, threshold int64
	waiting           queue
}

func newStepECN(s *settings) discipline {
	buffer := s.ticks("buffer", "100ms")
	return &stepECN{marking: true, buffer: buffer, threshold: s.size("threshold", buffer/20)}
}

func (d *stepECN) arrive(l *link, p packet) {
	backlog := d.waiting.bytes + l.inService()
	if backlog >= d.buffer {
		l.drop(p, overflow)
		return
	}
	if backlog > d.threshold {
		d.mark(&p)
	}
	d.waiting.push(p)
}

func (d *stepECN) serve(l *link) { d.waiting.sendHead(l) }
