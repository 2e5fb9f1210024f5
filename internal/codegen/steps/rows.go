package steps

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
)

// A long array is a RAM, whose ports are addressed by registers and are slow. So a read becomes three
// statements: a fetch, which stores the index in the array's address register; a copy from the port to a
// local called the row; and then reads of the row. A store sets the row too. Each fetch is made as early as
// its index is known, and each copy as late as it can be, so that arrays which share an index share the wait.
//
// A handler's first read often has an index that the state or the event already gives, such as the
// bucket at the head of a list. That read gets a direct port, addressed by the index itself, and no fetch.

const (
	// maxDirectBits is the largest array that gets direct ports, each of which is a copy of its RAM.
	maxDirectBits = 1 << 18
	// directIndexTime is the slowest index that a direct port can have.
	directIndexTime = 2.5
)

// ramLocals is the locals of one array in RAM.
type ramLocals struct {
	name         string
	address, row *ir.Var
}

// rowState is what is known of one array at a place in a handler.
type rowState struct {
	index *ir.Expr // of the entry that has been fetched, or nil
	// fetch numbers the fetch whose entry has yet to be copied to the row, from 1. It is 0 once that is done.
	fetch int
}

// knowledge is what holds at a place in a handler.
type knowledge struct {
	rows   map[ram]rowState
	values map[*ir.Var]*ir.Expr // of locals, as functions of the state and the event
}

func (k knowledge) clone() knowledge { return knowledge{maps.Clone(k.rows), maps.Clone(k.values)} }

// forget drops what s could change.
func (k knowledge) forget(s ir.Stmt) {
	maps.DeleteFunc(k.rows, func(_ ram, own rowState) bool { return changes(s, own.index) })
	maps.DeleteFunc(k.values, func(v *ir.Var, value *ir.Expr) bool { return changes(s, value) || changes(s, ir.ReadVar(v, nil)) })
}

// rowPlanner rewrites the accesses to arrays in RAM. It leaves those that only promises make.
type rowPlanner struct {
	*scheduler
	arrays []ram
	locals map[ram]*ramLocals
	ports  map[*ir.Expr]*ir.Expr // by the read that each stands for
	before map[ir.Stmt]wants

	directs map[ram]*ir.Expr // the index of each array's direct port in the handler in hand, or nil
	fetches int
	breaks  []knowledge // of the loop in hand
}

func newRowPlanner(s *scheduler) *rowPlanner {
	r := &rowPlanner{scheduler: s, locals: map[ram]*ramLocals{}, ports: map[*ir.Expr]*ir.Expr{}, before: map[ir.Stmt]wants{}}
	add := func(decl ir.Decl, entry *ir.Expr) {
		address := s.temp(decl.Name+"_address", decl.Pos, &ir.Expr{Range: ir.Unsigned(ir.Range{Hi: int64(entry.ArrayLen() - 1)}.Bits())})
		s.plan.addresses[address] = true
		r.arrays, r.locals[ramOf(entry)] = append(r.arrays, ramOf(entry)), &ramLocals{decl.Name, address, s.temp(decl.Name+"_row", decl.Pos, entry)}
	}
	for _, v := range s.plan.Program.Vars {
		if InRAM(v.Len) && !s.plan.IsGhostVar(v) {
			add(v.Decl, ir.ReadVar(v, nil))
		}
	}
	for _, p := range s.plan.Program.Params {
		if InRAM(p.Len) {
			add(p.Decl, ir.ReadParam(p, nil))
		}
	}
	return r
}

func (r *rowPlanner) handler(body []ir.Stmt) []ir.Stmt {
	if len(r.arrays) == 0 {
		return body
	}
	body, r.directs = ir.Rewrite(r.throughCopies(body), r.oneIndexEach), map[ram]*ir.Expr{}
	r.findWants(body, wants{})
	return r.body(body, knowledge{map[ram]rowState{}, map[*ir.Var]*ir.Expr{}}, wants{})
}

