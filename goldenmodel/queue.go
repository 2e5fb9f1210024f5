package goldenmodel

import "github.com/qdc/qdc/ir"

// memory is the queues of one declaration.
type memory struct {
	decl   *ir.Queue
	queues []queue
	used   int64
	taken  []int64 // the entry that the last Take removed
	width  int     // the cells of an entry
	size   int     // the field that bytes sums, or -1
	pushes int64   // numbers the entries of sorted queues

	// slots gives each queue's place in queues. In a large array only those with entries have a place
	// of their own, and the rest share place 0. What is in use then stays in the processor's cache.
	slots  []int32
	pooled bool
	spare  []int32 // the places that have fallen empty
}

// queue holds its entries one after another, from cells[first] on.
type queue struct {
	cells        []int64
	first        int
	count, bytes int64
	index        int64 // of the queue that has this place
}

func newMemory(q *ir.Queue) *memory {
	m := &memory{
		decl: q, queues: make([]queue, 1), slots: make([]int32, q.Len), taken: make([]int64, len(q.Fields)),
		width: len(q.Fields), size: q.Size, pooled: q.Len > ir.MaxClasses,
	}
	if q.Sorted {
		m.width++
	}
	if !m.pooled {
		m.queues = make([]queue, q.Len)
		for i := range m.slots {
			m.slots[i] = int32(i)
		}
	}
	return m
}

// fixed returns the queue at a constant index, if its place never changes, or else nil.
func (m *memory) fixed(index *ir.Expr) *queue {
	if i, ok := fixedIndex(index, len(m.slots)); ok && !m.pooled {
		return &m.queues[i]
	}
	return nil
}

// open returns the queue q, which has that index, in a place where it can be pushed to.
func (m *memory) open(q *queue, index int64) *queue {
	if q.count > 0 || !m.pooled {
		return q
	}
	return m.allot(index)
}

func (m *memory) allot(index int64) *queue {
	if last := len(m.spare) - 1; last >= 0 {
		m.slots[index], m.spare = m.spare[last], m.spare[:last]
	} else {
		m.slots[index], m.queues = int32(len(m.queues)), append(m.queues, queue{cells: make([]int64, m.width)})
	}
	q := &m.queues[m.slots[index]]
	q.index = index
	return q
}

// push appends an entry, and returns its cells.
func (m *memory) push(q *queue, fields []*int64) []int64 {
	end := q.first + int(q.count)*m.width
	if end+m.width > len(q.cells) {
		end = m.makeRoom(q, end)
	}
	entry := q.cells[end:][:m.width]
	for i, from := range fields {
		entry[i] = *from
	}
	m.used++
	if q.count++; m.size >= 0 {
		q.bytes += entry[m.size]
	}
	return entry
}

// makeRoom moves a queue's entries, which reach to end, to the start of cells that have room for
// more. It returns their new end.
func (m *memory) makeRoom(q *queue, end int) int {
	live := q.cells[q.first:end]
	if need := 2 * (len(live) + m.width); need > len(q.cells) {
		q.cells = make([]int64, 2*need)
	}
	q.first = 0
	return copy(q.cells, live)
}

// release counts an entry out of its queue.
func (m *memory) release(q *queue, entry []int64) {
	m.used--
	if q.count--; m.size >= 0 {
		q.bytes -= entry[m.size]
	}
	if q.count == 0 {
		if q.first = 0; m.pooled {
			m.slots[q.index], m.spare = 0, append(m.spare, m.slots[q.index])
		}
	}
}

// copyOut copies an entry to those fields that aren't nil.
func copyOut(entry []int64, fields []*int64) {
	for i, to := range fields {
		if to != nil {
			*to = entry[i]
		}
	}
}

// pop moves the head to those fields that aren't nil.
func (m *memory) pop(q *queue, fields []*int64) {
	head := q.cells[q.first:]
	copyOut(head, fields)
	q.first += m.width
	m.release(q, head)
}

func (m *memory) edit(q *queue, field int, value int64) {
	if field == m.size {
		q.bytes += value - q.cells[q.first+field]
	}
	q.cells[q.first+field] = value
}

// remove moves the n-th entry to taken.
func (m *memory) remove(q *queue, n int64) {
	rest := q.cells[q.first+int(n)*m.width : q.first+int(q.count)*m.width]
	copy(m.taken, rest)
	copy(rest, rest[m.width:])
	m.release(q, m.taken)
}
