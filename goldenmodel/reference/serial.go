package reference

// strategy is where serial DSD puts a packet in its one queue.
type strategy int

const (
	greenFirst   strategy = iota // section 4.1.2
	greenAtBack                  // section 4.2.1
	bluePushedUp                 // section 4.2.2
)

// serial is Table 4.2 of the ABE thesis, with insertion into a single queue.
type serial struct {
	duplicates
	strategy       strategy
	queue, holding queue
}

func newSerial(s *settings, how strategy) discipline {
	return &serial{duplicates: newDuplicates(s, false), strategy: how}
}

// timer moves the blues whose timers have expired since the last event.
func (s *serial) timer(l *link) {
	for s.holding.n > 0 && s.holding.at(0).stamp <= l.now+s.d {
		p := s.holding.pop()
		i, start := s.queue.n, l.now+l.inService()+s.queue.bytes
		for ; s.strategy == bluePushedUp && i > 0; i-- {
			ahead := s.queue.at(i - 1)
			if start -= ahead.length; ahead.class == blue || !canWait(ahead, &p, start) {
				break
			}
		}
		s.queue.insert(i, p)
	}
}

func (s *serial) arrive(l *link, p packet) {
	s.timer(l)
	switch {
	case !s.duplicate(l, &p):
	case p.class == blue:
		s.holding.push(p)
		s.timer(l)
	case l.inService()+s.queue.bytes+p.length > s.d:
		l.drop(p, greenTest)
	case s.strategy == greenFirst:
		s.queue.insert(s.firstThatCanWait(l, &p), p)
	default:
		s.queue.push(p)
	}
}

// firstThatCanWait returns the position of the first blue behind the last green that
// can wait given p, or the queue's length.
func (s *serial) firstThatCanWait(l *link, p *packet) int {
	i, start := s.queue.n, l.now+l.inService()+s.queue.bytes
	for ; i > 0 && s.queue.at(i-1).class == blue; i-- {
		start -= s.queue.at(i - 1).length
	}
	for ; i < s.queue.n && !canWait(s.queue.at(i), p, start); i++ {
		start += s.queue.at(i).length
	}
	return i
}

func (s *serial) serve(l *link) {
	if s.timer(l); s.queue.n > 0 {
		l.send(s.queue.pop())
	} else {
		s.holding.sendHead(l)
	}
}
