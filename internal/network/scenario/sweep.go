package scenario

import (
	"errors"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/qdc/qdc/lang"
)

// runs returns every run of a document: each combination of the sweep's values, with each seed.
func (r *reader) runs(root *yaml.Node) (all []Scenario, err error) {
	defer func() {
		if p := recover(); p != nil {
			var mistake *mistakeError
			if failure, ok := p.(error); !ok || !errors.As(failure, &mistake) {
				panic(p)
			}
			all, err = nil, mistake
		}
	}()
	top := r.keys(root, "a scenario", "duration", "warmup", "rtt", "links", "flows", "seeds", "sweep")
	seeds, variables := r.seeds(or(r.seedsFlag, top["seeds"])), r.entries(top["sweep"], "sweep")
	choices, total := make([][]*yaml.Node, len(variables)), len(seeds)
	for i, v := range variables {
		if choices[i] = r.list(v.value); len(choices[i]) == 0 {
			r.fail(v.key, "%s has no values", v.key.Value)
		}
		r.choices[v.key.Value] = choices[i]
		if total *= len(choices[i]); total > maxRuns {
			r.fail(v.key, "the sweep has more than %d runs", maxRuns)
		}
	}
	for n := range total / len(seeds) {
		values := make([]lang.Setting, len(variables))
		r.variables = map[string]*yaml.Node{}
		for i, v := range slices.Backward(variables) {
			r.variables[v.key.Value], n = choices[i][n%len(choices[i])], n/len(choices[i])
		}
		for i, v := range variables {
			values[i] = lang.Setting{Name: v.key.Value, Value: r.summary(r.variables[v.key.Value], 0)}
		}
		s := r.scenario(root, top)
		for _, s.Seed = range seeds {
			s.Values = values
			all = append(all, s)
		}
	}
	for _, v := range variables {
		r.checkUse(v.key)
	}
	return all, nil
}

// checkUse refuses a variable, or a key of its values, that nothing takes. Such a key is most likely misspelt.
func (r *reader) checkUse(variable *yaml.Node) {
	name := variable.Value
	if !r.used[name] {
		r.fail(variable, "nothing uses %s; write $%[1]s where its values should go", name)
	}
	if keys := r.asked[name]; len(keys) > 0 {
		for _, value := range r.choices[name] {
			r.keys(value, "a value of "+name, append([]string{"label"}, keys...)...)
		}
	}
}

// variable returns the present value of a $name, or of a $name.key. A key that this value lacks is absent.
func (r *reader) variable(n *yaml.Node) *yaml.Node {
	name, key, isPart := strings.Cut(n.Value[1:], ".")
	value := r.variables[name]
	if value == nil {
		r.fail(n, "the sweep has no variable %s", name)
	}
	if r.used[name] = true; !isPart {
		return value
	}
	if r.resolving[n] {
		r.fail(n, "%s refers to itself", n.Value)
	}
	r.resolving[n] = true
	defer delete(r.resolving, n)
	if !slices.Contains(r.asked[name], key) {
		r.asked[name] = append(r.asked[name], key)
	}
	if !slices.ContainsFunc(r.choices[name], func(other *yaml.Node) bool { return r.part(other, name, key) != nil }) {
		r.fail(n, "no value of %s has the key %s", name, key)
	}
	return r.part(value, name, key)
}

func (r *reader) part(value *yaml.Node, name, key string) *yaml.Node {
	for _, e := range r.entries(value, "a value of "+name) {
		if e.key.Value == key {
			return e.value
		}
	}
	return nil
}

// summary words any value in one line, for a label.
func (r *reader) summary(n *yaml.Node, depth int) string {
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	if n.Kind == yaml.ScalarNode || depth > 3 {
		return n.Value
	}
	var parts []string
	if n.Kind == yaml.SequenceNode {
		for _, item := range n.Content[:min(len(n.Content), 20)] {
			parts = append(parts, r.summary(item, depth+1))
		}
		return strings.Join(parts, ",")
	}
	if label := r.part(n, "a sweep", "label"); label != nil {
		return r.text(label, "label", "")
	}
	for _, e := range r.entries(n, "a value") {
		if text := r.summary(e.value, depth+1); e.key.Value != "name" && e.key.Value != "set" {
			parts = append(parts, e.key.Value+"="+text)
		} else if text != "" {
			parts = append(parts, text)
		}
	}
	return strings.Join(parts, " ")
}
