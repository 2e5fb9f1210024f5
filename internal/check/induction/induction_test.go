package induction_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/check/induction"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
)

// patient is enough time on a busy machine. A test that passes doesn't use it.
const patient = 5 * time.Minute

func prove(t *testing.T, d *lang.Discipline, opts induction.Options) *induction.Result {
	t.Helper()
	testenv.Need(t, "z3", "z3")
	r, err := induction.Prove(t.Context(), d, opts)
	p4test.Must(t, err)
	return r
}

// unproved lists what isn't proved, as "name:status".
func unproved(t *testing.T, r *induction.Result) string {
	var words []string
	for _, p := range r.Properties {
		if p.Status != induction.Proved {
			words = append(words, p.Name+":"+string(p.Status))
			t.Log(p.Name, p.Advice, p.Failure)
		}
	}
	return strings.Join(words, " ")
}

// edited is a built-in's source with some text replaced, given in pairs.
func edited(t *testing.T, name string, edits ...string) *lang.Discipline {
	t.Helper()
	src, imports, err := disciplines.Source(name)
	p4test.Must(t, err)
	for pair := range slices.Chunk(edits, 2) {
		if !strings.Contains(string(src.Text), pair[0]) {
			t.Fatalf("%s has no %q", name, pair[0])
		}
		src.Text = []byte(strings.ReplaceAll(string(src.Text), pair[0], pair[1]))
	}
	d, err := lang.Compile(src, imports, nil)
	p4test.Must(t, err)
	return d
}

// open lists, for each built-in, what the manual says isn't proved.
var open = map[string]string{
	"abe_edf": "promise1 promise2", "cbs": "promise2", "ddf": "promise1 defined", "fair_queue": "promise1",
	"dsd": "promise1 promise2 promise3 promise4", "dsd_blue_pushed_up": "promise1 promise2 promise3", "dsd_ff": "promise1 promise2 promise3",
	"dsd_green_at_back": "promise1 promise2 promise3", "dsd_red": "promise1 promise2 promise3", "dsd_serial": "promise1 promise2 promise3",
	"fq_codel": "promise1 promise2 limit1 limit2 defined", "leaky_bucket": "promise1", "policer": "promise1", "tas": "promise2",
}

// QDC_DISCIPLINES=a,b proves just those.
func TestTheLibraryIsProved(t *testing.T) {
	names := []string{"fifo", "dsf", "qlbp", "priority", "codel", "drr"}
	if only := os.Getenv("QDC_DISCIPLINES"); only != "" {
		names = strings.Split(only, ",")
	} else if testenv.Soak() {
		names = disciplines.Names()
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			r := prove(t, edited(t, name), induction.Options{Time: patient, NoTraffic: true, NoSearch: true})
			for _, p := range r.Properties {
				if p.Status != induction.Proved && !slices.Contains(strings.Fields(open[name]), p.Name) {
					t.Errorf("%s is %s: %s", p.Name, p.Status, p.Advice)
				}
			}
		})
	}
}

const plain = `discipline example
queue waiting: packet
on serve { if !waiting.empty { send waiting.pop() } }
`

func source(t *testing.T, text string) *lang.Discipline {
	return p4test.Load(t, p4test.Source(t, text), "")
}

func TestAFaultBehind24ParticularPacketsIsFound(t *testing.T) {
	r := prove(t, source(t, plain+`var matched: count<5>
		on arrive(p) {
			matched = p.length == bytes(100 + matched * 37 % 1000) ? min(matched + 1, 31) : 0
			waiting.push(p)
		}
		ensure always: matched < 24`), induction.Options{Time: patient})
	if got, trace := unproved(t, r), r.Properties[0].Trace; got != "promise1:broken" || len(trace) != 24 || trace[23].Length != 951 {
		t.Errorf("got %q and the trace %v", got, trace)
	}
}

// Each kind of property is shown to be able to fail: it isn't proved, and a trace breaks it.
func TestWhatIsFalseIsBroken(t *testing.T) {
	for _, c := range []struct {
		name, property string
		edits          []string
	}{
		{"fifo", "promise1", []string{"p.arrival < buffer", "p.arrival < buffer - 1B"}},
		{"pifo", "promise1", []string{"send waiting.pop()", "send waiting.pop_back()"}},
		{"priority", "promise2", []string{"waiting[c].pop()", "waiting[c].pop_back()"}},
		{"codel", "defined", []string{"        rest\n", ""}},
		{"drr", "limit2", []string{"at most most_turns", "at most 3"}},
		{"qlbp", "rests", []string{"if now < due", "if now != due"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			d, opts := edited(t, c.name, c.edits...), induction.Options{Time: patient, Only: []string{c.property}}
			if got := unproved(t, prove(t, d, opts)); got != c.property+":broken" {
				t.Errorf("got %q", got)
			}
			if opts.NoTraffic, opts.NoSearch = true, true; c.name == "drr" && !testenv.Soak() {
				return
			}
			if got := unproved(t, prove(t, d, opts)); got != c.property+":open" {
				t.Errorf("by induction alone, got %q", got)
			}
		})
	}
}

func TestAStatedInvariantIsUsedOnlyIfItHolds(t *testing.T) {
	const counting = plain + `var a: count<8>
		var b: count<9>
		on arrive(p) {
			a = a < 200 ? a + 1 : 0
			b = b < 400 ? b + 2 : 0
			waiting.push(p)
		}
		ensure sent(p): b < 400 || a == 200
	`
	for invariant, want := range map[string]string{
		"":                     "promise1:open",
		"invariant b == 2 * a": "",
		"invariant false":      "promise1:open invariant1:open",
		"invariant b < 400":    "promise1:open invariant1:open",
		"invariant b == 2 * a invariant for e in waiting: position < 3": "invariant2:open",
	} {
		r := prove(t, source(t, counting+invariant), induction.Options{Time: patient, NoTraffic: true, NoSearch: true})
		if got := unproved(t, r); got != want {
			t.Errorf("with %q, got %q, want %q", invariant, got, want)
		} else if invariant == "" && !strings.Contains(r.Properties[0].Advice, "serve may break it from a state with") {
			t.Errorf("got the advice %q", r.Properties[0].Advice)
		}
	}
}

func TestSameAs(t *testing.T) {
	testenv.Need(t, "z3", "z3")
	for i, c := range []struct {
		name, want string
		edits      []string
	}{
		{"fifo", "", []string{"if fits() {", "if link_end < now + buffer {", "admit(p)", "link_end = max(now, link_end) + p.length", "queue ", "var link_end: time\nqueue "}},
		{"fifo", "same:broken", []string{"if fits()", "if fits() && p.length != 777B"}},
		{"fifo", "same:broken", []string{"overflow", "tail"}},
		{"step_ecn", "same:broken", []string{"p.ecn = 3", "p.ecn = p.length == 4321B ? 2 : 3", "now > threshold", "now >= 0B"}},
		{"codel", "", []string{"waiting.bytes - waiting.head.length <= max_packet", "!(waiting.bytes > max_packet + waiting.head.length)", "last_drops", "before"}},
	} {
		t.Run(fmt.Sprint(c.name, i), func(t *testing.T) {
			if c.name == "codel" && !testenv.Soak() {
				t.Skip("loops that turn together take long, so this runs in a soak")
			}
			r, err := induction.SameAs(t.Context(), edited(t, c.name), edited(t, c.name, c.edits...), induction.Options{Time: patient})
			p4test.Must(t, err)
			if got := unproved(t, r); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}
