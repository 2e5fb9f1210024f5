package steps

import (
	"cmp"
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
)

// A long array is a RAM with one read port, which gives an entry a cycle after its index. So a
// read becomes three statements: a fetch into the RAM's output register, a copy from there to a local
// called the row, and then reads of the row. A store sets the row too. Each fetch is made as early as
// its index is known, and each copy as late as it can be, so that arrays which share an index share the wait.

// ramPort is the locals of one array in RAM.
type ramPort struct{ fetched, row *ir.Var }

// wants gives, for each array, the index at which it will next be read.
type wants map[*ir.Var]*ir.Expr

// rowState is what is known of one array's port at a place in a handler.
type rowState struct {
	index *ir.Expr // whose entry the port has, or nil
	// fetch numbers the fetch whose entry has yet to be copied to the row, from 1. It is 0 once that is done.
	fetch int
	// stored says that the array may have been written in this step, so that a fetch would need another.
	stored bool
}

type rowStates map[*ir.Var]rowState

// rowPlanner rewrites the accesses to arrays in RAM. It leaves those that only promises make.
type rowPlanner struct {
	*scheduler
	arrays  []*ir.Var
	ports   map[*ir.Var]ramPort
	before  map[ir.Stmt]wants
	fetches int
	breaks  []rowStates // of the loop in hand
}

func newRowPlanner(s *scheduler) *rowPlanner {
	r := &rowPlanner{scheduler: s, ports: map[*ir.Var]ramPort{}, before: map[ir.Stmt]wants{}}
	for _, v := range s.plan.Program.Vars {
		if InRAM(v.Len) && !s.plan.IsGhostVar(v) {
			entry := ir.ReadVar(v, nil)
			port := ramPort{s.temp(v.Name+"_fetched", v.Pos, entry), s.temp(v.Name+"_row", v.Pos, entry)}
			r.arrays, r.ports[v], s.plan.fetched[port.fetched] = append(r.arrays, v), port, true
		}
	}
	return r
}

func (r *rowPlanner) handler(body []ir.Stmt) []ir.Stmt {
	if len(r.arrays) == 0 {
		return body
	}
	body = ir.Rewrite(body, r.oneIndexEach)
	r.findWants(body, wants{})
	return r.body(body, rowStates{}, wants{})
}

func (r *rowPlanner) usesPort(e *ir.Expr) bool { return e.Op == ir.OpVar && r.ports[e.Var].row != nil }

// oneIndexEach moves reads out of a statement until it reads each array at one index at most, and no
// index of one reads another.
func (r *rowPlanner) oneIndexEach(s ir.Stmt) (out []ir.Stmt) {
	if r.plan.IsGhost(s) {
		return []ir.Stmt{s}
	}
	pin := ir.Substitute(func(e *ir.Expr) *ir.Expr {
		if !r.usesPort(e) {
			return e
		}
		entry := r.temp(e.Var.Name+"_entry", s.Position(), e)
		out = append(out, &ir.Assign{At: ir.At{Pos: s.Position()}, Var: entry, Value: r.x.Share(e)})
		return r.x.Read(entry, nil)
	})
	indices := wants{}
	flatten := ir.Substitute(func(e *ir.Expr) *ir.Expr {
		if !r.usesPort(e) {
			return e
		}
		e = r.x.Read(e.Var, pin(e.Index()))
		if first := indices[e.Var]; first != nil && first != e.Index() {
			return pin(e)
		}
		indices[e.Var] = e.Index()
		return e
	})
	flat := ir.MapOperands(s, func(e *ir.Expr) *ir.Expr { return r.x.Share(flatten(r.x.Share(e))) })
	if store := r.storeOf(flat); store != nil {
		store.Index = r.x.Share(pin(store.Index))
	}
	return append(out, flat)
}

// storeOf returns s if it stores to an array in RAM.
func (r *rowPlanner) storeOf(s ir.Stmt) *ir.Assign {
	if store, ok := s.(*ir.Assign); ok && r.ports[store.Var].row != nil {
		return store
	}
	return nil
}

// reads lists the entries that a statement's own operands read.
func (r *rowPlanner) reads(s ir.Stmt) wants {
	read := wants{}
	ir.VisitAll(ir.Operands(s), func(e *ir.Expr) {
		if r.usesPort(e) {
			read[e.Var] = e.Index()
		}
	})
	return read
}

// changes reports whether s could change the value of an index.
func changes(s ir.Stmt, index *ir.Expr) (changed bool) {
	q, _ := ir.QueueOf(s)
	store, stores := s.(*ir.Assign)
	index.Visit(func(e *ir.Expr) { changed = changed || q != nil && e.Queue == q || stores && e.Var == store.Var })
	return changed
}

// findWants works back through body from what is wanted after it, and returns what is wanted before.
// Nothing is fetched ahead across the edge of a loop.
func (r *rowPlanner) findWants(body []ir.Stmt, after wants) wants {
	for _, s := range slices.Backward(body) {
		if r.plan.IsGhost(s) {
			continue
		}
		now := wants{}
		if branch, ok := s.(*ir.If); ok {
			then, otherwise := r.findWants(branch.Then, after), r.findWants(branch.Else, after)
			for _, v := range r.arrays {
				if a, b := then[v], otherwise[v]; (a != nil || b != nil) && (a == nil || b == nil || a == b) {
					now[v] = cmp.Or(a, b)
				}
			}
		} else if loop, ok := s.(*ir.Loop); ok {
			r.findWants(loop.Body, wants{})
		} else if !ir.Leaves(s) {
			now = maps.Clone(after)
			store := r.storeOf(s)
			maps.DeleteFunc(now, func(v *ir.Var, index *ir.Expr) bool { return store != nil && store.Var == v || changes(s, index) })
		}
		maps.Copy(now, r.reads(s))
		r.before[s], after = now, now
	}
	return after
}

