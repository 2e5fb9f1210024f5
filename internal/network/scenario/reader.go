package scenario

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/lang"
)

// maxIndirection is how deep aliases, merges and variables may refer to each other.
const maxIndirection = 16

// reader turns the nodes of a document into values. It panics with a *mistakeError, which runs recovers.
type reader struct {
	file      string                  // or "" for flags
	echoes    bool                    // each class with flows gets an echo
	seedsFlag *yaml.Node              // takes the place of the file's seeds
	choices   map[string][]*yaml.Node // the values of each variable
	variables map[string]*yaml.Node   // their present values
	used      map[string]bool
	asked     map[string][]string // the keys that were taken from each variable
	resolving map[*yaml.Node]bool
	compiled  map[string]*lang.Discipline
}

func newReader(file string) *reader {
	return &reader{
		file: file, choices: map[string][]*yaml.Node{}, used: map[string]bool{}, asked: map[string][]string{},
		resolving: map[*yaml.Node]bool{}, compiled: map[string]*lang.Discipline{},
	}
}

type mistakeError struct{ message string }

func (e *mistakeError) Error() string { return e.message }

// place begins a message about a node. A node made from a flag keeps those words as its comment.
func (r *reader) place(n *yaml.Node) string {
	if n.Line == 0 {
		return n.HeadComment
	}
	return fmt.Sprintf("%s:%d: ", r.file, n.Line)
}

func (r *reader) fail(n *yaml.Node, format string, args ...any) {
	panic(&mistakeError{r.place(n) + fmt.Sprintf(format, args...)})
}

func or(n, otherwise *yaml.Node) *yaml.Node {
	if n == nil {
		return otherwise
	}
	return n
}

// resolve follows aliases and variables. A value that is absent or empty is nil.
func (r *reader) resolve(n *yaml.Node) *yaml.Node {
	for range maxIndirection {
		switch {
		case n == nil || n.Tag == "!!null":
			return nil
		case n.Kind == yaml.AliasNode:
			n = n.Alias
		case r.file != "" && n.Kind == yaml.ScalarNode && strings.HasPrefix(n.Value, "$"):
			n = r.variable(n)
		default:
			return n
		}
	}
	r.fail(n, "%s refers to itself", n.Value)
	return nil
}

type entry struct{ key, value *yaml.Node }

// entries returns those of a mapping, with any that it merges in.
func (r *reader) entries(n *yaml.Node, what string) []entry { return r.merged(n, what, 0) }

func (r *reader) merged(n *yaml.Node, what string, depth int) (list []entry) {
	if n = r.resolve(n); n == nil {
		return nil
	} else if n.Kind != yaml.MappingNode || depth > 3 {
		r.fail(n, "%s must be keys with values, written as KEY: VALUE with a space after the colon", what)
	}
	var inherited []entry
	has := func(key string) bool {
		return slices.ContainsFunc(list, func(e entry) bool { return e.key.Value == key })
	}
	for pair := range slices.Chunk(n.Content, 2) {
		switch key := pair[0]; {
		case key.Tag == "!!merge":
			for _, other := range r.list(pair[1]) {
				inherited = append(inherited, r.merged(other, what, depth+1)...)
			}
		case has(key.Value):
			r.fail(key, "%s is given twice", key.Value)
		default:
			list = append(list, entry{key, pair[1]})
		}
	}
	for _, e := range inherited {
		if !has(e.key.Value) {
			list = append(list, e)
		}
	}
	return list
}

// keys returns a mapping's values by key. Each key must be among the known.
func (r *reader) keys(n *yaml.Node, what string, known ...string) map[string]*yaml.Node {
	values := map[string]*yaml.Node{}
	for _, e := range r.entries(n, what) {
		if !slices.Contains(known, e.key.Value) {
			r.fail(e.key, "%s has no key %q%s; it has %s", what, e.key.Value, spell.Hint(e.key.Value, known), strings.Join(known, ", "))
		}
		values[e.key.Value] = e.value
	}
	return values
}

// list returns the items of a sequence. Anything else is a list of one.
func (r *reader) list(n *yaml.Node) []*yaml.Node {
	switch n = r.resolve(n); {
	case n == nil:
		return nil
	case n.Kind == yaml.SequenceNode:
		return n.Content
	}
	return []*yaml.Node{n}
}

// text returns a single value, or fallback if there is none.
func (r *reader) text(n *yaml.Node, key, fallback string) string {
	if n = r.resolve(n); n == nil {
		return fallback
	} else if n.Kind != yaml.ScalarNode {
		r.fail(n, "%s must be a single value; a sweep gives it several", key)
	}
	return strings.TrimSpace(n.Value)
}

