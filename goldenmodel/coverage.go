package goldenmodel

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"

	"github.com/qdc/qdc/ir"
)

// Coverage is what runs of one program have reached. The zero value is ready.
type Coverage struct {
	branches map[Branch]*int64
	outcomes map[int]*int64
	edges    map[any]*edge // by the node of the IR
}

// Branch is one way out of a condition in the source.
type Branch struct {
	Pos   ir.Pos
	Taken bool // the condition held
}

// edge is how close two values have come: the sides of a comparison, a min or a max, or the keys
// of a sorted queue.
type edge struct{ seen uint8 }

// see notes a difference as one of five: far below, -1, 0, 1 and far above.
func (e *edge) see(difference int64) { e.seen |= 1 << (min(max(difference, -2), 2) + 2) }

func entry[K comparable, V any](m *map[K]*V, key K) *V {
	if *m == nil {
		*m = map[K]*V{}
	}
	if (*m)[key] == nil {
		(*m)[key] = new(V)
	}
	return (*m)[key]
}

func (c *Coverage) branch(pos ir.Pos, taken bool) *int64 {
	return entry(&c.branches, Branch{pos, taken})
}

func (c *Coverage) outcome(outcome int) *int64 { return entry(&c.outcomes, outcome) }

func (c *Coverage) edge(node any) *edge { return entry(&c.edges, node) }

func bit(b bool) int64 { return ir.Truth(b).Value }

// Branches lists every branch of the program, in source order.
func (c *Coverage) Branches() []Branch {
	return slices.SortedFunc(maps.Keys(c.branches), func(a, b Branch) int {
		return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), a.Pos.Line-b.Pos.Line, a.Pos.Col-b.Pos.Col, int(bit(b.Taken)-bit(a.Taken)))
	})
}

// BranchCount is how often a branch of the program was taken.
func (c *Coverage) BranchCount(b Branch) int64 { return *c.branch(b.Pos, b.Taken) }

// Outcomes lists the outcomes that the program can give, in order.
func (c *Coverage) Outcomes() []int { return slices.Sorted(maps.Keys(c.outcomes)) }

// OutcomeCount is how many packets had an outcome of the program.
func (c *Coverage) OutcomeCount(outcome int) int64 { return *c.outcome(outcome) }

// Score counts the branches, outcomes, marks and near misses of comparisons reached. It only grows.
func (c *Coverage) Score() int {
	score := 0
	for _, count := range c.branches {
		score += int(min(*count, 1))
	}
	for _, count := range c.outcomes {
		score += int(min(*count, 1))
	}
	for _, edge := range c.edges {
		score += bits.OnesCount8(edge.seen)
	}
	return score
}
