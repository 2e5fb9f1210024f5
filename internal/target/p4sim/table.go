package p4sim

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/p4rt"
)

// tablesName is where a program's scope keeps its *Tables. It is no identifier.
const tablesName = "(tables)"

// defaultSize is how many entries p4c gives a table that names no size.
const defaultSize = 1024

// Tables is the control plane of a simulated switch. Its methods are like p4rt.Client's.
type Tables struct {
	tables   map[string]*table
	counters map[string][]p4rt.Count
	sessions map[uint32]uint32
	groups   map[uint32][]uint32
	digests  map[string]bool
}

func newTables() *Tables {
	return &Tables{map[string]*table{}, map[string][]p4rt.Count{}, map[uint32]uint32{}, map[uint32][]uint32{}, map[string]bool{}}
}

type table struct {
	decl     p4.Table
	size     uint64
	keys     []key
	actions  map[string]*action
	exact    bool
	entries  map[string]*entry // by entry.key
	fallback func()
}

type key struct {
	value
	name, kind string
}

type entry struct {
	p4rt.Entry
	key   string
	tests []func(uint64) bool
	run   func()
}

func (s *scope) table(decl p4.Table) *table {
	t := &table{decl: decl, size: defaultSize, actions: map[string]*action{}, exact: true, entries: map[string]*entry{}}
	if decl.Size != nil {
		t.size = s.size(decl.Size)
	}
	for _, k := range decl.Keys {
		compiled := key{s.scalar(k.X), p4.Format(k.X), k.Kind}
		if len(k.Annotations) == 1 && len(k.Annotations[0].Args) == 1 {
			name, _ := k.Annotations[0].Args[0].(p4.Text)
			compiled.name = string(name)
		}
		if compiled.typ.wide() {
			reject("a key has more than 64 bits")
		}
		t.keys, t.exact = append(t.keys, compiled), t.exact && k.Kind == "exact"
	}
	for _, name := range decl.Actions {
		t.actions[name] = lookup[*action](s, name, "action")
	}
	if decl.Default.Fun == nil {
		reject("the table has no default action")
	}
	fallback := s.call(decl.Default).word
	t.fallback = func() { fallback() }
	all := lookup[*Tables](s, tablesName, "control plane")
	if all.tables[decl.Name] != nil {
		reject("two tables are called %s", decl.Name)
	}
	all.tables[decl.Name] = t
	return t
}

func appendKey(key []byte, v uint64) []byte {
	for ; v >= 0x80; v >>= 7 {
		key = append(key, byte(v)|0x80)
	}
	return append(key, byte(v))
}

// apply runs the best entry's action or the default, and returns 1 for a hit.
func (t *table) apply() uint64 {
	var best *entry
	if t.exact {
		key := make([]byte, 0, 32)
		for _, k := range t.keys {
			key = appendKey(key, k.word())
		}
		best = t.entries[string(key)]
	} else {
		for _, e := range t.entries {
			if (best == nil || e.Priority > best.Priority) && e.matches(t.keys) {
				best = e
			}
		}
	}
	if best == nil {
		t.fallback()
		return 0
	}
	best.run()
	return 1
}

func (e *entry) matches(keys []key) bool {
	for i, test := range e.tests {
		if !test(keys[i].word()) {
			return false
		}
	}
	return true
}

func (t *table) compile(from p4rt.Entry) (*entry, error) {
	e := &entry{Entry: from}
	var id []byte
	given := 0
	for _, k := range t.keys {
		m, ok := from.Match[k.name]
		low, high, mask := m.Value.Uint64(), m.High.Uint64(), m.Mask.Uint64()
		if given += int(truth(ok)); m.Mask == nil {
			mask = k.typ.mask()
		}
		switch {
		case m.Value.Bits() > k.typ.width || !ok && k.kind == "exact" && !from.Default:
			return nil, fmt.Errorf("key field %q needs a value of %d bits", k.name, k.typ.width)
		case ok && k.kind == "range":
			e.tests = append(e.tests, func(v uint64) bool { return low <= v && v <= high })
		default:
			e.tests = append(e.tests, func(v uint64) bool { return !ok || v&mask == low })
		}
		if id = appendKey(id, low); !t.exact {
			id = fmt.Append(id, ok, high, mask, from.Priority)
		}
	}
	a := t.actions[from.Action]
	if a == nil || given != len(from.Match) || len(a.params) != len(from.Params) {
		return nil, fmt.Errorf("the table has no such key or action")
	}
	values := make([]uint64, len(a.params))
	for i, p := range a.params {
		v, ok := from.Params[a.names[i]]
		if values[i] = v.Uint64(); !ok || v.Bits() > min(p.typ.width, 64) {
			return nil, fmt.Errorf("parameter %q needs a value of %d bits", a.names[i], p.typ.width)
		}
	}
	e.key, e.run = string(id), func() {
		for i, p := range a.params {
			p.word = values[i]
		}
		a.body()
	}
	return e, nil
}

