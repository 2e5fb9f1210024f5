package steps

import (
	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/ir"
)

// Memory is what the steps need of the queues of one declaration.
type Memory struct {
	analysis.QueueUse
	// Ring marks a lone queue with only pushes and pops. It needs no links, and can be popped in every cycle.
	Ring bool
	// SameCycleTotals says that the totals change in the cycle of an operation, so no queue is Busy. Within a
	// step, all operations then have one index.
	SameCycleTotals bool
}

// sameCycleIndexTime is the latest that an index can come for totals to change in the same cycle.
const sameCycleIndexTime = 1.5

// describeMemories finds what can be known before scheduling.
func (p *Plan) describeMemories() {
	for _, q := range p.Program.Queues {
		m := Memory{QueueUse: analysis.UseOf(p.Program, q)}
		m.Ring = q.Len == 1 && !q.Sorted && !m.Takes() && !m.Edits()
		p.Memories[q] = m
	}
}

// describeTotals finds the rest, from the steps.
func (s *scheduler) describeTotals(q *ir.Queue) {
	m := s.plan.Memories[q]
	m.SameCycleTotals = !m.Takes() && !m.Edits()
	// Scheduling can fold a read away, and then its total isn't needed.
	m.Counts, m.Bytes = false, false
	var entryIndex *ir.Expr
	for _, step := range s.plan.Steps {
		var stepIndex *ir.Expr
		ir.Walk(step.Body, func(stmt ir.Stmt) {
			m.NoteReads(q, Operands(stmt))
			queue, index := queueOf(stmt)
			if queue != q {
				return
			}
			// The handler is chosen late in the cycle, so both entry steps must use the same index.
			for _, shared := range []**ir.Expr{&stepIndex, &entryIndex} {
				if shared == &stepIndex || step.Entry {
					m.SameCycleTotals, *shared = m.SameCycleTotals && (*shared == nil || *shared == index), index
				}
			}
			push, pushes := stmt.(*ir.Push)
			if s.timer.time(index) > sameCycleIndexTime || pushes && q.Size >= 0 && s.timer.time(push.Fields[q.Size]) > acceptTime {
				m.SameCycleTotals = false
			}
		})
	}
	s.plan.Memories[q] = m
}
