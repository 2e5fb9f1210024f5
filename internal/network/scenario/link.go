package scenario

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
)

const (
	rivalPrefix = "ns3::"
	defaultRate = 100e6
)

func (r *reader) link(n *yaml.Node, s *Scenario) Link {
	keys := r.keys(n, "a link", "name", "rate", "discipline", "set", "control", "tune", "changes")
	l := Link{Name: r.text(keys["name"], "name", fmt.Sprint("link", len(s.Links)+1))}
	if slices.ContainsFunc(s.Links, func(other Link) bool { return other.Name == l.Name }) {
		r.fail(or(keys["name"], n), "two links are called %s", l.Name)
	}
	var given []entry
	if r.resolve(keys["rate"]) != nil {
		given = append(given, entry{&yaml.Node{Value: "rate"}, keys["rate"]})
	}
	given = append(given, r.entries(keys["set"], "set")...)
	name := r.resolve(keys["discipline"])
	if name != nil && name.Kind == yaml.MappingNode {
		// This form lets one value of a sweep bring its own parameters.
		own := r.keys(name, "a discipline", "name", "label", "set", "control", "tune")
		name, given = r.resolve(own["name"]), append(given, r.entries(own["set"], "set")...)
		keys["control"], keys["tune"] = or(own["control"], keys["control"]), or(own["tune"], keys["tune"])
	}
	if name == nil {
		r.fail(n, "%s needs a discipline: a built-in name, a .qd file, or one of ns-3's such as ns3::FifoQueueDisc", l.Name)
	}
	l.Rate = r.rateAmong(given, defaultRate)
	if text := r.text(name, "discipline", ""); strings.HasPrefix(text, rivalPrefix) {
		r.rival(&l, name, given)
	} else {
		l.Discipline, l.Source = r.compile(name, given)
		l.Rate = l.Discipline.Rate
	}
	r.controlLoop(&l, keys["control"], keys["tune"])
	r.changes(&l, keys["changes"], s)
	return l
}

func (r *reader) rateAmong(given []entry, rate int64) int64 {
	for _, e := range given {
		if e.key.Value == "rate" {
			rate = int64(r.rate(e.value, "rate", float64(rate)))
		}
	}
	return rate
}

// settings writes each value as --set does, where a list has commas.
func (r *reader) settings(given []entry) (settings []lang.Setting) {
	for _, e := range given {
		var items []string
		for _, item := range r.list(e.value) {
			items = append(items, r.text(item, e.key.Value, ""))
		}
		if len(items) == 0 {
			r.fail(e.value, "%s has no value; write a space after its colon", e.key.Value)
		}
		settings = append(settings, lang.Setting{Name: e.key.Value, Value: strings.Join(items, ",")})
	}
	return settings
}

func (r *reader) rival(l *Link, name *yaml.Node, given []entry) {
	l.Rival = Placed{r.text(name, "discipline", ""), r.place(name)}
	for i, setting := range r.settings(given) {
		if setting.Name != "rate" {
			l.Attributes = append(l.Attributes, Attribute{setting.Name, Placed{setting.Value, r.place(r.resolve(given[i].value))}})
		}
	}
}

// blame reports an error at the setting that it names first, or else at a node.
func (r *reader) blame(err error, given []entry, n *yaml.Node) {
	first := len(err.Error())
	for _, e := range given {
		named := regexp.MustCompile(`\b` + regexp.QuoteMeta(strings.ToValidUTF8(e.key.Value, "")) + `\b`).FindStringIndex(err.Error())
		if named != nil && named[0] <= first {
			first, n = named[0], r.resolve(e.value)
		}
	}
	r.fail(n, "%v", err)
}

// compile finds a file beside the scenario.
func (r *reader) compile(name *yaml.Node, given []entry) (_ *lang.Discipline, source string) {
	path, settings := r.text(name, "discipline", ""), r.settings(given)
	if dir := filepath.Dir(r.file); dir != "." && !filepath.IsAbs(path) && !slices.Contains(disciplines.Names(), path) && strings.ContainsAny(path, "./") {
		path = filepath.Join(dir, path)
	}
	key := fmt.Sprintf("%q %q", path, settings)
	if r.compiled[key] == nil {
		d, err := disciplines.Load(path, settings)
		if err != nil {
			r.blame(err, given, name)
		}
		r.compiled[key] = d
	}
	return r.compiled[key], path
}

func (r *reader) controlLoop(l *Link, on, tune *yaml.Node) {
	given := r.entries(tune, "tune")
	switch l.Control, l.Tuning = r.flag(on, "control"), r.settings(given); {
	case !l.Control && len(given) > 0:
		r.fail(tune, "tune needs control")
	case l.Control && l.Discipline == nil:
		r.fail(on, "%s has no control loop", l.Rival.Text)
	case l.Control:
		if _, err := control.For(l.Discipline, l.Tuning); err != nil {
			r.blame(err, given, on)
		}
	}
}

// changes reads a link's changes, and tries each on the discipline.
func (r *reader) changes(l *Link, n *yaml.Node, s *Scenario) {
	type pending struct {
		Change
		node  *yaml.Node
		given []entry
	}
	var all []pending
	for _, item := range r.list(n) {
		keys := r.keys(item, "a change", "at", "rate", "set")
		c := pending{node: item, given: r.entries(keys["set"], "set")}
		if r.resolve(keys["rate"]) != nil {
			c.given = append(c.given, entry{&yaml.Node{Value: "rate"}, keys["rate"]})
		}
		if r.resolve(keys["at"]) == nil || len(c.given) == 0 {
			r.fail(item, "a change needs at, and rate or set")
		}
		c.At = r.duration(keys["at"], "at", 0, 0, s.Duration-1)
		// Changes at one time are one event, so a rule sees them together.
		if i := slices.IndexFunc(all, func(other pending) bool { return other.At == c.At }); i >= 0 {
			all[i].given = append(all[i].given, c.given...)
		} else {
			all = append(all, c)
		}
	}
	slices.SortFunc(all, func(a, b pending) int { return cmp.Compare(a.At, b.At) })
	d, rate := l.Discipline, l.Rate
	for _, c := range all {
		rate = r.rateAmong(c.given, rate)
		c.Rate, c.Settings = rate, r.settings(c.given)
		var err error
		if d != nil {
			d, err = d.With(c.Settings)
		} else if slices.ContainsFunc(c.Settings, func(s lang.Setting) bool { return s.Name != "rate" }) {
			err = fmt.Errorf("only the rate can change under %s", l.Rival.Text)
		}
		if err != nil {
			r.blame(err, c.given, c.node)
		}
		l.Changes = append(l.Changes, c.Change)
	}
}