// body rewrites some statements, and leaves in state what holds after them.
func (r *rowPlanner) body(body []ir.Stmt, state rowStates, after wants) (out []ir.Stmt) {
	for i, s := range body {
		if r.plan.IsGhost(s) {
			out = append(out, s)
			continue
		}
		out = append(out, r.prepare(s, state)...)
		next := after
		if j := slices.IndexFunc(body[i+1:], r.plan.isReal); j >= 0 {
			next = r.before[body[i+1+j]]
		}
		s = ir.MapOperands(s, ir.Substitute(func(e *ir.Expr) *ir.Expr {
			if r.usesPort(e) {
				return r.x.Read(r.ports[e.Var].row, nil)
			}
			return e
		}))
		if branch, ok := s.(*ir.If); ok {
			r.branch(branch, state, next)
		} else if loop, ok := s.(*ir.Loop); ok {
			r.loop(loop, state)
		} else if _, ok := s.(*ir.Break); ok {
			r.breaks = append(r.breaks, maps.Clone(state))
		} else if store := r.storeOf(s); store != nil {
			row := r.ports[store.Var].row
			out = append(out, &ir.Assign{At: store.At, Var: row, Value: store.Value})
			store.Value, state[store.Var] = r.x.Read(row, nil), rowState{index: store.Index, stored: true}
		} else {
			state.forget(s)
		}
		out = append(out, s)
	}
	return out
}

// prepare returns the fetches that can be made before s, and the copies that it needs.
func (r *rowPlanner) prepare(s ir.Stmt, state rowStates) (out []ir.Stmt) {
	at, wanted, needed := ir.At{Pos: s.Position()}, r.before[s], r.reads(s)
	// A fetch from an array that was just written waits for the next step, so it is put off until one is needed.
	mustWait := slices.ContainsFunc(r.arrays, func(v *ir.Var) bool { return needed[v] != nil && state[v].index != needed[v] && state[v].stored })
	for _, stored := range []bool{true, false} {
		for _, v := range r.arrays {
			if wanted[v] != nil && state[v].index != wanted[v] && state[v].stored == stored && (mustWait || !stored) {
				out = append(out, &ir.Assign{At: at, Var: r.ports[v].fetched, Value: r.x.Read(v, wanted[v])})
				state[v] = rowState{index: wanted[v], fetch: r.fetches + 1}
			}
		}
	}
	r.fetches++
	latest := 0
	for v := range needed {
		latest = max(latest, state[v].fetch)
	}
	// Whatever was fetched no later is there too, and is copied now, since a RAM's output is slow.
	for _, v := range r.arrays {
		if own := state[v]; own.fetch > 0 && own.fetch <= latest && own.index == wanted[v] {
			out = append(out, r.copyRow(v, at, state))
		}
	}
	return out
}

func (r *rowPlanner) copyRow(v *ir.Var, at ir.At, state rowStates) ir.Stmt {
	state[v] = rowState{index: state[v].index}
	return &ir.Assign{At: at, Var: r.ports[v].row, Value: r.x.Read(r.ports[v].fetched, nil)}
}

func (r *rowPlanner) branch(s *ir.If, state rowStates, after wants) {
	then, otherwise := maps.Clone(state), maps.Clone(state)
	s.Then, s.Else = r.body(s.Then, then, after), r.body(s.Else, otherwise, after)
	var live []rowStates
	for i, side := range []*[]ir.Stmt{&s.Then, &s.Else} {
		own, other := []rowStates{then, otherwise}[i], []rowStates{otherwise, then}[i]
		if !ir.FallsThrough(*side) {
			continue
		}
		// Where the other side has the entry in its row, this one must too.
		for _, v := range r.arrays {
			if ir.FallsThrough(s.Then) && ir.FallsThrough(s.Else) && own[v].fetch > 0 && own[v].index == after[v] && other[v].index == after[v] && other[v].fetch == 0 {
				*side = append(*side, r.copyRow(v, s.At, own))
			}
		}
		live = append(live, own)
	}
	r.join(state, live)
}

func (r *rowPlanner) loop(s *ir.Loop, state rowStates) {
	ir.Walk(s.Body, func(inner ir.Stmt) {
		state.forget(inner)
		if r.plan.isReal(inner) {
			for v := range r.reads(inner) {
				delete(state, v)
			}
			if store := r.storeOf(inner); store != nil {
				delete(state, store.Var)
			}
		}
	})
	outer := r.breaks
	r.breaks = nil
	s.Body = r.body(s.Body, maps.Clone(state), wants{})
	r.join(state, r.breaks)
	r.breaks = outer
}

// join sets state to what all of some paths agree on.
func (r *rowPlanner) join(state rowStates, paths []rowStates) {
	if len(paths) == 0 {
		return
	}
	for _, v := range r.arrays {
		joined := paths[0][v]
		for _, path := range paths[1:] {
			own := path[v]
			if own.index != joined.index || (own.fetch > 0) != (joined.fetch > 0) {
				joined.index = nil
			}
			joined.fetch, joined.stored = max(joined.fetch, own.fetch), joined.stored || own.stored
		}
		if joined.index == nil {
			joined.fetch = 0
		}
		state[v] = joined
	}
}

// forget drops the entries whose index s could change.
func (states rowStates) forget(s ir.Stmt) {
	for v, own := range states {
		if own.index != nil && changes(s, own.index) {
			states[v] = rowState{stored: own.stored}
		}
	}
}