// parse reads a value, or returns fallback if there is none. A mistake is placed where the value is written.
func parse[T any](r *reader, n *yaml.Node, key string, fallback T, read func(string) (T, error)) T {
	if n = r.resolve(n); n == nil {
		return fallback
	}
	value, err := read(r.text(n, key, ""))
	if err != nil {
		r.fail(n, "%s: %v", key, err)
	}
	return value
}

func (r *reader) duration(n *yaml.Node, key string, fallback, least, most time.Duration) time.Duration {
	return parse(r, n, key, fallback, func(text string) (time.Duration, error) {
		d, err := time.ParseDuration(strings.ReplaceAll(text, " ", ""))
		if err != nil || d < least || d > most {
			return 0, fmt.Errorf("got %q, want a time with its unit, from %v to %v", text, least, most)
		}
		return d, nil
	})
}

// span is the times from one to another, which may be the same.
type span struct{ from, to time.Duration }

// span reads a time, or a range such as 80ms-120ms.
func (r *reader) span(n *yaml.Node, key string, fallback span, most time.Duration) span {
	return parse(r, n, key, fallback, func(text string) (span, error) {
		first, last, isRange := strings.Cut(strings.NewReplacer(" ", "", "–", "-").Replace(text), "-")
		if !isRange {
			last = first
		}
		from, errFrom := time.ParseDuration(first)
		to, errTo := time.ParseDuration(last)
		if errFrom != nil || errTo != nil || from < 0 || to < from || to > most {
			return span{}, fmt.Errorf("got %q, want a time with its unit, from 0s to %v, or a range such as 10ms-20ms", text, most)
		}
		return span{from, to}, nil
	})
}

func (r *reader) number(n *yaml.Node, key string, fallback, least, most float64) float64 {
	return parse(r, n, key, fallback, func(text string) (float64, error) {
		if v, err := strconv.ParseFloat(text, 64); err == nil && v >= least && v <= most {
			return v, nil
		}
		return 0, fmt.Errorf("got %q, want %g to %g", text, least, most)
	})
}

func (r *reader) whole(n *yaml.Node, key string, fallback, least, most int64) int64 {
	return parse(r, n, key, fallback, func(text string) (int64, error) {
		v, err := strconv.ParseInt(text, 10, 64)
		if err != nil || v < least || v > most {
			return 0, fmt.Errorf("got %q, want %d to %d", text, least, most)
		}
		return v, nil
	})
}

func (r *reader) size(n *yaml.Node, key string, fallback, least, most int64) int64 {
	return parse(r, n, key, fallback, func(text string) (int64, error) {
		v, err := lang.ParseSize(text)
		if err == nil && (v < least || v > most) {
			err = fmt.Errorf("got %q, want %d to %d bytes", text, least, most)
		}
		return v, err
	})
}

// rate reads bits a second. The simulation counts nanoseconds, which bounds the rates that it can show.
func (r *reader) rate(n *yaml.Node, key string, fallback float64) float64 {
	return parse(r, n, key, fallback, func(text string) (float64, error) {
		v, err := lang.ParseRate(text)
		if err == nil && (v < 1e3 || v > 1e11) {
			err = fmt.Errorf("got %q, want 1kbit/s to 100Gbit/s", text)
		}
		return v, err
	})
}

// choice reads one of some words, in any case. True and false, and their like, are on and off.
func (r *reader) choice(n *yaml.Node, key, fallback string, words ...string) string {
	return parse(r, n, key, fallback, func(text string) (string, error) {
		word := strings.ToLower(text)
		if same, ok := map[string]string{"true": "on", "yes": "on", "1": "on", "false": "off", "no": "off", "0": "off"}[word]; ok {
			word = same
		}
		if !slices.Contains(words, word) {
			return "", fmt.Errorf("got %q%s, want one of %s", text, spell.Hint(text, words), strings.Join(words, ", "))
		}
		return word, nil
	})
}

func (r *reader) flag(n *yaml.Node, key string) bool {
	return r.choice(n, key, "off", "on", "off") == "on"
}

// seeds reads a seed, a range, or a list of those.
func (r *reader) seeds(n *yaml.Node) (seeds []uint64) {
	for _, item := range r.list(n) {
		if seeds = append(seeds, parse(r, item, "seeds", nil, signoff.ParseSeeds)...); len(seeds) > maxRuns {
			r.fail(item, "the sweep has more than %d runs", maxRuns)
		}
	}
	if len(seeds) == 0 {
		return []uint64{1}
	}
	return slices.Compact(slices.Sorted(slices.Values(seeds)))
}
