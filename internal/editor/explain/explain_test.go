package explain_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/editor/explain"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

func analyze(t *testing.T, text string) (*lang.Discipline, *syntax.Facts) {
	t.Helper()
	d, facts, err := lang.Analyze(lang.Source{Name: "a.qd", Text: []byte(text)}, disciplines.ImportBuiltIn, nil)
	if err != nil {
		t.Fatal(err)
	}
	return d, facts
}

func ask(t *testing.T, job replay.Job, facts *syntax.Facts, q explain.Question) (*explain.Answer, string) {
	t.Helper()
	answer, err := explain.Explain(t.Context(), job, facts, q)
	var text strings.Builder
	if err == nil {
		err = answer.Write(&text)
	}
	if err != nil {
		t.Fatal(err)
	}
	return answer, text.String()
}

// agreesWithTheLog explains a packet of each fate that the log has.
func agreesWithTheLog(t *testing.T, source string, job func(*lang.Discipline) replay.Job) {
	d, facts := analyze(t, source)
	logged, last := job(d), map[string]trace.Record{}
	logged.Log = func(r trace.Record) error {
		last[r.Verdict.String()+r.Reason] = r
		return nil
	}
	if _, err := replay.Run(t.Context(), logged, goldenmodel.Target{}); err != nil || len(last) == 0 {
		t.Fatalf("got %d fates and the error %v", len(last), err)
	}
	for _, r := range last {
		answer, text := ask(t, job(d), facts, explain.Question{Packet: &r.ID})
		fate := answer.Packet
		if fate.Verdict != r.Verdict.String() || fate.Reason != r.Reason || fate.Arrival != r.Arrival || fate.Time != nil && *fate.Time != r.Time {
			t.Errorf("the log has %+v, and the answer is\n%s", r, text)
		}
		want := map[trace.Verdict]string{trace.Sent: "packet %d is sent", trace.Dropped: "packet %d is dropped as " + r.Reason, trace.Held: "packet %d joins"}
		if !strings.Contains(text, fmt.Sprintf(want[r.Verdict], r.ID)) {
			t.Errorf("no line gives the fate %+v:\n%s", r, text)
		}
	}
}

func TestEveryFateOfEveryBuiltInIsExplained(t *testing.T) {
	for _, name := range disciplines.Names() {
		t.Run(name, func(t *testing.T) {
			src, _, _ := disciplines.Source(name)
			d, _ := analyze(t, string(src.Text))
			cases, err := stress.Search(t.Context(), d, 1, 300, new(goldenmodel.Coverage))
			if err != nil {
				t.Fatal(err)
			}
			agreesWithTheLog(t, string(src.Text), cases[0].Job)
		})
	}
}

func TestEveryFateOfRandomProgramsIsExplained(t *testing.T) {
	for seed := range uint64(testenv.Size(10, 500)) {
		p := randprog.New(seed)
		agreesWithTheLog(t, p.Source, func(d *lang.Discipline) replay.Job {
			job, err := p.Job(100)
			if err != nil {
				t.Fatal(err)
			}
			job.Discipline = d
			return job
		})
	}
}

func TestWhatAnAnswerShows(t *testing.T) {
	const serve = "\non serve { if !q.empty { send q.pop() } }"
	three := []trace.Packet{{Length: 100}, {Length: 300}, {Length: 200}}
	for name, c := range map[string]struct {
		source   string
		question explain.Question
		want     string // pieces of the text, with - before one that must not be there
	}{
		"only what was read": {
			"var a: count = 1 var b: count = 2 queue q: packet\non arrive(p) { if a == 1 || b == 2 { drop p, mine } else { q.push(p) } }" + serve,
			explain.Question{Packet: new(int64(0))}, "a = 1|-b = 2|-> true",
		},
		"a probability": {
			"param odds: probability = 0.25 queue q: packet\non arrive(p) { if chance(odds) { drop p, early } else { q.push(p) } }" + serve,
			explain.Question{Packet: new(int64(0))}, "odds = 0.25|random(16) = |chance(odds) = ",
		},
		"a sorted queue": {
			"queue q: packet by length\non arrive(p) { q.push(p) }" + serve,
			explain.Question{Packet: new(int64(2))}, "q: 2 (500B): packet 2, packet 1|1 sent, 0 dropped",
		},
		"a move": {
			"queue q, r: packet\non arrive(p) { if !q.empty { r.push(q.pop()) } q.push(p) }\non serve {\n}",
			explain.Question{Packet: new(int64(0))}, "arrive moves packet 0|packet 0 joins r|still queued|serve rests",
		},
		"a full memory": {
			"default depth = 1 queue q: packet\non arrive(p) { q.push(p) }" + serve,
			explain.Question{Packet: new(int64(1))}, "built in|depth of q reached = true|dropped as full",
		},
		"a long loop": {
			"var n: count queue q: packet\non arrive(p) {\nfor i in 0..1000 {\nn += i\n}\nq.push(p) }" + serve,
			explain.Question{Packet: new(int64(0))}, "more lines|n becomes 499500|-i = 500",
		},
		"a fault": {
			"queue q: packet\non arrive(p) { q.push(p) }\non serve { send q.pop() }",
			explain.Question{}, "The model stops. a.qd:4:17: at 48us, q is empty|serve stops the model",
		},
		"a promise": {
			"queue q: packet\non arrive(p) { q.push(p) }" + serve + "\nensure always: q.bytes < 500B, \"small\x1b\"",
			explain.Question{}, "packet 2 arrives|q.bytes = 600B|this is broken: small|-\x1b",
		},
		"a time": {
			"var n: count queue q: packet\non arrive(p) { q.push(p) }" + serve + "\non every 100B { n += 1 }",
			explain.Question{Nanos: new(int64(8000))}, "timers that are due|n becomes 1|packet 1 is sent|-packet 0 is sent",
		},
	} {
		d, facts := analyze(t, "discipline a\n"+c.source)
		_, text := ask(t, replay.Job{Discipline: d, Trace: trace.FromSlice(three)}, facts, c.question)
		for piece := range strings.SplitSeq(c.want, "|") {
			piece, unwanted := strings.CutPrefix(strings.TrimPrefix(piece, "-> "), "-")
			if strings.Contains(text, piece) == unwanted {
				t.Errorf("%s: wrong about %q in\n%s", name, piece, text)
			}
		}
	}
}
