package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// Memory is what the steps need of the queues of one declaration.
type Memory struct {
	// Edited says of each field whether the program edits it.
	Edited []bool
	Takes  bool
	// Ring marks a lone queue with only pushes and pops. It needs no links, and can be popped in every cycle.
	Ring bool
	// Counts and Bytes say which totals are read.
	Counts, Bytes bool
	// Prompt says that the totals change with an operation, so no queue is ever Busy. Within a
	// step, all operations then have one index.
	Prompt bool
}

// promptTime is the latest that an index can come for totals to change in the same cycle.
const promptTime = 1.5

// describeMemories finds what can be known before scheduling.
func (p *Plan) describeMemories() {
	for _, q := range p.Program.Queues {
		m := Memory{Edited: make([]bool, len(q.Fields))}
		walkHandlers(p.Program, func(s ir.Stmt) {
			if edit, ok := s.(*ir.Edit); ok && edit.Queue == q {
				m.Edited[edit.Field] = true
			} else if take, ok := s.(*ir.Take); ok && take.Queue == q {
				m.Takes = true
			}
		})
		m.Ring = q.Len == 1 && !m.Takes && !slices.Contains(m.Edited, true)
		p.Memories[q] = m
	}
}

// describeTotals finds the rest, from the steps.
func (s *scheduler) describeTotals(q *ir.Queue) {
	m := s.plan.Memories[q]
	m.Prompt = !m.Takes && !slices.Contains(m.Edited, true)
	var entryIndex *ir.Expr
	for _, step := range s.plan.Steps {
		var stepIndex *ir.Expr
		ir.Walk(step.Body, func(stmt ir.Stmt) {
			ir.VisitAll(Operands(stmt), func(e *ir.Expr) {
				m.Counts, m.Bytes = m.Counts || e.Queue == q && e.Op == ir.OpCount, m.Bytes || e.Queue == q && e.Op == ir.OpBytes
			})
			queue, index := queueOf(stmt)
			if queue != q {
				return
			}
			// Telling two first steps apart takes the sequencer's late choice.
			for _, shared := range []**ir.Expr{&stepIndex, &entryIndex} {
				if shared == &stepIndex || step.Entry {
					m.Prompt, *shared = m.Prompt && (*shared == nil || *shared == index), index
				}
			}
			push, pushes := stmt.(*ir.Push)
			if s.timer.time(index) > promptTime || pushes && q.Size >= 0 && s.timer.time(push.Fields[q.Size]) > acceptTime {
				m.Prompt = false
			}
		})
	}
	s.plan.Memories[q] = m
}