// body rewrites some statements, and leaves in known what holds after them.
func (r *rowPlanner) body(body []ir.Stmt, known knowledge, after wants) (out []ir.Stmt) {
	for i, s := range body {
		if r.plan.IsGhost(s) {
			out = append(out, s)
			continue
		}
		out = append(out, r.prepare(s, known)...)
		next := after
		if j := slices.IndexFunc(body[i+1:], r.plan.isReal); j >= 0 {
			next = r.before[body[i+1+j]]
		}
		s = ir.MapOperands(s, ir.Substitute(func(e *ir.Expr) *ir.Expr {
			if r.usesPort(e) {
				return r.x.Read(r.locals[ramOf(e)].row, nil)
			}
			return e
		}))
		if branch, ok := s.(*ir.If); ok {
			r.branch(branch, known, next)
		} else if loop, ok := s.(*ir.Loop); ok {
			r.loop(loop, known)
		} else if _, ok := s.(*ir.Break); ok {
			r.breaks = append(r.breaks, known.clone())
		} else if store := r.storeOf(s); store != nil {
			array := ram{variable: store.Var}
			out = append(out, &ir.Assign{At: store.At, Var: r.locals[array].row, Value: store.Value})
			store.Value, known.rows[array] = r.x.Read(r.locals[array].row, nil), rowState{index: store.Index}
		} else {
			r.learn(s, known)
		}
		out = append(out, s)
	}
	return out
}

// learn notes what a statement changes, and the value of a local that it stores.
func (r *rowPlanner) learn(s ir.Stmt, known knowledge) {
	known.forget(s)
	if store, ok := s.(*ir.Assign); ok && store.Var.Local {
		if value := r.ofRegisters(store.Value, known); value != nil {
			known.values[store.Var] = value
		}
	}
}

// ofRegisters restates e as a quick function of the event, the scalars and the rings, or returns nil.
func (r *rowPlanner) ofRegisters(e *ir.Expr, known knowledge) *ir.Expr {
	possible := true
	e = r.x.Share(ir.Substitute(func(part *ir.Expr) *ir.Expr {
		signal, isSignal := r.plan.Signals[part.Var]
		switch {
		case known.values[part.Var] != nil:
			return known.values[part.Var]
		case part.Op == ir.OpConst || part.Op.Computes():
		case part.Op == ir.OpVar:
			possible = possible && !part.Var.Local && part.Var.Len == 0 && (!isSignal || signal.Role == Accepted)
		default:
			possible = possible && (part.Op == ir.OpHead || part.Op == ir.OpEmpty) && r.plan.Memories[part.Queue].Ring
		}
		return part
	})(e))
	if !possible || r.timer.time(e) > directIndexTime {
		return nil
	}
	return e
}

// directPort returns the direct port that shows an entry, or nil if none does.
func (r *rowPlanner) directPort(array ram, index *ir.Expr, known knowledge) *ir.Expr {
	like := r.entry(array, index)
	index = r.ofRegisters(index, known)
	if _, chosen := r.directs[array]; !chosen {
		r.directs[array] = index
	}
	if index == nil || index != r.directs[array] || r.opts.Unoptimized || like.ArrayLen()*like.Range.Bits() > maxDirectBits {
		return nil
	}
	if array.variable != nil && r.isOfEvent(index) {
		return r.port(array, index, nil, r.current.Name)
	}
	usesEvent := false
	index.Visit(func(e *ir.Expr) { usesEvent = usesEvent || r.plan.Signals[e.Var].Role == Accepted })
	if usesEvent {
		return nil
	}
	own := r.locals[array]
	return r.port(array, index, r.addressOf(index, own.name, own.row.Pos), r.current.Name)
}

// port returns the signal that shows an array's entry at an index.
func (r *rowPlanner) port(array ram, index *ir.Expr, address *ir.Var, purpose string) *ir.Expr {
	read := r.entry(array, index)
	if r.ports[read] == nil {
		v := varLike(r.locals[array].name+"_for_"+purpose, r.locals[array].row.Pos, read)
		r.plan.Signals[v], r.ports[read] = Signal{Role: RAMPort, Value: read, Address: address}, r.x.Read(v, nil)
	}
	return r.ports[read]
}

