package induction

import (
	"slices"

	"github.com/qdc/qdc/internal/check/smt"
	"github.com/qdc/qdc/ir"
)

// claim is something that may hold of a state. It is about the state as a whole, about each index
// below length, about each entry of a memory, or about each two entries of one of its queues.
type claim struct {
	text   string
	length int
	queue  *ir.Queue
	pairs  bool
	// holds is the claim for one index, which is the queue of a, or for the entries at a and b.
	holds func(all world, a, b place) term
	// stated is the property of an invariant that the source states.
	stated *Property
}

// world is the state of each machine.
type world map[*machine]*view

func (m *machine) whole(text string, holds func(*view) term) *claim {
	return &claim{text: m.prefix() + text, holds: func(all world, _, _ place) term { return holds(all[m]) }}
}

func (m *machine) eachIndex(length int, text string, holds func(*view, term) term) *claim {
	return &claim{text: m.prefix() + text, length: length, holds: func(all world, a, _ place) term {
		return a.queue.Within(0, int64(length)-1).Implies(holds(all[m], a.queue))
	}}
}

func (m *machine) eachEntry(q *ir.Queue, text string, holds func(*view, place, entry) term) *claim {
	return &claim{text: m.prefix() + "for e in " + q.Name + ": " + text, queue: q, holds: func(all world, a, _ place) term {
		v := all[m]
		return v.memories[q].holds(a).Implies(holds(v, a, v.memories[q].at(a)))
	}}
}

// eachPair is about an entry and any later one of its queue, which is so many positions behind it.
func (m *machine) eachPair(q *ir.Queue, text string, holds func(a, b entry, apart term) term) *claim {
	text = m.prefix() + "for a before b in " + q.Name + ": " + text
	return &claim{text: text, queue: q, pairs: true, holds: func(all world, a, b place) term {
		in := all[m].memories[q]
		ordered := a.queue.Eq(b.queue).And(a.position.Lt(b.position))
		if ordered.Is(0) {
			return ordered.Not()
		}
		return ordered.And(in.holds(a), in.holds(b)).Implies(holds(in.at(a), in.at(b), b.position.Minus(a.position)))
	}}
}

// prefix keeps the texts of two machines' claims apart.
func (m *machine) prefix() string {
	if m == m.machines[0] {
		return ""
	}
	return "in the other, "
}

// claimKey names a claim at one point: between events, or at the top of a loop.
type claimKey struct{ point, text string }

// placed is a claim at a point. The search assumes that believed is true until it drops the claim.
type placed struct {
	*claim
	key      claimKey
	believed term
}

// claimsAt places the claims that have not been dropped.
func (f *formula) claimsAt(point string, extra []*claim) (list []placed) {
	for _, c := range slices.Concat(f.claims, extra) {
		key := claimKey{point, c.text}
		// A guess that is false between events is seldom of use inside a loop.
		useless := c.stated == nil && f.dropped[claimKey{betweenEvents, c.text}]
		if useless || f.dropped[key] || slices.ContainsFunc(list, func(p placed) bool { return p.key == key }) {
			continue
		}
		if f.beliefs[key] == nil {
			f.beliefs[key], f.placed = f.NewBool(), append(f.placed, key)
		}
		list = append(list, placed{c, key, f.beliefs[key]})
	}
	return list
}

func (f *formula) world() world {
	all := world{}
	for _, m := range f.machines {
		all[m] = m.state.clone()
	}
	return all
}

// check adds a goal for each claim: that it holds now, in the runs that the guard allows. All claims
// are checked at the same unknown entries, since the solver has to break only one at a time.
func (f *formula) check(claims []placed, guard term) {
	if guard.Is(0) {
		return
	}
	all := f.world()
	for _, c := range claims {
		a := place{f.anyIndex, f.anyPositions[0]}
		if c.length == 1 || c.queue != nil && c.queue.Len == 1 {
			a.queue = f.Int(0)
		}
		if fails := guard.And(c.holds(all, a, place{a.queue, f.anyPositions[1]}).Not()); !fails.Is(0) {
			f.claimGoals = append(f.claimGoals, claimGoal{c, fails})
		}
	}
}

// assumption is a state in which some claims hold. It notes each index and place that is read from
// that state afterwards, and the claims are then assumed for just those.
type assumption struct {
	guard   term
	claims  []placed
	state   world
	indexes map[int][]term // by the length of the array
	places  map[*ir.Queue][]place
}

// mostInstances limits the indexes of one length, and the places of one memory, that claims are assumed for.
const mostInstances = 40

func note[T comparable](list []T, item T) []T {
	if len(list) == mostInstances || slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

// assume takes claims, and the laws of the memories whose contents are unknown, to hold now if the guard does.
func (f *formula) assume(claims []placed, unknown []*ir.Queue, guard term) {
	a := &assumption{guard: guard, claims: slices.Clone(claims), indexes: map[int][]term{1: {f.Int(0)}}, places: map[*ir.Queue][]place{}}
	for _, m := range f.machines {
		for _, x := range m.prog.Vars {
			if x.Len > 0 {
				m.state.arrays[x] = a.watchArray(m.state.arrays[x], x.Len)
			}
		}
		for _, q := range m.prog.Queues {
			m.state.memories[q] = a.watchMemory(m.state.memories[q])
			if slices.Contains(unknown, q) {
				for _, law := range laws(m, q) {
					a.claims = append(a.claims, placed{claim: law, believed: f.Bool(true)})
				}
			}
		}
	}
	a.state, f.assumptions = f.world(), append(f.assumptions, a)
}

func (a *assumption) watchArray(values array, length int) array {
	return func(i term) term {
		a.indexes[length] = note(a.indexes[length], i)
		return values(i)
	}
}

func (a *assumption) watchMemory(m memory) memory {
	watched := m
	watched.count, watched.bytes = a.watchArray(m.count, m.decl.Len), a.watchArray(m.bytes, m.decl.Len)
	watched.at = func(p place) entry {
		a.places[m.decl] = note(a.places[m.decl], p)
		return m.at(p)
	}
	return watched
}

// instances is what the assumption says of all that has been read. A claim reads more in its turn, such
// as the head of the queue that an entry names, so there are several rounds.
func (a *assumption) instances(ts *smt.Terms) term {
	const rounds = 2
	all := ts.Bool(true)
	for round := range rounds {
		for _, c := range a.claims {
			holds := ts.Bool(true)
			for _, at := range a.instancesOf(c.claim) {
				holds = holds.And(c.holds(a.state, at[0], at[1]))
			}
			if round == rounds-1 {
				all = all.And(c.believed.Implies(holds))
			}
		}
	}
	return a.guard.Implies(all)
}

func (a *assumption) instancesOf(c *claim) (list [][2]place) {
	if c.queue == nil && c.length == 0 {
		return make([][2]place, 1)
	}
	for _, i := range a.indexes[c.length] {
		list = append(list, [2]place{{queue: i}})
	}
	for _, p := range a.places[c.queue] {
		if !c.pairs {
			list = append(list, [2]place{p})
			continue
		}
		for _, later := range a.places[c.queue] {
			list = append(list, [2]place{p, later})
		}
	}
	return list
}
