package goldenmodel

import "github.com/qdc/qdc/ir"

// array is the cells of a variable, a parameter or a counter. Entry i is cells[i*stride].
type array struct {
	name           string
	cells          []int64
	length, stride int
}

func plainArray(name string, cells []int64) array { return array{name, cells, len(cells), 1} }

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
			arrays[v] = array{v.Name, cells[column:], length, len(group)}
			for i := range length {
				cells[i*len(group)+column] = v.Init
			}
		}
	}
	return arrays
}

// fixed returns the cell at an index that is absent, or constant and in range, or else nil.
func (a array) fixed(index *ir.Expr) *int64 {
	if i, ok := fixedIndex(index, a.length); ok {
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
