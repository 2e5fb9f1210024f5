package p4sim

import (
	"math/big"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// cells is an array that takes memory only as far as it is used.
type cells[T any] struct{ used []T }

func (c *cells[T]) at(i uint64) *T {
	if missing := int(i) + 1 - len(c.used); missing > 0 {
		c.used = append(c.used, make([]T, missing)...)
	}
	return &c.used[i]
}

// v1Register is the constructor of v1model's register.
func v1Register(s *scope, decl p4.Instance) any {
	if len(decl.Type.Args) != 1 {
		reject("a register takes one type")
	}
	wantArgs(decl.Args, 1)
	t, size := s.typ(decl.Type.Args[0]), s.size(decl.Args[0])
	var words cells[uint64]
	var bigs cells[*big.Int]
	return object(func(s *scope, method string, call p4.Call) value {
		wantArgs(call.Args, 2)
		switch method {
		case "read":
			index := s.index(call.Args[1], decl.Name, size)
			return effect(s.assign(call.Args[0], value{
				typ:  t,
				word: func() uint64 { return *words.at(index()) },
				big: func() *big.Int {
					if n := *bigs.at(index()); n != nil {
						return n
					}
					return bigZero
				},
			}))
		case "write":
			index, from := s.index(call.Args[0], decl.Name, size), s.expr(call.Args[1]).as(t)
			if t.wide() {
				return effect(func() { *bigs.at(index()) = from.big() })
			}
			return effect(func() { *words.at(index()) = from.word() })
		}
		return unknownMethod(call)
	})
}
