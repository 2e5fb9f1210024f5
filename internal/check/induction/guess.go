package induction

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/ir"
)

// allClaims lists what the sources state, and what might hold going by the shape of their state.
// A wrong guess only costs time.
func (f *formula) allClaims() (claims []*claim) {
	for _, m := range f.machines {
		for _, inv := range m.discipline.Proof().Invariants {
			claims = append(claims, m.statedClaim(inv))
		}
		if !f.guessing {
			continue
		}
		g := &guesser{machine: m}
		g.fromCode()
		for _, v := range m.prog.Vars {
			g.aboutVar(v)
		}
		for _, q := range m.prog.Queues {
			g.aboutMemory(q)
			for i := range q.Fields {
				g.aboutField(q, i)
			}
		}
		claims = append(claims, g.guesses...)
	}
	if len(f.machines) > 1 {
		claims = append(claims, f.likenesses()...)
	}
	return claims
}

// guesser collects claims about one machine.
type guesser struct {
	*machine
	guesses []*claim
}

func (g *guesser) add(claims ...*claim) { g.guesses = append(g.guesses, claims...) }

// read is a scalar, or an array's entry at an index.
func (v *view) read(x *ir.Var, i term) term {
	if x.Len == 0 {
		return v.scalar(x)
	}
	return v.arrays[x](i)
}

// about is a claim on a scalar, or on each entry of an array. The format has a place for its name.
func (g *guesser) about(x *ir.Var, format string, holds func(v *view, value, i term) term) {
	g.add(g.eachIndex(ir.Slots(x.Len), fmt.Sprintf(format, nameAt(x)), func(v *view, i term) term { return holds(v, v.read(x, i), i) }))
}

func nameAt(x *ir.Var) string {
	if x.Len > 0 {
		return x.Name + "[i]"
	}
	return x.Name
}

func (g *guesser) aboutVar(x *ir.Var) {
	if x.Unit != ir.Bool && x.Range.Lo < x.Init {
		g.about(x, "%s is at least its first value", func(_ *view, value, _ term) term { return g.Int(x.Init).Le(value) })
	}
	if x.Unit == ir.Time {
		g.about(x, "%s <= now", func(v *view, value, _ term) term { return value.Le(v.now) })
		g.about(x, "%s <= link_free", func(v *view, value, _ term) term { return value.Le(v.scalars[linkFree]) })
		g.about(x, "max(%s, now) >= link_free", func(v *view, value, _ term) term { return v.scalars[linkFree].Le(value.Max(v.now)) })
		// A virtual queue ends where the real one does.
		g.about(x, "%s <= link_free + the bytes of all packets", func(v *view, value, _ term) term { return value.Le(v.drained()) })
		g.about(x, "max(%s, now) >= link_free + the bytes of all packets", func(v *view, value, _ term) term { return v.drained().Le(value.Max(v.now)) })
	}
	for _, other := range g.prog.Vars {
		if other != x && other.Unit == x.Unit && x.Unit != ir.Bool && (other.Len == 0 || other.Len == x.Len) {
			g.about(x, nameAt(other)+" <= %s", func(v *view, value, i term) term { return v.read(other, i).Le(value) })
		}
	}
	for _, q := range g.prog.Queues {
		g.aboutVarAndMemory(x, q)
	}
}

// drained is when the link would fall idle, if it sent every packet that waits.
func (v *view) drained() term {
	end := v.scalars[linkFree]
	for _, q := range v.prog.Queues {
		if q.Packets {
			end = end.Plus(v.memories[q].total)
		}
	}
	return end
}

