package goldenmodel

import "math/bits"

// heap is a sorted queue, kept as a min-max heap (Atkinson and others, 1986). An entry on an even
// level of the tree is the least of its subtree, and one on an odd level the greatest. So the head
// is the first entry, as in any queue. The last cell of an entry numbers its push, and breaks ties.
type heap struct {
	cells             []int64
	count, width, key int
}

func (m *memory) heapOf(q *queue) heap { return heap{q.cells, int(q.count), m.width, m.decl.Key} }

func (m *memory) insert(q *queue, fields []*int64) {
	m.pushes++
	m.push(q, fields)[m.width-1] = m.pushes
	h := m.heapOf(q)
	h.rise(h.count - 1)
}

// popLeast moves the head to those fields that aren't nil.
func (m *memory) popLeast(q *queue, fields []*int64) {
	h := m.heapOf(q)
	least := h.extract(0)
	copyOut(least, fields)
	m.release(q, least)
}

// takeGreatest moves the last entry to taken.
func (m *memory) takeGreatest(q *queue) {
	h := m.heapOf(q)
	i := min(h.count-1, 1)
	if h.count > 2 && h.outdoes(2, 1, false) {
		i = 2
	}
	greatest := h.extract(i)
	copy(m.taken, greatest)
	m.release(q, greatest)
}

func (h *heap) entry(i int) []int64 { return h.cells[i*h.width:][:h.width] }

func holdsLeast(i int) bool { return bits.Len(uint(i+1))%2 == 1 }

// outdoes reports whether entry i is less than entry j, or if least is false, greater.
func (h *heap) outdoes(i, j int, least bool) bool {
	a, b := h.cells[i*h.width+h.key], h.cells[j*h.width+h.key]
	if a == b {
		a, b = h.cells[(i+1)*h.width-1], h.cells[(j+1)*h.width-1]
	}
	return (a < b) == least
}

func (h *heap) swap(i, j int) {
	a, b := h.entry(i), h.entry(j)
	for k := range a {
		a[k], b[k] = b[k], a[k]
	}
}

// rise moves a new last entry up to its place.
func (h *heap) rise(i int) {
	least := holdsLeast(i)
	if parent := (i - 1) / 2; i > 0 && h.outdoes(i, parent, !least) {
		h.swap(i, parent)
		i, least = parent, !least
	}
	for i > 2 && h.outdoes(i, (i-3)/4, least) {
		h.swap(i, (i-3)/4)
		i = (i - 3) / 4
	}
}

// extract moves entry i past the end of the heap, and returns it there.
func (h *heap) extract(i int) []int64 {
	h.count--
	h.swap(i, h.count)
	for least := holdsLeast(i); 2*i+1 < h.count; {
		best := 2*i + 1
		for _, j := range [...]int{2*i + 2, 4*i + 3, 4*i + 4, 4*i + 5, 4*i + 6} {
			if j < h.count && h.outdoes(j, best, least) {
				best = j
			}
		}
		if !h.outdoes(best, i, least) {
			break
		}
		h.swap(best, i)
		if best <= 2*i+2 {
			break
		}
		if parent := (best - 1) / 2; h.outdoes(best, parent, !least) {
			h.swap(best, parent)
		}
		i = best
	}
	return h.entry(h.count)
}