// isOfEvent reports whether an index is wiring from one Accepted signal.
func (r *rowPlanner) isOfEvent(index *ir.Expr) bool {
	for isWiring(index) {
		index = index.Args[0]
	}
	return r.plan.Signals[index.Var].Role == Accepted
}

// prepare returns the fetches that can be made before s, and the copies that it needs.
func (r *rowPlanner) prepare(s ir.Stmt, known knowledge) (out []ir.Stmt) {
	at, wanted, needed := ir.At{Pos: s.Position()}, r.before[s], r.needs(s)
	r.fetches++
	var fetches []ir.Stmt
	for _, array := range r.arrays {
		index, own := wanted[array], r.locals[array]
		if index == nil || known.rows[array].index == index {
			continue
		}
		if port := r.directPort(array, index, known); port == nil {
			fetches = append(fetches, &ir.Assign{At: at, Var: own.address, Value: r.x.Share(ir.Wrap(index, own.address.Range, false))})
			known.rows[array] = rowState{index, r.fetches}
		} else if slices.Contains(slices.Collect(maps.Values(needed)), index) {
			out, known.rows[array] = append(out, &ir.Assign{At: at, Var: own.row, Value: port}), rowState{index: index}
		}
	}
	latest := 0
	for array := range needed {
		latest = max(latest, known.rows[array].fetch)
	}
	// Whatever was fetched no later is there too, and is copied now, since a port is slow.
	out = append(fetches, out...)
	for _, array := range r.arrays {
		if own := known.rows[array]; own.fetch > 0 && own.fetch <= latest && own.index == wanted[array] {
			out = append(out, r.copyRow(array, at, known))
		}
	}
	return out
}

func (r *rowPlanner) copyRow(array ram, at ir.At, known knowledge) ir.Stmt {
	known.rows[array] = rowState{index: known.rows[array].index}
	own := r.locals[array]
	return &ir.Assign{At: at, Var: own.row, Value: r.port(array, r.x.Read(own.address, nil), own.address, "fetch")}
}

func (r *rowPlanner) branch(s *ir.If, known knowledge, after wants) {
	sides := []knowledge{known.clone(), known.clone()}
	s.Then, s.Else = r.body(s.Then, sides[0], after), r.body(s.Else, sides[1], after)
	var live []knowledge
	for i, side := range []*[]ir.Stmt{&s.Then, &s.Else} {
		if !ir.FallsThrough(*side) {
			continue
		}
		// Where the other side has the entry in its row, this one must too.
		for _, array := range r.arrays {
			own, other := sides[i].rows[array], sides[1-i].rows[array]
			if ir.FallsThrough(s.Then) && ir.FallsThrough(s.Else) && own.fetch > 0 && own.index == after[array] && other == (rowState{index: own.index}) {
				*side = append(*side, r.copyRow(array, s.At, sides[i]))
			}
		}
		live = append(live, sides[i])
	}
	known.join(live)
}

func (r *rowPlanner) loop(s *ir.Loop, known knowledge) {
	known.forget(s)
	for array, steadyIndex := range r.accesses(s) {
		if steadyIndex == nil {
			delete(known.rows, array)
		}
	}
	outer := r.breaks
	r.breaks = nil
	s.Body = r.body(s.Body, known.clone(), wants{})
	known.join(r.breaks)
	r.breaks = outer
}

// join makes k what all of some paths agree on.
func (k knowledge) join(paths []knowledge) {
	if len(paths) == 0 {
		return
	}
	clear(k.rows)
	clear(k.values)
	maps.Copy(k.rows, paths[0].rows)
	maps.Copy(k.values, paths[0].values)
	for _, path := range paths[1:] {
		maps.DeleteFunc(k.values, func(v *ir.Var, value *ir.Expr) bool { return path.values[v] != value })
		for array, joined := range k.rows {
			if own := path.rows[array]; own.index != joined.index || (own.fetch > 0) != (joined.fetch > 0) {
				delete(k.rows, array)
			} else {
				k.rows[array] = rowState{own.index, max(own.fetch, joined.fetch)}
			}
		}
	}
}
