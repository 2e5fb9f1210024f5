package goldenmodel

import "github.com/qdc/qdc/ir"

// array is the cells of a variable, a parameter or a counter. Entry i is cells[i*stride].
type array struct {
	name           string
	cells          []int64
	length, stride int

	// In a large variable, changed has a bit for each entry that doesn't hold the initial value, and
	// only those use their cells. The state of idle flows then takes no room in the processor's cache.
	changed []uint64
	initial int64
	flag    bool // its only other value is 1 - initial, which needs no cell
}

func plainArray(name string, cells []int64) array {
	return array{name: name, cells: cells, length: len(cells), stride: 1}
}

// layOut gives each variable its cells. Arrays of one length are interleaved, so that all the
// state of a flow is in one or two lines of the processor's cache.
func layOut(vars []*ir.Var) map[*ir.Var]array {
	byLength := map[int][]*ir.Var{}
	for _, v := range vars {
		byLength[ir.Slots(v.Len)] = append(byLength[ir.Slots(v.Len)], v)
	}
	arrays := map[*ir.Var]array{}
	for length, group := range byLength {
		cells := make([]int64, length*len(group))
		for column, v := range group {
			a := array{name: v.Name, cells: cells[column:], length: length, stride: len(group), initial: v.Init}
			if length > ir.MaxClasses {
				a.changed, a.flag = make([]uint64, (length+63)/64), v.Range == ir.Range{Lo: 0, Hi: 1}
			} else {
				for i := range length {
					a.cells[i*a.stride] = v.Init
				}
			}
			arrays[v] = a
		}
	}
	return arrays
}

// load returns an entry of a large variable.
func (a *array) load(i int) int64 {
	switch {
	case a.changed[i>>6]&(1<<(i&63)) == 0:
		return a.initial
	case a.flag:
		return 1 - a.initial
	default:
		return a.cells[i*a.stride]
	}
}

func (a *array) store(i int, value int64) {
	if value == a.initial {
		a.changed[i>>6] &^= 1 << (i & 63)
	} else if a.changed[i>>6] |= 1 << (i & 63); !a.flag {
		a.cells[i*a.stride] = value
	}
}

// access returns an instruction's opcode for this array, given that for a small one and for a large variable.
func (a *array) access(small, large opcode) opcode {
	if a.changed != nil {
		return large
	}
	return small
}

// fixed returns the cell at an index that is absent, or constant and in range, or else nil. A large variable has none.
func (a array) fixed(index *ir.Expr) *int64 {
	if i, ok := fixedIndex(index, a.length); ok && a.changed == nil {
		return &a.cells[i*a.stride]
	}
	return nil
}

func fixedIndex(index *ir.Expr, length int) (i int, ok bool) {
	if index == nil {
		return 0, true
	}
	return int(index.Value), index.Op == ir.OpConst && index.Value >= 0 && index.Value < int64(length)
}
