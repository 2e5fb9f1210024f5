package reference

// strategy is where serial DSD puts a packet in its one queue.
type strategy int

const (
	greenFirst   strategy = iota // section 4.1.2
	greenAtBack                  // section 4.2.1
	bluePushedUp                 // section 4.2.2
)

// serial is Tables 4.2 and 4.3 of the ABE thesis, with insertion into a single queue.
type serial struct {
	duplicates
	strategy       strategy
	g              int64
	queue, holding queue
}

func newSerial(s *settings, how strategy) discipline {
	return &serial{duplicates: newDuplicates(s, false), strategy: how, g: outOf65536(s.real("bias", "1"))}
}

// greenWins is the biased toss.
func (s *serial) greenWins(l *link) bool { return l.draw(16) < s.g }

// behindLast returns the position after the last packet of a colour, and when the packet there starts.
func (s *serial) behindLast(l *link, colour int) (i int, start int64) {
	i, start = s.queue.n, l.now+l.inService()+s.queue.bytes
	for ; i > 0 && s.queue.at(i-1).class != colour; i-- {
		start -= s.queue.at(i - 1).length
	}
	return i, start
}

// overtake offers p each place from behind the last packet of its colour up to the position
// last, and puts it at the first whose packet can wait and loses the toss.
func (s *serial) overtake(l *link, p packet, last int) {
	i, start := s.behindLast(l, p.class)
	for ; i < last && (!canWait(s.queue.at(i), &p, start) || s.greenWins(l) != (p.class == green)); i++ {
		start += s.queue.at(i).length
	}
	s.queue.insert(i, p)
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
		s.overtake(l, p, i)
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
		s.overtake(l, p, s.queue.n)
	default:
		s.queue.push(p)
	}
}

func (s *serial) serve(l *link) {
	for s.timer(l); s.queue.n > 0; l.drop(s.queue.pop(), stale) {
		head := s.queue.at(0)
		if i, _ := s.behindLast(l, blue); i == 0 && s.holding.n > 0 && canWait(head, s.holding.at(0), l.now) && !s.greenWins(l) {
			break
		}
		if head.class == blue || l.now+head.length <= head.stamp {
			l.send(s.queue.pop())
			return
		}
	}
	s.holding.sendHead(l)
}