func (g *guesser) aboutVarAndMemory(x *ir.Var, q *ir.Queue) {
	switch {
	case x.Len == 0 && x.Unit == ir.Number:
		g.about(x, "%s == the entries of "+q.Name, func(v *view, value, _ term) term { return value.Eq(v.memories[q].entries) })
	case x.Len == 0 && x.Unit == ir.Span:
		g.about(x, "%s == the bytes of "+q.Name, func(v *view, value, _ term) term { return value.Eq(v.memories[q].total) })
	case ir.Slots(x.Len) != q.Len:
	case x.Unit == ir.Number:
		g.about(x, "%s == "+q.Name+"[i].count", func(v *view, value, i term) term { return value.Eq(v.memories[q].count(i)) })
	case x.Unit == ir.Span:
		g.about(x, "%s <= "+q.Name+"[i].bytes", func(v *view, value, i term) term { return value.Le(v.memories[q].bytes(i)) })
		g.about(x, "%s >= "+q.Name+"[i].bytes", func(v *view, value, i term) term { return v.memories[q].bytes(i).Le(value) })
	case x.Unit == ir.Bool:
		g.about(x, "%s || "+q.Name+"[i].empty", func(v *view, value, i term) term { return value.Or(v.memories[q].empty(i)) })
		g.about(x, "!%s || !"+q.Name+"[i].empty", func(v *view, value, i term) term { return value.And(v.memories[q].empty(i)).Not() })
	}
}

func (g *guesser) aboutMemory(q *ir.Queue) {
	g.add(g.whole("the link never idles while "+q.Name+" has entries", func(v *view) term {
		return v.memories[q].entries.Le(g.Int(0)).Or(v.scalars[nextServe].Eq(v.scalars[linkFree]))
	}))
	for _, other := range g.prog.Queues {
		if other == q {
			continue
		}
		g.add(g.whole("the entries of "+q.Name+" <= those of "+other.Name, func(v *view) term {
			return v.memories[q].entries.Le(v.memories[other].entries)
		}))
		if !q.Packets && other.Len > 1 {
			g.add(g.whole(q.Name+" has an entry for each queue of "+other.Name+" that has any", func(v *view) term {
				return v.memories[q].entries.Eq(v.memories[other].busy)
			}))
		}
	}
}

func (g *guesser) aboutField(q *ir.Queue, field int) {
	f := q.Fields[field]
	each := func(format string, holds func(v *view, value term, p place) term) {
		g.add(g.eachEntry(q, fmt.Sprintf(format, "e."+f.Name), func(v *view, p place, e entry) term { return holds(v, e.fields[field], p) }))
	}
	switch {
	case field == q.Size:
		longest := int64(0)
		for _, name := range []string{"mtu", "overhead"} {
			p, _ := g.discipline.Param(name)
			longest += int64(p.Numbers[0])
		}
		each("%s > 0", func(_ *view, value term, _ place) term { return g.Int(0).Lt(value) })
		each("%s <= mtu + overhead", func(_ *view, value term, _ place) term { return value.Le(g.Int(longest)) })
	case f.Unit == ir.Time:
		each("%s <= now", func(v *view, value term, _ place) term { return value.Le(v.now) })
		each("%s >= 0", func(_ *view, value term, _ place) term { return g.Int(0).Le(value) })
		g.add(g.eachPair(q, "a."+f.Name+" <= b."+f.Name, func(a, b entry, _ term) term { return a.fields[field].Le(b.fields[field]) }))
		if q.Sorted && q.Key != field {
			g.add(g.eachPair(q, "their keys differ, or a."+f.Name+" <= b."+f.Name, func(a, b entry, _ term) term {
				return a.fields[q.Key].Eq(b.fields[q.Key]).Implies(a.fields[field].Le(b.fields[field]))
			}))
		}
		for _, x := range g.prog.Vars {
			if x.Unit == ir.Time && (x.Len == 0 || x.Len == q.Len) {
				each(nameAt(x)+" <= %s", func(v *view, value term, p place) term { return v.read(x, p.queue).Le(value) })
				each(nameAt(x)+" >= %s", func(v *view, value term, p place) term { return value.Le(v.read(x, p.queue)) })
			}
		}
	case !q.Packets && (f.Unit == ir.Number || f.Unit == ir.Class):
		// The field may name a queue, as it does in a list of active flows.
		g.add(g.eachPair(q, "a."+f.Name+" != b."+f.Name, func(a, b entry, _ term) term { return a.fields[field].Eq(b.fields[field]).Not() }))
		for _, named := range g.prog.Queues {
			if named.Len > 1 && named != q {
				each("%s is an index of "+named.Name, func(_ *view, value term, _ place) term { return value.Within(0, int64(named.Len)-1) })
				each("!"+named.Name+"[%s].empty", func(v *view, value term, _ place) term { return v.memories[named].empty(value).Not() })
			}
		}
	}
}

