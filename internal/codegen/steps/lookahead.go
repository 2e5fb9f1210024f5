package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// A direct port must be given its index a cycle before the step that reads it. So each way out of a step
// stores the index, as the step leaves it, in the port's address. Such a store is dropped where the next
// step doesn't need it, and then the conditions on that way out don't delay the RAM.

// lookahead is the address of the direct ports that share an index.
type lookahead struct {
	index   *ir.Expr
	address *ir.Var
	readers map[*ir.Handler]bool
}

// addressOf returns the address for an index that depends on the state, which the handler in hand reads.
func (s *scheduler) addressOf(index *ir.Expr, name string, pos ir.Pos) *ir.Var {
	i := slices.IndexFunc(s.lookaheads, func(l lookahead) bool { return l.index == index })
	if i < 0 {
		address := s.temp(name+"_address_for_"+s.current.Name, pos, index)
		address.Init = s.atReset(index)
		s.plan.lookaheads[address] = true
		i, s.lookaheads = len(s.lookaheads), append(s.lookaheads, lookahead{index, address, map[*ir.Handler]bool{}})
	}
	s.lookaheads[i].readers[s.current] = true
	return s.lookaheads[i].address
}

// atReset is the value of an index after a reset. If it reads the head of an empty queue, any value will do.
func (s *scheduler) atReset(index *ir.Expr) int64 {
	return ir.Substitute(func(e *ir.Expr) *ir.Expr {
		value := e.Range.Lo
		switch {
		case e.Op == ir.OpEmpty:
			value = 1
		case e.Op == ir.OpVar:
			value = e.Var.Init
		case e.Op == ir.OpWrap && e.Args[0].Op == ir.OpConst:
			value = e.Range.Wrap(e.Args[0].Value)
		case e.Op != ir.OpHead:
			return e
		}
		if e.Bool {
			return ir.Truth(value != 0)
		}
		return ir.Int(value)
	})(index).Value
}

// lookAhead stores the addresses, for a group that is about to leave its step.
func (s *scheduler) lookAhead(a *pathGroup) {
	for _, l := range s.lookaheads {
		next := s.newForwarder(a).read(l.index)
		if !l.readers[s.current] {
			// The address is right as this handler starts, and reading it never has to wait for a queue.
			next = s.replacing(next, s.newForwarder(&pathGroup{path: a.path}).read(l.index), s.x.Read(l.address, nil))
		}
		s.x.note(next, Origin{Pos: l.address.Pos})
		a.add(&ir.Assign{Var: l.address, Value: next})
	}
}

// keepAddresses returns the stores for a way out of a step on which nothing has been done.
func (s *scheduler) keepAddresses() (stores []ir.Stmt) {
	for _, l := range s.lookaheads {
		stores = append(stores, &ir.Assign{Var: l.address, Value: s.x.Read(l.address, nil)})
	}
	return stores
}

// IsLookahead reports whether v is the address of direct ports. It keeps its value between handlers, has
// an Init, and can be stored whenever a step runs that stores it at all.
func (p *Plan) IsLookahead(v *ir.Var) bool { return p.lookaheads[v] }
