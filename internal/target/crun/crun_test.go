package crun_test

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/target/crun"
	"github.com/qdc/qdc/internal/testkit/everything"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/replay"
)

const warnings = " -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror"

// strict builds with gcc's sanitizers, and first has clang look for warnings too.
func strict(t *testing.T) crun.Target {
	testenv.Need(t, "c", "gcc", "clang")
	return crun.Target{
		Compiler: strings.Fields("gcc -fsanitize=address,undefined -fno-sanitize-recover=all" + warnings),
		Edit: func(files map[string][]byte) {
			dir, args := t.TempDir(), strings.Fields("-std=c99 -fsyntax-only"+warnings)
			for name, text := range files {
				p4test.Must(t, os.WriteFile(dir+"/"+name, text, 0o644))
				if strings.HasSuffix(name, ".c") && !strings.HasPrefix(name, "qdc-") {
					args = append(args, name)
				}
			}
			if _, err := tool.Run(t.Context(), dir, "clang", args...); err != nil {
				t.Error(err)
			}
		},
	}
}

func agree(t *testing.T, job replay.Job, target event.Target) {
	t.Helper()
	result, err := replay.Compare(t.Context(), job, target)
	if p4test.Must(t, err); result.Mismatch != nil {
		t.Fatal(result.Mismatch)
	}
}

func TestEverything(t *testing.T) {
	d := everything.Compile(t)
	m, err := strict(t).Start(t.Context(), d.Program)
	p4test.Must(t, err)
	everything.Compare(t, d, m, everything.Events(t, d, 30_000))
	p4test.Must(t, m.Close())
}

func TestBuiltInsMatchTheModel(t *testing.T) {
	names := disciplines.Names()
	if !testenv.Soak() {
		names = []string{"dsf", "fq_codel", "pifo", "random_drop", "rolling_priority"}
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			d, target := p4test.Load(t, name, "depth=300"), strict(t)
			cases, err := stress.Search(t.Context(), d, 1, testenv.Size(10_000, 100_000), new(goldenmodel.Coverage))
			p4test.Must(t, err)
			for _, c := range cases {
				agree(t, c.Job(d), target)
				target.Edit = nil
			}
		})
	}
}

// QDC_SEEDS=100-199 picks the programs.
func TestRandomProgramsMatchTheModel(t *testing.T) {
	var first, last uint64
	_, err := fmt.Sscanf(cmp.Or(os.Getenv("QDC_SEEDS"), fmt.Sprint("1-", testenv.Size(5, 1000))), "%d-%d", &first, &last)
	p4test.Must(t, err)
	for seed := first; seed <= last; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			job, err := randprog.New(seed).Job(1000)
			p4test.Must(t, err)
			agree(t, job, strict(t))
		})
	}
}

func TestWrongCIsAMismatch(t *testing.T) {
	testenv.Need(t, "c", "cc")
	d := p4test.Load(t, "fifo", "depth=300")
	cases, err := stress.Search(t.Context(), d, 1, 3000, new(goldenmodel.Coverage))
	p4test.Must(t, err)
	result, err := replay.Compare(t.Context(), cases[0].Job(d), crun.Target{Edit: func(files map[string][]byte) {
		files["fifo.c"] = bytes.ReplaceAll(files["fifo.c"], []byte("q->due = now + "), []byte("q->due = now + 1 + "))
	}})
	if p4test.Must(t, err); result.Mismatch == nil {
		t.Error("a link that is a tick too slow passed")
	}
}

// The model stops at these steps. The C must stop too, and touch nothing outside its state.
func TestAFaultStopsTheDiscipline(t *testing.T) {
	const source = `discipline careless
classes 4
queue waiting: packet
var seen[2]: count
on arrive(p) {
    if p.class == 1 { seen[count(p.length) % 4096] += 1 }
    if p.class == 2 { drop waiting.pop(), early }
    waiting.push(p)
}
on serve { if !waiting.empty && seen[0] == 0 { send waiting.pop() } }`
	d := p4test.Load(t, p4test.Source(t, source), "")
	for class, want := range map[int]string{1: "an index is outside seen", 2: "waiting is empty"} {
		m, err := strict(t).Start(t.Context(), d.Program)
		p4test.Must(t, err)
		events := []event.Event{{Length: 100}, {Tick: 500, ID: 1, Length: 4000, Class: class}, {Tick: 501, ID: 2, Length: 100}, event.Drain}
		got, err := m.Run(t.Context(), events, nil)
		if !errors.As(err, new(*event.Misbehaviour)) || !strings.Contains(err.Error(), want) || !slices.Equal(got, []event.Decision{{}}) {
			t.Errorf("got %v and the error %v, want one decision and %q", got, err, want)
		}
		p4test.Must(t, m.Close())
	}
}

func TestAMissingCompilerIsAToolError(t *testing.T) {
	t.Setenv("CC", "no-such-compiler")
	if _, err := (crun.Target{}).Start(t.Context(), p4test.Load(t, "fifo", "").Program); !errors.As(err, new(*tool.Error)) {
		t.Errorf("got the error %v", err)
	}
}
