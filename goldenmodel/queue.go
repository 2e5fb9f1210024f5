package goldenmodel

import "github.com/qdc/qdc/ir"

// memory is the queues of one declaration.
type memory struct {
	decl   *ir.Queue
	queues []queue
	used   int64
	taken  []int64 // the entry that the last Take removed
}

// queue holds its entries one after another, from cells[first] on.
type queue struct {
	cells        []int64
	first        int
	count, bytes int64
	width, size  int // an entry's fields, and the one that bytes sums or -1
}

func newMemory(q *ir.Queue) *memory {
	mem := &memory{decl: q, queues: make([]queue, q.Len), taken: make([]int64, len(q.Fields))}
	for i := range mem.queues {
		mem.queues[i] = queue{width: len(q.Fields), size: q.Size}
	}
	return mem
}

func (q *queue) push(fields []*int64) {
	end := q.first + int(q.count)*q.width
	if end+q.width > len(q.cells) {
		live := q.cells[q.first:end]
		if need := 2 * (len(live) + 8*q.width); need > len(q.cells) {
			q.cells = make([]int64, need+need/2)
		}
		q.first, end = 0, copy(q.cells, live)
	}
	entry := q.cells[end:][:len(fields)]
	for i, from := range fields {
		entry[i] = *from
	}
	if q.count++; q.size >= 0 {
		q.bytes += entry[q.size]
	}
}

// pop removes the head, and copies it to those fields that aren't nil.
func (q *queue) pop(fields []*int64) {
	head := q.cells[q.first:]
	for i, to := range fields {
		if to != nil {
			*to = head[i]
		}
	}
	if q.count--; q.size >= 0 {
		q.bytes -= head[q.size]
	}
	q.first += q.width
}

func (q *queue) edit(field int, value int64) {
	if field == q.size {
		q.bytes += value - q.cells[q.first+field]
	}
	q.cells[q.first+field] = value
}

// remove moves the n-th entry to taken.
func (q *queue) remove(n int64, taken []int64) {
	rest := q.cells[q.first+int(n)*q.width : q.first+int(q.count)*q.width]
	copy(taken, rest)
	copy(rest, rest[q.width:])
	if q.count--; q.size >= 0 {
		q.bytes -= taken[q.size]
	}
}
