package scenario

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"go.yaml.in/yaml/v3"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
)

// Flags describe the lab's network, which has one link.
type Flags struct {
	// Disciplines each get their own runs.
	Disciplines []string
	// Settings apply to each discipline that has the parameter. A rival takes those that begin with a capital.
	Settings []lang.Setting
	Changes  []replay.Change
	Control  bool
	Tuning   []lang.Setting
	// Flows are like tcp,class=1,count=4. The default is bulk TCP in the last class, beside an echo in class 0.
	Flows                       []string
	Duration, Warmup, RoundTrip time.Duration
	Seeds                       string
}

// Runs returns the runs that the flags describe.
func (f Flags) Runs() (all []Scenario, err error) {
	if len(f.Flows) == 0 {
		f.Flows = []string{TCP, Echo + ",class=0"}
	}
	flows := &yaml.Node{Kind: yaml.SequenceNode}
	for _, text := range f.Flows {
		flow, err := flowNode(text)
		if err != nil {
			return nil, err
		}
		flows.Content = append(flows.Content, flow)
	}
	shares, err := f.shareSettings()
	if err != nil {
		return nil, err
	}
	for i, name := range f.Disciplines {
		changes := &yaml.Node{Kind: yaml.SequenceNode}
		for _, c := range f.Changes {
			changes.Content = append(changes.Content, mapping("at", scalar("--set-at: ", time.Duration(c.Time)), "set", settingsNode(c.Settings)))
		}
		link := mapping("discipline", scalar("", name), "set", settingsNode(shares[i]), "changes", changes,
			"control", scalar("", f.Control), "tune", settingsNode(f.Tuning))
		r := newReader("")
		r.echoes = true
		runs, err := r.runs(mapping("duration", scalar("", f.Duration), "warmup", scalar("", f.Warmup), "rtt", scalar("", f.RoundTrip),
			"seeds", scalar("", cmp.Or(f.Seeds, "1")), "links", link, "flows", flows))
		if err != nil {
			return nil, err
		}
		for _, run := range runs {
			if len(f.Disciplines) > 1 {
				run.Values = []lang.Setting{{Name: "discipline", Value: name}}
			}
			all = append(all, run)
		}
	}
	return all, nil
}

// shareSettings gives each discipline its settings. One that none has goes to the first, which refuses it.
func (f Flags) shareSettings() ([][]lang.Setting, error) {
	shares, taken := make([][]lang.Setting, len(f.Disciplines)), map[string]bool{}
	for i, name := range f.Disciplines {
		has := func(name string) bool { return name == "rate" || unicode.IsUpper(rune(name[0])) }
		if !strings.HasPrefix(name, rivalPrefix) {
			src, imports, err := disciplines.Source(name)
			if err != nil {
				return nil, err
			}
			names, err := lang.ParamNames(src, imports)
			if err != nil {
				return nil, err
			}
			has = func(name string) bool { return slices.Contains(names, name) }
		}
		for _, s := range f.Settings {
			if has(s.Name) {
				shares[i], taken[s.Name] = append(shares[i], s), true
			}
		}
	}
	for _, s := range f.Settings {
		if !taken[s.Name] {
			shares[0] = append(shares[0], s)
		}
	}
	return shares, nil
}

func scalar(place string, value any) *yaml.Node {
	return &yaml.Node{Kind: yaml.ScalarNode, Value: fmt.Sprint(value), HeadComment: place}
}

// mapping takes keys and their nodes in turn.
func mapping(pairs ...any) *yaml.Node {
	n := &yaml.Node{Kind: yaml.MappingNode}
	for pair := range slices.Chunk(pairs, 2) {
		n.Content = append(n.Content, scalar("", pair[0]), pair[1].(*yaml.Node))
	}
	return n
}

// settingsNode keeps the last setting of each name.
func settingsNode(settings []lang.Setting) *yaml.Node {
	n := mapping()
	for i, s := range settings {
		if !slices.ContainsFunc(settings[i+1:], func(later lang.Setting) bool { return later.Name == s.Name }) {
			n.Content = append(n.Content, scalar("", s.Name), scalar("", s.Value))
		}
	}
	return n
}

// flowNode reads a flow such as udp,rate=5Mbit/s,fields.rank=3.
func flowNode(text string) (*yaml.Node, error) {
	place, parts := fmt.Sprintf("flow %q: ", text), strings.Split(text, ",")
	n, fields := mapping("kind", scalar(place, parts[0])), mapping()
	for _, part := range parts[1:] {
		key, value, ok := strings.Cut(part, "=")
		if !ok {
			return nil, fmt.Errorf("%sgot %q, want KEY=VALUE", place, part)
		}
		into := n
		if name, isField := strings.CutPrefix(key, "fields."); isField {
			into, key = fields, name
		}
		into.Content = append(into.Content, scalar(place, strings.TrimSpace(key)), scalar(place, value))
	}
	n.HeadComment, n.Content = place, append(n.Content, scalar(place, "fields"), fields)
	return n, nil
}
