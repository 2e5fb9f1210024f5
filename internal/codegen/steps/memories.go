package steps

import (
	"math/bits"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/ir"
)

// Memory is what the steps need of the queues of one declaration.
type Memory struct {
	analysis.QueueUse
	// Ring says that each queue is a ring with a RAM of its own. It needs no links, and its head and its
	// totals follow an operation at once.
	Ring bool
	// LatePops says that some of the rings' pops are late ones, which Plan.IsLate tells.
	LatePops bool
	// PushWhileStale says that the bytes have a second adder, so that a push need not wait for a late pop.
	PushWhileStale bool
	// Bypass says that the entry behind a ring's head is there in the cycle after its push. That costs a
	// multiplexer for each ring, so wide arrays of them are Refilling for that cycle instead.
	Bypass bool
	// Seconds says that the steps read the entries behind the rings' heads.
	Seconds bool
	// Indexes says that a RAM's address depends on the rings' heads, or on whether they are empty.
	Indexes bool
	// SameCycleTotals says that the totals of linked queues change in the cycle of an operation, so
	// none is Busy. Within a step, all operations then have one index.
	SameCycleTotals bool
}

// Raises reports whether the memory ever raises one of the flags that steps wait for.
func (m Memory) Raises(role Role, q *ir.Queue) bool {
	switch role {
	case Stale:
		return !m.Ring || m.LatePops
	case Refilling:
		// Several rings spread over the chip, so a pop can't reach their RAMs' addresses in its own cycle.
		// Where other RAMs wait for the new head, it must reach as far anyway.
		return m.Ring && q.Len > 1 && (!m.Indexes || !m.Bypass)
	}
	return true
}

const (
	// maxBypassBits is the most bits, of all an array's entries together, that get a bypass.
	maxBypassBits = 128
	// sameCycleIndexTime is the latest that an index can come for totals to change in the same cycle.
	sameCycleIndexTime = 1.5
	// Several queues are rings if they are few, and their RAMs take at most so many more bits than a shared one.
	maxRings      = 4
	ringSpareBits = 16 * 18 * 1024 // sixteen blocks
)

// describeMemories finds what can be known before scheduling.
func (p *Plan) describeMemories() {
	for _, q := range p.Program.Queues {
		m := Memory{QueueUse: analysis.UseOf(p.Program, q)}
		m.Ring = !q.Sorted && !m.Takes() && q.Len <= maxRings && p.spareBitsOfRings(q) <= ringSpareBits
		m.Bypass = q.Len == 1 || q.Len*p.entryBits(q) <= maxBypassBits
		p.Memories[q] = m
	}
}

func (p *Plan) entryBits(q *ir.Queue) (total int) {
	for i, f := range q.Fields {
		if !p.IsGhostField(q, i) {
			total += f.Range.Bits()
		}
	}
	return total
}

// spareBitsOfRings is how much more RAM a ring for each queue takes than linked queues, which have a
// link and a place in the free list for each entry.
func (p *Plan) spareBitsOfRings(q *ir.Queue) int {
	depth := p.Program.DepthOf(q)
	return depth * ((q.Len-1)*p.entryBits(q) - 2*bits.Len(uint(depth-1)))
}

// describeUse finds the rest, from the steps.
func (s *scheduler) describeUse(q *ir.Queue) {
	m, all := s.plan.Memories[q], s.plan.Operands()
	// Scheduling can fold a read away, and then its total isn't needed.
	m.Counts, m.Bytes = false, false
	m.NoteReads(q, all)
	ir.VisitAll(all, func(e *ir.Expr) {
		if signal := s.plan.Signals[e.Var]; signal.Role == Second && signal.Queue == q {
			m.Seconds = true
		}
	})
	for _, l := range s.lookaheads {
		l.index.Visit(func(part *ir.Expr) { m.Indexes = m.Indexes || part.Queue == q })
	}
	if m.Ring {
		// A pop moves a RAM's address and a whole head. With bytes, it also chooses what is added to them.
		deadline := s.period - popMargin
		if m.Bytes {
			deadline -= carryDelay
		}
		for _, step := range s.plan.Steps {
			m.LatePops = s.markLatePops(q, step, deadline) || m.LatePops
		}
		m.PushWhileStale = m.Bytes && m.LatePops && q.Len == 1
	}
	m.SameCycleTotals = !m.Takes() && !m.Edits() && s.indexIsEarly(q)
	s.plan.Memories[q] = m
}

// indexIsEarly reports whether each step works on one queue of q, and knows early which.
func (s *scheduler) indexIsEarly(q *ir.Queue) bool {
	early := true
	var entryIndex *ir.Expr
	for _, step := range s.plan.Steps {
		var stepIndex *ir.Expr
		ir.Walk(step.Body, func(stmt ir.Stmt) {
			queue, index := queueOf(stmt)
			if queue != q {
				return
			}
			// The handler is chosen late in the cycle, so both entry steps must use the same index.
			for _, shared := range []**ir.Expr{&stepIndex, &entryIndex} {
				if shared == &stepIndex || step.Entry {
					early, *shared = early && (*shared == nil || *shared == index), index
				}
			}
			push, pushes := stmt.(*ir.Push)
			if s.timer.time(index) > sameCycleIndexTime || pushes && q.Size >= 0 && s.timer.time(push.Fields[q.Size]) > acceptTime {
				early = false
			}
		})
	}
	return early
}

// flag reads one of a memory's flags.
func (s *scheduler) flag(role Role, q *ir.Queue, index *ir.Expr) *ir.Expr {
	name := map[Role]string{Single: "single", Stale: "stale", Busy: "busy", Loading: "load", Crowded: "crowded", Refilling: "refilling"}[role]
	return s.memorySignal(Signal{Role: role, Queue: q}, ir.Field{Name: name, Unit: ir.Bool, Range: ir.BoolRange}, index)
}

// second reads a field of the entry behind a head.
func (s *scheduler) second(q *ir.Queue, index *ir.Expr, field int) *ir.Expr {
	like := q.Fields[field]
	like.Name = "second_" + like.Name
	return s.memorySignal(Signal{Role: Second, Queue: q, Field: field}, like, index)
}

// promiseHead reads a field of the head of the promises' copy of a sorted queue.
func (s *scheduler) promiseHead(q *ir.Queue, field int) *ir.Expr {
	like := q.Fields[field]
	like.Name = "head_" + like.Name
	return s.memorySignal(Signal{Role: PromiseHead, Queue: q, Field: field}, like, s.x.Int(0))
}

func (s *scheduler) memorySignal(signal Signal, like ir.Field, index *ir.Expr) *ir.Expr {
	if q := signal.Queue; s.flags[signal] == nil {
		s.flags[signal] = &ir.Var{Decl: ir.Decl{Name: q.Name + "_" + like.Name}, Unit: like.Unit, Range: like.Range, Len: q.Len}
		s.plan.Signals[s.flags[signal]] = signal
	}
	return s.x.Read(s.flags[signal], index)
}
