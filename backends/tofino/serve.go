package tofino

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// maxQueues is the number of the traffic manager's priorities.
const maxQueues = 8

const notPriority = "serve must send the head of the first queue that has one, in a fixed order: " +
	"the traffic manager has strict priority and nothing else"

// queueRef is one queue of an array.
type queueRef struct {
	queue *ir.Queue
	index int64
}

// serving is what one exploration of serve may assume: some queues are empty, one is
// not, and the rest could be either.
type serving struct {
	empty []queueRef
	first queueRef
}

func (s *serving) isEmpty(p path, q *ir.Queue, index int64) bool {
	if slices.Contains(s.empty, queueRef{q, index}) {
		return true
	}
	s.head(p, q, index)
	return false
}

// head refuses a read of any packet but the one that the traffic manager would hand to egress.
func (s *serving) head(p path, q *ir.Queue, index int64) {
	if s.first != (queueRef{q, index}) || p.fate != nil {
		refuse(p.pos, notPriority)
	}
}

func (s *serving) finish(p path) *node {
	switch {
	case s.first.queue == nil:
		return &node{}
	case p.fate == nil:
		refuse(p.pos, "serve can rest while packets wait, and the traffic manager never does")
	case p.fate.outcome != ir.OutcomeSent:
		refuse(p.fate.pos, "serve rests after a drop, and the traffic manager goes on to the next packet; use a loop")
	}
	return p.fate
}

// priorities finds the order in which serve takes the queues, and what it does with each one's head.
func (a *analysis) priorities() (order []queueRef, fates []*node) {
	var rest []queueRef
	for _, q := range a.prog.Queues {
		if len(rest)+q.Len > maxQueues {
			refuse(q.Pos, "there are %d queues, and the traffic manager has %d priorities", len(rest)+q.Len, maxQueues)
		}
		for i := range q.Len {
			rest = append(rest, queueRef{q, int64(i)})
		}
	}
	explore := func(first queueRef) *node {
		return (&explorer{analysis: a, serving: &serving{order, first}}).explore(a.prog.Serve)
	}
	for len(rest) > 0 {
		var why *RefusalError
		next := slices.IndexFunc(rest, func(first queueRef) bool {
			refusal := attempt(func() { fates = append(fates, explore(first)) })
			// Trying the wrong queue always gives notPriority, so report any other refusal first.
			if why == nil || refusal != nil && why.Limit == notPriority && refusal.Limit != notPriority {
				why = refusal
			}
			return refusal == nil
		})
		if next < 0 {
			panic(why)
		}
		order, rest = append(order, rest[next]), slices.Delete(rest, next, next+1)
	}
	explore(queueRef{})
	return order, fates
}