func (c *Tables) find(name string) (*table, error) {
	if c.tables[name] == nil {
		return nil, &p4rt.NameError{Kind: "table", Name: name, Known: slices.Sorted(maps.Keys(c.tables))}
	}
	return c.tables[name], nil
}

// Apply empties the owned tables and writes the entities. It returns their number.
func (c *Tables) Apply(_ context.Context, entities []p4rt.Entity, owned ...string) (int, error) {
	for _, name := range owned {
		t, err := c.find(name)
		if err != nil {
			return 0, err
		}
		clear(t.entries)
	}
	for _, entity := range entities {
		switch e := entity.(type) {
		case p4rt.CloneSession:
			c.sessions[e.ID] = e.Port
		case p4rt.MulticastGroup:
			c.groups[e.ID] = e.Ports
		case p4rt.DigestConfig:
			c.digests[e.Name] = true
		case p4rt.Entry:
			if err := c.write(e); err != nil {
				return 0, fmt.Errorf("%s: %w", e, err)
			}
		}
	}
	return len(entities), nil
}

func (c *Tables) write(from p4rt.Entry) error {
	t, err := c.find(from.Table)
	if err != nil {
		return err
	}
	e, err := t.compile(from)
	switch {
	case err != nil:
		return err
	case from.Default && t.decl.Fixed:
		return fmt.Errorf("the default action is constant")
	case from.Default:
		t.fallback = e.run
	case t.entries[e.key] == nil && uint64(len(t.entries)) >= t.size:
		return fmt.Errorf("the table is full, at %d entries", t.size)
	default:
		t.entries[e.key] = e
	}
	return nil
}

// Entries reads a table's entries, but for its default.
func (c *Tables) Entries(_ context.Context, name string) ([]p4rt.Entry, error) {
	t, err := c.find(name)
	if err != nil {
		return nil, err
	}
	var list []p4rt.Entry
	for _, key := range slices.Sorted(maps.Keys(t.entries)) {
		list = append(list, t.entries[key].Entry)
	}
	return list, nil
}

// Counter reads every cell of a counter. It counts only packets.
func (c *Tables) Counter(_ context.Context, name string) ([]p4rt.Count, error) {
	if c.counters[name] == nil {
		return nil, &p4rt.NameError{Kind: "counter", Name: name, Known: slices.Sorted(maps.Keys(c.counters))}
	}
	return slices.Clone(c.counters[name]), nil
}

// counter is the constructor of an indexed counter, whose first argument is its size.
func (c *Tables) counter(s *scope, decl p4.Instance) any {
	wantArgs(decl.Args, 2)
	cells := make([]p4rt.Count, min(s.size(decl.Args[0]), maxCounter))
	c.counters[decl.Name] = cells
	return object(func(s *scope, _ string, call p4.Call) value {
		wantArgs(call.Args, 1)
		index := s.index(call.Args[0], decl.Name, uint64(len(cells)))
		return effect(func() { cells[index()].Packets++ })
	})
}

const maxCounter = 1 << 22

// index compiles an index into an array of the given size.
func (s *scope) index(e p4.Expr, array string, size uint64) func() uint64 {
	index := s.word(e)
	return func() uint64 {
		i := index()
		if i >= size {
			fault("%s has %d cells, and the program used cell %d", array, size, i)
		}
		return i
	}
}
