package tofinorun_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/internal/target/tofinorun"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/verify"
)

// grammar makes disciplines that are feed-forward or nearly so. A word in capitals is one of its alternatives.
var grammar = map[string][]string{
	"SPAN":  {"700B", "3000B", "9000B", "limit[p.class]", "p.length", "p.length * 3 / 2"},
	"TIME":  {"a", "b[p.class]"},
	"TEST":  {"TIME - now < SPAN", "now - TIME > SPAN", "TIME >= now", "p.length > SPAN", "p.class != 1", "flag", "n[p.class] < 3", "count(now) & 8191 > 3000", "TEST && TEST", "!(TEST)"},
	"STORE": {"", "", "a = max(a, now) + SPAN", "b[p.class] = now", "b[p.class] = max(b[p.class], now - 900B) + SPAN", "flag = TEST", "n[p.class] = n[p.class] < 5 ? n[p.class] + 1 : 0", "p.due = now + SPAN"},
	"PUSH":  {"q[0].push(p)", "q[2].push(p)", "q[p.class].push(p)", "q[TEST ? 1 : 2].push(p)"},
	"FATE":  {"STORE; PUSH", "STORE; drop p, early", "if TEST { FATE } else { drop p, other }"},
	"LATE":  {"false", "now - p.arrival > SPAN", "now > p.due && p.class == 0", "c == 2 && now + p.length - p.arrival > SPAN"},
}

const skeleton = `discipline generated
param limit: [classes]bytes = [1000B, 20000B, 5000B]
default depth = 1000000
packet { due: time }
queue q[3]: packet
var a: time
var b[classes]: time = long_ago
var n[classes]: count<4>
var flag: bool
on arrive(p) {
    p.due = now
    if a - now < 12000B && b[p.class] - now < 9000B { STORE; FATE } else { drop p, over }
}
on serve {
    loop {
        if let c = first i in 0..3 where !q[i].empty {
            let p = q[c].pop()
            if LATE { drop p, late } else { send p }
        } else { rest }
    }
}
`

func expand(random *rand.Rand, text string) string {
	for {
		at, word := len(text), ""
		for candidate := range grammar {
			if i := strings.Index(text, candidate); i >= 0 && i < at {
				at, word = i, candidate
			}
		}
		if word == "" {
			return strings.NewReplacer("{ ;", "{", "; ;", ";").Replace(strings.ReplaceAll(text, "{ ; ;", "{"))
		}
		text = text[:at] + grammar[word][random.IntN(len(grammar[word]))] + text[at+len(word):]
	}
}

// matchesOrIsRefused reports whether the back end took the job's discipline.
func matchesOrIsRefused(t *testing.T, job verify.Job, source string) bool {
	result, err := verify.Compare(t.Context(), job, tofinorun.SimTarget{})
	if refusal, ok := errors.AsType[*tofino.RefusalError](err); ok {
		if refusal.Line == "" {
			t.Errorf("the refusal has no line: %v\n%s", err, source)
		}
		return false
	}
	if err == nil && result.Mismatch != nil {
		err = result.Mismatch
	}
	if err != nil {
		t.Errorf("%v\n%s", err, source)
	}
	return true
}

func TestRandomFeedForwardPrograms(t *testing.T) {
	programs, taken := testenv.Size(120, 3000), 0
	for seed := range programs {
		source := fmt.Sprintf("// Seed %d.\n%s", seed, expand(rand.New(rand.NewPCG(uint64(seed), 7)), skeleton))
		d := p4test.Load(t, p4test.Source(t, source), "rate=8Gbit/s")
		if matchesOrIsRefused(t, verify.Job{Discipline: d, Trace: around(t, d, 200, wraps(t, d)...)}, source) {
			taken++
		}
	}
	if t.Logf("%d of %d programs were taken", taken, programs); taken < programs/3 {
		t.Error("want a third")
	}
}

func TestAnyProgramIsCompiledOrRefused(t *testing.T) {
	for seed := range uint64(testenv.Size(100, 3000)) {
		p := randprog.New(seed)
		job, err := p.Job(10)
		must(t, err)
		if _, err := tofino.Emit(job.Discipline.Program, 1e9, tofino.Tofino1); err != nil && !errors.As(err, new(*tofino.RefusalError)) {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestUsersWordsStayText(t *testing.T) {
	d := p4test.Load(t, p4test.Source(t, p4test.Awkward), "rate=8Gbit/s")
	if !matchesOrIsRefused(t, verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 2000)}, p4test.Awkward) {
		_, err := tofino.Emit(d.Program, d.Rate, tofino.Tofino1)
		t.Error(err)
	}
}