// loopClaims are the guesses that only one loop has: that a local counts its turns, and that
// two machines' locals are alike.
func (f *formula) loopClaims(loops []running, entries []*view) (claims []*claim) {
	var locals [][]*ir.Var
	for i, r := range loops {
		vars, _ := written(r.body)
		vars = slices.DeleteFunc(vars, func(x *ir.Var) bool { return !x.Local || entries[i].scalars[x] == nil })
		locals = append(locals, vars)
		for _, x := range vars {
			if first := entries[i].scalars[x]; x.Unit == ir.Number {
				claims = append(claims,
					r.whole(x.Name+" counts up", func(v *view) term { return v.scalar(x).Eq(first.Plus(v.scalars[turns])) }),
					r.whole(x.Name+" counts down", func(v *view) term { return v.scalar(x).Eq(first.Minus(v.scalars[turns])) }))
			}
		}
	}
	if len(loops) > 1 {
		claims = append(claims, f.alikeVars(locals[0], locals[1])...)
	}
	return claims
}

// likenesses are the guesses that two machines keep the same things, under any names.
func (f *formula) likenesses() []*claim {
	a, b := f.machines[0], f.machines[1]
	claims := f.alikeVars(a.prog.Vars, b.prog.Vars)
	for _, x := range []*ir.Var{linkFree, nextServe, turns, fate} {
		claims = append(claims, f.alikeVars([]*ir.Var{x}, []*ir.Var{x})...)
	}
	for _, q := range a.prog.Queues {
		for _, r := range b.prog.Queues {
			if q.Len == r.Len && q.Packets == r.Packets {
				claims = append(claims, f.alikeMemories(q, r)...)
			}
		}
	}
	return claims
}

func (f *formula) alikeVars(ours, theirs []*ir.Var) (claims []*claim) {
	for _, x := range ours {
		for _, y := range theirs {
			if x.Len == y.Len && x.Unit == y.Unit {
				claims = append(claims, &claim{text: nameAt(x) + " == the other's " + nameAt(y), length: ir.Slots(x.Len), holds: func(all world, at, _ place) term {
					same := all[f.machines[0]].read(x, at.queue).Eq(all[f.machines[1]].read(y, at.queue))
					return at.queue.Within(0, int64(ir.Slots(x.Len))-1).Implies(same)
				}})
			}
		}
	}
	return claims
}

func (f *formula) alikeMemories(q, r *ir.Queue) (claims []*claim) {
	add := func(c claim, holds func(ours, theirs memory, at place) term) {
		c.text = q.Name + " and the other's " + r.Name + " have the same " + c.text
		c.holds = func(all world, at, _ place) term {
			return holds(all[f.machines[0]].memories[q], all[f.machines[1]].memories[r], at)
		}
		claims = append(claims, &c)
	}
	inRange := func(at place) term { return at.queue.Within(0, int64(q.Len)-1) }
	add(claim{text: "number of entries"}, func(a, b memory, _ place) term { return a.entries.Eq(b.entries) })
	add(claim{text: "total of bytes"}, func(a, b memory, _ place) term { return a.total.Eq(b.total) })
	add(claim{text: "counts", length: q.Len}, func(a, b memory, at place) term { return inRange(at).Implies(a.count(at.queue).Eq(b.count(at.queue))) })
	add(claim{text: "bytes", length: q.Len}, func(a, b memory, at place) term { return inRange(at).Implies(a.bytes(at.queue).Eq(b.bytes(at.queue))) })
	for i, x := range q.Fields {
		for j, y := range r.Fields {
			named := slices.ContainsFunc(r.Fields, func(other ir.Field) bool { return other.Name == x.Name })
			if x.Unit == y.Unit && (x.Name == y.Name || !named) {
				add(claim{text: x.Name + " and " + y.Name, queue: q}, func(a, b memory, at place) term {
					return a.holds(at).Implies(a.at(at).fields[i].Eq(b.at(at).fields[j]))
				})
			}
		}
	}
	return claims
}
