package tofinorun

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/internal/base/textfile"
	"github.com/qdc/qdc/p4rt"
)

// Tables is a switch's control plane: a *p4rt.Client or a *p4sim.TNASwitch.
type Tables interface {
	Apply(ctx context.Context, entities []p4rt.Entity, owned ...string) (int, error)
}

// ReadSetup reads the JSON that `qdc build` writes beside a Tofino program.
func ReadSetup(path string) (*tofino.Setup, error) {
	data, err := textfile.ReadFile(path)
	if err != nil {
		return nil, err
	}
	setup := new(tofino.Setup)
	if err := json.Unmarshal(data, setup); err != nil {
		return nil, fmt.Errorf("%s is not the set-up of a Tofino build: %w", path, err)
	}
	if len(setup.Tables) == 0 {
		return nil, fmt.Errorf("%s has no tables, so it is not the set-up of a Tofino build", path)
	}
	for _, t := range setup.Tables {
		for i, row := range t.Rows {
			if len(row) != 1+len(t.Params) {
				return nil, fmt.Errorf("%s: row %d of the table %s has %d numbers, want %d", path, i+1, t.Name, len(row), 1+len(t.Params))
			}
		}
	}
	return setup, nil
}

// Apply makes the switch's tables those of a set-up, and returns the number of updates.
// No two tables or actions share a name, so their own names are their aliases in P4Info.
func Apply(ctx context.Context, sw Tables, setup *tofino.Setup) (int, error) {
	var all []p4rt.Entity
	var owned []string
	for _, t := range setup.Tables {
		all, owned = append(all, entries(t)...), append(owned, t.Name)
	}
	return sw.Apply(ctx, all, owned...)
}

func entries(t tofino.Table) (list []p4rt.Entity) {
	for _, row := range t.Rows {
		e := p4rt.Entry{
			Table: t.Name, Action: t.Action,
			Match: map[string]p4rt.Match{t.Key: p4rt.Exact(uint64(row[0]))}, Params: map[string]p4rt.Value{},
		}
		for i, name := range t.Params {
			e.Params[name] = p4rt.Uint(uint64(row[1+i]))
		}
		list = append(list, e)
	}
	return list
}
