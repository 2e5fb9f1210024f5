package steps

import (
	"cmp"
	"maps"
	"slices"

	"github.com/qdc/qdc/ir"
)

// ram is an array of variables or of parameters that is kept in a RAM.
type ram struct {
	variable *ir.Var
	param    *ir.Param
}

func ramOf(read *ir.Expr) ram { return ram{read.Var, read.Param} }

// wants gives, for each array, the index at which it will next be read.
type wants map[ram]*ir.Expr

func (r *rowPlanner) usesPort(e *ir.Expr) bool { return ReadsRAM(e) && r.locals[ramOf(e)] != nil }

// storeOf returns s if it stores to an array in RAM.
func (r *rowPlanner) storeOf(s ir.Stmt) *ir.Assign {
	if store, ok := s.(*ir.Assign); ok && r.locals[ram{variable: store.Var}] != nil {
		return store
	}
	return nil
}

// throughCopies reads a variable itself in the place of a local that is a copy of it, such as a function's
// argument. Indices that are the same then look the same.
func (r *rowPlanner) throughCopies(body []ir.Stmt) []ir.Stmt {
	body = slices.Clone(body)
	for i := range body {
		if branch, ok := body[i].(*ir.If); ok {
			body[i] = &ir.If{At: branch.At, Cond: branch.Cond, Then: r.throughCopies(branch.Then), Else: r.throughCopies(branch.Else)}
		} else if loop, ok := body[i].(*ir.Loop); ok {
			body[i] = &ir.Loop{At: loop.At, Bound: loop.Bound, Body: r.throughCopies(loop.Body)}
		}
		store, ok := body[i].(*ir.Assign)
		if !ok || !store.Var.Local || store.Value.Op != ir.OpVar || store.Value.Index() != nil {
			continue
		}
		copied := r.x.Read(store.Var, nil)
		original := ir.Substitute(func(e *ir.Expr) *ir.Expr {
			if e.Var == store.Var {
				return store.Value
			}
			return e
		})
		for j := i + 1; j < len(body) && !changes(body[j], copied) && !changes(body[j], store.Value); j++ {
			body[j] = ir.Rewrite(body[j:j+1], func(s ir.Stmt) []ir.Stmt {
				return []ir.Stmt{ir.MapOperands(s, func(e *ir.Expr) *ir.Expr { return r.x.Share(original(e)) })}
			})[0]
		}
	}
	return body
}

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
		entry := r.temp(r.locals[ramOf(e)].name+"_entry", s.Position(), e)
		out = append(out, &ir.Assign{At: ir.At{Pos: s.Position()}, Var: entry, Value: r.x.Share(e)})
		return r.x.Read(entry, nil)
	})
	indices := wants{}
	flatten := ir.Substitute(func(e *ir.Expr) *ir.Expr {
		if !r.usesPort(e) {
			return e
		}
		e = r.entry(ramOf(e), pin(e.Index()))
		if first := indices[ramOf(e)]; first != nil && first != e.Index() {
			return pin(e)
		}
		indices[ramOf(e)] = e.Index()
		return e
	})
	flat := ir.MapOperands(s, func(e *ir.Expr) *ir.Expr { return r.x.Share(flatten(r.x.Share(e))) })
	if store := r.storeOf(flat); store != nil {
		store.Index = r.x.Share(pin(store.Index))
	}
	return append(out, flat)
}

// entry reads an array.
func (r *rowPlanner) entry(array ram, index *ir.Expr) *ir.Expr {
	if array.param != nil {
		return r.x.Share(ir.ReadParam(array.param, index))
	}
	return r.x.Read(array.variable, index)
}

// reads lists the entries that a statement's own operands read.
func (r *rowPlanner) reads(s ir.Stmt) wants {
	read := wants{}
	ir.VisitAll(ir.Operands(s), func(e *ir.Expr) {
		if r.usesPort(e) {
			read[ramOf(e)] = e.Index()
		}
	})
	return read
}

// needs lists the entries that must be in their rows before a statement. A loop needs those that can
// stay there while it runs.
func (r *rowPlanner) needs(s ir.Stmt) wants {
	loop, ok := s.(*ir.Loop)
	if !ok {
		return r.reads(s)
	}
	steady := r.accesses(loop)
	maps.DeleteFunc(steady, func(_ ram, index *ir.Expr) bool { return index == nil })
	return steady
}

// accesses lists the arrays that a loop reads or writes. It gives the index of one that is read, if the
// loop only ever uses that index and leaves it unchanged. For the others it gives nil.
func (r *rowPlanner) accesses(loop *ir.Loop) wants {
	all, read := wants{}, wants{}
	note := func(array ram, index *ir.Expr) {
		if first, known := all[array]; known && first != index || changes(loop, index) {
			index = nil
		}
		all[array] = index
	}
	ir.Walk(loop.Body, func(s ir.Stmt) {
		if r.plan.IsGhost(s) {
			return
		}
		for array, index := range r.reads(s) {
			read[array] = index
			note(array, index)
		}
		if store := r.storeOf(s); store != nil {
			note(ram{variable: store.Var}, store.Index)
		}
	})
	for array := range all {
		if read[array] == nil {
			all[array] = nil
		}
	}
	return all
}

// changes reports whether s, or a statement within it, could change the value of e.
func changes(s ir.Stmt, e *ir.Expr) (changed bool) {
	ir.Walk([]ir.Stmt{s}, func(inner ir.Stmt) {
		q, _ := ir.QueueOf(inner)
		if store, stores := inner.(*ir.Assign); stores || q != nil {
			e.Visit(func(part *ir.Expr) {
				changed = changed || q != nil && part.Queue == q || stores && part.Var == store.Var
			})
		}
	})
	return changed
}

// findWants works back through body from what is wanted after it, and returns what is wanted before.
func (r *rowPlanner) findWants(body []ir.Stmt, after wants) wants {
	for _, s := range slices.Backward(body) {
		if r.plan.IsGhost(s) {
			continue
		}
		now := wants{}
		if branch, ok := s.(*ir.If); ok {
			then, otherwise := r.findWants(branch.Then, after), r.findWants(branch.Else, after)
			for _, array := range r.arrays {
				if a, b := then[array], otherwise[array]; (a != nil || b != nil) && (a == nil || b == nil || a == b) {
					now[array] = cmp.Or(a, b)
				}
			}
		} else if !ir.Leaves(s) || isLoop(s) {
			used := wants{}
			if loop, ok := s.(*ir.Loop); ok {
				r.findWants(loop.Body, wants{})
				used = r.accesses(loop)
			} else if store := r.storeOf(s); store != nil {
				used[ram{variable: store.Var}] = nil
			}
			now = maps.Clone(after)
			maps.DeleteFunc(now, func(array ram, index *ir.Expr) bool {
				_, isUsed := used[array]
				return isUsed || changes(s, index)
			})
		}
		maps.Copy(now, r.needs(s))
		r.before[s], after = now, now
	}
	return after
}

func isLoop(s ir.Stmt) bool {
	_, ok := s.(*ir.Loop)
	return ok
}
